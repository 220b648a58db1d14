//! Reed-Solomon division with AVX-512 and the Galois field instructions (GFNI). It gives the same results as `table`.
//!
//! A *row* is one symbol of each interleaved codeword, and is held in one 64-bit lane. One instruction multiplies eight
//! such lanes by eight matrices of 8 by 8 bits, which include the conversions of the basis.
#![allow(unsafe_code)]

use alloc::boxed::Box;
use core::arch::x86_64::*;
use core::array::from_fn;

/// The number of rows that one step of the division takes.
pub(super) const ROWS: usize = 32;

/// For one row of a step, the matrix that gives its share in each of the check symbols.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
struct Shares([[u64; 8]; 4]);

/// Divides interleaved codewords by the generator polynomial.
#[derive(Clone, Debug)]
pub(super) struct Divider(Box<[Shares; ROWS]>);

impl Divider {
    /// `checks[bit][zeros]` holds the check symbols of an octet with only that bit set, followed by that many zeros.
    pub fn new(checks: &[[[u8; 32]; ROWS]; 8]) -> Self {
        // The instruction takes the highest bit of its result from the matrix's lowest octet.
        let matrix = |zeros: usize, check: usize| {
            let taps =
                |output: usize| (0..8).map(|bit| (checks[bit][zeros][check] >> output & 1) << bit).sum();
            u64::from_be_bytes(from_fn(taps))
        };
        let shares =
            |row| Shares(from_fn(|vector| from_fn(|lane| matrix(ROWS - 1 - row, 8 * vector + lane))));
        Self(Box::new(from_fn(shares)))
    }

    /// The check symbols of `frame`, interleaved as they are sent. Zeros follow them.
    #[target_feature(enable = "avx512bw,avx512vbmi,gfni")]
    pub fn checks<const DEPTH: usize>(&self, frame: &[[u8; DEPTH]]) -> [u8; 256] {
        let (first, rest) = frame.as_rchunks::<ROWS>();
        // Leading zeros do not change the remainder, so they pad the first step to its number of rows.
        let mut padded = [[0; DEPTH]; ROWS];
        padded[ROWS - first.len()..].copy_from_slice(first);
        let eight_rows = u64::MAX >> (64 - 8 * DEPTH);
        let spread = vector(from_fn(|at| (at / 8 * DEPTH + at % 8) as u8));
        let mut remainders = [_mm512_setzero_si512(); 4];
        for step in [&padded].into_iter().chain(rest) {
            let sums: [__m512i; 4] = from_fn(|part| {
                // SAFETY: the mask covers eight rows, and the step has four times as many.
                let rows = unsafe { _mm512_maskz_loadu_epi8(eight_rows, step[8 * part..].as_ptr().cast()) };
                _mm512_xor_si512(remainders[part], _mm512_permutexvar_epi8(spread, rows))
            });
            remainders = [_mm512_setzero_si512(); 4];
            for (pair, shares) in self.0.as_chunks::<2>().0.iter().enumerate() {
                // The volatile read keeps each row a plain load, which is faster than an extraction from its vector.
                // SAFETY: the four vectors hold one 64-bit word for each of the step's rows.
                let row = |own| unsafe { sums.as_ptr().cast::<i64>().add(2 * pair + own).read_volatile() };
                let rows = [_mm512_set1_epi64(row(0)), _mm512_set1_epi64(row(1))];
                for (part, remainder) in remainders.iter_mut().enumerate() {
                    let share = |own: usize| {
                        // SAFETY: the array has 64 octets, and is aligned to that size.
                        let matrices = unsafe { _mm512_load_si512(shares[own].0[part].as_ptr().cast()) };
                        _mm512_gf2p8affine_epi64_epi8::<0>(rows[own], matrices)
                    };
                    *remainder = _mm512_ternarylogic_epi64::<XOR_OF_THREE>(*remainder, share(0), share(1));
                }
            }
        }
        let (pack, mut checks) = (vector(from_fn(|at| (at / DEPTH * 8 + at % DEPTH) as u8)), [0; 256]);
        for (part, remainder) in remainders.into_iter().enumerate() {
            let (place, packed) = (&mut checks[8 * DEPTH * part..], _mm512_permutexvar_epi8(pack, remainder));
            // SAFETY: the mask covers eight rows of at most eight octets, and the array has room for 32 of them.
            unsafe { _mm512_mask_storeu_epi8(place.as_mut_ptr().cast(), eight_rows, packed) };
        }
        checks
    }
}

/// The truth table of the sum of three bits.
const XOR_OF_THREE: i32 = 0x96;

#[inline(always)]
fn vector(octets: [u8; 64]) -> __m512i {
    // SAFETY: both types have 64 octets, and every bit pattern is valid in both.
    unsafe { core::mem::transmute(octets) }
}
