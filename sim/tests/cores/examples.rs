//! Tests of the examples that users copy: the C program, and the top module for the Arty A7.

use crate::SMALL_TMTC;
use crate::tmtc::Flight;
use spacelink_model::internal::soft;
use spacelink_model::tc::FrameType;
use spacelink_model::tm;
use spacelink_sim::internal::exports;
use spacelink_sim::internal::tools::programs::{CXX, Scratch, VERILATOR, YOSYS};
use spacelink_sim::internal::tools::verilator::{self, Extra};
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

/// C register accessors that print each access as a line on standard output, and take read data from standard input.
const BUS: &str = r#"#include <stdint.h>
#include <stdio.h>
uint32_t tmtc_read(uint32_t offset) {
    unsigned value;
    printf("r %u\n", (unsigned)offset);
    fflush(stdout);
    return scanf("%u", &value) == 1 ? value : UINT32_MAX;
}
void tmtc_write(uint32_t offset, uint32_t value) { printf("w %u %u\n", (unsigned)offset, (unsigned)value); }
"#;

#[test]
fn the_c_example_runs_against_the_verilated_core() {
    let (mut flight, scratch) = (Flight::new(SMALL_TMTC, Extra::None, 1), Scratch::new().unwrap());
    scratch.write("spacelink_tmtc.h", &exports::c_header(&flight.unit).unwrap()).unwrap();
    scratch.write("example.c", include_str!("../../../examples/tmtc_example.c")).unwrap();
    scratch.write("bus.c", BUS).unwrap();
    for rest in ["-DSPACELINK_TMTC_BASE=0x40000000 -c example.c", "-include bus.c example.c -o example"] {
        CXX.run(scratch.path(), format!("-x c -std=c99 -Wall -Wextra -pedantic -Werror {rest}").split(' '))
            .unwrap();
    }
    let mut program = Command::new(scratch.path().join("example"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut answers, mut printed) = (program.stdin.take().unwrap(), Vec::new());
    for line in BufReader::new(program.stdout.take().unwrap()).lines().map(Result::unwrap) {
        assert!(flight.bench.clocks < 1_000_000);
        match line.split(' ').collect::<Vec<_>>()[..] {
            ["r", offset] => writeln!(answers, "{}", flight.read(offset.parse().unwrap())).unwrap(),
            ["w", offset, value] => flight.write(offset.parse().unwrap(), value.parse().unwrap()),
            _ => {
                flight.send(0, FrameType::Bd, 0, &[0xC1, 1]);
                printed.push(line);
            }
        }
    }
    assert!(program.wait().unwrap().success());
    assert_eq!(printed, ["the downlink has its new rate", "verdict 0 on channel 0; 1 FDUs so far"]);
    // The board model has checked every downlink symbol against the register settings. With the new settings, a frame
    // takes 76 octets of 32 clock cycles each.
    flight.board.downlink.frames.clear();
    flight.run(10 * 76 * 32);
    assert_eq!(flight.board.downlink.frames.len(), 10);
}

#[test]
fn the_arty_top_echoes_its_command_and_synthesizes_with_every_pin_placed() {
    let (top, xdc) = (
        include_str!("../../../examples/arty/arty_top.v"),
        include_str!("../../../examples/arty/arty_top.xdc"),
    );
    let verilog = [crate::unit("tmtc").verilog(), crate::unit("tc_transmitter").verilog(), top].concat();
    let simulator = verilator::compile(&verilog, "arty_top", Extra::None).unwrap();
    let mut board = simulator.power_up(1, None);
    let [clock, button, symbol_clock, data] =
        ["aclk", "aresetn", "tm_clk", "tm_data"].map(|name| board.pin(name).unwrap());
    board.set(button, 1);
    let (mut symbols, mut was_high) = (Vec::new(), false);
    for half in 0..2 * 1_300_000 {
        board.set(clock, half % 2);
        board.eval().unwrap();
        let is_high = board.get(symbol_clock) == 1;
        symbols.extend((is_high && !was_high).then(|| soft::from_bit(board.get(data) == 1)));
        was_high = is_high;
    }
    let (config, mut frames) = (Default::default(), Vec::new());
    let (mut receiver, mut reader) = (tm::Receiver::new(&config), tm::PacketReader::new(&config));
    receiver.push_soft(&symbols, &mut frames);
    receiver.finish(&mut frames);
    let found: Vec<_> =
        frames.iter().flat_map(|frame| reader.read(&frame.data).unwrap_or_default()).collect();
    let packet = [0, 0x64, 0xC0, 0, 0, 7, 1, 2, 3, 4, 5, 6, 7, 8];
    assert!(
        found.iter().any(|item| matches!(item, tm::Extracted::Packet { data, .. } if *data == packet)),
        "{found:?}"
    );

    let scratch = Scratch::new().unwrap();
    scratch.write("all.v", &verilog).unwrap();
    VERILATOR.run(scratch.path(), ["--lint-only", "--top-module", "arty_top", "all.v"]).unwrap();
    YOSYS
        .run(
            scratch.path(),
            ["-q", "-p", "read_verilog all.v; synth_xilinx -nosrl -flatten -top arty_top; check -assert"],
        )
        .unwrap();
    assert_eq!(
        xdc.matches("PACKAGE_PIN").count(),
        simulator.ports().iter().map(|port| port.width).sum::<usize>()
    );
    assert!(simulator.ports().iter().all(|port| xdc.contains(&port.name)));
}
