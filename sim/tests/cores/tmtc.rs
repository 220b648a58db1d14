//! Checks, at the pins of `tmtc`, the guarantees that the manual gives for its registers, transmitter and pulse
//! outputs.

use crate::{SMALL_TMTC, broken, unit};
use spacelink_model::internal::datalink::fecf;
use spacelink_model::internal::soft;
use spacelink_model::tc::{Frame, FrameType};
use spacelink_model::{tc, tm};
use spacelink_sim::internal::campaigns::long_runs;
use spacelink_sim::internal::cores::tmtc::Board;
use spacelink_sim::internal::harness::bench::Bench;
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::harness::script::Pacing;
use spacelink_sim::internal::tools::verilator::Extra;
use spacelink_sim::{Unit, cosim};

/// A test bench for `tmtc`: the core, a model of the board around it, and the FDUs that the core has output.
pub struct Flight {
    pub unit: Unit,
    pub bench: Bench,
    pub board: Board,
    pub fdus: Vec<Vec<u8>>,
    fdu: Vec<u8>,
}

impl Flight {
    pub fn new(description: &str, extra: Extra, seed: u64) -> Self {
        Self::of(unit(description), extra, seed)
    }

    pub fn of(unit: Unit, extra: Extra, seed: u64) -> Self {
        let bench = Bench::ready(&unit, &unit.simulator(extra).unwrap()).unwrap();
        let board = Board::new(&unit, &bench.instance, Pacing::Idle, seed, false).unwrap();
        Self { unit, bench, board, fdus: Vec::new(), fdu: Vec::new() }
    }

    pub fn run(&mut self, clocks: usize) {
        for _ in 0..clocks {
            let Some(beat) = self.board.clock(&mut self.bench).unwrap() else { continue };
            self.fdu.push(beat.data as u8);
            self.fdus.extend(beat.last.then(|| std::mem::take(&mut self.fdu)));
        }
    }

    /// Runs until every symbol has been sent, and then long enough for the last frame to wait for its copies from the
    /// other receivers and to be output.
    pub fn finish(&mut self) {
        while !self.board.radio.is_idle() {
            self.run(100);
        }
        self.run(3500 + 200 * (spacelink_hdl::internal::tmtc_clocks_per_symbol(&self.unit.profile().tc) + 4));
    }

    /// The symbols of a CLTU with one frame on channel 0.
    pub fn cltu(&self, frame_type: FrameType, sequence: u8, fdu: &[u8]) -> Vec<i8> {
        let config = &self.unit.profile().tc;
        soft::from_octets(
            &tc::encode(config, &Frame::new(frame_type, 0, sequence, fdu).to_octets(config).unwrap())
                .unwrap(),
        )
    }

    pub fn send(&mut self, receiver: usize, frame_type: FrameType, sequence: u8, fdu: &[u8]) {
        let symbols = self.cltu(frame_type, sequence, fdu);
        self.board.radio.send(receiver, 0, &symbols);
        self.finish();
    }

    pub fn read(&mut self, offset: usize) -> u32 {
        self.board.bus.read(offset);
        self.finish_access();
        self.board.bus.data
    }

    fn finish_access(&mut self) {
        self.run(8);
        while !self.board.bus.is_idle() {
            self.run(1);
        }
    }

    pub fn write(&mut self, offset: usize, value: u32) {
        while !self.board.start_write(offset, value, 15) {
            self.run(1);
        }
        self.finish_access();
    }

    /// Runs until `count` more downlink frames have come. Returns the packets in those frames and in all the frames
    /// that the test has not looked at yet, each with its virtual channel.
    pub fn packets(&mut self, count: usize) -> Vec<(u8, Vec<u8>)> {
        let wanted = self.board.downlink.frames.len() + count;
        while self.board.downlink.frames.len() < wanted {
            self.run(100);
        }
        let mut reader = tm::PacketReader::new(&self.unit.profile().tm);
        let items = self.board.downlink.frames.drain(..).flat_map(|seen| reader.read(&seen.frame).unwrap());
        let packet = |item| match item {
            tm::Extracted::Packet { vcid, data, .. } => Some((vcid, data)),
            _ => None,
        };
        items.filter_map(packet).collect()
    }

    /// Sets the downlink's highest symbol rate, and turns its coding steps off.
    pub fn hurry(&mut self) {
        [(4, 2), (0xC, 1), (8, 0)].into_iter().for_each(|(offset, value)| self.write(offset, value));
    }

    pub fn counter(&mut self, name: &str) -> u32 {
        self.read(self.board.offset(&format!("COUNT_{name}")))
    }
}

