//! Measures the speed of co-simulation, and how the time and memory of the encode and decode commands grow with their
//! input.

use crate::telemetry::transmit;
use crate::{command, noisy};
use spacelink_model::config::Profile;
use spacelink_model::tc;
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::{Core, cosim};
use std::io::Write;
use std::process::Stdio;
use std::time::Instant;

pub fn cosimulation() {
    println!("\n| Co-simulation on one thread | Million cycles a second |\n|---|---|");
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    for core in Core::all().filter(|core| core.is_whole_link() || core.name() == "ldpc_decoder") {
        let unit = core.elaborate(&Profile::default()).unwrap();
        // The first run compiles the core.
        let [_, speed] = [0; 2].map(|_| {
            let start = Instant::now();
            let report = one_thread.install(|| cosim::run(&unit, &cosim::Options::default())).unwrap();
            report.clocks as f64 / start.elapsed().as_secs_f64() / 1e6
        });
        println!("| `{}` | {speed:.1} |", core.name());
    }
}

/// Pipes `count` copies of `piece` into the command. Returns the time in seconds, and the peak memory in kB if known.
fn cost(arguments: &str, piece: &[u8], count: usize) -> (f64, Option<f64>) {
    let start = Instant::now();
    let mut child = command(arguments).stdin(Stdio::piped()).spawn().unwrap();
    (0..count).for_each(|_| child.stdin.as_ref().unwrap().write_all(piece).unwrap());
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
    let peak = status.split("VmHWM:").nth(1).and_then(|rest| rest.split_whitespace().next()?.parse().ok());
    assert!(child.wait().unwrap().success());
    (start.elapsed().as_secs_f64(), peak)
}

pub fn tenfold() {
    println!("\n| Ten times the input | Time grows by | Peak memory grows by |\n|---|---|---|");
    let frames = Random::new(1, "frames").octets(1115 * 100);
    let soft = noisy(&transmit("1/2", &frames), 22).iter().map(|&symbol| symbol as u8).collect();
    let cltus =
        frames.chunks(500).flat_map(|frame| tc::encode(&Profile::default().tc, frame).unwrap()).collect();
    let jobs: [(&str, Vec<u8>); 3] = [
        ("tm encode --from bin", frames.repeat(5)),
        ("tm decode --from s8", soft),
        ("tc decode --from bin", cltus),
    ];
    for (arguments, piece) in jobs {
        let [(time, memory), (more_time, more_memory)] =
            [50, 500].map(|count| cost(arguments, &piece, count));
        let growth = memory
            .zip(more_memory)
            .map_or("not measured".into(), |(less, more)| format!("{:.2}", more / less));
        println!("| `{arguments}` | {:.1} | {growth} |", more_time / time);
    }
}
