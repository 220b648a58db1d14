//! How each kind of option value is spelled.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;

/// Reads and writes values of one kind.
pub(super) trait Syntax<T> {
    fn parse(&self, text: &str) -> Option<T>;
    fn print(&self, value: &T) -> String;
    fn allowed(&self) -> String;
}

/// A type with a fixed set of named values.
pub(super) trait Choice: Copy + Display + 'static {
    const NAMES: &'static [(&'static str, Self)];
}

fn join<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(separator)
}

pub(super) fn number(text: &str) -> Option<usize> {
    match text.strip_prefix("0x").or(text.strip_prefix("0X")) {
        Some(digits) => usize::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    }
}

/// One of a [`Choice`]'s names. A profile may write `false` for `off`.
pub(super) struct Named;

impl<T: Choice> Syntax<T> for Named {
    fn parse(&self, text: &str) -> Option<T> {
        let text = if text.eq_ignore_ascii_case("false") { "off" } else { text };
        let mut names = T::NAMES.iter();
        let found = names.find(|(name, _)| name.eq_ignore_ascii_case(text));
        found.map(|&(_, value)| value)
    }
    fn print(&self, value: &T) -> String {
        value.to_string()
    }
    fn allowed(&self) -> String {
        join(T::NAMES.iter().map(|(name, _)| name), ", ")
    }
}

/// `on` or `off`; a profile may also write `true` or `false`.
pub(super) struct Switch;

impl Syntax<bool> for Switch {
    fn parse(&self, text: &str) -> Option<bool> {
        match text.to_ascii_lowercase().as_str() {
            "on" | "true" => Some(true),
            "off" | "false" => Some(false),
            _ => None,
        }
    }
    fn print(&self, value: &bool) -> String {
        if *value { "on" } else { "off" }.into()
    }
    fn allowed(&self) -> String {
        "on, off".into()
    }
}

/// A whole number between two inclusive limits.
pub(super) struct Range(pub usize, pub usize);

impl Syntax<usize> for Range {
    fn parse(&self, text: &str) -> Option<usize> {
        number(text).filter(|value| (self.0..=self.1).contains(value))
    }
    fn print(&self, value: &usize) -> String {
        value.to_string()
    }
    fn allowed(&self) -> String {
        match self.1 - self.0 {
            1 => format!("{}, {}", self.0, self.1),
            _ => format!("{} to {}", self.0, self.1),
        }
    }
}

/// A value, or `none`.
pub(super) struct Optional<S>(pub S);

impl<T, S: Syntax<T>> Syntax<Option<T>> for Optional<S> {
    fn parse(&self, text: &str) -> Option<Option<T>> {
        let is_none = ["none", "off", "false"].iter().any(|word| word.eq_ignore_ascii_case(text));
        if is_none { Some(None) } else { self.0.parse(text).map(Some) }
    }
    fn print(&self, value: &Option<T>) -> String {
        value.as_ref().map_or("none".into(), |value| self.0.print(value))
    }
    fn allowed(&self) -> String {
        format!("none, {}", self.0.allowed())
    }
}

/// A value, or `uplink`, which means the value of the uplink's key of the same name.
pub(super) struct OrUplink<S>(pub S);

impl<T, S: Syntax<T>> Syntax<Option<T>> for OrUplink<S> {
    fn parse(&self, text: &str) -> Option<Option<T>> {
        if text.eq_ignore_ascii_case("uplink") { Some(None) } else { self.0.parse(text).map(Some) }
    }
    fn print(&self, value: &Option<T>) -> String {
        value.as_ref().map_or("uplink".into(), |value| self.0.print(value))
    }
    fn allowed(&self) -> String {
        format!("uplink, {}", self.0.allowed())
    }
}

