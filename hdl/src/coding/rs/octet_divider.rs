//! A Reed-Solomon polynomial divider that takes one symbol per cycle.

use super::field::{Representation, coefficients, describe};
use crate::parts::delay::Delay;
use crate::parts::linear::{Linear, Sum, sums_of};
use crate::parts::stream::Beat;
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// Limits that decide how the constant multipliers are split between shared XOR terms and the LUT of each product bit.
/// A term is an XOR of bits of the feedback symbol.
#[derive(Clone, Copy)]
struct Sharing {
    /// The maximum number of terms that are XORed to give one product bit.
    terms_per_bit: u32,
    /// The maximum number of terms for a product bit in the feedback loop, where the data uses one of the LUT's inputs.
    terms_per_feedback_bit: u32,
    /// The maximum number of feedback bits in a term. The limit is raised when no term within it helps.
    term_weight: u32,
}

/// The limits for an interleaving depth of 1. The remainder is then in a few flip-flops, which are fast enough to leave
/// time for wider XORs.
const SMALL: Sharing = Sharing { terms_per_bit: 4, terms_per_feedback_bit: 4, term_weight: 2 };
/// The limits for a remainder in LUT RAM, or for many lanes. Each XOR, including the remainder bit, fits one four-input
/// LUT.
const SHALLOW: Sharing = Sharing { terms_per_bit: 3, terms_per_feedback_bit: 2, term_weight: 3 };

/// Divides interleaved Reed-Solomon codewords by the generator polynomial, at one symbol per cycle (ESA PSS-04-103 5.2,
/// 5.3.1).
///
/// The feedback symbol is registered. The remainder therefore lags by one step, and its highest coefficient has one
/// delay stage fewer than the others. Shifting the check symbols out leaves the remainder at zero, so the remainder
/// needs no reset.
#[derive(LogicBlock, Described, Default)]
pub(super) struct OctetDivider {
    /// High when a symbol is transferred.
    pub step: Signal<In, Bit>,
    /// High once the remainder has been cleared after reset.
    pub live: Signal<In, Bit>,
    /// High if the current symbol is a check symbol.
    pub checking: Signal<In, Bit>,
    /// The current symbol of the frame. Ignored while `checking` is high.
    pub data: Signal<In, Bits<8>>,
    /// The output symbol: `data`, or a check symbol while `checking` is high.
    pub symbol: Signal<Out, Beat>,
    to_terms: Linear<8, 32>,
    /// XORs of the feedback symbol's bits, which all the constant multipliers share.
    terms: Register<Bits<32>>,
    summands: Vec<Linear<32, 256>>,
    /// All coefficients of the remainder except the highest, for each interleaved codeword.
    lower: Delay<Bits<256>>,
    /// The highest coefficient of the remainder, for each interleaved codeword.
    highest: Delay<Bits<8>>,
    /// The next value of the remainder, with the coefficient of z^0 in the lowest octet.
    remainder: Signal<Local, Bits<256>>,
    lower_width: Constant<Count>,
}

/// For each octet value, the smallest set of `terms` whose XOR is that value, as a mask of indices into `terms`.
fn cheapest(terms: &[Sum]) -> [Sum; 256] {
    let mut best = [Sum::MAX; 256];
    best[0] = 0;
    for (index, &term) in terms.iter().enumerate() {
        for (octet, mask) in best.into_iter().enumerate() {
            let (sum, with) = (octet ^ term as usize, mask | (1 << index));
            if with.count_ones() < best[sum].count_ones() {
                best[sum] = with;
            }
        }
    }
    best
}

