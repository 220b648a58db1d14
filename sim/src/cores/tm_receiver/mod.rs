//! The test cases and the expected results of `tm_receiver`.

mod cases;
pub mod signal;

use super::common::channel::soft_values;
use crate::harness::bench_config::{BenchConfig, SETTLE};
use crate::harness::case::{Outcome, joined};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use serde_json::json;
use signal::Signal;
use spacelink_hdl::internal::LOCK_REPORTS;
use spacelink_model::Symbols;
use spacelink_model::config::{Profile, Rs, TmConfig};
use spacelink_model::internal::sync::fixed_receiver::verdict::{Judged, Verdict, buffer_slots};
use spacelink_model::internal::sync::fixed_receiver::{Event, Receiver, acquisition_bits};

pub(crate) const CORE: Core = Core {
    name: "tm_receiver",
    link: Link::Tm,
    traits: Traits::GROUND,
    design: spacelink_hdl::tm::tm_receiver,
    recovery,
    extras: Extras::NONE,
    bench_config: |profile| BenchConfig {
        patience: SETTLE + longest_decoding(&profile.tm),
        is_slow: true,
        upset_sample: Some(2),
        ..BenchConfig::default()
    },
    cases: cases::cases,
    model,
};

/// The most cycles that the core needs to judge a full buffer of codeblocks.
fn longest_decoding(config: &TmConfig) -> usize {
    let codewords = if config.rs() == Rs::Off { 0 } else { buffer_slots(config) * config.interleave() + 3 };
    8 * 255 * codewords + 4 * config.frame_length()
}

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let (mut receiver, mut events, mut outcome) =
        (Receiver::new(&profile.tm), Vec::new(), Outcome::default());
    receiver.push(soft_values(&joined(input)).as_chunks().0, &mut events);
    let mut lost = 0;
    for event in events {
        match event {
            Event::Judged(Judged { verdict, corrections, frame }, is_inverted) => {
                outcome.events.push(("codeblock_done", vec![is_inverted.into()]));
                outcome.events.push(("frame_done", vec![verdict as u64, corrections as u64]));
                let name = ["good", "uncorrectable", "doubtful", "fecf"][verdict as usize];
                outcome.verdicts.push(json!({"verdict": name, "corrections": corrections}));
                outcome.output.extend((verdict == Verdict::Good).then(|| Symbols::from_vec(frame)));
                lost += u64::from(verdict != Verdict::Good);
            }
            Event::Cut => {
                outcome.events.push(("frame_cut", Vec::new()));
                lost += 1;
            }
            Event::Entered(lock) => outcome.events.push((LOCK_REPORTS[lock as usize], Vec::new())),
        }
    }
    outcome.finals = vec![
        ("lost_frames", vec![lost % (1 << 16)]),
        ("symbol_errors", vec![receiver.symbol_errors() as u64]),
    ];
    outcome
}

/// The settling frames are followed by frames that a receiver finds from reset too, because the probe is also played
/// alone.
fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    let config = &profile.tm;
    let searching = acquisition_bits(config).div_ceil(config.cadu_bits());
    let settling = super::rs_decoder::settling_codeblocks(config) + searching;
    let mut clean = |frames| {
        let mut signal = Signal::new(config, random);
        signal.frames(frames);
        vec![signal.symbols(0)]
    };
    Recovery {
        bound: format!("{settling} frames of a clean signal"),
        settling: clean(settling),
        probe: clean(searching + 2),
        reader: Some(|profile, probe, output| {
            let frames = model(profile, probe).output;
            frames.last().is_some_and(|last| output.ends_with(last))
        }),
    }
}
