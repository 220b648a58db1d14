//! Checks that no upset, reset or disarming makes `tmtc` output a pulse that was not commanded. The expected results do
//! not come from the model.

use crate::tmtc::Flight;
use crate::{broken, unit};
use rayon::prelude::*;
use spacelink_model::internal::datalink::fecf;
use spacelink_model::internal::soft::from_octets;
use spacelink_model::tc;
use spacelink_model::tc::{Frame, FrameType};
use spacelink_sim::Unit;
use spacelink_sim::internal::cores::tmtc::{Antenna, Uplink};
use spacelink_sim::internal::harness::bench::Bench;
use spacelink_sim::internal::tools::verilator::{Extra, Pin};

/// A configuration whose clock is so slow that the shortest pulse, D, is 12 clock cycles.
const SHORT: &str = "tmtc pulse-outputs=8 clock-mhz=0.001 inputs=1 tm.rs=off tm.conv=off tm.frame-length=20";
/// A configuration with the `pulse_arm` input, in which the shortest pulse, D, is 250 clock cycles.
const ARMED: &str =
    "tmtc pulse-outputs=8 pulse-arm=on pulse-format=ecss clock-mhz=0.02 tm.rs=off tm.frame-length=40";

/// A segment that holds a pulse packet for APID 0, with these octets as its instructions.
fn segment(instructions: &[u8]) -> Vec<u8> {
    let packet = [&[0x10, 0, 0xC0, 0, 0, instructions.len() as u8 + 1], instructions].concat();
    [&[0xC0], &packet[..], &fecf::fecf(&packet)].concat()
}

/// A simulation that can be rewound, so that a bit can be flipped in any clock cycle and the rest replayed from there.
struct Replay {
    uplink: Uplink,
    antennas: Vec<Antenna>,
    pulse: Pin,
    /// The value of the `pulse` outputs in each clock cycle of the run without a flip.
    clean: Vec<u64>,
    /// The indices of the state variables that hold IRQ_PENDING, where the pulse unit reports a lost pulse.
    reports: Vec<usize>,
}

impl Replay {
    /// Sends the segments on every input, each in a type-BD frame.
    fn new(unit: &Unit, segments: &[Vec<u8>], clocks_after: u64) -> Self {
        let config = &unit.profile().tc;
        let cltu = |segment: &Vec<u8>| {
            tc::encode(config, &Frame::new(FrameType::Bd, 0, 0, &segment[..]).to_octets(config).unwrap())
                .unwrap()
        };
        let symbols = from_octets(&segments.iter().flat_map(cltu).collect::<Vec<_>>());
        let antennas = vec![Antenna::new(8.0, 4.0, &symbols); config.inputs()];
        let uplink = Uplink::new(unit, &unit.simulator(Extra::State).unwrap()).unwrap();
        let pulse = uplink.bench.instance.pin("pulse").unwrap();
        let mut replay = Self { uplink, antennas, pulse, clean: Vec::new(), reports: Vec::new() };
        replay.reports = replay.variables(|name| name.contains("u_irq_pending."));
        let start = replay.uplink.bench.instance.save();
        replay.clean = (0..replay.antennas[0].end() + clocks_after).map(|_| replay.clock()).collect();
        replay.go_back(&start, 0);
        replay
    }

