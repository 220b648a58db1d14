//! Recognizes kinds of file by their first bytes.

use super::kiss;
use crate::formats::format::Format;
use crate::formats::wav;

/// A kind of file that is neither hex text nor bare data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A format that some commands read.
    Readable(Format),
    Gzip,
    /// A kind that no command reads: its name, and what the user can do.
    Foreign(&'static str, &'static str),
}

const UNPACK: &str = "unpack it first";
const EXPORT: &str = "export its data as plain octets or samples first";
const PCAP: Kind = Kind::Readable(Format::Pcap);

/// The bytes with which each kind of file begins. None of them is valid hex text.
const SIGNATURES: &[(&[u8], Kind)] = &[
    (b"\xD4\xC3\xB2\xA1", PCAP),
    (b"\xA1\xB2\xC3\xD4", PCAP),
    (b"\x4D\x3C\xB2\xA1", PCAP),
    (b"\xA1\xB2\x3C\x4D", PCAP),
    (b"\x34\xCD\xB2\xA1", PCAP),
    (b"PK\x03\x04", Kind::Foreign("a zip archive", UNPACK)),
    (b"7z\xBC\xAF\x27\x1C", Kind::Foreign("a 7z archive", UNPACK)),
    (b"Rar!\x1A\x07", Kind::Foreign("a RAR archive", UNPACK)),
    (b"\xFD7zXZ\0", Kind::Foreign("compressed with xz", UNPACK)),
    (b"\x28\xB5\x2F\xFD", Kind::Foreign("compressed with zstd", UNPACK)),
    (b"\x04\x22\x4D\x18", Kind::Foreign("compressed with lz4", UNPACK)),
    (b"\x93NUMPY", Kind::Foreign("a NumPy array", "write it with the array's method tofile")),
    (b"\x89HDF\r\n", Kind::Foreign("an HDF5 file", EXPORT)),
    (b"MATLAB ", Kind::Foreign("a MATLAB file", EXPORT)),
    (b"SQLite format", Kind::Foreign("an SQLite database", EXPORT)),
    (b"fLaC", Kind::Foreign("FLAC audio", "convert it to WAV first")),
    (b"OggS", Kind::Foreign("Ogg audio", "convert it to WAV first")),
    (b"\x89PNG", Kind::Foreign("a PNG image", "check the file's name")),
    (b"%PDF-", Kind::Foreign("a PDF document", "check the file's name")),
];

/// The type of the block with which a pcapng file begins. It reads the same in both byte orders.
pub const SECTION_HEADER: &[u8] = b"\x0A\x0D\x0D\x0A";

/// Whether the bytes begin with a whole gzip header. Its flags and system are checked too, because a frame could begin
/// with the first three bytes.
fn is_gzip(opening: &[u8]) -> bool {
    matches!(opening, [0x1F, 0x8B, 8, 0..32, _, _, _, _, 0 | 2 | 4, 0..=19 | 255, ..])
}

/// Whether more bytes could show that a file with this opening is compressed with gzip.
pub fn may_become_gzip(opening: &[u8]) -> bool {
    opening.len() < 10 && opening.iter().zip(b"\x1F\x8B\x08").all(|(a, b)| a == b)
}

/// Whether more bytes are needed to tell the kind of a file with this opening. For hex text, the answer is `false` as
/// soon as the text has a digit.
pub fn needs_more(opening: &[u8]) -> bool {
    let begins = |magic: &[u8]| opening.iter().zip(magic).all(|(a, b)| a == b);
    may_become_gzip(opening)
        || wav::is_wav(opening).is_none()
        || kiss::is_kiss(opening, false).is_none()
        || (opening.len() < 12 && begins(SECTION_HEADER))
        || SIGNATURES.iter().any(|(magic, _)| opening.len() < magic.len() && begins(magic))
}

/// The kind of a file that begins with these bytes. `is_whole` says that the file has no others.
pub fn kind(opening: &[u8], is_whole: bool) -> Option<Kind> {
    let has = |at: usize, magic: &[u8]| opening.get(at..).is_some_and(|rest| rest.starts_with(magic));
    let is_json = opening.trim_ascii_start().starts_with(b"{") || has(0, b"\xEF\xBB\xBF{");
    let others = [
        (is_gzip(opening), Kind::Gzip),
        (has(0, SECTION_HEADER) && (has(8, b"\x4D\x3C\x2B\x1A") || has(8, b"\x1A\x2B\x3C\x4D")), PCAP),
        (wav::is_wav(opening) == Some(true), Kind::Readable(Format::Wav)),
        (kiss::is_kiss(opening, is_whole) == Some(true), Kind::Readable(Format::Kiss)),
        (is_json && memchr::memmem::find(opening, b"core:datatype").is_some(), Kind::Readable(Format::Sigmf)),
        (has(0, b"BZh") && has(4, b"1AY&SY"), Kind::Foreign("compressed with bzip2", UNPACK)),
        (has(257, b"ustar"), Kind::Foreign("a tar archive", UNPACK)),
        (is_json && has(1, b"\""), Kind::Foreign("JSON text", "give only its hex data, one unit a line")),
    ];
    let signed = SIGNATURES.iter().map(|&(magic, kind)| (has(0, magic), kind));
    signed.chain(others).find(|(matches, _)| *matches).map(|(_, kind)| kind)
}

impl Kind {
    /// Completes the words "the file is".
    pub fn describe(self) -> String {
        match self {
            Self::Readable(Format::Pcap) => "a pcap capture".into(),
            Self::Readable(Format::Sigmf) => "part of a SigMF recording".into(),
            Self::Readable(Format::Wav) => "a file with a WAV header".into(),
            Self::Readable(format) => format!("a {} file", format.to_string().to_uppercase()),
            Self::Gzip => "compressed with gzip".into(),
            Self::Foreign(name, _) => name.into(),
        }
    }

    /// What the user of a command that cannot read this kind can do.
    pub fn remedy(self) -> &'static str {
        match self {
            Self::Readable(_) => "this command does not read that format",
            Self::Gzip => UNPACK,
            Self::Foreign(_, remedy) => remedy,
        }
    }
}
