//! The verification campaigns that run on any core: co-simulation, formal proofs, lock-up trials, upset injection,
//! coverage, mutation testing, and checks of the guarantees ("promises") in the manual.

pub mod cosim;
pub mod coverage;
mod listing;
pub mod long_runs;
pub mod mutation;
pub mod promises;
pub mod prove;
pub mod recovery;
pub mod rules;
pub mod upset;
pub mod waivers;
