//! Telecommand: CCSDS 231.0-B coding and synchronization, and the ECSS-E-50-04 layers above.

pub use crate::coding::nonbinary::gf256;
pub use crate::datalink::tc::decoder::{Decoder, Reception};
pub use crate::datalink::tc::frame::{Discard, Frame, FrameType, frames};
pub use crate::datalink::{cop1 as cop, segment};
pub use crate::sync::cltu::layout::{Cltu, End, FILL, start_sequence, tail_sequence};
pub use crate::sync::cltu::receiver::Receiver;
pub use crate::sync::cltu::transmitter::encode;
pub use crate::sync::plop::Pass;
