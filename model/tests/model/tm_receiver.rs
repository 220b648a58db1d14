use crate::tm_transmitter::{configs, transmit};
use crate::{awgn, octets, rng, seeded, tm};
use proptest::prelude::*;
use rand::Rng;
use spacelink_model::config::{Nrz, TmConfig};
use spacelink_model::internal::coding::conv::viterbi::{BATCH, Viterbi};
use spacelink_model::internal::simd::Kernel;
use spacelink_model::internal::soft;
use spacelink_model::tm::{ASM, Frame, Receiver, Status};

pub fn frames(config: &TmConfig, count: usize, seed: u64) -> Vec<Vec<u8>> {
    let mut rng = rng(seed);
    (0..count).map(|_| octets(&mut rng, config.frame_length())).collect()
}

pub fn sent(config: &TmConfig, frames: &[Vec<u8>]) -> Vec<i8> {
    transmit(config, frames).iter().map(|bit| soft::from_bit(*bit)).collect()
}

pub fn receive(config: &TmConfig, push: impl FnOnce(&mut Receiver, &mut Vec<Frame>)) -> Vec<Frame> {
    let (mut receiver, mut found) = (Receiver::new(config), Vec::new());
    push(&mut receiver, &mut found);
    receiver.finish(&mut found);
    assert!(found.iter().all(|frame| frame.data.is_empty() != (frame.status == Status::Good)));
    found
}

pub fn receive_soft(config: &TmConfig, symbols: &[i8]) -> Vec<Frame> {
    receive(config, |receiver, found| receiver.push_soft(symbols, found))
}

pub fn good(found: Vec<Frame>) -> Vec<Vec<u8>> {
    found.into_iter().map(|frame| frame.data).filter(|data| !data.is_empty()).collect()
}

pub fn invert(symbols: &mut [i8]) {
    symbols.iter_mut().for_each(|symbol| *symbol = -*symbol);
}

/// Applies a QPSK phase ambiguity to pairs of I and Q. `way` selects one of the eight rotations and reflections. `late`
/// optionally delays I (0) or Q (1) by one symbol.
pub fn turned(symbols: &[i8], way: usize, late: Option<usize>) -> Vec<i8> {
    let value = |index: usize| {
        let source = (index ^ (way / 4)).checked_sub(if late == Some(index % 2) { 2 } else { 0 });
        let symbol = source.and_then(|source| symbols.get(source)).copied().unwrap_or(0);
        if (way >> (index % 2)) & 1 == 1 { -symbol } else { symbol }
    };
    (0..symbols.len().next_multiple_of(2)).map(value).collect()
}

pub const INNER_CODES: [&str; 7] =
    ["conv=1/2", "conv=2/3", "conv=3/4", "conv=5/6", "conv=7/8", "conv=off", "conv=3/4 convention=metop"];

#[test]
fn qpsk_resolves_every_rotation_and_reflection_and_oqpsk_a_late_branch() {
    for (inner, nrz) in INNER_CODES.into_iter().flat_map(|inner| [(inner, "l"), (inner, "m")]) {
        for (modulation, late) in [("qpsk", None), ("oqpsk", None), ("oqpsk", Some(0)), ("oqpsk", Some(1))] {
            let config = tm(&format!("interleave=1 {inner} nrz={nrz} modulation={modulation}"));
            let frames = frames(&config, 2, 1);
            for way in 0..8 {
                let found = good(receive_soft(&config, &turned(&sent(&config, &frames), way, late)));
                assert!(found == frames, "{inner} {nrz} {modulation} {late:?} {way}");
            }
        }
    }
}

#[test]
fn a_wrong_fecf_is_reported_without_data() {
    // 0x29B1 is this CRC's check value for "123456789" in the published CRC catalogues.
    let right = b"123456789\x29\xB1".to_vec();
    let frames = [right.clone(), b"123456788\x29\xB1".to_vec(), right.clone()];
    for options in ["", "rs=off", "rs=off conv=off"] {
        let config = tm(&format!("interleave=1 frame-length=11 fecf=on {options}"));
        let found = receive_soft(&config, &sent(&config, &frames));
        let statuses: Vec<_> = found.iter().map(|frame| frame.status).collect();
        assert_eq!(statuses, [Status::Good, Status::WrongFecf, Status::Good], "{options}");
        assert_eq!(good(found), [right.clone(), right.clone()]);
    }
}

