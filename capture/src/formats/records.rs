//! Reads the formats that hold octets, and keeps the boundaries between their units.

use super::bits::{leading_bits, not_a_bit};
use super::format::Format;
use super::hex::lines::HexLines;
use super::hex::part::Part;
use super::input::Input;
use crate::containers::kiss::Kiss;
use crate::containers::pcap::Pcap;
use anyhow::{Result, ensure};
use std::fmt;

/// Where a unit is in the input. Each number is counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// A line of hex text.
    Line(u64),
    /// A packet of a capture, numbered as Wireshark numbers it.
    Packet(u64),
    /// A data frame of a KISS file.
    KissFrame(u64),
    /// An item of a list in Python.
    Item(u64),
}

impl Place {
    /// Whether the unit comes from a recorder, which may also have caught things other than frames.
    pub fn may_be_stray(self) -> bool {
        matches!(self, Self::Packet(_) | Self::KissFrame(_))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(number) => write!(f, "line {number}"),
            Self::Packet(number) => write!(f, "packet {number} of the capture"),
            Self::KissFrame(number) => write!(f, "KISS frame {number}"),
            Self::Item(number) => write!(f, "item {number}"),
        }
    }
}

/// The next part of the input.
#[derive(Clone, Copy)]
pub enum Record<'a> {
    /// Octets that the format sets apart from the others: a line, a datagram or a KISS frame.
    Unit(Place, &'a [u8]),
    /// The next octets of a format without boundaries.
    Stream(&'a [u8]),
    /// The end of one packet in a hex dump, whose rows have come as a stream.
    End,
    /// The tick of a live source, at which the results so far are written out.
    Pause,
}

fn hex_record(number: u64, part: Part<'_>) -> Record<'_> {
    match part {
        Part::Line(octets) => Record::Unit(Place::Line(number), octets),
        Part::Row(octets) => Record::Stream(octets),
        Part::End => Record::End,
    }
}

/// Calls `take` with the whole input. If the input has an error, everything before the error is passed on first.
pub fn for_each_record(mut input: Input, mut take: impl FnMut(Record) -> Result<()>) -> Result<()> {
    let (format, mut lines) = (input.format, HexLines::new(input.is_recording));
    let (mut pcap, mut kiss, mut bits, mut offset) = (Pcap::new(input.flow), Kiss::default(), Vec::new(), 0);
    let result = input.for_each_chunk(|bytes| {
        offset += bytes.len() as u64;
        match format {
            Format::Hex => lines.push(bytes, &mut |number, part| take(hex_record(number, part)))?,
            Format::Pcap => {
                pcap.push(bytes, &mut |number, unit| take(Record::Unit(Place::Packet(number), unit)))?
            }
            Format::Kiss => {
                kiss.push(bytes, &mut |number, unit| take(Record::Unit(Place::KissFrame(number), unit)))?
            }
            _ if bytes.is_empty() => {}
            Format::Bits => {
                let (good, bad) = bytes.split_at(leading_bits(bytes));
                bits.extend(good);
                let pack = |eight: &[u8]| eight.iter().fold(0, |octet, bit| (octet << 1) | bit);
                take(Record::Stream(&bits.chunks_exact(8).map(pack).collect::<Vec<_>>()))?;
                bits.drain(..bits.len() / 8 * 8);
                bad.first().map_or(Ok(()), |&byte| not_a_bit(offset - bad.len() as u64, byte))?;
            }
            _ => take(Record::Stream(bytes))?,
        }
        if bytes.is_empty() { take(Record::Pause) } else { Ok(()) }
    });
    match format {
        Format::Hex => lines.finish(result, &mut |number, part| take(hex_record(number, part)))?,
        Format::Pcap => {
            pcap.finish(result, &mut |number, unit| take(Record::Unit(Place::Packet(number), unit)))?
        }
        _ => result.and_then(|()| kiss.finish())?,
    }
    ensure!(bits.is_empty(), "the last frame is truncated: the input ends {} bits into an octet", bits.len());
    Ok(())
}
