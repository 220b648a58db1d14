//! GF(256) with α a root of x^8 + x^4 + x^3 + x^2 + 1 (231.1-O-1 3.2). It is not the
//! Reed-Solomon code's representation.

const POLYNOMIAL: usize = 0x11D;

/// Two periods of α^i, so that a sum of two exponents needs no reduction, and the logarithms.
static TABLES: ([u8; 512], [u8; 256]) = {
    let (mut powers, mut logs) = ([0; 512], [0; 256]);
    let (mut exponent, mut element) = (0, 1);
    while exponent < 512 {
        (powers[exponent], logs[element]) = (element as u8, (exponent % 255) as u8);
        element = (element << 1) ^ ((element >> 7) * POLYNOMIAL);
        exponent += 1;
    }
    (powers, logs)
};

fn log(element: u8) -> u8 {
    TABLES.1[usize::from(element)]
}

/// The element times α^`exponent`.
pub fn scale(element: u8, exponent: u8) -> u8 {
    if element == 0 { 0 } else { TABLES.0[usize::from(log(element)) + usize::from(exponent)] }
}

pub fn multiply(a: u8, b: u8) -> u8 {
    if b == 0 { 0 } else { scale(a, log(b)) }
}

/// The quotient of two elements, the second not zero.
pub fn divide(a: u8, b: u8) -> u8 {
    scale(a, 255 - log(b))
}
