//! Hexadecimal text: plain lines, dumps with offsets, and frames that are wrapped over several lines.

mod dump;
mod dump_row;
pub(crate) mod lines;
pub(crate) mod part;
mod stamps;
pub(crate) mod wrapped;
