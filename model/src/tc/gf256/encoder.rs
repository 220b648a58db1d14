//! Systematic encoding, with a generator found by Gauss-Jordan elimination.

use super::codes::Check;
use super::field::{divide, multiply};
use alloc::vec;
use alloc::vec::Vec;

/// Brings the matrix to the form [P I], and returns P. The right half of each code's is regular.
pub fn generator(checks: &[Check]) -> Vec<Vec<u8>> {
    let half = checks.len();
    let mut rows = vec![vec![0; 2 * half]; half];
    for (row, check) in rows.iter_mut().zip(checks) {
        check.symbols.iter().zip(&check.products).for_each(|(&symbol, products)| row[symbol] = products[1]);
    }
    for (index, column) in (half..2 * half).enumerate() {
        rows[index..].sort_by_key(|row| row[column] == 0);
        let pivot: Vec<u8> = rows[index].iter().map(|&entry| divide(entry, rows[index][column])).collect();
        for row in &mut rows {
            let factor = row[column];
            row.iter_mut().zip(&pivot).for_each(|(entry, &term)| *entry ^= multiply(term, factor));
        }
        rows[index] = pivot;
    }
    rows.iter_mut().for_each(|row| row.truncate(half));
    rows
}

pub fn encode(generator: &[Vec<u8>], information: &[u8]) -> Vec<u8> {
    let parity = |row: &Vec<u8>| row.iter().zip(information).fold(0, |sum, (&a, &b)| sum ^ multiply(a, b));
    information.iter().copied().chain(generator.iter().map(parity)).collect()
}
