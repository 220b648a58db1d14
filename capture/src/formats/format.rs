//! The file formats, and the format that each file extension implies.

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
    /// A decoder's output: one JSON object a unit
    Jsonl,
}

use Format::*;

/// The formats of channel symbols.
pub const SYMBOLS: &[Format] = &[Hex, Bin, Bits, S8, F32, U8, S16, Cf32, Wav];
/// The formats of frames.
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
            name => Self::from_str(name, false).ok().filter(|format| !matches!(format, Hex | Jsonl)),
        }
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
