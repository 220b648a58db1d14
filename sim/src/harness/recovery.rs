//! The input that makes a core work correctly again, starting from an arbitrary state and without a reset.

use spacelink_model::Symbols;
use spacelink_model::config::Profile;

/// Checks a core's output (the third argument) against the probe that the core was given (the second argument). Returns
/// whether the output is correct.
pub(crate) type Reader = fn(&Profile, &[Symbols], &Symbols) -> bool;

/// A recovery test: settling input that clears any bad state, followed by a probe that shows the core working.
pub(crate) struct Recovery {
    /// A description of the input that the core needs in order to recover, such as "3 frames".
    pub bound: String,
    /// The input that the core needs in order to recover. The output that it causes is ignored.
    pub settling: Vec<Symbols>,
    /// The input that follows `settling`. The output that it causes must be correct.
    pub probe: Vec<Symbols>,
    /// A custom check of the output, for a core whose output can be correct and still differ from the model's.
    pub reader: Option<Reader>,
}

impl Recovery {
    /// A recovery that takes `count` packets, followed by one packet as the probe. `noun` names the packets in `bound`.
    pub fn after(count: usize, noun: &str, mut packet: impl FnMut() -> Vec<u8>) -> Self {
        let mut packets = |count| (0..count).map(|_| Symbols::from_vec(packet())).collect();
        Self { bound: format!("{count} {noun}"), settling: packets(count), probe: packets(1), reader: None }
    }
}
