//! Decides whether a CADU stands at a given place.
//!
//! That the Reed-Solomon code decodes is not enough. The code is cyclic and holds the constant
//! words, and at depths 1, 2, 4 and 8 the randomizer's sequence too. So a codeblock read a few
//! octets early or late, or inverted, or from silence, decodes to a wrong frame. The markers on
//! either side settle those cases.

use super::bit_source::BitSource;
use super::rs_decoder::Decoder;
use super::{ASM, randomizer};
use crate::config::{Rs, TmConfig};
use crate::sequence::xor;
use alloc::vec;
use alloc::vec::Vec;

pub(super) const MARKER: u32 = u32::from_be_bytes(ASM);

/// Up to this many wrong bits, a marker is worth examining. Chance gives one in 2,000 bits.
pub(super) const PLAUSIBLE: u32 = 6;
/// Up to this many, a marker where one is expected confirms the place.
const CLEAR: u32 = 4;
/// Up to this many, a marker still tells the polarity.
const LEGIBLE: u32 = 9;

/// How unlikely, as a power of two, it must be that noise gave a frame: where every bit is a
/// candidate, and where only one place in each CADU is.
const PROOF_IN_SEARCH: u32 = 44;
const PROOF_IN_LOCK: u32 = 20;

/// Where a marker may start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Slot {
    pub lane: usize,
    pub bit: i64,
}

impl Slot {
    pub fn after(self, bits: i64) -> Self {
        Self { bit: self.bit + bits, ..self }
    }
}

/// How 32 bits compare with the marker in the nearer polarity.
#[derive(Clone, Copy, Debug)]
pub(super) struct Marker {
    pub errors: u32,
    pub inverted: bool,
    /// Whether its last bit is right.
    ends_right: bool,
}

impl Marker {
    pub fn of(bits: u32) -> Self {
        let errors = (bits ^ MARKER).count_ones();
        Self {
            errors: errors.min(32 - errors),
            inverted: errors > 16,
            ends_right: ((bits ^ MARKER) & 1 == 1) == (errors > 16),
        }
    }

    pub fn at(source: &mut BitSource, slot: Slot) -> Self {
        let mut octets = [0; 4];
        source.read(slot.lane, slot.bit, &mut octets);
        Self::of(u32::from_be_bytes(octets))
    }
}

/// How much of the stream there is to look at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flow {
    /// More is coming, so only final bits are read.
    Running,
    /// More may come. A frame that decodes is given now, and one that fails waits.
    Paused,
    Ended,
}

pub(super) enum Finding {
    Frame {
        data: Vec<u8>,
        inverted: bool,
        corrected: usize,
    },
    Nothing,
    /// The stream ends inside the CADU.
    Truncated,
    /// More symbols are needed.
    Wait,
}

#[derive(Clone, Debug)]
pub(super) struct Examiner {
    decoder: Option<Decoder>,
    mask: Vec<u8>,
    frame_length: usize,
    codeblock_length: usize,
    depth: usize,
    /// Octets by which a codeblock can be misplaced and still decode.
    pub reach: i64,
    pub cadu_bits: i64,
    /// For each number of corrections, how unlikely it is that a random codeword needs so few.
    codeword_proof: Vec<u32>,
    marker_proof: Vec<u32>,
}

/// For each number of errors up to `most`, minus the binary logarithm of the share of all words
/// that have so many: `length` places, `values` wrong values each, and `checks` bits of redundancy.
fn proofs(length: usize, values: usize, checks: usize, most: usize) -> Vec<u32> {
    let mut patterns = 1.0_f64;
    let proof = |errors: usize| {
        let bits = (patterns.to_bits() >> 52) as usize - 1022;
        patterns *= (values * (length - errors)) as f64 / (errors + 1) as f64;
        checks.saturating_sub(bits) as u32
    };
    (0..=most).map(proof).collect()
}

impl Examiner {
    pub fn new(config: &TmConfig) -> Self {
        let (checks, depth) = (config.rs().check_symbols(), config.interleave());
        Self {
            decoder: (config.rs() != Rs::Off).then(|| Decoder::new(config)),
            mask: randomizer::mask(config),
            frame_length: config.frame_length(),
            codeblock_length: config.codeblock_length(),
            depth,
            reach: (checks / 2 * depth) as i64,
            cadu_bits: 8 * config.cadu_length() as i64,
            codeword_proof: proofs(config.codeblock_length() / depth, 255, 8 * checks, checks / 2),
            marker_proof: proofs(32, 1, 32, 16),
        }
    }

