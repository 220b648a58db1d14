//! The options that get a vector set of their own, and the cases that show each one's effect.

use crate::harness::unit::only_link;
use crate::{Link, Unit};

const CODED: &[&str] = &["boundary_lengths", "1_error_in_each_place", "back_to_back", "inverted"];
const ERRORS: &[&str] =
    &["2_errors", "1_error_and_the_filler_bit", "codeword_with_1_errors", "start_with_1_errors"];
const START: &[&str] = &["one_error", "start_with_1_errors"];
const TAIL: &[&str] = &["boundary_lengths", "back_to_back", "tail_with_1_errors"];
const LDPC: &[&str] =
    &["generator_rows", "boundary_lengths", "back_to_back", "start_with_8_and_9_errors", "noise_at_4_db"];
const LIMITS: &[&str] = &["limits_of_each_channel"];
const PACKETS: &[&str] = &["pointers", "turns"];
const CODEWORD: &[&str] = &["counting"];
const FRAME: &[&str] = &[
    "counting",
    "marker",
    "zeros_and_ones",
    "noise_at_the_threshold",
    "no_errors_and_the_most",
    "error_in_the_fill",
    "one_noisy_frame",
];
const SECURED: &[&str] =
    &["secured_lengths", "forgeries", "security_counts", "forgery_takes_a_sequence_number"];
const PASS: &[&str] = &["three_cltus"];

/// A row of `OPTIONS`: the option that names the sets, its values (one set each), other options to set with it, and the
/// names of the cases to include.
type Row = (&'static str, Names, &'static [(&'static str, &'static str)], Names);
type Names = &'static [&'static str];

const OPTIONS: &[Row] = &[
    ("tc.code", &["ldpc128", "ldpc256", "ldpc512"], &[("tc.iterations", "6")], LDPC),
    ("tc.ldpc-issue", &["3"], QUICK, &["annex_f"]),
    ("tc.tail", &["2017", "2026"], QUICK, &["annex_f", "tail_with_7_and_8_errors"]),
    ("tc.clocks-per-symbol", &["72"], QUICK, &["start_inside_a_codeword"]),
    ("tc.iterations", &["2"], &[], &["noise_at_2_db", "hard_errors"]),
    ("tc.mode", &["ted"], &[], ERRORS),
    ("tc.start-errors", &["0"], &[], START),
    ("tc.randomizer", &["off"], &[], &["annex_f"]),
    ("tc.fill", &["randomized"], &[], CODED),
    ("tc.tail", &["1987"], &[], TAIL),
    ("tc.max-cltu-length", &["42"], &[], &["longest_and_too_long"]),
    ("tc.plop", &["1"], &[], PASS),
    ("tc.acquisition-bits", &["33"], &[], PASS),
    ("tc.idle-bits", &["0"], &[], PASS),
    ("tc.repetitions", &["3"], &[], PASS),
    ("tc.codeword-bits", &["40", "48", "56"], &[], CODED),
    ("tc.filler-check", &["on"], &[], ERRORS),
    ("tc.scid", &["1023"], &[], &["sequence_wrap"]),
    ("tc.vcid", &["1,42"], &[SHORT[0], SHORT[1]], &["random_traffic", "turns"]),
    ("tc.window", &["254"], &[], &["window_and_lockout"]),
    ("tc.positive-window", &["200"], &[("tc.window", "200")], &["window_and_lockout"]),
    ("tc.fecf", &["off"], &[], &["sequence_wrap"]),
    ("tc.max-frame-length", &["32"], &[], &["wrong_fecf_and_lengths"]),
    ("tc.frames-per-cltu", &["many"], &[], &["several_frames_in_a_cltu"]),
    ("tc.segments", &["on"], &[], &["segments"]),
    ("tc.pac", &["off"], SEGMENTS, LIMITS),
    ("tc.maps", &["3"], SEGMENTS, LIMITS),
    ("tc.channel", &["2.window=4+2.max-frame-length=20+2.segments=on"], &[("tc.vcid", "1,2")], LIMITS),
    ("tc.security", &["cmac", "gcm"], &[], SECURED),
    (
        "tc.spi",
        &["7,300"],
        &[("tc.security", "cmac"), SEGMENTS[0]],
        &["each_association", "forged_map_reset"],
    ),
    ("tc.replay-window", &["1000"], &[("tc.security", "gcm")], &["security_counts"]),
    ("tm.rs", &["239", "off"], &[("tm.interleave", "1")], FRAME),
    ("tm.interleave", &["1", "2"], &[], FRAME),
    ("tm.interleave", &["3", "4", "8"], &[("tm.frame-length", "24")], FRAME),
    ("tm.frame-length", &["5", "100"], &[], FRAME),
    ("tm.basis", &["conventional"], SHORT, FRAME),
    ("tm.randomizer", &["131071", "off"], SHORT, FRAME),
    ("tm.conv", &["2/3", "3/4", "5/6", "7/8", "off"], SHORT, FRAME),
    ("tm.convention", &["nasa-dsn", "ccsds-uninverted", "nasa-dsn-uninverted"], SHORT, FRAME),
    ("tm.convention", &["metop"], &[("tm.conv", "3/4"), SHORT[0], SHORT[1]], FRAME),
    ("tm.marker", &["352EF853", "034776C7272895B0"], SHORT, FRAME),
    ("tm.nrz", &["m"], SHORT, FRAME),
    ("tm.decoder", &["fast"], SHORT, &["noise_at_the_threshold", "one_too_many", "slip", "reversal"]),
    ("tm.modulation", &["qpsk"], SHORT, &["slip"]),
    ("tm.code", &["c2", "ar4ja"], &[], CODEWORD),
    ("tm.rate", &["2/3", "4/5"], &[("tm.code", "ar4ja")], CODEWORD),
    ("tm.rate", &["1/3", "1/4", "1/6"], TURBO, CODEWORD),
    ("tm.frame-length", &["223"], TURBO, CODEWORD),
    ("tm.framing", &["aos"], SHORT, PACKETS),
    (
        "tm.aos-issue",
        &["5"],
        &[("tm.framing", "aos"), ("tm.scid", "809"), ("tm.idle-vcid", "0"), SHORT[0], SHORT[1]],
        PACKETS,
    ),
    ("tm.fecf", &["on"], SHORT, &["pointers", "turns", "reversal"]),
    ("tm.scid", &["1023"], SHORT, &["flush"]),
    ("tm.vcid", &["6,1,4"], SHORT, PACKETS),
    ("tm.idle-vcid", &["0"], SHORT, &["flush"]),
    ("tm.ocf", &["off"], SHORT, PACKETS),
    ("tm.flush-frames", &["1"], SHORT, &["flush"]),
    ("tm.priority", &["4"], &[("tm.vcid", "6,1,4"), SHORT[0], SHORT[1]], PACKETS),
    ("tm.security", &["gcm"], &[SEALED[1], SEALED[2]], PACKETS),
    (
        "tm.spi",
        &["4660"],
        &[SEALED[0], SEALED[1], SEALED[2], ("tm.framing", "aos"), ("tm.fecf", "on")],
        PACKETS,
    ),
    ("tm.secure-vcid", &["1"], &[SEALED[0], SEALED[1], SEALED[2], ("tm.vcid", "0,1")], PACKETS),
    ("tm.security-report", &["on"], SHORT, &["flush"]),
    ("fpga.scid-port", &["on"], &[("tc.scid", "677"), SHORT[0], SHORT[1]], &["sequence_wrap", "flush"]),
];

