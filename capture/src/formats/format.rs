//! The file formats, and the format that each file extension implies.

use super::samples::{Encoding, Sample};
use clap::ValueEnum;
use std::fmt;
use std::path::Path;

/// A file format for frames or symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// One frame, CLTU or CADU a line
    Hex,
    /// Packed octets, the first bit in the MSB
    Bin,
    /// One byte, 0 or 1, a symbol
    Bits,
    /// One signed byte a symbol, positive for 1, nominally ±32
    S8,
    /// One unsigned byte a symbol, above 128 for 1, nominally 128 ± 32
    U8,
    /// One little-endian 16-bit integer a symbol, positive for 1
    S16,
    /// One little-endian float a symbol, positive for 1, nominally ±1.0
    F32,
    /// Pairs of little-endian floats: I and Q
    Cf32,
    /// PCM or float WAV, one sample a symbol; two channels are I and Q
    Wav,
    /// Pairs of little-endian 16-bit integers: I and Q
    Cs16,
    /// Pairs of signed bytes: I and Q
    Cs8,
    /// Pairs of unsigned bytes, with zero at 128: I and Q
    Cu8,
    /// A SigMF recording, one sample a symbol
    Sigmf,
    /// A pcap or pcapng capture, one unit a UDP datagram
    Pcap,
    /// KISS, one unit a frame
    Kiss,
    /// A decoder's output: one JSON object a unit
    Jsonl,
}

use Format::*;

/// The formats in which an encoder writes channel symbols.
pub const SYMBOLS: &[Format] = &[Hex, Bin, Bits, S8, F32, U8, S16, Cf32, Wav];
/// The formats in which a decoder reads channel symbols.
pub const RECORDED_SYMBOLS: &[Format] =
    &[Hex, Bin, Bits, S8, F32, U8, S16, Cf32, Wav, Cs16, Cs8, Cu8, Sigmf, Pcap, Kiss];
/// The formats in which `tm packets` reads frames.
pub const RECORDED_FRAMES: &[Format] = &[Hex, Bin, Bits, Pcap, Kiss];
/// The formats of frames and packets that are to be sent.
pub const FRAMES: &[Format] = &[Hex, Bin, Bits];
/// The formats of a decoder's output.
pub const DECODED: &[Format] = &[Hex, Bin, Bits, Jsonl];

impl Format {
    /// The binary format that a file's extension stands for.
    pub(super) fn of_extension(path: &Path) -> Option<Self> {
        match &*path.extension()?.to_str()?.to_ascii_lowercase() {
            "dat" | "cadu" | "cltu" | "frames" => Some(Bin),
            "i8" | "soft" => Some(S8),
            "i16" => Some(S16),
            "fc32" | "cfile" => Some(Cf32),
            "ci16" | "sc16" => Some(Cs16),
            "ci8" | "sc8" => Some(Cs8),
            "sigmf-meta" | "sigmf-data" => Some(Sigmf),
            "pcapng" | "cap" => Some(Pcap),
            "kss" => Some(Kiss),
            name => Self::from_str(name, false).ok().filter(|format| !matches!(format, Hex | Jsonl)),
        }
    }

    /// How the samples are stored, if the format's name alone says so and they are read as real numbers.
    pub(super) fn encoding(self) -> Option<Encoding> {
        let sample = match self {
            S16 | Cs16 => Sample::S16,
            F32 | Cf32 => Sample::F32,
            Cs8 => Sample::S8,
            Cu8 => Sample::U8,
            _ => return None,
        };
        Some(Encoding { sample, is_complex: !matches!(self, S16 | F32), is_big_endian: false })
    }

    /// The names of `formats`, separated by commas, for use in a message.
    pub fn list(formats: &[Self]) -> String {
        formats.iter().map(Self::to_string).collect::<Vec<_>>().join(", ")
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}
