//! `spacelink tc pulse`. The CRCs here come from Python's `binascii.crc_hqx`.

use crate::expect;
use crate::support::{run, text};

#[test]
fn a_pulse_packet_has_the_layout_of_its_format() {
    for (arguments, packet) in [
        ("3:0", "1000c00000030300beb9"),
        ("5:7 0xff:0 --pulse-apid 0x123", "1123c00000050507ff00827e"),
        ("5:2 --pulse-format ecss", "1000c00000030052915d"),
        ("4095:7 --pulse-format ecss", "1000c0000003fff777ed"),
    ] {
        assert_eq!(text(&format!("tc pulse {arguments}"), "").trim(), packet);
    }
    assert_eq!(text(&format!("tc pulse{}", " 1:1".repeat(120)), "").trim().len(), 2 * 248);
}

#[test]
fn tc_frame_sends_a_pulse_packet_as_a_whole_unit_on_map_0() {
    let (packet, frame) = (text("tc pulse 3:0", ""), "tc frame --scid 27 --vcid 0 --type bd --fecf off");
    for flags in ["--segments on", "--map 0", "--segments on --map 0"] {
        assert_eq!(text(&format!("{frame} {flags}"), &packet).trim(), "201b000f00c01000c00000030300beb9");
    }
    // Without segments, and for any other data, the input is the data field.
    assert_eq!(text(frame, &packet).trim(), "201b000e001000c00000030300beb9");
    let wrong_crc = text(&format!("{frame} --segments on"), "1000c00000030300beb8");
    assert_eq!(wrong_crc.trim(), "201b000e001000c00000030300beb8");
}

#[test]
fn a_pulse_that_cannot_be_commanded_is_refused() {
    for (arguments, words) in [
        ("3", "not OUTPUT:N"),
        ("256:0", "from 0 to 255"),
        ("4096:0 --pulse-format ecss", "from 0 to 4095"),
        ("3:8", "from 0 to 7"),
        ("3:1:1", "from 0 to 7"),
        (":1", "from 0 to 255"),
        (&"1:1 ".repeat(121), "1 to 120"),
    ] {
        let refused = run(&format!("tc pulse {arguments}"), "");
        expect(&refused, 2, &[words]);
        assert!(refused.stdout.is_empty());
    }
}

#[test]
fn a_pulse_that_would_do_nothing_gets_a_warning() {
    expect(&run("tc pulse 4:0 --pulse-outputs 4", ""), 0, &["output 4 will move no pin"]);
    expect(&run("tc pulse 1:0 2:0 --max-frame-length 19", ""), 0, &["needs a frame of 20 octets"]);
    for flags in ["", "--map 1", "--map 0 --max-frame-length 17"] {
        let framed = run(&format!("tc frame --scid 27 --vcid 0 {flags}"), "1000c00000030300beb9");
        expect(&framed, 0, &["it will give no pulse"]);
    }
    assert_eq!(run("tc pulse 3:0 2:0 --pulse-outputs 4 --max-frame-length 20", "").stderr, "");
}
