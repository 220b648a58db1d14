//! Verilated cores in the place of the model's encoders and receiver, for `--engine rtl`.

use crate::bench::{Beat, Bench, Drive, to_beats};
use crate::verilator::{Extra, Pin};
use crate::case::SETTLE;
use crate::{Core, Error, Unit};
use spacelink_model::Symbols;
use std::collections::VecDeque;
use spacelink_model::config::Profile;
use spacelink_model::tc::{Cltu, End};

fn start(core: &str, profile: &Profile) -> Result<(Unit, Bench), Error> {
    let unit = Core::named(core)?.elaborate(profile)?;
    let bench = Bench::ready(&unit, &unit.simulator(Extra::None)?)?;
    Ok((unit, bench))
}

/// A transmitter core.
pub struct Transmitter {
    bench: Bench,
    patience: usize,
    input_width: usize,
    output_width: usize,
    /// Symbols that have come out and have not been asked for.
    output: Symbols,
}

impl Transmitter {
    /// Builds and resets the named core.
    pub fn new(core: &str, profile: &Profile) -> Result<Self, Error> {
        let (unit, bench) = start(core, profile)?;
        Ok(Self {
            bench,
            patience: unit.manners.patience,
            input_width: unit.width("s_axis_tdata"),
            output_width: unit.width("m_axis_tdata"),
            output: Symbols::new(),
        })
    }

    /// Sends one frame, and returns the next `symbols` symbols of the output.
    pub fn encode(&mut self, frame: &[u8], symbols: usize) -> Result<Symbols, Error> {
        let beats = to_beats(&[Symbols::from_slice(frame)], self.input_width, &Symbols::new());
        let (mut sent, mut quiet) = (0, 0);
        while sent < beats.len() || self.output.len() < symbols {
            let beat = beats.get(sent);
            let transfer = self.bench.clock(Drive {
                beat: beat.copied().unwrap_or_default(),
                valid: beat.is_some(),
                ready: true,
                channel_lost: false,
            })?;
            sent += usize::from(transfer.taken);
            quiet = if transfer.taken || transfer.output.is_some() { 0 } else { quiet + 1 };
            if quiet > self.patience {
                return Err(Error::Simulation("the transmitter hangs".into()));
            }
            if let Some(beat) = transfer.output {
                beat.append_to(&mut self.output, self.output_width);
            }
        }
        let mut rest = self.output.split_off(symbols);
        rest.force_align();
        Ok(std::mem::replace(&mut self.output, rest))
    }
}

/// The `tc_receiver` core, with its status reports put together as the model's.
pub struct Receiver {
    bench: Bench,
    unit: Unit,
    /// The port that only the LDPC receiver has.
    backlog: Option<Pin>,
    symbols: u64,
    /// How many symbols had gone in by the end of each of the last few clocks.
    recent: VecDeque<u64>,
    /// CLTUs not yet complete, each with the octets that it is to have and whether it has ended.
    open: VecDeque<(Cltu, usize, bool)>,
}

impl Receiver {
    /// Clocks from the last symbol of a BCH start sequence to the DECODE state. With LDPC, the
    /// `backlog` port is one clock less behind the symbols.
    const SEARCH_LATENCY: usize = 4;
    /// Symbols that the LDPC receiver is given each time it is idle.
    const BURST: u64 = 1024;

    /// Builds and resets the core.
    pub fn new(profile: &Profile) -> Result<Self, Error> {
        let (unit, bench) = start("tc_receiver", profile)?;
        Ok(Self {
            bench,
            backlog: unit.simulator(Extra::None)?.pin("backlog"),
            unit,
            symbols: 0,
            recent: [0; Self::SEARCH_LATENCY + 1].into(),
            open: VecDeque::new(),
        })
    }

    /// Sends symbols as fast as the core takes them, and lets it come to rest.
    pub fn push(&mut self, symbols: &[i8], out: &mut Vec<Cltu>) -> Result<(), Error> {
        for &symbol in symbols {
            let data = if self.backlog.is_some() { (symbol as u8).into() } else { (symbol > 0).into() };
            self.symbols += 1;
            self.clock(Drive { beat: Beat { data, ..Beat::default() }, valid: true, ..Drive::default() }, out)?;
            if self.backlog.is_some() && self.symbols.is_multiple_of(Self::BURST) {
 self.rest(out)?;
}
        }
        self.rest(out)
    }

    /// Drops `channel_active` for a clock.
    pub fn deactivate(&mut self, out: &mut Vec<Cltu>) -> Result<(), Error> {
        self.clock(Drive { channel_lost: true, ..Drive::default() }, out)?;
        self.rest(out)
    }

    fn rest(&mut self, out: &mut Vec<Cltu>) -> Result<(), Error> {
        let mut idle = 0;
        for _ in 0..8 * self.unit.manners.patience {
            self.clock(Drive::default(), out)?;
            idle = if self.bench.is_idle() == Some(false) { 0 } else { idle + 1 };
            if idle == SETTLE {
                return Ok(());
            }
        }
        Err(Error::Simulation("the receiver hangs".into()))
    }

    fn clock(&mut self, drive: Drive, out: &mut Vec<Cltu>) -> Result<(), Error> {
        let backlog = self.backlog.map(|pin| self.bench.instance.get(pin));
        let output = self.bench.clock(Drive { ready: true, ..drive })?.output;
        self.recent.pop_front();
        self.recent.push_back(self.symbols);
        let config = &self.unit.profile.tc;
        for (name, values) in self.bench.events.drain(..) {
            match (name, &values[..], self.open.back_mut()) {
                ("state_decode", &[inverted], _) => {
                    let start = 8 * spacelink_model::tc::start_sequence(config).len() as u64;
                    let searched = backlog.map_or(self.recent[0], |backlog| self.recent[1].saturating_sub(backlog));
self.open.push_back((Cltu::opened(searched.saturating_sub(start), inverted == 1), 0, false));
                }
                ("accepted", _, Some((_, octets, _))) => *octets += config.information_length(),
                ("corrected", _, Some((cltu, ..))) => cltu.corrected += 1,
                ("cltu_end", &[reason, _], Some((cltu, _, ended))) => {
                    (cltu.end, *ended) = (End::ALL.get(reason as usize).copied().unwrap_or(End::Overrun), true);
                }
                ("overrun", ..) => return Err(Error::Simulation("the receiver raised overrun".into())),
                _ => {}
            }
        }
        if let Some(beat) = output {
            let owner = self.open.iter_mut().find(|(cltu, octets, _)| cltu.data.len() < *octets);
            owner.ok_or(Error::Simulation("the receiver gave data that it had not accepted".into()))?.0.data.push(beat.data as u8);
        }
        while self.open.front().is_some_and(|(cltu, octets, ended)| *ended && cltu.data.len() == *octets) {
            out.extend(self.open.pop_front().map(|(cltu, ..)| cltu));
        }
        Ok(())
    }
}
