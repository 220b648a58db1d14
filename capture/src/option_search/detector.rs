//! Buffers the start of a stream, and searches it until the link options are known.

use super::excerpt::{Excerpt, WINDOW};
use super::search::{Diagnosis, Reading, search};
use super::variation::with;
use super::view::{Piece, Samples};
use spacelink_model::config::TmConfig;
use spacelink_model::internal::methods::*;

/// The most values that are buffered. Once the buffer is full, any acceptable options found so far are chosen.
const MAX_BUFFERED: usize = 8 * WINDOW;
/// The number of values by which search windows overlap: two of the longest coded CADUs.
const OVERLAP: u64 = 1 << 16;
/// The number of frames with real content that ends the search early.
const ENOUGH_FRAMES: usize = 4;
/// The number of frames with real content that ends the search early if the randomizer is still ambiguous.
const ENOUGH_FRAMES_IF_AMBIGUOUS: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct Detector {
    given: TmConfig,
    samples: Samples,
    held: Excerpt,
    /// The stream position at which the current search window starts.
    window: u64,
    /// The number of values of the current window that have already been searched, during a pause.
    searched: u64,
    found: Diagnosis,
}

/// `push`, `pause` and `finish` each return whether the options have been chosen.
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
        let is_full = self.held.values.len() + WINDOW > MAX_BUFFERED;
        if is_full && self.choice().is_none() {
            self.held.values.drain(..WINDOW);
            self.held.start += WINDOW as u64;
        }
        is_conclusive || (is_full && self.choice().is_some())
    }

    /// Handles a pause of a live source. To keep up with the source, this searches again only after the window has
    /// grown by half.
    pub fn pause(&mut self) -> bool {
        2 * (self.values() - self.window) > 3 * self.searched && self.search()
    }

    pub fn finish(&mut self) -> bool {
        if self.values() - self.window > self.searched {
            self.search();
        }
        self.choice().is_some()
    }

    /// Searches the current window. Returns `true` if more symbols would be unlikely to change the choice.
    fn search(&mut self) -> bool {
        self.searched = self.values() - self.window;
        self.found.merge(search(
            &self.given,
            self.samples,
            &self.held.from(self.window.saturating_sub(OVERLAP)),
        ));
        self.choice().is_some_and(|reading| {
            reading.with_content
                >= if reading.ambiguous_randomizer.is_some() {
                    ENOUGH_FRAMES_IF_AMBIGUOUS
                } else {
                    ENOUGH_FRAMES
                }
        })
    }

    /// The best options so far, if they are acceptable. Unverified frames may really be codeblocks full of errors, so
    /// they are accepted only if the given options have no block code.
    fn choice(&self) -> Option<&Reading> {
        self.found.reading.as_ref().filter(|reading| reading.is_verified || self.given.is_unprotected())
    }

    /// Returns the chosen options and the buffered values. If the user asked for the FECF check, it stays on, even if
    /// it rejects every frame.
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
