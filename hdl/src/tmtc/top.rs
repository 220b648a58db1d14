//! The top module of `tmtc`, which connects its parts.

use super::map::*;
use super::receivers::per_receiver::PerReceiver;
use super::receivers::{Receivers, symbol_bits};
use super::registers::Registers;
use crate::Error;
use crate::bus::axi_lite::Bus;
use crate::coding::rs::encoder::codeblocks;
use crate::coding::turbo::TurboEncoder;
use crate::datalink::tc::decoder::TcDecoder;
use crate::datalink::tc::verdict::Verdicts;
use crate::datalink::tm::framer::Framer;
use crate::packet::pulse::PulseUnit;
use crate::parts::stream::{Chain, Sink, Skid, Source};
use crate::prelude::*;
use crate::sync::cadu::modulator::Modulator;
use crate::sync::cltu::status::Reasons;
use spacelink_model::config::{Profile, Rs, TmConfig};
use spacelink_model::internal::coding::turbo::Turbo;
use spacelink_model::internal::methods::*;

/// The position of the status field's lowest bit in a CLCW.
const STATUS_FIELD: usize = 26;

/// The uplink consists of the receivers, the decoder and the optional command pulse unit. The downlink consists of
/// the framer, the block encoder and the modulator. The decoder's status reports, the CLCWs, go to the framer, which
/// sends them to the ground.
///
/// Nothing that software writes has any effect on which commands are accepted.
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
    pub tmr_error: Signal<In, Bit>,
    receivers: Receivers,
    decoder: TcDecoder,
    pulses: Optional<PulseUnit>,
    framer: Framer,
    encoder: Optional<Chain>,
    turbo: Optional<TurboEncoder>,
    modulator: Modulator,
    /// The ports of the block that holds the control and status registers.
    registers: Registers,
    /// The value of `tmr_error` one cycle ago in bit 0, and two cycles ago in bit 1.
    tmr_error_history: Optional<Register<Bits<2>>>,
    /// The CLCW of each uplink channel, with the status field that software has written.
    clcws: Signal<Local, Bits<2048>>,
    /// High while a command pulse packet is being executed.
    is_pulsing: Signal<Local, Bit>,
    /// One-cycle strobes from the pulse unit. A packet starts to run (bit 0), is refused (bit 1), is dropped (bit 2)
    /// or is cancelled (bit 3).
    pulse_events: Signal<Local, Bits<4>>,
    /// High when `tmr_error` has just risen, or the two redundant lanes of the pulse unit have disagreed.
    is_upset: Signal<Local, Bit>,
    /// The bit offset of each channel's status field in `clcws`.
    status_offset: Vec<Constant<Count>>,
    reasons: Reasons,
    verdicts: Verdicts,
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
        Ok(Self {
            tc_clk: narrow(inputs),
            tc_data: narrow(inputs * symbol_bits(uplink)),
            tc_active: narrow(inputs),
            rf_available: narrow(inputs),
            m_axis: Source::new(8),
            sn_axis: downlink.vcid().iter().map(|_| Sink::new(8)).collect(),
            pulse: narrow(uplink.pulse_outputs()),
            pulse_arm: narrow((has_pulses && uplink.pulse_arm()).into()),
            aresetn: narrow(has_pulses.into()),
            tmr_error: narrow(profile.fpga.tmr().into()),
            receivers: Receivers::new(uplink),
            decoder: TcDecoder::new(uplink, has_pulses),
            pulses: Optional::when(has_pulses, || PulseUnit::new(profile)),
            framer: Framer::new(profile, true)?,
            encoder: encoder.transpose()?.into(),
            turbo: turbo.into(),
            modulator: Modulator::new(downlink),
            registers: Registers::new(profile),
            tmr_error_history: Optional::when(profile.fpga.tmr(), Register::default),
            clcws: narrow(32 * channels),
            status_offset: (0..channels).map(|place| constant(32 * place + STATUS_FIELD)).collect(),
            ..Self::default()
        })
    }
}

#[kernel]
impl Logic for Tmtc {
    fn update(&mut self) {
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
        Source::link(&mut self.m_axis, &mut self.decoder.m_axis);
        self.m_axis_tid.next = self.decoder.m_axis_tid.val();
        self.m_axis_tdest.next = self.decoder.m_axis_tdest.val();
        self.m_axis_tuser.next = self.decoder.m_axis_tuser.val();

        self.is_pulsing.next = false;
        self.pulse_events.next = 0.into();
        self.is_upset.next = false;
        if self.tmr_error_history.is_built() {
            self.tmr_error_history.d.next = self.tmr_error_history.q.val().shifted_in(self.tmr_error.val());
            self.is_upset.next = self.tmr_error_history.q.val() == 1;
        }
        if self.pulses.is_built() {
            self.pulses.out_of_reset.next = self.aresetn.val();
            self.pulses.arm_pin.next = self.pulse_arm.val();
            self.pulses.octet_valid.next = self.receivers.octet_valid.val();
            self.pulses.octet.next = self.receivers.octet.val();
            self.pulses.is_last.next = self.receivers.is_last.val();
            self.pulses.is_good.next = self.receivers.is_good.val();
            self.pulses.restart.next = self.receivers.is_idle.val();
            self.pulses.frame_done.next = self.decoder.frame_done.val();
            self.pulses.verdict.next = self.decoder.verdict.val();
            self.decoder.diverted.next = self.pulses.diverts.val();
            self.pulse.next = self.pulses.pins.val();
            self.is_pulsing.next = self.pulses.is_busy.val();
            self.pulse_events.next = bits_of([
                self.pulses.cancels.val(),
                self.pulses.drops.val(),
                self.pulses.refuses.val(),
                self.pulses.runs.val(),
            ]);
            self.is_upset.next = self.is_upset.val() | self.pulses.is_upset.val();
        }

        self.clcws.next = self.decoder.clcw.val();
        for i in 0..self.status_offset.len() {
            self.clcws.next = self.clcws.val()
                | (bit_cast::<2048, 3>(self.registers.status_field.val()) << self.status_offset[i].val());
        }
        self.framer.clcw.next = self.clcws.val();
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
            // The framer runs up to two frames ahead of the modulator, so each frame's time strobe flag travels
            // through the encoder with the frame.
            self.turbo.tag.next = self.framer.is_timed.val();
            self.modulator.is_timed.next = self.turbo.frame_tag.val();
        }
        self.modulator.wanted_divider.next = self.registers.wanted_divider.val();
        self.modulator.wanted_coding.next = self.registers.wanted_coding.val();
        self.modulator.apply.next = self.registers.apply.val();
        self.tm_clk.next = self.modulator.clock_pin.val();
        self.tm_data.next = self.modulator.data_pin.val();
        self.time_strobe.next = self.modulator.strobe_pin.val();

