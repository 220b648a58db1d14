//! The fields of a register as SystemRDL and IP-XACT need them: every bit that exists is in a field, and each field has
//! one kind of access.

use spacelink_hdl::internal::{Access, BusRegister};

pub(super) struct BitField<'a> {
    /// The field's name within its register.
    pub name: String,
    pub low: usize,
    pub width: usize,
    pub access: Access,
    /// The field's value after reset, unless that depends on the core's inputs.
    pub reset: Option<usize>,
    pub meaning: &'a str,
}

pub(super) fn bit_fields(register: &BusRegister) -> Vec<BitField<'_>> {
    let is_stored = matches!(register.access, Access::Write | Access::Clear | Access::Command);
    let field = |name: &str, mask: u32, meaning| {
        // Bits that software cannot write in this configuration always read as zero.
        let (mask, access) = match mask & register.writable {
            _ if !is_stored => (mask, register.access),
            0 => (mask, Access::Read),
            writable => (writable, register.access),
        };
        let (low, width) = (mask.trailing_zeros() as usize, mask.count_ones() as usize);
        let reset = register.reset.map(|reset| (reset & mask as usize) >> low);
        BitField { name: name.into(), low, width, access, reset, meaning }
    };
    let prefix = format!("{}_", register.name);
    let mut fields: Vec<_> = register
        .fields
        .iter()
        .map(|own| field(own.name.strip_prefix(&prefix).unwrap_or(own.name), own.mask(), own.meaning))
        .collect();
    // A register that holds a single number gets a field for each run of bits that exist.
    let mut rest = if register.writable == 0 { u32::MAX } else { register.writable };
    while register.fields.is_empty() && rest != 0 {
        let run = rest & !rest.wrapping_add(1 << rest.trailing_zeros());
        let name = if fields.is_empty() { "VALUE".into() } else { format!("VALUE_{}", run.trailing_zeros()) };
        fields.push(field(&name, run, &register.meaning));
        rest &= !run;
    }
    fields
}
