//! Gain control for the uplink, whose LDPC receiver needs symbols near the nominal amplitude.

use spacelink_model::internal::soft;

/// About how many symbols the gain depends on.
const MEMORY: i64 = 256;

/// Brings reals of any amplitude to that of `s8`. A symbol's gain depends on none after it, so
/// nothing waits, and the result is the same however the stream is cut.
#[derive(Default)]
pub struct GainControl {
    /// The running mean of the magnitudes' bits. These grow with the logarithm, so it is near the
    /// geometric mean, which an impulse cannot drag far.
    typical: i64,
    count: i64,
    symbols: Vec<i8>,
}

impl GainControl {
    /// The next symbols.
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
