//! The Viterbi decoder of the K=7 convolutional code (PSS-04-103 section 4).
//!
//! Every block advances on one strobe, `step`, which is high once for each decoded bit.

mod butterfly;
pub(crate) mod depuncturer;
mod folded_metrics;
mod parallel_metrics;
pub(crate) mod symbol_input;
mod traceback;
mod tracer;
pub(crate) mod trellis;

use crate::interface::Interface;
use crate::parts::phases::Phases;
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use crate::{Design, Error};
use depuncturer::Depuncturer;
use spacelink_model::config::{ConfigError, Conv, Nrz, Profile};
use spacelink_model::internal::coding::conv::fixed_point::METRIC_BITS;
use spacelink_model::internal::methods::*;
use symbol_input::SymbolInput;
use trellis::Trellis;

/// A quantized symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
pub(crate) type Soft = Bits<4>;
/// The position of the hard decision in a quantized symbol.
pub(crate) const HARD: usize = 3;
/// A path metric, which is kept modulo 128.
pub(crate) type Metric = Bits<METRIC_BITS>;

/// The description of the input stream of the cores that take soft symbols in pairs.
pub(crate) const SYMBOLS: &str = "Two signed soft symbols, with the earlier in the low octet. Positive means 1, and the \
    nominal magnitude is 32.";

/// Builds the `viterbi_decoder` core. It decodes one continuous stream, whose first symbol begins a puncturing period.
pub fn viterbi_decoder(profile: &Profile) -> Result<Design, Error> {
    let config = &profile.tm;
    let allowed = "1/2, 2/3, 3/4, 5/6, 7/8 for viterbi_decoder";
    ConfigError::require(config.conv() != Conv::Off, "conv", Conv::Off, allowed)?;
    let interface = Interface::new(
        "viterbi_decoder",
        "Decodes the K=7 convolutional code from soft symbols, with optional puncturing and NRZ-M.",
        "ESA PSS-04-103 section 4, and the punctured rates of CCSDS 131.0-B",
    )
    .reading("tm.conv tm.convention tm.nrz tm.decoder")
    .input(SYMBOLS)
    .output("The decoded bits, eight to an octet, with the first highest.");
    let core = ViterbiDecoder {
        s_axis: Sink::endless(16),
        m_axis: Source::endless(8),
        symbols: SymbolInput::new(config),
        depuncturer: Depuncturer::new(config, false),
        trellis: Trellis::new(config),
        place: Phases::new(8, 0),
        gathered: Register::data(7),
        octet: Register::data(8),
        has_nrz_m: Constant::new(config.nrz() == Nrz::M),
        ..ViterbiDecoder::default()
    };
    Design::new(interface, &core, profile)
}

/// Quantizes, depunctures and decodes the symbols, and packs the decoded bits into octets.
#[derive(LogicBlock, Described, Default)]
#[declared]
struct ViterbiDecoder {
    pub s_axis: Sink,
    pub m_axis: Source,
    symbols: SymbolInput,
    depuncturer: Depuncturer,
    trellis: Trellis,
    /// Counts the bits of an octet.
    place: Phases,
    /// The previous decoded bit, which is the line level that NRZ-M compares with.
    level: Register<Bit>,
    /// The latest seven data bits, with the newest lowest.
    gathered: Register<Bits<8>>,
    /// The output octet; valid while `full` is high.
    octet: Register<Bits<8>>,
    /// High while an octet waits for the consumer.
    full: Register<Bit>,
    /// The latest eight data bits, including the one that this step gives.
    latest: Signal<Local, Bits<8>>,
    has_nrz_m: Constant<Bit>,
}

#[kernel]
impl Logic for ViterbiDecoder {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.symbols.s_axis);
        self.symbols.has_room.next = !(self.full.q.val() & self.place.ending.val());
        self.symbols.uses_beat.next = self.depuncturer.uses_beat.val();
        self.depuncturer.step.next = self.symbols.step.val();
        self.depuncturer.earlier.next = self.symbols.earlier.val();
        self.depuncturer.later.next = self.symbols.later.val();
        self.depuncturer.slips.next = false;
        self.trellis.step.next = self.symbols.step.val();
        self.trellis.first.next = self.depuncturer.first.val();
        self.trellis.second.next = self.depuncturer.second.val();

        self.place.step.next = self.symbols.step.val() & self.trellis.is_valid.val();
        self.place.cut.next = false;
        self.place.restart.next = false;
        self.latest.next = self
            .gathered
            .q
            .val()
            .shifted_in(self.trellis.decoded.val() ^ (self.level.q.val() & self.has_nrz_m.val()));
        if self.place.step.val() {
            self.level.d.next = self.trellis.decoded.val();
            self.gathered.d.next = self.latest.val();
        }
        if self.place.step.val() & self.place.ending.val() {
            self.octet.d.next = self.latest.val();
            self.full.d.next = true;
        } else if self.m_axis.tready.val() {
            self.full.d.next = false;
        }
        self.m_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
        self.m_axis.tvalid.next = self.full.q.val();
    }
}
