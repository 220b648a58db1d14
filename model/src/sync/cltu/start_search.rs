//! The search for the BCH start sequence and its inverse (231.0-B-3 5.3, 230.1-G-1 6.4).

use crate::config::TcConfig;

/// The BCH start sequence.
pub const START: u16 = 0xEB90;

/// Compares a sliding 16-bit window of the bit stream with the start sequence and its inverse.
#[derive(Clone, Debug)]
pub struct Search {
    window: u16,
    /// Bits still to come before the window is full.
    missing: u32,
    tolerant: bool,
}

impl Search {
    /// A search that has seen no bit yet.
    pub fn new(config: &TcConfig) -> Self {
        Self { window: 0, missing: u16::BITS, tolerant: config.start_errors() == 1 }
    }

    /// Forgets the bits seen so far.
    pub fn restart(&mut self) {
        self.missing = u16::BITS;
    }

    /// Takes one bit. If it completes a start sequence, returns whether that is inverted.
    #[inline]
    pub fn push(&mut self, bit: bool) -> Option<bool> {
        self.window = (self.window << 1) | u16::from(bit);
        self.missing = self.missing.saturating_sub(1);
        let errors = self.window ^ START;
        // If one error is allowed, `errors & (errors - 1)` ignores it by clearing the lowest set bit.
        let near = |errors: u16| errors & errors.wrapping_sub(self.tolerant.into()) == 0;
        (self.missing == 0 && (near(errors) || near(!errors))).then(|| near(!errors))
    }
}