/// A low iteration limit keeps the benches quick.
const QUICK: &[(&str, &str)] = &[("tc.code", "ldpc128"), ("tc.iterations", "6")];

const TURBO: &[(&str, &str)] = &[("tm.code", "turbo"), ("tm.frame-length", "223")];

const SEGMENTS: &[(&str, &str)] = &[("tc.segments", "on")];

/// Short frames keep the files small where the length does not matter.
const SHORT: &[(&str, &str)] = &[("tm.interleave", "1"), ("tm.frame-length", "32")];

/// Secured frames need room for their security fields.
const SEALED: &[(&str, &str)] = &[("tm.security", "gcm"), ("tm.interleave", "1"), ("tm.frame-length", "64")];

pub(super) struct Variation {
    pub name: String,
    pub unit: Unit,
    pub cases: &'static [&'static str],
}

/// The variations that apply to a core: those that it can be built with, and that change one of its settings.
pub(super) fn variations(default: &Unit) -> Vec<Variation> {
    let mut variations = Vec::new();
    let link_of = |option: &str| if option.starts_with("tc.") { Link::Tc } else { Link::Tm };
    let may_matter = |row: &&Row| {
        row.0.starts_with("fpga.") || only_link(default.core).is_none_or(|link| link == link_of(row.0))
    };
    for &(option, values, others, cases) in OPTIONS.iter().filter(may_matter) {
        for &value in values {
            let profile = default.profile.with(others.iter().copied().chain([(option, value)]));
            let Some(unit) = profile.ok().and_then(|profile| default.core.elaborate(&profile).ok()) else {
                continue;
            };
            let mut changed =
                unit.design.settings().iter().filter(|setting| !default.design.settings().contains(setting));
            if let Some(setting) = changed.find(|setting| setting.name() == option) {
                let name = format!("{}_{}", setting.key, value.split('.').next().unwrap_or(value));
                let name = name.replace(['-', '/', ','], "_");
                variations.push(Variation { name, unit, cases });
            }
        }
    }
    variations
}
