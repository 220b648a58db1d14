//! GF(256) and its two representations (PSS-04-103 appendix B).
//!
//! Arithmetic is in the conventional basis: bit `i` of an octet is the coefficient of α^i.

use crate::config::Basis;

/// α is a root of x^8 + x^7 + x^2 + x + 1.
pub const POLYNOMIAL: u16 = 0x187;

/// The roots of the generator polynomial are powers of b = α^11.
pub const ROOT_STEP: usize = 11;

/// α^0 to α^7 in the dual basis (table B.1).
const DUAL_OF_POWERS: [u8; 8] = [0x7B, 0xAF, 0x99, 0xFA, 0x86, 0xEC, 0xEF, 0x8D];

struct Tables {
    /// Two periods, so that a sum of two logarithms needs no reduction.
    power: [u8; 512],
    log: [u8; 256],
    to_dual: [u8; 256],
    from_dual: [u8; 256],
}

static TABLES: Tables = {
    let mut tables = Tables { power: [0; 512], log: [0; 256], to_dual: [0; 256], from_dual: [0; 256] };
    let (mut exponent, mut element) = (0, 1_usize);
    while exponent < 255 {
        tables.power[exponent] = element as u8;
        tables.power[exponent + 255] = element as u8;
        tables.log[element] = exponent as u8;
        let (mut bit, mut dual) = (0, 0);
        while bit < 8 {
            dual ^= DUAL_OF_POWERS[bit] * ((element >> bit) & 1) as u8;
            bit += 1;
        }
        tables.to_dual[element] = dual;
        tables.from_dual[dual as usize] = element as u8;
        element = (element << 1) ^ ((element >> 7) * POLYNOMIAL as usize);
        exponent += 1;
    }
    tables
};

/// α to the power `exponent`.
pub fn power(exponent: usize) -> u8 {
    TABLES.power[exponent % 255]
}

/// The logarithm, to the base α, of a nonzero element.
pub fn log(element: u8) -> usize {
    TABLES.log[usize::from(element)].into()
}

/// Divides `a` by `b`, which must not be zero.
pub fn divide(a: u8, b: u8) -> u8 {
    if a == 0 { 0 } else { TABLES.power[log(a) + 255 - log(b)] }
}

/// The product of two elements.
pub fn multiply(a: u8, b: u8) -> u8 {
    if a == 0 || b == 0 {
        return 0;
    }

    TABLES.power[log(a) + log(b)]
}

/// Converts a field element to the octet that represents it in `basis`.
pub fn to_octet(basis: Basis, element: u8) -> u8 {
    match basis {
        Basis::Dual => TABLES.to_dual[usize::from(element)],
        Basis::Conventional => element,
    }
}

/// Converts an octet in `basis` to the field element that it represents.
pub fn from_octet(basis: Basis, octet: u8) -> u8 {
    match basis {
        Basis::Dual => TABLES.from_dual[usize::from(octet)],
        Basis::Conventional => octet,
    }
}
