//! One set of vectors, before it is written in any format.

use crate::Unit;
use crate::harness::case::Extent;
use crate::harness::script::Script;

/// One core, one configuration and some cases.
pub(crate) struct Set<'a> {
    pub unit: &'a Unit,
    pub name: &'a str,
    pub seed: u64,
    pub scripts: Vec<Script>,
}

impl<'a> Set<'a> {
    pub fn new(unit: &'a Unit, name: &'a str, seed: u64, wanted: impl Fn(&str) -> bool) -> Self {
        let cases = unit.cases(Extent::Compact, seed).into_iter().filter(|case| wanted(&case.name));
        Self { unit, name, seed, scripts: cases.map(|case| Script::new(unit, case)).collect() }
    }

    /// The `spacelink hdl` command that generates the core that these vectors are for.
    pub fn command(&self) -> String {
        format!("spacelink hdl {} {}", self.unit.core.name, self.unit.flags()).trim_end().into()
    }
}
