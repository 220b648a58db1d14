//! Checks the results of another implementation against the model, and recognizes common mistakes.

use super::file;
use super::file::Packet;
use crate::harness::case::{Outcome, joined, to_octets};
use crate::harness::unit::with_options;
use crate::{Core, Error, Unit};
use serde_json::Value;
use spacelink_model::Symbols;
use std::fmt;

/// The first difference in one case.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The case's name.
    pub case: String,
    /// The first stage that differs: an intermediate one, `output` or `verdicts`.
    pub stage: String,
    /// The first bit of that stage that differs, counted from 0 over all its packets.
    pub bit: Option<usize>,
    /// What was expected and what the file has.
    pub detail: String,
    /// A known mistake that would produce exactly the file's result.
    pub explanation: Option<&'static str>,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "case {}: stage {} differs", self.case, self.stage)?;
        if let Some(bit) = self.bit {
            write!(f, " at bit {bit} (octet {})", bit / 8)?;
        }
        write!(f, ": {}", self.detail)?;
        self.explanation.map_or(Ok(()), |explanation| write!(f, "\n  this is explained by {explanation}"))
    }
}

/// The result of [`check`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The number of cases in the file.
    pub cases: usize,
    /// The number of intermediate stages and verdict lists that the file omits. These were not compared.
    pub omitted: usize,
    /// One finding for each case that differs. The file passes if there are none.
    pub findings: Vec<Finding>,
}

/// Options that implementers often get wrong: the option's key, the values to try, and the explanation to report.
const WRONG_OPTIONS: &[(&str, &[&str], &str)] = &[
    ("tm.basis", &["dual", "conventional"], "the wrong basis: dual and conventional are swapped"),
    ("tm.randomizer", &["off"], "the randomizer being left out"),
    ("tm.randomizer", &["255", "131071"], "the wrong randomizer"),
    ("tc.randomizer", &["off"], "the randomizer being left out"),
    ("tc.randomizer", &["on"], "a randomizer on a link that has none"),
    ("tc.fill", &["plain", "randomized"], "the fill being on the wrong side of the randomizer"),
    ("tc.ldpc-issue", &["3", "4"], "the randomizer being on the wrong side of the LDPC encoder"),
    ("tm.nrz", &["l", "m"], "NRZ-L and NRZ-M being swapped"),
];

/// Recomputes every case of a vector file from its input, and compares the result with the file's.
pub fn check(text: &str) -> Result<Report, Error> {
    let file = file::read(text)?;
    let options = file
        .options
        .iter()
        .map(|(key, value)| (key.clone(), value.as_str().map_or(value.to_string(), String::from)));
    let unit = with_options(Core::named(&file.core)?, options.collect())?;
    if !unit.core.traits.has_vectors {
        return Err(Error::Vectors(format!("{} has no vectors; those of its parts cover it", file.core)));
    }
    if file.cases.is_empty() {
        return Err(Error::Vectors("the file has no cases".into()));
    }
    let mut report = Report { cases: file.cases.len(), omitted: 0, findings: Vec::new() };
    for case in &file.cases {
        let finding = check_case(&unit, case, &mut report.omitted);
        report
            .findings
            .extend(finding.map_err(|error| Error::Vectors(format!("case {}: {error}", case.name)))?);
    }
    Ok(report)
}

/// If a packet's `bits` field disagrees with the length of its `hex` field, returns both lengths in bits.
fn wrong_length(packet: &Packet) -> Option<(u64, usize)> {
    let stated = packet.bits? as u64;
    let length = packet.symbols().ok()?.len();
    (stated != length as u64).then_some((stated, length))
}

