//! Tests the uplink's LDPC codes and the layers above the CLTU, through the command.

use crate::support::{output, run, text};
use crate::{FRAME, expect, objects, random_octets};
use serde_json::json;

#[test]
fn annex_f_frames_from_their_fields() {
    let frame = |options: &str, data: &str| text(&format!("tc frame --scid 0x1B --vcid 0 {options}"), data);
    assert_eq!(frame("--seq 255", "01\n0102"), "001b0007ff0170fb\n001b0008000102be58\n");
    assert_eq!(frame("--type bd", "e1"), "201b000700e1bb22\n");
    assert_eq!(frame("--type bc", "00").trim(), FRAME);
    expect(&run("tc frame --vcid 0", "00"), 2, &["--scid"]);
    expect(&run("tc frame --scid 1 --vcid 0,1", "00"), 2, &["one vcid"]);
    expect(&run("tc frame --scid 1 --vcid 0", format!("00\n{}", "00".repeat(1018))), 2, &["line 2", "1017"]);
    expect(&run("tc frame --scid 1 --vcid 0 --type bc", "01"), 2, &["8200NN"]);
}

#[test]
fn binary_input_is_a_cltu_for_each_frame_or_else_one_for_all() {
    let frames = output("tc frame --scid 1 --vcid 0 --to bin", "01\n0203");
    assert_eq!(text("tc encode --from bin", frames).lines().count(), 2);
    assert_eq!(text("tc encode --from bin", random_octets(3000)).lines().count(), 1);
    expect(&run("tc encode --from bin", random_octets(5000)), 2, &["4102"]);
}

#[test]
fn both_engines_give_the_same_fdus_and_reasons() {
    let frame = |options: &str, data: &str| text(&format!("tc frame --scid 5 --vcid 2 {options}"), data);
    let frames = [
        frame("", "aa"),
        frame("--seq 2", "cc"),
        frame("--scid 6", "dd"),
        frame("--type bc", "820007"),
        "0005".into(),
    ]
    .concat();
    for code in ["bch", "ldpc128 --tail 2026 --iterations 5"] {
        let symbols = output(&format!("tc encode --code {code} --plop 2 --to s8"), &frames);
        let decode = |options| {
            text(&format!("tc decode --code {code} --scid 5 --vcid 1,2 --from s8 {options}"), &symbols)
        };
        let jsonl = decode("--deliver fdus --to jsonl");
        assert_eq!(decode("--deliver fdus --to jsonl --engine rtl"), jsonl);
        let found: Vec<_> = objects(&jsonl)
            .iter()
            .map(|line| json!([line["data"], line["vcid"], line["clcw"], line["discarded"]]))
            .collect();
        let expected = json!([
            ["aa", 2, "01080001", null],
            ["", 2, "01080801", "ahead"],
            ["", null, "01040000", "spacecraft"],
            ["", 2, "01080207", null],
            ["", null, "01040000", "truncated"],
        ]);
        assert_eq!(json!(found), expected);
        assert_eq!(decode("--deliver fdus"), "aa\n");
        assert_eq!(
            decode("--deliver frames").lines().collect::<Vec<_>>(),
            [0, 1, 3].map(|line| frames.lines().nth(line).unwrap())
        );
    }
    expect(
        &run("tc decode --deliver frames", output("tc encode", frame("", "aa"))),
        1,
        &["1 spacecraft", "--scid 27"],
    );
}

#[test]
fn units_are_segmented_and_reassembled_within_a_limit() {
    let packets = ["1001c0000003aabbccdd", "1001c00100001f"];
    let frames = output("tc frame --scid 27 --vcid 0 --map 3 --max-frame-length 14", packets.concat());
    let decode = |options| run(&format!("tc decode --segments on {options}"), output("tc encode", &frames));
    for engine in ["model", "rtl"] {
        assert_eq!(
            decode(format!("--deliver fdus --engine {engine}")).stdout,
            b"431001c0000003\n03aabbccdd1001\n83c00100001f\n"
        );
        assert_eq!(
            decode(format!("--deliver packets --engine {engine}")).stdout,
            format!("{}\n", packets.join("\n")).as_bytes()
        );
    }
    let limited = decode("--deliver units --max-unit-length 16".into());
    expect(&limited, 0, &["1 unit_too_long"]);
    assert!(limited.stdout.is_empty());
}

