//! The buffer between a radio and the LDPC receiver, which reads symbols more than once.

use super::Value;
use super::quantizer::Quantizer;
use crate::signal::{Count, narrow};
use crate::storage::{Ram, Register};
use rust_hdl::prelude::*;

const SYMBOLS: usize = 2048;

/// A ring of channel values. Everything from the mark on is kept, and is read in passes.
///
/// A break in the stream travels with the symbol after it: bit 0 of a break says that the channel
/// was lost, and bit 1 that symbols were dropped.
#[derive(LogicBlock)]
pub(super) struct SymbolBuffer {
    pub channel_active: Signal<In, Bit>,
    pub symbol: Signal<In, Bits<8>>,
    pub symbol_valid: Signal<In, Bit>,
    /// High during a pass. A pass starts at the mark, which must have stood still for a clock.
    pub passing: Signal<In, Bit>,
    /// How far the mark moves.
    pub used: Signal<In, Count>,
    pub valid: Signal<Out, Bit>,
    pub value: Signal<Out, Value>,
    pub break_before: Signal<Out, Bits<2>>,
    /// The pass has had every symbol there is.
    pub starved: Signal<Out, Bit>,
    /// A break after the newest symbol.
    pub break_after: Signal<Out, Bits<2>>,
    /// Symbols from the mark on, a clock ago.
    pub backlog: Signal<Out, Count>,
    pub active: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    quantizer: Quantizer,
    arrived: Register<Bit>,
    arrived_value: Register<Value>,
    activity: Register<Bit>,
    pending: Register<Bits<2>>,
    dropped: Register<Bit>,
    ram: Ram<Bits<8>>,
    written: Register<Count>,
    mark: Register<Count>,
    next: Register<Count>,
    level: Register<Count>,
    reading: Register<Bits<2>>,
    entry: Register<Bits<8>>,
    full: Signal<Local, Bit>,
}

impl Default for SymbolBuffer {
    fn default() -> Self {
        let pointer = || Register::counter(SYMBOLS - 1);
        Self {
            channel_active: Signal::default(),
            symbol: Signal::default(),
            symbol_valid: Signal::default(),
            passing: Signal::default(),
            used: narrow(10),
            valid: Signal::default(),
            value: Signal::default(),
            break_before: Signal::default(),
            starved: Signal::default(),
            break_after: Signal::default(),
            backlog: narrow(11),
            active: Signal::default(),
            overrun: Signal::default(),
            quantizer: Quantizer::default(),
            arrived: Register::default(),
            arrived_value: Register::data(6),
            activity: Register::default(),
            pending: Register::default(),
            dropped: Register::default(),
            ram: Ram::block(8, SYMBOLS),
            written: pointer(),
            mark: pointer(),
            next: pointer(),
            level: pointer(),
            reading: Register::default(),
            entry: Register::data(8),
            full: Signal::default(),
        }
    }
}

impl Logic for SymbolBuffer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("symbol_buffer: Keeps symbols until the receiver is done with them.");
        self.quantizer.symbol.next = self.symbol.val();
        self.arrived_value.d.next = self.quantizer.value.val();
        self.arrived.d.next = self.symbol_valid.val() & self.channel_active.val();
        self.activity.d.next = self.channel_active.val();

        // The level is a clock old, so the ring counts as full a little early.
        self.full.next = self.level.q.val().get_bits::<8>(3).all();
        self.ram.write.next = self.arrived.q.val() & !self.full.val();
        self.ram.write_address.next = self.written.q.val();
        self.ram.write_data.next =
            (bit_cast::<8, 2>(self.pending.q.val()) << 6) | bit_cast::<8, 6>(self.arrived_value.q.val());
        if self.ram.write.val() {
            self.written.d.next = self.written.q.val() + 1;
            self.pending.d.next = 0.into();
        } else {
            self.pending.d.next = self.pending.q.val()
                | bits::<2>(0).replace_bit(0, !self.activity.q.val()).replace_bit(1, self.arrived.q.val());
        }
        self.dropped.d.next = self.arrived.q.val() & self.full.val() & !self.pending.q.val().get_bit(1);
        self.mark.d.next = self.mark.q.val() + self.used.val();
        self.level.d.next = self.written.q.val() - self.mark.q.val();

        self.ram.read.next = self.passing.val() & (self.next.q.val() != self.written.q.val());
        self.ram.read_address.next = self.next.q.val();
        self.entry.d.next = self.ram.read_data.val();
        if !self.passing.val() {
            self.next.d.next = self.mark.q.val();
            self.reading.d.next = 0.into();
        } else {
            self.reading.d.next = (self.reading.q.val() << 1).replace_bit(0, self.ram.read.val());
            if self.ram.read.val() {
                self.next.d.next = self.next.q.val() + 1;
            }
        }
        self.valid.next = self.reading.q.val().get_bit(1) & self.passing.val();
        self.value.next = self.entry.q.val().get_bits::<6>(0);
        self.break_before.next = self.entry.q.val().get_bits::<2>(6);
        self.starved.next = self.passing.val() & !self.ram.read.val() & !self.reading.q.val().any();
        self.break_after.next = self.pending.q.val();
        self.backlog.next = self.level.q.val();
        self.active.next = self.activity.q.val();
        self.overrun.next = self.dropped.q.val();
    }
}
