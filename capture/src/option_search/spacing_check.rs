//! Refuses a frame that decodes alone, among markers whose steady spacing contradicts the options.
//!
//! A Reed-Solomon code is cyclic. So a shortened codeword with a few unrelated octets after it decodes as a longer one,
//! and gives a wrong frame. The receiver notices that if the next marker lies inside the codeblock, but not at the end
//! of a burst or after a stray marker.

use crate::frame_search::commonest;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::methods::*;
use spacelink_model::tm::{Frame, Status};
use std::collections::VecDeque;

/// The number of latest frames, good or not, whose spacing is looked at.
const HISTORY: usize = 32;
/// The fewest uncorrectable frames at one spacing that make the spacing steady.
const STEADY_FRAMES: usize = 8;
/// The number of CADU times for which a lone frame waits for the markers after it.
const LONGEST_WAIT: u64 = 16;

#[derive(Clone, Debug, Default)]
pub(super) struct SpacingCheck {
    /// For each of the latest frames: whether it was uncorrectable, and its distance in octets from the frame before.
    history: VecDeque<(bool, usize)>,
    /// The position of the latest frame, and whether it was good.
    latest: Option<(u64, bool)>,
    /// Whether two good frames have followed each other at the right distance, which proves the CADU length.
    is_proved: bool,
    /// The frames that have not been passed on. Only a doubtful frame makes them wait.
    held: VecDeque<(Frame, usize)>,
    has_reported: bool,
}

/// Whether a frame could be the result of a wrong length: it needed corrections, and no FECF has confirmed it.
fn is_doubtful(config: &TmConfig, frame: &Frame) -> bool {
    frame.status == Status::Good && frame.corrected > 0 && !config.fecf() && !config.has_codewords()
}

impl SpacingCheck {
    /// The distance in octets at which most of the latest markers follow each other without a frame that decodes, if
    /// the options cannot explain that distance.
    fn contradiction(&self, config: &TmConfig) -> Option<usize> {
        let (octets, count) = commonest(self.history.iter().filter(|seen| seen.0).map(|seen| seen.1))?;
        let is_steady = count >= STEADY_FRAMES && 2 * count > self.history.len();
        (is_steady && !octets.is_multiple_of(config.cadu_length())).then_some(octets)
    }

    /// Returns the contradicting distance in octets, the first time that there is one.
    pub fn news(&mut self, config: &TmConfig) -> Option<usize> {
        let octets = (!self.has_reported && !self.is_proved).then(|| self.contradiction(config))??;
        self.has_reported = true;
        Some(octets)
    }

    /// Takes the next frame. A CADU has `cadu_symbols` channel symbols.
    pub fn push(&mut self, config: &TmConfig, cadu_symbols: u64, frame: Frame) {
        if self.is_proved {
            return self.held.push_back((frame, 0));
        }
        let is_good = frame.status == Status::Good;
        let (previous, was_good) =
            self.latest.replace((frame.position, is_good)).unwrap_or((frame.position, false));
        let symbols = frame.position.saturating_sub(previous) as f64;
        let octets = (symbols * config.cadu_length() as f64 / cadu_symbols as f64).round() as usize;
        self.is_proved |= is_good && was_good && octets == config.cadu_length();
        if self.history.len() == HISTORY {
            self.history.pop_front();
        }
        self.history.push_back((frame.status == Status::Uncorrectable, octets));
        self.held.push_back((frame, octets));
    }

    /// The next frame that is decided. `now` is the position in the stream, or `None` if no frame may wait any longer.
    pub fn pop(&mut self, config: &TmConfig, cadu_symbols: u64, now: Option<u64>) -> Option<Frame> {
        let (frame, distance) = self.held.front()?;
        if self.is_proved || !is_doubtful(config, frame) {
            return self.held.pop_front().map(|(frame, _)| frame);
        }
        let contradiction = self.contradiction(config);
        let may_wait = now.is_some_and(|now| now < frame.position + LONGEST_WAIT * cadu_symbols);
        if contradiction.is_none() && may_wait && self.held.len() < HISTORY / 2 {
            return None;
        }
        // A longer spacing may come from fill between the CADUs, so a frame in its place among them is kept.
        let is_in_place =
            |octets: usize| *distance == octets || self.held.get(1).is_some_and(|next| next.1 == octets);
        let is_refused =
            contradiction.is_some_and(|octets| octets < config.cadu_length() || !is_in_place(octets));
        let (mut frame, _) = self.held.pop_front()?;
        if is_refused {
            (frame.status, frame.data, frame.corrected) = (Status::Uncorrectable, Vec::new(), 0);
        }
        Some(frame)
    }
}
