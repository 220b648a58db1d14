//! The checks of a command pulse packet.

use crate::parts::linear::Linear;
use crate::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::datalink::fecf::FECF;
use spacelink_model::internal::packet::pulse::{LENGTHS, SEGMENT_HEADER, identifier};

/// The places in a frame of the octets that are checked.
const CHANNEL_OCTET: usize = 2;
const LENGTH_OCTET: usize = 3;
const SEGMENT_OCTET: usize = 5;
const IDENTIFIER_HIGH: usize = 6;
const IDENTIFIER_LOW: usize = 7;
const FLAGS_OCTET: usize = 8;
const PACKET_LENGTH_HIGH: usize = 10;
const PACKET_LENGTH_LOW: usize = 11;
/// The place in a frame of the packet's first instruction.
pub(super) const FIRST_INSTRUCTION: usize = 12;

/// Reads each frame as it is passed to the decoder, and says whether it holds a command pulse packet that passes
/// every check (ESA PSS-04-151 section 9).
///
/// The check counts the octets itself, and requires the frame to end exactly where its length field says. So no
/// upset in the decoder or in a queue can make it take a part of a frame, or parts of two, for a packet.
#[derive(LogicBlock, Described, Default)]
pub(super) struct PulseCheck {
    /// High for one clock for each octet of a frame, and never in two clocks in a row.
    pub octet_valid: Signal<In, Bit>,
    /// The octet, valid with `octet_valid`.
    pub octet: Signal<In, Bits<8>>,
    /// High with `octet_valid` for the frame's last octet.
    pub is_last: Signal<In, Bit>,
    /// High with `octet_valid` if the frame's receiver found it good, and the outputs are armed.
    pub is_allowed: Signal<In, Bit>,
    /// High between frames.
    pub restart: Signal<In, Bit>,
    /// High for one clock when the decoder has decided on the frame.
    pub frame_done: Signal<In, Bit>,
    /// The place in its frame of the octet that comes next.
    pub place: Signal<Out, Bits<10>>,
    /// The place in the frame of the packet's last octet.
    pub packet_end: Signal<Out, Bits<8>>,
    /// The frame holds a whole unit on MAP 0, which begins like a pulse packet.
    pub is_addressed: Signal<Out, Bit>,
    /// High from the second clock after the frame's last octet until `frame_done`, if it holds a valid packet.
    pub is_valid: Signal<Out, Bit>,
    /// The octets of the frame that have come.
    count: Register<Bits<10>>,
    /// The frame's length field, which is the place of its last octet. Its bits are ones until they have come.
    length: Register<Bits<10>>,
    /// The place of the data field's last octet.
    data_end: Register<Bits<10>>,
    /// The frame's channel has segments, and the data field's octets so far are those of a pulse packet.
    matching: Register<Bit>,
    /// The segment header and both octets of the packet's identifier have matched.
    addressed: Register<Bit>,
    /// The packet's sequence flags and length field are right, as far as they have come.
    sound: Register<Bit>,
    /// The packet's length field has come.
    has_header: Register<Bit>,
    /// The data field is over.
    past_data: Register<Bit>,
    /// The frame's last octet has come, by its length field or by `is_last`, or the count is full.
    past_frame: Register<Bit>,
    /// The frame ended in the previous clock, where its length field said.
    ended: Register<Bit>,
    /// The remainder of the packet's division by the polynomial of its CRC. It is zero after a good packet.
    remainder: Register<Bits<32>>,
    divide: Linear<32, 32>,
    /// The frame holds a packet that has passed every check.
    valid: Register<Bit>,
    /// Bit i is set if virtual channel i has segments.
    segmented: Parameter<Bits<64>>,
    /// The segment header of a whole unit on MAP 0.
    segment_header: Parameter<Bits<8>>,
    /// A packet's first two octets: version 0, a telecommand, no secondary header, and the APID.
    packet_identifier: Parameter<Bits<16>>,
    /// The length field of a packet with one instruction.
    least_length: Parameter<Bits<8>>,
    /// The length field of the longest packet.
    greatest_length: Parameter<Bits<8>>,
    /// The octets of a frame after its data field.
    fecf_octets: Parameter<Bits<10>>,
    /// The remainder before a packet.
    preset: Parameter<Bits<32>>,
}

