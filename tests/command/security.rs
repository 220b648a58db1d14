//! Link security in the commands: keys, counts, and what is refused.

use crate::support::{command, run, text};
use crate::{expect, objects, scratch};
use std::fs;
use std::io::{BufRead, BufReader, Write};

const KEY: &str = "603deb1015ca71be2b73aef0857d77811f352c073b6108d72d9810a30914dff4";
const FRAME: &str = "tc frame --scid 27 --vcid 0 --type bd";
const DECODE: &str = "tc decode --deliver fdus";
const DOWNLINK: &str = "--frame-length 60 --tm-security gcm";
/// A packet that fills a frame of `DOWNLINK`.
const PACKET: &str = "0064c000000d0102030405060708090a0b0c0d0e\n";

/// A folder with the key `a`, and another key `b`.
pub fn keys() -> (tempfile::TempDir, String) {
    let (folder, name) = scratch();
    fs::write(folder.path().join("a"), KEY).unwrap();
    fs::write(folder.path().join("b"), [0x99; 32]).unwrap();
    (folder, name)
}

/// The IV of each downlink frame.
fn ivs(frames: &str) -> Vec<u128> {
    frames.lines().map(|frame| u128::from_str_radix(&frame[16..40], 16).unwrap()).collect()
}

#[test]
fn a_key_reads_alike_however_it_was_saved() {
    let (_folder, at) = keys();
    let frame = |file: &str| run(&format!("{FRAME} --security cmac --key-file {at}/{file}"), "01");
    let (wanted, octets) = (frame("a").stdout, hex::decode(KEY).unwrap());
    let listed = |form: fn(&u8) -> String| octets.iter().map(form).collect::<String>().into_bytes();
    let utf_16 = |mark: &[u8], order: fn(u16) -> [u8; 2]| {
        mark.iter().copied().chain(format!("{KEY}\r\n").encode_utf16().flat_map(order)).collect()
    };
    for content in [
        octets.clone(),
        format!("\u{FEFF}0x{}\r\n", KEY.to_uppercase()).into_bytes(),
        format!("# Flight key, café\n{}\n{}\n\n", &KEY[..60], &KEY[60..]).into_bytes(),
        listed(|octet| format!("{octet:02x}:")),
        listed(|octet| format!("0x{octet:02x}, ")),
        utf_16(&[0xFF, 0xFE], u16::to_le_bytes),
        utf_16(&[], u16::to_be_bytes),
    ] {
        fs::write(format!("{at}/saved"), &content).unwrap();
        assert_eq!(frame("saved").stdout, wanted, "{content:x?}");
    }
    for (content, cause) in [
        (KEY[..32].into(), "32 hex digits"),
        (format!("{KEY}00").into_bytes(), "66 hex digits"),
        (octets[..16].to_vec(), "16 octets"),
        ([&octets[..], b"\n"].concat(), "line end"),
        (format!("{}g", &KEY[..63]).into_bytes(), "not all hex digits"),
        (Vec::new(), "empty"),
        (vec![b'0'; 5000], "larger than 4096"),
    ] {
        fs::write(format!("{at}/wrong"), &content).unwrap();
        let refused = frame("wrong");
        expect(&refused, 2, &[cause, "32 raw octets, or 64 hex digits"]);
        assert!(!refused.stderr.contains(&KEY[..8]));
    }
}

#[test]
fn no_message_quotes_a_key_and_no_key_file_is_overwritten() {
    let (_folder, at) = keys();
    for flags in [
        format!("--key-file {KEY}"),
        format!("--key-file 1={KEY}"),
        format!("--key-file {at}/b --count-file {KEY}"),
        format!("--key-file {at}/b --security-count {KEY}"),
        format!("--key-file {at}/a {at}/a"),
        format!("--profile {at}/a"),
        format!("--key-file {at}/b --count-file {at}/a"),
    ] {
        let refused = run(&format!("{FRAME} --security cmac {flags}"), "01");
        assert!(refused.status == 2 && !refused.stderr.contains(&KEY[..3]), "{}", refused.stderr);
    }
    expect(&run(&format!("{FRAME} --security cmac --key-file {at}/a -o {at}/a"), "01"), 2, &["same file"]);
    assert_eq!(fs::read_to_string(format!("{at}/a")).unwrap(), KEY);
}

