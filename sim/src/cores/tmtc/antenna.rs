//! Simulated radio receivers whose pins are a fixed function of time, so that a run can be repeated with any of them
//! left out.

use super::Bus;
use super::software::Software;
use crate::Error;
use crate::harness::bench::{Beat, Bench, Drive};
use crate::harness::dut::Dut;
use crate::tools::verilator::{Pin, Simulator};

/// What a receiver does for one symbol time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// The receiver has lock, and its clock rises in the middle of this soft symbol.
    Symbol(i8),
    /// The receiver has lock, but its clock stands still.
    Stuck,
    /// The receiver has no lock.
    Faded,
}

/// The output of one receiver over a whole run. The receiver has no lock before its first slot and after its last.
#[derive(Clone, Debug, Default)]
pub struct Antenna {
    /// The cycle in which the first slot begins.
    pub start: f64,
    /// The length of a slot (one symbol time) in cycles. It must be at least 4.
    pub period: f64,
    /// What the receiver does in each symbol time.
    pub slots: Vec<Slot>,
}

impl Antenna {
    /// A receiver that gives these symbols, beginning after `delay` symbol times.
    pub fn new(period: f64, delay: f64, symbols: &[i8]) -> Self {
        Self { start: delay * period, period, slots: symbols.iter().copied().map(Slot::Symbol).collect() }
    }

    /// The first cycle after the last slot.
    pub fn end(&self) -> u64 {
        (self.start + self.period * self.slots.len() as f64).ceil() as u64
    }

    /// Returns the slot that contains the cycle `clock`, and whether that cycle is in the slot's second half.
    fn at(&self, clock: u64) -> (Slot, bool) {
        let halves = 2.0 * (clock as f64 - self.start) / self.period;
        let slot = self.slots.get(halves as usize / 2).filter(|_| halves >= 0.0);
        (slot.copied().unwrap_or(Slot::Faded), halves as usize % 2 == 1)
    }
}

/// A `tmtc` in which only the receivers' pins are driven. The consumer of FDUs is always ready. The bus is idle,
/// unless FDUs must be read through it.
pub struct Uplink {
    /// The core's bench. Its cycle count is the time base for the antennas.
    pub bench: Bench,
    /// `tc_clk`, `tc_data` and `tc_active`.
    pins: [Pin; 3],
    is_soft: bool,
    software: Option<(Software, Bus)>,
    /// The complete FDUs that the core has output during [`Self::run`].
    pub fdus: Vec<Vec<u8>>,
    /// The octets received so far of the FDU that the core is outputting.
    unfinished: Vec<u8>,
}

impl Uplink {
    /// Powers the core up and resets it. `pulse_arm` is held high if the core has that input.
    pub fn new(dut: &Dut, simulator: &Simulator) -> Result<Self, Error> {
        let mut bench = Bench::new(dut, simulator, 0, None)?;
        for port in simulator.ports().iter().filter(|port| port.is_input) {
            bench.instance.set(bench.instance.need(&port.name)?, (port.name == "pulse_arm").into());
        }
        bench.reset()?;
        let [clock, data, lock] = ["tc_clk", "tc_data", "tc_active"].map(|name| bench.instance.need(name));
        Ok(Self {
            pins: [clock?, data?, lock?],
            is_soft: dut.width("tc_data") > dut.width("tc_clk"),
            software: Software::new(dut).zip(Some(Bus::new(&bench.instance, 0)?)),
            fdus: Vec::new(),
            unfinished: Vec::new(),
            bench,
        })
    }

    /// Runs for `clocks` cycles, and appends the FDUs that the core outputs to `fdus`.
    pub fn run(&mut self, antennas: &[Antenna], clocks: u64) -> Result<(), Error> {
        for _ in 0..clocks {
            let Some(beat) = self.clock(antennas)? else { continue };
            self.unfinished.push(beat.data as u8);
            self.fdus.extend(beat.last.then(|| std::mem::take(&mut self.unfinished)));
        }
        Ok(())
    }

    /// Runs one cycle, in which `antennas[n]` drives receiver input n. Returns the FDU octet that was output, if any.
    pub fn clock(&mut self, antennas: &[Antenna]) -> Result<Option<Beat>, Error> {
        let mut levels = [0; 3];
        for (input, antenna) in antennas.iter().enumerate() {
            let (slot, is_late) = antenna.at(self.bench.clocks);
            if let Slot::Symbol(symbol) = slot {
                levels[0] |= u64::from(is_late) << input;
                levels[1] |= if self.is_soft {
                    u64::from(symbol as u8) << (8 * input)
                } else {
                    u64::from(symbol > 0) << input
                };
            }
            levels[2] |= u64::from(slot != Slot::Faded) << input;
        }
        self.pins.into_iter().zip(levels).for_each(|(pin, level)| self.bench.instance.set(pin, level));
        let drive = Drive { ready: true, ..Drive::default() };
        let Some((software, bus)) = &mut self.software else { return Ok(self.bench.clock(drive)?.output) };
        let read = software.clock(bus, None, true);
        bus.drive(&mut self.bench.instance);
        Ok(self.bench.clock_with(drive, |core| bus.look(core))?.output.or(read))
    }
}