/// The register addresses are part of the interface, so this test uses literal offsets.
#[test]
fn the_registers_are_where_the_manual_has_them() {
    let mut flight = Flight::new(SMALL_TMTC, Extra::None, 1);
    flight.send(1, FrameType::Ad, 0, &[0xC1, 7]);
    let expected = [
        (0, 0x534C_0001),
        (4, 10),
        (8, 3),
        (0x14, 3),
        (0x18, 2 << 24),
        (0x20, 1 << 31),
        (0x40, 0),
        (0x48, 1),
        (0x80, 1),
        (0xC0, 1),
        (0x100, 0x0100_C001),
    ];
    assert_eq!(expected.map(|(offset, _)| (offset, flight.read(offset))), expected);
}

#[test]
fn from_reset_the_pins_carry_what_the_models_receiver_decodes() {
    let mut flight = Flight::new(SMALL_TMTC, Extra::None, 1);
    flight.send(0, FrameType::Ad, 0, &[0xC1, 7]);
    let [clock, data] = ["tm_clk", "tm_data"].map(|name| flight.bench.instance.pin(name).unwrap());
    flight.bench.logged = vec![clock, data];
    flight.run(80_000);
    let samples: Vec<_> = flight.bench.log.chunks(2).collect();
    let rises: Vec<usize> = (1..samples.len()).filter(|&at| samples[at][0] > samples[at - 1][0]).collect();
    assert!(rises.len() > 7990 && rises.windows(2).all(|pair| pair[1] - pair[0] == 10));
    let (mut receiver, mut frames) = (tm::Receiver::new(&flight.unit.profile().tm), Vec::new());
    receiver.push_soft(
        &rises.iter().map(|&at| soft::from_bit(samples[at][1] == 1)).collect::<Vec<_>>(),
        &mut frames,
    );
    receiver.finish(&mut frames);
    frames.retain(|frame| frame.status == tm::Status::Good);
    assert!(
        frames.len() >= 5 && frames[2..].iter().all(|frame| frame.data[36..] == [1, 0, 0xC0, 1]),
        "{frames:?}"
    );
}

#[test]
fn no_write_and_no_hung_master_stops_a_command() {
    let (mut flight, mut random) = (Flight::new(SMALL_TMTC, Extra::None, 1), Random::new(1, "writes"));
    // The random writes can change any downlink setting, so the downlink monitor only looks for sync markers.
    flight.board = Board::new(&flight.unit, &flight.bench.instance, Pacing::Idle, 1, true).unwrap();
    flight.board.downlink.wanted.0 = 1 << 24;
    for number in 0..40 {
        let symbols = flight.cltu(FrameType::Ad, number, &[0xC1, number]);
        flight.board.radio.send(usize::from(number % 2), 0, &symbols);
        while number < 30 && !flight.board.radio.is_idle() {
            let offset = random.below(if number % 2 == 0 { 48 } else { 512 });
            flight.board.bus.write(offset, [0, !0, random.word() as u32][random.below(3)], 15);
            flight.run(5);
        }
        if number == 30 {
            flight.board.bus.hang();
        }
        flight.finish();
    }
    assert_eq!(flight.fdus, (0..40).map(|number| vec![0xC1, number]).collect::<Vec<_>>());
}

#[test]
fn pulses_work_while_the_consumer_is_stalled_and_erase_nothing() {
    let mut flight = Flight::new(SMALL_TMTC, Extra::None, 1);
    flight.board.is_stalled = true;
    let waiting = [vec![0xC1, 1], vec![0xC1; 1017]];
    waiting.iter().zip(0..).for_each(|(fdu, number)| flight.send(0, FrameType::Ad, number, fdu));
    // Pulse output 33 for 4 D and output 2 for D, where D is the shortest pulse: 250 clock cycles at 20 kHz.
    let mut packet = vec![0x11, 0x23, 0xC0, 0, 0, 5, 33, 2, 2, 0xF8];
    packet.extend(fecf::fecf(&packet));
    for (frame_type, number) in [(FrameType::Ad, 2), (FrameType::Bd, 0)] {
        flight.send(0, frame_type, number, &[&[0xC0], &packet[..]].concat());
        assert_eq!(flight.board.take_pulses(), [[33, 1000], [2, 250]]);
    }
    assert_eq!([flight.counter("PULSE_RUN"), flight.counter("OVERWRITES")], [2, 0]);
    // Any other type-BD frame does erase the waiting FDUs. The overwrite is counted, and raises the interrupt.
    flight.write(flight.board.offset("IRQ_ENABLE"), flight.board.mask("IRQ_LOSS"));
    flight.send(0, FrameType::Bd, 0, &[0xC1, 3]);
    assert_eq!(
        (flight.counter("OVERWRITES"), flight.bench.instance.get(flight.bench.instance.pin("irq").unwrap())),
        (1, 1)
    );
    flight.board.is_stalled = false;
    flight.finish();
    assert_eq!(flight.fdus, [[0xC1, 1], [0xC1, 3]]);
}

