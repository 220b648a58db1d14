//! Tests of the recording reader, which detects a recording's link options and diagnoses wrong ones.

use crate::tm_receiver::{INNER_CODES, frames, sent, turned};
use crate::tm_transmitter::transmit;
use crate::{awgn, rng, tm};
use rand::Rng;
use spacelink_capture::option_search::event::Event;
use spacelink_capture::option_search::{Diagnosis, Piece, Reader, Reason, Samples, Suggestion, View};
use spacelink_model::config::{Modulation, TmConfig};

/// Random frames with valid TM headers for one virtual channel, whose frame counts increase.
fn counted(config: &TmConfig, count: usize) -> Vec<Vec<u8>> {
    let mut frames = frames(config, count, 1);
    for (index, frame) in frames.iter_mut().enumerate() {
        frame[..6].copy_from_slice(&[0x01, 0xB2, index as u8, 100 + index as u8, 0x18, 0]);
    }
    frames
}

fn noise(count: usize) -> Vec<i8> {
    let mut rng = rng(count as u64);
    (0..count).map(|_| rng.random_range(-30..=30) + rng.random_range(-30..=30)).collect()
}

/// Reads a recording. Returns the data of the good frames, and the events that are not frames.
fn read(config: &TmConfig, samples: Samples, detect: bool, values: &[i8]) -> (Vec<Vec<u8>>, Vec<Event>) {
    let (mut reader, mut events, mut found) = (Reader::new(config, samples, detect), Vec::new(), Vec::new());
    values.chunks(30_001).for_each(|part| reader.push(Piece::Soft(part), &mut events));
    reader.finish(&mut events);
    events.retain(|event| {
        let Event::Frame(frame) = event else { return true };
        found.extend(Some(frame.data.clone()).filter(|data| !data.is_empty()));
        false
    });
    (found, events)
}

fn doubts(given: &str, samples: Samples, values: &[i8]) -> Vec<Suggestion> {
    let doubt = |event| if let Event::Suggestion(doubt) = event { Some(doubt) } else { None };
    read(&tm(given), samples, false, values).1.into_iter().filter_map(doubt).map(|doubt| *doubt).collect()
}

fn diagnosis(given: &str, values: &[i8]) -> Diagnosis {
    match read(&tm(given), Samples::Signed, false, values).1.pop() {
        Some(Event::Failed(diagnosis)) => *diagnosis,
        other => panic!("{other:?}"),
    }
}

#[test]
fn detection_names_the_options_and_gives_the_frames() {
    let outer = [
        "interleave=1 randomizer=off",
        "interleave=8 rs=239 nrz=m",
        "interleave=3 frame-length=120 basis=conventional randomizer=131071",
        "interleave=2 marker=352EF853",
        "rs=off frame-length=200 nrz=m",
        "interleave=4 randomizer=off rs=239 basis=conventional",
        "",
    ];
    for (inner, outer) in INNER_CODES.into_iter().zip(outer) {
        let config = tm(&format!("{inner} {outer} modulation=qpsk"));
        let frames = counted(&config, 5);
        let (found, events) = read(
            &tm(""),
            Samples::Plain,
            true,
            &[noise(3000), turned(&sent(&config, &frames), 5, None)].concat(),
        );
        assert!(found == frames, "{inner} {outer}: {events:?}");
        let Event::Detected { reading, .. } = &events[0] else { panic!("{events:?}") };
        assert!(
            reading.config == config || reading.equivalent == Some(config),
            "{inner} {outer}: {reading:?}"
        );
    }
}

#[test]
fn detection_finds_the_length_of_lone_frames_and_works_in_noise() {
    let config = tm("interleave=1 frame-length=219");
    let frames = counted(&config, 3);
    let bursts =
        (0..3).flat_map(|index| [noise(900 + 333 * index), sent(&config, &frames[index..=index])].concat());
    assert!(read(&tm(""), Samples::Plain, true, &bursts.chain(noise(500)).collect::<Vec<_>>()).0 == frames);

    let config = tm("interleave=4 nrz=m");
    let frames = counted(&config, 12);
    let noisy = awgn(&transmit(&config, &frames).into_vec(), 0.437, 2.2, &mut rng(1));
    let symbols: Vec<i8> = noisy.iter().map(|symbol| (32.0 * symbol).round() as i8).collect();
    assert!(read(&tm(""), Samples::Plain, true, &symbols).0 == frames);
}

