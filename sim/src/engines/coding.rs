//! Verilated cores in the place of the model's encoders and receiver, for `--engine rtl`.

use crate::cores::{tc_decoder, tc_receiver, tc_transmitter, tm_framer, tm_transmitter};
use crate::harness::bench::{Beat, Bench, Drive, to_beats};
use crate::harness::bench_config::{BURST, SETTLE};
use crate::harness::keys::{Keys, LOAD_CLOCKS, count_of};
use crate::harness::rig::Sources;
use crate::harness::script::Pacing;
use crate::tools::verilator::{Extra, Pin};
use crate::{Core, Error, Link, Unit};
use spacelink_hdl::internal::{count_octets, sealing_clocks};
use spacelink_model::Symbols;
use spacelink_model::config::Profile;
use spacelink_model::internal::methods::*;
use spacelink_model::security::Report;
use spacelink_model::tc::cop::{Accepted, Clcw};
use spacelink_model::tc::{Cltu, Discard, End, Reception, start_sequence};
use std::collections::VecDeque;

/// Builds a core for a profile, compiles it with Verilator, and resets it.
pub(crate) fn start(core: &'static Core, profile: &Profile) -> Result<(Unit, Bench), Error> {
    let unit = core.elaborate(profile)?;
    let bench = Bench::ready(&unit, &unit.simulator(Extra::None)?)?;
    Ok((unit, bench))
}

/// Starts a core as [`start`] does, with these keys on its pins.
pub(crate) fn start_with(core: &'static Core, profile: &Profile, keys: Keys) -> Result<(Unit, Bench), Error> {
    let (unit, mut bench) = start(core, profile)?;
    bench.keys = keys;
    bench.reset().map(|()| (unit, bench))
}

/// A Verilated `tc_transmitter` or `tm_transmitter` core.
pub struct Transmitter {
    bench: Bench,
    patience: usize,
    input_width: usize,
    output_width: usize,
    /// Output symbols that `encode` has not yet returned.
    output: Symbols,
}

