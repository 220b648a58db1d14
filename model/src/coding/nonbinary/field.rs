//! The Galois fields GF(256) and GF(16). Bit `i` of an element is the coefficient of α^i.

/// A Galois field, with its tables of powers and logarithms.
#[derive(Debug)]
pub struct Field {
    /// Bits in an element.
    pub bits: usize,
    /// Several periods of α^i, so that a sum of two exponents needs no reduction.
    powers: [u8; 512],
    logs: [u8; 256],
}

/// α is a root of x^8 + x^4 + x^3 + x^2 + 1 (231.1-O-1 3.2). It is not the Reed-Solomon code's α.
pub static GF256: Field = Field::new(0x11D);
/// α is a root of x^4 + x + 1. 231.1-O-1 names no polynomial.
pub static GF16: Field = Field::new(0x13);

impl Field {
    const fn new(polynomial: usize) -> Self {
        let mut field = Self { bits: polynomial.ilog2() as usize, powers: [0; 512], logs: [0; 256] };
        let (mut exponent, mut element) = (0, 1);
        while exponent < 512 {
            (field.powers[exponent], field.logs[element]) =
                (element as u8, (exponent % field.period()) as u8);
            element = (element << 1) ^ ((element >> (field.bits - 1)) * polynomial);
            exponent += 1;
        }
        field
    }

    /// The number of non-zero elements, which is the period of α^i.
    pub const fn period(&self) -> usize {
        (1 << self.bits) - 1
    }

    /// The element times α^`exponent`.
    #[inline]
    pub fn scale(&self, element: u8, exponent: u8) -> u8 {
        let log = self.logs[usize::from(element)];
        if element == 0 { 0 } else { self.powers[usize::from(log) + usize::from(exponent)] }
    }

    pub(super) fn multiply(&self, a: u8, b: u8) -> u8 {
        if b == 0 { 0 } else { self.scale(a, self.logs[usize::from(b)]) }
    }

    /// Divides `a` by `b`, which must not be zero.
    pub(super) fn divide(&self, a: u8, b: u8) -> u8 {
        self.scale(a, self.period() as u8 - self.logs[usize::from(b)])
    }
}
