//! The expected results of `tmtc`'s test cases, computed from the models of its parts.

mod security;

use super::receivers::{Receivers, Report};
use super::register_map::{lanes, mask, offset};
use super::steps::Step;
use crate::cores::common::ground::packet_event;
use crate::cores::tc_decoder::outcome::{code, deliver};
use crate::harness::case::Outcome;
use crate::harness::keys::Keys;
use spacelink_hdl::internal::{Access, BusRegister};
use spacelink_model::Symbols;
use spacelink_model::config::{AosIssue, FduPort, Framing, Profile};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::packet::pulse::{self, Reading};
use spacelink_model::tc::cop::{Accepted, Clcw};
use spacelink_model::tc::{Decoder, Discard, Frame, segment};
use std::collections::{HashMap, VecDeque};

struct Spacecraft<'a> {
    profile: &'a Profile,
    map: Vec<BusRegister>,
    /// The value of each register that stores a value, by address.
    words: HashMap<usize, u32>,
    receivers: Receivers<'a>,
    decoder: Decoder,
    /// The uplink association that software is loading, and the octets that it has written so far.
    loading: Option<(usize, Vec<u8>)>,
    locks: u64,
    carriers: u64,
    /// The number of FDUs that are waiting for a stalled consumer, or `None` if the consumer is not stalled. The cases
    /// use only one virtual channel during a stall.
    untaken: Option<usize>,
    /// The FDUs that wait on the bus while the flight software is stalled, each with its virtual channel.
    held: VecDeque<(u8, Vec<u8>)>,
    /// The number of octets that the case itself has read of the first FDU in `held`.
    octets_read: usize,
    /// The CLCWs that arrive undamaged from the redundant partner.
    partner: Vec<u32>,
    /// Whether a pulse packet has started since the last `Step::Wait`. The cases ensure that no packet finishes before
    /// the next such step.
    is_pulsing: bool,
    outcome: Outcome,
}

