//! FARM-1 and the CLCW of one virtual channel (ECSS-E-50-04 table 13, 6.3).

use crate::datalink::tc::verdict::{Verdict, Verdicts};
use crate::prelude::*;
use spacelink_model::config::TcConfig;

/// FARM-1, the frame acceptance and reporting mechanism, for one virtual channel (ECSS-E-50-04 7.9.3).
///
/// The events are those of table 13. E9, an invalid frame, changes nothing, and E11 reads `clcw`.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Farm {
    /// A valid frame has come. Its fields have held for two clocks.
    pub arrived: Signal<In, Bit>,
    /// Its virtual channel.
    pub vcid: Signal<In, Bits<6>>,
    /// It is of type B.
    pub bypass: Signal<In, Bit>,
    /// It is of type BC.
    pub is_command: Signal<In, Bit>,
    /// That command is Unlock, rather than Set V(R).
    pub is_unlock: Signal<In, Bit>,
    /// N(S), or the value of Set V(R).
    pub number: Signal<In, Bits<8>>,
    /// There is room for a type-AD frame.
    pub has_buffer: Signal<In, Bit>,
    /// No RF Available above No Bit Lock.
    pub radio: Signal<In, Bits<2>>,
    /// Why a type-AD frame for this channel is discarded, and otherwise zero.
    pub refusal: Signal<Out, Verdict>,
    /// The frame is for this channel.
    pub is_addressed: Signal<Out, Bit>,
    /// The communications link control word (6.3).
    pub clcw: Signal<Out, Bits<2048>>,
    /// V(R): the number of the next type-AD frame.
    expected: Register<Bits<8>>,
    /// The Lockout flag: state S3.
    lockout: Register<Bit>,
    /// The Wait flag: state S2, unless Lockout is set. With neither, the state is S1, Open.
    waiting: Register<Bit>,
    /// The Retransmit flag.
    retransmit: Register<Bit>,
    /// The FARM-B counter.
    type_b_count: Register<Bits<2>>,
    /// The frame is for this channel.
    addressed: Register<Bit>,
    /// N(S) - V(R), modulo 256.
    distance: Register<Bits<8>>,
    /// N(S) is V(R).
    in_turn: Register<Bit>,
    /// N(S) is in the positive part of the sliding window, which starts at V(R).
    in_positive: Register<Bit>,
    /// N(S) is in the negative part.
    in_negative: Register<Bit>,
    /// This virtual channel.
    own_vcid: Parameter<Bits<6>>,
    /// PW, the width of the positive part.
    positive_window: Parameter<Bits<9>>,
    /// NW, the width of the negative part.
    negative_window: Parameter<Bits<9>>,
    verdicts: Verdicts,
    _role: Role,
}

impl Farm {
    pub fn new(config: &TcConfig, vcid: u8) -> Self {
        let config = config.of_channel(vcid);
        Self {
            clcw: narrow(32),
            own_vcid: Parameter::code(vcid.into()),
            positive_window: Parameter::number(config.positive_window()),
            negative_window: Parameter::number(config.window() - config.positive_window()),
            _role: Role::named(format!("farm_vc{vcid}")),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Farm {
    fn update(&mut self) {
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

        // E10, buffer release. A frame that finds a buffer has had this event just before it.
        self.waiting.d.next = self.waiting.q.val() & !self.has_buffer.val();
        if self.arrived.val() & self.addressed.q.val() {
            if self.bypass.val() {
                // E6, a type-BD frame; E7, Unlock; and E8, Set V(R). Each is counted, even in Lockout.
                self.type_b_count.d.next = self.type_b_count.q.val() + 1;
                if self.is_command.val() & (self.is_unlock.val() | !self.lockout.q.val()) {
                    // E7, or E8 outside Lockout: the state becomes Open.
                    self.lockout.d.next = false;
                    self.waiting.d.next = false;
                    self.retransmit.d.next = false;
                    if !self.is_unlock.val() {
                        self.expected.d.next = self.number.val();
                    }
                }
            } else if !(self.in_positive.q.val() | self.in_negative.q.val()) {
                // E5, a type-AD frame outside the window.
                self.lockout.d.next = true;
            } else if self.in_positive.q.val() & !self.lockout.q.val() {
                // E1 to E3. E3, a frame ahead of its turn, only sets this flag. E4, one behind, changes nothing.
                self.retransmit.d.next = !(self.in_turn.q.val() & self.has_buffer.val());
                if self.in_turn.q.val() & self.has_buffer.val() {
                    // E1, the expected frame, with a buffer: it is accepted.
                    self.expected.d.next = self.expected.q.val() + 1;
                } else if self.in_turn.q.val() {
                    // E2, the expected frame, with no buffer.
                    self.waiting.d.next = true;
                }
            }
        }

        // Type 0, version 0, a status field of zero and COP-1, and then this channel's fields.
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
