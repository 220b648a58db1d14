//! The managed parameters that can be set for each virtual channel (ECSS-E-50-04 E.3).

use super::value::{Indices, Maps, Range, Switch, Syntax};
use super::{ConfigError, Security, TcConfig};
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

/// The keys that can be set for one virtual channel, in the order in which they are applied.
const KEYS: [&str; 8] =
    ["window", "positive-window", "max-frame-length", "segments", "pac", "maps", "security", "spi"];

/// An option of one virtual channel. Each overrides the uplink's option of the same name, and is described there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChannelOption {
    /// [`TcConfig::window`].
    Window(usize),
    /// [`TcConfig::positive_window`].
    PositiveWindow(usize),
    /// [`TcConfig::max_frame_length`].
    MaxFrameLength(usize),
    /// [`TcConfig::segments`].
    Segments(bool),
    /// [`TcConfig::pac`].
    Pac(bool),
    /// [`TcConfig::maps`].
    Maps(Vec<u8>),
    /// [`TcConfig::security`].
    Security(Security),
    /// [`TcConfig::spi`].
    Spi(Vec<u16>),
}

impl ChannelOption {
    pub(super) fn pair(&self) -> (&'static str, String) {
        match self {
            Self::Window(width) => ("window", width.to_string()),
            Self::PositiveWindow(width) => ("positive-window", width.to_string()),
            Self::MaxFrameLength(length) => ("max-frame-length", length.to_string()),
            Self::Segments(is_on) => ("segments", Switch.print(is_on)),
            Self::Pac(is_on) => ("pac", Switch.print(is_on)),
            Self::Maps(maps) => ("maps", Maps.print(maps)),
            Self::Security(security) => ("security", security.to_string()),
            Self::Spi(indices) => ("spi", Indices.print(indices)),
        }
    }
}

/// The `[tc.channel.N]` tables of a profile. [`TcConfig::of_channel`] applies one.
///
/// [`TcConfig::with`] sets an entry by a key such as `channel.2.window`. As the value of the key
/// `channel`, the tables read `2.window=20+3.maps=0,1`, or `none`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ChannelTables(BTreeMap<(u8, usize), String>);

impl ChannelTables {
    /// Each entry's virtual channel, key and value, in order of channel.
    pub fn entries(&self) -> impl Iterator<Item = (u8, &'static str, &str)> {
        self.0.iter().map(|(&(vcid, key), value)| (vcid, KEYS[key], value.as_str()))
    }

    pub(super) fn of(&self, vcid: u8) -> impl Iterator<Item = (u8, &'static str, &str)> {
        self.entries().filter(move |entry| entry.0 == vcid)
    }

    pub(super) fn remove(&mut self, vcid: u8) {
        self.0.retain(|entry, _| entry.0 != vcid);
    }

    /// Sets the entry named `N.KEY`.
    pub(super) fn set(&mut self, name: &str, text: &str) -> Result<(), ConfigError> {
        let refuse = || ConfigError::bad_value("channel", name, Tables.allowed());
        let (number, key) = name.split_once('.').ok_or_else(refuse)?;
        let vcid = Range(0, 63).parse(number).ok_or_else(refuse)? as u8;
        let index = KEYS.iter().position(|known| *known == key);
        let index = index.ok_or_else(|| ConfigError::unknown_key("tc.channel.N", key, &KEYS))?;
        let value = TcConfig::spelling(key, text).map_err(|fault| fault.in_channel(vcid))?;
        self.0.insert((vcid, index), value);
        Ok(())
    }

    /// Sets the entries that a value of the key `channel` lists. `none` removes all existing entries.
    pub(super) fn set_all(&mut self, text: &str) -> Result<(), ConfigError> {
        for entry in text.split('+').map(str::trim) {
            match entry.split_once('=') {
                Some((name, value)) => self.set(name.trim(), value.trim())?,
                None if entry.eq_ignore_ascii_case("none") => self.0.clear(),
                None => return Err(ConfigError::bad_value("channel", entry, Tables.allowed())),
            }
        }
        Ok(())
    }
}

/// The syntax of the key `channel`, which holds all the tables in one value.
pub(super) struct Tables;

impl Syntax<ChannelTables> for Tables {
    fn parse(&self, text: &str) -> Option<ChannelTables> {
        let mut tables = ChannelTables::default();
        tables.set_all(text).ok().map(|()| tables)
    }
    fn print(&self, tables: &ChannelTables) -> String {
        let entries: Vec<_> =
            tables.entries().map(|(vcid, key, value)| format!("{vcid}.{key}={value}")).collect();
        if entries.is_empty() { "none".into() } else { entries.join("+") }
    }
    fn allowed(&self) -> String {
        format!(
            "none, or N.KEY=VALUE with N from 0 to 63 and KEY one of {}; + joins several",
            KEYS.join(", ")
        )
    }
}
