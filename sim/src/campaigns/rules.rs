//! What counts as passing each campaign.

use super::{cosim, coverage, mutation, promises, prove, recovery, upset};
use crate::tools::synth::{self, Area};
use crate::{Error, Unit};
use spacelink_hdl::internal::DesignMethods;

/// The least share of the mutants that the runs must catch, in percent. Only mutants that are proved equivalent or are
/// waived are left out of that share.
pub const MUTANTS_TO_CATCH: f64 = 98.0;

/// The least line coverage and toggle coverage with any options, in percent. Waived points count as not covered here.
pub const LEAST_COVERAGE: [f64; 2] = [90.0, 85.0];

/// The sizes of the campaigns.
#[derive(Clone, Debug)]
pub struct Sizes {
    /// The number of random profiles on which the promises are checked, and the clock cycles on each.
    pub promises: (u64, u64),
    /// The number of random states from which a core must recover.
    states: u64,
    /// The options of the upset campaign.
    pub upsets: upset::Options,
    /// The options of the mutation campaign.
    pub mutants: mutation::Options,
}

impl Sizes {
    /// The number of random states from which this core must recover. A core that simulates slowly gets a tenth.
    pub fn states_for(&self, unit: &Unit) -> u64 {
        self.states / if unit.bench_config.is_slow { 10 } else { 1 }
    }

    /// The full campaigns, or with `quick` a sample of each.
    pub fn new(seed: u64, quick: bool) -> Self {
        let upsets = upset::Options { seed, sample: quick.then_some(8), ..Default::default() };
        let mutants = mutation::Options { seed, ..Default::default() };
        match quick {
            true => Self {
                promises: (2, 1_000_000),
                states: 50,
                upsets,
                mutants: mutation::Options { mutants: 20, ..mutants },
            },
            false => Self { promises: (40, 20_000_000), states: 2000, upsets, mutants },
        }
    }
}

impl cosim::Report {
    /// Whether the core agreed with the model throughout.
    pub fn passed(&self) -> bool {
        self.runs > 0 && self.mismatch.is_none()
    }
}

impl prove::Proof {
    /// Whether the property holds without a bound, and every cover was reached.
    pub fn passed(&self) -> bool {
        self.outcome == prove::Outcome::Proved
    }
}

impl promises::report::Report {
    /// Whether every promise was kept.
    pub fn passed(&self) -> bool {
        self.broken.is_empty()
    }
}

impl recovery::Report {
    /// Whether the core came back from every state.
    pub fn passed(&self) -> bool {
        self.states > 0 && self.stuck.is_empty()
    }
}

impl upset::Report {
    /// Whether no upset hung the core, and none got past triplication.
    pub fn passed(&self) -> bool {
        self.upsets > 0 && self.failures.is_empty()
    }
}

impl mutation::Report {
    /// Whether enough mutants were caught. A campaign with no mutants has not passed.
    pub fn passed(&self) -> bool {
        self.percent() >= MUTANTS_TO_CATCH
    }
}

impl coverage::Report {
    /// Whether both kinds of coverage are high enough. With the default options, every miss must also be waived.
    pub fn passed(&self) -> bool {
        let is_explained = !self.has_default_options || self.line.unwaived() + self.toggle.unwaived() == 0;
        is_explained && self.line.percent() >= LEAST_COVERAGE[0] && self.toggle.percent() >= LEAST_COVERAGE[1]
    }
}

impl Area {
    /// Whether the netlist is free of latches.
    pub fn passed(&self) -> bool {
        self.latches == 0
    }
}

/// Whether synthesis has left every copy of a triplicated core's storage, to the bit.
pub fn keeps_every_copy(tripled: &Unit) -> Result<bool, Error> {
    Ok(synth::copies(tripled)? == tripled.design.triplicated_storage())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_empty_or_a_thin_campaign_does_not_pass() {
        assert!(!mutation::Report::default().passed() && !coverage::Report::default().passed());
        assert!(mutation::Report { caught: 1, ..Default::default() }.passed());
        let points = |missed| coverage::Points { all: 100, missed: vec![Default::default(); missed] };
        let report = |line, toggle| coverage::Report {
            line: points(line),
            toggle: points(toggle),
            ..Default::default()
        };
        assert_eq!(
            [report(10, 15), report(11, 15), report(10, 16)].map(|report| report.passed()),
            [true, false, false]
        );
    }

    #[test]
    fn with_the_default_options_one_miss_without_a_waiver_fails() {
        for (waiver, passes) in [(None, false), (Some("a reason".into()), true)] {
            let one =
                coverage::Points { all: 100, missed: vec![coverage::Miss { waiver, ..Default::default() }] };
            let none = coverage::Points { all: 100, missed: Vec::new() };
            for (line, toggle) in [(one.clone(), none.clone()), (none, one)] {
                assert_eq!(coverage::Report { line, toggle, has_default_options: true }.passed(), passes);
            }
        }
    }
}
