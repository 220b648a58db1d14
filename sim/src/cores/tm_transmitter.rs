//! The test cases and the expected results of `tm_transmitter`.

use super::common::downlink_recovery::{frames, has_free_phase, receive};
use crate::harness::case::{Outcome, whole_octets};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::Symbols;
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::conv::encoder::Schedule;
use spacelink_model::internal::sync::cadu;

pub const CORE: Core = Core {
    name: "tm_transmitter",
    link: Link::Tm,
    traits: Traits::WHOLE_LINK,
    design: spacelink_hdl::tm::tm_transmitter,
    recovery,
    extras: Extras::NONE,
    bench_config: super::common::downlink::framed_bench_config,
    cases: super::common::downlink::frame_cases,
    model,
};

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let (mut frames, mut outcome) = super::common::downlink::framed(profile, input);
    outcome.stages = cadu::transmitter::stages(&profile.tm, &frames);
    let (_, symbols) = outcome.stages.pop().unwrap_or_default();
    outcome.output =
        super::common::downlink::cut_like(profile, &symbols, frames.iter().map(|_| profile.tm.cadu_bits()));
    let (width, marker) = (profile.fpga.width(), profile.tm.marker());
    let gap = symbols.len().next_multiple_of(width) - symbols.len();
    let marker_symbols = Schedule::of(&profile.tm).symbols(8 * marker.octets().len() as u64) as usize;
    if width > 8 && (1..=marker_symbols).contains(&gap) {
        // The next CADU's marker fills the last beat, if it is long enough.
        frames.push(vec![0; profile.tm.frame_length()]);
        let (_, longer) = cadu::transmitter::stages(&profile.tm, &frames).pop().unwrap_or_default();
        outcome.completion = longer[symbols.len()..][..gap].into();
    }
    outcome
}

fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    // After the encoder has recovered, the randomizer may need one more frame, and the convolutional encoder's state
    // still depends on that frame.
    let mut recovery = Recovery::after(4, "frames", || random.octets(profile.tm.frame_length()));
    if has_free_phase(profile) {
        // The extra frames flush the last symbols of the probe's first frame out of the core, and let the receiver
        // confirm that frame's sync marker.
        recovery.probe.extend(frames(profile, random).settling);
        recovery.reader =
            Some(|profile, probe, output| receive(profile, output).contains(&whole_octets(probe)[0]));
    }
    recovery
}
