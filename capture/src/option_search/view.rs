//! The ways in which a file's values may hold the symbols.

use spacelink_model::internal::soft;
use spacelink_model::tm::{Frame, Receiver};

/// The next values of a stream.
#[derive(Clone, Copy, Debug)]
pub enum Piece<'a> {
    /// Hard ones, eight to an octet.
    Octets(&'a [u8]),
    /// Soft ones.
    Soft(&'a [i8]),
    /// Real soft ones.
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

/// What a file's format says of its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Samples {
    /// They are the symbols.
    Plain,
    /// They are said to be signed octets, and might be unsigned ones.
    Signed,
    /// I and Q alternate.
    Complex,
}

/// One way from values to symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    /// Each value is a symbol.
    Plain,
    /// The first of each pair is.
    InPhase,
    /// The second of each pair is.
    Quadrature,
    /// Each is an unsigned octet, with 128 for no confidence, that was read as a signed one.
    Unsigned,
}

impl View {
    /// Values for each symbol.
    pub(super) fn stride(self) -> u64 {
        if matches!(self, Self::InPhase | Self::Quadrature) { 2 } else { 1 }
    }

    /// Those that are worth trying on some values from place `start` on, the likeliest first.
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

/// Adds the magnitudes of I and of Q, in values from place `start` on. An impulse counts for little.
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

/// Read as signed, unsigned octets have their zero at ±128, and their limits at -1 and 0. So they
/// run smoothly through the one, or are clipped at the others. Signed ones do the opposite.
fn look_unsigned(values: &[f32]) -> bool {
    let mut counts = [0_usize; 256];
    values.iter().for_each(|&value| counts[usize::from(value as i8 as u8)] += 1);
    // The mean count of the octets that lie 2 to 7 from a place, on either side.
    let around = |place: u8| {
        let sides = (2..8).flat_map(|step| [place.wrapping_add(step), place.wrapping_sub(step + 1)]);
        sides.map(|octet| counts[usize::from(octet)]).sum::<usize>() / 12
    };
    let (zero, rim, few) = (around(0), around(128), values.len() / 2000);
    let (limits, inside) = (counts[127] + counts[129], counts[126] + counts[130]);
    let is_smooth = rim > 2 * zero + few && inside > few && 5 * limits < 7 * inside;
    // Some demodulators give 1 to 255, and those must not be taken for signed octets of ±1.
    let (lowest, beside) = if counts[1] > counts[0] && counts[64] > 0 { (1, 0) } else { (0, 1) };
    let is_clipped = counts[255].min(counts[lowest]) > 3 * zero.max(counts[beside]) + few;
    is_smooth || is_clipped
}

/// Turns a stream of values into symbols.
#[derive(Clone, Copy, Debug)]
pub(super) struct Viewer {
    pub view: View,
    /// Whether the next value is the second of a pair.
    pub is_at_q: bool,
}

impl Viewer {
    pub fn new(view: View) -> Self {
        Self { view, is_at_q: false }
    }

    pub fn show(&mut self, piece: Piece, take: impl FnOnce(Piece)) {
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
