//! The file that keeps the security counts from one run to the next. `docs/security.md` describes its format.

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use spacelink_capture::files::key::looks_like_a_key;
use spacelink_capture::files::locked::LockedFile;
use spacelink_model::internal::security::octets_of;
use spacelink_model::security::Key;
use std::path::Path;

const FORMAT: &str = "spacelink-counts";
const VERSION: u32 = 1;

/// Which end of an association a command is.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Sender,
    Receiver,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Direction {
    Tc,
    Tm,
}

/// The count of one end of one association.
#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Entry {
    pub link: Direction,
    pub role: Role,
    pub spi: u16,
    /// A hash that tells the keys apart, and from which no key can be found.
    pub key_hash: String,
    /// The least count that a sender has not used, or that a receiver still accepts.
    pub next: u128,
}

impl Entry {
    pub fn new(link: Direction, role: Role, spi: u16, key: &Key) -> Self {
        let hash = Sha256::new().chain_update(FORMAT).chain_update(octets_of(key)).finalize();
        Self { link, role, spi, key_hash: hex::encode(&hash[..8]), next: 0 }
    }

    fn is_for(&self, other: &Self) -> bool {
        (self.link, self.role, self.spi) == (other.link, other.role, other.spi) && self.has_key_of(other)
    }

    pub fn has_key_of(&self, other: &Self) -> bool {
        self.key_hash.eq_ignore_ascii_case(&other.key_hash)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Content {
    format: String,
    version: u32,
    counts: Vec<Entry>,
}

/// An open count file. It is locked until this value is dropped.
pub(super) struct CountFile {
    file: LockedFile,
    content: Content,
}

impl CountFile {
    /// Opens or creates the file. A failed copy leaves an empty file, so one is taken as new only with `may_be_empty`.
    pub fn open(path: &Path, may_be_empty: bool) -> Result<Self> {
        ensure!(
            !looks_like_a_key(path),
            "--count-file takes the name of a file, and this one looks like a key"
        );
        let (file, text) = LockedFile::open(path).context("--count-file")?;
        ensure!(
            may_be_empty || text.as_ref().is_none_or(|text| !text.is_empty()),
            "{} is empty, so its counts may have been lost; to begin anew, give --security-count too",
            file.name
        );
        let text = text.unwrap_or_default();
        let content: Content = match text.is_empty() {
            true => Content { format: FORMAT.into(), version: VERSION, counts: Vec::new() },
            // The parser's own message could quote a key, if a key file was given here by mistake.
            false => serde_json::from_str(&text).map_err(|error| {
                let (name, line) = (&file.name, error.line());
                anyhow::anyhow!(
                    "{name} is not a count file, or is damaged in line {line}; it is left as it is"
                )
            })?,
        };
        ensure!(content.format == FORMAT, "{} is not a count file", file.name);
        ensure!(
            content.version == VERSION,
            "{} has version {}, but this release reads version {VERSION}",
            file.name,
            content.version
        );
        let is_sound = |entry: &Entry| {
            entry.next <= 1 << 96 && hex::decode(&entry.key_hash).is_ok_and(|hash| hash.len() == 8)
        };
        ensure!(
            content.counts.iter().all(is_sound),
            "{} has a count or a key-hash that is not possible",
            file.name
        );
        let mut opened = Self { file, content };
        if text.is_empty() {
            opened.store(&[])?;
        }
        Ok(opened)
    }

    pub fn name(&self) -> &str {
        &self.file.name
    }

    /// The stored count of an association. With `is_per_key`, it is the highest count of any sender with the same key.
    pub fn stored(&self, entry: &Entry, is_per_key: bool) -> Option<u128> {
        let counts = |own: &&Entry| {
            own.is_for(entry) || (is_per_key && own.role == Role::Sender && own.has_key_of(entry))
        };
        self.content.counts.iter().filter(counts).map(|own| own.next).max()
    }

    /// Stores these counts, and returns once they are on the disk.
    pub fn store(&mut self, entries: &[Entry]) -> Result<()> {
        self.content.counts.retain(|own| !entries.iter().any(|entry| own.is_for(entry)));
        self.content.counts.extend_from_slice(entries);
        self.file.replace(&(serde_json::to_string_pretty(&self.content)? + "\n"))
    }
}
