//! Tests of the GF(256) and GF(16) LDPC codes, against the parity-check matrices in 231.1-O-1 section 3 and against
//! this project's own matrices.

use crate::{awgn, octets, rng};
use spacelink_model::internal::coding::nonbinary::{self, Design, GF16, found};
use spacelink_model::internal::soft;
use spacelink_model::tc::gf256::{Code, Codec};

/// A parity-check matrix. Each entry is an exponent of α, or a dot for zero. Column 16 is restored from the circulant
/// pattern.
const IRA: &str = "
    182   .   .   .   8   .   .   . 173   .   .   .   .   .   .   0
      .  89   .   .   .   0   .   .   .   9   .   .  81   .   .   .
      .   .   0   .   .   . 173   .   .   . 182   .   .   8   .   .
      .   .   .   8   .   .   . 182   .   .   . 173   .   .   0   .
      .   .  88   .   .   .   .  80   0   .   .   .   8   .   .   .
      .   .   . 169   0   .   .   .   . 127   .   .   .  40   .   .
    169   .   .   .   . 128   .   .   .   .  40   .   .   .   0   .
      .   8   .   .   .   .  80   .   .   .   .  88   .   .   .   0";

const UNCONSTRAINED: &str = "
      0   .   .   .   .  89   .   .   .   .   .  81   .   .   9   .
      .   8   .   .   .   .   0   . 182   .   .   .   .   .   . 173
      .   . 173   .   .   .   .   8   .   0   .   . 183   .   .   .
      .   .   .   8   0   .   .   .   .   .  88   .   .  80   .   .
    183   .   .   . 173   .   .   .   8   .   .   .   0   .   .   .
      .   0   .   .   .  88   .   .   .  80   .   .   .   8   .   .
      .   .   0   .   .   . 167   .   .   . 127   .   .   .  40   .
      .   .   .   0   .   .   . 182   .   .   . 173   .   .   .   8";

type Matrix = Vec<Vec<Option<usize>>>;

fn printed(text: &str) -> Matrix {
    text.trim().lines().map(|row| row.split_whitespace().map(|entry| entry.parse().ok()).collect()).collect()
}

/// Lifts the constrained protograph into a matrix of circulants. A shift σ rotates the identity's rows to the right.
fn lifted(size: usize, shifts: [[usize; 4]; 2]) -> Matrix {
    let circulant_row = |row: usize, exponent, shift| {
        let mut entries = vec![None; size];
        entries[row] = Some(exponent);
        entries.rotate_right(shift);
        entries
    };
    let rows = |(exponents, shifts): ([usize; 4], [usize; 4])| {
        (0..size).map(move |row| {
            (0..4).flat_map(|block| circulant_row(row, exponents[block], shifts[block])).collect()
        })
    };
    [[0, 80, 88, 8], [89, 9, 0, 81]].into_iter().zip(shifts).flat_map(rows).collect()
}

/// Replaces the nonzero entries of one of the standard's matrices with this project's coefficients from `design`.
fn relabelled(mut matrix: Matrix, design: Design) -> Matrix {
    for (row, exponents) in matrix.iter_mut().zip(design.exponents) {
        row.iter_mut().flatten().zip(*exponents).for_each(|(entry, &exponent)| *entry = exponent.into());
    }
    matrix
}

fn codes() -> [(Code, Matrix); 7] {
    let (medium, long) = (lifted(8, [[0, 3, 6, 4], [1, 0, 0, 0]]), lifted(16, [[0, 7, 12, 8], [2, 0, 0, 0]]));
    [
        (Code::Ira128, printed(IRA)),
        (Code::Unconstrained128, printed(UNCONSTRAINED)),
        (Code::Constrained128, lifted(4, [[0, 1, 3, 2], [0, 0, 0, 0]])),
        (Code::Unconstrained256, relabelled(medium.clone(), found::GF256_256)),
        (Code::Unconstrained512, relabelled(long.clone(), found::GF256_512)),
        (Code::Constrained256, medium),
        (Code::Constrained512, long),
    ]
}

/// Multiplies `symbol` by α^`exponent`. The symbol is a row vector of bits, and α is the 8 by 8 matrix of section 3.3,
/// whose first column is bit 0.
fn times_alpha(symbol: u8, exponent: usize) -> u8 {
    const ALPHA: [u8; 8] = [2, 4, 8, 16, 32, 64, 128, 0b1011_1000_u8.reverse_bits()];
    (0..exponent)
        .fold(symbol, |symbol, _| (0..8).fold(0, |sum, bit| sum ^ (ALPHA[bit] * (symbol >> bit & 1))))
}

