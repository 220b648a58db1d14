//! Soft symbols: signed octets, positive for 1.

use alloc::vec::Vec;

/// The amplitude of a symbol without noise.
pub const NOMINAL: i8 = 32;

/// A hard symbol as a soft one.
pub fn from_bit(bit: bool) -> i8 {
    if bit { NOMINAL } else { -NOMINAL }
}

/// Packed hard symbols as soft ones.
pub fn from_octets(octets: &[u8]) -> Vec<i8> {
    let eight = |&octet: &u8| core::array::from_fn::<_, 8, _>(|place| from_bit(octet & (0x80 >> place) != 0));
    octets.iter().map(eight).collect::<Vec<_>>().into_flattened()
}

/// Hard symbols as soft ones, some thousands at a time.
pub(crate) fn in_pieces(symbols: &crate::Symbols) -> impl Iterator<Item = Vec<i8>> {
    symbols.chunks(1 << 15).map(|piece| piece.iter().by_vals().map(from_bit).collect())
}

/// A symbol of nominal amplitude 1.0. It keeps its sign however small it is, and what is not a
/// number becomes zero.
pub fn from_real(symbol: f32) -> i8 {
    let size = symbol.abs() * f32::from(NOMINAL);
    let magnitude = ((size + 0.5) as i8).max(i8::from(size > 0.0));
    if symbol < 0.0 { -magnitude } else { magnitude }
}

/// Eight bits, one to an octet, as an octet.
#[inline(always)]
pub(crate) fn octet(bits: [u8; 8]) -> u8 {
    // The product gathers the lowest bit of each octet in the highest.
    (u64::from_be_bytes(bits).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
}
