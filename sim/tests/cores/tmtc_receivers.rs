//! No faulty receiver keeps a good one out of `tmtc` for longer than its page says. Nothing here asks the model.

use crate::tmtc::Flight;
use spacelink_model::soft::{from_bit, from_octets};
use spacelink_model::tc::{self, FrameType};
use spacelink_sim::random::Random;
use spacelink_sim::verilator::Extra;

const BCH: &str = "tmtc inputs=6 input-timeout=2000 max-cltu-length=400 tm.interleave=1 tm.frame-length=40";
const LDPC: &str = "tmtc inputs=3 code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24 input-timeout=5000 tm.frame-length=30 \
    tm.interleave=1 tm.conv=3/4 tm.convention=metop tm.framing=aos tm.vcid=9";

/// At least `length` symbols of a receiver with one kind of fault, unless its clock stops.
fn faulty(flight: &Flight, kind: usize, length: usize, random: &mut Random) -> Vec<i8> {
    let config = &flight.unit.profile().tc;
    let start = from_octets(tc::start_sequence(config));
    let mut symbols = Vec::new();
    while symbols.len() < length {
        symbols.extend(match kind {
            0 => return [start, from_octets(&[0x55; 3])].concat(),
            1 => from_octets(&random.octets(100)),
            2 => vec![from_bit(true); 100],
            3 => start.clone(),
            4 => [start.clone(), from_octets(&vec![0x55; random.below(300)])].concat(),
            // A frame for this spacecraft that is cut short, and good codewords with no frame in them.
            5 => from_octets(
                &tc::encode(config, &[&[0x20, 27, 3, 0xFF], &random.some_octets(200)[..]].concat()).unwrap(),
            ),
            _ => from_octets(&tc::encode(config, &random.some_octets(200)).unwrap()),
        });
    }
    symbols
}

/// Sends numbered commands on the last receiver while the others are faulty, and returns those that were lost.
fn lost(description: &str, kinds: &[usize], commands: u8, seed: u64) -> Vec<u8> {
    let (mut flight, random) =
        (Flight::new(description, Extra::None, seed), &mut Random::new(seed, "faults"));
    let good = flight.unit.profile().tc.inputs() - 1;
    let fdus: Vec<Vec<u8>> =
        (0..commands).map(|number| [vec![number], random.some_octets(100)].concat()).collect();
    let gap = from_octets(&[0x55; 40]);
    let symbols: Vec<i8> =
        fdus.iter().flat_map(|fdu| [flight.cltu(FrameType::Bd, 0, fdu), gap.clone()].concat()).collect();
    flight.board.radio.locks = (2 << good) - 1;
    for (receiver, &kind) in kinds.iter().enumerate() {
        let babble = faulty(&flight, kind, symbols.len(), random);
        flight.board.radio.send(receiver, random.below(20), &babble);
    }
    flight.board.radio.send(good, 100, &symbols);
    flight.finish();
    flight.run(20_000);
    let mut sent = fdus.iter();
    assert!(flight.fdus.iter().all(|fdu| sent.any(|known| known == fdu)), "each comes once, and in order");
    fdus.iter().filter(|fdu| !flight.fdus.contains(fdu)).map(|fdu| fdu[0]).collect()
}

#[test]
fn one_faulty_receiver_keeps_a_good_one_out_for_one_cltu_at_most() {
    // The longest CLTU has 3200 symbols, and a command with its gap at least 528.
    for kind in 0..7 {
        let missing = lost(BCH, &[kind], 30, kind as u64);
        assert!(
            missing.len() <= 7 && missing.last().is_none_or(|last| last - missing[0] < 7),
            "{kind}: {missing:?}"
        );
    }
    for kind in [0, 3, 5] {
        assert!(lost(LDPC, &[kind], 14, 1).iter().all(|&number| number < 4), "{kind}");
    }
}

#[test]
fn five_faulty_receivers_do_so_once_each() {
    for (seed, kinds) in [[0, 1, 3, 4, 5], [3; 5], [5; 5], [4, 6, 1, 5, 3]].iter().enumerate() {
        let missing = lost(BCH, kinds, 80, seed as u64);
        assert!(missing.len() <= 20 && missing.iter().all(|&number| number < 50), "{kinds:?}: {missing:?}");
    }
}

