//! Looks up the addresses and the fields of `tmtc`'s registers by their names.

use spacelink_hdl::internal::BusRegister;

/// An address beyond those of the bus. It stands for a register that a configuration does not have.
pub(super) const ABSENT: usize = 0x200;

/// The address of the register with this name, if there is one.
pub(super) fn find(registers: &[BusRegister], name: &str) -> Option<usize> {
    registers.iter().find(|register| register.name == name).map(|register| register.offset)
}

/// The address of the register with this name, or [`ABSENT`] if there is no such register.
pub(super) fn offset(registers: &[BusRegister], name: &str) -> usize {
    find(registers, name).unwrap_or(ABSENT)
}

/// The bit mask of the register field with this name, or zero if there is no such field.
pub(super) fn mask(registers: &[BusRegister], name: &str) -> u32 {
    let fields = registers.iter().flat_map(|register| &register.fields);
    fields.filter(|field| field.name == name).map(|field| field.mask()).sum()
}

/// The value that the field with this name has in a register's value `word`.
pub(super) fn field(registers: &[BusRegister], name: &str, word: u32) -> u32 {
    let mask = mask(registers, name);
    (word & mask).checked_shr(mask.trailing_zeros()).unwrap_or(0)
}

/// Expands four write strobes into a mask of the bits that they select in a 32-bit word.
pub(super) fn lanes(strobes: u8) -> u32 {
    u32::from_le_bytes([0, 1, 2, 3].map(|lane| ((strobes >> lane) & 1) * 0xFF))
}
