//! Physical layer operations procedures (231.0-B-3 section 7).

use crate::Symbols;
use crate::config::{Plop, TcConfig};

/// One pass over a ground station: it surrounds CLTUs with acquisition and idle sequences.
///
/// The unmodulated carrier between the CLTUs of PLOP-1 has no symbols, so it does not appear.
#[derive(Clone, Debug)]
pub struct Pass {
    config: TcConfig,
    acquired: bool,
}

impl Pass {
    /// A pass in which nothing has been sent.
    pub fn new(config: &TcConfig) -> Self {
        Self { config: config.clone(), acquired: false }
    }

    /// The symbols of each transmission of `cltu`: one item for each repetition.
    pub fn send(&mut self, cltu: &[u8]) -> impl Iterator<Item = Symbols> {
        let alternating = |length| (0..length).map(|index: usize| index % 2 == 1);
        (0..self.config.repetitions()).map(move |_| {
            let plop = self.config.plop();
            if plop == Plop::Off {
                return Symbols::from_slice(cltu);
            }
            let mut symbols = Symbols::new();
            if plop == Plop::One || !self.acquired {
                symbols.extend(alternating(self.config.acquisition_bits()));
                self.acquired = true;
            }
            symbols.extend_from_raw_slice(cltu);
            symbols.extend(alternating(self.config.idle_bits()));
            symbols
        })
    }
}
