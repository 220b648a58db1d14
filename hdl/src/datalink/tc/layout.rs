//! The bit positions of the fields of a telecommand frame. Bit 0 is the least significant bit here, whereas the
//! standard numbers the bits from the most significant.

// Positions in the upper six bits of a frame's first octet (ECSS-E-50-04 6.2.2). The octet's two lowest bits belong
// to the spacecraft identifier, and are not counted.
pub(crate) const VERSION: usize = 4;
pub(super) const BYPASS_FLAG: usize = 3;
pub(crate) const COMMAND_FLAG: usize = 2;
pub(crate) const SPARE: usize = 0;

/// The position of the virtual channel identifier in a frame's third octet.
pub(crate) const VCID_FIELD: usize = 2;

/// The bit of a control command's first octet (7.8) that is set in Set V(R) and clear in Unlock.
pub(super) const SETS_VR: usize = 7;

// Positions in a segment header (5.2.2): the two sequence flags, the top bit of the MAP identifier, which marks a
// control MAP, and the whole MAP identifier.
pub(crate) const ENDS_UNIT: usize = 7;
pub(crate) const BEGINS_UNIT: usize = 6;
pub(crate) const CONTROL_MAP: usize = 5;
pub(crate) const MAP_FIELD: usize = 0;
