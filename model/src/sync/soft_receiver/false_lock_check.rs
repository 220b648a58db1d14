//! Checks whether a codeblock that decodes is a false lock, by comparing it with other alignments and polarities of
//! the same symbols.
//!
//! The Reed-Solomon code is cyclic, and every constant word is a codeword. At interleaving depths 1, 2, 4 and 8, the
//! randomizer's sequence is a codeblock too. So a codeblock that is read some octets early or late, or inverted, or
//! from a signal dropout, decodes to a wrong frame. The markers on either side, and the positions of the corrections,
//! show which alignment is the true one.

use super::bit_source::{BitSource, StreamState, Wait};
use super::marker::{Grade, Marker, MarkerMatch};
use super::phase_hypothesis::Slot;
use super::polarity;
use alloc::vec::Vec;

/// The margin, in confidence bits, by which an alignment must beat every other. A tie means that there was a slip,
/// and either alignment could be right.
const REQUIRED_MARGIN: i64 = 8;
/// The confidence, in bits, that an alignment gets from being where a neighbouring frame ends or starts.
const LOCK_CONFIDENCE: i64 = 10;

/// A codeblock that has decoded, and is to be checked for a false lock.
pub(super) struct FalseLockCheck<'a> {
    pub marker: &'a Marker,
    /// The position of the marker before the codeblock.
    pub slot: Slot,
    /// How well the marker before the codeblock matches.
    pub marker_match: MarkerMatch,
    pub inverted: bool,
    /// Whether the codeblock is at a position that other frames predict.
    pub locked: bool,
    /// The codeblock's octets as received, before derandomizing or undoing an inversion.
    pub received: &'a [u8],
    /// The octets of `received` after Reed-Solomon correction.
    pub sent: &'a [u8],
}

/// Compares the marker at `slot`. Returns `Wait` if its bits may still arrive, and `None` if the stream ended before
/// them.
pub(super) fn await_marker(
    marker: &Marker,
    source: &mut BitSource,
    slot: Slot,
) -> Result<Option<MarkerMatch>, Wait> {
    match source.has(slot, marker.bits) {
        true => Ok(Some(marker.at(source, slot))),
        false if source.state == StreamState::Ended => Ok(None),
        false => Err(Wait),
    }
}

/// The bits of `octets` from `bit` on, wrapping around at either end.
fn rotated(octets: &[u8], bit: i64) -> impl Iterator<Item = u8> {
    let bit = bit.rem_euclid(8 * octets.len() as i64) as usize;
    let from = |skipped: usize| octets[skipped..].iter().chain(octets.iter().cycle());
    let moved = move |(&a, &b): (&u8, &u8)| ((u16::from_be_bytes([a, b]) << (bit % 8)) >> 8) as u8;
    from(bit / 8).zip(from(bit / 8 + 1)).map(moved).take(octets.len())
}

