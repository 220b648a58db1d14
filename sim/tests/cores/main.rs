//! Tests of the emitted Verilog in Verilator, Icarus and Yosys.

mod area;
mod assurance;
mod both_ends;
mod closed_loop;
mod cosim;
mod decoders;
mod driver;
mod examples;
mod exports;
mod farm;
mod framer;
mod gates;
mod ldpc;
mod plop;
mod promises;
mod proofs;
mod security;
mod standards;
mod tm_receiver;
mod tmtc;
mod tmtc_board;
mod tmtc_bus;
mod tmtc_pulses;
mod tmtc_receivers;
mod vectors;
mod verilog;
mod wrong_cores;

use spacelink_model::Symbols;
use spacelink_model::config::Profile;
use spacelink_sim::internal::harness::bench::Bench;
use spacelink_sim::internal::harness::case::Case;
use spacelink_sim::internal::harness::player::Player;
use spacelink_sim::internal::harness::script::{Pacing, Script, Trace};
use spacelink_sim::internal::tools::verilator::Extra;
use spacelink_sim::{Core, Link, Unit};

/// Elaborates a core from `"name key=value tm.key=value"`. A key without a table prefix belongs to the core's own link.
fn unit(description: &str) -> Unit {
    let mut words = description.split_whitespace();
    let core = Core::named(words.next().unwrap()).unwrap();
    let options = words.map(|option| {
        let (key, value) = option.split_once('=').unwrap();
        let table = match key {
            "width" | "tmr" | "clock-mhz" | "scid-port" => "fpga.",
            _ if key.starts_with("tc.") || key.starts_with("tm.") => "",
            _ if core.link() == Link::Tm => "tm.",
            _ => "tc.",
        };
        (format!("{table}{key}"), value)
    });
    core.elaborate(&Profile::default().with(options).unwrap()).unwrap()
}

/// Options that give `tmtc` short frames and short pulses, so that its tests are quick.
const SMALL_TMTC: &str = "tmtc tm.interleave=1 tm.frame-length=40 pulse-outputs=40 pulse-apid=0x123 clock-mhz=0.02 \
    input-timeout=2000 max-cltu-length=1300";

/// Options that give `tmtc` short frames, and every port for a processor and a board.
const BOARD_TMTC: &str = "tmtc tm.interleave=1 tm.frame-length=40 input-timeout=2000 max-cltu-length=1300 vcid=0,5 \
    segments=on fdu-port=bus tm.vcid=0,1,2 tm.bus-vcid=1 tm.priority=2 tm.symbol-clock=pin tm.cross-strap=on scid-port=on";

/// Options that give `tmtc` short frames, with three associations on the uplink and GCM on one downlink channel of two.
const SECURED_TMTC: &str = "tmtc tm.interleave=1 tm.frame-length=80 input-timeout=2000 max-cltu-length=400 vcid=0,5 segments=on \
    pulse-outputs=2 clock-mhz=0.02 security=cmac channel=0.spi=7,300 tm.security=gcm tm.vcid=0,1 tm.secure-vcid=0 tm.fecf=on \
    tm.security-report=on";

/// Plays `input` to the Verilated core at full rate, and returns the trace of its output.
fn play(unit: &Unit, input: impl IntoIterator<Item = Symbols>) -> Trace {
    let simulator = unit.simulator(Extra::None).unwrap();
    let script = Script::new(unit, Case::new("given", input));
    let trace = Player::new(unit, &script, Pacing::Full, 1)
        .finish(&mut Bench::ready(unit, &simulator).unwrap(), &simulator);
    assert_eq!(trace.fault, None);
    trace
}

/// The packets of an octet-wide output.
fn packets(trace: &Trace) -> Vec<Vec<u8>> {
    trace
        .beats
        .split_inclusive(|beat| beat.last)
        .map(|packet| packet.iter().map(|beat| beat.data as u8).collect())
        .collect()
}

/// A core with a fault injected: every `old` in its Verilog is replaced by `new`.
fn broken(description: &str, old: &str, new: &str) -> Unit {
    let unit = unit(description);
    assert!(unit.verilog().contains(old), "{description} has no `{old}`");
    let verilog = unit.verilog().replace(old, new);
    unit.with_verilog(verilog)
}
