//! Checks `spacelink analyze` against the tables of CCSDS 230.1-G-1 and the examples of the JPL paper.
//!
//! Every table and annex number in this file refers to CCSDS 230.1-G-1, which the comments also call "the book".

use crate::support::{run, text};
use crate::{expect, json_of};
use serde_json::{Value, json};
use spacelink_model::config::TcConfig;
use spacelink_model::internal::coding::bch;
use spacelink_model::internal::coding::bch::decoder::{Decoder, Verdict};

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

fn rounds_to(value: f64, printed: &str) -> bool {
    let decimals = printed.find('e').unwrap() - 2;
    format!("{value:.decimals$e}") == printed
}

/// Applies the book's approximation or mistake to the exact value, to reproduce a cell that differs from it.
fn as_printed_in_230_1(table: &str, options: &str, exact: f64, result: &Value) -> f64 {
    let double_errors = if options.ends_with("48") { 17.0 / 16.0 } else { 12.0 / 13.0 };
    match table {
        "8-13" => exact * 0.016 / (9765.0 / 595_665.0),
        "8-14" => exact * 0.982 / (39060.0 / 39711.0),
        "E-9" | "E-11" => exact * double_errors,
        "E-10" => exact * double_errors * double_errors,
        // The book counts every codeword with two or more errors as rejected.
        _ => exact + number(&result["detail"]["delivered_wrong"]),
    }
}

