//! A core's registers in SystemRDL 2.0.

use super::bit_fields::{BitField, bit_fields};
use super::{LICENCE, origin};
use crate::Unit;
use spacelink_hdl::internal::Access;

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

fn field(field: BitField) -> String {
    let BitField { name, low, width, access, reset, meaning } = field;
    let properties = match access {
        Access::Read => "sw = r; hw = w;",
        Access::Write => "sw = rw; hw = r;",
        Access::Clear => "sw = rw; hw = r; hwset; onwrite = woclr;",
        Access::Command if width == 1 => "sw = w; hw = r; singlepulse;",
        Access::Command | Access::Push => "sw = w; hw = r; swmod;",
        Access::Pop => "sw = r; hw = w; swacc;",
    };
    let (high, reset) = (low + width - 1, reset.map_or(String::new(), |reset| format!(" = 0x{reset:X}")));
    let meaning = quoted(meaning);
    format!(
        "        field {{\n            desc = {meaning};\n            {properties}\n        }} {name}[{high}:{low}]{reset};\n"
    )
}

/// The SystemRDL file of a core that has registers.
pub fn system_rdl(unit: &Unit) -> Option<String> {
    let (interface, top) = (unit.interface(), unit.design.module_name());
    let mut text = format!(
        "// The registers of {top}.\n// {}\n// {LICENCE}\naddrmap {top} {{\n    desc = {};\n    default regwidth = 32;\n",
        origin(unit),
        quoted(interface.purpose)
    );
    for register in &interface.registers {
        let (fields, meaning) =
            (bit_fields(register).into_iter().map(field).collect::<String>(), quoted(&register.meaning));
        text += &format!(
            "\n    reg {{\n        desc = {meaning};\n{fields}    }} {} @ 0x{:03X};\n",
            register.name, register.offset
        );
    }
    (!interface.registers.is_empty()).then(|| text + "};\n")
}
