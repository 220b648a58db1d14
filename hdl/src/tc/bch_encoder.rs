//! The shift-register BCH encoder (231.0-B-3 3.3).

use super::filler::Filler;
use crate::linear::{Linear, sums_of};
use crate::phases::Phases;
use crate::signal::{Count, constant};
use crate::storage::Register;
use crate::stream::{Chain, Sink, Source};
use crate::{Design, Error};
use rust_hdl::prelude::*;
use spacelink_model::config::Profile;
use spacelink_model::tc::bch_encoder::GENERATOR;

/// Packets in, filled codewords out.
pub fn bch_encoder(profile: &Profile) -> Result<Design, Error> {
    super::require_bch(profile, "bch_encoder")?;
    let (width, information) = (super::width(profile)?, profile.tc.information_length());
    let chain = Chain::from_port("bch_encoder: Cuts each packet into BCH codewords.", width, width)
        .then("filler", Filler::new(width, information))
        .then("parity", BchParity::new(width, information))
        .into_port();
    Ok(Design::new("bch_encoder", &chain, profile, &["tc.codeword-bits", "fpga.width"]))
}

/// Appends the complemented parity bits and the filler bit to each codeword's information.
#[derive(LogicBlock)]
pub(super) struct BchParity {
    pub s_axis: Sink,
    pub m_axis: Source,
    phases: Phases,
    remainder: Register<Bits<8>>,
    divide: Linear<16, 8>,
    packet_ends: Register<Bit>,
    /// The remainder and a one, whose complement is the filler bit.
    check: Signal<Local, Bits<8>>,
    unsent: Constant<Count>,
}

impl BchParity {
    pub fn new(width: usize, information_length: usize) -> Self {
        // The remainder is in the low seven inputs, and the beat above it.
        let divide = sums_of(7 + width, 7, |known| {
            (0..width).rev().fold(known & 0x7F, |remainder, bit| {
                let feedback = ((remainder >> 6) ^ (known >> (7 + bit))) & 1;
                ((remainder << 1) ^ (feedback * u128::from(GENERATOR))) & 0x7F
            })
        });
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            phases: Phases::new(8 * information_length / width, 8 / width),
            remainder: Register::cleared(7),
            divide: Linear::new(7 + width, &divide),
            packet_ends: Register::default(),
            check: Signal::default(),
            unsent: constant(8 - width),
        }
    }
}

impl Logic for BchParity {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("bch_parity: Divides by the BCH generator polynomial and sends the remainder.");
        self.check.next = (self.remainder.q.val() << 1) | 1;
        self.m_axis.tdata.next = self.s_axis.tdata.val();
        if self.phases.checking.val() {
            self.m_axis.tdata.next = bit_cast::<64, 8>(!self.check.val() >> self.unsent.val());
        }
        self.m_axis.tvalid.next = self.s_axis.tvalid.val() | self.phases.checking.val();
        self.m_axis.tlast.next =
            self.packet_ends.q.val() & self.phases.checking.val() & self.phases.ending.val();
        self.s_axis.tready.next = self.m_axis.tready.val() & !self.phases.checking.val();
        self.phases.step.next = self.m_axis.tvalid.val() & self.m_axis.tready.val();
        // A packet ends with a codeword unless an upset has set this count apart from the filler's.
        self.phases.cut.next = self.s_axis.tlast.val() & !self.phases.checking.val();
        self.phases.restart.next = false;

        self.divide.x.next =
            (bit_cast::<16, 64>(self.s_axis.tdata.val()) << 7) | bit_cast::<16, 8>(self.remainder.q.val());
        if self.phases.step.val() {
            if !self.phases.checking.val() {
                self.remainder.d.next = self.divide.y.val();
                self.packet_ends.d.next = self.s_axis.tlast.val();
            } else if self.phases.ending.val() | (self.unsent.val() == 0) {
                self.remainder.d.next = 0.into();
            } else {
                self.remainder.d.next = self.check.val();
            }
        }
    }
}
