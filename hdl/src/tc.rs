//! The uplink's cores.

pub use crate::coding::bch::decoder::bch_decoder;
pub use crate::coding::bch::encoder::bch_encoder;
pub use crate::coding::ldpc::tc::decoder::ldpc_decoder;
pub use crate::coding::ldpc::tc::encoder::ldpc_encoder;
pub use crate::coding::randomizer::tc::btg_randomizer;
pub use crate::datalink::tc::decoder::tc_decoder;
pub use crate::sync::cltu::receiver::{clocks_per_symbol, tc_receiver};
pub use crate::sync::cltu::start_search::cltu_search;
pub use crate::sync::cltu::transmitter::tc_transmitter;
pub use crate::sync::plop::plop;
