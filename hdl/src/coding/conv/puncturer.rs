//! Puncturing (CCSDS 131.0-B).

use crate::parts::linear::{Linear, Sum};
use crate::parts::phases::Phases;
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;

/// Punctures the convolutional code (CCSDS 131.0-B): it leaves symbols out, and closes the gaps.
///
/// `tlast` marks the beat that holds a packet's last symbol.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Puncturer {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// Counts the beats of the pattern's period.
    phase: Phases,
    /// For each phase, the symbols that are kept, the first in bit 0.
    keep: Vec<Linear<64, 32>>,
    kept_count: Vec<Constant<Count>>,
    kept_last: Vec<Constant<Bits<32>>>,
    /// Symbols that wait, the first in bit 0.
    queue: Register<Bits<32>>,
    /// A one beside each of those that is a packet's last.
    marks: Register<Bits<32>>,
    /// How many wait.
    fill: Register<Count>,
    reverse: Linear<32, 64>,
    /// The symbols of one input beat, on their way into the queue. All are zero if there is none.
    kept: Register<Bits<32>>,
    /// How many they are.
    count: Register<Count>,
    /// A one beside the last, if it ends a packet.
    mark: Register<Bits<32>>,
    /// The queue without the beat that leaves.
    queue_left: Signal<Local, Bits<32>>,
    /// The marks without it.
    marks_left: Signal<Local, Bits<32>>,
    /// The fill without it.
    fill_left: Signal<Local, Count>,
    /// Where new symbols join the queue.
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
                "The symbols that are sent of beat {phase} of the period, the first in bit 0. The pattern is {} for the \
                 first symbol of each pair, and {} for the second.",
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
            marks: Register::cleared(capacity),
            fill: Register::counter(capacity),
            reverse: Linear::new(
                Role::new("bit_reversal", "Puts the first symbol highest."),
                width,
                &reversed,
            ),
            kept: Register::cleared(most),
            count: Register::counter(most),
            mark: Register::cleared(most),
            queue_left: narrow(capacity),
            marks_left: narrow(capacity),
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
        self.m_axis.tlast.next = (self.marks.q.val() & self.beat_mask.val()).any();
        if self.m_axis.tvalid.val() & self.m_axis.tready.val() {
            self.queue_left.next = self.queue.q.val() >> self.width.val();
            self.marks_left.next = self.marks.q.val() >> self.width.val();
            self.fill_left.next = self.fill.q.val() - self.width.val();
        } else {
            self.queue_left.next = self.queue.q.val();
            self.marks_left.next = self.marks.q.val();
            self.fill_left.next = self.fill.q.val();
        }

        self.s_axis.tready.next = !(self.fill_left.val() >> self.width_log2.val()).any();
        self.phase.step.next = self.s_axis.tvalid.val() & self.s_axis.tready.val();
        self.phase.cut.next = false;
        self.phase.restart.next = false;
        // A beat that leaves takes a whole width with it, so it does not change the offset.
        self.offset.next = self.fill.q.val() & (self.width.val() - 1);
        for i in 0..self.keep.len() {
            self.keep[i].x.next = self.s_axis.tdata.val();
        }
        if self.s_axis.tready.val() {
            self.kept.d.next = self.keep[0].y.val();
            self.count.d.next = self.kept_count[0].val();
            self.mark.d.next = self.kept_last[0].val();
            for i in 1..self.keep.len() {
                if self.phase.index.val() == i.to_bits::<32>() {
                    self.kept.d.next = self.keep[i].y.val();
                    self.count.d.next = self.kept_count[i].val();
                    self.mark.d.next = self.kept_last[i].val();
                }
            }
            if !(self.s_axis.tvalid.val() & self.s_axis.tlast.val()) {
                self.mark.d.next = 0.into();
            }
            if !self.s_axis.tvalid.val() {
                self.kept.d.next = 0.into();
                self.count.d.next = 0.into();
            }
            self.queue.d.next = self.queue_left.val() | (self.kept.q.val() << self.offset.val());
            self.marks.d.next = self.marks_left.val() | (self.mark.q.val() << self.offset.val());
            self.fill.d.next = self.offset.val() + self.count.q.val();
        } else {
            self.queue.d.next = self.queue_left.val();
            self.marks.d.next = self.marks_left.val();
            self.fill.d.next = self.fill_left.val();
        }
    }
}
