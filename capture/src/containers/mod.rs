//! The files that wrap frames or samples: packet captures, KISS and SigMF.

pub mod flows;
pub(crate) mod kiss;
pub(crate) mod pcap;
pub(crate) mod sigmf;
pub(crate) mod signature;
mod udp;

/// The most octets in one record of a container: a pcap packet, a pcapng block or a KISS frame.
const LONGEST_RECORD: usize = 1 << 20;

/// A callback that takes a unit's number in its file, counted from 1, and the unit.
type Take<'a> = &'a mut dyn FnMut(u64, &[u8]) -> anyhow::Result<()>;
