//! A link with only Verilog at both ends: `tc_transmitter` and `plop` command `tmtc`, and `tm_receiver` reads its
//! downlink. The model's FOP-1 closes the loop.

use crate::unit;
use spacelink_model::Symbols;
use spacelink_model::tc::cop::Clcw;
use spacelink_sim::Unit;
use spacelink_sim::internal::engines::station::Station;
use spacelink_sim::internal::harness::bench::{Beat, Bench, Drive, to_beats};
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::tools::verilator::Extra;
use std::collections::VecDeque;

const COMMANDS: usize = 200;
/// The clock cycles of an uplink symbol.
const UPLINK_PERIOD: u64 = 8;
/// One uplink symbol in this many is inverted.
const UPLINK_ERRORS: usize = 300;
/// The downlink's noise, for symbols of amplitude 32. It costs a few percent of these short frames.
const DOWNLINK_DEVIATION: i32 = 27;
const DOWNLINK: &str = "tm.interleave=1 tm.frame-length=60";

/// Powers a core up with all its inputs low, and resets it.
fn start(unit: &Unit) -> Bench {
    let simulator = unit.simulator(Extra::None).unwrap();
    let mut bench = Bench::new(unit, &simulator, 1, None).unwrap();
    for port in unit.design().ports().iter().filter(|port| port.is_input) {
        bench.instance.set(simulator.pin(&port.name).unwrap(), 0);
    }
    bench.reset().unwrap();
    bench
}

fn offer(beat: Option<&Beat>, ready: bool) -> Drive {
    Drive { beat: beat.copied().unwrap_or_default(), valid: beat.is_some(), ready, ..Drive::default() }
}

/// Appends an output beat to `packet`, and returns the packet when it is complete.
fn collect(beat: Option<Beat>, packet: &mut Vec<u8>) -> Option<Vec<u8>> {
    packet.extend(beat.map(|beat| beat.data as u8));
    beat.is_some_and(|beat| beat.last).then(|| std::mem::take(packet))
}

#[test]
fn two_hundred_commands_arrive_once_and_in_order() {
    let spacecraft = unit(&format!("tmtc inputs=1 tm.divider=2 {DOWNLINK}"));
    let others =
        [unit("tc_transmitter"), unit("plop"), unit(&format!("tm_receiver decoder=fast {DOWNLINK}"))];
    let ([mut transmitter, mut plop, mut receiver], mut tmtc) =
        (others.each_ref().map(start), start(&spacecraft));
    let [tc_clk, tc_data, tc_active, rf_available, tm_clk, tm_data] =
        ["tc_clk", "tc_data", "tc_active", "rf_available", "tm_clk", "tm_data"]
            .map(|port| tmtc.instance.pin(port).unwrap());
    let [symbol, modulation, carrier] =
        ["m_axis_tdata", "modulation", "carrier"].map(|port| plop.instance.pin(port).unwrap());
    let (mut station, mut random) =
        (Station::new(&spacecraft.profile().tc, 17, 60_000).unwrap(), Random::new(1, "link"));
    let (mut frames, mut cltus, mut symbols) = (VecDeque::new(), VecDeque::new(), VecDeque::new());
    let (mut sent, mut delivered, mut fdu, mut frame) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut was_high = false;
    for clock in 0.. {
        if station.confirmed == COMMANDS {
            break;
        }
        assert!(clock < 20_000_000, "the link makes no progress");
        station.advance(clock).unwrap();
        if sent.len() < COMMANDS && station.is_ready() {
            sent.push([&[sent.len() as u8][..], &random.some_octets(12)].concat());
            station.send(sent[sent.len() - 1].clone()).unwrap();
        }
        if let Some(octets) = frames.is_empty().then(|| station.next_frame().unwrap()).flatten() {
            frames.extend(to_beats(&[Symbols::from_vec(octets)], 8, &Symbols::new()));
        }

        let transfer = transmitter.clock(offer(frames.front(), cltus.is_empty())).unwrap();
        frames.drain(..usize::from(transfer.taken));
        cltus.extend(transfer.output);
        let is_next_symbol = clock % UPLINK_PERIOD == 0;
        if is_next_symbol {
            tmtc.instance.set(tc_data, plop.instance.get(symbol) ^ u64::from(random.one_in(UPLINK_ERRORS)));
            tmtc.instance.set(tc_active, plop.instance.get(modulation));
            tmtc.instance.set(rf_available, plop.instance.get(carrier));
        }
        tmtc.instance.set(tc_clk, (clock % UPLINK_PERIOD >= UPLINK_PERIOD / 2).into());
        cltus.drain(..usize::from(plop.clock(offer(cltus.front(), is_next_symbol)).unwrap().taken));
        let (lock, has_carrier) = (tmtc.instance.get(tc_active), tmtc.instance.get(rf_available));
        let drive =
            Drive { ready: true, channel_lost: lock == 0, rf_lost: has_carrier == 0, ..Drive::default() };
        delivered.extend(collect(tmtc.clock(drive).unwrap().output, &mut fdu));

        let is_high = tmtc.instance.get(tm_clk) == 1;
        if is_high && !std::mem::replace(&mut was_high, is_high) {
            // The demodulator has locked in the wrong polarity.
            let level = if tmtc.instance.get(tm_data) == 1 { -32 } else { 32 };
            symbols.push_back((level + random.noise(DOWNLINK_DEVIATION)).clamp(-128, 127) as u8);
        }
        was_high = is_high;
        let beat = symbols
            .get(1)
            .map(|&later| Beat { data: u16::from_le_bytes([symbols[0], later]).into(), ..Beat::default() });
        let transfer = receiver.clock(offer(beat.as_ref(), true)).unwrap();
        assert_eq!(transfer.taken, beat.is_some(), "the receiver stalls the radio");
        symbols.drain(..2 * usize::from(transfer.taken));
        if let Some(frame) = collect(transfer.output, &mut frame) {
            station.report(Clcw(u32::from_be_bytes(*frame.last_chunk().unwrap()))).unwrap();
        }
    }
    assert!(sent.len() == COMMANDS && delivered == sent);
    let lost_frames = receiver.instance.get(receiver.instance.pin("lost_frames").unwrap());
    println!("{} transmissions, and {lost_frames} telemetry frames lost", station.transmissions);
    assert!(station.transmissions > COMMANDS + 10 && lost_frames > 0);
}
