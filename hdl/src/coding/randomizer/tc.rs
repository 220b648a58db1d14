//! The telecommand randomizer, which the standard calls the bit transition generator (231.0-B-3 section 6).

use crate::interface::Interface;
use crate::parts::stream::{Chain, LinearStage};
use crate::prelude::*;
use crate::{Design, Error};
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::randomizer::tc::BTG;

/// Builds the `btg_randomizer` core, which randomizes or derandomizes packets. The sequence restarts for each packet.
pub fn btg_randomizer(profile: &Profile) -> Result<Design, Error> {
    let width = crate::uplink_limits::width(profile)?;
    let purpose =
        "XORs each packet with the telecommand pseudo-random sequence, which restarts for each packet.";
    let interface = Interface::new("btg_randomizer", purpose, "CCSDS 231.0-B-3 section 6")
        .reading("fpga.width")
        .input("Packets of octets.")
        .output("The randomized packets.");
    Design::new(
        interface,
        &Chain::from_port(width, width).then("randomizer", stage(width)).into_port(),
        profile,
    )
}

pub(crate) fn stage(width: usize) -> LinearStage {
    LinearStage::randomizer(width, BTG, "CCSDS 231.0-B-3 6.2")
}

/// The bit transition generator, which outputs the telecommand pseudo-random sequence one bit at a time (CCSDS
/// 231.0-B-3 6.2).
#[derive(LogicBlock, Described, Default)]
pub(crate) struct BitRandomizer {
    /// Returns to the start of the sequence. Has priority over `step`.
    pub restart: Signal<In, Bit>,
    /// Advances to the next bit of the sequence.
    pub step: Signal<In, Bit>,
    /// The current bit of the sequence.
    pub mask: Signal<Out, Bit>,
    /// The LFSR, which holds eight consecutive bits of the sequence. Bit 0 is the current bit.
    ahead: Register<Bits<8>>,
    /// Bit i is the coefficient of x^i in h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1.
    taps: Parameter<Bits<8>>,
    /// The initial value of the LFSR: the first eight bits of the sequence.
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
