//! One of the two traceback units of the Viterbi decoder.

use crate::prelude::*;

/// Stores the decisions of a block of steps, and follows the survivor of state 0 back through them while the next block
/// is stored.
///
/// The address runs up for one block and down for the next. So each block is read in the reverse order of its writing,
/// and each word is read one step before the next block overwrites it.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Tracer {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// The number of steps so far in the block.
    pub count: Signal<In, Count>,
    /// High while `count` is zero.
    pub turns: Signal<In, Bit>,
    /// High in the blocks in which the address runs down.
    pub descends: Signal<In, Bit>,
    /// High once a whole block has been stored after reset.
    pub is_filled: Signal<In, Bit>,
    /// High while `decisions` is valid.
    pub has_decisions: Signal<In, Bit>,
    /// In the compact decoder, which eighth of a step's decisions is in `decisions`.
    pub part: Signal<In, Bits<3>>,
    /// The decisions to store. Each is high if its state's survivor comes from an odd state.
    pub decisions: Signal<In, Bits<64>>,
    /// The latest decision on the traced path, which is the encoder's input bit of six steps before that decision's
    /// step.
    pub traced: Signal<Out, Bit>,
    /// The decisions of one block.
    memory: Ram<Bits<64>>,
    /// The memory's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    word: Register<Bits<64>>,
    /// The address of the step that was read last, which is the next to be written.
    freed: Register<Count>,
    /// In the compact decoder, the address of the step whose eight parts are being written.
    filling: Register<Count>,
    /// `turns`, delayed by one, two and three steps. A block's first words are still on their way in that time.
    starting: Register<Bits<3>>,
    /// The state that the traced path has reached.
    state: Register<Bits<6>>,
    /// The latest decision on the traced path.
    found: Register<Bit>,
    /// The address of the step that is read.
    address: Signal<Local, Count>,
    /// The decision of `state`.
    decision: Signal<Local, Bit>,
    is_folded: Constant<Bit>,
}

impl Tracer {
    pub fn new(steps: usize, is_folded: bool) -> Self {
        let (address, width) = (bits_for(steps - 1), if is_folded { 8 } else { 64 });
        Self {
            count: narrow(address),
            part: narrow(if is_folded { 3 } else { 0 }),
            decisions: narrow(width),
            memory: Ram::block(width, steps * 64 / width),
            word: Register::data(width),
            freed: Register::cleared(address),
            filling: Register::cleared(address),
            address: narrow(address),
            is_folded: Constant::new(is_folded),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Tracer {
    fn update(&mut self) {
        self.address.next = self.count.val();
        if self.descends.val() {
            self.address.next = !self.count.val();
        }
        self.memory.write.next = self.has_decisions.val();
        self.memory.write_data.next = self.decisions.val();
        // At the turn, the word to read is the one that is being written. The trace does without it.
        self.memory.read.next = self.step.val() & self.is_filled.val() & !self.turns.val();
        if self.is_folded.val() {
            if !self.has_decisions.val() | self.part.val().all() {
                self.filling.d.next = self.freed.q.val();
            }
            self.memory.write_address.next = (self.filling.q.val() << 3) | bit_cast::<32, 3>(self.part.val());
            // Bits 4 to 2 of a state select its part. Two steps before the part is needed, they are bits 2 to 0.
            self.memory.read_address.next =
                (self.address.val() << 3) | bit_cast::<32, 3>(self.state.q.val().get_bits::<3>(0));
            self.decision.next = self.word.q.val().get_bit(
                self.state.q.val().get_bits::<3>(0).replace_bit(2, self.state.q.val().get_bit(5)).index(),
            );
        } else {
            self.memory.write_address.next = self.freed.q.val();
            self.memory.read_address.next = self.address.val();
            self.decision.next = self.word.q.val().get_bit(self.state.q.val().index());
        }
        if self.step.val() {
            self.freed.d.next = self.address.val();
            self.word.d.next = self.memory.read_data.val();
            self.starting.d.next = self.starting.q.val().shifted_in(self.turns.val());
            self.found.d.next = self.decision.val();
        }
        if self.step.val() & self.starting.q.val().any() {
            self.state.d.next = 0.into();
        } else if self.step.val() {
            self.state.d.next = self.state.q.val().shifted_in(self.decision.val());
        }
        self.traced.next = self.found.q.val();
    }
}
