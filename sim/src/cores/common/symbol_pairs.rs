//! Builds the input of the cores that take the downlink's soft symbols in pairs.

use spacelink_model::Symbols;
use spacelink_model::config::{Conv, Nrz, TmConfig};
use spacelink_model::internal::coding::conv::encoder;

/// The channel symbols of a stream of octets: after NRZ-M and the convolutional code, if the link has them.
pub fn inner_code(config: &TmConfig, mut octets: Vec<u8>) -> Symbols {
    if config.nrz() == Nrz::M {
        encoder::nrz_m(&mut octets);
    }
    if config.conv() == Conv::Off { Symbols::from_vec(octets) } else { encoder::encode(config, &octets) }
}

/// Drops a last soft symbol that has no partner in its beat.
pub fn in_pairs(mut symbols: Symbols) -> Symbols {
    symbols.truncate(symbols.len() / 16 * 16);
    symbols
}

/// The noise's standard deviation at which the Reed-Solomon code begins to lose frames, for symbols of amplitude 32.
/// Each unit of `excess` makes it about 4% larger.
pub fn deviation(config: &TmConfig, excess: i32) -> i32 {
    let threshold = match config.conv() {
        Conv::Rate1_2 => 26,
        Conv::Rate2_3 => 21,
        Conv::Rate3_4 => 19,
        Conv::Rate5_6 => 16,
        Conv::Rate7_8 => 15,
        _ => 12,
    };
    (threshold * (25 + excess) + 12) / 25
}
