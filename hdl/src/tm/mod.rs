//! The downlink's cores.

mod conv_encoder;
mod frame_length;
mod marker_packer;
mod marker_shifter;
mod puncturer;
mod randomizer;
mod rs;
mod rs_encoder;
mod transmitter;

pub use conv_encoder::conv_encoder;
pub use randomizer::tm_randomizer;
pub use rs_encoder::rs_encoder;
pub use transmitter::tm_transmitter;
