//! Holds the start of a stream, and searches it until the options are known.

use super::excerpt::{Excerpt, WINDOW};
use super::search::{Diagnosis, Reading, search};
use super::variation::with;
use super::view::{Piece, Samples};
use spacelink_model::config::TmConfig;
use spacelink_model::internal::methods::*;

/// The values that are held. With this many, whatever decodes is chosen.
const HELD: usize = 8 * WINDOW;
/// The values by which windows overlap: two of the longest coded CADUs.
const OVERLAP: u64 = 1 << 16;
/// The frames with content that end the search early, and how many if they leave the randomizer open.
const ENOUGH: usize = 4;
const AMPLE: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct Detector {
    given: TmConfig,
    samples: Samples,
    held: Excerpt,
    /// Where the window that is filling starts, and how much of it a pause has searched.
    window: u64,
    searched: u64,
    found: Diagnosis,
}

/// Each of `push`, `pause` and `finish` says whether the choice is made.
impl Detector {
    pub fn new(given: &TmConfig, samples: Samples) -> Self {
        let (held, found) = Default::default();
        Self { given: given.clone(), samples, held, window: 0, searched: 0, found }
    }

    pub fn values(&self) -> u64 {
        self.held.end()
    }

    pub fn push(&mut self, piece: Piece) -> bool {
        self.held.extend(piece);
        if self.values() - self.window < WINDOW as u64 {
            return false;
        }
        let is_conclusive = self.search();
        (self.window, self.searched) = (self.values(), 0);
        let is_full = self.held.values.len() + WINDOW > HELD;
        if is_full && self.choice().is_none() {
            self.held.values.drain(..WINDOW);
            self.held.start += WINDOW as u64;
        }
        is_conclusive || (is_full && self.choice().is_some())
    }

    /// Searches only after the window has grown by half, so that a live source is kept up with.
    pub fn pause(&mut self) -> bool {
        2 * (self.values() - self.window) > 3 * self.searched && self.search()
    }

    pub fn finish(&mut self) -> bool {
        if self.values() - self.window > self.searched {
            self.search();
        }
        self.choice().is_some()
    }

    /// Returns whether more symbols would hardly change the choice.
    fn search(&mut self) -> bool {
        self.searched = self.values() - self.window;
        self.found.merge(search(
            &self.given,
            self.samples,
            &self.held.from(self.window.saturating_sub(OVERLAP)),
        ));
        self.choice().is_some_and(|reading| {
            reading.with_content >= if reading.ambiguous_randomizer.is_some() { AMPLE } else { ENOUGH }
        })
    }

    /// Frames that only their markers vouch for may be codeblocks full of errors.
    fn choice(&self) -> Option<&Reading> {
        self.found.reading.as_ref().filter(|reading| reading.is_verified || self.given.is_unprotected())
    }

    /// A check of the FECF that was asked for stays on, even if it refuses every frame.
    pub fn into_choice(self) -> Option<(Reading, Excerpt)> {
        let mut reading = self.choice()?.clone();
        if self.given.fecf() {
            reading.config = with(&reading.config, "fecf", "on");
        }
        Some((reading, self.held))
    }

    pub fn into_diagnosis(self) -> Diagnosis {
        Diagnosis { searched: self.values(), ..self.found }
    }
}
