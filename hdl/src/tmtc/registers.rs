//! The registers, on AXI4-Lite.

use super::counters::Counters;
use super::map::*;
use super::receivers::per_receiver::PerReceiver;
use crate::prelude::*;
use spacelink_model::config::Profile;
use spacelink_model::internal::sync::cadu::modulator::Coding;

/// The receiving side of AXI4-Lite, without the protection types.
#[derive(LogicInterface, Default)]
pub(super) struct Bus {
    pub awaddr: Signal<In, Bits<ADDRESS_BITS>>,
    pub awvalid: Signal<In, Bit>,
    pub awready: Signal<Out, Bit>,
    pub wdata: Signal<In, Bits<32>>,
    pub wstrb: Signal<In, Bits<4>>,
    pub wvalid: Signal<In, Bit>,
    pub wready: Signal<Out, Bit>,
    pub bresp: Signal<Out, Bits<2>>,
    pub bvalid: Signal<Out, Bit>,
    pub bready: Signal<In, Bit>,
    pub araddr: Signal<In, Bits<ADDRESS_BITS>>,
    pub arvalid: Signal<In, Bit>,
    pub arready: Signal<Out, Bit>,
    pub rdata: Signal<Out, Bits<32>>,
    pub rresp: Signal<Out, Bits<2>>,
    pub rvalid: Signal<Out, Bit>,
    pub rready: Signal<In, Bit>,
}

/// The bit of an address that marks the CLCWs.
const IS_CLCW: usize = 8;
/// The lower of the two bits of an address of which at least one is set for a counter.
const IS_COUNTER: usize = 6;

/// The registers. One write and one read are under way at a time, and nothing else in the core waits for either.
///
/// An address with no register reads as zero and ignores writes. Every response is OKAY.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Registers {
    pub s_axil: Bus,
    /// The register RECEIVERS.
    pub receiver_state: Signal<In, Bits<32>>,
    /// The CLCWs.
    pub clcw: Signal<In, Bits<2048>>,
    /// The decoder has decided on a frame.
    pub frame_done: Signal<In, Bit>,
    /// What it has decided.
    pub verdict: Signal<In, Bits<4>>,
    /// The frame's virtual channel field.
    pub frame_vcid: Signal<In, Bits<6>>,
    /// A bit for each counter of events.
    pub events: Signal<In, Bits<16>>,
    /// A bit for each of the receivers' counters of good and bad frames.
    pub receiver_events: Signal<In, Bits<16>>,
    /// A bit for each cause of an interrupt.
    pub causes: Signal<In, Bits<8>>,
    /// The register DIVIDER.
    pub wanted_divider: Signal<Out, Bits<24>>,
    /// The register CODING.
    pub wanted_coding: Signal<Out, Bits<4>>,
    /// Those two are to be taken now.
    pub apply: Signal<Out, Bit>,
    /// The bits of a frame's count that are zero if the time strobe marks it.
    pub time_mask: Signal<Out, Bits<8>>,
    /// The register RECEIVER_ENABLE.
    pub enabled: Signal<Out, PerReceiver>,
    /// The register CLCW_STATUS.
    pub status_field: Signal<Out, Bits<3>>,
    /// The interrupt.
    pub irq: Signal<Out, Bit>,
    counters: Counters,
    /// A write's address and data are taken.
    writing: Register<Bit>,
    /// Its response is offered.
    written: Register<Bit>,
    /// A read's address is taken.
    reading: Register<Bit>,
    /// Its data is offered.
    answering: Register<Bit>,
    /// That data.
    answer: Register<Bits<32>>,
    /// An octet of DIVIDER.
    divider: Vec<Register<Bits<24>>>,
    /// CODING.
    coding: Register<Bits<4>>,
    switchable: Constant<Bits<4>>,
    /// COMMAND has just been written with this bit.
    applying: Register<Bit>,
    /// TIME_PERIOD.
    time_period: Register<Bits<4>>,
    /// RECEIVER_ENABLE.
    receiver_enable: Register<PerReceiver>,
    /// CLCW_STATUS.
    report_field: Register<Bits<3>>,
    /// The decoder has decided on a frame since reset.
    has_frame: Register<Bit>,
    /// The verdict on the last.
    last_verdict: Register<Bits<4>>,
    /// Its virtual channel field.
    last_vcid: Register<Bits<6>>,
    /// IRQ_PENDING.
    irq_pending: Register<Bits<8>>,
    /// IRQ_ENABLE.
    irq_enable: Register<Bits<8>>,
    /// The interrupt.
    interrupt: Register<Bit>,
    /// The word that is written.
    write_word: Signal<Local, Bits<7>>,
    /// Its lowest octet is.
    writes_low: Signal<Local, Bit>,
    /// The word that is read.
    read_word: Signal<Local, Bits<7>>,
    /// "SL", and the version of the register map.
    identity_value: Parameter<Bits<32>>,
    report_place: Vec<Constant<Count>>,
}

