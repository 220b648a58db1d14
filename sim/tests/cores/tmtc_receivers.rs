//! Tests the guarantees that docs/cores/tmtc.md gives for the redundant receivers. The tests drive the core's pins, and
//! take no expected result from the model.
//!
//! A copy of a frame is the same transmission as heard by another receiver. Skew is the delay between two receivers, in
//! symbols.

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
/// A core with six inputs, in which frames can follow each other more closely than the skew.
const SIX: &str =
    "tmtc inputs=6 input-timeout=2000 frames-per-cltu=many fecf=off tm.rs=off tm.frame-length=40";

/// Returns `count` distinct FDUs. Each is a two-octet serial number followed by up to `longest` random octets.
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

/// Inverts each symbol with a probability of 1 / `one_in`.
fn with_errors(symbols: &[i8], one_in: usize, random: &mut Random) -> Vec<i8> {
    symbols.iter().map(|&symbol| if random.one_in(one_in) { -symbol } else { symbol }).collect()
}

/// Returns the signal of a receiver that outputs `symbols` at the core's highest symbol rate, after `delay` symbol
/// times.
fn antenna(unit: &Unit, delay: usize, symbols: &[i8]) -> Antenna {
    Antenna::new(
        spacelink_hdl::internal::tmtc_clocks_per_symbol(&unit.profile().tc) as f64,
        delay as f64,
        symbols,
    )
}

/// Simulates the core with one signal for each input, and returns the FDUs that it delivers.
fn delivered(unit: &Unit, antennas: &[Antenna]) -> Vec<Vec<u8>> {
    deliveries(unit, &unit.simulator(Extra::None).unwrap(), antennas).unwrap()
}

#[test]
fn a_noisy_receiver_costs_nothing_among_another_spacecrafts_frames() {
    let (core, random) = (unit(BCH), &mut Random::new(1, "foreign"));
    let (ours, theirs, sent) = (&core.profile().tc, unit("tc_decoder scid=26"), commands(300, 20, random));
    let pair = |fdu: &Vec<u8>| [cltu(&theirs.profile().tc, fdu), cltu(ours, fdu)].concat();
    let symbols: Vec<i8> = sent.iter().flat_map(pair).collect();
    let antennas = [antenna(&core, 0, &with_errors(&symbols, 50, random)), antenna(&core, 3, &symbols)];
    assert!(delivered(&core, &antennas) == sent);
}

#[test]
fn two_noisy_receivers_lose_only_what_both_lose() {
    let (core, random) = (unit(BCH), &mut Random::new(1, "both"));
    let sent = commands(300, 40, random);
    let symbols: Vec<i8> = sent.iter().flat_map(|fdu| cltu(&core.profile().tc, fdu)).collect();
    let antennas = [0, 2].map(|delay| antenna(&core, delay, &with_errors(&symbols, 250, random)));
    let (report, alone) = judge(&core, &antennas, &sent).unwrap();
    let heard = sent.iter().filter(|fdu| alone.iter().any(|own| own.contains(fdu))).count();
    assert!(report.passed() && report.fdus == heard && report.rescued > 10, "{report}");
}

#[test]
fn an_ldpc_receiver_that_sticks_or_babbles_fast_costs_nothing() {
    let (core, random) = (unit(LDPC), &mut Random::new(1, "ldpc"));
    let (config, sent) = (&core.profile().tc, commands(60, 12, random));
    let cltus: Vec<Vec<i8>> = sent.iter().map(|fdu| cltu(config, fdu)).collect();
    let good = antenna(&core, 2, &cltus.concat());
    let (mut sticking, mut start) = (antenna(&core, 0, &cltus.concat()), 0);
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
    // These FDUs give the shortest CLTUs. They are sent back to back, and the symbol clocks do not run before or after
    // them.
    let sent = [[1], [1], [2], [1], [1], [1], [3]].map(Vec::from);
    for core in [BCH, LDPC, SIX].map(unit) {
        let symbols: Vec<i8> = sent.iter().flat_map(|fdu| cltu(&core.profile().tc, fdu)).collect();
        let slow = antenna(&core, 0, &[]).period * 1.37;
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
            let antennas = [antenna(&core, 0, &symbols), antenna(&core, delay, &symbols)];
            assert_eq!(delivered(&core, &antennas).len(), times, "{delay}, {}", core.flags());
        }
    }
}

#[test]
fn copies_come_once_on_a_clock_that_is_uneven() {
    let (core, random) = (unit(BCH), &mut Random::new(1, "uneven"));
    let (sent, idle) = (commands(60, 9, random), from_octets(&[0x55; 19]));
    let symbols: Vec<i8> = sent.iter().flat_map(|fdu| cltu(&core.profile().tc, fdu)).collect();
    // Both inputs share one symbol clock. The clock pauses either at random for one symbol time after any symbol, or
    // for 64 symbol times after every 64th symbol. With the long pauses, 150 symbols can take 171 mean symbol times,
    // which is more skew than the core guarantees to handle. So that case uses a skew of 128.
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
        (antenna(&core, 0, &cltu(config, &[7])), antenna(&core, 0, &cltu(config, &[8; 100])));
    for (other, symbols) in [(Antenna::default(), 32..48), (command.clone(), 32..48), (long, 176..192)] {
        let (mut uplink, antennas) = (Uplink::new(&core, &simulator).unwrap(), [command.clone(), other]);
        let delivery = (0..10_000).find(|_| uplink.clock(&antennas).unwrap().is_some()).unwrap();
        // The frame ends with symbol 144, and a symbol takes 8 cycles. Besides its wait, the frame needs up to 120
        // cycles to be decoded, checked and passed on.
        assert!((8 * symbols.start..8 * symbols.end + 120).contains(&(delivery - 8 * 144)), "{delivery}");
    }
}

