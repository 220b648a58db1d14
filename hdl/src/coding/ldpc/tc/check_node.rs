//! A check node of the LDPC decoder, which processes one edge (a one of the parity-check matrix) per cycle.
//!
//! The decoder has one check node, or several that work on different rows in parallel. It calls each of them a lane.

use super::{TOTAL_SIGN, Total};
use crate::parts::stream::Beat;
use crate::prelude::*;

/// Runs the self-corrected min-sum update on one row of the parity-check matrix at a time.
///
/// A row has eight edges, one for each codeword bit that it checks. The node takes the total of one of these bits in
/// each cycle, and outputs the updated total twelve cycles later. The node cannot be stalled: the eight edges of a row
/// must be input in eight consecutive cycles. The next row may follow at once, or after a gap.
///
/// A total is a bit's a posteriori log-likelihood ratio (LLR), in nine bits of two's complement. A positive total means
/// that the bit is 1, so a sign bit of 1 means that the bit is 0. A total is the bit's channel value plus one message
/// from each of its at most five checks, and each of these has a magnitude of at most 31. So no total or extrinsic LLR
/// exceeds 186 in magnitude, and the sums need no saturation.
///
/// The variable-to-check message of an edge is its extrinsic LLR: the total minus this check's previous message.
/// Self-correction erases that message (sets it to zero) if its sign has changed since the previous iteration.
///
/// Each edge has one octet of state, which the decoder stores from one iteration to the next. Bits 5 to 0 are the
/// previous check-to-variable message, in two's complement. Bit 7 is high if the previous variable-to-check message was
/// not zero after any erasure, so an erased message gives a low bit. Bit 6 is the sign of that message, and matters
/// only if bit 7 is high.
#[derive(LogicBlock, Described, Default)]
pub(super) struct CheckNode {
    /// High while the decoder iterates. This input does not enable or stall the pipeline. It is used only with
    /// triplication, where a mismatch between the three copies of `edge_delay` is reported as an upset only while
    /// `live` is high. The copies have no reset, so they may differ before then.
    pub live: Signal<In, Bit>,
    /// The total (a posteriori LLR) of the input edge's codeword bit.
    pub total: Signal<In, Total>,
    /// The stored state of the input edge, in the same cycle as `total`. In the first iteration on a codeword, the
    /// decoder supplies zero, so that nothing is subtracted from the total and no message is erased.
    pub memory: Signal<In, Bits<8>>,
    /// The index within its row, 0 to 7, of the edge that was input two cycles ago.
    pub gather_place: Signal<In, Bits<3>>,
    /// The index within its row, 0 to 7, of the edge that was input ten cycles ago.
    pub scatter_place: Signal<In, Bits<3>>,
    /// High if an edge was input two cycles ago.
    pub gathering: Signal<In, Bit>,
    /// The updated state of an edge: one octet, in the same format as `memory`. Valid one cycle before that edge's
    /// `new_total`.
    pub new_memory: Signal<Out, Beat>,
    /// The updated total of the codeword bit of the edge that was input twelve cycles ago.
    pub new_total: Signal<Out, Total>,
    /// Valid with `new_total`: high if the row's totals failed the parity check before the update, if `new_total` has a
    /// different sign from the total that was input for this edge, or if `new_total` is zero.
    pub unconverged: Signal<Out, Bit>,
    /// The extrinsic LLR: the total minus the previous message from this check.
    extrinsic: Register<Total>,
    /// Bit 2 is the sign of the total. Bit 1 is high if the previous variable-to-check message was not zero, and bit 0
    /// is the sign of that message.
    history: Register<Bits<3>>,
    /// The magnitude of the variable-to-check message, saturated at 31. Zero if the message is erased.
    magnitude: Register<Bits<5>>,
    /// Bit 0 is the sign of the extrinsic LLR, and bit 1 is the sign of the total.
    signs: Register<Bits<2>>,
    /// The smallest message magnitude in the current row so far.
    min1: Register<Bits<5>>,
    /// The second smallest message magnitude in the current row so far.
    min2: Register<Bits<5>>,
    /// The index within the row of the edge with the smallest magnitude so far.
    min1_index: Register<Bits<3>>,
    /// The XOR of `signs` over the edges of the current row so far.
    parities: Register<Bits<2>>,
    /// The smallest message magnitude of the most recent complete row.
    row_min1: Register<Bits<5>>,
    /// The second smallest message magnitude of the most recent complete row.
    row_min2: Register<Bits<5>>,
    /// The index of the edge with the smallest magnitude in the most recent complete row.
    row_min1_index: Register<Bits<3>>,
    /// The XOR of `signs` over the most recent complete row. Bit 0 covers the extrinsic LLRs, and bit 1 the totals.
    row_parities: Register<Bits<2>>,
    /// Delays each edge until its row is complete. Bits 8 to 0 are the extrinsic LLR, bit 9 is the sign of the total,
    /// and bit 10 is high if the variable-to-check message was kept rather than erased.
    edge_delay: DelayLine<Bits<11>>,
    /// The output of `edge_delay`, one cycle later.
    delayed_edge: Register<Bits<11>>,
    /// The new check-to-variable message, in two's complement.
    message: Register<Bits<6>>,
    /// High if the signs of the row's totals, before the update, did not satisfy the parity check.
    failed: Register<Bit>,
    /// The updated total: the extrinsic LLR plus the new check-to-variable message.
    sum: Register<Total>,
    /// Bit 1 is high if the row's parity check failed. Bit 0 is the sign of the total before the update.
    before: Register<Bits<2>>,
    /// High if the variable-to-check message is kept: it is not zero, and the previous iteration's message was zero or
    /// had the same sign. Otherwise the message is erased (set to zero).
    kept: Signal<Local, Bit>,
    /// The magnitude of the extrinsic LLR.
    absolute: Signal<Local, Total>,
    /// The smallest magnitude of the row, including the current edge.
    next_min1: Signal<Local, Bits<5>>,
    /// The second smallest magnitude of the row, including the current edge.
    next_min2: Signal<Local, Bits<5>>,
    /// The index of the edge with the smallest magnitude, including the current edge.
    next_min1_index: Signal<Local, Bits<3>>,
    /// The smallest magnitude among the other seven edges of the row.
    min_of_others: Signal<Local, Bits<6>>,
}

