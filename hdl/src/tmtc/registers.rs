//! The registers of `tmtc`: the bus, the register file and the counters, and what they exchange with the core.

use super::counters::Counters;
use super::map::*;
use super::receivers::per_receiver::PerReceiver;
use crate::bus::axi_lite::{AxiLiteSlave, Bus};
use crate::bus::register_file::RegisterFile;
use crate::datalink::tc::verdict::{VERDICT_BITS, Verdict};
use crate::prelude::*;
use spacelink_model::config::Profile;

/// The control and status registers, the event counters and the interrupt. No other part of the core ever waits for
/// the bus.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Registers {
    pub s_axil: Bus,
    /// The value of the register RECEIVERS.
    pub receiver_state: Signal<In, Bits<32>>,
    /// The CLCW of each uplink channel. The first channel's is in the lowest 32 bits.
    pub clcw: Signal<In, Bits<2048>>,
    /// High for one cycle when the decoder has decided on a frame.
    pub frame_done: Signal<In, Bit>,
    /// The decoder's verdict on the frame, valid with `frame_done`.
    pub verdict: Signal<In, Verdict>,
    /// The frame's virtual channel field, valid with `frame_done`.
    pub frame_vcid: Signal<In, Bits<6>>,
    /// One bit for each event counter, high for one cycle when its event comes.
    pub events: Signal<In, Bits<16>>,
    /// One bit for each of the receivers' counters of good and bad frames, high for one cycle for each frame.
    pub receiver_events: Signal<In, Bits<16>>,
    /// One bit for each interrupt cause: high to set the same bit of IRQ_PENDING.
    pub causes: Signal<In, Bits<8>>,
    /// The value of the register DIVIDER.
    pub wanted_divider: Signal<Out, Bits<24>>,
    /// The value of the register CODING.
    pub wanted_coding: Signal<Out, Bits<4>>,
    /// High for one cycle when software asks that DIVIDER and CODING take effect at once.
    pub apply: Signal<Out, Bit>,
    /// The bits of a frame's count that must all be zero for the time strobe to mark that frame.
    pub time_mask: Signal<Out, Bits<8>>,
    /// The value of the register RECEIVER_ENABLE.
    pub enabled: Signal<Out, PerReceiver>,
    /// The value of the register CLCW_STATUS.
    pub status_field: Signal<Out, Bits<3>>,
    /// The interrupt request, active high.
    pub irq: Signal<Out, Bit>,
    slave: AxiLiteSlave,
    /// The ports of the register file.
    file: RegisterFile,
    counters: Counters,
    /// High once the decoder has decided on a frame since reset.
    has_frame: Register<Bit>,
    /// The verdict on the latest frame.
    last_verdict: Register<Verdict>,
    /// The virtual channel field of the latest frame.
    last_vcid: Register<Bits<6>>,
    /// High if an enabled cause of an interrupt was pending in the previous cycle.
    interrupt: Register<Bit>,
    /// The value of the register IDENTITY: the letters "SL", and the version of the register map.
    identity_value: Parameter<Bits<32>>,
    /// The bit offset of each uplink channel's CLCW in `clcw`.
    clcw_offset: Vec<Constant<Count>>,
}

impl Registers {
    pub fn new(profile: &Profile) -> Self {
        let (inputs, channels) = (profile.tc.inputs(), profile.tc.vcid().len());
        Self {
            clcw: narrow(32 * channels),
            enabled: narrow(inputs),
            file: RegisterFile::new(&registers(profile)),
            counters: Counters::new(2 * inputs),
            receiver_events: narrow(2 * inputs),
            identity_value: Parameter::pattern(32, IDENTITY_VALUE),
            clcw_offset: (0..channels).map(|place| constant(32 * place)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Registers {
    fn update(&mut self) {
        Bus::link(&mut self.s_axil, &mut self.slave.s_axil);
        self.file.write.next = self.slave.write.val();
        self.file.write_word.next = self.slave.write_word.val();
        self.file.write_data.next = self.slave.write_data.val();
        self.file.write_strobes.next = self.slave.write_strobes.val();
        self.file.read_word.next = self.slave.read_word.val();
        self.slave.read_data.next = self.file.read_data.val();

        self.wanted_divider.next = self.file.value[DIVIDER].val().get_bits::<24>(0);
        self.wanted_coding.next = self.file.value[CODING].val().get_bits::<4>(0);
        self.apply.next = self.file.value[COMMAND].val().get_bit(COMMAND_APPLY);
        self.time_mask.next = !(!bits::<8>(0) << self.file.value[TIME_PERIOD].val());
        self.enabled.next = self.file.value[RECEIVER_ENABLE].val().get_bits::<8>(0);
        self.status_field.next = self.file.value[CLCW_STATUS].val().get_bits::<3>(0);
        self.interrupt.d.next =
            (self.file.value[IRQ_PENDING].val() & self.file.value[IRQ_ENABLE].val()).any();
        self.irq.next = self.interrupt.q.val();

        if self.frame_done.val() {
            self.has_frame.d.next = true;
            self.last_verdict.d.next = self.verdict.val();
            self.last_vcid.d.next = self.frame_vcid.val();
        }
        self.file.input[IDENTITY].next = self.identity_value.val();
        self.file.input[RECEIVERS].next = self.receiver_state.val();
        self.file.input[LAST_FRAME].next = (bit_cast::<32, 1>(bits_of([self.has_frame.q.val()]))
            << LAST_FRAME_VALID.to_bits::<5>())
            | (bit_cast::<32, 6>(self.last_vcid.q.val()) << LAST_FRAME_VCID.to_bits::<5>())
            | bit_cast::<32, VERDICT_BITS>(self.last_verdict.q.val());
        self.file.input[IRQ_PENDING].next = bit_cast::<32, 8>(self.causes.val());
        for i in 0..self.clcw_offset.len() {
            self.file.input[FIRST_CLCW + i].next =
                self.clcw.val().get_bits::<32>(self.clcw_offset[i].val().index());
        }

        self.counters.events.next = self.events.val();
        self.counters.receiver_events.next = self.receiver_events.val();
        self.counters.frame_done.next = self.frame_done.val();
        self.counters.last_verdict.next = self.last_verdict.q.val();
        self.counters.read.next = self.slave.read.val() & self.file.reads_external.val();
        self.counters.read_number.next = self.slave.read_word.val().get_bits::<6>(0);
        self.file.external_data.next = self.counters.read_value.val();
    }
}