#[test]
fn receivers_with_the_same_signal_give_each_command_once_even_after_noise() {
    for seed in 0..6 {
        let (mut flight, random) = (Flight::new(BCH, Extra::None, seed), &mut Random::new(seed, "skew"));
        // The data holds many start sequences by chance.
        let fdus: Vec<Vec<u8>> = (0..8).map(|_| random.octets(300)).collect();
        let pass: Vec<i8> =
            fdus.iter().zip(0..).flat_map(|(fdu, number)| flight.cltu(FrameType::Ad, number, fdu)).collect();
        for receiver in 0..6 {
            let noise = from_octets(&[random.octets(600), vec![0; 40], vec![0x55; 16]].concat());
            flight.board.radio.send(receiver, random.below(30), &[noise, pass.clone()].concat());
        }
        flight.finish();
        assert!(flight.fdus == fdus, "seed {seed}: {} came", flight.fdus.len());
    }
}

#[test]
fn a_repeated_command_gets_past_start_sequences_whatever_its_data_looks_like() {
    let (mut flight, random) = (Flight::new(BCH, Extra::None, 1), &mut Random::new(1, "repeats"));
    // In some of these, data near the end looks like a start sequence.
    let commands: Vec<Vec<u8>> = (0..60).map(|_| random.octets(30)).collect();
    for fdu in &commands {
        let symbols = [flight.cltu(FrameType::Bd, 0, fdu), from_octets(&[0x55])].concat().repeat(4);
        let babble = faulty(&flight, 3, symbols.len() + 100, random);
        flight.board.radio.send(0, 0, &babble);
        flight.board.radio.send(1, 50 + random.below(16), &symbols);
        flight.finish();
    }
    assert!(flight.fdus.iter().eq(commands.iter().flat_map(|fdu| [fdu; 4])), "{} came", flight.fdus.len());
}

#[test]
fn a_suspect_ldpc_receiver_costs_nothing_at_any_gap() {
    let mut flight = Flight::new(LDPC, Extra::None, 1);
    let gaps = (0..40).map(|index| [1, 8, 17, 25][index / 10]);
    let cltus = gaps
        .zip(0..)
        .map(|(gap, number)| [flight.cltu(FrameType::Bd, 0, &[number; 12]), from_octets(&vec![0x55; gap])]);
    let symbols = cltus.flatten().collect::<Vec<_>>().concat();
    let babble = faulty(&flight, 3, symbols.len() + 1000, &mut Random::new(1, "none"));
    flight.board.radio.send(0, 0, &babble);
    flight.board.radio.send(1, 1000, &symbols);
    flight.finish();
    flight.run(20_000);
    assert_eq!(flight.fdus.iter().map(|fdu| fdu[0]).collect::<Vec<_>>(), (0..40).collect::<Vec<_>>());
}

#[test]
fn neither_a_timeout_nor_a_change_of_the_enables_costs_another_receivers_command() {
    let (mut flight, random) = (Flight::new(BCH, Extra::None, 1), &mut Random::new(1, "moments"));
    flight.board.radio.locks = 3;
    // The second receiver's call comes at each moment around the first one's timeout.
    let (stopping, command) = (faulty(&flight, 0, 1, random), flight.cltu(FrameType::Bd, 0, &[1]));
    for wait in 1400..1900 {
        flight.board.radio.send(0, 0, &stopping);
        while !flight.board.radio.is_idle() {
            flight.run(1);
        }
        flight.run(wait);
        flight.board.radio.send(1, 0, &command);
        flight.finish();
    }
    assert_eq!(flight.fdus.drain(..).count(), 500);
    for enabled in (0..20).map(|round| 1 + round % 2) {
        let (fdu, offset) = (random.octets(300), flight.board.offset("RECEIVER_ENABLE"));
        let symbols = flight.cltu(FrameType::Bd, 0, &fdu);
        (0..2).for_each(|receiver| flight.board.radio.send(receiver, random.below(4), &symbols));
        flight.run(1000);
        flight.write(offset, enabled);
        flight.finish();
        assert_eq!(std::mem::take(&mut flight.fdus), [fdu]);
    }
}
