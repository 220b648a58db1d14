//! Turns the bits of a codeblock into derandomized octets (PSS-04-103 6.2).

use crate::prelude::*;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::randomizer::tm::sequence;

/// Takes the randomizer's sequence off the bits of a codeblock, and packs them into octets (ESA PSS-04-103 6.2).
#[derive(LogicBlock, Described, Default)]
pub(super) struct Derandomizer {
    /// High for one cycle for each bit.
    pub step: Signal<In, Bit>,
    /// The bit, in its true polarity.
    pub data_bit: Signal<In, Bit>,
    /// With `step`: high if the next bit is the first of a codeblock.
    pub restarts: Signal<In, Bit>,
    /// With `step`: high if the bit completes an octet of the codeblock.
    pub ends_octet: Signal<In, Bit>,
    /// High if the buffer can take an octet in this cycle.
    pub is_port_free: Signal<In, Bit>,
    /// High for one cycle to store `octet`.
    pub writes: Signal<Out, Bit>,
    /// The derandomized octet.
    pub octet: Signal<Out, Bits<8>>,
    /// The next bits of the randomizer's sequence, with the first lowest.
    ahead: Optional<Register<Count>>,
    /// The latest seven derandomized bits, with the newest lowest.
    gathered: Register<Bits<8>>,
    /// The latest complete octet.
    complete: Register<Bits<8>>,
    /// High while `complete` waits to be stored.
    waiting: Register<Bit>,
    /// The latest eight derandomized bits, including this step's.
    latest: Signal<Local, Bits<8>>,
    /// The randomizer's polynomial without its highest term. Bit i is the coefficient of x^i.
    taps: Parameter<Count>,
    /// The first bits of the randomizer's sequence, with the first lowest.
    start: Parameter<Count>,
    top: Constant<Count>,
}

impl Derandomizer {
    pub fn new(config: &TmConfig) -> Self {
        let sequence = sequence(config.randomizer());
        let (degree, taps) = sequence.map_or((1, 0), |own| (own.degree(), own.polynomial));
        let start = Parameter::table(sequence.into_iter().flat_map(|own| own.bits().take(degree)));
        Self {
            ahead: Optional::when(sequence.is_some(), || Register::reset_to(degree, start.val())),
            gathered: Register::data(7),
            complete: Register::data(8),
            taps: Parameter::pattern(degree, taps as usize),
            start,
            top: constant(degree - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Derandomizer {
    fn update(&mut self) {
        self.latest.next = self.gathered.q.val().shifted_in(self.data_bit.val());
        if self.ahead.is_built() {
            self.latest.next =
                self.gathered.q.val().shifted_in(self.data_bit.val() ^ self.ahead.q.val().get_bit(0));
            if self.step.val() & self.restarts.val() {
                self.ahead.d.next = self.start.val();
            } else if self.step.val() {
                self.ahead.d.next = (self.ahead.q.val() >> 1)
                    .replace_bit(self.top.val().index(), (self.ahead.q.val() & self.taps.val()).xor());
            }
        }
        if self.step.val() {
            self.gathered.d.next = self.latest.val();
        }
        if self.step.val() & self.ends_octet.val() {
            self.complete.d.next = self.latest.val();
            self.waiting.d.next = !self.restarts.val();
        } else if self.is_port_free.val() {
            self.waiting.d.next = false;
        }
        self.writes.next = self.waiting.q.val() & self.is_port_free.val();
        self.octet.next = self.complete.q.val();
    }
}
