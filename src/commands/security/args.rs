//! The flags that give keys and counts.

use crate::commands::numbers;
use anyhow::{Result, bail, ensure};
use spacelink_capture::files::key::read_key;
use spacelink_model::security::Key;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

/// The keys and the counts of one link.
#[derive(Clone, Default, clap::Args)]
#[command(next_help_heading = "Keys")]
pub struct KeyArgs {
    /// A key: 32 raw octets or 64 hex digits. Without an SPI, it serves every association that has no other
    #[arg(long, value_name = "[SPI=]FILE", action = clap::ArgAction::Append)]
    pub key_file: Vec<OsString>,
    /// A sender's first count, or the least count that a receiver accepts [default: 1; none for a GCM sender]
    #[arg(long, value_name = "N", value_parser = count)]
    pub security_count: Option<u128>,
    /// Keeps the counts from one run to the next
    #[arg(long, value_name = "FILE")]
    pub count_file: Option<PathBuf>,
}

/// Parses a security count. The longest has 96 bits.
pub fn count(text: &str) -> Result<u128> {
    numbers::whole(0..=(1 << 96) - 1)(text)
}

/// Splits a value of `--key-file` into its security parameter index (SPI), if it has one, and its file.
fn split(value: &OsStr) -> (Option<u128>, &Path) {
    let indexed = value.to_str().and_then(|text| text.split_once('='));
    let indexed = indexed.and_then(|(spi, file)| Some((Some(count(spi).ok()?), Path::new(file))));
    indexed.unwrap_or((None, Path::new(value)))
}

/// A key, and whether it was given with its association's index.
pub(super) type Given = Option<(Key, bool)>;

impl KeyArgs {
    /// Whether none of the flags was given.
    pub fn is_empty(&self) -> bool {
        self.key_file.is_empty() && self.security_count.is_none() && self.count_file.is_none()
    }

    /// Reads the key of each of these associations. The prefix of the link's flags is `tm-` or nothing.
    pub(super) fn read(&self, indices: &[u16], prefix: &str) -> Result<Vec<Given>> {
        let files: Vec<_> = self.key_file.iter().map(|value| split(value)).collect();
        for (place, (spi, _)) in files.iter().enumerate() {
            let whose = spi.map_or("without an SPI".into(), |spi| format!("for the SPI {spi}"));
            ensure!(files[..place].iter().all(|other| other.0 != *spi), "two key files are given {whose}");
            if spi.is_some_and(|spi| indices.iter().all(|&own| spi != own.into())) {
                let listed = indices.iter().map(u16::to_string).collect::<Vec<_>>().join(",");
                bail!("a key file is given {whose}, but the link has only --{prefix}spi {listed}");
            }
        }
        let keys =
            files.into_iter().map(|(spi, path)| Ok((spi, read_key(path)?))).collect::<Result<Vec<_>>>()?;
        let find =
            |wanted| keys.iter().find(|own| own.0 == wanted).map(|own| (own.1.clone(), wanted.is_some()));
        Ok(indices.iter().map(|&spi| find(Some(spi.into())).or_else(|| find(None))).collect())
    }
}
