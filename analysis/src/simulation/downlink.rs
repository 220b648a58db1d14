//! Simulates a stream of frames through the telemetry receiver, including its synchronization.

use super::{Experiment, Noise, Tally};
use anyhow::Result;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::datalink::fecf;
use spacelink_model::tm;

const BATCH_BITS: usize = 1 << 19;
/// The number of frames at each end of a batch that are not counted, so that every counted frame has neighbours.
const MARGIN: usize = 1;

/// A receiver. It takes the symbols of one batch, nominally ±1, in pieces, and gives the frames.
pub type Receive = Box<dyn Fn(&[Vec<f32>]) -> Result<Vec<tm::Frame>> + Send + Sync>;

/// An experiment that sends random frames over a telemetry link.
pub struct Downlink {
    config: TmConfig,
    transmitter: tm::Transmitter,
    receive: Receive,
}

impl Downlink {
    /// Creates the experiment for a link.
    pub fn new(config: &TmConfig) -> Self {
        let fresh = tm::Receiver::new(config);
        let receive = move |pieces: &[Vec<f32>]| {
            let (mut receiver, mut frames) = (fresh.clone(), Vec::new());
            pieces.iter().for_each(|symbols| receiver.push_real(symbols, &mut frames));
            receiver.finish(&mut frames);
            Ok(frames)
        };
        Self::with_receiver(config, Box::new(receive))
    }

    /// Creates the experiment for a link, with another receiver than the model's.
    pub fn with_receiver(config: &TmConfig, receive: Receive) -> Self {
        Self { config: config.clone(), transmitter: tm::Transmitter::new(config), receive }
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
        let (mut transmitter, mut pieces) = (self.transmitter.clone(), Vec::new());
        let count = frames as usize + 2 * MARGIN;
        let sent: Vec<Vec<u8>> = (0..count).map(|_| self.frame(noise)).collect();
        for frame in &sent {
            let mut octets = Vec::new();
            transmitter.encode(frame, &mut octets)?;
            pieces.push(noise.disturb(&octets, 8 * octets.len()));
        }
        let last = transmitter.finish();
        pieces.push(noise.disturb(last.as_raw_slice(), last.len()));
        let received = (self.receive)(&pieces)?;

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
