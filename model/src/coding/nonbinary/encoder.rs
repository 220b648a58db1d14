//! Systematic encoding, with a generator found by Gauss-Jordan elimination.

use super::Field;
use super::check::Check;
use alloc::vec;
use alloc::vec::Vec;

/// Solves the parity checks for as many symbols as there are checks. The symbols chosen are the first in `order`
/// that can serve as pivots.
///
/// Returns each solved symbol with a row of coefficients, which expresses it as a sum of the unsolved symbols.
pub fn solve(field: &Field, checks: &[Check], order: impl Iterator<Item = usize>) -> Vec<(usize, Vec<u8>)> {
    let mut rows = vec![vec![0; 2 * checks.len()]; checks.len()];
    for (row, check) in rows.iter_mut().zip(checks) {
        check.iter().for_each(|&(symbol, exponent)| row[symbol] = field.scale(1, exponent));
    }
    let mut solved = Vec::new();
    for column in order {
        let index = solved.len();
        let Some(found) = (index..rows.len()).find(|&row| rows[row][column] != 0) else { continue };
        rows.swap(index, found);
        let divisor = rows[index][column];
        let terms = rows[index].iter().enumerate().filter(|(_, entry)| **entry != 0);
        let pivot: Vec<(usize, u8)> =
            terms.map(|(place, &entry)| (place, field.divide(entry, divisor))).collect();
        for row in rows.iter_mut().filter(|row| row[column] != 0) {
            let factor = row[column];
            pivot.iter().for_each(|&(place, term)| row[place] ^= field.multiply(term, factor));
        }
        pivot.iter().for_each(|&(place, term)| rows[index][place] = term);
        solved.push(column);
    }
    solved.into_iter().zip(rows).collect()
}

/// The generator matrix: for each parity symbol, the coefficient of each information symbol. Returns `None` if
/// the checks cannot be solved for the second half of the codeword.
pub fn generator(field: &Field, checks: &[Check]) -> Option<Vec<Vec<u8>>> {
    let rows = solve(field, checks, checks.len()..2 * checks.len());
    (rows.len() == checks.len())
        .then(|| rows.into_iter().map(|(_, row)| row[..checks.len()].into()).collect())
}

pub(super) fn encode(field: &Field, generator: &[Vec<u8>], information: &[u8]) -> Vec<u8> {
    let parity =
        |row: &Vec<u8>| row.iter().zip(information).fold(0, |sum, (&a, &b)| sum ^ field.multiply(a, b));
    information.iter().copied().chain(generator.iter().map(parity)).collect()
}
