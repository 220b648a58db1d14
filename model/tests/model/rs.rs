use crate::tm_transmitter::configs;
use crate::{octets, rng, seeded};
use proptest::prelude::*;
use rand::Rng;
use rand::seq::index::sample;
use spacelink_model::config::{Rs, TmConfig};
use spacelink_model::internal::coding::rs::decoder::Decoder;
use spacelink_model::internal::coding::rs::{self, field};
use spacelink_model::internal::simd::Kernel;

fn coded() -> impl Strategy<Value = TmConfig> {
    configs().prop_filter("no code", |config| config.rs() != Rs::Off)
}

fn damage(block: &mut [u8], depth: usize, codeword: usize, errors: usize, rng: &mut impl Rng) {
    for row in sample(rng, block.len() / depth, errors) {
        block[row * depth + codeword] ^= rng.random_range(1..=255);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn codewords_vanish_at_the_roots(config in coded(), seed: u64) {
        let block = rs::encoder::codeblock(&config, &octets(&mut rng(seed), config.frame_length()));
        for j in if config.rs() == Rs::K223 { 112..=143 } else { 120..=135 } {
            for codeword in 0..config.interleave() {
                let symbols = block.iter().skip(codeword).step_by(config.interleave());
                let horner = |sum, &octet| field::multiply(sum, field::power(11 * j)) ^ field::from_octet(config.basis(), octet);
                prop_assert_eq!(symbols.fold(0, horner), 0);
            }
        }
    }

    #[test]
    fn every_pattern_within_the_limit_is_corrected(config in coded(), seed: u64) {
        let (decoder, mut rng, depth) = (Decoder::new(&config), rng(seed), config.interleave());
        let sent = rs::encoder::codeblock(&config, &octets(&mut rng, config.frame_length()));
        let limit = config.rs().check_symbols() / 2;
        for errors in (0..=limit).chain([limit; 100]) {
            let mut block = sent.clone();
            (0..depth).for_each(|codeword| damage(&mut block, depth, codeword, errors, &mut rng));
            prop_assert_eq!(&decoder.decode(&mut block).unwrap()[..depth], &vec![errors; depth]);
            prop_assert_eq!(&block, &sent);
        }
    }

    #[test]
    fn every_kernel_gives_the_same_result_within_the_limit_and_beyond(config in coded(), seed: u64) {
        let (decoders, mut rng) = (Kernel::all().map(|kernel| Decoder::with_kernel(&config, kernel)), rng(seed));
        let (sent, depth) = (rs::encoder::codeblock(&config, &octets(&mut rng, config.frame_length())), config.interleave());
        for errors in (0..=config.rs().check_symbols()).flat_map(|errors| [errors; 4]) {
            let mut block = sent.clone();
            damage(&mut block, depth, rng.random_range(0..depth), errors, &mut rng);
            let [portable, others @ ..] = decoders.each_ref().map(|decoder| {
                let mut block = block.clone();
                (decoder.decode(&mut block), block)
            });
            prop_assert!(others.iter().all(|other| *other == portable));
            prop_assert_eq!(portable.1 == sent, 2 * errors <= config.rs().check_symbols());
        }
    }

    #[test]
    fn an_erasure_costs_half_as_much_as_an_error(config in coded(), seed: u64) {
        let (decoder, mut rng, checks) = (Decoder::new(&config), rng(seed), config.rs().check_symbols());
        let block = rs::encoder::codeblock(&config, &octets(&mut rng, config.frame_length()));
        let sent: Vec<u8> = block.into_iter().step_by(config.interleave()).collect();
        for erased in 0..=checks {
            let (mut word, mut changed) = (sent.clone(), 0);
            let places = sample(&mut rng, sent.len(), erased + (checks - erased) / 2).into_vec();
            for (index, &place) in places.iter().enumerate() {
                // An erased symbol may still have the correct value.
                let error = if index < erased && index % 3 == 0 { 0 } else { rng.random_range(1..=255) };
                word[place] ^= error;
                changed += usize::from(error != 0);
            }
            prop_assert_eq!(decoder.correct(&mut word, &places[..erased]), Some(changed));
            prop_assert_eq!(&word, &sent);
        }
    }

    #[test]
    fn one_bad_codeword_fails_the_block_and_leaves_it_alone(config in coded(), seed: u64) {
        let (mut rng, depth) = (rng(seed), config.interleave());
        let mut block = rs::encoder::codeblock(&config, &octets(&mut rng, config.frame_length()));
        (0..depth - 1).for_each(|codeword| damage(&mut block, depth, codeword, 2, &mut rng));
        damage(&mut block, depth, depth - 1, config.rs().check_symbols() / 2 + 1, &mut rng);
        let received = block.clone();
        prop_assert_eq!(Decoder::new(&config).decode(&mut block), None);
        prop_assert_eq!(block, received);
    }
}

#[test]
fn an_error_in_the_virtual_fill_is_not_corrected() {
    let mut frame = vec![0; 223];
    frame[0] = 1;
    let mut shortened = rs::encoder::codeblock(&crate::tm("interleave=1"), &frame).split_off(100);
    assert_eq!(Decoder::new(&crate::tm("interleave=1 frame-length=123")).decode(&mut shortened), None);
}
