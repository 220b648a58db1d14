//! Checks, at the pins of `tmtc`, what the manual promises for the options of a real board: the spacecraft identifier
//! from pins, the symbol clock from a transponder, and the cross-strap between two cores.

use crate::tmtc::Flight;
use crate::{BOARD_TMTC, unit};
use spacelink_model::internal::datalink::cross_strap::{self, MESSAGE_CLOCKS, Message};
use spacelink_model::internal::packet::space::space_packet;
use spacelink_model::internal::soft;
use spacelink_model::tc::{self, Frame, FrameType};
use spacelink_model::tm;
use spacelink_sim::internal::cores::tmtc::{Bus, Radio};
use spacelink_sim::internal::harness::bench::{Bench, Drive};
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::tools::verilator::Extra;
use std::collections::BTreeSet;

/// The bench gives the core the profile's identifier during reset, and its inverse afterwards.
#[test]
fn one_verilog_file_serves_any_spacecraft_and_an_upset_cannot_change_its_identifier() {
    let [first, second] = [0x155, 0x2AA].map(|scid| unit(&format!("{BOARD_TMTC} scid={scid}")));
    let code = |verilog: &str| verilog.split_once("\nmodule ").unwrap().1.to_string();
    assert_eq!(code(first.verilog()), code(second.verilog()));
    let [mut own, other] = [first, second].map(|unit| Flight::of(unit, Extra::State, 1));
    let copy = |number| own.bench.instance.state_named(&format!("u_copy_{number}.u_stored.state"));
    let copies: Vec<usize> = (0..3).flat_map(copy).collect();
    assert_eq!(copies.len(), 3);
    for (copy, bit) in (0..10).flat_map(|bit| copies.iter().map(move |&copy| (copy, bit))) {
        own.bench.instance.flip(copy, bit);
        own.run(1);
    }
    own.board.radio.send(0, 0, &other.cltu(FrameType::Bd, 0, &[0xC1, 1]));
    own.finish();
    own.send(0, FrameType::Bd, 0, &[0xC1, 2]);
    assert_eq!((own.counter("VERDICT_SPACECRAFT"), own.read(0x34)), (1, 0x0155_0155));
    assert_eq!(own.fdus, [[0xC1, 2]]);
    let frame = &own.board.downlink.frames.back().unwrap().frame;
    assert_eq!(u16::from_be_bytes([frame[0], frame[1]]) >> 4, 0x155);
}

/// The transponder's clock has 2.048 MHz, and `aclk` has 50 MHz. The transponder takes each symbol at the rising edge
/// of its own clock, and the ground's receiver decodes those symbols.
#[test]
fn a_transponders_clock_that_stops_loses_no_symbol_and_no_command() {
    let core = unit(BOARD_TMTC);
    let mut bench = Bench::ready(&core, &core.simulator(Extra::None).unwrap()).unwrap();
    let [clock, data, clcw] = ["tm_clk_in", "tm_data", "clcw"].map(|name| bench.instance.pin(name).unwrap());
    let (mut radio, mut bus) =
        (Radio::new(&core, &bench.instance, true, 1).unwrap(), Bus::new(&bench.instance, 1).unwrap());
    ["s0_axis_tvalid", "s2_axis_tvalid"]
        .into_iter()
        .for_each(|name| bench.instance.set(bench.instance.pin(name).unwrap(), 0));
    let (mut phase, mut symbols, config) = (0.0_f64, Vec::new(), &core.profile().tc);
    for cycle in 0..600_000 {
        // The clock stops for the second half of every 200,000 cycles. A command arrives during the first stop.
        let (was_high, is_stopped) = (phase < 0.5, cycle / 100_000 % 2 == 1);
        phase = (phase + if is_stopped { 0.0 } else { 2.048 / 50.0 }).fract();
        symbols.extend((phase < 0.5 && !was_high).then(|| soft::from_bit(bench.instance.get(data) == 1)));
        bench.instance.set(clock, (phase < 0.5).into());
        if cycle == 110_000 {
            let frame = Frame::new(FrameType::Ad, 0, 0, [0xC1, 7]).to_octets(config).unwrap();
            radio.send(0, 0, &soft::from_octets(&tc::encode(config, &frame).unwrap()));
        }
        radio.drive(&mut bench.instance);
        bus.drive(&mut bench.instance);
        bench.clock(Drive::default()).unwrap();
        assert!(cycle != 190_000 || bench.instance.words(clcw)[0] & 0xFF == 1);
    }
    let (mut receiver, mut frames) = (tm::Receiver::new(&core.profile().tm), Vec::new());
    receiver.push_soft(&symbols, &mut frames);
    receiver.finish(&mut frames);
    let counts: Vec<u8> =
        frames.iter().filter(|frame| frame.status == tm::Status::Good).map(|frame| frame.data[2]).collect();
    // A frame has 1216 symbols, and the clock has made 12,288.
    assert_eq!(counts[..9], [0, 1, 2, 3, 4, 5, 6, 7, 8]);
    assert!(frames[..9].iter().all(|frame| frame.corrected == 0));
}

