//! How a bench must treat a core, beyond what the core declares.

/// Clocks in which a core that has nothing left to work on empties its pipelines.
pub const SETTLE: usize = 300;

/// The most symbols that a core with an `idle` port is given each time it is idle.
pub const BURST: usize = 600;

/// How a bench must treat a core, beyond what it declares.
#[derive(Clone, Debug)]
pub struct BenchConfig {
    /// The fewest clocks from one input symbol to the next that the core always sustains.
    pub period: usize,
    /// The most clocks for which the core may work with nothing going in or out.
    pub patience: usize,
    /// Whether every input gives output, so that the core is at rest once that has all come.
    pub always_answers: bool,
    /// The mistake of an implementation whose output is its input, if that is a likely one.
    pub unchanged_means: Option<&'static str>,
    /// Whether a run takes so long that fewer random states are tried.
    pub is_slow: bool,
    /// Where flipping every bit would take hours, the most that are flipped in each register and memory.
    pub upset_sample: Option<usize>,
}

impl Default for BenchConfig {
    fn default() -> Self {
        Self {
            period: 1,
            patience: SETTLE,
            always_answers: false,
            unchanged_means: None,
            is_slow: false,
            upset_sample: None,
        }
    }
}
