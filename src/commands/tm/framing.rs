//! Option handling shared by the commands and cores that build or read telemetry frames.

use crate::link_options::LinkOptions;
use anyhow::Result;
use spacelink_model::config::Profile;
use spacelink_model::internal::datalink::tm::Layout;
use spacelink_sim::Link;

/// Resolves the profile for a command or a core that does not use the channel codes. If neither `rs` nor `interleave`
/// is given, any frame length is allowed: Reed-Solomon is turned off when the options are invalid with it.
///
/// The second result is false in that case, and true if the profile has the link's real codes.
pub fn resolve(options: &LinkOptions, link: Option<Link>) -> Result<(Profile, bool)> {
    match options.resolve(link) {
        Err(_) if !options.gives("tm.rs")? && !options.gives("tm.interleave")? => {
            Ok((options.and("tm.rs", "off").resolve(link)?, false))
        }
        resolved => Ok((resolved?, true)),
    }
}

/// A warning for each way in which the downlink's frame layout breaks the standards.
pub fn warnings(profile: &Profile) -> Vec<String> {
    Layout::new(profile).map(|layout| layout.warnings()).unwrap_or_default()
}
