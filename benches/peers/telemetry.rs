//! Benchmarks the downlink's encoder and decoders against libfec and VOLK.

use crate::libfec::Libfec;
use crate::{compare, noisy, rate, spacelink, viterbi_peers};
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::conv::viterbi::{BATCH, Viterbi};
use spacelink_model::internal::coding::rs::decoder::Decoder;
use spacelink_model::internal::coding::{conv, rs};
use spacelink_model::internal::simd::Kernel;
use spacelink_model::tm::Transmitter;
use spacelink_sim::internal::harness::random::Random;
use std::fs;
use std::hint::black_box;
use std::path::Path;

pub fn transmit(conv: &str, frames: &[u8]) -> Vec<u8> {
    let (mut transmitter, mut symbols) =
        (Transmitter::new(&TmConfig::from_pairs([("conv", conv)]).unwrap()), Vec::new());
    frames.chunks(1115).for_each(|frame| transmitter.encode(frame, &mut symbols).unwrap());
    symbols
}

pub fn reed_solomon(folder: &Path) {
    let (library, mut random) = (Libfec::load(), Random::new(1, "frames"));
    let peer = library.as_ref().map(|library| library.reed_solomon(32, true, 223));
    let config = TmConfig::from_pairs([("interleave", "1")]).unwrap();
    let clean: Vec<_> = (0..4000).map(|_| rs::encoder::codeblock(&config, &random.octets(223))).collect();
    let mut damaged = clean.clone();
    for block in &mut damaged {
        random.distinct(16, 255).into_iter().for_each(|place| block[place] ^= 1 + random.below(255) as u8);
    }
    let each = |blocks: &[Vec<u8>], work: &dyn Fn(&mut [u8])| {
        rate(blocks.len() * 223 * 8, || blocks.iter().for_each(|block| work(black_box(&mut block.clone()))))
    };
    let encode = peer.as_ref().map(|peer| each(&clean, &|block| peer.encode(block)));
    let check = peer.as_ref().map(|peer| each(&clean, &|block| assert_eq!(peer.decode(block), Some(0))));
    let correct = peer.as_ref().map(|peer| each(&damaged, &|block| assert_eq!(peer.decode(block), Some(16))));

    let frames = random.octets(1115 * 1000).repeat(100);
    let cadus = transmit("off", &frames);
    for format in ["bin", "hex"] {
        let whole = |verb: &str, octets: &[u8], unit: usize| {
            let lines =
                || octets.chunks(unit).flat_map(|unit| (hex::encode(unit) + "\n").into_bytes()).collect();
            let path = folder.join("input");
            fs::write(&path, if format == "bin" { octets.to_vec() } else { lines() }).unwrap();
            rate(8 * frames.len(), || {
                spacelink(&format!("tm {verb} --conv off --from {format} --to {format}"), &path)
            })
        };
        compare(
            &format!("`tm encode --conv off`, {format}"),
            whole("encode", &frames, 1115),
            "libfec `encode_rs_ccsds`",
            encode,
            if format == "bin" { 40.0 } else { 10.0 },
        );
        compare(
            &format!("`tm decode --conv off`, clean, {format}"),
            whole("decode", &cadus, 1279),
            "libfec `decode_rs_ccsds`",
            check,
            if format == "bin" { 50.0 } else { 15.0 },
        );
    }
    let decoder = Decoder::new(&config);
    let ours = each(&damaged, &|block| assert_eq!(decoder.decode(block).unwrap()[0], 16));
    compare("RS decoding, 16 errors", ours, "libfec `decode_rs_ccsds`", correct, 20.0);
}

/// Benchmarks the Viterbi and Reed-Solomon chain on clean input, and at an Eb/N0 of 3.6 dB, where the Reed-Solomon
/// decoder has errors to correct.
pub fn concatenated(folder: &Path) {
    const STEPS: usize = 4096;
    let mut random = Random::new(1, "frames");
    let data = random.octets(64 * BATCH * STEPS / 8);
    let plain = TmConfig::from_pairs([("convention", "ccsds-uninverted")]).unwrap();
    let symbols = noisy(conv::encoder::encode(&plain, &data).as_raw_slice(), 22);
    // A decoder that is called wrongly could be fast, so check each decoder's output before timing it.
    let checked = |decode: &mut dyn FnMut() -> Vec<u8>| {
        assert!(
            decode().iter().zip(&data).filter(|(found, sent)| found == sent).count() > data.len() * 97 / 100
        );
        rate(8 * data.len(), || drop(black_box(decode())))
    };
    let unsigned: Vec<u8> =
        symbols.iter().map(|&symbol| (2 * i16::from(symbol) + 128).clamp(0, 255) as u8).collect();
    let libfec = Libfec::load().map(|library| checked(&mut || library.viterbi(&unsigned)));
    let volk = viterbi_peers::Volk::load().map(|volk| checked(&mut || volk.decode(&unsigned, STEPS)));
    let (pairs, mut viterbi) =
        (symbols.iter().map(|symbol| symbol / 4).collect::<Vec<_>>(), Viterbi::new(Kernel::best()));
    let kernel = checked(&mut || {
        let batches = pairs.as_chunks().0.chunks(BATCH * STEPS).map(|pairs| viterbi.decode(pairs, STEPS));
        let mut octets = Vec::with_capacity(data.len());
        batches.for_each(|batch| {
            (0..BATCH).for_each(|block| octets.extend(batch.iter().map(|four| four[block])))
        });
        octets
    });

    let frames = random.octets(1115 * 8000);
    let (sent, path) = (transmit("1/2", &frames), folder.join("input"));
    for (input, deviation, goal) in [("clean", 0, 17.0), ("at 3.6 dB", 22, 20.0)] {
        fs::write(&path, noisy(&sent, deviation).iter().map(|&symbol| symbol as u8).collect::<Vec<_>>())
            .unwrap();
        let chain = rate(8 * frames.len(), || spacelink("tm decode --from s8 --to bin", &path));
        compare(&format!("`tm decode --from s8`, {input}"), chain, "libfec `viterbi27`", libfec, goal);
    }
    compare("Viterbi kernel", kernel, "VOLK's, with a traceback", volk, 2.0);
}
