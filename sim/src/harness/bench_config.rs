//! Test-bench settings for each core, beyond what the core's interface declares.

/// The number of cycles within which a core that has no more work empties its pipelines.
pub const SETTLE: usize = 300;

/// The maximum number of symbols that the bench sends to a core with an `idle` port each time that core is idle.
pub const BURST: usize = 600;

/// The test-bench settings of one core, beyond what its interface declares.
#[derive(Clone, Debug)]
pub struct BenchConfig {
    /// The shortest interval between input symbols that the core can always sustain, in cycles.
    pub period: usize,
    /// The timeout: the maximum number of cycles for which the core may work without an input or output transfer.
    pub patience: usize,
    /// The most beats that the random contents of the core's buffers can give, if the core starts without a reset.
    pub stale_beats: usize,
    /// Whether every input produces output. If so, the core is finished once all the expected output has arrived.
    pub always_answers: bool,
    /// The likely mistake to suggest when an implementation's output equals its input, if there is such a mistake.
    pub unchanged_means: Option<&'static str>,
    /// Whether a simulation run takes so long that fewer random initial states are tried.
    pub is_slow: bool,
    /// The maximum number of bits that the upset campaign flips in each register and memory. It is set for cores in
    /// which flipping every bit would take hours.
    pub upset_sample: Option<usize>,
}

impl Default for BenchConfig {
    fn default() -> Self {
        Self {
            period: 1,
            patience: SETTLE,
            stale_beats: 0,
            always_answers: false,
            unchanged_means: None,
            is_slow: false,
            upset_sample: None,
        }
    }
}
