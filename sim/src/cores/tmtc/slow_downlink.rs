//! A check of `tm_clk` at dividers that are too large to simulate cycle by cycle. Most of each half period is skipped,
//! by adding it to the divider's counter inside the simulator.

use super::register_map::offset;
use super::{Bus, Uplink};
use crate::Error;
use crate::harness::bench::{Bench, Drive};
use crate::harness::dut::Dut;
use crate::tools::verilator::Simulator;

/// So many cycles at the end of each half period are really simulated.
const MARGIN: u64 = 64;
/// The first frame has begun within so many cycles after reset, whatever the code.
const START: usize = 100_000;

/// Runs one cycle, in which only the bus is driven.
fn clock(bench: &mut Bench, bus: &mut Bus) -> Result<(), Error> {
    bus.drive(&mut bench.instance);
    bench.clock_with(Drive::default(), |core| bus.look(core)).map(drop)
}

/// Checks the length of both halves of `tm_clk`. The dividers have complementary bits, and one of them makes the
/// counter carry through all its bits. A core whose symbol clock comes from a pin has no divider to check.
pub(super) fn run(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let mut bench = Uplink::new(dut, simulator)?.bench;
    if dut.interface().register("DIVIDER").is_none() {
        return Ok(bench);
    }
    let (mut bus, pin) = (Bus::new(&bench.instance, 1)?, bench.instance.need("tm_clk")?);
    let counter = bench.instance.state_named("u_symbol_clock.u_count.state").pop();
    let counter =
        counter.ok_or_else(|| Error::Ports("the Verilog has no plain counter for tm_clk".into()))?;
    // Runs until `tm_clk` changes, and returns the number of cycles that took.
    let half_period = |bench: &mut Bench, bus: &mut Bus, limit: usize| {
        let level = bench.instance.get(pin);
        for cycles in 1..=limit as u64 {
            clock(bench, bus)?;
            if bench.instance.get(pin) != level && bus.is_idle() {
                return Ok(Some(cycles));
            }
        }
        Ok::<_, Error>(None)
    };
    half_period(&mut bench, &mut bus, START)?;
    for divider in [0xAA_AAAA, 0x55_5555, 0x80_0000] {
        for (register, value) in [("DIVIDER", divider as u32), ("COMMAND", 1)] {
            bus.write(offset(&dut.interface().registers, register), value, 15);
            (0..8).try_for_each(|_| clock(&mut bench, &mut bus))?;
        }
        for half in 0..5 {
            let expected = (divider + bench.instance.get(pin)) / 2;
            let skipped = expected - MARGIN;
            bench.instance.add(counter, skipped);
            let measured =
                half_period(&mut bench, &mut bus, 2 * MARGIN as usize)?.map(|cycles| cycles + skipped);
            // The first half period began before it could be measured.
            if half > 0 && measured != Some(expected) {
                return Err(Error::Simulation(format!("a half of tm_clk is not {expected} cycles long")));
            }
        }
    }
    Ok(bench)
}
