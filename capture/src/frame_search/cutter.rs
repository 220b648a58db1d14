//! Cuts the input into frames, once its first octets have shown how.

use super::cutting::{Cutting, Next, Sample};
use super::detect::detect;
use super::event::{Event, Moment};
use super::given::Given;
use crate::formats::records::Place;
use anyhow::{Result, bail};

/// The size of the sample in which the frames are searched for, in octets.
const SAMPLE: usize = 1 << 20;
/// The octets that are counted for each unit besides its own, so that tiny units cannot fill the memory.
const UNIT_COST: usize = 32;

/// A frame, or something to report in its place.
pub enum Cut<'a> {
    Frame(&'a [u8]),
    Event(Event),
}

type Take<'a> = &'a mut dyn FnMut(Cut);

#[derive(Default)]
pub struct Cutter {
    /// `None` until the cutting is chosen.
    pub cutting: Option<Cutting>,
    pub sample: Sample,
    /// The number of octets in the sample.
    sampled: usize,
    /// The number of octets that the sample had at the latest search.
    searched: usize,
    /// The places of the sample's units, until they have been cut.
    places: Vec<Place>,
    /// The octets of a stream that have not been cut yet.
    stream: Vec<u8>,
    /// The number of octets that have been skipped since the latest frame.
    junk: usize,
}

impl Cutter {
    /// The number of units that wait for the cutting to be chosen.
    pub fn waiting(&self) -> usize {
        self.places.len()
    }

    pub fn unit(&mut self, given: &Given, place: Place, unit: &[u8], take: Take) -> Result<()> {
        if self.sampled < SAMPLE {
            self.sample.units.push(unit.into());
            self.sampled += unit.len() + UNIT_COST;
        }
        if let Some(cutting) = &self.cutting {
            return cut_unit(cutting, place, unit, take);
        }
        self.places.push(place);
        self.advance(given, Moment::Running, take)
    }

    pub fn stream(&mut self, given: &Given, octets: &[u8], take: Take) -> Result<()> {
        let kept = &octets[..octets.len().min(SAMPLE.saturating_sub(self.sampled))];
        self.sample.stream.extend(kept);
        self.sampled += kept.len();
        self.stream.extend(octets);
        self.advance(given, Moment::Running, take)
    }

    /// Chooses the cutting if there are enough octets for that.
    fn choose(&mut self, given: &Given, moment: Moment, take: Take) -> Option<Cutting> {
        let is_due = moment == Moment::End || self.sampled >= SAMPLE;
        // To keep up with a live source, the search is repeated only after the sample has grown by a quarter.
        if self.sampled == 0
            || (!is_due && (moment == Moment::Running || 4 * self.sampled <= 5 * self.searched))
        {
            return None;
        } else if given.detect {
            self.searched = self.sampled;
            let found = detect(given, &self.sample).filter(|found| is_due || found.is_certain);
            if found.is_some() || is_due {
                take(Cut::Event(Event::Detected(found.as_ref().map(|found| found.cutting.clone()))));
            }
            return found
                .map(|found| found.cutting)
                .or_else(|| is_due.then(|| Cutting::plain(given, &self.sample)));
        }
        let cutting = Cutting::plain(given, &self.sample);
        // A live stream that begins with a sync marker must bring its first whole record before the marker is chosen.
        let body = self.sample.stream.get(cutting.prefix..).unwrap_or_default();
        let shortest = given.markers().find(|marker| body.starts_with(marker)).map_or(0, <[u8]>::len);
        let has_record = body.len() >= shortest + cutting.length.unwrap_or(0) + cutting.suffix;
        let is_ready =
            is_due || !self.places.is_empty() || (has_record && !cutting.frames(&self.sample).is_empty());
        if is_ready && !cutting.marker.is_empty() {
            take(Cut::Event(Event::Marker(cutting.marker.clone())));
        }
        is_ready.then_some(cutting)
    }

    /// Cuts as many frames as the input so far allows.
    pub fn advance(&mut self, given: &Given, moment: Moment, take: Take) -> Result<()> {
        if self.cutting.is_none() {
            self.cutting = self.choose(given, moment, take);
            self.junk = self.cutting.as_ref().map_or(0, |cutting| cutting.skip);
            self.stream.drain(..self.junk);
        }
        let Some(cutting) = &self.cutting else { return Ok(()) };
        for (place, unit) in self.places.drain(..).zip(&self.sample.units) {
            cut_unit(cutting, place, unit, take)?;
        }
        let mut rest = &self.stream[..];
        loop {
            match cutting.next(rest, moment != Moment::Running) {
                Next::Record(size, frame) => {
                    if self.junk > 0 {
                        take(Cut::Event(Event::Skipped { octets: std::mem::take(&mut self.junk) }));
                    }
                    take(Cut::Frame(frame));
                    rest = &rest[size..];
                }
                Next::Junk(size) => (self.junk, rest) = (self.junk.saturating_add(size), &rest[size..]),
                Next::Incomplete => break,
            }
        }
        self.stream.drain(..self.stream.len() - rest.len());
        Ok(())
    }

    /// Ends a stream. Fails if it ends inside a frame.
    pub fn end_stream(&mut self, given: &Given, take: Take) -> Result<()> {
        self.advance(given, Moment::End, take)?;
        let (rest, junk) = (std::mem::take(&mut self.stream).len(), std::mem::take(&mut self.junk));
        match &self.cutting {
            _ if junk > 0 => take(Cut::Event(Event::Skipped { octets: junk + rest })),
            Some(cutting) if rest > 0 => {
                bail!("the last frame is truncated: it has {}", against(cutting, rest))
            }
            _ => {}
        }
        Ok(())
    }
}

/// Words the length of a record, and the length that it should have.
fn against(cutting: &Cutting, octets: usize) -> String {
    let due = cutting
        .length
        .map_or("its USLP header gives more".into(), |length| format!("frame-length is {length}"));
    let plural = if octets == 1 { "" } else { "s" };
    match cutting.overhead() {
        0 => format!("{octets} octet{plural}, but {due}"),
        around => format!("{octets} octet{plural}, but {due}, with {around} more around each frame"),
    }
}

fn cut_unit(cutting: &Cutting, place: Place, unit: &[u8], take: Take) -> Result<()> {
    match cutting.frame_of(unit) {
        Some(frame) => take(Cut::Frame(frame)),
        None if place.may_be_stray() => {
            take(Cut::Event(Event::StrayUnit { place, length: against(cutting, unit.len()) }))
        }
        None => bail!("{place}: the frame has {}", against(cutting, unit.len())),
    }
    Ok(())
}
