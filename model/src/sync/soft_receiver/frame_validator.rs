//! Decides whether a CADU stands at a given place, and decodes it.

use super::bit_source::{BitSource, StreamState, Wait};
use super::false_lock_check::{Claim, await_marker};
use super::frame::{Frame, Status};
use super::marker::{Grade, Marker, MarkerMatch};
use super::phase_hypothesis::Slot;
use super::second_pass::Code;
use super::{confidence, polarity, second_pass, soft_output};
use crate::coding::randomizer;
use crate::coding::randomizer::sequence::xor;
use crate::coding::rs::decoder::Decoder;
use crate::config::{Modulation, Rs, TmConfig};
use crate::datalink::fecf::has_fecf;
use alloc::vec::Vec;

/// The proof that a frame needs: where every bit is a candidate, and where only one place in each
/// CADU is.
const PROOF_IN_SEARCH: u32 = 44;
const PROOF_IN_LOCK: u32 = 20;
/// With this much, a marker needs no other beside it, and a code no look at the markers it overlaps.
const PROOF_ALONE: u32 = 31;
/// Chance gives a marker with this much too seldom for second passes to slow the search.
const PROOF_FOR_SECOND_PASS: u32 = 19;
/// Bits that a frame may lack at the end of the stream, if a late I or Q has pushed them out.
const PUSHED_OUT: i64 = 4;

#[derive(Clone, Debug)]
pub(super) struct Examiner {
    pub marker: Marker,
    decoder: Option<Decoder>,
    mask: Vec<u8>,
    fecf: bool,
    is_offset: bool,
    frame_length: usize,
    codeblock_length: usize,
    depth: usize,
    checks: usize,
    pub cadu_bits: i64,
    /// The proof in a codeword, for each number of corrections.
    proofs: Vec<u32>,
}

/// A place under examination.
#[derive(Clone, Copy)]
struct Place {
    slot: Slot,
    own: MarkerMatch,
    inverted: bool,
    locked: bool,
}

impl Examiner {
    pub fn new(config: &TmConfig) -> Self {
        let (checks, depth) = (config.rs().check_symbols(), config.interleave());
        Self {
            marker: Marker::new(config.marker()),
            decoder: (config.rs() != Rs::Off).then(|| Decoder::new(config)),
            mask: randomizer::tm::mask(config),
            fecf: config.fecf(),
            is_offset: config.modulation() == Modulation::Oqpsk,
            frame_length: config.frame_length(),
            codeblock_length: config.codeblock_length(),
            depth,
            checks,
            cadu_bits: 8 * config.cadu_length() as i64,
            proofs: confidence::by_errors(config.codeblock_length() / depth, 255, 8 * checks, checks / 2),
        }
    }

    /// The bits that a codeblock can lose from its end and still decode.
    pub fn reach(&self) -> i64 {
        (8 * self.checks * self.depth) as i64
    }

    /// Whether more than its markers speaks for a frame.
    pub fn has_checked(&self, frame: &Frame) -> bool {
        if self.decoder.is_some() { frame.decodes() } else { self.fecf && frame.status == Status::Good }
    }

    /// What stands at a slot. Where there is no frame, that is an uncorrectable one.
    ///
    /// `neighbour` is the polarity of the frames in whose rhythm the slot lies, if it does.
    pub fn examine(
        &self,
        source: &mut BitSource,
        slot: Slot,
        neighbour: Option<bool>,
    ) -> Result<Frame, Wait> {
        let has_ended = source.state == StreamState::Ended;
        let is_forgiven =
            has_ended && self.decoder.is_some() && (self.is_offset || slot.hypothesis.order != [0, 0]);
        let is_whole = source.has(slot, self.cadu_bits - if is_forgiven { PUSHED_OUT } else { 0 });
        if !is_whole && !has_ended {
            return Err(Wait);
        }
        let own = self.marker.at(source, slot);
        let is_in_doubt = source.is_coded() && (own.errors > 0 || neighbour != Some(own.inverted));
        let by_symbols =
            is_in_doubt.then(|| polarity::of_marker(source, slot, self.marker.octets())).flatten();
        let inverted = by_symbols.or(neighbour.filter(|_| own.grade < Grade::Clear)).unwrap_or(own.inverted);
        let place = Place { slot, own, inverted, locked: neighbour.is_some() };
        let found = match &self.decoder {
            _ if !is_whole => None,
            Some(decoder) => self.coded(decoder, source, place)?,
            None => self.uncoded(source, place)?.map(|frame| (frame, 0)),
        };
        let (status, (data, corrected)) = match found {
            Some((frame, corrected)) if self.fecf && !has_fecf(&frame) => {
                (Status::WrongFecf, (Vec::new(), corrected))
            }
            Some(found) => (Status::Good, found),
            None => (if is_whole { Status::Uncorrectable } else { Status::Truncated }, Default::default()),
        };
        let position = source.position(slot).max(0) as u64;
        Ok(Frame { data, position, inverted, corrected, status, lane: slot.hypothesis })
    }

