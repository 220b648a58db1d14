//! Monitors the command pulse outputs.

use crate::harness::dut::Dut;
use crate::tools::verilator::{Instance, Pin};
use spacelink_model::internal::packet::pulse::unit_clocks;

/// Measures each pulse, and checks that pulses neither overlap nor follow each other too closely.
pub struct Pulses {
    pin: Option<Pin>,
    unit_clocks: u64,
    /// The number of the output that is high, if any.
    high: Option<u64>,
    /// The number of cycles since `high` last changed.
    held: u64,
    /// `[output number, length in cycles]` for each pulse that has ended.
    pub ended: Vec<[u64; 2]>,
}

impl Pulses {
    pub fn new(dut: &Dut, core: &Instance) -> Self {
        let unit_clocks = unit_clocks(&dut.profile) as u64;
        Self { pin: core.pin("pulse"), unit_clocks, high: None, held: unit_clocks, ended: Vec::new() }
    }

    /// Samples and checks the outputs for one cycle.
    pub fn look(&mut self, core: &Instance) -> Result<(), String> {
        let Some(words) = self.pin.map(|pin| core.words(pin)) else { return Ok(()) };
        if words.iter().map(|word| word.count_ones()).sum::<u32>() > 1 {
            return Err("two pulse outputs are high".into());
        }
        let word = words.iter().position(|&word| word != 0);
        let high = word.map(|at| 32 * at as u64 + u64::from(words[at].trailing_zeros()));
        if high != self.high {
            self.ended.extend(self.high.map(|output| [output, self.held]));
            if high.is_some() && (self.high.is_some() || self.held < self.unit_clocks) {
                return Err("a pulse follows another too closely".into());
            }
            (self.high, self.held) = (high, 0);
        }
        self.held += 1;
        Ok(())
    }
}
