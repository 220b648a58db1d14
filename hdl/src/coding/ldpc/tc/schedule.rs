//! The order in which the decoder visits the ones of the parity-check matrix.
//!
//! The rows are divided into groups, and no two rows of a group check the same codeword bit. The rows of a group can
//! therefore be processed back to back by one check node, or in parallel by several. Both architectures give the same
//! results.

use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tc::Ldpc;

/// Steps through the parity-check matrix (CCSDS 231.0-B-3 4.2), and outputs one edge (a one of the matrix) in each
/// cycle that is not idle.
///
/// A layer is one row of circulants. Its rows are divided into groups, and no two rows of a group check the same
/// codeword bit. A row takes eight cycles. Eight idle cycles follow each group, so that its results are written before
/// the next group reads them.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Schedule {
    /// High while the decoder iterates. While it is low, the schedule returns to the first edge.
    pub running: Signal<In, Bit>,
    /// High when `number` and `variable` describe an edge.
    pub valid: Signal<Out, Bit>,
    /// The index of the edge within the iteration. The low three bits are its index within its row.
    pub number: Signal<Out, Count>,
    /// The index of the codeword bit that the first lane's edge connects to.
    pub variable: Signal<Out, Count>,
    /// The number of edges issued so far in this iteration.
    count: Register<Count>,
    /// Counts the eight idle cycles after a group. Bit 3 is high during those cycles.
    idle_count: Register<Bits<4>>,
    /// High if an edge was issued in the previous cycle.
    issued: Register<Bit>,
    /// The index of the edge that was issued in the previous cycle. Valid while `issued` is high.
    issued_number: Register<Count>,
    /// The block column, 0 to 7, of the issued edge's circulant.
    column: Register<Count>,
    /// The cyclic shift of the issued edge's circulant.
    shift: Register<Count>,
    /// The row of the issued edge within its layer.
    row: Signal<Local, Count>,
    /// The index of the current edge in the tables of block columns and shifts: 8 * layer + the edge's index within its
    /// row.
    entry: Signal<Local, Count>,
    /// The block column of each edge's circulant (CCSDS 231.0-B-3 4.2.2, or 231.1-O-1 2.2.2 for the (256,128) code).
    /// There is one octet for each of the eight edges in a row of each layer, with the first in the lowest bits.
    columns: Parameter<Bits<256>>,
    /// The cyclic shift of each edge's circulant (CCSDS 231.0-B-3 4.2.2, or 231.1-O-1 2.2.2 for the (256,128) code).
    /// There is one octet for each of the eight edges in a row of each layer, with the first in the lowest bits.
    shifts: Parameter<Bits<256>>,
    /// A mask of the low bits of `count`, which count the edges within a group.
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
            self.idle_count.d.next = 0.into();
        } else if self.idle_count.q.val().get_bit(3) {
            self.idle_count.d.next = self.idle_count.q.val() + 1;
        } else {
            self.count.d.next = self.count.q.val() + 1;
            self.idle_count.d.next =
                bits::<4>(0).replace_bit(3, self.count.q.val().reaches(self.within_group.val()));
        }
        self.entry.next = ((self.count.q.val() >> self.layer_log2.val()) << 3) | (self.count.q.val() & 7);
        self.issued.d.next = self.running.val() & !self.idle_count.q.val().get_bit(3);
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
