//! Checks what the manual promises of `tm_receiver`: its rate, its recovery, and that it gives no wrong frame.
//!
//! The sweeps over thousands of faults run on the fixed-point model, which co-simulation holds equal to the Verilog.

use crate::{packets, play, unit};
use rayon::prelude::*;
use spacelink_model::Symbols;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::sync::fixed_receiver::{Event, Receiver, acquisition_bits};
use spacelink_sim::internal::cores::tm_receiver::signal::{Fault, Signal};
use spacelink_sim::internal::harness::random::Random;

fn config(options: &str) -> TmConfig {
    TmConfig::from_pairs(options.split_whitespace().map(|option| option.split_once('=').unwrap())).unwrap()
}

/// The frames that the fixed-point model gives.
fn received(config: &TmConfig, symbols: Symbols) -> Vec<Vec<u8>> {
    let (symbols, mut events): (Vec<i8>, _) =
        (symbols.into_vec().into_iter().map(|own| own as i8).collect(), Vec::new());
    Receiver::new(config).push(symbols.as_chunks().0, &mut events);
    let frame = |event| if let Event::Judged(judged, _) = event { Some(judged.frame) } else { None };
    events.into_iter().filter_map(frame).filter(|frame| !frame.is_empty()).collect()
}

#[test]
fn both_architectures_keep_their_rate_in_noise_and_report_the_symbol_errors() {
    for (description, clocks) in [("tm_receiver", 8), ("tm_receiver decoder=fast interleave=1 fecf=on", 1)] {
        let (unit, random) = (unit(description), &mut Random::new(1, "rate"));
        let mut signal = Signal::new(&unit.profile().tm, random);
        let trace = play(&unit, [signal.frames(12).symbols(22)]);
        assert_eq!(packets(&trace), signal.sent, "{description}");
        assert!(
            trace.step_clocks.iter().enumerate().all(|(beat, &clock)| clock <= clocks * beat as u64),
            "{description}"
        );
        // With this noise, 7.3% of the symbols have the wrong sign, which is 299 of 4095.
        let errors = trace.finals.iter().find(|port| port.0 == "symbol_errors").unwrap().1[0];
        assert!((240..360).contains(&errors), "{errors}");
    }
}

#[test]
fn noise_and_silence_give_no_frame() {
    let (unit, random) =
        (unit("tm_receiver decoder=fast interleave=1 fecf=on"), &mut Random::new(1, "noise"));
    let input = [random.octets(1 << 20), vec![0; 1 << 16], vec![32; 1 << 16], vec![0xE0; 1 << 16]];
    assert_eq!(play(&unit, input.clone().map(Symbols::from_vec)).beats, []);
    for options in
        ["", "interleave=1 randomizer=off", "conv=off interleave=4", "conv=off rs=off frame-length=10"]
    {
        let symbols = [input.concat(), random.octets(1 << 24)].concat();
        assert_eq!(received(&config(options), Symbols::from_vec(symbols)).len(), 0, "{options}");
    }
}

/// The faults near the start of a codeblock are the ones that the code would correct into a wrong frame.
#[test]
fn no_slip_reversal_or_dropout_gives_a_wrong_frame() {
    let links = [
        "interleave=1",
        "interleave=1 conv=off",
        "interleave=2 conv=off randomizer=off",
        "interleave=1 conv=3/4 nrz=m",
    ];
    links.into_par_iter().for_each(|options| {
        let config = config(options);
        let (bits, octet) = (8 * config.codeblock_length(), config.conv().symbols(24) as usize);
        for (seed, place) in (0..140).chain(bits - 40..bits + 32).step_by(3).enumerate() {
            let slips = [1, 2, octet / 3, octet, 2 * octet]
                .map(|count| [Fault::Dropped(count), Fault::Inserted(count)]);
            let length = bits.saturating_sub(place);
            let others = [
                Fault::Reversed,
                Fault::Dropout(length, 0),
                Fault::Dropout(length + 300, 0),
                Fault::Dropout(length + 300, 32),
            ];
            for (fault, has_zeros) in
                slips.into_iter().flatten().chain(others).flat_map(|own| [(own, false), (own, true)])
            {
                let random = &mut Random::new(seed as u64, "faults");
                let mut signal = Signal::new(&config, random);
                let frame = if has_zeros { vec![0; config.frame_length()] } else { signal.random_frame() };
                let symbols =
                    signal.frames(1).marker(0).codeblock(frame, &[]).fault(place, fault).frames(2).symbols(0);
                let frames = received(&config, symbols);
                let is_right = frames.iter().all(|frame| signal.sent.contains(frame));
                assert!(
                    is_right && frames[0] == signal.sent[0],
                    "{options}: {fault:?} at {place}, zeros {has_zeros}"
                );
            }
        }
    });
}

