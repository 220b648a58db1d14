//! The test bench: drives a Verilated core through its stream ports one cycle at a time, and checks the protocol.

use super::case::{Event, joined};
use super::keys::{KeyPins, Keys};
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
    /// The values of the side-band ports, one octet for each port. The first port is in the lowest octet.
    pub user: u64,
}

/// Concatenates packets and splits them into beats of `width` symbols. If the last beat is only partly filled, the
/// symbols of `completion` are appended; if that does not fill the beat, it is left out.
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

/// The values that the bench drives on a core's inputs during one cycle.
#[derive(Clone, Copy, Debug, Default)]
pub struct Drive {
    /// The input stream's data, which is driven even while `valid` is false.
    pub beat: Beat,
    /// The input stream's `tvalid`.
    pub valid: bool,
    /// The output's `tready`.
    pub ready: bool,
    /// The radio has no bit lock.
    pub channel_lost: bool,
    /// The radio has no carrier.
    pub rf_lost: bool,
}

/// The stream transfers that took place in one cycle.
#[derive(Clone, Copy, Debug)]
pub struct Transfer {
    /// Whether the core accepted the input beat.
    pub taken: bool,
    /// The beat that the consumer accepted from the core, if any. A beat that the core marks as a filler is left out.
    pub output: Option<Beat>,
}

/// Monitors the ports of one status report, and records an event each time the report's trigger fires.
struct Watcher {
    name: &'static str,
    trigger: Pin,
    /// For a trigger on a value: that value, and whether the port had it in the previous cycle. `None` for a strobe.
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
    /// Returns the ports of each input stream of a core if `is_input` is true, and otherwise of each output stream.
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

    /// Whether an input stream is ready to accept a beat. A stream without `tready` is always ready.
    pub fn is_ready(&self, core: &Instance) -> bool {
        self.ready.is_none_or(|pin| core.get(pin) == 1)
    }
}

/// A powered-up core with a source and a consumer.
pub struct Bench {
    /// The simulated design, for access to ports and state that the bench does not handle itself.
    pub instance: Instance,
    /// The events that the status ports have reported, oldest first.
    pub events: Vec<Event>,
    /// Whether it is an error for the output beat to change while the consumer stalls it.
    pub strict: bool,
    /// The number of cycles since reset.
    pub clocks: u64,
    /// The ports whose values are appended to `log` in every cycle.
    pub logged: Vec<Pin>,
    /// The values of the ports in `logged`, cycle after cycle.
    pub log: Vec<u64>,
    /// The keys on the core's pins. They are the public test keys, unless the caller replaces them.
    pub keys: Keys,
    key_pins: Option<KeyPins>,
    pub(crate) clock: Pin,
    reset: Pin,
    /// The ports of the input stream. `None` if a rig (a core-specific driver) drives the inputs.
    source: Option<StreamPins>,
    /// The names of the status reports that the core declares, but whose ports are missing from this Verilog.
    unwatched: Vec<&'static str>,
    /// The ports of the output stream. `None` if the core's output is read through its bus.
    sink: Option<StreamPins>,
    /// The input that gives the spacecraft identifier, and the identifier that the core must read from it.
    strap: Option<(Pin, u64)>,
    active: Option<Pin>,
    rf: Option<Pin>,
    idle: Option<Pin>,
    filler: Option<Pin>,
    user: Vec<Option<Pin>>,
    watchers: Vec<Watcher>,
    /// The output beat that was offered but not accepted in the previous cycle.
    stalled: Option<Beat>,
}

/// Checks that the simulated Verilog has the ports that the core should have. Returns the names of any missing status
/// outputs. These are optional, so that a Verilog file still passes when a later release adds a status output.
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
            keys: Keys::for_tests(&dut.profile),
            key_pins: KeyPins::new(&dut.profile.tc, &instance),
            clock: need("aclk")?,
            reset: need("aresetn")?,
            source: streams(true)?.pop().filter(|_| !dut.has_rig),
            unwatched: interface
                .reports
                .iter()
                .filter(|report| watcher(report).is_none())
                .map(|report| report.name)
                .collect(),
            sink: streams(false)?.pop(),
            strap: pin_for(Job::Strap).map(|pin| (pin, dut.profile.tc.scid() as u64)),
            active: pin_for(Job::Lock),
            rf: pin_for(Job::Carrier),
            idle: pin_for(Job::Idle),
            filler: pin_for(Job::Filler),
            user: user.chain(added_user).collect::<Result<_, _>>()?,
            watchers: interface.reports.iter().filter_map(watcher).collect(),
            stalled: None,
            instance,
        })
    }

    /// Powers the design up and resets it.
    pub fn ready(dut: &Dut, simulator: &Simulator) -> Result<Self, Error> {
        let mut bench = Self::new(dut, simulator, 0, None)?;
        bench.reset()?;
        Ok(bench)
    }

    /// Whether events of this name can be observed: either the design has the report's ports, or a rig makes the
    /// events.
    pub fn watches(&self, name: &str) -> bool {
        !self.unwatched.contains(&name)
    }

    /// A mask of the bits of [`Beat::user`] for which the design has no port. These bits read as zero.
    pub fn absent_user(&self) -> u64 {
        self.user.iter().rev().fold(0, |mask, pin| (mask << 8) | pin.map_or(0xFF, |_| 0))
    }

    /// Whether the core has processed all its input symbols. `None` if the core has no `idle` port.
    pub fn is_idle(&self) -> Option<bool> {
        self.idle.map(|pin| self.instance.get(pin) == 1)
    }

    /// Whether the core offered an output beat in the previous cycle that the consumer did not accept.
    pub fn is_stalled(&self) -> bool {
        self.stalled.is_some()
    }

    /// Holds `aresetn` low for one cycle, and clears the recorded events and the cycle count.
    pub fn reset(&mut self) -> Result<(), Error> {
        self.apply(Drive::default(), false)?;
        self.rise()?;
        if self.sink.as_ref().is_some_and(|sink| self.instance.get(sink.valid) == 1) {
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
            (self.sink.as_ref().and_then(|sink| sink.ready), drive.ready),
            (self.active, !drive.channel_lost),
            (self.rf, !drive.rf_lost),
        ];
        for (pin, level) in levels {
            if let Some(pin) = pin {
                self.instance.set(pin, level.into());
            }
        }
        // The spacecraft identifier is right only during reset, to check that the core ignores the pins afterwards.
        if let Some((pin, scid)) = self.strap {
            self.instance.set(pin, if running { !scid } else { scid });
        }
        if let Some(pins) = &self.key_pins {
            pins.drive(&self.keys, running.then_some(self.clocks), &mut self.instance);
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

    /// Runs one clock cycle.
    pub fn clock(&mut self, drive: Drive) -> Result<Transfer, Error> {
        self.clock_with(drive, |_| Ok(()))
    }

    /// Runs one clock cycle, and calls `look` just before the rising edge so that it can sample the ports. If `look`
    /// returns an error, the cycle fails with that error.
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
        let offered = self.sink.as_ref().filter(|sink| high(sink.valid)).map(|sink| Beat {
            data: core.get(sink.data),
            last: sink.last.is_some_and(high),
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
        let ready = drive.ready || self.sink.as_ref().is_some_and(|sink| sink.ready.is_none());
        let transfer = Transfer {
            taken: drive.valid && self.source.as_ref().is_some_and(|source| source.is_ready(core)),
            output: offered.filter(|_| ready && !self.filler.is_some_and(high)),
        };
        self.stalled = offered.filter(|_| !ready);
        self.clocks += 1;
        self.rise()?;
        Ok(transfer)
    }
}
