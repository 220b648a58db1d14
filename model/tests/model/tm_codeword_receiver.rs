//! Tests of the downlink receiver with the LDPC and turbo codes: it must find the frames, and never accept a wrong one.

use crate::tm_codewords::{rate, threshold};
use crate::{awgn, octets, rng, tm};
use rand::Rng;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::datalink::fecf::fecf;
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::cadu::transmitter::stages;
use spacelink_model::tm::{Frame, Receiver, Status};

const KINDS: [&str; 4] =
    ["code=c2", "code=ar4ja", "code=turbo frame-length=223 rate=1/3", "code=turbo frame-length=223 rate=1/6"];

/// Random frames, and their noisy symbols at an Eb/N0 that is `margin` dB above the code's threshold.
fn sent(config: &TmConfig, count: usize, margin: f64, seed: u64) -> (Vec<Vec<u8>>, Vec<f32>) {
    let mut rng = rng(seed);
    let mut frames: Vec<_> = (0..count).map(|_| octets(&mut rng, config.frame_length())).collect();
    for (rest, field) in
        frames.iter_mut().filter_map(|frame| frame.split_last_chunk_mut()).filter(|_| config.fecf())
    {
        *field = fecf(rest);
    }
    let symbols = stages(config, &frames).pop().unwrap().1;
    let mut noisy = awgn(symbols.as_raw_slice(), rate(config), threshold(config) + margin, &mut rng);
    noisy.truncate(symbols.len());
    (frames, noisy)
}

fn noise(length: usize, seed: u64) -> Vec<f32> {
    let mut rng = rng(seed);
    awgn(&octets(&mut rng, length.div_ceil(8)), 0.5, 0.0, &mut rng)[..length].into()
}

fn receive(config: &TmConfig, symbols: &[f32]) -> Vec<Frame> {
    let (mut receiver, mut frames) = (Receiver::new(config), Vec::new());
    receiver.push_real(symbols, &mut frames);
    receiver.finish(&mut frames);
    frames
}

/// The indices in `frames` of the received frames whose status is good. Panics if a good frame was never sent.
#[track_caller]
fn good(received: &[Frame], frames: &[Vec<u8>]) -> Vec<usize> {
    let good = received.iter().filter(|frame| frame.status == Status::Good);
    good.map(|frame| frames.iter().position(|sent| *sent == frame.data).expect("a wrong frame is good"))
        .collect()
}

#[test]
fn every_code_is_found_in_noise_at_any_amplitude_and_polarity() {
    for (seed, config) in (0..).zip(TmConfig::default().with_each_code()) {
        let (frames, symbols) = sent(&config, 3, 0.7, seed);
        let (lead, gain) = (1000 + 37 * seed as usize, [1e-6, -1.0, 4e5][seed as usize % 3]);
        let stream: Vec<f32> = [noise(lead, seed), symbols, noise(3000, seed)]
            .concat()
            .iter()
            .map(|symbol| gain * symbol)
            .collect();
        let received = receive(&config, &stream);
        assert_eq!(good(&received, &frames), [0, 1, 2], "{config:?}");
        assert_eq!(received.len(), 3, "{config:?}");
        for (index, frame) in received.iter().enumerate() {
            assert_eq!(
                (frame.position as usize, frame.inverted),
                (lead + index * config.cadu_bits(), gain < 0.0)
            );
            assert!(frame.corrected > 0);
        }
    }
}

#[test]
fn cuts_and_pauses_change_nothing_and_a_frame_comes_with_its_last_symbol() {
    for options in KINDS.into_iter().chain(["code=ar4ja rate=4/5"]) {
        let (config, mut rng) = (tm(options), rng(1));
        let (_, mut symbols) = sent(&config, 12, -0.3, 1);
        symbols.drain(2 * config.cadu_bits() + 500..3 * config.cadu_bits());
        let soft: Vec<i8> = symbols.iter().map(|symbol| (16.0 * symbol) as i8).collect();
        let mut run = |longest: usize| {
            let (mut receiver, mut frames, mut rest) = (Receiver::new(&config), Vec::new(), &soft[..]);
            while !rest.is_empty() {
                receiver.push_soft(
                    rest.split_off(..rng.random_range(1..=longest).min(rest.len())).unwrap(),
                    &mut frames,
                );
                receiver.pause(&mut frames);
            }
            receiver.finish(&mut frames);
            frames
        };
        let whole = run(usize::MAX);
        assert!(whole.len() >= 10 && run(300) == whole && run(9000) == whole, "{options}");

        let (frames, clean) = sent(&config, 1, 40.0, 2);
        let (mut receiver, mut received) = (Receiver::new(&config), Vec::new());
        receiver.push_real(&clean, &mut received);
        receiver.pause(&mut received);
        assert_eq!(good(&received, &frames), [0], "{options}");
    }
}

