//! The input that brings a core back to work from any state.

use spacelink_model::Symbols;
use spacelink_model::config::Profile;

/// Whether an output holds what a probe should give.
pub(crate) type Reader = fn(&Profile, &[Symbols], &Symbols) -> bool;

/// How a core comes back.
pub(crate) struct Recovery {
    /// What that takes, in words.
    pub bound: String,
    /// The input that it takes, whose output means nothing.
    pub settling: Vec<Symbols>,
    /// The input after that, whose output must be right.
    pub probe: Vec<Symbols>,
    /// For a core whose output may be right without being the model's.
    pub reader: Option<Reader>,
}

impl Recovery {
    /// After `count` packets.
    pub fn after(count: usize, noun: &str, mut packet: impl FnMut() -> Vec<u8>) -> Self {
        let mut packets = |count| (0..count).map(|_| Symbols::from_vec(packet())).collect();
        Self { bound: format!("{count} {noun}"), settling: packets(count), probe: packets(1), reader: None }
    }
}
