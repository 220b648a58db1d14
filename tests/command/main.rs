//! The `spacelink` command, end to end.

mod analyze;
mod assurance;
mod codewords;
mod coding;
mod containers;
mod downlink;
mod dumps;
mod files;
mod frames;
mod hardware;
mod input;
mod layouts;
mod live;
mod options;
mod package;
mod packets;
mod pulses;
mod recordings;
mod repository;
mod security;
mod serve;
mod simulate;
mod spelling;
mod streams;
mod support;
mod warnings;

/// The frame of example 1 in CCSDS 230.1-G-1 annex F.
const FRAME: &str = "301b000700004ca9";
/// The randomized CLTU of `FRAME`.
const CLTU: &str = "eb90cf229e5d68e94afc5c555555555555f4c5c5c5c5c5c5c579";

/// Asserts the exit status, and that standard error has each of `words`.
#[track_caller]
fn expect(run: &support::Run, status: i32, words: &[&str]) {
    assert!(
        run.status == status && words.iter().all(|word| run.stderr.contains(word)),
        "{}: {}",
        run.status,
        run.stderr
    );
}

/// Creates a temporary folder, and returns it with its path.
fn scratch() -> (tempfile::TempDir, String) {
    let folder = tempfile::tempdir().unwrap();
    let name = folder.path().display().to_string();
    (folder, name)
}

fn random_octets(length: usize) -> Vec<u8> {
    spacelink_sim::internal::harness::random::Random::new(1, "test").octets(length)
}

fn objects(jsonl: &str) -> Vec<serde_json::Value> {
    jsonl.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Runs a command with empty input, and parses its output as JSON.
fn json_of(arguments: &str) -> serde_json::Value {
    serde_json::from_slice(&support::output(arguments, "")).unwrap()
}
