//! LDPC encoding with the generator matrices that the standard prints (231.0-B-3 4.3.3).

use super::{LDPC_128, LDPC_256, LDPC_512, Ldpc};
use alloc::vec::Vec;

/// Entry `[i][value]` holds the parity bits that information nibble `i` contributes when it equals `value`. The
/// first parity bit is the most significant bit of word 0.
type Table<const WORDS: usize> = [[[u64; WORDS]; 16]; 64];

const fn table<const WORDS: usize>(code: &Ldpc) -> Table<WORDS> {
    let (size, mut table) = (code.circulant, [[[0; WORDS]; 16]; 64]);
    let mut entry = 0;
    // W is the parity part of the generator matrix. This loop enters its single rows, and the next loop their sums.
    while entry < 16 * size * size {
        let (row, column) = (entry / (4 * size), entry % (4 * size));
        let first_row = code.generator[row / size][column / size];
        if (first_row >> (size - 1 - (column + size - row % size) % size)) & 1 == 1 {
            table[row / 4][8 >> (row % 4)][column / 64] ^= 1 << (63 - column % 64);
        }
        entry += 1;
    }
    entry = 0;
    while entry < 64 * 16 * WORDS {
        let (rows, value, word) = (&mut table[entry / (16 * WORDS)], entry / WORDS % 16, entry % WORDS);
        let rest = value & value.wrapping_sub(1);
        rows[value][word] = rows[rest][word] ^ rows[value ^ rest][word];
        entry += 1;
    }
    table
}

static TABLE_128: Table<1> = table(&LDPC_128);
static TABLE_256: Table<2> = table(&LDPC_256);
static TABLE_512: Table<4> = table(&LDPC_512);

fn encode_with<const WORDS: usize>(table: &Table<WORDS>, data: &[u8]) -> Vec<u8> {
    let mut codewords = Vec::with_capacity(2 * data.len());
    for information in data.chunks_exact(8 * WORDS) {
        let mut parity = [0; WORDS];
        for ([high, low], &octet) in table.as_chunks().0.iter().zip(information) {
            let (high, low) = (high[usize::from(octet / 16)], low[usize::from(octet % 16)]);
            parity = core::array::from_fn(|word| parity[word] ^ high[word] ^ low[word]);
        }
        codewords.extend_from_slice(information);
        codewords.extend_from_slice(parity.map(u64::to_be_bytes).as_flattened());
    }
    codewords
}

/// The codeword of each whole block of information in `data`.
pub fn encode(code: &Ldpc, data: &[u8]) -> Vec<u8> {
    match code.circulant {
        16 => encode_with(&TABLE_128, data),
        32 => encode_with(&TABLE_256, data),
        _ => encode_with(&TABLE_512, data),
    }
}
