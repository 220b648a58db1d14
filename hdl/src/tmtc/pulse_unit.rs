//! Command pulses, which need no software.

use super::pulse_check::PulseCheck;
use crate::phases::Phases;
use crate::prelude::*;
use crate::tc::transfer::Verdicts;
use spacelink_model::config::Profile;
use spacelink_model::tc::pulse::unit_clocks;

codes! {
    /// The steps of an instruction.
    Steps: "step_", 3 {
        /// No packet is being run.
        idle = 0,
        /// The instruction's first octet is read.
        fetch = 1,
        /// That is taken as the output, and the second is read.
        select = 2,
        /// That gives the duration.
        measure = 3,
        /// The output is high.
        pulse = 4,
        /// It is low again, for one unit of time.
        pause = 5,
    }
}

/// Stores each frame as it arrives, and runs the instructions of a command pulse packet that the decoder has
/// accepted (ESA PSS-04-151 section 9). Nothing aborts a packet.
#[derive(LogicBlock, Described, Default)]
pub(super) struct PulseUnit {
    /// An octet of a frame comes: three of the header, and then the FDU's.
    pub arriving: Signal<In, Bit>,
    /// That octet.
    pub octet: Signal<In, Bits<8>>,
    /// The frame is over.
    pub arrival_ends: Signal<In, Bit>,
    /// The decoder has decided on it.
    pub frame_done: Signal<In, Bit>,
    /// What it has decided.
    pub verdict: Signal<In, Bits<4>>,
    /// Its FDU is a valid pulse packet.
    pub diverts: Signal<Out, Bit>,
    /// That starts to run.
    pub runs: Signal<Out, Bit>,
    /// That is dropped, since it came while another ran.
    pub drops: Signal<Out, Bit>,
    /// An FDU with the pulse packets' APID has failed a check.
    pub refuses: Signal<Out, Bit>,
    /// A packet is being run.
    pub is_busy: Signal<Out, Bit>,
    /// The outputs.
    pub pins: Signal<Out, Bits<256>>,
    check: PulseCheck,
    /// The octets of the frame.
    store: Ram<Bits<8>>,
    /// Some of them came while a packet was being run, and were not stored.
    missed: Register<Bit>,
    /// The step of the instruction.
    step: Register<Bits<3>>,
    /// The next place to read.
    cursor: Register<Bits<8>>,
    /// The place of the packet's CRC.
    stop: Register<Bits<8>>,
    /// The instruction's output.
    selected: Register<Bits<8>>,
    /// The units of time that its pulse still lasts.
    units: Register<Bits<8>>,
    /// Counts the clocks of a unit of time.
    timer: Phases,
    /// The outputs.
    driven: Register<Bits<256>>,
    /// The decoder has accepted a valid pulse packet.
    is_accepted: Signal<Local, Bit>,
    /// The place of the first instruction.
    first_instruction: Parameter<Bits<8>>,
    steps: Steps,
    verdicts: Verdicts,
}

impl PulseUnit {
    pub fn new(profile: &Profile) -> Self {
        Self {
            pins: narrow(profile.tc.pulse_outputs()),
            check: PulseCheck::new(&profile.tc),
            store: Ram::block(8, 256),
            timer: Phases::new(unit_clocks(profile), 0),
            driven: Register::cleared(profile.tc.pulse_outputs()),
            first_instruction: Parameter::number(10),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for PulseUnit {
    fn update(&mut self) {
        self.check.arriving.next = self.arriving.val();
        self.check.octet.next = self.octet.val();
        self.check.arrival_ends.next = self.arrival_ends.val();
        self.diverts.next = self.check.is_valid.val();
        self.is_busy.next = self.step.q.val() != self.steps.idle.val();
        self.missed.d.next =
            !self.arrival_ends.val() & (self.missed.q.val() | (self.arriving.val() & self.is_busy.val()));
        self.is_accepted.next = self.frame_done.val()
            & (self.verdict.val() == self.verdicts.executed.val())
            & self.check.is_valid.val();
        self.runs.next = self.is_accepted.val() & !self.missed.q.val();
        self.drops.next = self.is_accepted.val() & self.missed.q.val();
        self.refuses.next = self.frame_done.val()
            & (self.verdict.val() == self.verdicts.fdu.val())
            & self.check.is_addressed.val();

        self.store.write.next = self.arriving.val() & !self.is_busy.val();
        self.store.write_address.next = bit_cast::<32, 8>(self.check.place.val());
        self.store.write_data.next = self.octet.val();
        self.store.read.next =
            (self.step.q.val() == self.steps.fetch.val()) | (self.step.q.val() == self.steps.select.val());
        self.store.read_address.next = bit_cast::<32, 8>(self.cursor.q.val());
        if self.store.read.val() {
            self.cursor.d.next = self.cursor.q.val() + 1;
        }
        self.timer.step.next = true;
        self.timer.cut.next = false;
        self.timer.restart.next = !self.step.q.val().get_bit(2);

        self.driven.d.next = 0.into();
        if self.step.q.val() == self.steps.idle.val() {
            self.cursor.d.next = self.first_instruction.val();
            self.stop.d.next = self.check.place.val() - 2;
            if self.runs.val() {
                self.step.d.next = self.steps.fetch.val();
            }
        } else if self.step.q.val() == self.steps.fetch.val() {
            self.step.d.next = self.steps.select.val();
        } else if self.step.q.val() == self.steps.select.val() {
            self.selected.d.next = self.store.read_data.val();
            self.step.d.next = self.steps.measure.val();
        } else if self.step.q.val() == self.steps.measure.val() {
            self.units.d.next = bits::<8>(1) << self.store.read_data.val().get_bits::<3>(0);
            self.step.d.next = self.steps.pulse.val();
        } else if self.step.q.val() == self.steps.pulse.val() {
            self.driven.d.next = bits::<256>(1) << self.selected.q.val();
            if self.timer.ending.val() {
                self.units.d.next = self.units.q.val() - 1;
                if self.units.q.val() == 1 {
                    self.step.d.next = self.steps.pause.val();
                }
            }
        } else if self.step.q.val() != self.steps.pause.val() {
            self.step.d.next = self.steps.idle.val();
        } else if self.timer.ending.val() {
            // The cursor comes to the CRC exactly, unless an upset has moved one of them.
            self.step.d.next = self.steps.idle.val();
            if self.cursor.q.val().get_bits::<7>(1) < self.stop.q.val().get_bits::<7>(1) {
                self.step.d.next = self.steps.fetch.val();
            }
        }
        self.pins.next = self.driven.q.val();
    }
}
