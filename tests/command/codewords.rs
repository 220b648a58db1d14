//! Tests the downlink's LDPC and turbo codes through the commands.

use crate::support::{output, run, text};
use crate::{expect, json_of, random_octets};
use spacelink_sim::internal::harness::random::Random;

/// For each link: its flags, its frame length in octets, and the standard deviation of noise at which it only just
/// decodes. A symbol's amplitude is 32.
const LINKS: [(&str, usize, i32); 5] = [
    ("--tm-code c2", 892, 14),
    ("--tm-code ar4ja --rate 2/3 --frame-length 512 --randomizer 131071", 512, 20),
    ("--tm-code ar4ja --randomizer off", 128, 24),
    ("--tm-code turbo --rate 1/3 --frame-length 223", 223, 34),
    ("--tm-code turbo --rate 1/6 --frame-length 446", 446, 48),
];

/// Returns five random frames and their noisy symbols. The symbols have half the amplitude, so that the noise is not
/// clipped.
fn noisy_pass(link: &str, length: usize, deviation: i32) -> (Vec<u8>, Vec<u8>) {
    let (frames, mut random) = (random_octets(5 * length), Random::new(1, "noise"));
    let symbols = output(&format!("tm encode {link} --from bin --to s8"), &frames);
    let noisy =
        |&symbol: &u8| ((i32::from(symbol as i8) + random.noise(deviation)) / 2).clamp(-127, 127) as u8;
    (frames, symbols.iter().map(noisy).collect())
}

#[test]
fn both_engines_send_the_same_symbols_and_they_decode() {
    for (link, length, _) in [LINKS[0], LINKS[3]] {
        let frames = random_octets(3 * length);
        let [model, rtl] = ["model", "rtl"].map(|engine| {
            output(&format!("tm encode {link} --from bin --to bin --engine {engine}"), &frames)
        });
        assert_eq!(model, rtl, "{link}");
        assert_eq!(output(&format!("tm decode {link} --from bin --to bin"), &model), frames);
    }
}

#[test]
fn detection_and_the_hint_name_each_kind_of_code() {
    for (link, length, deviation) in LINKS {
        let (frames, symbols) = noisy_pass(link, length, deviation);
        let detected = run("tm decode --detect --from s8 --to bin", &symbols);
        expect(&detected, 0, &[&format!("detected {link}\n")]);
        assert_eq!(detected.stdout, frames, "{link}");
        expect(&run("tm decode --from s8", &symbols), 1, &["5 sync markers", &format!("so try {link}\n")]);
    }
}

#[test]
fn a_wrong_code_rate_or_length_gets_a_hint() {
    let (_, symbols) = noisy_pass(LINKS[1].0, 512, 10);
    let given = "tm decode --from s8 --tm-code ar4ja --randomizer 131071";
    expect(&run(given, &symbols), 1, &["776 octets apart", "so try --rate 2/3 --frame-length 512\n"]);
    // C2 has the same sync marker and the same codeblock length as Reed-Solomon at interleaving depth 4.
    let (_, symbols) = noisy_pass("--interleave 4 --conv off", 892, 5);
    expect(
        &run("tm decode --from s8 --tm-code c2", &symbols),
        1,
        &["so try --tm-code rs-conv --interleave 4 --conv off"],
    );
    let (_, symbols) = noisy_pass("--tm-code c2", 892, 5);
    expect(&run("tm decode --from s8 --interleave 4 --conv off", &symbols), 1, &["so try --tm-code c2"]);
    let (_, symbols) = noisy_pass(LINKS[3].0, 223, 41);
    expect(&run("tm decode --from s8 --detect", &symbols), 1, &["--tm-code turbo --rate 1/3", "too noisy"]);
}

#[test]
fn the_markers_tell_the_length_of_frames_of_zeros() {
    for (link, length) in
        [("--tm-code ar4ja --frame-length 512", 512), ("--tm-code turbo --frame-length 446", 446)]
    {
        let symbols = output(&format!("tm encode {link} --from bin --to s8"), vec![0; 6 * length]);
        expect(
            &run("tm decode --detect --from s8", &symbols),
            0,
            &[&format!("detected {link}\n"), "decoded 6 frames"],
        );
    }
}

#[test]
fn detection_resolves_qpsk_too() {
    let (link, length, deviation) = LINKS[1];
    let (frames, symbols) = noisy_pass(link, length, deviation);
    let rotated: Vec<u8> = symbols.chunks(2).flat_map(|pair| [pair[1].wrapping_neg(), pair[0]]).collect();
    let detected = run("tm decode --detect --from s8 --to bin", &rotated);
    expect(&detected, 0, &[link, "--modulation qpsk"]);
    assert_eq!(detected.stdout, frames);
}

#[test]
fn a_turbo_link_without_an_fecf_and_options_of_other_codes_get_warnings() {
    let (link, length, _) = LINKS[3];
    let (_, symbols) = noisy_pass(link, length, 0);
    expect(
        &run(&format!("tm decode --from s8 {link}"), &symbols),
        0,
        &["warning: a turbo decoder", "--tm-fecf on"],
    );
    let checked = run(&format!("tm decode --from s8 {link} --tm-fecf on"), &symbols);
    expect(&checked, 1, &["decoded 0 frames", "5 with a wrong FECF"]);
    assert!(checked.stdout.is_empty() && !checked.stderr.contains("warning: a turbo"));
    expect(&run("tm encode --rate 2/3", ""), 0, &["--rate has no effect with the code rs-conv", "--conv"]);
    expect(&run("tm encode --tm-code c2 --basis dual", ""), 0, &["--basis has no effect with the code c2"]);
    expect(&run("tm frame --tm-code turbo", ""), 0, &["requires an FECF"]);
    assert!(!run("tm frame --tm-code c2", "").stderr.contains("FECF"));
}

#[test]
fn an_encoder_takes_its_code_from_the_frames_length_and_the_rate() {
    for (flags, code) in [
        ("tm_ldpc_encoder", "--tm-code c2"),
        ("tm_ldpc_encoder --frame-length 512", "--tm-code ar4ja"),
        ("tm_ldpc_encoder --rate 4/5", "--tm-code ar4ja"),
        ("turbo_encoder --frame-length 223 --rate 1/4", "--tm-code turbo"),
    ] {
        assert_eq!(text(&format!("hdl {flags}"), ""), text(&format!("hdl {flags} {code}"), ""));
    }
    expect(&run("hdl turbo_encoder --tm-code c2", ""), 2, &["turbo for turbo_encoder"]);
    expect(&run("hdl turbo_encoder --rate 2/3", ""), 2, &["rate cannot be `2/3`"]);
    expect(&run("hdl tm_transmitter --tm-code c2 --width 32", ""), 2, &["1, 8 with code c2"]);
}

#[test]
fn each_family_loses_no_more_than_its_limit() {
    for (link, frames, most) in [
        ("c2 --ebn0 3.8", 3000, 5e-3),
        ("ar4ja --frame-length 512 --ebn0 1.3", 4000, 2e-3),
        ("turbo --frame-length 223 --rate 1/3 --ebn0 0.75", 4000, 2e-3),
    ] {
        let result = json_of(&format!("simulate tm --tm-code {link} --max-frames {frames} --json"));
        let count = |name: &str| result["points"][0][name].as_u64().unwrap();
        assert_eq!((count("frames"), count("undetected")), (frames, 0), "{link}");
        assert!(count("lost") as f64 <= most * frames as f64, "{link}: {result}");
    }
}
