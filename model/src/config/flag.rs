//! The flag that sets an option on the command line.

use super::tc::TcConfig;
use alloc::string::String;

/// An option's flag, without the leading dashes. If both links have the key, the uplink gets the plain flag and
/// the downlink's has the prefix `tm-`. The exceptions are `randomizer`, which has a prefix on both links, and
/// the downlink's `decoder`, which could be mistaken for the uplink's.
pub fn flag(table: &str, key: &str) -> String {
    let is_taken = table == "tm" && TcConfig::keys().iter().any(|uplink| uplink.name == key);
    if is_taken || ["randomizer", "decoder"].contains(&key) {
        alloc::format!("{table}-{key}")
    } else {
        key.into()
    }
}
