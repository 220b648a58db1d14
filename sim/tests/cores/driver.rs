//! Runs the C driver on this computer, against the Verilated `tmtc`. `make soc` runs it on a simulated processor.

use crate::tmtc::Flight;
use crate::tmtc_bus::core_with_bus_ports;
use crate::{BOARD_TMTC, unit};
use spacelink_model::internal::packet::space::space_packet;
use spacelink_model::security::Kind;
use spacelink_model::tc::FrameType::Bd;
use spacelink_sim::Unit;
use spacelink_sim::internal::exports;
use spacelink_sim::internal::harness::keys::{downlink_association, secured_with, test_key};
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::tools::programs::{CXX, Scratch};
use spacelink_sim::internal::tools::verilator::Extra;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

/// The values of `spacelink_tmtc_result`.
const OK: u32 = 0;
const AGAIN: u32 = 1;
const WRONG_CORE: u32 = 2;
const WRONG_CHANNEL: u32 = 3;
const WRONG_PACKET: u32 = 4;
const WRONG_VALUE: u32 = 5;

/// The compiler's flags for a driver that moves whole words, and for one that moves single octets.
const BOTH_FORMS: [&str; 2] = ["-O2", "-DSPACELINK_TMTC_PORTABLE"];

/// Writes the header and the driver of a core to a new folder, and runs the C compiler there with every warning on.
fn compile(core: &Unit, arguments: &str) -> Scratch {
    let scratch = Scratch::new().unwrap();
    scratch.write("spacelink_tmtc.h", &exports::c_header(core).unwrap()).unwrap();
    scratch.write("spacelink_tmtc.c", exports::c_driver(core).unwrap()).unwrap();
    scratch.write("shell.c", include_str!("driver_shell.c")).unwrap();
    let line = format!("-x c -std=c99 -Wall -Wextra -pedantic -Werror {arguments}");
    CXX.run(scratch.path(), line.split(' ')).unwrap();
    scratch
}

/// The driver in a process of its own, whose register accesses go to a simulated core.
struct Driver {
    flight: Flight,
    process: Child,
    output: BufReader<ChildStdout>,
    /// The number of clock cycles that the processor spends after each write.
    write_time: usize,
}

impl Driver {
    /// Compiles the driver for the core that `header_of` describes, or else for the core that it will drive.
    fn new(header_of: Option<&str>) -> Self {
        Self::with_flag(header_of, "-O1")
    }

    fn with_flag(header_of: Option<&str>, flag: &str) -> Self {
        Self::for_core(core_with_bus_ports(), header_of, flag)
    }

    fn for_core(flight: Flight, header_of: Option<&str>, flag: &str) -> Self {
        let other = header_of.map(unit);
        let checks = format!("{flag} -fsanitize=address,undefined -fno-sanitize-recover=all");
        let scratch = compile(other.as_ref().unwrap_or(&flight.unit), &format!("{checks} shell.c -o shell"));
        let mut command = Command::new(scratch.path().join("shell"));
        command.env("ASAN_OPTIONS", "detect_leaks=0").stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut process = command.spawn().unwrap();
        Self { flight, output: BufReader::new(process.stdout.take().unwrap()), process, write_time: 0 }
    }

    /// Makes one request of `driver_shell.c`, and returns the numbers in its answer.
    fn call(&mut self, request: &str) -> Vec<u32> {
        let input = self.process.stdin.as_mut().unwrap();
        writeln!(input, "{request}").unwrap();
        for line in (&mut self.output).lines().map(Result::unwrap) {
            let numbers: Vec<u32> = line.split(' ').skip(1).map(|word| word.parse().unwrap()).collect();
            match &line[..1] {
                "r" => writeln!(input, "{}", self.flight.read(numbers[0] as usize)).unwrap(),
                "w" => {
                    self.flight.write(numbers[0] as usize, numbers[1]);
                    self.flight.run(self.write_time);
                }
                _ => return numbers,
            }
        }
        panic!("the driver crashed in `{request}`");
    }

    /// Sends one segment to the core, and calls `spacelink_tmtc_receive`. Returns the two counts of dropped units and
    /// dropped segments, and then any unit's channel, MAP, loss flag and octets.
    fn receive(&mut self, header: u8, data: &[u8]) -> Vec<u32> {
        self.flight.send(0, Bd, 0, &[&[header], data].concat());
        self.call("receive")
    }

