//! Belief propagation in floating point, one check after another.
//!
//! A message is a weight for each of a symbol's 256 values. A check says that four products add
//! up to zero, so what it tells one symbol is the convolution, under XOR, of the other three
//! messages. The Walsh-Hadamard transform turns that convolution into a product.
//!
//! Every symbol is in two checks, one in each half of the matrix. What it tells one is its channel
//! weights times the message from the other.

use super::codes::Check;
use alloc::vec;
use alloc::vec::Vec;
use core::array::from_fn;

type Weights = [f32; 256];

/// The least weight in a check's message, whose weights add up to 256. Below it, the transform
/// gives only rounding noise, which may be negative.
const FLOOR: f32 = 1e-5;
/// No bit is taken as more certain than this, and no symbol's value as less likely than its
/// square, so that weights never vanish.
const DOUBT: f32 = 1e-9;

fn channel_weights(ones: &[f32; 8]) -> Weights {
    let mut weights = [1.0; 256];
    for (place, &one) in ones.iter().rev().enumerate() {
        let one = if one.is_nan() { 0.5 } else { one.clamp(0.0, 1.0) };
        let (clear, set) = weights.split_at_mut(1 << place);
        for (clear, set) in clear.iter_mut().zip(set) {
            let weigh = |chance: f32| (*clear * chance.max(DOUBT)).max(DOUBT * DOUBT);
            (*clear, *set) = (weigh(1.0 - one), weigh(one));
        }
    }
    weights
}

/// The Walsh-Hadamard transform. Applied twice, it multiplies by 256.
fn transform(weights: &mut Weights) {
    // Eight equal passes, each of which moves the index's lowest bit to the top, vectorize well.
    let pass = |from: &Weights, to: &mut Weights| {
        for index in 0..128 {
            let (even, odd) = (from[2 * index], from[2 * index + 1]);
            (to[index], to[index + 128]) = (even + odd, even - odd);
        }
    };
    let mut other = [0.0; 256];
    for _ in 0..4 {
        pass(weights, &mut other);
        pass(&other, weights);
    }
}

/// The message from a check to each of its symbols, given what they tell it.
fn update(check: &Check, incoming: impl Fn(usize, usize) -> f32) -> [Weights; 4] {
    let mut spectra = [[0.0; 256]; 4];
    for ((spectrum, products), &symbol) in spectra.iter_mut().zip(&check.products).zip(&check.symbols) {
        for (value, &product) in products.iter().enumerate() {
            spectrum[usize::from(product)] = incoming(symbol, value);
        }
        transform(spectrum);
        let scale = spectrum[0].recip();
        spectrum.iter_mut().for_each(|term| *term *= scale);
    }
    from_fn(|edge| {
        let [a, b, c] = [1, 2, 3].map(|other| &spectra[edge ^ other]);
        let mut sum: Weights = from_fn(|index| a[index] * b[index] * c[index]);
        transform(&mut sum);
        from_fn(|value| sum[usize::from(check.products[edge][value])].max(FLOOR))
    })
}

/// The value with the greatest weight, unless there is a tie, as after an erasure.
fn likeliest(weights: &Weights) -> Option<u8> {
    // Positive floats are ordered as their bits are.
    let most = weights.iter().map(|weight| weight.to_bits()).max()?;
    let is_most = |weight: &f32| weight.to_bits() == most;
    let value = weights.iter().position(is_most)?;
    (weights.iter().filter(|weight| is_most(weight)).count() == 1).then_some(value as u8)
}

/// The codeword that the decisions first form, if they do within `iterations`.
pub fn decode(checks: &[Check], ones: &[f32], iterations: usize) -> Option<Vec<u8>> {
    let channel: Vec<Weights> = ones.as_chunks().0.iter().map(channel_weights).collect();
    let mut messages = vec![[[1.0; 256]; 2]; channel.len()];
    (0..iterations).find_map(|_| {
        for (row, check) in checks.iter().enumerate() {
            let half = 2 * row / checks.len();
            let new =
                update(check, |symbol, value| channel[symbol][value] * messages[symbol][1 - half][value]);
            check.symbols.iter().zip(new).for_each(|(&symbol, message)| messages[symbol][half] = message);
        }
        let decide = |(channel, [upper, lower]): (&Weights, &[Weights; 2])| {
            likeliest(&from_fn(|value| channel[value] * upper[value] * lower[value]))
        };
        let word: Vec<u8> = channel.iter().zip(&messages).map(decide).collect::<Option<_>>()?;
        let holds = |check: &Check| {
            let terms = check.symbols.iter().zip(&check.products);
            terms.fold(0, |sum, (&symbol, products)| sum ^ products[usize::from(word[symbol])]) == 0
        };
        checks.iter().all(holds).then_some(word)
    })
}
