//! The parts of the command that the Python module and the examples call, so that all have the same options and
//! messages.

use crate::commands::analysis::{analyze, simulate};
use crate::commands::hardware::hdl;
use crate::link_options::LinkOptions;
use crate::streams::Engine;
use crate::{Cli, Command, commands};
use anyhow::{Result, anyhow, bail};
use clap::{Args, FromArgMatches};
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::tc::FrameType;
use spacelink_sim::Link;
use std::ffi::OsString;

pub use crate::commands::recording::LONGEST_WRAPPING;
pub use crate::commands::security::{KeyArgs, Keyring, UplinkSender, count as parse_count};
pub use crate::commands::tc::encode::warn_of_repeats;
pub use crate::commands::tc::frame::check_field;
pub use crate::commands::tc::frame::data_field;
pub use crate::commands::tc::pulse::pulse_packet;
pub use crate::commands::tm::decode::Report;
pub use crate::commands::tm::extraction::{Contents, Extraction, Search};
pub use crate::commands::tm::frame::KeyedFramer;
pub use crate::profile::parse as parse_profile;
pub use spacelink_capture::level::GainControl;
pub use spacelink_capture::messages::collect_messages;

/// Turns a clap error into a one-line error, without clap's usage text.
fn usage_error(error: clap::Error) -> anyhow::Error {
    let text = error.render().to_string();
    let is_cause = |line: &&str| !line.starts_with("Usage:") && !line.starts_with("For more information");
    let lines: Vec<&str> =
        text.lines().take_while(is_cause).map(str::trim).filter(|line| !line.is_empty()).collect();
    anyhow!("{}", lines.join("; ").trim_start_matches("error: "))
}

/// Link options parsed from a list of flags. No other flag is accepted.
pub struct Options(LinkOptions);

impl Options {
    /// Parses the flags and checks their names. The values are checked later, when a profile is resolved.
    pub fn parse(flags: &[OsString]) -> Result<Self> {
        let command = clap::Command::new("spacelink").no_binary_name(true).disable_help_flag(true);
        let matches = LinkOptions::augment_args(command).try_get_matches_from(flags).map_err(usage_error)?;
        Ok(Self(LinkOptions::from_arg_matches(&matches).map_err(usage_error)?))
    }

    /// Resolves the profile in the same way as a command that works on this link.
    pub fn profile(&self, link: Link) -> Result<Profile> {
        self.0.resolve(Some(link))
    }

    /// Returns the configuration and the VCID of the addressed virtual channel, with the checks of `tc frame`.
    pub fn addressed(&self) -> Result<(TcConfig, u8)> {
        commands::tc::frame::addressed(&self.0)
    }

    /// Resolves the profile for a framer, with the warnings of `tm frame`.
    pub fn framer(&self, has_clcws: bool) -> Result<Profile> {
        commands::tm::frame::profile(&self.0, has_clcws)
    }

    /// Creates the packet extraction that `tm packets` would use with these options.
    pub fn extraction(&self, search: Search, keys: &KeyArgs) -> Result<Extraction> {
        Extraction::new(&self.0, search, keys)
    }

    /// Returns what secures the FDUs of the addressed virtual channel, as in `tc frame`. Type-BC frames need none.
    pub fn sender(&self, keys: &KeyArgs, vcid: u8, frame_type: FrameType) -> Result<Option<UplinkSender>> {
        commands::tc::frame::sender(&self.0, keys, vcid, frame_type)
    }

    /// Returns the uplink's options, and the keys of its receiving end.
    pub fn uplink_keys(&self, keys: &KeyArgs) -> Result<(TcConfig, Keyring)> {
        let (config, mut keyring) = (self.profile(Link::Tc)?.tc, Keyring::default());
        keyring.receive_uplink(keys, &config, Engine::Model)?;
        keyring.check_use(keys, &[config.security()]).map(|()| (config, keyring))
    }
}

/// Returns the text that `hdl`, `analyze` or `simulate --json` would print. The first word is the subcommand's name.
pub fn output(words: Vec<OsString>, must_stop: &(dyn Fn() -> bool + Sync)) -> Result<String> {
    let Cli { command, link } =
        crate::parse([vec!["spacelink".into()], words].concat()).map_err(usage_error)?;
    match command {
        Command::Hdl(args) => hdl::verilog(&args, &link),
        Command::Analyze(args) => analyze::text(&args, &link),
        Command::Simulate(args) => Ok(simulate::curve(&args, &link, must_stop)?.to_json()),
        _ => bail!("this command gives no single result"),
    }
}
