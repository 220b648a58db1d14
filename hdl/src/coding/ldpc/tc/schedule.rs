//! The order in which the decoder visits the ones of the parity-check matrix.
//!
//! The rows of a group share no bit, so they may follow each other at once, or go side by side.
//! Both architectures therefore compute the same.

use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tc::Ldpc;

/// Walks the parity-check matrix (CCSDS 231.0-B-3 4.2), and names an edge in each clock that is not idle.
///
/// The rows of a group share no bit. A row takes a slot of eight clocks, and an idle slot after each group
/// lets its results be written before the next group reads them.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Schedule {
    /// The iterations are under way.
    pub running: Signal<In, Bit>,
    /// An edge is named.
    pub valid: Signal<Out, Bit>,
    /// The edge's place among those of an iteration. The low three bits are its place in its row.
    pub number: Signal<Out, Count>,
    /// The codeword bit that the edge of the first lane joins.
    pub variable: Signal<Out, Count>,
    /// The edges of this iteration so far.
    count: Register<Count>,
    /// Clocks of the idle slot, with the top bit set during it.
    rest: Register<Bits<4>>,
    /// An edge was counted a clock ago.
    issued: Register<Bit>,
    /// That edge.
    issued_number: Register<Count>,
    /// The column of its circulant.
    column: Register<Count>,
    /// That circulant's rotation.
    shift: Register<Count>,
    /// The edge's row within its layer.
    row: Signal<Local, Count>,
    /// The edge's place in the two tables.
    entry: Signal<Local, Count>,
    /// An octet for each edge of each layer, the first lowest: the column of its circulant (4.2.2).
    columns: Parameter<Bits<256>>,
    /// The same for the circulant's rotation.
    shifts: Parameter<Bits<256>>,
    /// The low bits of the count, which count the edges of a group.
    within_group: Constant<Count>,
    group_log2: Constant<Count>,
    layer_log2: Constant<Count>,
    spacing_log2: Constant<Count>,
    spacing_mask: Constant<Count>,
    size_log2: Constant<Count>,
    size_mask: Constant<Count>,
}

impl Schedule {
    pub fn new(code: &Ldpc, lanes: usize) -> Self {
        let (size, spacing) = (code.circulant, code.circulant / code.group);
        let (edges, group_edges) = (32 * size / lanes, 8 * code.group / lanes);
        let table = |field: fn((usize, usize)) -> usize| {
            let entries = (0..4).flat_map(|layer| code.edges(layer)).map(field);
            Parameter::table(entries.flat_map(|entry| (0..8).map(move |bit| (entry >> bit) & 1 == 1)))
        };
        let log2 = |value: usize| constant(value.ilog2() as usize);
        Self {
            number: narrow(bits_for(edges - 1)),
            variable: narrow(bits_for(code.length() - 1)),
            count: Register::counter(edges - 1),
            issued_number: Register::counter(edges - 1),
            column: Register::counter(7),
            shift: Register::counter(size - 1),
            row: narrow(bits_for(size - 1)),
            entry: narrow(5),
            columns: table(|(column, _)| column),
            shifts: table(|(_, shift)| shift),
            within_group: constant(group_edges - 1),
            group_log2: log2(group_edges),
            layer_log2: log2(edges / 4),
            spacing_log2: log2(spacing),
            spacing_mask: constant(spacing - 1),
            size_log2: log2(size),
            size_mask: constant(size - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Schedule {
    fn update(&mut self) {
        if !self.running.val() {
            self.count.d.next = 0.into();
            self.rest.d.next = 0.into();
        } else if self.rest.q.val().get_bit(3) {
            self.rest.d.next = self.rest.q.val() + 1;
        } else {
            self.count.d.next = self.count.q.val() + 1;
            self.rest.d.next =
                bits::<4>(0).replace_bit(3, self.count.q.val().reaches(self.within_group.val()));
        }
        self.entry.next = ((self.count.q.val() >> self.layer_log2.val()) << 3) | (self.count.q.val() & 7);
        self.issued.d.next = self.running.val() & !self.rest.q.val().get_bit(3);
        self.issued_number.d.next = self.count.q.val();
        self.column.d.next = self.columns.val().get_bits::<32>((self.entry.val() << 3).index());
        self.shift.d.next = self.shifts.val().get_bits::<32>((self.entry.val() << 3).index());

        self.row.next = (((self.issued_number.q.val() & self.within_group.val()) >> 3)
            << self.spacing_log2.val())
            | ((self.issued_number.q.val() >> self.group_log2.val()) & self.spacing_mask.val());
        self.valid.next = self.issued.q.val();
        self.number.next = self.issued_number.q.val();
        self.variable.next = (self.column.q.val() << self.size_log2.val())
            | ((self.row.val() + self.shift.q.val()) & self.size_mask.val());
    }
}
