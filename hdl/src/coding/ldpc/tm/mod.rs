//! The encoder of the downlink's LDPC codes (CCSDS 131.0-B-5 section 7).

mod block_counter;
mod circulant_demux;
mod delay_ring;
mod encoder;
mod plan;
mod ring;

pub(crate) use encoder::LdpcEncoder;

/// One beat-wide field for each block of the frame, with the first block in the lowest bits. Each bit of a beat appears
/// in the field of the block that it belongs to, and all other bits are zero.
type Spread = rust_hdl::prelude::Bits<128>;