/// Chooses shared terms greedily, until every sum in `wanted` needs no more terms than `sharing` allows. Returns the
/// terms, and for each wanted sum a mask of the terms that make it up.
///
/// The last eight sums are in the feedback loop.
fn share(wanted: &[Sum], sharing: Sharing) -> (Vec<Sum>, Vec<Sum>) {
    let limit = |index: usize| {
        if index + 8 >= wanted.len() { sharing.terms_per_feedback_bit } else { sharing.terms_per_bit }
    };
    let mut terms: Vec<Sum> = (0..8).map(|bit| 1 << bit).collect();
    let mut heaviest = sharing.term_weight;
    loop {
        let best = cheapest(&terms);
        let cost = |sum: Sum| best[sum as usize].count_ones();
        let excess = |term: Sum| -> u32 {
            let costs = wanted.iter().map(|&sum| cost(sum).min(cost(sum ^ term) + 1));
            costs.enumerate().map(|(index, cost)| cost.saturating_sub(limit(index))).sum()
        };
        if excess(0) == 0 {
            return (terms, wanted.iter().map(|&sum| best[sum as usize]).collect());
        }
        // Terms with few bits keep the feedback path short, and stop synthesis from duplicating it.
        let light = (1..256).filter(|term: &Sum| term.count_ones() <= heaviest);
        match light
            .min_by_key(|&term| (excess(term), term.count_ones()))
            .filter(|&term| excess(term) < excess(0))
        {
            Some(term) => terms.push(term),
            None => heaviest += 1,
        }
    }
}

/// For each sum, a mask that holds only its term number `index`, counted from 0. The mask is zero if the sum has no
/// such term.
fn summand(sums: &[Sum], index: u32) -> Vec<Sum> {
    let rest = sums.iter().map(|&sum| (0..index).fold(sum, |rest, _| rest & rest.wrapping_sub(1)));
    rest.map(|rest| rest & rest.wrapping_neg()).collect()
}

impl OctetDivider {
    pub fn new(config: &TmConfig, depth: usize) -> Self {
        let field = Representation::new(config.basis());
        let times = |factor| sums_of(8, 8, |octet| field.scale(octet as u8, factor).into());
        let wanted: Vec<Sum> = coefficients(config.rs()).into_iter().flat_map(times).collect();
        let sharing = if config.interleave() == 1 { SMALL } else { SHALLOW };
        let (terms, products) = share(&wanted, sharing);
        let code = describe(config);
        let of_terms = format!(
            "Shared XORs of the feedback symbol's bits. The products of the feedback symbol and the generator's \
             coefficients are built from these terms.\n{code}"
        );
        let of_summand = |index: u32| {
            let ordinal = ["first", "second", "third", "fourth"][index as usize];
            let purpose = format!(
                "Selects the {ordinal} XOR term of each bit of the products of the feedback symbol and the generator's \
                 coefficients. A bit with fewer terms gets zero.\nThe product with the coefficient of z^0 is in the \
                 lowest octet. {code}"
            );
            Role::new(format!("{ordinal}_product_terms"), purpose)
        };
        Self {
            symbol: narrow(8),
            to_terms: Linear::new(Role::new("feedback_terms", of_terms), 8, &terms),
            terms: Register::cleared(terms.len()),
            summands: (0..sharing.terms_per_bit)
                .map(|index| Linear::new(of_summand(index), terms.len(), &summand(&products, index)))
                .collect(),
            lower: Delay::new(wanted.len() - 8, depth),
            highest: Delay::new(8, depth - 1),
            remainder: narrow(wanted.len()),
            lower_width: constant(wanted.len() - 8),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for OctetDivider {
    fn update(&mut self) {
        self.remainder.next = self.lower.q.val() << 8;
        for i in 0..self.summands.len() {
            self.summands[i].x.next = self.terms.q.val();
            // The products are added one term at a time. The generator is symmetric, so its products come in equal
            // pairs, and this form stops synthesis from sharing them, which would take more LUTs.
            self.remainder.next = self.remainder.val() ^ self.summands[i].y.val();
        }
        self.lower.shift.next = self.step.val();
        self.lower.live.next = self.live.val();
        self.lower.d.next = self.remainder.val();
        self.highest.shift.next = self.step.val();
        self.highest.live.next = self.live.val();
        self.highest.d.next = self.remainder.val().get_bits::<8>(self.lower_width.val().index());
        if self.checking.val() {
            self.symbol.next = bit_cast::<64, 8>(self.highest.q.val());
        } else {
            self.symbol.next = bit_cast::<64, 8>(self.data.val());
        }
        self.to_terms.x.next = self.data.val() ^ self.highest.q.val();
        if self.step.val() & self.checking.val() {
            self.terms.d.next = 0.into();
        } else if self.step.val() {
            self.terms.d.next = self.to_terms.y.val();
        }
    }
}