/// Two cores whose cross-strap ports are joined. Each has its own clock.
struct Pair {
    cores: [Flight; 2],
    /// The time of each core's next clock edge.
    edges: [f64; 2],
    random: Random,
}

impl Pair {
    /// The periods of the two clocks.
    const PERIODS: [f64; 2] = [1.0, 1.0371];

    fn new() -> Self {
        let core = |vcids| {
            let options = "tm.rs=off tm.frame-length=100 input-timeout=2000 tm.cross-strap=on";
            let mut flight = Flight::new(&format!("tmtc {options} vcid={vcids}"), Extra::None, 1);
            flight.board.partner = None;
            flight.hurry();
            flight
        };
        Self { cores: ["0,1", "2"].map(core), edges: [0.0, 0.4], random: Random::new(1, "wire") }
    }

    /// Runs both cores. The wire to the first core passes through `fault`. Returns the CLCWs that each core has sent
    /// to the ground, without the one of the frame that was on its way at the start.
    fn run(&mut self, time: f64, mut fault: impl FnMut(u64, &mut Random) -> u64) -> [BTreeSet<u32>; 2] {
        self.cores.iter_mut().for_each(|core| core.board.downlink.frames.clear());
        let end = self.edges[0] + time;
        while self.edges[0] < end {
            let next = usize::from(self.edges[1] < self.edges[0]);
            let partner = &self.cores[1 - next].bench.instance;
            let level = partner.get(partner.pin("clcw_out").unwrap());
            let core = &mut self.cores[next].bench.instance;
            core.set(
                core.pin("clcw_in").unwrap(),
                if next == 0 { fault(level, &mut self.random) } else { level },
            );
            self.cores[next].run(1);
            self.edges[next] += Self::PERIODS[next];
        }
        let ocf = |frame: &[u8]| u32::from_be_bytes(frame[96..].try_into().unwrap());
        self.cores
            .each_ref()
            .map(|core| core.board.downlink.frames.iter().skip(1).map(|seen| ocf(&seen.frame)).collect())
    }
}

#[test]
fn each_of_two_cross_strapped_cores_reports_both_decoders_and_never_a_stale_or_damaged_clcw() {
    let (mut pair, intact) = (Pair::new(), |level, _: &mut Random| level);
    // The CLCWs of channels 0, 1 and 2 after reset, with no carrier and no bit lock.
    let all = BTreeSet::from([0x0100_C000, 0x0104_C000, 0x0108_C000]);
    assert_eq!(pair.run(30_000.0, intact), [all.clone(), all.clone()]);
    // The second core's software changes the status field, which is bits 28 to 26 of its CLCW.
    pair.cores[1].write(0x1C, 5);
    pair.run(4000.0, intact);
    let (own, all) =
        (BTreeSet::from([0x0100_C000, 0x0104_C000]), BTreeSet::from([0x0100_C000, 0x0104_C000, 0x1508_C000]));
    assert_eq!(pair.run(30_000.0, intact), [all.clone(), all.clone()]);
    for stuck in [0, 1] {
        pair.run(2000.0, |_, _| stuck);
        assert_eq!(pair.run(30_000.0, |_, _| stuck), [own.clone(), all.clone()]);
        assert_eq!(pair.cores[0].read(0x7C), 0);
        assert_eq!(pair.run(30_000.0, intact)[0], all);
    }
    // With a glitch in about every third message, some CLCWs still get through, and each of those is right.
    assert_eq!(pair.run(300_000.0, |level, random| level ^ u64::from(random.one_in(3000)))[0], all);
    pair.run(2000.0, |_, random| random.word() & 1);
    assert_eq!(pair.run(100_000.0, |_, random| random.word() & 1)[0], own);
}

/// A partner with two channels is reset after each message, so it never gets beyond its first channel.
#[test]
fn a_partner_that_keeps_restarting_is_still_reported() {
    let octets = Message { place: 0, is_last: false, clcw: tc::cop::Clcw(0x0110_0007) }.to_octets();
    let (mut pair, mut clocks) = (Pair::new(), (0..MESSAGE_CLOCKS).cycle());
    for _ in 0..2 {
        let [sent, _] = pair.run(30_000.0, |_, _| cross_strap::level(&octets, clocks.next().unwrap()).into());
        assert_eq!(sent, BTreeSet::from([0x0100_C000, 0x0104_C000, 0x0110_0007]));
    }
}

#[test]
fn a_packet_on_the_highest_channel_overtakes_the_bulk_channels() {
    let mut flight = Flight::new(BOARD_TMTC, Extra::None, 1);
    // Channels 0 and 1 have data for 20 frames each. A frame's data field has 30 octets.
    (0..2).for_each(|place| flight.board.sources.push(place, &space_packet(1, 0, &[0; 594]), true));
    flight.packets(4);
    flight.run(4000);
    flight.board.sources.push(2, &space_packet(2, 0, &[7; 24]), true);
    // The first of the two frames was on its way already.
    assert_eq!(flight.packets(2), [(2, space_packet(2, 0, &[7; 24]))]);
}
