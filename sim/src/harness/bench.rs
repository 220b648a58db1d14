//! Clocks a Verilated core through its stream ports, and watches the protocol.

use super::case::{Event, joined};
use crate::Error;
use crate::harness::dut::Dut;
use crate::tools::verilator::{Instance, Pin, Simulator};
use bitvec::prelude::*;
use spacelink_hdl::internal::{Job, Report, Stream, Trigger};
use spacelink_model::Symbols;
use std::path::Path;

/// One transfer on a stream.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Beat {
    /// `tdata`.
    pub data: u64,
    /// `tlast`.
    pub last: bool,
    /// The side-band ports, an octet each, the first lowest.
    pub user: u64,
}

/// Packets as beats, laid end to end. A beat that the last packet does not fill is left out,
/// unless `completion` fills it.
pub fn to_beats(packets: &[Symbols], width: usize, completion: &Symbols) -> Vec<Beat> {
    let mut symbols = joined(packets);
    if !symbols.len().is_multiple_of(width) {
        symbols.extend_from_bitslice(completion);
    }
    let beat = |chunk: &BitSlice<u8, Msb0>| {
        let value = chunk.load_be::<u64>();
        let data = if width > 8 { value.swap_bytes() >> (64 - width) } else { value };
        Beat { data, ..Beat::default() }
    };
    let mut beats: Vec<Beat> = symbols.chunks_exact(width).map(beat).collect();
    let mut end = 0;
    for packet in packets.iter().filter(|packet| !packet.is_empty()) {
        end += packet.len();
        if let Some(beat) = beats.get_mut((end - 1) / width) {
            beat.last = true;
        }
    }
    beats
}

impl Beat {
    /// Appends the beat's `width` symbols.
    pub fn append_to(self, symbols: &mut Symbols, width: usize) {
        match width {
            1 => symbols.push(self.data == 1),
            _ => symbols.extend_from_raw_slice(&self.data.to_le_bytes()[..width / 8]),
        }
    }
}

/// The inputs during one clock.
#[derive(Clone, Copy, Debug, Default)]
pub struct Drive {
    /// What is on the input stream, whether valid or not.
    pub beat: Beat,
    /// Its `tvalid`.
    pub valid: bool,
    /// The output's `tready`.
    pub ready: bool,
    /// The radio has no bit lock.
    pub channel_lost: bool,
    /// The radio has no carrier.
    pub rf_lost: bool,
}

/// What one clock did.
#[derive(Clone, Copy, Debug)]
pub struct Transfer {
    /// The input beat went in.
    pub taken: bool,
    /// This beat came out.
    pub output: Option<Beat>,
}

struct Watcher {
    name: &'static str,
    trigger: Pin,
    /// The value awaited, and whether the port had it a clock ago; `None` for a strobe.
    level: Option<(u64, bool)>,
    mask: u64,
    ports: Vec<Pin>,
    ignored: u64,
}

/// The ports of one stream.
pub(crate) struct StreamPins {
    pub data: Pin,
    pub valid: Pin,
    pub last: Option<Pin>,
    pub ready: Option<Pin>,
}

impl StreamPins {
    /// Those of each input stream of a core, or of each output stream.
    pub fn all(dut: &Dut, core: &Instance, is_input: bool) -> Result<Vec<Self>, Error> {
        let pins = |stream: &Stream| {
            Ok(Self {
                data: core.need(&stream.signal("tdata"))?,
                valid: core.need(&stream.signal("tvalid"))?,
                last: core.pin(&stream.signal("tlast")),
                ready: core.pin(&stream.signal("tready")),
            })
        };
        dut.interface().streams.iter().filter(|stream| stream.is_input == is_input).map(pins).collect()
    }

    /// Drives an input stream.
    pub fn offer(&self, core: &mut Instance, beat: Beat, valid: bool) {
        core.set(self.valid, valid.into());
        core.set(self.data, beat.data);
        self.last.into_iter().for_each(|pin| core.set(pin, beat.last.into()));
    }

    /// Whether an input stream would take a beat.
    pub fn is_ready(&self, core: &Instance) -> bool {
        self.ready.is_none_or(|pin| core.get(pin) == 1)
    }
}

