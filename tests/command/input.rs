//! Tests the many ways in which users write their input, and the errors for bad input.

use crate::support::{output, run, text};
use crate::{CLTU, FRAME, expect, random_octets};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

#[test]
fn hex_in_every_spelling() {
    let spaced = "# Unlock\r\n\r\n30 1B\t00:07, 0x00,0X00 4cA9 // é\r\n";
    let utf16 = |mark: &str, unit: fn(u16) -> [u8; 2]| {
        format!("{mark}{spaced}").encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    for input in [
        spaced.into(),
        format!("\u{FEFF}0x{FRAME}").into(),
        format!("#\r{FRAME}\r\x1A").into(),
        [b"# caf\xE9\n", FRAME.as_bytes()].concat(),
        utf16("\u{FEFF}", u16::to_le_bytes),
        utf16("\u{FEFF}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
    ] {
        assert_eq!(text("tc encode", input), format!("{CLTU}\n"));
    }
}

#[test]
fn bad_hex_is_placed_and_explained() {
    expect(&run("tc encode", "00\r\n\r\n30 1b0 07"), 2, &["line 3, column 6", "odd"]);
    expect(&run("tc decode", "1 2 3 4"), 2, &["line 1, column 1", "odd"]);
    expect(&run("tm decode", "00\n301g"), 2, &["line 2, column 4", "`g`"]);
    expect(&run("tc encode", "30 0x"), 2, &["column 5"]);
    expect(&run("tc decode", hex::decode(CLTU).unwrap()), 2, &["line 1, column 1", "--from bin"]);
    expect(&run("tc decode", vec![b'5'; 17 << 20]), 2, &["line 1", "16 MiB"]);
    expect(&run("tc decode --from bits", [0, 1, 7]), 2, &["offset 2", "0x07"]);
    expect(&run("tc encode --from bits", "0101"), 2, &["offset 0", "character"]);
    expect(&run("tc decode", "\x1B[32meb90"), 2, &["colour"]);
    expect(&run("tc decode", ""), 1, &["empty"]);
    expect(&run("tc decode no/such/file", ""), 2, &["no/such/file"]);
}

#[test]
fn a_frame_of_the_wrong_length_is_refused_with_its_line() {
    let refused =
        run("tm encode --rs off --conv off --randomizer off --frame-length 2", "# two\n0102\n030405\n");
    expect(&refused, 2, &["line 3", "3 octets", "frame-length is 2"]);
    assert_eq!(refused.stdout, b"1acffc1d0102\n");
    for engine in ["model", "rtl"] {
        expect(
            &run(&format!("tc encode --max-cltu-length 18 --engine {engine}"), FRAME),
            2,
            &["line 1", "max-cltu-length"],
        );
    }
}

#[test]
fn a_truncated_last_frame_is_reported_and_the_others_kept() {
    let frames = random_octets(2 * 1115 + 9);
    let whole = output("tm encode --from bin --to bin", &frames[..2230]);
    let cut = run("tm encode --from bin --to bin", &frames);
    expect(&cut, 2, &["truncated", "9 octets"]);
    assert_eq!(cut.stdout, whole);
    let decoded = run("tm decode --from bin --to bin", &whole[..4000]);
    expect(&decoded, 0, &["symbol 20464 is truncated"]);
    assert_eq!(decoded.stdout, frames[..1115]);
    expect(&run("tc decode", &CLTU[..30]), 0, &["truncated"]);
}

proptest! {
    #![proptest_config(Config { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]
    #[test]
    fn no_bytes_panic_a_parser_or_a_decoder(
        command in prop::sample::select(&[
            "tc encode", "tc decode", "tc decode --code ldpc128", "tm encode --frame-length 5", "tm decode --frame-length 5",
            "tc encode --profile /dev/stdin", "vectors check /dev/stdin",
        ][..]),
        format in prop::sample::select(&["hex", "hex", "bin", "bits", "s8", "u8", "s16", "f32", "cf32", "wav"][..]),
        bytes in prop_oneof![any::<Vec<u8>>(), "(\\x{FEFF})?[0-9a-fxX ,:#/\r\n\0é]{0,60}".prop_map(Vec::from), "\\[t[cm]\\]\n[a-z]{2,5} ?= ?\\PC{0,9}".prop_map(Vec::from)],
    ) {
        let format = if command.starts_with('t') { format!("--from {format}") } else { String::new() };
        let result = run(&format!("{command} {format}"), bytes);
        prop_assert!(result.status == 0 || (result.status <= 2 && !result.stderr.is_empty()));
    }
}
