//! Runs the search for packets in telemetry frames, counts what it finds, and reports what was lost.

use super::{framing, layout_advice};
use crate::commands::numbers::counted;
use crate::commands::security::{KeyArgs, Keyring, Role};
use crate::link_options::LinkOptions;
use crate::streams::Engine;
use anyhow::Result;
use spacelink_capture::formats::records::Record;
use spacelink_capture::frame_search::{Cause, Event, Given, PacketFinder, Totals};
use spacelink_model::config::{AosIssue, Framing};
use spacelink_model::internal::security::Opener;
use spacelink_model::security::{Receiver, Refusal};
use spacelink_model::tm::{Extracted, Unreadable};
use spacelink_sim::Link;
use spacelink_sim::internal::harness::keys::downlink_association;
use std::collections::BTreeMap;

/// How many faults get a warning of their own. The summary counts all faults.
const MAX_FAULT_WARNINGS: u64 = 10;

/// A frame's index in the input, from 0, and the items extracted from it or the reason why it is unreadable.
pub type Contents = (u64, Result<Vec<Extracted>, Unreadable>);

/// The options of `tm packets` that are not link options.
#[derive(Clone, Copy, Default)]
pub struct Search {
    /// Whether to search for the frame length, the prefix and the suffix.
    pub detect: bool,
    /// The octets that a ground station has put before each frame.
    pub prefix: Option<usize>,
    /// The octets that a ground station has put after each frame.
    pub suffix: Option<usize>,
}

#[derive(Default)]
struct Tally {
    packets: u64,
    idle_packets: u64,
    idle_frames: u64,
    gaps: u64,
    repeats: u64,
    fill: usize,
    corrected: u64,
    broken: u64,
    wrong_fecf: u64,
    unreadable: u64,
    /// The number of frames that link security has refused, for each reason.
    refused: BTreeMap<Refusal, u64>,
    skipped: usize,
    stray_units: u64,
    faults: u64,
}

impl Tally {
    fn warn(&mut self, what: std::fmt::Arguments) {
        self.faults += 1;
        if self.faults <= MAX_FAULT_WARNINGS {
            say!("warning: {what}");
        }
    }

    fn count(&mut self, frame: u64, found: &Result<Vec<Extracted>, Unreadable>) {
        if let Err(why) = *found {
            *match why {
                Unreadable::Fecf => &mut self.wrong_fecf,
                Unreadable::Refused(refusal) => self.refused.entry(refusal).or_default(),
                _ => &mut self.unreadable,
            } += 1;
            self.warn(format_args!("frame {frame}: it is passed over, because {why}"));
        }
        for item in found.iter().flatten() {
            match *item {
                Extracted::Packet { .. } => self.packets += 1,
                Extracted::Gap { vcid, is_backward: true, .. } => {
                    self.gaps += 1;
                    self.warn(format_args!(
                        "frame {frame}: the frame count of channel {vcid} steps back, so frames are out of order or the count was reset"
                    ));
                }
                Extracted::Gap { vcid, frames, .. } => {
                    self.gaps += 1;
                    let frames = counted(frames, "frame");
                    self.warn(format_args!("frame {frame}: channel {vcid} has a gap of {frames} before it"));
                }
                Extracted::Skip { vcid, .. } => {
                    self.gaps += 1;
                    self.warn(format_args!(
                        "frame {frame}: the security count has skipped, so channel {vcid} drops a packet"
                    ));
                }
                Extracted::Broken { vcid, .. } => {
                    self.broken += 1;
                    self.warn(format_args!(
                        "frame {frame}: on channel {vcid}, its pointer and the packets' headers disagree"
                    ));
                }
                Extracted::Repeat { vcid, .. } => {
                    self.repeats += 1;
                    self.warn(format_args!(
                        "frame {frame}: it is a repeat of an earlier frame on channel {vcid}"
                    ));
                }
                Extracted::StuckCount { vcid, .. } => say!(
                    "warning: the frame count of channel {vcid} does not move, so lost frames cannot be counted; packets are joined where the pointers agree"
                ),
                Extracted::Fill { octets, .. } => self.fill += octets,
                Extracted::CorrectedHeader => self.corrected += 1,
                Extracted::IdlePacket => self.idle_packets += 1,
                Extracted::IdleFrame => self.idle_frames += 1,
                _ => {}
            }
        }
    }

