//! The checks of a core that are too long for a co-simulation case, or that set state inside the simulator.

use crate::tools::verilator::Extra;
use crate::{Error, Unit};
use rayon::prelude::*;

/// Runs all those checks on a core without triplication. The error says which promise was broken.
pub fn run(unit: &Unit) -> Result<(), Error> {
    let simulator = unit.simulator(Extra::State)?;
    unit.core.extras.long_runs.par_iter().try_for_each(|check| check(unit, &simulator).map(drop))
}
