//! Puts space packets into TM and AOS transfer frames (132.0-B-3 and 732.0-B-4).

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

/// For each channel, the name of the report that says that a packet was padded, truncated or dropped.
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

/// Builds the framer, which takes space packets and gives transfer frames.
pub fn tm_framer(profile: &Profile) -> Result<Design, Error> {
    Design::new(declaration(profile), &Framer::new(profile, false)?, profile)
}

/// Adds one input stream of packets for each virtual channel to an interface.
pub(crate) fn taking_packets(interface: Interface, profile: &Profile) -> Interface {
    let meaning = "Space packets. There is one port for each channel of `tm-vcid`, numbered in that order.";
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
        .output("Transfer frames. From the second cycle after reset, `tvalid` is always high.")
        .pin("clcw", Job::Rigged, "The CLCW of each uplink channel, as `tc_decoder` gives them.")
        .pin(
            "packet_error",
            Job::Status,
            "One bit per virtual channel: high for one cycle when a packet is padded, truncated or dropped.",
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
        /// The data field, which holds packets, or the fill pattern in an idle frame.
        data = 1,
        /// The operational control field (OCF), which carries a CLCW.
        ocf = 2,
        /// The frame error control field (FECF), which is the frame's CRC.
        fecf = 3,
    }
}

/// One bit per virtual channel, in the order of the option `vcid`. If idle frames have a virtual channel of their
/// own, its bit comes last.
type Channels = Bits<9>;

