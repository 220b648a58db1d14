//! The value of the downlink's `marker` key.

use crate::config::value::Syntax;
use alloc::string::{String, ToString};
use core::fmt;

/// An attached sync marker of 2 to 24 octets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SyncMarker {
    octets: [u8; 24],
    length: usize,
}

impl SyncMarker {
    /// The marker of these octets, in the order sent. Fewer than 2 or more than 24 do not compile.
    pub fn new<const N: usize>(octets: [u8; N]) -> Self {
        const { assert!(2 <= N && N <= 24, "a sync marker has 2 to 24 octets") };
        Self::of(octets)
    }

    pub(super) fn of(word: impl IntoIterator<Item = u8>) -> Self {
        let mut octets = [0; 24];
        let length = octets.iter_mut().zip(word).map(|(place, octet)| *place = octet).count();
        Self { octets, length }
    }

    /// The marker's octets, in the order sent.
    pub fn octets(&self) -> &[u8] {
        &self.octets[..self.length]
    }
}

/// The marker of PSS-04-103 5.3.3.
impl Default for SyncMarker {
    fn default() -> Self {
        Self::of(crate::sync::cadu::ASM)
    }
}

impl fmt::Display for SyncMarker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // If the hex digits include no letter, add `0x`, or a profile would read them as a decimal number.
        if self.octets().iter().all(|octet| octet >> 4 < 10 && octet % 16 < 10) {
            f.write_str("0x")?;
        }
        self.octets().iter().try_for_each(|octet| write!(f, "{octet:02X}"))
    }
}

/// Hex digits in either case, with or without `0x` and spaces.
pub(super) struct HexMarker;

impl Syntax<SyncMarker> for HexMarker {
    fn parse(&self, text: &str) -> Option<SyncMarker> {
        let text = text.strip_prefix("0x").or(text.strip_prefix("0X")).unwrap_or(text);
        let (mut octets, mut digits) = ([0; 24], 0);
        for digit in text.chars().filter(|&digit| digit != ' ') {
            let octet = octets.get_mut(digits / 2)?;
            *octet = (*octet << 4) | digit.to_digit(16)? as u8;
            digits += 1;
        }
        (digits >= 4 && digits % 2 == 0).then_some(SyncMarker { octets, length: digits / 2 })
    }
    fn print(&self, value: &SyncMarker) -> String {
        value.to_string()
    }
    fn allowed(&self) -> String {
        "16 to 192 bits in hex, in whole octets".into()
    }
}
