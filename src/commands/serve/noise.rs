//! Simulates lost datagrams and bit errors.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// One direction of a noisy radio link.
pub struct Noise {
    loss: f64,
    ber: f64,
    random: ChaCha8Rng,
    pub lost: u64,
    pub bit_errors: u64,
}

impl Noise {
    pub fn new(loss: f64, ber: f64, seed: u64) -> Self {
        Self { loss, ber, random: ChaCha8Rng::seed_from_u64(seed), lost: 0, bit_errors: 0 }
    }

    /// Adds bit errors to a datagram. Returns false if the whole datagram is lost.
    pub fn pass(&mut self, octets: &mut [u8]) -> bool {
        if self.random.random_bool(self.loss) {
            self.lost += 1;
            return false;
        }
        for bit in 0..if self.ber > 0.0 { 8 * octets.len() } else { 0 } {
            if self.random.random_bool(self.ber) {
                octets[bit / 8] ^= 0x80 >> (bit % 8);
                self.bit_errors += 1;
            }
        }
        true
    }
}
