//! Space packets to TM and AOS frames (132.0-B-3 and 732.0-B-4).

use super::packet_channel::{PacketChannel, address_bits};
use crate::interface::{Alarm, Interface, Job, Report, Trigger};
use crate::parts::linear::{Linear, sums_of};
use crate::parts::phases::Phases;
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use crate::{Design, Error};
use spacelink_model::config::Profile;
use spacelink_model::internal::config::MOST_TM_CHANNELS;
use spacelink_model::internal::datalink::fecf::FECF;
use spacelink_model::internal::datalink::tm::{AOS_IDLE_VCID, FILL_TAPS, IDLE_FRAME, Layout};

/// The name of each channel's report of a wrong packet.
pub const PACKET_ERRORS: [&str; MOST_TM_CHANNELS] = [
    "s0_packet_error",
    "s1_packet_error",
    "s2_packet_error",
    "s3_packet_error",
    "s4_packet_error",
    "s5_packet_error",
    "s6_packet_error",
    "s7_packet_error",
];

/// Packets in, frames out.
pub fn tm_framer(profile: &Profile) -> Result<Design, Error> {
    Design::new(declaration(profile), &Framer::new(profile, false)?, profile)
}

/// Declares an input of packets for each channel.
pub(crate) fn taking_packets(interface: Interface, profile: &Profile) -> Interface {
    let meaning = "Space packets. Each channel of `tm-vcid` has such a port, numbered in that order.";
    let channels = 0..profile.tm.vcid().len();
    channels.fold(interface, |interface, place| interface.stream(&format!("s{place}_axis"), true, meaning))
}

pub(crate) fn declaration(profile: &Profile) -> Interface {
    let purpose = "Puts space packets into TM or AOS frames, and makes idle frames when there are none.";
    let interface = Interface::new("tm_framer", purpose, "CCSDS 132.0-B-3 4.1 and 4.2, and 732.0-B-4 4.1")
        .reading(
            "tm.frame-length tm.fecf tm.framing tm.scid tm.vcid tm.idle-vcid tm.ocf tm.flush-frames tc.vcid",
        )
        .reading(if profile.tm.scid().is_none() { "tc.scid" } else { "" });
    let interface = taking_packets(interface, profile)
        .output("Frames. From the second clock after reset, `tvalid` is always high.")
        .pin("clcw", Job::Rigged, "The CLCW of each uplink channel, as `tc_decoder` gives them.")
        .pin(
            "packet_error",
            Job::Status,
            "A bit for each channel: a pulse when a packet is padded, cut or dropped.",
        );
    let reports = PACKET_ERRORS.iter().take(profile.tm.vcid().len()).enumerate();
    reports.fold(interface, |interface, (place, name)| {
        interface.report(Report {
            alarm: Alarm::Yes,
            ..Report::when(name, Trigger::Bits("packet_error", 1 << place), &[])
        })
    })
}

codes! {
    /// The parts of a frame, in order.
    Parts: "part_", 2 {
        /// The primary header, with the first header pointer.
        header = 0,
        /// The packets or the fill.
        data = 1,
        /// The operational control field.
        ocf = 2,
        /// The frame error control field.
        fecf = 3,
    }
}

/// A bit for each channel, in the order of `vcid`, and then one for idle frames if they have their own.
type Channels = Bits<9>;

