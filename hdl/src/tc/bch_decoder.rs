//! The shift-register BCH decoder of 230.1-G-1 6.5.3.2.

use crate::phases::Phases;
use crate::signal::{Count, constant, from_bits};
use crate::storage::{Ram, Register};
use crate::stream::SymbolSink;
use crate::{Design, Error};
use rust_hdl::prelude::*;
use spacelink_model::config::{Mode, Profile, TcConfig};
use spacelink_model::tc::bch_encoder::GENERATOR;

/// Codewords in, back to back from reset; the information bits of the accepted ones out.
pub fn bch_decoder(profile: &Profile) -> Result<Design, Error> {
    super::require_bch(profile, "bch_decoder")?;
    let core = Standalone {
        s_axis: SymbolSink::new(1),
        m_axis_tdata: Signal::default(),
        m_axis_tvalid: Signal::default(),
        m_axis_tlast: Signal::default(),
        done: Signal::default(),
        corrected: Signal::default(),
        rejected: Signal::default(),
        odd_parity: Signal::default(),
        nonzero_syndrome: Signal::default(),
        decoder: BchDecoder::new(&profile.tc),
    };
    Ok(Design::new("bch_decoder", &core, profile, &["tc.mode", "tc.codeword-bits", "tc.filler-check"]))
}

#[derive(LogicBlock)]
struct Standalone {
    pub s_axis: SymbolSink,
    pub m_axis_tdata: Signal<Out, Bit>,
    pub m_axis_tvalid: Signal<Out, Bit>,
    pub m_axis_tlast: Signal<Out, Bit>,
    pub done: Signal<Out, Bit>,
    pub corrected: Signal<Out, Bit>,
    pub rejected: Signal<Out, Bit>,
    pub odd_parity: Signal<Out, Bit>,
    pub nonzero_syndrome: Signal<Out, Bit>,
    decoder: BchDecoder,
}

impl Logic for Standalone {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("bch_decoder: Decodes BCH codewords that follow each other from reset.");
        self.decoder.valid.next = self.s_axis.tvalid.val();
        self.decoder.symbol.next = self.s_axis.tdata.val().get_bit(0);
        self.decoder.restart.next = false;
        self.decoder.enable.next = true;
        self.decoder.permit.next = true;
        self.m_axis_tdata.next = self.decoder.data.val();
        self.m_axis_tvalid.next = self.decoder.data_valid.val();
        self.m_axis_tlast.next = self.decoder.data_last.val();
        self.done.next = self.decoder.done.val();
        self.corrected.next = self.decoder.accepted.val() & self.decoder.odd.val();
        self.rejected.next = !self.decoder.accepted.val();
        self.odd_parity.next = self.decoder.odd.val();
        self.nonzero_syndrome.next = self.decoder.nonzero.val();
    }
}

/// Multiplies a remainder by x, modulo the factor of the generator that locates errors.
fn times_x(remainder: usize) -> usize {
    (remainder << 1) ^ ((remainder >> 5) * locator())
}

/// g(x) / (x + 1), which is x^6 + x + 1. The other factor is the overall parity.
fn locator() -> usize {
    (1..8).fold(0, |quotient, shift| quotient ^ (usize::from(GENERATOR) >> shift))
}

/// Finds the syndrome of one codeword while it corrects and sends the one before.
///
/// The names are the book's: syndrome register, even/odd detector, position location register
/// and hold. The buffer is a RAM rather than a shift register, so that a codeword comes out even
/// if no more symbols follow it.
#[derive(LogicBlock)]
pub(super) struct BchDecoder {
    pub valid: Signal<In, Bit>,
    pub symbol: Signal<In, Bit>,
    /// The next symbol is the first of a codeword.
    pub restart: Signal<In, Bit>,
    /// While low, symbols are counted but give no verdict.
    pub enable: Signal<In, Bit>,
    /// With `done`: an accepted codeword may be sent.
    pub permit: Signal<In, Bit>,
    /// The place of `symbol` in its codeword.
    pub index: Signal<Out, Count>,
    /// High in the clock after a codeword's last symbol.
    pub done: Signal<Out, Bit>,
    pub accepted: Signal<Out, Bit>,
    pub odd: Signal<Out, Bit>,
    pub nonzero: Signal<Out, Bit>,
    pub data: Signal<Out, Bit>,
    pub data_valid: Signal<Out, Bit>,
    pub data_last: Signal<Out, Bit>,
    /// Whether more information bits are on their way out.
    pub busy: Signal<Out, Bit>,
    count: Register<Count>,
    at_filler: Register<Bit>,
    syndrome: Register<Bits<6>>,
    even_odd: Register<Bit>,
    position: Register<Bits<6>>,
    hold: Register<Bit>,
    verdict: Register<Bit>,
    good: Register<Bit>,
    buffer: Ram<Bit>,
    bank: Register<Bit>,
    sending: Register<Bit>,
    sent: Phases,
    out_data: Register<Bit>,
    out_flip: Register<Bit>,
    out_valid: Register<Bit>,
    out_last: Register<Bit>,
    coded: Signal<Local, Bit>,
    ends: Signal<Local, Bit>,
    locatable: Signal<Local, Bit>,
    parity_octet: Constant<Count>,
    locator: Constant<Bits<6>>,
    /// The syndrome of an error in the first bit.
    first_position: Constant<Bits<6>>,
    /// A one for each syndrome that points inside a shortened codeword.
    inside: Constant<Bits<64>>,
    shortened: Constant<Bit>,
    corrects: Constant<Bit>,
    filler_check: Constant<Bit>,
}

