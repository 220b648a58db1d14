//! Builds CLTUs and applies channel effects to them (bit errors, noise, idle gaps), for the receivers' test cases.

use crate::harness::case::joined;
use crate::harness::random::Random;
use spacelink_model::Symbols;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::sync::cltu;

/// The CLTU of `data`, even if it is longer than the link allows.
pub fn cltu(config: &TcConfig, data: &[u8]) -> Symbols {
    Symbols::from_vec(cltu::transmitter::cltu(config, data, |_, _| {}))
}

/// A CLTU of random data that fills `codewords` codewords.
pub fn random_cltu(config: &TcConfig, codewords: usize, random: &mut Random) -> Symbols {
    cltu(config, &random.octets(codewords * config.information_length()))
}

/// Returns `length` bits of the idle sequence: alternating bits, starting with a zero.
pub fn idle(length: usize) -> Symbols {
    (0..length).map(|index| index % 2 == 1).collect()
}

/// Random bits.
pub fn noise(length: usize, random: &mut Random) -> Symbols {
    (0..length).map(|_| random.one_in(2)).collect()
}

/// Inverts the symbols at the indices `places`.
pub fn flipped(mut symbols: Symbols, places: impl IntoIterator<Item = usize>) -> Symbols {
    for place in places {
        let bit = symbols[place];
        symbols.set(place, !bit);
    }
    symbols
}

/// Inverts `count` different symbols, chosen at random from the `span` symbols that begin at index `start`.
pub fn damaged(symbols: Symbols, count: usize, start: usize, span: usize, random: &mut Random) -> Symbols {
    flipped(symbols, random.distinct(count, span).into_iter().map(|place| start + place))
}

/// Concatenates the pieces, with `gap` idle bits after each one.
pub fn spaced(pieces: impl IntoIterator<Item = Symbols>, gap: usize) -> Symbols {
    joined(&pieces.into_iter().flat_map(|piece| [piece, idle(gap)]).collect::<Vec<_>>())
}

/// Converts bits to 8-bit soft symbols: `amplitude` for a one and `-amplitude` for a zero, plus Gaussian noise with the
/// standard deviation `deviation`.
pub fn noisy(bits: &Symbols, amplitude: i32, deviation: i32, random: &mut Random) -> Symbols {
    let symbol = |bit: bool| {
        (if bit { amplitude } else { -amplitude } + random.noise(deviation)).clamp(-128, 127) as u8
    };
    Symbols::from_vec(bits.iter().by_vals().map(symbol).collect())
}

/// Converts bits to noise-free soft symbols of the nominal amplitude.
pub fn soft(bits: &Symbols) -> Symbols {
    Symbols::from_vec(bits.iter().map(|bit| spacelink_model::internal::soft::from_bit(*bit) as u8).collect())
}

/// Returns `count` copies of one soft symbol.
pub fn level(symbol: i8, count: usize) -> Symbols {
    Symbols::from_vec(vec![symbol as u8; count])
}

/// Unpacks soft symbols, which are stored as eight bits each, into signed numbers.
pub fn soft_values(symbols: &Symbols) -> Vec<i8> {
    crate::harness::case::to_octets(&symbols[..symbols.len() / 8 * 8])
        .into_iter()
        .map(|octet| octet as i8)
        .collect()
}

/// Converts bits to the input format of this link's receiver: hard bits for BCH, and soft symbols for LDPC.
pub fn received(config: &TcConfig, bits: &Symbols) -> Symbols {
    if config.code() == spacelink_model::config::Code::Bch { bits.clone() } else { soft(bits) }
}
