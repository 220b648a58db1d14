//! A model of `tmtc`'s redundant receivers and their merger, as the manual describes them. Time is counted in symbols.
//!
//! The holder is the one receiver whose CLTUs and bad frames the shared counters count. A copy of a frame is the same
//! frame from another receiver.

use super::steps::Burst;
use spacelink_model::config::{Nrz, TcConfig};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::soft;
use spacelink_model::tc;
use spacelink_model::tc::{Cltu, Discard, Frame, Receiver};

/// The number of symbols for which a good frame waits for its copies. The core stops waiting earlier if no more copies
/// can come. That difference only affects the moment at which another receiver becomes the holder.
const WINDOW: usize = 172;

/// An output of the receivers to the rest of the core.
pub enum Report {
    /// A CLTU of the holder has ended.
    Cltu(Cltu),
    /// A receiver's own frame check has found a frame good or bad.
    Checked { receiver: usize, is_good: bool },
    /// These octets of a candidate frame go to the decoder.
    Frame(Vec<u8>, Result<Frame, Discard>),
}

/// An event at one receiver: it enters a CLTU, completes a candidate frame, or leaves a CLTU.
enum Event {
    Opens,
    Frame(Vec<u8>, Result<Frame, Discard>),
    Closes(Cltu),
}

/// A frame in a receiver's queue: the time at which it ended, its octets, and the result of its check. A bad frame has
/// the time of the frame before it in the queue.
type QueuedFrame = (usize, Vec<u8>, Result<Frame, Discard>);

/// The state of all the receivers.
pub struct Receivers<'a> {
    config: &'a TcConfig,
    receivers: Vec<Receiver>,
    /// The time at which each receiver entered its latest CLTU.
    opened: Vec<usize>,
    /// The events since the core was last idle, each with its time and the index of its receiver.
    events: Vec<(usize, usize, Event)>,
    /// One bit per receiver: set while the receiver is inside a CLTU.
    pub decoding: u8,
    /// One bit per receiver: set if the receiver's latest frame was bad.
    pub suspects: u8,
    /// The register RECEIVER_ENABLE.
    pub enabled: u8,
    /// The index of the holder.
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

    /// Gives the receiver `index` one symbol, or a loss of lock if `symbol` is `None`, and records the resulting
    /// events.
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

    /// Feeds the bursts to their receivers, and returns the reports up to the time when the core is idle again. A
    /// receiver loses lock after its burst unless its bit in `locks` is set.
    pub fn hear(&mut self, bursts: &[Burst], locks: u64) -> Vec<Report> {
        for Burst { receiver, delay, symbols } in bursts {
            let loss = ((locks >> receiver) & 1 == 0).then_some(None);
            let (is_nrz_m, mut level) = (self.config.input_nrz() == Nrz::M, false);
            // In NRZ-M a change of level is a one. A burst begins with idle symbols, so the level before it does not
            // matter.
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
    fn pass_on(&mut self, time: usize, queues: &mut [Vec<QueuedFrame>], reports: &mut Vec<Report>) {
        let wait = if queues.len() > 1 { WINDOW } else { 0 };
        while let Some((ended, octets, frame)) =
            queues.iter().filter_map(|queue| queue.first()).min_by_key(|head| head.0).cloned()
            && ended + wait <= time
        {
            let is_copy = |head: &QueuedFrame| head.1 == octets && head.0 <= ended + wait;
            let queues_with_copy: Vec<usize> =
                (0..queues.len()).filter(|&at| queues[at].first().is_some_and(is_copy)).collect();
            queues_with_copy.iter().for_each(|&at| drop(queues[at].remove(0)));
            if !queues_with_copy.contains(&self.holder) {
                self.holder = queues_with_copy[0];
            }
            reports.push(Report::Frame(octets, frame));
        }
    }

    /// Processes the recorded events in time order, as the merger and the holder logic do, and returns the reports.
    fn merge(&mut self) -> Vec<Report> {
        let (mut events, mut reports) = (std::mem::take(&mut self.events), Vec::new());
        let mut queues: Vec<Vec<QueuedFrame>> = vec![Vec::new(); self.receivers.len()];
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
                    // A bad frame does not wait for copies, but stays behind the frames that are already queued.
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
