//! Weighs a codeblock that decodes against the other readings of the same symbols.
//!
//! The Reed-Solomon code is cyclic and holds the constant words, and at depths 1, 2, 4 and 8 the
//! randomizer's sequence too. So a codeblock read some octets early or late, or inverted, or from
//! silence, decodes to a wrong frame. The markers on either side, and where the corrections lie,
//! tell which reading is the true one.

use super::bit_source::{BitSource, StreamState, Wait};
use super::marker::{Grade, Marker, MarkerMatch};
use super::phase_hypothesis::Slot;
use super::polarity;
use alloc::vec::Vec;

/// By how much proof a place must beat each rival. A tie is a slip, and could be either.
const LEAD: i64 = 8;
/// What it proves of a place that the frame beside it ends or starts there.
const NEIGHBOUR: i64 = 10;

/// A codeblock that decodes.
pub(super) struct Claim<'a> {
    pub marker: &'a Marker,
    pub slot: Slot,
    pub own: MarkerMatch,
    pub inverted: bool,
    /// Whether it lies in the rhythm of other frames.
    pub locked: bool,
    /// Its octets as they came from the source, and as the code says that they should have.
    pub received: &'a [u8],
    pub sent: &'a [u8],
}

/// Whether the marker at a slot has come, or waits for it if it still may.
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

