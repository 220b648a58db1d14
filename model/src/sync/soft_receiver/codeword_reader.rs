//! Decodes the LDPC or turbo codeword after one marker, and checks whether the result can be trusted.

use super::frame::{Frame, Status};
use super::soft_marker::{Place, SCORE_PER_NAT, SoftMarker};
use super::symbol_history::SymbolHistory;
use crate::coding::codeword::{Code, Decoder, confidence, pack, unpack};
use crate::coding::ldpc::tm::c2;
use crate::coding::llr::{self, NAT};
use crate::coding::randomizer;
use crate::config::{Randomizer, Rate, TmCode, TmConfig};
use crate::datalink::fecf::has_fecf;
use crate::simd::Kernel;
use alloc::vec;
use alloc::vec::Vec;

/// The score at which a marker confirms that a frame starts at the expected position.
pub(super) const CONFIRMED: i32 = 3 * SCORE_PER_NAT;
/// The score at which a marker is accepted near the expected position, as evidence of a slip.
const DISPLACED: i32 = 10 * SCORE_PER_NAT;

/// The error that means that no decision is possible until the symbols up to this position have arrived.
pub struct NeedsSymbols(pub i64);

/// Derandomizes, decodes and checks single codewords of an LDPC or turbo link.
#[derive(Clone, Debug)]
pub struct CodewordReader {
    config: TmConfig,
    /// The correlator for the link's sync marker.
    pub marker: SoftMarker,
    decoder: Decoder,
    /// -1 for each one of the randomizer, and 0 for each zero.
    mask: Vec<i8>,
    /// The distance, in symbols, from one systematic bit of the codeword to the next.
    stride: usize,
    /// The largest slip, in symbols, after which an LDPC codeword is still close to another codeword: itself with
    /// each circulant rotated. Zero for a turbo code.
    max_slip: i64,
}

fn mask(config: &TmConfig) -> Vec<i8> {
    let ones = unpack(&randomizer::tm::mask(config)).into_iter().chain(core::iter::repeat(0));
    ones.map(|bit| -(bit as i8)).take(config.codeword_bits()).collect()
}

impl CodewordReader {
    /// Creates the reader, or returns `None` if the link has neither an LDPC nor a turbo code.
    pub fn new(config: &TmConfig) -> Option<Self> {
        let code = Code::of(config)?;
        let (stride, max_slip) = match &code {
            Code::Ldpc(code) => (1, code.size as i64 / 2),
            Code::Turbo(code) => (code.outputs[0].len(), 0),
        };
        let (marker, decoder) = (SoftMarker::new(config), Decoder::new(&code, config, Kernel::best()));
        Some(Self { config: config.clone(), marker, decoder, mask: mask(config), stride, max_slip })
    }

    /// Switches to `config`, which must differ from the current configuration only in its randomizer.
    pub fn set_randomizer(&mut self, config: &TmConfig) {
        (self.config, self.mask) = (config.clone(), mask(config));
    }

    /// The length of a CADU, in symbols.
    pub fn cadu(&self) -> i64 {
        self.config.cadu_bits() as i64
    }

    /// Whether successful decoding alone confirms a codeword's position. That is so with a randomizer, because its
    /// sequence fits at no other position.
    pub fn needs_no_marker(&self) -> bool {
        self.config.randomizer() != Randomizer::Off
    }

    /// A frame without data, which reports `status` at `place`.
    pub fn lost(place: Place, status: Status) -> Frame {
        let Place { position, hypothesis, inverted } = place;
        Frame {
            data: Vec::new(),
            position: position.max(0) as u64,
            inverted,
            corrected: 0,
            status,
            hypothesis,
        }
    }

