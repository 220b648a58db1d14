//! What the manual says that `tmtc`'s receivers do, with time counted in symbols.

use super::steps::Burst;
use spacelink_model::config::{Nrz, TcConfig};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::soft;
use spacelink_model::tc;
use spacelink_model::tc::{Cltu, Discard, Frame, Receiver};

/// The symbols for which a good frame waits for its copies. The core stops waiting when no copy can come any more,
/// which changes nothing but the moment at which another receiver becomes the holder.
const WINDOW: usize = 172;

/// What the rest of the core learns from the receivers.
pub enum Report {
    /// A CLTU of the holder has ended.
    Cltu(Cltu),
    /// A receiver has checked a frame.
    Checked { receiver: usize, is_good: bool },
    /// These octets of a candidate frame go to the decoder.
    Frame(Vec<u8>, Result<Frame, Discard>),
}

/// Something that happens at one receiver.
enum Event {
    Opens,
    Frame(Vec<u8>, Result<Frame, Discard>),
    Closes(Cltu),
}

/// A good frame in a receiver's queue, with the time at which it ended.
type Waiting = (usize, Vec<u8>, Result<Frame, Discard>);

pub struct Receivers<'a> {
    config: &'a TcConfig,
    receivers: Vec<Receiver>,
    /// The time at which each receiver entered its latest CLTU.
    opened: Vec<usize>,
    /// What has happened since the core was last at rest: the time, the receiver and the event.
    events: Vec<(usize, usize, Event)>,
    /// A bit for each receiver: it is inside a CLTU.
    pub decoding: u8,
    /// A bit for each receiver: its latest frame was bad.
    pub suspects: u8,
    /// The register RECEIVER_ENABLE.
    pub enabled: u8,
    pub holder: usize,
}

impl<'a> Receivers<'a> {
    pub fn new(config: &'a TcConfig) -> Self {
        let (receivers, opened) = (vec![Receiver::new(config); config.inputs()], vec![0; config.inputs()]);
        Self {
            config,
            receivers,
            opened,
            events: Vec::new(),
            decoding: 0,
            suspects: 0,
            enabled: !0,
            holder: 0,
        }
    }

    /// Gives a receiver one symbol, or with `None` a loss of lock.
    fn push(&mut self, time: usize, index: usize, symbol: Option<i8>) {
        let (receiver, mut cltus) = (&mut self.receivers[index], Vec::new());
        let mut is_open = receiver.is_decoding();
        match symbol {
            Some(symbol) => receiver.push_soft(&[symbol], &mut cltus),
            None => receiver.deactivate(&mut cltus),
        }
        for cltu in cltus {
            if !std::mem::take(&mut is_open) {
                self.opened[index] = time;
                self.events.push((time, index, Event::Opens));
            }
            let mut octets_so_far = 0;
            for (octets, frame) in tc::frames(self.config, &cltu.data) {
                octets_so_far += octets.len();
                let codewords = octets_so_far.div_ceil(self.config.information_length());
                let end = self.opened[index] + 8 * self.config.codeword_length() * codewords;
                self.events.push((end.min(time), index, Event::Frame(octets.into(), frame)));
            }
            self.events.push((time, index, Event::Closes(cltu)));
        }
        if receiver.is_decoding() && !is_open {
            self.opened[index] = time;
            self.events.push((time, index, Event::Opens));
        }
    }

    /// Plays bursts until the core is at rest. The receivers among `locks` keep their lock after their burst.
    pub fn hear(&mut self, bursts: &[Burst], locks: u64) -> Vec<Report> {
        for Burst { receiver, delay, symbols } in bursts {
            let loss = ((locks >> receiver) & 1 == 0).then_some(None);
            let (is_nrz_m, mut level) = (self.config.input_nrz() == Nrz::M, false);
            // In NRZ-M a change of level is a one. A burst begins with idle, so its first level does not matter.
            let decoded = symbols.iter().map(|&symbol| match is_nrz_m {
                true => soft::from_bit(std::mem::replace(&mut level, symbol > 0) != (symbol > 0)),
                false => symbol,
            });
            for (at, symbol) in decoded.map(Some).chain(loss).enumerate() {
                self.push(delay + at, *receiver, symbol);
            }
        }
        self.merge()
    }

    /// Ends any CLTU at the receivers that have a bit in `receivers`.
    pub fn deactivate(&mut self, receivers: u64) -> Vec<Report> {
        let picked = (0..self.receivers.len()).filter(|receiver| (receivers >> receiver) & 1 == 1);
        picked.for_each(|receiver| self.push(0, receiver, None));
        self.merge()
    }

    /// Passes on the frames whose wait is over by `time`, the oldest first, and removes their copies.
    fn pass_on(&mut self, time: usize, queues: &mut [Vec<Waiting>], reports: &mut Vec<Report>) {
        let wait = if queues.len() > 1 { WINDOW } else { 0 };
        while let Some((ended, octets, frame)) =
            queues.iter().filter_map(|queue| queue.first()).min_by_key(|head| head.0).cloned()
            && ended + wait <= time
        {
            let is_copy = |head: &Waiting| head.1 == octets && head.0 <= ended + wait;
            let having: Vec<usize> =
                (0..queues.len()).filter(|&at| queues[at].first().is_some_and(is_copy)).collect();
            having.iter().for_each(|&at| drop(queues[at].remove(0)));
            if !having.contains(&self.holder) {
                self.holder = having[0];
            }
            reports.push(Report::Frame(octets, frame));
        }
    }

    fn merge(&mut self) -> Vec<Report> {
        let (mut events, mut reports) = (std::mem::take(&mut self.events), Vec::new());
        let mut queues: Vec<Vec<Waiting>> = vec![Vec::new(); self.receivers.len()];
        events.sort_by_key(|event| event.0);
        for (time, receiver, event) in events {
            self.pass_on(time, &mut queues, &mut reports);
            let (bit, holder_bit) = (1 << receiver, 1 << self.holder);
            match event {
                Event::Opens => {
                    let outranks = self.enabled & bit != 0 && self.enabled & holder_bit == 0;
                    if self.decoding & holder_bit == 0 || outranks {
                        self.holder = receiver;
                    }
                    self.decoding |= bit;
                }
                Event::Frame(octets, frame) => {
                    let is_good = matches!(frame, Ok(_) | Err(Discard::Command));
                    self.suspects = self.suspects & !bit | if is_good { 0 } else { bit };
                    reports.push(Report::Checked { receiver, is_good });
                    // A bad frame waits only for the frames before it.
                    if is_good {
                        queues[receiver].push((time, octets, frame));
                    } else if receiver == self.holder {
                        match queues[receiver].last() {
                            Some(&(ended, ..)) => queues[receiver].push((ended, octets, frame)),
                            None => reports.push(Report::Frame(octets, frame)),
                        }
                    }
                }
                Event::Closes(cltu) => {
                    self.decoding &= !bit;
                    reports.extend((receiver == self.holder).then_some(Report::Cltu(cltu)));
                }
            }
        }
        self.pass_on(usize::MAX, &mut queues, &mut reports);
        self.opened.fill(0);
        reports
    }
}
