//! The JSON form of a vector set. The format is documented in `docs/vectors.md`.

use super::set::Set;
use crate::Error;
use crate::harness::case::to_octets;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use spacelink_model::Symbols;

const FORMAT: &str = "spacelink-vectors";
const VERSION: u64 = 1;

/// A packet of symbols, in hexadecimal. Readers of every version ignore JSON keys that they do not know.
#[derive(Serialize, Deserialize)]
pub(super) struct Packet {
    #[serde(default)]
    pub bits: Option<usize>,
    hex: String,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Stage {
    pub name: String,
    #[serde(flatten)]
    pub symbols: Packet,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Case {
    pub name: String,
    pub input: Vec<Packet>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stages: Vec<Stage>,
    pub output: Vec<Packet>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub verdicts: Option<Vec<Value>>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct File {
    format: String,
    version: u64,
    pub core: String,
    #[serde(default)]
    set: String,
    #[serde(default)]
    seed: u64,
    /// The core's options, keyed by table and option name, as in `tm.basis`.
    pub options: Map<String, Value>,
    pub cases: Vec<Case>,
}

impl Packet {
    fn new(symbols: &Symbols) -> Self {
        Self { bits: Some(symbols.len()), hex: hex::encode(to_octets(symbols)) }
    }

    /// The packet's symbols. They are truncated to `bits` only if that length ends within the last octet. Any other
    /// `bits` is ignored here, so that `check` can report the first wrong bit before it compares lengths.
    pub fn symbols(&self) -> Result<Symbols, String> {
        let digits: String = self.hex.split_whitespace().collect();
        let mut symbols =
            Symbols::from_vec(hex::decode(digits).map_err(|error| format!("bad hex: {error}"))?);
        if let Some(bits) =
            self.bits.filter(|bits| *bits < symbols.len() && bits.div_ceil(8) * 8 == symbols.len())
        {
            symbols.truncate(bits);
        }
        Ok(symbols)
    }
}

pub(super) fn write(set: &Set) -> String {
    let packets = |packets: &[Symbols]| packets.iter().map(Packet::new).collect();
    let stage =
        |(name, symbols): &(&str, Symbols)| Stage { name: name.to_string(), symbols: Packet::new(symbols) };
    let cases = set.scripts.iter().map(|script| Case {
        name: script.case.name.clone(),
        input: packets(&script.case.input),
        stages: script.outcome.stages.iter().map(stage).collect(),
        output: packets(&script.outcome.output),
        verdicts: Some(script.outcome.verdicts.clone()).filter(|verdicts| !verdicts.is_empty()),
    });
    let settings = set.unit.design.settings().iter();
    let file = File {
        format: FORMAT.into(),
        version: VERSION,
        core: set.unit.core.name.into(),
        set: set.name.into(),
        seed: set.seed,
        options: settings.map(|setting| (setting.name(), setting.value.as_str().into())).collect(),
        cases: cases.collect(),
    };
    lay_out(&serde_json::to_value(file).unwrap_or_default(), 0) + "\n"
}

/// Indented JSON in which each packet, stage and verdict takes one line.
fn lay_out(value: &Value, depth: usize) -> String {
    let (items, [open, close]): (Vec<String>, _) = match value {
        Value::Array(items) if depth < 4 && !items.is_empty() => {
            (items.iter().map(|item| lay_out(item, depth + 1)).collect(), ['[', ']'])
        }
        Value::Object(fields) if depth < 4 && !fields.is_empty() => (
            fields.iter().map(|(key, item)| format!("\"{key}\": {}", lay_out(item, depth + 1))).collect(),
            ['{', '}'],
        ),
        _ => return value.to_string(),
    };
    let indent = "  ".repeat(depth);
    format!("{open}\n{indent}  {}\n{indent}{close}", items.join(&format!(",\n{indent}  ")))
}

pub(super) fn read(text: &str) -> Result<File, Error> {
    let bad = |error| Error::Vectors(format!("not a vector file: {error}"));
    let value: Value = serde_json::from_str(text).map_err(bad)?;
    if value["format"] != FORMAT {
        return Err(Error::Vectors(format!("not a vector file: \"format\" must be \"{FORMAT}\"")));
    }
    if value["version"] != VERSION {
        return Err(Error::Vectors(format!(
            "the file has format version {}, and this release reads version {VERSION}",
            value["version"]
        )));
    }
    serde_json::from_str(text).map_err(bad)
}
