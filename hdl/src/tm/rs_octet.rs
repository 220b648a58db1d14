//! A Reed-Solomon divider that takes a symbol in each clock.

use super::field::{Representation, coefficients};
use crate::delay::Delay;
use crate::linear::{Linear, Sum, sums_of};
use crate::signal::{Count, constant, narrow};
use crate::storage::Register;
use crate::stream::Beat;
use rust_hdl::prelude::*;
use spacelink_model::config::TmConfig;

/// A product bit is the XOR of at most this many terms, so that with the remainder bit that it
/// is added to it fits a four-input LUT.
const TERMS_PER_BIT: u32 = 3;

/// Divides `depth` interleaved codewords by the generator polynomial.
///
/// The feedback symbol is registered, so the remainder runs one step behind, and its highest
/// coefficient has one delay fewer than the others. Sending the check symbols leaves the remainder
/// at zero, so it needs no reset.
#[derive(LogicBlock)]
pub(super) struct OctetDivider {
    pub step: Signal<In, Bit>,
    pub live: Signal<In, Bit>,
    pub checking: Signal<In, Bit>,
    pub data: Signal<In, Bits<8>>,
    /// `data`, or a check symbol while `checking`.
    pub symbol: Signal<Out, Beat>,
    to_terms: Linear<8, 32>,
    /// XORs of the feedback's bits, shared among all the products.
    terms: Register<Bits<32>>,
    products: Linear<32, 256>,
    lower: Delay<Bits<256>>,
    highest: Delay<Bits<8>>,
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
fn share(wanted: &[Sum]) -> (Vec<Sum>, Vec<Sum>) {
    let mut terms: Vec<Sum> = (0..8).map(|bit| 1 << bit).collect();
    loop {
        let best = cheapest(&terms);
        let cost = |sum: Sum| best[sum as usize].count_ones();
        let dear = || wanted.iter().filter(|&&sum| cost(sum) > TERMS_PER_BIT);
        if dear().count() == 0 {
            return (terms, wanted.iter().map(|&sum| best[sum as usize]).collect());
        }
        let left = |term: Sum| dear().filter(|&&sum| cost(sum ^ term) >= TERMS_PER_BIT).count();
        terms.extend((1..256).min_by_key(|&term| (left(term), term.count_ones())));
    }
}

impl OctetDivider {
    pub fn new(config: &TmConfig, depth: usize) -> Self {
        let field = Representation::new(config.basis());
        let times = |factor| sums_of(8, 8, |octet| field.scale(octet as u8, factor).into());
        let wanted: Vec<Sum> = coefficients(config.rs()).into_iter().flat_map(times).collect();
        let (terms, products) = share(&wanted);
        Self {
            step: Signal::default(),
            live: Signal::default(),
            checking: Signal::default(),
            data: Signal::default(),
            symbol: narrow(8),
            to_terms: Linear::new(8, &terms),
            terms: Register::cleared(terms.len()),
            products: Linear::new(terms.len(), &products),
            lower: Delay::new(wanted.len() - 8, depth),
            highest: Delay::new(8, depth - 1),
            remainder: narrow(wanted.len()),
            lower_width: constant(wanted.len() - 8),
        }
    }
}

impl Logic for OctetDivider {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("octet_divider: Reed-Solomon division, a symbol in each clock.");
        self.products.x.next = self.terms.q.val();
        self.remainder.next = (self.lower.q.val() << 8) ^ self.products.y.val();
        self.lower.shift.next = self.step.val();
        self.lower.live.next = self.live.val();
        self.lower.d.next = self.remainder.val();
        self.highest.shift.next = self.step.val();
        self.highest.live.next = self.live.val();
        self.highest.d.next = self.remainder.val().get_bits::<8>(self.lower_width.val().index());
        if self.checking.val() {
            self.symbol.next = bit_cast::<64, 8>(self.highest.q.val());
            self.to_terms.x.next = 0.into();
        } else {
            self.symbol.next = bit_cast::<64, 8>(self.data.val());
            self.to_terms.x.next = self.data.val() ^ self.highest.q.val();
        }
        if self.step.val() {
            self.terms.d.next = self.to_terms.y.val();
        }
    }
}
