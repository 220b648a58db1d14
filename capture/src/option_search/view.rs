//! The ways in which a file's values can represent channel symbols.

use spacelink_model::internal::soft;
use spacelink_model::tm::{Frame, Receiver};

/// The next values of a stream.
#[derive(Clone, Copy, Debug)]
pub enum Piece<'a> {
    /// Hard values, eight to an octet.
    Octets(&'a [u8]),
    /// Soft values, as signed bytes.
    Soft(&'a [i8]),
    /// Soft values, as floating-point numbers.
    Real(&'a [f32]),
}

impl Piece<'_> {
    pub(super) fn len(self) -> u64 {
        (match self {
            Self::Octets(octets) => 8 * octets.len(),
            Self::Soft(values) => values.len(),
            Self::Real(values) => values.len(),
        }) as u64
    }

    pub(super) fn values(self) -> Vec<f32> {
        match self {
            Self::Octets(octets) => Piece::Soft(&soft::from_octets(octets)).values(),
            Self::Soft(values) => values.iter().copied().map(f32::from).collect(),
            Self::Real(values) => values.into(),
        }
    }

    pub(super) fn push_to(self, receiver: &mut Receiver, out: &mut Vec<Frame>) {
        match self {
            Self::Octets(octets) => receiver.push_octets(octets, out),
            Self::Soft(symbols) => receiver.push_soft(symbols, out),
            Self::Real(symbols) => receiver.push_real(symbols, out),
        }
    }
}

/// What a file's format says about its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Samples {
    /// Each value is a symbol.
    Plain,
    /// The values are declared to be signed octets, but might really be unsigned.
    Signed,
    /// I and Q alternate.
    Complex,
}

/// One way to turn a file's values into symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    /// Each value is a symbol.
    Plain,
    /// The I value of each I/Q pair is a symbol.
    InPhase,
    /// The Q value of each I/Q pair is a symbol.
    Quadrature,
    /// Each value is an unsigned octet that was read as a signed one. The unsigned value 128 means no confidence.
    Unsigned,
}

impl View {
    /// The number of input values per symbol.
    pub(super) fn stride(self) -> u64 {
        if matches!(self, Self::InPhase | Self::Quadrature) { 2 } else { 1 }
    }

    /// The views that are worth trying on `values`, the most likely first. `start` is the stream position of the
    /// first value.
    pub(super) fn candidates(samples: Samples, start: u64, values: &[f32]) -> Vec<Self> {
        match samples {
            Samples::Signed if look_unsigned(values) => [Self::Unsigned, Self::Plain].into(),
            Samples::Complex => {
                let mut amplitudes = [0.0; 2];
                add_amplitudes(&mut amplitudes, start, values.iter().copied());
                let [i, q] = amplitudes;
                let axis = if q > i { Self::Quadrature } else { Self::InPhase };
                if i.max(q) > 1.2 * i.min(q) { [axis, Self::Plain] } else { [Self::Plain, axis] }.into()
            }
            _ => [Self::Plain].into(),
        }
    }
}

/// Adds the magnitudes of the I and the Q values to `sums`. `start` is the stream position of the first value. The
/// values are quantized first, so an impulse has little effect.
pub(super) fn add_amplitudes(sums: &mut [f32; 2], start: u64, values: impl IntoIterator<Item = f32>) {
    let values: Vec<f32> = values.into_iter().skip(start as usize % 2).collect();
    for span in values.chunks(spacelink_model::internal::sync::soft_receiver::gain::SPAN) {
        let mut parts = [0; 2];
        for (index, value) in spacelink_model::internal::sync::soft_receiver::gain::quantize(span).enumerate()
        {
            parts[index % 2] += u32::from(value.unsigned_abs());
        }
        *sums = [0, 1].map(|axis| sums[axis] + parts[axis] as f32);
    }
}

/// Whether values that were read as signed octets are really unsigned.
///
/// Read as signed, unsigned octets have their midpoint at ±128, and their limits at -1 and 0. So their histogram is
/// smooth across ±128, or has clipping peaks at -1 and 0. Signed octets show the opposite.
fn look_unsigned(values: &[f32]) -> bool {
    let mut counts = [0_usize; 256];
    values.iter().for_each(|&value| counts[usize::from(value as i8 as u8)] += 1);
    // The mean histogram count of the values that are 2 to 7 away from `place`, on either side.
    let around = |place: u8| {
        let sides = (2..8).flat_map(|step| [place.wrapping_add(step), place.wrapping_sub(step + 1)]);
        sides.map(|octet| counts[usize::from(octet)]).sum::<usize>() / 12
    };
    let (zero, rim, few) = (around(0), around(128), values.len() / 2000);
    let (limits, inside) = (counts[127] + counts[129], counts[126] + counts[130]);
    let is_smooth = rim > 2 * zero + few && inside > few && 5 * limits < 7 * inside;
    // Some demodulators output 1 to 255. Their limits must not be mistaken for signed octets of ±1.
    let (lowest, beside) = if counts[1] > counts[0] && counts[64] > 0 { (1, 0) } else { (0, 1) };
    let is_clipped = counts[255].min(counts[lowest]) > 3 * zero.max(counts[beside]) + few;
    is_smooth || is_clipped
}

/// Turns a stream of values into symbols, according to one [`View`].
#[derive(Clone, Copy, Debug)]
pub(super) struct SymbolExtractor {
    pub view: View,
    /// Whether the next value is the second of a pair.
    pub is_at_q: bool,
}

impl SymbolExtractor {
    pub fn new(view: View) -> Self {
        Self { view, is_at_q: false }
    }

    pub fn extract(&mut self, piece: Piece, take: impl FnOnce(Piece)) {
        let skipped = usize::from(self.is_at_q != (self.view == View::Quadrature));
        self.is_at_q ^= piece.len() % 2 == 1;
        fn axis<T: Copy>(values: &[T], skipped: usize) -> Vec<T> {
            values.iter().skip(skipped).step_by(2).copied().collect()
        }
        match (self.view, piece) {
            (View::Unsigned, Piece::Soft(values)) => {
                take(Piece::Soft(&values.iter().map(|value| value ^ i8::MIN).collect::<Vec<_>>()))
            }
            (View::InPhase | View::Quadrature, Piece::Soft(values)) => {
                take(Piece::Soft(&axis(values, skipped)))
            }
            (View::InPhase | View::Quadrature, Piece::Real(values)) => {
                take(Piece::Real(&axis(values, skipped)))
            }
            _ => take(piece),
        }
    }
}
