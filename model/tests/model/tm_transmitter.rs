use crate::{octets, rng, seeded, tm};
use proptest::prelude::*;
use spacelink_model::config::{Basis, Randomizer, TmConfig};
use spacelink_model::internal::coding::rs::field;
use spacelink_model::internal::coding::{conv, randomizer};
use spacelink_model::internal::sync::cadu::transmitter::stages;
use spacelink_model::tm::{ASM, Transmitter};
use spacelink_model::{EncodeError, Symbols};

pub fn transmit(config: &TmConfig, frames: &[Vec<u8>]) -> Symbols {
    let (mut transmitter, mut octets) = (Transmitter::new(config), Vec::new());
    frames.iter().for_each(|frame| transmitter.encode(frame, &mut octets).unwrap());
    let mut symbols = Symbols::from_vec(octets);
    symbols.extend(transmitter.finish());
    symbols
}

/// Any valid configuration with short frames.
pub fn configs() -> impl Strategy<Value = TmConfig> {
    let one = |key: &'static str, values: &'static str| {
        prop::sample::select(values.split(' ').collect::<Vec<_>>())
            .prop_map(move |value| (key, value.to_string()))
    };
    let options = vec![
        one("rs", "223 239 off"),
        one("interleave", "1 2 3 4 5 8"),
        one("basis", "dual conventional"),
        one("randomizer", "255 131071 off"),
        one("conv", "1/2 1/2 2/3 3/4 5/6 7/8 off"),
        one("convention", "ccsds ccsds nasa-dsn ccsds-uninverted nasa-dsn-uninverted"),
        one("nrz", "l m"),
        one(
            "marker",
            "1ACFFC1D 1ACFFC1D 352EF853 034776C7272895B0 25D5C0CE8990F6C9461BF79CDA2A3F31766F0936B9E40863",
        ),
    ];
    (options, 1..=223_usize).prop_filter_map("impossible", |(mut options, rows)| {
        options.push(("frame-length", (rows * options[1].1.parse::<usize>().unwrap()).to_string()));
        TmConfig::from_pairs(options).ok()
    })
}

#[test]
fn the_sequences_start_as_published() {
    for (which, start) in [(Randomizer::Short, "ff480ec09a"), (Randomizer::Long, "1c71b91ba9")] {
        let mut zeros = [0; 5];
        randomizer::tm::apply(which, &mut zeros);
        assert_eq!(hex::encode(zeros), start);
    }
}

#[test]
fn the_powers_of_b_are_as_in_clause_5_2() {
    let dual: Vec<u8> = (0..8).map(|j| field::to_octet(Basis::Dual, field::power(11 * j))).collect();
    assert_eq!(dual, [0x7B, 0x79, 0x2B, 0x3F, 0x09, 0x87, 0x5F, 0x37]);
}

#[test]
fn the_marker_in_each_convention() {
    let ccsds = 0x5608_1C97_1AA7_3D3E_u64;
    let swap = |word: u64| ((word >> 1) & 0x5555_5555_5555_5555) | ((word & 0x5555_5555_5555_5555) << 1);
    let plain = ccsds ^ 0x5555_5555_5555_5555;
    for (name, expected) in [
        ("ccsds", ccsds),
        ("nasa-dsn", swap(ccsds)),
        ("ccsds-uninverted", plain),
        ("nasa-dsn-uninverted", swap(plain)),
    ] {
        assert_eq!(
            conv::encoder::encode(&tm(&format!("convention={name}")), &ASM).into_vec(),
            expected.to_be_bytes()
        );
    }
}

