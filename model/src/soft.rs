//! Soft symbols: signed octets, positive for 1.

use alloc::vec::Vec;

/// The amplitude of a symbol without noise.
pub const NOMINAL: i8 = 32;

/// Converts a hard symbol to a soft symbol of nominal amplitude.
pub fn from_bit(bit: bool) -> i8 {
    if bit { NOMINAL } else { -NOMINAL }
}

/// Converts hard symbols, packed eight to an octet, to soft symbols.
pub fn from_octets(octets: &[u8]) -> Vec<i8> {
    let eight = |&octet: &u8| core::array::from_fn::<_, 8, _>(|place| from_bit(octet & (0x80 >> place) != 0));
    octets.iter().map(eight).collect::<Vec<_>>().into_flattened()
}

/// Converts hard symbols to soft symbols, in chunks of up to 32,768.
pub(crate) fn in_pieces(symbols: &crate::Symbols) -> impl Iterator<Item = Vec<i8>> {
    symbols.chunks(1 << 15).map(|piece| piece.iter().by_vals().map(from_bit).collect())
}

/// Converts a real symbol of nominal amplitude 1.0 to a soft symbol. A non-zero input keeps its sign, however
/// small it is. NaN becomes zero.
pub fn from_real(symbol: f32) -> i8 {
    let size = symbol.abs() * f32::from(NOMINAL);
    let magnitude = ((size + 0.5) as i8).max(i8::from(size > 0.0));
    if symbol < 0.0 { -magnitude } else { magnitude }
}

/// Packs eight bits, given one per `u8`, into an octet. The first bit is the most significant.
#[inline(always)]
pub(crate) fn octet(bits: [u8; 8]) -> u8 {
    // The multiplication gathers bit 0 of each input octet into the top octet of the product.
    (u64::from_be_bytes(bits).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
}