impl PulseCheck {
    pub fn new(config: &TcConfig) -> Self {
        let has_segments = |vcid| config.vcid().contains(&vcid) && config.of_channel(vcid).segments();
        Self {
            length: Register::reset_to(10, 1023.into()),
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
            fecf_octets: Parameter::number(2 * usize::from(config.fecf())),
            preset: Parameter::pattern(16, FECF.init.into()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for PulseCheck {
    fn update(&mut self) {
        self.divide.x.next = self.remainder.q.val() | (bit_cast::<32, 8>(self.octet.val()) << 16);
        self.data_end.d.next = self.length.q.val() - self.fecf_octets.val();
        self.ended.d.next = false;
        if self.restart.val() {
            self.count.d.next = 0.into();
            self.length.d.next = 1023.into();
            self.addressed.d.next = false;
            self.has_header.d.next = false;
            self.past_data.d.next = false;
            self.past_frame.d.next = false;
        } else if self.octet_valid.val() & !self.past_frame.q.val() {
            self.count.d.next = self.count.q.val() + 1;
            self.past_data.d.next = self.past_data.q.val() | (self.count.q.val() == self.data_end.q.val());
            self.past_frame.d.next =
                self.is_last.val() | (self.count.q.val() == self.length.q.val()) | self.count.q.val().all();
            self.ended.d.next =
                self.is_last.val() & (self.count.q.val() == self.length.q.val()) & self.is_allowed.val();
            if !self.past_data.q.val() {
                self.remainder.d.next = self.divide.y.val();
            }
            match self.count.q.val() {
                CHANNEL_OCTET => {
                    self.matching.d.next =
                        self.segmented.val().get_bit(self.octet.val().get_bits::<6>(2).index());
                    self.length.d.next = (bit_cast::<10, 2>(self.octet.val().get_bits::<2>(0)) << 8) | 255;
                }
                LENGTH_OCTET => {
                    self.length.d.next = (self.length.q.val() & 768) | bit_cast::<10, 8>(self.octet.val());
                }
                SEGMENT_OCTET => {
                    self.matching.d.next =
                        self.matching.q.val() & (self.octet.val() == self.segment_header.val());
                    self.remainder.d.next = self.preset.val();
                }
                IDENTIFIER_HIGH => {
                    self.matching.d.next = self.matching.q.val()
                        & (self.octet.val() == self.packet_identifier.val().get_bits::<8>(8));
                }
                IDENTIFIER_LOW => {
                    self.addressed.d.next = self.matching.q.val()
                        & !self.past_data.q.val()
                        & (self.octet.val() == self.packet_identifier.val().get_bits::<8>(0));
                }
                FLAGS_OCTET => {
                    // The sequence flags must say that the packet stands alone.
                    self.sound.d.next = self.octet.val().get_bits::<2>(6).all();
                }
                PACKET_LENGTH_HIGH => {
                    self.sound.d.next = self.sound.q.val() & !self.octet.val().any();
                }
                PACKET_LENGTH_LOW => {
                    // The length field is the packet's length less 7, so it is odd for whole instructions. The packet
                    // must end where the frame's data field does.
                    self.has_header.d.next = true;
                    self.sound.d.next = self.sound.q.val()
                        & self.octet.val().get_bit(0)
                        & (self.octet.val() >= self.least_length.val())
                        & (self.octet.val() <= self.greatest_length.val())
                        & (bit_cast::<10, 8>(self.octet.val()) + FIRST_INSTRUCTION.to_bits::<10>()
                            == self.data_end.q.val());
                }
                _ => {}
            }
        }
        if self.restart.val() | self.frame_done.val() {
            self.valid.d.next = false;
        } else if self.ended.q.val() {
            self.valid.d.next = self.addressed.q.val()
                & self.has_header.q.val()
                & self.sound.q.val()
                & !self.remainder.q.val().any();
        }
        self.place.next = self.count.q.val();
        self.packet_end.next = self.data_end.q.val().get_bits::<8>(0);
        self.is_addressed.next = self.addressed.q.val();
        self.is_valid.next = self.valid.q.val();
    }
}
