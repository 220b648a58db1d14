//! The bit transition generator (231.0-B-3 section 6).

use crate::signal::constant;
use crate::storage::Register;
use crate::stream::{Chain, LinearStage};
use crate::{Design, Error};
use rust_hdl::prelude::*;
use spacelink_model::config::Profile;
use spacelink_model::tc::randomizer::BTG;

/// Randomizes or derandomizes each packet from the start of the sequence.
pub fn btg_randomizer(profile: &Profile) -> Result<Design, Error> {
    let width = super::width(profile)?;
    let chain =
        Chain::from_port("btg_randomizer: Adds the telecommand sequence to each packet.", width, width)
            .then("randomizer", LinearStage::randomizer(width, BTG))
            .into_port();
    Ok(Design::new("btg_randomizer", &chain, profile, &["fpga.width"]))
}

/// The sequence a bit at a time, for the receivers.
#[derive(LogicBlock)]
pub(super) struct BitRandomizer {
    pub restart: Signal<In, Bit>,
    pub step: Signal<In, Bit>,
    pub mask: Signal<Out, Bit>,
    ahead: Register<Bits<8>>,
    taps: Constant<Bits<8>>,
    start: Constant<Bits<8>>,
}

impl Default for BitRandomizer {
    fn default() -> Self {
        let start = constant((BTG.start as u8).reverse_bits().into());
        Self {
            restart: Signal::default(),
            step: Signal::default(),
            mask: Signal::default(),
            ahead: Register::reset_to(8, start.val()),
            taps: constant(BTG.polynomial as usize & 0xFF),
            start,
        }
    }
}

impl Logic for BitRandomizer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("bit_randomizer: The bit transition generator.");
        self.mask.next = self.ahead.q.val().get_bit(0);
        if self.restart.val() {
            self.ahead.d.next = self.start.val();
        } else if self.step.val() {
            self.ahead.d.next =
                (self.ahead.q.val() >> 1).replace_bit(7, (self.ahead.q.val() & self.taps.val()).xor());
        }
    }
}
