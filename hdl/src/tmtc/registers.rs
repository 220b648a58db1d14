//! The registers of `tmtc`: the bus, the register file and the counters, and what they exchange with the core.

use super::counters::Counters;
use super::description::LinkDescription;
use super::map::*;
use super::receivers::per_receiver::PerReceiver;
use super::register_list::registers;
use crate::bus::axi_lite::{AxiLiteSlave, Bus};
use crate::bus::register_file::RegisterFile;
use crate::datalink::tc::verdict::{VERDICT_BITS, WideVerdict, verdict_bits};
use crate::prelude::*;
use spacelink_model::config::{Code, FduPort, Profile};

/// One bit per downlink channel, in the order of the option `vcid`.
type PerChannel = Bits<8>;

/// The control and status registers, the event counters and the interrupt. No other part of the core ever waits for
/// the bus.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Registers {
    pub s_axil: Bus,
    /// The value of the register RECEIVERS.
    pub receiver_state: Signal<In, Bits<32>>,
    /// The CLCW of each uplink channel. The first channel's is in the lowest 32 bits.
    pub clcw: Signal<In, Bits<2048>>,
    /// High for one cycle when the decoder has decided on a frame.
    pub frame_done: Signal<In, Bit>,
    /// The decoder's verdict on the frame, valid with `frame_done`.
    pub verdict: Signal<In, WideVerdict>,
    /// The frame's virtual channel field, valid with `frame_done`.
    pub frame_vcid: Signal<In, Bits<6>>,
    /// One bit for each event counter, high for one cycle when its event comes.
    pub events: Signal<In, Bits<16>>,
    /// One bit for each of the receivers' counters of good and bad frames, high for one cycle for each frame.
    pub receiver_events: Signal<In, Bits<16>>,
    /// One bit for each interrupt cause: high to set the same bit of IRQ_PENDING.
    pub causes: Signal<In, Bits<11>>,
    /// High in the cycle before the time strobe.
    pub strobe_follows: Signal<In, Bit>,
    /// The spacecraft identifier of the uplink.
    pub scid: Signal<In, Bits<10>>,
    /// The 32 Reassembly flags of each uplink channel. The first channel's are in the lowest bits.
    pub pac_reassembling: Signal<In, Bits<2048>>,
    /// The 32 Lockout flags of each uplink channel. The first channel's are in the lowest bits.
    pub pac_lockout: Signal<In, Bits<2048>>,
    /// High while the messages of the redundant partner core arrive undamaged.
    pub partner_heard: Signal<In, Bit>,
    /// The value of the register FDU_STATUS.
    pub fdu_status: Signal<In, Bits<32>>,
    /// The value of the register FDU_DATA.
    pub fdu_data: Signal<In, Bits<32>>,
    /// The value of a downlink channel's register PACKET_ROOM.
    pub packet_room: Vec<Signal<In, Bits<32>>>,
    /// The value of the register KEY_STATUS.
    pub key_status: Signal<In, Bits<32>>,
    /// The value of the register SECURITY_COUNT.
    pub security_count: Signal<In, Bits<32>>,
    /// The value of the register SECURITY_REPORT.
    pub security_report: Signal<In, Bits<32>>,
    /// The value of the register KEY_SELECT.
    pub key_select: Signal<Out, Bits<6>>,
    /// High for one cycle when software begins to load a security association.
    pub begins_key: Signal<Out, Bit>,
    /// High for one cycle when the bus writes a whole word to KEY_DATA.
    pub writes_key: Signal<Out, Bit>,
    /// High for one cycle when the bus writes a whole word to TM_EPOCH.
    pub writes_epoch: Signal<Out, Bit>,
    /// High for one cycle when software asks to clear the alarm flag of the Frame Security Report.
    pub clears_alarm: Signal<Out, Bit>,
    /// High for one cycle when the bus reads FDU_DATA.
    pub reads_fdu: Signal<Out, Bit>,
    /// High for one cycle when software asks to discard the FDU that waits.
    pub abort_fdu: Signal<Out, Bit>,
    /// One bit per downlink channel: high for one cycle when the bus writes the channel's register PACKET_DATA.
    pub writes_packet: Signal<Out, PerChannel>,
    /// One bit per downlink channel: high for one cycle when the bus writes the channel's register PACKET_LAST.
    pub ends_packet: Signal<Out, PerChannel>,
    /// The word that the bus writes.
    pub packet_word: Signal<Out, Bits<32>>,
    /// High if the bus writes all four octets of `packet_word`.
    pub is_whole_word: Signal<Out, Bit>,
    /// One bit per downlink channel: high for one cycle when software asks to abandon the channel's unfinished packet.
    pub abort_packet: Signal<Out, PerChannel>,
    /// High for one cycle when software asks to erase the packet FIFOs.
    pub erase_packets: Signal<Out, Bit>,
    /// The value of the register DIVIDER.
    pub wanted_divider: Signal<Out, Bits<24>>,
    /// The value of the register CODING.
    pub wanted_coding: Signal<Out, Bits<4>>,
    /// High for one cycle when software asks that DIVIDER and CODING take effect at once.
    pub apply: Signal<Out, Bit>,
    /// The bits of a frame's count that must all be zero for the time strobe to mark that frame.
    pub time_mask: Signal<Out, Bits<8>>,
    /// The value of the register RECEIVER_ENABLE.
    pub enabled: Signal<Out, PerReceiver>,
    /// The value of the register CLCW_STATUS.
    pub status_field: Signal<Out, Bits<3>>,
    /// The interrupt request, active high.
    pub irq: Signal<Out, Bit>,
    slave: AxiLiteSlave,
    /// The ports of the register file.
    file: RegisterFile,
    counters: Counters,
    description: LinkDescription,
    /// High once the decoder has decided on a frame since reset.
    has_frame: Register<Bit>,
    /// The verdict on the latest frame.
    last_verdict: Register<WideVerdict>,
    /// The virtual channel field of the latest frame.
    last_vcid: Register<Bits<6>>,
    /// High if an enabled cause of an interrupt was pending in the previous cycle.
    interrupt: Register<Bit>,
    /// The value of the register IDENTITY: the letters "SL", and the version of the register map.
    identity_value: Parameter<Bits<32>>,
    /// The bit offset of each uplink channel's CLCW in `clcw`.
    clcw_offset: Vec<Constant<Count>>,
    has_refusals: Constant<Bit>,
}

