//! Soft symbols that are stored as integers or floats.

/// The type of one sample.
#[derive(Clone, Copy)]
pub enum Sample {
    S8,
    U8,
    S16,
    U16,
    S24,
    S32,
    U32,
    F32,
    F64,
}

impl Sample {
    /// The size in bytes.
    pub fn size(self) -> usize {
        match self {
            Self::S8 | Self::U8 => 1,
            Self::S16 | Self::U16 => 2,
            Self::S24 => 3,
            Self::S32 | Self::U32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }
}

/// How a file stores its samples.
#[derive(Clone, Copy)]
pub struct Encoding {
    pub sample: Sample,
    /// Whether the samples are I/Q pairs.
    pub is_complex: bool,
    pub is_big_endian: bool,
}

/// Converts a byte stream, which may be split anywhere, to floating-point samples. An integer's full scale becomes
/// 1.0.
pub struct Samples {
    encoding: Encoding,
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
    pub fn new(encoding: Encoding) -> Self {
        let stride = encoding.sample.size() << u8::from(encoding.is_complex);
        Self { encoding, stride, spare: Vec::new(), reals: Vec::new() }
    }

    /// Returns the samples that `bytes` completes. An I sample is never returned without its Q sample.
    pub fn push(&mut self, bytes: &[u8]) -> &[f32] {
        self.spare.extend(bytes);
        let length = self.spare.len() / self.stride * self.stride;
        let (whole, reals) = (&mut self.spare[..length], &mut self.reals);
        if self.encoding.is_big_endian {
            whole.chunks_mut(self.encoding.sample.size()).for_each(<[u8]>::reverse);
        }
        let scaled = |bytes| i32::from_le_bytes(bytes) as f32 / 2_147_483_648.0;
        reals.clear();
        match self.encoding.sample {
            Sample::S8 => convert(whole, reals, |[a]| scaled([0, 0, 0, a])),
            Sample::U16 => convert(whole, reals, |[a, b]| scaled([0, 0, a, b ^ 0x80])),
            Sample::U32 => convert(whole, reals, |[a, b, c, d]| scaled([a, b, c, d ^ 0x80])),
            Sample::U8 => convert(whole, reals, |[a]| scaled([0, 0, 0, a ^ 0x80])),
            Sample::S16 => convert(whole, reals, |[a, b]| scaled([0, 0, a, b])),
            Sample::S24 => convert(whole, reals, |[a, b, c]| scaled([0, a, b, c])),
            Sample::S32 => convert(whole, reals, scaled),
            Sample::F32 => convert(whole, reals, f32::from_le_bytes),
            Sample::F64 => convert(whole, reals, |bytes| f64::from_le_bytes(bytes) as f32),
        }
        self.spare.drain(..length);
        &self.reals
    }

    /// If the stream has stopped inside a sample or I/Q pair: the bytes received of it, and its full size.
    pub fn unfinished(&self) -> Option<(usize, usize)> {
        (!self.spare.is_empty()).then_some((self.spare.len(), self.stride))
    }
}
