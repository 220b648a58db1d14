//! The spacecraft identifier that a core reads from its pins during reset.

use crate::interface::{Interface, Job};
use crate::prelude::*;

/// Adds the option `scid-port`, and the input that it gives, to an interface.
pub(crate) fn strapped(interface: Interface) -> Interface {
    interface.reading("fpga.scid-port").pin(
        "scid",
        Job::Strap,
        "The spacecraft identifier. The core reads it at the last rising edge of `aclk` at which `aresetn` is \
         low, and ignores it afterwards.",
    )
}

/// One of the three copies of the spacecraft identifier.
#[derive(LogicBlock, Described, Default)]
struct ScidCopy {
    /// The value to store at the next clock edge.
    pub next_value: Signal<In, Bits<10>>,
    /// The stored value.
    pub value: Signal<Out, Bits<10>>,
    /// The flip-flops of this copy. They have no reset, because they are loaded during reset.
    stored: Register<Bits<10>>,
    _role: Role,
}

#[kernel]
impl Logic for ScidCopy {
    fn update(&mut self) {
        self.stored.d.next = self.next_value.val();
        self.value.next = self.stored.q.val();
    }
}

/// Reads the spacecraft identifier from its pins during reset, and holds it afterwards.
///
/// A flipped bit in the identifier would make the spacecraft refuse every command, including the one that could reset
/// it. So the identifier is always stored three times, and each copy is rewritten from the majority in every cycle.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct ScidStrap {
    /// The level of the core's reset input `aresetn`: low during reset.
    pub out_of_reset: Signal<In, Bit>,
    /// The pins that give the spacecraft identifier.
    pub pins: Signal<In, Bits<10>>,
    /// The spacecraft identifier, valid from the first cycle after reset.
    pub scid: Signal<Out, Bits<10>>,
    copy: Vec<ScidCopy>,
    /// The value that every copy stores at the next clock edge.
    refreshed: Signal<Local, Bits<10>>,
}

impl ScidStrap {
    pub fn new() -> Self {
        let copy = |_| ScidCopy {
            stored: Register::data(10),
            _role: Role::redundant("scid_copy"),
            ..ScidCopy::default()
        };
        Self { copy: (0..3).map(copy).collect(), ..Self::default() }
    }
}

#[kernel]
impl Logic for ScidStrap {
    fn update(&mut self) {
        self.scid.next = (self.copy[0].value.val() & self.copy[1].value.val())
            | (self.copy[2].value.val() & (self.copy[0].value.val() | self.copy[1].value.val()));
        self.refreshed.next = self.pins.val();
        if self.out_of_reset.val() {
            self.refreshed.next = self.scid.val();
        }
        for i in 0..self.copy.len() {
            self.copy[i].next_value.next = self.refreshed.val();
        }
    }
}
