//! Builds the experiment that `simulate` runs from the link options, and the description that is stored with its
//! results.

use crate::commands::analysis::cltu_size::CltuSize;
use crate::commands::tm::receiver_core;
use crate::link_options::LinkOptions;
use crate::streams::Engine;
use anyhow::{Context, Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use spacelink_analysis::simulation::Experiment;
use spacelink_analysis::simulation::codewords::{BlockCode, Codewords};
use spacelink_analysis::simulation::downlink::Downlink;
use spacelink_analysis::simulation::uplink::Uplink;
use spacelink_model::codec::ShortLdpc;
use spacelink_model::config::{Code, Conv, Plop, Rs, TcConfig, TmCode, TmConfig};
use spacelink_model::internal::coding::nonbinary::{Codec, Design, GF16, GF256, found};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::soft;
use spacelink_model::tc::gf256;
use spacelink_sim::Link;
use std::collections::BTreeMap;

/// A nonbinary LDPC code's name and its parity-check matrix.
type NamedCode = (&'static str, Design<'static>);

const GF256_CODES: &[NamedCode] = &[
    ("ira128", design_of(gf256::Code::Ira128)),
    ("u128", design_of(gf256::Code::Unconstrained128)),
    ("u256", design_of(gf256::Code::Unconstrained256)),
    ("u512", design_of(gf256::Code::Unconstrained512)),
    ("c128", design_of(gf256::Code::Constrained128)),
    ("c256", design_of(gf256::Code::Constrained256)),
    ("c512", design_of(gf256::Code::Constrained512)),
];
const GF16_CODES: &[NamedCode] =
    &[("u128", found::GF16_128), ("u256", found::GF16_256), ("u512", found::GF16_512)];

#[derive(clap::Args)]
pub struct UplinkArgs {
    #[command(flatten)]
    size: CltuSize,
    /// Send single codewords of the LDPC --code, with no CLTU and so no start search
    #[arg(long)]
    bare: bool,
    /// Experimental: send single codewords of a GF(256) LDPC code of 231.1-O-1
    #[arg(long, value_name = "CODE", value_parser = one_of(GF256_CODES))]
    gf256: Option<&'static NamedCode>,
    /// Experimental: send single codewords of a GF(16) LDPC code
    #[arg(long, value_name = "CODE", value_parser = one_of(GF16_CODES), conflicts_with = "gf256")]
    gf16: Option<&'static NamedCode>,
}

fn one_of(codes: &'static [NamedCode]) -> impl TypedValueParser<Value = &'static NamedCode> {
    PossibleValuesParser::new(codes.iter().map(|(name, _)| name)).try_map(|given| {
        codes.iter().find(|(name, _)| name.eq_ignore_ascii_case(&given)).ok_or("no such code")
    })
}

pub struct Setup {
    pub experiment: Box<dyn Experiment>,
    pub label: String,
    pub settings: BTreeMap<String, String>,
}

impl Setup {
    fn new(
        link: &str,
        experiment: impl Experiment + 'static,
        label: String,
        pairs: Vec<(&str, String)>,
    ) -> Self {
        // The version is recorded because another release may decode differently, so its counts must not be merged with
        // these.
        let common = [("link", link.into()), ("spacelink", env!("CARGO_PKG_VERSION").into())];
        let settings = common.into_iter().chain(pairs).map(|(key, value)| (key.into(), value)).collect();
        Self { experiment: Box::new(experiment), label, settings }
    }
}

pub fn uplink(args: &UplinkArgs, options: &LinkOptions) -> Result<Setup> {
    let config = CltuSize::config(options)?;
    let octets = args.size.octets(config.information_length())?;
    if args.bare || args.gf256.or(args.gf16).is_some() {
        let one = octets.is_none() || args.size.is_one_codeword();
        ensure!(
            one,
            "--bare, --gf256 and --gf16 send single codewords, so --codewords and --frame-length do not apply"
        );
        return codewords(args, &config);
    }
    let octets = octets.unwrap_or(config.information_length() as u64);
    CltuSize::check_fits(&config, octets)?;
    let (label, coding): (_, &[&str]) = match config.code() {
        Code::Bch => (
            format!("bch {}", config.mode()),
            &["mode", "start-errors", "randomizer", "fill", "codeword-bits", "filler-check"],
        ),
        code if config.clocks_per_symbol().is_some() => {
            (code.to_string(), &["ldpc-issue", "iterations", "ldpc-decoder", "clocks-per-symbol"])
        }
        code => (code.to_string(), &["ldpc-issue", "iterations"]),
    };
    let plop_keys: &[&str] =
        if config.plop() == Plop::Off { &[] } else { &["acquisition-bits", "idle-bits"] };
    let keys = [&["code", "tail", "plop", "max-cltu-length"], coding, plop_keys].concat();
    let mut pairs = config.pairs();
    pairs.retain(|(key, _)| keys.contains(key));
    pairs.push(("frame-length", octets.to_string()));
    Ok(Setup::new("tc", Uplink { config, frame_length: octets as usize }, label, pairs))
}

fn codewords(args: &UplinkArgs, config: &TcConfig) -> Result<Setup> {
    let (name, code) = match args.gf256.map(|code| (&GF256, code)).or(args.gf16.map(|code| (&GF16, code))) {
        Some((field, (name, design))) => {
            let order = field.period() + 1;
            ensure!(config.code() == Code::Bch, "give --gf{order} or code {}, not both", config.code());
            say!("note: the GF({order}) codes are experimental, and have no CLTU format and no core");
            if !design.is_printed {
                say!("note: this code's coefficients are Spacelink's own, and interoperate with nobody's");
            }
            (format!("gf{order} {name}"), BlockCode::Nonbinary(Codec::new(field, design)))
        }
        None => {
            let code = ShortLdpc::of(config).ok().context("--bare needs an LDPC --code")?;
            (config.code().to_string(), BlockCode::Binary(code))
        }
    };
    let (iterations, label) = (config.iterations(), format!("{name}, bare"));
    let pairs = vec![("code", name), ("iterations", iterations.to_string())];
    Ok(Setup::new("bare codewords", Codewords { code, iterations }, label, pairs))
}

pub fn downlink(engine: Engine, options: &LinkOptions) -> Result<Setup> {
    let options = receiver_core::options_for(engine, options);
    let config = options.resolve(Some(Link::Tm))?.tm;
    let core = (engine == Engine::Rtl).then(|| receiver_core::compile(&config, options)).transpose()?;
    if let Some(warning) = crate::commands::tm::advice::turbo_without_fecf_warning(&config) {
        say!("warning: {warning}");
    }
    let label = match (config.rs(), config.conv()) {
        _ if config.code() == TmCode::C2 => config.code().to_string(),
        _ if config.has_codewords() => {
            format!("{} {}, k = {}", config.code(), config.rate(), 8 * config.frame_length())
        }
        (Rs::Off, Conv::Off) => "uncoded".into(),
        (Rs::Off, conv) => format!("conv {conv}"),
        (rs, Conv::Off) => format!("rs {rs}, depth {}", config.interleave()),
        (rs, conv) => format!("rs {rs}, depth {}, conv {conv}", config.interleave()),
    };
    // The results record every option that differs from its default. They always record the coding options in `CODES`.
    const CODES: [&str; 8] =
        ["rs", "interleave", "frame-length", "basis", "randomizer", "conv", "convention", "nrz"];
    let (mut pairs, defaults) = (config.pairs(), TmConfig::default().pairs());
    pairs.retain(|pair| CODES.contains(&pair.0) || !defaults.contains(pair));
    // Both architectures of the core give the same frames.
    pairs.retain(|pair| pair.0 != "decoder");
    if let Some(core) = core {
        let receive = move |pieces: &[Vec<f32>]| {
            let (mut receiver, mut frames) = (core.start()?, Vec::new());
            receiver
                .push(&pieces.concat().into_iter().map(soft::from_real).collect::<Vec<_>>(), &mut frames)?;
            receiver.finish(&mut frames)?;
            Ok(frames)
        };
        pairs.push(("engine", "rtl".into()));
        let experiment = Downlink::with_receiver(&config, Box::new(receive));
        return Ok(Setup::new("tm", experiment, format!("{label}, tm_receiver"), pairs));
    }
    // The concatenated code is decoded in two passes. Recording that prevents a merge with counts from a one-pass
    // decoder.
    pairs.extend((config.rs() != Rs::Off && config.conv() != Conv::Off).then(|| ("passes", "2".into())));
    Ok(Setup::new("tm", Downlink::new(&config), label, pairs))
}
