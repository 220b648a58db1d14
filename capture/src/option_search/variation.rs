//! Variations of a configuration, which the searches try.

use spacelink_model::config::TmConfig;

/// A configuration with one key changed, if that is allowed.
pub(super) fn with(config: &TmConfig, key: &str, value: impl ToString) -> TmConfig {
    config.with([(key, value.to_string())]).unwrap_or_else(|_| config.clone())
}
