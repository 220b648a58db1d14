//! Decides whether there is a CADU at a given position, and decodes it.

use super::bit_source::{BitSource, StreamState, Wait};
use super::false_lock_check::{FalseLockCheck, await_marker};
use super::frame::{Frame, Status};
use super::marker::{Grade, Marker, MarkerMatch};
use super::phase_hypothesis::Slot;
use super::second_pass::Code;
use super::{confidence, polarity, second_pass, soft_output};
use crate::coding::randomizer;
use crate::coding::rs::decoder::Decoder;
use crate::config::{Modulation, Rs, TmConfig};
use crate::datalink::fecf::has_fecf;
use alloc::vec::Vec;

/// The confidence, in bits, that a frame needs during a search, when every bit position is a candidate.
const CONFIDENCE_IN_SEARCH: u32 = 44;
/// The confidence, in bits, that a frame needs in lock, when only one position in each CADU is a candidate.
const CONFIDENCE_IN_LOCK: u32 = 20;
/// The confidence, in bits, that needs no other evidence. A marker with this much needs no second marker after it. A
/// codeblock with this much is not compared with markers that lie inside it.
const CONFIDENCE_ALONE: u32 = 31;
/// The confidence, in bits, that a marker found by search needs for a second decoding pass. Random data reaches it so
/// seldom that second passes do not slow the search.
const CONFIDENCE_FOR_SECOND_PASS: u32 = 19;
/// The number of bits that a frame may lack at the end of the stream, because a delay of I or Q has pushed them past
/// the end.
const MAX_MISSING_BITS: i64 = 4;

#[derive(Clone, Debug)]
pub(super) struct FrameValidator {
    pub marker: Marker,
    decoder: Option<Decoder>,
    /// The randomizer's sequence for one codeblock. Empty if the randomizer is off.
    mask: Vec<u8>,
    fecf: bool,
    is_oqpsk: bool,
    frame_length: usize,
    codeblock_length: usize,
    depth: usize,
    /// The number of check symbols in each Reed-Solomon codeword.
    checks: usize,
    pub cadu_bits: i64,
    /// The confidence of one codeword in bits, indexed by its number of corrections.
    codeword_confidence: Vec<u32>,
}

/// A possible start of a CADU, with its marker's match, its polarity, and whether other frames predict this position.
#[derive(Clone, Copy)]
struct Candidate {
    slot: Slot,
    marker_match: MarkerMatch,
    inverted: bool,
    locked: bool,
}

impl FrameValidator {
    pub fn new(config: &TmConfig) -> Self {
        let (checks, depth) = (config.rs().check_symbols(), config.interleave());
        Self {
            marker: Marker::new(config.marker()),
            decoder: (config.rs() != Rs::Off).then(|| Decoder::new(config)),
            mask: randomizer::tm::mask(config),
            fecf: config.fecf(),
            is_oqpsk: config.modulation() == Modulation::Oqpsk,
            frame_length: config.frame_length(),
            codeblock_length: config.codeblock_length(),
            depth,
            checks,
            cadu_bits: 8 * config.cadu_length() as i64,
            codeword_confidence: confidence::by_errors(
                config.codeblock_length() / depth,
                255,
                8 * checks,
                checks / 2,
            ),
        }
    }

    /// The most bits that a codeblock can lose from its end and still decode.
    pub fn max_lost_bits(&self) -> i64 {
        (8 * self.checks * self.depth) as i64
    }

    /// Whether the Reed-Solomon code or the FECF has confirmed a frame, and not only its markers.
    pub fn is_verified(&self, frame: &Frame) -> bool {
        if self.decoder.is_some() { frame.decodes() } else { self.fecf && frame.status == Status::Good }
    }

