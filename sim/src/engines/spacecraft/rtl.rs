//! The spacecraft as simulated by the Verilated `tmtc`, which is driven only through its pins.

use super::{Command, Sent, Spacecraft};
use crate::Error;
use crate::cores::tmtc::Board;
use crate::engines::coding::start_with;
use crate::harness::bench::Bench;
use crate::harness::keys::{Keys, count_of, load_words};
use crate::harness::script::Pacing;
use spacelink_hdl::internal::count_octets;
use spacelink_model::config::Profile;
use spacelink_model::internal::soft;
use std::collections::VecDeque;

/// The number of cycles for which the receiver has no lock after each burst.
const BREAK: usize = 8;

/// The Verilated `tmtc` of a profile. Its registers are set to the highest symbol rate, and the convolutional code,
/// NRZ-M and split-phase are turned off.
pub struct Rtl {
    profile: Profile,
    bench: Bench,
    board: Board,
    /// The uplink bursts that have not been started.
    bursts: VecDeque<Vec<u8>>,
    /// The number of octets in all of `bursts`, and the number in the burst that is being sent.
    backlog: [usize; 2],
    /// The number of cycles since the last burst ended.
    since_burst: usize,
    fdu: Vec<u8>,
    commands: Vec<Command>,
}

impl Rtl {
    /// Builds and resets the core, and writes its registers.
    pub fn new(profile: &Profile, keys: Keys) -> Result<Self, Error> {
        let (unit, bench) = start_with(&crate::cores::tmtc::CORE, profile, keys.clone())?;
        let mut board = Board::new(&unit, &bench.instance, Pacing::Full, 0, false)?;
        board.radio.carriers = 1;
        let (bursts, fdu, commands) = Default::default();
        let mut core = Self {
            profile: profile.clone(),
            bench,
            board,
            bursts,
            backlog: [0; 2],
            since_burst: BREAK,
            fdu,
            commands,
        };
        let (apply, randomizer) = (core.board.mask("COMMAND_APPLY"), core.board.mask("CODING_RANDOMIZER"));
        let coding = if core.board.downlink.wanted.1.randomizer { randomizer } else { 0 };
        for (name, value) in [("DIVIDER", 2), ("COMMAND", apply), ("CODING", coding)] {
            core.write(name, value)?;
        }
        for (slot, own) in keys.uplink.iter().enumerate().skip(1) {
            let Some((key, least)) = own else { continue };
            core.write("KEY_SELECT", slot as u32)?;
            core.write("COMMAND", core.board.mask("COMMAND_BEGIN_KEY"))?;
            let words = load_words(&profile.tc, key, least.saturating_sub(1));
            words.into_iter().try_for_each(|word| core.write("KEY_DATA", word))?;
        }
        Ok(core)
    }

    fn finish_access(&mut self) -> Result<(), Error> {
        while !self.board.bus.is_idle() {
            self.clock()?;
        }
        Ok(())
    }

    fn write(&mut self, register: &str, value: u32) -> Result<(), Error> {
        while !self.board.start_write(self.board.offset(register), value, 0xF) {
            self.clock()?;
        }
        self.finish_access()
    }

    /// Reads the count of an association after the first. A frame may change it between its words, so the highest word
    /// is read first, and the result is never too high.
    fn read_count(&mut self, slot: usize) -> Result<u128, Error> {
        let (shift, mut count) = (self.board.mask("KEY_SELECT_COUNT_WORD").trailing_zeros(), 0);
        for word in (0..count_octets(&self.profile.tc) as u32 / 4).rev() {
            self.write("KEY_SELECT", slot as u32 | word << shift)?;
            self.board.bus.read(self.board.offset("SECURITY_COUNT"));
            count = self.finish_access().map(|()| (count << 32) | u128::from(self.board.bus.data))?;
        }
        Ok(count)
    }

    fn clock(&mut self) -> Result<(), Error> {
        let radio = &mut self.board.radio;
        self.since_burst = if radio.is_idle() { self.since_burst.saturating_add(1) } else { 0 };
        // Only receiver 0 loses lock between bursts. Any others keep it, so that the CLCW does not report the loss.
        radio.locks = !u64::from((1..=BREAK).contains(&self.since_burst)) % (1 << self.profile.tc.inputs());
        if self.since_burst > BREAK {
            let burst = self.bursts.pop_front().unwrap_or_default();
            self.backlog = [self.backlog[0] - burst.len(), burst.len()];
            if !burst.is_empty() {
                radio.send(0, 0, &crate::cores::tmtc::at_pins(&self.profile.tc, soft::from_octets(&burst)));
            }
        }
        if let Some(beat) = self.board.clock(&mut self.bench)? {
            self.fdu.push(beat.data as u8);
            if beat.last {
                let place = self.profile.tc.vcid().iter().position(|&vcid| vcid == beat.user as u8);
                self.commands.push(Command::Fdu(place.unwrap_or_default(), std::mem::take(&mut self.fdu)));
            }
        }
        Ok(())
    }
}

impl Spacecraft for Rtl {
    fn uplink(&mut self, octets: &[u8]) {
        self.backlog[0] += octets.len();
        self.bursts.push_back(octets.into());
    }

    fn uplink_backlog(&self) -> usize {
        self.backlog.iter().sum()
    }

    fn send(&mut self, place: usize, packet: &[u8]) {
        self.board.sources.push(place, packet, true);
    }

    fn downlink_backlog(&self, place: usize) -> usize {
        self.board.sources.queued(place)
    }

    fn next_frame(&mut self) -> Result<Sent, Error> {
        loop {
            if let Some(received) = self.board.downlink.frames.pop_front() {
                self.bench.events.clear();
                return Ok(Sent { frame: received.frame, cadu: received.cadu });
            }
            self.clock()?;
        }
    }

    fn commands(&mut self) -> Vec<Command> {
        let pulses =
            self.board.take_pulses().into_iter().map(|[output, clocks]| Command::Pulse(output, clocks));
        self.commands.drain(..).chain(pulses).collect()
    }

    fn least_counts(&mut self) -> Result<Vec<Option<u128>>, Error> {
        let core = &self.bench.instance;
        let first = core.pin("tc_count").map(|pin| Ok(count_of(&core.words(pin))));
        let others = (1..self.bench.keys.uplink.len()).map(|slot| self.read_count(slot));
        first.into_iter().chain(others).map(|count| count.map(|count| Some(count + 1))).collect()
    }
}