impl FalseLockCheck<'_> {
    fn bits(&self) -> i64 {
        8 * self.sent.len() as i64
    }

    fn start(&self) -> Slot {
        self.slot.after(self.marker.bits)
    }

    fn next(&self) -> Slot {
        self.start().after(self.bits())
    }

    /// The error pattern that was corrected in each octet.
    fn errors(&self) -> impl DoubleEndedIterator<Item = u8> {
        self.received.iter().zip(self.sent).map(|(received, sent)| received ^ sent)
    }

    /// How many octets at the head, and at the tail, may not belong to this codeblock. Each is the longest run from
    /// that end in which the uncorrected octets outnumber the corrected ones by at most `grace`.
    fn suspect_ends(&self, grace: i64) -> [i64; 2] {
        let run = |errors: &mut dyn Iterator<Item = u8>| {
            let (mut balance, mut length) = (grace, 0);
            for (index, error) in (1..).zip(errors) {
                balance += if error == 0 { -1 } else { 1 };
                match balance {
                    0.. => length = index,
                    -8.. => {}
                    _ => break,
                }
            }
            length
        };
        [run(&mut self.errors()), run(&mut self.errors().rev())]
    }

    /// Whether the codeblock is probably a signal dropout, which looks like the same `depth` octets over and over. A
    /// codeblock with such a pattern is accepted as a real frame only if there is no other sign of a dropout.
    pub fn is_dropout(&self, source: &mut BitSource, depth: usize, randomized: bool) -> Result<bool, Wait> {
        let suspect = if randomized { self.sent.len() } else { 4 };
        if self.sent.iter().zip(&self.sent[depth..]).any(|(a, b)| a != b) {
            return Ok(false);
        }
        let is_flawed = self.marker_match.grade < Grade::Clear
            || self.errors().take(suspect).any(|error| error != 0)
            || source.erased_share(self.start(), self.bits()) > 0.1;
        // A dropout continues through the position of the next marker.
        Ok(is_flawed
            || (await_marker(self.marker, source, self.next())?.is_some()
                && source
                    .read(self.next(), self.marker.octets().len())
                    .iter()
                    .zip(self.sent)
                    .all(|(a, b)| a == b)))
    }

    /// Whether the codeblock's last octets are the first octets of the next marker. If so, the same number of octets
    /// were lost earlier in the codeblock, and the decoder has returned a rotated codeblock. `is_codeblock` tells
    /// whether the link could have sent the given octets.
    pub fn overlaps_next_marker(
        &self,
        source: &mut BitSource,
        is_codeblock: impl Fn(Vec<u8>) -> bool,
    ) -> Result<bool, Wait> {
        let (word, inversion) = (self.marker.octets(), u8::from(self.inverted).wrapping_neg());
        for octets in 1..word.len().min(self.sent.len()) {
            if self.sent[self.sent.len() - octets..]
                .iter()
                .zip(word)
                .all(|(sent, word)| sent ^ inversion == *word)
            {
                let early = await_marker(self.marker, source, self.next().after(-8 * octets as i64))?;
                let in_place = self.marker.at(source, self.next());
                let is_in_place = source.has(self.next(), self.marker.bits) && in_place.grade == Grade::Clear;
                if early.is_some_and(|early| early.grade == Grade::Clear)
                    && !is_in_place
                    && is_codeblock(rotated(self.sent, -8 * octets as i64).collect())
                {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Whether the true codeblock may start some bits earlier or later. `is_codeblock` tells whether the link could
    /// have sent the given octets.
    pub fn is_misaligned(
        &self,
        source: &mut BitSource,
        is_codeblock: impl Fn(Vec<u8>) -> bool,
    ) -> Result<bool, Wait> {
        let [head, tail] = self.suspect_ends(if self.marker_match.grade == Grade::Clear { 0 } else { 2 });
        let mut shifts: Vec<i64> = (-8 * tail..0).chain(1..=8 * head).collect();
        if (!self.locked || !shifts.is_empty()) && self.received != self.sent {
            // A marker that the decoder changed is not part of the codeblock. It may be the marker before or after a
            // codeblock at another alignment.
            for found in self.marker.find(source, self.start(), self.bits() - self.marker.bits, Grade::Clear)
            {
                let offset = found.bit - self.start().bit;
                let mut errors = self.errors().skip(offset as usize / 8).take(self.marker.bits as usize / 8);
                if errors.any(|error| error != 0) {
                    shifts.extend([offset + self.marker.bits, offset - self.bits()]);
                }
            }
        }
        if shifts.is_empty() {
            return Ok(false);
        }
        let unshifted =
            self.marker_confidence(source, 0, false).max(if self.locked { LOCK_CONFIDENCE } else { 0 });
        let more_may_come = source.state != StreamState::Ended;
        let mut verdict = Ok(false);
        for shift in shifts {
            let shifted = self.marker_confidence(source, shift, more_may_come)
                + self.shift_gain(source, shift, more_may_come);
            // A shift to whole octets earlier is possible even if it gives no codeblock, because the link's real
            // codeblock may be shorter than the configured one.
            let could_be =
                || (shift < 0 && shift % 8 == 0) || is_codeblock(rotated(self.sent, shift).collect());
            if shifted + REQUIRED_MARGIN >= unshifted && could_be() {
                if !more_may_come || source.has(self.next().after(shift.max(0)), self.marker.bits) {
                    return Ok(true);
                }
                verdict = Err(Wait);
            }
        }
        verdict
    }

    /// The confidence, in bits, from the markers before and after the codeblock if it started `shift` bits later.
    ///
    /// A marker that is present gets full marks, so that noise on it cannot break a tie. The exceptions are the
    /// marker that the search itself found, and an incomplete one, which get only their own confidence. With
    /// `more_may_come`, bits that have not arrived are assumed to match.
    fn marker_confidence(&self, source: &mut BitSource, shift: i64, more_may_come: bool) -> i64 {
        let (marker, full) = (self.marker, self.marker.bits.min(32) - 1);
        let has_symbols = source.is_coded() && marker.bits >= 32 && shift % 8 == 0;
        let confidence_bits = |slot: Slot| {
            let (seen, has_arrived) = (marker.at(source, slot), source.has(slot, marker.bits));
            if !has_arrived || (slot == self.slot && !self.locked) {
                let counts = seen.grade >= Grade::Plausible && (has_arrived || more_may_come);
                return if counts { full.min(seen.confidence_bits.into()) } else { 0 };
            }
            let is_there = seen.grade >= Grade::Plausible
                || (has_symbols && polarity::of_marker(source, slot, marker.octets()).is_some())
                || (shift != 0 && !self.locked && marker.at(source, slot.mirrored()).grade >= Grade::Clear);
            if is_there { full } else { 0 }
        };
        [self.slot, self.next()].map(|slot| slot.after(shift)).map(confidence_bits).iter().sum()
    }

    /// Whether the marker matches better with the opposite sign on every second symbol. At some code rates, that sign
    /// error adds a sequence that is a codeword of both the convolutional and the Reed-Solomon code, so both still
    /// decode.
    fn is_mirrored(&self, source: &mut BitSource, slot: Slot, seen: MarkerMatch) -> bool {
        seen.grade < Grade::Clear
            && self.marker.at(source, slot.mirrored()).grade > seen.grade.max(Grade::Weak)
    }

    /// The confidence, in bits, that the alignment `shift` bits later gains over this one. A shift removes some bits
    /// from one end of the codeblock, and expects them beyond the other end. The gain is positive if more of them
    /// match there.
    fn shift_gain(&self, source: &mut BitSource, shift: i64, more_may_come: bool) -> i64 {
        let (bits, octets) = (shift.abs(), (shift.unsigned_abs() as usize).div_ceil(8));
        let wanted: Vec<u8> = rotated(self.sent, shift.min(0)).take(octets).collect();
        let matches = |from: Slot| {
            let (seen, known) = (source.read(from, octets), source.available(from.hypothesis) - from.bit);
            let is_match = |index: usize| {
                let end = bits.min(8 * index as i64 + 8);
                if end > known {
                    more_may_come
                } else {
                    (seen[index] ^ wanted[index]) >> (-end).rem_euclid(8) == 0
                }
            };
            // Subtract the octets that would match by chance.
            (0..octets).filter(|&index| is_match(index)).count().saturating_sub((octets + 28) / 32) as i64
        };
        let [before, after] = [self.start(), self.next()].map(|end| end.after(shift.min(0))).map(matches);
        8 * (after - before) * shift.signum()
    }

    /// Whether the codeblock may have been read with the wrong sign, on all symbols or on every second one.
    pub fn is_inverted(&self, source: &mut BitSource) -> Result<bool, Wait> {
        let [head, tail] = self.suspect_ends(0).map(|octets| octets > 0);
        let (marker_match, is_legible) = (self.marker_match, self.marker_match.grade >= Grade::Weak);
        let agrees = is_legible && marker_match.inverted == self.inverted;
        if (is_legible && !agrees && tail) || self.is_mirrored(source, self.slot, marker_match) {
            return Ok(true);
        }
        // A phase reversal after the start of the marker leaves errors at the end of the marker or the head of the
        // codeblock, or at least a trace in the convolutional code's symbols.
        let has_trace = |source: &BitSource| {
            source.is_coded()
                && !source.differential
                && polarity::reverses_at(source, self.start(), self.marker.octets(), self.inverted, self.sent)
        };
        if agrees && marker_match.ends_right && !head && !has_trace(source) {
            return Ok(false);
        }
        let next = await_marker(self.marker, source, self.next())?;
        if next.is_some_and(|next| self.is_mirrored(source, self.next(), next)) {
            return Ok(true);
        }
        if let Some(next) = next.filter(|next| next.grade >= Grade::Weak) {
            return Ok(next.inverted != self.inverted);
        }
        // Viterbi decoding errors are random, so fully inverted octets at the head show a reversal and not noise.
        let inverted_octets = self.errors().take(4).filter(|&error| error == 0xFF).count();
        Ok(source.is_coded() && inverted_octets >= 2)
    }
}
