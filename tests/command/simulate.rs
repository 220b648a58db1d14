//! Checks `spacelink simulate` against theory, exact analysis and other decoders.

use crate::support::{command, finish, output, run, text};
use crate::{expect, json_of, scratch};
use serde_json::Value;
use std::fs;
use std::io::{BufRead, BufReader};

/// A result of format version 1, with seed 1 at a channel error rate of 0.01.
const STORED: &str = "tests/command/simulation_1.json";

fn points(arguments: &str) -> Vec<Value> {
    json_of(&format!("simulate {arguments} --json"))["points"].as_array().unwrap().clone()
}

fn interval(rate: &Value) -> [f64; 3] {
    ["low", "value", "high"].map(|key| rate[key].as_f64().unwrap())
}

/// Checks each expected rate against its measured confidence interval. One 95% interval in twenty misses by chance, so
/// four fifths must contain the expected rate, and all must do so at twice their width.
#[track_caller]
fn assert_covered(cases: &[(Value, f64)]) {
    let within = |widths: f64| {
        let holds = |(rate, expected): &&(Value, f64)| {
            let [low, value, high] = interval(rate);
            (value - widths * (value - low)..=value + widths * (high - value)).contains(expected)
        };
        cases.iter().filter(holds).count()
    };
    assert!(5 * within(1.0) >= 4 * cases.len() && within(2.0) == cases.len(), "{}", serde_json::json!(cases));
}

#[test]
fn uncoded_results_match_theory() {
    // Q(sqrt(2 Eb/N0)) at 4, 5, 6, 7 and 8 dB.
    let theory = [1.250_082e-2, 5.953_867e-3, 2.388_291e-3, 7.726_748e-4, 1.909_078e-4_f64];
    let mut cases = Vec::new();
    for sweep in ["--ebn0 4:1:8", &format!("--ber {}", theory.map(|ber| ber.to_string()).join(","))] {
        let measured = points(&format!("tm --rs off --conv off --frame-length 16 --errors 1000 {sweep}"));
        assert_eq!(measured.len(), theory.len());
        for (point, ber) in measured.iter().zip(theory) {
            cases.push((point["bit_error_rate"].clone(), ber));
            cases.push((point["frame_error_rate"].clone(), 1.0 - (1.0 - ber).powi(128)));
        }
    }
    assert_covered(&cases);
}

#[test]
fn reed_solomon_results_match_theory() {
    // At 5.5 dB and rate 223/255 the bit error rate is 6.3668e-3. A codeword fails if 17 or more of its octets are
    // wrong.
    let octet = 1.0 - (1.0 - 6.366_8e-3_f64).powi(8);
    let terms = (0..=16).scan((1.0 - octet).powi(255), |term, errors| {
        let next = *term * f64::from(255 - errors) / f64::from(errors + 1) * octet / (1.0 - octet);
        Some(std::mem::replace(term, next))
    });
    let expected = 1.0 - terms.sum::<f64>();
    let seeded =
        |seed| points(&format!("tm --conv off --interleave 1 --ebn0 5.5 --errors 200 --seed {seed}"));
    assert_covered(&[1, 2, 3, 4, 5].map(|seed| (seeded(seed)[0]["frame_error_rate"].clone(), expected)));
}

#[test]
fn bch_results_match_the_analysis() {
    let mut cases = Vec::new();
    for (seed, options) in [
        "--ber 0.01 --codewords 3",
        "--ber 0.03 --codewords 1 --start-errors 0",
        "--ber 0.002 --codewords 4 --mode ted",
        "--ber 0.02 --codewords 1 --mode ted --start-errors 1 --plop 1",
        "--ber 0.02 --frame-length 8 --codeword-bits 40 --filler-check on",
        "--ber 0.0003 --codewords 6 --tail 1987 --plop 2",
        "--ber 0.004 --codewords 6 --plop 2 --idle-bits 11",
    ]
    .into_iter()
    .enumerate()
    {
        let exact = json_of(&format!("analyze tc --json {options}"));
        let [lost, wrong] = [&exact["frame_rejection"], &exact["detail"]["delivered_wrong"]]
            .map(|value| value.as_f64().unwrap());
        let point = &points(&format!("tc {options} --errors 1000 --seed {seed}"))[0];
        cases.extend([
            (point["frame_error_rate"].clone(), lost + wrong),
            (point["undetected_error_rate"].clone(), wrong),
        ]);
    }
    // At 7 dB and rate 56/64, Q(sqrt(2 Es/N0)) is 1.5305e-3.
    let exact = json_of("analyze tc --json --ber 1.5305e-3 --codewords 1 --mode ted")["frame_rejection"]
        .as_f64()
        .unwrap();
    cases.push((points("tc --ebn0 7 --mode ted --errors 3000")[0]["frame_error_rate"].clone(), exact));
    assert_covered(&cases);
}

