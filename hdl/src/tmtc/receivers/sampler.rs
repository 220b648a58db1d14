//! The pins of one receiver.

use crate::prelude::*;
use spacelink_model::config::{Code, Nrz, TcConfig};

/// The places of the pins in the synchronizer.
const CLOCK: usize = 0;
const LOCK: usize = 1;
const CARRIER: usize = 2;
const DATA: usize = 3;

/// The bits of a symbol.
pub(crate) fn symbol_bits(config: &TcConfig) -> usize {
    if config.code() == Code::Bch { 1 } else { 8 }
}

/// Synchronizes the pins of one receiver, and takes a symbol at each rising edge of the receiver's clock.
///
/// If that clock stops inside a CLTU, the channel goes inactive for one clock, which ends the CLTU.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Sampler {
    /// The receiver's clock, asynchronous.
    pub clock_pin: Signal<In, Bit>,
    /// The receiver's symbol, asynchronous.
    pub data_pins: Signal<In, Bits<8>>,
    /// High while the receiver has bit lock, asynchronous.
    pub lock_pin: Signal<In, Bit>,
    /// High while the receiver has a carrier, asynchronous.
    pub carrier_pin: Signal<In, Bit>,
    /// High while the decoder is inside a CLTU and waits for a symbol.
    pub expects_symbol: Signal<In, Bit>,
    /// `lock_pin`, synchronized.
    pub has_lock: Signal<Out, Bit>,
    /// `carrier_pin`, synchronized.
    pub has_carrier: Signal<Out, Bit>,
    /// High while the receiver has bit lock, except in the clock of a timeout.
    pub channel_active: Signal<Out, Bit>,
    /// High for one clock for each symbol.
    pub symbol_valid: Signal<Out, Bit>,
    /// The symbol, valid with `symbol_valid`.
    pub symbol: Signal<Out, Bits<8>>,
    /// High for one clock when a CLTU is given up because the receiver's clock has stopped.
    pub times_out: Signal<Out, Bit>,
    /// The pins after two flip-flops each: the data, the carrier, the lock and, lowest, the clock.
    synchronizer: Register<Bits<16>>,
    /// The level of the receiver's clock one clock ago.
    was_high: Register<Bit>,
    /// The data at the previous rising edge of the receiver's clock, for NRZ-M.
    level: Register<Bits<8>>,
    /// A symbol was taken in the previous clock.
    valid: Register<Bit>,
    /// The data of the previous clock, with any NRZ-M undone.
    sampled: Register<Bits<8>>,
    /// The bit lock in the previous clock.
    locked: Register<Bit>,
    /// The clocks for which the decoder has waited for a symbol.
    silence: Register<Count>,
    /// `silence` reached the timeout in the previous clock.
    expired: Register<Bit>,
    /// The receiver's clock has a rising edge.
    rises: Signal<Local, Bit>,
    /// The option `input-timeout`, in clocks.
    timeout: Parameter<Count>,
    is_nrz_m: Constant<Bit>,
}

impl Sampler {
    pub fn new(config: &TcConfig) -> Self {
        let width = symbol_bits(config);
        Self {
            data_pins: narrow(width),
            symbol: narrow(width),
            synchronizer: Register::synchronizer(DATA + width),
            level: Register::cleared(width),
            sampled: Register::cleared(width),
            silence: Register::counter(config.input_timeout()),
            timeout: Parameter::number(config.input_timeout()),
            is_nrz_m: Constant::new(config.input_nrz() == Nrz::M),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Sampler {
    fn update(&mut self) {
        self.synchronizer.d.next = (bit_cast::<16, 8>(self.data_pins.val()) << 3)
            | bit_cast::<16, 3>(bits_of([self.carrier_pin.val(), self.lock_pin.val(), self.clock_pin.val()]));
        self.was_high.d.next = self.synchronizer.q.val().get_bit(CLOCK);
        self.rises.next = self.synchronizer.q.val().get_bit(CLOCK) & !self.was_high.q.val();
        self.locked.d.next = self.synchronizer.q.val().get_bit(LOCK);
        self.valid.d.next = self.rises.val() & self.synchronizer.q.val().get_bit(LOCK);
        self.sampled.d.next = self.synchronizer.q.val().get_bits::<8>(DATA);
        if self.is_nrz_m.val() {
            // In NRZ-M a change of level is a one.
            self.sampled.d.next = self.synchronizer.q.val().get_bits::<8>(DATA) ^ self.level.q.val();
            if self.rises.val() {
                self.level.d.next = self.synchronizer.q.val().get_bits::<8>(DATA);
            }
        }

        self.silence.d.next = self.silence.q.val() + 1;
        if self.valid.q.val() | self.expired.q.val() | !self.expects_symbol.val() {
            self.silence.d.next = 0.into();
        }
        self.expired.d.next = self.silence.q.val().reaches(self.timeout.val()) & !self.expired.q.val();

        self.has_lock.next = self.locked.q.val();
        self.has_carrier.next = self.synchronizer.q.val().get_bit(CARRIER);
        self.channel_active.next = self.locked.q.val() & !self.expired.q.val();
        self.symbol_valid.next = self.valid.q.val();
        self.symbol.next = self.sampled.q.val();
        self.times_out.next = self.expired.q.val();
    }
}
