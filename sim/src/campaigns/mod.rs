//! The checks that run on any core: co-simulation, proofs, lock-up trials, upsets, coverage, mutants and promises.

pub mod cosim;
pub mod coverage;
pub mod mutation;
pub mod promises;
pub mod prove;
pub mod recovery;
pub mod rules;
pub mod upset;
