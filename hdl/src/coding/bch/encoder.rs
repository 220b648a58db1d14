//! The shift-register BCH encoder (231.0-B-3 3.3).

use crate::interface::Interface;
use crate::parts::linear::Linear;
use crate::parts::phases::Phases;
use crate::parts::stream::{Chain, Sink, Source};
use crate::prelude::*;
use crate::sync::cltu::filler::Filler;
use crate::{Design, Error};
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::bch::encoder::GENERATOR;

/// Builds the `bch_encoder` core. It adds fill to each packet to make whole information blocks, and encodes each block.
pub fn bch_encoder(profile: &Profile) -> Result<Design, Error> {
    crate::uplink_limits::require_bch(profile, "bch_encoder")?;
    let (width, information) = (crate::uplink_limits::width(profile)?, profile.tc.information_length());
    let purpose = "Encodes each packet as BCH(63,56) codewords, and completes the last codeword with fill.";
    let interface = Interface::new("bch_encoder", purpose, "CCSDS 231.0-B-3 section 3")
        .reading("tc.codeword-bits fpga.width")
        .input("Packets of octets.")
        .output("The codewords. `tlast` marks the end of a packet's last codeword.");
    let chain = Chain::from_port(width, width)
        .then("filler", Filler::new(width, information))
        .then("parity", BchParity::new(width, information))
        .into_port();
    Design::new(interface, &chain, profile)
}

/// Appends the complemented parity bits and the filler bit to the information bits of each codeword (CCSDS 231.0-B-3
/// 3.2, 3.3).
#[derive(LogicBlock, Described, Default)]
pub(crate) struct BchParity {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// Counts the information beats, and then the parity beats.
    phases: Phases,
    /// The remainder of the information bits so far, divided by the generator polynomial.
    remainder: Register<Bits<8>>,
    divide: Linear<32, 32>,
    /// High if the most recent information beat had `tlast` set.
    packet_ends: Register<Bit>,
    /// The remainder, followed by a 1 in bit 0. Complementing this octet gives the parity bits and the zero filler bit.
    check: Signal<Local, Bits<8>>,
    unsent: Constant<Count>,
}

impl BchParity {
    pub fn new(width: usize, information_length: usize) -> Self {
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            phases: Phases::new(8 * information_length / width, 8 / width),
            remainder: Register::cleared(7),
            divide: Linear::divider("bch_divider", "The BCH generator", GENERATOR.into(), width),
            unsent: constant(8 - width),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for BchParity {
    fn update(&mut self) {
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
        // A packet always ends at the end of a codeword's information, unless an upset has made this count differ from
        // the count in the fill stage. `tlast` then resynchronizes the count.
        self.phases.cut.next = self.s_axis.tlast.val() & !self.phases.checking.val();
        self.phases.restart.next = false;

        self.divide.x.next =
            (bit_cast::<32, 64>(self.s_axis.tdata.val()) << 7) | bit_cast::<32, 8>(self.remainder.q.val());
        if self.phases.step.val() {
            if !self.phases.checking.val() {
                self.remainder.d.next = self.divide.y.val().get_bits::<8>(0);
                self.packet_ends.d.next = self.s_axis.tlast.val();
            } else if self.phases.ending.val() | (self.unsent.val() == 0) {
                self.remainder.d.next = 0.into();
            } else {
                self.remainder.d.next = self.check.val();
            }
        }
    }
}
