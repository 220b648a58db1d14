//! Seeded randomness that is the same on every platform and in every release.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use sha2::{Digest, Sha256};
use std::cell::Cell;

/// A ChaCha8 generator with this project's own sampling methods. Libraries do not promise to keep their sampling
/// algorithms stable, and the vector files depend on the exact values.
#[derive(Clone, Debug)]
pub struct Random(ChaCha8Rng, Cell<usize>);

impl Random {
    /// Makes a generator whose output is independent of that of any generator with another seed or purpose.
    pub fn new(seed: u64, purpose: &str) -> Self {
        let key = Sha256::new().chain_update(seed.to_le_bytes()).chain_update(purpose);
        Self(ChaCha8Rng::from_seed(key.finalize().into()), Cell::new(0))
    }

    /// The next of the numbers 1, 2, 3 and so on. They give the secured frames of a test case their rising counts.
    pub fn serial(&self) -> usize {
        self.1.replace(self.1.get() + 1) + 1
    }

    /// Makes the serial numbers begin at 1 again, for the next test case.
    pub fn restart_serials(&self) {
        self.1.set(0);
    }

    /// 64 random bits.
    #[inline]
    pub fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number from 0 up to, but not including, `limit`.
    #[inline]
    pub fn below(&mut self, limit: usize) -> usize {
        ((u128::from(self.word()) * limit as u128) >> 64) as usize
    }

    /// Returns true with a probability of 1 / `times`.
    #[inline]
    pub fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == 0
    }

    /// Random octets.
    pub fn octets(&mut self, length: usize) -> Vec<u8> {
        (0..length).map(|_| self.word() as u8).collect()
    }

    /// From one to `longest` random octets.
    pub fn some_octets(&mut self, longest: usize) -> Vec<u8> {
        let length = 1 + self.below(longest);
        self.octets(length)
    }

    /// `count` different numbers below `limit`.
    pub fn distinct(&mut self, count: usize, limit: usize) -> Vec<usize> {
        let mut all: Vec<usize> = (0..limit).collect();
        (0..count.min(limit)).map(|_| all.swap_remove(self.below(all.len()))).collect()
    }

    /// An approximately Gaussian sample with the given standard deviation, computed with integers only.
    pub fn noise(&mut self, deviation: i32) -> i32 {
        let sum: i32 = self.octets(12).into_iter().map(i32::from).sum();
        (sum - 1530) * deviation / 256
    }
}
