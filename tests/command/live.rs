//! Results from a live pipe appear at once, whether or not the source ever pauses.

use crate::support::{command, output};
use crate::{CLTU, FRAME, random_octets};
use std::io::{BufRead, BufReader, Write};
use std::process::Child;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

/// A running command, and its lines as they come.
fn start(arguments: &str) -> (Child, Receiver<String>) {
    let mut child = command(arguments).spawn().unwrap();
    let (sender, lines) = channel();
    let stdout = BufReader::new(child.stdout.take().unwrap());
    std::thread::spawn(move || stdout.lines().try_for_each(|line| sender.send(line.unwrap())));
    (child, lines)
}

/// The least time from `unit` to a line that starts with `result`, with `filler` sent behind it
/// without a gap. Of several trials the best counts, since other tests share the processor.
fn latency(arguments: &str, unit: &[u8], filler: &[u8], result: &str) -> Duration {
    let trial = || {
        let (mut child, lines) = start(arguments);
        let mut stdin = child.stdin.take().unwrap();
        let next = |seconds| lines.recv_timeout(Duration::from_secs(seconds)).expect(arguments);
        // The first result waits for the command to start, and comes from a source that is silent.
        stdin.write_all(unit).unwrap();
        assert!(next(300).starts_with(result), "{arguments}");
        let (burst, is_done, sent) = ([unit, filler].concat(), AtomicBool::new(false), Instant::now());
        std::thread::scope(|scope| {
            scope.spawn(|| {
                let mut part = &burst[..];
                while !is_done.load(Ordering::Relaxed) && stdin.write_all(part).is_ok() {
                    part = filler;
                }
            });
            let (line, time) = (lines.recv_timeout(Duration::from_secs(5)), sent.elapsed());
            is_done.store(true, Ordering::Relaxed);
            child.kill().unwrap();
            child.wait().unwrap();
            assert!(line.expect(arguments).starts_with(result), "{arguments}");
            time
        })
    };
    let mut best = Duration::MAX;
    (0..10).any(|_| {
        best = best.min(trial());
        best < LIMIT
    });
    best
}

const LIMIT: Duration = Duration::from_millis(100);

#[test]
fn a_decoder_answers_within_100_ms_while_symbols_keep_coming() {
    let frame = hex::encode(random_octets(1115));
    for (link, options, engine, unit) in [
        ("tc", "", "model", FRAME),
        ("tc", "", "rtl", FRAME),
        ("tc", "--code ldpc128 --tail 2017", "model", FRAME),
        ("tc", "--code ldpc128 --tail 2017", "rtl", FRAME),
        ("tm", "", "model", &frame),
    ] {
        for (format, idle) in [("bin", &b"U"[..]), ("s8", b"\xE0\x20"), ("hex", b"5555555555555555\n")] {
            let symbols = output(&format!("{link} encode {options} --to {format}"), unit);
            let arguments = format!("{link} decode {options} --engine {engine} --from {format}");
            // A core takes seconds over as much as a pipe holds.
            let time = latency(&arguments, &symbols, &idle.repeat(60_000 / idle.len()), unit);
            assert!(time < LIMIT, "{arguments}: {time:?}");
        }
    }
}

#[test]
fn an_encoder_answers_within_100_ms_while_text_keeps_coming() {
    for (arguments, unit, result) in [
        ("tc encode", FRAME, CLTU),
        ("tc encode --engine rtl", FRAME, CLTU),
        ("tc encode", "0102030405060708", "eb90"),
        ("tc frame --scid 27 --vcid 0 --type bc", "00", FRAME),
        ("tm encode --conv off --frame-length 5", "0102030405", "1acffc1d"),
    ] {
        let time = latency(arguments, format!("{unit}\n").as_bytes(), &b"# waiting\n".repeat(6000), result);
        assert!(time < LIMIT, "{arguments}: {time:?}");
    }
}
