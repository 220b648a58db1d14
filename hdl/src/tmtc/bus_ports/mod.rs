//! The blocks through which software reads FDUs and writes packets, in place of the stream ports.

mod fdu_reader;
mod packet_fifo;

pub(super) use fdu_reader::FduReader;
pub(super) use packet_fifo::PacketFifo;
