//! The whole telecommand decoder.

use super::Verdicts;
use super::checker::Checker;
use super::farm::Farm;
use super::frame_buffer::{Channels, FrameBuffer};
use super::segment_check::SegmentCheck;
use crate::signal::{narrow, optional};
use crate::storage::Register;
use crate::stream::{Source, SymbolSink};
use crate::tc::bch_receiver::BchReceiver;
use crate::tc::ldpc::receiver::LdpcReceiver;
use crate::tc::receiver::keys;
use crate::tc::status::Status;
use crate::{Design, Error};
use rust_hdl::prelude::*;
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::tc::ldpc::Ldpc;

/// Symbols in, accepted frame data units and CLCWs out.
pub fn tc_decoder(profile: &Profile) -> Result<Design, Error> {
    let own = [
        "tc.scid",
        "tc.vcid",
        "tc.window",
        "tc.positive-window",
        "tc.fecf",
        "tc.segments",
        "tc.pac",
        "tc.maps",
        "tc.channel",
        "tc.max-frame-length",
        "tc.frames-per-cltu",
    ];
    Ok(Design::new(
        "tc_decoder",
        &TcDecoder::new(&profile.tc),
        profile,
        &[&keys(&profile.tc), &own[..]].concat(),
    ))
}

#[derive(LogicBlock)]
struct TcDecoder {
    pub channel_active: Signal<In, Bit>,
    pub rf_available: Signal<In, Bit>,
    pub s_axis: SymbolSink,
    pub m_axis: Source,
    pub m_axis_tid: Signal<Out, Bits<6>>,
    pub m_axis_tdest: Signal<Out, Bits<6>>,
    pub m_axis_tuser: Signal<Out, Bit>,
    pub clcw: Signal<Out, Bits<2048>>,
    pub frame_done: Signal<Out, Bit>,
    pub verdict: Signal<Out, Bits<4>>,
    pub frame_vcid: Signal<Out, Bits<6>>,
    pub overwritten: Signal<Out, Bit>,
    pub pac_reassembling: Signal<Out, Bits<2048>>,
    pub pac_lockout: Signal<Out, Bits<2048>>,
    pub status: Status,
    bch: Vec<BchReceiver>,
    ldpc: Vec<LdpcReceiver>,
    checker: Checker,
    buffer: FrameBuffer,
    farm: Vec<Farm>,
    segments: Vec<SegmentCheck>,
    radio: Register<Bits<2>>,
    done: Register<Bit>,
    result: Register<Bits<4>>,
    forget: Register<Bit>,
    commit: Register<Bit>,
    erase: Register<Bit>,
    addressed: Signal<Local, Channels>,
    passed: Signal<Local, Bit>,
    refusal: Signal<Local, Bits<4>>,
    is_fdu: Signal<Local, Bit>,
    withheld: Signal<Local, Bits<4>>,
    continues: Signal<Local, Bit>,
    erases: Signal<Local, Bit>,
    verdicts: Verdicts,
}

impl TcDecoder {
    fn new(config: &TcConfig) -> Self {
        let (code, channels) = (Ldpc::of(config.code()), config.vcid());
        let own = channels.iter().map(|&vcid| config.of_channel(vcid)).enumerate();
        let segments: Vec<_> = own
            .filter(|(_, own)| own.segments())
            .map(|(place, own)| SegmentCheck::new(&own, place, channels.len()))
            .collect();
        let flags = if segments.is_empty() { 0 } else { 32 * channels.len() };
        Self {
            channel_active: Signal::default(),
            rf_available: Signal::default(),
            s_axis: SymbolSink::new(if code.is_some() { 8 } else { 1 }),
            m_axis: Source::new(8),
            m_axis_tid: Signal::default(),
            m_axis_tdest: Signal::default(),
            m_axis_tuser: Signal::default(),
            clcw: narrow(32 * channels.len()),
            frame_done: Signal::default(),
            verdict: Signal::default(),
            frame_vcid: Signal::default(),
            overwritten: Signal::default(),
            pac_reassembling: narrow(flags),
            pac_lockout: narrow(flags),
            status: Status::new(code.is_some()),
            bch: optional(code.is_none(), || BchReceiver::new(config)),
            ldpc: code.map(|code| LdpcReceiver::new(code, config)).into_iter().collect(),
            checker: Checker::new(config),
            buffer: FrameBuffer::new(config),
            farm: channels.iter().map(|&vcid| Farm::new(config, vcid)).collect(),
            segments,
            radio: Register::data(2),
            done: Register::default(),
            result: Register::default(),
            forget: Register::default(),
            commit: Register::default(),
            erase: Register::default(),
            addressed: narrow(channels.len()),
            passed: Signal::default(),
            refusal: Signal::default(),
            is_fdu: Signal::default(),
            withheld: Signal::default(),
            continues: Signal::default(),
            erases: Signal::default(),
            verdicts: Verdicts::default(),
        }
    }
}

