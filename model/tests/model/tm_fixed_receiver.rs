//! Measures the fixed-point receiver, which co-simulation holds equal to the core `tm_receiver`, in white noise.

use crate::{awgn, octets, rng, tm};
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::conv::encoder::{G1, G2, puncturing};
use spacelink_model::internal::coding::{randomizer, rs};
use spacelink_model::internal::soft;
use spacelink_model::internal::sync::fixed_receiver::{Event, Receiver};
use spacelink_model::tm::Transmitter;
use std::collections::HashSet;

/// The number of frames in one run, of which the first and the last are not counted.
const RUN: usize = 212;

/// Random frames, and their channel symbols in noise, nominally ±1.
fn pass(config: &TmConfig, ebn0_db: f64, seed: u64) -> (Vec<Vec<u8>>, Vec<f32>) {
    let (mut random, mut transmitter, mut sent) = (rng(seed), Transmitter::new(config), Vec::new());
    let frames: Vec<_> = (0..RUN).map(|_| octets(&mut random, config.frame_length())).collect();
    frames.iter().for_each(|frame| transmitter.encode(frame, &mut sent).unwrap());
    let symbols_per_bit = config.conv().symbols(210) as f64 / 210.0;
    let rate = config.frame_length() as f64 / config.codeblock_length() as f64 / symbols_per_bit;
    (frames, awgn(&sent, rate, ebn0_db, &mut random))
}

/// The number of frames that the receiver loses in some runs. Each run begins in the wrong phase and polarity. Fails if
/// the receiver gives a frame that was not sent.
fn lost(config: &TmConfig, ebn0_db: f64, runs: u64) -> usize {
    let run = |seed| {
        let (frames, symbols) = pass(config, ebn0_db, seed);
        let symbols: Vec<i8> = symbols[1..].iter().map(|symbol| soft::from_real(-symbol)).collect();
        let mut events = Vec::new();
        Receiver::new(config).push(symbols.as_chunks().0, &mut events);
        let given = |event| if let Event::Judged(judged, _) = event { Some(judged.frame) } else { None };
        let given: HashSet<Vec<u8>> =
            events.into_iter().filter_map(given).filter(|frame| !frame.is_empty()).collect();
        assert!(given.iter().all(|frame| frames.contains(frame)), "a wrong frame with seed {seed}");
        frames[1..RUN - 1].iter().filter(|frame| !given.contains(*frame)).count()
    };
    (0..runs).map(run).sum()
}

/// A Viterbi decoder in floating point that traces back over the whole stream. The link must have a punctured code.
fn unquantized(config: &TmConfig, symbols: &[f32]) -> Vec<u8> {
    let signs = [G1, G2].map(|taps| -> [f32; 128] {
        std::array::from_fn(|register| if (register as u8 & taps).count_ones() % 2 == 1 { 1.0 } else { -1.0 })
    });
    let (mut symbols, mut metrics, mut decisions) = (symbols.iter(), [0.0_f32; 64], Vec::<[bool; 64]>::new());
    for sent in puncturing(config.conv()).iter().cycle() {
        let [Some(a), Some(b)] = sent.map(|is_sent| if is_sent { symbols.next() } else { Some(&0.0) }) else {
            break;
        };
        let paths: [f32; 128] =
            std::array::from_fn(|at| metrics[at % 64] - metrics[0] + a * signs[0][at] + b * signs[1][at]);
        decisions.push(std::array::from_fn(|state| paths[2 * state + 1] > paths[2 * state]));
        metrics = std::array::from_fn(|state| paths[2 * state].max(paths[2 * state + 1]));
    }
    let (mut state, mut octets) = (0, vec![0; decisions.len().div_ceil(8)]);
    for (bit, decisions) in decisions.iter().enumerate().rev() {
        octets[bit / 8] |= ((state >> 5) as u8) << (7 - bit % 8);
        state = (2 * state + usize::from(decisions[state])) % 64;
    }
    octets
}

/// The number of frames that one unquantized pass loses with perfect synchronization.
fn lost_unquantized(config: &TmConfig, ebn0_db: f64, runs: u64) -> usize {
    let decoder = rs::decoder::Decoder::new(config);
    let is_lost = |cadu: &&[u8]| {
        let mut codeblock = cadu[4..].to_vec();
        randomizer::tm::apply(config.randomizer(), &mut codeblock);
        decoder.decode(&mut codeblock).is_none()
    };
    let run = |seed| {
        let cadus = unquantized(config, &pass(config, ebn0_db, seed).1);
        cadus.chunks(config.cadu_length()).take(RUN - 1).skip(1).filter(is_lost).count()
    };
    (0..runs).map(run).sum()
}

#[test]
fn at_most_one_frame_in_a_hundred_is_lost_at_2_35_db() {
    let lost = lost(&tm(""), 2.35, 20);
    assert!(100 * lost <= 20 * (RUN - 2), "{lost}");
}

#[test]
fn each_punctured_rate_is_within_a_fifth_of_a_db_of_an_unquantized_pass() {
    for (rate, ebn0_db) in [("2/3", 2.7), ("3/4", 3.2), ("5/6", 3.85), ("7/8", 4.25)] {
        let config = tm(&format!("conv={rate}"));
        let (ours, ideal) = (lost(&config, ebn0_db + 0.2, 3), lost_unquantized(&config, ebn0_db, 3));
        println!("{rate}: {ours} frames lost with 0.2 dB more signal, against {ideal}");
        assert!((15..300).contains(&ideal) && ours <= ideal, "{rate}: {ours} against {ideal}");
    }
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn no_frame_of_100_000_is_wrong_at_1_8_db() {
    let (runs, frames) = (477, 477 * (RUN - 2));
    let lost = lost(&tm(""), 1.8, runs);
    println!("{lost} of {frames} frames were lost, and none was wrong");
    assert!(frames >= 100_000 && lost > 0 && lost < frames);
}
