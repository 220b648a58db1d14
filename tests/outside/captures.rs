//! Real missions' frames as people have captured them, and USLP frames from other implementations.

use crate::support::run;
use spacelink_model::internal::datalink::tm::{Content, FrameFormat};
use std::collections::HashMap;
use std::fs;
use std::path::Path;

/// Each capture, with the flags that it needs without `--detect`.
const CAPTURES: &[(&str, &str)] = &[
    ("lucy_no_ocf.bin", "1113"),
    ("ce5_insert8.bin", "220"),
    ("aos_fhec.bin", "212"),
    ("gk2a_zero_fill.bin", "892"),
    ("zero_fill_silent.bin", "210"),
    ("count_stuck.bin", "208"),
    ("escapade_repeats.bin", "1113 --insert-zone 7"),
    ("uslp.bin", "213"),
    ("hera_with_asm.bin", "1113"),
    ("nctrs_header20.bin", "1115 --prefix 20"),
    ("hera.pcap", "1113"),
    ("hera.kiss", "1113"),
    ("hera.bin.gz", "1113"),
    ("hera_time_comma.csv", "1113"),
];

pub fn packets(folder: &Path) {
    let folder = folder.join("captures");
    let read =
        |file: &str, flags: &str| run(&format!("tm packets {} {flags}", folder.join(file).display()), "");
    for (file, length) in CAPTURES {
        let name = if file.starts_with("hera") { "hera_with_asm" } else { file.trim_end_matches(".bin") };
        let expected = fs::read(folder.join(format!("{name}.packets.hex"))).unwrap();
        for flags in [&format!("--frame-length {length}"), "--detect"] {
            let read = read(file, flags);
            assert!(read.status == 0 && read.stdout == expected, "{file} {flags}: {}", read.stderr);
        }
    }
    for (file, length, cause) in [
        ("aos_bitstream.bin", 892, "hold bitstream data"),
        ("kplo_not_mpdu.bin", 220, "have no pointer"),
        ("tm_security_header.bin", 238, "is a security header"),
        ("hera_with_asm.bin", 1117, "try --frame-length 1113"),
        ("nctrs_header20.bin", 1135, "try --frame-length 1115 --prefix 20"),
    ] {
        let read = read(file, &format!("--frame-length {length}"));
        assert!(
            read.status == 1 && read.stdout.is_empty() && read.stderr.contains(cause),
            "{file}: {}",
            read.stderr
        );
    }
}

pub fn frames(folder: &Path) {
    let (folder, plain) = (folder.join("captures"), "--rs off --conv off --randomizer off");
    let expected = fs::read(folder.join("stereo20.frames")).unwrap();
    for (file, flags, frames) in [
        ("stereo_asm.kiss", plain, 20),
        ("stereo_asm.pcap", "--detect", 20),
        ("stereo_asm.pcap", "--detect --from bin", 20),
        ("stereo_no_marker.hex", "--conv off --marker none", 20),
        ("stereo_no_marker.hex", "--conv off", 0),
        ("turbo.sigmf-meta", "--detect", 2),
    ] {
        let read = run(&format!("tm decode {} {flags} --to bin", folder.join(file).display()), "");
        assert!(
            read.stdout == expected[..1115 * frames] && !read.stderr.contains("3/4"),
            "{file}: {}",
            read.stderr
        );
    }
}

/// Each line of the file gives the fields of a frame, and then the frame.
pub fn uslp(folder: &Path) {
    let (text, mut checked) = (fs::read_to_string(folder.join("captures/uslp_outside.txt")).unwrap(), 0);
    for line in text.lines().filter(|line| !line.starts_with('#') && line.contains(" truncated=0")) {
        let fields: HashMap<&str, &str> = line.split(' ').filter_map(|field| field.split_once('=')).collect();
        let (octets, number) =
            (|key| hex::decode(fields[key]).unwrap(), |key| u64::from_str_radix(fields[key], 16).ok());
        let (fecf, insert_zone, frame) = (fields["fecf"] == "1", octets("insert").len(), octets("frame"));
        let format = FrameFormat { is_uslp: true, fecf, insert_zone, ..FrameFormat::default() };
        let frame = format.checked(&frame).unwrap();
        let header = format.header(&frame).unwrap();
        let address =
            [header.address.scid.into(), header.address.vcid.into(), header.address.map.into()].map(Some);
        assert_eq!(address, ["scid", "vcid", "map"].map(number), "{line}");
        assert_eq!(
            (header.count, header.ocf.map(u64::from)),
            (number("count").unwrap_or(0), number("ocf")),
            "{line}"
        );
        assert_eq!(header.field, octets("data"), "{line}");
        if let Content::Packets(pointer) = header.content {
            assert_eq!(Some(pointer.unwrap_or(0xFFFF) as u64), number("pointer"), "{line}");
        }
        checked += 1;
    }
    assert_eq!(checked, 18);
}
