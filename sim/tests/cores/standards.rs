//! Checks the Verilated cores against the examples and tables in CCSDS 230.1-G-1.

use crate::{packets, play, unit};
use spacelink_model::Symbols;
use spacelink_model::internal::sync::cltu::annex_f::EXAMPLES;
use spacelink_sim::internal::harness::bench::{Beat, Bench, Drive};
use spacelink_sim::internal::tools::verilator::Extra;

#[test]
fn annex_f_both_ways() {
    for (option, randomized) in [("randomizer=off", false), ("randomizer=on", true)] {
        let cltus = EXAMPLES.map(|example| example.cltu(randomized));
        let frames = EXAMPLES.map(|example| Symbols::from_slice(example.frame));
        assert_eq!(packets(&play(&unit(&format!("tc_transmitter {option}")), frames)), cltus);

        let trace = play(&unit(&format!("tc_receiver {option}")), [Symbols::from_vec(cltus.concat())]);
        assert!(trace.step_clocks.windows(2).all(|pair| pair[1] == pair[0] + 1), "a bit on every clock");
        assert_eq!(packets(&trace).len(), 16);
        for (data, example) in packets(&trace).iter().zip(EXAMPLES) {
            assert_eq!(&data[..example.frame.len()], example.frame);
        }
    }
}

/// Every mask with `weight` ones in bits 1 to `below` - 1. Bit 0 of a codeword is the filler bit, and is left out.
fn patterns(weight: u32, below: u32) -> Vec<u64> {
    match weight {
        0 => vec![0],
        _ => (1..below)
            .flat_map(|top| patterns(weight - 1, top).into_iter().map(move |rest| rest | (1 << top)))
            .collect(),
    }
}

/// Runs `words` through `bch_decoder`. Returns each word's status flags (corrected, rejected, odd parity, nonzero
/// syndrome), and the data of the accepted words.
fn decode(mode: &str, words: impl Iterator<Item = u64>) -> (Vec<Vec<u64>>, Vec<u64>) {
    let unit = unit(&format!("bch_decoder mode={mode}"));
    let mut bench = Bench::ready(&unit, &unit.simulator(Extra::None).unwrap()).unwrap();
    let bits = words.flat_map(|word| (0..64).rev().map(move |bit| Some((word >> bit) & 1)));
    let (mut data, mut word) = (Vec::new(), 0);
    for bit in bits.chain([None; 70]) {
        let drive = Drive {
            beat: Beat { data: bit.unwrap_or(0), ..Beat::default() },
            valid: bit.is_some(),
            ..Drive::default()
        };
        if let Some(beat) = bench.clock(drive).unwrap().output {
            word = (word << 1) | beat.data;
            data.extend(beat.last.then(|| std::mem::take(&mut word)));
        }
    }
    (bench.events.into_iter().map(|(_, values)| values).collect(), data)
}

/// For one to four bit errors, the numbers of error patterns that are corrected, detected and undetected.
fn error_counts(mode: &str) -> [[usize; 3]; 4] {
    const CODEWORD: u64 = 0x301B_0007_0000_4CA4;
    [1, 2, 3, 4].map(|weight| {
        let (verdicts, data) = decode(mode, patterns(weight, 64).into_iter().map(|errors| CODEWORD ^ errors));
        let right = data.iter().filter(|&&information| information == CODEWORD >> 8).count();
        [right, verdicts.iter().filter(|verdict| verdict[1] == 1).count(), data.len() - right]
    })
}

#[test]
fn table_8_12_in_sec_mode() {
    assert_eq!(error_counts("sec"), [[63, 0, 0], [0, 1953, 0], [0, 651, 39060], [0, 585_900, 9765]]);
}

#[test]
fn table_8_12_in_ted_mode() {
    assert_eq!(error_counts("ted"), [[0, 63, 0], [0, 1953, 0], [0, 39711, 0], [0, 585_900, 9765]]);
}

#[test]
fn table_8_6() {
    let table = [[0, 0, 1, 0], [0, 63, 0, 0], [0, 0, 0, 1953], [651, 39060, 0, 0]];
    for (mode, accepted) in [("sec", [0, 0, 1953, 651]), ("ted", [0, 0, 0, 651])] {
        for errors in 0..4 {
            let (verdicts, data) = decode(
                mode,
                patterns(errors as u32, 64).into_iter().map(|mask| 0xC5C5_C5C5_C5C5_C579 ^ mask),
            );
            let cells = [[0, 0], [0, 1], [1, 0], [1, 1]]
                .map(|cell| verdicts.iter().filter(|verdict| verdict[2..] == cell).count());
            assert_eq!((cells, data.len()), (table[errors], accepted[errors]));
        }
    }
}

#[test]
fn a_frame_of_the_wrong_length_keeps_its_cadu_and_spares_the_next() {
    let frames = [vec![1, 2], vec![3, 4, 5, 6], vec![7, 8, 9]].map(Symbols::from_vec);
    let trace = play(&unit("tm_transmitter rs=off frame-length=3 randomizer=off conv=off"), frames);
    assert_eq!(
        packets(&trace),
        [[1, 2, 0], [3, 4, 5], [7, 8, 9]].map(|frame| [&[0x1A, 0xCF, 0xFC, 0x1D], &frame[..]].concat())
    );
    assert_eq!(trace.events, vec![("length_error", vec![]); 2]);
}