#[test]
fn detection_finds_a_lone_frame_whose_marker_is_damaged() {
    let config = tm("interleave=2 conv=off");
    let frames = counted(&config, 1);
    let mut symbols = sent(&config, &frames);
    symbols[..3].iter_mut().for_each(|symbol| *symbol = -*symbol);
    assert!(read(&tm(""), Samples::Plain, true, &[noise(20_000), symbols].concat()).0 == frames);
}

#[test]
fn detection_follows_a_slip_that_comes_after_its_choice() {
    let config = tm("interleave=8");
    let frames = counted(&config, 24);
    let whole = sent(&config, &frames);
    let (before, after) = whole.split_at(whole.len() / 24 * 20);
    let (found, events) = read(&tm(""), Samples::Plain, true, &[before, &turned(after, 5, None)].concat());
    assert!(found == frames);
    assert!(
        matches!(events[..], [Event::Detected { .. }, Event::Slipped(_, Modulation::Qpsk)]),
        "{events:?}"
    );
}

#[test]
fn detection_does_not_take_damaged_codeblocks_for_frames() {
    for (options, one_in) in [("interleave=1 conv=off", 40), ("", 12)] {
        let (config, mut rng) = (tm(options), rng(1));
        let mut symbols = sent(&config, &counted(&config, 8));
        symbols.iter_mut().filter(|_| rng.random_ratio(1, one_in)).for_each(|symbol| *symbol = -*symbol);
        let (found, events) = read(&tm(""), Samples::Plain, true, &symbols);
        assert!(found.is_empty(), "{options}");
        assert!(matches!(&events[..], [Event::Failed(found)] if found.markers.is_some()), "{events:?}");
    }
}

#[test]
fn a_wrong_randomizer_or_code_that_decodes_is_doubted_and_the_right_one_is_not() {
    for depth in [1, 2, 4, 8] {
        for (right, wrong, reason) in [
            ("", "randomizer=off", Reason::Counts),
            ("randomizer=off", "", Reason::Counts),
            ("", "rs=239", Reason::CheckSymbols),
            ("", "rs=239 randomizer=off", Reason::CheckSymbols),
        ] {
            let [right, wrong] =
                [right, wrong].map(|options| format!("interleave={depth} conv=off {options}"));
            let symbols = sent(&tm(&right), &counted(&tm(&right), 6));
            let doubted = doubts(&wrong, Samples::Plain, &symbols);
            assert!(doubted.len() == 1 && doubted[0].config == tm(&right), "{wrong}: {doubted:?}");
            assert!(doubted[0].reasons.contains(&reason), "{wrong}: {doubted:?}");
            assert_eq!(doubts(&right, Samples::Plain, &symbols).len(), 0, "{right}");
        }
    }
}

#[test]
fn random_frames_raise_no_doubt() {
    for count in 1..70 {
        let config = tm("interleave=1 conv=off");
        let symbols = sent(&config, &frames(&config, count, count as u64));
        assert_eq!(doubts("interleave=1 conv=off", Samples::Signed, &symbols).len(), 0, "{count}");
    }
}

#[test]
fn the_search_prefers_frames_with_content_and_keeps_to_the_spacing() {
    let config = tm("interleave=2 frame-length=290");
    let mut frames = vec![vec![0; 290]; 8];
    for with_content in [false, true] {
        if with_content {
            frames[3] = counted(&config, 1).remove(0);
        }
        let Diagnosis { markers, reading, .. } = diagnosis("conv=off", &sent(&config, &frames));
        assert_eq!(markers.unwrap().spacing, Some(358));
        let found = reading.unwrap().config;
        assert!(found.cadu_length() == 358 && (found == config || !with_content), "{found:?}");
    }
}

#[test]
fn the_search_looks_beyond_the_start() {
    let config = tm("interleave=1 conv=off");
    let symbols = [vec![0; 3_000_000], sent(&config, &counted(&config, 100)).repeat(8)].concat();
    assert_eq!(diagnosis("conv=off", &symbols).reading.unwrap().config, config);
}

#[test]
fn a_stretch_without_frames_is_reported() {
    let config = tm("interleave=1");
    let whole = sent(&config, &counted(&config, 20));
    let mut symbols = [&whole[..16 * 4144], &turned(&whole[16 * 4144..], 5, None)].concat();
    symbols[3 * 4144..10 * 4144].fill(0);
    let (found, events) = read(&config, Samples::Plain, false, &symbols);
    assert_eq!(found.len(), 9);
    let [
        Event::Missing { symbols: first, frames: 7 },
        Event::Missing { symbols: last, frames: 4 },
        Event::Suggestion(doubt),
    ] = &events[..]
    else {
        panic!("{events:?}")
    };
    assert_eq!((first, last), (&(3 * 4144..10 * 4144), &(16 * 4144..20 * 4144)));
    assert_eq!(doubt.config.modulation(), Modulation::Qpsk);
}

