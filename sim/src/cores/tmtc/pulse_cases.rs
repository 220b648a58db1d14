//! The test cases for `tmtc`'s command pulses.

use super::plan::Plan;
use super::steps::Step;
use crate::cores::tc_decoder::sender::Sender;
use crate::harness::case::{Case, Extent};
use spacelink_model::internal::datalink::fecf::fecf;
use spacelink_model::internal::packet::pulse::{self, Instruction};
use spacelink_model::tc::FrameType::{self, Ad, Bd};

/// The maximum number of cycles that a case may wait for pulses, unless a single pulse takes longer.
const LONGEST_WAIT: usize = 300_000;

struct Pulser<'a, 'b> {
    plan: &'a mut Plan<'b>,
    vcid: u8,
    /// The length of the shortest pulse, in cycles.
    unit: usize,
}

impl Pulser<'_, '_> {
    /// Sends a segment if it fits a frame.
    fn send(&mut self, frame_type: FrameType, sequence: usize, segment: &[u8]) {
        let sender = Sender { vcid: self.vcid, ..self.plan.sender() };
        if segment.len() <= sender.longest() {
            let frame = sender.frame(frame_type, sequence, segment);
            self.plan.send(0, &frame);
        }
    }

    fn segment(&self, instructions: &[Instruction]) -> Vec<u8> {
        pulse::segment(&self.plan.profile.tc, instructions)
    }

    /// Sends a pulse packet, and waits until it has been executed.
    fn run(&mut self, frame_type: FrameType, sequence: usize, instructions: &[Instruction]) {
        self.send(frame_type, sequence, &self.segment(instructions));
        self.wait(instructions);
    }

    fn wait(&mut self, instructions: &[Instruction]) {
        let clocks = instructions.iter().map(|pulse| (self.unit << pulse.exponent) + self.unit + 10).sum();
        self.plan.then(Step::Wait(clocks));
    }

    /// Sends packets that make each check fail once. Each altered packet gets a correct CRC, except the one that tests
    /// the CRC check.
    fn wrong_packets(&mut self, one: Instruction) {
        let good = self.segment(&[one]);
        let mut wrong = vec![self.segment(&[]), self.segment(&[one; 121]), self.segment(&[one; 129])];
        let bits = [
            (0, 0x01),
            (1, 0x80),
            (1, 0x10),
            (1, 0x08),
            (1, 0x04),
            (2, 0x01),
            (3, 0x80),
            (3, 0x40),
            (5, 0x01),
            (6, 0x04),
        ];
        for (at, mask) in bits {
            let mut segment = good.clone();
            segment[at] ^= mask;
            wrong.push(segment);
        }
        // A packet with an odd length, and a packet that is followed by extra octets.
        wrong.push([&good[..6], &[4, 0, 0, 0, 0, 0]].concat());
        wrong.push([&good[..], &[0, 0]].concat());
        for mut segment in wrong {
            segment.truncate(segment.len() - 2);
            segment.extend(fecf(&segment[1..]));
            self.send(Bd, 0, &segment);
        }
        self.send(Bd, 0, &[&good[..good.len() - 1], &[good[good.len() - 1] ^ 1]].concat());
        self.send(Bd, 0, &good[..3]);
        self.send(Ad, 1, &good);
        self.send(Bd, 0, &[&[0x40], &good[1..]].concat());
    }
}

pub fn cases(plan: &mut Plan, extent: Extent) -> Vec<Case> {
    let (config, unit) = (&plan.profile.tc, pulse::unit_clocks(plan.profile));
    let segmented = config.vcid().into_iter().find(|&vcid| config.of_channel(vcid).segments());
    let Some(vcid) = segmented.filter(|_| config.pulse_outputs() > 0) else { return Vec::new() };
    let one = Instruction { output: (config.pulse_outputs() - 1) as u16, exponent: 0 };
    let symbol_clocks = spacelink_hdl::internal::tmtc_clocks_per_symbol(config);
    let mut case = |name: &str, write: &dyn Fn(&mut Pulser)| {
        plan.case(name, |plan| {
            write(&mut Pulser { plan, vcid, unit });
            plan.read_all();
        })
    };
    let mut cases = vec![case("pulses_with_a_stalled_consumer", &|pulser| {
        pulser.plan.then(Step::Stall(true));
        let fdu = Sender { vcid, ..pulser.plan.sender() }.fdu(2);
        (0..2).for_each(|sequence| pulser.send(Ad, sequence, &fdu));
        pulser.run(Ad, 2, &[one]);
        if 4 * unit < LONGEST_WAIT {
            pulser.send(Ad, 3, &fdu);
            pulser.run(Bd, 0, &[one]);
            pulser.plan.read(&format!("CLCW_{vcid}"));
        }
        pulser.plan.then(Step::Stall(false));
        pulser.send(Ad, 3, &fdu);
    })];
    cases.push(case("wrong_pulse_packets", &|pulser| pulser.wrong_packets(one)));
    if extent == Extent::Compact {
        return cases;
    }
    if 300 * unit < LONGEST_WAIT {
        cases.push(case("every_pulse_length", &|pulser| {
            let outputs = pulser.plan.profile.tc.pulse_outputs();
            let mut any =
                |exponent| Instruction { output: pulser.plan.random.below(outputs + 1) as u16, exponent };
            let (each, most): (Vec<_>, Vec<_>) =
                ((0..8).map(&mut any).collect(), (0..120).map(|_| any(0)).collect());
            pulser.run(Ad, 0, &each);
            pulser.run(Ad, 1, &most);
        }));
    }
    // The first packet's pulse must be long enough to be still running when the second packet arrives.
    let exponent = (0..8).find(|exponent| unit << exponent > 3000 * symbol_clocks);
    cases.extend(exponent.map(|exponent| {
        case("a_pulse_packet_during_another", &|pulser| {
            let long = [Instruction { exponent, ..one }];
            pulser.send(Bd, 0, &pulser.segment(&long));
            pulser.plan.read("RECEIVERS");
            pulser.send(Bd, 0, &pulser.segment(&[Instruction { output: 0, exponent: 1 }]));
            pulser.wait(&long);
        })
    }));
    cases
}
