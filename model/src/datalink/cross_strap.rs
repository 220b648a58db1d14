//! The one-wire link over which two redundant `tmtc` cores exchange their CLCWs.
//!
//! No standard defines this link. A core sends one message after another, with the CLCW of each of its uplink channels
//! in turn. Each bit begins with a rising edge, and the length of the high pulse gives its value. A receiver therefore
//! needs no clock from the sender. The wire stays low for a while after each message.

use super::clcw::Clcw;
use super::fecf::fecf;
use alloc::vec::Vec;

/// The length of one bit, in cycles of the sender's clock.
pub const BIT_CLOCKS: usize = 16;
/// The length of the high pulse of a zero and of a one, in cycles.
pub const PULSE_CLOCKS: [usize; 2] = [4, 12];
/// The number of bits before the CRC: a header of 8 bits, and the CLCW.
pub const PAYLOAD_BITS: usize = 40;
/// The number of bits in a message, with its CRC.
pub const MESSAGE_BITS: usize = PAYLOAD_BITS + 16;
/// The number of cycles from the start of one message to the start of the next.
pub const MESSAGE_CLOCKS: usize = 64 * BIT_CLOCKS;
/// A receiver forgets its partner's CLCW when this many cycles have passed without a good message.
pub const TIMEOUT_CLOCKS: usize = 3 * MESSAGE_CLOCKS / 2;

/// One message on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Message {
    /// The index of the CLCW's channel in the sender's option `vcid`.
    pub place: u8,
    /// Whether that channel is the sender's last.
    pub is_last: bool,
    /// The channel's CLCW.
    pub clcw: Clcw,
}

impl Message {
    /// The message's octets: the header, the CLCW, and a CRC of both that is computed as a frame's FECF is. The header
    /// has `is_last` in bit 7, and `place` in bits 5 to 0.
    pub fn to_octets(self) -> Vec<u8> {
        let mut octets = alloc::vec![(u8::from(self.is_last) << 7) | self.place];
        octets.extend(self.clcw.0.to_be_bytes());
        octets.extend(fecf(&octets));
        octets
    }
}

/// The level of the wire, `clock` cycles after the start of a message with these octets.
pub fn level(octets: &[u8], clock: usize) -> bool {
    let (bit, phase) = (clock / BIT_CLOCKS, clock % BIT_CLOCKS);
    octets.get(bit / 8).is_some_and(|octet| phase < PULSE_CLOCKS[usize::from((octet << (bit % 8)) >> 7)])
}
