//! The interfaces that the `spacelink` command and the tests use. **Any release may change them.**

/// The checks that run on any core: co-simulation, proofs, lock-up trials, upsets, coverage, mutants and promises.
pub mod campaigns {
    pub use crate::campaigns::*;
}

/// The cases, the expected results and the proofs of each core.
pub mod cores {
    pub use crate::cores::*;
}

/// Verilated cores that stand in for the model, for `--engine rtl`.
pub mod engines {
    pub use crate::engines::*;
}

/// The files that describe a core to other tools: C, SystemRDL, IP-XACT, VHDL, constraints and a test bench.
pub mod exports {
    pub use crate::exports::*;
}

/// What plays a case to a Verilated core, and judges what comes out.
pub mod harness {
    pub use crate::harness::*;
}

/// The generated parts of the manual's pages.
pub mod pages {
    pub use crate::pages::*;
}

/// The outside programs: Verilator, Yosys and nextpnr, and the cache of their results.
pub mod tools {
    pub use crate::tools::*;
}
