//! The sending end of the cross-strap.

use super::{CHANNEL_INDEX, LAST_CHANNEL};
use crate::parts::phases::Phases;
use crate::prelude::*;
use spacelink_model::internal::datalink::cross_strap::{
    BIT_CLOCKS, MESSAGE_BITS, PAYLOAD_BITS, PULSE_CLOCKS,
};
use spacelink_model::internal::datalink::fecf::FECF;

/// Sends the CLCW of each uplink channel in turn to the redundant partner core, over one wire.
///
/// A message has a header of 8 bits, the CLCW and a CRC of 16 bits. Each bit lasts 16 cycles, and begins with a high
/// pulse that is short for a zero and long for a one. The wire then stays low for the time of 8 bits.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct ClcwSender {
    /// The CLCW of each uplink channel. The first channel's is in the lowest 32 bits.
    pub clcw: Signal<In, Bits<2048>>,
    /// The wire to the partner.
    pub pin: Signal<Out, Bit>,
    /// The number of cycles so far in the current bit.
    phase: Register<Bits<4>>,
    /// The number of the current bit. The numbers from MESSAGE_BITS up are the pause between two messages.
    slot: Register<Bits<6>>,
    /// Counts through the uplink channels, to select the one whose CLCW is sent next.
    turn: Phases,
    /// The bits of the header and the CLCW that have not been sent, with the next bit highest.
    payload: Register<Bits<40>>,
    /// The CRC register. After the payload, it is shifted out.
    remainder: Register<Bits<16>>,
    /// The register that drives `pin`.
    level: Register<Bit>,
    /// High during the pause between two messages.
    pauses: Signal<Local, Bit>,
    /// High in the last cycle of each bit.
    bit_ends: Signal<Local, Bit>,
    /// The value of the current bit.
    value: Signal<Local, Bit>,
    /// The CLCW of the channel whose turn it is.
    selected: Signal<Local, Bits<32>>,
    /// The number of bits before the CRC.
    payload_bits: Parameter<Bits<6>>,
    /// The number of bits in a message.
    message_bits: Parameter<Bits<6>>,
    /// The length of the high pulse of a zero, in cycles.
    short_pulse: Parameter<Bits<4>>,
    /// The length of the high pulse of a one, in cycles.
    long_pulse: Parameter<Bits<4>>,
    /// The CRC's polynomial, without its highest term. It is the polynomial of a frame's FECF.
    polynomial: Parameter<Bits<16>>,
    /// The CRC register's value at the start of a message.
    preset: Parameter<Bits<16>>,
    /// The bit offset of each uplink channel's CLCW in `clcw`.
    clcw_offset: Vec<Constant<Count>>,
    has_several: Constant<Bit>,
}

impl ClcwSender {
    pub fn new(channels: usize) -> Self {
        Self {
            clcw: narrow(32 * channels),
            phase: Register::cleared(bits_for(BIT_CLOCKS - 1)),
            slot: Register::reset_to(6, (MESSAGE_BITS as u64).into()),
            turn: Phases::new(channels, 0),
            payload: Register::data(PAYLOAD_BITS),
            remainder: Register::data(16),
            payload_bits: Parameter::code(PAYLOAD_BITS),
            message_bits: Parameter::code(MESSAGE_BITS),
            short_pulse: Parameter::code(PULSE_CLOCKS[0]),
            long_pulse: Parameter::code(PULSE_CLOCKS[1]),
            polynomial: Parameter::pattern(16, FECF.poly.into()),
            preset: Parameter::pattern(16, FECF.init.into()),
            clcw_offset: (0..channels).map(|place| constant(32 * place)).collect(),
            has_several: Constant::new(channels > 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for ClcwSender {
    fn update(&mut self) {
        self.phase.d.next = self.phase.q.val() + 1;
        self.bit_ends.next = self.phase.q.val().all();
        if self.bit_ends.val() {
            self.slot.d.next = self.slot.q.val() + 1;
        }
        self.pauses.next = self.slot.q.val() >= self.message_bits.val();
        self.turn.step.next = self.bit_ends.val() & self.slot.q.val().all();
        self.turn.cut.next = false;
        self.turn.restart.next = false;
        self.selected.next = self.clcw.val().get_bits::<32>(0);
        for i in 1..self.clcw_offset.len() {
            if self.turn.index.val() == i.to_bits::<32>() {
                self.selected.next = self.clcw.val().get_bits::<32>(self.clcw_offset[i].val().index());
            }
        }

        self.value.next = self.remainder.q.val().get_bit(15);
        if self.slot.q.val() < self.payload_bits.val() {
            self.value.next = self.payload.q.val().get_bit(39);
        }
        if self.pauses.val() {
            self.payload.d.next = bit_cast::<40, 32>(self.selected.val()).replace_bit(LAST_CHANNEL, true);
            if self.has_several.val() {
                self.payload.d.next = (bit_cast::<40, 32>(self.selected.val())
                    | (bit_cast::<40, 32>(self.turn.index.val()) << CHANNEL_INDEX.to_bits::<6>()))
                .replace_bit(LAST_CHANNEL, self.turn.ending.val());
            }
            self.remainder.d.next = self.preset.val();
        } else if self.bit_ends.val() {
            self.payload.d.next = self.payload.q.val() << 1;
            self.remainder.d.next = self.remainder.q.val() << 1;
            if self.value.val() != self.remainder.q.val().get_bit(15) {
                self.remainder.d.next = self.remainder.d.val() ^ self.polynomial.val();
            }
        }
        self.level.d.next = !self.pauses.val()
            & ((self.phase.q.val() < self.short_pulse.val())
                | (self.value.val() & (self.phase.q.val() < self.long_pulse.val())));
        self.pin.next = self.level.q.val();
    }
}
