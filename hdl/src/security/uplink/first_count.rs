//! The count of the first security association.

use crate::prelude::*;

/// A security count of up to 96 bits.
pub(crate) type SecurityCount = Bits<96>;

/// One of the three copies of the first association's count.
#[derive(LogicBlock, Described, Default)]
struct CountCopy {
    /// The value to store at the next clock edge.
    pub next_value: Signal<In, SecurityCount>,
    /// The stored value.
    pub value: Signal<Out, SecurityCount>,
    /// The flip-flops of this copy. They have no reset, because they are loaded during reset.
    stored: Register<SecurityCount>,
    _role: Role,
}

#[kernel]
impl Logic for CountCopy {
    fn update(&mut self) {
        self.stored.d.next = self.next_value.val();
        self.value.next = self.stored.q.val();
    }
}

/// Holds the latest accepted count of the first security association, and reads its first value during reset.
///
/// A flipped bit in this count would admit recorded commands, or would make the spacecraft refuse every command. So the
/// count is always stored three times, and each copy is rewritten from the majority in every cycle.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FirstCount {
    /// The level of the core's reset input `aresetn`: low during reset.
    pub out_of_reset: Signal<In, Bit>,
    /// The count to start from.
    pub floor: Signal<In, SecurityCount>,
    /// High for one cycle to store `received`.
    pub stores: Signal<In, Bit>,
    /// The count of the frame that has been accepted.
    pub received: Signal<In, SecurityCount>,
    /// The stored count.
    pub count: Signal<Out, SecurityCount>,
    copy: Vec<CountCopy>,
    /// The value that every copy stores at the next clock edge.
    refreshed: Signal<Local, SecurityCount>,
}

impl FirstCount {
    pub fn new(width: usize) -> Self {
        let copy = |_| CountCopy {
            next_value: narrow(width),
            value: narrow(width),
            stored: Register::data(width),
            _role: Role::redundant("count_copy"),
        };
        Self {
            floor: narrow(width),
            received: narrow(width),
            count: narrow(width),
            copy: (0..3).map(copy).collect(),
            refreshed: narrow(width),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FirstCount {
    fn update(&mut self) {
        self.count.next = (self.copy[0].value.val() & self.copy[1].value.val())
            | (self.copy[2].value.val() & (self.copy[0].value.val() | self.copy[1].value.val()));
        if !self.out_of_reset.val() {
            self.refreshed.next = self.floor.val();
        } else if self.stores.val() {
            self.refreshed.next = self.received.val();
        } else {
            self.refreshed.next = self.count.val();
        }
        for i in 0..self.copy.len() {
            self.copy[i].next_value.next = self.refreshed.val();
        }
    }
}
