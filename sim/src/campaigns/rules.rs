//! What counts as passing each campaign.

use super::{cosim, coverage, mutation, promises, prove, recovery, upset};
use crate::tools::synth::{self, Area};
use crate::{Error, Unit};
use spacelink_hdl::internal::DesignMethods;

/// The share of behaviour-changing mutants that co-simulation must catch, in percent.
pub const MUTANTS_TO_CATCH: f64 = 98.0;

/// The least line coverage and toggle coverage, in percent. The rest is for what the options hold
/// still, and for the ways out of states that only an upset reaches.
pub const LEAST_COVERAGE: [f64; 2] = [90.0, 85.0];

/// How large the campaigns are.
#[derive(Clone, Debug)]
pub struct Sizes {
    /// The random links on which the promises are tried, and the clocks on each.
    pub promises: (u64, u64),
    /// The random states from which a core must come back.
    states: u64,
    /// The upsets.
    pub upsets: upset::Options,
    /// The mutants.
    pub mutants: mutation::Options,
}

impl Sizes {
    /// The random states from which this core must come back.
    pub fn states_for(&self, unit: &Unit) -> u64 {
        self.states / if unit.bench_config.is_slow { 10 } else { 1 }
    }

    /// In full, or a sample of each.
    pub fn new(seed: u64, quick: bool) -> Self {
        let upsets = upset::Options { seed, sample: quick.then_some(8), ..Default::default() };
        let mutants = mutation::Options { seed, ..Default::default() };
        match quick {
            true => Self {
                promises: (2, 1_000_000),
                states: 50,
                upsets,
                mutants: mutation::Options { mutants: 20, rounds: 1, ..mutants },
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
    /// Whether it holds without a bound, and means something.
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
    /// Whether enough were caught. A campaign with no mutants has not passed.
    pub fn passed(&self) -> bool {
        self.percent() >= MUTANTS_TO_CATCH
    }
}

impl coverage::Report {
    /// Whether both kinds of coverage are high enough.
    pub fn passed(&self) -> bool {
        self.line.percent() >= LEAST_COVERAGE[0] && self.toggle.percent() >= LEAST_COVERAGE[1]
    }
}

impl Area {
    /// Whether the netlist is one that a core may have.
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
        let points = |missed| coverage::Points { all: 100, missed: vec![(1, String::new()); missed] };
        let passes = |line, toggle| coverage::Report { line: points(line), toggle: points(toggle) }.passed();
        assert_eq!([passes(10, 15), passes(11, 15), passes(10, 16)], [true, false, false]);
    }
}
