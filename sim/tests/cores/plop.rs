//! Checks every beat of `plop`, including the fillers that co-simulation leaves out, against 231.0-B-3 section 7.

use crate::unit;
use spacelink_model::Symbols;
use spacelink_sim::internal::harness::bench::{Beat, Bench, Drive};
use spacelink_sim::internal::tools::verilator::Extra;

const CLTU: [u8; 5] = [0xEB, 0x90, 0x12, 0x34, 0x79];

/// Each run of one carrier modulation mode, from 1 to 4, with its symbols. One octet of a CLTU comes at each of these
/// cycles, and the radio takes a symbol in every cycle.
fn modes(description: &str, octet_cycles: &[usize]) -> Vec<(u64, Symbols)> {
    let unit = unit(description);
    let simulator = unit.simulator(Extra::None).unwrap();
    let mut bench = Bench::ready(&unit, &simulator).unwrap();
    bench.logged = ["m_axis_tvalid", "carrier", "modulation", "cmm", "m_axis_tdata"]
        .map(|port| simulator.pin(port).unwrap())
        .into();
    for cycle in 0..2000 {
        let index = octet_cycles.iter().position(|&own| own == cycle).map(|index| index % CLTU.len());
        let beat =
            Beat { data: CLTU[index.unwrap_or(0)].into(), last: index == Some(CLTU.len() - 1), user: 0 };
        let taken = bench
            .clock(Drive { beat, valid: index.is_some(), ready: true, ..Drive::default() })
            .unwrap()
            .taken;
        assert_eq!(taken, index.is_some());
    }
    let beats: Vec<&[u64]> = bench.log.chunks(5).skip(1).collect();
    assert!(bench.log[..2] == [0, 0] && beats.iter().all(|beat| beat[..3] == [1, 1, (beat[3] != 0).into()]));
    let runs = beats.chunk_by(|a, b| a[3] == b[3]);
    let runs: Vec<(u64, Symbols)> =
        runs.map(|run| (run[0][3] + 1, run.iter().map(|beat| beat[4] == 1).collect())).collect();
    for (mode, symbols) in &runs {
        let alternates = symbols.iter().enumerate().all(|(at, symbol)| *symbol == (at % 2 == 1));
        assert!(if *mode == 3 { *symbols == Symbols::from_slice(&CLTU) } else { alternates }, "CMM-{mode}");
    }
    runs
}

/// A CLTU that comes slowly, a second one at once after it, and a third much later.
const CYCLES: [usize; 15] = [10, 100, 200, 300, 400, 401, 402, 403, 404, 405, 1500, 1501, 1502, 1503, 1504];

#[test]
fn plop_2_acquires_once_and_idles_between_cltus() {
    let runs = modes("plop", &CYCLES);
    assert_eq!(runs.iter().map(|run| run.0).collect::<Vec<_>>(), [1, 2, 3, 4, 3, 4, 3, 4]);
    let lengths: Vec<usize> = runs.iter().map(|run| run.1.len()).collect();
    assert!(
        (400..410).contains(&lengths[0]) && lengths[1] == 128 && lengths[3] == 8 && lengths[5] > 800,
        "{lengths:?}"
    );
}

#[test]
fn plop_1_drops_the_modulation_after_each_repetition() {
    let runs = modes("plop plop=1 repetitions=3 max-cltu-length=60 acquisition-bits=33", &CYCLES);
    assert_eq!(runs.iter().map(|run| run.0).collect::<Vec<_>>(), [[1, 2, 3, 4].repeat(9), vec![1]].concat());
    for (mode, symbols) in &runs[..36] {
        assert!(if *mode == 1 {
            symbols.len() >= 33
        } else {
            symbols.len() == [33, 40, 8][*mode as usize - 2]
        });
    }
}
