//! The top module of `tmtc`, which connects its parts.

use super::bus_ports::{FduReader, PacketFifo};
use super::events::Events;
use super::map::*;
use super::receivers::per_receiver::PerReceiver;
use super::receivers::{Receivers, symbol_bits};
use super::registers::Registers;
use crate::Error;
use crate::bus::axi_lite::Bus;
use crate::coding::rs::encoder::codeblocks;
use crate::coding::turbo::TurboEncoder;
use crate::datalink::cross_strap::{ClcwReceiver, ClcwSender};
use crate::datalink::tc::decoder::TcDecoder;
use crate::datalink::tm::framer::Framer;
use crate::packet::pulse::PulseUnit;
use crate::parts::strap::ScidStrap;
use crate::parts::stream::{Chain, Sink, Skid, Source};
use crate::prelude::*;
use crate::security::downlink::FrameFifo;
use crate::security::uplink::count_octets;
use crate::sync::cadu::modulator::Modulator;
use spacelink_model::config::{FduPort, Profile, Rs, Security, SymbolClock, TmConfig};
use spacelink_model::internal::coding::turbo::Turbo;
use spacelink_model::internal::methods::*;

/// The position of the status field's lowest bit in a CLCW.
const STATUS_FIELD: usize = 26;

/// The uplink consists of the receivers, the decoder and the optional command pulse unit. The downlink consists of
/// the framer, the block encoder and the modulator. The decoder's status reports, the CLCWs, go to the framer, which
/// sends them to the ground.
///
/// Nothing that software writes has any effect on which commands are accepted, except that it supplies the keys of any
/// security associations after the first.
#[derive(LogicBlock, Described, Default)]
#[declared]
pub(super) struct Tmtc {
    pub aresetn: Signal<In, Bit>,
    pub tc_clk: Signal<In, PerReceiver>,
    pub tc_data: Signal<In, Bits<64>>,
    pub tc_active: Signal<In, PerReceiver>,
    pub rf_available: Signal<In, PerReceiver>,
    pub m_axis: Source,
    pub m_axis_tid: Signal<Out, Bits<6>>,
    pub m_axis_tdest: Signal<Out, Bits<6>>,
    pub m_axis_tuser: Signal<Out, Bit>,
    pub sn_axis: Vec<Sink>,
    pub tm_clk: Signal<Out, Bit>,
    pub tm_data: Signal<Out, Bit>,
    pub time_strobe: Signal<Out, Bit>,
    pub pulse: Signal<Out, Bits<256>>,
    pub pulse_arm: Signal<In, Bit>,
    pub s_axil: Bus,
    pub irq: Signal<Out, Bit>,
    pub clcw: Signal<Out, Bits<2048>>,
    pub scid: Signal<In, Bits<10>>,
    pub tm_clk_in: Signal<In, Bit>,
    pub clcw_out: Signal<Out, Bit>,
    pub clcw_in: Signal<In, Bit>,
    pub tc_key: Signal<In, Bits<256>>,
    pub tc_count_floor: Signal<In, Bits<96>>,
    pub tc_count: Signal<Out, Bits<96>>,
    pub tm_key: Signal<In, Bits<256>>,
    pub tm_epoch: Signal<In, Bits<32>>,
    pub tm_key_valid: Signal<In, Bit>,
    pub tmr_error: Signal<In, Bit>,
    strap: Optional<ScidStrap>,
    receivers: Receivers,
    decoder: TcDecoder,
    pulses: Optional<PulseUnit>,
    fdu_reader: Optional<FduReader>,
    packet_fifo: Vec<Optional<PacketFifo>>,
    to_partner: Optional<ClcwSender>,
    from_partner: Optional<ClcwReceiver>,
    framer: Framer,
    frame_fifo: Optional<FrameFifo>,
    encoder: Optional<Chain>,
    turbo: Optional<TurboEncoder>,
    modulator: Modulator,
    /// The ports of the block that holds the control and status registers.
    registers: Registers,
    events: Events,
    /// This spacecraft's identifier.
    spacecraft: Signal<Local, Bits<10>>,
    /// High while a command pulse packet is being executed.
    is_pulsing: Signal<Local, Bit>,
    /// This spacecraft's identifier.
    own_scid: Parameter<Bits<10>>,
    /// The bit offset of each channel's status field in `clcw`.
    status_offset: Vec<Constant<Count>>,
    /// Whether the uplink has a secured channel.
    is_guarded: Constant<Bit>,
}