#[test]
fn punctured_rates_keep_the_published_symbols() {
    let data = octets(&mut rng(1), 60);
    let mother = conv::encoder::encode(&tm("convention=ccsds-uninverted"), &data);
    for (rate, c1, c2) in
        [("2/3", "10", "11"), ("3/4", "101", "110"), ("5/6", "10101", "11010"), ("7/8", "1000101", "1111010")]
    {
        let kept = c1.chars().zip(c2.chars()).flat_map(|(a, b)| [a, b]).cycle();
        let expected: Symbols =
            mother.iter().zip(kept).filter(|(_, kept)| *kept == '1').map(|(bit, _)| *bit).collect();
        assert_eq!(conv::encoder::encode(&tm(&format!("conv={rate}")), &data), expected);
    }
}

#[test]
fn metop_sends_the_last_two_of_each_four_symbols_the_other_way_round() {
    for count in 1..=3 {
        let options = "conv=3/4 rs=off frame-length=7 nrz=m";
        let frames = vec![octets(&mut rng(1), 7); 4];
        let mut expected = transmit(&tm(options), &frames);
        expected.chunks_exact_mut(4).for_each(|four| four.swap(2, 3));
        // Each frame with its marker has 88 bits. All the symbols of those bits are sent, and no others.
        expected.truncate([118, 236, 352][count - 1]);
        let metop = tm(&format!("{options} convention=metop"));
        assert_eq!(transmit(&metop, &frames[..count]), expected, "{count}");
        let plain = stages(&metop, &frames[..count]).pop().unwrap().1;
        assert_eq!(plain, expected[..[117, 234, 352][count - 1]], "{count}");
    }
}

#[test]
fn a_marker_is_whole_octets_of_hex_and_reads_back() {
    let longest = "0123456789ABCDEF".repeat(3);
    for (given, hex) in [("eb90", "eb90"), ("0x00112233", "00112233"), (&longest, &longest.to_lowercase())] {
        let config = tm(&format!("rs=off conv=off randomizer=off frame-length=1 marker={given}"));
        assert_eq!(hex::encode(transmit(&config, &[vec![0x42]]).into_vec()), format!("{hex}42"));
        assert_eq!(TmConfig::from_pairs(config.pairs()).unwrap(), config);
        assert!(config.marker().to_string().parse::<u64>().is_err());
    }
    for marker in ["", "1A", "1ACFF", "1ACFFC1G", "+1AC", &format!("{longest}00")] {
        assert!(
            TmConfig::from_pairs([("marker", marker)]).unwrap_err().to_string().contains("16 to 192 bits")
        );
    }
    assert!(TmConfig::from_pairs([("convention", "metop")]).unwrap_err().to_string().contains("conv 3/4"));
}

#[test]
fn nrz_m_changes_level_on_each_one() {
    let symbols = transmit(&tm("rs=off conv=off randomizer=off nrz=m frame-length=1"), &[vec![0x80]]);
    // 00011010 11001111 11111100 00011101 10000000
    assert_eq!(symbols.into_vec(), [0b0001_0011, 0b0111_0101, 0b0101_0111, 0b1110_1001, 0]);
}

#[test]
fn a_wrong_length_is_refused_and_changes_nothing() {
    let (config, mut out) = (tm("frame-length=5"), Vec::new());
    let mut transmitter = Transmitter::new(&config);
    assert!(matches!(
        transmitter.encode(&[1; 4], &mut out),
        Err(EncodeError::WrongLength { expected: 5, .. })
    ));
    transmitter.encode(&[1; 5], &mut out).unwrap();
    assert_eq!(out, transmit(&config, &[vec![1; 5]]).into_vec());
}

proptest! {
    #![proptest_config(seeded(300))]
    #[test]
    fn the_tables_equal_the_plain_statement(config in configs(), seed: u64) {
        let mut rng = rng(seed);
        let frames = [0; 3].map(|_| octets(&mut rng, config.frame_length()));
        let symbols = transmit(&config, &frames);
        prop_assert_eq!(symbols.len() as u64, config.conv().symbols(24 * config.cadu_length() as u64));
        prop_assert_eq!(symbols, stages(&config, &frames).pop().unwrap().1);
    }
}