#[test]
fn the_tables_of_probabilities_are_reproduced() {
    let (mut table, mut key, mut cells, mut wrong) = ("", "", 0, Vec::new());
    for line in include_str!("performance_tables.txt").lines().filter(|line| !line.starts_with('#')) {
        let words: Vec<&str> = line.split_whitespace().collect();
        if words[0] == "table" {
            (table, key) = (words[1], words[2]);
            continue;
        }
        let options = words[3..].join(" ");
        for (ber, cell) in ["1e-4", "1e-5", "1e-6"].iter().zip(words) {
            let result = json_of(&format!("analyze tc --json --ber {ber} {options}"));
            // Table E-10 is for two tails in a row.
            let exact =
                number(result.pointer(&format!("/{key}")).unwrap()).powi(if table == "E-10" { 2 } else { 1 });
            let agrees = match cell.strip_suffix('*') {
                None => rounds_to(exact, cell),
                Some(cell) => {
                    !rounds_to(exact, cell)
                        && rounds_to(as_printed_in_230_1(table, &options, exact, &result), cell)
                }
            };
            wrong.extend((!agrees).then(|| format!("{table} at {ber}, {options}: {exact:e} for {cell}")));
            cells += 1;
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert_eq!(cells, 537);
}

/// For 0 to 4 bit errors, the number of error patterns that are decoded, rejected and undetected.
fn counts(options: &str) -> Vec<[u64; 3]> {
    let result = json_of(&format!("analyze tc --json --ber 1e-5 --codewords 1 {options}"));
    let row = |row: &Value| ["decoded", "rejected", "undetected"].map(|key| row[key].as_u64().unwrap());
    result["detail"]["patterns"].as_array().unwrap()[..5].iter().map(row).collect()
}

#[test]
fn the_tables_of_counts_are_reproduced() {
    // Table 8-12, which also shows the cases of tables 8-4 and 8-10.
    assert_eq!(counts("--mode sec")[1..], [[63, 0, 0], [0, 1953, 0], [0, 651, 39060], [0, 585_900, 9765]]);
    assert_eq!(counts("--mode ted")[1..], [[0, 63, 0], [0, 1953, 0], [0, 39711, 0], [0, 585_900, 9765]]);
    // Table 8-6, in the classes of table 8-3.
    let classes = json!([[0, 0, 1, 0], [0, 63, 0, 0], [0, 0, 0, 1953], [651, 39060, 0, 0]]);
    assert_eq!(json_of("analyze tail --tail 1995 --json")[0]["syndrome_classes"], classes);
}

/// Calls `visit` with every pattern of `weight` errors in bits 1 to `end - 1`.
fn each_pattern(weight: usize, end: usize, pattern: u64, visit: &mut impl FnMut(u64)) {
    match weight {
        0 => visit(pattern),
        _ => (1..end).for_each(|bit| each_pattern(weight - 1, bit, pattern | 1 << bit, visit)),
    }
}

#[test]
fn counting_by_syndrome_equals_decoding_each_pattern() {
    for bits in [40, 48, 56] {
        let config = TcConfig::from_pairs([("codeword-bits", bits.to_string())]).unwrap();
        let codeword = bch::encoder::encode(&crate::random_octets(bits / 8 - 1), bits / 8 - 1);
        let (decoder, sent) =
            (Decoder::new(&config), u64::from_str_radix(&hex::encode(codeword), 16).unwrap());
        let mut expected = [[0; 3]; 5];
        for (weight, row) in expected.iter_mut().enumerate() {
            each_pattern(weight, bits, 0, &mut |errors| match decoder.decode(sent ^ errors) {
                (_, Verdict::Rejected) => row[1] += 1,
                (word, _) => row[if word >> 8 == sent >> 8 { 0 } else { 2 }] += 1,
            });
        }
        assert_eq!(counts(&format!("--codeword-bits {bits}")), expected);
    }
}

/// The values printed in tables E-9 to E-11 imply 17 double-error patterns at 48 bits and 12 at 40 bits. The true
/// counts are 16 and 13.
#[test]
fn long_division_confirms_the_double_errors_of_the_1987_tail() {
    let divides = |word: u64| {
        (0..57).rev().fold(word, |rest, shift| rest ^ ((rest >> (shift + 7)) * (0xC5 << shift))) == 0
    };
    let tails = json_of("analyze tail --tail 1987 --json");
    for (index, (bits, patterns)) in [(64, 31), (56, 24), (48, 16), (40, 13)].into_iter().enumerate() {
        let (tail, mut found) = (0x5555_5555_5555_5555 >> (64 - bits), 0);
        each_pattern(2, bits, 0, &mut |errors| found += u64::from(divides((tail ^ errors ^ 0xFE) >> 1)));
        assert_eq!((found, &tails[index]["ted"]), (patterns, &json!({"errors": 2, "patterns": patterns})));
    }
}

#[test]
fn the_jpl_examples_are_reproduced() {
    let summary = |tail: &Value| {
        let errors = |mode: &str| &tail[mode]["errors"];
        json!([
            tail["bits"],
            tail["syndrome"]["alpha_power"],
            tail["syndrome"]["parity"],
            errors("sec"),
            errors("sec_filler_check")
        ])
    };
    let old = json_of("analyze tail 5555555555555555 --json");
    assert_eq!([summary(&old[0]), summary(&old[1])], [json!([64, 1, 0, 1, 2]), json!([56, 19, 0, 1, 2])]);
    let new = json_of("analyze tail 0xC5C5C5C5C5C5C579 --json");
    for (index, bits) in [64, 56, 48, 40].into_iter().enumerate() {
        assert_eq!(summary(&new[index]), json!([bits, null, 1, 2, 3]));
    }
    let table = text("analyze tail", "");
    assert!(["(α^1, 0)", "(α^19, 0)", "(0, 1)"].iter().all(|syndrome| table.contains(syndrome)), "{table}");
    // A valid codeword, given as the tail, decodes with no error at all.
    assert_eq!(json_of(&format!("analyze tail {} --json", &crate::CLTU[4..20]))[0]["ted"]["errors"], 0);
}

#[test]
fn table_c_2_is_reproduced() {
    // The book prints the depths 1,2,4,5 for polynomial 1CF. Its annex C2 shows that depth 8 goes with depths 1, 2 and
    // 4.
    let mut book = [
        "171 none 3,5,6,7 9 7 7 7",
        "1A9 1,2,4,8 1,2,4,5,8 8 9 8 8",
        "169 none 1,2,3,4,6,8 8 6 7 9",
        "165 7 5,7 7 9 6 9",
        "1F5 none none 7 8 9 8",
        "18D 7 3,6,7 8 5 9 6",
        "1C3 none 1,2,3,4,5,6,8 9 8 9 8",
        "1E7 1,2,4,8 1,2,4,7,8 8 8 8 8",
        "11D none 3,5,6,7 9 8 8 9",
        "12B 1,2,4,8 1,2,4,5,8 8 8 6 10",
        "12D none 1,2,3,4,6,8 8 8 9 9",
        "14D 7 5,7 9 9 9 8",
        "15F none none 8 8 8 9",
        "163 7 3,6,7 8 8 9 7",
        "187 none 1,2,3,4,5,6,8 8 9 9 8",
        "1CF 1,2,4,8 1,2,4,7,8 8 8 10 7",
    ];
    book.sort_unstable();
    let row = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(text("analyze randomizer", "").lines().skip(2).map(row).collect::<Vec<_>>(), book);
}

#[test]
fn the_criteria_are_judged() {
    // The values are in tables 8-8, 8-13 and 8-14.
    for (options, rejection, undetected) in [
        ("--ber 1e-5 --codewords 147 --mode ted", false, true),
        ("--ber 1e-5 --frame-length 1024", true, false),
        ("--ber 1e-5 --codewords 20", true, true),
        ("--ber 1e-4 --codewords 74", false, false),
    ] {
        let expected = json!({"frame_rejection_met": rejection, "undetected_error_met": undetected});
        assert_eq!(json_of(&format!("analyze tc --json {options}"))["criteria"], expected, "{options}");
        let met = text(&format!("analyze tc {options}"), "").matches("meets").count();
        assert_eq!(met, usize::from(rejection) + usize::from(undetected));
    }
}

#[test]
fn extreme_channels_give_the_closed_forms() {
    for (options, key, expected) in [
        ("--ber 0", "frame_rejection", 0.0),
        ("--ber 1", "frame_rejection", 1.0),
        ("--ber 1e-30", "codeword_rejection", 1953e-60),
        ("--ber 1e-30 --filler-check on", "codeword_rejection", 2016e-60),
        ("--ber 1e-30 --start-errors 0", "missed_start", 16e-30),
        ("--ber 1e-30 --mode ted --start-errors 1", "missed_start", 120e-60),
        ("--ber 0.5", "missed_tail", 64.0 / 128.0),
        ("--ber 0.5 --codeword-bits 40", "missed_tail", 40.0 / 128.0),
        ("--ber 0.5 --mode ted", "undetected_error", 1.0 / 128.0),
    ] {
        let value = number(&json_of(&format!("analyze tc --json --codewords 1 {options}"))[key]);
        assert!((value - expected).abs() <= 1e-12 * expected, "{options}: {key} is {value:e}");
    }
}

#[test]
fn bad_input_is_named() {
    for (arguments, cause) in [
        ("tc --ber nan --codewords 1", "from 0 to 1"),
        ("tc --ber -1e-5 --codewords 1", "from 0 to 1"),
        ("tc --ber 1.5 --codewords 1", "from 0 to 1"),
        ("tc --ber 1e-5 --codewords 0", "--codewords"),
        ("tc --ber 1e-5 --frame-length -3", "--frame-length"),
        ("tc --ber 1e-5", "--codewords or --frame-length"),
        ("tc --ber 1e-5 --codewords 1 --frame-length 7", "not both"),
        ("tc --ber 1e-5 --codewords 5 --max-cltu-length 42", "at most 4"),
        ("tc --ber 1e-5 --codewords 1 --code ldpc128", "simulate"),
        ("tail c5c5", "5 to 8 octets"),
        ("tail c5c5c5c5xy", "hexadecimal"),
    ] {
        expect(&run(&format!("analyze {arguments}"), ""), 2, &[cause]);
    }
}
