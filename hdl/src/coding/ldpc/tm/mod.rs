//! The encoder of the downlink's LDPC codes (CCSDS 131.0-B-5 section 7).

mod block_counter;
mod circulant_demux;
mod delay_ring;
mod encoder;
mod plan;
mod ring;

pub(crate) use encoder::LdpcEncoder;

/// A beat in each of the places that stand for the frame's blocks, the first lowest. The others hold zeros.
type Spread = rust_hdl::prelude::Bits<128>;
