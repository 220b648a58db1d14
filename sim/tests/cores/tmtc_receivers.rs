//! What `tmtc`'s page promises of its redundant receivers, at its pins. Nothing here asks the model.

use crate::tmtc::Flight;
use crate::unit;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::datalink::fecf;
use spacelink_model::internal::soft::from_octets;
use spacelink_model::tc;
use spacelink_model::tc::{Frame, FrameType};
use spacelink_sim::Unit;
use spacelink_sim::internal::campaigns::promises::report::Promise;
use spacelink_sim::internal::campaigns::promises::{self, deliveries, judge};
use spacelink_sim::internal::cores::tmtc::{Antenna, Slot, Uplink};
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::tools::verilator::Extra;

const BCH: &str = "tmtc tm.rs=off tm.frame-length=40";
const LDPC: &str = "tmtc code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24 tm.rs=off tm.frame-length=40";
const SIX: &str =
    "tmtc inputs=6 input-timeout=2000 frames-per-cltu=many fecf=off tm.rs=off tm.frame-length=40";

/// Distinct FDUs of up to so many octets.
fn commands(count: usize, longest: usize, random: &mut Random) -> Vec<Vec<u8>> {
    (0..count)
        .map(|number| [(number as u16).to_be_bytes().into(), random.some_octets(longest)].concat())
        .collect()
}

fn frame(config: &TcConfig, fdu: &[u8]) -> Vec<u8> {
    Frame::new(FrameType::Bd, 0, 0, fdu).to_octets(config).unwrap()
}

fn cltu(config: &TcConfig, fdu: &[u8]) -> Vec<i8> {
    from_octets(&tc::encode(config, &frame(config, fdu)).unwrap())
}

fn with_errors(symbols: &[i8], one_in: usize, random: &mut Random) -> Vec<i8> {
    symbols.iter().map(|&symbol| if random.one_in(one_in) { -symbol } else { symbol }).collect()
}

/// A receiver at the core's highest rate.
fn hearing(unit: &Unit, delay: usize, symbols: &[i8]) -> Antenna {
    Antenna::new(
        spacelink_hdl::internal::tmtc_clocks_per_symbol(&unit.profile().tc) as f64,
        delay as f64,
        symbols,
    )
}

fn delivered(unit: &Unit, antennas: &[Antenna]) -> Vec<Vec<u8>> {
    deliveries(unit, &unit.simulator(Extra::None).unwrap(), antennas).unwrap()
}

#[test]
fn a_noisy_receiver_costs_nothing_among_another_spacecrafts_frames() {
    let (core, random) = (unit(BCH), &mut Random::new(1, "foreign"));
    let (ours, theirs, sent) = (&core.profile().tc, unit("tc_decoder scid=26"), commands(300, 20, random));
    let pair = |fdu: &Vec<u8>| [cltu(&theirs.profile().tc, fdu), cltu(ours, fdu)].concat();
    let symbols: Vec<i8> = sent.iter().flat_map(pair).collect();
    let antennas = [hearing(&core, 0, &with_errors(&symbols, 50, random)), hearing(&core, 3, &symbols)];
    assert!(delivered(&core, &antennas) == sent);
}

#[test]
fn two_noisy_receivers_lose_only_what_both_lose() {
    let (core, random) = (unit(BCH), &mut Random::new(1, "both"));
    let sent = commands(300, 40, random);
    let symbols: Vec<i8> = sent.iter().flat_map(|fdu| cltu(&core.profile().tc, fdu)).collect();
    let antennas = [0, 2].map(|delay| hearing(&core, delay, &with_errors(&symbols, 250, random)));
    let (report, alone) = judge(&core, &antennas, &sent).unwrap();
    let heard = sent.iter().filter(|fdu| alone.iter().any(|own| own.contains(fdu))).count();
    assert!(report.passed() && report.fdus == heard && report.rescued > 10, "{report}");
}

#[test]
fn an_ldpc_receiver_that_sticks_or_babbles_fast_costs_nothing() {
    let (core, random) = (unit(LDPC), &mut Random::new(1, "ldpc"));
    let (config, sent) = (&core.profile().tc, commands(60, 12, random));
    let cltus: Vec<Vec<i8>> = sent.iter().map(|fdu| cltu(config, fdu)).collect();
    let good = hearing(&core, 2, &cltus.concat());
    let (mut sticking, mut start) = (hearing(&core, 0, &cltus.concat()), 0);
    for (number, cltu) in cltus.iter().enumerate() {
        if number % 3 == 0 {
            sticking.slots[start + 70..start + cltu.len()].fill(Slot::Stuck);
        }
        start += cltu.len();
    }
    let babble = (0..start / 50).flat_map(|_| [tc::start_sequence(config), &random.some_octets(30)].concat());
    let babbling = Antenna::new(good.period / 3.0, 0.0, &from_octets(&babble.collect::<Vec<_>>()));
    for faulty in [sticking, babbling] {
        assert!(delivered(&core, &[faulty, good.clone()]) == sent);
    }
}

