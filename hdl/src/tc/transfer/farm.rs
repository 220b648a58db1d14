//! FARM-1 and the CLCW of one virtual channel (ECSS-E-50-04 table 13, 6.3).

use super::Verdicts;
use crate::signal::constant;
use crate::storage::Register;
use rust_hdl::prelude::*;
use spacelink_model::config::TcConfig;

/// The state is Lockout while the Lockout flag is set, or else Wait while the Wait flag is.
#[derive(LogicBlock)]
pub(super) struct Farm {
    /// A valid frame has come. The fields below have held for two clocks.
    pub arrived: Signal<In, Bit>,
    pub vcid: Signal<In, Bits<6>>,
    pub bypass: Signal<In, Bit>,
    pub is_command: Signal<In, Bit>,
    pub is_unlock: Signal<In, Bit>,
    pub number: Signal<In, Bits<8>>,
    pub has_buffer: Signal<In, Bit>,
    /// No RF Available above No Bit Lock.
    pub radio: Signal<In, Bits<2>>,
    /// Why a type-AD frame for this channel is discarded, and otherwise zero.
    pub refusal: Signal<Out, Bits<4>>,
    /// The frame is for this channel.
    pub is_addressed: Signal<Out, Bit>,
    pub clcw: Signal<Out, Bits<2048>>,
    expected: Register<Bits<8>>,
    lockout: Register<Bit>,
    waiting: Register<Bit>,
    retransmit: Register<Bit>,
    type_b_count: Register<Bits<2>>,
    addressed: Register<Bit>,
    distance: Register<Bits<8>>,
    in_turn: Register<Bit>,
    in_positive: Register<Bit>,
    in_negative: Register<Bit>,
    own_vcid: Constant<Bits<6>>,
    positive_window: Constant<Bits<9>>,
    negative_window: Constant<Bits<9>>,
    verdicts: Verdicts,
}

impl Farm {
    pub fn new(config: &TcConfig, vcid: u8) -> Self {
        let config = config.of_channel(vcid);
        Self {
            arrived: Signal::default(),
            vcid: Signal::default(),
            bypass: Signal::default(),
            is_command: Signal::default(),
            is_unlock: Signal::default(),
            number: Signal::default(),
            has_buffer: Signal::default(),
            radio: Signal::default(),
            refusal: Signal::default(),
            is_addressed: Signal::default(),
            clcw: crate::signal::narrow(32),
            expected: Register::default(),
            lockout: Register::default(),
            waiting: Register::default(),
            retransmit: Register::default(),
            type_b_count: Register::default(),
            addressed: Register::default(),
            distance: Register::default(),
            in_turn: Register::default(),
            in_positive: Register::default(),
            in_negative: Register::default(),
            own_vcid: constant(vcid.into()),
            positive_window: constant(config.positive_window()),
            negative_window: constant(config.window() - config.positive_window()),
            verdicts: Verdicts::default(),
        }
    }
}

impl Logic for Farm {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("farm: FARM-1 for one virtual channel.");
        self.addressed.d.next = self.vcid.val() == self.own_vcid.val();
        self.is_addressed.next = self.addressed.q.val();
        self.distance.d.next = self.number.val() - self.expected.q.val();
        self.in_turn.d.next = !self.distance.q.val().any();
        self.in_positive.d.next = bit_cast::<9, 8>(self.distance.q.val()) < self.positive_window.val();
        self.in_negative.d.next = self.negative_window.val().any()
            & (bit_cast::<9, 8>(!self.distance.q.val()) < self.negative_window.val());

        if self.bypass.val() | !self.addressed.q.val() {
            self.refusal.next = 0.into();
        } else if self.lockout.q.val() | !(self.in_positive.q.val() | self.in_negative.q.val()) {
            self.refusal.next = self.verdicts.lockout.val();
        } else if !self.in_positive.q.val() {
            self.refusal.next = self.verdicts.behind.val();
        } else if !self.in_turn.q.val() {
            self.refusal.next = self.verdicts.ahead.val();
        } else if !self.has_buffer.val() {
            self.refusal.next = self.verdicts.waiting.val();
        } else {
            self.refusal.next = 0.into();
        }

        // E10. A frame that finds a buffer has had this event just before it.
        self.waiting.d.next = self.waiting.q.val() & !self.has_buffer.val();
        if self.arrived.val() & self.addressed.q.val() {
            if self.bypass.val() {
                // E6 to E8
                self.type_b_count.d.next = self.type_b_count.q.val() + 1;
                if self.is_command.val() & (self.is_unlock.val() | !self.lockout.q.val()) {
                    self.lockout.d.next = false;
                    self.waiting.d.next = false;
                    self.retransmit.d.next = false;
                    if !self.is_unlock.val() {
                        self.expected.d.next = self.number.val();
                    }
                }
            } else if !(self.in_positive.q.val() | self.in_negative.q.val()) {
                // E5
                self.lockout.d.next = true;
            } else if self.in_positive.q.val() & !self.lockout.q.val() {
                // E1 to E3
                self.retransmit.d.next = !(self.in_turn.q.val() & self.has_buffer.val());
                if self.in_turn.q.val() & self.has_buffer.val() {
                    self.expected.d.next = self.expected.q.val() + 1;
                } else if self.in_turn.q.val() {
                    self.waiting.d.next = true;
                }
            }
        }

        self.clcw.next = (bit_cast::<2048, 8>(self.expected.q.val())
            | (bit_cast::<2048, 2>(self.type_b_count.q.val()) << 9)
            | (bit_cast::<2048, 2>(self.radio.val()) << 14)
            | (bit_cast::<2048, 6>(self.own_vcid.val()) << 18))
            .replace_bit(11, self.retransmit.q.val())
            .replace_bit(12, self.waiting.q.val())
            .replace_bit(13, self.lockout.q.val())
            .replace_bit(24, true);
    }
}
