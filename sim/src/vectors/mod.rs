//! Reference vectors for other implementers, and the check of their results.

mod c_header;
mod check;
mod file;
mod framer_memh;
mod memh;
mod set;
mod sets;

pub use check::{Finding, Report, check};

use crate::{Core, Error, Unit};
use set::Set;

/// A file to write: its path relative to the output folder, and its text.
pub type Output = (String, String);

/// The files of the vector set named `profile`, which has every kind of case for one configuration of a core. `tmtc`
/// has no vectors.
pub fn for_unit(unit: &Unit, seed: u64) -> Vec<Output> {
    if unit.core.traits.has_vectors { Set::new(unit, "profile", seed, |_| true).files() } else { Vec::new() }
}

/// The files of the vector set named `default`, and of a smaller set for each value of each of the core's options.
pub fn for_core(core: &'static Core, seed: u64) -> Result<Vec<Output>, Error> {
    if !core.traits.has_vectors {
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

impl Set<'_> {
    /// The files of this set, in every format.
    fn files(&self) -> Vec<Output> {
        let ([input, output], bench) = match self.unit.core.extras.rig {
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