#[test]
fn codewords_are_systematic_and_satisfy_the_printed_checks() {
    let mut rng = rng(1);
    for (code, matrix) in codes() {
        for _ in 0..20 {
            let information = octets(&mut rng, matrix.len());
            let codeword = Codec::new(code).encode(&information).unwrap();
            assert!(codeword.starts_with(&information) && codeword.len() == matrix[0].len());
            for row in &matrix {
                let terms = row
                    .iter()
                    .zip(&codeword)
                    .filter_map(|(entry, &symbol)| Some(times_alpha(symbol, (*entry)?)));
                assert_eq!(terms.fold(0, |sum, term| sum ^ term), 0, "{code:?}");
            }
        }
    }
}

/// The coefficients were chosen for the minimum distance of each parity check's binary image. This test therefore
/// passes only if bits map to symbols in the way that the codes' designers intended.
#[test]
fn no_three_bits_satisfy_a_check() {
    for row in codes().iter().flat_map(|(_, matrix)| matrix) {
        let columns: Vec<u8> = row
            .iter()
            .flatten()
            .flat_map(|&exponent| (0..8).map(move |bit| times_alpha(1 << bit, exponent)))
            .collect();
        for (index, a) in columns.iter().enumerate() {
            assert!(columns[..index].iter().all(|b| a != b && !columns.contains(&(a ^ b))), "{row:?}");
        }
    }
}

#[test]
fn noise_and_erasures_are_corrected() {
    let mut rng = rng(2);
    for (code, matrix) in codes() {
        let codec = Codec::new(code);
        for round in 0..50 {
            let information = octets(&mut rng, matrix.len());
            let codeword = codec.encode(&information).unwrap();
            // At rate 1/2 the noise variance is N0/Eb.
            let chance = |real: &f32| 1.0 / (1.0 + (-2.0 * real * 10_f32.powf(0.4)).exp());
            let ones: Vec<f32> = awgn(&codeword, 0.5, 4.0, &mut rng).iter().map(chance).collect();
            assert_eq!(codec.decode(&ones, 50).as_ref(), Some(&information), "{code:?}");
            // Erase three whole symbols. They are too few to form a cycle in the code's graph, so they can be
            // recovered.
            let mut ones: Vec<f32> =
                soft::from_octets(&codeword).iter().map(|&level| f32::from(level > 0)).collect();
            ones[8 * (round % 13)..][..24].fill(f32::NAN);
            assert_eq!(codec.decode(&ones, 50), Some(information), "{code:?}");
        }
    }
}

#[test]
fn gf16_codewords_satisfy_their_checks_and_survive_noise() {
    let mut rng = rng(3);
    let times_alpha = |symbol: u8, _| (symbol << 1) ^ ((symbol >> 3) * 0b1_0011);
    for (design, length) in [(found::GF16_128, 8), (found::GF16_256, 16), (found::GF16_512, 32)] {
        let codec = nonbinary::Codec::new(&GF16, &design);
        for _ in 0..30 {
            let information = octets(&mut rng, length);
            let codeword = codec.encode(&information).unwrap();
            assert!(codeword.starts_with(&information) && codeword.len() == 2 * length);
            let symbols: Vec<u8> = codeword.iter().flat_map(|octet| [octet >> 4, octet & 15]).collect();
            for check in design.checks() {
                let terms =
                    check.iter().map(|&(place, exponent)| (0..exponent).fold(symbols[place], times_alpha));
                assert_eq!(terms.fold(0, |sum, term| sum ^ term), 0);
            }
            let chance = |real: &f32| 1.0 / (1.0 + (-2.0 * real * 10_f32.powf(0.4)).exp());
            let ones: Vec<f32> = awgn(&codeword, 0.5, 4.0, &mut rng).iter().map(chance).collect();
            assert_eq!(codec.decode(&ones, 50), Some(information));
        }
    }
}

#[test]
fn input_that_says_nothing_is_refused() {
    let codec = Codec::new(Code::Constrained128);
    assert_eq!(codec.encode(&[0; 7]), None);
    for ones in [&[0.5; 128][..], &[f32::NAN; 128], &[0.0; 127], &[]] {
        assert_eq!(codec.decode(ones, 10), None);
    }
    assert_eq!(codec.decode(&[f32::NEG_INFINITY; 128], 10), Some(vec![0; 8]));
    assert_eq!(codec.decode(&[0.0; 128], 0), None);
}
