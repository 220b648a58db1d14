//! The codes that make one codeword of a frame: LDPC and turbo.

use super::ldpc::tm::Ldpc;
use super::llr::NAT;
use super::turbo::Turbo;
use super::{ldpc, llr, turbo};
use crate::Symbols;
use crate::config::{Rate, TmCode, TmConfig};
use crate::datalink::fecf::has_fecf;
use crate::simd::Kernel;
use alloc::vec::Vec;

/// Octets as bits, one to an octet.
pub(crate) fn unpack(octets: &[u8]) -> Vec<u8> {
    let eight = |&octet: &u8| core::array::from_fn::<_, 8, _>(|place| octet >> (7 - place) & 1);
    octets.iter().map(eight).collect::<Vec<_>>().into_flattened()
}

/// The reverse, with zeros after the last bit.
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
    /// The link's, unless it has the Reed-Solomon and convolutional codes.
    pub fn of(config: &TmConfig) -> Option<Self> {
        Ldpc::of(config).map(Self::Ldpc).or(Turbo::of(config).map(Self::Turbo))
    }

    /// The codeword of a frame of the link's length.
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

/// The mean magnitude of a symbol's belief at the lowest Eb/N0 at which a link's code works. The decoders
/// take every signal to be that noisy, which costs a cleaner one nothing that it needs.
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
    /// For a link and its code. Every kernel gives the same frames.
    pub fn new(code: &Code, config: &TmConfig, kernel: Kernel) -> Self {
        let engine = match code {
            Code::Ldpc(code) => Engine::Ldpc(ldpc::tm::Decoder::new(code, kernel)),
            Code::Turbo(code) => Engine::Turbo(turbo::Decoder::new(*code, kernel).into()),
        };
        let (confidence, has_fecf, length) = (confidence(config), config.fecf(), config.codeword_bits());
        Self { engine, kernel, confidence, has_fecf, length }
    }

    /// The frame in the soft symbols of one codeword, which have any amplitude and are not randomized.
    pub fn decode(&mut self, symbols: &[i8]) -> Option<Vec<u8>> {
        if symbols.len() != self.length {
            return None;
        }
        let mut beliefs = Vec::new();
        self.kernel.run(
            #[inline(always)]
            || beliefs = llr::from_symbols(symbols, self.confidence),
        );
        self.attempt(&beliefs).or_else(|| {
            // An impulse of the wrong sign outvotes all its checks, so the second try does without the strongest.
            let is_impulse = |belief: &i16| belief.abs() > 3 * self.confidence;
            let tamed: Vec<i16> =
                beliefs.iter().map(|belief| if is_impulse(belief) { 0 } else { *belief }).collect();
            self.attempt(Some(&tamed).filter(|tamed| **tamed != beliefs)?)
        })
    }

    fn attempt(&mut self, beliefs: &[i16]) -> Option<Vec<u8>> {
        let bits = match &mut self.engine {
            Engine::Ldpc(decoder) => decoder.decode(beliefs),
            Engine::Turbo(decoder) => decoder.decode(beliefs, |bits| self.has_fecf && has_fecf(&pack(bits))),
        };
        bits.map(|bits| pack(&bits))
    }
}
