//! Tests the messages of `tm decode` about a recording, and the downlink's options in the cores.

use crate::support::{output, run, text};
use crate::{expect, objects, random_octets};

/// Returns frames of 223 octets whose frame counters increase by one.
fn frames(count: usize) -> Vec<u8> {
    let mut octets = random_octets(223 * count);
    for (index, frame) in octets.chunks_mut(223).enumerate() {
        frame[..4].copy_from_slice(&[0x01, 0xB2, index as u8, index as u8]);
    }
    octets
}

fn symbols(options: &str, frames: &[u8]) -> Vec<u8> {
    output(&format!("tm encode --interleave 1 --from bin --to s8 {options}"), frames)
}

#[test]
fn the_core_sends_any_marker_and_the_metop_order_as_the_model_does() {
    for options in [
        "--conv 3/4 --convention metop --marker EB90",
        "--conv off --width 64 --marker FAF320",
        "--width 32 --marker 0102030405 --nrz m",
    ] {
        for count in [1, 2, 9] {
            let encode = |engine| {
                let arguments =
                    format!("tm encode --rs off --frame-length 8 --from bin {options} --engine {engine}");
                text(&arguments, random_octets(8 * count))
            };
            assert_eq!(encode("rtl"), encode("model"), "{options}: {count}");
        }
    }
}

#[test]
fn detect_says_what_it_chose_and_those_options_give_the_same() {
    let frames = frames(5);
    let recording = symbols("--conv 5/6 --randomizer off --marker 352EF853", &frames);
    let result = run("tm decode --from s8 --to bin --detect", &recording);
    let chosen = "--interleave 1 --randomizer off --conv 5/6 --marker 352EF853";
    expect(&result, 0, &[&format!("detected {chosen}\n")]);
    assert!(
        result.stdout == frames
            && output(&format!("tm decode --from s8 --to bin {chosen}"), recording) == frames
    );
    expect(&run("tm decode --from s8 --detect", random_octets(20_000)), 1, &["no sync marker"]);
}

#[test]
fn a_wrong_fecf_is_counted_and_shows_only_in_jsonl() {
    let sent = output(
        "tm encode --interleave 1 --frame-length 11",
        "31323334353637383929b1\n31323334353637383929b0",
    );
    let decode =
        |to| run(&format!("tm decode --interleave 1 --frame-length 11 --tm-fecf on --to {to}"), &sent);
    expect(&decode("bin"), 0, &["1 frame", "1 with a wrong FECF"]);
    assert_eq!(decode("bin").stdout, b"123456789\x29\xB1");
    let second = objects(&String::from_utf8(decode("jsonl").stdout).unwrap()).remove(1);
    assert_eq!((second["data"].as_str(), second["end"].as_str()), (Some(""), Some("fecf")));
    expect(
        &run("tm decode --interleave 1 --from s8 --tm-fecf on", symbols("", &frames(3))),
        1,
        &["try --tm-fecf off\n"],
    );
}

#[test]
fn warnings_name_what_is_wrong_and_the_flags_that_mend_it() {
    let recording = symbols("", &frames(8));
    let decode =
        |options: &str, input: &[u8]| run(&format!("tm decode --interleave 1 --from s8 {options}"), input);
    assert!(!decode("", &recording).stderr.contains("warning"));
    expect(&decode("--randomizer off", &recording), 0, &["warning", "counts", "try --randomizer 255\n"]);
    expect(&decode("--rs 239", &recording), 0, &["warning", "check symbols", "try --rs 223\n"]);

    let mut slipped = recording.clone();
    slipped[4 * 4144..].chunks_mut(2).for_each(|pair| (pair[0], pair[1]) = (pair[1].wrapping_neg(), pair[0]));
    expect(
        &decode("", &slipped),
        0,
        &["symbol 16576 to 33152", "4 missing in 1 gap", "try --modulation qpsk\n"],
    );

    let unsigned: Vec<u8> = recording.iter().map(|&symbol| if symbol < 128 { 255 } else { 0 }).collect();
    let message = decode("", &unsigned).stderr;
    assert!(message.contains("unsigned") && message.contains("try --from u8\n"), "{message}");
}

#[test]
fn complex_input_is_read_as_the_evidence_says() {
    let frames = frames(3);
    let reals: Vec<f32> = symbols("", &frames).iter().map(|&symbol| f32::from(symbol as i8)).collect();
    let on_q = reals.iter().flat_map(|&symbol| [0.0, symbol]).collect();
    for (values, words) in [(reals, "QPSK"), (on_q, "BPSK on the Q axis")] {
        let bytes: Vec<u8> = values.into_iter().flat_map(f32::to_le_bytes).collect();
        let result = run("tm decode --interleave 1 --from cf32 --to bin", bytes);
        expect(&result, 0, &[words, "3 frames from 12432 symbols"]);
        assert!(result.stdout == frames);
    }
}

#[test]
fn qpsk_puts_a_symbol_in_each_of_i_and_q() {
    let encoded = |modulation| {
        crate::support::output(
            &format!("tm encode --rs off --conv off --frame-length 1 --to cf32 --modulation {modulation}"),
            "00",
        )
    };
    assert_eq!([encoded("bpsk").len(), encoded("qpsk").len()], [40 * 8, 20 * 8]);
}

#[test]
fn soft_symbols_that_start_like_a_line_of_hex_are_read_by_their_name() {
    let (_folder, name) = crate::scratch();
    let options = "--interleave 1 --frame-length 2";
    let symbols = crate::support::output(&format!("tm encode {options} --to s8"), "cafe");
    std::fs::write(format!("{name}/pass.s8"), [b"09\n", &symbols[..]].concat()).unwrap();
    assert_eq!(crate::support::text(&format!("tm decode {options} {name}/pass.s8"), ""), "cafe\n");
}

#[test]
fn the_verilog_of_the_receiver_decodes_a_recording_of_any_amplitude() {
    let (link, frames) = (
        "--interleave 1 --frame-length 30",
        ["5a", "01", "c3"].map(|octet| octet.repeat(30) + "\n").concat(),
    );
    let symbols = output(&format!("tm encode {link} --to s8"), &frames);
    for gain in [1e-4, -300.0] {
        let scaled =
            [0; 77].iter().chain(&symbols).flat_map(|&symbol| (f32::from(symbol as i8) * gain).to_le_bytes());
        let scaled: Vec<u8> = scaled.collect();
        let decode = |flags: &str| text(&format!("tm decode {link} --from f32 {flags}"), &scaled);
        assert_eq!(decode("--engine rtl"), frames);
        for (core, model) in crate::objects(&decode("--engine rtl --to jsonl"))
            .iter()
            .zip(crate::objects(&decode("--to jsonl")))
        {
            let position = |line: &serde_json::Value| line["position"].as_u64().unwrap();
            assert!(
                position(core).abs_diff(position(&model)) <= 4 && core["inverted"] == model["inverted"],
                "{core} {model}"
            );
        }
    }
    let curve = text(&format!("simulate tm {link} --engine rtl --ebn0 1,6 --max-frames 100"), "");
    let lost: Vec<&str> = curve.lines().skip(1).filter_map(|line| line.split_whitespace().nth(2)).collect();
    assert_eq!(lost, ["100", "0"], "{curve}");
}
