//! Tests of the receiver's second pass, which recovers frames that one pass of Viterbi and Reed-Solomon decoding loses.

use crate::tm_receiver::{frames, good, receive, receive_soft, sent};
use crate::tm_transmitter::transmit;
use crate::{awgn, rng, tm};
use rand::Rng;

/// How many of `count` frames are lost at this Eb/N0 in dB. Panics if a wrong frame is accepted.
fn lost(options: &str, ebn0: f64, count: usize) -> usize {
    let config = tm(options);
    let frames = frames(&config, count, 1);
    let rate = 840.0 / config.conv().symbols(840) as f64 * config.frame_length() as f64
        / config.codeblock_length() as f64;
    let mut noisy = awgn(&transmit(&config, &frames).into_vec(), rate, ebn0, &mut rng(2));
    noisy.iter_mut().for_each(|symbol| *symbol = -*symbol);
    let found = good(receive(&config, |receiver, found| receiver.push_real(&noisy, found)));
    assert!(found.iter().all(|frame| frames.contains(frame)), "{options}");
    count - found.len()
}

#[test]
fn the_default_link_loses_at_most_two_frames_in_a_hundred_at_2_db() {
    assert!(lost("", 2.0, 500) <= 10);
}

/// At each of these Eb/N0 values, a single pass loses about a fifth of the frames or more.
#[test]
fn every_link_with_both_codes_gains() {
    for (options, ebn0) in
        [("nrz=m", 2.0), ("conv=3/4 convention=metop", 3.1), ("conv=7/8 nrz=m", 4.2), ("rs=239", 2.15)]
    {
        let lost = lost(options, ebn0, 100);
        assert!(lost <= 12, "{options}: {lost}");
    }
}

/// At interleaving depth 1 there is no other codeword whose decoded octets could constrain the Viterbi trellis, so the
/// gain comes from erasures alone. A single pass loses more than a third of the frames.
#[test]
fn erasures_alone_gain() {
    assert!(lost("interleave=1", 1.9, 500) <= 125);
}

#[test]
fn the_weaker_code_gives_no_wrong_frame_in_heavy_noise() {
    assert!(lost("rs=239 interleave=1", 1.2, 1000) > 500);
}

#[test]
fn strong_symbols_of_the_wrong_sign_beside_runs_of_zeros_cost_no_frame() {
    let (config, mut rng) = (tm("interleave=4"), rng(1));
    let frames = frames(&config, 10, 1);
    let mut symbols = sent(&config, &frames);
    for (index, symbol) in symbols.iter_mut().enumerate() {
        *symbol = match index % 36 {
            0..12 => 0,
            _ if rng.random_ratio(1, 90) => -3 * *symbol,
            _ => symbol.signum() * rng.random_range(10..=70),
        };
    }
    assert_eq!(good(receive_soft(&config, &symbols)).len(), frames.len());
}
