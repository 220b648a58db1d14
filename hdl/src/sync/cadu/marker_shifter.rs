//! Attaches a sync marker that is not a whole number of beats.

use crate::parts::phases::Phases;
use crate::parts::signal::symbols;
use crate::parts::stream::{Beat, Sink, Source};
use crate::prelude::*;

/// Attaches a sync marker that is not a whole number of beats (ESA PSS-04-103 5.3.3). The CADUs have no padding, so
/// each marker shifts the codeblocks after it within the beats.
///
/// The marker's position in a beat repeats after a few CADUs, so the block cycles through a fixed list of steps.
/// There is one step for each output beat that marker bits complete, and one step for each codeblock. If a marker
/// completes the last beat of the previous CADU, that beat is sent at once. If the marker is too short for that,
/// the beat waits for the marker's own codeblock.
#[derive(LogicBlock, Described, Default)]
pub(super) struct MarkerShifter {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The position in the repeating list of steps.
    step: Phases,
    /// The marker bits in the first output beat of a step, with zeros elsewhere.
    marker_bits: Vec<Parameter<Beat>>,
    /// For each step: true if the step passes a codeblock through.
    passes: Vec<Constant<Bit>>,
    /// For each step: the number of bits by which its codeblock is shifted.
    shifts: Vec<Constant<Count>>,
    /// The bits left over from the previous input beat, aligned to the start of the next output beat.
    held: Register<Beat>,
    /// High if `held` has the last bits of a CADU.
    closing: Register<Bit>,
    /// High once the current step has sent its first beat.
    begun: Register<Bit>,
    /// The marker bits in the current output beat, with zeros elsewhere.
    marker: Signal<Local, Beat>,
    /// High if the current step passes a codeblock through.
    passing: Signal<Local, Bit>,
    /// The number of bits by which the current codeblock is shifted.
    shift: Signal<Local, Count>,
    /// High if an output beat is transferred in this cycle.
    transfer: Signal<Local, Bit>,
    width: Constant<Count>,
}

impl MarkerShifter {
    pub fn new(width: usize, marker: &[u8]) -> Self {
        let (mut steps, mut shift) = (Vec::new(), 0);
        while steps.is_empty() || shift > 0 {
            let mut bits: Vec<bool> = std::iter::repeat_n(false, shift).chain(symbols(marker)).collect();
            let beats = bits.len() / width;
            shift = bits.len() % width;
            bits.resize((beats + 1) * width, false);
            for (index, beat) in bits.chunks(width).enumerate() {
                let passes = index == beats;
                steps.push((
                    Parameter::table(beat.iter().rev().copied()),
                    passes,
                    if passes { shift } else { 0 },
                ));
            }
        }
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            step: Phases::new(steps.len(), 0),
            marker_bits: steps.iter().map(|step| step.0.clone()).collect(),
            passes: steps.iter().map(|step| Constant::new(step.1)).collect(),
            shifts: steps.iter().map(|step| constant(step.2)).collect(),
            held: Register::cleared(width),
            marker: narrow(width),
            shift: narrow(bits_for(width - 1)),
            width: constant(width),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for MarkerShifter {
    fn update(&mut self) {
        self.marker.next = self.marker_bits[0].val();
        self.passing.next = self.passes[0].val();
        self.shift.next = self.shifts[0].val();
        for i in 1..self.passes.len() {
            if self.step.index.val() == i.to_bits::<32>() {
                self.marker.next = self.marker_bits[i].val();
                self.passing.next = self.passes[i].val();
                self.shift.next = self.shifts[i].val();
            }
        }
        if self.begun.q.val() {
            self.marker.next = 0.into();
        }

        self.s_axis.tready.next = self.m_axis.tready.val() & self.passing.val();
        self.m_axis.tvalid.next = self.s_axis.tvalid.val() | (self.closing.q.val() & !self.passing.val());
        self.m_axis.tlast.next =
            self.closing.q.val() | (self.passing.val() & self.s_axis.tlast.val() & !self.shift.val().any());
        self.m_axis.tdata.next = self.held.q.val() | self.marker.val();
        if self.passing.val() {
            self.m_axis.tdata.next =
                self.held.q.val() | self.marker.val() | (self.s_axis.tdata.val() >> self.shift.val());
        }

        self.transfer.next = self.m_axis.tvalid.val() & self.m_axis.tready.val();
        self.step.step.next = self.transfer.val() & (!self.passing.val() | self.s_axis.tlast.val());
        self.step.cut.next = false;
        self.step.restart.next = false;
        if self.transfer.val() {
            // In a step without a codeblock, `shift` is zero, so `held` becomes zero.
            self.held.d.next = self.s_axis.tdata.val() << (self.width.val() - self.shift.val());
            self.closing.d.next = self.s_axis.tlast.val() & self.shift.val().any();
            self.begun.d.next = self.passing.val() & !self.s_axis.tlast.val();
        }
    }
}
