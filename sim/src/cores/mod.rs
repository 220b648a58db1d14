//! The cases, the expected results and the proofs of each core.

pub(crate) mod bch_decoder;
pub(crate) mod bch_encoder;
pub(crate) mod btg_randomizer;
pub(crate) mod ciphers;
pub(crate) mod cltu_search;
pub(crate) mod codeword_encoders;
pub(crate) mod common;
pub(crate) mod conv_encoder;
pub(crate) mod ldpc_decoder;
pub(crate) mod ldpc_encoder;
pub(crate) mod plop;
pub(crate) mod rs_decoder;
pub(crate) mod rs_encoder;
pub(crate) mod tc_decoder;
pub(crate) mod tc_receiver;
pub(crate) mod tc_transmitter;
pub(crate) mod tm_framer;
pub(crate) mod tm_randomizer;
pub mod tm_receiver;
pub(crate) mod tm_transmitter;
pub mod tmtc;
pub(crate) mod viterbi_decoder;

use crate::Error;
use crate::harness::unit::Core;

/// Every core, in the order in which the commands list them.
static CORES: &[Core] = &[
    btg_randomizer::CORE,
    bch_encoder::CORE,
    bch_decoder::CORE,
    cltu_search::CORE,
    ldpc_encoder::CORE,
    ldpc_decoder::CORE,
    tc_transmitter::CORE,
    tc_receiver::CORE,
    tc_decoder::CORE,
    rs_encoder::CORE,
    tm_randomizer::CORE,
    conv_encoder::CORE,
    codeword_encoders::LDPC,
    codeword_encoders::TURBO,
    tm_transmitter::CORE,
    tm_framer::CORE,
    tmtc::CORE,
    plop::CORE,
    viterbi_decoder::CORE,
    rs_decoder::CORE,
    tm_receiver::CORE,
    ciphers::CMAC,
    ciphers::GCM,
];

impl Core {
    /// Every core.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        CORES.iter()
    }

    /// The core of this name.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        Self::all().find(|core| core.name == name).ok_or_else(|| Error::UnknownCore(name.into()))
    }
}

impl Error {
    /// The names of all the cores, for the message of [`Error::UnknownCore`].
    pub(crate) fn core_names() -> String {
        Core::all().map(Core::name).collect::<Vec<_>>().join(", ")
    }
}