#[test]
fn each_ambiguity_of_qpsk_is_resolved_again_after_a_slip() {
    // Applies one of the eight rotations and reflections of QPSK. If `way` is 8 or more, also delays Q by one symbol.
    let turned = |symbols: &[f32], way: usize| {
        let mut late = 0.0;
        let turn = |pair: &[f32]| {
            let signed =
                |axis: usize| pair[axis ^ (way >> 2 & 1)] * if way >> axis & 1 == 1 { -1.0 } else { 1.0 };
            [signed(0), if way >= 8 { std::mem::replace(&mut late, signed(1)) } else { signed(1) }]
        };
        symbols.chunks_exact(2).flat_map(turn).collect::<Vec<f32>>()
    };
    for options in KINDS {
        for way in 0..16 {
            let config = tm(&format!("{options} modulation={}", if way < 8 { "qpsk" } else { "oqpsk" }));
            let (frames, symbols) = sent(&config, 5, 1.0, way as u64);
            let stream = [noise(way % 3, 1), symbols, noise(9, 2)].concat();
            let (before, after) = stream.split_at(5 * config.cadu_bits() / 4 * 2);
            let received = receive(&config, &[turned(before, way), turned(after, way ^ 5)].concat());
            assert!(
                matches!(good(&received, &frames)[..], [0, 1, 3, 4] | [0, 1, 2, 3, 4]),
                "{options} {way}"
            );
        }
    }
}

