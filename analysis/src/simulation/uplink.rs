//! Simulates whole CLTUs through the telecommand receiver, including its search for each start sequence.

use super::{Experiment, Noise, Tally};
use anyhow::Result;
use spacelink_model::config::{Plop, TcConfig};
use spacelink_model::tc;

const BATCH_SYMBOLS: usize = 1 << 18;

/// An experiment that sends CLTUs of random data over a telecommand link.
pub struct Uplink {
    /// The link's options.
    pub config: TcConfig,
    /// Octets of data in a CLTU.
    pub frame_length: usize,
}

impl Uplink {
    fn idle_bits(&self) -> usize {
        if self.config.plop() == Plop::Off { 0 } else { self.config.idle_bits() }
    }
}

impl Experiment for Uplink {
    fn rate(&self) -> f64 {
        self.config.information_length() as f64 / self.config.codeword_length() as f64
    }

    fn batch_frames(&self) -> u64 {
        let acquisition = if self.config.plop() == Plop::One { self.config.acquisition_bits() } else { 0 };
        let symbols = acquisition + 8 * self.config.cltu_length(self.frame_length) + self.idle_bits();
        BATCH_SYMBOLS.div_ceil(symbols) as u64
    }

    fn run(&self, frames: u64, noise: &mut Noise) -> Result<Tally> {
        let (mut pass, mut receiver) = (tc::Pass::new(&self.config), tc::Receiver::new(&self.config));
        let (mut sent, mut received, mut position) = (Vec::new(), Vec::new(), 0);
        // Under PLOP-2, receiving a CLTU depends on the previous CLTU's tail, so one extra CLTU is sent first and
        // is not counted.
        let continuous = self.config.plop() == Plop::Two;
        for _ in 0..frames + u64::from(continuous) {
            let frame = noise.octets(self.frame_length);
            let cltu = tc::encode(&self.config, &frame)?;
            for symbols in pass.send(&cltu) {
                receiver.push_real(&noise.disturb(symbols.as_raw_slice(), symbols.len()), &mut received);
                position += symbols.len();
            }
            sent.push(((position - self.idle_bits() - 8 * cltu.len()) as u64, frame));
            if !continuous {
                receiver.deactivate(&mut received);
            }
        }
        receiver.finish(&mut received);
        let mut tally = Tally::default();
        for (start, frame) in &sent[usize::from(continuous)..] {
            let found = received.binary_search_by_key(start, |cltu| cltu.position).ok();
            tally.count(frame, found.map(|index| &received[index].data[..]));
        }
        Ok(tally)
    }
}