    /// Adds or takes off the randomizer's sequence and the inversion.
    fn overlaid(&self, mut block: Vec<u8>, inverted: bool) -> Vec<u8> {
        if inverted {
            block.iter_mut().for_each(|octet| *octet = !*octet);
        }
        xor(&mut block, &self.mask);
        block
    }

    /// The frame and its number of corrections, if it is sound.
    fn coded(
        &self,
        decoder: &Decoder,
        source: &mut BitSource,
        place: Place,
    ) -> Result<Option<(Vec<u8>, usize)>, Wait> {
        let Place { slot, own, inverted, locked } = place;
        let start = slot.after(self.marker.bits);
        let received = source.read(start, self.codeblock_length);
        let mut block = self.overlaid(received.clone(), inverted);
        let confidence_bits = match decoder.decode(&mut block) {
            Some(counts) => counts[..self.depth].iter().map(|&count| self.proofs[count]).sum(),
            None if source.is_coded() && (locked || self.is_promising(source, place)) => {
                let overlay = self.overlaid(alloc::vec![0; block.len()], inverted);
                let code = Code { decoder, checks: self.checks, depth: self.depth };
                let Some(decoded) = code.decode(source, start, &overlay) else { return Ok(None) };
                block = decoded;
                second_pass::PROOF * self.depth as u32
            }
            None => return Ok(None),
        };
        let sent = self.overlaid(block.clone(), inverted);
        let claim =
            Claim { marker: &self.marker, slot, own, inverted, locked, received: &received, sent: &sent };
        let is_codeblock = |sent| decoder.decode(&mut self.overlaid(sent, inverted)) == Some([0; 8]);
        // A shortened code does not hold the constant words.
        let holds_constants = self.codeblock_length == 255 * self.depth;
        if confidence_bits + own.confidence_bits < if locked { PROOF_IN_LOCK } else { PROOF_IN_SEARCH }
            || claim.is_silence(source, self.depth, !self.mask.is_empty())?
            || (holds_constants && claim.has_swallowed_a_marker(source, is_codeblock)?)
            || claim.is_misplaced(source, is_codeblock)?
            || (holds_constants && claim.is_inverted(source)?)
            || (confidence_bits < PROOF_ALONE && !locked && self.is_outdone(source, place)?)
        {
            return Ok(None);
        }
        block.truncate(self.frame_length);
        let corrected = received.iter().zip(&sent).map(|(a, b)| u32::from(a != b)).fold(0, u32::wrapping_add);
        Ok(Some((block, corrected as usize)))
    }

    /// Whether a marker found by search is worth the time of a second pass. One of a string is not.
    fn is_promising(&self, source: &mut BitSource, Place { slot, own, .. }: Place) -> bool {
        (own.confidence_bits >= PROOF_FOR_SECOND_PASS || own.errors == 0)
            && self.marker.find(source, slot, self.cadu_bits - self.marker.bits, Grade::Clear).len() <= 3
    }

    /// With no code to vouch for a frame, its FECF or its markers must.
    fn uncoded(&self, source: &mut BitSource, place: Place) -> Result<Option<Vec<u8>>, Wait> {
        let Place { slot, own, inverted, locked } = place;
        if own.grade < if locked { Grade::Weak } else { Grade::Clear } {
            return Ok(None);
        }
        let next = slot.after(self.cadu_bits);
        let frame = self.overlaid(source.read(slot.after(self.marker.bits), self.frame_length), inverted);
        if self.fecf && has_fecf(&frame) {
            return Ok(Some(frame));
        }
        let is_sound = (locked && own.grade == Grade::Clear)
            || (own.confidence_bits >= PROOF_ALONE && own.errors == 0)
            || match await_marker(&self.marker, source, next)? {
                Some(next) => next.grade == Grade::Clear && next.inverted == own.inverted,
                None => locked || own.confidence_bits > 16 || own.errors == 0,
            };
        if !is_sound || (!locked && self.is_outdone(source, place)?) {
            return Ok(None);
        }
        // Nothing would correct the last bits, so they must be final or come from symbols without a flaw.
        let last = source.margin / 3;
        if !source.is_settled(next) && !soft_output::is_error_free(source, next.after(-last), last) {
            return Err(Wait);
        }
        Ok(Some(frame))
    }

    /// Whether a marker inside the CADU has the better claim: it is as good, and the CADU has no
    /// marker after it. Where nothing else vouches for the CADU, it takes more to unseat it: that
    /// rival must have a marker after it, or be the last thing in the stream.
    fn is_outdone(&self, source: &mut BitSource, Place { slot, own, .. }: Place) -> Result<bool, Wait> {
        let mut rivals =
            self.marker.find(source, slot.after(1), self.cadu_bits - self.marker.bits, Grade::Clear);
        rivals.retain(|&rival| self.marker.at(source, rival).errors <= own.errors.max(1));
        let mut is_followed = |slot: Slot| {
            let next = slot.after(self.cadu_bits);
            let is_last = source.state == StreamState::Ended && source.has(next, 0);
            Ok(await_marker(&self.marker, source, next)?.map_or(is_last, |next| next.grade == Grade::Clear))
        };
        if rivals.is_empty() || is_followed(slot)? {
            return Ok(false);
        }
        for rival in rivals {
            if self.decoder.is_some() || is_followed(rival)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
