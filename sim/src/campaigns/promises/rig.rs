//! The test bench of the `tc_decoder` promise campaign. It feeds the core from an error-free channel, and applies
//! random backpressure to its output.

use super::audit::Audit;
use super::ground::{ChannelReport, Sent};
use super::report::Report;
use crate::cores::tc_decoder::CIPHER_CLOCKS;
use crate::harness::bench::{Beat, Bench, Drive};
use crate::harness::bench_config::BURST;
use crate::harness::random::Random;
use crate::tools::verilator::{Pin, Simulator};
use crate::{Error, Unit};
use spacelink_model::config::Code;
use spacelink_model::internal::soft;
use spacelink_model::{Symbols, tc};

/// Clock cycles to allow for a frame's verdict, once the CLTU's last symbol has been sent and the receiver is idle.
const VERDICT_CLOCKS: usize = 150;

pub struct Rig<'a> {
    unit: &'a Unit,
    bench: Bench,
    clcw: Option<Pin>,
    lockout: Option<Pin>,
    random: Random,
    /// The consumer is ready in one clock cycle out of this many, on average. `None` means that it is stalled.
    ready_one_in: Option<usize>,
    /// The clock cycle at which a new `ready_one_in` is chosen.
    next_change: u64,
    audit: Audit,
}

impl<'a> Rig<'a> {
    pub fn new(unit: &'a Unit, simulator: &Simulator, random: Random) -> Result<Self, Error> {
        let bench = Bench::ready(unit, simulator)?;
        Ok(Self {
            unit,
            audit: Audit::new(&unit.profile.tc, bench.absent_user() == 0),
            bench,
            clcw: simulator.pin("clcw"),
            lockout: simulator.pin("pac_lockout"),
            random,
            ready_one_in: None,
            next_change: 0,
        })
    }

    pub fn clocks(&self) -> u64 {
        self.bench.clocks
    }

    pub fn reports(&self) -> Vec<ChannelReport> {
        let words = |pin: Option<Pin>| pin.map(|pin| self.bench.instance.words(pin)).unwrap_or_default();
        let locked = words(self.lockout).into_iter().chain(std::iter::repeat(0));
        let report =
            |(clcw, locked): (u64, u64)| ChannelReport { expected: clcw as u8, locked_maps: locked as u32 };
        words(self.clcw).into_iter().zip(locked).map(report).collect()
    }

    fn clock(&mut self, drive: Drive) -> Result<(), Error> {
        if self.clocks() >= self.next_change {
            self.ready_one_in = [None, None, None, Some(1), Some(1), Some(2), Some(20)][self.random.below(7)];
            // A stall can last for several frames. A ready period lasts for part of an FDU, or drains all waiting FDUs.
            let longest = match self.ready_one_in {
                None => 40_000 * self.unit.bench_config.period.min(24),
                Some(_) => [20, 1200, 20_000][self.random.below(3)],
            };
            self.next_change = self.clocks() + self.random.below(longest) as u64;
        }
        let ready = self.ready_one_in.is_some_and(|times| self.random.one_in(times));
        let output = self.bench.clock(Drive { ready, ..drive })?.output;
        self.bench.events.drain(..).for_each(|event| self.audit.event(&event));
        output.into_iter().for_each(|beat| self.audit.beat(beat));
        Ok(())
    }

    fn wait_until_idle(&mut self, clocks: usize) -> Result<(), Error> {
        let mut idle = 0;
        for _ in 0..self.unit.bench_config.patience + clocks {
            self.clock(Drive::default())?;
            idle = if self.bench.is_idle() == Some(false) { 0 } else { idle + 1 };
            if idle == clocks {
                return Ok(());
            }
        }
        Err(Error::Simulation("the receiver hangs".into()))
    }

    /// Sends symbols at the core's top rate. An LDPC core without `clocks-per-symbol` gets them as fast as it takes
    /// them.
    fn symbols(&mut self, symbols: &Symbols) -> Result<(), Error> {
        let config = &self.unit.profile.tc;
        let is_soft = config.code() != Code::Bch;
        let period =
            if is_soft && config.clocks_per_symbol().is_none() { 1 } else { self.unit.bench_config.period };
        for part in symbols.chunks(BURST) {
            for bit in part.iter().by_vals() {
                let data = if is_soft { (soft::from_bit(bit) as u8).into() } else { bit.into() };
                self.clock(Drive {
                    beat: Beat { data, ..Beat::default() },
                    valid: true,
                    ..Drive::default()
                })?;
                (1..period).try_for_each(|_| self.clock(Drive::default()))?;
            }
            if is_soft && period == 1 {
                self.wait_until_idle(8)?;
            }
        }
        Ok(())
    }

    /// Sends each frame in a CLTU, and returns the serial numbers of those that FARM-1 accepted.
    pub fn send(&mut self, burst: Vec<Sent>) -> Result<Vec<u64>, Error> {
        let config = &self.unit.profile.tc;
        let word = 8 * config.codeword_length();
        let inverted = self.random.one_in(4);
        for sent in burst {
            let gap = [0, 8 * self.random.below(word / 8), self.random.below(2 * word)][self.random.below(3)];
            let phase = self.random.one_in(4);
            let mut symbols: Symbols = (0..gap).map(|index| (index % 2 == 1) != phase).collect();
            let cltu =
                tc::encode(config, &sent.octets).map_err(|error| Error::Simulation(error.to_string()))?;
            symbols.extend_from_raw_slice(&cltu);
            let symbols = if inverted != self.random.one_in(8) { !symbols } else { symbols };
            // Often end a stall at about the time when the core gives its verdict on the frame.
            if self.ready_one_in.is_none() && self.random.one_in(4) {
                let lead = [40, 1100][self.random.below(2)];
                let end = (symbols.len() + 20).saturating_sub(self.random.below(lead));
                self.next_change = self.clocks() + (end * self.unit.bench_config.period.min(24)) as u64;
            }
            self.audit.expect(sent);
            self.symbols(&symbols)?;
        }
        match self.random.one_in(2) {
            true => self.clock(Drive { channel_lost: true, ..Drive::default() })?,
            false if config.code() == Code::Bch => {}
            false => self.symbols(&(0..word).map(|index| index % 2 == 1).collect())?,
        }
        self.wait_until_idle(
            VERDICT_CLOCKS + usize::from(!config.associations().is_empty()) * CIPHER_CLOCKS,
        )?;
        Ok(self.audit.end_burst())
    }

    pub fn finish(mut self) -> Result<Report, Error> {
        (self.ready_one_in, self.next_change) = (Some(1), u64::MAX);
        self.wait_until_idle(8192 * (1 + self.unit.profile.tc.vcid().len()))?;
        Ok(self.audit.finish())
    }
}
