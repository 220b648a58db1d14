//! The checks of a command pulse packet.

use crate::parts::linear::Linear;
use crate::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::datalink::fecf::FECF;
use spacelink_model::internal::packet::pulse::{LENGTHS, SEGMENT_HEADER, identifier};

/// The offsets, from the start of the frame, of the octets that are checked.
const CHANNEL_OCTET: usize = 2;
const LENGTH_OCTET: usize = 3;
const SEGMENT_OCTET: usize = 5;
const IDENTIFIER_HIGH: usize = 6;
const IDENTIFIER_LOW: usize = 7;
const FLAGS_OCTET: usize = 8;
const PACKET_LENGTH_HIGH: usize = 10;
const PACKET_LENGTH_LOW: usize = 11;
/// The offset of the packet's first instruction from the start of the frame, in octets.
pub(super) const FIRST_INSTRUCTION: usize = 12;

/// Reads each frame as it is passed to the decoder, and reports whether it holds a command pulse packet that passes
/// every check (ESA PSS-04-151 section 9).
///
/// This block counts the octets itself, and requires the frame to end exactly where its length field says. So no
/// upset in the decoder or in a queue can make it mistake a part of a frame, or parts of two frames, for a packet.
#[derive(LogicBlock, Described, Default)]
pub(super) struct PulseCheck {
    /// High for one cycle for each octet of a frame, and never in two cycles in a row.
    pub octet_valid: Signal<In, Bit>,
    /// The frame octet, valid with `octet_valid`.
    pub octet: Signal<In, Bits<8>>,
    /// High with `octet_valid` for the frame's last octet.
    pub is_last: Signal<In, Bit>,
    /// High with `octet_valid` if the frame's receiver found it good, and the outputs are armed.
    pub is_allowed: Signal<In, Bit>,
    /// High between frames.
    pub restart: Signal<In, Bit>,
    /// High for one cycle when the decoder has decided on the frame.
    pub frame_done: Signal<In, Bit>,
    /// The offset of the next octet from the start of the frame.
    pub place: Signal<Out, Bits<10>>,
    /// The offset of the packet's last octet from the start of the frame.
    pub packet_end: Signal<Out, Bits<8>>,
    /// High if the frame holds an unsegmented message on MAP 0 whose first two octets are those of a pulse packet.
    pub is_addressed: Signal<Out, Bit>,
    /// High from the second cycle after the frame's last octet until `frame_done`, if it holds a valid packet.
    pub is_valid: Signal<Out, Bit>,
    /// The number of the frame's octets received so far.
    count: Register<Bits<10>>,
    /// The frame's length field, which equals the offset of the frame's last octet. Bits not yet received are ones.
    length: Register<Bits<10>>,
    /// The offset of the data field's last octet from the start of the frame.
    data_end: Register<Bits<10>>,
    /// High if the frame's virtual channel uses segments, and the data field so far matches a pulse packet.
    matching: Register<Bit>,
    /// High once the segment header and both octets of the packet identifier have matched.
    addressed: Register<Bit>,
    /// High if the packet's sequence flags and length field are valid, as far as they have been received.
    sound: Register<Bit>,
    /// High once the packet's length field, which ends its header, has been received.
    has_header: Register<Bit>,
    /// High once the frame's whole data field has been received.
    past_data: Register<Bit>,
    /// High once the frame has ended according to its length field or to `is_last`, or the octet count has reached
    /// its maximum.
    past_frame: Register<Bit>,
    /// High for one cycle after the frame's last octet, if the frame ended where its length field said and
    /// `is_allowed` was high.
    ended: Register<Bit>,
    /// The CRC register for the packet. It is zero at the end of a packet without errors.
    remainder: Register<Bits<32>>,
    divide: Linear<32, 32>,
    /// High if the frame holds a packet that has passed every check.
    valid: Register<Bit>,
    /// Bit i is set if virtual channel i has segments.
    segmented: Parameter<Bits<64>>,
    /// The segment header of an unsegmented message on MAP 0.
    segment_header: Parameter<Bits<8>>,
    /// A pulse packet's first two octets: version 0, type telecommand, no secondary header, and the APID.
    packet_identifier: Parameter<Bits<16>>,
    /// The length field of a packet with one instruction.
    least_length: Parameter<Bits<8>>,
    /// The length field of the longest packet.
    greatest_length: Parameter<Bits<8>>,
    /// The number of octets after a frame's data field: 2 with a FECF, and otherwise 0.
    fecf_octets: Parameter<Bits<10>>,
    /// The value of the CRC register at the start of a packet.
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
                    // Both sequence flags must be set, which marks a stand-alone packet.
                    self.sound.d.next = self.octet.val().get_bits::<2>(6).all();
                }
                PACKET_LENGTH_HIGH => {
                    self.sound.d.next = self.sound.q.val() & !self.octet.val().any();
                }
                PACKET_LENGTH_LOW => {
                    // The length field is the packet's length in octets minus 7, so it is odd if the packet holds a
                    // whole number of two-octet instructions. The packet must end where the frame's data field does.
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
