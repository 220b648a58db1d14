//! The channel models, and the random number generator of one batch of frames. A "point" is one channel quality
//! on an error-rate curve.

use rand::{Rng, RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;
use serde::{Deserialize, Serialize};
use spacelink_model::internal::soft;
use std::ops::RangeInclusive;

/// A channel model.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Channel {
    /// BPSK in white Gaussian noise. A point is Eb/N0 in dB.
    Awgn,
    /// The binary symmetric channel. A point is its error rate.
    Bsc,
}

impl Channel {
    /// The values that a point may have.
    pub const fn range(self) -> RangeInclusive<f64> {
        match self {
            Self::Awgn => -30.0..=100.0,
            Self::Bsc => 0.0..=0.5,
        }
    }

    /// The heading of the table column that holds the points.
    pub const fn column(self) -> &'static str {
        match self {
            Self::Awgn => "ebn0_db",
            Self::Bsc => "channel_ber",
        }
    }
}

/// A channel at one point, with its own stream of random numbers.
pub struct Noise {
    random: ChaCha8Rng,
    channel: Channel,
    /// The noise's standard deviation, or the probability of an error.
    level: f64,
}

impl Noise {
    /// Creates the channel for one batch. Its random numbers depend only on the channel, the seed, the point and
    /// the batch number. They do not depend on the thread or on the other points of the sweep.
    pub fn new(channel: Channel, point: f64, rate: f64, seed: u64, batch: u64) -> Self {
        let mut key = [0; 32];
        key.copy_from_slice(
            [seed, point.to_bits(), batch, channel as u64].map(u64::to_le_bytes).as_flattened(),
        );
        let level = match channel {
            Channel::Awgn => (2.0 * rate * 10_f64.powf(point / 10.0)).sqrt().recip(),
            Channel::Bsc => point,
        };
        Self { random: ChaCha8Rng::from_seed(key), channel, level }
    }

    /// Random data.
    pub fn octets(&mut self, length: usize) -> Vec<u8> {
        let mut octets = vec![0; length];
        self.random.fill_bytes(&mut octets);
        octets
    }

    /// Sends the first `count` bits of `octets` through the channel. Returns the received symbols, nominally ±1.
    pub fn disturb(&mut self, octets: &[u8], count: usize) -> Vec<f32> {
        let sent = soft::from_octets(octets).into_iter().take(count).map(|symbol| f32::from(symbol.signum()));
        let Self { random, level, .. } = self;
        match self.channel {
            Channel::Awgn => {
                sent.map(|symbol| symbol + *level as f32 * random.sample::<f32, _>(StandardNormal)).collect()
            }
            Channel::Bsc => {
                sent.map(|symbol| if random.random_bool(*level) { -symbol } else { symbol }).collect()
            }
        }
    }

    /// The probability that a 1 was sent, for a receiver that knows the channel.
    pub fn chance_of_one(&self, received: f32) -> f32 {
        let level = self.level as f32;
        match self.channel {
            Channel::Awgn => (1.0 + (-2.0 * received / (level * level)).exp()).recip(),
            Channel::Bsc if received > 0.0 => 1.0 - level,
            Channel::Bsc => level,
        }
    }
}
