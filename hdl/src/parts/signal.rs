//! Signals whose width is chosen when a core is generated, and not when the Rust is compiled.

use rust_hdl::prelude::*;

/// The type of counters and indices. Each is [narrowed](narrow) to the bits that it needs.
pub(crate) type Count = Bits<32>;

/// The number of bits needed to hold the values from 0 to `highest`.
pub(crate) fn bits_for(highest: usize) -> usize {
    highest.max(1).ilog2() as usize + 1
}

/// Makes a signal of which only the low `width` bits exist. The other bits read as zero and ignore writes. A port
/// with a width of zero is left out of the Verilog.
///
/// This is needed because Rust-HDL fixes widths at compile time, but profiles are read at run time.
pub(crate) fn narrow<D: Direction, T: Synth>(width: usize) -> Signal<D, T> {
    let mut signal = Signal::default();
    signal.add_constraint(PinConstraint { index: width, constraint: Constraint::Custom("width".into()) });
    signal
}

/// The width that a signal has in hardware.
pub(crate) fn width(signal: &dyn Atom) -> usize {
    signal.constraints().first().map_or(signal.bits(), |narrowed| narrowed.index)
}

/// Builds a value from its bits, given with the least significant first.
pub(crate) fn from_bits<const N: usize>(bits: impl IntoIterator<Item = bool>) -> Bits<N> {
    let bits = bits.into_iter().enumerate();
    bits.fold(Bits::default(), |value, (index, bit)| value.replace_bit(index, bit))
}

/// The bits of `octets` in the order of transmission: the most significant bit of each octet first.
pub(crate) fn symbols(octets: &[u8]) -> impl Iterator<Item = bool> {
    octets.iter().flat_map(|octet| (0..8).rev().map(move |bit| (octet >> bit) & 1 == 1))
}
