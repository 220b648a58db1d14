//! A Reed-Solomon divider that takes a symbol in each clock.

use super::field::{Representation, coefficients, describe};
use crate::parts::delay::Delay;
use crate::parts::linear::{Linear, Sum, sums_of};
use crate::parts::stream::Beat;
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// How the products are split between shared terms and each bit's own LUT.
#[derive(Clone, Copy)]
struct Sharing {
    /// A product bit is the XOR of at most this many terms.
    terms_per_bit: u32,
    /// The same for the bits in the feedback loop, where the data takes one of the LUT's inputs.
    terms_per_feedback_bit: u32,
    /// The feedback bits in a term, as long as such terms help.
    term_weight: u32,
}

/// For a single codeword, whose few flip-flops are fast enough to leave time for wider sums.
const SMALL: Sharing = Sharing { terms_per_bit: 4, terms_per_feedback_bit: 4, term_weight: 2 };
/// For LUT RAM or many lanes: with the remainder bit, each sum fits a four-input LUT.
const SHALLOW: Sharing = Sharing { terms_per_bit: 3, terms_per_feedback_bit: 2, term_weight: 3 };

/// Divides interleaved Reed-Solomon codewords by the generator, a symbol in each clock (ESA PSS-04-103
/// 5.2, 5.3.1).
///
/// The feedback symbol is registered, so the remainder runs one step behind, and its highest
/// coefficient has one delay fewer than the others. Sending the check symbols leaves the remainder
/// at zero, so it needs no reset.
#[derive(LogicBlock, Described, Default)]
pub(super) struct OctetDivider {
    /// A symbol passes.
    pub step: Signal<In, Bit>,
    /// The remainder has been emptied since reset.
    pub live: Signal<In, Bit>,
    /// The symbol is a check symbol.
    pub checking: Signal<In, Bit>,
    /// The frame's symbol.
    pub data: Signal<In, Bits<8>>,
    /// `data`, or a check symbol while `checking`.
    pub symbol: Signal<Out, Beat>,
    to_terms: Linear<8, 32>,
    /// XORs of the feedback symbol's bits, shared among all the products.
    terms: Register<Bits<32>>,
    summands: Vec<Linear<32, 256>>,
    /// The remainder's coefficients but the highest, for each interleaved codeword.
    lower: Delay<Bits<256>>,
    /// Its highest coefficient.
    highest: Delay<Bits<8>>,
    /// The next remainder, with the coefficient of z^0 lowest.
    remainder: Signal<Local, Bits<256>>,
    lower_width: Constant<Count>,
}

/// For each octet, the fewest of `terms` that add up to it, as a mask.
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

/// Chooses terms greedily until every wanted sum is cheap. Returns them and the sums of them.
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
        // Light terms keep the feedback loop short, and synthesis from duplicating it.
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

/// Each sum's `index`th term alone, if it has so many.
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
            "The XORs of the feedback symbol's bits from which its products with the generator are made.\n{code}"
        );
        let of_summand = |index: u32| {
            let ordinal = ["first", "second", "third", "fourth"][index as usize];
            let purpose = format!(
                "The {ordinal} term of each bit of the products of the feedback symbol and the generator's \
                 coefficients, or zero.\nThat of z^0 is the lowest octet. {code}"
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
            // The products are added a term at a time. That keeps a tool from sharing the equal products
            // of the symmetric generator, which would take more LUTs.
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
