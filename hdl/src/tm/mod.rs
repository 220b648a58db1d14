//! The downlink's cores.

mod conv_encoder;
mod field;
mod framer;
mod marker_packer;
mod marker_shifter;
mod puncturer;
mod randomizer;
mod rs_encoder;
mod rs_octet;
mod rs_serial;
mod transmitter;

pub use conv_encoder::conv_encoder;
pub use randomizer::tm_randomizer;
pub use rs_encoder::rs_encoder;
pub use transmitter::tm_transmitter;
