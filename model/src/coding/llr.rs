//! Log-likelihood ratios (LLRs) in 16-bit fixed point, and SIMD vectors of them.
//!
//! The LDPC and turbo decoders are plain Rust over [`Lanes`], which the compiler turns into the vector
//! instructions of each [`Kernel`](crate::simd::Kernel). So every kernel gives the same bits.

use alloc::vec::Vec;

/// The fixed-point value of an LLR of 1 (one nat, a likelihood ratio of e).
pub(crate) const NAT: i16 = 32;
/// The largest magnitude of a channel LLR or of a decoder message.
pub(super) const CERTAIN: i16 = 32 * NAT;
/// The number of LLRs that are processed at once.
pub(super) const LANES: usize = 32;

pub(super) type Lanes<const N: usize = LANES> = [i16; N];

/// Applies `function` to each lane.
#[inline(always)]
pub(super) fn each<const N: usize>(a: Lanes<N>, b: Lanes<N>, function: impl Fn(i16, i16) -> i16) -> Lanes<N> {
    let (mut result, mut lane) = ([0; N], 0);
    while lane < N {
        result[lane] = function(a[lane], b[lane]);
        lane = lane.wrapping_add(1);
    }
    result
}

/// The correction term ln(1 + e^-|x|) of max* and min*, approximated by a parabola to within 0.03. Both `x` and
/// the result are scaled by `NAT`.
#[inline(always)]
pub(crate) fn excess(x: i16) -> i16 {
    let near = 106_u16.saturating_sub(x.unsigned_abs());
    (near.wrapping_mul(near) >> 9) as i16
}

/// Scales soft symbols of any amplitude to LLRs whose mean magnitude is `confidence`. Erasures (zeros) are left
/// out of the mean.
#[inline(always)]
pub(crate) fn from_symbols(symbols: &[i8], confidence: i16) -> Vec<i16> {
    let add = |(sum, count): (u32, u32), symbol: &i8| {
        (sum.wrapping_add(symbol.unsigned_abs().into()), count.wrapping_add((*symbol != 0).into()))
    };
    let (sum, count) = symbols.iter().fold((0, 0), add);
    let gain = (256 * confidence as u64 * u64::from(count) / u64::from(sum.max(1))) as i32;
    let scale = |&symbol: &i8| i32::from(symbol).wrapping_mul(gain).wrapping_add(128) >> 8;
    symbols.iter().map(|symbol| scale(symbol).clamp((-CERTAIN).into(), CERTAIN.into()) as i16).collect()
}
