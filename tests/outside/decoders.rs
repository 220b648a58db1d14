//! Compares the downlink's decoders, in the model and in Verilog, with libfec, which is an independent implementation.

use crate::libfec::Libfec;
use spacelink_model::Symbols;
use spacelink_model::config::{Profile, TmConfig};
use spacelink_model::internal::coding::conv::encoder;
use spacelink_model::internal::coding::rs::{self, decoder::Decoder};
use spacelink_sim::Core;
use spacelink_sim::internal::harness::bench::{Beat, Bench};
use spacelink_sim::internal::harness::case::Case;
use spacelink_sim::internal::harness::player::Player;
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::harness::script::{Pacing, Script};
use spacelink_sim::internal::tools::verilator::Extra;

/// A test's name, and its function.
pub type Test = (&'static str, fn(&Libfec));

pub const TESTS: &[Test] = &[
    ("reed_solomon_agrees_with_libfec", model_of_reed_solomon),
    ("the_verilog_of_rs_decoder_agrees_with_libfec", reed_solomon),
    ("the_verilog_of_viterbi_decoder_is_as_good_as_libfec", viterbi),
];

/// The beats that a core gives for these packets.
fn play(core: &str, profile: &Profile, input: Vec<Vec<u8>>) -> Vec<Beat> {
    let unit = Core::named(core).unwrap().elaborate(profile).unwrap();
    let (simulator, script) =
        (unit.simulator(Extra::None).unwrap(), Script::new(&unit, Case::octets("given", input)));
    Player::new(&unit, &script, Pacing::Full, 1)
        .finish(&mut Bench::ready(&unit, &simulator).unwrap(), &simulator)
        .beats
}

fn reed_solomon(peer: &Libfec) {
    let mut random = Random::new(1, "libfec");
    for (rs, basis, length, decoder) in
        [(223, "dual", 223, "fast"), (239, "conventional", 20, "fast"), (223, "dual", 223, "compact")]
    {
        let (rs_text, length_text) = (rs.to_string(), length.to_string());
        let options = [
            ("rs", &*rs_text),
            ("basis", basis),
            ("interleave", "1"),
            ("frame-length", &length_text),
            ("decoder", decoder),
        ];
        let profile =
            Profile::default().with(options.map(|(key, value)| (format!("tm.{key}"), value))).unwrap();
        let theirs = peer.reed_solomon(255 - rs, basis == "dual", length);
        let damaged = |errors: usize| {
            let mut block = random.octets(length + 255 - rs);
            theirs.encode(&mut block);
            random
                .distinct(errors, block.len())
                .into_iter()
                .for_each(|at| block[at] ^= 1 + random.below(255) as u8);
            block
        };
        let blocks: Vec<Vec<u8>> = (0..=20).cycle().take(420).map(damaged).collect();
        let beats = play("rs_decoder", &profile, blocks.clone());
        assert_eq!(beats.len(), blocks.len() * length);
        for (mut block, frame) in blocks.into_iter().zip(beats.chunks(length)) {
            let corrections = (frame[0].user & 1 == 0).then_some(frame[0].user as usize >> 8);
            assert_eq!(corrections, theirs.decode(&mut block));
            assert!(
                corrections.is_none()
                    || frame.iter().map(|beat| beat.data as u8).eq(block[..length].iter().copied())
            );
        }
    }
}

/// libfec takes all eight bits of each symbol, and traces back over the whole stream. Its errors must lie between those
/// of the core with 0.2 dB more signal, and with 0.2 dB less.
fn viterbi(peer: &Libfec) {
    let profile =
        Profile::default().with([("tm.convention", "ccsds-uninverted"), ("tm.decoder", "fast")]).unwrap();
    let mut random = Random::new(1, "libfec");
    let data = [random.octets(100_000), vec![0; 64]].concat();
    let sent = encoder::encode(&profile.tm, &data);
    let noise: Vec<i32> = sent.iter().map(|_| random.noise(2600)).collect();
    let received = |amplitude: i32| {
        let symbol = move |(bit, noise): (bool, &i32)| {
            f64::from(if bit { amplitude } else { -amplitude } + noise) / 100.0
        };
        sent.iter()
            .by_vals()
            .zip(&noise)
            .map(symbol)
            .map(|symbol| symbol.round() as i8 as u8)
            .collect::<Vec<u8>>()
    };
    let wrong_bits = |decoded: Vec<u8>| {
        (Symbols::from_slice(&decoded[..100_000]) ^ Symbols::from_slice(&data)).count_ones()
    };
    let theirs =
        wrong_bits(peer.viterbi(&received(3200).iter().map(|symbol| symbol ^ 0x80).collect::<Vec<_>>()));
    let ours = |amplitude| {
        wrong_bits(
            play("viterbi_decoder", &profile, vec![received(amplitude)])
                .iter()
                .map(|beat| beat.data as u8)
                .collect(),
        )
    };
    assert!(
        theirs > 1000 && (ours(3274)..=ours(3128)).contains(&theirs),
        "{theirs} {} {}",
        ours(3274),
        ours(3128)
    );
}

fn model_of_reed_solomon(peer: &Libfec) {
    let mut random = Random::new(1, "libfec");
    for (rs, basis, length) in
        [(223, "dual", 223), (223, "dual", 50), (223, "conventional", 223), (239, "conventional", 239)]
    {
        let options = [
            ("rs", rs.to_string()),
            ("basis", basis.into()),
            ("interleave", "1".into()),
            ("frame-length", length.to_string()),
        ];
        let config = TmConfig::from_pairs(options).unwrap();
        let (ours, theirs) = (Decoder::new(&config), peer.reed_solomon(255 - rs, basis == "dual", length));
        for errors in (0..=20).cycle().take(2100) {
            let mut block = rs::encoder::codeblock(&config, &random.octets(length));
            let mut copy = [&block[..length], &vec![0; 255 - rs]].concat();
            theirs.encode(&mut copy);
            assert_eq!(block, copy);
            for place in random.distinct(errors, block.len()) {
                block[place] ^= 1 + random.below(255) as u8;
            }
            copy.clone_from(&block);
            assert_eq!(ours.decode(&mut block).map(|counts| counts[0]), theirs.decode(&mut copy));
            assert_eq!(block, copy);
        }
    }
}