#[test]
fn frames_that_differ_but_have_one_fecf_are_no_copies() {
    // If a data field ends with its own CRC, the frame's FECF does not depend on the data, so different frames can have
    // the same FECF. Pulse packets and PUS packets end with such a CRC.
    let core = unit(BCH);
    let sent = [[1, 2], [3, 4]].map(|data| [data, fecf::fecf(&data)].concat());
    let frames = sent.clone().map(|fdu| frame(&core.profile().tc, &fdu));
    assert_eq!(frames[0][9..], frames[1][9..]);
    let antennas = [0, 1].map(|input| antenna(&core, 40 * input, &cltu(&core.profile().tc, &sent[input])));
    assert_eq!(delivered(&core, &antennas), sent);
}

#[test]
fn two_frames_that_wait_for_a_third_receiver_come_once_and_in_order() {
    let core = unit("tmtc inputs=3 tm.rs=off tm.frame-length=40");
    let (config, sent) = (&core.profile().tc, [[1], [2]].map(Vec::from));
    let [first, second] = sent.clone().map(|fdu| cltu(config, &fdu));
    let both = [first.clone(), second.clone()].concat();
    // Each pair is the signal of the early receiver and that of the late one. At least one of the two hears each frame.
    let pairs = [
        [antenna(&core, first.len(), &second), antenna(&core, 150, &both)],
        [antenna(&core, first.len(), &second), antenna(&core, 150, &first)],
        [antenna(&core, 0, &both), antenna(&core, 150, &first)],
        [antenna(&core, 0, &both), antenna(&core, 150 + first.len(), &second)],
    ];
    // The third receiver stays inside a CLTU until it loses lock. Until then, it might still give a copy of either
    // frame.
    let unfinished = cltu(config, &[9; 100]);
    for (number, [early, late]) in pairs.iter().enumerate() {
        for length in (280..620).step_by(12) {
            let third = antenna(&core, 0, &unfinished[..length]);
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
                (antenna(&core, 0, &encode(Some(missed))), antenna(&core, skew, &encode(None)));
            assert_eq!(delivered(&core, &[early.clone(), late.clone()]), sent, "{missed}, {skew}");
            assert_eq!(delivered(&core, &[late, early.clone(), early]), sent, "{missed}, {skew}");
        }
    }
}

/// The CLTUs of these one-octet FDUs, with the frames of the numbers in `missed` sent to another spacecraft.
fn pass_without(config: &TcConfig, cltus: &[&[u8]], missed: &[usize]) -> Vec<i8> {
    let mut number = 0..;
    let mut spoiled = |&fdu: &u8| {
        let mut frame = frame(config, &[fdu]);
        frame[1] ^= u8::from(missed.contains(&number.next().unwrap()));
        frame
    };
    let encode =
        |fdus: &&[u8]| tc::encode(config, &fdus.iter().flat_map(&mut spoiled).collect::<Vec<_>>()).unwrap();
    from_octets(&cltus.iter().flat_map(encode).collect::<Vec<_>>())
}

#[test]
fn a_repeat_among_close_frames_does_not_make_a_late_receivers_frame_come_twice() {
    let core = unit(SIX);
    let heard = |cltus: &[&[u8]], skew: usize| {
        let [early, late] = [(0, &[0][..]), (skew, &[])]
            .map(|(delay, missed)| antenna(&core, delay, &pass_without(&core.profile().tc, cltus, missed)));
        let orders = [[&early, &early, &late], [&late, &early, &early]];
        orders.map(|antennas| delivered(&core, &antennas.map(Antenna::clone)).concat())
    };
    for skew in [60, 100, 125, 150] {
        assert_eq!(heard(&[&[1, 2, 2]], skew), [[1, 2, 2]; 2], "{skew}");
        // The early receiver's repeat of FDU 1 looks like a copy of the late one's first. That leaves the order open.
        for cltus in [&[&[1, 2, 1][..]][..], &[&[1], &[2, 1]], &[&[1, 2], &[1]], &[&[1], &[2], &[1]]] {
            for mut fdus in heard(cltus, skew) {
                fdus.sort();
                assert_eq!(fdus, [1, 1, 2], "{cltus:?}, {skew}");
            }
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

/// Shows that the campaign can find a lost frame. `one_decoder.v` is the output of `spacelink hdl` in an earlier
/// release, in which the receivers competed for one decoder.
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
            judge(&core, &[antenna(&core, 0, early), antenna(&core, 300, &first)], &sent).unwrap();
        assert_eq!(report.broken.into_keys().collect::<Vec<_>>(), [promise]);
    }
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn the_promises_hold_on_random_spacecraft() {
    let report = promises::campaign(&unit(BCH), 18, 20_000_000, 1).unwrap();
    assert!(report.passed() && report.rescued > 100, "{report}");
}
