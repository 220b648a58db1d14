//! What the commands and cores that make or read telemetry frames share.

use crate::link_options::LinkOptions;
use anyhow::Result;
use spacelink_model::config::Profile;
use spacelink_model::internal::datalink::tm::Layout;
use spacelink_sim::Link;

/// The profile of a command or a core that has no use for the codes. Without a word on those, any frame length will do.
/// Also returns whether the codes are the link's own.
pub fn resolve(options: &LinkOptions, link: Option<Link>) -> Result<(Profile, bool)> {
    match options.resolve(link) {
        Err(_) if !options.gives("tm.rs")? && !options.gives("tm.interleave")? => {
            Ok((options.and("tm.rs", "off").resolve(link)?, false))
        }
        resolved => Ok((resolved?, true)),
    }
}

/// What the standards forbid in the downlink's frames.
pub fn warnings(profile: &Profile) -> Vec<String> {
    Layout::new(profile).map(|layout| layout.warnings()).unwrap_or_default()
}
