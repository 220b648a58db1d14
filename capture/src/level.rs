//! Gain control for the uplink, whose LDPC receiver needs symbols near the nominal amplitude.

use spacelink_model::internal::soft;

/// The time constant of the gain control, in symbols.
const MEMORY: i64 = 256;

/// Scales floating-point symbols of any amplitude to the nominal amplitude of the `s8` format. A symbol's gain does
/// not depend on later symbols, so there is no delay, and the result is the same however the stream is split.
#[derive(Default)]
pub struct GainControl {
    /// The running mean of the bit patterns of the magnitudes. A float's bit pattern grows with its logarithm, so
    /// this is near the geometric mean, on which an impulse has little effect.
    typical: i64,
    count: i64,
    symbols: Vec<i8>,
}

impl GainControl {
    /// Scales the next values of the stream, and returns them as soft symbols.
    pub fn apply(&mut self, values: impl Iterator<Item = f32>) -> &[i8] {
        self.symbols.clear();
        for value in values {
            if value.is_finite() && value != 0.0 {
                let step = i64::from(value.abs().to_bits()) - self.typical;
                self.count = MEMORY.min(self.count + 1);
                self.typical += step / self.count;
            }
            self.symbols.push(soft::from_real(value / f32::from_bits(self.typical as u32)));
        }
        &self.symbols
    }
}
