//! Reads text in UTF-8 or UTF-16, with or without a byte-order mark.

use crate::messages::printable;
use anyhow::{Context, Result, ensure};
use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::io::Read;
use std::path::Path;

/// The size limit of a profile, vector file or Verilog file, in bytes.
pub(super) const LARGEST_FILE: u64 = 64 << 20;

/// Converts a UTF-16 stream to UTF-8, and removes a byte-order mark. Any other bytes pass unchanged.
#[derive(Default)]
pub struct Transcoder {
    /// The first bytes, until there are enough to tell the encoding.
    opening: Vec<u8>,
    known: bool,
    utf16: Option<Decoder>,
    text: String,
}

impl Transcoder {
    /// Takes the next bytes, and returns the text that they complete. `last` marks the end of the stream.
    pub fn push<'a>(&'a mut self, mut bytes: &'a [u8], last: bool) -> &'a [u8] {
        if !self.known {
            self.opening.extend(bytes);
            let (encoding, mark) = match (Encoding::for_bom(&self.opening), &self.opening[..]) {
                (Some(found), _) => found,
                (None, [] | [_] | [0xEF, 0xBB]) if !last => return &[],
                (None, [b'\t'..=b'~', 0, ..]) => (UTF_16LE, 0),
                (None, [0, b'\t'..=b'~', ..]) => (UTF_16BE, 0),
                _ => (UTF_8, 0),
            };
            self.known = true;
            self.utf16 = (encoding != UTF_8).then(|| encoding.new_decoder_without_bom_handling());
            bytes = &self.opening[mark..];
        }
        let Some(decoder) = &mut self.utf16 else { return bytes };
        self.text.clear();
        self.text.reserve(2 * bytes.len() + 16);
        let _all_fits = decoder.decode_to_string(bytes, &mut self.text, last);
        self.text.as_bytes()
    }
}

/// Reads a whole text file. Bytes that are not valid UTF-8, such as those of a legacy code page, are replaced. They
/// can only be in comments.
pub fn read_text(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    let name = printable(path.display());
    let file = std::fs::File::open(path).inspect(|file| super::sources::note(file, &name));
    let read = file.and_then(|file| file.take(LARGEST_FILE + 1).read_to_end(&mut bytes));
    let size = read.with_context(|| format!("cannot read {name}"))?;
    ensure!(size as u64 <= LARGEST_FILE, "{name} is larger than {} MiB", LARGEST_FILE >> 20);
    Ok(decode(&bytes))
}

/// Returns the text in the bytes of a whole file, with a line feed at the end of each line.
pub(super) fn decode(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(Transcoder::default().push(bytes, true)).into_owned();
    text.trim_end_matches('\x1A').replace("\r\n", "\n").replace('\r', "\n")
}
