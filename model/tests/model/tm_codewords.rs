//! Tests of the downlink's LDPC and turbo codes on single codewords.

use crate::{awgn, octets, rng, tm};
use labrador_ldpc::LDPCCode;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::codeword::{Code, Decoder};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::simd::Kernel;
use spacelink_model::internal::sync::cadu::transmitter::stages;
use spacelink_model::tm::Transmitter;

fn encode(options: &str, frame: &[u8]) -> Vec<u8> {
    Code::of(&tm(options)).unwrap().encode(frame).into_vec()
}

pub fn rate(config: &TmConfig) -> f64 {
    8.0 * config.frame_length() as f64 / config.codeword_bits() as f64
}

/// An Eb/N0 at which the shortest code of this rate loses about one frame in a hundred.
pub fn threshold(config: &TmConfig) -> f64 {
    let known = [(0.85, 3.7), (0.79, 3.2), (0.6, 2.2), (0.49, 1.35), (0.3, 0.55), (0.2, 0.3), (0.0, 0.05)];
    known.into_iter().find(|&(least, _)| rate(config) > least).unwrap().1
}

#[test]
fn there_are_26_codes_with_the_standards_lengths_and_markers() {
    assert_eq!(TmConfig::default().with_each_code().len(), 26);
    for (options, bits, marker) in [
        ("code=c2", 8160, "1ACFFC1D"),
        ("code=ar4ja", 2048, "034776C7272895B0"),
        ("code=ar4ja frame-length=512 rate=2/3", 6144, "034776C7272895B0"),
        ("code=ar4ja frame-length=2048 rate=4/5", 20480, "034776C7272895B0"),
        ("code=turbo", 17848, "034776C7272895B0"),
        ("code=turbo frame-length=223 rate=1/3", 5364, "25D5C0CE8990F6C9461BF79C"),
        ("code=turbo frame-length=446 rate=1/4", 14288, "034776C7272895B0FCB88938D8D76A4F"),
        ("code=turbo frame-length=892 rate=1/6", 42840, "25D5C0CE8990F6C9461BF79CDA2A3F31766F0936B9E40863"),
    ] {
        let config = tm(options);
        assert_eq!((config.codeword_bits(), &*config.marker().to_string()), (bits, marker), "{options}");
    }
}

#[test]
fn what_a_code_does_not_have_is_refused() {
    for (key, value, code, allowed) in [
        ("frame-length", "1115", "c2", "892 with code c2"),
        ("frame-length", "223", "ar4ja", "128, 512, 2048 with code ar4ja"),
        ("rate", "1/3", "ar4ja", "1/2, 2/3, 4/5 with code ar4ja"),
        ("rate", "4/5", "turbo", "1/2, 1/3, 1/4, 1/6 with code turbo"),
        ("rs", "223", "turbo", "off with code turbo"),
        ("conv", "1/2", "c2", "off with code c2"),
        ("nrz", "m", "ar4ja", "l with code ar4ja"),
    ] {
        let error = TmConfig::from_pairs([("code", code), (key, value)]).unwrap_err().to_string();
        assert_eq!(error, format!("{key} cannot be `{value}`; allowed: {allowed}"));
    }
}

#[test]
fn c2_gives_the_known_parity_of_a_count() {
    let frame: Vec<u8> = (0..892).map(|index| index as u8).collect();
    let word = encode("code=c2", &frame);
    assert_eq!(word[..892], frame);
    assert_eq!(u128::from_be_bytes(word[892..908].try_into().unwrap()), 0x7E4D270EFA46FC16ACEE8A556F935672);
    assert_eq!((word.len(), word[1019] % 4), (1020, 0));
}

