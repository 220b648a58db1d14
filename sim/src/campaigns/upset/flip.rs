//! One upset: which bit is flipped, and when.

/// One upset: a bit of a variable is flipped before a clock.
#[derive(Clone, Copy)]
pub(crate) struct Flip {
    pub(super) variable: usize,
    pub(super) bit: usize,
    pub(super) clock: u64,
}