        Bus::link(&mut self.s_axil, &mut self.registers.s_axil);
        self.irq.next = self.registers.irq.val();
        self.registers.clcw.next = self.clcws.val();
        self.registers.frame_done.next = self.decoder.frame_done.val();
        self.registers.verdict.next = self.decoder.verdict.val();
        self.registers.frame_vcid.next = self.decoder.frame_vcid.val();
        self.registers.receiver_state.next = (bit_cast::<32, 8>(self.receivers.locked.val())
            | (bit_cast::<32, 8>(self.receivers.carriers.val()) << RECEIVERS_CARRIER.to_bits::<5>())
            | (bit_cast::<32, 8>(self.receivers.suspects.val()) << RECEIVERS_SUSPECT.to_bits::<5>())
            | (bit_cast::<32, 8>(self.receivers.holder.val()) << RECEIVERS_HOLDER.to_bits::<5>()))
        .replace_bit(RECEIVERS_PULSING, self.is_pulsing.val())
        .replace_bit(RECEIVERS_DECODING, self.receivers.decoding.val().any());
        // One bit per event counter, with the first counter in bit 0.
        self.registers.events.next = bits::<16>(0)
            .replace_bit(COUNT_CLTUS, self.receivers.cltu_end.val())
            .replace_bit(
                COUNT_END_REJECTED,
                self.receivers.cltu_end.val()
                    & (self.receivers.end_reason.val() == self.reasons.rejected.val()),
            )
            .replace_bit(
                COUNT_END_INACTIVE,
                self.receivers.cltu_end.val()
                    & (self.receivers.end_reason.val() == self.reasons.inactive.val()),
            )
            .replace_bit(
                COUNT_END_TOO_LONG,
                self.receivers.cltu_end.val()
                    & (self.receivers.end_reason.val() == self.reasons.too_long.val()),
            )
            .replace_bit(
                COUNT_END_OVERRUN,
                self.receivers.cltu_end.val()
                    & (self.receivers.end_reason.val() == self.reasons.overrun.val()),
            )
            .replace_bit(COUNT_CORRECTED, self.receivers.corrected.val())
            .replace_bit(COUNT_TIMEOUTS, self.receivers.times_out.val())
            .replace_bit(COUNT_OVERWRITES, self.decoder.overwritten.val())
            .replace_bit(COUNT_FRAMES_SENT, self.framer.frame_sent.val())
            .replace_bit(
                COUNT_PACKET_FRAMES,
                self.framer.frame_sent.val() & self.framer.carries_packets.val(),
            )
            .replace_bit(COUNT_PACKET_ERRORS, self.framer.packet_error.val().any())
            .replace_bit(COUNT_UPSETS, self.is_upset.val())
            .replace_bit(COUNT_PULSE_RUN, self.pulse_events.val().get_bit(0))
            .replace_bit(COUNT_PULSE_REFUSED, self.pulse_events.val().get_bit(1))
            .replace_bit(COUNT_PULSE_DROPPED, self.pulse_events.val().get_bit(2))
            .replace_bit(COUNT_PULSE_CANCELLED, self.pulse_events.val().get_bit(3));
        self.registers.receiver_events.next = self.receivers.frame_events.val();
        // One bit per interrupt cause, in the bit order of IRQ_PENDING.
        self.registers.causes.next = bits::<8>(0)
            .replace_bit(
                IRQ_FDU,
                self.decoder.frame_done.val() & (self.decoder.verdict.val() == self.verdicts.fdu.val()),
            )
            .replace_bit(
                IRQ_DISCARD,
                self.decoder.frame_done.val()
                    & (self.decoder.verdict.val() != self.verdicts.fdu.val())
                    & (self.decoder.verdict.val() != self.verdicts.executed.val()),
            )
            .replace_bit(IRQ_LOSS, self.decoder.overwritten.val() | self.receivers.overrun.val())
            .replace_bit(IRQ_PACKET_ERROR, self.framer.packet_error.val().any())
            .replace_bit(IRQ_UPSET, self.is_upset.val())
            .replace_bit(IRQ_FRAME, self.modulator.frame_begins.val())
            .replace_bit(IRQ_TIME, self.modulator.strobe_pin.val())
            .replace_bit(IRQ_PULSE_LOST, self.pulse_events.val().get_bits::<3>(1).any());
    }
}
