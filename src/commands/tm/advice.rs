//! Words the messages of `tm decode` about the link options that a search has found in a recording.

use crate::commands::numbers::counted;
use spacelink_capture::option_search::{Diagnosis, Reading, Reason, Suggestion, View};
use spacelink_model::config::{Modulation, TmCode, TmConfig};
use spacelink_model::internal::config::flag;
use spacelink_model::internal::methods::*;

const UNSIGNED: &str = "the values look like unsigned octets, not s8";

/// The flags that change the configuration `from` into `to`. A flag is left out if its value follows from the others.
fn flags(from: &TmConfig, to: &TmConfig) -> Vec<String> {
    let with = |pairs: &[(&str, String)]| from.with(pairs.iter().map(|(key, value)| (key, value)));
    let mut needed = to.pairs();
    for pair in to.pairs().iter().rev() {
        let others: Vec<_> = needed.iter().filter(|other| *other != pair).cloned().collect();
        if with(&others).is_ok_and(|config| config == *to) {
            needed = others;
        }
    }
    needed.iter().map(|(key, value)| format!("--{} {value}", name(key))).collect()
}

/// The name of a downlink option's flag. In a downlink command, plain `--randomizer` means `--tm-randomizer`.
fn name(key: &str) -> String {
    if key == "randomizer" { key.into() } else { flag("tm", key) }
}

/// The flags that select `config` and `view`. They include `--from u8` if the input is unsigned.
fn reading_flags(given: &TmConfig, config: &TmConfig, view: View) -> String {
    let format = (view == View::Unsigned).then(|| "--from u8".to_string());
    format.into_iter().chain(flags(given, config)).collect::<Vec<_>>().join(" ")
}

/// Describes how the input's samples are interpreted as symbols.
pub fn view(view: View) -> &'static str {
    match view {
        View::InPhase => "the samples are read as BPSK on the I axis, one symbol each",
        View::Quadrature => "the samples are read as BPSK on the Q axis, one symbol each",
        View::Plain => "the samples are read as QPSK, with a symbol in I and a symbol in Q",
        View::Unsigned => UNSIGNED,
    }
}

/// Returns a warning if the link has a turbo code and no FECF, because nothing then detects a wrongly decoded frame.
pub fn turbo_without_fecf_warning(config: &TmConfig) -> Option<String> {
    (config.code() == TmCode::Turbo && !config.fecf()).then(|| {
        format!(
            "a turbo decoder can be sure of a wrong frame, and only an FECF shows that; give --{} on if the frames have one",
            name("fecf")
        )
    })
}

/// Notes on a set of options that decodes: other options that work as well, and whether anything checks the frames.
fn remarks(reading: &Reading) -> Vec<String> {
    let instead = |other: &TmConfig| flags(&reading.config, other).join(" ");
    let synonym = reading.equivalent.as_ref().map(|other| {
        let case = if other.modulation() == Modulation::Bpsk { "is BPSK" } else { "is I and Q" };
        format!("if the input {case}, the same frames come with {}", instead(other))
    });
    let twin = reading.ambiguous_randomizer.as_ref().map(|other| {
        format!(
            "other frames decode as well with {}, and nothing in them tells which are right",
            instead(other)
        )
    });
    let fecf = reading.has_wrong_fecfs.then(|| {
        format!("most frames end with a valid FECF but some do not, which --{} on would refuse", name("fecf"))
    });
    let seen = (reading.view != View::Plain).then(|| view(reading.view).into());
    let unchecked = (reading.config.is_unprotected() && !reading.config.fecf())
        .then(|| "no outer code and no FECF was found, so nothing checks these frames".into());
    [seen, synonym, twin, fecf, unchecked, turbo_without_fecf_warning(&reading.config)]
        .into_iter()
        .flatten()
        .collect()
}

/// The message that names the options that `--detect` has chosen.
pub fn detected(given: &TmConfig, reading: &Reading) -> String {
    let chosen = match reading_flags(given, &reading.config, reading.view) {
        flags if !flags.is_empty() => flags,
        _ => {
            let coded = reading.config.has_codewords();
            let keys = if coded { ["code", "rate", "frame-length"] } else { ["rs", "interleave", "conv"] };
            let shape = reading.config.pairs().into_iter().filter(|pair| keys.contains(&pair.0));
            shape.map(|(key, value)| format!("--{} {value}", name(key))).collect::<Vec<_>>().join(" ")
        }
    };
    remarks(reading)
        .iter()
        .fold(format!("detected {chosen}"), |text, remark| format!("{text}\nnote: {remark}"))
}

