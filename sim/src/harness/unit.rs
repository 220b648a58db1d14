//! The description of a core, and a core in one configuration.

use super::bench::Bench;
use super::bench_config::BenchConfig;
use super::claim::Claim;
use super::dut::{Cases, Dut, Model};
use super::random::Random;
use super::recovery::Recovery;
use super::rig::Maker;
use crate::Error;
use crate::tools::verilator::Simulator;
use spacelink_hdl::Design;
use spacelink_model::config::{Profile, TmCode};
use spacelink_model::internal::methods::*;

/// The direction that a core serves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Link {
    /// Telecommand.
    Tc,
    /// Telemetry.
    Tm,
    /// Telecommand and telemetry.
    Both,
}

/// The facts about a core that decide how the commands treat it.
#[derive(Clone, Copy, Debug)]
pub struct Traits {
    /// Whether the core is a whole end of a link, which `build` puts in a package.
    pub is_whole_link: bool,
    /// Whether the core belongs to a ground station. `build --ground` puts it in a package.
    pub is_for_the_ground: bool,
    /// Whether the core reads options of both links.
    pub reads_both_links: bool,
    /// Whether there are reference vectors. A core with unrelated clocks has none, since its output depends on timing.
    pub has_vectors: bool,
    /// Whether the core takes frames of any length, because it does not depend on the downlink's error-correcting code.
    pub takes_any_frame_length: bool,
    /// For a core that supports only some downlink codes, those codes. A profile with the code `rs-conv` gets the
    /// first.
    pub codes: &'static [TmCode],
}

impl Traits {
    /// The traits of a core that does one step of one link.
    pub(crate) const BLOCK: Self = Self {
        is_whole_link: false,
        is_for_the_ground: false,
        reads_both_links: false,
        has_vectors: true,
        takes_any_frame_length: false,
        codes: &[],
    };
    /// The traits of a core that is a whole end of one link.
    pub(crate) const WHOLE_LINK: Self = Self { is_whole_link: true, ..Self::BLOCK };

    /// The traits of a core that belongs to a ground station.
    pub(crate) const GROUND: Self = Self { is_for_the_ground: true, ..Self::BLOCK };

    /// The traits of a core.
    pub fn of(core: &Core) -> Self {
        core.traits
    }
}

/// Runs a check that would take too long as an ordinary test case. The check may set the simulator's internal state
/// directly. Returns the bench after the run.
pub(crate) type LongRun = fn(&Dut, &Simulator) -> Result<Bench, Error>;

/// The checks that only some cores have.
#[derive(Debug)]
pub(crate) struct Extras {
    /// The formal properties of the core, in addition to the AXI4-Stream rules.
    pub claims: fn(&Dut) -> Vec<Claim>,
    /// Makes the core's own driver, if one source and one consumer are not enough to run its test cases.
    pub rig: Option<Maker>,
    /// The checks that reach states which no test case is long enough to reach. They count towards coverage.
    pub long_runs: &'static [LongRun],
}

impl Extras {
    pub const NONE: Self = Self { claims: |_| Vec::new(), rig: None, long_runs: &[] };
}

/// A core, with the model and the cases that check it.
#[derive(Debug)]
pub struct Core {
    pub(crate) name: &'static str,
    pub(crate) link: Link,
    pub(crate) traits: Traits,
    pub(crate) design: fn(&Profile) -> Result<Design, spacelink_hdl::Error>,
    pub(crate) recovery: fn(&Profile, &mut Random) -> Recovery,
    pub(crate) extras: Extras,
    pub(crate) bench_config: fn(&Profile) -> BenchConfig,
    pub(crate) cases: Cases,
    pub(crate) model: Model,
}

impl Core {
    /// The name by which the commands know the core.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The direction that the core serves.
    pub fn link(&self) -> Link {
        self.link
    }

    /// Whether the core is a whole end of a link, which `build` puts in a package, and not a single block.
    pub fn is_whole_link(&self) -> bool {
        self.traits.is_whole_link
    }

    /// Builds the core for a profile.
    pub fn elaborate(&'static self, profile: &Profile) -> Result<Unit, Error> {
        let (design, mut profile) = ((self.design)(profile)?, profile.clone());
        if let Some(&code) = self.traits.codes.first().filter(|_| !profile.tm.has_codewords()) {
            profile.tm = profile.tm.with_code(code);
        }
        let dut = Dut {
            name: self.name,
            verilog: design.verilog(&design.module_name())?,
            bench_config: (self.bench_config)(&profile),
            has_rig: self.extras.rig.is_some(),
            cases: self.cases,
            model: self.model,
            profile,
            design,
        };
        Ok(Unit { core: self, dut })
    }
}

/// The link whose options a core reads, or `None` if the core reads options of both.
pub fn only_link(core: &Core) -> Option<Link> {
    Some(core.link).filter(|_| !core.traits.reads_both_links)
}

/// Builds a core from the options listed in its Verilog or its vector file. Each option's name includes its table in
/// the profile, as in `tm.rs`.
pub fn with_options(core: &'static Core, mut options: Vec<(String, String)>) -> Result<Unit, Error> {
    // This core lists no coding options. Turn Reed-Solomon off, since only an uncoded link allows every frame length.
    if core.traits.takes_any_frame_length {
        options.insert(0, ("tm.rs".into(), "off".into()));
    }
    core.elaborate(&Profile::default().with(options)?)
}

/// A core in one configuration.
#[derive(Debug)]
pub struct Unit {
    pub(crate) core: &'static Core,
    dut: Dut,
}

impl std::ops::Deref for Unit {
    type Target = Dut;

    fn deref(&self) -> &Dut {
        &self.dut
    }
}

impl Unit {
    /// The core.
    pub fn core(&self) -> &'static Core {
        self.core
    }

    /// The profile that the core was built for.
    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    /// The elaborated design, which gives the core's ports and options.
    pub fn design(&self) -> &Design {
        &self.design
    }

    /// The command-line flags that select this configuration. Flags that are not needed are left out.
    pub fn flags(&self) -> String {
        let mut needed = self.design.settings().to_vec();
        for setting in self.design.settings().iter().rev() {
            let others: Vec<_> = needed.iter().filter(|other| *other != setting).cloned().collect();
            let profile = Profile::default().with(others.iter().map(|other| (other.name(), &other.value)));
            if profile.is_ok_and(|profile| {
                self.design.settings().iter().all(|wanted| profile.settings().contains(wanted))
            }) {
                needed = others;
            }
        }
        needed.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    }

    /// The Verilog that the checks run on.
    pub fn verilog(&self) -> &str {
        &self.verilog
    }

    /// Makes the checks run on other Verilog, with the same top module and ports.
    pub fn with_verilog(mut self, verilog: String) -> Self {
        self.dut.verilog = verilog;
        self
    }
}