/// A powered-up core with a source and a consumer.
pub struct Bench {
    /// The design, for the ports and the state that the bench does not handle.
    pub instance: Instance,
    /// What the status ports have reported.
    pub events: Vec<Event>,
    /// Whether a change in a stalled output is an error.
    pub strict: bool,
    /// Clocks since reset.
    pub clocks: u64,
    /// The ports whose values each clock adds to the log.
    pub logged: Vec<Pin>,
    /// Those values.
    pub log: Vec<u64>,
    pub(crate) clock: Pin,
    reset: Pin,
    /// The input stream, unless a rig drives the inputs.
    source: Option<StreamPins>,
    /// The reports that the core declares, and whose ports this Verilog lacks.
    unwatched: Vec<&'static str>,
    sink: StreamPins,
    active: Option<Pin>,
    rf: Option<Pin>,
    idle: Option<Pin>,
    user: Vec<Option<Pin>>,
    watchers: Vec<Watcher>,
    stalled: Option<Beat>,
}

/// Compares a design's ports with the core's. Returns the status outputs that it lacks, which
/// are optional, so that a file keeps passing when a later release adds one.
pub fn check_ports(dut: &Dut, simulator: &Simulator) -> Result<Vec<String>, Error> {
    let top = dut.design.module_name();
    let describe = |port: &spacelink_hdl::Port| {
        format!("a {}-bit {}", port.width, if port.is_input { "input" } else { "output" })
    };
    let mut absent = Vec::new();
    let wanted = dut.design.ports();
    for port in &wanted {
        let required = !dut
            .interface()
            .pins_for(&[Job::Status, Job::Idle, Job::AddedSideBand])
            .any(|pin| pin == port.name);
        match simulator.ports().iter().find(|found| found.name == port.name) {
            Some(found) if found == port => {}
            Some(found) => {
                let (found, wanted) = (describe(found), describe(port));
                return Err(Error::Ports(format!(
                    "port {} of {top} is {found}, but these options make it {wanted}",
                    port.name
                )));
            }
            None if required => return Err(Error::Ports(format!("{top} has no port {}", port.name))),
            None => absent.push(port.name.clone()),
        }
    }
    match simulator.ports().iter().find(|port| port.is_input && !wanted.contains(port)) {
        Some(extra) => {
            Err(Error::Ports(format!("{top} has an input {} that the core does not have", extra.name)))
        }
        None => Ok(absent),
    }
}

impl Bench {
    /// Powers the design up in a random state, without a reset.
    pub fn new(dut: &Dut, simulator: &Simulator, seed: u64, waveform: Option<&Path>) -> Result<Self, Error> {
        let instance = simulator.power_up(seed, waveform);
        let (pin, need) = (|name: &str| simulator.pin(name), |name: &str| instance.need(name));
        let watcher = |watch: &Report| {
            let (trigger, mask, level) = match watch.trigger {
                Trigger::Bits(port, mask) => (port, mask, None),
                Trigger::Becomes(port, value) => (port, u64::MAX, Some((value, true))),
            };
            Some(Watcher {
                name: watch.name,
                trigger: pin(trigger)?,
                level,
                mask,
                ignored: watch.ignored,
                ports: watch.ports.iter().map(|port| pin(port)).collect::<Option<_>>()?,
            })
        };
        let interface = dut.interface();
        let streams = |is_input| StreamPins::all(dut, &instance, is_input);
        let pin_for = |job| interface.pins_for(&[job]).next().and_then(pin);
        let user = interface.side_bands().into_iter().map(|port| need(port).map(Some));
        let added_user = interface.pins_for(&[Job::AddedSideBand]).map(|port| Ok(pin(port)));
        Ok(Self {
            events: Vec::new(),
            strict: true,
            clocks: 0,
            logged: Vec::new(),
            log: Vec::new(),
            clock: need("aclk")?,
            reset: need("aresetn")?,
            source: streams(true)?.pop().filter(|_| !dut.has_rig),
            unwatched: interface
                .reports
                .iter()
                .filter(|report| watcher(report).is_none())
                .map(|report| report.name)
                .collect(),
            sink: streams(false)?.pop().ok_or(Error::Ports("the core declares no output stream".into()))?,
            active: pin_for(Job::Lock),
            rf: pin_for(Job::Carrier),
            idle: pin_for(Job::Idle),
            user: user.chain(added_user).collect::<Result<_, _>>()?,
            watchers: interface.reports.iter().filter_map(watcher).collect(),
            stalled: None,
            instance,
        })
    }