#[test]
fn a_frame_that_is_sent_twice_comes_twice_and_its_copies_once_at_any_skew() {
    // These are the shortest CLTUs, back to back, and no clock runs before or after them.
    let sent = [[1], [1], [2], [1], [1], [1], [3]].map(Vec::from);
    for core in [BCH, LDPC, SIX].map(unit) {
        let symbols: Vec<i8> = sent.iter().flat_map(|fdu| cltu(&core.profile().tc, fdu)).collect();
        let slow = hearing(&core, 0, &[]).period * 1.37;
        for skew in (0..=150).step_by(25) {
            for delays in [[0, skew], [skew, 0]] {
                let period = if skew % 2 == 0 { slow / 1.37 } else { slow };
                let antennas = delays.map(|delay| Antenna::new(period, delay as f64, &symbols));
                assert_eq!(delivered(&core, &antennas), sent, "{delays:?}, {}", core.flags());
            }
        }
    }
}

#[test]
fn a_repeat_that_only_the_other_receiver_hears_comes_twice_unless_it_looks_like_skew() {
    for core in [BCH, LDPC].map(unit) {
        let symbols = cltu(&core.profile().tc, &[7]);
        for (delay, times) in [(150, 1), (symbols.len(), 2), (5000, 2)] {
            let antennas = [hearing(&core, 0, &symbols), hearing(&core, delay, &symbols)];
            assert_eq!(delivered(&core, &antennas).len(), times, "{delay}, {}", core.flags());
        }
    }
}

#[test]
fn copies_come_once_on_a_clock_that_is_uneven() {
    let (core, random) = (unit(BCH), &mut Random::new(1, "uneven"));
    let (sent, idle) = (commands(60, 9, random), from_octets(&[0x55; 19]));
    let symbols: Vec<i8> = sent.iter().flat_map(|fdu| cltu(&core.profile().tc, fdu)).collect();
    // Both inputs have one clock, which stops for a while after each symbol, or after every 64th. With the long
    // stops, 150 symbols can take 171 symbol times, which is beyond the promise, so the skew is 128 there.
    for (is_regular, skew) in [(false, 150), (true, 128)] {
        let pause =
            |at: usize| if is_regular { 64 * usize::from(at.is_multiple_of(64)) } else { random.below(2) };
        let pauses: Vec<usize> = (0..symbols.len() + 150).map(pause).collect();
        let antennas = [0, skew].map(|skew| {
            let late = idle[..skew].iter().chain(&symbols).zip(&pauses);
            let slots = late.flat_map(|(&symbol, &pause)| {
                [vec![Slot::Symbol(symbol)], vec![Slot::Stuck; pause]].concat()
            });
            Antenna { start: 0.0, period: 8.0, slots: slots.collect() }
        });
        assert!(delivered(&core, &antennas) == sent, "{is_regular}");
    }
}

#[test]
fn a_frame_waits_only_while_another_receiver_may_still_give_a_copy() {
    let core = unit(BCH);
    let (simulator, config) = (core.simulator(Extra::None).unwrap(), &core.profile().tc);
    let (command, long) =
        (hearing(&core, 0, &cltu(config, &[7])), hearing(&core, 0, &cltu(config, &[8; 100])));
    for (other, symbols) in [(Antenna::default(), 32..48), (command.clone(), 32..48), (long, 176..192)] {
        let (mut uplink, antennas) = (Uplink::new(&core, &simulator).unwrap(), [command.clone(), other]);
        let delivery = (0..10_000).find(|_| uplink.clock(&antennas).unwrap().is_some()).unwrap();
        // The frame ends with symbol 144, and needs up to 120 clocks to be decoded, checked and passed on.
        assert!((8 * symbols.start..8 * symbols.end + 120).contains(&(delivery - 8 * 144)), "{delivery}");
    }
}

#[test]
fn frames_that_differ_but_have_one_fecf_are_no_copies() {
    // A data field that ends with its own CRC leaves the FECF to the header alone. Pulse and PUS packets are such.
    let core = unit(BCH);
    let sent = [[1, 2], [3, 4]].map(|data| [data, fecf::fecf(&data)].concat());
    let frames = sent.clone().map(|fdu| frame(&core.profile().tc, &fdu));
    assert_eq!(frames[0][9..], frames[1][9..]);
    let antennas = [0, 1].map(|input| hearing(&core, 40 * input, &cltu(&core.profile().tc, &sent[input])));
    assert_eq!(delivered(&core, &antennas), sent);
}