/// The name and the purpose of the module between the framer and the modulator, for any code but turbo.
fn encoder_role(config: &TmConfig) -> Role {
    if config.has_codewords() {
        Role::new(
            "tm_ldpc_encoder",
            "Appends the LDPC parity to each frame, and gives the codeword a bit at a time.",
        )
    } else if config.rs() == Rs::Off {
        Role::new("frame_serializer", "Gives each frame a bit at a time, on a link that has no block code.")
    } else {
        let purpose =
            "Appends the Reed-Solomon check symbols to each frame, and gives the codeblock a bit at a time.";
        Role::new("rs_encoder", purpose)
    }
}

impl Tmtc {
    pub fn new(profile: &Profile) -> Result<Self, Error> {
        let (uplink, downlink) = (&profile.tc, &profile.tm);
        let (inputs, channels, has_pulses) =
            (uplink.inputs(), uplink.vcid().len(), uplink.pulse_outputs() > 0);
        let turbo = Turbo::of(downlink).map(|code| TurboEncoder::new(&code, true));
        // The first stage is a buffer that takes one octet early. This makes the framer choose each frame's channel
        // before the frame's sync marker is sent.
        let first_stage = || Chain::new(8, 1).in_role(encoder_role(downlink)).then("ahead", Skid::new(8));
        let encoder = turbo.is_none().then(|| codeblocks(first_stage(), downlink, 1));
        let (has_stream, has_pins) = (uplink.fdu_port() == FduPort::Stream, profile.fpga.scid_port());
        let (has_partner, of_stream) = (downlink.cross_strap(), |width| width * usize::from(has_stream));
        let on_bus: Vec<bool> =
            downlink.vcid().iter().map(|vcid| downlink.bus_vcid().contains(vcid)).collect();
        let (count_bits, is_sealed) = (8 * count_octets(uplink), downlink.security() != Security::Off);
        let of_sealer = |width| width * usize::from(is_sealed);
        Ok(Self {
            tc_key: narrow(if count_bits > 0 { 256 } else { 0 }),
            tc_count_floor: narrow(count_bits),
            tc_count: narrow(count_bits),
            tm_key: narrow(of_sealer(256)),
            tm_epoch: narrow(of_sealer(32)),
            tm_key_valid: narrow(of_sealer(1)),
            frame_fifo: Optional::when(is_sealed, FrameFifo::new),
            is_guarded: Constant::new(count_bits > 0),
            tc_clk: narrow(inputs),
            tc_data: narrow(inputs * symbol_bits(uplink)),
            tc_active: narrow(inputs),
            rf_available: narrow(inputs),
            m_axis: if has_stream { Source::new(8) } else { Source::absent() },
            m_axis_tid: narrow(of_stream(6)),
            m_axis_tdest: narrow(of_stream(6)),
            m_axis_tuser: narrow(of_stream(1)),
            sn_axis: on_bus
                .iter()
                .map(|&on_bus| if on_bus { Sink::absent() } else { Sink::new(8) })
                .collect(),
            pulse: narrow(uplink.pulse_outputs()),
            pulse_arm: narrow((has_pulses && uplink.pulse_arm()).into()),
            aresetn: narrow((has_pulses || has_pins || count_bits > 0).into()),
            clcw: narrow(32 * channels),
            scid: narrow(10 * usize::from(has_pins)),
            tm_clk_in: narrow((downlink.symbol_clock() == SymbolClock::Pin).into()),
            clcw_out: narrow(has_partner.into()),
            clcw_in: narrow(has_partner.into()),
            tmr_error: narrow(profile.fpga.tmr().into()),
            strap: Optional::when(has_pins, ScidStrap::new),
            receivers: Receivers::new(uplink),
            decoder: TcDecoder::new(uplink, has_pulses),
            pulses: Optional::when(has_pulses, || PulseUnit::new(profile)),
            fdu_reader: Optional::when(!has_stream, || FduReader::new(uplink)),
            packet_fifo: on_bus.iter().map(|&on_bus| Optional::when(on_bus, PacketFifo::new)).collect(),
            to_partner: Optional::when(has_partner, || ClcwSender::new(channels)),
            from_partner: Optional::when(has_partner, ClcwReceiver::new),
            framer: Framer::new(profile, true)?,
            encoder: encoder.transpose()?.into(),
            turbo: turbo.into(),
            modulator: Modulator::new(downlink),
            registers: Registers::new(profile),
            events: Events::new(profile.fpga.tmr()),
            own_scid: Parameter::code(uplink.scid()),
            status_offset: (0..channels).map(|place| constant(32 * place + STATUS_FIELD)).collect(),
            ..Self::default()
        })
    }
}

