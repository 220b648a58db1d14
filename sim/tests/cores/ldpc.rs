//! The pace of the LDPC cores.

use crate::{play, unit};
use spacelink_model::{Symbols, soft, tc};
use spacelink_sim::bench::{Beat, Bench, Drive};
use spacelink_sim::verilator::Extra;

#[test]
fn clocks_for_an_iteration_of_each_information_bit() {
    for (options, bits, expected) in [
        ("", 64, 9),
        ("code=ldpc512", 256, 9),
        ("ldpc-decoder=fast", 64, 2),
        ("code=ldpc512 ldpc-decoder=fast", 256, 2),
    ] {
        let unit = unit(&format!("ldpc_decoder {options}"));
        // A clean word takes one iteration, and one of no confidence takes all 64.
        let [one, all] =
            [32, 0].map(|level| play(&unit, [Symbols::from_vec(vec![level; 2 * bits])]).beat_clocks[0]);
        assert_eq!(all - one, 63 * expected * bits as u64, "{options}");
    }
}

/// The largest backlog and the overruns when start sequences follow each other for ever.
fn worst_case(options: &str, speed_up: f64) -> (u64, usize) {
    let unit = unit(&format!("tc_receiver {options}"));
    let simulator = unit.simulator(Extra::None).unwrap();
    let (mut bench, backlog) = (Bench::ready(&unit, &simulator).unwrap(), simulator.pin("backlog").unwrap());
    let starts = soft::from_octets(tc::start_sequence(&unit.profile().tc)).repeat(100);
    let mut most = 0;
    for symbol in starts.into_iter().chain([0; 3000]) {
        for clock in 0..(unit.manners().period as f64 / speed_up) as usize {
            let beat = Beat { data: (symbol as u8).into(), ..Beat::default() };
            bench.clock(Drive { beat, valid: clock == 0, ready: true, ..Drive::default() }).unwrap();
            most = most.max(bench.instance.get(backlog));
        }
    }
    (most, bench.events.iter().filter(|(name, _)| *name == "overrun").count())
}

#[test]
fn the_receiver_sustains_its_documented_rate_and_a_faster_source_overruns() {
    for (options, length) in [
        ("code=ldpc128", 128),
        ("code=ldpc128 iterations=10", 128),
        ("code=ldpc512 ldpc-decoder=fast iterations=10", 512),
    ] {
        let (backlog, overruns) = worst_case(options, 1.0);
        assert!(backlog <= length + 130 && overruns == 0, "{options}: {backlog}");
        assert!(worst_case(options, 2.0).1 > 0, "{options}");
    }
    assert_eq!(worst_case("code=ldpc128 ldpc-decoder=fast iterations=1", 1.0).1, 0);
}
