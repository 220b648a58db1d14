//! The tests that read the folder of outside data.

use crate::support::{output, text};
use std::fs;
use std::path::Path;

type Test = (&'static str, fn(&Path));

pub const TESTS: &[Test] = &[
    ("bch_cltus_match_both_ways", |folder| assert_eq!(cltus(folder, "bch"), 36)),
    ("ldpc_cltus_match_both_ways", |folder| assert_eq!(cltus(folder, "ldpc"), 45)),
    ("a_depth_5_codeblock_matches", codeblock),
    ("suomi_npp_cadus_match_both_ways", suomi_npp),
    ("recordings_give_at_least_their_frames", recordings),
];

const ENGINES: [&str; 2] = ["--engine model", "--engine rtl"];

/// The name, input and expected output of each line.
fn lines(file: &Path) -> Vec<[String; 3]> {
    let fields =
        |line: &str| line.split_whitespace().map(String::from).collect::<Vec<_>>().try_into().unwrap();
    fs::read_to_string(file).unwrap().lines().map(fields).collect()
}

/// Checks the lines whose names start with `code`, and returns how many there were.
fn cltus(folder: &Path, code: &str) -> usize {
    let all =
        ["cltu_bch_published.txt", "cltu_yamcs_generated.txt"].map(|file| lines(&folder.join(file))).concat();
    let kinds = [
        ("bch_plain", "--randomizer off"),
        ("bch_rand", ""),
        ("ldpc128_notail", "--code ldpc128"),
        ("ldpc128_tail2021", "--code ldpc128 --tail 2017"),
        ("ldpc512", "--code ldpc512"),
    ];
    let mut count = 0;
    for (kind, options) in kinds.into_iter().filter(|(kind, _)| kind.starts_with(code)) {
        let column = |index: usize| {
            all.iter()
                .filter(|line| line[0].starts_with(kind))
                .map(|line| format!("{}\n", line[index]))
                .collect::<String>()
        };
        let (frames, cltus) = (column(1), column(2));
        for engine in ENGINES {
            assert_eq!(text(&format!("tc encode {options} {engine}"), &frames), cltus, "{kind} {engine}");
            let decoded = text(&format!("tc decode {options} {engine}"), &cltus);
            assert_eq!(decoded.lines().count(), frames.lines().count(), "{kind} {engine}");
            assert!(
                decoded.lines().zip(frames.lines()).all(|(data, frame)| data.starts_with(frame)),
                "{kind} {engine}"
            );
        }
        count += frames.lines().count();
    }
    count
}

fn codeblock(folder: &Path) {
    let [_, frame, codeblock] = &lines(&folder.join("rs_i5_dariol.txt"))[0];
    for engine in ENGINES {
        assert_eq!(
            text(&format!("tm encode --randomizer off --conv off {engine}"), frame),
            format!("1acffc1d{codeblock}\n")
        );
    }
}

fn suomi_npp(folder: &Path) {
    let [frames, cadus] = ["frames", "dat"]
        .map(|ending| fs::read(folder.join("snpp_7cadus_2vcids").with_extension(ending)).unwrap());
    let options = "--interleave 4 --conv off --from bin --to bin";
    for engine in ["--engine model", "--engine rtl", "--engine rtl --width 1", "--engine rtl --width 32"] {
        assert!(output(&format!("tm encode {options} {engine}"), &frames) == cadus, "{engine}");
    }
    assert!(output(&format!("tm decode {options}"), &cadus) == frames);
}

fn recordings(folder: &Path) {
    for (name, options, count) in [
        ("ks_1q", "--interleave 1", 3),
        ("trisat", "--interleave 1 --convention nasa-dsn", 5),
        ("by701", "--interleave 1 --frame-length 114 --basis conventional --nrz m", 27),
        ("astrocast_9k6", "--interleave 5 --conv off", 3),
    ] {
        let [symbols, frames] =
            ["s8", "frames"].map(|ending| fs::read(folder.join(name).with_extension(ending)).unwrap());
        let found = text(&format!("tm decode --from s8 {options}"), symbols);
        let mut found = found.lines();
        assert!(
            frames.chunks(frames.len() / count).all(|frame| found.any(|line| line == hex::encode(frame))),
            "{name}"
        );
    }
}
