//! One parity check of a non-binary code.

use alloc::vec::Vec;

/// One row of a matrix: the symbols that it adds up, and the power of α that multiplies each.
pub type Check = Vec<(usize, u8)>;
