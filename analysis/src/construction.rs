//! A seeded random search for the non-binary LDPC codes of 231.1-O-1 3.3 and 3.4 whose coefficients that book
//! does not print.
//!
//! The search follows the book's unconstrained method: expand a protograph with the circulants that leave the
//! fewest short cycles, and then choose a coefficient for each edge. The book does not say how to choose. Here
//! each parity check gets a set of coefficients whose binary image has the fewest low-weight words, and a check's
//! coefficients are drawn again whenever the check takes part in a low-weight codeword.

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use spacelink_model::internal::coding::nonbinary::check::Check;
use spacelink_model::internal::coding::nonbinary::{Design, Field, GF16, GF256, encoder, printed};

const SEED: u64 = 2311;
/// The number of random protograph expansions (sets of circulants) from which the best is chosen.
const EXPANSIONS: usize = 1000;
/// The total number of trials, each of which looks for a low-weight codeword.
const TRIALS: usize = 10_000;
/// Coefficients are accepted after this many trials in a row find only codewords heavier than the best minimum so far.
const TRIALS_TO_ACCEPT: usize = 200;

/// The protograph of the GF(16) codes: for each check node, the variable nodes that its edges lead to. The book
/// does not say which protograph it uses for this field. The regular (2,4) protograph leaves low-weight
/// codewords, so this one has one edge doubled.
const PROTOGRAPH: [&[usize]; 2] = [&[0, 0, 1, 2, 3], &[0, 1, 2, 3]];

type Circulants = [Vec<(usize, usize)>; 2];

struct Matrix {
    size: usize,
    circulants: Circulants,
    exponents: Vec<Vec<u8>>,
}

impl Matrix {
    fn new(size: usize, circulants: Circulants) -> Self {
        Self {
            exponents: (0..2 * size).map(|row| vec![0; circulants[row / size].len()]).collect(),
            size,
            circulants,
        }
    }

    fn checks(&self) -> Vec<Check> {
        let exponents: Vec<&[u8]> = self.exponents.iter().map(Vec::as_slice).collect();
        Design {
            size: self.size,
            circulants: self.circulants.each_ref().map(Vec::as_slice),
            exponents: &exponents,
            is_printed: false,
        }
        .checks()
    }

    /// Counts the short cycles of the Tanner graph. Element `i` counts the closed, non-backtracking walks through
    /// `i + 1` checks. A cycle through only one check is a double edge.
    fn cycles(&self) -> [u64; 8] {
        let checks = self.checks();
        let edges =
            checks.iter().enumerate().flat_map(|(row, check)| check.iter().map(move |edge| (row, edge.0)));
        let edges: Vec<(usize, usize)> = edges.collect();
        // Extends the walks that end on each edge, through the edge's check or symbol, to every other edge of
        // that node.
        let step = |walks: &[u64], node: fn(&(usize, usize)) -> usize| -> Vec<u64> {
            let mut sums = vec![0; 4 * self.size];
            edges.iter().zip(walks).for_each(|(edge, count)| sums[node(edge)] += count);
            edges.iter().zip(walks).map(|(edge, count)| sums[node(edge)] - count).collect()
        };
        let mut cycles = [0; 8];
        // The rows of a block are cyclic shifts of each other, so only walks from its first row are counted.
        for start in (0..edges.len()).filter(|&edge| edges[edge].0.is_multiple_of(self.size)) {
            let mut walks: Vec<u64> = (0..edges.len()).map(|edge| u64::from(edge == start)).collect();
            for count in &mut cycles {
                walks = step(&step(&walks, |edge| edge.1), |edge| edge.0);
                *count += walks[start];
            }
        }
        cycles
    }
}

fn expand(size: usize, random: &mut ChaCha8Rng) -> Option<Matrix> {
    let mut draw = |row: &[usize]| row.iter().map(|&block| (block, random.random_range(0..size))).collect();
    (0..EXPANSIONS).map(|_| Matrix::new(size, PROTOGRAPH.map(&mut draw))).min_by_key(Matrix::cycles)
}

/// The best sets of coefficients, as exponents of α, for a check of this degree. Over GF(256), these are the sets
/// of the book's unconstrained (128,64) code.
fn best_sets(field: &Field, degree: usize) -> Vec<Vec<u8>> {
    if field.bits == 8 {
        return printed::UNCONSTRAINED_128.exponents.iter().map(|set| set.to_vec()).collect();
    }
    let sets = (1..1_u16 << 15).step_by(2).filter(|mask| mask.count_ones() as usize == degree);
    let sets: Vec<Vec<u8>> =
        sets.map(|mask| (0..15).filter(|exponent| mask >> exponent & 1 == 1).collect()).collect();
    // Counts the binary words of weight 2, and of weight 3, that satisfy the check.
    let low_weight_counts = |set: &Vec<u8>| {
        let terms: Vec<u8> =
            set.iter().flat_map(|&exponent| [1, 2, 4, 8].map(|bit| field.scale(bit, exponent))).collect();
        let mut counts = (0, 0);
        for (a, b) in (0..terms.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            counts.0 += usize::from(terms[a] == terms[b]);
            counts.1 += terms[..b].iter().filter(|&&term| term == terms[a] ^ terms[b]).count();
        }
        counts
    };
    let least = sets.iter().map(low_weight_counts).min();
    sets.into_iter().filter(|set| Some(low_weight_counts(set)) == least).collect()
}

