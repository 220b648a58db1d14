//! `tm frame` and `tm packets`.

use crate::support::{command, finish, output, run, text};
use crate::{expect, objects, scratch};

const PACKETS: &str = "0064c0000001cafe\n0064c001001b000102030405060708090a0b0c0d0e0f101112131415161718191a1b\n0064c0020000ff\n";

#[test]
fn packets_go_into_frames_and_come_back_in_every_format_and_engine() {
    for link in [
        "--frame-length 27",
        "--frame-length 30 --framing aos --tm-vcid 40,2 --tm-fecf on",
        "--frame-length 55 --ocf off",
    ] {
        let frames = text(&format!("tm frame --scid 200 {link}"), PACKETS);
        assert_eq!(text(&format!("tm packets {link}"), &frames), PACKETS, "{link}");
        let packets = output(&format!("tm packets {link} --to bin"), &frames);
        let again = output(&format!("tm frame --scid 200 {link} --from bin --to bin"), packets);
        assert_eq!(text(&format!("tm packets {link} --from bin"), again), PACKETS);
    }
    let link = "tm frame --frame-length 27 --clcw 01000005,0x01040006";
    assert_eq!(text(&format!("{link} --engine rtl"), PACKETS), text(link, PACKETS));
}

#[test]
fn the_flags_fill_the_header_and_the_ocf() {
    let built = run("tm frame --frame-length 25 --scid 0x2AB --tm-vcid 5 --clcw 01040007", &PACKETS[..17]);
    assert_eq!(
        String::from_utf8_lossy(&built.stdout),
        "2abb000018000064c0000001cafe07ffc00000005501040007\n"
    );
    assert_eq!(built.stderr, "built 1 frame from 1 packet\n");
    expect(&run("tm frame --vcid 3", PACKETS), 0, &["did you mean --tm-vcid"]);
    expect(&run("tm frame --clcw 123456789", PACKETS), 2, &["32 bits"]);
}

#[test]
fn a_wrong_packet_is_named_and_those_before_it_are_kept() {
    for (wrong, words) in [
        ("0064c0000001ca", "makes it 8"),
        ("0064c0000001cafe00", "has 9 octets"),
        ("2064c0000000ff", "version is 1"),
    ] {
        let built = run("tm frame --frame-length 40", format!("{PACKETS}{wrong}\n"));
        expect(&built, 2, &["line 4", words]);
        assert_eq!(text("tm packets", built.stdout), PACKETS);
    }
}

#[test]
fn gaps_and_clcws_are_reported() {
    let frames = text("tm frame --frame-length 25 --tm-vcid 3 --clcw 01000005", PACKETS);
    let kept: String =
        frames.split_inclusive('\n').enumerate().filter(|(at, _)| *at != 1).map(|(_, line)| line).collect();
    let read = run("tm packets --to jsonl", &kept);
    expect(&read, 0, &["channel 3 has a gap of 1 frame", "read 2 packets from 3 frames", "1 gap"]);
    let lines = objects(&String::from_utf8_lossy(&read.stdout));
    assert_eq!(lines[0]["clcw"], "01000005");
    assert_eq!((&lines[1]["data"], &lines[1]["vcid"]), (&"0064c0000001cafe".into(), &3.into()));
    assert_eq!(lines.iter().filter(|line| line["gap"] == 1).count(), 1);
    expect(&run("tm packets", format!("{frames}00\n")), 2, &["line 5", "1 octet,"]);
    expect(&run("tm packets", "ff".repeat(30)), 1, &["neither a TM nor an AOS frame"]);
}

#[test]
fn an_fecf_is_noticed_without_its_flag() {
    let frames = text("tm frame --frame-length 25 --tm-fecf on", PACKETS);
    let read = run("tm packets", &frames);
    expect(&read, 0, &["--tm-fecf on is assumed"]);
    assert_eq!(read.stdout, PACKETS.as_bytes());
    let damaged = run("tm packets", frames.replacen("cafe", "caff", 1));
    assert_eq!(damaged.stdout, PACKETS.as_bytes()[PACKETS.len() - 15..]);
    assert!(damaged.stderr.contains("1 frame with a wrong FECF") && !damaged.stderr.contains("wrapped"));
    assert!(run("tm packets --tm-fecf off", &frames).stderr.contains("takes for data"));
}

#[test]
fn a_profile_that_the_standard_forbids_gets_a_warning() {
    for arguments in ["tm frame", "hdl tm_framer", "hdl tmtc"] {
        expect(&run(&format!("{arguments} --rs off"), PACKETS), 0, &["requires an FECF"]);
    }
    expect(&run("tm frame --framing aos --idle-vcid 5", PACKETS), 0, &["channel 63"]);
    assert_eq!(run("hdl tm_framer --frame-length 19 --scid 1", "").stderr, "");
    assert!(!run("tm frame --rs off --tm-fecf on --scid 1", PACKETS).stderr.contains("warning"));
}

#[test]
fn a_link_whose_frames_carry_no_packets_still_builds() {
    let (folder, name) = scratch();
    let built = finish(
        command(&format!("build -o {name} --rs off --frame-length 4000")).env("PATH", "").spawn().unwrap(),
        &[],
    );
    expect(&built, 1, &["tmtc is left out", "2048"]);
    assert!(
        folder.path().join("rtl/spacelink_tm_transmitter.v").exists()
            && !folder.path().join("software").exists()
    );
}