/// Sends transfer frames back to back (CCSDS 132.0-B-3 4.1, 732.0-B-4 4.1). The virtual channels that have a complete
/// frame are served round-robin. If no channel has one, an idle frame is sent.
///
/// A frame's first octet is the same on every channel. So the channel is not chosen until the consumer has taken that
/// octet.
#[derive(LogicBlock, Described, Default)]
#[declared]
pub(crate) struct Framer {
    pub sn_axis: Vec<Sink>,
    pub clcw: Signal<In, Bits<2048>>,
    pub m_axis: Source,
    pub packet_error: Signal<Out, Bits<8>>,
    /// High for one cycle in each frame, at the end of its header.
    pub frame_sent: Signal<Out, Bit>,
    /// Valid with `frame_sent`: high if the frame carries packets, and low for an idle frame.
    pub carries_packets: Signal<Out, Bit>,
    /// Selects the frames that get a time strobe: those whose virtual channel frame count is zero in all of these
    /// bits. Only virtual channel 0 gets strobes, or the first channel if there is no channel 0.
    pub time_mask: Signal<In, Bits<8>>,
    /// High if the most recently chosen frame gets a time strobe.
    pub is_timed: Signal<Out, Bit>,
    channel: Vec<PacketChannel>,
    /// The part of the frame that the next octet belongs to: the header, the data field, the OCF or the FECF.
    part: Register<Bits<2>>,
    /// The index of the next octet within the header, the OCF or the FECF.
    octet_index: Register<Bits<3>>,
    /// Counts the octets of the data field.
    data_count: Phases,
    /// One-hot: the channel that would be chosen if a frame began in this cycle. Zero if no channel has a frame.
    candidate: Register<Channels>,
    /// One-hot: the channel of the current frame. Zero for an idle frame.
    chosen: Register<Channels>,
    /// The master channel frame count, which counts the frames of all virtual channels.
    master_count: Register<Bits<8>>,
    /// A virtual channel's frame count.
    count: Vec<Register<Bits<24>>>,
    /// The next read address in the chosen channel's ring buffer.
    cursor: Register<Count>,
    /// The next 32 bits of the pseudo-random fill pattern of idle frames. The earliest bit is the most significant.
    fill: Register<Bits<32>>,
    next_fill: Linear<32, 32>,
    /// Counts through the uplink channels, to select the one whose CLCW is sent next.
    report_turn: Optional<Phases>,
    /// The CLCW to send in the operational control field (OCF). It does not change while the OCF is being sent.
    ocf_word: Register<Bits<32>>,
    /// The CRC register for the FECF. It covers the frame's octets before the one in the output register.
    remainder: Optional<Register<Bits<32>>>,
    divide: Optional<Linear<32, 32>>,
    /// The output register: the octet that is offered on `m_axis`.
    octet: Register<Bits<8>>,
    /// High if the octet in the output register is the last of its frame. This is `tlast`.
    last: Register<Bit>,
    /// High if the output register holds an octet. This is `tvalid`.
    full: Register<Bit>,
    /// High if the current frame gets a time strobe.
    timed: Register<Bit>,
    /// High when the next octet is loaded into the output register.
    advance: Signal<Local, Bit>,
    /// High if the next octet belongs to the header.
    in_header: Signal<Local, Bit>,
    /// High if the next octet is the last of its part of the frame.
    part_ends: Signal<Local, Bit>,
    /// The part of the frame that follows the current part.
    next_part: Signal<Local, Bits<2>>,
    /// High when the header's second octet is loaded. The frame's channel is chosen in this cycle.
    chooses: Signal<Local, Bit>,
    /// High when the header's last octet is loaded.
    leaves_header: Signal<Local, Bit>,
    /// High if the next octet comes from the fill pattern of an idle frame.
    fills: Signal<Local, Bit>,
    /// High when a data octet is read from the ring buffer, one octet before the output register needs it.
    fetch: Signal<Local, Bit>,
    /// One bit per channel: high if the channel has a complete frame waiting.
    waiting: Signal<Local, Channels>,
    /// The channels with a waiting frame that come after the chosen channel, or if there are none, all channels with
    /// a waiting frame.
    eligible: Signal<Local, Channels>,
    /// One-hot: the channel whose frame count the current frame carries. For an idle frame, this is the idle channel.
    counted: Signal<Local, Channels>,
    /// The first two header octets for the candidate channel, with the version, the spacecraft identifier and the
    /// virtual channel identifier.
    identifier: Signal<Local, Bits<16>>,
    /// The virtual channel frame count of the current frame.
    own_count: Signal<Local, Bits<24>>,
    /// The first header pointer of the current frame: the offset in octets of the first packet that begins in it.
    pointer: Signal<Local, Bits<11>>,
    /// The start address of the current frame in its channel's ring buffer.
    start: Signal<Local, Count>,
    /// The octet that was read from the chosen channel's ring buffer.
    stored: Signal<Local, Bits<8>>,
    /// The current frame's header, with its first octet in the most significant bits.
    header: Signal<Local, Bits<64>>,
    /// The first two octets of this channel's frames.
    identifiers: Vec<Parameter<Bits<16>>>,
    /// The first two octets of an idle frame.
    idle_identifier: Parameter<Bits<16>>,
    /// The first header pointer of an idle frame.
    idle_pointer: Parameter<Bits<11>>,
    /// The data field status of a TM frame, with a first header pointer of zero. Its flags say: no secondary header,
    /// packets in order, and no segmentation.
    data_field_status: Parameter<Bits<64>>,
    /// The index of the header's last octet.
    header_last: Parameter<Bits<3>>,
    /// The value of the CRC register at the start of a frame.
    preset: Parameter<Bits<32>>,
    /// One-hot: the channel whose frame count idle frames carry.
    idle_channel: Constant<Channels>,
    /// One-hot: the channel whose frames can get a time strobe.
    timed_channel: Constant<Channels>,
    /// The bit offset of each uplink channel's CLCW in `clcw`.
    clcw_offset: Vec<Constant<Count>>,
    is_aos: Constant<Bit>,
    /// Whether idle frames use the AOS idle channel, where the fill pattern also replaces the first header pointer.
    idle_has_no_pointer: Constant<Bit>,
    has_ocf: Constant<Bit>,
    parts: Parts,
}

/// The logic that advances the shift register of the fill pattern by eight bits.
fn fill_generator() -> Linear<32, 32> {
    let sums = sums_of(32, 32, |known| {
        (0..8).fold(known, |bits, _| {
            (bits << 1) | (FILL_TAPS.iter().fold(0, |sum, tap| sum ^ (bits >> (tap - 1))) & 1)
        })
    });
    let purpose = format!(
        "Advances the fill pattern of idle frames by eight bits: s[n] = {} (CCSDS 132.0-B-3 4.1.4.6). \
         The earliest bit is the most significant.",
        FILL_TAPS.map(|tap| format!("s[n-{tap}]")).join(" + ")
    );
    Linear::new(Role::new("fill_generator", purpose), 32, &sums)
}