#[test]
fn pauses_change_no_frame() {
    for (options, ebn0) in [
        ("interleave=1", 1.9),
        ("interleave=2 conv=3/4 modulation=qpsk", 3.0),
        ("rs=off frame-length=60", 4.0),
    ] {
        let (config, mut rng) = (tm(options), rng(3));
        let rate = 8.0 * config.frame_length() as f64
            / config.conv().symbols(8 * config.cadu_length() as u64) as f64;
        let noisy = awgn(&transmit(&config, &frames(&config, 60, 2)).into_vec(), rate, ebn0, &mut rng);
        let outline = |found: Vec<Frame>| -> Vec<_> {
            found.into_iter().map(|frame| (frame.position, frame.status, frame.data)).collect()
        };
        let whole = outline(receive(&config, |receiver, found| receiver.push_real(&noisy, found)));
        assert!(whole.iter().filter(|frame| frame.1 == Status::Good).count() > 30, "{options}");
        let cadu = config.conv().symbols(8 * config.cadu_length() as u64) as usize;
        for size in [cadu, 777] {
            let paused = receive(&config, |receiver, found| {
                for part in noisy.chunks(size) {
                    receiver.push_real(part, found);
                    receiver.pause(found);
                }
            });
            assert!(outline(paused) == whole, "{options}: {size}");
        }
    }
}

#[test]
fn a_pause_gives_a_burst_that_follows_noise() {
    let (config, mut rng) = (tm("modulation=qpsk"), rng(4));
    let (frames, mut receiver, mut found) = (frames(&config, 6, 8), Receiver::new(&config), Vec::new());
    for count in 1..=6 {
        let noise = (0..100 * count * count).map(|_| rng.random_range(-40..=40));
        receiver.push_soft(
            &noise.chain(sent(&config, &frames[count - 1..count])).collect::<Vec<_>>(),
            &mut found,
        );
        receiver.pause(&mut found);
        assert!(good(found.clone()) == frames[..count], "{count}");
    }
}

#[test]
fn the_default_link_loses_under_one_frame_in_a_hundred_at_2_7_db() {
    let config = tm("");
    let frames = frames(&config, 600, 1);
    let noisy = awgn(&transmit(&config, &frames).into_vec(), 1115.0 / 2558.0, 2.7, &mut rng(2));
    let found = good(receive(&config, |receiver, found| receiver.push_real(&noisy, found)));
    assert!(found.iter().all(|frame| frames.contains(frame)));
    assert!(found.len() > 594, "{} of 600", found.len());
}

#[test]
fn any_amplitude_will_do() {
    let config = tm("interleave=2");
    let frames = frames(&config, 20, 1);
    let noisy = awgn(&transmit(&config, &frames).into_vec(), 0.43, 3.2, &mut rng(2));
    for scale in [1e-30, 1e-3, 1e4, 1e30] {
        let mut scaled: Vec<f32> = noisy.iter().map(|symbol| symbol * scale).collect();
        (scaled[9000], scaled[19000], scaled[29000]) = (f32::NAN, f32::INFINITY, f32::MAX);
        assert_eq!(
            good(receive(&config, |receiver, found| receiver.push_real(&scaled, found))),
            frames,
            "{scale}"
        );
    }
    for scale in [2.0, 8.0, 32.0, 100.0] {
        let scaled: Vec<i8> = noisy.iter().map(|symbol| (symbol * scale).round() as i8).collect();
        let found = receive_soft(&config, &scaled);
        assert!(
            good(found.clone()) == frames,
            "{scale}: {:?}",
            found.iter().map(|frame| (frame.corrected, frame.status)).collect::<Vec<_>>()
        );
    }
}

#[test]
fn punctured_rates_work_in_noise() {
    for (rate, share, ebn0) in
        [("2/3", 0.58, 3.5), ("3/4", 0.65, 4.1), ("5/6", 0.72, 4.8), ("7/8", 0.76, 5.3)]
    {
        let config = tm(&format!("conv={rate}"));
        let frames = frames(&config, 20, 1);
        let noisy = awgn(&transmit(&config, &frames).into_vec(), share, ebn0, &mut rng(2));
        assert_eq!(
            good(receive(&config, |receiver, found| receiver.push_real(&noisy, found))),
            frames,
            "{rate}"
        );
    }
}

