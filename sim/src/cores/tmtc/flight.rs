//! A `tmtc` on its simulated board, for checks that are written as a sequence of actions and expected results.

use super::{Board, at_pins};
use crate::Error;
use crate::cores::common::channel::cltu;
use crate::harness::bench::{Beat, Bench};
use crate::harness::dut::Dut;
use crate::harness::script::Pacing;
use crate::tools::verilator::Simulator;
use spacelink_model::internal::soft::from_bit;

/// The cycles within which a frame has waited for its copies, and has been passed on, counted and read.
pub(super) const SETTLING: usize = 6000;

pub(super) struct Flight<'a> {
    dut: &'a Dut,
    pub bench: Bench,
    pub board: Board,
    /// The FDU octets that the core has output, or that the simulated software has read.
    pub beats: Vec<Beat>,
}

impl<'a> Flight<'a> {
    /// Powers the core up and resets it.
    pub fn new(dut: &'a Dut, simulator: &Simulator) -> Result<Self, Error> {
        let bench = Bench::ready(dut, simulator)?;
        let board = Board::new(dut, &bench.instance, Pacing::Full, 1, false)?;
        Ok(Self { dut, bench, board, beats: Vec::new() })
    }

    pub fn wait(&mut self, clocks: usize) -> Result<(), Error> {
        (0..clocks).try_for_each(|_| self.board.clock(&mut self.bench).map(|beat| self.beats.extend(beat)))
    }

    /// Sends one CLTU on the first receiver, and waits for its effects.
    pub fn send(&mut self, octets: &[u8]) -> Result<(), Error> {
        let config = &self.dut.profile.tc;
        let symbols = cltu(config, octets).iter().by_vals().map(from_bit).collect();
        self.board.radio.send(0, 0, &at_pins(config, symbols));
        while !self.board.radio.is_idle() {
            self.wait(100)?;
        }
        self.wait(SETTLING + super::checking_clocks(config, octets.len()))
    }

    fn finish_access(&mut self) -> Result<(), Error> {
        while !self.board.bus.is_idle() {
            self.wait(1)?;
        }
        Ok(())
    }

    pub fn read(&mut self, register: &str) -> Result<u32, Error> {
        self.board.bus.read(self.board.offset(register));
        self.finish_access().map(|()| self.board.bus.data)
    }

    /// Writes the octets of a register that the write strobes select.
    pub fn write(&mut self, register: &str, value: u32, strobes: u8) -> Result<(), Error> {
        while !self.board.start_write(self.board.offset(register), value, strobes) {
            self.wait(1)?;
        }
        self.finish_access()
    }

    /// Sets the highest symbol rate, and turns off every coding step.
    pub fn hurry(&mut self) -> Result<(), Error> {
        if self.dut.interface().register("DIVIDER").is_some() {
            self.write("DIVIDER", 2, 0xF)?;
            self.write("COMMAND", self.board.mask("COMMAND_APPLY"), 0xF)?;
        }
        self.write("CODING", 0, 0xF)
    }

    /// Reads a register, and compares the bits that `mask` selects.
    pub fn expect(&mut self, register: &str, mask: u32, expected: u32) -> Result<(), Error> {
        match self.read(register)? & mask {
            value if value == expected => Ok(()),
            value => Err(Error::Simulation(format!("{register} has {value:#x} in place of {expected:#x}"))),
        }
    }

    /// The index among the simulator's state variables of the one whose name ends with `suffix`.
    pub fn variable(&self, suffix: &str) -> Result<usize, Error> {
        let found = self.bench.instance.state_named(suffix).pop();
        found.ok_or_else(|| Error::Ports(format!("the Verilog has no plain state variable {suffix}")))
    }
}
