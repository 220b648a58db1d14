use crate::{awgn, octets, rng, seeded, tc};
use bitvec::prelude::*;
use labrador_ldpc::LDPCCode;
use proptest::prelude::*;
use spacelink_model::Symbols;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::coding::ldpc::tc::decoder::{decode, decode_plainly, quantize};
use spacelink_model::internal::coding::ldpc::tc::{LDPC_128, LDPC_256, LDPC_512, Ldpc, encoder};
use spacelink_model::internal::coding::randomizer;
use spacelink_model::internal::soft;
use spacelink_model::tc::{Cltu, End, Receiver, encode};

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
    randomizer::tc::apply(&mut expected[..8]);
    LDPCCode::TC128.encode(&mut expected);
    let cltu = encode(&tc("code=ldpc128 ldpc-issue=3 tail=2026"), &[1, 2, 3]).unwrap();
    assert_eq!(
        hex::encode(cltu),
        format!("034776c7272895b0{}63a1ed72c6ac79e25555555555555555", hex::encode(expected))
    );
}

#[test]
fn whole_cltus_are_lost_at_most_twice_in_a_thousand() {
    // The fastest symbol rate allows the fewest iterations, and CLTUs without idle bits between them allow the least
    // time.
    for (code, ebn0) in [("ldpc128", 4.0), ("ldpc512", 3.0)] {
        let options = format!("code={code} ldpc-decoder=fast clocks-per-symbol=24");
        let (config, mut rng) = (tc(&options), rng(1));
        let frames: Vec<_> = (0..20_000).map(|_| octets(&mut rng, config.information_length())).collect();
        let stream: Vec<u8> = frames.iter().flat_map(|frame| encode(&config, frame).unwrap()).collect();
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

/// Sends a CLTU for each of `contents` without noise, each after `gap` idle bits, and returns the received data.
/// `phase` is the sign of the first idle symbol, and `polarity` is the sign applied to every second CLTU.
fn clean_pass(config: &TcConfig, contents: &[&[u8]], gap: usize, [phase, polarity]: [i8; 2]) -> Vec<Vec<u8>> {
    let mut symbols = Vec::new();
    for (index, data) in contents.iter().enumerate() {
        symbols.extend((0..gap).map(|place| if place % 2 == 0 { 32 * phase } else { -32 * phase }));
        let sign = if index % 2 == 1 { polarity } else { 1 };
        symbols.extend(soft::from_octets(&encode(config, data).unwrap()).iter().map(|symbol| symbol * sign));
    }
    receive(config, &symbols).into_iter().map(|cltu| cltu.data).filter(|data| !data.is_empty()).collect()
}

const SIGNS: [[i8; 2]; 4] = [[1, 1], [1, -1], [-1, 1], [-1, -1]];

#[test]
fn no_idle_length_or_polarity_hides_a_cltu() {
    // With 8 idle bits after the first frame, or 40 before the third, a word between CLTUs happens to decode.
    let frames = ["301b00090082006c5bda", "001b00086c00316553", "2009b40700015555"]
        .map(|hex| hex::decode(hex).unwrap());
    let filled =
        |frame: &Vec<u8>| [frame.clone(), vec![0x55; frame.len().next_multiple_of(8) - frame.len()]].concat();
    for options in ["", "ldpc-issue=3", "ldpc-decoder=fast clocks-per-symbol=24"] {
        let config = tc(&format!("code=ldpc128 {options}"));
        for (gap, signs) in (0..=136).flat_map(|gap| SIGNS.map(|signs| (gap, signs))) {
            let found = clean_pass(&config, &frames.each_ref().map(Vec::as_slice), gap, signs);
            assert_eq!(found, frames.each_ref().map(filled), "{options}: {gap} {signs:?}");
        }
    }
}

/// Searches for CLTU data that turns a misaligned word into an error-free codeword. The misaligned word consists of
/// `gap` idle bits, the start sequence, and the beginning of the CLTU's real codeword. Returns `None` if there is no
/// such data.
fn forged(config: &TcConfig, peer: LDPCCode, gap: usize) -> Option<Vec<u8>> {
    let half = config.information_length();
    let mask = BitVec::<u8, Msb0>::from_slice(&encode(config, &vec![0; half]).unwrap()[8..]);
    let syndrome = |data: &[u8]| {
        let mut word: BitVec<u8, Msb0> = (0..gap).map(|place| place % 2 == 1).collect();
        word.extend_from_raw_slice(&encode(config, data).unwrap());
        word.truncate(16 * half);
        word ^= &mask;
        let mut encoded = word.clone();
        peer.encode(encoded.as_raw_mut_slice());
        word ^ encoded
    };
    // Gaussian elimination. Each row holds a change of the syndrome, and the data that causes that change.
    let offset = syndrome(&vec![0; half]);
    let mut rows: Vec<(BitVec<u8, Msb0>, BitVec<u8, Msb0>)> = Vec::new();
    let reduce = |rows: &[(Symbols, Symbols)], mut change: Symbols, mut data| {
        for (row, cause) in rows {
            if row.first_one().is_some_and(|pivot| change[pivot]) {
                (change, data) = (change ^ row, data ^ cause);
            }
        }
        (change, data)
    };
    for bit in 0..8 * half {
        let mut data = bitvec![u8, Msb0; 0; 8 * half];
        data.set(bit, true);
        rows.push(reduce(&rows, syndrome(data.as_raw_slice()) ^ &offset, data));
    }
    let (left, data) = reduce(&rows, offset, bitvec![u8, Msb0; 0; 8 * half]);
    left.not_any().then(|| data.into_vec())
}

#[test]
fn a_cltu_is_found_even_if_its_start_sequence_is_inside_a_perfect_codeword() {
    for ((_, peer), code) in CODES.into_iter().zip(["ldpc128", "ldpc256", "ldpc512"]) {
        for options in ["", "ldpc-issue=3", "ldpc-decoder=fast clocks-per-symbol=24", "max-cltu-length=72"] {
            let config = tc(&format!("code={code} {options}"));
            let first = vec![7; config.capacity().min(32)];
            let forgeries: Vec<_> =
                (0..6).filter_map(|gap| Some((gap, forged(&config, peer, gap)?))).collect();
            assert!(!forgeries.is_empty(), "{code} {options}");
            for (gap, data) in forgeries {
                let found = clean_pass(&config, &[&first, &data], gap, [-1, 1]);
                assert!(
                    found.len() == 2 && found[0].starts_with(&first) && found[1] == data,
                    "{code} {options}"
                );
            }
        }
    }
}

#[test]
fn a_start_sequence_among_the_data_cuts_no_cltu_short() {
    for code in ["ldpc128", "ldpc512"] {
        let (config, mut rng) = (tc(&format!("code={code}")), rng(1));
        let half = config.information_length();
        let mask = &encode(&config, &vec![0; half]).unwrap()[8..16];
        let start =
            spacelink_model::tc::start_sequence(&config).iter().zip(mask).map(|(start, mask)| start ^ mask);
        let data = [start.collect(), octets(&mut rng, half - 8)].concat().repeat(3);
        for gap in 0..20 {
            assert_eq!(clean_pass(&config, &[&data, &data], gap, [1, 1]), [data.clone(), data.clone()]);
            let noisy = awgn(&encode(&config, &data).unwrap(), 0.5, 6.0, &mut rng);
            assert_eq!(
                receive(&config, &noisy.into_iter().map(soft::from_real).collect::<Vec<_>>())[0].data,
                data
            );
        }
    }
}
