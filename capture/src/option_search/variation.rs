//! Variations of a configuration, which the searches try.

use spacelink_model::config::TmConfig;

/// Returns `config` with one key changed, or unchanged if the new value is not allowed.
pub(super) fn with(config: &TmConfig, key: &str, value: impl ToString) -> TmConfig {
    config.with([(key, value.to_string())]).unwrap_or_else(|_| config.clone())
}
