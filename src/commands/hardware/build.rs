//! `spacelink build`: emits a mission's cores, co-simulates and synthesizes them, and writes the package.

use super::package::report::{self, Checked};
use super::{assurance_report, package};
use crate::link_options::LinkOptions;
use crate::profile;
use crate::verdict::Verdict;
use anyhow::Result;
use spacelink_capture::files::{sources, text};
use spacelink_model::config::Profile;
use spacelink_sim::internal::harness::unit::Traits;
use spacelink_sim::{Core, Error, Link, Unit, cosim, synth};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// The package's folder
    #[arg(short, long, value_name = "DIR", default_value = "build")]
    output: PathBuf,
    /// The seed of the random cases in co-simulation and the vectors
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = crate::commands::numbers::seed)]
    pub(crate) seed: u64,
    /// Add the ground's cores: plop, viterbi_decoder, rs_decoder and tm_receiver
    #[arg(long)]
    ground: bool,
    /// Add the assurance report of the mission's cores, which takes many minutes
    #[arg(long)]
    assurance: bool,
    /// With --assurance: run a sample of each campaign
    #[arg(long, requires = "assurance")]
    quick: bool,
}

/// Elaborates the cores of a mission, and returns them with a warning for each core that is left out. The uplink cores
/// are at most 8 bits wide, even if `fpga.width` makes the downlink wider.
fn units(profile: &Profile, has_ground: bool) -> Result<(Vec<Unit>, Vec<String>)> {
    let uplink = profile.with([("fpga.width", profile.fpga.width().min(8).to_string())])?;
    let (mut units, mut warnings) = (Vec::new(), Vec::new());
    let is_for_the_ground = |core: &Core| Traits::of(core).is_for_the_ground;
    for core in Core::all().filter(|core| core.is_whole_link() || (has_ground && is_for_the_ground(core))) {
        match core.elaborate(if core.link() == Link::Tc { &uplink } else { profile }) {
            // A valid link may have frames that cannot carry packets. The package then has no core for both links.
            // A ground core is left out if the link lacks its code, or has a code that only the model decodes.
            Err(Error::Hdl(spacelink_hdl::Error::Unsupported(why)))
                if core.link() == Link::Both || is_for_the_ground(core) =>
            {
                warnings.push(format!("{} is left out, because {why}", core.name()))
            }
            unit => units.push(unit?),
        }
    }
    Ok((units, warnings))
}

fn check(unit: &Unit, seed: u64, progress: &str) -> Checked {
    let name = unit.core().name();
    let mut options = cosim::Options::default();
    options.seed = seed;
    say!("{progress} co-simulating and synthesizing {name}");
    // Compiling a simulator keeps only one processor busy, so synthesis runs beside it. Synthesis gets a plain thread,
    // because a worker of the thread pool must not block.
    let (cosim, area) = std::thread::scope(|scope| {
        let area = scope.spawn(|| synth::area(unit));
        (cosim::run(unit, &options), area.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    });
    match &cosim {
        Ok(report) => say!("      {}", super::cosim::describe(unit, seed, "", report)),
        Err(error) => say!("      {name}: co-simulation NOT RUN: {error}"),
    }
    match &area {
        Ok(area) => say!("      {name}: {} LUT, {} FF, {} RAM", area.lut, area.ff, area.bram),
        Err(error) => say!("      {name}: synthesis NOT RUN: {error}"),
    }
    let pace = cosim.as_ref().ok().and_then(|_| cosim::pace(unit).ok());
    Checked { cosim, pace, area }
}

/// Whether `profile.toml` in the output folder was read as an input, and gives exactly this configuration without
/// flags.
fn is_built_from_own_profile(folder: &Path, profile: &Profile) -> Result<bool> {
    let path = folder.join("profile.toml");
    if sources::protect_inputs(Some(&path)).is_ok() {
        return Ok(false);
    }
    let stored = Profile::default().with(profile::parse(&text::read_text(&path)?)?);
    Ok(stored.is_ok_and(|stored| stored.settings() == profile.settings()))
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let profile = options.resolve(None)?;
    let (units, mut warnings) = units(&profile, args.ground)?;
    // The package's constraints and Vivado script read these two options.
    let options = options.using("fpga.part").using("fpga.clock-mhz");
    warnings.extend(options.unused_flags(&super::units::readers(&units), |options| options.resolve(None)));
    let mut files = package::mission(&profile, &units, args.seed)?;
    // A package that is rebuilt from its own `profile.toml` leaves that file unchanged.
    let keeps_profile = is_built_from_own_profile(&args.output, &profile)?;
    let own_profile: Vec<_> =
        files.extract_if(.., |(name, _)| keeps_profile && name == "profile.toml").collect();
    // The checks take a long time, so first make sure that the package can be written into the folder.
    let reports = ["report.md", "assurance.md"].into_iter().take(1 + usize::from(args.assurance));
    let planned = files.iter().cloned().chain(reports.map(|name| (name.into(), String::new()))).collect();
    package::folder::check(&args.output, &planned)?;

    let steps = units
        .iter()
        .enumerate()
        .map(|(index, unit)| check(unit, args.seed, &format!("[{}/{}]", index + 1, units.len())));
    let checks: Vec<Checked> = steps.collect();
    let mut passed = checks.iter().all(Checked::passed);

    if args.assurance {
        let (report, assured) =
            assurance_report::gather(&units, &assurance_report::Plan::new(args.seed, args.quick));
        files.push(("assurance.md".into(), report));
        passed &= assured;
    }
    warnings.extend(package::warnings(&units, options));
    files.push(("report.md".into(), report::write(&profile, &units, &checks, args.seed, passed, &warnings)));
    // A package that failed its checks goes into the subfolder `unverified`, so that it replaces no earlier package's
    // file.
    let mut folder = args.output.clone();
    if !passed && files.iter().any(|(name, _)| folder.join(name).exists()) {
        folder.push("unverified");
        files.extend(own_profile);
    }
    package::folder::write(&folder, files)?;
    warnings.iter().for_each(|warning| say!("warning: {warning}"));
    let outcome = if passed { "verified package" } else { "NOT VERIFIED: the package is" };
    say!("{outcome} in {}; see {}", folder.display(), folder.join("report.md").display());
    Ok(Verdict::of(passed))
}
