//! The checks of a command pulse packet.

use crate::linear::Linear;
use crate::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::frame::FECF;
use spacelink_model::tc::pulse::{LENGTHS, SEGMENT_HEADER, identifier};

/// Reads each frame as it arrives, and says whether its FDU is a command pulse packet that passes every
/// check (ESA PSS-04-151 section 9).
///
/// The octets are counted from the frame's third: 0 has the virtual channel, 3 is the segment header, and the
/// packet starts at 4.
#[derive(LogicBlock, Described, Default)]
pub(super) struct PulseCheck {
    /// An octet comes. The next does not in the next clock.
    pub arriving: Signal<In, Bit>,
    /// That octet.
    pub octet: Signal<In, Bits<8>>,
    /// The frame is over.
    pub arrival_ends: Signal<In, Bit>,
    /// The octets so far, up to 255.
    pub place: Signal<Out, Bits<8>>,
    /// They are a whole unit on MAP 0, and begin a packet for the pulse unit.
    pub is_addressed: Signal<Out, Bit>,
    /// That packet is whole, and has passed every check.
    pub is_valid: Signal<Out, Bit>,
    /// The octets so far, up to 255.
    count: Register<Bits<8>>,
    /// Up to the APID, they are what they must be.
    addressed: Register<Bit>,
    /// So are the sequence flags and the length field.
    sound: Register<Bit>,
    /// The count at the packet's end, by its length field.
    expected: Register<Bits<8>>,
    /// The division of the packet by the frame's CRC polynomial. It ends at zero for a good one.
    remainder: Register<Bits<32>>,
    divide: Linear<32, 32>,
    /// The packet is whole, and has passed every check.
    valid: Register<Bit>,
    /// Bit i is set if virtual channel i has segments.
    segmented: Parameter<Bits<64>>,
    /// A whole unit on MAP 0.
    segment_header: Parameter<Bits<8>>,
    /// Version 0, a telecommand, no secondary header, and the APID.
    packet_identifier: Parameter<Bits<16>>,
    /// The length field of a packet with one instruction.
    least_length: Parameter<Bits<8>>,
    /// That of the longest packet.
    greatest_length: Parameter<Bits<8>>,
    /// The remainder before a packet.
    preset: Parameter<Bits<32>>,
}

impl PulseCheck {
    pub fn new(config: &TcConfig) -> Self {
        let has_segments = |vcid| config.vcid().contains(&vcid) && config.of_channel(vcid).segments();
        Self {
            remainder: Register::cleared(16),
            divide: Linear::divider(
                "packet_divider",
                "The packet's CRC",
                (1 << 16) | u32::from(FECF.poly),
                8,
            ),
            segmented: Parameter::table((0..64).map(has_segments)),
            segment_header: Parameter::sequence(&[SEGMENT_HEADER]),
            packet_identifier: Parameter::sequence(&identifier(config)),
            least_length: Parameter::number(LENGTHS[0] - 7),
            greatest_length: Parameter::number(LENGTHS[1] - 7),
            preset: Parameter::pattern(16, FECF.init.into()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for PulseCheck {
    fn update(&mut self) {
        self.divide.x.next = self.remainder.q.val() | (bit_cast::<32, 8>(self.octet.val()) << 16);
        if self.arrival_ends.val() {
            self.count.d.next = 0.into();
            self.sound.d.next = false;
        } else if self.arriving.val() {
            if !self.count.q.val().all() {
                self.count.d.next = self.count.q.val() + 1;
            }
            self.remainder.d.next = self.divide.y.val();
            if self.count.q.val() == 0 {
                self.addressed.d.next =
                    self.segmented.val().get_bit(self.octet.val().get_bits::<6>(2).index());
            } else if self.count.q.val() == 3 {
                self.addressed.d.next =
                    self.addressed.q.val() & (self.octet.val() == self.segment_header.val());
                self.remainder.d.next = self.preset.val();
            } else if self.count.q.val() == 4 {
                self.addressed.d.next = self.addressed.q.val()
                    & (self.octet.val() == self.packet_identifier.val().get_bits::<8>(8));
            } else if self.count.q.val() == 5 {
                self.addressed.d.next = self.addressed.q.val()
                    & (self.octet.val() == self.packet_identifier.val().get_bits::<8>(0));
            } else if self.count.q.val() == 6 {
                // The sequence flags: the packet stands alone.
                self.sound.d.next = self.octet.val().get_bits::<2>(6).all();
            } else if self.count.q.val() == 8 {
                self.sound.d.next = self.sound.q.val() & !self.octet.val().any();
            } else if self.count.q.val() == 9 {
                // The length field is the packet's length less 7, so it is odd for whole instructions.
                self.sound.d.next = self.sound.q.val()
                    & self.octet.val().get_bit(0)
                    & (self.octet.val() >= self.least_length.val())
                    & (self.octet.val() <= self.greatest_length.val());
                self.expected.d.next = self.octet.val() + 11;
            }
        }
        self.valid.d.next = self.addressed.q.val()
            & self.sound.q.val()
            & (self.count.q.val() > 9)
            & (self.count.q.val() == self.expected.q.val())
            & !self.remainder.q.val().any();
        self.place.next = self.count.q.val();
        self.is_addressed.next = self.addressed.q.val() & (self.count.q.val() > 5);
        self.is_valid.next = self.valid.q.val();
    }
}
