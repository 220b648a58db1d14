//! Counts of errors, and the rates that they estimate.

use serde::{Deserialize, Serialize};

/// The normal deviate of a two-sided 95% interval.
const Z: f64 = 1.959_963_984_540_054;

/// The counts of frames, bits and errors in a simulation.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Tally {
    /// Frames that were sent and counted.
    pub frames: u64,
    /// Frames that were not delivered whole.
    pub lost: u64,
    /// Frames that were delivered with errors.
    pub undetected: u64,
    /// Bits in the delivered frames.
    pub bits: u64,
    /// Wrong bits in the delivered frames.
    pub bit_errors: u64,
    /// The sum over all frames of (bit errors in the frame)^2, which measures how strongly the errors cluster.
    bit_errors_squared: u64,
}

/// An estimate with its 95% confidence interval.
#[derive(Clone, Copy, Serialize)]
pub struct Rate {
    /// The measured rate.
    pub value: f64,
    /// The lower limit of the confidence interval.
    pub low: f64,
    /// The upper limit of the confidence interval.
    pub high: f64,
}

impl Rate {
    /// Wilson's score interval.
    fn of(value: f64, trials: f64) -> Self {
        let pull = Z * Z / trials;
        let upper = |share: f64| {
            (share + pull / 2.0 + (pull * (share * (1.0 - share) + pull / 4.0)).sqrt()) / (1.0 + pull)
        };
        // The two limits are the roots of a quadratic. Taking the lower one from their product avoids a loss of
        // precision.
        let high = upper(value).clamp(value, 1.0);
        Self { value, low: value * value / (1.0 + pull) / high, high }
    }
}

impl Tally {
    /// Counts one frame. `delivered` is what the receiver output for it, if anything. Octets beyond the length of
    /// `sent` are fill, and are ignored.
    pub fn count(&mut self, sent: &[u8], delivered: Option<&[u8]>) {
        self.frames += 1;
        let Some(delivered) = delivered.and_then(|data| data.get(..sent.len())) else {
            self.lost += 1;
            return;
        };
        let wrong: u64 = sent.iter().zip(delivered).map(|(a, b)| u64::from((a ^ b).count_ones())).sum();
        self.undetected += u64::from(wrong > 0);
        self.bits += 8 * sent.len() as u64;
        self.bit_errors += wrong;
        self.bit_errors_squared += wrong * wrong;
    }

    /// The sum of two tallies, or `None` if a count overflows.
    pub fn plus(self, other: Self) -> Option<Self> {
        Some(Self {
            frames: self.frames.checked_add(other.frames)?,
            lost: self.lost.checked_add(other.lost)?,
            undetected: self.undetected.checked_add(other.undetected)?,
            bits: self.bits.checked_add(other.bits)?,
            bit_errors: self.bit_errors.checked_add(other.bit_errors)?,
            bit_errors_squared: self.bit_errors_squared.checked_add(other.bit_errors_squared)?,
        })
    }

    /// Whether a run could have given these counts.
    pub fn is_possible(&self) -> bool {
        let fits = |delivered: u64| self.undetected <= delivered && (delivered == 0) == (self.bits == 0);
        self.frames > 0
            && self.frames.checked_sub(self.lost).is_some_and(fits)
            && (self.undetected..=self.bits).contains(&self.bit_errors)
    }

    /// The number of frames that were lost or delivered with errors.
    pub fn frame_errors(&self) -> u64 {
        self.lost + self.undetected
    }

    fn share(&self, frames: u64) -> Rate {
        Rate::of(frames as f64 / self.frames as f64, self.frames as f64)
    }

    /// The fraction of frames that were lost or delivered with errors.
    pub fn frame_error_rate(&self) -> Rate {
        self.share(self.frame_errors())
    }

    /// The fraction of frames that were delivered with errors.
    pub fn undetected_error_rate(&self) -> Rate {
        self.share(self.undetected)
    }

    /// The fraction of wrong bits in the delivered frames, or `None` if no bits were delivered.
    ///
    /// A decoder's errors come in bursts, so bits are not independent trials. The confidence interval uses an
    /// effective number of trials: the number of independent bits that would give the variance observed between
    /// frames. If no variance is observed, each frame counts as one trial.
    pub fn bit_error_rate(&self) -> Option<Rate> {
        let [frames, bits, errors, squares] =
            [self.frames - self.lost, self.bits, self.bit_errors, self.bit_errors_squared]
                .map(|count| count as f64);
        let value = errors / bits;
        let variance = (squares - errors * errors / frames) * frames / (frames - 1.0);
        let trials = if variance > 0.0 { bits * errors * (1.0 - value) / variance } else { frames };
        (self.bits > 0).then(|| Rate::of(value, trials.min(bits).max(frames)))
    }
}
