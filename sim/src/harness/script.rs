//! A test case as stream beats (`Script`), the timing with which it is applied (`Pacing`), and the result (`Trace`).

use super::bench::{Beat, to_beats};
use super::case::{Case, Event, Outcome};
use super::random::Random;
use crate::harness::dut::Dut;

/// How the source and the consumer behave.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pacing {
    /// Input is always waiting, and the consumer is always ready.
    Full,
    /// The source has idle clocks.
    Idle,
    /// The consumer stalls.
    Stall,
    /// The source has idle cycles and the consumer stalls, both in bursts.
    Bursts,
    /// The consumer is not ready until it has seen `tvalid`.
    Reluctant,
}

impl Pacing {
    /// Every pacing.
    pub const ALL: [Self; 5] = [Self::Full, Self::Idle, Self::Stall, Self::Bursts, Self::Reluctant];

    /// Draws the length in cycles of a source's or consumer's next pause. `often` is the pacing under which the caller
    /// pauses frequently: `Idle` for a source, and `Stall` for a consumer.
    pub(crate) fn pause(self, often: Self, random: &mut Random) -> usize {
        match self {
            Self::Bursts if random.one_in(24) => random.below(24),
            _ if self == often => random.word().trailing_zeros().min(6) as usize,
            _ => 0,
        }
    }

    /// The pacing's name in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Full => "full rate",
            Self::Idle => "idle cycles",
            Self::Stall => "backpressure",
            Self::Bursts => "idle cycles and backpressure in bursts",
            Self::Reluctant => "a consumer that waits for tvalid",
        }
    }
}

/// A test case and its expected result, both converted to beats.
#[derive(Clone, Debug)]
pub struct Script {
    /// The case.
    pub case: Case,
    /// The expected result.
    pub outcome: Outcome,
    /// The input beats. `None` is a loss of the channel.
    pub steps: Vec<Option<Beat>>,
    /// The expected output beats.
    pub expected: Vec<Beat>,
}

impl Script {
    /// Converts a case to beats. The expected result is the model's, unless the case supplies its own in `hold`.
    pub fn new(dut: &Dut, case: Case) -> Self {
        let outcome = case.hold.clone().map_or_else(|| dut.expect(&case.input), |(_, outcome)| outcome);
        let mut steps = Vec::new();
        // Where a core has registers in place of a stream, its rig turns the words on the bus into beats of one octet.
        let or_octet = |width| if width == 0 { 8 } else { width };
        let (width, has_channel) = (or_octet(dut.input_width("tdata")), dut.has_channel());
        for packet in &case.input {
            steps.extend(
                to_beats(std::slice::from_ref(packet), width, &Default::default()).into_iter().map(Some),
            );
            steps.extend(has_channel.then_some(None));
        }
        let mut expected =
            to_beats(&outcome.output, or_octet(dut.output_width("tdata")), &outcome.completion);
        let has_last = dut.output_width("tlast") > 0 || dut.output_width("tdata") == 0;
        for (index, beat) in expected.iter_mut().enumerate() {
            beat.last &= has_last;
            beat.user = outcome.user.get(index).copied().unwrap_or_default();
        }
        Self { case, outcome, steps, expected }
    }
}

/// The record of what a core did in one run.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// The output beats.
    pub beats: Vec<Beat>,
    /// The cycle in which each output beat was transferred.
    pub beat_clocks: Vec<u64>,
    /// The cycle in which each input step was accepted.
    pub step_clocks: Vec<u64>,
    /// What the status ports reported.
    pub events: Vec<Event>,
    /// The values at the end of the run of the ports for which the model gives final values.
    pub finals: Vec<Event>,
    /// Whether a rig saw the core raise an alarm other than its declared status reports, such as an interrupt.
    pub is_alarmed: bool,
    /// The error that stopped the run early, if any.
    pub fault: Option<String>,
}