/// One of a few numbers.
pub(super) struct OneOf(pub &'static [usize]);

impl Syntax<usize> for OneOf {
    fn parse(&self, text: &str) -> Option<usize> {
        number(text).filter(|value| self.0.contains(value))
    }
    fn print(&self, value: &usize) -> String {
        value.to_string()
    }
    fn allowed(&self) -> String {
        join(self.0, ", ")
    }
}

/// A frequency in megahertz.
pub(super) struct Megahertz;

impl Syntax<f64> for Megahertz {
    fn parse(&self, text: &str) -> Option<f64> {
        let value = text.parse().ok().or(number(text).map(|whole| whole as f64));
        value.filter(|value| (0.001..=2000.0).contains(value))
    }
    fn print(&self, value: &f64) -> String {
        value.to_string()
    }
    fn allowed(&self) -> String {
        "0.001 to 2000".into()
    }
}

/// An FPGA part name. The name is written into a Tcl script, so it must not hold characters that Tcl would interpret.
pub(super) struct PartName;

impl Syntax<String> for PartName {
    fn parse(&self, text: &str) -> Option<String> {
        let plain = |c: char| c.is_ascii_alphanumeric() || "-_".contains(c);
        (text.starts_with(char::is_alphabetic) && text.chars().all(plain)).then(|| text.into())
    }
    fn print(&self, value: &String) -> String {
        value.clone()
    }
    fn allowed(&self) -> String {
        "a part name of letters, digits, - and _, such as xc7a35tcpg236-1".into()
    }
}

/// Distinct virtual channel identifiers, separated by commas.
pub(super) struct Channels;

impl Syntax<Vec<u8>> for Channels {
    fn parse(&self, text: &str) -> Option<Vec<u8>> {
        let mut channels = Vec::new();
        for item in text.split(',') {
            let vcid = Range(0, 63).parse(item.trim())? as u8;
            channels.push(Some(vcid).filter(|vcid| !channels.contains(vcid))?);
        }
        Some(channels)
    }
    fn print(&self, value: &Vec<u8>) -> String {
        join(value, ",")
    }
    fn allowed(&self) -> String {
        "different numbers from 0 to 63, between commas".into()
    }
}

/// A list of [`Channels`] that may be empty. The empty list is written `none`, or `[]` in a profile.
pub(super) struct ChannelsOrNone;

impl Syntax<Vec<u8>> for ChannelsOrNone {
    fn parse(&self, text: &str) -> Option<Vec<u8>> {
        if text.is_empty() {
            Some(Vec::new())
        } else {
            Optional(Channels).parse(text).map(Option::unwrap_or_default)
        }
    }
    fn print(&self, value: &Vec<u8>) -> String {
        if value.is_empty() { "none".into() } else { Channels.print(value) }
    }
    fn allowed(&self) -> String {
        format!("none, or {}", Channels.allowed())
    }
}

/// A list of [`Channels`], or `all`.
pub(super) struct ChannelsOrAll;

impl Syntax<Option<Vec<u8>>> for ChannelsOrAll {
    fn parse(&self, text: &str) -> Option<Option<Vec<u8>>> {
        if text.eq_ignore_ascii_case("all") { Some(None) } else { Channels.parse(text).map(Some) }
    }
    fn print(&self, value: &Option<Vec<u8>>) -> String {
        value.as_ref().map_or("all".into(), |listed| Channels.print(listed))
    }
    fn allowed(&self) -> String {
        format!("all, or {}", Channels.allowed())
    }
}

/// Up to 64 security parameter indices, separated by commas. The empty list is written `none`.
pub(super) struct Indices;

impl Syntax<Vec<u16>> for Indices {
    fn parse(&self, text: &str) -> Option<Vec<u16>> {
        if text.is_empty() || text.eq_ignore_ascii_case("none") {
            return Some(Vec::new());
        }
        let indices = text.split(',').map(|item| Range(1, 65534).parse(item.trim()).map(|spi| spi as u16));
        indices.collect::<Option<Vec<u16>>>().filter(|indices| indices.len() <= 64)
    }
    fn print(&self, value: &Vec<u16>) -> String {
        if value.is_empty() { "none".into() } else { join(value, ",") }
    }
    fn allowed(&self) -> String {
        "up to 64 numbers from 1 to 65534, between commas".into()
    }
}

/// MAP identifiers, spelled as [`Channels`] are, or `all`.
pub(super) struct Maps;

impl Syntax<Vec<u8>> for Maps {
    fn parse(&self, text: &str) -> Option<Vec<u8>> {
        let mut maps =
            if text.eq_ignore_ascii_case("all") { (0..64).collect() } else { Channels.parse(text)? };
        maps.sort_unstable();
        Some(maps)
    }
    fn print(&self, value: &Vec<u8>) -> String {
        if value.iter().copied().eq(0..64) { "all".into() } else { Channels.print(value) }
    }
    fn allowed(&self) -> String {
        format!("all, or {}", Channels.allowed())
    }
}

/// The most virtual channels that can carry packets on a downlink.
pub const MOST_TM_CHANNELS: usize = 8;