#[kernel]
impl Logic for Tmtc {
    fn update(&mut self) {
        self.spacecraft.next = self.own_scid.val();
        if self.strap.is_built() {
            self.strap.out_of_reset.next = self.aresetn.val();
            self.strap.pins.next = self.scid.val();
            self.spacecraft.next = self.strap.scid.val();
        }
        self.receivers.scid.next = self.spacecraft.val();
        self.decoder.given_scid.next = self.spacecraft.val();
        self.framer.given_scid.next = self.spacecraft.val();
        self.registers.scid.next = self.spacecraft.val();

        self.receivers.clock_pins.next = self.tc_clk.val();
        self.receivers.data_pins.next = self.tc_data.val();
        self.receivers.lock_pins.next = self.tc_active.val();
        self.receivers.carrier_pins.next = self.rf_available.val();
        self.receivers.enabled.next = self.registers.enabled.val();
        self.decoder.channel_active.next = self.receivers.locked.val().any();
        self.decoder.rf_available.next = self.receivers.carriers.val().any();
        self.decoder.octet_valid.next = self.receivers.octet_valid.val();
        self.decoder.octet.next = self.receivers.octet.val();
        self.decoder.is_last.next = self.receivers.is_last.val();
        if self.fdu_reader.is_built() {
            Source::join(&mut self.decoder.m_axis, &mut self.fdu_reader.s_axis);
            self.fdu_reader.vcid.next = self.decoder.m_axis_tid.val();
            self.fdu_reader.map.next = self.decoder.m_axis_tdest.val();
            self.fdu_reader.after_loss.next = self.decoder.m_axis_tuser.val();
            self.fdu_reader.grows.next = self.decoder.level.grows.val();
            self.fdu_reader.is_filling.next = self.decoder.level.is_filling.val();
            self.fdu_reader.is_empty.next = self.decoder.level.is_empty.val();
            self.fdu_reader.read.next = self.registers.reads_fdu.val();
            self.fdu_reader.abandon.next = self.registers.abort_fdu.val();
            self.registers.fdu_status.next = self.fdu_reader.status.val();
            self.registers.fdu_data.next = self.fdu_reader.data.val();
            self.events.fdu_ready.next = self.fdu_reader.is_ready.val();
            self.events.access_ignored.next = self.fdu_reader.ignores.val();
        } else {
            Source::link(&mut self.m_axis, &mut self.decoder.m_axis);
            self.m_axis_tid.next = self.decoder.m_axis_tid.val();
            self.m_axis_tdest.next = self.decoder.m_axis_tdest.val();
            self.m_axis_tuser.next = self.decoder.m_axis_tuser.val();
            self.registers.fdu_status.next = 0.into();
            self.registers.fdu_data.next = 0.into();
            self.events.fdu_ready.next = false;
            self.events.access_ignored.next = false;
        }

        self.receivers.holds.next = self.decoder.holds.val();
        self.decoder.out_of_reset.next = self.aresetn.val();
        self.decoder.tc_key.next = self.tc_key.val();
        self.decoder.tc_count_floor.next = self.tc_count_floor.val();
        self.tc_count.next = self.decoder.tc_count.val();
        self.decoder.key.select.next = self.registers.key_select.val().get_bits::<3>(KEY_SELECT_ASSOCIATION);
        self.decoder.key.count_word.next =
            self.registers.key_select.val().get_bits::<2>(KEY_SELECT_COUNT_WORD);
        self.decoder.key.begin.next =
            self.registers.begins_key.val() & !self.registers.key_select.val().get_bit(KEY_SELECT_DOWNLINK);
        self.decoder.key.write.next =
            self.registers.writes_key.val() & !self.registers.key_select.val().get_bit(KEY_SELECT_DOWNLINK);
        self.decoder.key.data.next = self.registers.packet_word.val();
        self.decoder.clears_alarm.next = self.registers.clears_alarm.val();
        self.framer.fsr.next = self.decoder.fsr.val();
        self.framer.tm_key.next = self.tm_key.val();
        self.framer.tm_epoch.next = self.tm_epoch.val();
        self.framer.tm_key_valid.next = self.tm_key_valid.val();
        self.framer.load.begin.next =
            self.registers.begins_key.val() & self.registers.key_select.val().get_bit(KEY_SELECT_DOWNLINK);
        self.framer.load.write_key.next =
            self.registers.writes_key.val() & self.registers.key_select.val().get_bit(KEY_SELECT_DOWNLINK);
        self.framer.load.write_epoch.next = self.registers.writes_epoch.val();
        self.framer.load.data.next = self.registers.packet_word.val();
        self.registers.key_status.next = bit_cast::<32, 8>(self.decoder.key.loaded.val())
            .replace_bit(KEY_STATUS_ASSOCIATIONS, self.is_guarded.val())
            .replace_bit(KEY_STATUS_DOWNLINK, self.framer.has_key.val())
            .replace_bit(KEY_STATUS_EPOCH_WAITS, self.framer.load.is_waiting.val())
            .replace_bit(KEY_STATUS_PARTIAL_KEY, self.framer.load.is_partial.val());
        self.registers.security_count.next = self.decoder.key.count.val();
        self.registers.security_report.next = self.decoder.fsr.val();

        self.is_pulsing.next = false;
        self.events.pulse_events.next = 0.into();
        self.events.lanes_disagree.next = false;
        if self.pulses.is_built() {
            self.pulses.out_of_reset.next = self.aresetn.val();
            self.pulses.arm_pin.next = self.pulse_arm.val();
            self.pulses.octet_valid.next = self.receivers.octet_valid.val();
            self.pulses.octet.next = self.receivers.octet.val();
            self.pulses.is_last.next = self.receivers.is_last.val();
            self.pulses.is_good.next = self.receivers.is_good.val();
            self.pulses.restart.next = self.receivers.is_idle.val();
            self.pulses.frame_done.next = self.decoder.frame_done.val();
            self.pulses.verdict.next = self.decoder.verdict.val().get_bits::<4>(0);
            self.decoder.diverted.next = self.pulses.diverts.val();
            if self.is_guarded.val() {
                self.pulses.octet_valid.next = self.decoder.clear.valid.val();
                self.pulses.octet.next = self.decoder.clear.octet.val();
                self.pulses.is_last.next = self.decoder.clear.is_last.val();
                self.pulses.restart.next = self.receivers.is_idle.val() | self.decoder.clear.restarts.val();
                self.pulses.verdict.next = self.decoder.plain_verdict.val();
                self.decoder.diverted.next = self.pulses.diverts.val() & !self.decoder.clear.is_refused.val();
            }
            self.pulse.next = self.pulses.pins.val();
            self.is_pulsing.next = self.pulses.is_busy.val();
            self.events.pulse_events.next = bits_of([
                self.pulses.cancels.val(),
                self.pulses.drops.val(),
                self.pulses.refuses.val(),
                self.pulses.runs.val(),
            ]);
            self.events.lanes_disagree.next = self.pulses.is_upset.val();
        }

        self.clcw.next = self.decoder.clcw.val();
        for i in 0..self.status_offset.len() {
            self.clcw.next = self.clcw.val()
                | (bit_cast::<2048, 3>(self.registers.status_field.val()) << self.status_offset[i].val());
        }
        self.framer.clcw.next = self.clcw.val();
        self.framer.time_mask.next = self.registers.time_mask.val();
        self.framer.partner_clcw.next = 0.into();
        self.framer.has_partner_clcw.next = false;
        self.registers.partner_heard.next = false;
        if self.to_partner.is_built() {
            self.to_partner.clcw.next = self.clcw.val();
            self.clcw_out.next = self.to_partner.pin.val();
            self.from_partner.pin.next = self.clcw_in.val();
            self.from_partner.sent.next = self.framer.partner_sent.val();
            self.framer.partner_clcw.next = self.from_partner.clcw.val();
            self.framer.has_partner_clcw.next = self.from_partner.has_clcw.val();
            self.registers.partner_heard.next = self.from_partner.is_heard.val();
        }

        self.framer.abandon.next = self.registers.abort_packet.val();
        self.events.packet_error.next = self.framer.packet_error.val().any();
        self.events.has_made_room.next = false;
        for i in 0..self.sn_axis.len() {
            if self.packet_fifo[i].is_built() {
                self.packet_fifo[i].write.next = self.registers.writes_packet.val().get_bit(i);
                self.packet_fifo[i].write_last.next = self.registers.ends_packet.val().get_bit(i);
                self.packet_fifo[i].write_data.next = self.registers.packet_word.val();
                self.packet_fifo[i].is_whole_word.next = self.registers.is_whole_word.val();
                self.packet_fifo[i].abandon.next = self.registers.abort_packet.val().get_bit(i);
                self.packet_fifo[i].erase.next = self.registers.erase_packets.val();
                self.packet_fifo[i].expects_last.next = self.framer.expects_last.val().get_bit(i);
                self.framer.sn_axis[i].tdata.next = self.packet_fifo[i].m_axis.tdata.val();
                self.framer.sn_axis[i].tvalid.next = self.packet_fifo[i].m_axis.tvalid.val();
                self.framer.sn_axis[i].tlast.next = self.packet_fifo[i].m_axis.tlast.val();
                self.packet_fifo[i].m_axis.tready.next = self.framer.sn_axis[i].tready.val();
                self.framer.abandon.next =
                    self.framer.abandon.val().replace_bit(i, self.packet_fifo[i].empties.val());
                self.registers.packet_room[i].next = self.packet_fifo[i].room.val();
                self.events.packet_error.next =
                    self.events.packet_error.val() | self.packet_fifo[i].packet_error.val();
                self.events.has_made_room.next =
                    self.events.has_made_room.val() | self.packet_fifo[i].has_made_room.val();
                self.events.access_ignored.next =
                    self.events.access_ignored.val() | self.packet_fifo[i].ignores.val();
            } else {
                self.framer.sn_axis[i].tdata.next = self.sn_axis[i].tdata.val();
                self.framer.sn_axis[i].tvalid.next = self.sn_axis[i].tvalid.val();
                self.framer.sn_axis[i].tlast.next = self.sn_axis[i].tlast.val();
                self.sn_axis[i].tready.next = self.framer.sn_axis[i].tready.val();
                self.registers.packet_room[i].next = 0.into();
            }
        }
        if self.frame_fifo.is_built() {
            Source::join(&mut self.framer.m_axis, &mut self.frame_fifo.s_axis);
        }
        if self.encoder.is_built() {
            if self.frame_fifo.is_built() {
                Source::join(&mut self.frame_fifo.m_axis, &mut self.encoder.s_axis);
            } else {
                Source::join(&mut self.framer.m_axis, &mut self.encoder.s_axis);
            }
            Source::join(&mut self.encoder.m_axis, &mut self.modulator.s_axis);
            self.modulator.is_timed.next = self.framer.is_timed.val();
        }
        if self.turbo.is_built() {
            if self.frame_fifo.is_built() {
                Source::join(&mut self.frame_fifo.m_axis, &mut self.turbo.s_axis);
            } else {
                Source::join(&mut self.framer.m_axis, &mut self.turbo.s_axis);
            }
            Source::join(&mut self.turbo.m_axis, &mut self.modulator.s_axis);
            // The framer runs up to two frames ahead of the modulator, so each frame's time strobe flag travels
            // through the encoder with the frame.
            self.turbo.tag.next = self.framer.is_timed.val();
            self.modulator.is_timed.next = self.turbo.frame_tag.val();
        }
        self.modulator.wanted_divider.next = self.registers.wanted_divider.val();
        self.modulator.wanted_coding.next = self.registers.wanted_coding.val();
        self.modulator.apply.next = self.registers.apply.val();
        self.modulator.clock_in_pin.next = self.tm_clk_in.val();
        self.tm_clk.next = self.modulator.clock_pin.val();
        self.tm_data.next = self.modulator.data_pin.val();
        self.time_strobe.next = self.modulator.strobe_pin.val();

        Bus::link(&mut self.s_axil, &mut self.registers.s_axil);
        self.irq.next = self.registers.irq.val();
        self.registers.clcw.next = self.clcw.val();
        self.registers.frame_done.next = self.decoder.frame_done.val();
        self.registers.verdict.next = self.decoder.verdict.val();
        self.registers.frame_vcid.next = self.decoder.frame_vcid.val();
        self.registers.receiver_state.next = (bit_cast::<32, 8>(self.receivers.locked.val())
            | (bit_cast::<32, 8>(self.receivers.carriers.val()) << RECEIVERS_CARRIER.to_bits::<5>())
            | (bit_cast::<32, 8>(self.receivers.suspects.val()) << RECEIVERS_SUSPECT.to_bits::<5>())
            | (bit_cast::<32, 8>(self.receivers.holder.val()) << RECEIVERS_HOLDER.to_bits::<5>()))
        .replace_bit(RECEIVERS_PULSING, self.is_pulsing.val())
        .replace_bit(RECEIVERS_DECODING, self.receivers.decoding.val().any());
        self.registers.receiver_events.next = self.receivers.frame_events.val();
        self.registers.pac_reassembling.next = self.decoder.pac_reassembling.val();
        self.registers.pac_lockout.next = self.decoder.pac_lockout.val();
        self.registers.strobe_follows.next = self.modulator.strobe_follows.val();

        self.events.cltu_end.next = self.receivers.cltu_end.val();
        self.events.end_reason.next = self.receivers.end_reason.val();
        self.events.corrected.next = self.receivers.corrected.val();
        self.events.overrun.next = self.receivers.overrun.val();
        self.events.times_out.next = self.receivers.times_out.val();
        self.events.frame_done.next = self.decoder.frame_done.val();
        self.events.verdict.next = self.decoder.verdict.val().get_bits::<4>(0);
        if self.is_guarded.val() {
            self.events.verdict.next = self.decoder.plain_verdict.val();
        }
        self.events.overwritten.next = self.decoder.overwritten.val();
        self.events.frame_sent.next = self.framer.frame_sent.val();
        self.events.carries_packets.next = self.framer.carries_packets.val();
        self.events.frame_begins.next = self.modulator.frame_begins.val();
        self.events.time_strobe.next = self.modulator.strobe_pin.val();
        self.events.copies_disagree.next = self.tmr_error.val();
        self.registers.events.next = self.events.counted.val();
        self.registers.causes.next = self.events.causes.val();
    }
}
