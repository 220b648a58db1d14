//! The Viterbi algorithm, in either architecture.

use super::folded_metrics::FoldedMetrics;
use super::parallel_metrics::ParallelMetrics;
use super::traceback::Traceback;
use super::{HARD, Metric, Soft};
use crate::prelude::*;
use spacelink_model::config::{TmConfig, TmDecoder};
use spacelink_model::internal::coding::conv::fixed_point::traceback_depth;

/// Finds the most likely input bits of the K=7 convolutional encoder with the Viterbi algorithm. Each step takes two
/// symbols, and gives the bit of a step that lies a fixed number of steps back.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Trellis {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// The step's first symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    pub first: Signal<In, Soft>,
    /// The step's second symbol, in the same form.
    pub second: Signal<In, Soft>,
    /// The sum of the magnitudes of the previous step's symbols.
    pub magnitudes: Signal<Out, Bits<4>>,
    /// The path metric of state 0, three steps after the symbols.
    pub metric: Signal<Out, Metric>,
    /// The next decoded bit.
    pub decoded: Signal<Out, Bit>,
    /// High from the first decoded bit after reset on.
    pub is_valid: Signal<Out, Bit>,
    parallel: Optional<ParallelMetrics>,
    folded: Optional<FoldedMetrics>,
    traceback: Traceback,
    /// The first symbol of the previous step.
    held_first: Register<Soft>,
    /// The second symbol of the previous step.
    held_second: Register<Soft>,
}

impl Trellis {
    pub fn new(config: &TmConfig) -> Self {
        let is_folded = config.decoder() == TmDecoder::Compact;
        Self {
            parallel: Optional::when(!is_folded, || ParallelMetrics::new(config)),
            folded: Optional::when(is_folded, || FoldedMetrics::new(config)),
            traceback: Traceback::new(traceback_depth(config.conv()), is_folded),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Trellis {
    fn update(&mut self) {
        if self.step.val() {
            self.held_first.d.next = self.first.val();
            self.held_second.d.next = self.second.val();
        }
        self.magnitudes.next = self.held_first.q.val().replace_bit(HARD, false)
            + self.held_second.q.val().replace_bit(HARD, false);
        self.traceback.step.next = self.step.val();
        if self.parallel.is_built() {
            self.parallel.step.next = self.step.val();
            self.parallel.first.next = self.held_first.q.val();
            self.parallel.second.next = self.held_second.q.val();
            self.metric.next = self.parallel.metric.val();
            self.traceback.has_decisions.next = self.step.val();
            self.traceback.decisions.next = self.parallel.decisions.val();
        }
        if self.folded.is_built() {
            self.folded.step.next = self.step.val();
            self.folded.first.next = self.held_first.q.val();
            self.folded.second.next = self.held_second.q.val();
            self.metric.next = self.folded.metric.val();
            self.traceback.has_decisions.next = self.folded.has_decisions.val();
            self.traceback.part.next = self.folded.part.val();
            self.traceback.decisions.next = bit_cast::<64, 8>(self.folded.decisions.val());
        }
        self.decoded.next = self.traceback.decoded.val();
        self.is_valid.next = self.traceback.is_valid.val();
    }
}
