//! Benchmarks the uplink's LDPC encoder and decoder against labrador-ldpc.

use crate::{compare, noisy, rate};
use labrador_ldpc::LDPCCode;
use spacelink_model::internal::coding::ldpc::tc::{DEFAULT_ITERATIONS, LDPC_128, LDPC_512, decoder, encoder};
use spacelink_sim::internal::harness::random::Random;
use std::hint::black_box;

pub fn run() {
    for (name, code, peer) in
        [("(128,64)", &LDPC_128, LDPCCode::TC128), ("(512,256)", &LDPC_512, LDPCCode::TC512)]
    {
        let data = Random::new(1, "data").octets(1 << 18);
        let ours = rate(8 * data.len(), || {
            data.chunks(1024).for_each(|frame| drop(black_box(encoder::encode(code, frame))))
        });
        // labrador-ldpc encodes fastest into 64-bit words.
        let mut word = vec![0_u64; peer.n() / 64];
        let theirs = rate(8 * data.len(), || {
            for block in data.chunks(peer.k() / 8) {
                black_box(peer.copy_encode(block, &mut word));
            }
        });
        compare(&format!("LDPC {name} encoding"), ours, "labrador-ldpc", Some(theirs), 10.0);

        // Noise with a standard deviation of 20 gives an Eb/N0 of 4 dB.
        let data = &data[..1 << 15];
        let symbols = noisy(&encoder::encode(code, data), 20);
        let checked = |decode: &mut dyn FnMut(&[i8]) -> bool| {
            let words = symbols.chunks(code.length());
            rate(8 * data.len(), || {
                assert!(words.clone().filter(|word| decode(word)).count() > words.len() * 99 / 100)
            })
        };
        let ours = checked(&mut |word| {
            let values: Vec<i8> = word.iter().copied().map(decoder::quantize).collect();
            black_box(decoder::decode(code, &values, DEFAULT_ITERATIONS)).success
        });
        let (mut output, mut working, mut flags) = (
            vec![0; peer.output_len()],
            vec![0; peer.decode_ms_working_len()],
            vec![0; peer.decode_ms_working_u8_len()],
        );
        let theirs = checked(&mut |word| {
            let values: Vec<i8> = word.iter().map(|symbol| -symbol / 4).collect();
            peer.decode_ms(&values, &mut output, &mut working, &mut flags, DEFAULT_ITERATIONS).0
        });
        compare(
            &format!("LDPC {name} decoding at 4 dB"),
            ours,
            "labrador-ldpc `decode_ms`",
            Some(theirs),
            10.0,
        );
    }
}
