//! Tests numbers in hex, case-insensitive names, and the escaping of control characters in the user's text.

use crate::support::{command, finish, output, run, text};
use crate::{CLTU, FRAME, expect, scratch};
use std::fs;

#[test]
fn numbers_may_be_hex_and_names_of_either_case() {
    for (usual, other) in [
        ("tc encode --from hex --to s8 --engine model", "tc encode --from HEX --to S8 --engine Model"),
        (
            "tc frame --scid 5 --vcid 0 --type ad --seq 255 --map 17",
            "tc frame --scid 5 --vcid 0 --type AD --seq 0xff --map 0x11",
        ),
        ("hdl rs_encoder", "hdl RS_Encoder"),
        ("analyze tc --ber 0 --codewords 30", "analyze tc --ber 0x0 --codewords 0x1E"),
        ("analyze tc --ber 1e-5 --frame-length 256", "analyze tc --ber 1E-5 --frame-length 0X100"),
        ("analyze tail c5c5c5c5c5c5c579", "analyze tail 0XC5C5C5C5C5C5C579"),
        (
            "simulate tc --gf256 u128 --ebn0 -1:2:1 --seed 255 --errors 16 --max-frames 17 --threads 1 --json --rate bit",
            "simulate tc --gf256 U128 --ebn0 -0x1:0x2:0x1 --seed 0xfF --errors 0x10 --max-frames 0x11 --threads 0x1 --json --rate BIT",
        ),
    ] {
        assert_eq!(output(usual, FRAME), output(other, FRAME), "{other}");
    }
    // With an empty `PATH`, these commands parse their options and then stop at the missing tool.
    for arguments in [
        "cosim BTG_RANDOMIZER --seed 0x10",
        "synth btg_randomizer --timing --seed 0xffff",
        "prove btg_randomizer --only STREAM --seconds 0x10",
        "upset btg_randomizer --seed 0xffffffffffffffff --moments 0x2 --sample 0xA",
        "assurance btg_randomizer --only Lockup --seed 0x1",
    ] {
        expect(&finish(command(arguments).env("PATH", "").spawn().unwrap(), &[]), 1, &["not installed"]);
    }
    for value in ["0x", "0x-1", "0x3e9", "1.5", "ff"] {
        expect(&run(&format!("upset btg_randomizer --moments {value}"), ""), 2, &["from 1 to 1000"]);
    }
}

#[test]
fn control_characters_stay_text() {
    let (_folder, name) = scratch();
    let (odd, shown) = ("a\x1B[2J\x07\u{9B}\u{FFFF}b", r"a\u{1b}[2J\u{7}\u{9b}\u{ffff}b");
    let is_text = |text: &str| text.contains(shown) && !text.contains(|c: char| c.is_control() && c != '\n');
    let file = serde_json::json!({"format": "spacelink-vectors", "version": 1, "core": "btg_randomizer", "options": {},
        "cases": [{"name": format!("{odd}\r\n"), "input": [{"hex": "00"}], "output": []}]});
    fs::write(format!("{name}/{odd}"), file.to_string()).unwrap();
    for arguments in [
        format!(
            "simulate tc --ebn0 9 --max-frames 9 --label {odd} --title {odd}! --svg {name}/plot.svg -o {name}/run.json"
        ),
        format!("vectors check {name}/{odd}"),
        format!("tc encode {odd}"),
        format!("tc encode --code {odd}"),
        format!("hdl tc_decoder --name {odd}"),
    ] {
        let stderr = run(&arguments, "").stderr;
        assert!(is_text(&stderr), "{stderr:?}");
    }
    expect(&run(&format!("vectors check {name}/{odd}"), ""), 1, &[&format!(r"case {shown}\r\n: ")]);
    let refused = finish(
        command(&format!("tc encode --from {odd}")).env("CLICOLOR_FORCE", "1").spawn().unwrap(),
        CLTU.as_bytes(),
    );
    assert!(refused.status == 2 && !refused.stderr.contains(['\x1B', '\x07', '\u{9B}']));
    let svg = fs::read_to_string(format!("{name}/plot.svg")).unwrap();
    assert!(is_text(&svg) && svg.matches(shown).count() == 2);
    assert!(is_text(&text(&format!("simulate plot {name}/run.json"), "")));
    assert!(!fs::read_to_string(format!("{name}/run.json")).unwrap().contains('\u{9B}'));
}
