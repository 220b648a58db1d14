//! Chooses between a portable kernel and its SIMD twin.

/// An instruction set that this processor is known to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kernel {
    avx2: bool,
}

impl Kernel {
    /// Plain Rust, for any processor.
    pub const PORTABLE: Self = Self { avx2: false };

    /// The fastest that this processor runs.
    pub fn best() -> Self {
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        let avx2 = std::is_x86_feature_detected!("avx2") && std::is_x86_feature_detected!("bmi2");
        #[cfg(not(all(feature = "std", target_arch = "x86_64")))]
        let avx2 = cfg!(all(target_feature = "avx2", target_feature = "bmi2"));
        Self { avx2 }
    }

    /// Whether AVX2 and BMI2 may be used.
    pub fn has_avx2(self) -> bool {
        self.avx2
    }
}
