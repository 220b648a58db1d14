//! Takes packets out of received frames whose layout may be unknown or wrongly given, and lets no false packet pass.
//!
//! [`PacketFinder`] has three stages. The `cutter` finds the frames in the input. The `survey` decides from the first
//! frames which optional fields they have. The `screen` reads the frames, and withholds the packets of any channel
//! whose first header pointers disagree with its packets' lengths. On a secured link, the `opening` checks and decrypts
//! each frame before the survey.

mod cause;
mod channel;
mod checks;
mod cutter;
mod cutting;
mod detect;
mod event;
mod given;
mod grid;
mod opening;
mod reading;
mod screen;
mod survey;

pub use cutting::Cutting;
pub(crate) use cutting::commonest;
pub use event::{Cause, Event};
pub use given::Given;

use crate::formats::records::Record;
use anyhow::Result;
use cutter::{Cut, Cutter};
use event::Moment;
use opening::Opening;
use reading::Reading;
use spacelink_model::internal::datalink::tm::Address;
use spacelink_model::internal::security::Opener;
use std::collections::BTreeSet;

/// The most channels for which the reason of a misreading is searched.
const MOST_EXPLAINED: usize = 4;

/// Finds the packets in a stream of records.
pub struct PacketFinder {
    given: Given,
    cutter: Cutter,
    reading: Reading,
    /// The channels that have been reported as misread.
    explained: BTreeSet<Address>,
}

/// The totals of a search.
#[derive(Clone, Copy, Debug)]
pub struct Totals {
    /// The number of frames that have been taken.
    pub frames: u64,
    /// The number of packets that were not believed.
    pub withheld: u64,
    /// The number of channels that are in the middle of a packet.
    pub unfinished: usize,
}

impl PacketFinder {
    /// Creates a finder that has seen no input.
    pub fn new(given: Given) -> Self {
        Self { reading: Reading::new(&given), given, cutter: Cutter::default(), explained: BTreeSet::new() }
    }

    /// Makes the finder check and decrypt the frames with this opener.
    pub fn secure(&mut self, opener: Opener) {
        self.reading.opening = Some(Opening::new(opener));
    }

    /// The opener, with the security count that it has reached.
    pub fn opener(&self) -> Option<&Opener> {
        self.reading.opening.as_ref().map(|opening| &opening.opener)
    }

    /// The options that the finder was created with.
    pub fn given(&self) -> &Given {
        &self.given
    }

    /// The totals so far.
    pub fn totals(&self) -> Totals {
        let (frames, screen) = (self.reading.frames + self.cutter.waiting() as u64, &self.reading.screen);
        Totals { frames, withheld: screen.withheld, unfinished: screen.unfinished() }
    }

    /// Takes the next part of the input. Fails if a unit has a wrong length, or if a stream ends inside a frame.
    pub fn push(&mut self, record: Record, out: &mut Vec<Event>) -> Result<()> {
        let Self { given, cutter, reading, .. } = self;
        let take = &mut |cut: Cut| match cut {
            Cut::Frame(frame) => reading.push(given, frame, out),
            Cut::Event(event) => out.push(event),
        };
        let result = match record {
            Record::Unit(place, unit) => cutter.unit(given, place, unit, take),
            Record::Stream(octets) => cutter.stream(given, octets, take),
            Record::End => cutter.end_stream(given, take),
            Record::Pause => cutter.advance(given, Moment::Pause, take),
        };
        if matches!(record, Record::Pause) {
            reading.flush(given, Moment::Pause, out);
        }
        self.explain(out);
        result
    }

    /// Ends the input, and reports everything that was held back. Fails as [`Self::push`] does for [`Record::End`].
    pub fn finish(&mut self, out: &mut Vec<Event>) -> Result<()> {
        let result = self.push(Record::End, out);
        self.reading.flush(&self.given, Moment::End, out);
        self.explain(out);
        result
    }

    fn cause(&self, frames: &[&[u8]]) -> Cause {
        match self.reading.screen.witness {
            Some(_) => Cause::GivenOption,
            None => cause::cause(&self.given, &self.cutter, self.reading.screen.format, frames),
        }
    }

    fn explain(&mut self, out: &mut Vec<Event>) {
        for (address, frames) in std::mem::take(&mut self.reading.screen.misread) {
            if self.explained.len() < MOST_EXPLAINED && self.explained.insert(address) {
                let frames: Vec<&[u8]> = frames.iter().map(Vec::as_slice).collect();
                out.push(Event::Misread(address, self.cause(&frames)));
            }
        }
    }

    /// After an input with few packets or none: the likely reason, unless it has been reported or all frames are idle.
    pub fn why_few_packets(&self) -> Option<Cause> {
        let frames = self.cutter.cutting.as_ref()?.frames(&self.cutter.sample);
        let busy: Vec<&[u8]> =
            frames.iter().copied().filter(|frame| !survey::is_idle(frame)).take(64).collect();
        (self.explained.is_empty() && (frames.is_empty() || !busy.is_empty())).then(|| self.cause(&busy))
    }
}