    /// Decodes the CADU at `slot`. If there is none, the result is an uncorrectable frame.
    ///
    /// If other frames predict a CADU at `slot`, `lock_polarity` says whether those frames were inverted. It is
    /// `None` for a position that a search has found.
    pub fn validate(
        &self,
        source: &mut BitSource,
        slot: Slot,
        lock_polarity: Option<bool>,
    ) -> Result<Frame, Wait> {
        let has_ended = source.state == StreamState::Ended;
        let may_be_short =
            has_ended && self.decoder.is_some() && (self.is_oqpsk || slot.hypothesis.order != [0, 0]);
        let is_whole = source.has(slot, self.cadu_bits - if may_be_short { MAX_MISSING_BITS } else { 0 });
        if !is_whole && !has_ended {
            return Err(Wait);
        }
        let marker_match = self.marker.at(source, slot);
        let is_in_doubt =
            source.is_coded() && (marker_match.errors > 0 || lock_polarity != Some(marker_match.inverted));
        let by_symbols =
            is_in_doubt.then(|| polarity::of_marker(source, slot, self.marker.octets())).flatten();
        let inverted = by_symbols
            .or(lock_polarity.filter(|_| marker_match.grade < Grade::Clear))
            .unwrap_or(marker_match.inverted);
        let candidate = Candidate { slot, marker_match, inverted, locked: lock_polarity.is_some() };
        let found = match &self.decoder {
            _ if !is_whole => None,
            Some(decoder) => self.coded(decoder, source, candidate)?,
            None => self.uncoded(source, candidate)?.map(|frame| (frame, 0)),
        };
        let (status, (data, corrected)) = match found {
            Some((frame, corrected)) if self.fecf && !has_fecf(&frame) => {
                (Status::WrongFecf, (Vec::new(), corrected))
            }
            Some(found) => (Status::Good, found),
            None => (if is_whole { Status::Uncorrectable } else { Status::Truncated }, Default::default()),
        };
        let position = source.position(slot).max(0) as u64;
        Ok(Frame { data, position, inverted, corrected, status, hypothesis: slot.hypothesis })
    }

    /// XORs a codeblock with the randomizer's sequence, and inverts it if `inverted`. A second call undoes the first.
    fn apply_mask(&self, block: &[u8], inverted: bool) -> Vec<u8> {
        let inversion = u8::from(inverted).wrapping_neg();
        match self.mask.is_empty() {
            true => block.iter().map(|octet| octet ^ inversion).collect(),
            false => block.iter().zip(&self.mask).map(|(octet, mask)| octet ^ mask ^ inversion).collect(),
        }
    }

    /// Decodes a Reed-Solomon codeblock. Returns the frame and its number of corrected octets, or `None` if it does
    /// not decode or may be a false lock.
    fn coded(
        &self,
        decoder: &Decoder,
        source: &mut BitSource,
        candidate: Candidate,
    ) -> Result<Option<(Vec<u8>, usize)>, Wait> {
        let Candidate { slot, marker_match, inverted, locked } = candidate;
        let start = slot.after(self.marker.bits);
        let received = source.read(start, self.codeblock_length);
        let mut block = self.apply_mask(&received, inverted);
        let counts = decoder.decode(&mut block);
        let confidence_bits = match counts {
            Some(counts) => counts[..self.depth].iter().map(|&count| self.codeword_confidence[count]).sum(),
            None if source.is_coded() && (locked || self.merits_second_pass(source, candidate)) => {
                let overlay = self.apply_mask(&alloc::vec![0; block.len()], inverted);
                let code = Code { decoder, checks: self.checks, depth: self.depth };
                let Some(decoded) = code.decode(source, start, &overlay) else { return Ok(None) };
                block = decoded;
                second_pass::MIN_CONFIDENCE * self.depth as u32
            }
            None => return Ok(None),
        };
        let changed = (counts != Some([0; 8])).then(|| self.apply_mask(&block, inverted));
        let check = FalseLockCheck {
            marker: &self.marker,
            slot,
            marker_match,
            inverted,
            locked,
            received: &received,
            sent: changed.as_ref().unwrap_or(&received),
        };
        let is_codeblock =
            |sent: Vec<u8>| decoder.decode(&mut self.apply_mask(&sent, inverted)) == Some([0; 8]);
        // In a shortened code, the nonzero constant words are not codewords.
        let holds_constants = self.codeblock_length == 255 * self.depth;
        if confidence_bits + marker_match.confidence_bits
            < if locked { CONFIDENCE_IN_LOCK } else { CONFIDENCE_IN_SEARCH }
            || check.is_dropout(source, self.depth, !self.mask.is_empty())?
            || (holds_constants && check.overlaps_next_marker(source, is_codeblock)?)
            || check.is_misaligned(source, is_codeblock)?
            || (holds_constants && check.is_inverted(source)?)
            || (confidence_bits < CONFIDENCE_ALONE
                && !locked
                && self.has_better_marker_inside(source, candidate)?)
        {
            return Ok(None);
        }
        block.truncate(self.frame_length);
        let differences = received.iter().zip(changed.unwrap_or_default()).map(|(&a, b)| u32::from(a != b));
        Ok(Some((block, differences.fold(0, u32::wrapping_add) as usize)))
    }

