//! The counters at values that take years to reach. They are set inside the simulator, and judged on the bus.

use super::Board;
use crate::Error;
use crate::harness::bench::Bench;
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::harness::script::Pacing;
use crate::tools::verilator::{Extra, Simulator};

/// The clocks in which every counter has been visited, and written again.
const ROUND: usize = 100;

struct Aging {
    bench: Bench,
    board: Board,
    /// The counters' memory among the variables. Each counter has the same address there as on the bus.
    memory: usize,
}

impl Aging {
    fn read_after_a_round(&mut self, offset: usize) -> Result<u32, Error> {
        (0..ROUND).try_for_each(|_| self.board.clock(&mut self.bench).map(drop))?;
        self.board.bus.read(offset);
        while !self.board.bus.is_idle() {
            self.board.clock(&mut self.bench)?;
        }
        Ok(self.board.bus.data)
    }

    /// The scan undoes a change to the word that it holds, and a frame may be counted, so there are some tries.
    fn set(&mut self, offset: usize, value: u32) -> Result<(), Error> {
        for _ in 0..5 {
            let wrong = self.read_after_a_round(offset)? ^ value;
            if wrong == 0 {
                return Ok(());
            }
            for bit in (0..32).filter(|bit| wrong >> bit & 1 == 1) {
                self.bench.instance.flip(self.memory, 8 * offset + bit);
            }
        }
        Err(Error::Simulation(format!("{} does not hold {value:#x}", self.board.name(offset))))
    }
}

/// Each counter must hold every bit, and their adder must carry into every bit and wrap around.
pub(super) fn run(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let bench = Bench::ready(dut, simulator)?;
    let board = Board::new(dut, &bench.instance, Pacing::Full, 1, false)?;
    let memory =
        bench.instance.state().iter().position(|state| state.name.ends_with("u_counters.u_memory.state"));
    let memory = memory.ok_or_else(|| Error::Ports("the Verilog has no plain memory of counters".into()))?;
    let errors = board.offset("COUNT_PACKET_ERRORS");
    let (mut aging, mut random) = (Aging { bench, board, memory }, Random::new(1, "aging"));
    for counter in dut.interface().registers.iter().filter(|register| register.name.starts_with("COUNT_")) {
        let pattern = random.word() as u32;
        [pattern, !pattern, pattern, 0].into_iter().try_for_each(|value| aging.set(counter.offset, value))?;
    }
    for before in (0..32).map(|zeros| u32::MAX >> zeros) {
        aging.set(errors, before)?;
        // It is no space packet, and so counts as an error.
        aging.board.sources.push(0, &[0x20; 9], true);
        aging.read_after_a_round(errors)?;
        let after = aging.read_after_a_round(errors)?;
        if after != before.wrapping_add(1) {
            return Err(Error::Simulation(format!("a counter goes from {before:#x} to {after:#x}")));
        }
    }
    Ok(aging.bench)
}

/// Checks the upper bits of the counters of a `tmtc` without triplication. No case is long enough to reach them.
pub fn check_counters(dut: &Dut) -> Result<(), Error> {
    run(dut, &dut.simulator(Extra::State)?).map(drop)
}