#[test]
fn coded_links_work_where_they_should() {
    let rate = |arguments: &str| interval(&points(arguments)[0]["frame_error_rate"]);
    // The decoder of labrador-ldpc has a codeword error rate of 4.1e-2 at this Eb/N0.
    for framing in ["", "--bare", "--tail 2026 --plop 2"] {
        let [_, value, _] = rate(&format!("tc --code ldpc128 --ebn0 3 --errors 300 {framing}"));
        assert!((0.025..0.05).contains(&value), "{framing}: {value}");
    }
    assert!(rate("tm --ebn0 2.7 --max-frames 500")[2] < 0.01);
    assert!(rate("tm --ebn0 1.5 --max-frames 50")[0] > 0.5);
    assert_eq!(rate("tm --conv 7/8 --nrz m --interleave 1 --ebn0 7 --max-frames 300")[1], 0.0);
}

#[test]
fn nonbinary_codes_beat_the_binary_ones() {
    let rate = |code: &str| interval(&points(&format!("tc {code} --max-frames 1000"))[0]["frame_error_rate"]);
    for bits in [128, 256, 512] {
        let binary = rate(&format!("--bare --code ldpc{bits} --ebn0 2.25"));
        let codes = ["gf256 ira", "gf256 u", "gf256 c", "gf16 u"].into_iter().skip(usize::from(bits > 128));
        for code in codes.map(|code| format!("--{code}{bits} --ebn0 2")) {
            assert!(rate(&code)[2] < binary[0], "{code}: {:?} against {binary:?}", rate(&code));
        }
    }
    assert_eq!(points("tc --gf256 c128 --ber 0.01 --max-frames 50")[0]["lost"], 0);
}

#[test]
fn intervals_are_wilsons() {
    let (_folder, name) = scratch();
    let mut file: Value = serde_json::from_str(&fs::read_to_string(STORED).unwrap()).unwrap();
    // Newcombe (1998), "Two-sided confidence intervals for the single proportion", table II.
    for (errors, frames, expected) in
        [(81, 263, [0.2553, 0.3662]), (0, 20, [0.0, 0.1611]), (1, 29, [0.0061, 0.1718])]
    {
        for (key, count) in [("frames", frames), ("lost", errors), ("undetected", 0), ("bit_errors", 0)] {
            file["points"][0][key] = count.into();
        }
        fs::write(format!("{name}/a.json"), file.to_string()).unwrap();
        let [low, _, high] = interval(&points(&format!("merge {name}/a.json"))[0]["frame_error_rate"]);
        assert_eq!([low, high].map(|limit| (limit * 1e4).round() / 1e4), expected);
    }
}

#[test]
fn bit_error_intervals_allow_for_bursts() {
    let seeded =
        |seed| points(&format!("tm --rs off --frame-length 64 --ebn0 2 --max-frames 150 --seed {seed}"));
    let rates: Vec<Value> = (0..30).map(|seed| seeded(seed)[0]["bit_error_rate"].clone()).collect();
    let mean = rates.iter().map(|rate| interval(rate)[1]).sum::<f64>() / 30.0;
    assert_covered(&rates.into_iter().map(|rate| (rate, mean)).collect::<Vec<_>>());
}

