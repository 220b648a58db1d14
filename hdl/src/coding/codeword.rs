//! The cores that encode each frame as one LDPC or turbo codeword (CCSDS 131.0-B-5 sections 6 and 7).

use super::block_code::taking_frames;
use super::ldpc::tm::LdpcEncoder;
use super::turbo::TurboEncoder;
use crate::interface::Interface;
use crate::parts::stream::{Chain, Joiner, Skid};
use crate::{Design, Error};
use spacelink_model::config::{ConfigError, Profile, TmCode, TmConfig};
use spacelink_model::internal::coding::codeword::Code;
use spacelink_model::internal::methods::*;

/// Builds the `tm_ldpc_encoder` core, which encodes each frame as a C2 or AR4JA codeword. If the profile's code is
/// `rs-conv`, C2 is used.
pub fn tm_ldpc_encoder(profile: &Profile) -> Result<Design, Error> {
    let purpose = "Appends LDPC parity to each frame, using the C2 code or an AR4JA code.";
    let interface = Interface::new("tm_ldpc_encoder", purpose, "CCSDS 131.0-B-5 section 7");
    encoder(interface, &[TmCode::C2, TmCode::Ar4ja], "Codewords.", profile)
}

/// Builds the `turbo_encoder` core, which encodes each frame as a turbo codeword. If the profile's code is `rs-conv`,
/// the turbo code is used.
pub fn turbo_encoder(profile: &Profile) -> Result<Design, Error> {
    let interface = Interface::new(
        "turbo_encoder",
        "Encodes each frame as a turbo codeword.",
        "CCSDS 131.0-B-5 section 6",
    );
    let output =
        "Codewords. At rate 1/3 and width 8, the last beat of each codeword is padded with four zeros.";
    encoder(interface, &[TmCode::Turbo], output, profile)
}

fn encoder(
    interface: Interface,
    codes: &[TmCode],
    output: &'static str,
    profile: &Profile,
) -> Result<Design, Error> {
    let (mut profile, width) = (profile.clone(), profile.fpga.width());
    if !profile.tm.has_codewords() {
        profile.tm = profile.tm.with_code(codes[0]);
    }
    let (config, names) = (&profile.tm, codes.iter().map(TmCode::to_string).collect::<Vec<_>>());
    let allowed = format!("{} for {}", names.join(", "), interface.name);
    ConfigError::require(codes.contains(&config.code()), "code", config.code(), allowed)?;
    let inner = inner_width(config, width)?;
    let chain = codewords(Chain::new(8, width), config, inner)
        .then("codeword", Skid::new(inner))
        .maybe("to_octets", (inner < width).then(|| Joiner::new(true)))
        .into_port();
    Design::new(taking_frames(interface, config).output(output), &chain, &profile)
}

/// The number of symbols that the LDPC or turbo encoder outputs per cycle, for a core whose port is `width` bits wide.
pub(crate) fn inner_width(config: &TmConfig, width: usize) -> Result<usize, Error> {
    ConfigError::require(width <= 8, "width", width, format!("1, 8 with code {}", config.code()))?;
    Ok(if config.code() == TmCode::C2 { width } else { 1 })
}

/// Appends to `chain` the stage that encodes frames as codewords, with `width` bits per output beat.
pub(super) fn codewords(chain: Chain, config: &TmConfig, width: usize) -> Chain {
    match Code::of(config) {
        Some(Code::Ldpc(code)) => chain.then("ldpc", LdpcEncoder::new(config, &code, width)),
        Some(Code::Turbo(code)) => chain.then("turbo", TurboEncoder::new(&code, false)),
        None => return chain,
    }
    .with_status("length_error")
}