/// One bit per general event counter: set if the counter's event can occur with this profile.
fn possible_events(profile: &Profile) -> usize {
    let has_pulses = profile.tc.pulse_outputs() > 0;
    let is_possible = |counter: &usize| match *counter {
        COUNT_END_OVERRUN => profile.tc.code() != Code::Bch,
        COUNT_UPSETS => has_pulses || profile.fpga.tmr(),
        COUNT_PULSE_RUN..=COUNT_PULSE_CANCELLED => has_pulses,
        _ => true,
    };
    (0..EVENTS.len()).filter(is_possible).map(|counter| 1 << counter).sum()
}

impl Registers {
    pub fn new(profile: &Profile) -> Self {
        let (inputs, channels, downlink) =
            (profile.tc.inputs(), profile.tc.vcid().len(), profile.tm.vcid().len());
        let has_refusals = verdict_bits(&profile.tc) > VERDICT_BITS;
        Self {
            verdict: narrow(verdict_bits(&profile.tc)),
            last_verdict: Register::cleared(verdict_bits(&profile.tc)),
            has_refusals: Constant::new(has_refusals),
            clcw: narrow(32 * channels),
            enabled: narrow(inputs),
            pac_reassembling: narrow(32 * channels),
            pac_lockout: narrow(32 * channels),
            packet_room: (0..downlink).map(|_| narrow(32)).collect(),
            writes_packet: narrow(downlink),
            ends_packet: narrow(downlink),
            abort_packet: narrow(downlink),
            slave: AxiLiteSlave::new(profile.tc.fdu_port() == FduPort::Bus),
            description: LinkDescription::new(profile),
            file: RegisterFile::new(&registers(profile)),
            counters: Counters::new(
                ((1 << (2 * inputs)) - 1) | (usize::from(has_refusals) * (7 << FIRST_REFUSAL_EVENT)),
                possible_events(profile),
            ),
            receiver_events: narrow(2 * inputs),
            identity_value: Parameter::pattern(32, IDENTITY_VALUE),
            clcw_offset: (0..channels).map(|place| constant(32 * place)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Registers {
    fn update(&mut self) {
        Bus::link(&mut self.s_axil, &mut self.slave.s_axil);
        self.file.write.next = self.slave.write.val();
        self.file.write_word.next = self.slave.write_word.val();
        self.file.write_data.next = self.slave.write_data.val();
        self.file.write_strobes.next = self.slave.write_strobes.val();
        self.file.read_follows.next = self.slave.read_follows.val();
        self.file.read.next = self.slave.read.val();
        self.file.read_word.next = self.slave.read_word.val();
        self.slave.read_data.next = self.file.read_data.val();

        self.wanted_divider.next = self.file.value[DIVIDER].val().get_bits::<24>(0);
        self.wanted_coding.next = self.file.value[CODING].val().get_bits::<4>(0);
        self.apply.next = self.file.value[COMMAND].val().get_bit(COMMAND_APPLY);
        self.time_mask.next = !(!bits::<8>(0) << self.file.value[TIME_PERIOD].val());
        self.enabled.next = self.file.value[RECEIVER_ENABLE].val().get_bits::<8>(0);
        self.status_field.next = self.file.value[CLCW_STATUS].val().get_bits::<3>(0);
        self.interrupt.d.next =
            (self.file.value[IRQ_PENDING].val() & self.file.value[IRQ_ENABLE].val()).any();
        self.irq.next = self.interrupt.q.val();

        if self.frame_done.val() {
            self.has_frame.d.next = true;
            self.last_verdict.d.next = self.verdict.val();
            self.last_vcid.d.next = self.frame_vcid.val();
        }
        self.file.input[IDENTITY].next = self.identity_value.val();
        self.file.input[RECEIVERS].next = self.receiver_state.val();
        self.file.input[LAST_FRAME].next = (bit_cast::<32, 1>(bits_of([self.has_frame.q.val()]))
            << LAST_FRAME_VALID.to_bits::<5>())
            | (bit_cast::<32, 6>(self.last_vcid.q.val()) << LAST_FRAME_VCID.to_bits::<5>())
            | bit_cast::<32, 5>(self.last_verdict.q.val());
        self.file.input[IRQ_PENDING].next = bit_cast::<32, 11>(self.causes.val());
        for i in 0..self.clcw_offset.len() {
            self.file.input[CLCWS + i].next =
                self.clcw.val().get_bits::<32>(self.clcw_offset[i].val().index());
        }

        self.description.scid.next = self.scid.val();
        self.description.select.next = self.file.value[CHANNEL_SELECT].val().get_bits::<6>(0);
        self.description.all_reassembling.next = self.pac_reassembling.val();
        self.description.all_lockout.next = self.pac_lockout.val();
        self.file.input[SPACECRAFT].next = self.description.spacecraft.val();
        self.file.input[LINKS].next = self.description.links.val();
        self.file.input[CHANNEL].next = self.description.channel.val();
        self.file.input[PAC_REASSEMBLING].next = self.description.reassembling.val();
        self.file.input[PAC_LOCKOUT].next = self.description.lockout.val();
        self.file.input[PARTNER].next = bit_cast::<32, 1>(bits_of([self.partner_heard.val()]));

        self.file.input[FDU_STATUS].next = self.fdu_status.val();
        self.file.input[FDU_DATA].next = self.fdu_data.val();
        self.reads_fdu.next = self.file.strobe[FDU_DATA].val();
        self.abort_fdu.next = self.file.value[COMMAND].val().get_bit(COMMAND_ABORT_FDU);
        self.abort_packet.next = self.file.value[COMMAND].val().get_bits::<8>(COMMAND_ABORT_PACKET);
        self.erase_packets.next = self.file.value[COMMAND].val().get_bit(COMMAND_ERASE_PACKETS);
        self.packet_word.next = self.slave.write_data.val();
        self.is_whole_word.next = self.slave.write_strobes.val().all();
        self.writes_packet.next = 0.into();
        self.ends_packet.next = 0.into();
        for i in 0..self.packet_room.len() {
            self.file.input[PACKET_ROOM + i].next = self.packet_room[i].val();
            self.writes_packet.next =
                self.writes_packet.val().replace_bit(i, self.file.strobe[PACKET_DATA + i].val());
            self.ends_packet.next =
                self.ends_packet.val().replace_bit(i, self.file.strobe[PACKET_LAST + i].val());
        }

        self.file.input[KEY_STATUS].next = self.key_status.val();
        self.file.input[SECURITY_COUNT].next = self.security_count.val();
        self.file.input[SECURITY_REPORT].next = self.security_report.val();
        self.key_select.next = self.file.value[KEY_SELECT].val().get_bits::<6>(0);
        self.begins_key.next = self.file.value[COMMAND].val().get_bit(COMMAND_BEGIN_KEY);
        self.clears_alarm.next = self.file.value[COMMAND].val().get_bit(COMMAND_CLEAR_ALARM);
        self.writes_key.next = self.file.strobe[KEY_DATA].val() & self.is_whole_word.val();
        self.writes_epoch.next = self.file.strobe[TM_EPOCH].val() & self.is_whole_word.val();

        self.counters.strobe_follows.next = self.strobe_follows.val();
        self.counters.events.next = self.events.val();
        self.counters.receiver_events.next = self.receiver_events.val();
        self.counters.frame_done.next = self.frame_done.val();
        self.counters.last_verdict.next = self.last_verdict.q.val().get_bits::<VERDICT_BITS>(0);
        if self.has_refusals.val() {
            // The refusals of link security have no room among the verdict counters, so they are counted as events.
            if self.frame_done.val() & self.verdict.val().get_bit(VERDICT_BITS) {
                self.counters.frame_done.next = false;
                self.counters.receiver_events.next = self.receiver_events.val()
                    | (bit_cast::<16, 3>(bits::<3>(1) << self.verdict.val().get_bits::<2>(0))
                        << FIRST_REFUSAL_EVENT.to_bits::<4>());
            }
        }
        self.counters.read.next = self.file.reads_external.val();
        self.counters.read_number.next = self.slave.read_word.val().get_bits::<6>(0);
        self.file.external_data.next = self.counters.read_value.val();
    }
}
