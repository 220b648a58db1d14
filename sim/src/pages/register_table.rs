//! The table of a core's registers in the manual.

use crate::Unit;
use spacelink_hdl::internal::{BusRegister, Field};

pub(super) fn markdown(unit: &Unit) -> String {
    let row = |register: &BusRegister| {
        let BusRegister { name, offset, meaning, access, .. } = register;
        let reset = register.reset.map_or(String::new(), |reset| format!("{reset:X}"));
        let fields = register.fields.iter().map(|Field { name: full, low, width, meaning }| {
            let place = if *width > 1 { format!("{}:{low}", low + width - 1) } else { low.to_string() };
            format!("| | `{full}`, bit {place} | | | {meaning} |\n")
        });
        let (access, fields) = (access.in_words(), fields.collect::<String>());
        format!("| {offset:03X} | `{name}` | {access} | {reset} | {meaning} |\n{fields}")
    };
    let rows: String = unit.interface().registers.iter().map(row).collect();
    format!(
        "| Offset, hex | Register or field | Access | After reset, hex | Meaning |\n|---|---|---|---|---|\n{rows}"
    )
}
