//! Space packets in TM frames (CCSDS 132.0-B-3) and AOS frames (732.0-B-4), in both directions.

mod builder;
mod framer;
mod layout;
mod reader;

pub use builder::{Builder, FILL_TAPS, Filled};
pub use framer::{Framer, closing_packets};
pub use layout::{AOS_IDLE_VCID, Header, IDLE_FRAME, Layout, NO_PACKET_STARTS};
pub use reader::{Extracted, PacketReader, Unreadable};
