//! The dimensions of the decoder's code and of its buffers.

use super::super::field::alpha_to;
use crate::prelude::*;
use spacelink_model::config::{Rs, TmConfig};
use spacelink_model::internal::coding::rs::encoder::roots;
use spacelink_model::internal::coding::rs::field::ROOT_STEP;

/// A buffer holds a codeblock as a table. Each *column* is one of the interleaved codewords, and each *row* is one of
/// the 255 positions in a codeword. The first rows are the virtual fill, and are never written. Without the
/// Reed-Solomon code, the table has one column, and a row for each octet of the frame.
///
/// An address is the *slot* of the codeblock in the buffer, then the row, and then the column.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// The number of errors that the code corrects in a codeword.
    pub reach: usize,
    /// The exponent of the code's first root, as a power of b.
    pub first_root: usize,
    pub columns: usize,
    pub rows: usize,
    /// The number of rows of virtual fill.
    pub fill: usize,
    pub slots: usize,
}

impl Shape {
    pub fn new(config: &TmConfig, slots: usize) -> Self {
        let (columns, rows) =
            if config.rs() == Rs::Off { (1, config.frame_length()) } else { (config.interleave(), 255) };
        Self {
            reach: config.rs().check_symbols() / 2,
            first_root: roots(config.rs()).start,
            columns,
            rows,
            fill: rows - config.codeblock_length() / columns,
            slots,
        }
    }

    pub fn column_bits(self) -> usize {
        self.columns.next_power_of_two().ilog2() as usize
    }

    /// The width of an address within one slot.
    pub fn offset_bits(self) -> usize {
        bits_for(self.rows - 1) + self.column_bits()
    }

    pub fn slot_bits(self) -> usize {
        self.slots.ilog2() as usize
    }

    pub fn address_bits(self) -> usize {
        self.slot_bits() + self.offset_bits()
    }

    /// The width of a count of codeblocks. Its low bits are a slot, and its highest bit tells a full buffer from an
    /// empty one.
    pub fn pointer_bits(self) -> usize {
        self.slot_bits() + 1
    }

    /// The factor of the Chien search for one coefficient of the key equation's result. The error evaluator's
    /// coefficients come first, and then those of the error locator.
    pub fn search_factor(self, coefficient: usize) -> u8 {
        match coefficient.checked_sub(self.reach) {
            Some(degree) => b_to(degree),
            None => b_to(coefficient + self.first_root + 2 * self.reach),
        }
    }
}

/// A power of b = α^11, the element whose consecutive powers are the code's roots.
pub(super) fn b_to(exponent: usize) -> u8 {
    alpha_to(ROOT_STEP * exponent)
}
