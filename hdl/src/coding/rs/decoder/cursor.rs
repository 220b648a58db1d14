//! The address of a codeblock's octets in the order of transmission.

use super::shape::Shape;
use crate::parts::phases::Phases;
use crate::prelude::*;

/// Steps through the octets of a buffer's slots in the order of transmission. Each slot holds one codeblock, with a
/// column for each interleaved codeword and a row for each position in a codeword.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Cursor {
    /// High for one cycle to move to the next octet. After the last octet, that is the first again.
    pub step: Signal<In, Bit>,
    /// High for one cycle to return to the first octet.
    pub restart: Signal<In, Bit>,
    /// High for one cycle to move to the next slot.
    pub next_slot: Signal<In, Bit>,
    /// The octet's address: the slot, then the row, and then the column.
    pub address: Signal<Out, Count>,
    /// High at the last octet.
    pub is_last: Signal<Out, Bit>,
    /// The number of slots that have been left, modulo twice the number of slots.
    pub slots_done: Signal<Out, Count>,
    /// Counts the columns.
    column: Optional<Phases>,
    /// The row.
    row: Register<Count>,
    /// The number of slots that have been left.
    slots: Register<Count>,
    /// High in the last column.
    ends_row: Signal<Local, Bit>,
    /// The first row, which follows the virtual fill.
    first_row: Parameter<Count>,
    /// The last row.
    last_row: Parameter<Count>,
    column_bits: Constant<Count>,
    offset_bits: Constant<Count>,
    _role: Role,
}

impl Cursor {
    /// Builds a cursor over whole codeblocks.
    pub fn over_codeblocks(shape: Shape) -> Self {
        Self::new("codeblock", shape, shape.rows)
    }

    /// Builds a cursor over the frames, which leaves out the check symbols.
    pub fn over_frames(shape: Shape) -> Self {
        Self::new("frame", shape, shape.rows - 2 * shape.reach)
    }

    fn new(name: &str, shape: Shape, rows: usize) -> Self {
        Self {
            address: narrow(shape.address_bits()),
            slots_done: narrow(shape.pointer_bits()),
            column: Optional::when(shape.columns > 1, || Phases::new(shape.columns, 0)),
            row: Register::reset_to(bits_for(shape.rows - 1), (shape.fill as u64).into()),
            slots: Register::cleared(shape.pointer_bits()),
            first_row: Parameter::number(shape.fill),
            last_row: Parameter::number(rows - 1),
            column_bits: constant(shape.column_bits()),
            offset_bits: constant(shape.offset_bits()),
            _role: Role::named(format!("{name}_cursor")),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Cursor {
    fn update(&mut self) {
        self.ends_row.next = true;
        self.address.next =
            (self.slots.q.val() << self.offset_bits.val()) | (self.row.q.val() << self.column_bits.val());
        if self.column.is_built() {
            self.column.step.next = self.step.val();
            self.column.cut.next = false;
            self.column.restart.next = self.restart.val();
            self.ends_row.next = self.column.ending.val();
            self.address.next = self.address.val() | self.column.index.val();
        }
        self.is_last.next = self.ends_row.val() & self.row.q.val().reaches(self.last_row.val());
        if self.restart.val() | (self.step.val() & self.is_last.val()) {
            self.row.d.next = self.first_row.val();
        } else if self.step.val() & self.ends_row.val() {
            self.row.d.next = self.row.q.val() + 1;
        }
        if self.next_slot.val() {
            self.slots.d.next = self.slots.q.val() + 1;
        }
        self.slots_done.next = self.slots.q.val();
    }
}