#[test]
fn nothing_is_sent_or_taken_in_the_clear_by_mistake() {
    let (_folder, at) = keys();
    for (arguments, cause) in [
        (format!("{FRAME} --security cmac"), "--key-file"),
        (format!("{FRAME} --key-file {at}/a"), "not secured"),
        (format!("{FRAME} --security-count 5"), "not secured"),
        (format!("{FRAME} --security gcm --key-file {at}/a"), "--count-file or --security-count"),
        (format!("{FRAME} --security cmac --key-file 2={at}/a"), "only --spi 1"),
        (
            format!("{FRAME} --security cmac --key-file {at}/a --security-count 0x100000000"),
            "0 to 4294967295",
        ),
        (format!("{DECODE} --security cmac"), "--key-file"),
        (format!("tc decode --security cmac --key-file {at}/a"), "checks no MAC"),
        (format!("tm frame {DOWNLINK} --key-file {at}/a"), "--count-file or --security-count"),
        (format!("tm frame --security gcm --key-file {at}/a --security-count 1"), "--tm-security"),
        (format!("tm frame {DOWNLINK} --key-file {at}/a --security-count 7 --engine rtl"), "each epoch"),
        (format!("tm packets {DOWNLINK}"), "--key-file"),
        (
            "hdl tm_framer --tm-security gcm --tm-vcid 0,1 --idle-vcid 0".into(),
            "list the others in secure-vcid",
        ),
        (format!("serve --tm-security gcm --tm-key-file {at}/a"), "--count-file or --security-count"),
    ] {
        let refused = run(&arguments, PACKET);
        expect(&refused, 2, &[cause]);
        assert!(refused.stdout.is_empty(), "{arguments}");
    }
    let last =
        run(&format!("{FRAME} --security cmac --key-file {at}/a --security-count 0xFFFFFFFF"), "01\n02\n");
    expect(&last, 2, &["needs a new key"]);
    assert_eq!(last.stdout.iter().filter(|&&octet| octet == b'\n').count(), 1);
}

#[test]
fn the_decoder_names_each_refusal_and_keeps_its_counts_between_runs() {
    let (_folder, at) = keys();
    fs::write(format!("{at}/link.toml"), "[tc]\nscid = 27\nvcid = [4, 9]\nsecurity = \"gcm\"\n").unwrap();
    let link = format!("--profile {at}/link.toml");
    let frame = |flags: &str, fdu: &str| text(&format!("tc frame {link} --type bd --vcid 9 {flags}"), fdu);
    let good = frame(&format!("--key-file {at}/b --security-count 0x1FFFFFFFF"), "01\n02\n");
    assert_eq!(&good[10..14], "0002");
    let forged = frame(&format!("--key-file {at}/a --security-count 0x300000000"), "03");
    let symbols = text("tc encode", [forged, frame("--security off", "04"), good.repeat(2)].concat());
    for engine in ["model", "rtl"] {
        let decode = format!(
            "{DECODE} {link} --key-file {at}/a --key-file 2={at}/b --count-file {at}/{engine} --engine {engine} \
             --to jsonl"
        );
        let results = objects(&text(&decode, &symbols));
        let results: Vec<_> =
            results.iter().map(|own| own["discarded"].as_str().or(own["data"].as_str()).unwrap()).collect();
        assert_eq!(results, ["mac", "association", "01", "02", "replay", "replay"]);
        expect(&run(&decode, &symbols), 1, &["4 replay", "--count-file"]);
    }
}

#[test]
fn a_count_file_is_locked_and_a_crash_repeats_no_iv() {
    let (_folder, at) = keys();
    let frame = format!("tm frame {DOWNLINK} --key-file {at}/a --count-file {at}/counts");
    assert_eq!(ivs(&text(&frame, PACKET.repeat(2))), [1, 2]);
    assert_eq!(ivs(&text(&format!("{frame} --security-count 1"), PACKET)), [3]);

    let mut running = command(&frame).spawn().unwrap();
    running.stdin.as_mut().unwrap().write_all(PACKET.as_bytes()).unwrap();
    let mut sent = String::new();
    BufReader::new(running.stdout.as_mut().unwrap()).read_line(&mut sent).unwrap();
    assert_eq!(ivs(&sent), [4]);
    expect(&run(&frame, PACKET), 2, &["in use"]);
    running.kill().and_then(|()| running.wait()).unwrap();
    let after_the_crash = ivs(&text(&frame, PACKET))[0];
    assert!(after_the_crash > 4);

    // The same key under another index, and on the other link, goes on with the same counts.
    assert_eq!(ivs(&text(&format!("{frame} --tm-spi 9"), PACKET)), [after_the_crash + 1]);
    let command = text(&format!("{FRAME} --security gcm --key-file {at}/a --count-file {at}/counts"), "01");
    assert_eq!(u128::from_str_radix(&command[14..38], 16).unwrap(), after_the_crash + 2);
    assert_eq!(ivs(&text(&format!("{frame} --engine rtl"), PACKET)), [(1 << 64) + 1]);
    let stored = fs::read_to_string(format!("{at}/counts")).unwrap();
    assert!(!stored.contains(&KEY[..8]));
    fs::write(format!("{at}/counts"), "").unwrap();
    expect(&run(&frame, PACKET), 2, &["is empty"]);
    assert_eq!(ivs(&text(&format!("{frame} --security-count 9"), PACKET)), [9]);
    for damaged in [&stored[..stored.len() / 2], "5\n", &stored.replace("\"next\"", "\"last\"")] {
        fs::write(format!("{at}/counts"), damaged).unwrap();
        expect(&run(&frame, PACKET), 2, &["is damaged"]);
        assert_eq!(fs::read_to_string(format!("{at}/counts")).unwrap(), damaged);
    }
}

