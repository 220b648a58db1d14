//! Monte Carlo measurement of a link, through the model's own transmitters and receivers.

pub mod campaign;
pub mod channel;
pub mod codewords;
pub mod downlink;
pub mod results;
pub mod tally;
pub mod uplink;

use anyhow::Result;
use channel::Noise;
use tally::Tally;

/// A transmitter and a receiver under test.
pub trait Experiment: Sync {
    /// Information bits per channel symbol. Markers, start and tail sequences are not counted.
    fn rate(&self) -> f64;

    /// The number of frames in a batch. A batch takes one thread some milliseconds.
    fn batch_frames(&self) -> u64;

    /// Sends random frames, from a fresh transmitter to a fresh receiver.
    fn run(&self, frames: u64, noise: &mut Noise) -> Result<Tally>;
}
