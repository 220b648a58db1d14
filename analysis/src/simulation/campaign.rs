//! Measures one point of an error-rate curve on all CPU cores. The result does not depend on the number of cores.
//!
//! Frames are simulated in numbered batches, and each batch has its own random numbers. The batches' counts are
//! added in order until the target is reached. Any later batches that have already run are discarded.

use super::Experiment;
use super::channel::{Channel, Noise};
use super::tally::Tally;
use anyhow::{Context, Result};
use rayon::prelude::*;
use std::ops::ControlFlow;

/// The most batches that are run per thread between two checks of the error counts.
const LONGEST_ROUND: u64 = 8;

/// The settings of a Monte Carlo measurement, which are the same for every point of a curve.
pub struct Campaign<'a> {
    /// The transmitter and the receiver under test.
    pub experiment: &'a dyn Experiment,
    /// The channel model.
    pub channel: Channel,
    /// The seed of the random data and noise.
    pub seed: u64,
    /// The measurement of a point stops after this many frame errors, or after `max_frames` frames.
    pub errors: u64,
    /// The most frames that are simulated for one point.
    pub max_frames: u64,
}

impl Campaign<'_> {
    /// Measures one point. `watch` is called with the counts so far before each round of batches. If it returns
    /// `Break`, the measurement is abandoned and the result is `None`.
    pub fn measure(&self, point: f64, watch: impl Fn(&Tally) -> ControlFlow<()>) -> Result<Option<Tally>> {
        let (size, threads) = (self.experiment.batch_frames(), rayon::current_num_threads() as u64);
        let run = |batch: u64| {
            let mut noise = Noise::new(self.channel, point, self.experiment.rate(), self.seed, batch);
            self.experiment.run(size.min(self.max_frames - batch * size), &mut noise)
        };
        let (mut total, mut next) = (Tally::default(), 0);
        while watch(&total).is_continue() {
            let round = threads * (next / (4 * threads)).clamp(1, LONGEST_ROUND);
            let batches = next..(next + round).min(self.max_frames.div_ceil(size));
            next = batches.end;
            for tally in batches.into_par_iter().map(run).collect::<Result<Vec<_>>>()? {
                total = total.plus(tally).context("the counts overflow")?;
                if total.frame_errors() >= self.errors || total.frames == self.max_frames {
                    return Ok(Some(total));
                }
            }
        }
        Ok(None)
    }
}
