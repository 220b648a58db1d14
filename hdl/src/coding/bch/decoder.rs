//! The shift-register BCH decoder of 230.1-G-1 6.5.3.2.

use crate::interface::{Alarm, Interface, Report};
use crate::parts::phases::Phases;
use crate::parts::stream::SymbolSink;
use crate::prelude::*;
use crate::{Design, Error};
use spacelink_model::config::{Mode, Profile, TcConfig};
use spacelink_model::internal::coding::bch::encoder::GENERATOR;

/// Builds the `bch_decoder` core. It takes consecutive codewords, with the first starting at reset, and outputs the
/// information bits of the accepted codewords.
pub fn bch_decoder(profile: &Profile) -> Result<Design, Error> {
    crate::uplink_limits::require_bch(profile, "bch_decoder")?;
    let purpose =
        "Decodes consecutive BCH codewords, one bit per cycle. The first bit after reset starts a codeword.";
    let verdict = &["corrected", "rejected", "odd_parity", "nonzero_syndrome"];
    let interface =
        Interface::new("bch_decoder", purpose, "CCSDS 231.0-B-3 3.5, with the circuit of 230.1-G-1 6.5.3.2")
            .reading("tc.mode tc.codeword-bits tc.filler-check")
            .input("A received bit.")
            .output("The information bits of each accepted codeword, in consecutive cycles.")
            .status("done", "A pulse in the cycle after a codeword's last bit.")
            .status("corrected", "With `done`: the codeword had one error, which is corrected.")
            .status("rejected", "With `done`: the codeword is rejected.")
            .status("odd_parity", "With `done`: the codeword has an odd number of errors.")
            .status("nonzero_syndrome", "With `done`: the codeword's syndrome is not zero.")
            .report(Report::pulse("done", verdict, Alarm::Unless("rejected", &[0])));
    let core = Standalone {
        s_axis: SymbolSink::new(1),
        decoder: BchCorrector::new(&profile.tc),
        ..Default::default()
    };
    Design::new(interface, &core, profile)
}

/// The BCH corrector, permanently enabled, with its decoding results as output ports.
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

/// Multiplies a remainder by x, modulo x^6 + x + 1, the factor of the generator that locates errors.
fn times_x(remainder: usize) -> usize {
    (remainder << 1) ^ ((remainder >> 5) * locator())
}

/// The error-locating factor of the generator: g(x) / (x + 1) = x^6 + x + 1. The other factor, x + 1, checks the
/// overall parity.
fn locator() -> usize {
    (1..8).fold(0, |quotient, shift| quotient ^ (usize::from(GENERATOR) >> shift))
}

/// Computes the syndrome of one BCH codeword while it corrects and outputs the previous codeword (CCSDS 230.1-G-1
/// 6.5.3.2).
///
/// The buffer is a RAM rather than a shift register, so that a codeword is output even if no more symbols follow it.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct BchCorrector {
    /// High when `symbol` holds a received symbol.
    pub valid: Signal<In, Bit>,
    /// The received symbol, as a hard decision. Valid while `valid` is high.
    pub symbol: Signal<In, Bit>,
    /// Makes the next symbol the first of a codeword.
    pub restart: Signal<In, Bit>,
    /// While low, symbols are still counted, but the end of a codeword does not raise `done`.
    pub enable: Signal<In, Bit>,
    /// With `done`: allows the codeword to be output if it is accepted.
    pub permit: Signal<In, Bit>,
    /// The position of `symbol` within its codeword, counted from 0.
    pub index: Signal<Out, Count>,
    /// High for one cycle after the last symbol of a codeword.
    pub done: Signal<Out, Bit>,
    /// With `done`: the received word is a valid codeword, or can be corrected.
    pub accepted: Signal<Out, Bit>,
    /// With `done`: the received word has an odd number of errors.
    pub odd: Signal<Out, Bit>,
    /// With `done`: the syndrome of the received word is not zero.
    pub nonzero: Signal<Out, Bit>,
    /// A corrected information bit. Valid while `data_valid` is high.
    pub data: Signal<Out, Bit>,
    /// High when `data` holds an information bit.
    pub data_valid: Signal<Out, Bit>,
    /// With `data_valid`: `data` is the last information bit of its codeword.
    pub data_last: Signal<Out, Bit>,
    /// High from `done` until the codeword's last information bit, if any, has been output.
    pub busy: Signal<Out, Bit>,
    /// The number of symbols of the current codeword received so far.
    count: Register<Count>,
    /// High if the next symbol is the filler bit, which ends the codeword.
    at_filler: Register<Bit>,
    /// The syndrome register: the symbols of the current codeword so far, modulo x^6 + x + 1.
    syndrome: Register<Bits<6>>,
    /// The even/odd detector: the symbols of the current codeword so far, modulo x + 1.
    even_odd: Register<Bit>,
    /// The position location register. It is loaded with the syndrome of the codeword to be output, and multiplied by x
    /// for each bit that is read out.
    position: Register<Bits<6>>,
    /// High if the codeword that is being output has odd parity, and so has an error to correct.
    hold: Register<Bit>,
    /// High for one cycle after the last symbol of a codeword.
    verdict: Register<Bit>,
    /// Valid while `verdict` is high: the codeword is accepted.
    good: Register<Bit>,
    /// The codeword buffer. One bank receives the incoming codeword while the other is read out.
    buffer: Ram<Bit>,
    /// The bank of the buffer that the incoming codeword is written to.
    bank: Register<Bit>,
    /// High while an accepted codeword is read out of the buffer.
    sending: Register<Bit>,
    /// Counts the information bits that are read out of the buffer.
    sent: Phases,
    /// The output information bit as it was received, before correction.
    out_data: Register<Bit>,
    /// High if `out_data` is the bit in error, and must be inverted.
    out_flip: Register<Bit>,
    /// High when `out_data` holds an information bit.
    out_valid: Register<Bit>,
    /// With `out_valid`: `out_data` is the last information bit of its codeword.
    out_last: Register<Bit>,
    /// The received symbol, inverted if it is a parity bit, because the parity bits are transmitted complemented.
    coded: Signal<Local, Bit>,
    /// High when the last symbol of a codeword arrives while `enable` is high.
    ends: Signal<Local, Bit>,
    /// High if the syndrome matches a single error at a position within the codeword.
    locatable: Signal<Local, Bit>,
    /// The position of the first parity bit within a codeword, counted from 0.
    first_parity: Parameter<Count>,
    /// The position of the last parity bit within a codeword, counted from 0.
    last_parity: Parameter<Count>,
    /// The polynomial x^6 + x + 1, without its x^6 term. The code's generator is (x^6 + x + 1)(x + 1).
    locator: Parameter<Bits<6>>,
    /// The syndrome of a single error in the first bit of a codeword.
    first_position: Parameter<Bits<6>>,
    /// One bit for each syndrome value: high if the syndrome locates an error within the shortened codeword.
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
        // The parity bits are transmitted complemented.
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
        // Accept or reject the codeword by 230.1-G-1 table 6-2, or by table 6-3 if the filler bit is checked.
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

        // The two banks swap roles at the end of each codeword.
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
