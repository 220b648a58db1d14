//! The downlink's LDPC and turbo codes, which encode each frame as one codeword.

use super::ldpc::tm::Ldpc;
use super::llr::NAT;
use super::turbo::Turbo;
use super::{ldpc, llr, turbo};
use crate::Symbols;
use crate::config::{Rate, TmCode, TmConfig};
use crate::datalink::fecf::has_fecf;
use crate::simd::Kernel;
use alloc::vec::Vec;

/// Unpacks octets into one bit per `u8`, most significant bit first.
pub(crate) fn unpack(octets: &[u8]) -> Vec<u8> {
    let eight = |&octet: &u8| core::array::from_fn::<_, 8, _>(|place| octet >> (7 - place) & 1);
    octets.iter().map(eight).collect::<Vec<_>>().into_flattened()
}

/// Packs one bit per `u8` into octets, most significant bit first. The last octet is padded with zeros.
pub(crate) fn pack(bits: &[u8]) -> Vec<u8> {
    let (whole, rest) = bits.as_chunks();
    let last = core::array::from_fn(|place| *rest.get(place).unwrap_or(&0));
    whole.iter().chain((!rest.is_empty()).then_some(&last)).copied().map(crate::soft::octet).collect()
}

/// A link's LDPC or turbo code.
#[derive(Clone, Debug)]
pub enum Code {
    /// C2 or AR4JA.
    Ldpc(Ldpc),
    /// Turbo.
    Turbo(Turbo),
}

impl Code {
    /// The link's LDPC or turbo code, or `None` if the link uses the Reed-Solomon and convolutional codes.
    pub fn of(config: &TmConfig) -> Option<Self> {
        Ldpc::of(config).map(Self::Ldpc).or(Turbo::of(config).map(Self::Turbo))
    }

    /// Encodes one frame, which must have the link's frame length.
    pub fn encode(&self, frame: &[u8]) -> Symbols {
        let bits = match self {
            Self::Ldpc(code) => code.encode(&unpack(frame)),
            Self::Turbo(code) => code.encode(&unpack(frame)),
        };
        let mut codeword = Symbols::from_vec(pack(&bits));
        codeword.truncate(bits.len());
        codeword
    }
}

/// The mean magnitude of a symbol's log-likelihood ratio (LLR), in units of 1/32, at the lowest Eb/N0 at which
/// the link's code works. The decoders scale every signal as if it were that noisy. A cleaner signal has enough
/// margin to decode in spite of the mismatch.
pub fn confidence(config: &TmConfig) -> i16 {
    let hundredths = match (config.code(), config.rate()) {
        (TmCode::C2, _) => 807,
        (_, Rate::Rate4_5) => 608,
        (_, Rate::Rate2_3) => 432,
        (_, Rate::Rate1_2) => 287,
        (_, Rate::Rate1_3) => 183,
        (_, Rate::Rate1_4) => 144,
        (_, Rate::Rate1_6) => 106,
    };
    hundredths * NAT / 100
}

#[derive(Clone, Debug)]
enum Engine {
    Ldpc(ldpc::tm::Decoder),
    Turbo(alloc::boxed::Box<turbo::Decoder>),
}

/// Decodes single codewords.
#[derive(Clone, Debug)]
pub struct Decoder {
    engine: Engine,
    kernel: Kernel,
    confidence: i16,
    has_fecf: bool,
    length: usize,
}

impl Decoder {
    /// Creates a decoder for a link and its code. Every SIMD kernel gives the same frames.
    pub fn new(code: &Code, config: &TmConfig, kernel: Kernel) -> Self {
        let engine = match code {
            Code::Ldpc(code) => Engine::Ldpc(ldpc::tm::Decoder::new(code, kernel)),
            Code::Turbo(code) => Engine::Turbo(turbo::Decoder::new(*code, kernel).into()),
        };
        let (confidence, has_fecf, length) = (confidence(config), config.fecf(), config.codeword_bits());
        Self { engine, kernel, confidence, has_fecf, length }
    }

    /// Decodes the soft symbols of one codeword, and returns the frame, or `None` on failure. The symbols may
    /// have any amplitude, and must already be derandomized.
    pub fn decode(&mut self, symbols: &[i8]) -> Option<Vec<u8>> {
        if symbols.len() != self.length {
            return None;
        }
        let mut llrs = Vec::new();
        self.kernel.run(
            #[inline(always)]
            || llrs = llr::from_symbols(symbols, self.confidence),
        );
        self.attempt(&llrs).or_else(|| {
            // A noise impulse of the wrong sign outweighs all the parity checks on its bit. So the second attempt
            // erases every LLR of more than three times the mean magnitude.
            let is_impulse = |value: &i16| value.abs() > 3 * self.confidence;
            let blanked: Vec<i16> =
                llrs.iter().map(|value| if is_impulse(value) { 0 } else { *value }).collect();
            self.attempt(Some(&blanked).filter(|blanked| **blanked != llrs)?)
        })
    }

    fn attempt(&mut self, llrs: &[i16]) -> Option<Vec<u8>> {
        let bits = match &mut self.engine {
            Engine::Ldpc(decoder) => decoder.decode(llrs),
            Engine::Turbo(decoder) => decoder.decode(llrs, |bits| self.has_fecf && has_fecf(&pack(bits))),
        };
        bits.map(|bits| pack(&bits))
    }
}