/// Looks for a low-weight codeword. Picks a random information set, and tries every codeword that has only one
/// non-zero symbol in that set. Returns the lowest Hamming weight found, in bits, and the positions of that
/// codeword's non-zero symbols.
fn low_weight_codeword(
    field: &Field,
    checks: &[Check],
    random: &mut ChaCha8Rng,
) -> Option<(u32, Vec<usize>)> {
    let mut order: Vec<usize> = (0..2 * checks.len()).collect();
    order.shuffle(random);
    let solved = encoder::solve(field, checks, order.iter().copied());
    let word = |free: usize| {
        let others = solved.iter().map(|(symbol, row)| (*symbol, row[free])).filter(|term| term.1 != 0);
        let terms: Vec<(usize, u8)> = others.chain([(free, 1)]).collect();
        let bits = |exponent| terms.iter().map(|term| field.scale(term.1, exponent).count_ones()).sum();
        Some(((0..field.period() as u8).map(bits).min()?, terms.iter().map(|term| term.0).collect()))
    };
    order.iter().filter(|&&free| solved.iter().all(|row| row.0 != free)).filter_map(|&free| word(free)).min()
}

/// Chooses the matrix's coefficients. Returns the lowest codeword weight, in bits, that was seen with them.
fn label(field: &Field, matrix: &mut Matrix, random: &mut ChaCha8Rng) -> Option<u32> {
    let sets = matrix.circulants.each_ref().map(|row| best_sets(field, row.len()));
    let size = matrix.size;
    let draw = |row: usize, random: &mut ChaCha8Rng| {
        let mut set = sets[row / size].choose(random)?.clone();
        set.shuffle(random);
        Some(set)
    };
    matrix.exponents = (0..2 * size).map(|row| draw(row, random)).collect::<Option<_>>()?;
    let (mut best, mut seen) = (None::<(u32, Vec<Vec<u8>>)>, Vec::new());
    for _ in 0..TRIALS {
        let checks = matrix.checks();
        let (bits, symbols) = low_weight_codeword(field, &checks, random)?;
        seen.push(bits);
        let is_too_light = best.as_ref().is_some_and(|best| bits <= best.0);
        if !is_too_light && seen.len() == TRIALS_TO_ACCEPT && encoder::generator(field, &checks).is_some() {
            best = Some((seen.drain(..).min()?, matrix.exponents.clone()));
        } else if is_too_light || seen.len() == TRIALS_TO_ACCEPT {
            let symbol = symbols.choose(random)?;
            let rows: Vec<usize> =
                (0..2 * size).filter(|&row| checks[row].iter().any(|edge| edge.0 == *symbol)).collect();
            let row = *rows.choose(random)?;
            matrix.exponents[row] = draw(row, random)?;
            seen.clear();
        }
    }
    let (bits, exponents) = best?;
    matrix.exponents = exponents;
    Some(bits)
}

/// Searches for one code, and returns it as the Rust source of a constant. A code over GF(256) takes its
/// circulants from `book`, the design that the book prints.
fn constant(field: &Field, length: usize, book: Option<Design>) -> Option<String> {
    let mut random = ChaCha8Rng::seed_from_u64(SEED);
    let mut matrix = match book {
        Some(design) => Matrix::new(design.size, design.circulants.map(Vec::from)),
        None => expand(length / field.bits / 4, &mut random)?,
    };
    let bits = label(field, &mut matrix, &mut random)?;
    let Matrix { size, circulants: [upper, lower], exponents } = &matrix;
    let line = |rows: &[Vec<u8>]| {
        format!("       {}\n", rows.iter().map(|row| format!(" &{row:?},")).collect::<String>())
    };
    Some(format!(
        "\n/// ({length},{half}) over GF({order}). The lightest codeword that the search saw has {bits} bits.\n\
         #[rustfmt::skip]\n\
         pub const GF{order}_{length}: Design = Design {{\n    size: {size},\n    \
         circulants: [&{upper:?}, &{lower:?}],\n    exponents: &[\n{rows}    ],\n    is_printed: false,\n}};\n",
        half = length / 2,
        order = field.period() + 1,
        rows = exponents.chunks(4).map(line).collect::<String>(),
    ))
}

/// The text of the generated file `model/src/coding/nonbinary/found.rs`.
pub fn source() -> Option<String> {
    let head = "//! The matrices whose coefficients are Spacelink's own. `make generated` writes this file, by the search in\n\
        //! `analysis/src/construction.rs`.\n\nuse super::Design;\n";
    let codes = [
        constant(&GF256, 256, Some(printed::CONSTRAINED_256)),
        constant(&GF256, 512, Some(printed::CONSTRAINED_512)),
        constant(&GF16, 128, None),
        constant(&GF16, 256, None),
        constant(&GF16, 512, None),
    ];
    [Some(head.into())].into_iter().chain(codes).collect()
}
