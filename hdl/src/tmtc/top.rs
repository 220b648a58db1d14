//! The wiring of `tmtc`.

use super::arbiter::Receivers;
use super::input::symbol_bits;
use super::map::*;
use super::modulator::Modulator;
use super::pulse_unit::PulseUnit;
use super::receivers::ReceiverSwitch;
use super::registers::{Bus, Registers};
use crate::Error;
use crate::prelude::*;
use crate::stream::{Chain, Sink, Skid, Source};
use crate::tc::status::Reasons;
use crate::tc::transfer::Verdicts;
use crate::tc::transfer::decoder::TcDecoder;
use crate::tm::framer::Framer;
use crate::tm::rs_encoder::codeblocks;
use crate::tm::turbo::TurboEncoder;
use spacelink_model::config::Profile;
use spacelink_model::tm::turbo::Turbo;

/// The places of a CLCW's fields.
const NO_BIT_LOCK: usize = 14;
const STATUS_FIELD: usize = 26;

/// Up: the receivers, the decoder and any pulse unit. Down: the framer, the block encoder and the
/// modulator. The CLCWs join the two.
///
/// Of all that software writes, only the enables reach the uplink, and those only rank the receivers.
#[derive(LogicBlock, Described, Default)]
#[declared]
pub(super) struct Tmtc {
    pub tc_clk: Signal<In, Receivers>,
    pub tc_data: Signal<In, Bits<64>>,
    pub tc_active: Signal<In, Receivers>,
    pub rf_available: Signal<In, Receivers>,
    pub m_axis: Source,
    pub m_axis_tid: Signal<Out, Bits<6>>,
    pub m_axis_tdest: Signal<Out, Bits<6>>,
    pub m_axis_tuser: Signal<Out, Bit>,
    pub sn_axis: Vec<Sink>,
    pub tm_clk: Signal<Out, Bit>,
    pub tm_data: Signal<Out, Bit>,
    pub time_strobe: Signal<Out, Bit>,
    pub pulse: Signal<Out, Bits<256>>,
    pub s_axil: Bus,
    pub irq: Signal<Out, Bit>,
    pub tmr_error: Signal<In, Bit>,
    receivers: ReceiverSwitch,
    decoder: TcDecoder,
    pulses: Optional<PulseUnit>,
    framer: Framer,
    encoder: Optional<Chain>,
    turbo: Optional<TurboEncoder>,
    modulator: Modulator,
    /// The registers.
    registers: Registers,
    /// `tmr_error` in the last two clocks, the later lowest.
    disagreed: Register<Bits<2>>,
    /// The CLCWs, with the status field and the bit lock of all the receivers.
    reports: Signal<Local, Bits<2048>>,
    /// The decoder is inside a CLTU.
    is_decoding: Signal<Local, Bit>,
    /// Whether a pulse packet is being run, is dropped, is refused, and starts to run.
    pulse_state: Signal<Local, Bits<4>>,
    /// `tmr_error` has risen.
    is_upset: Signal<Local, Bit>,
    lock_place: Vec<Constant<Count>>,
    status_place: Vec<Constant<Count>>,
    reasons: Reasons,
    verdicts: Verdicts,
}

impl Tmtc {
    pub fn new(profile: &Profile) -> Result<Self, Error> {
        let (uplink, downlink) = (&profile.tc, &profile.tm);
        let (inputs, channels, has_pulses) =
            (uplink.inputs(), uplink.vcid().len(), uplink.pulse_outputs() > 0);
        let turbo = Turbo::of(downlink).map(|code| TurboEncoder::new(&code, true));
        // The octet that the first stage holds makes the framer choose each frame before its marker is sent.
        let encoder =
            turbo.is_none().then(|| codeblocks(Chain::new(8, 1).then("ahead", Skid::new(8)), downlink, 1));
        Ok(Self {
            tc_clk: narrow(inputs),
            tc_data: narrow(inputs * symbol_bits(uplink)),
            tc_active: narrow(inputs),
            rf_available: narrow(inputs),
            m_axis: Source::new(8),
            sn_axis: downlink.vcid().iter().map(|_| Sink::new(8)).collect(),
            pulse: narrow(uplink.pulse_outputs()),
            tmr_error: narrow(profile.fpga.tmr().into()),
            receivers: ReceiverSwitch::new(uplink),
            decoder: TcDecoder::new(uplink, has_pulses),
            pulses: Optional::when(has_pulses, || PulseUnit::new(profile)),
            framer: Framer::new(profile, true)?,
            encoder: encoder.transpose()?.into(),
            turbo: turbo.into(),
            modulator: Modulator::new(downlink),
            registers: Registers::new(profile),
            reports: narrow(32 * channels),
            lock_place: (0..channels).map(|place| constant(32 * place + NO_BIT_LOCK)).collect(),
            status_place: (0..channels).map(|place| constant(32 * place + STATUS_FIELD)).collect(),
            ..Self::default()
        })
    }
}

