//! Soft symbols that are stored as integers or floats of several bytes.

/// How one sample is stored, always with its least significant byte first.
#[derive(Clone, Copy)]
pub enum Sample {
    U8,
    S16,
    S24,
    S32,
    F32,
    F64,
}

/// Converts a byte stream, which may be split anywhere, to floating-point samples. An integer's full scale becomes
/// 1.0.
pub struct Samples {
    kind: Sample,
    /// The size in bytes of one sample, or of one I/Q pair.
    stride: usize,
    /// The first bytes of an incomplete sample or I/Q pair.
    spare: Vec<u8>,
    reals: Vec<f32>,
}

fn convert<const N: usize>(bytes: &[u8], reals: &mut Vec<f32>, value: impl Fn([u8; N]) -> f32) {
    reals.extend(bytes.as_chunks().0.iter().copied().map(value));
}

impl Samples {
    pub fn new(kind: Sample, is_complex: bool) -> Self {
        let size = match kind {
            Sample::U8 => 1,
            Sample::S16 => 2,
            Sample::S24 => 3,
            Sample::S32 | Sample::F32 => 4,
            Sample::F64 => 8,
        };
        Self { kind, stride: size << u8::from(is_complex), spare: Vec::new(), reals: Vec::new() }
    }

    /// Returns the samples that `bytes` completes. An I sample is never returned without its Q sample.
    pub fn push(&mut self, bytes: &[u8]) -> &[f32] {
        self.spare.extend(bytes);
        let (whole, reals) = (&self.spare[..self.spare.len() / self.stride * self.stride], &mut self.reals);
        let scaled = |bytes| i32::from_le_bytes(bytes) as f32 / 2_147_483_648.0;
        reals.clear();
        match self.kind {
            Sample::U8 => convert(whole, reals, |[a]| scaled([0, 0, 0, a ^ 0x80])),
            Sample::S16 => convert(whole, reals, |[a, b]| scaled([0, 0, a, b])),
            Sample::S24 => convert(whole, reals, |[a, b, c]| scaled([0, a, b, c])),
            Sample::S32 => convert(whole, reals, scaled),
            Sample::F32 => convert(whole, reals, f32::from_le_bytes),
            Sample::F64 => convert(whole, reals, |bytes| f64::from_le_bytes(bytes) as f32),
        }
        self.spare.drain(..whole.len());
        &self.reals
    }

    /// If the stream has stopped inside a sample or I/Q pair: the bytes received of it, and its full size.
    pub fn unfinished(&self) -> Option<(usize, usize)> {
        (!self.spare.is_empty()).then_some((self.spare.len(), self.stride))
    }
}
