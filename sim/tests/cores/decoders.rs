//! Checks what the manual promises of `viterbi_decoder` and `rs_decoder`, at their ports.

use crate::{packets, play, unit};
use spacelink_model::Symbols;
use spacelink_model::internal::coding::conv::encoder;
use spacelink_model::internal::coding::rs;
use spacelink_model::internal::soft;
use spacelink_sim::internal::harness::random::Random;

#[test]
fn the_viterbi_decoder_gives_the_bits_that_were_sent_at_its_rate_and_latency() {
    for (options, clocks, latency) in [
        ("", 8, 268),
        ("conv=2/3", 8, 524),
        ("conv=3/4 convention=metop", 8, 524),
        ("conv=7/8 decoder=fast", 1, 1036),
    ] {
        let (unit, data) = (unit(&format!("viterbi_decoder {options}")), Random::new(1, "data").octets(840));
        // One symbol in 97 is inverted, and the last beat only keeps the decoder going.
        let sent = encoder::encode(&unit.profile().tm, &data);
        let symbol = |(at, bit): (usize, bool)| soft::from_bit(bit ^ (at % 97 == 50)) as u8;
        let trace = play(
            &unit,
            [Symbols::from_vec(sent.iter().by_vals().enumerate().map(symbol).chain([0, 0]).collect())],
        );
        let decoded: Vec<u8> = trace.beats.iter().map(|beat| beat.data as u8).collect();
        assert_eq!(decoded, data[..(8 * 840 - latency) / 8], "{options}");
        assert!(trace.beat_clocks.windows(2).all(|pair| pair[1] - pair[0] == 8 * clocks), "{options}");
    }
}

#[test]
fn the_reed_solomon_decoder_keeps_its_rate_with_the_most_errors_in_every_codeword() {
    for (options, clocks) in
        [("decoder=fast", 1), ("decoder=fast interleave=1", 1), ("", 8), ("interleave=1", 8)]
    {
        let (unit, random) = (unit(&format!("rs_decoder {options}")), &mut Random::new(1, "data"));
        let (config, depth) = (&unit.profile().tm, unit.profile().tm.interleave());
        let frames: Vec<_> = (0..20).map(|_| random.octets(config.frame_length())).collect();
        let damaged = |frame: &Vec<u8>| {
            let mut codeblock = rs::encoder::codeblock(config, frame);
            for codeword in 0..depth {
                random
                    .distinct(16, 255)
                    .into_iter()
                    .for_each(|row| codeblock[row * depth + codeword] ^= 1 + random.below(255) as u8);
            }
            Symbols::from_vec(codeblock)
        };
        let trace = play(&unit, frames.iter().map(damaged));
        assert_eq!(packets(&trace), frames, "{options}");
        assert!(trace.beats.iter().all(|beat| beat.user == (16 * depth as u64) << 8), "{options}");
        let is_in_time = |(octet, &clock): (usize, &u64)| clock <= clocks * octet as u64 + 2;
        assert!(trace.step_clocks.iter().enumerate().all(is_in_time), "{options}");
    }
}

#[test]
fn a_shifted_codeblock_and_a_correction_in_the_fill_give_no_frame() {
    let (whole, frame) = (unit("rs_decoder interleave=1"), Random::new(1, "data").octets(223));
    // Without its first octet, the codeblock is one error away from another codeword.
    let shifted = rs::encoder::codeblock(&whole.profile().tm, &frame).split_off(1);
    let shortened = unit("rs_decoder decoder=fast interleave=1 rs=239 frame-length=20 basis=conventional");
    let longer = shortened.profile().tm.with([("frame-length", "21")]).unwrap();
    let in_the_fill = rs::encoder::codeblock(&longer, &[7; 21]).split_off(1);
    for (unit, codeblock) in [(whole, shifted), (shortened, in_the_fill)] {
        let beats = play(&unit, [Symbols::from_vec(codeblock)]).beats;
        assert_eq!(beats.len(), unit.profile().tm.frame_length());
        assert!(beats.iter().all(|beat| (beat.data, beat.user) == (0, 1)));
    }
}