#[test]
fn a_false_marker_gives_no_wrong_frame_and_holds_no_lock_for_long() {
    let config = config("interleave=1 conv=off");
    for offset in 0..40 {
        let random = &mut Random::new(offset as u64, "markers");
        let mut signal = Signal::new(&config, random);
        let symbols = signal.marker(0).noise(8 * offset).frames(3).symbols(0);
        let frames = received(&config, symbols);
        assert!(
            frames.iter().all(|frame| signal.sent.contains(frame)) && frames.ends_with(&signal.sent[1..]),
            "{offset}"
        );

        // The receiver misses the first true marker, and each frame has a false one at the same place.
        let mut signal = Signal::new(&config, random);
        for index in 0..14 {
            let frame = signal.frame_with_marker(offset);
            signal.marker(if index == 0 { 9 } else { 0 }).codeblock(frame, &[]);
        }
        let frames = received(&config, signal.symbols(0));
        assert!(
            frames.iter().all(|frame| signal.sent.contains(frame)) && frames.ends_with(&signal.sent[11..]),
            "{offset}"
        );
    }
}

#[test]
fn a_clean_signal_is_found_within_the_stated_bits_after_a_start_or_a_fault() {
    let rates = ["1/2", "2/3", "3/4", "3/4 convention=metop", "5/6", "7/8", "off"];
    let links = rates.into_iter().flat_map(|rate| {
        ["bpsk", "qpsk"].map(|own| config(&format!("interleave=1 conv={rate} modulation={own}")))
    });
    links.collect::<Vec<_>>().into_par_iter().for_each(|config| {
        let (cadu, bound) = (config.cadu_bits(), acquisition_bits(&config));
        let has_turns = config.modulation().to_string() == "qpsk";
        println!("{} {}: {bound} bits", config.conv(), config.modulation());
        for seed in 0..48 {
            let random = &mut Random::new(seed, "acquisition");
            let (place, dropped, turns) = (random.below(cadu - 32), seed as usize % 8, random.below(4));
            let (reverses, mirrors) = (random.one_in(2), random.one_in(2));
            let mut signal = Signal::new(&config, random);
            // Half of the faults come in lock, and the others at the start.
            signal.frames(if seed % 2 == 0 { 1 } else { 3 });
            let faults = [
                (Fault::Dropped(dropped), true),
                (Fault::Reversed, reverses),
                (Fault::Mirrored, has_turns && mirrors),
            ];
            let faults = faults.into_iter().chain((0..turns).map(|_| (Fault::Turned, has_turns)));
            faults.filter(|own| own.1).for_each(|(fault, _)| _ = signal.fault(place, fault));
            let missed = (bound + 40 + place).saturating_sub(cadu).div_ceil(cadu);
            let frames = received(&config, signal.frames(missed + 2).symbols(0));
            assert!(
                frames.ends_with(&signal.sent[signal.sent.len() - 2..]),
                "{} {}: seed {seed}",
                config.conv(),
                config.modulation()
            );
        }
    });
    assert!(acquisition_bits(&config("modulation=qpsk")) < config("").cadu_bits());
}

#[test]
fn the_count_of_lost_frames_wraps_at_65_536() {
    let unit = unit("tm_receiver decoder=fast conv=off rs=off frame-length=8 fecf=on");
    let random = &mut Random::new(1, "losses");
    for frames in [65_535, 65_541] {
        let mut signal = Signal::new(&unit.profile().tm, random);
        (0..frames).for_each(|_| _ = signal.marker(0).codeblock(vec![0x5A; 8], &[]));
        let trace = play(&unit, [signal.symbols(0)]);
        let lost = trace.finals.iter().find(|port| port.0 == "lost_frames").unwrap().1[0];
        assert_eq!((lost, trace.beats.len()), (frames % 65_536, 0));
    }
}

