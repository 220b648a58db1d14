//! The items that the readers of hexadecimal text pass to their caller.

use anyhow::Result;

/// One item read from hex text.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    /// A line of plain hex.
    Line(&'a [u8]),
    /// The next octets of a hex dump. The line breaks of a dump are not frame boundaries.
    Row(&'a [u8]),
    /// The end of a packet in a dump.
    End,
}

/// A callback that takes a line number and the part read from that line.
pub type Take<'a> = &'a mut dyn FnMut(u64, Part) -> Result<()>;
