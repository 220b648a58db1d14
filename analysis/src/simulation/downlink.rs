//! Simulates a stream of frames through the telemetry receiver, including its synchronization.

use super::{Experiment, Noise, Tally};
use anyhow::Result;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::datalink::fecf;
use spacelink_model::tm;

const BATCH_BITS: usize = 1 << 19;
/// The number of frames at each end of a batch that are not counted, so that every counted frame has neighbours.
const MARGIN: usize = 1;

/// A receiver in the place of the model's. It takes all the symbols of a batch, nominally ±1, and gives the frames.
pub type OtherReceiver = Box<dyn Fn(&[f32]) -> Result<Vec<tm::Frame>> + Send + Sync>;

/// An experiment that sends random frames over a telemetry link.
pub struct Downlink {
    config: TmConfig,
    transmitter: tm::Transmitter,
    receiver: tm::Receiver,
    other: Option<OtherReceiver>,
}

impl Downlink {
    /// Creates the experiment for a link.
    pub fn new(config: &TmConfig) -> Self {
        let (transmitter, receiver) = (tm::Transmitter::new(config), tm::Receiver::new(config));
        Self { config: config.clone(), transmitter, receiver, other: None }
    }

    /// Creates the experiment for a link with another receiver.
    pub fn with_receiver(config: &TmConfig, receiver: OtherReceiver) -> Self {
        Self { other: Some(receiver), ..Self::new(config) }
    }

    fn frame(&self, noise: &mut Noise) -> Vec<u8> {
        let mut frame = noise.octets(self.config.frame_length());
        if let Some((rest, field)) = frame.split_last_chunk_mut().filter(|_| self.config.fecf()) {
            *field = fecf::fecf(rest);
        }
        frame
    }

    fn symbols_per_bit(&self) -> f64 {
        /// A multiple of every puncturing period.
        const BITS: u64 = 2 * 3 * 5 * 7;
        self.config.conv().symbols(BITS) as f64 / BITS as f64
    }
}

impl Experiment for Downlink {
    fn rate(&self) -> f64 {
        8.0 * self.config.frame_length() as f64 / self.config.codeword_bits() as f64 / self.symbols_per_bit()
    }

    fn batch_frames(&self) -> u64 {
        (BATCH_BITS / self.config.cadu_bits()).max(8) as u64
    }

    fn run(&self, frames: u64, noise: &mut Noise) -> Result<Tally> {
        let (mut transmitter, mut receiver) = (self.transmitter.clone(), self.receiver.clone());
        let count = frames as usize + 2 * MARGIN;
        let sent: Vec<Vec<u8>> = (0..count).map(|_| self.frame(noise)).collect();
        let (mut received, mut all_symbols) = (Vec::new(), Vec::new());
        let mut push = |symbols: Vec<f32>| match self.other {
            Some(_) => all_symbols.extend(symbols),
            None => receiver.push_real(&symbols, &mut received),
        };
        for frame in &sent {
            let mut octets = Vec::new();
            transmitter.encode(frame, &mut octets)?;
            push(noise.disturb(&octets, 8 * octets.len()));
        }
        let last = transmitter.finish();
        push(noise.disturb(last.as_raw_slice(), last.len()));
        match &self.other {
            Some(other) => received = other(&all_symbols)?,
            None => receiver.finish(&mut received),
        }

        // Each received frame is compared with the frame that was sent nearest to its position, even if the
        // receiver found it at a wrong position.
        let spacing = self.config.cadu_bits() as f64 * self.symbols_per_bit();
        let mut delivered = vec![None; count];
        for frame in received.iter().filter(|frame| frame.status == tm::Status::Good) {
            let index = ((frame.position as f64 / spacing).round() as usize).min(count - 1);
            if delivered[index].is_none() || frame.data != sent[index] {
                delivered[index] = Some(&frame.data[..]);
            }
        }
        let mut tally = Tally::default();
        (MARGIN..count - MARGIN).for_each(|index| tally.count(&sent[index], delivered[index]));
        Ok(tally)
    }
}
