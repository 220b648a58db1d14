//! The shift-register BCH decoder of 230.1-G-1 6.5.3.2.

use crate::interface::{Alarm, Interface, Report};
use crate::parts::phases::Phases;
use crate::parts::stream::SymbolSink;
use crate::prelude::*;
use crate::{Design, Error};
use spacelink_model::config::{Mode, Profile, TcConfig};
use spacelink_model::internal::coding::bch::encoder::GENERATOR;

/// Codewords in, back to back from reset; the information bits of the accepted ones out.
pub fn bch_decoder(profile: &Profile) -> Result<Design, Error> {
    crate::uplink_limits::require_bch(profile, "bch_decoder")?;
    let purpose = "Decodes BCH codewords that follow each other from reset, a bit in each clock.";
    let verdict = &["corrected", "rejected", "odd_parity", "nonzero_syndrome"];
    let interface =
        Interface::new("bch_decoder", purpose, "CCSDS 231.0-B-3 3.5, with the circuit of 230.1-G-1 6.5.3.2")
            .reading("tc.mode tc.codeword-bits tc.filler-check")
            .input("A received bit.")
            .output("The information bits of each accepted word, in consecutive clocks.")
            .status("done", "A pulse in the clock after a word's last bit.")
            .status("corrected", "With `done`: the word had one error.")
            .status("rejected", "With `done`: the word is not accepted.")
            .status("odd_parity", "With `done`: the word has an odd number of errors.")
            .status("nonzero_syndrome", "With `done`: its syndrome is not zero.")
            .report(Report::pulse("done", verdict, Alarm::Unless("rejected", &[0])));
    let core = Standalone {
        s_axis: SymbolSink::new(1),
        decoder: BchCorrector::new(&profile.tc),
        ..Default::default()
    };
    Design::new(interface, &core, profile)
}

/// The corrector, always enabled, with its verdicts brought out.
#[derive(LogicBlock, Described, Default)]
#[declared]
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
    decoder: BchCorrector,
}

#[kernel]
impl Logic for Standalone {
    fn update(&mut self) {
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

/// Finds the syndrome of one BCH codeword while it corrects and sends the one before (CCSDS 230.1-G-1
/// 6.5.3.2).
///
/// The buffer is a RAM rather than a shift register, so that a codeword comes out even if no more symbols
/// follow it.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct BchCorrector {
    /// A symbol arrives.
    pub valid: Signal<In, Bit>,
    /// That symbol.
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
    /// With `done`: the word is a codeword, or can be corrected.
    pub accepted: Signal<Out, Bit>,
    /// With `done`: the word has an odd number of errors.
    pub odd: Signal<Out, Bit>,
    /// With `done`: its syndrome is not zero.
    pub nonzero: Signal<Out, Bit>,
    /// A corrected information bit.
    pub data: Signal<Out, Bit>,
    /// There is such a bit.
    pub data_valid: Signal<Out, Bit>,
    /// It is the last of its word.
    pub data_last: Signal<Out, Bit>,
    /// Whether more information bits are on their way out.
    pub busy: Signal<Out, Bit>,
    /// The symbols of this word so far.
    count: Register<Count>,
    /// The next symbol is the filler bit, which ends the word.
    at_filler: Register<Bit>,
    /// The syndrome register: the word so far, modulo x^6 + x + 1.
    syndrome: Register<Bits<6>>,
    /// The even/odd detector: the word so far, modulo x + 1.
    even_odd: Register<Bit>,
    /// The position location register: the syndrome of the word being sent, times x for each bit sent.
    position: Register<Bits<6>>,
    /// The word being sent has an error.
    hold: Register<Bit>,
    /// A word has just ended.
    verdict: Register<Bit>,
    /// It is accepted.
    good: Register<Bit>,
    /// Two banks: one for the word that arrives, and one for the word being sent.
    buffer: Ram<Bit>,
    /// The bank that is written.
    bank: Register<Bit>,
    /// An accepted word is being read out.
    sending: Register<Bit>,
    /// Counts its bits.
    sent: Phases,
    /// An information bit as it was received.
    out_data: Register<Bit>,
    /// It is the one in error.
    out_flip: Register<Bit>,
    /// There is such a bit.
    out_valid: Register<Bit>,
    /// It is the last of its word.
    out_last: Register<Bit>,
    /// The symbol, with the complement of a parity bit undone.
    coded: Signal<Local, Bit>,
    /// The last symbol of a word arrives.
    ends: Signal<Local, Bit>,
    /// The syndrome is that of one error inside the word.
    locatable: Signal<Local, Bit>,
    /// The count at the first parity bit.
    first_parity: Parameter<Count>,
    /// The count at the last parity bit.
    last_parity: Parameter<Count>,
    /// x^6 + x + 1 without its highest term. The generator is this times x + 1.
    locator: Parameter<Bits<6>>,
    /// The syndrome of an error in the first bit.
    first_position: Parameter<Bits<6>>,
    /// A one for each syndrome that points inside a shortened codeword.
    in_word: Parameter<Bits<64>>,
    shortened: Constant<Bit>,
    corrects: Constant<Bit>,
    filler_check: Constant<Bit>,
}

impl BchCorrector {
    pub fn new(config: &TcConfig) -> Self {
        let bits = config.codeword_bits();
        let positions: Vec<usize> =
            std::iter::successors(Some(1), |&s| Some(times_x(s))).take(bits - 1).collect();
        Self {
            index: narrow(6),
            count: Register::counter(63),
            buffer: Ram::distributed(1, 128),
            sent: Phases::new(bits - 8, 0),
            first_parity: Parameter::number(bits - 8),
            last_parity: Parameter::number(bits - 2),
            locator: Parameter::pattern(6, locator()),
            first_position: Parameter::pattern(6, positions[bits - 2]),
            in_word: Parameter::table((0..64).map(|syndrome| positions.contains(&syndrome))),
            shortened: Constant::new(bits < 64),
            corrects: Constant::new(config.mode() == Mode::Sec),
            filler_check: Constant::new(config.filler_check()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for BchCorrector {
    fn update(&mut self) {
        // The parity bits come complemented.
        self.coded.next = self.symbol.val() ^ self.count.q.val().reaches(self.first_parity.val());
        if self.restart.val() | (self.valid.val() & self.at_filler.q.val()) {
            self.count.d.next = 0.into();
            self.at_filler.d.next = false;
            self.syndrome.d.next = 0.into();
            self.even_odd.d.next = false;
        } else if self.valid.val() {
            self.count.d.next = self.count.q.val() + 1;
            self.at_filler.d.next = self.count.q.val().reaches(self.last_parity.val());
            self.syndrome.d.next = self.syndrome.q.val().shifted_in(self.coded.val());
            if self.syndrome.q.val().get_bit(5) {
                self.syndrome.d.next = self.syndrome.d.val() ^ self.locator.val();
            }
            self.even_odd.d.next = self.even_odd.q.val() ^ self.coded.val();
        }

        self.locatable.next = self.syndrome.q.val().any();
        if self.shortened.val() {
            self.locatable.next = self.in_word.val().get_bit(self.syndrome.q.val().index());
        }
        // The verdict of 230.1-G-1 table 6-2, or of table 6-3 with the filler check.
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

        // The banks change places at the end of each word.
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