/// The message for frames that decoded although other options fit the input better. The message gives the evidence and
/// the flags to try.
pub fn doubt(given: &TmConfig, Suggestion { config, reasons }: &Suggestion) -> String {
    let words = |reason: &Reason| match reason {
        Reason::CheckSymbols => "the frames end with check symbols of RS(255,223)".into(),
        Reason::Fecfs => "the FECFs are right".into(),
        Reason::Counts => "the frame counts go up by one".into(),
        Reason::Headers => "the headers have a known version".into(),
        Reason::Data => "the data stops looking like noise".into(),
        Reason::Spacing(octets) => format!("the sync markers are mostly {octets} octets apart"),
        Reason::MoreFrames => "more frames decode".into(),
        Reason::Unsigned => UNSIGNED.to_string(),
    };
    let why = reasons.iter().map(words).collect::<Vec<_>>().join("; ");
    let is_unsigned = reasons.contains(&Reason::Unsigned);
    let flags = reading_flags(given, config, if is_unsigned { View::Unsigned } else { View::Plain });
    match reasons[..] {
        [Reason::Unsigned] => format!("{why}, which costs frames, so try {flags}"),
        [Reason::Spacing(_)] => format!("{why}, and frames decode with other options, so try {flags}"),
        [Reason::MoreFrames] => format!("{why} with other options, so try {flags}"),
        _ => format!(
            "these frames are probably wrong: other options make better sense of the input ({why}), so try {flags}"
        ),
    }
}

/// The message for an input of bare codeblocks without a good frame.
pub fn failure_without_markers(given: &TmConfig, diagnosis: &Diagnosis) -> String {
    // The weaker code also decodes the stronger code's codeblocks when they are cut a few octets early or late.
    let is_hint = |reading: &&Reading| {
        reading.is_verified && reading.config.rs().check_symbols() >= given.rs().check_symbols()
    };
    match diagnosis.reading.as_ref().filter(is_hint).map(|reading| reading_flags(given, &reading.config, reading.view)) {
        Some(flags) if !flags.is_empty() => format!("frames decode with other options, so try {flags}"),
        _ => "no codeblock decodes; with --marker none, the input must begin with a codeblock and have no sync markers; \
              check that, and --rs, --interleave, --frame-length, --basis and --randomizer"
            .into(),
    }
}

/// The message for an input without a good frame. The message says what the search found, and which flags to try.
pub fn failure(
    given: &TmConfig,
    Diagnosis { searched, look_unsigned, markers, reading }: &Diagnosis,
) -> String {
    let unsigned = if *look_unsigned { format!("; {UNSIGNED}, so try --from u8") } else { String::new() };
    let Some(markers) = markers else {
        return format!(
            "no sync marker was found in {searched} values with any --tm-code, --conv, --convention, --modulation or --nrz; check --from and --marker, which is `none` for bare codeblocks, and that the input has one value a symbol{unsigned}"
        );
    };
    let mut seen = format!("{} seen", counted(markers.count, "sync marker"));
    let inner = flags(given, &markers.config);
    if !inner.is_empty() {
        seen += &format!(" with {}", inner.join(" "));
    }
    if let Some(octets) = markers.spacing {
        seen += &format!(", mostly {octets} octets apart");
    }
    if markers.config.has_codewords() && reading.is_none() {
        return format!(
            "{seen}, but no codeword decodes with any code: the input may be cut short or too noisy{unsigned}"
        );
    }
    let no_codeblock =
        "but no codeblock decodes: the input may be cut short, too noisy or without the outer code";
    let Some(reading) = reading else {
        return format!(
            "{seen}, {no_codeblock}; check --rs, --interleave, --frame-length, --basis and --randomizer{unsigned}"
        );
    };
    let flags = Some(reading_flags(given, &reading.config, reading.view)).filter(|flags| !flags.is_empty());
    let flags = flags.unwrap_or("--detect".into());
    let notes: String = remarks(reading).iter().map(|remark| format!("\nnote: {remark}")).collect();
    if reading.is_verified || given.is_unprotected() {
        format!("{seen}; frames decode with other options, so try {flags}{notes}")
    } else {
        format!("{seen}, {no_codeblock}; a link without one needs {flags}{unsigned}")
    }
}
