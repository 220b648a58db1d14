//! `spacelink vectors`: writes reference test vectors, or checks a vector file against the model.

use crate::commands::numbers::counted;
use crate::link_options::LinkOptions;
use crate::verdict::Verdict;
use anyhow::{Result, anyhow, ensure};
use spacelink_capture::files::{output, text};
use spacelink_capture::messages;
use spacelink_sim::internal::harness::unit::Traits;
use spacelink_sim::vectors;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(subcommand_negates_reqs = true)]
pub struct Args {
    #[command(subcommand)]
    check: Option<Check>,
    /// The cores [default: all]. With link options, each gets one set, for those options
    #[arg(value_name = "CORE")]
    cores: Vec<String>,
    /// The folder to write
    #[arg(short, long, value_name = "DIR", required = true)]
    output: Option<PathBuf>,
    /// The seed of the random cases
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = crate::commands::numbers::seed)]
    pub(crate) seed: u64,
}

#[derive(clap::Subcommand)]
enum Check {
    /// Check vector files that hold another implementation's outputs
    Check {
        /// Vector files in JSON, which carry their own link options
        #[arg(value_name = "FILE", required = true)]
        files: Vec<PathBuf>,
    },
}

fn check(path: &Path) -> Result<bool> {
    let name = messages::printable(path.display());
    let report = vectors::check(&text::read_text(path)?)
        .map_err(|error| anyhow!("{name}: {}", messages::printable(error)))?;
    for mut finding in report.findings.iter().cloned() {
        finding.case = messages::printable(&finding.case);
        say!("{name}: {finding}");
    }
    let omitted = match report.omitted {
        0 => String::new(),
        count => format!("; {count} stages or lists of verdicts are not in the file and were not compared"),
    };
    say!(
        "{name}: {} of {} agree with the model{omitted}",
        report.cases - report.findings.len(),
        counted(report.cases, "case")
    );
    Ok(report.findings.is_empty())
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    if let Some(Check::Check { files }) = &args.check {
        options.resolve(None)?;
        if !options.is_empty() {
            say!("warning: link options have no effect on `vectors check`, because each file has its own");
        }
        let results = files.iter().map(|path| check(path)).collect::<Result<Vec<_>>>()?;
        return Ok(Verdict::of(!results.contains(&false)));
    }
    let mut files = Vec::new();
    for unit in super::units::units(&args.cores, options)? {
        let name = unit.core().name();
        ensure!(
            Traits::of(unit.core()).has_vectors || args.cores.is_empty(),
            "{name} has no vectors, because its output depends on the timing of its clocks; the vectors of its parts cover it"
        );
        files.extend(if options.is_empty() {
            vectors::for_core(unit.core(), args.seed)?
        } else {
            vectors::for_unit(&unit, args.seed)
        });
    }
    let folder = args.output.clone().unwrap_or_default();
    output::write_files(&folder, &files)?;
    say!("wrote {} to {}", counted(files.len(), "file"), folder.display());
    Ok(Verdict::Pass)
}
