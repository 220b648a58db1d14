//! The test cases in which `tmtc`'s receivers get different signals.
//!
//! The model knows the relative timing of the receivers only to within one or two symbols. So no expected result here
//! depends on a time difference of less than 30 symbols.

use super::plan::Plan;
use super::steps::Step;
use crate::cores::common::channel::{cltu, idle, noise};
use crate::harness::case::{Case, joined};
use spacelink_model::Symbols;
use spacelink_model::tc::start_sequence;

/// The largest `input-timeout`, in cycles, that a case waits for. With a larger one, the timeout case is left out.
const LONGEST_TIMEOUT: usize = 200_000;

/// Returns the CLTU of a frame for this spacecraft whose bypass and control command flags are an illegal combination.
fn illegal_flags(plan: &mut Plan) -> Symbols {
    cltu(&plan.profile.tc, &plan.sender().altered(0x30 << 32))
}

/// Returns a long CLTU that holds a frame for another spacecraft.
fn foreign(plan: &mut Plan) -> Symbols {
    let frame = [plan.sender().altered(0xFF << 24), vec![0; 40]].concat();
    cltu(&plan.profile.tc, &frame)
}

/// Sends a command to the receiver `first`, and 40 symbols later another command to the receiver `second`. Then reads
/// the register RECEIVERS.
fn race(plan: &mut Plan, first: usize, second: usize) {
    let (early, late) = (plan.command(4), plan.command(4));
    plan.uplink(&[(first, 0, &early), (second, 40, &late)]);
    plan.read("RECEIVERS");
}

/// Returns the cases. Those that need several receivers are left out for a core with one input.
pub fn cases(plan: &mut Plan) -> Vec<Case> {
    let config = &plan.profile.tc;
    let (inputs, start) = (config.inputs(), Symbols::from_slice(start_sequence(config)));
    let mut cases = vec![plan.case("each_receiver", |plan| {
        for receiver in (0..inputs).rev() {
            let (command, other) = (plan.command(3), illegal_flags(plan));
            for bits in [other, !command] {
                plan.uplink(&[(receiver, 0, &bits)]);
                plan.read("RECEIVERS");
            }
        }
        plan.read_all();
    })];
    cases.extend((config.input_timeout() <= LONGEST_TIMEOUT).then(|| {
        plan.case("a_clock_that_stops", |plan| {
            plan.then(Step::Radio { locks: 1, carriers: 1 });
            for _ in 0..2 {
                let command = plan.command(9);
                plan.uplink(&[(0, 0, &command[..start.len() + 40].into())]);
                plan.then(Step::Silence);
                plan.read("RECEIVERS COUNT_TIMEOUTS");
            }
            let command = plan.command(3);
            plan.uplink(&[(inputs - 1, 0, &command)]);
        })
    }));
    if inputs == 1 {
        return cases;
    }
    let last = inputs - 1;
    cases.push(plan.case("the_first_comes_first", |plan| {
        // When all the receivers hear the same signal, each command must be delivered once.
        for _ in 0..3 {
            let command = plan.command(40);
            let bursts: Vec<_> =
                (0..inputs).map(|receiver| (receiver, 30 * plan.random.below(5), &command)).collect();
            plan.uplink(&bursts);
        }
        plan.read("COUNT_CLTUS COUNT_VERDICT_FDU COUNT_GOOD_FRAMES_0 COUNT_BAD_FRAMES_0");
        (0..inputs).for_each(|first| race(plan, (first + 1) % inputs, first));
    }));
    cases.push(plan.case("a_holder_that_misses_a_frame", |plan| {
        for (holder, other) in [(0, last), (last, 0)] {
            let (bad, command) = (foreign(plan), plan.command(4));
            plan.uplink(&[(holder, 0, &bad), (other, 40, &command)]);
            plan.read("RECEIVERS");
        }
    }));
    cases.push(plan.case("enables_only_choose_the_holder", |plan| {
        for enabled in [1, 1 << last, 0] {
            plan.write("RECEIVER_ENABLE", enabled);
            race(plan, last, 0);
            race(plan, 0, last);
        }
    }));
    cases.push(plan.case("only_a_disabled_holder_is_replaced_inside_its_cltu", |plan| {
        for enabled in [1 | 1 << last, 1 << last] {
            plan.write("RECEIVER_ENABLE", enabled);
            let (early, late) = (foreign(plan), foreign(plan));
            plan.uplink(&[(0, 0, &early), (last, 40, &late)]);
            plan.read("RECEIVERS");
        }
    }));
    cases.push(plan.case("babble", |plan| {
        let commands = joined(&[plan.command(30), idle(50), plan.command(3), plan.command(9)]);
        let (failure, length) = (joined(&[illegal_flags(plan), idle(600)]), commands.len() + 100);
        for babble in
            [start.repeat(length / start.len()), noise(length, plan.random), Symbols::repeat(true, length)]
        {
            let babble = joined(&[failure.clone(), babble]);
            let mut bursts = vec![(last, failure.len() + 50, &commands)];
            bursts.push((0, 0, &babble));
            plan.uplink(&bursts);
        }
    }));
    cases
}