    fn summary(&self, Totals { frames, withheld, unfinished }: Totals) -> String {
        let mut parts = vec![
            format!("read {} from {}", counted(self.packets, "packet"), counted(frames, "frame")),
            counted(self.idle_packets, "idle packet"),
            counted(self.idle_frames, "idle frame"),
            counted(self.gaps, "gap"),
        ];
        let refused = |refusal| self.refused.get(&refusal).copied().unwrap_or(0);
        let others = [
            (self.fill as u64, "octet", " of fill"),
            (self.repeats, "repeated frame", ""),
            (self.corrected, "header", " corrected"),
            (self.wrong_fecf, "frame", " with a wrong FECF"),
            (refused(Refusal::Association), "frame", " refused for an unknown association"),
            (refused(Refusal::Mac), "frame", " refused for a wrong MAC"),
            (refused(Refusal::Replay), "frame", " refused for a replay"),
            (self.unreadable, "frame", " passed over"),
            (self.broken, "frame", " whose pointer disagrees"),
            (withheld, "doubtful packet", " withheld"),
            (self.stray_units, "unit", " of another length skipped"),
            (self.skipped as u64, "octet", " outside frames skipped"),
            (unfinished as u64, "packet", " unfinished at the end"),
        ];
        parts.extend(
            others.iter().filter(|other| other.0 > 0).map(|&(count, noun, what)| counted(count, noun) + what),
        );
        parts.join("; ")
    }
}

/// Extracts packets from the records of an input, and prints the notes and warnings about them.
pub struct Extraction {
    finder: PacketFinder,
    events: Vec<Event>,
    /// The notes about the layout that have been printed.
    notes: Vec<String>,
    tally: Tally,
    keyring: Keyring,
}

impl Extraction {
    /// Creates an extraction that has read no frame yet.
    pub(crate) fn new(
        options: &LinkOptions,
        Search { detect, prefix, suffix }: Search,
        keys: &KeyArgs,
    ) -> Result<Self> {
        // The frames' own headers show their format. So `--aos-issue` acts without `--framing`, and the spacecraft
        // identifier may be as wide as USLP's.
        let is_framed = options.using("tm.aos-issue").gives("tm.framing")?;
        let widest = if is_framed { options.clone() } else { options.and("tm.framing", "uslp") };
        let config = framing::resolve(&widest, Some(Link::Tm))?.0.tm;
        let gives = |key: &str| options.gives(&format!("tm.{key}"));
        let given = Given {
            is_uslp: is_framed.then(|| config.framing() == Framing::Uslp),
            fecf: gives("fecf")?.then(|| config.fecf()),
            ocf: gives("ocf")?.then(|| config.ocf()),
            header_check: gives("header-check")?.then(|| config.header_check()),
            is_issue_5: gives("aos-issue")?.then(|| config.aos_issue() == AosIssue::Five),
            insert_zone: gives("insert-zone")?.then(|| config.insert_zone()),
            scid: config.scid(),
            length: gives("frame-length")?.then(|| config.frame_length()),
            prefix,
            suffix,
            usual_length: config.frame_length(),
            marker: config.marker().octets().into(),
            has_security_reports: config.security_report(),
            detect,
        };
        let (mut finder, mut keyring) = (PacketFinder::new(given), Keyring::default());
        keyring.add_downlink(keys, "--key-file", &config, Role::Receiver, Engine::Model)?;
        keyring.check_use(keys, &[config.security()])?;
        if let Some((mut opener, (key, least))) = Opener::new(&config).zip(keyring.keys.downlink.as_ref()) {
            downlink_association(&config, key)
                .map_or(Ok(()), |own| opener.set(Receiver::new(own, *least, None)))?;
            finder.secure(opener);
        }
        Ok(Self { finder, keyring, events: Vec::new(), notes: Vec::new(), tally: Tally::default() })
    }

