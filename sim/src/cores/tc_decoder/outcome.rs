//! The expected results of `tc_decoder`, computed by the model.

use crate::cores::tc_receiver;
use crate::harness::case::Outcome;
use crate::harness::keys::{Keys, least_counts};
use serde_json::json;
use spacelink_hdl::internal::count_octets;
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::internal::methods::*;
use spacelink_model::tc::cop::Accepted;
use spacelink_model::tc::{Decoder, Discard, segment};
use spacelink_model::{Symbols, tc};

/// The value of the `verdict` port for a frame with this result.
pub(crate) fn code(result: &Result<Accepted, Discard>) -> u64 {
    match result {
        Ok(Accepted::Fdu(_)) => 0,
        Ok(_) => 1,
        Err(reason) => *reason as u64,
    }
}

/// Appends an FDU to the expected output, with its VCID and MAP on the side-band ports.
pub(crate) fn deliver(outcome: &mut Outcome, config: &TcConfig, vcid: u8, fdu: &[u8]) {
    let map = if config.of_channel(vcid).segments() { segment::map_of(fdu[0]) } else { 0 };
    outcome.user.extend(vec![u64::from(vcid) | (u64::from(map) << 8); fdu.len()]);
    outcome.output.push(Symbols::from_slice(fdu));
}

/// The latest accepted count of the association with the place `slot` in the list of all, or `None` if it has no key.
pub(crate) fn stored_count(config: &TcConfig, decoder: &Decoder, slot: usize) -> Option<u128> {
    least_counts(config, decoder).get(slot)?.map(|least| least - 1)
}

/// Runs the model on an input. `has_buffer` is given each frame's index, and says whether a buffer is available for
/// that frame.
pub(super) fn outcome(profile: &Profile, input: &[Symbols], has_buffer: impl Fn(usize) -> bool) -> Outcome {
    let config = &profile.tc;
    let coding = tc_receiver::model(profile, input);
    let mut outcome = Outcome { events: coding.events, finals: coding.finals, ..Outcome::default() };
    let mut decoder = Keys::for_tests(profile).decoder(config);
    let clcws = |decoder: &Decoder| decoder.clcws().map(|clcw| u64::from(clcw.0)).collect::<Vec<_>>();
    let mut vcid_field = 0;
    for data in &coding.output {
        outcome.extend_stage("cltu_data", data.as_raw_slice());
        for (octets, frame) in tc::frames(config, data.as_raw_slice()) {
            let reception = decoder.decide(frame, has_buffer(outcome.verdicts.len()));
            let verdict = code(&reception.result);
            vcid_field = octets.get(2).map_or(vcid_field, |octet| octet >> 2);
            outcome.events.push(("frame_done", [vec![verdict, vcid_field.into()], clcws(&decoder)].concat()));

            let name = match &reception.result {
                Ok(Accepted::Fdu(fdu)) => {
                    deliver(&mut outcome, config, vcid_field, fdu);
                    "accepted".into()
                }
                Ok(_) => "executed".into(),
                Err(reason) => reason.to_string(),
            };
            outcome.verdicts.push(
                json!({"frame": name, "vcid": reception.vcid, "clcw": format!("{:08x}", reception.clcw.0)}),
            );
        }
    }
    // After each burst, the bench drives the radio's bit-lock and carrier inputs low for one cycle.
    outcome.events.extend(input.iter().flat_map(|_| [("no_bit_lock", Vec::new()), ("no_rf", Vec::new())]));
    outcome.finals.push(("clcw", clcws(&decoder)));
    if let Some(count) = stored_count(config, &decoder, 0) {
        let words = (0..count_octets(config) / 4).map(|word| u64::from((count >> (32 * word)) as u32));
        outcome
            .finals
            .extend([("tc_count", words.collect()), ("fsr", vec![decoder.security_report().0.into()])]);
    }
    if let last @ 1.. = config.associations().len().saturating_sub(1) {
        let count = stored_count(config, &decoder, last).unwrap_or_default() as u32;
        outcome.finals.extend([("key_loaded", vec![(2 << last) - 1]), ("key_count", vec![count.into()])]);
    }
    if config.vcid().into_iter().any(|vcid| config.of_channel(vcid).segments()) {
        outcome.finals.push((
            "pac_reassembling",
            decoder.pac_status().map(|status| status.reassembling.into()).collect(),
        ));
        outcome
            .finals
            .push(("pac_lockout", decoder.pac_status().map(|status| status.lockout.into()).collect()));
    }
    outcome
}
