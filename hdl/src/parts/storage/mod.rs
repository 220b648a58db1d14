//! The storage primitives: registers, delay lines and RAMs. They are the only blocks that hold state, and the only
//! ones written in Verilog.
//!
//! Each primitive has a triplicated version, which the emitter uses in its place under `--tmr on`. Every primitive
//! keeps its bits in a variable named `state`, so that fault injection can find them.

mod primitive;

use super::constant::Constant;
use super::signal::{Count, bits_for, narrow, width};
pub use primitive::Storage;
pub(crate) use primitive::{KEEP_COPY, Primitive, sources};
use rust_hdl::prelude::*;

fn primitive(name: &str, parameters: String) -> Verilog {
    Verilog::Blackbox(BlackBox { name: name.into(), code: parameters })
}

/// A register of flip-flops. It keeps its value in any cycle in which the kernel does not assign `d`.
#[derive(LogicBlock)]
pub(crate) struct Register<T: Synth> {
    pub d: Signal<In, T>,
    pub q: Signal<Out, T>,
    reset_value: Constant<T>,
    _primitive: &'static str,
}

impl<T: Synth> Register<T> {
    /// A register for control state, which is set to `value` at reset.
    pub fn reset_to(width: usize, value: T) -> Self {
        Self { reset_value: Constant::new(value), _primitive: "register", ..Self::data(width) }
    }

    /// A register for control state, which is zero after reset.
    pub fn cleared(width: usize) -> Self {
        Self::reset_to(width, T::default())
    }

    /// A register for data, which has no reset.
    pub fn data(width: usize) -> Self {
        let reset_value = Constant::new(T::default());
        Self { d: narrow(width), q: narrow(width), reset_value, _primitive: "data_register" }
    }

    /// A two-flip-flop synchronizer, through which every asynchronous input must pass. `q` is the value that `d`
    /// had two cycles ago. The kernel must assign `d` in every cycle.
    pub fn synchronizer(width: usize) -> Self {
        Self { _primitive: "sync_register", ..Self::data(width) }
    }
}

/// The default register is cleared by reset.
impl<T: Synth> Default for Register<T> {
    fn default() -> Self {
        Self::cleared(T::BITS)
    }
}

impl Register<Count> {
    /// A counter that starts at zero and can hold `highest`.
    pub fn counter(highest: usize) -> Self {
        Self::cleared(bits_for(highest))
    }
}

impl<T: Synth> Logic for Register<T> {
    // `update` is empty for every primitive, because only the emitted Verilog is ever simulated.
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let width = width(&self.q);
        let literal = format!("{:x}", self.reset_value.val().verilog());
        let digits = literal.rsplit('h').next().unwrap_or_default().to_uppercase();
        match self._primitive {
            "register" => primitive("register", format!(".WIDTH({width}), .RESET({width}'h{digits})")),
            name => primitive(name, format!(".WIDTH({width})")),
        }
    }
}

/// A shift register with no reset: `q` is what `d` was `depth` shifts ago.
#[derive(LogicBlock, Default)]
pub(crate) struct DelayLine<T: Synth> {
    pub shift: Signal<In, Bit>,
    /// High while `q` holds real data. Until then, triplicated copies may differ although there has been no upset.
    pub live: Signal<In, Bit>,
    pub d: Signal<In, T>,
    pub q: Signal<Out, T>,
    _depth: usize,
}

impl<T: Synth> DelayLine<T> {
    pub fn new(width: usize, depth: usize) -> Self {
        Self { d: narrow(width), q: narrow(width), _depth: depth, ..Self::default() }
    }
}

impl<T: Synth> Logic for DelayLine<T> {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let name = if self._depth > 0 { "delay_line" } else { "" };
        primitive(name, format!(".WIDTH({}), .DEPTH({})", width(&self.q), self._depth))
    }
}

/// A memory with one write port and one read port, and no reset.
#[derive(LogicBlock, Default)]
pub(crate) struct Ram<T: Synth> {
    pub write: Signal<In, Bit>,
    pub write_address: Signal<In, Count>,
    pub write_data: Signal<In, T>,
    /// The read enable: high if the word at `read_address` is used. That word must have been written before.
    pub read: Signal<In, Bit>,
    pub read_address: Signal<In, Count>,
    pub read_data: Signal<Out, T>,
    _primitive: &'static str,
}

impl<T: Synth> Ram<T> {
    /// A distributed (LUT) RAM with an asynchronous read: `read_data` follows `read_address` in the same cycle.
    pub fn distributed(width: usize, words: usize) -> Self {
        Self {
            write_address: narrow(bits_for(words - 1)),
            write_data: narrow(width),
            read_address: narrow(bits_for(words - 1)),
            read_data: narrow(width),
            _primitive: "lut_ram",
            ..Self::default()
        }
    }

    /// A RAM with a synchronous read, which can be a block RAM: `read_data` changes in the cycle after `read`. A
    /// word must not be read in the cycle in which it is written.
    pub fn block(width: usize, words: usize) -> Self {
        Self {
            _primitive: if words > 64 { "block_ram" } else { "shallow_ram" },
            ..Self::distributed(width, words)
        }
    }
}

impl<T: Synth> Logic for Ram<T> {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let (data, address) = (width(&self.read_data), width(&self.read_address));
        primitive(self._primitive, format!(".WIDTH({data}), .ADDRESS({address})"))
    }
}