    /// The options of the search.
    pub fn given(&self) -> &Given {
        self.finder.given()
    }

    fn report(&mut self, out: &mut Vec<Contents>) {
        let (given, tally) = (self.finder.given(), &mut self.tally);
        for event in self.events.drain(..) {
            match event {
                Event::Frame(index, found) => {
                    tally.count(index, &found);
                    out.push((index, found));
                }
                Event::Marker(marker) => {
                    say!("note: the sync marker {} before each frame is skipped", hex::encode_upper(marker))
                }
                Event::Detected(Some(cutting)) => say!("detected {}", layout_advice::cutting(&cutting)),
                Event::Detected(None) => {
                    say!("warning: --detect has found no frames, so the options are used as they are")
                }
                Event::Skipped { octets } => {
                    tally.skipped += octets;
                    tally.warn(format_args!("skipped {} outside any whole frame", counted(octets, "octet")));
                }
                Event::StrayUnit { place, length } => {
                    tally.stray_units += 1;
                    tally.warn(format_args!("{place} is skipped: it has {length}"));
                }
                Event::Chosen { format, aos_channels } => {
                    for note in layout_advice::chosen(given, &format, aos_channels) {
                        if !self.notes.contains(&note) {
                            say!("note: {note}");
                            self.notes.push(note);
                        }
                    }
                }
                Event::Better { format, aos_channels } => {
                    say!("warning: {}", layout_advice::better(given, &format, aos_channels))
                }
                Event::Misread(address, cause) => {
                    say!("warning: {}", layout_advice::misread(Some(address), &cause))
                }
            }
        }
    }

    /// Stores the security count in the count file, if there is one.
    fn keep_count(&mut self) -> Result<()> {
        self.keyring
            .received(vec![self.finder.opener().and_then(Opener::receiver).map(Receiver::least_count)])
    }

    /// Takes the next part of the input, and appends the contents of the frames that can now be read.
    pub fn push(&mut self, record: Record, out: &mut Vec<Contents>) -> Result<()> {
        let result = self.finder.push(record, &mut self.events);
        self.report(out);
        if matches!(record, Record::Pause) { result.and(self.keep_count()) } else { result }
    }

    /// Ends the input, and appends the contents of the frames that were held back. Fails if one of them had a wrong
    /// length.
    pub fn finish(&mut self, out: &mut Vec<Contents>) -> Result<()> {
        let result = self.finder.finish(&mut self.events).and(self.keep_count());
        self.report(out);
        let (Tally { packets, broken, unreadable, wrong_fecf, .. }, frames) = (&self.tally, self.counts().0);
        let is_lossy = (*packets == 0 || 2 * (broken + unreadable + wrong_fecf) > frames)
            && self.tally.refused.is_empty();
        if *packets == 0 && self.tally.refused.keys().any(|&refusal| refusal != Refusal::Replay) {
            say!(
                "warning: if the key and --tm-spi are right, the frames' length is probably wrong; try --detect"
            );
        }
        // Where no pointer disagrees, the warnings about the frames have already named a cause.
        let is_news = |cause: &Cause| *cause != Cause::Unknown || (*packets == 0 && *broken > 0);
        if let Some(cause) = is_lossy.then(|| self.finder.why_few_packets()).flatten().filter(is_news) {
            say!("warning: {}", layout_advice::misread(None, &cause));
        }
        result
    }

    /// The number of frames that have been taken, and the number of packets extracted from them.
    pub fn counts(&self) -> (u64, u64) {
        (self.finder.totals().frames, self.tally.packets)
    }

    /// Prints the counts of packets, frames and faults.
    pub fn summarize(&self) {
        say!("{}", self.tally.summary(self.finder.totals()));
    }
}
