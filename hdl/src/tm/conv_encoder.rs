//! NRZ-M and the K=7 convolutional encoder (PSS-04-103 section 4).

use super::puncturer::Puncturer;
use crate::signal::from_bits;
use crate::stream::{Chain, LinearStage, Pipe, Skid, Splitter};
use crate::{Design, Error};
use spacelink_model::config::{ConfigError, Conv, Nrz, Profile, TmConfig};
use spacelink_model::tm::conv_encoder::{Schedule, branches};

/// Encodes a stream that runs on from packet to packet.
pub fn conv_encoder(profile: &Profile) -> Result<Design, Error> {
    let (config, width) = (&profile.tm, profile.fpga.width());
    ConfigError::require(
        config.conv() != Conv::Off,
        "conv",
        Conv::Off,
        "1/2, 2/3, 3/4, 5/6, 7/8 for conv_encoder",
    )?;
    let title = "conv_encoder: The K=7 convolutional code.";
    let chain = Chain::from_port(title, width, input_width(config, width)?);
    let chain = symbols(chain, config, width)?.into_port();
    Ok(Design::new("conv_encoder", &chain, profile, &["tm.conv", "tm.convention", "tm.nrz", "fpga.width"]))
}

/// The bits a beat that keep an output of `width` symbols full.
pub(super) fn input_width(config: &TmConfig, width: usize) -> Result<usize, Error> {
    let rate = config.conv();
    ConfigError::require(
        width <= 8 || !rate.is_punctured(),
        "conv",
        rate,
        format!("1/2, off at width {width}"),
    )?;
    Ok(if rate == Conv::Rate1_2 { width.div_ceil(2) } else { width })
}

/// Appends the stages from CADUs to channel symbols, `width` a beat.
pub(super) fn symbols(mut chain: Chain, config: &TmConfig, width: usize) -> Result<Chain, Error> {
    let bits = input_width(config, width)?;
    if config.nrz() == Nrz::M {
        let toggle = LinearStage::unroll(bits, 1, |level, bit| {
            level[0] ^= bit;
            level.clone()
        });
        chain = chain.then("nrz_m", toggle).then("levels", Pipe::new(bits));
    }
    if config.conv() == Conv::Off {
        return Ok(chain);
    }
    let (branches, Schedule { pattern, lags }) = (branches(config), Schedule::of(config));
    // The oldest bit is first in the register, as it is lowest in a connection vector.
    let encoder = LinearStage::unroll(bits, 6 + lags[1], |register, bit| {
        register.push(bit);
        let tapped = |branch: usize| {
            let (taps, seven) = (branches[branch].0, &register[lags[1] - lags[branch]..]);
            (0..7).filter(|i| (taps >> i) & 1 == 1).fold(0, |sum, i| sum ^ seven[i])
        };
        let symbols = vec![tapped(0), tapped(1)];
        register.remove(0);
        symbols
    });
    let inversion = from_bits((0..2 * bits).map(|i| branches[1 - i % 2].1));
    chain = chain.then("convolve", encoder.inverting(inversion));
    Ok(if config.conv().is_punctured() {
        let puncturer = Puncturer::new(width, pattern);
        chain
            .then("coded", Skid::new(2 * bits))
            .then("pairs", Pipe::new(2 * bits))
            .then("puncture", puncturer)
            .then("punctured", Skid::new(width))
    } else {
        chain.maybe("pairs", Splitter::between(2 * bits, width))
    })
}