#[test]
fn a_slip_costs_at_most_its_own_frame_and_never_gives_a_wrong_one() {
    for options in ["", "conv=3/4", "conv=off", "conv=off randomizer=off"] {
        let config = tm(&format!("interleave=1 {options}"));
        let frames = frames(&config, 5, 3);
        let whole = sent(&config, &frames);
        let (cadu, octet) = (whole.len() / 5, whole.len() / 5 / 259);
        for place in
            [0, 2 * octet, 4 * octet, 7 * octet, cadu / 2, cadu - 5 * octet].map(|place| 2 * cadu + place)
        {
            for length in [1, 3, 8, 16, 32, 96] {
                let dropped = [&whole[..place], &whole[place + length..]].concat();
                let repeated = [&whole[..place + length], &whole[place..]].concat();
                for symbols in [dropped, repeated] {
                    let mut found = good(receive_soft(&config, &symbols));
                    found.retain(|frame| *frame != frames[2]);
                    let late = place + length > 3 * cadu;
                    assert!(
                        found.iter().all(|frame| frames.contains(frame)),
                        "{options}: {length} at {place}"
                    );
                    assert!(found.len() == 4 || (late && found.len() == 3), "{options}: {length} at {place}");
                }
            }
        }
    }
}

#[test]
fn a_change_of_polarity_never_gives_an_inverted_frame() {
    let config = tm("interleave=1 conv=off");
    let frames = frames(&config, 4, 3);
    // Skip a polarity change just after the marker. It cannot be told from a change just before the next marker.
    for place in (2072 - 40..2072 + 200).filter(|&place| place != 2072 + 32) {
        let mut symbols = sent(&config, &frames);
        invert(&mut symbols[place..]);
        let found = good(receive_soft(&config, &symbols));
        assert!(found.len() >= 3 && found.iter().all(|frame| frames.contains(frame)), "{place}");
    }
}

#[test]
fn damaged_markers_lose_nothing() {
    let config = tm("conv=off interleave=2");
    let frames = frames(&config, 6, 4);
    for errors in [[3, 3, 3, 3, 3, 3], [6, 5, 6, 6, 5, 6], [9, 16, 0, 14, 16, 1]] {
        let mut symbols = sent(&config, &frames);
        for (cadu, errors) in symbols.chunks_mut(8 * 514).zip(errors) {
            invert(&mut cadu[5..5 + errors]);
        }
        assert_eq!(good(receive_soft(&config, &symbols)), frames, "{errors:?}");
    }
}

#[test]
fn bursts_in_noise() {
    let (config, mut rng) = (tm("interleave=1"), rng(5));
    let frames = frames(&config, 8, 5);
    let mut symbols = Vec::new();
    for (index, frame) in frames.chunks(1).enumerate() {
        symbols.extend((0..rng.random_range(0..30_000)).map(|_| rng.random_range(-60..=60_i8)));
        symbols
            .extend(sent(&config, frame).iter().map(|symbol| if index % 2 == 0 { *symbol } else { -symbol }));
    }
    assert_eq!(good(receive_soft(&config, &symbols)), frames);
}

#[test]
fn bad_and_cut_frames_are_reported_without_data() {
    let config = tm("interleave=1 conv=off");
    let mut symbols = sent(&config, &frames(&config, 5, 6));
    invert(&mut symbols[40..40 + 8 * 16]);
    invert(&mut symbols[2072 + 40..2072 + 40 + 8 * 17]);
    symbols[2 * 2072..3 * 2072].fill(0);
    symbols.pop();
    let found: Vec<_> = receive_soft(&config, &symbols)
        .iter()
        .map(|frame| (frame.position, frame.corrected, frame.status))
        .collect();
    let bad = Status::Uncorrectable;
    assert_eq!(
        found,
        [
            (0, 16, Status::Good),
            (2072, 0, bad),
            (4144, 0, bad),
            (6216, 0, Status::Good),
            (8288, 0, Status::Truncated)
        ]
    );
}