impl Transmitter {
    /// Builds and resets the transmitter of a link.
    pub fn new(link: Link, profile: &Profile) -> Result<Self, Error> {
        let core = if link == Link::Tc { &tc_transmitter::CORE } else { &tm_transmitter::CORE };
        let (unit, bench) = start(core, profile)?;
        Ok(Self {
            bench,
            patience: unit.bench_config.patience,
            input_width: unit.input_width("tdata"),
            output_width: unit.output_width("tdata"),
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
                ..Drive::default()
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

/// The Verilated `tm_framer` core. All packets are sent on its first virtual channel.
pub struct Framer {
    bench: Bench,
    sources: Sources,
    frame_length: usize,
    /// The most cycles that the core takes to give a frame.
    frame_clocks: usize,
}

impl Framer {
    /// Builds and resets the core, and drives its `clcw` port with `clcws`.
    pub fn new(profile: &Profile, clcws: &[Clcw], keys: Keys) -> Result<Self, Error> {
        let vcids: Vec<String> = (0..clcws.len()).map(|vcid| vcid.to_string()).collect();
        let uplink = [
            ("tc.channel", "none"),
            ("tc.pulse-outputs", "0"),
            ("tc.security", "off"),
            ("tc.vcid", &vcids.join(",")),
        ];
        let frame_length = profile.tm.frame_length();
        let frame_clocks = if keys.downlink.is_some() { sealing_clocks(&profile.tm) } else { frame_length };
        let (unit, mut bench) = start_with(&tm_framer::CORE, &profile.with(uplink)?, keys)?;
        bench
            .instance
            .pin("fsr")
            .into_iter()
            .for_each(|pin| bench.instance.set(pin, Report::default().0.into()));
        if let Some(pin) = bench.instance.pin("clcw") {
            bench.instance.set_words(pin, &clcws.iter().map(|clcw| clcw.0).collect::<Vec<_>>());
        }
        let sources = Sources::new(&unit, &bench.instance, Pacing::Full, 0)?;
        Ok(Self { bench, sources, frame_length, frame_clocks })
    }

    /// Queues a packet.
    pub fn push(&mut self, packet: &[u8]) {
        self.sources.push(0, packet, true);
    }

    /// Gives the core time to fill a frame from the queued packets, and then reads one frame from it.
    pub fn next_frame(&mut self) -> Result<Vec<u8>, Error> {
        let (mut frame, filling) = (Vec::new(), self.frame_length + 8);
        for clock in 0..filling + self.frame_clocks {
            self.sources.drive(&mut self.bench.instance);
            let look = |core: &_| {
                self.sources.look(core);
                Ok(())
            };
            let output =
                self.bench.clock_with(Drive { ready: clock >= filling, ..Drive::default() }, look)?.output;
            frame.extend(output.map(|beat| beat.data as u8));
            if frame.len() == self.frame_length {
                return Ok(frame);
            }
        }
        Err(Error::Simulation("the framer hangs".into()))
    }
}

/// A CLTU that has started, and has not yet been returned because its data or its verdicts may still be coming.
struct Pending {
    cltu: Cltu,
    /// The number of data octets in the CLTU's accepted codewords.
    octets: usize,
    has_ended: bool,
    /// With `tc_decoder` only: the CLTU's frames. Each frame's FDU is filled in when the core outputs it.
    frames: Vec<Reception>,
}

/// The Verilated `tc_receiver` or `tc_decoder` core. Its status reports are assembled into the model's result types.
///
/// `tc_decoder` does not output the raw data of a CLTU, so the CLTUs returned for that core have empty data.
pub struct Receiver {
    bench: Bench,
    unit: Unit,
    /// The `backlog` port, which only the LDPC receiver has.
    backlog: Option<Pin>,
    /// The number of symbols sent to the core so far.
    symbols: u64,
    /// The value of `symbols` at the end of each of the last few cycles, oldest first.
    recent: VecDeque<u64>,
    pending: VecDeque<Pending>,
    packet: Vec<u8>,
}

/// A CLTU, and `tc_decoder`'s result for each of its frames.
pub type Received = (Cltu, Vec<Reception>);

impl Receiver {
    /// The number of cycles from the last symbol of a BCH start sequence to the DECODE state. With LDPC, the `backlog`
    /// port lags the input symbols by one cycle less than this.
    const SEARCH_LATENCY: usize = 4;

    /// Builds and resets `tc_decoder` if `has_decoder`, and otherwise `tc_receiver`.
    pub fn new(has_decoder: bool, profile: &Profile, keys: Keys) -> Result<Self, Error> {
        let loading = LOAD_CLOCKS * keys.uplink.len();
        let (unit, mut bench) =
            start_with(if has_decoder { &tc_decoder::CORE } else { &tc_receiver::CORE }, profile, keys)?;
        (0..loading).try_for_each(|_| bench.clock(Drive::default()).map(drop))?;
        Ok(Self {
            bench,
            backlog: unit.simulator(Extra::None)?.pin("backlog"),
            unit,
            symbols: 0,
            recent: [0; Self::SEARCH_LATENCY + 1].into(),
            pending: VecDeque::new(),
            packet: Vec::new(),
        })
    }

    /// Sends symbols as fast as the core accepts them, waits until the core is idle, and appends the CLTUs that have
    /// ended to `out`.
    pub fn push(&mut self, symbols: &[i8], out: &mut Vec<Received>) -> Result<(), Error> {
        for burst in symbols.chunks(if self.backlog.is_some() { BURST } else { usize::MAX }) {
            for &symbol in burst {
                let data = if self.backlog.is_some() { (symbol as u8).into() } else { (symbol > 0).into() };
                self.symbols += 1;
                self.clock(Drive {
                    beat: Beat { data, ..Beat::default() },
                    valid: true,
                    ..Drive::default()
                })?;
                // An LDPC receiver has a buffer for a whole burst, but a BCH receiver must get its symbols at its rate.
                let pause = if self.backlog.is_some() { 0 } else { self.unit.bench_config.period - 1 };
                (0..pause).try_for_each(|_| self.clock(Drive::default()).map(drop))?;
            }
            self.rest(out)?;
        }
        Ok(())
    }

    /// Drives `channel_active` low for one cycle, waits until the core is idle, and appends the CLTUs that have ended
    /// to `out`.
    pub fn deactivate(&mut self, out: &mut Vec<Received>) -> Result<(), Error> {
        self.clock(Drive { channel_lost: true, ..Drive::default() })?;
        self.rest(out)
    }

    /// The least count that each security association accepts now, in the order of the list of all.
    pub fn least_counts(&mut self) -> Result<Vec<Option<u128>>, Error> {
        let (core, words) = (&mut self.bench.instance, count_octets(&self.unit.profile.tc) as u64 / 4);
        let mut counts = Vec::from_iter(core.pin("tc_count").map(|pin| count_of(&core.words(pin))));
        for slot in 1..self.bench.keys.uplink.len() as u64 {
            let mut word = |word| {
                core.set(core.need("key_select")?, slot);
                core.set(core.need("key_count_word")?, word);
                core.eval().and(core.need("key_count")).map(|pin| core.get(pin))
            };
            counts.push(count_of(&(0..words).map(&mut word).collect::<Result<Vec<_>, _>>()?));
        }
        Ok(counts.into_iter().map(|count| Some(count + 1)).collect())
    }

    /// Runs until the core has finished its work, and appends the CLTUs that have ended to `out`.
    fn rest(&mut self, out: &mut Vec<Received>) -> Result<(), Error> {
        let (mut idle, settling) =
            (0, SETTLE + usize::from(!self.bench.keys.uplink.is_empty()) * tc_decoder::CIPHER_CLOCKS);
        for _ in 0..self.unit.bench_config.patience + 10 * SETTLE {
            let gave_output = self.clock(Drive::default())?;
            idle = if gave_output || self.bench.is_idle() == Some(false) { 0 } else { idle + 1 };
            if idle == settling {
                let ended = self.pending.iter().take_while(|pending| pending.has_ended).count();
                out.extend(self.pending.drain(..ended).map(|pending| (pending.cltu, pending.frames)));
                return Ok(());
            }
        }
        Err(Error::Simulation("the receiver hangs".into()))
    }

    /// Runs one cycle and records its reports and output. Returns whether the core output a beat.
    fn clock(&mut self, drive: Drive) -> Result<bool, Error> {
        let backlog = self.backlog.map(|pin| self.bench.instance.get(pin));
        let output = self.bench.clock(Drive { ready: true, ..drive })?.output;
        self.recent.pop_front();
        self.recent.push_back(self.symbols);
        for (name, values) in std::mem::take(&mut self.bench.events) {
            self.note(name, &values, backlog)?;
        }
        let Some(beat) = output else { return Ok(false) };
        self.packet.push(beat.data as u8);
        if beat.last {
            let is_decoder = self.unit.name == tc_decoder::CORE.name;
            let places = self.pending.iter_mut().flat_map(|Pending { cltu, octets, frames, .. }| {
                let fdus = frames.iter_mut().filter_map(|frame| match &mut frame.result {
                    // Virtual channels take turns at the output, so FDUs are in order only within one channel.
                    Ok(Accepted::Fdu(fdu)) if frame.vcid == Some(beat.user as u8) => Some(fdu),
                    _ => None,
                });
                fdus.chain((!is_decoder && *octets > 0).then_some(&mut cltu.data))
            });
            let place = places.into_iter().find(|place| place.is_empty());
            *place.ok_or(Error::Simulation("the core gave data that it had not accepted".into()))? =
                std::mem::take(&mut self.packet);
        }
        Ok(true)
    }

    /// Updates the pending CLTUs from one status report.
    fn note(&mut self, event: &str, values: &[u64], backlog: Option<u64>) -> Result<(), Error> {
        let config = &self.unit.profile.tc;
        match (event, values, self.pending.back_mut()) {
            ("state_decode", &[inverted], _) => {
                let searched =
                    backlog.map_or(self.recent[0], |backlog| self.recent[1].saturating_sub(backlog));
                let cltu = Cltu::opened(
                    searched.saturating_sub(8 * start_sequence(config).len() as u64),
                    inverted == 1,
                );
                self.pending.push_back(Pending { cltu, octets: 0, has_ended: false, frames: Vec::new() });
            }
            ("accepted", _, Some(pending)) => pending.octets += config.information_length(),
            ("corrected", _, Some(pending)) => pending.cltu.corrected += 1,
            ("cltu_end", &[reason, _], Some(pending)) => {
                (pending.cltu.end, pending.has_ended) =
                    (End::ALL.get(reason as usize).copied().unwrap_or(End::Overrun), true);
            }
            ("frame_done", &[verdict, vcid, ref clcws @ ..], _) => {
                let result = match Discard::ALL.iter().find(|&&reason| reason as u64 == verdict) {
                    Some(&reason) => Err(reason),
                    None => Ok(if verdict == 0 { Accepted::Fdu(Vec::new()) } else { Accepted::Command }),
                };
                let vcid =
                    (!matches!(result, Err(reason) if reason <= Discard::Channel)).then_some(vcid as u8);
                let clcws = || clcws.iter().map(|&word| Clcw(word as u32));
                let clcw = clcws().find(|clcw| Some(clcw.vcid()) == vcid).or(clcws().next());
                let owner = self.pending.iter_mut().rfind(|pending| pending.octets > 0);
                owner
                    .into_iter()
                    .zip(clcw)
                    .for_each(|(owner, clcw)| owner.frames.push(Reception::new(result.clone(), vcid, clcw)));
            }
            ("overrun", ..) => return Err(Error::Simulation("the receiver raised overrun".into())),
            _ => {}
        }
        Ok(())
    }
}
