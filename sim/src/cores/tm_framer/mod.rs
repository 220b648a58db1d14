//! The test cases, the expected results and the proof of `tm_framer`.

pub(crate) mod cases;
mod claims;
mod rig;
pub(crate) mod steps;

use super::common::ground::{as_sent, packet_event};
use crate::harness::bench_config::BenchConfig;
use crate::harness::case::Outcome;
use crate::harness::keys::Keys;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use serde_json::json;
use spacelink_hdl::internal::PACKET_ERRORS;
use spacelink_model::Symbols;
use spacelink_model::config::{Profile, Security};
use spacelink_model::security::Report;
use spacelink_model::tc::cop::Clcw;
use steps::Step;

/// The most cycles for which the cipher keeps a secured frame's next octet back.
pub(crate) const LONGEST_PAUSE: usize = 460;

pub const CORE: Core = Core {
    name: "tm_framer",
    link: Link::Tm,
    traits: Traits { reads_both_links: true, takes_any_frame_length: true, ..Traits::BLOCK },
    design: spacelink_hdl::tm::tm_framer,
    recovery: cases::recovery,
    extras: Extras { claims: claims::framer, rig: Some(rig::make), ..Extras::NONE },
    // The core may write padding or an idle packet for two frame lengths, with no activity at its ports.
    bench_config: |profile| {
        let is_secured = profile.tm.security() != Security::Off;
        BenchConfig {
            patience: 2 * profile.tm.frame_length() + 16 + usize::from(is_secured) * LONGEST_PAUSE,
            upset_sample: Some(if is_secured { 16 } else { 256 }),
            ..BenchConfig::default()
        }
    },
    cases: cases::cases,
    model,
};

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let (mut outcome, steps, vcids) = (Outcome::default(), Step::decode(profile, input), profile.tm.vcid());
    let Ok(mut framer) = Keys::for_tests(profile).framer(profile) else { return outcome };
    let (runs, mut packets) = (steps.contains(&Step::Run), Vec::new());
    for step in steps {
        match step {
            Step::Packet(place, given) => {
                let sent = as_sent(&given);
                let is_wrong = sent.as_ref() != Some(&given);
                outcome.events.extend(is_wrong.then(|| (PACKET_ERRORS[place], Vec::new())));
                outcome.verdicts.push(json!({"packet_error": is_wrong}));
                packets.extend(sent.iter().filter(|_| runs).map(|packet| packet_event(place, packet)));
                sent.into_iter().for_each(|packet| framer.push(vcids[place], &packet).unwrap_or_default());
            }
            Step::Take(words) if !runs => {
                framer.set_security_report(Report(!words[0]));
                let clcws: Vec<Clcw> = words.into_iter().map(Clcw).collect();
                outcome.output.push(Symbols::from_vec(framer.next_frame(&clcws)));
            }
            _ => {}
        }
    }
    packets.sort_by_key(|event| event.1[0]);
    outcome.events.extend(packets);
    outcome
}
