//! Tests of the stand-alone codecs in `spacelink_model::codec`.

use crate::{awgn, octets, rng, tc, tm};
use rand::Rng;
use rand::seq::index::sample;
use spacelink_model::Symbols;
use spacelink_model::codec::{Bch, Convolutional, Error, LdpcOrTurbo, ReedSolomon, ShortLdpc};
use spacelink_model::config::{Basis, Interleave, Mode};
use spacelink_model::internal::soft;

fn soft_of(symbols: &Symbols, size: i8) -> Vec<i8> {
    symbols.iter().map(|one| if *one { size } else { -size }).collect()
}

#[test]
fn bch_gives_annex_f_and_corrects_one_error_of_any_length() {
    let mut codeword = [0x30, 0x1B, 0x00, 0x07, 0x00, 0x00, 0x4C, 0xFF];
    Bch::new(Mode::Ted).encode(&mut codeword).unwrap();
    assert_eq!(codeword[7], 0xA4);
    for length in 5..=8 {
        let [sec, ted] =
            ["sec", "ted"].map(|mode| Bch::of(&tc(&format!("codeword-bits={} mode={mode}", 8 * length))));
        let mut sent = octets(&mut rng(1), length);
        sec.encode(&mut sent).unwrap();
        for bit in 1..8 * length - 1 {
            let mut word = sent.clone();
            word[bit / 8] ^= 0x80 >> (bit % 8);
            let mut worse = [&[word[0] ^ 0x80], &word[1..]].concat();
            assert_eq!([ted.decode(&mut word), sec.decode(&mut worse)], [Err(Error::Uncorrectable); 2]);
            assert_eq!((sec.decode(&mut word), &word), (Ok(1), &sent));
        }
    }
}

#[test]
fn reed_solomon_mends_all_that_its_distance_allows_and_otherwise_changes_nothing() {
    let mut rng = rng(2);
    for round in 0..300 {
        let (checks, code) = [(32, ReedSolomon::K223), (16, ReedSolomon::K239)][round % 2];
        let interleave = [Interleave::I1, Interleave::I3, Interleave::I8][round % 3];
        let basis = [Basis::Dual, Basis::Conventional][round / 6 % 2];
        let (code, depth, rows) = (
            code.interleave(interleave).basis(basis),
            interleave as usize,
            rng.random_range(checks + 1..=255),
        );
        let mut sent = octets(&mut rng, rows * depth);
        code.encode(&mut sent).unwrap();
        // Compare with the transmitter, which uses a different, table-driven method and is checked against libfec.
        let length = (rows - checks) * depth;
        let options = format!(
            "rs={} interleave={depth} basis={basis} frame-length={length} conv=off randomizer=off",
            255 - checks
        );
        let mut cadu = Vec::new();
        spacelink_model::tm::Transmitter::new(&tm(&options)).encode(&sent[..length], &mut cadu).unwrap();
        assert_eq!((&cadu[4..], ReedSolomon::of(&tm(&options))), (&sent[..], Ok(code)));

        let (mut block, mut erased, mut wrong) = (sent.clone(), Vec::new(), 0);
        for codeword in 0..depth {
            let erasures = rng.random_range(0..=checks);
            for (index, row) in sample(&mut rng, rows, erasures + (checks - erasures) / 2).iter().enumerate()
            {
                block[row * depth + codeword] ^= rng.random_range(1..=255);
                erased.extend([row * depth + codeword; 2].iter().filter(|_| index < erasures));
                wrong += 1;
            }
        }
        assert_eq!((code.decode_with_erasures(&mut block, &erased), &block), (Ok(wrong), &sent));

        block[0] ^= 1;
        let last = (0..rows).map(|row| row * depth + depth - 1);
        last.clone().for_each(|place| block[place] = rng.random());
        let before = block.clone();
        let all: Vec<usize> = last.collect();
        assert_eq!(code.decode_with_erasures(&mut block, &all), Err(Error::Uncorrectable));
        assert!(checks == 16 || code.decode(&mut block) == Err(Error::Uncorrectable));
        assert_eq!(block, before);
    }
}