    /// A core that has been powered up and reset.
    pub fn ready(dut: &Dut, simulator: &Simulator) -> Result<Self, Error> {
        let mut bench = Self::new(dut, simulator, 0, None)?;
        bench.reset()?;
        Ok(bench)
    }

    /// Whether events of this name can be seen: the design has the ports of that report, or a rig makes them.
    pub fn watches(&self, name: &str) -> bool {
        !self.unwatched.contains(&name)
    }

    /// The bits of [`Beat::user`] for which the design has no port. They read as zero.
    pub fn absent_user(&self) -> u64 {
        self.user.iter().rev().fold(0, |mask, pin| (mask << 8) | pin.map_or(0xFF, |_| 0))
    }

    /// Whether the core has worked through all its symbols, if it has a port that says so.
    pub fn is_idle(&self) -> Option<bool> {
        self.idle.map(|pin| self.instance.get(pin) == 1)
    }

    /// Whether the consumer is holding up a beat.
    pub fn is_stalled(&self) -> bool {
        self.stalled.is_some()
    }

    /// Holds `aresetn` low for one clock, and forgets all that was seen.
    pub fn reset(&mut self) -> Result<(), Error> {
        self.apply(Drive::default(), false)?;
        self.rise()?;
        if self.instance.get(self.sink.valid) == 1 {
            return Err(Error::Simulation("m_axis_tvalid is high after a reset".into()));
        }
        self.events.clear();
        (self.stalled, self.clocks) = (None, 0);
        for level in self.watchers.iter_mut().filter_map(|watcher| watcher.level.as_mut()) {
            level.1 = true;
        }
        Ok(())
    }

    fn apply(&mut self, drive: Drive, running: bool) -> Result<(), Error> {
        let levels = [
            (Some(self.clock), false),
            (Some(self.reset), running),
            (self.sink.ready, drive.ready),
            (self.active, !drive.channel_lost),
            (self.rf, !drive.rf_lost),
        ];
        for (pin, level) in levels {
            if let Some(pin) = pin {
                self.instance.set(pin, level.into());
            }
        }
        if let Some(source) = &self.source {
            source.offer(&mut self.instance, drive.beat, drive.valid);
        }
        self.instance.eval()
    }

    fn rise(&mut self) -> Result<(), Error> {
        self.instance.set(self.clock, 1);
        self.instance.eval()
    }

    /// Runs one clock.
    pub fn clock(&mut self, drive: Drive) -> Result<Transfer, Error> {
        self.clock_with(drive, |_| Ok(()))
    }

    /// The same, with a look at the ports just before the rising edge. What `look` finds wrong is an error.
    pub fn clock_with(
        &mut self,
        drive: Drive,
        look: impl FnOnce(&Instance) -> Result<(), String>,
    ) -> Result<Transfer, Error> {
        self.apply(drive, true)?;
        let core = &self.instance;
        look(core).map_err(|fault| Error::Simulation(format!("{fault}, in clock {}", self.clocks)))?;
        self.log.extend(self.logged.iter().map(|&pin| core.get(pin)));
        let high = |pin| core.get(pin) == 1;
        let offered = high(self.sink.valid).then(|| Beat {
            data: core.get(self.sink.data),
            last: self.sink.last.is_some_and(high),
            user: self
                .user
                .iter()
                .rev()
                .fold(0, |user, pin| (user << 8) | pin.map_or(0, |pin| core.get(pin))),
        });
        if self.strict && self.stalled.is_some() && offered != self.stalled {
            return Err(Error::Simulation(format!("m_axis changed while stalled, in clock {}", self.clocks)));
        }
        for watcher in &mut self.watchers {
            let value = core.get(watcher.trigger) & watcher.mask;
            let fires = match &mut watcher.level {
                None => value != 0,
                Some((awaited, had)) => !std::mem::replace(had, value == *awaited) && *had,
            };
            if fires {
                self.events.push((
                    watcher.name,
                    watcher
                        .ports
                        .iter()
                        .flat_map(|&pin| core.words(pin))
                        .map(|word| word & !watcher.ignored)
                        .collect(),
                ));
            }
        }
        let ready = drive.ready || self.sink.ready.is_none();
        let transfer = Transfer {
            taken: drive.valid && self.source.as_ref().is_some_and(|source| source.is_ready(core)),
            output: offered.filter(|_| ready),
        };
        self.stalled = offered.filter(|_| !ready);
        self.clocks += 1;
        self.rise()?;
        Ok(transfer)
    }
}
