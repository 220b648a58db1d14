//! A check of the uplink at symbol rates too low to simulate clock by clock.
//!
//! Between two edges of the receivers' clocks, only the counters that measure time change. The check therefore adds
//! the clocks of such a pause to those counters inside the simulator, and judges the commands at the ports.

use super::radio::commands_at_pins;
use super::{Antenna, Uplink};
use crate::Error;
use crate::harness::bench::Bench;
use crate::harness::dut::Dut;
use crate::tools::verilator::Simulator;

/// The delay of every other receiver after the first one, in symbols.
const SKEW: f64 = 100.0;
/// Skipping stops this many cycles before a counter reaches its limit, so that those cycles are really simulated.
const MARGIN: u64 = 8;

/// A `tmtc` in which the pauses between symbols can be skipped. Each counter is identified by its index among the
/// simulator's state variables.
struct FastForward {
    uplink: Uplink,
    /// Each receiver's counter of the cycles since its latest symbol. The counter is zero outside a CLTU.
    timeout_counters: Vec<usize>,
    /// Each receiver's counter of the cycles that a run of symbols takes, which measures the symbol rate.
    rate_counters: Vec<usize>,
    /// The counter of the cycles in the current tick, and the register that holds a tick's length in cycles. A tick is
    /// the unit of the frames' time stamps, and lasts a few symbols. `None` for a core with one receiver.
    ticker: Option<(usize, usize)>,
    timeout: u64,
}

/// Returns the count at which the tick ends: the first value from `count` upwards that has every bit of `period` set.
fn end_of_tick(count: u64, period: u64) -> u64 {
    (period & !count).checked_ilog2().map_or(count, |highest| (count >> highest << highest) | period)
}

impl FastForward {
    fn new(dut: &Dut, simulator: &Simulator) -> Result<Self, Error> {
        let uplink = Uplink::new(dut, simulator)?;
        let named = |suffix| uplink.bench.instance.state_named(suffix);
        Ok(Self {
            timeout_counters: named("u_silence.state"),
            rate_counters: named("u_rate.u_clocks.state"),
            ticker: named("u_ticker.u_clocks.state").pop().zip(named("u_receivers.u_period.state").pop()),
            timeout: dut.profile.tc.input_timeout() as u64,
            uplink,
        })
    }

    fn value(&mut self, variable: usize) -> u64 {
        self.uplink.bench.instance.value(variable)
    }

    /// Skips up to `most` cycles, but stops before any timeout and before the end of a tick.
    fn skip(&mut self, most: u64) {
        let (mut running, mut room) = (self.rate_counters.clone(), most);
        for counter in self.timeout_counters.clone() {
            let count = self.value(counter);
            if count > 0 {
                running.push(counter);
                room = room.min(self.timeout.saturating_sub(count));
            }
        }
        if let Some((counter, period)) = self.ticker {
            let count = self.value(counter);
            running.push(counter);
            room = room.min(end_of_tick(count, self.value(period)) - count);
        }
        let skipped = room.saturating_sub(MARGIN);
        running.into_iter().for_each(|counter| self.uplink.bench.instance.add(counter, skipped));
        self.uplink.bench.clocks += skipped;
    }

    /// Runs the antennas, which must all have the same symbol rate, to their end. Returns the FDUs that the core
    /// output. After each edge of the antennas' clocks, `settling` cycles are simulated before the rest of the pause is
    /// skipped.
    fn play(&mut self, antennas: &[Antenna], settling: u64) -> Result<Vec<Vec<u8>>, Error> {
        let (start, half_symbol) = (antennas[0].start, antennas[0].period / 2.0);
        let end = antennas.iter().map(Antenna::end).max().unwrap_or(0);
        while self.uplink.bench.clocks < end {
            self.uplink.run(antennas, settling)?;
            let since_edge = (self.uplink.bench.clocks as f64 - start) % half_symbol;
            if since_edge >= settling as f64 {
                self.skip((half_symbol - since_edge) as u64);
            }
        }
        Ok(std::mem::take(&mut self.uplink.fdus))
    }
}

/// Checks that a command is delivered exactly once at symbol rates down to one symbol in `input-timeout` cycles, and is
/// never delivered at a lower rate.
pub(super) fn run(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let (config, mut core) = (&dut.profile.tc, FastForward::new(dut, simulator)?);
    let command = vec![0xC0 | config.of_channel(config.vcid()[0]).maps()[0]];
    let (least_period, mut accepted) = (dut.bench_config.period as u64, 0);
    // One third and two thirds of a power of two have complementary bits, so every bit of the measured period toggles.
    for share_of_timeout in [1.0 / 3.0, 2.0 / 3.0, 1.5, 1.0 / 3.0, 2.0 / 3.0, 1.5, 1.0 / 3.0] {
        let period = share_of_timeout * core.timeout as f64;
        if period < 4.0 * least_period as f64 {
            continue;
        }
        let symbols = commands_at_pins(config, accepted, std::slice::from_ref(&command))?;
        let now = core.uplink.bench.clocks as f64 / period;
        let hears = |input| Antenna::new(period, now + if input == 0 { 0.0 } else { SKEW }, &symbols);
        let antennas: Vec<Antenna> = (0..config.inputs()).map(hears).collect();
        let delivered = core.play(&antennas, least_period + MARGIN)?;
        accepted += delivered.len();
        if delivered != vec![command.clone(); usize::from(share_of_timeout < 1.0)] {
            let count = delivered.len();
            return Err(Error::Simulation(format!(
                "a command gives {count} FDUs at {period:.0} clocks a symbol"
            )));
        }
    }
    Ok(core.uplink.bench)
}
