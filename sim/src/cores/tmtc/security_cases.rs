//! The test cases for the registers and the pulses of a `tmtc` with a secured uplink.

use super::plan::Plan;
use super::steps::Step;
use crate::cores::tc_decoder::sender::Sender;
use crate::harness::case::Case;
use crate::harness::keys::{TEST_FLOOR, load_words, secured_with, test_downlink_key, test_key};
use spacelink_model::internal::packet::pulse::{self, Instruction};
use spacelink_model::security::Key;
use spacelink_model::tc::FrameType::Bd;

const REFUSALS: &str =
    "LAST_FRAME SECURITY_REPORT COUNT_VERDICT_ASSOCIATION COUNT_VERDICT_MAC COUNT_VERDICT_REPLAY";

/// Sends an FDU under an association's index with this key and count. Without an FDU, a random one is sent.
fn send(plan: &mut Plan, slot: usize, key: &Key, count: u128, fdu: Option<&[u8]>) {
    let config = &plan.profile.tc;
    let mut sender = Sender { vcid: config.associations()[slot].1, ..plan.sender() };
    let fdu = fdu.map_or_else(|| sender.fdu(3), Vec::from);
    let field = secured_with(config, slot, key, count, &fdu).unwrap_or_default();
    let frame = sender.with_field(config, Bd, 0, &field);
    plan.send(0, &frame);
    plan.read(REFUSALS);
}

fn read_count(plan: &mut Plan, slot: usize) {
    for word in 0..4 {
        plan.write(
            "KEY_SELECT",
            (slot | word << plan.bits("KEY_SELECT_COUNT_WORD").trailing_zeros().min(8)) as u32,
        );
        plan.read("SECURITY_COUNT");
    }
}

/// Loads each association, and tries to load the first one and one that does not exist.
fn loaded_keys(plan: &mut Plan) {
    let (config, other) = (&plan.profile.tc, test_downlink_key());
    let slots = config.associations().len();
    for slot in (0..(slots + 1).min(8)).rev() {
        let floor = u128::from(plan.random.word() >> 33)
            * if config.security().overhead() > 22 { 0x1_0000_0001_0000_0001 } else { 1 };
        let (words, own) = (load_words(config, &other, floor), slot.min(slots - 1));
        // The association is disabled until its last word has been written, and only whole words count.
        plan.load(slot as u32, &words[..words.len() - 1]);
        plan.write_octets("KEY_DATA", 0, 0b0111);
        plan.read("KEY_STATUS");
        send(plan, own, &other, floor + 1, None);
        plan.write("KEY_DATA", words[words.len() - 1]);
        plan.write("KEY_DATA", !0);
        plan.read("KEY_STATUS KEY_DATA");
        read_count(plan, slot);
        for (key, count) in [(&other, floor), (&other, floor + 1), (&test_key(own), TEST_FLOOR + 1)] {
            send(plan, own, key, count, None);
        }
        read_count(plan, slot);
    }
    plan.load(slots as u32 - 1, &[]);
    (0..slots).for_each(|slot| read_count(plan, slot));
    plan.read("KEY_STATUS");
}

/// Sends a pulse packet under a wrong key, in the clear, under the right key, and then again.
fn forged_pulses(plan: &mut Plan) {
    let (config, unit) = (&plan.profile.tc, pulse::unit_clocks(plan.profile));
    let segment = pulse::segment(config, &[Instruction { output: 0, exponent: 0 }]);
    let clear =
        Sender { vcid: config.associations()[0].1, ..plan.sender() }.with_field(config, Bd, 0, &segment);
    plan.send(0, &clear);
    for key in [test_downlink_key(), test_key(0), test_key(0)] {
        send(plan, 0, &key, TEST_FLOOR + 1, Some(&segment));
        plan.then(Step::Wait(2 * unit + 10));
    }
    plan.read("COUNT_PULSE_RUN COUNT_PULSE_REFUSED IRQ_PENDING");
}

/// Returns the cases, or none if no uplink channel is secured.
pub fn cases(plan: &mut Plan) -> Vec<Case> {
    let config = &plan.profile.tc;
    let Some(&(_, vcid)) = config.associations().first() else { return Vec::new() };
    let mut cases = vec![plan.case("security_report", |plan| {
        plan.hurry();
        let clear = Sender { vcid, ..plan.sender() }.with_field(config, Bd, 0, &[0xC0]);
        plan.send(0, &clear);
        for key in [test_downlink_key(), test_key(0), test_key(0)] {
            send(plan, 0, &key, TEST_FLOOR + 1, None);
            plan.steps.extend(plan.profile.tm.ocf().then_some(Step::Clcws));
            plan.write("COMMAND", plan.bits("COMMAND_CLEAR_ALARM"));
            plan.read("SECURITY_REPORT IRQ_PENDING");
        }
    })];
    cases.extend((config.associations().len() > 1).then(|| plan.case("loaded_keys", loaded_keys)));
    let has_pulses = config.pulse_outputs() > 0 && config.of_channel(vcid).segments();
    cases.extend(has_pulses.then(|| plan.case("forged_pulses", forged_pulses)));
    cases
}