#[test]
fn unsigned_octets_are_recognized_and_signed_ones_are_left_alone() {
    let config = tm("interleave=1");
    let frames = counted(&config, 8);
    for (amplitude, ebn0) in [(10.0, 4.0), (32.0, 4.0), (32.0, 9.0), (64.0, 6.0), (100.0, 9.0), (1000.0, 9.0)]
    {
        let noisy = awgn(&transmit(&config, &frames).into_vec(), 0.437, ebn0, &mut rng(1));
        let signed: Vec<i8> = noisy.iter().map(|symbol| (amplitude * symbol).round() as i8).collect();
        assert_eq!(read(&config, Samples::Signed, false, &signed).1.len(), 0, "{amplitude} {ebn0}");
        let unsigned: Vec<i8> = signed.iter().map(|&value| (i16::from(value) + 128) as i8).collect();
        let is_named = read(&config, Samples::Signed, false, &unsigned).1.iter().any(|event| match event {
            Event::Suggestion(doubt) => doubt.reasons == [Reason::Unsigned],
            Event::Failed(found) => {
                found.reading.as_ref().is_some_and(|reading| reading.view == View::Unsigned)
            }
            _ => false,
        });
        assert!(is_named, "{amplitude} {ebn0}");
        assert!(read(&tm(""), Samples::Signed, true, &unsigned).0 == frames, "{amplitude} {ebn0}");
    }
}

#[test]
fn very_weak_and_very_strong_signed_octets_are_not_taken_for_unsigned() {
    let config = tm("interleave=1");
    let symbols = transmit(&config, &counted(&config, 8)).into_vec();
    for (amplitude, ebn0) in [(1.0, 60.0), (1.5, 12.0), (100.0, 20.0), (110.0, 22.0), (127.0, 60.0)] {
        let noisy = awgn(&symbols, 0.437, ebn0, &mut rng(1));
        let signed: Vec<i8> = noisy.iter().map(|symbol| (amplitude * symbol).round() as i8).collect();
        assert_eq!(read(&config, Samples::Signed, false, &signed).1.len(), 0, "{amplitude} {ebn0}");
    }
}

#[test]
fn complex_samples_hold_bpsk_on_either_axis_or_qpsk() {
    let config = tm("interleave=1");
    let frames = counted(&config, 9);
    let symbols = sent(&config, &frames);
    let on_i: Vec<i8> = symbols.iter().zip(noise(symbols.len())).flat_map(|(&i, q)| [i, q / 3]).collect();
    for (view, values) in [
        (View::Quadrature, turned(&on_i, 4, None)),
        (View::InPhase, on_i),
        (View::Plain, turned(&symbols, 6, None)),
    ] {
        let (found, events) = read(&config, Samples::Complex, false, &values);
        assert!(
            found == frames && matches!(events[..], [Event::ViewChosen(picked)] if picked == view),
            "{events:?}"
        );
        let (found, events) = read(&tm(""), Samples::Complex, true, &values);
        assert!(
            found == frames
                && matches!(&events[..], [Event::Detected { reading, .. }] if reading.view == view)
        );
    }
}

#[test]
fn detection_is_not_misled_by_frames_of_fill() {
    for (options, fill) in [
        ("", 0x55),
        ("conv=off interleave=2", 0xAA),
        ("conv=off interleave=8", 0xFF),
        ("conv=off interleave=8 frame-length=800", 0),
        ("rs=off frame-length=128", 0),
        ("rs=off frame-length=255", 0),
    ] {
        let config = tm(options);
        let frames = crate::tm_false_locks::filled(&config, 8, 0x01, fill);
        let (found, events) = read(&tm(""), Samples::Plain, true, &sent(&config, &frames));
        assert!(found == frames, "{options}: {events:?}");
    }
}

#[test]
fn detection_keeps_a_check_of_the_fecf_that_refuses_every_frame() {
    let config = tm("interleave=1");
    let (found, events) = read(&tm("fecf=on"), Samples::Plain, true, &sent(&config, &counted(&config, 3)));
    assert!(found.is_empty() && matches!(events[..], [Event::Detected { .. }]), "{events:?}");
}
