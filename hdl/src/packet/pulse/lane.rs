//! One of the two identical, redundant lanes of the command pulse unit.

use super::check::{FIRST_INSTRUCTION, PulseCheck};
use crate::parts::phases::Phases;
use crate::prelude::*;
use spacelink_model::config::{Profile, PulseFormat};
use spacelink_model::internal::packet::pulse::{output_bits, unit_clocks};

codes! {
    /// The states of the machine that executes the instructions. An instruction has two octets, and commands one
    /// pulse.
    Steps: "step_", 3 {
        /// No packet is being run.
        idle = 0,
        /// The instruction's first octet is read.
        fetch = 1,
        /// The first octet is stored, and the second is read.
        select = 2,
        /// The pulse's duration is loaded from the instruction's second octet.
        measure = 3,
        /// The selected output is high.
        pulse = 4,
        /// Every output is low for one time unit, after a pulse.
        pause = 5,
    }
}

/// The number of state bits that the two lanes compare, not counting the output's number.
const COMPARED: usize = 12;

/// Checks and stores each frame as it is passed to the decoder, and runs the instructions of a command pulse packet
/// that the decoder has accepted (ESA PSS-04-151 section 9).
#[derive(LogicBlock, Described, Default)]
pub(super) struct PulseLane {
    /// High for one cycle for each octet of a frame, and never in two cycles in a row.
    pub octet_valid: Signal<In, Bit>,
    /// The frame octet, valid with `octet_valid`.
    pub octet: Signal<In, Bits<8>>,
    /// High with `octet_valid` for the frame's last octet.
    pub is_last: Signal<In, Bit>,
    /// High with `octet_valid` if the frame's receiver found it good, and the outputs are armed.
    pub is_allowed: Signal<In, Bit>,
    /// High between frames.
    pub restart: Signal<In, Bit>,
    /// High for one cycle when the decoder has decided on the frame.
    pub frame_done: Signal<In, Bit>,
    /// High with `frame_done` if the decoder has accepted the frame as a pulse packet, and both lanes have stored it.
    pub start: Signal<In, Bit>,
    /// High to stop the running packet, and to take every output low at the next clock edge.
    pub cancel: Signal<In, Bit>,
    /// High if the frame holds an unsegmented message on MAP 0 whose first two octets are those of a pulse packet.
    pub is_addressed: Signal<Out, Bit>,
    /// High if the frame holds a packet that has passed every check.
    pub is_valid: Signal<Out, Bit>,
    /// High if the frame was not stored, because it arrived while a packet was running.
    pub has_missed: Signal<Out, Bit>,
    /// High while a packet is running.
    pub is_busy: Signal<Out, Bit>,
    /// The state that must be the same in both lanes: the output's number, the time left, the step and `is_valid`.
    pub state: Signal<Out, Bits<32>>,
    /// One-hot: the output that this lane drives high. All zero between pulses.
    pub outputs: Signal<Out, Bits<256>>,
    check: PulseCheck,
    /// The memory that holds the first 256 octets of the frame.
    store: Ram<Bits<8>>,
    /// High if an octet of the current frame arrived while a packet was running.
    missed: Register<Bit>,
    /// The state of the machine that executes the instructions.
    step: Register<Bits<3>>,
    /// The address in `store` of the next octet to read.
    cursor: Register<Bits<8>>,
    /// The address in `store` of the packet's last octet, which is the second octet of its CRC.
    stop: Register<Bits<8>>,
    /// The number of the output that the current instruction pulses.
    selected: Register<Bits<12>>,
    /// The remaining duration of the pulse, in time units.
    units: Register<Bits<8>>,
    /// Counts the clock cycles of one time unit.
    timer: Phases,
    /// The lane's output register. One-hot during a pulse, and otherwise all zero.
    driven: Register<Bits<256>>,
    is_ecss: Constant<Bit>,
    steps: Steps,
    _role: Role,
}

