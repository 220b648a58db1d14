//! Puts space packets into TM and AOS transfer frames (132.0-B-3 and 732.0-B-4).

use super::arbiter::{Arbiter, Channels};
use super::ocf::OcfSource;
use super::packet_channel::{PacketChannel, address_bits};
use crate::interface::{Alarm, Interface, Job, Report, Trigger};
use crate::parts::linear::{Linear, sums_of};
use crate::parts::phases::Phases;
use crate::parts::strap::{ScidStrap, strapped};
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use crate::security::downlink::{LoadPort, Sealer, check_options, sealed};
use crate::{Design, Error};
use spacelink_model::config::{Framing, Profile, Security};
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

/// Adds an input stream of packets to an interface for each virtual channel, except those in `without`.
pub(crate) fn taking_packets(interface: Interface, profile: &Profile, without: &[u8]) -> Interface {
    let meaning =
        "Space packets. The number in a port's name is the index of its virtual channel in `tm-vcid`.";
    let channels = profile.tm.vcid().into_iter().enumerate().filter(|(_, vcid)| !without.contains(vcid));
    channels
        .fold(interface, |interface, (place, _)| interface.stream(&format!("s{place}_axis"), true, meaning))
}

pub(crate) fn declaration(profile: &Profile) -> Interface {
    let purpose = "Puts space packets into TM or AOS frames, and makes idle frames when there are none.";
    let interface = Interface::new("tm_framer", purpose, "CCSDS 132.0-B-3 4.1 and 4.2, and 732.0-B-4 4.1")
        .reading(
            "tm.frame-length tm.fecf tm.framing tm.scid tm.vcid tm.idle-vcid tm.ocf tm.flush-frames tc.vcid",
        )
        .reading(if profile.tm.framing() == Framing::Aos {
            "tm.priority tm.aos-issue"
        } else {
            "tm.priority"
        })
        .reading(if profile.tm.scid().is_none() { "tc.scid" } else { "" });
    let interface = sealed(taking_packets(strapped(interface), profile, &[]), &profile.tm)
        .output(
            "Transfer frames. Without link security, `tvalid` is always high from the second cycle after reset. With \
             it, `tvalid` is low for a cycle after each octet, and while the cipher works.",
        )
        .pin(
            "fsr",
            Job::Rigged,
            "The Frame Security Report, as `tc_decoder` gives it. Every second frame carries it.",
        )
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

/// Sends transfer frames back to back (CCSDS 132.0-B-3 4.1, 732.0-B-4 4.1). Each is a complete frame of one
/// of the virtual channels or, if no channel has one, an idle frame.
///
/// A frame's first octet is the same on every channel. So the channel is not chosen until the consumer has taken that
/// octet.
#[derive(LogicBlock, Described, Default)]
#[declared]
pub(crate) struct Framer {
    pub aresetn: Signal<In, Bit>,
    pub scid: Signal<In, Bits<10>>,
    pub sn_axis: Vec<Sink>,
    pub clcw: Signal<In, Bits<2048>>,
    pub m_axis: Source,
    pub packet_error: Signal<Out, Bits<8>>,
    pub tm_key: Signal<In, Bits<256>>,
    pub tm_epoch: Signal<In, Bits<32>>,
    pub tm_key_valid: Signal<In, Bit>,
    pub fsr: Signal<In, Bits<32>>,
    /// The port through which software loads the downlink's key and epoch.
    pub load: LoadPort,
    /// High while the downlink has a key, so that secured channels can send.
    pub has_key: Signal<Out, Bit>,
    /// High for one cycle in each frame, at the end of its header.
    pub frame_sent: Signal<Out, Bit>,
    /// Valid with `frame_sent`: high if the frame carries packets, and low for an idle frame.
    pub carries_packets: Signal<Out, Bit>,
    /// Selects the frames that get a time strobe: those whose virtual channel frame count is zero in all of these
    /// bits. Only virtual channel 0 gets strobes, or the first channel if there is no channel 0.
    pub time_mask: Signal<In, Bits<8>>,
    /// High if the most recently chosen frame gets a time strobe.
    pub is_timed: Signal<Out, Bit>,
    /// The spacecraft identifier from the pins, in a framer that is part of a larger core.
    pub given_scid: Signal<In, Bits<10>>,
    /// One bit per virtual channel: high for one cycle to end the channel's current input packet.
    pub abandon: Signal<In, Bits<8>>,
    /// One bit per virtual channel: high if the next input octet is its packet's last according to the length field.
    pub expects_last: Signal<Out, Bits<8>>,
    /// The CLCW of the redundant partner core, valid while `has_partner_clcw` is high.
    pub partner_clcw: Signal<In, Bits<32>>,
    /// High while a fresh CLCW of the redundant partner core is available.
    pub has_partner_clcw: Signal<In, Bit>,
    /// High for one cycle when a CLCW of the redundant partner core has been sent.
    pub partner_sent: Signal<Out, Bit>,
    strap: Optional<ScidStrap>,
    channel: Vec<PacketChannel>,
    arbiter: Arbiter,
    ocf: Optional<OcfSource>,
    sealer: Optional<Sealer>,
    /// The part of the frame that the next octet belongs to: the header, the data field, the OCF or the FECF.
    part: Register<Bits<2>>,
    /// The index of the next octet within the header, the OCF or the FECF.
    octet_index: Register<Bits<3>>,
    /// Counts the octets of the data field, as they are read from the ring buffer.
    data_count: Phases,
    /// High if the octet in the output register is the last of the data field.
    ends_data: Register<Bit>,
    /// High if the current frame is secured, and the next read from the ring buffer is its last.
    ends_short_field: Register<Bit>,
    /// High while the data field is being read from the ring buffer. Each octet is read two octets before the output
    /// register needs it.
    reading: Register<Bit>,
    /// High if an octet was read from the ring buffer when the output register was last loaded. In the data field,
    /// this flag is low only for the last octet.
    has_read: Register<Bit>,
    /// The master channel frame count, which counts the frames of all virtual channels.
    master_count: Register<Bits<8>>,
    /// A virtual channel's frame count.
    count: Vec<Register<Bits<24>>>,
    /// The next read address in the chosen channel's ring buffer.
    cursor: Register<Count>,
    /// The next 32 bits of the pseudo-random fill pattern of idle frames. The earliest bit is the most significant.
    fill: Register<Bits<32>>,
    next_fill: Linear<32, 32>,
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
    /// High when a data octet is read from the ring buffer.
    fetch: Signal<Local, Bit>,
    /// The spacecraft identifier from the pins.
    strapped_scid: Signal<Local, Bits<10>>,
    /// The first two header octets for the candidate channel, with any spacecraft identifier from the pins.
    first_octets: Signal<Local, Bits<16>>,
    /// The signalling field of an AOS frame.
    signalling: Signal<Local, Bits<8>>,
    /// The five bits above the first header pointer of an AOS frame.
    above_pointer: Signal<Local, Bits<5>>,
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
    /// The first two octets of this channel's frames. If the spacecraft identifier comes from pins, it is zero here.
    identifiers: Vec<Parameter<Bits<16>>>,
    /// The first two octets of an idle frame. If the spacecraft identifier comes from pins, it is zero here.
    idle_identifier: Parameter<Bits<16>>,
    /// The first header pointer of an idle frame.
    idle_pointer: Parameter<Bits<11>>,
    /// The data field status of a TM frame, with a first header pointer of zero. Its flags say: no secondary header,
    /// packets in order, and no segmentation.
    data_field_status: Parameter<Bits<64>>,
    /// The index of the header's last octet.
    header_last: Parameter<Bits<3>>,
    /// The index of the header octet after which the reading of the ring buffer begins.
    before_reading: Parameter<Bits<3>>,
    /// The value of the CRC register at the start of a frame.
    preset: Parameter<Bits<32>>,
    /// The number of reads from the ring buffer before the last two of a secured frame, which has less room for
    /// packets.
    before_short_end: Parameter<Count>,
    /// One bit per channel: set if the channel is secured.
    secured_channels: Parameter<Channels>,
    /// One-hot: the channel whose frame count idle frames carry.
    idle_channel: Constant<Channels>,
    /// One-hot: the channel whose frames can get a time strobe.
    timed_channel: Constant<Channels>,
    /// The bits of the first two header octets that come from the pins of the spacecraft identifier.
    scid_mask: Constant<Bits<16>>,
    /// The position of the spacecraft identifier in the first two header octets.
    scid_position: Constant<Bits<4>>,
    /// The signalling field of an AOS frame. If the spacecraft identifier comes from pins, its bits are zero here.
    signalling_field: Constant<Bits<8>>,
    is_aos: Constant<Bit>,
    is_issue_5: Constant<Bit>,
    /// Whether idle frames use the AOS idle channel, where the fill pattern also replaces the first header pointer.
    idle_has_no_pointer: Constant<Bit>,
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

/// The step of the CRC for one octet of a frame.
pub(crate) fn fecf_divider() -> Linear<32, 32> {
    Linear::divider(
        "tm_fecf_divider",
        "The FECF of CCSDS 132.0-B-3 4.1.6",
        (1 << 16) | u32::from(FECF.poly),
        8,
    )
}

impl Framer {
    /// With `is_part`, the framer is built as a part of `tmtc`, and has the extra ports that only that core uses.
    pub fn new(profile: &Profile, is_part: bool) -> Result<Self, Error> {
        let (layout, config) = (Layout::new(profile)?, &profile.tm);
        check_options(config)?;
        let is_sealed = config.security() != Security::Off;
        let (of_sealer, has_fecf) = (|width| width * usize::from(is_sealed), config.fecf() && !is_sealed);
        let (vcids, counted, idle) = (config.vcid(), layout.counted_channels(), config.idle_vcid() as u8);
        let (reports, address) =
            (if config.ocf() { profile.tc.vcid().len() } else { 0 }, address_bits(&layout));
        let (count_bits, preset) =
            (if layout.is_aos { 24 } else { 8 }, Parameter::pattern(16, FECF.init.into()));
        let bit_of =
            |vcid| constant(1 << counted.iter().position(|&known| known == vcid).unwrap_or_default());
        let (scid_bits, scid_position) = if layout.is_aos { (0xFF, 6) } else { (0x3FF, 4) };
        let is_strapped = profile.fpga.scid_port() && config.scid().is_none();
        let scid_mask = usize::from(is_strapped) * (scid_bits << scid_position);
        let identifier = |vcid| Parameter::pattern(16, layout.identifier(vcid) & !scid_mask);
        let (has_pins, of_part) =
            (profile.fpga.scid_port() && !is_part, |width| width * usize::from(is_part));
        Ok(Self {
            aresetn: narrow(has_pins.into()),
            scid: narrow(10 * usize::from(has_pins)),
            sn_axis: vcids.iter().map(|_| Sink::new(8)).collect(),
            clcw: narrow(32 * reports),
            m_axis: Source::new(8),
            packet_error: narrow(vcids.len()),
            tm_key: narrow(of_sealer(256)),
            tm_epoch: narrow(of_sealer(32)),
            tm_key_valid: narrow(of_sealer(1)),
            fsr: narrow(32 * usize::from(config.security_report())),
            load: LoadPort::new(is_sealed && is_part),
            has_key: narrow(of_sealer(of_part(1))),
            sealer: Optional::when(is_sealed, || Sealer::new(config, is_part)),
            before_short_end: Parameter::number(layout.shortest_field() - 2),
            secured_channels: Parameter::table(vcids.iter().map(|&vcid| config.is_secured(vcid))),
            frame_sent: narrow(of_part(1)),
            carries_packets: narrow(of_part(1)),
            time_mask: narrow(of_part(8)),
            is_timed: narrow(of_part(1)),
            given_scid: narrow(of_part(10)),
            abandon: narrow(of_part(vcids.len())),
            expects_last: narrow(of_part(vcids.len())),
            partner_clcw: narrow(of_part(32)),
            has_partner_clcw: narrow(of_part(1)),
            partner_sent: narrow(of_part(1)),
            strap: Optional::when(has_pins && is_strapped, ScidStrap::new),
            channel: vcids.iter().map(|&vcid| PacketChannel::new(&layout, layout.field_of(vcid))).collect(),
            arbiter: Arbiter::new(&layout),
            ocf: Optional::when(config.ocf(), || {
                OcfSource::new(reports, is_part && config.cross_strap(), config.security_report())
            }),
            data_count: Phases::new(layout.field, 0),
            count: counted.iter().map(|_| Register::cleared(count_bits)).collect(),
            cursor: Register::cleared(address),
            fill: Register::reset_to(32, u64::from(u32::MAX).into()),
            next_fill: fill_generator(),
            remainder: Optional::when(has_fecf, || Register::data(16)),
            divide: Optional::when(has_fecf, fecf_divider),
            octet: Register::data(8),
            last: Register::data(1),
            counted: narrow(counted.len()),
            own_count: narrow(count_bits),
            start: narrow(address),
            identifiers: vcids.iter().map(|&vcid| identifier(vcid)).collect(),
            idle_identifier: identifier(idle),
            idle_pointer: Parameter::pattern(11, IDLE_FRAME),
            data_field_status: Parameter::pattern(16, 0x1800),
            header_last: Parameter::code(layout.header - 1),
            before_reading: Parameter::code(layout.header - 3),
            preset,
            idle_channel: bit_of(idle),
            timed_channel: bit_of(if vcids.contains(&0) { 0 } else { vcids[0] }),
            scid_mask: constant(scid_mask),
            scid_position: constant(scid_position),
            signalling_field: constant(if is_strapped { 0 } else { layout.signalling_field().into() }),
            is_aos: Constant::new(layout.is_aos),
            is_issue_5: Constant::new(layout.is_issue_5),
            idle_has_no_pointer: Constant::new(idle == AOS_IDLE_VCID),
            ..Self::default()
        })
    }
}

#[kernel]
impl Logic for Framer {
    fn update(&mut self) {
        self.advance.next = !self.full.q.val() | self.m_axis.tready.val();
        if self.sealer.is_built() {
            self.advance.next = !self.full.q.val() | self.sealer.s_axis.tready.val();
        }
        self.in_header.next = self.part.q.val() == self.parts.header.val();
        self.next_part.next = self.parts.header.val();
        match self.part.q.val() {
            parts::header => {
                self.part_ends.next = self.octet_index.q.val().reaches(self.header_last.val());
                self.next_part.next = self.parts.data.val();
            }
            parts::data => {
                self.part_ends.next = !self.has_read.q.val();
                if self.ocf.is_built() {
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
        self.fetch.next = self.advance.val() & self.reading.q.val();
        self.data_count.step.next = self.fetch.val();
        self.data_count.cut.next = false;
        self.data_count.restart.next = false;
        if self.sealer.is_built() {
            if self.fetch.val() {
                self.ends_short_field.d.next = (self.arbiter.chosen.val() & self.secured_channels.val())
                    .any()
                    & (self.data_count.index.val() == self.before_short_end.val());
            }
            self.data_count.cut.next = self.ends_short_field.q.val();
        }
        if self.advance.val() {
            self.reading.d.next = (self.reading.q.val()
                & !(self.data_count.ending.val() | self.data_count.cut.val()))
                | (self.in_header.val() & (self.octet_index.q.val() == self.before_reading.val()));
            self.has_read.d.next = self.reading.q.val();
        }

        self.arbiter.chooses.next = self.chooses.val();
        self.arbiter.waiting.next = 0.into();
        self.expects_last.next = 0.into();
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
            self.channel[i].abandon.next = self.abandon.val().get_bit(i);
            self.channel[i].advance.next = self.advance.val();
            self.channel[i].frame_begins.next = self.chooses.val();
            self.channel[i].take.next = self.arbiter.chosen.val().get_bit(i) & self.leaves_header.val();
            self.channel[i].is_being_read.next =
                self.arbiter.chosen.val().get_bit(i) & (self.part.q.val() == self.parts.data.val());
            self.channel[i].read.next = self.arbiter.chosen.val().get_bit(i) & self.fetch.val();
            self.channel[i].cursor.next = self.cursor.q.val();
            self.arbiter.waiting.next =
                self.arbiter.waiting.val().replace_bit(i, self.channel[i].has_frame.val());
            self.expects_last.next =
                self.expects_last.val().replace_bit(i, self.channel[i].expects_last.val());
            self.packet_error.next =
                self.packet_error.val().replace_bit(i, self.channel[i].packet_error.val());
            if self.arbiter.candidate.val().get_bit(i) {
                self.identifier.next = self.identifiers[i].val();
            }
            if self.arbiter.chosen.val().get_bit(i) {
                self.pointer.next = self.channel[i].frame_pointer.val();
            }
        }
        if self.sealer.is_built() {
            if !self.sealer.has_key.val() {
                self.arbiter.waiting.next = self.arbiter.waiting.val() & !self.secured_channels.val();
            }
        }
        for i in 1..self.channel.len() {
            if self.arbiter.chosen.val().get_bit(i) {
                self.start.next = self.channel[i].frame_start.val();
                self.stored.next = self.channel[i].read_octet.val();
            }
        }

        self.strapped_scid.next = self.given_scid.val();
        if self.strap.is_built() {
            self.strap.out_of_reset.next = self.aresetn.val();
            self.strap.pins.next = self.scid.val();
            self.strapped_scid.next = self.strap.scid.val();
        }
        if self.fetch.val() {
            self.cursor.d.next = self.cursor.q.val() + 1;
        } else if self.in_header.val() & !self.reading.q.val() {
            self.cursor.d.next = self.start.val();
        }

        self.counted.next = self.idle_channel.val();
        if self.arbiter.chosen.val().any() {
            self.counted.next = self.arbiter.chosen.val();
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
        self.carries_packets.next = self.arbiter.chosen.val().any();
        self.first_octets.next = self.identifier.val()
            | ((bit_cast::<16, 10>(self.strapped_scid.val()) << self.scid_position.val())
                & self.scid_mask.val());
        self.signalling.next = self.signalling_field.val();
        self.above_pointer.next = 0.into();
        if self.is_issue_5.val() {
            if self.scid_mask.val().any() {
                // Issue 5 of AOS has the two highest bits of the spacecraft identifier in the signalling field.
                self.signalling.next = bit_cast::<8, 2>(self.strapped_scid.val().get_bits::<2>(8)) << 4;
            }
            if self.pointer.val().get_bits::<10>(1).all() {
                // Issue 5 of AOS has FFFF and FFFE in place of the pointers 7FF and 7FE.
                self.above_pointer.next = 0x1F.into();
            }
        }
        if self.is_aos.val() {
            // The AOS header: the identifier, the frame count, the signalling field and the first header pointer.
            self.header.next = (bit_cast::<64, 16>(self.first_octets.val()) << 48)
                | (bit_cast::<64, 24>(self.own_count.val()) << 24)
                | (bit_cast::<64, 8>(self.signalling.val()) << 16)
                | (bit_cast::<64, 5>(self.above_pointer.val()) << 11)
                | bit_cast::<64, 11>(self.pointer.val());
        } else {
            // The TM header: the identifier, the master and virtual channel frame counts, and the data field status.
            self.header.next = (bit_cast::<64, 16>(self.first_octets.val()) << 48)
                | (bit_cast::<64, 8>(self.master_count.q.val()) << 40)
                | (bit_cast::<64, 24>(self.own_count.val()) << 32)
                | ((self.data_field_status.val() | bit_cast::<64, 11>(self.pointer.val())) << 16);
        }

        self.fills.next = !self.arbiter.chosen.val().any()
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

        self.partner_sent.next = false;
        if self.ocf.is_built() {
            self.ocf.clcw.next = self.clcw.val();
            self.ocf.report.next = self.fsr.val();
            self.ocf.partner_clcw.next = self.partner_clcw.val();
            self.ocf.has_partner_clcw.next = self.has_partner_clcw.val();
            self.ocf.holds.next = self.part.q.val() == self.parts.ocf.val();
            self.ocf.ends.next = self.advance.val() & self.part_ends.val() & self.ocf.holds.val();
            self.partner_sent.next = self.ocf.partner_sent.val();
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
            } else {
                self.octet.d.next = self.stored.val();
                if self.ocf.is_built() {
                    if self.part.q.val() == self.parts.ocf.val() {
                        self.octet.d.next = (self.ocf.word.val()
                            << (bit_cast::<5, 2>(self.octet_index.q.val().get_bits::<2>(0)) << 3))
                            .get_bits::<8>(24);
                    }
                }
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
        if self.sealer.is_built() {
            if self.advance.val() {
                self.ends_data.d.next = self.part_ends.val() & (self.part.q.val() == self.parts.data.val());
            }
            self.sealer.s_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
            self.sealer.s_axis.tlast.next = self.last.q.val();
            self.sealer.s_axis.tvalid.next = self.full.q.val();
            self.sealer.ends_data.next = self.ends_data.q.val();
            self.sealer.is_secured.next = (self.arbiter.chosen.val() & self.secured_channels.val()).any();
            self.sealer.board_key.next = self.tm_key.val();
            self.sealer.board_epoch.next = self.tm_epoch.val();
            self.sealer.is_valid.next = self.tm_key_valid.val();
            LoadPort::link(&mut self.load, &mut self.sealer.load);
            self.has_key.next = self.sealer.has_key.val();
            Source::link(&mut self.m_axis, &mut self.sealer.m_axis);
        } else {
            self.m_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
            self.m_axis.tlast.next = self.last.q.val();
            self.m_axis.tvalid.next = self.full.q.val();
        }
    }
}
