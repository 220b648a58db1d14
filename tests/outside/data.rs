//! The tests that read data from other implementations and real downlinks, in the folder that `SPACELINK_DATA` names.

use crate::support::{output, run, text};
use std::fs;
use std::path::Path;

type Test = (&'static str, fn(&Path));

pub const TESTS: &[Test] = &[
    ("bch_cltus_match_both_ways", |folder| assert_eq!(cltus(folder, "bch"), 36)),
    ("ldpc_cltus_match_both_ways", |folder| assert_eq!(cltus(folder, "ldpc"), 45)),
    ("a_depth_5_codeblock_matches", codeblock),
    ("suomi_npp_cadus_match_both_ways", suomi_npp),
    ("recordings_give_at_least_their_frames", recordings),
    ("the_verilog_of_tm_receiver_recovers_the_recordings", recordings_in_verilog),
    ("awkward_recordings_give_their_frames", awkward),
    ("detection_gets_every_recording", detection),
    ("a_wrong_option_that_decodes_is_noticed", wrong_options),
    ("mars_2020_frames_with_a_wrong_fecf_are_refused", mars_2020),
    ("real_frames_give_their_packets", real_packets),
    ("captures_give_their_packets_or_the_cause", crate::captures::packets),
    ("captures_give_their_frames", crate::captures::frames),
    ("uslp_frames_of_other_implementations_are_read", crate::captures::uslp),
    ("ldpc_and_turbo_codewords_match_in_the_model_and_the_verilog", crate::codewords::all_match),
    ("secured_frames_match_both_ways_in_the_model", crate::security::in_the_model),
    ("secured_commands_match_in_the_commands_and_the_verilog", crate::security::commands),
    ("secured_telemetry_is_opened", crate::security::telemetry),
];

const METEOR: &str = "--interleave 4 --basis conventional --nrz m --convention ccsds-uninverted";
const SNPP: (&str, usize) = ("snpp_7cadus_2vcids", 7);

/// A recording's file name, its flags, and the name of the file with its expected frames together with their number.
type Recording = (&'static str, &'static [&'static str], (&'static str, usize));

const RECORDINGS: &[Recording] = &[
    ("ks_1q.s8", &["--interleave 1"], ("ks_1q", 3)),
    ("trisat.s8", &["--interleave 1 --convention nasa-dsn"], ("trisat", 5)),
    ("by701.s8", &["--interleave 1 --frame-length 114 --basis conventional --nrz m"], ("by701", 27)),
    ("astrocast_9k6.s8", &["--conv off"], ("astrocast_9k6", 3)),
    ("snpp_7cadus_2vcids.dat", &["--interleave 4 --conv off"], SNPP),
];

const AWKWARD: &[Recording] = &[
    ("faults/false_marker_17.bin", &["--conv off --interleave 1"], ("faults/false_marker_17", 3)),
    ("faults/bw3.f32", &["--interleave 2 --frame-length 290"], ("faults/bw3", 8)),
    ("faults/meteor_oqpsk.s8", &[METEOR], ("faults/meteor_oqpsk", 4)),
    ("faults/meteor_oqpsk_90.s8", &[METEOR, "--modulation oqpsk"], ("faults/meteor_oqpsk", 4)),
    ("faults/meteor_oqpsk_q_late.s8", &[METEOR, "--modulation oqpsk"], ("faults/meteor_oqpsk", 4)),
    ("faults/meteor_oqpsk_slip90.s8", &[METEOR, "--modulation oqpsk"], ("faults/meteor_oqpsk", 4)),
    ("faults/meteor_erasures.s8", &[METEOR], ("faults/meteor_erasures", 11)),
    ("faults/qpsk34_rot90.s8", &["--interleave 4 --conv 3/4 --modulation qpsk"], SNPP),
    ("faults/metop34_order.s8", &["--interleave 4 --conv 3/4 --modulation qpsk --convention metop"], SNPP),
    ("faults/asm_352ef853.bin", &["--conv off --interleave 4 --marker 352EF853"], SNPP),
];

const ENGINES: [&str; 2] = ["--engine model", "--engine rtl"];

/// Reads a file of test cases. Each line has a name, an input and the expected output.
pub fn lines(file: &Path) -> Vec<[String; 3]> {
    let fields =
        |line: &str| line.split_whitespace().map(String::from).collect::<Vec<_>>().try_into().unwrap();
    fs::read_to_string(file).unwrap().lines().filter(|line| !line.starts_with('#')).map(fields).collect()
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

/// Decodes a file, whose name gives its format.
fn decode(folder: &Path, file: &str, options: &str) -> crate::support::Run {
    let format = file.rsplit('.').next().unwrap().replace("dat", "bin");
    run(&format!("tm decode --from {format} {options}"), fs::read(folder.join(file)).unwrap())
}

fn gives_its_frames(folder: &Path, &(file, _, (name, count)): &Recording, options: &str) {
    let frames = fs::read(folder.join(name).with_extension("frames")).unwrap();
    let result = decode(folder, file, options);
    let found = String::from_utf8(result.stdout).unwrap();
    // `ks_1q.s8` is the only recording that is known to hold one more frame than libfec finds.
    assert_eq!(found.lines().count(), count + usize::from(file == "ks_1q.s8"), "{file}: {}", result.stderr);
    let mut found = found.lines();
    assert!(
        frames.chunks(frames.len() / count).all(|frame| found.any(|line| line == hex::encode(frame))),
        "{file}"
    );
    assert!(!result.stderr.contains(" try "), "{file}: {}", result.stderr);
}

fn recordings(folder: &Path) {
    RECORDINGS.iter().for_each(|recording| gives_its_frames(folder, recording, &recording.1.join(" ")));
}

fn awkward(folder: &Path) {
    AWKWARD.iter().for_each(|recording| gives_its_frames(folder, recording, &recording.1.join(" ")));
}

fn detection(folder: &Path) {
    RECORDINGS.iter().chain(AWKWARD).for_each(|recording| gives_its_frames(folder, recording, "--detect"));
}

fn wrong_options(folder: &Path) {
    for (file, options, words) in [
        ("snpp_7cadus_2vcids.dat", "--interleave 4 --conv off --randomizer off", "try --randomizer 255\n"),
        ("snpp_7cadus_2vcids.dat", "--interleave 4 --conv off --rs 239", "try --rs 223\n"),
        ("trisat.s8", "--interleave 1 --convention nasa-dsn --randomizer off", "FECFs are right"),
        ("faults/bw3.f32", "", "try --interleave 2 --frame-length 290\n"),
        ("faults/bw3.f32", "--interleave 1", "try --interleave 2 --frame-length 290\n"),
        ("faults/meteor_oqpsk_slip90.s8", METEOR, "2 missing"),
        ("faults/meteor_oqpsk_slip90.s8", METEOR, "try --modulation qpsk\n"),
        ("faults/meteor_oqpsk_q_late.s8", METEOR, "try --modulation oqpsk\n"),
    ] {
        let message = decode(folder, file, options).stderr;
        assert!(message.contains(words), "{file} {options}: {message}");
    }
}

fn mars_2020(folder: &Path) {
    let frames = fs::read(folder.join("frames/mars2020_aos_1115.frames")).unwrap();
    let result = run("tm decode --tm-fecf on --to bin", output("tm encode --from bin", &frames));
    assert!(result.stdout == [&frames[..9 * 1115], &frames[12 * 1115..]].concat());
    assert!(result.stderr.contains("3 with a wrong FECF"), "{}", result.stderr);
}

fn real_packets(folder: &Path) {
    for (name, flags, summary) in [
        ("hera_tm_1113", "", "read 256 packets from 56 frames; 0 idle packets; 10 idle frames; 0 gaps"),
        ("stereo_a_tm_1115", "--tm-fecf on", "read 280 packets from 94 frames"),
        (
            "psyche_aos_1113",
            "--ocf off",
            "read 109 packets from 350 frames; 82 idle packets; 112 idle frames; 1 gap",
        ),
        ("mars2020_aos_1115", "--ocf off --tm-fecf on", "3 frames with a wrong FECF"),
    ] {
        let (file, length) = (folder.join(format!("frames/{name}.frames")), &name[name.len() - 4..]);
        let read = run(&format!("tm packets {} --frame-length {length} {flags}", file.display()), "");
        assert!(
            read.stderr.contains(summary) && !read.stderr.contains("disagree"),
            "{name}: {}",
            read.stderr
        );
        assert!(!name.starts_with("stereo") || read.stderr.contains("; 1 gap"));
    }
}

/// The core must recover all 45 frames of the five recordings.
fn recordings_in_verilog(folder: &Path) {
    let recovered = |(file, flags, (frames, count)): &Recording| {
        let expected = fs::read(folder.join(format!("{frames}.frames"))).unwrap();
        let command = format!(
            "tm decode --engine rtl --to bin --from {} {} {}",
            file.rsplit('.').next().unwrap().replace("dat", "bin"),
            flags.join(" "),
            folder.join(file).display()
        );
        let (found, length) = (run(&command, "").stdout, expected.len() / count);
        expected.chunks(length).filter(|frame| found.chunks(length).any(|own| own == *frame)).count()
    };
    let counts: Vec<usize> = RECORDINGS.iter().map(recovered).collect();
    assert_eq!(counts.iter().sum::<usize>(), 45, "{counts:?}");
    // With QPSK, the search through the rotations and phases may take the first frame's time.
    for own in AWKWARD.iter().filter(|own| ["meteor_oqpsk.", "34_"].iter().any(|part| own.0.contains(part))) {
        assert!(recovered(own) + 1 >= own.2.1, "{}", own.0);
    }
}