    fn variables(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<usize> {
        let state = self.uplink.bench.instance.state();
        (0..state.len()).filter(|&at| is_wanted(&state[at].name)).collect()
    }

    /// Runs one clock cycle, and returns the `pulse` outputs as they were before its rising edge.
    fn clock(&mut self) -> u64 {
        self.uplink.bench.instance.eval().unwrap();
        let before = self.uplink.bench.instance.get(self.pulse);
        self.uplink.clock(&self.antennas).unwrap();
        before
    }

    fn go_back(&mut self, saved: &[Vec<u8>], clock: usize) {
        self.uplink.bench.instance.restore(saved);
        self.uplink.bench.clocks = clock as u64;
    }

    /// Whether IRQ_PULSE_LOST is pending.
    fn is_reported(&mut self) -> bool {
        let saved = self.uplink.bench.instance.save();
        self.reports.iter().all(|&variable| saved[variable][0] >> 7 == 1)
    }

    /// Flips each bit of `variables` in turn in cycle `clock`, and simulates each flip up to cycle `end`.
    ///
    /// Returns the number of flips and the number that cancelled a pulse. Returns an error for the first flip that
    /// fires an output or, with `must_report`, that cancels a pulse without reporting it.
    fn flip_each(
        &mut self,
        variables: &[usize],
        clock: usize,
        end: usize,
        must_report: bool,
    ) -> Result<[usize; 2], String> {
        while (self.uplink.bench.clocks as usize) < clock {
            self.clock();
        }
        let (saved, mut counts) = (self.uplink.bench.instance.save(), [0; 2]);
        for &variable in variables {
            for bit in 0..self.uplink.bench.instance.state()[variable].bits {
                self.uplink.bench.instance.flip(variable, bit);
                let outputs: Vec<u64> = (clock..end).map(|_| self.clock()).collect();
                let clean = &self.clean[clock..end];
                let is_extra = outputs.iter().zip(clean).any(|(seen, clean)| seen & !clean != 0);
                let is_cancelled = outputs != clean;
                if is_extra || (is_cancelled && must_report && !self.is_reported()) {
                    let harm = if is_extra { "fires an output" } else { "cancels a pulse without a report" };
                    let name = &self.uplink.bench.instance.state()[variable].name;
                    return Err(format!("bit {bit} of {name} in clock {clock} {harm}"));
                }
                counts = [counts[0] + 1, counts[1] + usize::from(is_cancelled)];
                self.go_back(&saved, clock);
            }
        }
        Ok(counts)
    }
}

/// Flips every bit of the pulse unit in three phases: while it is idle after an ordinary command whose data looks like
/// instructions, while it receives a pulse packet, and while it executes that packet. The memory is flipped once in
/// each phase. In the last two phases, the registers are flipped in every `stride`-th clock cycle.
fn flip_the_pulse_unit(unit: &Unit, stride: usize) -> Result<[usize; 2], String> {
    let ordinary = [&[0xC1; 7][..], &[3, 0, 5, 1, 7, 0]].concat();
    let segments = [ordinary, segment(&[2, 1, 6, 0])];
    let clean = Replay::new(unit, &segments, 0).clean;
    let first = clean.iter().position(|&outputs| outputs != 0).unwrap();
    let high: Vec<u64> = clean.iter().copied().filter(|&outputs| outputs != 0).collect();
    assert_eq!(high, [[4; 24].as_slice(), &[64; 12]].concat());
    // The frame of 20 octets takes 40 clock cycles to reach the pulse unit, and its verdict takes 10 more.
    let (idle, receiving, end) = (first - 70, first - 55, first + 90);
    let halves = [true, false].into_par_iter().map(|is_memory| {
        let mut replay = Replay::new(unit, &segments, 0);
        let variables =
            replay.variables(|name| name.contains("u_pulses.") && name.contains("u_store.") == is_memory);
        let clocks: Vec<usize> = match is_memory {
            true => vec![idle, first - 15, first + 2],
            false => [idle].into_iter().chain((receiving..first + 66).step_by(stride)).collect(),
        };
        clocks
            .into_iter()
            .map(|clock| replay.flip_each(&variables, clock, end, true))
            .collect::<Result<Vec<_>, _>>()
    });
    let counts = halves.collect::<Result<Vec<_>, _>>()?.concat();
    Ok([0, 1].map(|kind| counts.iter().map(|count| count[kind]).sum()))
}

#[test]
fn no_flip_in_the_pulse_unit_starts_moves_or_lengthens_a_pulse() {
    let [flips, cancelled] = flip_the_pulse_unit(&unit(SHORT), 15).unwrap();
    assert!(flips > 3 * 4096 + 8 * 200 && cancelled > 100, "{flips}, {cancelled}");
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn that_holds_for_a_flip_in_any_clock() {
    let [flips, cancelled] = flip_the_pulse_unit(&unit(SHORT), 1).unwrap();
    println!("{flips} flips, of which {cancelled} cancelled the packet");
    assert!(flips > 3 * 4096 + 80 * 200 && cancelled > 1000, "{flips}, {cancelled}");
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn with_triplication_no_flip_in_the_pulse_unit_changes_a_pulse() {
    let [flips, cancelled] = flip_the_pulse_unit(&unit(&format!("{SHORT} tmr=on")), 1).unwrap();
    assert!(flips > 9 * 4096 && cancelled == 0, "{flips}, {cancelled}");
}

#[test]
fn the_flips_find_outputs_that_one_lane_can_drive() {
    let either = broken(SHORT, "lane_0_outputs & lane_1_outputs", "lane_0_outputs | lane_1_outputs");
    assert!(flip_the_pulse_unit(&either, 1).unwrap_err().contains("fires an output"));
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn no_flip_elsewhere_makes_a_pulse_of_another_frame() {
    // The first frame leaves an old pulse packet 32 octets earlier in the queue. The second frame differs from the
    // first in one bit of the MAP identifier. The data of the third is a whole frame that holds a pulse packet.
    let (core, packet) = (unit(&SHORT.replace("inputs=1", "inputs=2")), segment(&[1, 0].repeat(8)));
    let inner = Frame::new(FrameType::Bd, 0, 0, segment(&[4, 0])).to_octets(&core.profile().tc).unwrap();
    let segments = [packet.clone(), [&[0xC1], &packet[1..]].concat(), [&[0xC1; 11], &inner[..]].concat()];
    let flips = [1, 2].into_par_iter().map(|frame| {
        let mut replay = Replay::new(&core, &segments[..=frame], 2500);
        let is_upstream = |name: &str| name.contains("u_receivers.") || name.contains("u_checker.");
        let is_near =
            |name: &str| is_upstream(name) || name.contains("u_decoder.u_") && !name.contains("u_buffer.");
        let control = replay
            .variables(|name| is_near(name) && !name.contains("u_ring.") && !name.contains("u_queue_1"));
        // The frame ends 64 symbols before its CLTU does. It then waits for up to 48 symbols, and takes about 70 clock
        // cycles to pass through.
        let (ended, end) = (replay.antennas[0].end() as usize - 8 * 64, replay.clean.len());
        assert!(
            replay.clean[..ended].contains(&2) && replay.clean[ended..].iter().all(|&outputs| outputs == 0)
        );
        let fdu = replay.uplink.bench.instance.pin("m_axis_tvalid").unwrap();
        let start = replay.uplink.bench.instance.save();
        let offered =
            (0..end).filter(|_| replay.clock() == 0 && replay.uplink.bench.instance.get(fdu) == 1).last();
        let passing = offered.unwrap() - 4 * segments[frame].len() - 40;
        replay.go_back(&start, 0);
        let clocks = [(ended + 20, passing + 300), (passing - 30, passing + 300)].into_iter();
        let clocks = clocks.chain((passing..passing + 150).step_by(7).map(|clock| (clock, clock + 200)));
        clocks.map(|(clock, end)| replay.flip_each(&control, clock, end, false).unwrap()[0]).sum::<usize>()
    });
    assert!(flips.sum::<usize>() > 50_000);
}

#[test]
fn the_outputs_are_low_in_reset_without_a_clock() {
    let core = unit(ARMED);
    let simulator = core.simulator(Extra::None).unwrap();
    let mut was_high = false;
    for seed in 1..30 {
        let mut core = Bench::new(&core, &simulator, seed, None).unwrap().instance;
        let [reset, arm, pulse] = ["aresetn", "pulse_arm", "pulse"].map(|name| core.pin(name).unwrap());
        for (is_running, is_armed) in [(0, 1), (1, 0), (1, 1), (0, 1)] {
            core.set(reset, is_running);
            core.set(arm, is_armed);
            core.eval().unwrap();
            was_high |= core.get(pulse) != 0;
            assert!(is_running & is_armed == 1 || core.get(pulse) == 0);
        }
    }
    assert!(was_high, "the registers power up at random, so some output would have been high");
}

#[test]
fn disarming_refuses_a_packet_and_cancels_one_that_runs() {
    let mut flight = Flight::new(ARMED, Extra::None, 1);
    // In the ECSS layout these are output 5 for 2 D with the reserved bit set, output 0x105, and output 7 for D.
    let short = segment(&[0x00, 0x59, 0x10, 0x50, 0x00, 0x70]);
    flight.board.is_armed = false;
    flight.send(0, FrameType::Bd, 0, &short);
    assert_eq!((flight.board.take_pulses().len(), &flight.fdus[..]), (0, &[short.clone()][..]));
    flight.board.is_armed = true;
    flight.send(0, FrameType::Bd, 0, &short);
    assert_eq!(flight.board.take_pulses(), [[5, 500], [7, 250]]);

    flight.write(flight.board.offset("IRQ_PENDING"), !0);
    flight.send(1, FrameType::Bd, 0, &segment(&[0x00, 0x37, 0x00, 0x40]));
    flight.board.is_armed = false;
    flight.run(2);
    flight.board.is_armed = true;
    assert!(matches!(flight.board.take_pulses()[..], [[3, ..32_000]]));
    flight.run(40_000);
    assert!(flight.board.take_pulses().is_empty(), "arming again does not resume the packet");
    assert_eq!(["PULSE_RUN", "PULSE_REFUSED", "PULSE_CANCELLED"].map(|name| flight.counter(name)), [2, 1, 1]);
    assert_ne!(flight.read(flight.board.offset("IRQ_PENDING")) & flight.board.mask("IRQ_PULSE_LOST"), 0);
}

#[test]
fn a_disarmed_packet_is_counted_even_if_map_0_carries_no_data() {
    let mut flight = Flight::new(&format!("{ARMED} maps=1,2"), Extra::None, 1);
    for is_armed in [false, true] {
        flight.board.is_armed = is_armed;
        flight.send(0, FrameType::Bd, 0, &segment(&[0x00, 0x70]));
    }
    assert_eq!((flight.board.take_pulses(), flight.counter("PULSE_REFUSED")), (vec![[7, 250]], 1));
}

#[test]
fn a_packet_that_a_flip_cancels_is_counted_and_interrupts() {
    let mut flight = Flight::new(ARMED, Extra::State, 1);
    flight.write(flight.board.offset("IRQ_ENABLE"), flight.board.mask("IRQ_PULSE_LOST"));
    flight.send(0, FrameType::Bd, 0, &segment(&[0x00, 0x37]));
    let state = flight.bench.instance.state();
    let units = state.iter().position(|variable| variable.name.contains("u_lane_1.u_units.")).unwrap();
    flight.bench.instance.flip(units, 7);
    flight.run(100);
    assert_eq!([flight.counter("PULSE_CANCELLED"), flight.counter("UPSETS")], [1, 1]);
    assert_eq!(flight.bench.instance.get(flight.bench.instance.pin("irq").unwrap()), 1);
    assert!(matches!(flight.board.take_pulses()[..], [[3, ..32_000]]));
}
