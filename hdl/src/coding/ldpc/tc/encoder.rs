//! The telecommand LDPC encoder (CCSDS 231.0-B-3 4.3).

use crate::interface::Interface;
use crate::parts::linear::{Linear, Sum};
use crate::parts::phases::Phases;
use crate::parts::stream::{Chain, Sink, Source};
use crate::prelude::*;
use crate::sync::cltu::filler::Filler;
use crate::{Design, Error};
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::ldpc::tc::Ldpc;

/// Builds the `ldpc_encoder` core. It adds fill to each packet to make whole information blocks, and encodes each
/// block. Width 1 is meant for the smallest designs and adds no fill, so its packets must be whole blocks.
pub fn ldpc_encoder(profile: &Profile) -> Result<Design, Error> {
    let (width, (profile, code)) = (crate::uplink_limits::width(profile)?, super::code_of(profile));
    let purpose = "Appends LDPC parity to each block of information.";
    let interface =
        Interface::new("ldpc_encoder", purpose, "CCSDS 231.0-B-3 4.3 and 4.4, and 231.1-O-1 section 2")
            .reading("tc.code fpga.width")
            .input("Packets of octets. At width 1, each packet must be a whole number of information blocks.")
            .output("The codewords. `tlast` marks the end of a packet's last codeword.");
    let chain = Chain::from_port(width, width)
        .maybe("filler", (width > 1).then(|| Filler::new(width, code.length() / 16)))
        .then("parity", LdpcParity::new(code, width))
        .into_port();
    Design::new(interface, &chain, &profile)
}

/// Appends the parity bits to the information bits of each codeword (CCSDS 231.0-B-3 4.3).
///
/// Each row of a generator circulant is the row above it, rotated by one position. The encoder rotates the four parity
/// blocks instead of the rows, so the XOR taps are constant. Shifting the parity out leaves the register at zero for
/// the next codeword.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct LdpcParity {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// Counts the information beats, and then the parity beats.
    phases: Phases,
    /// The four parity blocks, accumulated over the information bits so far.
    parity: Register<Bits<256>>,
    /// Computes the value that an information beat XORs into the parity. The input has four beat-wide fields, one for
    /// each row of circulants in the generator. The beat is in the field of the current row, and the others are zero.
    rows: Linear<64, 256>,
    /// High if the most recent information beat had `tlast` set.
    packet_ends: Register<Bit>,
    /// The parity after one beat's shift. During the information beats, each block rotates separately. During the
    /// parity beats, the four blocks shift out as one register.
    shifted: Signal<Local, Bits<256>>,
    width: Constant<Count>,
    width_log2: Constant<Count>,
    beats_log2: Constant<Count>,
    wrap: Constant<Count>,
    unsent: Constant<Count>,
    /// A mask of the last beat of each parity block.
    block_ends: Constant<Bits<256>>,
}

impl LdpcParity {
    pub fn new(code: &Ldpc, width: usize) -> Self {
        let (size, bits) = (code.circulant, 4 * code.circulant);
        let sum = |place: usize| {
            let inputs = (0..4 * width).filter(|input| {
                // The taps apply after the register has rotated. The beat's last bit therefore uses the generator row
                // rotated back by one position, and each earlier bit by one position more.
                let column = (place + 1 + input % width) % size;
                (code.generator[input / width][place / size] >> (size - 1 - column)) & 1 == 1
            });
            inputs.fold(0, |sum, input| sum | (1 << input))
        };
        let sums: Vec<Sum> = (0..bits).rev().map(sum).collect();
        let rows = code.generator.map(|row| row.map(|block| format!("{block:00$X}", size / 4)).join(" "));
        let table = match code.length() {
            128 => "CCSDS 231.0-B-3 table 4-1",
            256 => "CCSDS 231.1-O-1 table 2-2",
            _ => "CCSDS 231.0-B-3 table 4-2",
        };
        let purpose = format!(
            "The XOR taps that add one information beat to the parity of the ({},{bits}) code. The taps are the ones \
             in the parity part of the generator matrix, which is 4 x 4 circulants ({table}).\nThe input has one \
             beat-wide field for each row of circulants, with the first row in the lowest bits. The table gives the \
             first row of each circulant in hex: {}.",
            2 * bits,
            rows.join("; ")
        );
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            phases: Phases::new(bits / width, bits / width),
            parity: Register::cleared(bits),
            rows: Linear::new(Role::new("generator_rows", purpose), 4 * width, &sums),
            shifted: narrow(bits),
            width: constant(width),
            width_log2: constant(width.ilog2() as usize),
            beats_log2: constant((size / width).ilog2() as usize),
            wrap: constant(size - width),
            unsent: constant(bits - width),
            block_ends: Constant::new(from_bits((0..bits).map(|bit| bit % size < width))),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for LdpcParity {
    fn update(&mut self) {
        self.m_axis.tvalid.next = self.s_axis.tvalid.val() | self.phases.checking.val();
        self.m_axis.tlast.next =
            self.packet_ends.q.val() & self.phases.checking.val() & self.phases.ending.val();
        self.s_axis.tready.next = self.m_axis.tready.val() & !self.phases.checking.val();
        self.phases.step.next = self.m_axis.tvalid.val() & self.m_axis.tready.val();
        // A packet always ends at the end of a block, unless an upset has corrupted the count. `tlast` then
        // resynchronizes the count.
        self.phases.cut.next = self.s_axis.tlast.val() & !self.phases.checking.val();
        self.phases.restart.next = false;
        if self.phases.checking.val() {
            self.m_axis.tdata.next = self.parity.q.val().get_bits::<64>(self.unsent.val().index());
            self.rows.x.next = 0.into();
            self.shifted.next = self.parity.q.val() << self.width.val();
        } else {
            self.m_axis.tdata.next = self.s_axis.tdata.val();
            self.rows.x.next = self.s_axis.tdata.val()
                << ((self.phases.index.val() >> self.beats_log2.val()) << self.width_log2.val());
            self.shifted.next = ((self.parity.q.val() << self.width.val()) & !self.block_ends.val())
                | ((self.parity.q.val() >> self.wrap.val()) & self.block_ends.val());
        }
        if self.phases.step.val() {
            self.parity.d.next = self.shifted.val() ^ self.rows.y.val();
            if !self.phases.checking.val() {
                self.packet_ends.d.next = self.s_axis.tlast.val();
            }
        }
    }
}