#[test]
fn the_convolutional_codec_returns_every_length_at_every_rate_and_amplitude() {
    let mut rng = rng(3);
    let links = [
        "conv=1/2",
        "conv=2/3",
        "conv=3/4",
        "conv=5/6",
        "conv=7/8 nrz=m",
        "convention=nasa-dsn",
        "conv=3/4 convention=metop",
    ];
    for options in links {
        let code = Convolutional::of(&tm(options)).unwrap();
        for length in (0..40).chain([511, 512, 3000]) {
            let data = octets(&mut rng, length);
            let mut symbols = code.encode(&data);
            assert_eq!(symbols.len(), code.symbols(length));
            symbols.resize(symbols.len().next_multiple_of(8), true);
            assert_eq!(code.decode(&soft_of(&symbols, rng.random_range(1..=127))), Ok(data), "{options}");
        }
    }
    // An impulse gives the connection vectors 1111001 and 1011011, the second inverted.
    let code = Convolutional::of(&tm("")).unwrap();
    assert_eq!(code.encode(&[0x80]).into_vec(), [0b1011_1010, 0b0100_1001]);
    let data = octets(&mut rng, 2000);
    let noisy: Vec<i8> = awgn(code.encode(&data).as_raw_slice(), 0.5, 5.5, &mut rng)
        .into_iter()
        .map(soft::from_real)
        .collect();
    assert_eq!(code.decode(&noisy).unwrap()[..1999], data[..1999]);
}

#[test]
fn the_soft_block_codecs_mend_noise_and_refuse_what_is_only_noise() {
    let mut rng = rng(4);
    let mut received = |codeword: &[u8], ebn0| -> Vec<i8> {
        awgn(codeword, 0.5, ebn0, &mut rng).into_iter().map(soft::from_real).collect()
    };
    use labrador_ldpc::LDPCCode::{TC128, TC256, TC512};
    for (code, peer) in [(ShortLdpc::N128, TC128), (ShortLdpc::N256, TC256), (ShortLdpc::N512, TC512)] {
        let data: Vec<u8> = (1..).take(code.information_length()).collect();
        let codeword = code.encode(&data).unwrap();
        assert_eq!(codeword, peer.copy_encode(&data, &mut vec![0_u8; codeword.len()][..]));
        assert_eq!(code.decode(&received(&codeword, 5.0)), Ok(data));
        assert_eq!(code.decode(&received(&codeword, -20.0)), Err(Error::Uncorrectable));
    }
    for options in ["code=ar4ja frame-length=128", "code=turbo frame-length=223 fecf=on"] {
        let mut code = LdpcOrTurbo::of(&tm(options)).unwrap();
        let mut frame = vec![0x42; tm(options).frame_length() - 2];
        let without_fecf = code.encode(&[&frame[..], &[0, 0]].concat()).unwrap();
        frame.extend(spacelink_model::internal::datalink::fecf::fecf(&frame));
        let codeword = code.encode(&frame).unwrap().into_vec();
        assert_eq!(code.decode(&received(&codeword, 3.0)), Ok(frame));
        assert_eq!(code.decode(&received(&codeword, -20.0)), Err(Error::Uncorrectable));
        assert_eq!(code.decode(&soft_of(&without_fecf, 9)).is_ok(), !tm(options).fecf());
    }
}

#[test]
fn a_wrong_length_or_code_is_named() {
    let rs = ReedSolomon::K223.interleave(Interleave::I2);
    for (error, words) in [
        (Bch::new(Mode::Sec).encode(&mut []).unwrap_err(), "0 octets, but the code takes 8"),
        (Bch::new(Mode::Sec).decode(&mut [0; 9]).unwrap_err(), "9 octets, but the code takes 8"),
        (rs.encode(&mut [0; 64]).unwrap_err(), "64 octets, but the code takes 66"),
        (rs.decode(&mut [0; 101]).unwrap_err(), "101 octets, but the code takes 100"),
        (rs.decode(&mut [0; 512]).unwrap_err(), "512 octets, but the code takes 510"),
        (rs.decode_with_erasures(&mut [0; 66], &[66]).unwrap_err(), "erased octet 66"),
        (ShortLdpc::N128.encode(&[0; 16]).unwrap_err(), "16 octets, but the code takes 8"),
        (ShortLdpc::N512.decode(&[0; 128]).unwrap_err(), "128 symbols, but the code takes 512"),
        (
            Convolutional::of(&tm("")).unwrap().decode(&[1; 24]).unwrap_err(),
            "24 symbols, but the code takes 16",
        ),
        (
            LdpcOrTurbo::of(&tm("code=c2")).unwrap().encode(&[]).unwrap_err(),
            "0 octets, but the code takes 892",
        ),
    ] {
        assert!(error.to_string().contains(words), "{error}");
    }
    assert!(ShortLdpc::of(&tc("")).is_err() && LdpcOrTurbo::of(&tm("")).is_err());
    assert!(ReedSolomon::of(&tm("code=c2")).is_err() && Convolutional::of(&tm("code=c2")).is_err());
}
