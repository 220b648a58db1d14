use crate::{seeded, tc};
use bitvec::prelude::*;
use proptest::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::coding::randomizer;
use spacelink_model::internal::sync::cltu::annex_f::EXAMPLES;
use spacelink_model::tc::{Cltu, End, Pass, Receiver, encode};
use spacelink_model::{EncodeError, Symbols};

pub fn receive(config: &TcConfig, octets: &[u8]) -> Vec<Cltu> {
    let (mut receiver, mut cltus) = (Receiver::new(config), Vec::new());
    receiver.push_octets(octets, &mut cltus);
    receiver.deactivate(&mut cltus);
    cltus
}

#[test]
fn the_sequence_starts_as_in_clause_6_2() {
    let mut zeros = [0; 260];
    randomizer::tc::apply(&mut zeros);
    assert_eq!(zeros[..5], [0xFF, 0x39, 0x9E, 0x5A, 0x68]);
    assert_eq!(zeros[255..], zeros[..5]);
}

#[test]
fn annex_f_both_ways() {
    for (options, randomized) in [("randomizer=off", false), ("randomizer=on", true)] {
        for example in EXAMPLES {
            assert_eq!(encode(&tc(options), example.frame).unwrap(), example.cltu(randomized));
            let [cltu] = &receive(&tc(options), &example.cltu(randomized))[..] else {
                panic!("not one CLTU")
            };
            assert_eq!(&cltu.data[..example.frame.len()], example.frame);
            assert_eq!((cltu.data.len(), cltu.end), (example.frame.len().next_multiple_of(7), End::Tail));
        }
    }
}

#[test]
fn randomized_fill_comes_back_as_fill() {
    let config = tc("fill=randomized");
    assert_eq!(
        receive(&config, &encode(&config, &[1]).unwrap())[0].data,
        [1, 0x55, 0x55, 0x55, 0x55, 0x55, 0x55]
    );
}

#[test]
fn reception_logic() {
    let cltu = EXAMPLES[0].cltu(true);
    let with = |changes: &[(usize, u8)]| {
        let mut octets = cltu.clone();
        changes.iter().for_each(|&(place, mask)| octets[place] ^= mask);
        octets
    };
    let summary = |options, octets: &[u8]| -> Vec<_> {
        let cltus = receive(&tc(options), octets);
        cltus.iter().map(|c| (c.position, c.data.len(), c.inverted, c.corrected, c.end)).collect()
    };
    let inverted: Vec<u8> = cltu.iter().map(|octet| !octet).collect();
    assert_eq!(
        summary("", &[&cltu[..], &inverted].concat()),
        [(0, 14, false, 0, End::Tail), (208, 14, true, 0, End::Tail)]
    );
    assert_eq!(summary("", &with(&[(0, 4), (3, 1), (17, 1)])), [(0, 14, false, 1, End::Tail)]);
    assert_eq!(summary("mode=ted", &with(&[(0, 4)])), []);
    assert_eq!(summary("", &with(&[(0, 6)])), []);
    assert_eq!(summary("mode=ted", &with(&[(12, 1)])), [(0, 7, false, 0, End::Rejected)]);
    assert_eq!(summary("", &with(&[(12, 3)])), [(0, 7, false, 0, End::Rejected)]);
    assert_eq!(summary("", &with(&[(20, 8)])), [(0, 14, false, 0, End::Rejected)]);
    assert_eq!(summary("", &cltu[..17]), [(0, 7, false, 0, End::Inactive)]);
    assert_eq!(summary("max-cltu-length=25", &cltu), [(0, 7, false, 0, End::TooLong)]);
    assert_eq!(summary("max-cltu-length=26", &cltu), [(0, 14, false, 0, End::Tail)]);
    assert_eq!(summary("filler-check=on", &with(&[(12, 1), (17, 1)])), [(0, 7, false, 0, End::Rejected)]);
    // The second start sequence begins inside the rejected word, so it does not count.
    assert_eq!(summary("mode=ted", &[&cltu[..25], &cltu].concat()), [(0, 14, false, 0, End::Rejected)]);
}

#[test]
fn impossible_frames_are_refused() {
    assert_eq!(encode(&tc(""), &[]), Err(EncodeError::Empty));
    assert_eq!(encode(&tc(""), &[0; 4102]).unwrap().len(), 4698);
    assert!(matches!(encode(&tc(""), &[0; 4103]), Err(EncodeError::TooLong { capacity: 4102, .. })));
}

#[test]
fn operations_procedures() {
    let sent = |options| {
        let mut pass = Pass::new(&tc(options));
        let text =
            |symbols: Symbols| symbols.iter().map(|bit| if *bit { '1' } else { '0' }).collect::<String>();
        [0xFF, 0].map(|cltu| pass.send(&[cltu]).map(text).collect::<Vec<_>>().join(" ")).join(" ")
    };
    assert_eq!(sent("plop=1 acquisition-bits=4 idle-bits=3"), "010111111111010 010100000000010");
    assert_eq!(sent("plop=2 acquisition-bits=4 idle-bits=2"), "01011111111101 0000000001");
    assert_eq!(sent("repetitions=2"), "11111111 11111111 00000000 00000000");
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn codewords_are_multiples_of_the_generator(data in prop::collection::vec(any::<u8>(), 1..40), octets in 5..=8_usize) {
        let cltu = encode(&tc(&format!("codeword-bits={}", 8 * octets)), &data).unwrap();
        for codeword in cltu[2..cltu.len() - octets].chunks(octets) {
            let word = codeword.view_bits::<Msb0>().load_be::<u64>();
            let mut remainder = (word >> 1) ^ 0x7F;
            while remainder >= 0x80 {
                remainder ^= 0xC5 << (remainder.ilog2() - 7);
            }
            prop_assert_eq!((remainder, word & 1), (0, 0));
        }
    }

    #[test]
    fn any_symbols_cut_anywhere_give_the_same(
        pieces in prop::collection::vec(prop_oneof![Just(EXAMPLES[9].cltu(true)), Just(vec![0xEB, 0x90]), any::<Vec<u8>>()], 0..8),
        size in 1..50_usize,
    ) {
        let (config, stream) = (tc(""), pieces.concat());
        let (mut receiver, mut cltus) = (Receiver::new(&config), Vec::new());
        spacelink_model::internal::soft::from_octets(&stream).chunks(size).for_each(|part| receiver.push_soft(part, &mut cltus));
        receiver.deactivate(&mut cltus);
        prop_assert_eq!(cltus, receive(&config, &stream));
    }
}
