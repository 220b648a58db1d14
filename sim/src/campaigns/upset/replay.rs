//! A fast way to show that an upset is masked, which means that it never affects a port.
//!
//! The run without an upset is recorded: its inputs, its outputs and periodic checkpoints of its state. As long as the
//! outputs match the recording, the test bench would drive the same inputs again. A replay can therefore start at the
//! last checkpoint before its flip. It can stop at any checkpoint where its state equals that of an earlier replay that
//! proved to be masked.

use super::flip::Flip;
use crate::Error;
use crate::tools::verilator::{Instance, Pin, Simulator};
use spacelink_hdl::internal::TMR_ERROR;
use std::collections::HashMap;

const CHECKPOINTS: usize = 64;

/// The value of each state variable.
type State = Vec<Vec<u8>>;

/// How a state differs from a checkpoint: the checkpoint's number, and the index and value of each differing variable.
type Deviation = (usize, Vec<(usize, Vec<u8>)>);

/// The inputs of a run, clock by clock.
pub struct InputLog {
    clock: Pin,
    tmr_error: Option<Pin>,
    input_pins: Vec<Pin>,
    output_pins: Vec<Pin>,
    inputs: Vec<u8>,
    clocks: usize,
}

impl InputLog {
    /// An empty log.
    pub fn new(simulator: &Simulator, clock: Pin) -> Self {
        let pins = |is_input| {
            let ports = simulator.ports().iter().filter(|port| port.is_input == is_input);
            let names = ports.map(|port| &*port.name).filter(|name| !["aclk", TMR_ERROR].contains(name));
            names.filter_map(|name| simulator.pin(name)).collect()
        };
        Self {
            clock,
            tmr_error: simulator.pin(TMR_ERROR),
            input_pins: pins(true),
            output_pins: pins(false),
            inputs: Vec::new(),
            clocks: 0,
        }
    }

    /// Appends the inputs of the clock cycle that `core` has just run.
    pub fn push(&mut self, core: &mut Instance) {
        self.input_pins.iter().for_each(|&pin| self.inputs.extend_from_slice(core.port_octets(pin)));
        self.clocks += 1;
    }

    /// Replays one clock cycle, and passes each octet of the outputs to `observe`, both before and after the rising
    /// edge. Returns whether `tmr_error` was high before the edge.
    fn play(&self, clock: usize, core: &mut Instance, mut observe: impl FnMut(u8)) -> Result<bool, Error> {
        let mut at = clock * (self.inputs.len() / self.clocks);
        for &pin in &self.input_pins {
            for octet in core.port_octets(pin) {
                (*octet, at) = (self.inputs[at], at + 1);
            }
        }
        let mut is_flagged = false;
        for level in [0, 1] {
            core.set(self.clock, level);
            core.eval()?;
            is_flagged |= level == 0 && self.tmr_error.is_some_and(|pin| core.get(pin) == 1);
            for &pin in &self.output_pins {
                core.port_octets(pin).iter().for_each(|&octet| observe(octet));
            }
        }
        Ok(is_flagged)
    }
}

/// The logged inputs of a run without an upset, with the outputs and the state checkpoints that they produce.
pub struct Recording {
    input_log: InputLog,
    outputs: Vec<u8>,
    /// The number of clock cycles between checkpoints.
    interval: usize,
    checkpoints: Vec<State>,
}

impl Recording {
    /// Replays the logged inputs into the core `fresh`. Returns `None` unless `fresh` ends in the same state as
    /// `original`, with `tmr_error` low throughout.
    pub fn new(input_log: InputLog, mut fresh: Instance, original: &mut Instance) -> Option<Self> {
        let (mut outputs, mut checkpoints) = (Vec::new(), Vec::new());
        let interval = input_log.clocks.div_ceil(CHECKPOINTS);
        for clock in 0..input_log.clocks {
            checkpoints.extend(clock.is_multiple_of(interval).then(|| fresh.save()));
            if input_log.play(clock, &mut fresh, |octet| outputs.push(octet)).ok()? {
                return None;
            }
        }
        let is_faithful = input_log.clocks > 0 && fresh.save() == original.save();
        is_faithful.then_some(Self { input_log, outputs, interval, checkpoints })
    }
}

/// Tries one upset after another on a recording.
pub struct Replayer<'a> {
    recording: &'a Recording,
    core: Instance,
    /// The states from which the outputs are known to stay correct, and for each, whether `tmr_error` rises later.
    harmless: HashMap<Deviation, bool>,
}

impl<'a> Replayer<'a> {
    /// `core` may be in any state.
    pub fn new(recording: &'a Recording, core: Instance) -> Self {
        let harmless = (0..recording.checkpoints.len()).map(|number| ((number, Vec::new()), false)).collect();
        Self { recording, core, harmless }
    }

    fn deviation(&mut self, number: usize) -> Deviation {
        let differs = |(variable, usual): (usize, &Vec<u8>)| {
            let value = self.core.state_octets(variable);
            (value != &usual[..]).then(|| (variable, value.into()))
        };
        (number, self.recording.checkpoints[number].iter().enumerate().filter_map(differs).collect())
    }

    /// Replays the recording with one flip. Returns `None` unless the upset is shown to be masked, which means that
    /// every output except `tmr_error` matched the recording in every cycle. Otherwise returns whether `tmr_error`
    /// rose.
    pub fn masks(&mut self, flip: Flip) -> Option<bool> {
        let Recording { input_log, outputs, interval, checkpoints } = self.recording;
        let (moment, stride) = (flip.clock as usize, outputs.len() / input_log.clocks);
        self.core.restore(checkpoints.get(moment / interval)?);
        // The states seen at checkpoints in this replay, and the last clock cycle in which `tmr_error` was high.
        let (mut visited, mut flagged) = (Vec::new(), None);
        for clock in moment - moment % interval..input_log.clocks {
            if clock == moment {
                self.core.flip(flip.variable, flip.bit);
            } else if clock > moment && clock.is_multiple_of(*interval) {
                let deviation = self.deviation(clock / interval);
                if let Some(&is_flagged_later) = self.harmless.get(&deviation) {
                    flagged = if is_flagged_later { Some(clock) } else { flagged };
                    break;
                }
                visited.push(deviation);
            }
            let (mut at, mut is_same) = (clock * stride, true);
            let compare = |octet| (is_same, at) = (is_same & (octet == outputs[at]), at + 1);
            if input_log.play(clock, &mut self.core, compare).ok()? {
                flagged = Some(clock);
            }
            if !is_same {
                return None;
            }
        }
        for deviation in visited {
            let is_flagged_later = flagged >= Some(deviation.0 * interval);
            self.harmless.insert(deviation, is_flagged_later);
        }
        Some(flagged.is_some())
    }
}
