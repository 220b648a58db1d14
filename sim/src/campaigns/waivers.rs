//! The waivers of the coverage and mutation campaigns. They are written in the files of `sim/waivers`.

use crate::Error;
use serde::Deserialize;

/// Excuses some named parts of some cores from a check.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Waiver {
    /// The cores to which the waiver applies.
    pub cores: Vec<String>,
    /// What is waived, each as `module.name`. The name of a signal may end with a range of bits, such as `[7:4]`.
    pub names: Vec<String>,
    /// Why the check cannot succeed there, or why it need not.
    pub reason: String,
}

/// All the waivers, by the check from which they excuse.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Waivers {
    /// Branches that no run takes.
    pub line: Vec<Waiver>,
    /// Signals with bits that no run toggles.
    pub toggle: Vec<Waiver>,
    /// Statements, reset values and connections whose mutants may survive.
    pub mutant: Vec<Waiver>,
}

const FILES: &str =
    concat!(include_str!("../../waivers/coverage.toml"), include_str!("../../waivers/mutants.toml"));

impl Waivers {
    /// The waivers that apply to one core.
    pub fn of(core: &str) -> Result<Self, Error> {
        let mut all: Self = toml::from_str(FILES)
            .map_err(|error| Error::Simulation(format!("a waiver is malformed: {error}")))?;
        for list in [&mut all.line, &mut all.toggle, &mut all.mutant] {
            list.retain(|waiver| waiver.cores.iter().any(|name| name == core));
        }
        Ok(all)
    }
}

/// Whether a waiver's name stands for `name`, or for this bit of it.
fn matches(waived: &str, name: &str, bit: usize) -> bool {
    let Some(rest) = waived.strip_prefix(name) else { return false };
    let range = || {
        let bounds = rest.strip_prefix('[')?.strip_suffix(']')?;
        let (high, low) = bounds.split_once(':').unwrap_or((bounds, bounds));
        Some(low.parse().ok()?..=high.parse().ok()?)
    };
    rest.is_empty() || range().is_some_and(|range| range.contains(&bit))
}

/// Returns the reason of the first waiver that names this statement, or this bit of this signal.
pub(super) fn reason<'a>(waivers: &'a [Waiver], name: &str, bit: usize) -> Option<&'a str> {
    let applies = |waiver: &&Waiver| waiver.names.iter().any(|waived| matches(waived, name, bit));
    waivers.iter().find(applies).map(|waiver| waiver.reason.as_str())
}

#[cfg(test)]
mod tests {
    use super::matches;

    #[test]
    fn a_waiver_covers_only_its_own_name_and_bits() {
        assert!(matches("a.count", "a.count", 9) && matches("a.count[3]", "a.count", 3));
        assert!(!matches("a.counter", "a.count", 0) && !matches("a.count", "a.counter", 0));
        assert_eq!(
            [3, 4, 7, 8].map(|bit| matches("a.count[7:4]", "a.count", bit)),
            [false, true, true, false]
        );
    }
}