fn check_case(unit: &Unit, case: &file::Case, omitted: &mut usize) -> Result<Option<Finding>, String> {
    let packets = |packets: &[Packet], part| {
        packets
            .iter()
            .map(Packet::symbols)
            .collect::<Result<Vec<_>, _>>()
            .map_err(|error| format!("{part}: {error}"))
    };
    let (input, output) = (packets(&case.input, "input")?, packets(&case.output, "output")?);
    if let Some((stated, length)) = case.input.iter().find_map(wrong_length) {
        return Err(format!("input: \"bits\" is {stated}, but \"hex\" has {length} bits"));
    }
    let model = unit.expect(&input);
    if let Some(unknown) =
        case.stages.iter().find(|stage| model.stages.iter().all(|known| known.0 != stage.name))
    {
        let names: Vec<_> = model.stages.iter().map(|stage| stage.0).collect();
        return Err(format!("there is no stage `{}`; the stages are {names:?}", unknown.name));
    }
    let mut pairs = Vec::new();
    for (name, ours) in &model.stages {
        let given = case.stages.iter().filter(|stage| stage.name == *name);
        *omitted += usize::from(given.clone().count() == 0);
        for stage in given {
            pairs.push((
                *name,
                ours.clone(),
                stage.symbols.symbols().map_err(|error| format!("stage {name}: {error}"))?,
            ));
        }
    }
    pairs.push(("output", joined(&model.output), joined(&output)));

    let finding = |stage: &str, bit, detail, explanation| {
        Some(Finding { case: case.name.clone(), stage: stage.into(), bit, detail, explanation })
    };
    if let Some((stage, ours, theirs)) = pairs.iter().find(|(_, ours, theirs)| ours != theirs) {
        let bit = ours.iter().zip(theirs).take_while(|(a, b)| a == b).count();
        let around = |symbols: &Symbols| match &symbols[bit / 8 * 8..symbols.len().min(bit / 8 * 8 + 32)] {
            part if bit == symbols.len() => {
                format!("{}the end", if part.is_empty() { "" } else { "a part of an octet and then " })
            }
            part => hex::encode(to_octets(part)),
        };
        let detail = format!("expected {}, found {}", around(ours), around(theirs));
        return Ok(finding(stage, Some(bit), detail, explain(unit, &input, stage, theirs)));
    }
    if let Some(index) =
        model.output.iter().zip(&output).position(|(ours, theirs)| ours.len() != theirs.len())
    {
        let (ours, theirs) = (model.output[index].len(), output[index].len());
        let bit = joined(&output[..index]).len() + ours.min(theirs);
        return Ok(finding(
            "output",
            Some(bit),
            format!("packet {index} has {theirs} bits, not {ours}"),
            None,
        ));
    }
    // The hex digits have matched the model, so a `bits` field that disagrees with them is wrong.
    let stages = case.stages.iter().map(|stage| (stage.name.as_str(), 0, &stage.symbols));
    let outputs = case.output.iter().enumerate().map(|(index, packet)| ("output", index, packet));
    for (stage, index, packet) in stages.chain(outputs) {
        if let Some((stated, due)) = wrong_length(packet) {
            return Ok(finding(
                stage,
                None,
                format!("packet {index} has {stated} bits where {due} are due"),
                None,
            ));
        }
    }
    let Some(verdicts) = &case.verdicts else {
        *omitted += usize::from(!model.verdicts.is_empty());
        return Ok(None);
    };
    let show = |verdict: Option<&Value>| verdict.map_or("none".into(), Value::to_string);
    let wrong = (0..verdicts.len().max(model.verdicts.len()))
        .find(|&index| !agrees(model.verdicts.get(index), verdicts.get(index)));
    Ok(wrong.and_then(|index| {
        let detail = format!(
            "verdict {index}: expected {}, found {}",
            show(model.verdicts.get(index)),
            show(verdicts.get(index))
        );
        finding("verdicts", None, detail, None)
    }))
}

/// Whether the file's verdict matches the model's. The file may omit fields, so that it stays valid when a release adds
/// a field.
fn agrees(ours: Option<&Value>, theirs: Option<&Value>) -> bool {
    let pair = ours.zip(theirs.and_then(Value::as_object));
    pair.is_some_and(|(ours, theirs)| {
        !theirs.is_empty() && theirs.iter().all(|(key, value)| ours.get(key) == Some(value))
    })
}

fn mirrored(symbols: &Symbols) -> Symbols {
    symbols.chunks(8).flat_map(|octet| octet.iter().by_vals().rev()).collect()
}

fn explain(unit: &Unit, input: &[Symbols], stage: &str, theirs: &Symbols) -> Option<&'static str> {
    // If the mistake skips a coding step, the file's data for that stage equals an earlier stage or the input.
    let gives =
        |outcome: Outcome, wanted: &Symbols| match outcome.stages.iter().find(|known| known.0 == stage) {
            Some((_, symbols)) => symbols == wanted,
            None if stage == "output" => joined(&outcome.output) == *wanted,
            None => outcome.stages.iter().any(|(_, symbols)| symbols == wanted) || joined(input) == *wanted,
        };
    let with = |key, value: &str| {
        unit.profile
            .with([(key, value)])
            .is_ok_and(|profile| gives((unit.core.model)(&profile, input), theirs))
    };
    if let Some((.., why)) =
        WRONG_OPTIONS.iter().find(|(key, values, _)| values.iter().any(|value| with(*key, value)))
    {
        return Some(why);
    }
    if let Some(why) = unit.bench_config.unchanged_means.filter(|_| joined(input) == *theirs) {
        return Some(why);
    }
    // Bit 0 of an index into this list selects the symbol order, and bit 1 selects whether G2 is inverted.
    let conventions = ["ccsds", "nasa-dsn", "ccsds-uninverted", "nasa-dsn-uninverted"];
    let ours = conventions.iter().position(|name| *name == unit.profile.tm.convention().to_string())?;
    let mistakes = [
        (1, "the symbol order: G1 and G2 are swapped"),
        (2, "the G2 inversion: it is left out, or applied where there is none"),
        (3, "the symbol order and the G2 inversion, both wrong"),
    ];
    if let Some((_, why)) =
        mistakes.iter().find(|(change, _)| with("tm.convention", conventions[ours ^ change]))
    {
        return Some(why);
    }
    let backwards: Vec<Symbols> = input.iter().map(mirrored).collect();
    let orders = [(input, mirrored(theirs)), (&backwards, theirs.clone()), (&backwards, mirrored(theirs))];
    let reversed = orders.iter().any(|(input, wanted)| gives(unit.expect(input), wanted));
    reversed.then_some("the bit order: octets are taken or given least significant bit first")
}