impl BchDecoder {
    pub fn new(config: &TcConfig) -> Self {
        let bits = config.codeword_bits();
        let positions: Vec<usize> =
            std::iter::successors(Some(1), |&s| Some(times_x(s))).take(bits - 1).collect();
        Self {
            valid: Signal::default(),
            symbol: Signal::default(),
            restart: Signal::default(),
            enable: Signal::default(),
            permit: Signal::default(),
            index: crate::signal::narrow(6),
            done: Signal::default(),
            accepted: Signal::default(),
            odd: Signal::default(),
            nonzero: Signal::default(),
            data: Signal::default(),
            data_valid: Signal::default(),
            data_last: Signal::default(),
            busy: Signal::default(),
            count: Register::counter(63),
            at_filler: Register::default(),
            syndrome: Register::default(),
            even_odd: Register::default(),
            position: Register::default(),
            hold: Register::default(),
            verdict: Register::default(),
            good: Register::default(),
            buffer: Ram::distributed(1, 128),
            bank: Register::default(),
            sending: Register::default(),
            sent: Phases::new(bits - 8, 0),
            out_data: Register::default(),
            out_flip: Register::default(),
            out_valid: Register::default(),
            out_last: Register::default(),
            coded: Signal::default(),
            ends: Signal::default(),
            locatable: Signal::default(),
            parity_octet: constant(bits - 8),
            locator: constant(locator() & 0x3F),
            first_position: constant(positions[bits - 2]),
            inside: Constant::new(from_bits((0..64).map(|syndrome| positions.contains(&syndrome)))),
            shortened: Constant::new(bits < 64),
            corrects: Constant::new(config.mode() == Mode::Sec),
            filler_check: Constant::new(config.filler_check()),
        }
    }
}

impl Logic for BchDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("bch_corrector: Syndrome and position registers, and the buffer between them.");
        // The parity bits come complemented.
        self.coded.next = self.symbol.val() ^ (self.count.q.val() | !self.parity_octet.val()).all();
        if self.restart.val() | (self.valid.val() & self.at_filler.q.val()) {
            self.count.d.next = 0.into();
            self.at_filler.d.next = false;
            self.syndrome.d.next = 0.into();
            self.even_odd.d.next = false;
        } else if self.valid.val() {
            self.count.d.next = self.count.q.val() + 1;
            self.at_filler.d.next = (self.count.q.val() | !(self.parity_octet.val() | 6)).all();
            self.syndrome.d.next = (self.syndrome.q.val() << 1).replace_bit(0, self.coded.val());
            if self.syndrome.q.val().get_bit(5) {
                self.syndrome.d.next = self.syndrome.d.val() ^ self.locator.val();
            }
            self.even_odd.d.next = self.even_odd.q.val() ^ self.coded.val();
        }

        // Table 6-2, and table 6-3 with the filler check.
        self.locatable.next = self.syndrome.q.val().any();
        if self.shortened.val() {
            self.locatable.next = self.inside.val().get_bit(self.syndrome.q.val().index());
        }
        if self.even_odd.q.val() {
            self.good.d.next =
                self.corrects.val() & self.locatable.val() & !(self.filler_check.val() & self.symbol.val());
        } else {
            self.good.d.next = !self.syndrome.q.val().any();
        }
        self.ends.next = self.valid.val() & self.at_filler.q.val() & self.enable.val();
        self.verdict.d.next = self.ends.val();
        if !self.sending.q.val() & !self.verdict.q.val() {
            self.position.d.next = self.syndrome.q.val();
            self.hold.d.next = self.even_odd.q.val();
        } else if self.sending.q.val() {
            self.position.d.next = self.position.q.val() << 1;
            if self.position.q.val().get_bit(5) {
                self.position.d.next = self.position.d.val() ^ self.locator.val();
            }
        }

        self.bank.d.next = self.bank.q.val() ^ self.ends.val();
        self.buffer.write.next = self.valid.val();
        self.buffer.write_address.next = self.count.q.val().replace_bit(6, self.bank.q.val());
        self.buffer.write_data.next = self.symbol.val();
        self.buffer.read.next = self.sending.q.val();
        self.buffer.read_address.next = self.sent.index.val().replace_bit(6, !self.bank.q.val());
        self.sent.step.next = true;
        self.sent.cut.next = false;
        self.sent.restart.next = !self.sending.q.val();
        self.sending.d.next = (self.verdict.q.val() & self.good.q.val() & self.permit.val())
            | (self.sending.q.val() & !self.sent.ending.val());
        self.out_data.d.next = self.buffer.read_data.val() & self.sending.q.val();
        self.out_flip.d.next =
            self.corrects.val() & self.hold.q.val() & (self.position.q.val() == self.first_position.val());
        self.out_valid.d.next = self.sending.q.val();
        self.out_last.d.next = self.sent.ending.val();

        self.index.next = self.count.q.val();
        self.done.next = self.verdict.q.val();
        self.accepted.next = self.good.q.val();
        self.odd.next = self.hold.q.val();
        self.nonzero.next = self.position.q.val().any();
        self.data.next = self.out_data.q.val() ^ self.out_flip.q.val();
        self.data_valid.next = self.out_valid.q.val();
        self.data_last.next = self.out_last.q.val();
        self.busy.next = self.verdict.q.val() | self.sending.q.val() | self.out_valid.q.val();
    }
}
