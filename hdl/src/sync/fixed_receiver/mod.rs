//! The telemetry receiver, which turns soft symbols into good frames (the receiving end of PSS-04-103).

mod correlator;
mod deframer;
mod derandomizer;
mod dither;
mod inner_decoder;
mod look_ahead;
mod phase_search;
mod rotator;
mod symbol_errors;

use crate::coding::conv::viterbi::SYMBOLS;
use crate::coding::rs::decoder::Verdicts;
use crate::coding::rs::decoder::compact::CompactDecoder;
use crate::interface::{Alarm, Interface, Job, Report, Trigger};
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use crate::{Design, Error};
use deframer::{Deframer, Locks};
use derandomizer::Derandomizer;
use inner_decoder::InnerDecoder;
use spacelink_model::config::{ConfigError, Conv, Modulation, Profile, TmConfig};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::fixed_receiver::COUNTER_BITS;
use spacelink_model::internal::sync::fixed_receiver::deframer::survives_a_rotation;
use symbol_errors::ErrorCounter;

/// The names under which a bench records the entries into the four states of the synchronizer.
pub const LOCK_REPORTS: [&str; 4] = ["state_search", "state_check", "state_lock", "state_flywheel"];

fn check_options(config: &TmConfig) -> Result<(), ConfigError> {
    let allowed =
        "rs-conv for tm_receiver; the LDPC and turbo codes are decoded only in the model, by tm decode";
    ConfigError::require(!config.has_codewords(), "code", config.code(), allowed)?;
    let (modulation, marker) = (config.modulation(), config.marker());
    let allowed = "bpsk, qpsk for tm_receiver; oqpsk is resolved only in the model, by tm decode";
    ConfigError::require(modulation != Modulation::Oqpsk, "modulation", modulation, allowed)?;
    let (length, ones) = (
        marker.octets().len(),
        marker.octets().iter().map(|octet| octet.count_ones() as usize).sum::<usize>(),
    );
    let is_usable = (4..=8).contains(&length) && (8 * length - ones).min(ones) >= 2 * length;
    let allowed = "32 to 64 bits, with at least a quarter ones and a quarter zeros, for tm_receiver";
    ConfigError::require(is_usable, "marker", marker, allowed)?;
    let allowed = "a marker that changes when I and Q are swapped or one is inverted, for tm_receiver with qpsk and conv off";
    ConfigError::require(!survives_a_rotation(config), "marker", marker, allowed)
}

fn interface(config: &TmConfig) -> Interface {
    let purpose = "Turns soft channel symbols into good telemetry frames: synchronization, Viterbi decoding, \
        derandomization, Reed-Solomon decoding and the FECF check.";
    let interface = Interface::new("tm_receiver", purpose, "The receiving end of ESA PSS-04-103 sections 3 to 6")
        .reading("tm.rs tm.interleave tm.frame-length tm.basis tm.randomizer tm.conv tm.convention tm.nrz")
        .reading("tm.modulation tm.fecf tm.decoder")
        .reading(if config.marker() == config.own_marker() { "" } else { "tm.marker" })
        .input(SYMBOLS)
        .output("The good frames.")
        .status("lock_state", "The state of the frame synchronizer: 0 search, 1 check, 2 lock, 3 flywheel.")
        .status("inverted", "High if the latest sync marker was inverted.")
        .status("codeblock_done", "High for one cycle when a codeblock has been stored. Its `frame_done` follows later.")
        .status("frame_done", "High for one cycle when a codeblock has been judged, before its frame leaves.")
        .status(
            "verdict",
            "Valid with `frame_done`: 0 good, 1 uncorrectable, 2 refused because the sync markers leave its position or \
             polarity in doubt, 3 wrong FECF.",
        )
        .status(
            "corrections",
            "The number of octets that were corrected, or 0 for a lost frame. It is valid from `frame_done` until the \
             frame has left.",
        )
        .alarm("frame_cut", Job::Status, "High for one cycle when a codeblock is given up in lock, for a marker elsewhere.")
        .status("lost_frames", "The number of verdicts other than 0, and of cut codeblocks, since reset, modulo 65,536.")
        .status("symbol_errors", "The number of wrong channel symbols among the latest 4095 that were compared.")
        .report(Report { qualified: 0, ..Report::pulse("codeblock_done", &["inverted"], Alarm::No) })
        .report(Report::pulse("frame_done", &["verdict", "corrections"], Alarm::Unless("verdict", &[0])));
    let entered = |(code, name)| Report::when(name, Trigger::Becomes("lock_state", code), &[]);
    (0..).zip(LOCK_REPORTS).map(entered).fold(interface, Interface::report)
}