    /// Calls `spacelink_tmtc_send` with the packet at this offset from a multiple of four. Returns the result and
    /// `sent`.
    fn send(&mut self, vcid: u8, offset: usize, packet: &[u8], sent: u32) -> Vec<u32> {
        let octets: String = packet.iter().map(|octet| format!(" {octet}")).collect();
        self.call(&format!("send {vcid} {offset} {} {sent}{octets}", packet.len()))
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        self.process.stdin = None;
        self.process.wait().unwrap();
    }
}

fn widened(head: &[u32], octets: &[u8]) -> Vec<u32> {
    head.iter().copied().chain(octets.iter().map(|&octet| octet.into())).collect()
}

#[test]
fn the_driver_compiles_cleanly_for_any_ports_and_needs_no_library() {
    for core in ["tmtc", "tmtc tm.bus-vcid=0", BOARD_TMTC, crate::SECURED_TMTC, "tmtc security=gcm"] {
        for level in ["-O0", "-O2", "-Os"] {
            let freestanding =
                "-ffreestanding -fno-stack-protector -nostdlib -shared -fPIC -Wl,--no-undefined";
            compile(
                &unit(core),
                &format!("{level} -Wconversion -Wshadow {freestanding} spacelink_tmtc.c -o driver.so"),
            );
        }
    }
}

#[test]
fn the_example_in_the_manual_compiles() {
    let page = include_str!("../../../docs/cores/tmtc_software.md");
    let example = page.split_once("```c\n").unwrap().1.split_once("```").unwrap().0;
    let scratch = compile(&unit(BOARD_TMTC), "-c spacelink_tmtc.c");
    scratch.write("example.c", example).unwrap();
    let line = "-x c -std=c99 -Wall -Wextra -Werror -include spacelink_tmtc.h -c example.c";
    assert_eq!(CXX.run(scratch.path(), line.split(' ')).unwrap(), "");
}

#[test]
fn segments_are_joined_at_every_alignment_and_for_two_maps_at_once() {
    BOTH_FORMS.into_iter().for_each(join_segments);
}

fn join_segments(flag: &str) {
    let (mut driver, mut random) = (Driver::with_flag(None, flag), Random::new(1, "segments"));
    for round in 0..32 {
        let parts = [round / 4, random.below(12), random.below(12)].map(|length| random.octets(length));
        let (joined, other) = (parts.concat(), random.octets(round / 4));
        // The unit fills its buffer exactly.
        assert_eq!(driver.call(&format!("start {} {} 0", round % 4, joined.len())), [OK]);
        assert_eq!(driver.receive(0x41, &parts[0]), [0, 0]);
        assert_eq!(driver.receive(0xC2, &other), widened(&[0, 0, 0, 2, 0], &other));
        assert_eq!(driver.receive(0x01, &parts[1]), [0, 0]);
        assert_eq!(driver.receive(0x81, &parts[2]), widened(&[0, 0, 0, 1, 0], &joined));
    }
}

#[test]
fn a_unit_that_cannot_be_whole_is_dropped_and_counted_and_the_next_is_whole() {
    let mut driver = Driver::new(None);
    assert_eq!(driver.call("start 0 8 0"), [OK]);
    // The second segment overflows the buffer, so the third has no unit.
    assert_eq!(
        [(0x41, 7), (0x01, 2), (0x81, 9)].map(|(header, length)| driver.receive(header, &vec![1; length])),
        [[0, 0], [1, 0], [1, 1]]
    );
    // A third unfinished unit takes the buffer of the one that has waited longest.
    assert_eq!([0x41, 0x42, 0x01, 0x43].map(|header| driver.receive(header, &[header]))[3], [2, 1]);
    assert_eq!(driver.receive(0x82, &[5]), [2, 2]);
    assert_eq!(driver.receive(0x81, &[6]), [2, 2, 0, 1, 1, 0x41, 0x01, 6]);
    // The ground resets MAP 3, and begins a new unit there.
    assert_eq!(driver.receive(0xE3, &[]), [2, 2]);
    assert_eq!(driver.receive(0xC3, &[7]), [3, 2, 0, 3, 1, 7]);
    // The last frame erases the one before it, which may have been a segment of the unfinished unit.
    for fdu in [&[0x44, 1][..], &[0xC5; 1017], &[0xC6, 8]] {
        driver.flight.send(0, Bd, 0, fdu);
    }
    assert_eq!(driver.call("receive"), [3, 2]);
    driver.flight.run(50);
    assert_eq!(driver.call("receive"), [4, 2, 0, 6, 1, 8]);
    assert_eq!(driver.receive(0xC6, &[9]), [4, 2, 0, 6, 0, 9]);
}

