//! The blocks that act on the contents of packets.

pub(crate) mod pulse;
