//! A simulated transponder, which supplies the downlink's symbol clock on `tm_clk_in`.

use crate::harness::random::Random;
use crate::tools::verilator::{Instance, Pin};

/// The shortest period of `tm_clk_in` that the manual allows, in cycles.
pub(super) const SHORTEST_PERIOD: usize = 8;
/// The shortest high or low phase of `tm_clk_in` that the manual allows, in cycles.
const SHORTEST_PHASE: usize = 2;

pub(super) struct Transponder {
    pin: Pin,
    /// Whether the period and the duty cycle vary, and the clock sometimes stops. If not, it runs at the highest rate.
    is_irregular: bool,
    random: Random,
    /// The number of cycles for which the clock is still high, and the number for which it is then low.
    phases: [usize; 2],
    periods: u64,
}

impl Transponder {
    /// Returns `None` for a core that makes its own symbol clock.
    pub fn new(core: &Instance, is_irregular: bool, seed: u64) -> Option<Self> {
        let random = Random::new(seed, "transponder");
        Some(Self { pin: core.pin("tm_clk_in")?, is_irregular, random, phases: [0, 1], periods: 0 })
    }

    fn next_period(&mut self) -> [usize; 2] {
        if !self.is_irregular {
            return [SHORTEST_PERIOD / 2; 2];
        }
        let period = SHORTEST_PERIOD + self.random.below(2);
        let high = SHORTEST_PHASE + self.random.below(period + 1 - 2 * SHORTEST_PHASE);
        let mut phases = [high, period - high];
        // The clock does not stop before the first frame can have begun, so that the monitor knows that frame's
        // settings.
        if self.periods > 100 && self.random.one_in(1000) {
            phases[self.random.below(2)] += self.random.below(1000);
        }
        phases
    }

    /// Drives the pin for one cycle.
    pub fn drive(&mut self, core: &mut Instance) {
        if self.phases == [0; 2] {
            (self.phases, self.periods) = (self.next_period(), self.periods + 1);
        }
        let is_high = self.phases[0] > 0;
        self.phases[usize::from(!is_high)] -= 1;
        core.set(self.pin, is_high.into());
    }
}
