//! The short LDPC codes (231.0-B-3 section 4, 231.1-O-1 section 2).

/// The default of the `iterations` key.
pub const DEFAULT_ITERATIONS: usize = 50;