#[test]
fn a_seed_gives_the_same_numbers_on_any_number_of_threads() {
    for link in ["tc --ber 0.002,0.004 --errors 300", "tm --interleave 1 --ebn0 1.8,2 --errors 30"] {
        let result = |options| points(&format!("{link} {options}"));
        let one = result("--threads 1");
        assert_eq!([result("--threads 2"), result("--threads 7")], [one.clone(), one.clone()]);
        assert_ne!(result("--seed 2")[0]["frame_error_rate"], one[0]["frame_error_rate"]);
    }
    assert_eq!(points("tc --ebn0 0.1:0.1:0.3")[2], points("tc --ebn0 0.3")[0]);
}

#[test]
fn a_point_ends_at_its_errors_or_its_frames() {
    let measured = points("tc --ber 0.01,0 --errors 500 --max-frames 12345");
    let errors: u64 = ["lost", "undetected"].iter().map(|key| measured[0][key].as_u64().unwrap()).sum();
    assert!((500..1000).contains(&errors), "{measured:?}");
    assert!(measured[1]["frames"] == 12345 && measured[1]["lost"] == 0, "{measured:?}");
}

#[test]
fn every_format_has_the_same_points() {
    let (_folder, name) = scratch();
    let sweep = "tc --ebn0 -20,6,30 --max-frames 200";
    let table = text(&format!("simulate {sweep} --label A<B --svg {name}/plot.svg"), "");
    output(&format!("simulate {sweep} -o {name}/a.csv"), "");
    let csv = fs::read_to_string(format!("{name}/a.csv")).unwrap();
    assert_eq!((table.lines().count(), csv.lines().count()), (4, 4));
    for ((row, line), point) in csv.lines().zip(table.lines()).skip(1).zip(points(sweep)) {
        let cells: Vec<&str> = row.split(',').collect();
        assert_eq!(cells.len(), csv.lines().next().unwrap().split(',').count());
        assert_eq!(line.split_whitespace().take(4).collect::<Vec<_>>(), cells[..4]);
        assert_eq!([cells[1], cells[2]], [point["frames"].to_string(), point["lost"].to_string()]);
        assert!((cells[8].parse::<f64>().unwrap() - interval(&point["frame_error_rate"])[2]).abs() < 1e-12);
    }
    let svg = fs::read_to_string(format!("{name}/plot.svg")).unwrap();
    assert!(svg.contains("A&lt;B") && svg.contains("Eb/N0") && svg.trim_end().ends_with("</svg>"));
    // Two points have errors and are drawn as circles. The third has none, and is drawn as a triangle at its upper
    // limit.
    assert_eq!((svg.matches("<circle").count(), svg.matches("<polygon").count()), (2, 1));
    assert_eq!(
        text(&format!("simulate plot {STORED} {STORED} --rate bit"), "").matches("<circle").count(),
        2
    );
    assert!(
        text(&format!("simulate tc --ber 0 --max-frames 1 --svg - -o {name}/a.txt"), "").contains("</svg>")
    );
}

#[test]
fn runs_with_different_seeds_merge() {
    let (_folder, name) = scratch();
    output(&format!("simulate tc --ber 0.02,0.01 --seed 2 -o {name}/b.json"), "");
    let mut second: Value =
        serde_json::from_str(&fs::read_to_string(format!("{name}/b.json")).unwrap()).unwrap();
    let first = json_of(&format!("simulate merge {STORED} --json"));
    second["setup"]["spacelink"] = first["setup"]["spacelink"].clone();
    fs::write(format!("{name}/b.json"), second.to_string()).unwrap();
    let merged = points(&format!("merge {STORED} {name}/b.json"));
    for key in ["frames", "lost", "undetected", "bits", "bit_errors", "bit_errors_squared"] {
        let count = |point: &Value| point[key].as_u64().unwrap();
        assert_eq!(count(&merged[0]), count(&first["points"][0]) + count(&second["points"][1]), "{key}");
    }
    assert_eq!((&merged[0]["seeds"], &merged[1]), (&serde_json::json!([1, 2]), &second["points"][0]));
}