#[test]
fn two_frames_that_wait_for_a_third_receiver_come_once_and_in_order() {
    let core = unit("tmtc inputs=3 tm.rs=off tm.frame-length=40");
    let (config, sent) = (&core.profile().tc, [[1], [2]].map(Vec::from));
    let [first, second] = sent.clone().map(|fdu| cltu(config, &fdu));
    let both = [first.clone(), second.clone()].concat();
    // Each pair has the early receiver and the late one. At least one of them hears each frame.
    let pairs = [
        [hearing(&core, first.len(), &second), hearing(&core, 150, &both)],
        [hearing(&core, first.len(), &second), hearing(&core, 150, &first)],
        [hearing(&core, 0, &both), hearing(&core, 150, &first)],
        [hearing(&core, 0, &both), hearing(&core, 150 + first.len(), &second)],
    ];
    // The third receiver stays inside a CLTU until it loses lock. Until then, it might still give a copy of either frame.
    let unfinished = cltu(config, &[9; 100]);
    for (number, [early, late]) in pairs.iter().enumerate() {
        for length in (280..620).step_by(12) {
            let third = hearing(&core, 0, &unfinished[..length]);
            for antennas in [[early, late, &third], [&third, late, early]] {
                assert_eq!(delivered(&core, &antennas.map(Antenna::clone)), sent, "{number}, {length}");
            }
        }
    }
}

#[test]
fn a_frame_that_the_early_receiver_misses_keeps_its_place_among_close_frames() {
    let core = unit(SIX);
    let (config, sent) = (&core.profile().tc, [[1], [2], [3], [4]].map(Vec::from));
    for missed in 0..4 {
        let encode = |spoiled: Option<usize>| {
            let mut frames = sent.clone().map(|fdu| frame(config, &fdu));
            spoiled.into_iter().for_each(|at| frames[at][1] ^= 1);
            from_octets(&tc::encode(config, &frames.concat()).unwrap())
        };
        for skew in [60, 100, 150] {
            let (early, late) =
                (hearing(&core, 0, &encode(Some(missed))), hearing(&core, skew, &encode(None)));
            assert_eq!(delivered(&core, &[early.clone(), late.clone()]), sent, "{missed}, {skew}");
            assert_eq!(delivered(&core, &[late, early.clone(), early]), sent, "{missed}, {skew}");
        }
    }
}

#[test]
fn clean_receivers_count_each_cltu_once_and_each_has_its_own_counts() {
    for description in [BCH, LDPC, SIX] {
        let mut flight = Flight::new(description, Extra::None, 1);
        let config = flight.unit.profile().tc.clone();
        let mut foreign = frame(&config, &[9; 9]);
        foreign[1] ^= 1;
        let foreign = from_octets(&tc::encode(&config, &foreign).unwrap());
        let pass = [cltu(&config, &[1]), foreign, cltu(&config, &[2; 30]), from_octets(&[0x55; 20])].concat();
        for delays in [[0, 0], [0, 148], [148, 0], [30, 70]] {
            (0..2).for_each(|input| flight.board.radio.send(input, delays[input], &pass));
            flight.finish();
        }
        flight.board.radio.send(1, 0, &pass);
        flight.finish();
        let names =
            ["CLTUS", "VERDICT_FDU", "GOOD_FRAMES_0", "BAD_FRAMES_0", "GOOD_FRAMES_1", "BAD_FRAMES_1"];
        assert_eq!(names.map(|name| flight.counter(name)), [15, 10, 8, 4, 10, 5], "{description}");
        assert_eq!(flight.counter("VERDICT_FECF") + flight.counter("VERDICT_SPACECRAFT"), 5, "{description}");
    }
}

#[test]
fn the_promises_hold_with_noise_skew_fades_and_faults() {
    for (description, clocks) in [(BCH, 4_000_000), (LDPC, 1_500_000), (SIX, 3_000_000)] {
        let report = promises::run(&unit(description), clocks, 1).unwrap();
        assert!(report.passed() && report.fdus > 10, "{description}: {report}");
    }
}

/// The file is `spacelink hdl` of the release whose receivers competed for one decoder.
#[test]
fn the_release_with_one_decoder_breaks_the_promises() {
    let released = unit(BCH).with_verilog(include_str!("../released/one_decoder.v").into());
    let report = promises::run(&released, 4_000_000, 1).unwrap();
    assert!(report.broken.contains_key(&Promise::ReceiversOnlyHelp), "{report}");
}

#[test]
fn the_judge_finds_copies_and_a_wrong_order_beyond_the_skew() {
    let (core, sent) = (unit(BCH), [[1], [2]].map(Vec::from));
    let [first, second] = sent.clone().map(|fdu| cltu(&core.profile().tc, &fdu));
    for (early, promise) in [(&first, Promise::CopiesComeOnce), (&second, Promise::OrderIsKept)] {
        let (report, _) =
            judge(&core, &[hearing(&core, 0, early), hearing(&core, 300, &first)], &sent).unwrap();
        assert_eq!(report.broken.into_keys().collect::<Vec<_>>(), [promise]);
    }
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn the_promises_hold_on_random_spacecraft() {
    let report = promises::campaign(&unit(BCH), 18, 20_000_000, 1).unwrap();
    assert!(report.passed() && report.rescued > 100, "{report}");
}
