//! Telemetry: ESA PSS-04-103 channel coding, with the later options and codes of CCSDS 131.0-B.

pub use crate::datalink::tm::{Extracted, Framer, PacketReader, Unreadable};
pub use crate::sync::cadu::ASM;
pub use crate::sync::cadu::transmitter::Transmitter;
pub use crate::sync::soft_receiver::frame::{Frame, Status};
pub use crate::sync::soft_receiver::receiver::Receiver;
