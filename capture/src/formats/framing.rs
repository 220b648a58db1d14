//! How a command expects its input to be divided into frames.

/// How input is cut into frames where lines do not do that.
pub enum Framing<'a> {
    /// Every frame has this length.
    Fixed(usize),
    /// The function gives the length of the frame that the octets start with, if they start with a
    /// whole one. What is left at the end is one more, of at most `longest` octets.
    Delimited { length: &'a dyn Fn(&[u8]) -> Option<usize>, longest: usize },
}

impl Framing<'_> {
    pub(super) fn first_length(&self, octets: &[u8]) -> Option<usize> {
        match self {
            Self::Fixed(length) => (octets.len() >= *length).then_some(*length),
            Self::Delimited { length, .. } => length(octets),
        }
    }
}