    /// Whether a marker found by search is worth the time of a second decoding pass. A marker in a run of closely
    /// spaced markers is not.
    fn merits_second_pass(
        &self,
        source: &mut BitSource,
        Candidate { slot, marker_match, .. }: Candidate,
    ) -> bool {
        (marker_match.confidence_bits >= CONFIDENCE_FOR_SECOND_PASS || marker_match.errors == 0)
            && self.marker.find(source, slot, self.cadu_bits - self.marker.bits, Grade::Clear).len() <= 3
    }

    /// Reads a frame on a link without Reed-Solomon. The frame is accepted only if its FECF or its markers confirm
    /// it.
    fn uncoded(&self, source: &mut BitSource, candidate: Candidate) -> Result<Option<Vec<u8>>, Wait> {
        let Candidate { slot, marker_match, inverted, locked } = candidate;
        if marker_match.grade < if locked { Grade::Weak } else { Grade::Clear } {
            return Ok(None);
        }
        let next = slot.after(self.cadu_bits);
        let frame = self.apply_mask(&source.read(slot.after(self.marker.bits), self.frame_length), inverted);
        if self.fecf && has_fecf(&frame) {
            return Ok(Some(frame));
        }
        let is_confirmed = (locked && marker_match.grade == Grade::Clear)
            || (marker_match.confidence_bits >= CONFIDENCE_ALONE && marker_match.errors == 0)
            || match await_marker(&self.marker, source, next)? {
                Some(next) => next.grade == Grade::Clear && next.inverted == marker_match.inverted,
                None => locked || marker_match.confidence_bits > 16 || marker_match.errors == 0,
            };
        if !is_confirmed || (!locked && self.has_better_marker_inside(source, candidate)?) {
            return Ok(None);
        }
        // No outer code would correct the last bits, so they must be final or come from error-free symbols.
        let last = source.margin / 3;
        if !source.is_final(next) && !soft_output::is_error_free(source, next.after(-last), last) {
            return Err(Wait);
        }
        Ok(Some(frame))
    }

    /// Whether a marker inside the CADU is the more likely start of a frame. That is so if the inner marker matches
    /// as well as the CADU's own, and no marker follows the CADU. Without Reed-Solomon, the inner marker's CADU must
    /// also be followed by a marker or be the last in the stream.
    fn has_better_marker_inside(
        &self,
        source: &mut BitSource,
        Candidate { slot, marker_match, .. }: Candidate,
    ) -> Result<bool, Wait> {
        let mut inner_markers =
            self.marker.find(source, slot.after(1), self.cadu_bits - self.marker.bits, Grade::Clear);
        inner_markers.retain(|&inner| self.marker.at(source, inner).errors <= marker_match.errors.max(1));
        let mut is_followed = |slot: Slot| {
            let next = slot.after(self.cadu_bits);
            let is_last = source.state == StreamState::Ended && source.has(next, 0);
            Ok(await_marker(&self.marker, source, next)?.map_or(is_last, |next| next.grade == Grade::Clear))
        };
        if inner_markers.is_empty() || is_followed(slot)? {
            return Ok(false);
        }
        for inner in inner_markers {
            if self.decoder.is_some() || is_followed(inner)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