#[test]
fn packets_are_sent_from_every_alignment_and_in_parts_and_wrong_ones_are_refused() {
    BOTH_FORMS.into_iter().for_each(send_packets);
}

fn send_packets(flag: &str) {
    let (mut driver, mut random) = (Driver::with_flag(None, flag), Random::new(1, "packets"));
    let lengths = (0..32).map(|round| 1 + round / 4).chain([2990, 2995]);
    let packets: Vec<_> = lengths.map(|length| space_packet(1, 0, &random.octets(length))).collect();
    let mut calls = 0;
    for (round, packet) in packets.iter().enumerate() {
        let mut answer = vec![AGAIN, 0];
        while answer[0] == AGAIN {
            (answer, calls) = (driver.send(3, round % 4, packet, answer[1]), calls + 1);
            driver.flight.run(if answer[0] == AGAIN { 20_000 } else { 0 });
        }
        assert_eq!(answer, [OK, packet.len() as u32]);
    }
    assert!(calls > packets.len());
    assert_eq!(driver.send(0, 0, &packets[0], 0), [WRONG_CHANNEL, 0]);
    for wrong in [&[][..], &packets[0][..6], &packets[4][..7], &[0x20, 0, 0, 0, 0, 0, 0]] {
        assert_eq!(driver.send(3, 0, wrong, 0), [WRONG_PACKET, 0]);
    }
    assert_eq!(driver.flight.packets(150), packets.into_iter().map(|packet| (3, packet)).collect::<Vec<_>>());
    assert_eq!([driver.call("room 3"), driver.call("room 0")], [[2044], [0]]);
}

#[test]
fn software_that_sleeps_until_there_is_room_is_always_woken_however_slowly_it_writes() {
    const IRQ_ROOM: u32 = 1 << 9;
    let mut driver = Driver::new(None);
    let packet = space_packet(1, 0, &[7; 7000]);
    for write_time in [0, 100, 200] {
        let mut answer;
        (driver.write_time, answer) = (write_time, vec![AGAIN, 0]);
        while answer[0] == AGAIN {
            answer = driver.send(3, 0, &packet, answer[1]);
            let is_woken = |_| {
                driver.flight.run(2000);
                driver.call(&format!("take {IRQ_ROOM}")) == [IRQ_ROOM]
            };
            assert!(answer[0] == OK || (0..100).any(is_woken), "{write_time}");
        }
    }
}

#[test]
fn the_start_clears_what_earlier_software_left_half_done_and_nothing_else() {
    let mut driver = Driver::new(None);
    let (payload, boot) = (space_packet(1, 0, &[9; 20]), space_packet(2, 0, &[8; 3]));
    [[0xC1; 9], [0xC2; 9]].iter().for_each(|fdu| driver.flight.send(0, Bd, 0, fdu));
    driver.flight.read(0x184);
    driver.flight.write(0x1A4, 0x00C0_0100);
    driver.flight.board.sources.push(0, &payload[..10], false);
    driver.flight.run(500);
    // The source of the first channel keeps running.
    assert_eq!(driver.call("start 0 100 1"), [OK]);
    driver.flight.run(100);
    assert_eq!(driver.call("receive"), widened(&[0, 0, 0, 2, 1], &[0xC2; 8]));
    assert_eq!(driver.call("start 0 100 1"), [OK]);
    driver.flight.board.sources.push(0, &payload[10..], true);
    assert_eq!(driver.send(3, 0, &boot, 0), [OK, 9]);
    let mut packets = driver.flight.packets(10);
    packets.sort();
    assert_eq!(packets, [(0, payload), (3, boot)]);
    assert_eq!(Driver::new(Some("tmtc")).call("start 0 100 0"), [WRONG_CORE]);
}

