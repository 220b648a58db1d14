//! FARM-1 and the CLCW of one virtual channel (ECSS-E-50-04 table 13, 6.3).

use crate::datalink::tc::verdict::{Verdict, Verdicts};
use crate::prelude::*;
use spacelink_model::config::TcConfig;

/// FARM-1, the frame acceptance and reporting mechanism, for one virtual channel (ECSS-E-50-04 7.9.3). FARM-1 accepts
/// type-AD frames only in sequence, and reports its state to the ground in the CLCW.
///
/// Type-AD frames carry data and are sequence-controlled. Type-B frames bypass the sequence check: type BD carries
/// data, and type BC carries a control command for FARM-1.
///
/// The event numbers E1 to E11 are those of table 13. Two events need no logic here: E9, an invalid frame, changes
/// nothing, and E11 only reads `clcw`.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Farm {
    /// High for one cycle when a valid frame has arrived. The inputs that describe the frame must have been stable
    /// for two cycles by then.
    pub arrived: Signal<In, Bit>,
    /// The frame's virtual channel identifier.
    pub vcid: Signal<In, Bits<6>>,
    /// High if the frame is of type B, which bypasses the sequence check.
    pub bypass: Signal<In, Bit>,
    /// High if the frame is of type BC, which carries a control command.
    pub is_command: Signal<In, Bit>,
    /// Valid with `is_command`: high if the command is Unlock, and low if it is Set V(R).
    pub is_unlock: Signal<In, Bit>,
    /// The frame's sequence number N(S), or the new value of V(R) in a Set V(R) command.
    pub number: Signal<In, Bits<8>>,
    /// High if this channel's buffer has room for a type-AD frame.
    pub has_buffer: Signal<In, Bit>,
    /// Two flags for the CLCW: No RF Available in bit 1, and No Bit Lock in bit 0.
    pub radio: Signal<In, Bits<2>>,
    /// The verdict code if the frame is a type-AD frame for this channel and must be discarded. Otherwise zero.
    pub discard_reason: Signal<Out, Verdict>,
    /// High if the frame is for this virtual channel. Valid one cycle after `vcid`.
    pub is_addressed: Signal<Out, Bit>,
    /// The communications link control word (CLCW), which is FARM-1's 32-bit report to the ground (6.3).
    pub clcw: Signal<Out, Bits<2048>>,
    /// V(R): the sequence number that the next type-AD frame is expected to have.
    expected: Register<Bits<8>>,
    /// The Lockout flag. While it is set, FARM-1 is in state S3, Lockout.
    lockout: Register<Bit>,
    /// The Wait flag. While it is set and Lockout is not, FARM-1 is in state S2, Wait. With neither flag set, the
    /// state is S1, Open.
    waiting: Register<Bit>,
    /// The Retransmit flag, which asks the ground to send type-AD frames again from V(R) on.
    retransmit: Register<Bit>,
    /// The FARM-B counter: the number of type-B frames received, modulo 4.
    type_b_count: Register<Bits<2>>,
    /// High if the frame is for this virtual channel.
    addressed: Register<Bit>,
    /// How far the frame's sequence number is ahead of the expected one: N(S) - V(R), modulo 256.
    distance: Register<Bits<8>>,
    /// High if the frame has the expected sequence number: N(S) = V(R).
    in_sequence: Register<Bit>,
    /// High if N(S) is in the positive part of the sliding window, which starts at V(R).
    in_positive: Register<Bit>,
    /// High if N(S) is in the negative part of the sliding window, which ends just before V(R).
    in_negative: Register<Bit>,
    /// The identifier of the virtual channel that this FARM-1 serves.
    own_vcid: Parameter<Bits<6>>,
    /// PW, the width of the positive part of the sliding window, in frames.
    positive_window: Parameter<Bits<9>>,
    /// NW, the width of the negative part of the sliding window, in frames.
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
        self.in_sequence.d.next = !self.distance.q.val().any();
        self.in_positive.d.next = bit_cast::<9, 8>(self.distance.q.val()) < self.positive_window.val();
        self.in_negative.d.next = self.negative_window.val().any()
            & (bit_cast::<9, 8>(!self.distance.q.val()) < self.negative_window.val());

        if self.bypass.val() | !self.addressed.q.val() {
            self.discard_reason.next = 0.into();
        } else if self.lockout.q.val() | !(self.in_positive.q.val() | self.in_negative.q.val()) {
            self.discard_reason.next = self.verdicts.lockout.val();
        } else if !self.in_positive.q.val() {
            self.discard_reason.next = self.verdicts.behind.val();
        } else if !self.in_sequence.q.val() {
            self.discard_reason.next = self.verdicts.ahead.val();
        } else if !self.has_buffer.val() {
            self.discard_reason.next = self.verdicts.waiting.val();
        } else {
            self.discard_reason.next = 0.into();
        }

        // E10, buffer release: the Wait flag clears as soon as the buffer has room. If a frame arrives in the same
        // cycle, this event counts as having come just before the frame.
        self.waiting.d.next = self.waiting.q.val() & !self.has_buffer.val();
        if self.arrived.val() & self.addressed.q.val() {
            if self.bypass.val() {
                // E6, a type-BD frame; E7, Unlock; and E8, Set V(R). The FARM-B counter counts each, even in Lockout.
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
                // E1 to E3. E3, a frame ahead of the expected one, only sets the Retransmit flag. E4, a frame behind
                // the expected one, changes nothing.
                self.retransmit.d.next = !(self.in_sequence.q.val() & self.has_buffer.val());
                if self.in_sequence.q.val() & self.has_buffer.val() {
                    // E1, the expected frame, with a buffer: it is accepted.
                    self.expected.d.next = self.expected.q.val() + 1;
                } else if self.in_sequence.q.val() {
                    // E2, the expected frame, with no buffer.
                    self.waiting.d.next = true;
                }
            }
        }

        // The fixed fields of the CLCW are: control word type 0, version 0, a status field of zero, and COP in effect
        // = COP-1. The other fields give this channel's state.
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