/// Sends frames without a pause (CCSDS 132.0-B-3 4.1, 732.0-B-4 4.1). Each is that of the next channel which
/// has one, or else an idle frame.
///
/// A frame's first octet is the same on every channel. So the choice waits until the consumer has taken that.
#[derive(LogicBlock, Described, Default)]
#[declared]
pub(crate) struct Framer {
    pub sn_axis: Vec<Sink>,
    pub clcw: Signal<In, Bits<2048>>,
    pub m_axis: Source,
    pub packet_error: Signal<Out, Bits<8>>,
    /// High for a clock in each frame.
    pub frame_sent: Signal<Out, Bit>,
    /// With that: it carries packets.
    pub carries_packets: Signal<Out, Bit>,
    /// The bits of a channel's count that are zero in the frames that are timed.
    pub time_mask: Signal<In, Bits<8>>,
    /// The frame that was chosen last is one of those.
    pub is_timed: Signal<Out, Bit>,
    channel: Vec<PacketChannel>,
    /// The part that the next octet belongs to.
    part: Register<Bits<2>>,
    /// That octet's place in the header, the OCF or the FECF.
    slot: Register<Bits<3>>,
    /// Counts the octets of data.
    data_count: Phases,
    /// The channel whose turn it is, if a frame begins now.
    candidate: Register<Channels>,
    /// The channel of this frame. An idle frame has none.
    chosen: Register<Channels>,
    /// The master channel frame count.
    frames: Register<Bits<8>>,
    /// A virtual channel's frame count.
    count: Vec<Register<Bits<24>>>,
    /// The next place to read in the chosen channel's ring.
    cursor: Register<Count>,
    /// The next 32 bits of the fill of idle frames, the first highest.
    fill: Register<Bits<32>>,
    next_fill: Linear<32, 32>,
    /// The uplink channel whose CLCW is next.
    report_turn: Optional<Phases>,
    /// That CLCW. It stands still during the OCF.
    report: Register<Bits<32>>,
    /// The FECF's division, of the frame's octets before the one that is offered.
    remainder: Optional<Register<Bits<32>>>,
    divide: Optional<Linear<32, 32>>,
    /// The octet that is offered.
    octet: Register<Bits<8>>,
    /// It ends its frame.
    last: Register<Bit>,
    /// There is such an octet.
    full: Register<Bit>,
    /// The frame is timed.
    timed: Register<Bit>,
    /// The next octet is made.
    advance: Signal<Local, Bit>,
    /// It is the header's.
    in_header: Signal<Local, Bit>,
    /// It is the last of its part.
    part_ends: Signal<Local, Bit>,
    /// The part after that.
    next_part: Signal<Local, Bits<2>>,
    /// It is the header's second, and the frame's channel is chosen.
    chooses: Signal<Local, Bit>,
    /// It is the header's last.
    leaves_header: Signal<Local, Bit>,
    /// It is fill.
    fills: Signal<Local, Bit>,
    /// An octet of data is read, for the next time that one is made.
    fetch: Signal<Local, Bit>,
    /// The channels in which a frame waits.
    waiting: Signal<Local, Channels>,
    /// Those of them after the chosen one, or if there is none, all of them.
    eligible: Signal<Local, Channels>,
    /// The channel whose count this frame has.
    counted: Signal<Local, Channels>,
    /// The version, the spacecraft and the virtual channel of the candidate.
    identifier: Signal<Local, Bits<16>>,
    /// The frame's count.
    own_count: Signal<Local, Bits<24>>,
    /// Its first header pointer.
    pointer: Signal<Local, Bits<11>>,
    /// Where it starts in its ring.
    start: Signal<Local, Count>,
    /// The octet that was read from that ring.
    stored: Signal<Local, Bits<8>>,
    /// The header, with its first octet highest.
    header: Signal<Local, Bits<64>>,
    /// The first two octets of this channel's frames.
    identifiers: Vec<Parameter<Bits<16>>>,
    /// The first two octets of an idle frame.
    idle_identifier: Parameter<Bits<16>>,
    /// Its first header pointer.
    idle_pointer: Parameter<Bits<11>>,
    /// No secondary header, packets in order, and no segmentation, above the place of the pointer.
    data_field_status: Parameter<Bits<64>>,
    /// The place of the header's last octet.
    header_last: Parameter<Bits<3>>,
    /// The FECF's remainder before a frame.
    preset: Parameter<Bits<32>>,
    idle_channel: Constant<Channels>,
    timed_channel: Constant<Channels>,
    report_place: Vec<Constant<Count>>,
    is_aos: Constant<Bit>,
    idle_has_no_pointer: Constant<Bit>,
    has_ocf: Constant<Bit>,
    parts: Parts,
}

/// The fill's shift register, eight bits on.
fn fill_generator() -> Linear<32, 32> {
    let sums = sums_of(32, 32, |known| {
        (0..8).fold(known, |bits, _| {
            (bits << 1) | (FILL_TAPS.iter().fold(0, |sum, tap| sum ^ (bits >> (tap - 1))) & 1)
        })
    });
    let purpose = format!(
        "The fill of idle frames, eight bits on: s[n] = {} (CCSDS 132.0-B-3 4.1.4.6). The earliest bit is highest.",
        FILL_TAPS.map(|tap| format!("s[n-{tap}]")).join(" + ")
    );
    Linear::new(Role::new("fill_generator", purpose), 32, &sums)
}

