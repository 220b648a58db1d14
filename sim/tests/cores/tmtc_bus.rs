//! Checks what the manual promises to software that reads FDUs and writes packets through the registers of `tmtc`.
//!
//! The addresses and the fields are part of the interface, so these tests use the literal numbers from the manual.

use crate::SMALL_TMTC;
use crate::tmtc::Flight;
use spacelink_model::internal::datalink::fecf;
use spacelink_model::internal::packet::space::space_packet;
use spacelink_model::tc::FrameType::{Ad, Bc, Bd};
use spacelink_sim::internal::campaigns::long_runs;
use spacelink_sim::internal::tools::verilator::Extra;

const COMMAND: usize = 0x00C;
const IRQ_PENDING: usize = 0x024;
const IRQ_ENABLE: usize = 0x028;
const FDU_STATUS: usize = 0x180;
const FDU_DATA: usize = 0x184;
/// The registers of the second downlink channel.
const PACKET_DATA: usize = 0x1A4;
const PACKET_LAST: usize = 0x1C4;
const PACKET_ROOM: usize = 0x1E4;

/// A core whose FDUs go through the bus, as do the packets of downlink channel 3. Channel 0 has a stream port.
pub fn core_with_bus_ports() -> Flight {
    let mut flight =
        Flight::new(&format!("{SMALL_TMTC} fdu-port=bus tm.vcid=0,3 tm.bus-vcid=3"), Extra::None, 1);
    // The board's own software must not take the FDUs.
    flight.board.is_stalled = true;
    flight.hurry();
    flight
}

fn irq(flight: &mut Flight) -> u64 {
    flight.run(4);
    flight.bench.instance.get(flight.bench.instance.pin("irq").unwrap())
}

fn write_packet(flight: &mut Flight, packet: &[u8], is_finished: bool) {
    let words = packet.len().div_ceil(4);
    for (index, octets) in packet.chunks(4).enumerate() {
        let word = octets.iter().rev().fold(0, |word, &octet| word << 8 | u32::from(octet));
        flight.write(if is_finished && index + 1 == words { PACKET_LAST } else { PACKET_DATA }, word);
    }
}

#[test]
fn an_fdu_is_read_four_octets_at_a_time_and_a_read_too_many_is_reported() {
    let mut flight = core_with_bus_ports();
    flight.write(IRQ_ENABLE, 1 << 8);
    assert_eq!((flight.read(FDU_STATUS), irq(&mut flight)), (0, 0));
    flight.send(0, Ad, 0, &[0xC5, 1, 2, 3, 4, 5]);
    flight.write(IRQ_PENDING, !0);
    assert_eq!(irq(&mut flight), 1);
    let reads = [FDU_STATUS, FDU_DATA, FDU_STATUS, FDU_DATA, FDU_STATUS].map(|offset| flight.read(offset));
    assert_eq!(reads, [0x8500_4006, 0x0302_01C5, 0x8500_C006, 0x0000_0504, 0]);
    flight.write(IRQ_PENDING, !0);
    assert_eq!((irq(&mut flight), flight.read(IRQ_PENDING) >> 8), (0, 0));
    assert_eq!((flight.read(FDU_DATA), flight.read(IRQ_PENDING) >> 8), (0, 4));
    flight.send(0, Ad, 1, &[0xC1, 9]);
    assert_eq!([FDU_STATUS, FDU_DATA].map(|offset| flight.read(offset)), [0x8100_4002, 0x09C1]);
}

#[test]
fn software_that_reads_nothing_stops_neither_pulses_nor_control_commands_and_later_learns_of_a_loss() {
    let mut flight = core_with_bus_ports();
    flight.send(0, Ad, 0, &[0xC1, 1]);
    flight.send(0, Ad, 1, &[0xC1; 1017]);
    // This frame is far outside the window, so it sets the Lockout flag, which is bit 13 of the CLCW.
    flight.send(0, Ad, 100, &[0xC1, 2]);
    assert_eq!(flight.read(0x100) >> 13 & 1, 1);
    flight.send(0, Bc, 0, &[0]);
    assert_eq!(flight.read(0x100) >> 13 & 1, 0);
    let mut pulse = vec![0x11, 0x23, 0xC0, 0, 0, 3, 7, 0];
    pulse.extend(fecf::fecf(&pulse));
    flight.send(0, Bd, 0, &[&[0xC0], &pulse[..]].concat());
    assert_eq!(flight.board.take_pulses(), [[7, 250]]);
    // This frame erases the long FDU, but not the first, which software can see already.
    flight.send(0, Bd, 0, &[0xC2, 3]);
    assert_eq!([FDU_STATUS, FDU_DATA].map(|offset| flight.read(offset)), [0x8100_4002, 0x01C1]);
    flight.run(50);
    assert_eq!([FDU_STATUS, FDU_DATA].map(|offset| flight.read(offset)), [0xC200_4002, 0x03C2]);
}

#[test]
fn after_an_abort_the_next_packet_arrives_whole_on_either_kind_of_channel() {
    let mut flight = core_with_bus_ports();
    let [before, stale, boot] =
        [(1, 5), (2, 94), (3, 9)].map(|(apid, length)| space_packet(apid, 0, &vec![0xAB; length]));
    write_packet(&mut flight, &before, true);
    write_packet(&mut flight, &stale[..40], false);
    flight.board.sources.push(0, &stale[..40], false);
    flight.run(2000);
    assert_eq!(flight.read(PACKET_ROOM), 2044 - 40);
    flight.write(COMMAND, 0x300);
    assert_eq!(flight.read(PACKET_ROOM), 2044);
    write_packet(&mut flight, &boot, true);
    flight.board.sources.push(0, &boot, true);
    let mut packets = flight.packets(20);
    packets.sort_by_key(|packet| packet.0);
    let padded = [&stale[..40], &[0; 60]].concat();
    assert_eq!(packets, [(0, padded), (0, boot.clone()), (3, before), (3, boot)]);
}

#[test]
fn the_long_runs_pass_with_the_bus_ports() {
    long_runs::run(&crate::unit(crate::BOARD_TMTC)).unwrap();
}
