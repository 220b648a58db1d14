//! One upset: which bit is flipped, and when.

/// One upset: bit `bit` of state variable `variable` is flipped just before clock cycle `clock`.
#[derive(Clone, Copy)]
pub(crate) struct Flip {
    pub(super) variable: usize,
    pub(super) bit: usize,
    pub(super) clock: u64,
}
