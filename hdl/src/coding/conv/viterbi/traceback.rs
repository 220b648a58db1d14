//! Turns the Viterbi decoder's decisions into bits.

use super::tracer::Tracer;
use crate::parts::phases::Phases;
use crate::prelude::*;

/// Traces the survivors back with two units that take turns, and puts their bits into the order of transmission.
///
/// Each unit works on blocks of two *runs* of steps, and the blocks of the two units are one run apart. In the first
/// run of a trace, the path from state 0 joins the best path. The second run gives the bits, with the newest first.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Traceback {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// High while `decisions` is valid.
    pub has_decisions: Signal<In, Bit>,
    /// In the compact decoder, which eighth of a step's decisions is in `decisions`.
    pub part: Signal<In, Bits<3>>,
    /// The decisions of a step. Each is high if its state's survivor comes from an odd state.
    pub decisions: Signal<In, Bits<64>>,
    /// The next decoded bit.
    pub decoded: Signal<Out, Bit>,
    /// High from the first decoded bit after reset on.
    pub is_valid: Signal<Out, Bit>,
    tracer: Vec<Tracer>,
    /// Counts the steps of a run.
    run: Phases,
    /// The number of runs so far, modulo 4.
    runs: Register<Bits<2>>,
    /// High in the first step of a run.
    begins_run: Register<Bit>,
    /// Bit i is high once i + 1 runs have passed after reset.
    filled: Register<Bits<4>>,
    /// High from the first decoded bit after reset on.
    valid: Register<Bit>,
    /// Reverses the bits of each run. Its address runs up and down in turn, and each bit is read as it is replaced.
    reverser: Ram<Bit>,
    /// The reverser's address, and above it the unit that gives the bits, on their way through the three steps that a
    /// unit's pipeline takes.
    place: Vec<Register<Count>>,
    /// The next decoded bit.
    oldest: Register<Bit>,
    /// The position in the fifth run after reset at which the first bit leaves the reverser.
    first_bit: Parameter<Count>,
    run_bits: Constant<Count>,
}

impl Traceback {
    pub fn new(depth: usize, is_folded: bool) -> Self {
        let run_bits = bits_for(depth - 1);
        Self {
            part: narrow(if is_folded { 3 } else { 0 }),
            decisions: narrow(if is_folded { 8 } else { 64 }),
            tracer: (0..2).map(|_| Tracer::new(2 * depth, is_folded)).collect(),
            run: Phases::new(depth, 0),
            reverser: Ram::distributed(1, depth),
            place: (0..3).map(|_| Register::cleared(run_bits + 1)).collect(),
            first_bit: Parameter::number(11),
            run_bits: constant(run_bits),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Traceback {
    fn update(&mut self) {
        self.run.step.next = self.step.val();
        self.run.cut.next = false;
        self.run.restart.next = false;
        if self.step.val() & self.run.ending.val() {
            self.runs.d.next = self.runs.q.val() + 1;
            self.filled.d.next = self.filled.q.val().shifted_in(true);
        }
        for i in 0..2 {
            self.tracer[i].step.next = self.step.val();
            self.tracer[i].has_decisions.next = self.has_decisions.val();
            self.tracer[i].part.next = self.part.val();
            self.tracer[i].decisions.next = self.decisions.val();
            self.tracer[i].is_filled.next = self.filled.q.val().get_bit(i + 1);
        }
        self.tracer[0].count.next =
            self.run.index.val().replace_bit(self.run_bits.val().index(), self.runs.q.val().get_bit(0));
        self.tracer[0].turns.next = self.begins_run.q.val() & !self.runs.q.val().get_bit(0);
        self.tracer[0].descends.next = self.runs.q.val().get_bit(1);
        self.tracer[1].count.next =
            self.run.index.val().replace_bit(self.run_bits.val().index(), !self.runs.q.val().get_bit(0));
        self.tracer[1].turns.next = self.begins_run.q.val() & self.runs.q.val().get_bit(0);
        self.tracer[1].descends.next = self.runs.q.val().xor();

        self.reverser.write.next = self.step.val();
        self.reverser.write_address.next = self.place[2].q.val();
        self.reverser.write_data.next = self.tracer[1].traced.val();
        if self.place[2].q.val().get_bit(self.run_bits.val().index()) {
            self.reverser.write_data.next = self.tracer[0].traced.val();
        }
        self.reverser.read.next = self.valid.q.val();
        self.reverser.read_address.next = self.place[2].q.val();
        if self.step.val() {
            self.begins_run.d.next = self.run.ending.val();
            self.place[0].d.next = self.run.index.val();
            if self.runs.q.val().get_bit(0) {
                self.place[0].d.next = !self.run.index.val();
            }
            self.place[1].d.next = self.place[0].q.val();
            self.place[2].d.next = self.place[1].q.val();
            self.oldest.d.next = self.reverser.read_data.val();
            self.valid.d.next = self.valid.q.val()
                | (self.filled.q.val().get_bit(3) & self.run.index.val().reaches(self.first_bit.val()));
        }
        self.decoded.next = self.oldest.q.val();
        self.is_valid.next = self.valid.q.val();
    }
}
