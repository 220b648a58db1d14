//! Converts Python keyword arguments into the command's flags.

use crate::errors::{OrValueError, bounded_integer, refuse};
use crate::work::run_with_messages;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyByteArray, PyBytes, PyDict, PyString};
use spacelink::internal::{KeyArgs, Options, parse_count};
use spacelink_model::config::{Profile, TmConfig};
use spacelink_model::internal::config::flag;
use spacelink_sim::Link;
use std::ffi::OsString;
use std::path::PathBuf;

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
        ("profile", _) => word.push(value.extract::<PathBuf>()?),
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

/// Returns the values for the flag `--key-file`, from a path or from a dictionary of paths by SPI.
fn key_files(value: &Bound<'_, PyAny>) -> PyResult<Vec<OsString>> {
    let path = |value: &Bound<'_, PyAny>| match is_bytes(value) {
        true => refuse("key_file takes the path of a file, and never the key itself"),
        false => value.extract::<PathBuf>().map(PathBuf::into_os_string),
    };
    let Ok(by_index) = value.cast::<PyDict>() else { return Ok(vec![path(value)?]) };
    let indexed = |(spi, file): (Bound<'_, PyAny>, Bound<'_, PyAny>)| {
        let mut word = OsString::from(format!("{}=", bounded_integer::<u16>("an SPI", &spi, 65534)?));
        word.push(path(&file)?);
        Ok(word)
    };
    by_index.iter().map(indexed).collect()
}

/// Works as [`read`] does, for a function that also takes the keywords `key_file`, `security_count` and `count_file`.
pub fn read_with_keys<T>(
    py: Python<'_>,
    keywords: Option<&Keywords>,
    link: Link,
    use_them: impl FnOnce(Options, &KeyArgs) -> anyhow::Result<T>,
) -> PyResult<T> {
    let others = keywords.map_or(Ok(PyDict::new(py)), |keywords| keywords.copy())?;
    let take = |name| {
        others
            .call_method1("pop", (name, py.None()))
            .map(|value| Some(value).filter(|value| !value.is_none()))
    };
    let count = |value: Bound<'_, PyAny>| {
        parse_count(&value.str()?.to_string())
            .map_err(|why| format!("security_count: {why}"))
            .or_value_error()
    };
    let keys = KeyArgs {
        key_file: take("key_file")?.map_or(Ok(Vec::new()), |value| key_files(&value))?,
        security_count: take("security_count")?.map(count).transpose()?,
        count_file: take("count_file")?.map(|value| value.extract()).transpose()?,
    };
    read(py, Some(&others), link, |options| use_them(options, &keys))
}