#[test]
fn a_slip_costs_at_most_its_own_frame_and_never_gives_a_wrong_one() {
    let links =
        KINDS.into_iter().chain(["code=c2 randomizer=off", "code=ar4ja frame-length=512 randomizer=off"]);
    for config in links.map(tm) {
        let (cadu, marker) = (config.cadu_bits(), 8 * config.marker().octets().len());
        for margin in [1.0, 30.0] {
            let (frames, symbols) = sent(&config, 4, margin, 3);
            for place in [0, 5, marker - 1, marker, marker + 3, marker + 40, cadu / 2, cadu - 30, cadu - 1] {
                for slip in [-255, -8, -1, 1, 2, 255_isize] {
                    let (mut stream, at) = (symbols.clone(), cadu + place);
                    stream.splice(at..at + (-slip).max(0) as usize, noise(slip.max(0) as usize, 4));
                    let found = good(&receive(&config, &stream), &frames);
                    assert!(
                        found.len() >= 3 && found.is_sorted_by(|a, b| a < b),
                        "{config:?} {place} {slip}: {found:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_reversal_of_the_carrier_never_gives_a_wrong_frame_of_c2() {
    // A codeword that is inverted from the start of any circulant onwards still satisfies every parity check of H.
    let config = tm("code=c2");
    for (margin, count) in [(1.0, 3), (30.0, 3), (30.0, 2)] {
        let (frames, symbols) = sent(&config, count, margin, 5);
        for (block, near) in (0..16).flat_map(|block| [0, 9, 18, 30].map(|near| (block, near))) {
            let at = config.cadu_bits() + 32 + 511 * block + near - 18;
            for until in
                [symbols.len(), at + 511].into_iter().take(if (4..14).contains(&block) { 2 } else { 1 })
            {
                let mut stream = symbols.clone();
                stream[at..until].iter_mut().for_each(|symbol| *symbol = -*symbol);
                assert!(good(&receive(&config, &stream), &frames).len() >= count - 1);
            }
        }
    }
}

#[test]
fn a_reversal_of_the_carrier_never_gives_a_wrong_frame_of_the_other_codes() {
    for options in
        ["code=ar4ja", "code=ar4ja rate=2/3", "code=ar4ja rate=4/5", "code=turbo frame-length=223 fecf=on"]
    {
        for (config, margin) in [(tm(options), 3.0), (tm(options), 30.0)] {
            let ((frames, symbols), cadu) = (sent(&config, 3, margin, 5), config.cadu_bits());
            // These positions include the start of every circulant.
            for at in (cadu..2 * cadu).step_by(32).flat_map(|at| [at, at + 5]) {
                let mut stream = symbols.clone();
                stream[at..].iter_mut().for_each(|symbol| *symbol = -*symbol);
                assert!(!good(&receive(&config, &stream), &frames).is_empty(), "{options} {at}");
            }
        }
    }
}

#[test]
fn impulses_and_wrong_hard_bits_cost_no_lone_frame() {
    for config in KINDS.map(tm) {
        let (frames, mut symbols) = sent(&config, 1, 3.0, 12);
        symbols.iter_mut().skip(7).step_by(150).for_each(|symbol| *symbol = -8.0 * symbol.signum());
        assert_eq!(good(&receive(&config, &symbols), &frames), [0], "{config:?}");
        let (frames, mut symbols) = sent(&config, 1, 40.0, 13);
        [2, 11, 29, 500, 900].into_iter().for_each(|place| symbols[place] *= -1.0);
        assert_eq!(good(&receive(&config, &symbols), &frames), [0], "{config:?}");
    }
}

#[test]
fn frames_whose_markers_are_destroyed_still_come() {
    for config in KINDS.map(tm) {
        let (frames, mut symbols) = sent(&config, 7, 1.0, 6);
        let length = 8 * config.marker().octets().len();
        for index in [0, 2, 3, 4, 6] {
            symbols[index * config.cadu_bits()..][..length].copy_from_slice(&noise(length, index as u64));
        }
        assert_eq!(good(&receive(&config, &symbols), &frames), [0, 1, 2, 3, 4, 5, 6], "{config:?}");
    }
}

#[test]
fn what_does_not_decode_is_reported_once_and_has_no_data() {
    for options in KINDS {
        let (plain, checked) = (tm(options), tm(&format!("{options} fecf=on")));
        let ((_, mut symbols), cadu) = (sent(&checked, 5, 2.0, 7), plain.cadu_bits());
        symbols[cadu + 200..2 * cadu].copy_from_slice(&noise(cadu - 200, 8));
        symbols[2 * cadu..3 * cadu].copy_from_slice(&sent(&plain, 1, 2.0, 9).1);
        symbols.truncate(5 * cadu - 100);
        let received = receive(&checked, &symbols);
        let seen: Vec<_> = received
            .iter()
            .map(|frame| (frame.position as usize / cadu, frame.status, frame.data.is_empty()))
            .collect();
        use Status::*;
        let expected = [
            (0, Good, false),
            (1, Uncorrectable, true),
            (2, WrongFecf, true),
            (3, Good, false),
            (4, Truncated, true),
        ];
        assert_eq!(seen, expected, "{options}");
    }
}

#[test]
fn noise_silence_a_bare_carrier_and_markers_alone_give_no_frame() {
    for options in KINDS.into_iter().flat_map(|kind| [kind.into(), format!("{kind} randomizer=off")]) {
        let config = tm(&options);
        let marker = sent(&config, 1, 40.0, 1).1[..8 * config.marker().octets().len()].to_vec();
        assert!(receive(&config, &noise(200_000, 1)).is_empty(), "{options}");
        for rest in [vec![0.0; 30_000], vec![f32::NAN; 30_000], marker.repeat(2000)] {
            assert!(good(&receive(&config, &[&marker[..], &rest].concat()), &[]).is_empty(), "{options}");
        }
        let (frames, symbols) = sent(&config, 1, 40.0, 2);
        for level in [-1.0, 1.0] {
            assert_eq!(
                good(&receive(&config, &[symbols.clone(), vec![level; 40_000]].concat()), &frames),
                [0]
            );
        }
    }
}

#[test]
fn far_below_its_threshold_no_code_gives_a_wrong_frame() {
    for config in KINDS.map(tm) {
        let (frames, symbols) = sent(&config, 150, -0.5, 10);
        let received = receive(&config, &symbols);
        let found = good(&received, &frames).len();
        assert!(
            (1..140).contains(&found) && (140..=150).contains(&received.len()),
            "{found} {}",
            received.len()
        );
    }
}

#[test]
fn a_short_marker_of_the_missions_own_is_found_too() {
    for config in KINDS.map(|kind| tm(&format!("{kind} marker=EB90"))) {
        let (frames, symbols) = sent(&config, 12, 2.0, 11);
        let found = good(&receive(&config, &[noise(5000, 1), symbols].concat()), &frames);
        assert!(found.len() >= 8, "{config:?}: {found:?}");
    }
}