#[test]
fn triplication_masks_and_counts_upsets() {
    let mut flight = Flight::new(&format!("{SMALL_TMTC} tmr=on"), Extra::State, 1);
    flight.run(1000);
    assert_eq!(flight.counter("UPSETS"), 0);
    let state = flight.bench.instance.state().iter().enumerate();
    let registers: Vec<usize> = state
        .filter(|(_, variable)| variable.name.contains("copy[1]") && variable.bits < 16)
        .filter(|(_, variable)| !variable.name.contains("u_synchronizer."))
        .map(|found| found.0)
        .collect();
    assert!(registers.len() > 100);
    let symbols = flight.cltu(FrameType::Ad, 0, &[0xC1; 200]);
    flight.board.radio.send(0, 0, &symbols);
    for &variable in &registers {
        flight.bench.instance.flip(variable, 0);
        flight.run(60);
    }
    flight.finish();
    let counted = flight.counter("UPSETS") as usize;
    assert!(
        flight.fdus == [[0xC1; 200]] && (registers.len() - 10..=registers.len()).contains(&counted),
        "{counted}"
    );
}

#[test]
fn synchronizers_whose_copies_sample_a_clock_apart_raise_no_upset() {
    // In each triplicated synchronizer, copy 0 always sees its pins one clock cycle late, and copy 1 does so at random.
    let (early, late) = (".d(d), .q(copies[i*WIDTH+:WIDTH])\n", ".d(seen), .q(copies[i*WIDTH+:WIDTH])\n");
    let instance = "spacelink_tmtc_sync_register #(.WIDTH(WIDTH)) u (\n";
    let delay = "reg [WIDTH-1:0] earlier; reg [6:0] toss;\n\
        always @(posedge aclk) {earlier, toss} <= {d, aresetn ? {toss[5:0], toss[6] ^ toss[5]} : 7'd1};\n\
        wire [WIDTH-1:0] seen = i == 0 || (i == 1 && toss[0]) ? earlier : d;\n";
    let core = unit(&format!("{SMALL_TMTC} tmr=on"));
    let (head, tail) = core.verilog().split_once("module spacelink_tmtc_sync_register_tmr").unwrap();
    let tail = tail.replacen("(* keep_hierarchy", &format!("{delay}(* keep_hierarchy"), 1);
    assert!(tail.contains(instance) && tail.contains("ASYNC_REG = \"TRUE\""));
    let verilog = format!("{head}module spacelink_tmtc_sync_register_tmr{}", tail.replacen(early, late, 1));
    let mut flight = Flight::of(core.with_verilog(verilog), Extra::None, 1);
    flight.bench.logged = vec![flight.bench.instance.pin("tmr_error").unwrap()];
    flight.run(10);
    flight.bench.log.clear();
    (0..4).for_each(|number| flight.send(usize::from(number % 2), FrameType::Ad, number, &[0xC1; 100]));
    assert_eq!((flight.fdus.len(), flight.counter("UPSETS")), (4, 0));
    assert!(!flight.bench.log.contains(&1));
}

#[test]
fn co_simulation_notices_a_symbol_that_is_a_clock_short() {
    let wrong = broken(SMALL_TMTC, "assign odd_d = ", "assign odd_d = 1'b0 & ");
    let mismatch = cosim::run(&wrong, &cosim::Options::default()).unwrap().mismatch.unwrap();
    assert!(mismatch.actual.contains("a half of tm_clk"), "{mismatch}");
}

/// These check the counters' upper bits, the lowest symbol rates of both links, a stalled consumer and a long pass.
#[test]
fn the_long_runs_pass() {
    long_runs::run(&crate::unit("tmtc")).unwrap();
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn each_long_run_finds_a_fault_that_no_case_reaches() {
    let sum = "assign memory_write_data = value_q + ";
    let faults = [
        (sum, "assign memory_write_data = value_q == 32'hFFFF ? 32'd0 : value_q + ", "does not hold 0xffff"),
        // Without its top bit, the timeout counter never makes the core abandon a CLTU.
        (".d(silence_d)", ".d(silence_d & 25'hFFFFFF)", "a command gives 1 FDUs"),
        ("count_q[22:1] == divider[23:2]", "count_q[21:1] == divider[22:2]", "a half of tm_clk"),
        (".aborted(m_axis_tuser)", ".aborted()", "loss flags"),
    ];
    for (old, new, message) in faults {
        let error = long_runs::run(&crate::broken("tmtc", old, new)).unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
}
