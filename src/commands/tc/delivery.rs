//! The layers above the CLTU in `spacelink tc decode`: frame checks, FARM-1, segments and packets.

use crate::commands::numbers::counted;
use anyhow::Result;
use serde_json::{Value, json};
use spacelink_capture::formats::sink::Sink;
use spacelink_model::config::{Deliver, TcConfig};
use spacelink_model::tc;
use spacelink_model::tc::cop::Accepted;
use spacelink_model::tc::segment::{self, Reassembler, ReassemblyError};
use spacelink_model::tc::{Cltu, Decoder, Discard, Reception};
use spacelink_sim::internal::harness::keys::{Keys, least_counts};
use std::collections::{BTreeMap, BTreeSet};

/// Writes the data of the layer that `--deliver` selects, and counts what is discarded.
pub struct Delivery {
    config: TcConfig,
    decoder: Decoder,
    reassemblers: BTreeMap<Option<u8>, Reassembler>,
    /// The number of accepted frames. With `--deliver data`, the number of CLTUs.
    pub accepted: u64,
    discards: BTreeMap<String, u64>,
    /// The virtual channels on which FARM-1 has discarded a frame because of Lockout.
    locked: BTreeSet<u8>,
}

impl Delivery {
    pub fn new(config: &TcConfig, keys: &Keys) -> Self {
        Self {
            config: config.clone(),
            decoder: keys.decoder(config),
            reassemblers: BTreeMap::new(),
            accepted: 0,
            discards: BTreeMap::new(),
            locked: BTreeSet::new(),
        }
    }

    /// The least count that each security association accepts now.
    pub fn least_counts(&self) -> Vec<Option<u128>> {
        least_counts(&self.config, &self.decoder)
    }

    /// Processes one CLTU. `core_receptions` holds a simulated core's results for the CLTU's frames. If that list is
    /// empty, the model checks the frames.
    pub fn take(&mut self, cltu: &Cltu, core_receptions: Vec<Reception>, sink: &mut Sink) -> Result<()> {
        let details = || json!({"position": cltu.position, "inverted": cltu.inverted, "corrected": cltu.corrected, "end": cltu.end.name()});
        match self.config.deliver() {
            Deliver::Data => {
                self.accepted += 1;
                sink.decoded(&cltu.data, details)
            }
            Deliver::Frames => {
                tc::frames(&self.config, &cltu.data).into_iter().try_for_each(|(octets, frame)| match frame {
                    Ok(frame) => {
                        self.accepted += 1;
                        sink.decoded(octets, || with(details(), "vcid", frame.vcid))
                    }
                    Err(reason) => self.discard(&reason.to_string(), details(), sink),
                })
            }
            _ => {
                let receptions = if core_receptions.is_empty() {
                    self.decoder.receive(&cltu.data)
                } else {
                    core_receptions
                };
                receptions.into_iter().try_for_each(|reception| self.reception(reception, details(), sink))
            }
        }
    }

    fn reception(
        &mut self,
        Reception { result, vcid, clcw, .. }: Reception,
        details: Value,
        sink: &mut Sink,
    ) -> Result<()> {
        let mut details = with(with(details, "vcid", vcid), "clcw", format!("{:08x}", clcw.0));
        self.accepted += u64::from(result.is_ok());
        self.locked.extend(vcid.filter(|_| result == Err(Discard::Lockout)));
        let mut unit = match result {
            Ok(Accepted::Fdu(fdu)) => fdu,
            Ok(_) => return sink.decoded(&[], || with(details, "command", true)),
            Err(reason) => return self.discard(&reason.to_string(), details, sink),
        };
        let is_segment = vcid.is_some_and(|vcid| self.config.of_channel(vcid).segments());
        if let (true, Some(&header)) = (is_segment, unit.first()) {
            details = with(details, "map", segment::map_of(header));
            if self.config.deliver() != Deliver::Fdus {
                match self
                    .reassemblers
                    .entry(vcid)
                    .or_insert_with(|| Reassembler::new(&self.config))
                    .push(&unit)
                {
                    Ok(Some(whole)) => unit = whole,
                    Ok(None) => return Ok(()),
                    Err(ReassemblyError::TooLong) => return self.discard("unit_too_long", details, sink),
                    Err(_) => return self.discard("unit_given_up", details, sink),
                }
            }
        }
        if self.config.deliver() != Deliver::Packets {
            return sink.decoded(&unit, || details);
        }
        segment::deblock(&unit).try_for_each(|packet| match packet {
            Ok(packet) => sink.decoded(packet, || details.clone()),
            Err(_) => self.discard("packet", details.clone(), sink),
        })
    }

    fn discard(&mut self, reason: &str, details: Value, sink: &mut Sink) -> Result<()> {
        *self.discards.entry(reason.into()).or_default() += 1;
        sink.decoded(&[], || with(details, "discarded", reason))
    }

    /// Prints how many frames were accepted and discarded, with hints at the options that may be wrong.
    pub fn summarize(&self) {
        if self.config.deliver() == Deliver::Data {
            return;
        }
        let reasons: Vec<String> =
            self.discards.iter().map(|(reason, count)| format!("{count} {reason}")).collect();
        say!(
            "accepted {}; discarded: {}",
            counted(self.accepted, "frame"),
            if reasons.is_empty() { "none".into() } else { reasons.join(", ") }
        );
        let (scid, vcid) = (self.config.scid(), self.config.vcid());
        for (reason, hint) in [
            ("spacecraft", format!("only frames for --scid {scid} pass")),
            (
                "channel",
                format!("only frames for --vcid {vcid:?} pass").replace(['[', ']'], "").replace(", ", ","),
            ),
            ("fecf", "check --randomizer and --fecf".into()),
            ("association", "check --security and --spi; a frame in the clear is refused too".into()),
            ("mac", "check --key-file, --security and --segments".into()),
            ("replay", "check --security-count, --count-file and --replay-window".into()),
            ("truncated", "check --randomizer and --max-cltu-length".into()),
        ] {
            if self.accepted == 0 && self.discards.contains_key(reason) {
                say!("{hint}");
            }
        }
        if !self.locked.is_empty() {
            let window = |&vcid: &u8| {
                let channel = self.config.of_channel(vcid);
                format!(
                    "channel {vcid} has --window {} and takes K up to {}",
                    channel.window(),
                    channel.positive_window()
                )
            };
            say!(
                "a frame outside the window puts FARM-1 in Lockout until Unlock: {}, where K is the ground's \
                 sliding window. FARM-1 starts by expecting frame 0; --deliver frames ignores the sequence",
                self.locked.iter().map(window).collect::<Vec<_>>().join("; ")
            );
        }
        if self.discards.contains_key("map") {
            say!("only segments on the MAPs of --maps pass");
        }
        if self.discards.contains_key("segment") {
            say!("a MAP is locked out until its reset; if MAPs 32 to 63 carry data, give --pac off");
        }
    }
}

fn with(mut object: Value, key: &str, value: impl Into<Value>) -> Value {
    object[key] = value.into();
    object
}