impl Framer {
    /// With `is_part`, the framer is built as a part of `tmtc`, and has extra ports for counters and the time strobe.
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
            ocf_word: Register::data(32),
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
            clcw_offset: (0..reports).map(|place| constant(32 * place)).collect(),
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
                self.part_ends.next = self.octet_index.q.val().reaches(self.header_last.val());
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
                self.part_ends.next = self.octet_index.q.val().get_bits::<2>(0).all();
                if self.remainder.is_built() {
                    self.next_part.next = self.parts.fecf.val();
                }
            }
            _ => {
                // The only other part is the FECF, which has two octets.
                self.part_ends.next = self.octet_index.q.val().get_bit(0);
            }
        }
        self.chooses.next = self.advance.val() & self.in_header.val() & (self.octet_index.q.val() == 1);
        self.leaves_header.next = self.advance.val()
            & self.in_header.val()
            & self.octet_index.q.val().reaches(self.header_last.val());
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

        self.eligible.next = self.waiting.val();
        // Round-robin arbitration: serve the first channel with a waiting frame after the channel that was chosen
        // last.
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
            self.master_count.d.next = self.master_count.q.val() + 1;
        }
        if self.in_header.val() & (self.octet_index.q.val() == 2) {
            self.timed.d.next = (self.counted.val() & self.timed_channel.val()).any()
                & !(self.own_count.val().get_bits::<8>(0) & self.time_mask.val()).any();
        }
        self.is_timed.next = self.timed.q.val();
        self.frame_sent.next = self.leaves_header.val();
        self.carries_packets.next = self.chosen.q.val().any();
        if self.is_aos.val() {
            // The AOS header: the identifier, the frame count, a signalling field of zero, and the first header
            // pointer.
            self.header.next = (bit_cast::<64, 16>(self.identifier.val()) << 48)
                | (bit_cast::<64, 24>(self.own_count.val()) << 24)
                | bit_cast::<64, 11>(self.pointer.val());
        } else {
            // The TM header: the identifier, the master and virtual channel frame counts, and the data field status.
            self.header.next = (bit_cast::<64, 16>(self.identifier.val()) << 48)
                | (bit_cast::<64, 8>(self.master_count.q.val()) << 40)
                | (bit_cast::<64, 24>(self.own_count.val()) << 32)
                | ((self.data_field_status.val() | bit_cast::<64, 11>(self.pointer.val())) << 16);
        }

        self.fills.next = !self.chosen.q.val().any()
            & ((self.part.q.val() == self.parts.data.val())
                | (self.idle_has_no_pointer.val()
                    & self.in_header.val()
                    & self.octet_index.q.val().get_bits::<2>(1).all()));
        self.next_fill.x.next = self.fill.q.val();
        if self.advance.val() & self.fills.val() {
            // Only an upset could make the shift register all zeros. The last term then sets a bit, because the
            // register would otherwise stay zero.
            self.fill.d.next =
                self.next_fill.y.val() | bit_cast::<32, 1>(bits_of([!self.fill.q.val().any()]));
        }

        if self.part.q.val() != self.parts.ocf.val() {
            self.ocf_word.d.next = self.clcw.val().get_bits::<32>(0);
            if self.report_turn.is_built() {
                for i in 1..self.clcw_offset.len() {
                    if self.report_turn.index.val() == i.to_bits::<32>() {
                        self.ocf_word.d.next =
                            self.clcw.val().get_bits::<32>(self.clcw_offset[i].val().index());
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
            self.octet_index.d.next = self.octet_index.q.val() + 1;
            if self.part_ends.val() {
                self.octet_index.d.next = 0.into();
                self.part.d.next = self.next_part.val();
            }
            if self.fills.val() {
                self.octet.d.next = self.fill.q.val().get_bits::<8>(24);
            } else if self.in_header.val() {
                self.octet.d.next = (self.header.val() << (bit_cast::<6, 3>(self.octet_index.q.val()) << 3))
                    .get_bits::<8>(56);
            } else if self.has_ocf.val() & (self.part.q.val() == self.parts.ocf.val()) {
                self.octet.d.next = (self.ocf_word.q.val()
                    << (bit_cast::<5, 2>(self.octet_index.q.val().get_bits::<2>(0)) << 3))
                    .get_bits::<8>(24);
            } else {
                self.octet.d.next = self.stored.val();
            }
        }
        if self.remainder.is_built() {
            self.divide.x.next = self.remainder.q.val() | (bit_cast::<32, 8>(self.octet.q.val()) << 16);
            if self.advance.val() & self.in_header.val() & !self.octet_index.q.val().any() {
                self.remainder.d.next = self.preset.val();
            } else if self.advance.val() {
                self.remainder.d.next = self.divide.y.val();
            }
            // Both octets of the FECF come from the top of the CRC. Feeding the first octet back into the CRC shifts
            // the second octet up to that position.
            if self.advance.val() & (self.part.q.val() == self.parts.fecf.val()) {
                self.octet.d.next = self.divide.y.val().get_bits::<8>(8);
            }
        }
        self.m_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
        self.m_axis.tlast.next = self.last.q.val();
        self.m_axis.tvalid.next = self.full.q.val();
    }
}