#[kernel]
impl Logic for Tmtc {
    fn update(&mut self) {
        self.is_decoding.next = self.decoder.status.state.val().get_bit(1);
        self.receivers.clock_pins.next = self.tc_clk.val();
        self.receivers.data_pins.next = self.tc_data.val();
        self.receivers.lock_pins.next = self.tc_active.val();
        self.receivers.carrier_pins.next = self.rf_available.val();
        self.receivers.enabled.next = self.registers.enabled.val();
        self.receivers.is_decoding.next = self.is_decoding.val();
        self.receivers.backlog.next = self.decoder.status.backlog.val();
        self.receivers.frame_done.next = self.decoder.frame_done.val();
        self.receivers.verdict.next = self.decoder.verdict.val();
        self.decoder.channel_active.next = self.receivers.channel_active.val();
        self.decoder.rf_available.next = self.receivers.carriers.val().any();
        self.decoder.s_axis.tvalid.next = self.receivers.symbol_valid.val();
        self.decoder.s_axis.tdata.next = self.receivers.symbol.val();
        Source::link(&mut self.m_axis, &mut self.decoder.m_axis);
        self.m_axis_tid.next = self.decoder.m_axis_tid.val();
        self.m_axis_tdest.next = self.decoder.m_axis_tdest.val();
        self.m_axis_tuser.next = self.decoder.m_axis_tuser.val();

        self.pulse_state.next = 0.into();
        if self.pulses.is_built() {
            self.pulses.arriving.next = self.decoder.arriving.val();
            self.pulses.octet.next = self.decoder.arriving_octet.val();
            self.pulses.arrival_ends.next = self.decoder.arrival_ends.val();
            self.pulses.frame_done.next = self.decoder.frame_done.val();
            self.pulses.verdict.next = self.decoder.verdict.val();
            self.decoder.diverted.next = self.pulses.diverts.val();
            self.pulse.next = self.pulses.pins.val();
            self.pulse_state.next = bits_of([
                self.pulses.is_busy.val(),
                self.pulses.drops.val(),
                self.pulses.refuses.val(),
                self.pulses.runs.val(),
            ]);
        }

        self.reports.next = self.decoder.clcw.val();
        for i in 0..self.lock_place.len() {
            self.reports.next = (self.reports.val()
                | (bit_cast::<2048, 3>(self.registers.status_field.val()) << self.status_place[i].val()))
            .replace_bit(self.lock_place[i].val().index(), !self.receivers.locked.val().any());
        }
        self.framer.clcw.next = self.reports.val();
        self.framer.time_mask.next = self.registers.time_mask.val();
        for i in 0..self.sn_axis.len() {
            self.framer.sn_axis[i].tdata.next = self.sn_axis[i].tdata.val();
            self.framer.sn_axis[i].tvalid.next = self.sn_axis[i].tvalid.val();
            self.framer.sn_axis[i].tlast.next = self.sn_axis[i].tlast.val();
            self.sn_axis[i].tready.next = self.framer.sn_axis[i].tready.val();
        }
        if self.encoder.is_built() {
            Source::join(&mut self.framer.m_axis, &mut self.encoder.s_axis);
            Source::join(&mut self.encoder.m_axis, &mut self.modulator.s_axis);
            self.modulator.is_timed.next = self.framer.is_timed.val();
        }
        if self.turbo.is_built() {
            Source::join(&mut self.framer.m_axis, &mut self.turbo.s_axis);
            Source::join(&mut self.turbo.m_axis, &mut self.modulator.s_axis);
            // The framer is up to two frames ahead, so each takes its mark through the encoder.
            self.turbo.tag.next = self.framer.is_timed.val();
            self.modulator.is_timed.next = self.turbo.frame_tag.val();
        }
        self.modulator.wanted_divider.next = self.registers.wanted_divider.val();
        self.modulator.wanted_coding.next = self.registers.wanted_coding.val();
        self.modulator.apply.next = self.registers.apply.val();
        self.tm_clk.next = self.modulator.clock_pin.val();
        self.tm_data.next = self.modulator.data_pin.val();
        self.time_strobe.next = self.modulator.strobe_pin.val();

        self.disagreed.d.next = self.disagreed.q.val().shifted_in(self.tmr_error.val());
        self.is_upset.next = self.disagreed.q.val() == 1;
        Bus::link(&mut self.s_axil, &mut self.registers.s_axil);
        self.irq.next = self.registers.irq.val();
        self.registers.clcw.next = self.reports.val();
        self.registers.frame_done.next = self.decoder.frame_done.val();
        self.registers.verdict.next = self.decoder.verdict.val();
        self.registers.frame_vcid.next = self.decoder.frame_vcid.val();
        self.registers.receiver_state.next = (bit_cast::<32, 8>(self.receivers.locked.val())
            | (bit_cast::<32, 8>(self.receivers.carriers.val()) << RECEIVERS_CARRIER.to_bits::<5>())
            | (bit_cast::<32, 8>(self.receivers.suspects.val()) << RECEIVERS_SUSPECT.to_bits::<5>())
            | (bit_cast::<32, 8>(self.receivers.holder.val()) << RECEIVERS_HOLDER.to_bits::<5>()))
        .replace_bit(RECEIVERS_PULSING, self.pulse_state.val().get_bit(3))
        .replace_bit(RECEIVERS_DECODING, self.is_decoding.val());
        // A bit for each counter, the first lowest.
        self.registers.events.next = bits::<16>(0)
            .replace_bit(COUNT_CLTUS, self.decoder.status.cltu_end.val())
            .replace_bit(
                COUNT_END_REJECTED,
                self.decoder.status.cltu_end.val()
                    & (self.decoder.status.end_reason.val() == self.reasons.rejected.val()),
            )
            .replace_bit(
                COUNT_END_INACTIVE,
                self.decoder.status.cltu_end.val()
                    & (self.decoder.status.end_reason.val() == self.reasons.inactive.val()),
            )
            .replace_bit(
                COUNT_END_TOO_LONG,
                self.decoder.status.cltu_end.val()
                    & (self.decoder.status.end_reason.val() == self.reasons.too_long.val()),
            )
            .replace_bit(
                COUNT_END_OVERRUN,
                self.decoder.status.cltu_end.val()
                    & (self.decoder.status.end_reason.val() == self.reasons.overrun.val()),
            )
            .replace_bit(COUNT_CORRECTED, self.decoder.status.corrected.val())
            .replace_bit(COUNT_TIMEOUTS, self.receivers.times_out.val())
            .replace_bit(COUNT_OVERWRITES, self.decoder.overwritten.val())
            .replace_bit(COUNT_FRAMES_SENT, self.framer.frame_sent.val())
            .replace_bit(
                COUNT_PACKET_FRAMES,
                self.framer.frame_sent.val() & self.framer.carries_packets.val(),
            )
            .replace_bit(COUNT_PACKET_ERRORS, self.framer.packet_error.val().any())
            .replace_bit(COUNT_UPSETS, self.is_upset.val())
            .replace_bit(COUNT_PULSE_RUN, self.pulse_state.val().get_bit(0))
            .replace_bit(COUNT_PULSE_REFUSED, self.pulse_state.val().get_bit(1))
            .replace_bit(COUNT_PULSE_DROPPED, self.pulse_state.val().get_bit(2));
        // A bit for each cause of an interrupt, the first lowest.
        self.registers.causes.next = bits::<8>(0)
            .replace_bit(
                IRQ_FDU,
                self.decoder.frame_done.val() & (self.decoder.verdict.val() == self.verdicts.fdu.val()),
            )
            .replace_bit(
                IRQ_DISCARD,
                self.decoder.frame_done.val() & (self.decoder.verdict.val() > self.verdicts.executed.val()),
            )
            .replace_bit(IRQ_LOSS, self.decoder.overwritten.val() | self.decoder.status.overrun.val())
            .replace_bit(IRQ_PACKET_ERROR, self.framer.packet_error.val().any())
            .replace_bit(IRQ_UPSET, self.is_upset.val())
            .replace_bit(IRQ_FRAME, self.modulator.frame_begins.val())
            .replace_bit(IRQ_TIME, self.modulator.strobe_pin.val())
            .replace_bit(IRQ_PULSE_LOST, self.pulse_state.val().get_bits::<2>(1).any());
    }
}
