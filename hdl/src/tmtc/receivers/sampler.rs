//! The synchronization and sampling of one receiver's pins.

use crate::prelude::*;
use spacelink_model::config::{Code, Nrz, TcConfig};

/// The bit positions of the pins in the synchronizer.
const CLOCK: usize = 0;
const LOCK: usize = 1;
const CARRIER: usize = 2;
const DATA: usize = 3;

/// The width of a symbol in bits: a hard bit for BCH, or a soft octet for LDPC.
pub(crate) fn symbol_bits(config: &TcConfig) -> usize {
    if config.code() == Code::Bch { 1 } else { 8 }
}

/// Synchronizes the pins of one receiver, and samples a symbol at each rising edge of the receiver's symbol clock.
///
/// If the symbol clock stops inside a CLTU for `input-timeout` cycles, `channel_active` goes low for one cycle, which
/// ends the CLTU.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Sampler {
    /// The receiver's symbol clock, asynchronous.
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
    /// High while the receiver has bit lock, except for one cycle at a timeout.
    pub channel_active: Signal<Out, Bit>,
    /// High for one cycle for each symbol.
    pub symbol_valid: Signal<Out, Bit>,
    /// The received symbol; valid while `symbol_valid` is high.
    pub symbol: Signal<Out, Bits<8>>,
    /// High for one cycle when a CLTU is abandoned because the receiver's symbol clock has stopped.
    pub times_out: Signal<Out, Bit>,
    /// The pins, after two flip-flops each. From the highest bit down: the data, the carrier, the lock and the clock.
    synchronizer: Register<Bits<16>>,
    /// The level of the synchronized symbol clock in the previous cycle.
    was_high: Register<Bit>,
    /// The data at the previous rising edge of the symbol clock, for NRZ-M decoding.
    level: Register<Bits<8>>,
    /// High for one cycle after a rising edge of the symbol clock, if the receiver has bit lock.
    valid: Register<Bit>,
    /// The data of the previous cycle, after any NRZ-M decoding.
    sampled: Register<Bits<8>>,
    /// The synchronized bit lock, delayed by one cycle.
    locked: Register<Bit>,
    /// The number of cycles for which the decoder has been waiting for a symbol inside a CLTU.
    silence: Register<Count>,
    /// High for one cycle after `silence` has reached the timeout.
    expired: Register<Bit>,
    /// High for one cycle at each rising edge of the synchronized symbol clock.
    rises: Signal<Local, Bit>,
    /// The option `input-timeout`, in cycles.
    timeout: Parameter<Count>,
    /// Whether the input is NRZ-M coded.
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
