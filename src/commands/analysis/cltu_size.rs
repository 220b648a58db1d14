//! The size of the CLTU that `analyze tc` and `simulate tc` work on.

use crate::commands::numbers;
use crate::link_options::LinkOptions;
use anyhow::{Context, Result};
use spacelink_model::config::TcConfig;
use spacelink_sim::Link;

#[derive(clap::Args)]
pub struct CltuSize {
    /// Codewords in a CLTU
    #[arg(long, value_name = "N", value_parser = numbers::count, allow_negative_numbers = true)]
    codewords: Option<u64>,
    /// Octets in a CLTU's frames, in place of --codewords
    // This argument replaces the telemetry option of the same name, so it must have the same type as that option.
    #[arg(id = "frame-length", long, value_name = "OCTETS", allow_negative_numbers = true)]
    frame_length: Option<String>,
}

impl CltuSize {
    /// The uplink's configuration, with `repetitions` set to 1: the figures are for one transmission of each CLTU.
    pub fn config(options: &LinkOptions) -> Result<TcConfig> {
        let config = options.using("tm.frame-length").without("tm.frame-length").resolve(Some(Link::Tc))?.tc;
        if config.repetitions() > 1 {
            say!("note: the figures are for one transmission of a CLTU, without repetitions");
        }
        Ok(config.with([("repetitions", "1")])?)
    }

    /// The number of data octets in the CLTU, if a size was given. One codeword has `information_length` data octets.
    pub fn octets(&self, information_length: usize) -> Result<Option<u64>> {
        match (self.codewords, &self.frame_length) {
            (Some(_), Some(_)) => anyhow::bail!("give --codewords or --frame-length, not both"),
            (Some(codewords), None) => Ok(Some(codewords * information_length as u64)),
            (None, Some(text)) => {
                numbers::count(text).map(Some).with_context(|| format!("--frame-length cannot be `{text}`"))
            }
            (None, None) => Ok(None),
        }
    }

    pub fn is_one_codeword(&self) -> bool {
        self.codewords == Some(1)
    }

    /// Fails if a CLTU with `octets` data octets is longer than `max-cltu-length`, so that the receiver would truncate
    /// it.
    pub fn check_fits(config: &TcConfig, octets: u64) -> Result<()> {
        anyhow::ensure!(
            octets <= config.capacity() as u64,
            "the CLTU has {} codewords, but max-cltu-length {} admits at most {}",
            octets.div_ceil(config.information_length() as u64),
            config.max_cltu_length(),
            config.max_codewords()
        );
        Ok(())
    }
}
