//! Holds the first frames until they have shown their format, and then passes all frames to the screen.

use super::event::{Event, Moment};
use super::given::Given;
use super::opening::Opening;
use super::screen::Screen;
use super::survey::{Survey, is_idle, survey};
use spacelink_model::internal::datalink::tm::{FrameFormat, FrameReader};
use spacelink_model::internal::security::Opened;
use spacelink_model::tm::Unreadable;

/// The number of frames, not counting idle frames, from which the format of a file is decided.
const SURVEYED_FRAMES: usize = 256;
/// The most octets that are held for a survey.
const SURVEYED_OCTETS: usize = 4 << 20;
/// The most frames of a live source that are held at a pause.
const LIVE_FRAMES: usize = 32;

#[derive(Default)]
pub struct Reading {
    pub screen: Screen,
    /// The number of frames that have been taken.
    pub frames: u64,
    /// Whether the packets have borne out a format. No frame is held for a survey after that.
    is_settled: bool,
    /// On a secured link, the stage that comes before all others.
    pub opening: Option<Opening>,
    /// The frames that wait for a survey. A frame that link security has refused has only its reason here.
    held: Vec<Result<Opened<'static>, Unreadable>>,
    held_octets: usize,
    /// The number of held frames that are not idle frames.
    busy: usize,
    /// The latest frames that were passed on before the format was settled, without idle frames. They add to the
    /// evidence of the next survey.
    earlier: Vec<Vec<u8>>,
    /// The number of frames that had been taken at the latest survey.
    surveyed: u64,
    announced: Option<(FrameFormat, bool)>,
}

impl Reading {
    pub fn new(given: &Given) -> Self {
        let mut reading = Self::default();
        reading.screen.set_format(given.applied_to(FrameFormat::default()));
        reading
    }

    pub fn push(&mut self, given: &Given, frame: &[u8], out: &mut Vec<Event>) {
        self.frames += 1;
        let had_format = self.opening.as_ref().is_some_and(Opening::has_format);
        let opened =
            self.opening.as_mut().map_or(Ok(Opened::clear(frame)), |opening| opening.open(given, frame));
        // The first authentic frame overrules a format that clear frames have settled.
        self.is_settled &= had_format == self.opening.as_ref().is_some_and(Opening::has_format);
        if self.is_settled {
            return self.screen.push(self.frames - 1, opened.as_ref().map_err(|&why| why), out);
        }
        self.held_octets += frame.len() + 64;
        self.busy += usize::from(opened.as_ref().is_ok_and(|opened| !is_idle(&opened.frame)));
        self.held.push(opened.map(Opened::into_owned));
        if self.busy >= SURVEYED_FRAMES || self.held_octets >= SURVEYED_OCTETS {
            self.decide(given, Moment::End, out);
        }
    }

    /// Passes on everything that can be decided at a pause, or at the end of the input.
    pub fn flush(&mut self, given: &Given, moment: Moment, out: &mut Vec<Event>) {
        if !self.held.is_empty() && (moment == Moment::End || self.surveyed < self.frames) {
            self.decide(given, moment, out);
        }
        self.screen.flush(moment, out);
    }

    /// Compares the user's options with the format that fits the frames best, and warns if they are worse. Returns
    /// whether the better format is borne out by the packets.
    fn compare(&mut self, given: &Given, chosen: Survey, frames: &[&[u8]], out: &mut Vec<Event>) -> bool {
        let free = survey(&Given { scid: given.scid, ..given.freed() }, frames);
        let own = FrameFormat { aos_ocf: free.format.aos_ocf, ..given.applied_to(free.format) };
        let has_other_ocf =
            (given.applied_to(free.format).aos_ocf ^ free.format.aos_ocf) & free.aos_channels != 0;
        let hides_fecf = free.format.fecf && !chosen.format.fecf;
        let is_better = (own != free.format || has_other_ocf) && (free.score > chosen.score || hides_fecf);
        if is_better && self.screen.witness.is_none() {
            self.screen.witness = Some(FrameReader::new(free.format));
            out.push(Event::Better { format: free.format, aos_channels: free.aos_channels });
        }
        is_better && free.score > 0
    }

    /// Surveys the frames. Passes on the held ones, unless a live source may soon bring better evidence.
    fn decide(&mut self, given: &Given, moment: Moment, out: &mut Vec<Event>) {
        self.surveyed = self.frames;
        let given = &self.opening.as_ref().map_or(given.clone(), |opening| opening.known(given));
        self.screen.is_ocf_open = given.ocf.is_none();
        let (earlier, held) = (std::mem::take(&mut self.earlier), std::mem::take(&mut self.held));
        let frames: Vec<&[u8]> =
            earlier.iter().map(Vec::as_slice).chain(held.iter().flatten().map(|own| &*own.frame)).collect();
        // A FECF that has been seen stays on, even if noise then leaves no frame with a right one.
        let known = Given { fecf: given.fecf.or(self.screen.format.fecf.then_some(true)), ..given.clone() };
        let chosen = survey(&known, &frames);
        if moment == Moment::Pause && chosen.score == 0 && self.busy > 0 && held.len() < LIVE_FRAMES {
            (self.earlier, self.held) = (earlier, held);
            return;
        }
        self.is_settled = self.compare(given, chosen, &frames, out) || chosen.score > 0;
        // The OCF is announced only once the packets have borne it out.
        let news = (FrameFormat { aos_ocf: 0, ..chosen.format }, chosen.score > 0);
        if self.announced.replace(news) != Some(news) {
            let aos_channels = if chosen.score > 0 { chosen.aos_channels } else { 0 };
            out.push(Event::Chosen { format: chosen.format, aos_channels });
        }
        self.screen.set_format(chosen.format);
        for (index, frame) in (self.frames - held.len() as u64..).zip(&held) {
            self.screen.push(index, frame.as_ref().map_err(|&why| why), out);
        }
        (self.held_octets, self.busy) = (0, 0);
        if !self.is_settled {
            self.earlier = earlier
                .into_iter()
                .chain(held.into_iter().flatten().map(|own| own.frame.into()))
                .filter(|frame| !is_idle(frame))
                .collect();
            self.earlier.drain(..self.earlier.len().saturating_sub(LIVE_FRAMES));
        }
    }
}