    /// Returns the frame whose marker is at `place`, or `None` if it does not decode. `history` is complete up to
    /// position `end`.
    pub fn read(
        &mut self,
        history: &SymbolHistory,
        place: Place,
        end: i64,
    ) -> Result<Option<Frame>, NeedsSymbols> {
        let mut symbols = vec![0; self.mask.len()];
        history.soft(place.hypothesis, place.position + self.marker.length(), &mut symbols);
        let inversion = -i8::from(place.inverted);
        for (symbol, mask) in symbols.iter_mut().zip(&self.mask) {
            *symbol = (*symbol ^ mask ^ inversion).saturating_sub(mask ^ inversion);
        }
        let Some(data) = self.decoder.decode(&symbols) else { return Ok(None) };
        let signs =
            symbols.iter().step_by(self.stride).take(8 * data.len()).map(|&symbol| u8::from(symbol > 0));
        let corrected = pack(&signs.collect::<Vec<_>>()).iter().zip(&data).filter(|(a, b)| a != b).count();
        let next = place.after(self.cadu());
        let status = match self.config.fecf() {
            true if !has_fecf(&data) => Status::WrongFecf,
            false
                if self.has_opposite_marker(history, place)
                    || self.has_phase_reversal(history, &symbols, next, end)? =>
            {
                Status::Uncorrectable
            }
            false if corrected > 0 && self.has_slipped(history, next, end)? => Status::Uncorrectable,
            _ => Status::Good,
        };
        let frame = Self::lost(place, status);
        Ok(Some(if status == Status::Good { Frame { data, corrected, ..frame } } else { frame }))
    }

    /// Whether the marker at `place` has the opposite polarity. A codeword that decodes there is then partly
    /// inverted.
    fn has_opposite_marker(&self, history: &SymbolHistory, place: Place) -> bool {
        self.marker.score(history, Place { inverted: !place.inverted, ..place }) >= CONFIRMED
    }

    /// Whether the carrier phase reversed inside the codeword. A reversal near the start of a circulant can give
    /// another valid codeword, with C2 and with AR4JA above rate 1/2. The polarity of the next marker shows a
    /// reversal, and so do the last two symbols of C2, which are sent as zeros.
    fn has_phase_reversal(
        &self,
        history: &SymbolHistory,
        symbols: &[i8],
        next: Place,
        end: i64,
    ) -> Result<bool, NeedsSymbols> {
        let zeros = match self.config.code() {
            TmCode::C2 => c2::TRAILING_ZEROS,
            TmCode::Ar4ja if self.config.rate() != Rate::Rate1_2 => 0,
            _ => return Ok(false),
        };
        let llrs = llr::from_symbols(&symbols[symbols.len() - 256..], confidence(&self.config));
        let ones: i16 = llrs.iter().rev().take(zeros).sum();
        if ones <= -12 * NAT {
            return Ok(false);
        }
        require(next.position + self.marker.length(), end)?;
        let score = |inverted| self.marker.score(history, Place { inverted, ..next }).max(0);
        Ok(i32::from(ones) + score(!next.inverted) - score(next.inverted) > 6 * SCORE_PER_NAT)
    }

    /// Whether the next marker is out of position, which shows a symbol slip. Without the randomizer, an LDPC
    /// codeword with a slip soon after its marker decodes to a different codeword.
    fn has_slipped(&self, history: &SymbolHistory, next: Place, end: i64) -> Result<bool, NeedsSymbols> {
        if self.needs_no_marker() || self.max_slip == 0 {
            return Ok(false);
        }
        require(next.position + self.marker.length(), end)?;
        if self.marker.score(history, next) >= CONFIRMED {
            return Ok(false);
        }
        require(next.position + self.marker.length() + self.max_slip, end)?;
        let (from, to) = (next.position - self.max_slip, next.position + self.max_slip);
        let found = self.marker.find(history, &[next.hypothesis], from, to, DISPLACED);
        Ok(found.iter().any(|(place, _)| place.position != next.position))
    }
}

fn require(position: i64, end: i64) -> Result<(), NeedsSymbols> {
    if position <= end { Ok(()) } else { Err(NeedsSymbols(position)) }
}
