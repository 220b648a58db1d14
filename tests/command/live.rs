//! Checks that results from a live pipe appear at once, whether or not the source ever pauses.

use crate::support::{command, output};
use crate::{CLTU, FRAME, random_octets};
use std::io::{BufRead, BufReader, Write};
use std::process::Child;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

/// Starts a command, and returns the process and a channel that receives its output lines.
fn start(arguments: &str) -> (Child, Receiver<String>) {
    let mut child = command(arguments).spawn().unwrap();
    let (sender, lines) = channel();
    let stdout = BufReader::new(child.stdout.take().unwrap());
    std::thread::spawn(move || stdout.lines().try_for_each(|line| sender.send(line.unwrap())));
    (child, lines)
}

/// Measures the time from writing `unit` until the command prints a line that starts with `result`. `filler` follows
/// `unit` continuously. The shortest of several trials counts, because other tests share the processor.
fn latency(arguments: &str, unit: &[u8], filler: &[u8], result: &str) -> Duration {
    let trial = || {
        let (mut child, lines) = start(arguments);
        let mut stdin = child.stdin.take().unwrap();
        let next = |seconds| lines.recv_timeout(Duration::from_secs(seconds)).expect(arguments);
        // The first result is not timed, because it includes the command's start-up. It also checks a source that goes
        // silent.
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
            // The filler is about as long as a pipe's buffer. A simulated core takes seconds to process that much.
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

#[test]
fn packets_come_within_100_ms_once_one_frame_has_settled_the_layout() {
    let packet = "0064c0000001cafe";
    let frames = |count: u8| {
        let mut frame = output("tm frame --frame-length 40 --to bin", packet);
        frame[3] = count;
        frame
    };
    let trial = |_| {
        let (mut child, lines) = start("tm packets --from bin --frame-length 40");
        let mut stdin = child.stdin.take().unwrap();
        let times = [frames(0), frames(1)].map(|frame| {
            let sent = Instant::now();
            stdin.write_all(&frame).unwrap();
            assert_eq!(lines.recv_timeout(Duration::from_secs(60)).unwrap(), packet);
            sent.elapsed()
        });
        drop(stdin);
        child.wait().unwrap().success() && times[1] < LIMIT
    };
    assert!((0..10).any(trial));
}
