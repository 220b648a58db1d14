//! FARM-1 and its buffers in the Verilated `tc_decoder`.

#[path = "../../../model/tests/model/farm_table.rs"]
mod table;

use crate::unit;
use spacelink_model::tc::cop::Clcw;
use spacelink_model::tc::{Frame, FrameType};
use spacelink_model::{Symbols, tc};
use spacelink_sim::Unit;
use spacelink_sim::internal::harness::bench::{Beat, Bench, Drive};
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::tools::verilator::{Extra, Pin};
use table::Subject;

struct Core {
    unit: Unit,
    bench: Bench,
    clcw: Pin,
    /// The consumer is ready in one clock cycle out of this many, on average. `None` means that it is stalled.
    ready_one_in: Option<usize>,
    random: Random,
    output: Vec<Beat>,
}

impl Core {
    fn new(options: &str) -> Self {
        let unit = unit(&format!("tc_decoder {options}"));
        let simulator = unit.simulator(Extra::None).unwrap();
        let (bench, clcw) = (Bench::ready(&unit, &simulator).unwrap(), simulator.pin("clcw").unwrap());
        Self {
            unit,
            bench,
            clcw,
            ready_one_in: Some(1),
            random: Random::new(1, "consumer"),
            output: Vec::new(),
        }
    }

    fn clock(&mut self, bit: Option<bool>) {
        let ready = self.ready_one_in.is_some_and(|times| self.random.one_in(times));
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
        self.ready_one_in = Some(1);
    }
    fn receive(&mut self, frame: Frame) -> bool {
        let config = &self.unit.profile().tc;
        Symbols::from_vec(tc::encode(config, &frame.to_octets(config).unwrap()).unwrap())
            .into_iter()
            .for_each(|bit| self.clock(Some(bit)));
        (0..30).for_each(|_| self.clock(None));
        self.bench.events.iter().rfind(|(name, _)| *name == "frame_done").unwrap().1[0] <= 1
    }
    /// Two frames make the buffer unavailable: one FDU waits at the stalled output, and the next in the back-end
    /// buffer.
    fn block(&mut self) {
        self.ready_one_in = None;
        (0..2).for_each(|_| assert!(self.receive(Frame::new(FrameType::Bd, 0, 0, [1]))));
    }
    fn release(&mut self) {
        self.ready_one_in = Some(1);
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

fn segment(header: u8, length: usize) -> Vec<u8> {
    [vec![header], vec![header; length]].concat()
}

impl Core {
    /// Drains the core's output. Returns each FDU's first octet, virtual channel and `m_axis_tuser`.
    fn drained(&mut self) -> Vec<(u64, u64, u64)> {
        self.release();
        self.release();
        let packets = self.output.split_inclusive(|beat| beat.last);
        packets.map(|packet| (packet[0].data, packet[0].user & 63, packet[0].user >> 16)).collect()
    }
}

#[test]
fn an_overwrite_ends_the_units_that_it_may_have_holed() {
    for options in ["segments=on", "segments=on pac=off"] {
        let mut core = Core::new(options);
        core.ready_one_in = None;
        assert!(core.receive(Frame::new(FrameType::Ad, 0, 0, segment(0x43, 9))));
        assert!(core.receive(Frame::new(FrameType::Ad, 0, 1, segment(0x03, 900))));
        assert!(core.receive(Frame::new(FrameType::Bd, 0, 0, segment(0xC5, 900))));
        core.release();
        assert_eq!(core.count("overwritten"), 1);
        assert!(!core.receive(Frame::new(FrameType::Ad, 0, 2, segment(0x83, 9))));
        assert!(core.receive(Frame::new(FrameType::Ad, 0, 3, segment(0xC6, 9))));
        assert_eq!(core.drained(), [(0x43, 0, 0), (0xC5, 0, 1), (0xC6, 0, 0)], "{options}");
    }
}

#[test]
fn a_segment_that_erases_its_predecessor_is_dropped_with_it() {
    for options in ["segments=on", "segments=on pac=off"] {
        let mut core = Core::new(options);
        core.ready_one_in = None;
        let verdicts = [segment(0x43, 1), segment(0x03, 1016), segment(0x83, 1), segment(0xC4, 1)]
            .map(|segment| core.receive(Frame::new(FrameType::Bd, 0, 0, segment)));
        assert_eq!((verdicts, core.count("overwritten")), ([true, true, false, true], 1), "{options}");
        assert_eq!(core.drained(), [(0x43, 0, 0), (0xC4, 0, 1)], "{options}");
    }
}

#[test]
fn a_full_channel_neither_loses_to_another_nor_holds_it_up() {
    let mut core = Core::new("vcid=1,2 segments=on");
    core.ready_one_in = None;
    let verdicts = [
        (FrameType::Ad, 1, 0, segment(0xC1, 1)),
        (FrameType::Ad, 1, 1, segment(0xC2, 1016)),
        (FrameType::Ad, 1, 2, segment(0xC3, 1)),
        (FrameType::Ad, 2, 0, segment(0xC4, 1)),
        (FrameType::Bd, 2, 0, segment(0xC5, 1)),
    ]
    .map(|(frame_type, vcid, sequence, data)| core.receive(Frame::new(frame_type, vcid, sequence, data)));
    assert_eq!((verdicts, core.count("overwritten")), ([true, true, false, true, true], 0));
    assert_eq!(core.drained(), [(0xC1, 1, 0), (0xC4, 2, 0), (0xC2, 1, 0), (0xC5, 2, 0)]);
}
