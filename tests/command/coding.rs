//! Encoding and decoding, in each format and with each engine.

mod downlink;

use crate::support::{output, run, text};
use crate::{CLTU, FRAME, expect, objects, random_octets};
use serde_json::json;

#[test]
fn telecommand_with_both_engines() {
    for engine in ["model", "rtl", "rtl --width 1"] {
        assert_eq!(text(&format!("tc encode --engine {engine}"), FRAME), format!("{CLTU}\n"));
        let inverted = hex::encode(hex::decode(CLTU).unwrap().iter().map(|octet| !octet).collect::<Vec<_>>());
        let stream =
            format!("55\n{}\n{}\n{inverted}eb90ffff", &CLTU[..10], &CLTU[10..].replace("5c55", "5c57"));
        let data = format!("{FRAME}39dc7af4640b");
        assert_eq!(
            objects(&text(&format!("tc decode --to jsonl --engine {engine}"), stream)),
            [
                json!({"data": data, "position": 8, "inverted": false, "corrected": 1, "end": "tail"}),
                json!({"data": data, "position": 216, "inverted": true, "corrected": 0, "end": "tail"}),
            ]
        );
    }
}

#[test]
fn every_format_carries_the_same_symbols() {
    let octets = hex::decode(CLTU).unwrap();
    let bits: Vec<u8> =
        octets.iter().flat_map(|octet| (0..8).rev().map(move |bit| (octet >> bit) & 1)).collect();
    let s8: Vec<u8> = bits.iter().map(|&bit| [0xE0, 0x20][usize::from(bit)]).collect();
    let f32: Vec<u8> = bits.iter().flat_map(|&bit| [-1_f32, 1.0][usize::from(bit)].to_le_bytes()).collect();
    for (format, symbols) in [("bin", octets), ("bits", bits), ("s8", s8), ("f32", f32)] {
        assert_eq!(output(&format!("tc encode --to {format}"), FRAME), symbols);
        assert!(text(&format!("tc decode --from {format}"), &symbols).starts_with(FRAME));
    }
}

#[test]
fn operations_procedures_need_not_end_on_an_octet() {
    assert_eq!(text("tc encode --plop 1 --acquisition-bits 16", FRAME), format!("5555{CLTU}55\n"));
    let options = "--plop 2 --acquisition-bits 13 --idle-bits 3 --repetitions 3";
    assert_eq!(output(&format!("tc encode {options} --to bits"), FRAME).len(), 13 + 3 * 211);
    let found = objects(&text("tc decode --to jsonl", output(&format!("tc encode {options}"), FRAME)));
    assert_eq!(
        found.iter().map(|cltu| cltu["position"].as_u64().unwrap()).collect::<Vec<_>>(),
        [13, 224, 435]
    );
}

#[test]
fn telemetry_with_both_engines_and_back() {
    let frames = random_octets(3 * 40);
    for options in ["", "--conv 7/8", "--conv 3/4 --width 1", "--conv off --interleave 8 --width 64 --nrz m"]
    {
        let options = format!("--frame-length 40 {options}");
        for format in ["hex", "bits", "f32"] {
            let encode = |engine| {
                output(&format!("tm encode {options} --from bin --to {format} --engine {engine}"), &frames)
            };
            assert_eq!(encode("rtl"), encode("model"), "{options} {format}");
            assert_eq!(
                output(&format!("tm decode {options} --from {format} --to bin"), encode("model")),
                frames
            );
        }
        assert_eq!(text(&format!("tm encode {options} --from bin"), &frames).lines().count(), 3);
    }
}

#[test]
fn an_uncorrectable_frame_shows_only_in_jsonl() {
    let frames = random_octets(3 * 1115);
    let mut cadus = output("tm encode --conv off --from bin --to bin", &frames);
    cadus[1400..1600].fill(0);
    cadus[2600] ^= 1;
    let decoded = run("tm decode --conv off --from bin --to bin", &cadus);
    expect(&decoded, 0, &["2 frames", "1 uncorrectable"]);
    assert_eq!(decoded.stdout, [&frames[..1115], &frames[2230..]].concat());
    let found = objects(&text("tm decode --conv off --from bin --to jsonl", &cadus));
    assert_eq!(
        found[1],
        json!({"data": "", "position": 8 * 1279, "inverted": false, "corrected": 0, "end": "uncorrectable"})
    );
    assert_eq!((&found[2]["corrected"], &found[2]["end"]), (&json!(1), &json!("ok")));
}

#[test]
fn a_decode_that_finds_nothing_says_what_to_try() {
    for options in [
        "--basis conventional",
        "--convention nasa-dsn --nrz m",
        "--rs 239 --interleave 2 --frame-length 100 --conv 3/4",
    ] {
        let length = if options.contains("100") { 100 } else { 1115 };
        let symbols = output(&format!("tm encode --from bin {options}"), random_octets(3 * length));
        expect(&run("tm decode", symbols), 1, &["3 sync markers", &format!("try {options}\n")]);
    }
    expect(&run("tm decode --from s8", random_octets(50_000)), 1, &["no sync marker", "--from"]);
    expect(&run("tc decode", "5555"), 1, &["no start sequence"]);
    expect(&run("tm decode", ""), 1, &["0 frames"]);
}
