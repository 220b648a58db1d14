//! Reads and writes profiles, which are TOML files of link options.

use anyhow::{Context, Result, anyhow, bail};
use spacelink_model::config::{ConfigError, Profile};
use spacelink_model::internal::methods::*;
use toml::{Table, Value};

/// The profile that applies when none is named.
pub const DEFAULT: &str = include_str!("default.toml");

const TABLES: [&str; 3] = ["tc", "tm", "fpga"];

/// Returns the name, as `table.key`, and the value of each option that a profile sets. The values are not checked here,
/// because flags may still change them.
pub fn parse(text: &str) -> Result<Vec<(String, String)>> {
    let mut options = Vec::new();
    for (table, keys) in text.parse::<Table>()? {
        match keys {
            Value::Table(keys) if TABLES.contains(&table.as_str()) => read_table(&table, keys, &mut options)?,
            _ => return Err(with_suggestion(ConfigError::UnknownTable(table))),
        }
    }
    Ok(options)
}

fn read_table(table: &str, keys: Table, options: &mut Vec<(String, String)>) -> Result<()> {
    for (key, value) in keys {
        let name = format!("{table}.{key}");
        let holds_tables = name == "tc.channel" || table == "tc.channel";
        match value {
            Value::Table(inner) if holds_tables => read_table(&name, inner, options)?,
            _ if table == "tc.channel" => bail!("{key} in [{table}] must be in a table such as [{table}.1]"),
            Value::Table(_) if table == "tc" && is_near(&key, "channel") => {
                bail!("unknown table [{name}]; did you mean [tc.channel.N]?")
            }
            _ => {
                let kinds = "a string, a number or a list of numbers";
                options.push((
                    name,
                    to_flag_value(&value).with_context(|| format!("{key} in [{table}] must be {kinds}"))?,
                ));
            }
        }
    }
    Ok(())
}

/// The similarity of two names, from 0 to 1. Case, hyphens, underscores and spaces are ignored.
fn similarity(given: &str, known: &str) -> f64 {
    let plain = |name: &str| name.to_lowercase().replace(['-', '_', ' '], "");
    let (given, known) = (plain(given), plain(known));
    // No known name is nearly this long, and the comparison's time grows with the square of the length.
    if given.len() > 64 { 0.0 } else { strsim::jaro_winkler(&given, &known) }
}

fn is_near(given: &str, known: &str) -> bool {
    similarity(given, known) > 0.8
}

/// Converts the error. If it is about an unknown table or key, adds the known name that was probably meant.
pub fn with_suggestion(error: ConfigError) -> anyhow::Error {
    let settings = Profile::default().settings();
    let elsewhere = settings.iter().map(|setting| (setting.key, format!(" in [{}]", setting.table)));
    let (given, candidates): (_, Vec<(&str, String)>) = match &error {
        ConfigError::UnknownTable(name) => {
            (name, elsewhere.chain(TABLES.map(|table| (table, String::new()))).collect())
        }
        ConfigError::UnknownKey { key, known, .. } => {
            (key, elsewhere.chain(known.split(", ").map(|known| (known, String::new()))).collect())
        }
        _ => return error.into(),
    };
    // `max_by` returns the last of equally similar names, so a key in the same table is preferred.
    let nearest = candidates.iter().max_by(|a, b| similarity(given, a.0).total_cmp(&similarity(given, b.0)));
    match nearest.filter(|(name, _)| is_near(given, name)) {
        Some((name, place)) => anyhow!("{error}; did you mean `{name}`{place}?"),
        None => error.into(),
    }
}

/// Formats a TOML value as the value of a flag. Returns `None` for a date or a table.
fn to_flag_value(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Integer(number) => Some(number.to_string()),
        Value::Float(number) => Some(number.to_string()),
        Value::Boolean(switch) => Some(switch.to_string()),
        Value::Array(items) => Some(items.iter().map(to_flag_value).collect::<Option<Vec<_>>>()?.join(",")),
        Value::Datetime(_) | Value::Table(_) => None,
    }
}

fn line(key: &str, value: &str) -> String {
    match value.parse::<u32>() {
        Ok(number) if number.to_string() == value => format!("{key} = {number}\n"),
        _ => format!("{key} = \"{value}\"\n"),
    }
}

/// Formats a profile as TOML with every key. A value that is derived from other keys is written as a comment, so that
/// it is derived again when the user changes those keys.
pub fn write(profile: &Profile) -> String {
    let mut text =
        "# A key that is commented out follows from the others; it shows its present value.\n".to_string();
    for table in profile.settings().chunk_by(|a, b| a.table == b.table) {
        text += &format!("\n[{}]\n", table[0].table);
        for setting in table.iter().filter(|setting| setting.name() != "tc.channel") {
            text += if profile.derives(setting) { "# " } else { "" };
            text += &line(setting.key, &setting.value);
        }
    }
    let tables = profile.tc.channel();
    for table in tables.entries().collect::<Vec<_>>().chunk_by(|a, b| a.0 == b.0) {
        text += &format!("\n[tc.channel.{}]\n", table[0].0);
        text.extend(table.iter().map(|(_, key, value)| line(key, value)));
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_written_profile_reads_back_and_its_derived_values_still_follow() {
        let given = [
            ("tc.vcid", "1,2"),
            ("tc.channel.2.maps", "0,5"),
            ("tc.channel.2.window", "4"),
            ("tm.rs", "239"),
        ];
        let profile = Profile::default().with(given).unwrap();
        let read = Profile::default().with(parse(&write(&profile)).unwrap()).unwrap();
        assert_eq!(read, profile);
        for change in
            [("tc.mode", "ted"), ("tc.code", "ldpc128"), ("tc.window", "40"), ("tm.interleave", "2")]
        {
            assert_eq!(read.with([change]).unwrap(), profile.with([change]).unwrap());
        }
        assert!(
            write(&profile).contains("\n# start-errors = 1\n") && write(&profile).contains("\nscid = 27\n")
        );
    }
}
