//! Puncturing (CCSDS 131.0-B).

use crate::parts::linear::{Linear, Sum};
use crate::parts::phases::Phases;
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;

/// Punctures the convolutional code (CCSDS 131.0-B). It deletes the symbols that the pattern omits, and packs the
/// remaining symbols into full beats.
///
/// `tlast` marks the beat that holds a packet's last symbol.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Puncturer {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// Counts the input beats within one period of the puncturing pattern.
    phase: Phases,
    /// One selector for each beat of the pattern's period: picks the symbols that are kept, with the first in bit 0.
    keep: Vec<Linear<64, 32>>,
    kept_count: Vec<Constant<Count>>,
    kept_last: Vec<Constant<Bits<32>>>,
    /// The symbols that wait for output, with the oldest in bit 0.
    queue: Register<Bits<32>>,
    /// One flag for each symbol in `queue`: high if the symbol is the last of its packet.
    last_flags: Register<Bits<32>>,
    /// The number of symbols in `queue`.
    fill: Register<Count>,
    reverse: Linear<32, 64>,
    /// The symbols kept from one input beat, before they enter `queue`. All zeros if there was no input beat.
    kept: Register<Bits<32>>,
    /// The number of symbols in `kept`.
    count: Register<Count>,
    /// One flag for each symbol in `kept`: high if the symbol is the last of its packet.
    kept_last_flag: Register<Bits<32>>,
    /// `queue` after removing the beat, if any, that is output in this cycle.
    queue_left: Signal<Local, Bits<32>>,
    /// `last_flags` after removing the beat, if any, that is output in this cycle.
    last_flags_left: Signal<Local, Bits<32>>,
    /// The number of symbols in `queue` after removing the beat, if any, that is output in this cycle.
    fill_left: Signal<Local, Count>,
    /// The bit position at which new symbols are appended to `queue`.
    offset: Signal<Local, Count>,
    width: Constant<Count>,
    width_log2: Constant<Count>,
    beat_mask: Constant<Bits<32>>,
}

impl Puncturer {
    pub fn new(width: usize, pattern: &[[bool; 2]]) -> Self {
        let kept_in = |phase: usize| {
            let sent = pattern.iter().cycle().skip(phase * width).flatten();
            let places = (0..2 * width).rev().zip(sent);
            places.filter(|(_, sent)| **sent).map(|(bit, _)| 1 << bit).collect::<Vec<Sum>>()
        };
        let phases = (1..pattern.len()).find(|beats| (beats * width).is_multiple_of(pattern.len()));
        let kept: Vec<_> = (0..phases.unwrap_or(pattern.len())).map(kept_in).collect();
        let most = kept.iter().map(Vec::len).max().unwrap_or_default();
        let capacity = width - 1 + most;
        let reversed: Vec<Sum> = (0..width).rev().map(|bit| 1 << bit).collect();
        let row = |branch: usize| {
            pattern.iter().map(|sent| if sent[branch] { '1' } else { '0' }).collect::<String>()
        };
        let of_phase = |phase| {
            let purpose = format!(
                "Selects the symbols that are kept from beat {phase} of the pattern's period, with the first in bit 0. \
                 The puncturing pattern is {} for the first symbol of each pair, and {} for the second.",
                row(0),
                row(1)
            );
            Role::new(format!("beat_{phase}_symbols"), purpose)
        };
        Self {
            s_axis: Sink::new(2 * width),
            m_axis: Source::new(width),
            phase: Phases::new(kept.len(), 0),
            keep: kept
                .iter()
                .enumerate()
                .map(|(phase, sums)| Linear::new(of_phase(phase), 2 * width, sums))
                .collect(),
            kept_count: kept.iter().map(|sums| constant(sums.len())).collect(),
            kept_last: kept.iter().map(|sums| constant(1 << (sums.len() - 1))).collect(),
            queue: Register::cleared(capacity),
            last_flags: Register::cleared(capacity),
            fill: Register::counter(capacity),
            reverse: Linear::new(
                Role::new(
                    "bit_reversal",
                    "Reverses the bits, so that the first symbol is in the highest bit.",
                ),
                width,
                &reversed,
            ),
            kept: Register::cleared(most),
            count: Register::counter(most),
            kept_last_flag: Register::cleared(most),
            queue_left: narrow(capacity),
            last_flags_left: narrow(capacity),
            fill_left: narrow(bits_for(capacity)),
            offset: narrow(bits_for(width - 1)),
            width: constant(width),
            width_log2: constant(width.ilog2() as usize),
            beat_mask: constant((1 << width) - 1),
        }
    }
}

#[kernel]
impl Logic for Puncturer {
    fn update(&mut self) {
        self.reverse.x.next = self.queue.q.val();
        self.m_axis.tdata.next = self.reverse.y.val();
        self.m_axis.tvalid.next = (self.fill.q.val() >> self.width_log2.val()).any();
        self.m_axis.tlast.next = (self.last_flags.q.val() & self.beat_mask.val()).any();
        if self.m_axis.tvalid.val() & self.m_axis.tready.val() {
            self.queue_left.next = self.queue.q.val() >> self.width.val();
            self.last_flags_left.next = self.last_flags.q.val() >> self.width.val();
            self.fill_left.next = self.fill.q.val() - self.width.val();
        } else {
            self.queue_left.next = self.queue.q.val();
            self.last_flags_left.next = self.last_flags.q.val();
            self.fill_left.next = self.fill.q.val();
        }

        self.s_axis.tready.next = !(self.fill_left.val() >> self.width_log2.val()).any();
        self.phase.step.next = self.s_axis.tvalid.val() & self.s_axis.tready.val();
        self.phase.cut.next = false;
        self.phase.restart.next = false;
        // An output beat removes exactly `width` symbols, so it does not change the offset.
        self.offset.next = self.fill.q.val() & (self.width.val() - 1);
        for i in 0..self.keep.len() {
            self.keep[i].x.next = self.s_axis.tdata.val();
        }
        if self.s_axis.tready.val() {
            self.kept.d.next = self.keep[0].y.val();
            self.count.d.next = self.kept_count[0].val();
            self.kept_last_flag.d.next = self.kept_last[0].val();
            for i in 1..self.keep.len() {
                if self.phase.index.val() == i.to_bits::<32>() {
                    self.kept.d.next = self.keep[i].y.val();
                    self.count.d.next = self.kept_count[i].val();
                    self.kept_last_flag.d.next = self.kept_last[i].val();
                }
            }
            if !(self.s_axis.tvalid.val() & self.s_axis.tlast.val()) {
                self.kept_last_flag.d.next = 0.into();
            }
            if !self.s_axis.tvalid.val() {
                self.kept.d.next = 0.into();
                self.count.d.next = 0.into();
            }
            self.queue.d.next = self.queue_left.val() | (self.kept.q.val() << self.offset.val());
            self.last_flags.d.next =
                self.last_flags_left.val() | (self.kept_last_flag.q.val() << self.offset.val());
            self.fill.d.next = self.offset.val() + self.count.q.val();
        } else {
            self.queue.d.next = self.queue_left.val();
            self.last_flags.d.next = self.last_flags_left.val();
            self.fill.d.next = self.fill_left.val();
        }
    }
}