/// A frame of equal octets is a codeword wherever it is read, so a false marker before one must not give a frame,
/// however many wrong octets disguise it. A frame with a header must be given.
#[test]
fn a_lone_frame_of_mostly_zeros_is_given_but_a_shifted_frame_of_zeros_is_not() {
    let random = &mut Random::new(1, "zeros");
    for config in ["conv=off", "conv=off interleave=1", "conv=off interleave=2 rs=239"].map(config) {
        let (length, reach) =
            (config.codeblock_length(), config.rs().check_symbols() / 2 * config.interleave());
        for errors in 0..=reach {
            let mut signal = Signal::new(&config, random);
            let wrong: Vec<usize> = (0..errors).map(|error| 8 + error * (length - 8) / errors).collect();
            // The codeblock of zeros repeats with the randomizer's period, so it can be rotated by any number of bits.
            signal.marker(0).codeblock(vec![0; config.frame_length()], &wrong);
            signal.bits[32..].rotate_left(1 + errors % 7);
            signal.noise(100);
            assert_eq!(received(&config, signal.symbols(0)).len(), 0, "{errors}");
        }
        let mut signal = Signal::new(&config, random);
        let frame = signal.mostly_zeros(6);
        signal.marker(0).codeblock(frame, &[50]).noise(100);
        assert_eq!(received(&config, signal.symbols(0)), signal.sent);
    }
}

/// Under the wrong pairing, the symbols of zeros decode as ones, and those of ones as zeros.
#[test]
fn a_slip_among_constant_frames_without_the_randomizer_gives_no_wrong_frame() {
    let config = config("interleave=1 randomizer=off");
    for (place, octet) in (0..2072).step_by(29).flat_map(|place| [(place, 0), (place, 0xFF)]) {
        let random = &mut Random::new(place as u64, "constant");
        let mut signal = Signal::new(&config, random);
        for index in 0..8 {
            signal.marker(0).codeblock(vec![octet; 223], &[]);
            if index == 2 {
                signal.fault(place, Fault::Dropped(1));
            }
        }
        let frames = received(&config, signal.symbols(0));
        assert!(frames.len() >= 2 && frames.iter().all(|frame| *frame == [octet; 223]), "{place}");
    }
}

#[test]
fn without_the_convolutional_code_no_rotation_holds_a_false_lock() {
    for options in ["nrz=l", "nrz=m", "nrz=m rs=off frame-length=255"] {
        let config = config(&format!("interleave=1 conv=off modulation=qpsk {options}"));
        let searching = acquisition_bits(&config).div_ceil(config.cadu_bits()) + 2;
        for (seed, fault) in (0..40).flat_map(|seed| [(seed, Fault::Mirrored), (seed, Fault::Turned)]) {
            let random = &mut Random::new(seed as u64, "rotations");
            let mut signal = Signal::new(&config, random);
            let symbols =
                signal.noise(seed % 2).frames(2).fault(50 * seed, fault).frames(searching + 3).symbols(0);
            let frames = received(&config, symbols);
            let is_right = frames.iter().all(|frame| signal.sent.contains(frame));
            assert!(
                is_right && frames.ends_with(&signal.sent[searching + 2..]),
                "{options} {seed} {fault:?}"
            );
        }
    }
    let profile = [("tm.conv", "off"), ("tm.modulation", "qpsk"), ("tm.marker", "0F33CCF0")];
    let profile = spacelink_model::config::Profile::default().with(profile).unwrap();
    assert!(spacelink_hdl::tm::tm_receiver(&profile).unwrap_err().to_string().contains("swapped"));
}

#[test]
fn octets_that_are_lost_inside_the_last_marker_of_a_burst_give_no_wrong_frame() {
    let config = config("interleave=1 conv=off");
    for (seed, octets) in (0..200).zip((1..=8).cycle()) {
        let random = &mut Random::new(seed, "last");
        let mut signal = Signal::new(&config, random);
        signal.frames(3).noise(300);
        let end_of_marker = 2 * config.cadu_bits() + 32;
        let before = signal.bits[..end_of_marker].to_bitvec();
        signal.bits.drain(end_of_marker - 4..end_of_marker - 4 + 8 * octets);
        // A loss that leaves the marker exact cannot be told from errors at the codeblock's end.
        if !signal.bits.starts_with(&before) {
            assert_eq!(received(&config, signal.symbols(0)), signal.sent[..2], "{seed}");
        }
    }
}
