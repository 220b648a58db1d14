//! False-lock tests: inputs that the Reed-Solomon decoder alone would decode to a wrong frame.

use crate::tm_receiver::{INNER_CODES, frames, good, invert, receive, receive_soft, sent, turned};
use crate::tm_transmitter::transmit;
use crate::{octets, rng, tm};
use rand::Rng;
use spacelink_model::Symbols;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::conv;
use spacelink_model::internal::soft;
use spacelink_model::tm::ASM;

/// A CADU that is preceded by a false marker, `distance` bits before its real marker. The bits between the two markers
/// are random.
///
/// With `worst_case`, those bits are copied from the end of the CADU instead, so that the misaligned codeblock needs
/// almost no correction at any distance.
fn planted(cadu: &Symbols, distance: usize, worst_case: bool, rng: &mut impl Rng) -> Symbols {
    let mut stream = Symbols::from_slice(&ASM);
    let between = distance - 32;
    if worst_case {
        stream.extend(&cadu[cadu.len() - distance..][..between]);
    } else {
        stream.extend(&Symbols::from_vec(octets(rng, between.div_ceil(8)))[..between]);
    }
    stream.extend(cadu);
    stream.resize(stream.len().next_multiple_of(8), false);
    stream
}

/// Sends CADUs with a false marker at each of `distances`, and checks that exactly the real frames are received. With
/// `zeros`, the frames are all zeros. Returns the number of CADUs sent.
fn campaign(options: &str, distances: impl Iterator<Item = usize>, zeros: bool, seed: u64) -> usize {
    let (config, mut rng) = (tm(options), rng(seed));
    let plain = config.with([("conv", "off")]).unwrap();
    let (mut stream, mut expected) = (Vec::new(), Vec::new());
    for (distance, worst_case) in distances.flat_map(|distance| [(distance, false), (distance, true)]) {
        let length = config.frame_length();
        expected.push(if zeros { vec![0; length] } else { octets(&mut rng, length) });
        let cadu = transmit(&plain, &expected[expected.len() - 1..]);
        stream.extend(planted(&cadu, distance, worst_case, &mut rng).into_vec());
        let pause = config.cadu_length() + rng.random_range(40..80);
        stream.extend(octets(&mut rng, pause));
    }
    if config != plain {
        stream = conv::encoder::encode(&config, &stream).into_vec();
    }
    let found = good(receive(&config, |receiver, found| receiver.push_octets(&stream, found)));
    let wrong = found.iter().zip(&expected).position(|(found, sent)| found != sent);
    assert_eq!((wrong, found.len()), (None, expected.len()), "{options}, zeros {zeros}");
    expected.len()
}

/// The options for each Reed-Solomon code at each interleaving depth, with the codeblock's length in bits.
fn outer_codes() -> impl Iterator<Item = (String, usize)> {
    let of_depth =
        |depth: usize| ["223", "239"].map(|rs| (format!("rs={rs} interleave={depth}"), 8 * 255 * depth));
    [1, 2, 3, 4, 5, 8].into_iter().flat_map(of_depth)
}