/// Builds the `tm_receiver` core, which takes soft symbols and gives the good frames.
pub fn tm_receiver(profile: &Profile) -> Result<Design, Error> {
    let config = &profile.tm;
    check_options(config)?;
    let core = TmReceiver {
        s_axis: Sink::endless(16),
        m_axis: Source::new(8),
        inner: InnerDecoder::new(config),
        deframer: Deframer::new(config),
        derandomizer: Derandomizer::new(config),
        outer: CompactDecoder::new(config, true),
        has_inner_code: Constant::new(config.conv() != Conv::Off),
        ..TmReceiver::default()
    };
    Design::new(interface(config), &core, profile)
}

/// Connects the inner decoder, the frame synchronizer and the outer decoder, and counts the lost frames.
#[derive(LogicBlock, Described, Default)]
#[declared]
struct TmReceiver {
    pub s_axis: Sink,
    pub m_axis: Source,
    pub lock_state: Signal<Out, Bits<2>>,
    pub inverted: Signal<Out, Bit>,
    pub codeblock_done: Signal<Out, Bit>,
    pub frame_done: Signal<Out, Bit>,
    pub verdict: Signal<Out, Bits<2>>,
    pub corrections: Signal<Out, Bits<8>>,
    pub frame_cut: Signal<Out, Bit>,
    pub lost_frames: Signal<Out, Bits<16>>,
    pub symbol_errors: Signal<Out, Bits<COUNTER_BITS>>,
    inner: InnerDecoder,
    deframer: Deframer,
    derandomizer: Derandomizer,
    outer: CompactDecoder,
    errors: ErrorCounter,
    /// High while the buffer has a free slot. It falls two cycles late, which is well before the slot's first octet.
    has_room: Register<Bit>,
    /// High if the latest frame in the buffer's first slot was lost. That verdict is sure to be known when the slot is
    /// used again, so what depends on it does not depend on timing.
    has_failed: Register<Bit>,
    /// The number of lost frames.
    losses: Register<Bits<16>>,
    /// High for one cycle for each verdict that loses a frame.
    is_lost: Signal<Local, Bit>,
    locks: Locks,
    verdicts: Verdicts,
    /// Without a convolutional code, symbol errors are counted in the sync markers, because only their bits are known.
    has_inner_code: Constant<Bit>,
}

#[kernel]
impl Logic for TmReceiver {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.inner.s_axis);
        self.has_room.d.next = self.outer.has_room.val();
        self.inner.has_room.next = self.has_room.q.val();
        self.inner.is_guarded.next = self.deframer.is_guarded.val();
        self.inner.is_searching.next = self.deframer.lock_state.val() == self.locks.search.val();
        self.inner.is_locked.next = self.deframer.lock_state.val() == self.locks.locked.val();
        self.deframer.step.next = self.inner.has_bit.val();
        self.deframer.data_bit.next = self.inner.data_bit.val();
        self.deframer.changes_phase.next = self.inner.changes_phase.val();
        self.deframer.is_suspect.next = self.has_failed.q.val() & self.outer.is_first_slot.val();
        self.derandomizer.step.next = self.inner.has_bit.val();
        self.derandomizer.data_bit.next = self.deframer.upright_bit.val();
        self.derandomizer.restarts.next = self.deframer.begins.val();
        self.derandomizer.ends_octet.next = self.deframer.ends_octet.val();
        self.derandomizer.is_port_free.next = self.outer.is_port_free.val();
        self.outer.octet.next = self.derandomizer.octet.val();
        self.outer.writes.next = self.derandomizer.writes.val();
        self.outer.restarts.next = self.deframer.has_begun.val();
        self.outer.commits.next = self.deframer.commits.val();
        self.outer.doubts.next = self.deframer.doubts.val();
        Source::link(&mut self.m_axis, &mut self.outer.m_axis);

        self.is_lost.next =
            self.outer.frame_done.val() & (self.outer.verdict.val() != self.verdicts.good.val());
        if self.outer.frame_done.val() & self.outer.was_first_slot.val() {
            self.has_failed.d.next = self.is_lost.val();
        } else if self.inner.has_bit.val() & self.deframer.escapes.val() {
            self.has_failed.d.next = false;
        }
        self.losses.d.next = self.losses.q.val()
            + bit_cast::<16, 2>(bits_of([
                self.is_lost.val() & self.deframer.cuts.val(),
                self.is_lost.val() ^ self.deframer.cuts.val(),
            ]));
        if self.has_inner_code.val() {
            self.errors.compares.next = self.inner.compares.val();
            self.errors.is_wrong.next = self.inner.is_wrong.val();
        } else {
            self.errors.compares.next = self.deframer.compares.val();
            self.errors.is_wrong.next = self.deframer.is_wrong.val();
        }

        self.lock_state.next = self.deframer.lock_state.val();
        self.inverted.next = self.deframer.is_inverted.val();
        self.codeblock_done.next = self.deframer.commits.val();
        self.frame_done.next = self.outer.frame_done.val();
        self.verdict.next = self.outer.verdict.val();
        self.corrections.next = self.outer.corrections.val();
        self.frame_cut.next = self.deframer.cuts.val();
        self.lost_frames.next = self.losses.q.val();
        self.symbol_errors.next = self.errors.symbol_errors.val();
    }
}
