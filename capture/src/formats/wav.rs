//! Reads and writes WAV files. Reading never seeks, and does not rely on the length in the header. A recorder that
//! writes to a pipe, or is stopped, cannot fill in that length.

use super::samples::Sample;
use anyhow::{Context, Result, bail, ensure};
use std::io::Read;
use std::ops::Range;

/// The most bytes before the samples.
const LONGEST_HEADER: u64 = 64 << 20;
/// A program that does not know the length writes either 0 or a value in this range.
const UNKNOWN_LENGTHS: Range<u64> = 0x7FFF_0000..1 << 32;
/// The bytes that follow the format tag in the GUID of a standard subformat.
const SUBFORMAT: [u8; 14] = [0, 0, 0, 0, 0x10, 0, 0x80, 0, 0, 0xAA, 0, 0x38, 0x9B, 0x71];

pub struct Wav {
    pub sample: Sample,
    pub is_complex: bool,
    /// The length of the sample data in bytes, if the header gives one.
    length: Option<u64>,
    /// The byte range of the chunks that follow the samples, counted from the first sample.
    trailer: Range<u64>,
    position: u64,
}

/// Whether a file that starts with `opening` is a WAV file, or `None` if more bytes are needed to tell.
pub fn is_wav(opening: &[u8]) -> Option<bool> {
    let start = &opening[..opening.len().min(4)];
    if ![b"RIFF", b"RIFX", b"RF64", b"BW64"].iter().any(|name| name.starts_with(start)) {
        return Some(false);
    }
    opening.get(8..12).map(|form| form == b"WAVE")
}

fn number(bytes: &[u8]) -> u64 {
    bytes.iter().rfold(0, |value, &byte| (value << 8) | u64::from(byte))
}

/// Reads a `fmt ` chunk: how a sample is stored, and whether there are two channels.
fn layout(chunk: &[u8]) -> Result<(Sample, bool)> {
    ensure!(chunk.len() >= 16, "the WAV format chunk has {} bytes, and needs 16", chunk.len());
    let [mut tag, channels, stride, bits] = [0, 2, 12, 14].map(|at| number(&chunk[at..at + 2]));
    if tag == 0xFFFE {
        ensure!(chunk.get(26..40) == Some(&SUBFORMAT), "the WAV subformat is neither PCM nor float");
        tag = number(&chunk[24..26]);
    }
    let name = match tag {
        1 => "PCM",
        3 => "float",
        2 | 0x11 => "ADPCM",
        6 => "A-law",
        7 => "mu-law",
        0x31 => "GSM",
        0x50 | 0x55 => "MPEG audio",
        _ => &format!("format {tag:#06x}"),
    };
    let allowed = "allowed: PCM of 8, 16, 24 or 32 bits, and float of 32 or 64";
    ensure!(matches!(tag, 1 | 3), "the WAV samples are {name}; {allowed}");
    ensure!(matches!(channels, 1 | 2), "the WAV file has {channels} channels; allowed: 1, or 2 for I and Q");
    let size = bits.div_ceil(8);
    let sample = match (tag, size) {
        (1, 1) => Sample::U8,
        (1, 2) => Sample::S16,
        (1, 3) => Sample::S24,
        (1, 4) => Sample::S32,
        (3, 4) => Sample::F32,
        (3, 8) => Sample::F64,
        _ => bail!("the WAV samples are {bits}-bit {name}; {allowed}"),
    };
    ensure!(
        stride == channels * size,
        "the WAV header gives a block size of {stride} bytes, but {channels} x {bits} bits take {}",
        channels * size
    );
    Ok((sample, channels == 2))
}

impl Wav {
    /// Reads the header, up to the first sample.
    pub fn open(mut source: impl Read) -> Result<Self> {
        let mut next = |count: u64| {
            let mut bytes = Vec::new();
            let read = source.by_ref().take(count).read_to_end(&mut bytes)?;
            ensure!(read as u64 == count, "the WAV file is truncated: it ends before its first sample");
            Ok(bytes)
        };
        let riff = next(12)?;
        ensure!(
            is_wav(&riff) == Some(true),
            "there is no WAV header; for bare samples use --from u8, s16, f32 or cf32"
        );
        ensure!(!riff.starts_with(b"RIFX"), "big-endian WAV (RIFX) is not read; save it as ordinary WAV");
        let (mut total, mut long_length, mut found, mut start) = (number(&riff[4..8]), None, None, 12);
        let length = loop {
            let head = next(8)?;
            let (name, size) = (&head[..4], number(&head[4..]));
            start += 8;
            if name == b"data" {
                break long_length.unwrap_or(size);
            }
            start += size.next_multiple_of(2);
            ensure!(
                start <= LONGEST_HEADER,
                "the WAV file has no samples in its first {} MiB",
                LONGEST_HEADER >> 20
            );
            let body = next(size.next_multiple_of(2))?;
            match name {
                b"fmt " => found = Some(layout(&body)?),
                b"ds64" if size >= 16 => {
                    (total, long_length) = (number(&body[..8]), Some(number(&body[8..16])))
                }
                _ => {}
            }
        };
        let (sample, is_complex) = found.context("the WAV file has no format chunk before its samples")?;
        let end = if length == 0 || total == 0xFFFF_FFFF { 0 } else { total.saturating_sub(start - 8) };
        Ok(Self {
            sample,
            is_complex,
            length: (length > 0 && !UNKNOWN_LENGTHS.contains(&length)).then_some(length),
            trailer: length..end.max(length),
            position: 0,
        })
    }

    /// Takes the next bytes of the file, and returns the sample data in them: the parts before and after the trailing
    /// chunks.
    pub fn samples<'a>(&mut self, bytes: &'a [u8]) -> [&'a [u8]; 2] {
        let [from, to] = [self.trailer.start, self.trailer.end]
            .map(|place| place.saturating_sub(self.position).min(bytes.len() as u64) as usize);
        self.position += bytes.len() as u64;
        [&bytes[..from], &bytes[to..]]
    }

    /// A warning text if the file's length differs from the length in its header. Call this at the end of the file.
    pub fn discrepancy(&self) -> Option<String> {
        let (length, surplus) = (self.length?, self.position.saturating_sub(self.trailer.end));
        if self.position < length {
            return Some(format!(
                "is truncated: it has {} of the {length} bytes of samples in its header",
                self.position
            ));
        }
        (surplus > 1).then(|| {
            format!("goes on for {surplus} bytes after the end in its header; they were read as samples")
        })
    }
}

/// The header of a 16-bit PCM file with `length` bytes of samples. `None` means that the length is unknown.
pub fn header(is_complex: bool, length: Option<u64>) -> Vec<u8> {
    /// The header needs a sample rate, and the link options do not give one.
    const RATE: u32 = 48_000;
    let channels = 1 + u32::from(is_complex);
    let size = |more| length.and_then(|length| u32::try_from(length + more).ok()).unwrap_or(u32::MAX);
    let format = [16, 1 | (channels << 16), RATE, RATE * 2 * channels, (2 * channels) | (16 << 16)];
    let format = format.map(u32::to_le_bytes).concat();
    [&b"RIFF"[..], &size(36).to_le_bytes(), b"WAVEfmt ", &format, b"data", &size(0).to_le_bytes()].concat()
}
