//! Simulated radio receivers that drive `tmtc`'s uplink pins. Their clocks are asynchronous to the core's clock.

use crate::Error;
use crate::harness::dut::Dut;
use crate::harness::keys::secured;
use crate::harness::random::Random;
use crate::tools::verilator::{Instance, Pin};
use spacelink_model::config::{Nrz, TcConfig};
use spacelink_model::internal::soft;
use spacelink_model::tc::{self, Frame, FrameType};
use std::collections::VecDeque;

/// With jitter, the symbol period exceeds the shortest period that the core allows by less than this many cycles.
pub(super) const MOST_SPARE_CLOCKS: usize = 4;

/// Converts symbols to what a receiver drives on its pins. Eight idle symbols are put in front, and the result is
/// encoded in NRZ-M if the core expects NRZ-M.
pub fn at_pins(config: &TcConfig, symbols: Vec<i8>) -> Vec<i8> {
    let (mut all, mut level) = ([soft::from_octets(&[0x55]), symbols].concat(), false);
    for symbol in all.iter_mut().filter(|_| config.input_nrz() == Nrz::M) {
        level ^= *symbol > 0;
        *symbol = soft::from_bit(level);
    }
    all
}

/// Returns what a receiver drives for back-to-back CLTUs, each with one of the FDUs in a type-BD frame on the first
/// virtual channel. On a secured channel, `earlier` frames have been accepted before them. The idle sequence that
/// follows them outlasts the core's wait for copies of the last frame.
pub(super) fn commands_at_pins(
    config: &TcConfig,
    earlier: usize,
    fdus: &[Vec<u8>],
) -> Result<Vec<i8>, Error> {
    let (vcid, mut octets) = (config.vcid()[0], Vec::new());
    let channel = config.of_channel(vcid);
    for (serial, fdu) in (earlier + 1..).zip(fdus) {
        let frame =
            Frame::new(FrameType::Bd, vcid, 0, secured(config, vcid, serial, fdu)).to_octets(&channel);
        let cltu = frame.and_then(|frame| tc::encode(config, &frame));
        octets.extend(cltu.map_err(|error| Error::Simulation(error.to_string()))?);
    }
    octets.extend([0x55; 200]);
    Ok(at_pins(config, soft::from_octets(&octets)))
}

#[derive(Default)]
struct Receiver {
    symbols: VecDeque<i8>,
    /// The time at which the first queued symbol is due, in cycles and without jitter.
    due: f64,
    /// The cycle in which the receiver's clock pin rises for the first queued symbol, including jitter.
    edge: u64,
}

/// Sends symbols on any of the receivers. A receiver's data is valid only from one cycle before its clock's rising edge
/// to one cycle after it, and is random at other times.
pub struct Radio {
    /// `tc_clk`, `tc_data`, `tc_active` and `rf_available`.
    pins: [Pin; 4],
    is_soft: bool,
    receivers: Vec<Receiver>,
    /// The symbol period, in cycles.
    period: f64,
    /// The maximum time by which a clock edge is late, in cycles.
    jitter: f64,
    random: Random,
    now: u64,
    /// One bit for each receiver, set if the receiver keeps its lock when it has nothing to send. The clock of such a
    /// receiver stops between bursts, while the clocks of the others toggle at random.
    pub locks: u64,
    /// One bit for each receiver, set if the receiver has a carrier.
    pub carriers: u64,
}

impl Radio {
    /// Makes receivers that send at the core's highest symbol rate or, with `jitter`, at a random lower rate.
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

    /// Queues symbols on a receiver. If its queue was empty, they start after `delay` symbol times, at a random phase.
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

    /// Drives the pins for one cycle.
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
