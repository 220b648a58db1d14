//! GF(256) arithmetic for use at elaboration time, computed from the definitions in PSS-04-103 appendix B.
//!
//! The model uses the table printed in that appendix instead, so co-simulation checks one against the other.

use crate::parts::linear::polynomial;
use spacelink_model::config::{Basis, Rs, TmConfig};
use spacelink_model::internal::coding::rs::encoder::roots;
use spacelink_model::internal::coding::rs::field::{POLYNOMIAL, ROOT_STEP};

/// The standard's dual basis is the dual of the basis formed by the powers of α^117.
const DUAL_EXPONENT: usize = 117;

pub(super) fn product(a: u8, b: u8) -> u8 {
    (0..8).rev().fold(0, |sum: u8, bit| {
        let doubled = (sum << 1) ^ ((sum >> 7) * POLYNOMIAL as u8);
        doubled ^ (a * ((b >> bit) & 1))
    })
}

pub(super) fn alpha_to(exponent: usize) -> u8 {
    (0..exponent % 255).fold(1, |power, _| product(power, 2))
}

fn trace(element: u8) -> u8 {
    let conjugates = std::iter::successors(Some(element), |&z| Some(product(z, z)));
    conjugates.take(8).fold(0, |sum, z| sum ^ z)
}

/// The coefficients of the generator polynomial, starting with that of z^0. The leading coefficient, 1, is omitted.
pub(super) fn coefficients(rs: Rs) -> Vec<u8> {
    let mut polynomial = vec![1];
    for root in roots(rs).map(|j| alpha_to(ROOT_STEP * j)) {
        let scaled = polynomial.iter().map(|&c| product(c, root)).chain([0]);
        let raised = [0].into_iter().chain(polynomial.iter().copied());
        polynomial = scaled.zip(raised).map(|(a, b)| a ^ b).collect();
    }
    polynomial.pop();
    polynomial
}

/// Describes the field, the basis and the generator polynomial, for the Verilog comment on an XOR network.
pub(super) fn describe(config: &TmConfig) -> String {
    let roots = roots(config.rs());
    format!(
        "The field is GF(256), in which a is a root of {}. Symbols are in the {} basis. The generator is the \
         product of (z - a^({ROOT_STEP} j)) for j from {} to {} (ESA PSS-04-103 5.2).",
        polynomial(POLYNOMIAL.into()),
        config.basis(),
        roots.start,
        roots.end - 1
    )
}

/// Field arithmetic on octets in the basis in which they are transmitted.
pub(super) struct Representation {
    /// The transmitted octet for each field element, indexed by the element in the conventional basis.
    octets: Vec<u8>,
    /// The element whose powers define the basis.
    pub generator: u8,
}

impl Representation {
    pub fn new(basis: Basis) -> Self {
        let dual = basis == Basis::Dual;
        let powers: Vec<u8> = (0..8).map(|j| alpha_to(DUAL_EXPONENT * j)).collect();
        let traces = |z| powers.iter().fold(0, |octet, &power| (octet << 1) | trace(product(z, power)));
        Self {
            octets: (0..=255).map(|z| if dual { traces(z) } else { z }).collect(),
            generator: alpha_to(if dual { DUAL_EXPONENT } else { 1 }),
        }
    }

    /// The transmitted octet for an element in the conventional basis.
    pub fn octet(&self, element: u8) -> u8 {
        self.octets[usize::from(element)]
    }

    /// The element in the conventional basis that a transmitted octet stands for.
    pub fn element(&self, octet: u8) -> u8 {
        self.octets.iter().position(|&known| known == octet).unwrap_or_default() as u8
    }

    /// Multiplies the transmitted octet `octet` by `factor`, and returns the product as a transmitted octet. `factor`
    /// is in the conventional basis.
    pub fn scale(&self, octet: u8, factor: u8) -> u8 {
        self.octet(product(self.element(octet), factor))
    }
}
