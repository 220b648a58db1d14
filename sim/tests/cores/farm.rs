//! FARM-1 and its buffers in the Verilated `tc_decoder`.

#[path = "../../../model/tests/model/farm_table.rs"]
mod table;

use crate::unit;
use spacelink_model::Symbols;
use spacelink_model::tc::cop::Clcw;
use spacelink_model::tc::{self, Frame, FrameType};
use spacelink_sim::Unit;
use spacelink_sim::bench::{Beat, Bench, Drive};
use spacelink_sim::random::Random;
use spacelink_sim::verilator::{Extra, Pin};
use table::Subject;

struct Core {
    unit: Unit,
    bench: Bench,
    clcw: Pin,
    /// The consumer is ready once in this many clocks, or never.
    appetite: Option<usize>,
    random: Random,
    output: Vec<Beat>,
}

impl Core {
    fn new(options: &str) -> Self {
        let unit = unit(&format!("tc_decoder {options}"));
        let simulator = unit.simulator(Extra::None).unwrap();
        let (bench, clcw) = (Bench::ready(&unit, &simulator).unwrap(), simulator.pin("clcw").unwrap());
        Self { unit, bench, clcw, appetite: Some(1), random: Random::new(1, "consumer"), output: Vec::new() }
    }

    fn clock(&mut self, bit: Option<bool>) {
        let ready = self.appetite.is_some_and(|times| self.random.one_in(times));
        let beat = Beat { data: (bit == Some(true)).into(), ..Beat::default() };
        self.output.extend(
            self.bench.clock(Drive { beat, valid: bit.is_some(), ready, ..Drive::default() }).unwrap().output,
        );
    }

    fn count(&self, event: &str) -> usize {
        self.bench.events.iter().filter(|(name, _)| *name == event).count()
    }
}

impl Subject for Core {
    fn reset(&mut self) {
        self.bench.reset().unwrap();
        self.appetite = Some(1);
    }
    fn receive(&mut self, frame: Frame) -> bool {
        let config = &self.unit.profile().tc;
        Symbols::from_vec(tc::encode(config, &frame.to_octets(config).unwrap()).unwrap())
            .into_iter()
            .for_each(|bit| self.clock(Some(bit)));
        (0..30).for_each(|_| self.clock(None));
        self.bench.events.iter().rfind(|(name, _)| *name == "frame_done").unwrap().1[0] <= 1
    }
    /// The consumer holds one FDU, and the back-end buffer the next.
    fn block(&mut self) {
        self.appetite = None;
        (0..2).for_each(|_| assert!(self.receive(Frame::new(FrameType::Bd, 0, 0, [1]))));
    }
    fn release(&mut self) {
        self.appetite = Some(1);
        (0..3000).for_each(|_| self.clock(None));
    }
    fn clcw(&mut self) -> Clcw {
        Clcw(self.bench.instance.get(self.clcw) as u32)
    }
}

#[test]
fn every_cell_of_table_13() {
    let cells = table::WINDOWS.map(|options| {
        let mut core = Core::new(options);
        table::walk(&core.unit.profile().tc.clone(), &mut core)
    });
    assert_eq!(cells, [29, 29, 29, 15]);
}

#[test]
fn each_flag_of_the_radio_follows_its_own_input() {
    let mut core = Core::new("");
    for (channel_lost, rf_lost, clcw) in
        [(true, false, 0x0100_4000), (false, true, 0x0100_8000), (false, false, 0x0100_0000)]
    {
        core.bench.clock(Drive { channel_lost, rf_lost, ..Drive::default() }).unwrap();
        assert_eq!(core.clcw(), Clcw(clcw));
    }
}

#[test]
fn whatever_the_consumer_does_only_a_signalled_overwrite_loses_an_fdu() {
    for expedited in [false, true] {
        let (mut core, mut random, mut accepted) = (Core::new(""), Random::new(1, "frames"), Vec::new());
        for index in 0..1500_u16 {
            if random.one_in(4) {
                core.appetite = [None, None, Some(1), Some(1), Some(5), Some(20)][random.below(6)];
            }
            let length = [0, 0, 5, 400, 1015, 1015][random.below(6)];
            let data = [&index.to_be_bytes()[..], &random.octets(length)].concat();
            let frame_type = if expedited && random.one_in(3) { FrameType::Bd } else { FrameType::Ad };
            let (sequence, overwrites) = (core.clcw().report_value(), core.count("overwritten"));
            if core.receive(Frame::new(frame_type, 0, sequence, data.clone())) {
                accepted.push((data, frame_type));
            } else {
                assert_eq!(frame_type, FrameType::Ad);
            }
            assert!(expedited || core.count("overwritten") == overwrites);
        }
        core.release();
        core.release();
        let (mut rest, mut gaps) = (accepted.iter(), 0);
        for packet in core.output.split_inclusive(|beat| beat.last) {
            let data: Vec<u8> = packet.iter().map(|beat| beat.data as u8).collect();
            let skipped = rest.clone().position(|(sent, _)| *sent == data).expect("a whole FDU, in order");
            assert!(rest.nth(skipped).unwrap().1 == FrameType::Bd || skipped == 0);
            gaps += usize::from(skipped > 0);
        }
        assert!(
            rest.next().is_none()
                && gaps <= core.count("overwritten")
                && (gaps > 10) == expedited
                && accepted.len() < 1450
        );
    }
}

#[test]
fn an_overwrite_locks_out_the_units_that_it_may_have_holed() {
    let mut core = Core::new("segments=on");
    core.appetite = None;
    let segment = |header: u8, length: usize| [vec![header], vec![0; length]].concat();
    assert!(core.receive(Frame::new(FrameType::Ad, 0, 0, segment(0x43, 9))));
    assert!(core.receive(Frame::new(FrameType::Ad, 0, 1, segment(0x03, 900))));
    assert!(core.receive(Frame::new(FrameType::Bd, 0, 0, segment(0xC5, 900))));
    core.release();
    assert_eq!(core.count("overwritten"), 1);
    core.receive(Frame::new(FrameType::Ad, 0, 2, segment(0x83, 9)));
    core.receive(Frame::new(FrameType::Ad, 0, 3, segment(0xC6, 9)));
    core.release();
    let headers: Vec<u64> =
        core.output.split_inclusive(|beat| beat.last).map(|packet| packet[0].data).collect();
    assert_eq!(headers, [0x43, 0xC5, 0xC6]);
}
