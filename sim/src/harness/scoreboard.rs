//! Compares a core's behaviour with the model's.

use super::bench::Beat;
use super::case::Event;
use super::script::{Script, Trace};

/// The value of a receiver's `end_reason` port for a CLTU that an overrun has ended.
const END_OVERRUN: u64 = 4;

/// The first mismatch between the core and the model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Difference {
    /// The index of the output beat at which the mismatch appears.
    pub beat: usize,
    pub expected: String,
    pub actual: String,
}

fn describe(beat: Option<&Beat>) -> String {
    match beat {
        None => "no beat".into(),
        Some(Beat { data, last, user: 0 }) => format!("tdata {data:#04x} tlast {}", u8::from(*last)),
        Some(Beat { data, last, user }) => {
            format!("tdata {data:#04x} tlast {} side band {user:#x}", u8::from(*last))
        }
    }
}

fn first_unequal<T: PartialEq>(a: &[T], b: &[T]) -> Option<usize> {
    (0..a.len().max(b.len())).find(|&index| a.get(index) != b.get(index))
}

fn named<'a>(events: &'a [Event], name: &str) -> Vec<&'a [u64]> {
    events.iter().filter(|event| event.0 == name).map(|event| &event.1[..]).collect()
}

/// Returns the first mismatch in the output stream, ignoring the status ports.
pub(crate) fn compare_beats(script: &Script, trace: &Trace) -> Option<Difference> {
    let unequal = first_unequal(&script.expected, &trace.beats).filter(|_| script.case.overload.is_none());
    let beat = unequal.unwrap_or(trace.beats.len());
    let expected = describe(script.expected.get(beat));
    match (&trace.fault, trace.beats.get(beat)) {
        (Some(fault), None) => Some(Difference { beat, expected, actual: fault.clone() }),
        _ if script.case.overload.is_some() => compare_overloaded(script, trace),
        (_, actual) => unequal.map(|beat| Difference { beat, expected, actual: describe(actual) }),
    }
}

/// Returns the first mismatch in the output stream, or on any status port that the design has.
pub(crate) fn compare(script: &Script, trace: &Trace, watched: impl Fn(&str) -> bool) -> Option<Difference> {
    let status = || {
        let expected = &script.outcome.events;
        let names = expected.iter().chain(&trace.events).map(|event| event.0);
        // Under overload only the reports that never depend on timing are compared.
        let mut names: Vec<&str> = names.filter(|name| watched(name)).collect();
        names.retain(|name| script.case.overload.is_none() || *name == "tmr_error");
        names.sort_unstable();
        names.dedup();
        names.into_iter().find_map(|name| {
            let (expected, actual) = (named(expected, name), named(&trace.events, name));
            let index = first_unequal(&expected, &actual)?;
            let report = |values: Option<&&[u64]>| match values {
                Some(values) => format!("{name} report {index} with values {values:x?}"),
                None => format!("no {name} report {index}"),
            };
            Some((report(expected.get(index)), report(actual.get(index))))
        })
    };
    let finals = || {
        let wrong = trace.finals.iter().find(|found| !script.outcome.finals.contains(found))?;
        let report = |values| format!("{} = {values:x?} at rest", wrong.0);
        Some((report(named(&script.outcome.finals, wrong.0).concat()), report(wrong.1.clone())))
    };
    compare_beats(script, trace).or_else(|| {
        let (expected, actual) = status().or_else(finals)?;
        Some(Difference { beat: trace.beats.len(), expected, actual })
    })
}

/// Checks the output of an overloaded receiver. The receiver may truncate CLTUs or drop them, but must never omit data
/// from the middle of one. It must report `overrun`, and must deliver the whole of the last CLTU, which arrives after
/// the overload.
fn compare_overloaded(script: &Script, trace: &Trace) -> Option<Difference> {
    let differ =
        |beat, expected: &str, actual: String| Some(Difference { beat, expected: expected.into(), actual });
    let mut sent = script.expected.split_inclusive(|beat| beat.last);
    let (mut beat, mut damaged) = (0, sent.clone().count());
    let mut last_is_whole = false;
    for packet in trace.beats.split_inclusive(|beat| beat.last) {
        let begins = |whole: &&[Beat]| {
            packet.len() <= whole.len() && packet.iter().zip(*whole).all(|(a, b)| a.data == b.data)
        };
        let Some(whole) = sent.find(begins) else {
            return differ(
                beat,
                "the beginning of a CLTU, with no hole",
                format!("a packet of {} beats that is not", packet.len()),
            );
        };
        last_is_whole = packet == whole;
        damaged -= usize::from(last_is_whole);
        beat += packet.len();
    }
    let overruns = named(&trace.events, "overrun").len();
    let reasons = named(&script.outcome.events, "cltu_end");
    let is_explained =
        |reason: u64| reason == END_OVERRUN || reasons.iter().any(|report| report[0] == reason);
    if !last_is_whole || sent.next().is_some() {
        differ(beat, "the CLTU after the overload, whole", "it is missing or cut short".into())
    } else if overruns == 0 || damaged == 0 {
        differ(
            beat,
            "overrun, and a CLTU cut short",
            format!("{overruns} overruns and {damaged} CLTUs cut short"),
        )
    } else if !named(&trace.events, "cltu_end").iter().all(|report| is_explained(report[0])) {
        differ(beat, "an `end_reason` that the case explains, or that of an overrun", "another reason".into())
    } else {
        None
    }
}