impl Claim<'_> {
    fn bits(&self) -> i64 {
        8 * self.sent.len() as i64
    }

    fn start(&self) -> Slot {
        self.slot.after(self.marker.bits)
    }

    fn next(&self) -> Slot {
        self.start().after(self.bits())
    }

    /// What was corrected in each octet.
    fn errors(&self) -> impl DoubleEndedIterator<Item = u8> {
        self.received.iter().zip(self.sent).map(|(received, sent)| received ^ sent)
    }

    /// How many octets at the head, and at the tail, may belong to something else: as far as half
    /// of them, less `grace`, were corrected.
    fn foreign(&self, grace: i64) -> [i64; 2] {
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

    /// Whether the channel carried the same `depth` octets over and over, as it seems to when it
    /// carries nothing. A frame is believed to be so only if nothing else speaks against it.
    pub fn is_silence(&self, source: &mut BitSource, depth: usize, randomized: bool) -> Result<bool, Wait> {
        let suspect = if randomized { self.sent.len() } else { 4 };
        if self.sent.iter().zip(&self.sent[depth..]).any(|(a, b)| a != b) {
            return Ok(false);
        }
        let is_flawed = self.own.grade < Grade::Clear
            || self.errors().take(suspect).any(|error| error != 0)
            || source.erased_share(self.start(), self.bits()) > 0.1;
        // A dropout runs on through the place of the next marker.
        Ok(is_flawed
            || (await_marker(self.marker, source, self.next())?.is_some()
                && source
                    .read(self.next(), self.marker.octets().len())
                    .iter()
                    .zip(self.sent)
                    .all(|(a, b)| a == b)))
    }

    /// Whether the codeblock's last octets are the first of the next marker. Then as many were lost
    /// further up, and the rest has moved round into their place. `is_codeblock` says whether the link could
    /// send some octets.
    pub fn has_swallowed_a_marker(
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

    /// Whether the codeblock may really lie some bits earlier or later. `is_codeblock` is as above.
    pub fn is_misplaced(
        &self,
        source: &mut BitSource,
        is_codeblock: impl Fn(Vec<u8>) -> bool,
    ) -> Result<bool, Wait> {
        let [head, tail] = self.foreign(if self.own.grade == Grade::Clear { 0 } else { 2 });
        let mut shifts: Vec<i64> = (-8 * tail..0).chain(1..=8 * head).collect();
        if (!self.locked || !shifts.is_empty()) && self.received != self.sent {
            // A marker that was corrected away is no part of the codeblock. It may be a rival's own
            // marker, or the one after it.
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
        let ours = self.markers(source, 0, false).max(if self.locked { NEIGHBOUR } else { 0 });
        let hopeful = source.state != StreamState::Ended;
        let mut verdict = Ok(false);
        for shift in shifts {
            let theirs = self.markers(source, shift, hopeful) + self.gain(source, shift, hopeful);
            // Whole octets early need not give a codeblock: the link's may be shorter than we were told.
            let could_be =
                || (shift < 0 && shift % 8 == 0) || is_codeblock(rotated(self.sent, shift).collect());
            if theirs + LEAD >= ours && could_be() {
                if !hopeful || source.has(self.next().after(shift.max(0)), self.marker.bits) {
                    return Ok(true);
                }
                verdict = Err(Wait);
            }
        }
        verdict
    }

    /// The proof in the markers before and after the codeblock, were it `shift` bits later. One that
    /// is there counts in full, so that noise on it does not break a tie, unless it is the very one
    /// that a search has picked out. With `hopeful`, bits that are still to come are taken to match.
    fn markers(&self, source: &mut BitSource, shift: i64, hopeful: bool) -> i64 {
        let (marker, full) = (self.marker, self.marker.bits.min(32) - 1);
        let has_symbols = source.is_coded() && marker.bits >= 32 && shift % 8 == 0;
        let confidence_bits = |slot: Slot| {
            let (seen, has_come) = (marker.at(source, slot), source.has(slot, marker.bits));
            if !has_come || (slot == self.slot && !self.locked) {
                let counts = seen.grade >= Grade::Plausible && (has_come || hopeful);
                return if counts { full.min(seen.confidence_bits.into()) } else { 0 };
            }
            let is_there = seen.grade >= Grade::Plausible
                || (has_symbols && polarity::of_marker(source, slot, marker.octets()).is_some())
                || (shift != 0 && !self.locked && marker.at(source, slot.mirrored()).grade >= Grade::Clear);
            if is_there { full } else { 0 }
        };
        [self.slot, self.next()].map(|slot| slot.after(shift)).map(confidence_bits).iter().sum()
    }

    /// Whether a marker is plainer with the other sign on every second symbol. At some rates that
    /// adds a codeword to the stream, of both codes.
    fn is_mirrored(&self, source: &mut BitSource, slot: Slot, seen: MarkerMatch) -> bool {
        seen.grade < Grade::Clear
            && self.marker.at(source, slot.mirrored()).grade > seen.grade.max(Grade::Weak)
    }

    /// A shift takes some bits off one end of the codeword, and looks for them beyond the other.
    /// This is the proof that it gains by finding more of them there.
    fn gain(&self, source: &mut BitSource, shift: i64, hopeful: bool) -> i64 {
        let (bits, octets) = (shift.abs(), (shift.unsigned_abs() as usize).div_ceil(8));
        let wanted: Vec<u8> = rotated(self.sent, shift.min(0)).take(octets).collect();
        let matches = |from: Slot| {
            let (seen, known) = (source.read(from, octets), source.available(from.hypothesis) - from.bit);
            let is_match = |index: usize| {
                let end = bits.min(8 * index as i64 + 8);
                if end > known { hopeful } else { (seen[index] ^ wanted[index]) >> (-end).rem_euclid(8) == 0 }
            };
            // Some match by chance.
            (0..octets).filter(|&index| is_match(index)).count().saturating_sub((octets + 28) / 32) as i64
        };
        let [before, after] = [self.start(), self.next()].map(|end| end.after(shift.min(0))).map(matches);
        8 * (after - before) * shift.signum()
    }

    /// Whether all the octets, or every second symbol of them, may have been read with the wrong sign.
    pub fn is_inverted(&self, source: &mut BitSource) -> Result<bool, Wait> {
        let [head, tail] = self.foreign(0).map(|octets| octets > 0);
        let (own, is_legible) = (self.own, self.own.grade >= Grade::Weak);
        let agrees = is_legible && own.inverted == self.inverted;
        if (is_legible && !agrees && tail) || self.is_mirrored(source, self.slot, own) {
            return Ok(true);
        }
        // A change of sign after the marker's start leaves errors at the marker's end or the head, or
        // at least a trace in the inner code.
        let has_trace = |source: &BitSource| {
            source.is_coded()
                && !source.differential
                && polarity::reverses_at(source, self.start(), self.marker.octets(), self.inverted, self.sent)
        };
        if agrees && own.ends_right && !head && !has_trace(source) {
            return Ok(false);
        }
        let next = await_marker(self.marker, source, self.next())?;
        if next.is_some_and(|next| self.is_mirrored(source, self.next(), next)) {
            return Ok(true);
        }
        if let Some(next) = next.filter(|next| next.grade >= Grade::Weak) {
            return Ok(next.inverted != self.inverted);
        }
        // The errors of a Viterbi decoder are random, so inverted octets at the head are none of them.
        let turned = self.errors().take(4).filter(|&error| error == 0xFF).count();
        Ok(source.is_coded() && turned >= 2)
    }
}
