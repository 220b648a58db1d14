//! The communications link control word (ECSS-E-50-04 6.3).

/// A CLCW. The standard's bit 0 is the most significant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clcw(pub u32);

impl Clcw {
    /// The No RF Available flag.
    pub const NO_RF: u32 = 1 << 15;
    /// The No Bit Lock flag.
    pub const NO_BIT_LOCK: u32 = 1 << 14;
    /// The Lockout flag.
    pub const LOCKOUT: u32 = 1 << 13;
    /// The Wait flag.
    pub const WAIT: u32 = 1 << 12;
    /// The Retransmit flag.
    pub const RETRANSMIT: u32 = 1 << 11;

    /// The CLCW of a virtual channel that expects frame number `report_value` next, with no flag set.
    ///
    /// A CLCW cannot hold a `vcid` above 63. For such a `vcid` the word is all ones, which is not
    /// [valid](Self::is_valid).
    pub const fn new(vcid: u8, report_value: u8) -> Self {
        Self(if vcid > 63 { u32::MAX } else { (1 << 24) | ((vcid as u32) << 18) | report_value as u32 })
    }

    /// Whether the type, version, COP and spare bits have the values for COP-1. The status field may have any value.
    pub const fn is_valid(self) -> bool {
        self.0 & 0xE303_0100 == 1 << 24
    }

    /// Whether a flag is set.
    pub const fn has(self, flag: u32) -> bool {
        self.0 & flag != 0
    }

    /// The virtual channel.
    pub const fn vcid(self) -> u8 {
        (self.0 >> 18) as u8 % 64
    }

    /// The low two bits of the count of accepted type-B frames.
    pub const fn farm_b_counter(self) -> u8 {
        (self.0 >> 9) as u8 % 4
    }

    /// N(R): the number of the next frame expected. It acknowledges all earlier frames.
    pub const fn report_value(self) -> u8 {
        self.0 as u8
    }
}