#[test]
fn runs_that_do_not_belong_together_are_refused() {
    let (_folder, name) = scratch();
    let stored = fs::read_to_string(STORED).unwrap();
    fs::write(format!("{name}/out"), "precious").unwrap();
    for (from, to, cause) in [
        ("", "", "seed 1 is already counted"),
        ("\"mode\": \"sec\"", "\"mode\": \"ted\"", "its mode is ted, not sec"),
        ("\"bsc\"", "\"awgn\"", "sweeps ebn0_db"),
        ("\"format_version\": 1", "\"format_version\": 2", "format version is 2"),
        ("\"frames\": 1000", "\"frames\": 3", "impossible"),
        ("\"at\": 0.01", "\"at\": -1", "out of range"),
        ("{", "", "not the JSON output"),
    ] {
        fs::write(format!("{name}/b.json"), stored.replacen(from, to, 1)).unwrap();
        expect(
            &run(&format!("simulate merge {STORED} {name}/b.json -o {name}/out"), ""),
            2,
            &[cause, "b.json"],
        );
    }
    assert_eq!(fs::read_to_string(format!("{name}/out")).unwrap(), "precious");
}

/// Sends a signal to a run during its second point, which would never end. Returns the run's standard output.
#[cfg(unix)]
fn stopped(signal: &str, options: &str) -> Vec<u8> {
    let mut child =
        command(&format!("simulate tc --ber 0.01,0 --max-frames 1e15 --json {options}")).spawn().unwrap();
    BufReader::new(child.stderr.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    let kill = format!("kill -{signal} {}", child.id());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    if signal == "KILL" {
        return child.wait_with_output().unwrap().stdout;
    }
    let run = finish(child, b"");
    expect(&run, 1, &["interrupted after 1 of 2 points"]);
    run.stdout
}

#[cfg(unix)]
#[test]
fn a_stopped_run_keeps_its_finished_points() {
    let (folder, name) = scratch();
    let (finished, read) =
        (output("simulate tc --ber 0.01 --json", ""), |file| fs::read(folder.path().join(file)).unwrap());
    assert_eq!(stopped("INT", ""), finished);
    stopped("KILL", &format!("-o {name}/new"));
    assert_eq!(read("new"), finished);
    fs::write(format!("{name}/old"), "precious").unwrap();
    stopped("TERM", &format!("-o {name}/old"));
    assert_eq!((read("old"), &read("old.partial")), (b"precious".to_vec(), &finished));
    // A run that succeeds replaces the file, and leaves nothing more beside it.
    output(&format!("simulate tc --ber 0.01 --json -o {name}/old"), "");
    assert_eq!((read("old"), fs::read_dir(&name).unwrap().count()), (finished, 3));
}

#[test]
fn bad_input_is_named() {
    for (arguments, cause) in [
        ("tc", "--ebn0 or --ber"),
        ("tm --ebn0 1 --ber 0.1", "--ebn0 or --ber"),
        ("tc --ebn0 nan", "not a number"),
        ("tc --ebn0=", "empty"),
        ("tc --ebn0 3:1:2", "empty"),
        ("tc --ebn0 1:0:2", "step"),
        ("tc --ebn0 1:2", "FIRST:STEP:LAST"),
        ("tc --ebn0 0:1e-9:9", "at most 1000"),
        ("tm --ber -0.1", "from 0 to 0.5"),
        ("tm --ebn0 1 --errors 0", "--errors"),
        ("tm --ebn0 1 --max-frames 0.5", "--max-frames"),
        ("tm --ebn0 1 --threads 0", "--threads"),
        ("tm --ebn0 1 --frame-length 1024", "frame-length"),
        ("tc --ebn0 1 --codewords 1e9", "max-cltu-length"),
        ("tc --ebn0 1 --bare", "LDPC"),
        ("tc --ebn0 1 --gf256 c128 --code ldpc128", "not both"),
        ("tc --ebn0 1 --gf256 c128 --codewords 2", "single codewords"),
        ("tc --ebn0 100 --max-frames 1e15 -o no/such/folder", "cannot write"),
        ("merge no-such-file", "cannot read"),
    ] {
        expect(&run(&format!("simulate {arguments}"), ""), 2, &[cause]);
    }
}
