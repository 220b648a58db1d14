//! The receivers at `tmtc`'s pins, whose clocks have no relation to its own.

use crate::Error;
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::tools::verilator::{Instance, Pin};
use spacelink_model::config::{Nrz, TcConfig};
use spacelink_model::internal::soft;
use std::collections::VecDeque;

/// A symbol with jitter lasts less than this many clocks longer than one at the highest rate.
pub(super) const MOST_SPARE_CLOCKS: usize = 4;

/// Symbols as a receiver's pins have them: after a little idle, and in NRZ-M if the core takes that.
pub fn at_pins(config: &TcConfig, symbols: Vec<i8>) -> Vec<i8> {
    let (mut all, mut level) = ([soft::from_octets(&[0x55]), symbols].concat(), false);
    for symbol in all.iter_mut().filter(|_| config.input_nrz() == Nrz::M) {
        level ^= *symbol > 0;
        *symbol = soft::from_bit(level);
    }
    all
}

#[derive(Default)]
struct Receiver {
    symbols: VecDeque<i8>,
    /// When the first of those is due, in clocks and without jitter.
    due: f64,
    /// The clock in which its clock pin rises for that one.
    edge: u64,
}

/// Sends symbols on any of the receivers. Their data is noise but for a clock on either side of an edge.
pub struct Radio {
    /// `tc_clk`, `tc_data`, `tc_active` and `rf_available`.
    pins: [Pin; 4],
    is_soft: bool,
    receivers: Vec<Receiver>,
    /// The clocks of a symbol, and the most by which an edge is late.
    period: f64,
    jitter: f64,
    random: Random,
    now: u64,
    /// The receivers that keep their lock when they have nothing to send. Their clocks then stop, and
    /// those of the others do anything.
    pub locks: u64,
    /// The receivers with a carrier.
    pub carriers: u64,
}

impl Radio {
    /// At the core's highest rate, or with `jitter` at a random lower one.
    pub fn new(dut: &Dut, core: &Instance, jitter: bool, seed: u64) -> Result<Self, Error> {
        let (mut random, least) = (Random::new(seed, "radio"), dut.bench_config.period as f64);
        let spare =
            if jitter { 1.0 + random.below(1000 * (MOST_SPARE_CLOCKS - 1)) as f64 / 1000.0 } else { 0.0 };
        let [clock, data, lock, carrier] =
            ["tc_clk", "tc_data", "tc_active", "rf_available"].map(|name| core.need(name));
        Ok(Self {
            pins: [clock?, data?, lock?, carrier?],
            is_soft: dut.width("tc_data") > dut.width("tc_clk"),
            receivers: (0..dut.width("tc_clk")).map(|_| Receiver::default()).collect(),
            period: least + spare,
            jitter: spare.floor(),
            random,
            now: 0,
            locks: 0,
            carriers: 0,
        })
    }

    /// Queues symbols on a receiver. If it had none, they start after `delay` symbol times, at a random phase.
    pub fn send(&mut self, receiver: usize, delay: usize, symbols: &[i8]) {
        let (own, phase) = (&mut self.receivers[receiver], self.random.below(1000) as f64 / 1000.0);
        if own.symbols.is_empty() {
            own.due = self.now as f64 + (delay as f64 + 1.0 + phase) * self.period;
            own.edge = own.due as u64;
        }
        own.symbols.extend(symbols);
    }

    /// Whether every symbol has been sent.
    pub fn is_idle(&self) -> bool {
        self.receivers.iter().all(|receiver| receiver.symbols.is_empty())
    }

    /// Sets the pins for a clock.
    pub fn drive(&mut self, core: &mut Instance) {
        let (noise, width) = (self.random.word(), if self.is_soft { 8 } else { 1 });
        let (mut clocks, mut data, mut locks) = ((noise >> 56) & !self.locks, noise, self.locks);
        for (index, own) in self.receivers.iter_mut().enumerate() {
            let Some(&symbol) = own.symbols.front() else { continue };
            let since = self.now as i64 - own.edge as i64;
            clocks &= !(1 << index);
            clocks |= u64::from(since >= 0) << index;
            locks |= u64::from(-since as f64 <= self.period + self.jitter) << index;
            if since.abs() <= 1 {
                let value = if self.is_soft { u64::from(symbol as u8) } else { u64::from(symbol > 0) };
                data = data & !(((1 << width) - 1) << (width * index)) | value << (width * index);
            }
            if since >= 3 {
                own.symbols.pop_front();
                own.due += self.period;
                own.edge = (own.due + self.jitter * self.random.below(1000) as f64 / 1000.0) as u64;
            }
        }
        for (pin, value) in self.pins.into_iter().zip([clocks, data, locks, self.carriers]) {
            core.set(pin, value);
        }
        self.now += 1;
    }
}
