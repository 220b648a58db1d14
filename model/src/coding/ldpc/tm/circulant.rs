//! Circulants as polynomials over GF(2), modulo x^size + 1.

use crate::coding::randomizer::sequence::xor;
use crate::simd::Kernel;
use alloc::vec::Vec;

/// A circulant, as the coefficients of its polynomial: one per `u8`, starting with x^0. A block of a codeword is
/// stored the same way, with its first bit at x^0. Multiplying such a block by x^e rotates each bit e positions
/// later.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Circulant(pub Vec<u8>);

/// A matrix of circulants, stored by rows.
pub type Matrix = Vec<Vec<Circulant>>;

impl Circulant {
    /// The sum of x^e for each of `exponents`.
    pub fn new(size: usize, exponents: impl IntoIterator<Item = usize>) -> Self {
        let mut coefficients = alloc::vec![0; size];
        exponents.into_iter().for_each(|exponent| coefficients[exponent % size] ^= 1);
        Self(coefficients)
    }

    /// The exponents of the non-zero terms.
    pub fn exponents(&self) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(|&exponent| self.0[exponent] == 1)
    }

    /// Whether the number of non-zero terms is odd.
    pub fn is_odd(&self) -> bool {
        self.0.iter().fold(0, |sum, coefficient| sum ^ coefficient) == 1
    }

    /// Adds the product of `a` and `b` to `self`. The run time is proportional to the number of non-zero terms of `a`.
    pub fn add_product(&mut self, a: &Self, b: &Self) {
        let (size, twice) = (b.0.len(), b.0.repeat(2));
        Kernel::best().run(
            #[inline(always)]
            || {
                for exponent in a.exponents() {
                    xor(&mut self.0, &twice[size - exponent..]);
                }
            },
        );
    }

    /// The product of two circulants.
    pub fn times(&self, other: &Self) -> Self {
        Self::dot([self], [other], self.0.len())
    }

    /// The dot product of two lists of circulants.
    pub fn dot<'a>(
        left: impl IntoIterator<Item = &'a Self>,
        right: impl IntoIterator<Item = &'a Self>,
        size: usize,
    ) -> Self {
        let mut sum = Self::new(size, []);
        left.into_iter().zip(right).for_each(|(a, b)| sum.add_product(a, b));
        sum
    }

    /// Raises the circulant to the power size - 1. If the size is a power of two, the result is the inverse of
    /// any circulant with an odd number of terms. If the size is one less than a power of two, the ring splits
    /// into a product of fields, and the result is the inverse in each field in which the circulant is not zero.
    pub fn inverse(&self) -> Self {
        let size = self.0.len();
        (0..=size.ilog2()).rev().fold(Self::new(size, [0]), |power, bit| {
            let square = Self::new(size, power.exponents().map(|exponent| 2 * exponent));
            if (size - 1) >> bit & 1 == 1 { self.times(&square) } else { square }
        })
    }
}

/// The product of two matrices.
pub fn product(left: &[Vec<Circulant>], right: &[Vec<Circulant>]) -> Matrix {
    let entry = |row: &Vec<Circulant>, column: usize| {
        Circulant::dot(row, right.iter().map(|other| &other[column]), row[0].0.len())
    };
    left.iter().map(|row| (0..right[0].len()).map(|column| entry(row, column)).collect()).collect()
}

/// The sum of two matrices.
pub fn sum(mut left: Matrix, right: &[Vec<Circulant>]) -> Matrix {
    left.iter_mut().flatten().zip(right.iter().flatten()).for_each(|(a, b)| xor(&mut a.0, &b.0));
    left
}

/// The identity matrix of `order` circulants a side.
pub fn identity(order: usize, size: usize) -> Matrix {
    let entry = |row, column| Circulant::new(size, (row == column).then_some(0));
    (0..order).map(|row| (0..order).map(|column| entry(row, column)).collect()).collect()
}

/// Inverts an invertible matrix by Gauss-Jordan elimination. The circulant size must be a power of two.
pub fn inverse(matrix: &[Vec<Circulant>]) -> Matrix {
    let (order, size) = (matrix.len(), matrix[0][0].0.len());
    let mut rows: Matrix =
        matrix.iter().zip(identity(order, size)).map(|(row, unit)| [row.clone(), unit].concat()).collect();
    for column in 0..order {
        let found = (column..order).find(|&row| rows[row][column].is_odd()).unwrap_or(column);
        rows.swap(column, found);
        let scale = rows[column][column].inverse();
        let pivot: Vec<Circulant> = rows[column].iter().map(|entry| entry.times(&scale)).collect();
        for row in &mut rows {
            let factor = row[column].clone();
            row.iter_mut().zip(&pivot).for_each(|(entry, other)| entry.add_product(&factor, other));
        }
        rows[column] = pivot;
    }
    rows.into_iter().map(|mut row| row.split_off(order)).collect()
}
