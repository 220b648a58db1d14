//! Profiles: the link options as TOML.

use anyhow::{Context, Result, bail};
use spacelink_model::config::Profile;
use toml::{Table, Value};

/// The profile that applies when none is named.
pub const DEFAULT: &str = include_str!("default.toml");

/// The options that a profile sets, each named with its table. Only the names are checked here,
/// since flags may yet change the values.
pub fn parse(text: &str) -> Result<Vec<(String, String)>> {
    let mut options = Vec::new();
    for (table, keys) in text.parse::<Table>()? {
        let (Value::Table(keys), "tc" | "tm" | "fpga") = (keys, table.as_str()) else {
            bail!("unknown table or key `{table}`; every key belongs in [tc], [tm] or [fpga]");
        };
        for (key, value) in keys {
            let text = spell(&value).with_context(|| {
                format!("{key} in [{table}] must be a string, a number or a list of numbers")
            })?;
            options.push((format!("{table}.{key}"), text));
        }
    }
    Ok(options)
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

/// A profile with every key, which gives this configuration whatever the defaults.
pub fn write(profile: &Profile) -> String {
    let settings = profile.settings();
    let tables = settings.chunk_by(|a, b| a.table == b.table).map(|table| {
        let lines = table.iter().map(|setting| match setting.value.parse::<u32>() {
            Ok(number) => format!("{} = {number}\n", setting.key),
            Err(_) => format!("{} = \"{}\"\n", setting.key, setting.value),
        });
        format!("[{}]\n{}", table[0].table, lines.collect::<String>())
    });
    tables.collect::<Vec<_>>().join("\n")
}
