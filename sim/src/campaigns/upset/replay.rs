//! A short way to the verdict on an upset that never reaches a port.
//!
//! The inputs of the run without an upset are recorded, with its outputs and some checkpoints of its state.
//! While the outputs stay the same, the bench would give those inputs again. So a replay can start at the last
//! checkpoint before its flip, and can stop at one where its state is that of a replay already judged.

use super::flip::Flip;
use crate::Error;
use crate::tools::verilator::{Instance, Pin, Simulator};
use spacelink_hdl::internal::TMR_ERROR;
use std::collections::HashMap;

const CHECKPOINTS: usize = 64;

/// The value of each variable of state.
type State = Vec<Vec<u8>>;

/// A checkpoint's number, and each variable that differs from it there, with its value.
type Deviation = (usize, Vec<(usize, Vec<u8>)>);

/// The inputs of a run, clock by clock.
pub struct Tape {
    clock: Pin,
    tmr_error: Option<Pin>,
    input_pins: Vec<Pin>,
    output_pins: Vec<Pin>,
    inputs: Vec<u8>,
    clocks: usize,
}

impl Tape {
    /// One with no clocks.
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

    /// Adds the clock that `core` has just had.
    pub fn push(&mut self, core: &mut Instance) {
        self.input_pins.iter().for_each(|&pin| self.inputs.extend_from_slice(core.port_octets(pin)));
        self.clocks += 1;
    }

    /// Plays one clock, and shows `look` each octet of the outputs, before the edge and after it.
    /// Returns whether `tmr_error` was high before it.
    fn play(&self, clock: usize, core: &mut Instance, mut look: impl FnMut(u8)) -> Result<bool, Error> {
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
                core.port_octets(pin).iter().for_each(|&octet| look(octet));
            }
        }
        Ok(is_flagged)
    }
}

/// A tape, and what a core does with it when nothing is flipped.
pub struct Recording {
    tape: Tape,
    outputs: Vec<u8>,
    /// The clocks between checkpoints.
    interval: usize,
    checkpoints: Vec<State>,
}

impl Recording {
    /// Plays the tape to a `fresh` core. There is no recording unless that ends as `original` did,
    /// with `tmr_error` low throughout.
    pub fn new(tape: Tape, mut fresh: Instance, original: &mut Instance) -> Option<Self> {
        let (mut outputs, mut checkpoints) = (Vec::new(), Vec::new());
        let interval = tape.clocks.div_ceil(CHECKPOINTS);
        for clock in 0..tape.clocks {
            checkpoints.extend(clock.is_multiple_of(interval).then(|| fresh.save()));
            if tape.play(clock, &mut fresh, |octet| outputs.push(octet)).ok()? {
                return None;
            }
        }
        let is_faithful = tape.clocks > 0 && fresh.save() == original.save();
        is_faithful.then_some(Self { tape, outputs, interval, checkpoints })
    }
}

/// Tries one upset after another on a recording.
pub struct Replayer<'a> {
    recording: &'a Recording,
    core: Instance,
    /// The states from which the outputs stay right, and whether `tmr_error` rises after each.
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

    /// Whether `tmr_error` rose, if every other output was as in the recording in every clock.
    pub fn masks(&mut self, flip: Flip) -> Option<bool> {
        let Recording { tape, outputs, interval, checkpoints } = self.recording;
        let (moment, stride) = (flip.clock as usize, outputs.len() / tape.clocks);
        self.core.restore(checkpoints.get(moment / interval)?);
        // Each state that was met, and the last clock of `tmr_error`.
        let (mut met, mut flagged) = (Vec::new(), None);
        for clock in moment - moment % interval..tape.clocks {
            if clock == moment {
                self.core.flip(flip.variable, flip.bit);
            } else if clock > moment && clock.is_multiple_of(*interval) {
                let deviation = self.deviation(clock / interval);
                if let Some(&is_flagged_later) = self.harmless.get(&deviation) {
                    flagged = if is_flagged_later { Some(clock) } else { flagged };
                    break;
                }
                met.push(deviation);
            }
            let (mut at, mut is_same) = (clock * stride, true);
            let compare = |octet| (is_same, at) = (is_same & (octet == outputs[at]), at + 1);
            if tape.play(clock, &mut self.core, compare).ok()? {
                flagged = Some(clock);
            }
            if !is_same {
                return None;
            }
        }
        for deviation in met {
            let is_flagged_later = flagged >= Some(deviation.0 * interval);
            self.harmless.insert(deviation, is_flagged_later);
        }
        Some(flagged.is_some())
    }
}