impl PulseLane {
    pub fn new(profile: &Profile) -> Self {
        let config = &profile.tc;
        Self {
            state: narrow(COMPARED + output_bits(config)),
            outputs: narrow(config.pulse_outputs()),
            check: PulseCheck::new(config),
            store: Ram::block(8, 256),
            selected: Register::cleared(output_bits(config)),
            timer: Phases::new(unit_clocks(profile), 0),
            driven: Register::cleared(config.pulse_outputs()),
            is_ecss: Constant::new(config.pulse_format() == PulseFormat::Ecss),
            _role: Role::redundant("pulse_lane"),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for PulseLane {
    fn update(&mut self) {
        self.check.octet_valid.next = self.octet_valid.val();
        self.check.octet.next = self.octet.val();
        self.check.is_last.next = self.is_last.val();
        self.check.is_allowed.next = self.is_allowed.val();
        self.check.restart.next = self.restart.val();
        self.check.frame_done.next = self.frame_done.val();
        self.is_addressed.next = self.check.is_addressed.val();
        self.is_valid.next = self.check.is_valid.val();
        self.is_busy.next = self.step.q.val() != self.steps.idle.val();
        self.missed.d.next =
            !self.restart.val() & (self.missed.q.val() | (self.octet_valid.val() & self.is_busy.val()));
        self.has_missed.next = self.missed.q.val();

        self.store.write.next =
            self.octet_valid.val() & !self.is_busy.val() & !self.check.place.val().get_bits::<2>(8).any();
        self.store.write_address.next = bit_cast::<32, 10>(self.check.place.val());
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
        match self.step.q.val() {
            steps::idle => {
                self.cursor.d.next = FIRST_INSTRUCTION.to_bits::<8>();
                self.stop.d.next = self.check.packet_end.val();
                self.selected.d.next = 0.into();
                self.units.d.next = 0.into();
                if self.start.val() & self.check.is_valid.val() & !self.missed.q.val() {
                    self.step.d.next = self.steps.fetch.val();
                }
            }
            steps::fetch => {
                self.step.d.next = self.steps.select.val();
            }
            steps::select => {
                self.selected.d.next = bit_cast::<12, 8>(self.store.read_data.val());
                self.step.d.next = self.steps.measure.val();
            }
            steps::measure => {
                if self.is_ecss.val() {
                    // In the ECSS layout, the output's number continues in the upper four bits of the second octet.
                    self.selected.d.next = (self.selected.q.val() << 4)
                        | bit_cast::<12, 4>(self.store.read_data.val().get_bits::<4>(4));
                }
                self.units.d.next = bits::<8>(1) << self.store.read_data.val().get_bits::<3>(0);
                self.step.d.next = self.steps.pulse.val();
            }
            steps::pulse => {
                if !self.selected.q.val().get_bits::<4>(8).any() {
                    self.driven.d.next = bits::<256>(1) << self.selected.q.val().get_bits::<8>(0);
                }
                if self.timer.ending.val() {
                    self.units.d.next = self.units.q.val() - 1;
                    if self.units.q.val() == 1 {
                        self.step.d.next = self.steps.pause.val();
                    }
                }
            }
            steps::pause => {
                if self.timer.ending.val() {
                    // Another instruction follows, unless the cursor has reached the packet's last two octets, which
                    // are its CRC.
                    self.step.d.next = self.steps.idle.val();
                    if self.cursor.q.val().get_bits::<7>(1) < self.stop.q.val().get_bits::<7>(1) {
                        self.step.d.next = self.steps.fetch.val();
                    }
                }
            }
            _ => {
                // Only an upset can produce an unused state code.
                self.step.d.next = self.steps.idle.val();
            }
        }
        if self.cancel.val() {
            self.step.d.next = self.steps.idle.val();
            self.selected.d.next = 0.into();
            self.units.d.next = 0.into();
            self.driven.d.next = 0.into();
        }
        self.state.next = (bit_cast::<32, 12>(self.selected.q.val()) << COMPARED.to_bits::<5>())
            | (bit_cast::<32, 8>(self.units.q.val()) << 4)
            | (bit_cast::<32, 3>(self.step.q.val()) << 1)
            | bit_cast::<32, 1>(bits_of([self.check.is_valid.val()]));
        self.outputs.next = self.driven.q.val();
    }
}
