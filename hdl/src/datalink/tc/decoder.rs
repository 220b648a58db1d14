//! The whole telecommand decoder.

use super::checker::Checker;
use super::frame_buffer::{Channels, FrameBuffer, OutputLevel};
use super::layout::SETS_VR;
use super::ports::declaration;
use crate::datalink::cop1::farm::Farm;
use crate::datalink::segment::segment_check::SegmentCheck;
use crate::datalink::tc::verdict::{
    LAST_PLAIN_VERDICT, VERDICT_BITS, Verdict, Verdicts, WideVerdict, verdict_bits,
};
use crate::parts::strap::ScidStrap;
use crate::parts::stream::{Source, SymbolSink};
use crate::prelude::*;
use crate::security::uplink::{Guard, KeyPort, check_options, count_octets};
use crate::sync::cltu::bch_receiver::BchReceiver;
use crate::sync::cltu::delivery::Output;
use crate::sync::cltu::ldpc_receiver::LdpcReceiver;
use crate::sync::cltu::status::Status;
use crate::{Design, Error};
use spacelink_model::config::{Code, Profile, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::Ldpc;

/// Builds the telecommand decoder, which takes uplink symbols and gives the accepted frame data units and the CLCWs.
pub fn tc_decoder(profile: &Profile) -> Result<Design, Error> {
    check_options(&profile.tc)?;
    Design::new(declaration(&profile.tc), &TcDecoder::with_receiver(profile), profile)
}

/// The minimum number of clock cycles per symbol at which `tc_decoder` keeps up with any input.
///
/// The cipher makes the receiver wait. A BCH receiver cannot, so the octets of two codewords must not meet in its FIFO
/// during the cipher's longest pause. An LDPC receiver waits, and needs the time for the cipher on top of its own.
pub fn decoder_clocks_per_symbol(config: &TcConfig) -> usize {
    let of_receiver = crate::sync::cltu::receiver::clocks_per_symbol(config);
    match config.code() {
        _ if count_octets(config) == 0 => of_receiver,
        Code::Bch => 512_usize.div_ceil(config.codeword_bits()),
        _ => of_receiver + 3,
    }
}

/// The frames of a secured uplink without their security fields, for the command pulse unit.
#[derive(LogicInterface, Default)]
pub(crate) struct ClearFrames {
    pub valid: Signal<Out, Bit>,
    pub octet: Signal<Out, Bits<8>>,
    pub is_last: Signal<Out, Bit>,
    pub restarts: Signal<Out, Bit>,
    pub is_refused: Signal<Out, Bit>,
}

impl ClearFrames {
    /// Without `is_present`, all the signals are left out.
    fn new(is_present: bool) -> Self {
        let of = |width| usize::from(is_present) * width;
        Self {
            valid: narrow(of(1)),
            octet: narrow(of(8)),
            is_last: narrow(of(1)),
            restarts: narrow(of(1)),
            is_refused: narrow(of(1)),
        }
    }
}

/// The frame checker validates the frames in the data that a receiver has decoded, while the buffer stores them. When
/// a frame has passed the checker, FARM-1 and any segment check decide whether the buffer keeps its data field as a
/// frame data unit (FDU) (ECSS-E-50-04 6.1.2).
#[derive(LogicBlock, Described, Default)]
#[declared]
pub(crate) struct TcDecoder {
    pub aresetn: Signal<In, Bit>,
    pub scid: Signal<In, Bits<10>>,
    pub channel_active: Signal<In, Bit>,
    pub rf_available: Signal<In, Bit>,
    pub s_axis: SymbolSink,
    pub m_axis: Source,
    pub m_axis_tid: Signal<Out, Bits<6>>,
    pub m_axis_tdest: Signal<Out, Bits<6>>,
    pub m_axis_tuser: Signal<Out, Bit>,
    pub clcw: Signal<Out, Bits<2048>>,
    pub frame_done: Signal<Out, Bit>,
    pub verdict: Signal<Out, WideVerdict>,
    pub frame_vcid: Signal<Out, Bits<6>>,
    pub overwritten: Signal<Out, Bit>,
    pub pac_reassembling: Signal<Out, Bits<2048>>,
    pub pac_lockout: Signal<Out, Bits<2048>>,
    pub status: Status,
    pub tc_key: Signal<In, Bits<256>>,
    pub tc_count_floor: Signal<In, Bits<96>>,
    pub tc_count: Signal<Out, Bits<96>>,
    pub key: KeyPort,
    pub fsr: Signal<Out, Bits<32>>,
    /// The level of the larger core's reset input `aresetn`, in a decoder that is part of one.
    pub out_of_reset: Signal<In, Bit>,
    /// High for one cycle to clear the alarm flag of the Frame Security Report.
    pub clears_alarm: Signal<In, Bit>,
    /// High while the next octet of a candidate frame must wait for the cipher.
    pub holds: Signal<Out, Bit>,
    /// The frames as a link without security would carry them, before they are checked. `valid` is high for one cycle
    /// for each `octet`, `is_last` marks a frame's last, and `restarts` is high for one cycle if the frame begins
    /// again. `is_refused` is high if the frame has failed a security check.
    pub clear: ClearFrames,
    /// With `frame_done`: the verdict, with each refusal of link security given as that of an unknown channel.
    pub plain_verdict: Signal<Out, Verdict>,
    /// High for one cycle for each octet of a candidate frame, and never in two cycles in a row.
    pub octet_valid: Signal<In, Bit>,
    /// The octet of the candidate frame, valid with `octet_valid`.
    pub octet: Signal<In, Bits<8>>,
    /// High from a candidate frame's last octet until the next one's first.
    pub is_last: Signal<In, Bit>,
    /// High if the frame's FDU is for the command pulse unit, and so needs no buffer.
    pub diverted: Signal<In, Bit>,
    /// The spacecraft identifier for which frames are accepted, in a decoder that is part of a larger core.
    pub given_scid: Signal<In, Bits<10>>,
    /// The state of the output memory. `grows` is high for one cycle for each octet that is written to it, `is_filling`
    /// is high until the whole FDU has been written, and `is_empty` is high if no octet follows the one on `m_axis`.
    pub level: OutputLevel,
    strap: Optional<ScidStrap>,
    bch: Optional<BchReceiver>,
    ldpc: Optional<LdpcReceiver>,
    checker: Checker,
    guard: Optional<Guard>,
    buffer: FrameBuffer,
    farm: Vec<Farm>,
    segments: Vec<SegmentCheck>,
    /// Two flags for the CLCW: No RF Available in bit 1, and No Bit Lock in bit 0.
    radio: Register<Bits<2>>,
    /// High for one cycle when the final verdict on a frame is ready.
    done: Register<Bit>,
    /// The final verdict code of the frame, valid while `done` is high.
    result: Register<Verdict>,
    /// With `done`: 0 unless link security has refused the frame, and otherwise the number of its reason, from 1.
    refused: Register<Bits<2>>,
    /// High to make the buffers discard the octets of the current frame, unless the frame is committed.
    forget: Register<Bit>,
    /// High for one cycle to make the buffer of the frame's channel keep the frame.
    commit: Register<Bit>,
    /// High for one cycle to make the buffer of the frame's channel erase its waiting FDUs.
    erase: Register<Bit>,
    /// One bit per virtual channel: set if the frame is for that channel.
    addressed: Signal<Local, Channels>,
    /// High for one cycle when a frame has passed the checker, as an FDU or as a control command.
    passed: Signal<Local, Bit>,
    /// The verdict code if FARM-1 discards the frame. Otherwise zero.
    discard_reason: Signal<Local, Verdict>,
    /// High for one cycle when FARM-1 accepts an FDU that is not for the command pulse unit.
    is_fdu: Signal<Local, Bit>,
    /// The verdict code if a segment check withholds the frame's segment. Otherwise zero.
    withheld: Signal<Local, Verdict>,
    /// High if the frame holds a segment that does not begin a unit.
    continues: Signal<Local, Bit>,
    /// High when an FDU is to be stored but its channel has no room for it, so the waiting FDUs must be erased.
    erases: Signal<Local, Bit>,
    /// High if the checker's verdict is a valid frame of type AD or BD, which holds data.
    holds_data: Signal<Local, Bit>,
    /// High if the checker's verdict is a valid frame of type BC, which holds a control command.
    holds_command: Signal<Local, Bit>,
    /// This spacecraft's identifier.
    own_scid: Parameter<Bits<10>>,
    verdicts: Verdicts,
}

impl TcDecoder {
    /// Builds the decoder with its own receiver, so that its input is channel symbols.
    fn with_receiver(profile: &Profile) -> Self {
        let (config, has_pins) = (&profile.tc, profile.fpga.scid_port());
        let code = Ldpc::of(config.code());
        Self {
            aresetn: narrow((has_pins || count_octets(config) > 0).into()),
            scid: narrow(10 * usize::from(has_pins)),
            given_scid: narrow(0),
            level: OutputLevel::absent(),
            strap: Optional::when(has_pins, ScidStrap::new),
            s_axis: SymbolSink::new(if code.is_some() { 8 } else { 1 }),
            status: Status::new(code.is_some()),
            octet_valid: narrow(0),
            octet: narrow(0),
            is_last: narrow(0),
            out_of_reset: narrow(0),
            clears_alarm: narrow(0),
            holds: narrow(0),
            plain_verdict: narrow(0),
            bch: Optional::when(code.is_none(), || BchReceiver::new(config, Output::Octets)),
            ldpc: code.map(|code| LdpcReceiver::new(code, config, Output::Octets)).into(),
            ..Self::new(config, false)
        }
    }

    /// Builds the decoder without a receiver, so that its input is candidate frames from external receivers. With
    /// `diverts`, it has the input `diverted`, by which a command pulse unit can take an FDU.
    pub fn new(config: &TcConfig, diverts: bool) -> Self {
        let channels = config.vcid();
        let own = channels.iter().map(|&vcid| config.of_channel(vcid)).enumerate();
        let segments: Vec<_> = own
            .filter(|(_, own)| own.segments())
            .map(|(place, own)| SegmentCheck::new(&own, place, &channels))
            .collect();
        let flags = if segments.is_empty() { 0 } else { 32 * channels.len() };
        let count_bits = 8 * count_octets(config);
        let of_guard = |width| if count_bits > 0 { width } else { 0 };
        let algorithm = config.security().algorithm().filter(|_| count_bits > 0);
        Self {
            aresetn: narrow(0),
            out_of_reset: narrow(of_guard(1)),
            verdict: narrow(verdict_bits(config)),
            tc_key: narrow(of_guard(256)),
            tc_count_floor: narrow(count_bits),
            tc_count: narrow(count_bits),
            key: KeyPort::new(config.associations().len()),
            fsr: narrow(of_guard(32)),
            clears_alarm: narrow(of_guard(1)),
            holds: narrow(of_guard(1)),
            clear: ClearFrames::new(diverts && count_bits > 0),
            plain_verdict: narrow(of_guard(VERDICT_BITS)),
            guard: algorithm.map(|algorithm| Guard::new(config, algorithm)).into(),
            scid: narrow(0),
            own_scid: Parameter::code(config.scid()),
            s_axis: SymbolSink::absent(),
            m_axis: Source::new(8),
            clcw: narrow(32 * channels.len()),
            pac_reassembling: narrow(flags),
            pac_lockout: narrow(flags),
            status: Status::absent(),
            diverted: narrow(diverts.into()),
            checker: Checker::new(config),
            buffer: FrameBuffer::new(config),
            farm: channels.iter().map(|&vcid| Farm::new(config, vcid)).collect(),
            segments,
            radio: Register::data(2),
            addressed: narrow(channels.len()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for TcDecoder {
    fn update(&mut self) {
        self.checker.scid.next = self.own_scid.val();
        if self.strap.is_built() {
            self.strap.out_of_reset.next = self.aresetn.val();
            self.strap.pins.next = self.scid.val();
            self.checker.scid.next = self.strap.scid.val();
        }
        if self.bch.is_built() {
            self.bch.channel_active.next = self.channel_active.val();
            SymbolSink::link(&mut self.s_axis, &mut self.bch.s_axis);
            Source::join(&mut self.bch.m_axis, &mut self.checker.s_axis);
            Status::link(&mut self.status, &mut self.bch.status);
        } else if self.ldpc.is_built() {
            self.ldpc.channel_active.next = self.channel_active.val();
            SymbolSink::link(&mut self.s_axis, &mut self.ldpc.s_axis);
            Source::join(&mut self.ldpc.m_axis, &mut self.checker.s_axis);
            Status::link(&mut self.status, &mut self.ldpc.status);
        } else {
            self.checker.scid.next = self.given_scid.val();
            self.checker.s_axis.tvalid.next = self.octet_valid.val();
            self.checker.s_axis.tdata.next = bit_cast::<64, 8>(self.octet.val());
            self.checker.s_axis.tlast.next = self.is_last.val();
        }
        self.radio.d.next = bits_of([!self.rf_available.val(), !self.channel_active.val()]);

        self.holds_data.next = self.checker.verdict.val() == self.verdicts.fdu.val();
        self.holds_command.next = self.checker.verdict.val() == self.verdicts.executed.val();
        self.passed.next = self.checker.done.val() & (self.holds_data.val() | self.holds_command.val());
        self.addressed.next = 0.into();
        self.discard_reason.next = 0.into();
        self.clcw.next = 0.into();
        for i in 0..self.farm.len() {
            self.farm[i].arrived.next = self.passed.val();
            self.farm[i].vcid.next = self.checker.vcid.val();
            self.farm[i].bypass.next = self.checker.bypass.val();
            self.farm[i].is_command.next = self.holds_command.val();
            self.farm[i].is_unlock.next = !self.checker.first.val().get_bit(SETS_VR);
            self.farm[i].number.next = self.checker.number.val();
            self.farm[i].has_buffer.next = self.buffer.available.val().get_bit(i)
                | (self.diverted.val()
                    & self.passed.val()
                    & !self.checker.bypass.val()
                    & self.farm[i].is_addressed.val());
            self.farm[i].radio.next = self.radio.q.val();
            self.addressed.next = self.addressed.val().replace_bit(i, self.farm[i].is_addressed.val());
            self.discard_reason.next = self.discard_reason.val() | self.farm[i].discard_reason.val();
            self.clcw.next = self.clcw.val() | (self.farm[i].clcw.val() << (32 * i).to_bits::<16>());
        }
        self.is_fdu.next = self.checker.done.val()
            & self.holds_data.val()
            & (self.discard_reason.val() == self.verdicts.fdu.val())
            & !self.diverted.val();
        self.checker.holds.next = false;
        if self.guard.is_built() {
            self.guard.out_of_reset.next = self.aresetn.val() | self.out_of_reset.val();
            self.guard.first_key.next = self.tc_key.val();
            self.guard.floor.next = self.tc_count_floor.val();
            KeyPort::link(&mut self.key, &mut self.guard.key);
            self.guard.restarts.next = self.checker.forget.val();
            self.guard.takes.next = self.checker.takes.val();
            self.guard.octet.next = self.checker.s_axis.tdata.val().get_bits::<8>(0);
            self.guard.is_last.next = self.checker.s_axis.tlast.val();
            self.guard.vcid.next = self.checker.vcid.val();
            self.guard.is_command.next = self.checker.has_command_flag.val();
            self.guard.length.next = self.checker.length_field.val();
            self.guard.remaining.next = self.checker.octets_after.val();
            self.guard.first.next = self.checker.first.val();
            self.guard.clears_alarm.next = self.clears_alarm.val();
            // Security comes after FARM-1, and before the segments and the buffer (CCSDS 355.0-B-2 2.2.4).
            self.guard.settles.next = self.checker.done.val()
                & self.holds_data.val()
                & (self.discard_reason.val() == self.verdicts.fdu.val());
            self.is_fdu.next = self.is_fdu.val() & !self.guard.refusal.val().any();
            self.checker.holds.next = self.guard.holds.val();
            self.holds.next = self.guard.holds.val();
            self.tc_count.next = self.guard.count.val();
            self.fsr.next = self.guard.report.val();
            self.clear.valid.next = self.guard.shows.val();
            self.clear.octet.next = self.guard.shown_octet.val();
            self.clear.is_last.next = self.guard.shows_last.val();
            self.clear.restarts.next = self.guard.rewinds.val();
            self.clear.is_refused.next = self.guard.refusal.val().any();
        }

        self.withheld.next = 0.into();
        self.continues.next = false;
        self.pac_reassembling.next = 0.into();
        self.pac_lockout.next = 0.into();
        for i in 0..self.segments.len() {
            self.segments[i].addressed.next = self.addressed.val();
            self.segments[i].header.next = self.checker.first.val();
            self.segments[i].header_only.next = self.checker.single.val();
            if self.guard.is_built() {
                if self.guard.is_in_charge.val() {
                    self.segments[i].header_only.next = self.guard.is_single.val();
                }
            }
            self.segments[i].arrived.next = self.is_fdu.val();
            self.segments[i].erased.next = self.erase.q.val();
            self.withheld.next = self.withheld.val() | self.segments[i].withheld.val();
            self.continues.next = self.continues.val() | self.segments[i].continues.val();
            self.pac_reassembling.next = self.pac_reassembling.val() | self.segments[i].reassembling.val();
            self.pac_lockout.next = self.pac_lockout.val() | self.segments[i].lockout.val();
        }

        // FARM-1 discards a type-AD frame for which there is no room, so only a type-BD frame causes an erasure
        // (7.5.4.2).
        self.erases.next = self.is_fdu.val()
            & (self.withheld.val() == self.verdicts.fdu.val())
            & (self.buffer.crowded.val() & self.addressed.val()).any();
        self.erase.d.next = self.erases.val();
        self.commit.d.next = self.is_fdu.val()
            & (self.withheld.val() == self.verdicts.fdu.val())
            & !(self.erases.val() & self.continues.val());
        self.done.d.next = self.checker.done.val();
        self.forget.d.next = self.checker.forget.val();
        if !self.holds_data.val() {
            self.result.d.next = self.checker.verdict.val();
        } else if self.discard_reason.val() != self.verdicts.fdu.val() {
            self.result.d.next = self.discard_reason.val();
        } else if self.diverted.val() {
            self.result.d.next = self.verdicts.executed.val();
        } else if self.erases.val() & self.continues.val() {
            // The erased segments may belong to the same unit as this segment, so this segment is dropped too.
            self.result.d.next = self.verdicts.segment.val();
        } else {
            // The segment checks give VERDICT_FDU unless they withhold the segment.
            self.result.d.next = self.withheld.val();
        }

        self.buffer.write.next = self.checker.keep.val();
        self.buffer.octet.next = self.checker.s_axis.tdata.val().get_bits::<8>(0);
        self.buffer.nearly_last.next = self.checker.nearly_last.val();
        self.buffer.deciding.next = self.checker.done.val() | self.done.q.val();
        self.buffer.commit.next = 0.into();
        if self.commit.q.val() {
            self.buffer.commit.next = self.addressed.val();
        }
        self.buffer.erase.next = 0.into();
        if self.erase.q.val() {
            self.buffer.erase.next = self.addressed.val();
        }
        self.buffer.forget.next = self.forget.q.val();
        Source::link(&mut self.m_axis, &mut self.buffer.m_axis);
        OutputLevel::link(&mut self.level, &mut self.buffer.level);
        self.m_axis_tid.next = self.buffer.vcid.val();
        self.m_axis_tdest.next = self.buffer.map.val();
        self.m_axis_tuser.next = self.buffer.aborted.val();
        self.frame_done.next = self.done.q.val();
        self.verdict.next = bit_cast::<5, VERDICT_BITS>(self.result.q.val());
        if self.guard.is_built() {
            if self.guard.is_in_charge.val() {
                self.buffer.write.next = self.checker.takes.val() & self.guard.keeps.val();
                self.buffer.octet.next = self.guard.kept_octet.val();
                self.buffer.nearly_last.next = self.guard.nearly_last.val();
            }
            self.forget.d.next = self.checker.forget.val() | self.guard.rewinds.val();
            self.refused.d.next = 0.into();
            if self.guard.settles.val() & self.guard.refusal.val().any() {
                self.result.d.next = self.verdicts.channel.val();
                self.refused.d.next = self.guard.refusal.val();
            }
            self.plain_verdict.next = self.result.q.val();
            if self.refused.q.val().any() {
                self.verdict.next =
                    bit_cast::<5, 2>(self.refused.q.val()) + LAST_PLAIN_VERDICT.to_bits::<5>();
            }
        }
        self.frame_vcid.next = self.checker.vcid.val();
        self.overwritten.next = self.erase.q.val();
    }
}
