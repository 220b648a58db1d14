//! How a command expects its input to be divided into frames.

/// How to split input into frames when it has no line breaks to separate them.
pub enum Framing<'a> {
    /// Every frame has this length, in octets.
    Fixed(usize),
    /// Nothing in a frame shows its length. So each line is one frame, and so is the whole of any other input.
    Lines {
        /// The length of the longest frame, in octets.
        longest: usize,
    },
    /// The length of each frame is found from its contents. Any octets left at the end of the input form one last
    /// frame.
    Delimited {
        /// Returns the length of the frame at the start of the octets, or `None` unless a whole frame is there.
        length: &'a dyn Fn(&[u8]) -> Option<usize>,
        /// The length of the longest frame, in octets.
        longest: usize,
    },
}

impl Framing<'_> {
    pub(super) fn first_length(&self, octets: &[u8]) -> Option<usize> {
        match self {
            Self::Fixed(length) => (octets.len() >= *length).then_some(*length),
            Self::Lines { .. } => None,
            Self::Delimited { length, .. } => length(octets),
        }
    }
}