#[test]
fn the_driver_reports_the_status_sets_the_rates_and_takes_interrupts() {
    let mut driver = Driver::new(None);
    (driver.flight.board.radio.locks, driver.flight.board.radio.carriers) = (1, 3);
    driver.flight.board.sources.push(0, &space_packet(1, 0, &[0; 24]), true);
    // MAP 4 gets an unfinished unit, and MAP 7 is locked out by a segment that continues nothing.
    [[0x44, 1], [0x07, 1]].iter().for_each(|fdu| driver.flight.send(0, Bd, 0, fdu));
    let (before, status) = (driver.flight.bench.clocks as u32, driver.call("status"));
    assert_eq!(status[..7], [27, 27, 40, 1, 2, 1, 3]);
    assert!((before..driver.flight.bench.clocks as u32).contains(&status[7]));
    assert_eq!(u64::from(status[8]), driver.flight.board.downlink.strobe_cycles[0]);
    assert_eq!(driver.call("channel 0"), [OK, 0, 0x0100_0400, 1 << 4, 1 << 7]);
    assert_eq!(
        [driver.call("channel 1")[0], driver.call("abort 2")[0], driver.call("abort 1")[0]],
        [WRONG_CHANNEL, WRONG_CHANNEL, OK]
    );
    assert_eq!(
        ["take 2", "take 2", "take 1", "enable 6"].map(|request| driver.call(request)[0]),
        [2, 0, 1, 0]
    );
    let requests = ["rate 1", "rate 16777216", "rate 7", "coding 16", "coding 6"];
    assert_eq!(
        requests.map(|request| driver.call(request)[0]),
        [WRONG_VALUE, WRONG_VALUE, OK, WRONG_VALUE, OK]
    );
    assert_eq!([4, 8, 0x28].map(|offset| driver.flight.read(offset)), [7, 6, 6]);
}

#[test]
fn the_driver_loads_keys_and_reads_counts() {
    let core = "tmtc inputs=1 security=gcm spi=1,2 tm.security=gcm tm.interleave=1 tm.frame-length=60 tm.divider=2 tm.conv=off";
    let mut driver = Driver::for_core(Flight::new(core, Extra::None, 1), None, "-O1");
    let (profile, key) = (driver.flight.unit.profile().clone(), test_key(3));
    let send = |driver: &mut Driver, count: u128| {
        let field = secured_with(&profile.tc, 1, &key, (3 << 64) + (2 << 32) + count, b"on").unwrap();
        driver.flight.send(0, Bd, 0, &field);
        driver.flight.fdus.len()
    };
    for request in ["key_load 0", "key_load 2", "key_remove 0", "key_count 2"] {
        assert_eq!(driver.call(&format!("{request} 96 0 0 0"))[0], WRONG_CHANNEL, "{request}");
    }
    assert_eq!(driver.call("key_load 1 96 7 2 3")[0], OK);
    assert_eq!([7, 9].map(|count| send(&mut driver, count)), [0, 1]);
    assert_eq!(driver.call("key_count 1 0 0 0 0"), [OK, 9, 2, 3]);
    assert_eq!(driver.call("key_remove 1 0 0 0 0")[0], OK);
    assert_eq!(send(&mut driver, 10), 1);

    for (count, request) in [(1, "key_epoch 5 96 0 0 0"), (2, "key_epoch 6 256 0 0 0")] {
        assert_eq!(driver.call(request)[0], OK);
        driver.flight.board.downlink.frames.clear();
        driver.flight.board.sources.push(0, &space_packet(1, 0, &[7; 14]), true);
        driver.flight.run(10_000);
        let association = downlink_association(&profile.tm, &key).unwrap();
        let frames = driver.flight.board.downlink.frames.iter();
        let verified =
            frames.filter_map(|own| association.verify(Kind::Tm, &own.frame[..6], &own.frame[6..56]).ok());
        assert_eq!(verified.map(|own| own.count).collect::<Vec<_>>(), [Some(((4 + count) << 64) + count)]);
    }
}