impl Framer {
    /// As a part of `tmtc`, it has more ports.
    pub fn new(profile: &Profile, is_part: bool) -> Result<Self, Error> {
        let (layout, config) = (Layout::new(profile)?, &profile.tm);
        let (vcids, counted, idle) = (config.vcid(), layout.counted_channels(), config.idle_vcid() as u8);
        let (reports, address) =
            (if config.ocf() { profile.tc.vcid().len() } else { 0 }, address_bits(&layout));
        let (count_bits, preset) =
            (if layout.is_aos { 24 } else { 8 }, Parameter::pattern(16, FECF.init.into()));
        let bit_of =
            |vcid| constant(1 << counted.iter().position(|&known| known == vcid).unwrap_or_default());
        let identifier = |vcid| Parameter::pattern(16, layout.identifier(vcid));
        Ok(Self {
            sn_axis: vcids.iter().map(|_| Sink::new(8)).collect(),
            clcw: narrow(32 * reports),
            m_axis: Source::new(8),
            packet_error: narrow(vcids.len()),
            frame_sent: narrow(is_part.into()),
            carries_packets: narrow(is_part.into()),
            time_mask: narrow(8 * usize::from(is_part)),
            is_timed: narrow(is_part.into()),
            channel: vcids.iter().map(|_| PacketChannel::new(&layout)).collect(),
            data_count: Phases::new(layout.field, 0),
            candidate: Register::cleared(vcids.len()),
            chosen: Register::cleared(vcids.len()),
            count: counted.iter().map(|_| Register::cleared(count_bits)).collect(),
            cursor: Register::cleared(address),
            fill: Register::reset_to(32, u64::from(u32::MAX).into()),
            next_fill: fill_generator(),
            report_turn: Optional::when(reports > 1, || Phases::new(reports, 0)),
            report: Register::data(32),
            remainder: Optional::when(config.fecf(), || Register::data(16)),
            divide: Optional::when(config.fecf(), || {
                Linear::divider(
                    "tm_fecf_divider",
                    "The FECF of CCSDS 132.0-B-3 4.1.6",
                    (1 << 16) | u32::from(FECF.poly),
                    8,
                )
            }),
            octet: Register::data(8),
            last: Register::data(1),
            waiting: narrow(vcids.len()),
            eligible: narrow(vcids.len()),
            counted: narrow(counted.len()),
            own_count: narrow(count_bits),
            start: narrow(address),
            identifiers: vcids.iter().map(|&vcid| identifier(vcid)).collect(),
            idle_identifier: identifier(idle),
            idle_pointer: Parameter::pattern(11, IDLE_FRAME),
            data_field_status: Parameter::pattern(16, 0x1800),
            header_last: Parameter::code(layout.header - 1),
            preset,
            idle_channel: bit_of(idle),
            timed_channel: bit_of(if vcids.contains(&0) { 0 } else { vcids[0] }),
            report_place: (0..reports).map(|place| constant(32 * place)).collect(),
            is_aos: Constant::new(layout.is_aos),
            idle_has_no_pointer: Constant::new(idle == AOS_IDLE_VCID),
            has_ocf: Constant::new(config.ocf()),
            ..Self::default()
        })
    }
}