    /// `neighbour` is the polarity of the frame next to this slot, if there is one.
    pub fn examine(
        &self,
        source: &mut BitSource,
        slot: Slot,
        neighbour: Option<bool>,
        flow: Flow,
    ) -> Finding {
        let available = source.available(slot.lane, flow != Flow::Running);
        let next = slot.after(self.cadu_bits);
        if available < next.bit {
            return if flow == Flow::Ended { Finding::Truncated } else { Finding::Wait };
        }
        let marker = Marker::at(source, slot);
        // A burst from the Viterbi decoder can invert most of a marker.
        let inverted = neighbour.filter(|_| marker.errors > CLEAR).unwrap_or(marker.inverted);
        let mut block = vec![0; self.codeblock_length];
        source.read(slot.lane, slot.bit + 32, &mut block);
        block.iter_mut().for_each(|octet| *octet ^= u8::from(inverted).wrapping_neg());
        xor(&mut block, &self.mask);

        let lookahead = Lookahead { slot, next, available, flow };
        let verdict = match &self.decoder {
            Some(decoder) => {
                self.coded(decoder, source, &mut block, (marker, inverted), neighbour.is_some(), lookahead)
            }
            None => uncoded(source, marker, neighbour.is_some(), lookahead).map(|sound| sound.then_some(0)),
        };
        block.truncate(self.frame_length);
        match verdict {
            Some(Some(corrected)) => Finding::Frame { data: block, inverted, corrected },
            Some(None) if flow != Flow::Paused || available >= next.bit + source.unsettled() => {
                Finding::Nothing
            }
            _ => Finding::Wait,
        }
    }

    /// `None` to wait; otherwise the number of corrections if the frame is sound.
    fn coded(
        &self,
        decoder: &Decoder,
        source: &mut BitSource,
        block: &mut [u8],
        (marker, inverted): (Marker, bool),
        locked: bool,
        ahead: Lookahead,
    ) -> Option<Option<usize>> {
        let ends = |block: &[u8]| (block[0], block[block.len() - 1]);
        let before = ends(block);
        let Some(counts) = decoder.decode(block) else { return Some(None) };
        let corrected = counts.iter().sum();
        let proof: u32 = counts[..self.depth].iter().map(|&count| self.codeword_proof[count]).sum();
        let needed = if locked { PROOF_IN_LOCK } else { PROOF_IN_SEARCH };
        let doubtful = marker.errors > CLEAR || (corrected > 0 && !self.mask.is_empty());
        if proof + self.marker_proof[marker.errors as usize] < needed || (doubtful && self.is_silence(block))
        {
            return Some(None);
        }
        // A misplaced codeblock has its foreign octets, and so its corrections, at one end.
        let (head, tail) = (ends(block).0 != before.0, ends(block).1 != before.1);
        // An inverted one has them at its head, unless the polarity changed inside the marker.
        let same_polarity =
            !head && marker.errors <= LEGIBLE && marker.ends_right && marker.inverted == inverted;
        if same_polarity && !tail {
            return Some(Some(corrected));
        }
        let rival = |source: &mut BitSource, slot: Slot, errors: u32| {
            let shifts = (-self.reach..=self.reach)
                .filter(|&octets| octets != 0 && (8 * octets).abs() < self.cadu_bits - self.reach * 8);
            let mut places =
                shifts.map(|octets| slot.after(8 * octets)).filter(|place| place.bit + 32 <= ahead.available);
            places.any(|place| Marker::at(source, place).errors < errors.min(CLEAR + 1))
        };
        // Data looks like a better marker now and then. In lock, the next marker can overrule it.
        let rivalled = rival(source, ahead.slot, marker.errors);
        if rivalled && !locked {
            return Some(None);
        }
        let sound = match ahead.next_marker(source, 8 * self.reach) {
            // A pause must not hold up a frame that its own marker vouches for.
            None if ahead.flow == Flow::Paused && marker.errors <= CLEAR && !rivalled => true,
            None => return None,
            Some(Some(next)) if next.errors <= CLEAR => same_polarity || next.inverted == inverted,
            Some(_) if rivalled => false,
            Some(next) => {
                let fewest = next.map_or(marker.errors, |next| next.errors.min(marker.errors));
                !(head || tail) || (fewest <= LEGIBLE && !rival(source, ahead.next, CLEAR))
            }
        };
        Some(sound.then_some(corrected))
    }

    /// Whether the channel carried one octet over and over.
    fn is_silence(&self, block: &[u8]) -> bool {
        let sent = |index: usize| block[index] ^ self.mask.get(index).unwrap_or(&0);
        (self.depth..block.len()).all(|index| sent(index) == sent(index - self.depth))
    }
}

/// With no code to vouch for it, an imperfect marker needs another one beside it.
fn uncoded(source: &mut BitSource, marker: Marker, locked: bool, ahead: Lookahead) -> Option<bool> {
    match (marker.errors, locked) {
        (0, _) | (..=CLEAR, true) => Some(true),
        (..=CLEAR, false) | (..=LEGIBLE, true) => Some(match ahead.next_marker(source, 0)? {
            Some(next) => next.errors <= CLEAR && next.inverted == marker.inverted,
            None => locked || marker.errors < CLEAR,
        }),
        _ => Some(false),
    }
}

#[derive(Clone, Copy)]
struct Lookahead {
    slot: Slot,
    next: Slot,
    available: i64,
    flow: Flow,
}

impl Lookahead {
    /// The marker after the CADU, once `beyond` more bits have come. `None` to wait for them, and
    /// `Some(None)` if the stream has ended without it.
    fn next_marker(self, source: &mut BitSource, beyond: i64) -> Option<Option<Marker>> {
        let there = self.available >= self.next.bit + 32;
        let enough = self.available >= self.next.bit + 32 + beyond
            || self.flow == Flow::Ended
            || (there && self.flow == Flow::Paused);
        enough.then(|| there.then(|| Marker::at(source, self.next)))
    }
}
