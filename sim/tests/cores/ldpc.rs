//! The throughput of the uplink's LDPC cores.

use crate::{play, unit};
use spacelink_model::config::TcConfig;
use spacelink_model::internal::soft;
use spacelink_model::{Symbols, tc};
use spacelink_sim::Unit;
use spacelink_sim::internal::harness::bench::{Beat, Bench, Drive};
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::tools::verilator::Extra;

#[test]
fn clocks_for_an_iteration_of_each_information_bit() {
    for (options, bits, expected) in [
        ("", 64, 9),
        ("code=ldpc512", 256, 9),
        ("ldpc-decoder=fast", 64, 2),
        ("code=ldpc512 ldpc-decoder=fast", 256, 2),
    ] {
        let unit = unit(&format!("ldpc_decoder {options}"));
        // A clean codeword takes one iteration. A word of all-zero soft symbols takes all 64.
        let [one, all] =
            [32, 0].map(|level| play(&unit, [Symbols::from_vec(vec![level; 2 * bits])]).beat_clocks[0]);
        assert_eq!(all - one, 63 * expected * bits as u64, "{options}");
    }
}

/// Sends one symbol every `period` clock cycles. Returns the largest `backlog` and the number of overruns.
fn measure_backlog(unit: &Unit, symbols: &[i8], period: usize) -> (u64, usize) {
    let simulator = unit.simulator(Extra::None).unwrap();
    let (mut bench, backlog) = (Bench::ready(unit, &simulator).unwrap(), simulator.pin("backlog").unwrap());
    let mut most = 0;
    for &symbol in symbols {
        for clock in 0..period {
            let beat = Beat { data: (symbol as u8).into(), ..Beat::default() };
            bench.clock(Drive { beat, valid: clock == 0, ready: true, ..Drive::default() }).unwrap();
        }
        most = most.max(bench.instance.get(backlog));
    }
    (most, bench.events.iter().filter(|(name, _)| *name == "overrun").count())
}

/// The worst-case inputs that we know of for the receiver's throughput, each about `length` symbols long.
fn hard_streams(config: &TcConfig, length: usize) -> [Vec<i8>; 4] {
    let (mut random, word) = (Random::new(1, "strain"), 8 * config.codeword_length());
    let start = soft::from_octets(tc::start_sequence(config));
    let mut repeated = |piece: &dyn Fn(&mut Random) -> Vec<i8>| {
        std::iter::repeat_with(|| piece(&mut random)).flatten().take(length).collect()
    };
    // Codewords with almost as much noise as the code can correct take many iterations, and are still accepted.
    let noisy = |codewords: usize, random: &mut Random| {
        let cltu = tc::encode(config, &random.octets(codewords * config.information_length())).unwrap();
        let symbols = soft::from_octets(&cltu).into_iter().skip(64);
        start
            .iter()
            .copied()
            .chain(symbols.map(|symbol| symbol.saturating_add(random.noise(23) as i8)))
            .collect()
    };
    let mask = tc::encode(config, &vec![0; config.information_length()]).unwrap();
    let starts_inside: Vec<u8> =
        (0..config.information_length()).map(|at| mask[at % 8] ^ mask[8 + at]).collect();
    [
        repeated(&|_| start.clone()),
        repeated(&|_| [&start[..], &vec![0; word]].concat()),
        repeated(&|random| [noisy(1 + random.below(12), random), vec![0; word]].concat()),
        repeated(&|_| {
            [soft::from_octets(&tc::encode(config, &starts_inside).unwrap()), vec![0; word]].concat()
        }),
    ]
}

#[test]
fn the_receiver_never_overruns_at_its_rate_and_does_at_twice_that() {
    for (options, period, length) in [
        ("code=ldpc128", 581, 2500),
        ("code=ldpc128 ldpc-decoder=fast", 133, 4000),
        ("code=ldpc128 clocks-per-symbol=72", 72, 10_000),
        ("code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24", 24, 20_000),
        ("code=ldpc512 ldpc-decoder=fast clocks-per-symbol=24", 24, 20_000),
    ] {
        let unit = unit(&format!("tc_receiver {options}"));
        let config = &unit.profile().tc;
        assert_eq!(spacelink_hdl::tc::clocks_per_symbol(config), period);
        // The manual bounds the backlog at two codewords, plus an iteration budget of 1000 symbols if
        // `clocks-per-symbol` is set.
        let bound = 16 * config.codeword_length() as u64 + config.clocks_per_symbol().map_or(64, |_| 1000);
        for (index, stream) in hard_streams(config, length).iter().enumerate() {
            let (backlog, overruns) = measure_backlog(&unit, stream, period);
            assert!(backlog <= bound && overruns == 0, "{options}, stream {index}: {backlog}");
            assert!(
                index != 1 || period > 72 || measure_backlog(&unit, stream, period / 2).1 > 0,
                "{options}"
            );
        }
    }
}

#[test]
fn without_a_rate_clean_traffic_may_come_far_faster_than_the_worst_case() {
    for (options, period) in [("", 20), ("ldpc-decoder=fast", 10)] {
        let (unit, mut random) =
            (unit(&format!("tc_receiver code=ldpc128 {options}")), Random::new(1, "clean"));
        let mut cltu =
            || [tc::encode(&unit.profile().tc, &random.some_octets(160)).unwrap(), vec![0x55]].concat();
        let stream: Vec<u8> = (0..20).flat_map(|_| cltu()).collect();
        assert_eq!(measure_backlog(&unit, &soft::from_octets(&stream), period).1, 0, "{options}");
    }
}