impl Logic for TcDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("tc_decoder: Turns uplink symbols into accepted commands and CLCWs.");
        for i in 0..self.bch.len() {
            self.bch[i].channel_active.next = self.channel_active.val();
            SymbolSink::link(&mut self.s_axis, &mut self.bch[i].s_axis);
            Source::join(&mut self.bch[i].m_axis, &mut self.checker.s_axis);
            Status::link(&mut self.status, &mut self.bch[i].status);
        }
        for i in 0..self.ldpc.len() {
            self.ldpc[i].channel_active.next = self.channel_active.val();
            SymbolSink::link(&mut self.s_axis, &mut self.ldpc[i].s_axis);
            Source::join(&mut self.ldpc[i].m_axis, &mut self.checker.s_axis);
            Status::link(&mut self.status, &mut self.ldpc[i].status);
        }
        self.radio.d.next =
            bits::<2>(0).replace_bit(0, !self.channel_active.val()).replace_bit(1, !self.rf_available.val());

        self.passed.next = self.checker.done.val() & !self.checker.verdict.val().get_bits::<3>(1).any();
        self.addressed.next = 0.into();
        self.refusal.next = 0.into();
        self.clcw.next = 0.into();
        for i in 0..self.farm.len() {
            self.farm[i].arrived.next = self.passed.val();
            self.farm[i].vcid.next = self.checker.vcid.val();
            self.farm[i].bypass.next = self.checker.bypass.val();
            self.farm[i].is_command.next = self.checker.verdict.val().get_bit(0);
            self.farm[i].is_unlock.next = !self.checker.first.val().get_bit(7);
            self.farm[i].number.next = self.checker.number.val();
            self.farm[i].has_buffer.next = self.buffer.available.val().get_bit(i);
            self.farm[i].radio.next = self.radio.q.val();
            self.addressed.next = self.addressed.val().replace_bit(i, self.farm[i].is_addressed.val());
            self.refusal.next = self.refusal.val() | self.farm[i].refusal.val();
            self.clcw.next = self.clcw.val() | (self.farm[i].clcw.val() << (32 * i).to_bits::<16>());
        }
        self.is_fdu.next =
            self.passed.val() & !self.checker.verdict.val().get_bit(0) & !self.refusal.val().any();

        self.withheld.next = 0.into();
        self.continues.next = false;
        self.pac_reassembling.next = 0.into();
        self.pac_lockout.next = 0.into();
        for i in 0..self.segments.len() {
            self.segments[i].addressed.next = self.addressed.val();
            self.segments[i].header.next = self.checker.first.val();
            self.segments[i].header_only.next = self.checker.single.val();
            self.segments[i].arrived.next = self.is_fdu.val();
            self.segments[i].erased.next = self.erase.q.val();
            self.withheld.next = self.withheld.val() | self.segments[i].withheld.val();
            self.continues.next = self.continues.val() | self.segments[i].continues.val();
            self.pac_reassembling.next = self.pac_reassembling.val() | self.segments[i].reassembling.val();
            self.pac_lockout.next = self.pac_lockout.val() | self.segments[i].lockout.val();
        }

        // FARM-1 refuses a type-AD frame on a crowded channel, so only a type-BD frame erases (7.5.4.2).
        // If that continues a unit, the erased segments may be its own, so it is dropped with them.
        self.erases.next = self.is_fdu.val()
            & !self.withheld.val().any()
            & (self.buffer.crowded.val() & self.addressed.val()).any();
        self.erase.d.next = self.erases.val();
        self.commit.d.next =
            self.is_fdu.val() & !self.withheld.val().any() & !(self.erases.val() & self.continues.val());
        self.done.d.next = self.checker.done.val();
        self.forget.d.next = self.checker.forget.val();
        if self.checker.verdict.val().any() {
            self.result.d.next = self.checker.verdict.val();
        } else if self.refusal.val().any() {
            self.result.d.next = self.refusal.val();
        } else if self.erases.val() & self.continues.val() {
            self.result.d.next = self.verdicts.segment.val();
        } else {
            self.result.d.next = self.verdicts.fdu.val() | self.withheld.val();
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
        self.m_axis_tid.next = self.buffer.vcid.val();
        self.m_axis_tdest.next = self.buffer.map.val();
        self.m_axis_tuser.next = self.buffer.aborted.val();
        self.frame_done.next = self.done.q.val();
        self.verdict.next = self.result.q.val();
        self.frame_vcid.next = self.checker.vcid.val();
        self.overwritten.next = self.erase.q.val();
    }
}
