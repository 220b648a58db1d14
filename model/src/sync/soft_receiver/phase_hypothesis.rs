//! The hypotheses about how a demodulator has grouped, ordered and signed the channel symbols.

use crate::coding::conv::encoder::Schedule;
use crate::config::{Modulation, TmConfig};
use alloc::vec::Vec;

/// The offset from a symbol's transmitted position to its received position: first for even symbols, then for odd
/// ones.
pub(super) type Order = [i64; 2];

/// The symbol orders that are tried: as sent; I and Q swapped; Q one symbol early; and two in which I and Q are
/// swapped and one of them is a symbol late.
///
/// A late Q needs no entry, because it equals a swap in a stream that starts one symbol later. The third entry also
/// undoes a swap after a single value has been lost, so QPSK uses it too.
const ORDERS: [Order; 5] = [[0, 0], [1, -1], [0, -2], [3, -1], [-1, 3]];

/// One hypothesis about the sign, order and puncturing phase of the symbols. The polarity of the whole stream is not
/// part of it, because the sync marker shows that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct PhaseHypothesis {
    /// Whether every second symbol has the wrong sign.
    pub mirrored: bool,
    /// The offsets at which the even and the odd symbols are found, which undo a swap or a skew of I and Q.
    pub order: Order,
    /// The stream starts this many symbols into the puncturing period.
    pub phase: i64,
}

impl PhaseHypothesis {
    /// Every hypothesis that the link's code and modulation need, the simplest first.
    pub fn all(config: &TmConfig) -> Vec<Self> {
        Self::for_modulation(config, config.modulation())
    }

    /// Every hypothesis that the link would need if its modulation were `modulation`.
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

    /// Whether the symbols are read in their received order and with their received signs.
    pub fn is_as_received(self) -> bool {
        !self.mirrored && self.order == ORDERS[0]
    }

    /// The modulation that explains frames found under `hypotheses`. The result is `given` if its search covers them
    /// all, and otherwise the simpler of QPSK and OQPSK that fits.
    pub fn modulation(hypotheses: &[Self], config: &TmConfig, given: Modulation) -> Modulation {
        let searched = Self::for_modulation(config, given);
        let splits_pairs = |hypothesis: &Self| period(config) % 2 == 0 && hypothesis.phase % 2 == 1;
        let fits_qpsk = |hypothesis: &Self| {
            hypothesis.is_as_received()
                || (ORDERS[..2].contains(&hypothesis.order) && !splits_pairs(hypothesis))
        };
        match hypotheses {
            _ if hypotheses.iter().all(|hypothesis| searched.contains(hypothesis)) => given,
            _ if hypotheses.iter().all(fits_qpsk) => Modulation::Qpsk,
            _ => Modulation::Oqpsk,
        }
    }
}

/// The number of symbols in the puncturing period.
fn period(config: &TmConfig) -> i64 {
    let schedule = Schedule::of(config);
    schedule.symbols(schedule.pattern.len() as u64) as i64
}

/// A bit position in the stream that is decoded under one phase hypothesis, such as the possible start of a marker.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    /// The phase hypothesis under which the bits are decoded.
    pub hypothesis: PhaseHypothesis,
    /// The index of the bit, counted from the start of the stream.
    pub bit: i64,
}

impl Slot {
    /// The position that is `bits` bits later, under the same hypothesis.
    pub fn after(self, bits: i64) -> Self {
        Self { bit: self.bit + bits, ..self }
    }

    /// Returns this bit position under the hypothesis that gives every second symbol the opposite sign.
    pub fn mirrored(self) -> Self {
        Self {
            hypothesis: PhaseHypothesis { mirrored: !self.hypothesis.mirrored, ..self.hypothesis },
            ..self
        }
    }
}
