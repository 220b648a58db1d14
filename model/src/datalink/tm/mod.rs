//! Packets in TM frames (CCSDS 132.0-B-3), AOS frames (732.0-B) and USLP frames (732.1-B-3). All three can be read, and
//! the first two can be made.

mod assembler;
mod builder;
mod framer;
mod header;
pub mod header_check;
mod layout;
mod outcome;
mod reader;

pub use assembler::{Check, Evidence, Likeness, likeness};
pub use builder::{Builder, FILL_TAPS, Filled};
pub use framer::{Framer, closing_packets};
pub use header::{Address, Bounds, Content, FrameFormat, Header, uslp_length};
pub use layout::{AOS_IDLE_VCID, IDLE_FRAME, Layout, NO_PACKET_STARTS};
pub use outcome::{Extracted, Unreadable};
pub use reader::{Examined, FrameReader, PacketReader};
