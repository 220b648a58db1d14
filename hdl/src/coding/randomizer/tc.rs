//! The bit transition generator (231.0-B-3 section 6).

use crate::interface::Interface;
use crate::parts::stream::{Chain, LinearStage};
use crate::prelude::*;
use crate::{Design, Error};
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::randomizer::tc::BTG;

/// Randomizes or derandomizes each packet from the start of the sequence.
pub fn btg_randomizer(profile: &Profile) -> Result<Design, Error> {
    let width = crate::uplink_limits::width(profile)?;
    let purpose = "Adds the telecommand pseudo-random sequence to each packet, from its start.";
    let interface = Interface::new("btg_randomizer", purpose, "CCSDS 231.0-B-3 section 6")
        .reading("fpga.width")
        .input("Packets of octets.")
        .output("The same packets, randomized.");
    Design::new(
        interface,
        &Chain::from_port(width, width).then("randomizer", stage(width)).into_port(),
        profile,
    )
}

pub(crate) fn stage(width: usize) -> LinearStage {
    LinearStage::randomizer(width, BTG, "CCSDS 231.0-B-3 6.2")
}

/// The bit transition generator: the telecommand pseudo-random sequence, a bit at a time (CCSDS 231.0-B-3
/// 6.2).
#[derive(LogicBlock, Described, Default)]
pub(crate) struct BitRandomizer {
    /// Goes back to the start of the sequence.
    pub restart: Signal<In, Bit>,
    /// Goes on to its next bit.
    pub step: Signal<In, Bit>,
    /// The present bit.
    pub mask: Signal<Out, Bit>,
    /// The sequence from the present bit on, which is the lowest.
    ahead: Register<Bits<8>>,
    /// Bit i is the coefficient of x^i in h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1.
    taps: Parameter<Bits<8>>,
    /// The first eight bits.
    start: Parameter<Bits<8>>,
}

impl BitRandomizer {
    pub fn new() -> Self {
        let start = Parameter::pattern(8, (BTG.start as u8).reverse_bits().into());
        Self {
            ahead: Register::reset_to(8, start.val()),
            taps: Parameter::pattern(8, BTG.polynomial as usize),
            start,
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for BitRandomizer {
    fn update(&mut self) {
        self.mask.next = self.ahead.q.val().get_bit(0);
        if self.restart.val() {
            self.ahead.d.next = self.start.val();
        } else if self.step.val() {
            self.ahead.d.next =
                (self.ahead.q.val() >> 1).replace_bit(7, (self.ahead.q.val() & self.taps.val()).xor());
        }
    }
}
