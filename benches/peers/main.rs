//! Benchmarks the model against other implementations (its peers) in one process on one thread, and prints the ratios.

mod codewords;
mod ldpc;
#[path = "../../tests/outside/libfec.rs"]
mod libfec;
mod scaling;
mod telemetry;
mod viterbi_peers;

use spacelink_sim::internal::harness::random::Random;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

/// Information Mbit/s of the fastest of five runs of `work`, which handles `bits` bits.
fn rate(bits: usize, mut work: impl FnMut()) -> f64 {
    let seconds = (0..5).map(|_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    });
    bits as f64 / seconds.fold(f64::MAX, f64::min) / 1e6
}

fn compare(job: &str, ours: f64, peer: &str, theirs: Option<f64>, goal: f64) {
    match theirs.map(|theirs| ours / theirs) {
        Some(ratio) => {
            println!("| {job} | {peer} | {ratio:.1} | {goal} |{}", if ratio < goal { " missed" } else { "" })
        }
        None => println!("| {job} | {peer} | skipped: the peer is not installed | {goal} |"),
    }
}

fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_spacelink"));
    command.args(arguments.split(' ')).stdout(Stdio::null()).stderr(Stdio::null());
    command
}

/// Runs the `spacelink` command on a file, and discards its output.
fn spacelink(arguments: &str, input: &Path) {
    assert!(command(arguments).arg(input).status().unwrap().success());
}

/// Soft symbols at the nominal amplitude, with noise of the given deviation.
fn noisy(octets: &[u8], deviation: i32) -> Vec<i8> {
    let mut random = Random::new(1, "noise");
    let noise: Vec<i32> = (0..1_000_003).map(|_| random.noise(deviation)).collect();
    let symbols = spacelink_model::internal::soft::from_octets(octets).into_iter().zip(noise.iter().cycle());
    symbols.map(|(symbol, noise)| (i32::from(symbol) + noise).clamp(-127, 127) as i8).collect()
}

fn main() {
    let folder = tempfile::tempdir().unwrap();
    println!("| Job | Peer | Times as fast | Goal |\n|---|---|---|---|");
    telemetry::reed_solomon(folder.path());
    telemetry::concatenated(folder.path());
    ldpc::run();
    codewords::run();
    scaling::cosimulation();
    scaling::tenfold();
}