#[test]
fn ar4ja_agrees_with_labrador_ldpc() {
    use LDPCCode::*;
    let mut rng = rng(1);
    for (peer, rate) in
        [TM2048, TM1536, TM1280, TM8192, TM6144, TM5120].into_iter().zip(["1/2", "2/3", "4/5"].repeat(2))
    {
        for _ in 0..20 {
            let (frame, mut expected) = (octets(&mut rng, peer.k() / 8), vec![0_u8; peer.n() / 8]);
            peer.copy_encode(&frame, &mut expected);
            assert_eq!(
                encode(&format!("code=ar4ja rate={rate} frame-length={}", frame.len()), &frame),
                expected
            );
        }
    }
}

#[test]
fn turbo_encoder_b_reads_the_bits_in_the_standards_order() {
    // At rate 1/3, the third symbol of each step comes from encoder b. It stays zero until encoder b has read a one.
    for (step, place) in [3, 170, 299, 466, 595].into_iter().enumerate() {
        let mut frame = vec![0; 223];
        frame[place / 8] = 0x80 >> (place % 8);
        let word = Code::of(&tm("code=turbo frame-length=223 rate=1/3")).unwrap().encode(&frame);
        assert_eq!(word.iter().skip(2).step_by(3).position(|bit| *bit), Some(step));
        assert_eq!(word.iter().step_by(3).position(|bit| *bit), Some(place));
    }
}

#[test]
fn the_transmitter_sends_its_stages_with_no_padding() {
    let mut rng = rng(2);
    for config in tm("randomizer=131071").with_each_code() {
        let frames: Vec<_> = (0..3).map(|_| octets(&mut rng, config.frame_length())).collect();
        let (mut transmitter, mut sent) = (Transmitter::new(&config), Vec::new());
        frames.iter().for_each(|frame| transmitter.encode(frame, &mut sent).unwrap());
        let mut sent = spacelink_model::Symbols::from_vec(sent);
        sent.extend(transmitter.finish());
        assert_eq!(sent.len(), 3 * config.cadu_bits());
        assert_eq!(sent, stages(&config, &frames).pop().unwrap().1);
    }
}

#[test]
fn every_kernel_decodes_every_code_alike() {
    let (mut rng, mut failures) = (rng(3), 0);
    for config in TmConfig::default().with_each_code() {
        let code = Code::of(&config).unwrap();
        let mut decoders = Kernel::all().map(|kernel| Decoder::new(&code, &config, kernel));
        let margins: &[f64] =
            if config.frame_length() < 900 { &[1.0, 0.0, -0.3, -0.5, -0.7] } else { &[1.0] };
        for &margin in margins {
            let frame = octets(&mut rng, config.frame_length());
            let noisy = awgn(
                code.encode(&frame).as_raw_slice(),
                rate(&config),
                threshold(&config) + margin,
                &mut rng,
            );
            let symbols: Vec<i8> =
                noisy[..config.codeword_bits()].iter().map(|symbol| (16.0 * symbol).round() as i8).collect();
            let [plain, narrow, wide] = decoders.each_mut().map(|decoder| decoder.decode(&symbols));
            assert!(plain == narrow && plain == wide, "{config:?}");
            assert!(plain == Some(frame) || (margin < 1.0 && plain.is_none()), "{config:?}");
            failures += usize::from(plain.is_none());
        }
    }
    assert!(failures > 10, "{failures}");
}

#[test]
fn silence_and_a_word_of_the_wrong_length_do_not_decode() {
    for config in TmConfig::default().with_each_code() {
        let (code, length) = (Code::of(&config).unwrap(), config.codeword_bits());
        let mut decoder = Decoder::new(&code, &config, Kernel::best());
        let mut mostly_silent = vec![0; length];
        mostly_silent[..length / 10].fill(-128);
        for symbols in [vec![0; length], mostly_silent, vec![-32; length - 1], vec![]] {
            assert_eq!(decoder.decode(&symbols), None, "{config:?}");
        }
        assert_eq!(decoder.decode(&vec![-128; length]), Some(vec![0; config.frame_length()]));
    }
}