impl Spacecraft<'_> {
    fn word(&mut self, name: &str) -> &mut u32 {
        self.words.entry(offset(&self.map, name)).or_default()
    }

    fn count(&mut self, name: &str, events: usize) {
        *self.word(&format!("COUNT_{name}")) += events as u32;
    }

    fn raise(&mut self, cause: &str) {
        *self.word("IRQ_PENDING") |= mask(&self.map, cause);
    }

    fn run_pulses(&mut self, instructions: &[pulse::Instruction]) {
        if std::mem::replace(&mut self.is_pulsing, true) {
            self.count("PULSE_DROPPED", 1);
            return self.raise("IRQ_PULSE_LOST");
        }
        self.count("PULSE_RUN", 1);
        self.outcome
            .events
            .extend(pulse::pulses(self.profile, instructions).map(|pulse| ("pulse", pulse.to_vec())));
    }

    fn deliver_held(&mut self) {
        self.held.drain(..).for_each(|(vcid, fdu)| deliver(&mut self.outcome, &self.profile.tc, vcid, &fdu));
    }

    /// Removes the FDU that FDU_STATUS describes.
    fn finish_fdu(&mut self) {
        self.held.pop_front();
        self.octets_read = 0;
    }

    fn fdu_status(&self) -> Option<u32> {
        let (vcid, fdu) = self.held.front()?;
        let is_segment = self.profile.tc.of_channel(*vcid).segments();
        let map = if is_segment { segment::map_of(fdu[0]) } else { 0 };
        let flags = u32::from(is_segment) << 14 | u32::from(self.octets_read > 0) << 15 | 1 << 31;
        Some(fdu.len() as u32 | u32::from(*vcid) << 16 | u32::from(map) << 24 | flags)
    }

    fn fdu_data(&mut self) -> u32 {
        let Some((_, fdu)) = self.held.front() else {
            self.raise("IRQ_IGNORED");
            return 0;
        };
        let octets = [0, 1, 2, 3].map(|lane| fdu.get(self.octets_read + lane).copied().unwrap_or(0));
        self.octets_read += 4;
        if self.octets_read >= fdu.len() {
            self.finish_fdu();
        }
        u32::from_le_bytes(octets)
    }

    /// The value of a register that describes the profile, or the channels that CHANNEL_SELECT selects.
    fn description(&mut self, name: &str) -> Option<u32> {
        let (uplink, downlink, place) =
            (&self.profile.tc, &self.profile.tm, *self.word("CHANNEL_SELECT") as usize);
        let flags = self.decoder.pac_status().nth(place);
        let value = match name {
            "SPACECRAFT" => {
                let is_narrow = downlink.framing() == Framing::Aos && downlink.aos_issue() == AosIssue::Four;
                let field = if is_narrow { 256 } else { 1024 };
                uplink.scid() | downlink.scid().unwrap_or(uplink.scid() % field) << 16
            }
            "LINKS" => downlink.frame_length() | uplink.vcid().len() << 16 | downlink.vcid().len() << 24,
            "CHANNEL" => {
                let up = uplink.vcid().get(place).map_or(0, |&vcid| {
                    let own = uplink.of_channel(vcid);
                    vcid | u8::from(own.segments()) << 6 | u8::from(own.segments() && own.pac()) << 7
                });
                let is_on_bus = |vcid| u8::from(downlink.bus_vcid().contains(vcid));
                let channels = downlink.vcid();
                let down = channels.get(place).map_or(0, |vcid| vcid | is_on_bus(vcid) << 6);
                u16::from_le_bytes([up, down]).into()
            }
            "PAC_REASSEMBLING" => flags.map_or(0, |flags| flags.reassembling as usize),
            "PAC_LOCKOUT" => flags.map_or(0, |flags| flags.lockout as usize),
            _ => return None,
        };
        Some(value as u32)
    }

    fn decide(&mut self, frame: Result<Frame, Discard>) -> Result<Accepted, Discard> {
        let config = &self.profile.tc;
        let (reception, reading) = pulse::decide(config, &mut self.decoder, frame, self.untaken < Some(2));
        if reading == Reading::Refused {
            self.count("PULSE_REFUSED", 1);
            self.raise("IRQ_PULSE_LOST");
        }
        match (&reception.result, reading) {
            (Ok(Accepted::Fdu(fdu)), _) => {
                self.held.push_back((reception.vcid.unwrap_or_default(), fdu.clone()));
                if self.untaken.is_none() || config.fdu_port() == FduPort::Stream {
                    self.deliver_held();
                }
                self.untaken = self.untaken.map(|fdus| fdus + 1);
                self.raise("IRQ_FDU");
                self.raise("IRQ_FDU_READY");
            }
            (Ok(_), Reading::Valid(instructions)) => self.run_pulses(&instructions),
            (Ok(_), _) => {}
            (Err(_), _) => self.raise("IRQ_DISCARD"),
        }
        reception.result
    }

    fn take(&mut self, reports: Vec<Report>) {
        for report in reports {
            match report {
                Report::Cltu(cltu) => {
                    self.count("CLTUS", 1);
                    self.count("CORRECTED", cltu.corrected);
                    let names = ["REJECTED", "INACTIVE", "TOO_LONG"];
                    if let Some(name) = names.get((cltu.end as usize).wrapping_sub(1)) {
                        self.count(&format!("END_{name}"), 1);
                    }
                }
                Report::Checked { receiver, is_good } => {
                    self.count(&format!("{}_FRAMES_{receiver}", if is_good { "GOOD" } else { "BAD" }), 1);
                }
                Report::Frame(octets, frame) => {
                    let result = self.decide(frame);
                    let verdict = code(&result) as u32;
                    let name = result
                        .map_or_else(|why| why.to_string(), |_| ["fdu", "executed"][verdict as usize].into());
                    self.count(&format!("VERDICT_{}", name.to_uppercase()), 1);
                    let last = self.word("LAST_FRAME");
                    let vcid = octets.get(2).map_or(*last & 0x3F00, |&octet| u32::from(octet >> 2) << 8);
                    *last = 1 << 31 | vcid | verdict;
                }
            }
        }
    }

    fn deactivate(&mut self, receivers: u64) {
        let reports = self.receivers.deactivate(receivers);
        self.take(reports);
    }

    fn clcws(&mut self) -> Vec<u32> {
        let flags =
            u32::from(self.locks == 0) * Clcw::NO_BIT_LOCK + u32::from(self.carriers == 0) * Clcw::NO_RF;
        let status = *self.word("CLCW_STATUS") << 26;
        self.decoder.clcws().map(|clcw| clcw.0 | flags | status).collect()
    }

    fn write(&mut self, address: usize, value: u32, strobes: u8) {
        let Some(register) = self.map.iter().find(|register| register.offset == address / 4 * 4).cloned()
        else {
            return;
        };
        self.write_keys(&register.name, value, strobes);
        let width = match &*register.name {
            "DIVIDER" => 24,
            "CODING" | "TIME_PERIOD" => 4,
            "RECEIVER_ENABLE" => self.profile.tc.inputs(),
            "CLCW_STATUS" => 3,
            "KEY_SELECT" => 6,
            "CHANNEL_SELECT" => {
                self.profile.tc.vcid().len().max(self.profile.tm.vcid().len()).next_power_of_two().ilog2()
                    as usize
            }
            _ => 11,
        };
        let (reads, writes) =
            (self.profile.tc.fdu_port() == FduPort::Bus, !self.profile.tm.bus_vcid().is_empty());
        let fixed = match &*register.name {
            "CODING" if self.profile.tm.has_codewords() => {
                mask(&self.map, "CODING_CONV") | mask(&self.map, "CODING_NRZ_M")
            }
            // The interrupts of the bus ports exist only in a core that has those ports.
            "IRQ_ENABLE" => {
                u32::from(!reads) << 8 | u32::from(!writes) << 9 | u32::from(!reads && !writes) << 10
            }
            _ => 0,
        };
        let (word, picked) =
            (self.words.entry(register.offset).or_default(), (lanes(strobes) % (1 << width)) & !fixed);
        match register.access {
            Access::Write => *word = *word & !picked | value & picked,
            Access::Clear => *word &= !(value & picked),
            Access::Command if value & picked & mask(&self.map, "COMMAND_ABORT_FDU") != 0 => {
                self.finish_fdu()
            }
            _ => {}
        }
        if !self.held.is_empty() {
            self.raise("IRQ_FDU_READY");
        }
        self.receivers.enabled = *self.word("RECEIVER_ENABLE") as u8;
    }

    fn read(&mut self, address: usize) -> u32 {
        let address = address / 4 * 4;
        let name =
            self.map.iter().find(|own| own.offset == address).map_or(String::new(), |own| own.name.clone());
        match (&*name, self.description(&name).or(self.security(&name))) {
            (_, Some(value)) => return value,
            ("FDU_STATUS", _) => return self.fdu_status().unwrap_or(0),
            ("FDU_DATA", _) => return self.fdu_data(),
            ("PARTNER", _) => return (!self.partner.is_empty()).into(),
            _ => {}
        }
        let receivers = &self.receivers;
        if address == offset(&self.map, "RECEIVERS") {
            let octets = [self.locks as u8, self.carriers as u8, receivers.suspects, 1 << receivers.holder];
            return u32::from_le_bytes(octets)
                | u32::from(self.is_pulsing) << 30
                | u32::from(receivers.decoding != 0) << 31;
        }
        let first_clcw = offset(&self.map, &format!("CLCW_{}", self.profile.tc.vcid()[0]));
        let clcw = address.checked_sub(first_clcw).and_then(|at| self.clcws().get(at / 4).copied());
        clcw.or(self.words.get(&address).copied()).unwrap_or(0)
    }

    fn step(&mut self, step: Step) {
        let event = match step {
            Step::Uplink(bursts) => {
                let reports = self.receivers.hear(&bursts, self.locks);
                return self.take(reports);
            }
            Step::Radio { locks, carriers } => {
                (self.locks, self.carriers) = (locks, carriers);
                return self.deactivate(!locks);
            }
            Step::Silence => {
                self.count("TIMEOUTS", self.receivers.decoding.count_ones() as usize);
                return self.deactivate(self.receivers.decoding.into());
            }
            Step::Wait(_) => return self.is_pulsing = false,
            Step::Stall(is_stalled) => {
                self.untaken = is_stalled.then_some(0);
                return self.deliver_held();
            }
            Step::Packet(..) | Step::Unfinished(..) => {
                let Some((place, sent, is_wrong)) = step.packet(self.profile) else { return };
                if is_wrong {
                    self.count("PACKET_ERRORS", 1);
                    self.raise("IRQ_PACKET_ERROR");
                }
                let Some(packet) = sent else { return };
                packet_event(place, &packet)
            }
            Step::Partner { clcws, is_damaged } => {
                return self.partner = if is_damaged { Vec::new() } else { clcws };
            }
            Step::Frames(_) => return self.raise("IRQ_FRAME"),
            Step::Drain => return self.raise("IRQ_TIME"),
            Step::Hang => return,
            Step::Clcws => {
                self.partner.sort_unstable();
                let report = Vec::from_iter(
                    self.profile.tm.security_report().then(|| self.decoder.security_report().0),
                );
                (
                    "clcws",
                    [self.clcws(), self.partner.clone(), report]
                        .concat()
                        .into_iter()
                        .map(u64::from)
                        .collect(),
                )
            }
            Step::Write { offset, value, strobes } => return self.write(offset, value, strobes),
            Step::Read { offset, mask } => {
                ("register", vec![offset as u64, (self.read(offset) & mask).into()])
            }
            Step::Irq => ("irq", vec![(*self.word("IRQ_PENDING") & *self.word("IRQ_ENABLE") != 0).into()]),
        };
        self.outcome.events.push(event);
    }
}

pub fn outcome(profile: &Profile, input: &[Symbols]) -> Outcome {
    let map = spacelink_hdl::internal::tmtc_registers(profile);
    // Only the first association has its key from the board.
    let mut first_key = Keys::for_tests(profile);
    first_key.uplink.truncate(1);
    let mut spacecraft = Spacecraft {
        profile,
        words: map.iter().map(|register| (register.offset, register.reset.unwrap_or(0) as u32)).collect(),
        map,
        receivers: Receivers::new(&profile.tc),
        decoder: first_key.decoder(&profile.tc),
        loading: None,
        locks: 0,
        carriers: 0,
        untaken: None,
        held: VecDeque::new(),
        octets_read: 0,
        partner: Vec::new(),
        is_pulsing: false,
        outcome: Outcome::default(),
    };
    Step::decode(input).into_iter().for_each(|step| spacecraft.step(step));
    spacecraft
        .outcome
        .events
        .sort_by_key(|(name, values)| (*name == crate::cores::common::ground::PACKET).then(|| values[0]));
    spacecraft.outcome
}
