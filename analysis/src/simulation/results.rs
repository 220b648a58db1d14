//! A measured curve, and the JSON file that stores it.

use super::channel::Channel;
use super::tally::Tally;
use anyhow::{Context, Result, bail, ensure};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};

const FORMAT: &str = "spacelink-simulation";
const FORMAT_VERSION: u64 = 1;

/// The measured error counts of one link at several channel qualities.
#[derive(Serialize, Deserialize)]
pub struct Curve {
    /// The curve's name.
    pub label: String,
    /// Every setting that the error rates depend on, except the channel. Two curves merge only if their setups
    /// are equal.
    pub setup: BTreeMap<String, String>,
    /// The channel model.
    pub channel: Channel,
    /// The measured points.
    pub points: Vec<Point>,
}

/// The measurement at one channel quality.
#[derive(Serialize, Deserialize)]
pub struct Point {
    /// Eb/N0 in dB, or the channel's error rate.
    pub at: f64,
    /// The seeds of the runs that are counted here.
    pub seeds: BTreeSet<u64>,
    /// The counts of frames and errors.
    #[serde(flatten)]
    pub tally: Tally,
}

impl Curve {
    /// The curve as a JSON file. The error rates are written for other programs: `from_json` reads only the counts.
    pub fn to_json(&self) -> String {
        let mut file = json!({"format": FORMAT, "format_version": FORMAT_VERSION});
        if let (Value::Object(file), Value::Object(curve)) = (&mut file, json!(self)) {
            file.extend(curve);
        }
        for (index, Point { tally, .. }) in self.points.iter().enumerate() {
            let point = &mut file["points"][index];
            point["frame_error_rate"] = json!(tally.frame_error_rate());
            point["undetected_error_rate"] = json!(tally.undetected_error_rate());
            point["bit_error_rate"] = json!(tally.bit_error_rate());
        }
        // JSON does not require control characters above 0x7E to be escaped, so they are escaped here.
        let escaped =
            |c: char| if c > '~' && c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
        format!("{file:#}\n").chars().map(escaped).collect()
    }

    /// Reads a file that `to_json` wrote. Fails if its format is unknown or its counts are impossible.
    pub fn from_json(text: &str) -> Result<Self> {
        const FOREIGN: &str = "it is not the JSON output of `spacelink simulate`";
        let file: Value = serde_json::from_str(text).context(FOREIGN)?;
        ensure!(file["format"] == FORMAT, FOREIGN);
        let version = &file["format_version"];
        ensure!(
            version == FORMAT_VERSION,
            "its format version is {version}, and this program reads {FORMAT_VERSION}"
        );
        let curve: Self = serde_json::from_value(file)?;
        for Point { at, seeds, tally } in &curve.points {
            ensure!(curve.channel.range().contains(at), "its point {at} is out of range");
            ensure!(tally.is_possible() && !seeds.is_empty(), "the counts of its point {at} are impossible");
        }
        Ok(curve)
    }

    /// Adds the counts of an independent run of the same link.
    pub fn merge(&mut self, other: Self) -> Result<()> {
        let (ours, theirs) = (self.channel.column(), other.channel.column());
        ensure!(ours == theirs, "it sweeps {theirs}, not {ours}");
        // Choose which difference to report: `link` first, then a key that both setups have. Such a key is the
        // cause, and the keys that only one setup has follow from it.
        let keys = self.setup.keys().chain(other.setup.keys());
        let values = keys.map(|key| (key, self.setup.get(key), other.setup.get(key)));
        let differences = values.filter(|(_, ours, theirs)| ours != theirs);
        if let Some((key, ours, theirs)) =
            differences.min_by_key(|(key, a, b)| (*key != "link", a.and(*b).is_none()))
        {
            let [ours, theirs] = [ours, theirs].map(|value| value.map_or("none", String::as_str));
            let [key, ours, theirs] = [key, ours, theirs].map(str::escape_debug);
            bail!("its {key} is {theirs}, not {ours}");
        }
        for point in other.points {
            let Some(same) = self.points.iter_mut().find(|same| same.at == point.at) else {
                self.points.push(point);
                continue;
            };
            if let Some(seed) = same.seeds.intersection(&point.seeds).next() {
                bail!("seed {seed} is already counted at {ours} {}; give each run its own --seed", point.at);
            }
            same.tally = same.tally.plus(point.tally).context("the counts overflow")?;
            same.seeds.extend(point.seeds);
        }
        self.points.sort_by(|a, b| a.at.total_cmp(&b.at));
        Ok(())
    }
}
