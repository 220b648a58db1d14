//! Attaches a sync marker that is not a whole number of beats.

use crate::phases::Phases;
use crate::signal::{Count, bits_for, constant, from_bits, narrow, symbols};
use crate::storage::Register;
use crate::stream::{Beat, Sink, Source};
use rust_hdl::prelude::*;

/// Packs CADUs into beats with no padding, so each marker moves the codeblocks after it.
///
/// The marker's place in a beat repeats after a few CADUs. That round is a fixed list of steps: one
/// for each beat that a marker completes, and one for each codeblock. A marker that completes the
/// last beat of the CADU before it goes out at once; a shorter one waits for its own codeblock.
#[derive(LogicBlock)]
pub(super) struct MarkerShifter {
    pub s_axis: Sink,
    pub m_axis: Source,
    step: Phases,
    /// For each step: the marker's bits in its first beat, whether it passes a codeblock, and by how
    /// many bits that is moved.
    marker_bits: Vec<Constant<Beat>>,
    passes: Vec<Constant<Bit>>,
    shifts: Vec<Constant<Count>>,
    /// The end of the last input beat, at the start of the next output beat.
    held: Register<Beat>,
    /// Whether `held` is the end of a CADU.
    closing: Register<Bit>,
    /// Whether this step has sent a beat.
    begun: Register<Bit>,
    marker: Signal<Local, Beat>,
    passing: Signal<Local, Bit>,
    shift: Signal<Local, Count>,
    moves: Signal<Local, Bit>,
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
                steps.push((from_bits(beat.iter().rev().copied()), passes, if passes { shift } else { 0 }));
            }
        }
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            step: Phases::new(steps.len(), 0),
            marker_bits: steps.iter().map(|step| Constant::new(step.0)).collect(),
            passes: steps.iter().map(|step| Constant::new(step.1)).collect(),
            shifts: steps.iter().map(|step| constant(step.2)).collect(),
            held: Register::cleared(width),
            closing: Register::default(),
            begun: Register::default(),
            marker: narrow(width),
            passing: Signal::default(),
            shift: narrow(bits_for(width - 1)),
            moves: Signal::default(),
            width: constant(width),
        }
    }
}

impl Logic for MarkerShifter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("marker_shifter: Puts a marker of any number of octets into a stream of wide beats.");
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

        self.moves.next = self.m_axis.tvalid.val() & self.m_axis.tready.val();
        self.step.step.next = self.moves.val() & (!self.passing.val() | self.s_axis.tlast.val());
        self.step.cut.next = false;
        self.step.restart.next = false;
        if self.moves.val() {
            // A step that passes nothing has no shift, and so holds nothing.
            self.held.d.next = self.s_axis.tdata.val() << (self.width.val() - self.shift.val());
            self.closing.d.next = self.s_axis.tlast.val() & self.shift.val().any();
            self.begun.d.next = self.passing.val() & !self.s_axis.tlast.val();
        }
    }
}
