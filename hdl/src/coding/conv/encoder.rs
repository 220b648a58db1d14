//! NRZ-M and the K=7 convolutional encoder (PSS-04-103 section 4).

use super::puncturer::Puncturer;
use crate::emit::Role;
use crate::interface::Interface;
use crate::parts::stream::{Chain, LinearStage, Pipe, Skid, Splitter};
use crate::{Design, Error};
use spacelink_model::config::{ConfigError, Conv, Nrz, Profile, TmConfig};
use spacelink_model::internal::coding::conv::encoder::{G1, Schedule, branches};
use spacelink_model::internal::methods::*;

/// Builds the `conv_encoder` core. It encodes its input as one continuous stream, and keeps its state between packets.
pub fn conv_encoder(profile: &Profile) -> Result<Design, Error> {
    let (config, width) = (&profile.tm, profile.fpga.width());
    ConfigError::require(
        config.conv() != Conv::Off,
        "conv",
        Conv::Off,
        "1/2, 2/3, 3/4, 5/6, 7/8 for conv_encoder",
    )?;
    let purpose =
        "Encodes with the K=7 convolutional code, with optional NRZ-M before it and puncturing after it.";
    let interface = Interface::new(
        "conv_encoder",
        purpose,
        "ESA PSS-04-103 section 4, and the punctured rates of CCSDS 131.0-B",
    )
    .reading("tm.conv tm.convention tm.nrz fpga.width")
    .input("Packets of octets.")
    .output("Channel symbols. `tlast` marks the beat with a packet's last symbol.");
    let chain = Chain::from_port(width, input_width(config, width)?);
    Design::new(interface, &symbols(chain, config, width)?.into_port(), profile)
}

/// The number of input bits per beat that is needed to sustain an output of `width` symbols per beat.
pub(crate) fn input_width(config: &TmConfig, width: usize) -> Result<usize, Error> {
    let rate = config.conv();
    ConfigError::require(
        width <= 8 || !rate.is_punctured(),
        "conv",
        rate,
        format!("1/2, off at width {width}"),
    )?;
    Ok(if rate == Conv::Rate1_2 { width.div_ceil(2) } else { width })
}

/// Appends to `chain` the stages that turn CADUs into channel symbols, with `width` symbols per output beat.
pub(crate) fn symbols(mut chain: Chain, config: &TmConfig, width: usize) -> Result<Chain, Error> {
    let bits = input_width(config, width)?;
    if config.nrz() == Nrz::M {
        let role = Role::new("nrz_m_encoder", "NRZ-M: a 1 toggles the output level, and a 0 keeps it.");
        let toggle = LinearStage::unroll(role, bits, 1, |level, bit| {
            level[0] ^= bit;
            level.clone()
        });
        chain = chain.then("nrz_m", toggle).then("levels", Pipe::new(bits));
    }
    if config.conv() == Conv::Off {
        return Ok(chain);
    }
    let (branches, Schedule { pattern, lags }) = (branches(config), Schedule::of(config));
    let [first, second] = branches.map(|(taps, is_inverted)| {
        format!(
            "G{} = {taps:07b}{}",
            if taps == G1 { 1 } else { 2 },
            if is_inverted { ", inverted" } else { "" }
        )
    });
    let late = if lags[1] > 0 { " The second symbol is delayed by one input bit." } else { "" };
    let purpose = format!(
        "The K=7 convolutional code (ESA PSS-04-103 section 4). Each input bit gives two symbols: first that of \
         {first}, and then that of {second}. The first digit of each connection vector taps the newest bit.{late}"
    );
    // Index 0 of the register is the oldest bit, to match bit 0 of a connection vector.
    let encoder =
        LinearStage::unroll(Role::new("convolution", purpose), bits, 6 + lags[1], |register, bit| {
            register.push(bit);
            let tapped = |branch: usize| {
                let (taps, seven) = (branches[branch].0, &register[lags[1] - lags[branch]..]);
                (0..7).filter(|i| (taps >> i) & 1 == 1).fold(0, |sum, i| sum ^ seven[i])
            };
            let symbols = vec![tapped(0), tapped(1)];
            register.remove(0);
            symbols
        });
    let inversion = (0..2 * bits).map(|i| branches[1 - i % 2].1).collect();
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
