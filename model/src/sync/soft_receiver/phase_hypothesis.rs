//! The guesses of how a demodulator has grouped, ordered and signed the channel symbols.

use crate::coding::conv::encoder::Schedule;
use crate::config::{Modulation, TmConfig};
use alloc::vec::Vec;

/// How far from its place in the stream each even symbol is found, and each odd one.
pub(super) type Order = [i64; 2];

/// As sent; I and Q exchanged; Q a symbol early; and exchanged with one of them a symbol late.
///
/// A late Q needs none of its own: it is an exchange, in a stream that starts one symbol later. The
/// third also undoes an exchange after a single value has been lost, so QPSK has it too.
const ORDERS: [Order; 5] = [[0, 0], [1, -1], [0, -2], [3, -1], [-1, 3]];

/// One guess. The polarity of the whole stream is not part of it, since the marker tells that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct PhaseHypothesis {
    /// Whether every second symbol has the wrong sign.
    pub mirrored: bool,
    pub order: Order,
    /// The stream starts this many symbols into the puncturing period.
    pub phase: i64,
}

impl PhaseHypothesis {
    /// Every guess that a link calls for, the plainest first.
    pub fn all(config: &TmConfig) -> Vec<Self> {
        Self::for_modulation(config, config.modulation())
    }

    /// Those that it would call for with another modulation.
    pub fn for_modulation(config: &TmConfig, modulation: Modulation) -> Vec<Self> {
        let (orders, signs) = match modulation {
            Modulation::Bpsk => (1, 1),
            Modulation::Qpsk => (3, 2),
            Modulation::Oqpsk => (5, 2),
        };
        let mut hypotheses = Vec::new();
        for order in ORDERS.into_iter().take(orders) {
            for mirrored in [false, true].into_iter().take(signs) {
                hypotheses.extend((0..period(config)).map(|phase| Self { mirrored, order, phase }));
            }
        }
        hypotheses
    }

    /// Whether it takes the symbols as they come.
    pub fn is_as_received(self) -> bool {
        !self.mirrored && self.order == ORDERS[0]
    }

    /// The modulation that explains frames in these lanes: `given` if that has them all, and
    /// otherwise the plainest.
    pub fn modulation(hypotheses: &[Self], config: &TmConfig, given: Modulation) -> Modulation {
        let searched = Self::for_modulation(config, given);
        let splits_pairs = |hypothesis: &Self| period(config) % 2 == 0 && hypothesis.phase % 2 == 1;
        let is_turned = |hypothesis: &Self| {
            hypothesis.is_as_received()
                || (ORDERS[..2].contains(&hypothesis.order) && !splits_pairs(hypothesis))
        };
        match hypotheses {
            _ if hypotheses.iter().all(|hypothesis| searched.contains(hypothesis)) => given,
            _ if hypotheses.iter().all(is_turned) => Modulation::Qpsk,
            _ => Modulation::Oqpsk,
        }
    }
}

/// Symbols in the puncturing period.
fn period(config: &TmConfig) -> i64 {
    let schedule = Schedule::of(config);
    schedule.symbols(schedule.pattern.len() as u64) as i64
}

/// Where a marker may start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub hypothesis: PhaseHypothesis,
    pub bit: i64,
}

impl Slot {
    pub fn after(self, bits: i64) -> Self {
        Self { bit: self.bit + bits, ..self }
    }

    /// The same place, with the other sign on every second symbol.
    pub fn mirrored(self) -> Self {
        Self {
            hypothesis: PhaseHypothesis { mirrored: !self.hypothesis.mirrored, ..self.hypothesis },
            ..self
        }
    }
}