#[test]
fn a_marker_planted_at_any_distance_gives_no_wrong_frame_and_costs_none() {
    for (code, bits) in outer_codes() {
        // Try every octet up to about twice the shift that the decoder can correct, and a sample of longer distances.
        let distances = || (32..bits / 7).step_by(8).chain((bits / 7..bits).step_by(bits / 40));
        for randomizer in ["255", "off"] {
            campaign(&format!("{code} conv=off randomizer={randomizer}"), distances(), false, 1);
        }
    }
    // At any depth, a codeblock that is shifted by the randomizer's period still decodes.
    campaign("interleave=3 conv=off", [2040, 4080].into_iter(), false, 2);
    campaign("interleave=1", (32..2040).step_by(8), false, 2);
    // The randomizer's sequence is a codeword at every bit offset, so try all-zero frames at every bit distance.
    campaign("interleave=1 conv=off", 32..400, true, 3);
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn a_marker_planted_at_every_distance_with_each_depth_and_code() {
    let mut words = 0;
    for (code, bits) in outer_codes() {
        for others in ["conv=off", "conv=off randomizer=off", "conv=off randomizer=131071", "conv=1/2"] {
            words += campaign(&format!("{code} {others}"), (32..bits).step_by(8), false, 4);
        }
        words += campaign(&format!("{code} conv=off"), 32..bits / 7, true, 5);
    }
    println!("{words} words");
}

#[test]
fn a_marker_in_the_data_of_a_frame_whose_own_is_lost_gives_no_wrong_frame() {
    let config = tm("interleave=1 conv=off randomizer=off");
    for place in 0..30 {
        let mut frames = frames(&config, 1, place as u64);
        frames[0][place..][..4].copy_from_slice(&ASM);
        let stream =
            [&[0; 4], &transmit(&config, &frames).into_vec()[4..], &octets(&mut rng(99), 40)].concat();
        assert_eq!(
            good(receive(&config, |receiver, found| receiver.push_octets(&stream, found))).len(),
            0,
            "{place}"
        );
    }
}

#[test]
fn without_the_outer_code_the_marker_that_has_a_successor_wins() {
    let config = tm("rs=off conv=off frame-length=100");
    for distance in (32..800).step_by(7) {
        let (frames, mut rng) = (frames(&config, 2, 1), rng(distance as u64));
        let stream = [
            octets(&mut rng, 500),
            planted(&transmit(&config, &frames), distance, false, &mut rng).into_vec(),
        ];
        let found = good(receive(&config, |receiver, found| receiver.push_octets(&stream.concat(), found)));
        assert!(found == frames, "{distance}");
    }
}

#[test]
fn a_slip_of_the_carrier_costs_at_most_its_own_frame_and_never_gives_a_wrong_one() {
    for (inner, modulation) in INNER_CODES.into_iter().flat_map(|inner| [(inner, "qpsk"), (inner, "bpsk")]) {
        let config = tm(&format!("interleave=1 {inner} modulation={modulation}"));
        let frames = frames(&config, 5, 3);
        let whole = sent(&config, &frames);
        for (before, after) in [(0, 1), (1, 0), (0, 5), (6, 2), (2, 3), (4, 7)] {
            // Skip a slip at the very end of a marker. It cannot be told from a slip at the start of the next marker.
            for bit in [-90, -20, 0, 9, 16, 56, 100, 1000] {
                let place = config.conv().symbols((2 * 2072 + bit) as u64) as usize / 2 * 2;
                let symbols =
                    [turned(&whole[..place], before, None), turned(&whole[place..], after, None)].concat();
                let found = good(receive_soft(&config, &symbols));
                let case = format!("{inner} {modulation}: {before} to {after} at {bit}");
                assert!(found.iter().all(|frame| frames.contains(frame)), "{case}");
                assert!(found.len() >= 4 || modulation == "bpsk", "{case}");
            }
        }
    }
}

#[test]
fn with_the_inner_code_a_reversal_at_any_symbol_gives_no_inverted_frame() {
    for (inner, seed) in
        ["1/2", "2/3", "3/4"].into_iter().flat_map(|inner| (0..4).map(move |seed| (inner, seed)))
    {
        let config = tm(&format!("interleave=1 conv={inner}"));
        let frames = frames(&config, 3, seed);
        let end_of_marker = config.conv().symbols(2072 + 32) as usize;
        for place in end_of_marker - 40..end_of_marker + 40 {
            let mut symbols = sent(&config, &frames);
            invert(&mut symbols[place..]);
            let found = good(receive_soft(&config, &symbols));
            assert!(
                found.len() >= 2 && found.iter().all(|frame| frames.contains(frame)),
                "{inner} {seed} {place}"
            );
        }
    }
}

#[test]
fn a_marker_that_the_viterbi_decoder_inverts_gives_no_inverted_frame() {
    let config = tm("interleave=1");
    let frames = frames(&config, 3, 1);
    let cadus = transmit(&tm("interleave=1 conv=off"), &frames).into_vec();
    let encoded = |cadus: &[u8]| soft::from_octets(&conv::encoder::encode(&config, cadus).into_vec());
    // Invert all but three bits of the last marker. Choose the pattern that changes the fewest coded symbols.
    let distance = |errors: &u32| {
        let plain = tm("convention=ccsds-uninverted");
        conv::encoder::encode(&plain, &(u64::from(*errors) << 32).to_be_bytes()).count_ones()
    };
    let triples =
        (0..30).flat_map(|a| (0..a).flat_map(move |b| (0..b).map(move |c| (4 << a) | (4 << b) | (4 << c))));
    let errors = triples.map(|right: u32| !right).min_by_key(distance).unwrap();
    let mut damaged = cadus.clone();
    spacelink_model::internal::coding::randomizer::sequence::xor(
        &mut damaged[2 * 259..],
        &errors.to_be_bytes(),
    );
    // Where the correct and the damaged encodings differ, make the soft symbol weakly favour the damaged one.
    let symbols: Vec<i8> = encoded(&cadus)
        .iter()
        .zip(encoded(&damaged))
        .map(|(&right, wrong)| if right == wrong { right } else { wrong / 8 })
        .collect();
    assert!(good(receive_soft(&config, &symbols)).iter().all(|frame| frames.contains(frame)));
}

#[test]
fn a_slip_of_whole_octets_gives_no_wrong_frame_though_the_next_marker_is_damaged() {
    let config = tm("interleave=1 conv=off");
    let frames = frames(&config, 4, 1);
    for (lost, damage) in (1..8).flat_map(|lost| [0x01, 0x0F, 0x3F].map(|damage| (lost, damage))) {
        let mut stream = transmit(&config, &frames).into_vec();
        stream[2 * 259 + 1] ^= damage;
        stream.drain(259 + 6..259 + 6 + lost);
        let found = good(receive(&config, |receiver, found| receiver.push_octets(&stream, found)));
        assert!(found == [&frames[..1], &frames[2..]].concat(), "{lost} {damage}");
    }
}

#[test]
fn a_reversal_early_in_the_last_frame_gives_no_inverted_one() {
    let config = tm("interleave=1");
    let frames = frames(&config, 2, 3);
    for octet in 8..24 {
        let mut symbols = sent(&config, &frames);
        invert(&mut symbols[16 * (259 + octet)..]);
        assert!(good(receive_soft(&config, &symbols)) == frames[..1], "{octet}");
    }
}

#[test]
fn a_marker_before_silence_gives_no_frame() {
    for options in ["", "conv=off", "randomizer=off", "conv=off randomizer=off"] {
        let config = tm(&format!("interleave=1 {options}"));
        let frames = frames(&config, 3, 3);
        for octet in 4..24 {
            let mut symbols = sent(&config, &frames);
            let place = |octets: u64| config.conv().symbols(8 * octets) as usize;
            symbols[place(259 + octet)..place(2 * 259)].fill(0);
            let found = good(receive_soft(&config, &symbols));
            assert!(found == [frames[0].clone(), frames[2].clone()], "{options}: {octet}");
        }
    }
}

#[test]
fn a_frame_length_that_is_too_great_gives_no_frame() {
    let config = tm("interleave=1 frame-length=215 conv=off");
    let symbols = soft::from_octets(&transmit(&config, &frames(&config, 4, 1)).into_vec());
    for length in 216..=223 {
        let longer: TmConfig = config.with([("frame-length", length.to_string())]).unwrap();
        assert_eq!(good(receive_soft(&longer, &symbols)).len(), 0, "{length}");
    }
}

/// Frames whose header starts with the octet `first`, and whose data is the octet `fill` repeated.
pub fn filled(config: &TmConfig, count: u8, first: u8, fill: u8) -> Vec<Vec<u8>> {
    let frame = |index| {
        let mut frame = vec![first, 0x52, index, index, 0x18, 0];
        frame.resize(config.frame_length(), fill);
        frame
    };
    (0..count).map(frame).collect()
}

#[test]
fn lost_octets_give_no_wrong_frame_whatever_the_frames_hold() {
    for (options, first) in
        [("interleave=1", 0xE5), ("interleave=4", 0x23), ("interleave=2 randomizer=off", 0x1A)]
    {
        let config = tm(&format!("conv=off {options}"));
        for (place, lost) in (0..20).chain([100]).flat_map(|place| [1, 2, 4].map(|lost| (place, lost))) {
            let frames = filled(&config, 3 + place as u8 % 5, first, 0x55);
            let (mut stream, at) = (transmit(&config, &frames).into_vec(), config.cadu_length() + place);
            stream.drain(at..at + lost);
            let found = good(receive(&config, |receiver, found| receiver.push_octets(&stream, found)));
            assert!(found.iter().all(|frame| frames.contains(frame)), "{options}: {lost} at {place}");
            assert!(found.len() + 2 >= frames.len(), "{options}: {lost} at {place}");
        }
    }
}

#[test]
fn a_frame_that_ends_as_a_marker_begins_is_refused_only_if_a_slip_could_have_made_it() {
    // A rotated codeblock is also a valid codeblock only if the randomizer's sequence is itself a valid codeblock.
    for (options, count) in [("interleave=5", 1), ("interleave=1 randomizer=131071", 1), ("interleave=1", 0)]
    {
        let config = tm(&format!("conv=off {options}"));
        let mut cadus = (0..).map(|seed| transmit(&config, &frames(&config, 1, seed)).into_vec());
        let cadu = cadus.find(|cadu| cadu.ends_with(&ASM[..1])).unwrap();
        let stream = [&cadu, &ASM[1..], &octets(&mut rng(1), 40)].concat();
        let found = good(receive(&config, |receiver, found| receiver.push_octets(&stream, found)));
        assert_eq!(found.len(), count, "{options}");
    }
}

#[test]
fn a_dropout_of_hard_zeros_from_a_marker_on_gives_no_frame() {
    for options in ["interleave=1", "interleave=4", "randomizer=off"] {
        let config = tm(&format!("conv=off {options}"));
        let (frames, cadu) = (frames(&config, 4, 1), config.cadu_length());
        let mut stream = transmit(&config, &frames).into_vec();
        stream[cadu + 4..2 * cadu + 200].fill(0);
        let found = good(receive(&config, |receiver, found| receiver.push_octets(&stream, found)));
        assert!(found == [frames[0].clone(), frames[3].clone()], "{options}");
    }
}
