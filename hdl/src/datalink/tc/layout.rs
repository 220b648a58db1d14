//! Where the fields lie in their octets. Bit 0 is the least significant, unlike the standard's.

// The first octet of a frame (ECSS-E-50-04 6.2.2), without the two bits of the spacecraft identifier.
pub(crate) const VERSION: usize = 4;
pub(super) const BYPASS_FLAG: usize = 3;
pub(crate) const COMMAND_FLAG: usize = 2;
pub(crate) const SPARE: usize = 0;

/// Its third octet.
pub(crate) const VCID_FIELD: usize = 2;

/// The first octet of a control command (7.8) has this bit in Set V(R), and not in Unlock.
pub(super) const SETS_VR: usize = 7;

// A segment header (5.2.2).
pub(crate) const ENDS_UNIT: usize = 7;
pub(crate) const BEGINS_UNIT: usize = 6;
pub(crate) const CONTROL_MAP: usize = 5;
pub(crate) const MAP_FIELD: usize = 0;
