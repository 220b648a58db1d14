//! Tests input in the form of hex dumps, frames wrapped over several lines, and text of 0s and 1s that looks like hex.

use crate::support::{command, finish, output, run, text};
use crate::{CLTU, FRAME, expect, random_octets};
use std::io::{BufRead, BufReader, Write};

/// A command that puts a sync marker before each input octet and changes nothing else, so its output shows what was
/// read.
const ECHO: &str = "tm encode --rs off --conv off --randomizer off --frame-length 1 --to bin";

/// A dump tool's style: how it formats a row's offset, the number of octets in a group, and the brackets around its
/// text column.
type Style = (fn(usize) -> String, usize, [&'static str; 2]);

const OD: Style = (|at| format!("{at:07o}"), 1, [">", "<"]);
const OD_DECIMAL: Style = (|at| format!("{at:07}"), 1, [">", "<"]);
const OD_HEX: Style = (|at| format!("{at:06x}"), 1, [">", "<"]);
const HEXDUMP: Style = (|at| format!("{at:08x} "), 1, ["|", "|"]);
const XXD: Style = (|at| format!("{at:08x}:"), 2, ["", ""]);
const XXD_EXCERPT: Style = (|at| format!("{:08X}:", at + 0x1230), 1, ["", ""]);
const TCPDUMP: Style = (|at| format!("\t0x{at:04x}: "), 2, ["", ""]);
const WIRESHARK: Style = (|at| format!("{at:04x}  "), 1, [" ", ""]);

fn dump(data: &[u8], (offset, group, [open, close]): Style, has_text: bool) -> String {
    let row = |(index, row): (usize, &[u8])| {
        let mut digits: String = row.chunks(group).map(|group| format!(" {}", hex::encode(group))).collect();
        if open == "|" && row.len() > 8 {
            digits.insert(24, ' ');
        }
        let shown: String =
            row.iter().map(|&c| if (32..127).contains(&c) { c.into() } else { '.' }).collect();
        let rest = if has_text { format!("{digits:49}  {open}{shown}{close}") } else { digits };
        format!("{}{rest}\n", offset(16 * index))
    };
    let end = if close.is_empty() { String::new() } else { offset(data.len()) + "\n" };
    data.chunks(16).enumerate().map(row).collect::<String>() + &end
}

#[track_caller]
fn assert_reads(input: &str, data: &[u8]) {
    let echo = run(ECHO, input);
    assert!(echo.status == 0 && !echo.stderr.contains("warning"), "{input}{}", echo.stderr);
    assert_eq!(echo.stdout.into_iter().skip(4).step_by(5).collect::<Vec<_>>(), data, "{input}");
}

#[test]
fn dumps_give_their_octets_with_or_without_the_text_column() {
    let random = random_octets(300);
    // The text column of the last of these inputs looks like more hex octets, or like a comment.
    for data in [&random, &random[..16], &random[..9], &b"ab cd 12 34 56 78 # // 0123456789abcdef12"[..]] {
        for style in [OD, OD_DECIMAL, OD_HEX, HEXDUMP, XXD, XXD_EXCERPT, TCPDUMP, WIRESHARK] {
            assert_reads(&dump(data, style, true), data);
            assert_reads(&dump(data, style, false).replace('\n', " \r\n\r\n"), data);
        }
    }
    let long = random_octets(70_000);
    assert_reads(&dump(&long, WIRESHARK, false), &long);
    assert_reads("00000000: 41424344 4546  ABCDEF", b"ABCDEF");
    assert_reads("0000000    41  42  43\n0000003", b"ABC");
    assert_reads("0000\u{A0}\u{A0} 41 42 # two", b"AB");
    assert_reads("0000000\n", b"");
    assert!(text("tc decode", dump(&hex::decode(CLTU).unwrap(), WIRESHARK, false)).starts_with(FRAME));
    assert_eq!(text("tc encode", " 30 1b 00 07 00 00 4c a9  >0.....L.<").trim(), CLTU);
}

#[test]
fn a_star_repeats_a_row_up_to_the_next_offset() {
    let data = [&[0; 64][..], &random_octets(32), &[0x55; 96], &[1, 2, 3]].concat();
    for style in [OD, OD_DECIMAL, OD_HEX, HEXDUMP, XXD] {
        let full = dump(&data, style, false);
        let mut rows: Vec<&str> = full.lines().collect();
        rows.splice(7..12, ["*"]);
        rows.splice(1..4, ["*"]);
        assert_reads(&rows.join("\n"), &data);
    }
    expect(&run(ECHO, "0000000 01 02\n*\n0000010"), 0, &["encoded 8 frames", "base of the offsets"]);
    expect(&run(ECHO, "0000000 01 02\n*\n"), 2, &["line 2", "cut short"]);
    expect(&run("tc decode", " 55 55\n*\n 01"), 2, &["line 2", "-v"]);
    expect(&run(ECHO, "00000000  01 02\n*\nf0000000"), 2, &["line 3", "1 GiB"]);
}

#[test]
fn each_packet_of_an_export_is_a_unit() {
    let packets = [random_octets(40), vec![1, 2, 3], random_octets(16)];
    let expected = text("tc encode", packets.each_ref().map(hex::encode).join("\n"));
    let heading = "No.     Time           Source\n   1000 0.000000       10.0.0.1\n\n\
                   Frame 1000: 40 bytes on wire (320 bits)\n    Length: 40\nData (40 bytes)\n\n";
    for before in ["", "\n", heading] {
        let export: String =
            packets.iter().map(|packet| before.to_owned() + &dump(packet, WIRESHARK, true)).collect();
        assert_eq!(text("tc encode", export), expected);
    }
    let frames = dump(&hex::decode(FRAME.repeat(3)).unwrap(), XXD, true);
    assert_eq!(text("tc encode", frames), format!("{CLTU}\n").repeat(3));
}

#[test]
fn dumps_of_words_and_damaged_dumps_are_refused() {
    let full = "0000   00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f";
    for (input, words) in [
        ("0000000 90eb 22cf\n0000004", "either order"),
        ("000000 90eb 22cf 009e\n000005", "either order"),
        ("000000 110353 021317\n000004", "either order"),
        ("00000000: 44434241  ABCD", "either order"),
        ("00000000: 4241 4443  ABCD", "either order"),
        ("00000000: 11101011 10010000  ..", "either order"),
        ("0000000 353 220\n0000002", "column 9: `353`"),
        ("0000000  48  49\n0000002", "`49`"),
        (&format!("{full}\n0020   01"), "line 2: the dump's offset 0020"),
        (&format!("{full}\n0010   01 0g 03"), "line 2, column 11"),
        ("00000000  00 01 02 03 04 05 06 07  g8 09", "column 36"),
        ("0000000 01 02 03\n0000004", "offset 0000004"),
    ] {
        expect(&run("tc decode", input), 2, &[words]);
    }
    expect(&run("tc decode", " 90eb 22cf"), 1, &["od -An -x"]);
    expect(&run(ECHO, "00000000: 4142 4345  ABCD"), 0, &["does not match", "encoded 4 frames"]);
}

#[test]
fn plain_hex_that_resembles_a_dump_stays_data() {
    for input in [
        "0000 0001 0002\n0003 0004\n0000 0005",
        "0000 aa bb\n0002 cc dd",
        "1acffc1d 01 02\n1acffc1d 03",
        "301b  00 07\n00000000 01020304",
    ] {
        assert_eq!(text("tc encode", input), text("tc encode", input.replace(' ', "")));
    }
    expect(&run("tc decode", "0000 01 02"), 1, &["from 32 symbols", "look like a dump's offset"]);
}

fn wrapped(octets: &[u8], width: usize) -> String {
    octets.chunks(width).map(|line| hex::encode(line) + "\n").collect()
}

fn frame(options: &str, length: usize) -> Vec<u8> {
    output(&format!("tc frame --scid 27 --vcid 0 --from bin --to bin {options}"), random_octets(length))
}

#[test]
fn a_wrapped_tc_frame_is_joined() {
    let frames = [frame("", 60), frame("", 1), frame("", 2), frame("", 1017)];
    let lines = |frames: &[Vec<u8>]| frames.iter().map(|frame| wrapped(frame, 1024)).collect::<String>();
    let cltus = text("tc encode", lines(&frames));
    for width in [1, 16, 30, 80] {
        let each: String = frames.iter().map(|frame| wrapped(frame, width)).collect();
        for input in [each, wrapped(&frames.concat(), width)] {
            let encoded = run("tc encode", input);
            expect(&encoded, 0, &["wrapped", "encoded 4 CLTUs"]);
            assert_eq!(encoded.stdout, cltus.as_bytes());
        }
    }
    // Data that is not a frame, and two frames on one line, still give one CLTU for each line.
    let others = format!("0102\n{FRAME}{FRAME}\n");
    assert_eq!(
        text("tc encode", format!("{others}{}{others}", wrapped(&frames[0], 30))),
        text("tc encode", format!("{others}{}{others}", lines(&frames[..1])))
    );
    expect(&run("tc encode", &others), 0, &["encoded 2 CLTUs"]);
    expect(
        &run("tc encode --fecf off", wrapped(&frame("--fecf off", 60), 30)),
        0,
        &["one wrapped frame", "3 CLTUs"],
    );
    assert_eq!(run("tc encode", "0102\n03\nzz").stdout, output("tc encode", "0102\n03"));
}

#[test]
fn lines_that_come_too_late_to_be_joined_get_a_warning() {
    let mut child = command("tc encode").spawn().unwrap();
    child.stdin.as_ref().unwrap().write_all(b"301b0007\n").unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    expect(&finish(child, b"00004ca9\n"), 0, &["one wrapped frame", "pause", "2 CLTUs"]);
}

#[test]
fn a_wrapped_telemetry_frame_is_joined_if_its_lines_show_that() {
    let frames = random_octets(2 * 1115);
    let each: String = frames.chunks(1115).map(|frame| wrapped(frame, 30)).collect();
    assert_eq!(text("tm encode", each), text("tm encode --from bin", &frames));
    expect(&run("tm encode --frame-length 80", wrapped(&frames[..160], 16)), 0, &["joined", "2 frames"]);
    // Five frames of interleaving depth 1 are as long as one frame of depth 5, and must not be joined into one.
    for width in [223, 30] {
        expect(&run("tm encode", wrapped(&frames, width)), 2, &["line 1", "frame-length is 1115", "wrapped"]);
    }
}

#[test]
fn bits_as_text_are_noticed() {
    let bits: String = hex::decode(CLTU).unwrap().iter().map(|octet| format!("{octet:08b}")).collect();
    expect(&run("tc decode", &bits), 1, &["only the digits 0 and 1", "--from bits"]);
    expect(&run("tm encode", &bits), 2, &["only the digits 0 and 1"]);
    expect(&run("tc decode", &bits[1..]), 2, &["odd", "--from bits"]);
    for data in ["0101".into(), "00".repeat(50) + "01", bits + "\n02"] {
        assert!(!run("tc encode", data).stderr.contains("warning"));
    }
}
