//! The flag that sets an option on the command line.

use super::tc::TcConfig;
use alloc::string::String;

/// An option's flag, without dashes in front. Where both links have a key, the plain flag is the
/// uplink's, except that each link's `randomizer` has its prefix.
pub fn flag(table: &str, key: &str) -> String {
    let is_taken = table == "tm" && TcConfig::keys().iter().any(|uplink| uplink.name == key);
    if is_taken || key == "randomizer" { alloc::format!("{table}-{key}") } else { key.into() }
}
