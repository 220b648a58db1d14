//! Checks the event counters at values that would take years to reach. The values are preloaded inside the simulator,
//! and the results are read over the bus.

use super::Board;
use crate::Error;
use crate::harness::bench::Bench;
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::harness::script::Pacing;
use crate::tools::verilator::Simulator;

/// The number of cycles within which the core's scan has read every counter and written it back.
const ROUND: usize = 100;

struct CounterPreload {
    bench: Bench,
    board: Board,
    /// The index of the counters' memory among the simulator's state variables. Each counter has the same address in
    /// that memory as on the bus.
    memory: usize,
}

impl CounterPreload {
    fn read_after_a_round(&mut self, offset: usize) -> Result<u32, Error> {
        (0..ROUND).try_for_each(|_| self.board.clock(&mut self.bench).map(drop))?;
        self.board.bus.read(offset);
        while !self.board.bus.is_idle() {
            self.board.clock(&mut self.bench)?;
        }
        Ok(self.board.bus.data)
    }

    /// Sets a counter by flipping bits in the memory. This may take several attempts: the scan overwrites a change to
    /// the word that it is updating, and a frame may be counted in the meantime.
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

/// Checks that each counter can store both values of every bit, and that the shared adder carries into every bit and
/// wraps around.
pub(super) fn run(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let bench = Bench::ready(dut, simulator)?;
    let board = Board::new(dut, &bench.instance, Pacing::Full, 1, false)?;
    let memory = bench.instance.state_named("u_counters.u_memory.state").pop();
    let memory = memory.ok_or_else(|| Error::Ports("the Verilog has no plain memory of counters".into()))?;
    let errors = board.offset("COUNT_PACKET_ERRORS");
    let (mut preload, mut random) = (CounterPreload { bench, board, memory }, Random::new(1, "aging"));
    for counter in dut.interface().registers.iter().filter(|register| register.name.starts_with("COUNT_")) {
        let pattern = random.word() as u32;
        [pattern, !pattern, pattern, !pattern, 0]
            .into_iter()
            .try_for_each(|value| preload.set(counter.offset, value))?;
    }
    for before in (0..32).map(|zeros| u32::MAX >> zeros) {
        preload.set(errors, before)?;
        // These octets are not a valid space packet, so they increment COUNT_PACKET_ERRORS.
        preload.board.sources.push(0, &[0x20; 9], true);
        preload.read_after_a_round(errors)?;
        let after = preload.read_after_a_round(errors)?;
        if after != before.wrapping_add(1) {
            return Err(Error::Simulation(format!("a counter goes from {before:#x} to {after:#x}")));
        }
    }
    Ok(preload.bench)
}
