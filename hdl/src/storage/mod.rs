//! The only blocks that hold state, and the only ones written in Verilog.
//!
//! Each has a triplicated twin, which the emitter uses in its place under `--tmr on`. Every
//! primitive keeps its bits in a variable named `state`, where fault injection finds them.

use crate::signal::{Count, bits_for, narrow, width};
use rust_hdl::prelude::*;
use std::collections::BTreeSet;

macro_rules! sources {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!($name, ".v")), include_str!(concat!($name, "_tmr.v")))),*]
    };
}

/// The Verilog of the named primitives. `TOP_` stands for the prefix of module names.
pub(crate) fn sources(names: &BTreeSet<String>, tmr: bool) -> Vec<&'static str> {
    let mut texts = Vec::new();
    for (name, plain, triplicated) in sources!("register", "delay_line", "ram") {
        if names.contains(name) {
            texts.extend(tmr.then_some(triplicated));
            texts.push(plain);
        }
    }
    texts.extend(tmr.then_some(include_str!("voter.v")));
    texts
}

/// How much storage a design has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Storage {
    /// The bits of all its registers.
    pub register_bits: usize,
    /// Its delay lines.
    pub delay_lines: usize,
    /// Its RAMs.
    pub memories: usize,
}

impl Storage {
    /// Adds a primitive in its triplicated form. `width` is that of its last port.
    pub(crate) fn add_triplicated(&mut self, primitive: &BlackBox, width: usize) {
        match primitive.name.as_str() {
            "register" => self.register_bits += 3 * width,
            "delay_line" => self.delay_lines += 3,
            _ => self.memories += 3,
        }
        // A RAM with a clocked read remembers whether it was read.
        self.register_bits += 3 * usize::from(primitive.code.contains(".CLOCKED(1'b1)"));
    }
}

fn primitive(name: &str, parameters: String) -> Verilog {
    Verilog::Blackbox(BlackBox { name: name.into(), code: parameters })
}

/// Flip-flops. They keep their value in any clock in which the kernel does not assign `d`.
#[derive(LogicBlock)]
pub(crate) struct Register<T: Synth> {
    pub d: Signal<In, T>,
    pub q: Signal<Out, T>,
    _reset: Option<T>,
}

impl<T: Synth> Register<T> {
    /// Control state, which takes `value` at reset.
    pub fn reset_to(width: usize, value: T) -> Self {
        Self { _reset: Some(value), ..Self::data(width) }
    }

    /// Control state that is zero after reset.
    pub fn cleared(width: usize) -> Self {
        Self::reset_to(width, T::default())
    }

    /// Data, which is not reset.
    pub fn data(width: usize) -> Self {
        Self { d: narrow(width), q: narrow(width), _reset: None }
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
    // Here and below: only the emitted Verilog is ever simulated.
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let width = width(&self.q);
        let reset = self._reset.map(|value| {
            let literal = format!("{:x}", value.verilog());
            let digits = literal.rsplit('h').next().unwrap_or_default();
            format!(", .RESETS(1'b1), .VALUE({width}'h{digits})")
        });
        primitive("register", format!(".WIDTH({width}){}", reset.unwrap_or_default()))
    }
}

/// A shift register with no reset: `q` is what `d` was `depth` shifts ago.
#[derive(LogicBlock)]
pub(crate) struct DelayLine<T: Synth> {
    pub shift: Signal<In, Bit>,
    /// Whether `q` holds data. Until then triplicated copies may differ without an upset.
    pub live: Signal<In, Bit>,
    pub d: Signal<In, T>,
    pub q: Signal<Out, T>,
    _depth: usize,
}

impl<T: Synth> DelayLine<T> {
    pub fn new(width: usize, depth: usize) -> Self {
        Self {
            shift: Signal::default(),
            live: Signal::default(),
            d: narrow(width),
            q: narrow(width),
            _depth: depth,
        }
    }
}

impl<T: Synth> Logic for DelayLine<T> {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        primitive("delay_line", format!(".WIDTH({}), .DEPTH({})", width(&self.q), self._depth))
    }
}

/// A memory with one write port and one read port, and no reset.
#[derive(LogicBlock)]
pub(crate) struct Ram<T: Synth> {
    pub write: Signal<In, Bit>,
    pub write_address: Signal<In, Count>,
    pub write_data: Signal<In, T>,
    /// Whether the word at `read_address` is wanted. It must have been written before.
    pub read: Signal<In, Bit>,
    pub read_address: Signal<In, Count>,
    pub read_data: Signal<Out, T>,
    _clocked: bool,
}

impl<T: Synth> Ram<T> {
    /// A memory in LUTs: `read_data` follows `read_address` within the clock.
    pub fn distributed(width: usize, words: usize) -> Self {
        Self {
            write: Signal::default(),
            write_address: narrow(bits_for(words - 1)),
            write_data: narrow(width),
            read: Signal::default(),
            read_address: narrow(bits_for(words - 1)),
            read_data: narrow(width),
            _clocked: false,
        }
    }

    /// A memory that can be a block RAM: `read_data` changes in the clock after `read`.
    /// A word must not be read in the clock in which it is written.
    pub fn block(width: usize, words: usize) -> Self {
        Self { _clocked: true, ..Self::distributed(width, words) }
    }
}

impl<T: Synth> Logic for Ram<T> {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let (data, address) = (width(&self.read_data), width(&self.read_address));
        let clocked = u8::from(self._clocked);
        primitive("ram", format!(".WIDTH({data}), .ADDRESS({address}), .CLOCKED(1'b{clocked})"))
    }
}
