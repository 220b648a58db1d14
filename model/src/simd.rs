//! Chooses between a portable kernel and its SIMD versions.

/// An instruction set that this processor is known to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kernel {
    avx2: bool,
    avx512: bool,
}

impl Kernel {
    /// Plain Rust, for any processor.
    pub const PORTABLE: Self = Self { avx2: false, avx512: false };

    /// The fastest kernel that this processor supports.
    pub fn best() -> Self {
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        let avx2 = std::is_x86_feature_detected!("avx2") && std::is_x86_feature_detected!("bmi2");
        #[cfg(not(all(feature = "std", target_arch = "x86_64")))]
        let avx2 = cfg!(all(target_feature = "avx2", target_feature = "bmi2"));
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        let avx512 = std::is_x86_feature_detected!("avx512bw")
            && std::is_x86_feature_detected!("avx512vbmi")
            && std::is_x86_feature_detected!("gfni");
        #[cfg(not(all(feature = "std", target_arch = "x86_64")))]
        let avx512 =
            cfg!(all(target_feature = "avx512bw", target_feature = "avx512vbmi", target_feature = "gfni"));
        Self { avx2, avx512: avx2 && avx512 }
    }

    /// Every kernel that this processor supports. The array may hold duplicates.
    pub fn all() -> [Self; 3] {
        [Self::PORTABLE, Self { avx512: false, ..Self::best() }, Self::best()]
    }

    /// Whether AVX-512 with its byte instructions (BW, VBMI and GFNI) may be used.
    pub fn has_avx512(self) -> bool {
        self.avx512
    }

    /// Runs `work`. Any code that is inlined into it is compiled for AVX2 and BMI2, if this kernel has them.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub(crate) fn run(self, work: impl FnOnce()) {
        #[cfg(target_arch = "x86_64")]
        if self.avx2 {
            #[target_feature(enable = "avx2,bmi2")]
            fn with_avx2(work: impl FnOnce()) {
                work()
            }
            // SAFETY: the processor has AVX2 and BMI2.
            return unsafe { with_avx2(work) };
        }
        work()
    }

    /// Like `run`, but also enables 512-bit vectors if this kernel has AVX-512.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub(crate) fn run_widest(self, work: impl FnOnce()) {
        #[cfg(target_arch = "x86_64")]
        if self.avx512 {
            #[target_feature(enable = "avx2,bmi2,avx512bw")]
            fn with_avx512(work: impl FnOnce()) {
                work()
            }
            // SAFETY: the processor has AVX2, BMI2 and AVX-512 with its word instructions.
            return unsafe { with_avx512(work) };
        }
        self.run(work)
    }

    /// Whether AVX2 and BMI2 may be used.
    pub fn has_avx2(self) -> bool {
        self.avx2
    }
}