#[test]
fn noise_and_silence_give_no_frame() {
    let noise = octets(&mut rng(7), 2_000_000);
    for options in ["rs=239 interleave=1 conv=off", "interleave=1 conv=off", "rs=off conv=off"] {
        assert_eq!(
            good(receive(&tm(options), |receiver, found| receiver.push_octets(&noise, found))).len(),
            0,
            "{options}"
        );
    }
    let config = tm("interleave=1 conv=off");
    let frames = frames(&config, 1, 7);
    for idle in [0, 0x55, 0xFF] {
        let stream = [transmit(&config, &frames).into_vec(), vec![idle; 2000]].concat();
        assert_eq!(good(receive(&config, |receiver, found| receiver.push_octets(&stream, found))), frames);
    }
}

#[test]
fn a_pause_gives_each_frame_that_is_complete() {
    for options in ["", "rs=off", "conv=7/8", "conv=off"] {
        let config = tm(options);
        let frames = frames(&config, 4, 8);
        let (symbols, mut receiver, mut found) = (sent(&config, &frames), Receiver::new(&config), Vec::new());
        let end = |count: usize| config.conv().symbols(8 * (count * config.cadu_length()) as u64) as usize;
        for count in 1..=4 {
            receiver.push_soft(&symbols[end(count - 1)..end(count)], &mut found);
            receiver.pause(&mut found);
            assert_eq!(good(found.clone()), frames[..count], "{options}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_link_decodes_itself(config in configs(), seed: u64, lead in prop_oneof![Just(0_usize), 0..9000_usize], inverted: bool, size in 1..9000_usize) {
        let frames = frames(&config, 3, seed);
        // Before the first marker, the encoder's state and its input are both zero.
        let zeros = spacelink_model::internal::coding::conv::encoder::encode(&config, &[0; 105]);
        let quiet = zeros.iter().rev().cycle().take(lead).map(|bit| soft::from_bit(*bit && config.conv().symbols(1) > 1));
        let mut symbols: Vec<i8> = quiet.collect();
        symbols.reverse();
        symbols.extend(sent(&config, &frames));
        if inverted {
            invert(&mut symbols);
        }
        let found = receive(&config, |receiver, found| symbols.chunks(size).for_each(|part| receiver.push_soft(part, found)));
        prop_assert_eq!((found[0].position, found[0].inverted), (lead as u64, inverted && config.nrz() == Nrz::L));
        prop_assert_eq!(good(found), frames);
    }

    #[test]
    fn any_input_is_safe(config in configs(), pieces in prop::collection::vec(prop_oneof![Just(ASM.to_vec()), any::<Vec<u8>>()], 0..30)) {
        let found = receive(&config, |receiver, found| {
            for (index, piece) in pieces.iter().enumerate() {
                match index % 5 {
                    1 => receiver.push_soft(&piece.iter().map(|&octet| octet as i8).collect::<Vec<_>>(), found),
                    2 => receiver.push_real(&piece.as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)).collect::<Vec<_>>(), found),
                    3 => receiver.pause(found),
                    _ => receiver.push_octets(piece, found),
                }
            }
        });
        prop_assert!(found.is_sorted_by_key(|frame| frame.position));
    }

    #[test]
    fn the_simd_kernel_equals_the_portable_one(seed: u64, amplitude in 1..=127_i8) {
        let mut rng = rng(seed);
        let pairs: Vec<[i8; 2]> = (0..BATCH * 320).map(|_| [0; 2].map(|_| rng.random_range(-amplitude..=amplitude))).collect();
        for kernel in Kernel::all() {
            prop_assert_eq!(Viterbi::new(kernel).decode(&pairs, 320), Viterbi::new(Kernel::PORTABLE).decode(&pairs, 320));
        }
    }
}

#[test]
fn a_damaged_marker_beside_data_that_looks_like_one_loses_no_frame() {
    let config = tm("conv=off randomizer=off");
    let mut frames = frames(&config, 4, 1);
    frames[1][20..24].copy_from_slice(&ASM);
    let mut symbols = sent(&config, &frames);
    invert(&mut symbols[8 * 1279 + 16..][..16]);
    assert_eq!(good(receive_soft(&config, &symbols)), frames);
}