impl Registers {
    pub fn new(profile: &Profile) -> Self {
        let (inputs, channels) = (profile.tc.inputs(), profile.tc.vcid().len());
        let octet =
            |place: usize| Register::reset_to(8, ((profile.tm.divider() >> (8 * place)) as u64 % 256).into());
        Self {
            clcw: narrow(32 * channels),
            enabled: narrow(inputs),
            counters: Counters::new(2 * inputs),
            receiver_events: narrow(2 * inputs),
            divider: (0..3).map(octet).collect(),
            coding: Register::reset_to(4, (coding_bits(Coding::of(&profile.tm)) as u64).into()),
            switchable: constant(coding_bits(Coding::allowed(&profile.tm))),
            receiver_enable: Register::reset_to(inputs, ((1_u64 << inputs) - 1).into()),
            identity_value: Parameter::pattern(32, IDENTITY_VALUE),
            report_place: (0..channels).map(|place| constant(32 * place)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Registers {
    fn update(&mut self) {
        self.writing.d.next = self.s_axil.awvalid.val()
            & self.s_axil.wvalid.val()
            & !self.writing.q.val()
            & !self.written.q.val();
        self.written.d.next = self.writing.q.val() | (self.written.q.val() & !self.s_axil.bready.val());
        self.s_axil.awready.next = self.writing.q.val();
        self.s_axil.wready.next = self.writing.q.val();
        self.s_axil.bvalid.next = self.written.q.val();
        self.s_axil.bresp.next = 0.into();

        self.write_word.next = self.s_axil.awaddr.val().get_bits::<7>(2);
        self.writes_low.next = self.writing.q.val() & self.s_axil.wstrb.val().get_bit(0);
        self.wanted_divider.next = 0.into();
        for i in 0..self.divider.len() {
            if self.writing.q.val()
                & self.s_axil.wstrb.val().get_bit(i)
                & (self.write_word.val() == DIVIDER.to_bits::<7>())
            {
                self.divider[i].d.next = self.s_axil.wdata.val().get_bits::<24>(8 * i);
            }
            self.wanted_divider.next =
                self.wanted_divider.val() | (self.divider[i].q.val() << (8 * i).to_bits::<5>());
        }
        self.applying.d.next = false;
        self.irq_pending.d.next = self.irq_pending.q.val() | self.causes.val();
        if self.writes_low.val() {
            if self.write_word.val() == CODING.to_bits::<7>() {
                self.coding.d.next = self.s_axil.wdata.val().get_bits::<4>(0) & self.switchable.val();
            } else if self.write_word.val() == COMMAND.to_bits::<7>() {
                self.applying.d.next = self.s_axil.wdata.val().get_bit(COMMAND_APPLY);
            } else if self.write_word.val() == TIME_PERIOD.to_bits::<7>() {
                self.time_period.d.next = self.s_axil.wdata.val().get_bits::<4>(0);
            } else if self.write_word.val() == RECEIVER_ENABLE.to_bits::<7>() {
                self.receiver_enable.d.next = self.s_axil.wdata.val().get_bits::<8>(0);
            } else if self.write_word.val() == CLCW_STATUS.to_bits::<7>() {
                self.report_field.d.next = self.s_axil.wdata.val().get_bits::<3>(0);
            } else if self.write_word.val() == IRQ_PENDING.to_bits::<7>() {
                // A cause that comes in the clock of the write is not lost.
                self.irq_pending.d.next = (self.irq_pending.q.val()
                    & !self.s_axil.wdata.val().get_bits::<8>(0))
                    | self.causes.val();
            } else if self.write_word.val() == IRQ_ENABLE.to_bits::<7>() {
                self.irq_enable.d.next = self.s_axil.wdata.val().get_bits::<8>(0);
            }
        }
        self.wanted_coding.next = self.coding.q.val();
        self.apply.next = self.applying.q.val();
        self.time_mask.next = !(!bits::<8>(0) << self.time_period.q.val());
        self.enabled.next = self.receiver_enable.q.val();
        self.status_field.next = self.report_field.q.val();
        self.interrupt.d.next = (self.irq_pending.q.val() & self.irq_enable.q.val()).any();
        self.irq.next = self.interrupt.q.val();
        if self.frame_done.val() {
            self.has_frame.d.next = true;
            self.last_verdict.d.next = self.verdict.val();
            self.last_vcid.d.next = self.frame_vcid.val();
        }

        self.reading.d.next = self.s_axil.arvalid.val() & !self.reading.q.val() & !self.answering.q.val();
        self.answering.d.next = self.reading.q.val() | (self.answering.q.val() & !self.s_axil.rready.val());
        self.s_axil.arready.next = self.reading.q.val();
        self.s_axil.rvalid.next = self.answering.q.val();
        self.s_axil.rdata.next = self.answer.q.val();
        self.s_axil.rresp.next = 0.into();

        self.read_word.next = self.s_axil.araddr.val().get_bits::<7>(2);
        self.counters.events.next = self.events.val();
        self.counters.receiver_events.next = self.receiver_events.val();
        self.counters.frame_done.next = self.frame_done.val();
        self.counters.last_verdict.next = self.last_verdict.q.val();
        self.counters.read.next =
            self.reading.q.val() & self.s_axil.araddr.val().get_bits::<2>(IS_COUNTER).any();
        self.counters.read_number.next = self.read_word.val().get_bits::<6>(0);
        if self.reading.q.val() {
            self.answer.d.next = 0.into();
            if self.s_axil.araddr.val().get_bit(IS_CLCW) {
                for i in 0..self.report_place.len() {
                    if self.read_word.val().get_bits::<6>(0) == i.to_bits::<6>() {
                        self.answer.d.next =
                            self.clcw.val().get_bits::<32>(self.report_place[i].val().index());
                    }
                }
            } else if self.s_axil.araddr.val().get_bits::<2>(IS_COUNTER).any() {
                self.answer.d.next = self.counters.read_value.val();
            } else if self.read_word.val() == IDENTITY.to_bits::<7>() {
                self.answer.d.next = self.identity_value.val();
            } else if self.read_word.val() == DIVIDER.to_bits::<7>() {
                self.answer.d.next = bit_cast::<32, 24>(self.wanted_divider.val());
            } else if self.read_word.val() == CODING.to_bits::<7>() {
                self.answer.d.next = bit_cast::<32, 4>(self.coding.q.val());
            } else if self.read_word.val() == TIME_PERIOD.to_bits::<7>() {
                self.answer.d.next = bit_cast::<32, 4>(self.time_period.q.val());
            } else if self.read_word.val() == RECEIVER_ENABLE.to_bits::<7>() {
                self.answer.d.next = bit_cast::<32, 8>(self.receiver_enable.q.val());
            } else if self.read_word.val() == RECEIVERS.to_bits::<7>() {
                self.answer.d.next = self.receiver_state.val();
            } else if self.read_word.val() == CLCW_STATUS.to_bits::<7>() {
                self.answer.d.next = bit_cast::<32, 3>(self.report_field.q.val());
            } else if self.read_word.val() == LAST_FRAME.to_bits::<7>() {
                self.answer.d.next = (bit_cast::<32, 1>(bits_of([self.has_frame.q.val()]))
                    << LAST_FRAME_VALID.to_bits::<5>())
                    | (bit_cast::<32, 6>(self.last_vcid.q.val()) << LAST_FRAME_VCID.to_bits::<5>())
                    | bit_cast::<32, 4>(self.last_verdict.q.val());
            } else if self.read_word.val() == IRQ_PENDING.to_bits::<7>() {
                self.answer.d.next = bit_cast::<32, 8>(self.irq_pending.q.val());
            } else if self.read_word.val() == IRQ_ENABLE.to_bits::<7>() {
                self.answer.d.next = bit_cast::<32, 8>(self.irq_enable.q.val());
            }
        }
    }
}