#[kernel]
impl Logic for Framer {
    fn update(&mut self) {
        self.advance.next = !self.full.q.val() | self.m_axis.tready.val();
        self.in_header.next = self.part.q.val() == self.parts.header.val();
        self.next_part.next = self.parts.header.val();
        match self.part.q.val() {
            parts::header => {
                self.part_ends.next = self.slot.q.val().reaches(self.header_last.val());
                self.next_part.next = self.parts.data.val();
            }
            parts::data => {
                self.part_ends.next = self.data_count.ending.val();
                if self.has_ocf.val() {
                    self.next_part.next = self.parts.ocf.val();
                } else if self.remainder.is_built() {
                    self.next_part.next = self.parts.fecf.val();
                }
            }
            parts::ocf => {
                self.part_ends.next = self.slot.q.val().get_bits::<2>(0).all();
                if self.remainder.is_built() {
                    self.next_part.next = self.parts.fecf.val();
                }
            }
            _ => {
                // The only other part is the FECF, which has two octets.
                self.part_ends.next = self.slot.q.val().get_bit(0);
            }
        }
        self.chooses.next = self.advance.val() & self.in_header.val() & (self.slot.q.val() == 1);
        self.leaves_header.next =
            self.advance.val() & self.in_header.val() & self.slot.q.val().reaches(self.header_last.val());
        self.data_count.step.next = self.advance.val() & (self.part.q.val() == self.parts.data.val());
        self.data_count.cut.next = false;
        self.data_count.restart.next = false;
        self.fetch.next =
            self.leaves_header.val() | (self.data_count.step.val() & !self.data_count.ending.val());

        self.waiting.next = 0.into();
        self.packet_error.next = 0.into();
        self.identifier.next = self.idle_identifier.val();
        self.pointer.next = self.idle_pointer.val();
        self.start.next = self.channel[0].frame_start.val();
        self.stored.next = self.channel[0].read_octet.val();
        for i in 0..self.channel.len() {
            self.channel[i].s_axis.tdata.next = self.sn_axis[i].tdata.val();
            self.channel[i].s_axis.tvalid.next = self.sn_axis[i].tvalid.val();
            self.channel[i].s_axis.tlast.next = self.sn_axis[i].tlast.val();
            self.sn_axis[i].tready.next = self.channel[i].s_axis.tready.val();
            self.channel[i].frame_begins.next = self.chooses.val();
            self.channel[i].take.next = self.chosen.q.val().get_bit(i) & self.leaves_header.val();
            self.channel[i].is_being_read.next =
                self.chosen.q.val().get_bit(i) & (self.part.q.val() == self.parts.data.val());
            self.channel[i].read.next = self.chosen.q.val().get_bit(i) & self.fetch.val();
            self.channel[i].cursor.next = self.cursor.q.val();
            self.waiting.next = self.waiting.val().replace_bit(i, self.channel[i].has_frame.val());
            self.packet_error.next =
                self.packet_error.val().replace_bit(i, self.channel[i].packet_error.val());
            if self.candidate.q.val().get_bit(i) {
                self.identifier.next = self.identifiers[i].val();
            }
            if self.chosen.q.val().get_bit(i) {
                self.pointer.next = self.channel[i].frame_pointer.val();
            }
        }
        for i in 1..self.channel.len() {
            if self.chosen.q.val().get_bit(i) {
                self.start.next = self.channel[i].frame_start.val();
                self.stored.next = self.channel[i].read_octet.val();
            }
        }

        // The turn goes to the first waiting channel after the last that had it.
        self.eligible.next = self.waiting.val();
        if (self.waiting.val() & !(self.chosen.q.val() | (self.chosen.q.val() - 1))).any() {
            self.eligible.next = self.waiting.val() & !(self.chosen.q.val() | (self.chosen.q.val() - 1));
        }
        self.candidate.d.next = self.eligible.val() & !(self.eligible.val() - 1);
        if self.chooses.val() {
            self.chosen.d.next = self.candidate.q.val();
        }
        if self.fetch.val() {
            self.cursor.d.next = self.cursor.q.val() + 1;
        } else if self.in_header.val() {
            self.cursor.d.next = self.start.val();
        }

        self.counted.next = self.idle_channel.val();
        if self.chosen.q.val().any() {
            self.counted.next = self.chosen.q.val();
        }
        self.own_count.next = self.count[0].q.val();
        for i in 1..self.count.len() {
            if self.counted.val().get_bit(i) {
                self.own_count.next = self.count[i].q.val();
            }
        }
        for i in 0..self.count.len() {
            if self.leaves_header.val() & self.counted.val().get_bit(i) {
                self.count[i].d.next = self.count[i].q.val() + 1;
            }
        }
        if self.leaves_header.val() {
            self.frames.d.next = self.frames.q.val() + 1;
        }
        if self.in_header.val() & (self.slot.q.val() == 2) {
            self.timed.d.next = (self.counted.val() & self.timed_channel.val()).any()
                & !(self.own_count.val().get_bits::<8>(0) & self.time_mask.val()).any();
        }
        self.is_timed.next = self.timed.q.val();
        self.frame_sent.next = self.leaves_header.val();
        self.carries_packets.next = self.chosen.q.val().any();
        if self.is_aos.val() {
            // The identifier, the count, a signalling field of zero, and the pointer.
            self.header.next = (bit_cast::<64, 16>(self.identifier.val()) << 48)
                | (bit_cast::<64, 24>(self.own_count.val()) << 24)
                | bit_cast::<64, 11>(self.pointer.val());
        } else {
            // The identifier, both counts, and the data field status.
            self.header.next = (bit_cast::<64, 16>(self.identifier.val()) << 48)
                | (bit_cast::<64, 8>(self.frames.q.val()) << 40)
                | (bit_cast::<64, 24>(self.own_count.val()) << 32)
                | ((self.data_field_status.val() | bit_cast::<64, 11>(self.pointer.val())) << 16);
        }

        self.fills.next = !self.chosen.q.val().any()
            & ((self.part.q.val() == self.parts.data.val())
                | (self.idle_has_no_pointer.val()
                    & self.in_header.val()
                    & self.slot.q.val().get_bits::<2>(1).all()));
        self.next_fill.x.next = self.fill.q.val();
        if self.advance.val() & self.fills.val() {
            // Only an upset could make all the bits zero, and they would stay so without the last term.
            self.fill.d.next =
                self.next_fill.y.val() | bit_cast::<32, 1>(bits_of([!self.fill.q.val().any()]));
        }

        if self.part.q.val() != self.parts.ocf.val() {
            self.report.d.next = self.clcw.val().get_bits::<32>(0);
            if self.report_turn.is_built() {
                for i in 1..self.report_place.len() {
                    if self.report_turn.index.val() == i.to_bits::<32>() {
                        self.report.d.next =
                            self.clcw.val().get_bits::<32>(self.report_place[i].val().index());
                    }
                }
            }
        }
        if self.report_turn.is_built() {
            self.report_turn.step.next =
                self.advance.val() & self.part_ends.val() & (self.part.q.val() == self.parts.ocf.val());
            self.report_turn.cut.next = false;
            self.report_turn.restart.next = false;
        }

        if self.advance.val() {
            self.full.d.next = true;
            self.last.d.next = self.part_ends.val() & (self.next_part.val() == self.parts.header.val());
            self.slot.d.next = self.slot.q.val() + 1;
            if self.part_ends.val() {
                self.slot.d.next = 0.into();
                self.part.d.next = self.next_part.val();
            }
            if self.fills.val() {
                self.octet.d.next = self.fill.q.val().get_bits::<8>(24);
            } else if self.in_header.val() {
                self.octet.d.next =
                    (self.header.val() << (bit_cast::<6, 3>(self.slot.q.val()) << 3)).get_bits::<8>(56);
            } else if self.has_ocf.val() & (self.part.q.val() == self.parts.ocf.val()) {
                self.octet.d.next = (self.report.q.val()
                    << (bit_cast::<5, 2>(self.slot.q.val().get_bits::<2>(0)) << 3))
                    .get_bits::<8>(24);
            } else {
                self.octet.d.next = self.stored.val();
            }
        }
        if self.remainder.is_built() {
            self.divide.x.next = self.remainder.q.val() | (bit_cast::<32, 8>(self.octet.q.val()) << 16);
            if self.advance.val() & self.in_header.val() & !self.slot.q.val().any() {
                self.remainder.d.next = self.preset.val();
            } else if self.advance.val() {
                self.remainder.d.next = self.divide.y.val();
            }
            // Dividing the FECF's first octet too moves its second into the same place.
            if self.advance.val() & (self.part.q.val() == self.parts.fecf.val()) {
                self.octet.d.next = self.divide.y.val().get_bits::<8>(8);
            }
        }
        self.m_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
        self.m_axis.tlast.next = self.last.q.val();
        self.m_axis.tvalid.next = self.full.q.val();
    }
}
