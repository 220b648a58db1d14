//! What the readers of hexadecimal text give to their caller.

use anyhow::Result;

/// What hex text holds.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    /// A line of plain hex.
    Line(&'a [u8]),
    /// More of a dump, whose lines mean nothing.
    Row(&'a [u8]),
    /// The end of a packet in a dump.
    End,
}

/// Takes a part and the number of its line.
pub type Take<'a> = &'a mut dyn FnMut(u64, Part) -> Result<()>;
