//! Tests of the model against the standards' examples and against independent implementations.

mod clauses;
mod codec;
mod config;
mod farm;
mod farm_table;
mod fop;
mod frames;
mod ldpc;
mod nonbinary;
mod rs;
mod security;
mod segments;
mod tc;
mod tm_codeword_receiver;
mod tm_codewords;
mod tm_false_locks;
mod tm_fixed_receiver;
mod tm_packets;
mod tm_receiver;
mod tm_recording;
mod tm_second_pass;
mod tm_transmitter;
mod typed;

use proptest::test_runner::{Config, RngSeed};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use spacelink_model::config::{TcConfig, TmConfig};

/// Splits `"key=value key=value"`.
fn pairs(options: &str) -> impl Iterator<Item = (&str, &str)> {
    options.split_whitespace().map(|option| option.split_once('=').unwrap())
}

fn tc(options: &str) -> TcConfig {
    TcConfig::from_pairs(pairs(options)).unwrap()
}

fn tm(options: &str) -> TmConfig {
    TmConfig::from_pairs(pairs(options)).unwrap()
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn rng(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

fn octets(rng: &mut impl Rng, length: usize) -> Vec<u8> {
    (0..length).map(|_| rng.random()).collect()
}

/// BPSK of amplitude 1 in white Gaussian noise.
fn awgn(symbols: &[u8], rate: f64, ebn0_db: f64, rng: &mut impl Rng) -> Vec<f32> {
    let deviation = (2.0 * rate * 10_f64.powf(ebn0_db / 10.0)).sqrt().recip();
    let mut noise = || {
        (-2.0 * (1.0 - rng.random::<f64>()).ln()).sqrt() * (std::f64::consts::TAU * rng.random::<f64>()).cos()
    };
    let levels = spacelink_model::internal::soft::from_octets(symbols);
    levels.iter().map(|level| (f64::from(level.signum()) + deviation * noise()) as f32).collect()
}