impl CheckNode {
    pub fn new() -> Self {
        Self {
            // The port is only 8 bits wide. Its Rust type is the 64-bit `Beat`, so that the decoder can shift the
            // octets of all its check nodes into one memory word.
            new_memory: narrow(8),
            extrinsic: Register::data(9),
            history: Register::data(3),
            magnitude: Register::data(5),
            signs: Register::data(2),
            min1: Register::data(5),
            min2: Register::data(5),
            min1_index: Register::data(3),
            parities: Register::data(2),
            row_min1: Register::data(5),
            row_min2: Register::data(5),
            row_min1_index: Register::data(3),
            row_parities: Register::data(2),
            edge_delay: DelayLine::new(11, 9),
            delayed_edge: Register::data(11),
            message: Register::data(6),
            failed: Register::data(1),
            sum: Register::data(9),
            before: Register::data(2),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for CheckNode {
    fn update(&mut self) {
        // Cycle 0: subtract the previous message from this check.
        self.extrinsic.d.next = self.total.val()
            - bit_cast::<9, 8>(self.memory.val())
                .replace_bit(6, self.memory.val().get_bit(5))
                .replace_bit(7, self.memory.val().get_bit(5))
                .replace_bit(8, self.memory.val().get_bit(5));
        self.history.d.next =
            bit_cast::<3, 8>(self.memory.val() >> 6).replace_bit(2, self.total.val().get_bit(TOTAL_SIGN));

        // Cycle 1: take the magnitude and saturate it, or erase the message if its sign has changed.
        self.kept.next = self.extrinsic.q.val().any()
            & (!self.history.q.val().get_bit(1)
                | (self.history.q.val().get_bit(0) == self.extrinsic.q.val().get_bit(TOTAL_SIGN)));
        self.absolute.next = self.extrinsic.q.val();
        if self.extrinsic.q.val().get_bit(TOTAL_SIGN) {
            self.absolute.next = !self.extrinsic.q.val() + 1;
        }
        if !self.kept.val() {
            self.magnitude.d.next = 0.into();
        } else if self.absolute.val().get_bits::<3>(5).any() {
            self.magnitude.d.next = 31.into();
        } else {
            self.magnitude.d.next = self.absolute.val().get_bits::<5>(0);
        }
        self.signs.d.next =
            bit_cast::<2, 9>(self.extrinsic.q.val() >> 8).replace_bit(1, self.history.q.val().get_bit(2));
        self.edge_delay.shift.next = true;
        self.edge_delay.live.next = self.live.val();
        self.edge_delay.d.next = bit_cast::<11, 9>(self.extrinsic.q.val())
            .replace_bit(9, self.history.q.val().get_bit(2))
            .replace_bit(10, self.kept.val());

        // Cycle 2: find the two smallest magnitudes of the row.
        self.next_min1.next = self.min1.q.val();
        self.next_min2.next = self.min2.q.val();
        self.next_min1_index.next = self.min1_index.q.val();
        if self.magnitude.q.val() < self.min1.q.val() {
            self.next_min1.next = self.magnitude.q.val();
            self.next_min2.next = self.min1.q.val();
            self.next_min1_index.next = self.gather_place.val();
        } else if self.magnitude.q.val() < self.min2.q.val() {
            self.next_min2.next = self.magnitude.q.val();
        }
        if self.gather_place.val().all() {
            self.row_min1.d.next = self.next_min1.val();
            self.row_min2.d.next = self.next_min2.val();
            self.row_min1_index.d.next = self.next_min1_index.val();
            self.row_parities.d.next = self.parities.q.val() ^ self.signs.q.val();
        }
        if self.gather_place.val().all() | !self.gathering.val() {
            self.min1.d.next = 31.into();
            self.min2.d.next = 31.into();
            self.min1_index.d.next = 0.into();
            self.parities.d.next = 0.into();
        } else {
            self.min1.d.next = self.next_min1.val();
            self.min2.d.next = self.next_min2.val();
            self.min1_index.d.next = self.next_min1_index.val();
            self.parities.d.next = self.parities.q.val() ^ self.signs.q.val();
        }

        // Cycle 10: the new message is the smallest magnitude of the other edges, with the product of their signs.
        self.min_of_others.next = bit_cast::<6, 5>(self.row_min1.q.val());
        if self.scatter_place.val() == self.row_min1_index.q.val() {
            self.min_of_others.next = bit_cast::<6, 5>(self.row_min2.q.val());
        }
        self.message.d.next = self.min_of_others.val();
        if self.row_parities.q.val().get_bit(0) ^ self.edge_delay.q.val().get_bit(TOTAL_SIGN) {
            self.message.d.next = !self.min_of_others.val() + 1;
        }
        self.delayed_edge.d.next = self.edge_delay.q.val();
        self.failed.d.next = self.row_parities.q.val().get_bit(1);

        // Cycle 11: add the new message to the extrinsic LLR.
        self.new_memory.next = bit_cast::<64, 6>(self.message.q.val())
            .replace_bit(6, self.delayed_edge.q.val().get_bit(TOTAL_SIGN))
            .replace_bit(7, self.delayed_edge.q.val().get_bit(10));
        self.sum.d.next = self.delayed_edge.q.val().get_bits::<9>(0)
            + bit_cast::<9, 6>(self.message.q.val())
                .replace_bit(6, self.message.q.val().get_bit(5))
                .replace_bit(7, self.message.q.val().get_bit(5))
                .replace_bit(8, self.message.q.val().get_bit(5));
        self.before.d.next =
            bit_cast::<2, 11>(self.delayed_edge.q.val() >> 9).replace_bit(1, self.failed.q.val());

        self.new_total.next = self.sum.q.val();
        self.unconverged.next = self.before.q.val().get_bit(1)
            | (self.before.q.val().get_bit(0) ^ self.sum.q.val().get_bit(TOTAL_SIGN))
            | !self.sum.q.val().any();
    }
}
