//! Converts Python keyword arguments into the command's flags.

use crate::errors::{OrValueError, refuse};
use crate::work::run_with_messages;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyByteArray, PyBytes, PyDict, PyString};
use spacelink::internal::Options;
use spacelink_model::config::{Profile, TmConfig};
use spacelink_model::internal::config::flag;
use spacelink_sim::Link;
use std::ffi::OsString;

pub type Keywords<'py> = Bound<'py, PyDict>;

/// The most values in a list. No option takes more.
const LONGEST_LIST: usize = 1000;

fn is_bytes(value: &Bound<'_, PyAny>) -> bool {
    value.is_instance_of::<PyBytes>() || value.is_instance_of::<PyByteArray>()
}

/// Formats a Python value as the value of a flag. The items of a list are joined with commas.
fn to_flag_value(value: &Bound<'_, PyAny>) -> PyResult<String> {
    if let Ok(switch) = value.cast::<PyBool>() {
        return Ok(if switch.is_true() { "on" } else { "off" }.into());
    }
    if is_bytes(value) {
        return refuse(format!("only marker takes bytes, such as {}", value.repr()?));
    }
    match value.try_iter() {
        Ok(items) if !value.is_instance_of::<PyString>() => {
            let items = items.take(LONGEST_LIST + 1).map(|item| Ok(item?.str()?.to_string()));
            match items.collect::<PyResult<Vec<_>>>()? {
                items if items.len() > LONGEST_LIST => {
                    refuse(format!("a list has at most {LONGEST_LIST} values"))
                }
                items => Ok(items.join(",")),
            }
        }
        _ => Ok(value.str()?.to_string()),
    }
}

/// Returns the flags for one keyword argument. If both links have the key, the flag is the one for `link`.
fn flags_of(key: &str, value: &Bound<'_, PyAny>, link: Option<Link>) -> PyResult<Vec<OsString>> {
    let key = key.replace('_', "-");
    let is_downlink_key = || key != "randomizer" && TmConfig::keys().iter().any(|known| known.name == key);
    let name = if link == Some(Link::Tm) && is_downlink_key() { flag("tm", &key) } else { key };
    let mut word = OsString::from(format!("--{name}="));
    match (name.as_str(), value.cast::<PyDict>()) {
        _ if value.is_none() => return Ok(Vec::new()),
        ("profile", _) => word.push(value.extract::<std::path::PathBuf>()?),
        ("marker", _) if is_bytes(value) => word.push(value.call_method0("hex")?.to_string()),
        ("marker", _) if !value.is_instance_of::<PyString>() => {
            return refuse("marker must be bytes, or hex digits in a string; a number has no length");
        }
        ("channel", Ok(tables)) => {
            let mut words = Vec::new();
            for (vcid, table) in tables {
                for (key, value) in table.cast::<PyDict>()? {
                    let key = key.to_string().replace('_', "-");
                    words.push(format!("--channel={vcid}.{key}={}", to_flag_value(&value)?).into());
                }
            }
            return Ok(words);
        }
        _ => word.push(to_flag_value(value)?),
    }
    Ok(vec![word])
}

/// Returns the flags for all the keyword arguments, and the link options among them. A keyword that is not in `own`
/// must be a link option, so that no keyword can reach a flag such as `--output`.
pub fn flags(
    keywords: Option<&Keywords>,
    link: Option<Link>,
    own: &[&str],
) -> PyResult<(Vec<OsString>, Options)> {
    let (mut others, mut link_flags) = (Vec::new(), Vec::new());
    for (key, value) in keywords.into_iter().flatten() {
        let key = key.to_string();
        if own.contains(&key.as_str()) { &mut others } else { &mut link_flags }
            .extend(flags_of(&key, &value, link)?);
    }
    let options = Options::parse(&link_flags).or_value_error()?;
    Ok(([others, link_flags].concat(), options))
}

/// Parses the keyword arguments as link options, passes them to `read`, and forwards any messages to Python.
pub fn read<T>(
    py: Python<'_>,
    keywords: Option<&Keywords>,
    link: Link,
    read: impl FnOnce(Options) -> anyhow::Result<T>,
) -> PyResult<T> {
    let (_, options) = flags(keywords, Some(link), &[])?;
    run_with_messages(py, || read(options))
}

pub fn profile(py: Python<'_>, keywords: Option<&Keywords>, link: Link) -> PyResult<Profile> {
    read(py, keywords, link, |options| options.profile(link))
}