#[test]
fn ldpc_with_both_engines_from_hard_and_soft_symbols() {
    let frames = format!("{}\n{}\n", hex::encode(random_octets(64)), "00".repeat(32));
    for options in [
        "--code ldpc128",
        "--code ldpc256 --ldpc-issue 3 --iterations 6",
        "--code ldpc512 --ldpc-decoder fast --iterations 10",
    ] {
        let options = format!("{options} --plop 2 --idle-bits 3");
        assert_eq!(
            output(&format!("tc encode {options} --engine rtl"), &frames),
            output(&format!("tc encode {options}"), &frames)
        );
        for format in ["bits", "f32"] {
            let symbols = output(&format!("tc encode {options} --to {format}"), &frames);
            let decode = |more| text(&format!("tc decode {options} --from {format} {more}"), &symbols);
            assert_eq!(decode(""), frames);
            assert_eq!(decode("--to jsonl --engine rtl"), decode("--to jsonl"));
        }
    }
}

#[test]
fn idle_bits_and_the_next_start_sequence_are_no_codeword() {
    let frames = "301b00090082006c5bda\n001b00086c00316553\n";
    let many = text("tc frame --scid 9 --vcid 45 --type bd", "01\n".repeat(20));
    for (frames, link) in
        [(frames, "--code ldpc128"), (&many, "--code ldpc128 --scid 9 --vcid 45 --idle-bits 40")]
    {
        let symbols = output(&format!("tc encode {link} --plop 2"), frames);
        for engine in ["model", "rtl"] {
            assert_eq!(
                text(&format!("tc decode {link} --deliver frames --engine {engine}"), &symbols),
                frames
            );
        }
    }
}

#[test]
fn a_channel_without_the_controller_has_data_on_map_35() {
    let (_folder, name) = crate::scratch();
    let profile =
        "[tc]\nscid = 1\nvcid = [1, 2]\nsegments = true\n[tc.channel.2]\npac = false\nmaps = [3, 35]\n";
    std::fs::write(format!("{name}/p.toml"), profile).unwrap();
    let frame = |(vcid, map)| {
        text(&format!("tc frame --profile {name}/p.toml --type bd --vcid {vcid} --map {map}"), "aa")
    };
    let symbols = output("tc encode", [(1, 35), (1, 3), (2, 35), (2, 3), (2, 4)].map(frame).concat());
    for engine in ["model", "rtl"] {
        let decoded =
            run(&format!("tc decode --profile {name}/p.toml --deliver fdus --engine {engine}"), &symbols);
        expect(&decoded, 0, &["1 map, 2 segment", "--pac off"]);
        assert_eq!(decoded.stdout, b"e3aa\nc3aa\n");
    }
}

#[test]
fn the_cores_fdus_keep_their_verdicts_when_channels_take_turns() {
    let frame =
        |(vcid, data): (u8, String)| text(&format!("tc frame --scid 27 --type bd --vcid {vcid}"), data);
    let frames = [(1, "11".repeat(1017)), (3, "33".into()), (2, "22".into())].map(frame).concat();
    let (decode, symbols) = ("tc decode --vcid 1,2,3 --deliver fdus --to jsonl", output("tc encode", frames));
    assert_eq!(text(&format!("{decode} --engine rtl"), &symbols), text(decode, &symbols));
}

#[test]
fn repeated_type_bd_frames_and_a_lockout_get_advice() {
    let frame = |options: &str| text(&format!("tc frame --scid 27 --vcid 0 {options}"), "aa");
    let warns = |options: &str, frames: String| {
        run(&format!("tc encode {options}"), frames).stderr.contains("type-BD")
    };
    assert!(
        warns("--repetitions 3", frame("--type bd"))
            && warns("--repetitions 2", frame("--type bd --fecf off"))
    );
    assert!(warns("--repetitions 3", frame("").trim().to_string() + &frame("--type bd")));
    assert!(!warns("--repetitions 3", frame("") + FRAME) && !warns("", frame("--type bd")));
    let symbols = output("tc encode", frame("") + &frame("--seq 7"));
    expect(&run("tc decode --deliver fdus", symbols), 0, &["1 lockout", "--window 10", "K up to 5"]);
}

#[test]
fn the_help_of_tc_frame_gives_no_default_address() {
    let help = text("tc frame --help", "").split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(help.contains("[0 to 1023; required") && help.contains("[0 to 63; required"), "{help}");
    assert!(!help.contains("default 27"), "{help}");
}
