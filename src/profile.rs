//! Profiles: the link options as TOML.

use anyhow::{Context, Result, anyhow, bail};
use spacelink_model::config::{ConfigError, Profile};
use spacelink_model::internal::methods::*;
use toml::{Table, Value};

/// The profile that applies when none is named.
pub const DEFAULT: &str = include_str!("default.toml");

const TABLES: [&str; 3] = ["tc", "tm", "fpga"];

/// The options that a profile sets, each named with its table. Only the names are checked here,
/// since flags may yet change the values.
pub fn parse(text: &str) -> Result<Vec<(String, String)>> {
    let mut options = Vec::new();
    for (table, keys) in text.parse::<Table>()? {
        match keys {
            Value::Table(keys) if TABLES.contains(&table.as_str()) => read_table(&table, keys, &mut options)?,
            _ => return Err(explained(ConfigError::UnknownTable(table))),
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
                    spell(&value).with_context(|| format!("{key} in [{table}] must be {kinds}"))?,
                ));
            }
        }
    }
    Ok(())
}

/// How alike two names are, from 0 to 1, whatever their case and the marks between their words.
fn likeness(given: &str, known: &str) -> f64 {
    let plain = |name: &str| name.to_lowercase().replace(['-', '_', ' '], "");
    let (given, known) = (plain(given), plain(known));
    // No known name comes near this length, and the comparison takes time as its square.
    if given.len() > 64 { 0.0 } else { strsim::jaro_winkler(&given, &known) }
}

fn is_near(given: &str, known: &str) -> bool {
    likeness(given, known) > 0.8
}

/// The error, with the name that was probably meant if one is unknown.
pub fn explained(error: ConfigError) -> anyhow::Error {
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
    // Of equally good ones the last wins, and so one in the same table.
    let nearest = candidates.iter().max_by(|a, b| likeness(given, a.0).total_cmp(&likeness(given, b.0)));
    match nearest.filter(|(name, _)| is_near(given, name)) {
        Some((name, place)) => anyhow!("{error}; did you mean `{name}`{place}?"),
        None => error.into(),
    }
}

/// A value as a flag would have it.
fn spell(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Integer(number) => Some(number.to_string()),
        Value::Float(number) => Some(number.to_string()),
        Value::Boolean(switch) => Some(switch.to_string()),
        Value::Array(items) => Some(items.iter().map(spell).collect::<Option<Vec<_>>>()?.join(",")),
        Value::Datetime(_) | Value::Table(_) => None,
    }
}

fn line(key: &str, value: &str) -> String {
    match value.parse::<u32>() {
        Ok(number) if number.to_string() == value => format!("{key} = {number}\n"),
        _ => format!("{key} = \"{value}\"\n"),
    }
}

/// A profile with every key. A value that follows from other keys is a comment, so that it still
/// follows when the reader changes those.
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
