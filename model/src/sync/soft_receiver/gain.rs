//! Gain control, so that the receiver works at any amplitude.

use crate::coding::conv::viterbi::LIMIT;

/// The number of consecutive symbols that share one gain.
pub const SPAN: usize = 512;

/// Scales integer symbols so that their mean magnitude is half of the Viterbi decoder's input limit.
#[inline(always)]
pub(super) fn level(symbols: &mut [i8]) {
    for span in symbols.chunks_mut(SPAN) {
        level_span(span);
    }
}

#[inline(always)]
fn level_span(symbols: &mut [i8]) {
    // Erasures say nothing about the amplitude.
    let (mut sum, mut present) = (0, 0);
    for part in symbols.chunks(256) {
        let (mut magnitudes, mut count) = (0_u16, 0_u16);
        for symbol in part {
            magnitudes = magnitudes.wrapping_add(symbol.unsigned_abs().into());
            count = count.wrapping_add((*symbol != 0).into());
        }
        (sum, present) = (sum + u32::from(magnitudes), present + u32::from(count));
    }
    // The gain is in 256ths, or in 32nds if it is large, so that each product fits 16 bits.
    let gain = present * LIMIT as u32 * 128 / sum.max(1);
    let (gain, shift) = if gain < 255 { (gain as i16, 8) } else { ((gain / 8) as i16, 5) };
    let half = 1 << (shift - 1);
    for symbol in symbols {
        let scaled = i16::from(*symbol).wrapping_mul(gain).wrapping_add(half) >> shift;
        *symbol = scaled.clamp(-LIMIT as i16, LIMIT.into()) as i8;
    }
}

/// Converts floating-point symbols to integers of about ±32. A NaN becomes an erasure.
pub fn quantize(symbols: &[f32]) -> impl Iterator<Item = i8> {
    quantize_within(symbols, 1.0)
}

/// Converts floating-point symbols to integers of about ±32 / `headroom`.
pub(super) fn quantize_within(symbols: &[f32], headroom: f32) -> impl Iterator<Item = i8> {
    // A float's bit pattern grows with its logarithm, so the mean of the patterns is near the geometric mean. An
    // impulse has little effect on a geometric mean.
    let usable = symbols.iter().filter(|symbol| symbol.is_finite() && **symbol != 0.0);
    let (sum, count) =
        usable.fold((0, 0), |(sum, count), symbol| (sum + u64::from(symbol.abs().to_bits()), count + 1));
    let typical = f32::from_bits((sum / count.max(1)) as u32).max(f32::from_bits(1));
    symbols.iter().map(move |&symbol| crate::soft::from_real(symbol / typical / headroom))
}
