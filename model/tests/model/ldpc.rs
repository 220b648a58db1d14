use crate::{awgn, octets, rng, seeded, tc};
use bitvec::prelude::*;
use labrador_ldpc::LDPCCode;
use proptest::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::soft;
use spacelink_model::tc::ldpc::decoder::{decode, decode_plainly, quantize};
use spacelink_model::tc::ldpc::{LDPC_128, LDPC_256, LDPC_512, Ldpc, encoder};
use spacelink_model::tc::{Cltu, End, Receiver, encode, randomizer};

const CODES: [(&Ldpc, LDPCCode); 3] =
    [(&LDPC_128, LDPCCode::TC128), (&LDPC_256, LDPCCode::TC256), (&LDPC_512, LDPCCode::TC512)];

fn receive(config: &TcConfig, symbols: &[i8]) -> Vec<Cltu> {
    let (mut receiver, mut cltus) = (Receiver::new(config), Vec::new());
    symbols.chunks(777).for_each(|part| receiver.push_soft(part, &mut cltus));
    receiver.deactivate(&mut cltus);
    cltus
}

#[test]
fn the_generator_and_parity_check_tables_agree() {
    for (code, _) in CODES {
        let size = code.circulant;
        for row in 0..4 * size {
            let mut unit = bitvec![u8, Msb0; 0; 4 * size];
            unit.set(row, true);
            let word = BitVec::<u8, Msb0>::from_vec(encoder::encode(code, unit.as_raw_slice()));
            for check in 0..4 * size {
                let ones = code
                    .edges(check / size)
                    .iter()
                    .filter(|(column, shift)| word[column * size + (check + shift) % size])
                    .count();
                assert_eq!(ones % 2, 0);
            }
        }
    }
}

#[test]
fn the_rows_of_a_group_share_no_bit() {
    for ((code, _), layer) in CODES.iter().flat_map(|code| (0..4).map(move |layer| (code, layer))) {
        let size = code.circulant;
        let bits = (0..size)
            .step_by(size / code.group)
            .flat_map(|row| code.edges(layer).map(|(column, shift)| (column, (row + shift) % size)));
        assert_eq!(bits.collect::<std::collections::BTreeSet<_>>().len(), 8 * code.group);
    }
}

#[test]
fn issue_3_randomizes_the_filled_frame_and_then_encodes() {
    let mut expected = [1, 2, 3, 0x55, 0x55, 0x55, 0x55, 0x55, 0, 0, 0, 0, 0, 0, 0, 0];
    randomizer::apply(&mut expected[..8]);
    LDPCCode::TC128.encode(&mut expected);
    let cltu = encode(&tc("code=ldpc128 ldpc-issue=3 tail=2026"), &[1, 2, 3]).unwrap();
    assert_eq!(
        hex::encode(cltu),
        format!("034776c7272895b0{}63a1ed72c6ac79e25555555555555555", hex::encode(expected))
    );
}

#[test]
fn whole_cltus_are_lost_at_most_four_times_in_a_thousand() {
    for (options, ebn0) in [("code=ldpc128", 4.0), ("code=ldpc512", 3.0)] {
        let (config, mut rng) = (tc(options), rng(1));
        let frames: Vec<_> = (0..20_000).map(|_| octets(&mut rng, config.information_length())).collect();
        let stream: Vec<u8> =
            frames.iter().flat_map(|frame| [encode(&config, frame).unwrap(), vec![0x55]].concat()).collect();
        let symbols: Vec<i8> = awgn(&stream, 0.5, ebn0, &mut rng).into_iter().map(soft::from_real).collect();
        let period = 8 * (stream.len() / frames.len()) as u64;
        let right = receive(&config, &symbols)
            .iter()
            .filter(|cltu| cltu.data == frames[(cltu.position / period) as usize])
            .count();
        assert!(frames.len() - right <= 40, "{options}: {right}");
    }
}

#[test]
fn what_follows_a_cltu_gives_no_data_and_hides_no_cltu() {
    for code in ["ldpc128", "ldpc128 tail=2017", "ldpc128 tail=2026", "ldpc256", "ldpc512"] {
        for issue in [3, 4] {
            let config = tc(&format!("code={code} ldpc-issue={issue}"));
            let frame = vec![7; config.information_length()];
            let cltu = soft::from_octets(&encode(&config, &frame).unwrap());
            let noise = octets(&mut rng(issue), 2000).iter().map(|&octet| octet as i8).collect();
            let idle = [32, -32, 127, -127].map(|level: i8| [level, -level].repeat(600));
            for gap in
                [vec![], vec![0; 1200], vec![127; 1200], vec![-128; 1200], noise].into_iter().chain(idle)
            {
                let found = receive(&config, &[&gap[..], &cltu, &gap, &cltu, &gap].concat());
                assert!(
                    found.len() == 2 && found.iter().all(|cltu| cltu.data == frame),
                    "{code} {issue} {:?}",
                    gap.first()
                );
                assert_eq!(found[0].end, if code.contains("tail") { End::Tail } else { End::Rejected });
            }
        }
    }
}

#[test]
fn zero_confidence_is_not_the_zero_codeword() {
    for (code, _) in CODES {
        assert!(!decode(code, &vec![0; code.length()], 64).success);
        let faint = decode(code, &vec![-1; code.length()], 64);
        assert_eq!(
            (faint.success, faint.iterations, faint.information),
            (true, 1, vec![0; code.length() / 16])
        );
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn encoding_agrees_with_labrador_ldpc(index in 0..3_usize, seed: u64) {
        let (code, peer) = CODES[index];
        let mut word = octets(&mut rng(seed), code.length() / 8);
        let ours = encoder::encode(code, &word[..code.length() / 16]);
        prop_assert_eq!(&ours[..], &*peer.encode(&mut word[..]));
    }

    #[test]
    fn the_fast_decoder_equals_the_plain_one(index in 0..3_usize, seed: u64, ebn0 in -2.0..5.0, scale in 2.0..90_f32, limit in 1..40_usize) {
        let (code, mut rng) = (CODES[index].0, rng(seed));
        let word = encoder::encode(code, &octets(&mut rng, code.length() / 16));
        let values: Vec<i8> = awgn(&word, 0.5, ebn0, &mut rng).iter().map(|symbol| quantize((symbol * scale) as i8)).collect();
        prop_assert_eq!(decode(code, &values, limit), decode_plainly(code, &values, limit));
    }
}
