//! Reference vectors for other implementers, and the check of their results.

mod c_header;
pub mod check;
mod file;
mod framer_memh;
mod memh;
mod sets;

pub use check::{Finding, Report, check};

use crate::case::Extent;
use crate::run::Script;
use crate::{Core, Error, Unit};

/// A file to write: its path below the output folder, and its text.
pub type Output = (String, String);

/// One core, one configuration and some cases.
struct Set<'a> {
    unit: &'a Unit,
    name: &'a str,
    seed: u64,
    scripts: Vec<Script>,
}

impl<'a> Set<'a> {
    fn new(unit: &'a Unit, name: &'a str, seed: u64, wanted: impl Fn(&str) -> bool) -> Self {
        let cases = unit.cases(Extent::Compact, seed).into_iter().filter(|case| wanted(&case.name));
        Self { unit, name, seed, scripts: cases.map(|case| Script::new(unit, case)).collect() }
    }

    /// The command that writes the core that these vectors fit.
    fn command(&self) -> String {
        format!("spacelink hdl {} {}", self.unit.core.name, self.unit.flags()).trim_end().into()
    }

    fn files(&self) -> Vec<Output> {
        let ([input, output], bench) = match self.unit.manners.rig {
            None => (memh::data(self), memh::bench(self)),
            Some(_) => framer_memh::files(self),
        };
        let texts = [
            (".json", file::write(self)),
            (".h", c_header::write(self)),
            ("_in.memh", input),
            ("_out.memh", output),
            ("_tb.v", bench),
        ];
        texts.map(|(ending, text)| (format!("{}/{}{ending}", self.unit.core.name, self.name), text)).into()
    }
}

/// The set named `profile`: every kind of case, for one configuration. `tmtc` has none.
pub fn for_unit(unit: &Unit, seed: u64) -> Vec<Output> {
    if unit.core.has_vectors() { Set::new(unit, "profile", seed, |_| true).files() } else { Vec::new() }
}

/// The set named `default`, and a smaller one for each value of each of the core's options.
pub fn for_core(core: &'static Core, seed: u64) -> Result<Vec<Output>, Error> {
    if !core.has_vectors() {
        return Ok(Vec::new());
    }
    let default = core.elaborate(&Default::default())?;
    let mut files = Set::new(&default, "default", seed, |_| true).files();
    for variation in sets::variations(&default) {
        let wanted = |name: &str| variation.cases.contains(&name);
        let set = Set::new(&variation.unit, &variation.name, seed, wanted);
        if !set.scripts.is_empty() {
            files.extend(set.files());
        }
    }
    Ok(files)
}