#[test]
fn version_1_of_the_count_file_is_read() {
    let (_folder, at) = keys();
    fs::write(format!("{at}/counts"), include_str!("../formats/counts_1.json")).unwrap();
    assert_eq!(
        ivs(&text(&format!("tm frame {DOWNLINK} --key-file {at}/a --count-file {at}/counts"), PACKET)),
        [1 << 80]
    );
}

#[test]
fn telemetry_passes_only_if_it_is_authentic_and_new() {
    let (_folder, at) = keys();
    let packets = PACKET.repeat(6);
    for layout in
        ["", "--tm-fecf on", "--framing aos", "--framing aos --ocf off --tm-fecf on", "--tm-security cmac"]
    {
        let frame = |flags: &str| text(&format!("tm frame {DOWNLINK} {layout} {flags}"), &packets);
        let good = frame(&format!("--key-file {at}/a --security-count 1"));
        if !layout.contains("cmac") {
            assert!(!good.contains(&PACKET[12..24]));
            assert_eq!(
                frame(&format!("--key-file {at}/a --security-count 1 --engine rtl")),
                good,
                "{layout}"
            );
        }
        let others =
            [frame("--tm-security off"), frame(&format!("--key-file {at}/b --security-count 99"))].concat();
        let security = if layout.contains("cmac") { layout } else { "" };
        let read = run(
            &format!("tm packets {DOWNLINK} {security} --key-file {at}/a"),
            [&*others, &good, &good, &others].concat(),
        );
        expect(
            &read,
            0,
            &["refused for an unknown association", "refused for a wrong MAC", "refused for a replay"],
        );
        assert_eq!(String::from_utf8(read.stdout).unwrap(), packets, "{layout}");
    }
}

#[test]
fn packets_on_the_idle_channel_are_refused_and_a_clear_channel_passes_only_if_it_is_named() {
    let (_folder, at) = keys();
    let read = format!("tm packets {DOWNLINK} --key-file {at}/a");
    for vcid in [7, 2] {
        let clear =
            text(&format!("tm frame --frame-length 60 --tm-vcid {vcid} --idle-vcid 0"), PACKET.repeat(4));
        expect(&run(&read, &clear), 1, &["refused for an unknown association"]);
        assert_eq!(text(&format!("{read} --secure-vcid 0"), &clear), PACKET.repeat(4));
    }
}

#[test]
fn a_clear_channel_that_reaches_the_pulse_outputs_gets_a_warning() {
    let core = "hdl tmtc --scid 1 --vcid 0,1 --security cmac --channel 1.security=off --pulse-outputs 2";
    expect(&run(core, ""), 0, &["anyone can command pulses through channel 1"]);
    assert_eq!(run(&format!("{core} --channel 1.segments=off"), "").stderr, "");
}

/// The frame counts, the spacecraft identifier and the pointer are not authenticated. None of them may hide that two
/// frames from the middle of the stream have not been read.
#[test]
fn no_packet_is_joined_across_frames_that_were_taken_out() {
    let (_folder, at) = keys();
    let packets: Vec<String> =
        (1..=12).map(|fill| format!("0064c0000021{}\n", format!("{fill:02x}").repeat(34))).collect();
    let sent = text(&format!("tm frame {DOWNLINK} --key-file {at}/a --security-count 1"), packets.concat());
    let hidings: [fn(&mut Vec<u8>); 3] =
        [Vec::clear, |frame| frame[0] ^= 1, |frame| frame[4..6].copy_from_slice(&[0x1F, 0xFE])];
    for hide in hidings {
        let mut frames: Vec<Vec<u8>> = sent.lines().map(|line| hex::decode(line).unwrap()).collect();
        frames[11..13].iter_mut().for_each(hide);
        frames[13..].iter_mut().for_each(|frame| (frame[2], frame[3]) = (frame[2] - 2, frame[3] - 2));
        let input: String =
            frames.iter().filter(|frame| !frame.is_empty()).map(|frame| hex::encode(frame) + "\n").collect();
        let read = text(&format!("tm packets {DOWNLINK} --key-file {at}/a"), input);
        assert_eq!(read, [&packets[..5], &packets[7..]].concat().concat());
    }
}
