//! Fixed sequences around each packet: the ASM, and a CLTU's start and tail.

use super::{Sink, Source};
use crate::signal::{Count, constant, from_bits, symbols};
use crate::storage::Register;
use rust_hdl::prelude::*;

/// Sends a prefix when a packet is waiting, then the packet, then a suffix if there is one.
#[derive(LogicBlock)]
pub(crate) struct Envelope {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The next beat of prefix and suffix, which are numbered as one sequence.
    index: Register<Count>,
    passing: Register<Bit>,
    closing: Register<Bit>,
    fixed_ends: Signal<Local, Bit>,
    /// Beat `i` of the sequence starts at bit `i * width`.
    sequence: Constant<Bits<256>>,
    width_log2: Constant<Count>,
    prefix_last: Constant<Count>,
    suffix_last: Constant<Count>,
    has_suffix: Constant<Bit>,
}

impl Envelope {
    /// Prefix and suffix are whole numbers of beats.
    pub fn new(width: usize, prefix: &[u8], suffix: &[u8]) -> Self {
        let symbols: Vec<bool> = symbols(prefix).chain(symbols(suffix)).collect();
        let beats = symbols.chunks(width);
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            index: Register::counter(beats.len() - 1),
            passing: Register::default(),
            closing: Register::default(),
            fixed_ends: Signal::default(),
            prefix_last: constant(prefix.len() * 8 / width - 1),
            suffix_last: constant(beats.len() - 1),
            sequence: Constant::new(from_bits(beats.flat_map(|beat| beat.iter().rev().copied()))),
            width_log2: constant(width.ilog2() as usize),
            has_suffix: Constant::new(!suffix.is_empty()),
        }
    }
}

impl Logic for Envelope {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("envelope: Puts fixed sequences around each packet.");
        if self.closing.q.val() & self.has_suffix.val() {
            self.fixed_ends.next = (self.index.q.val() | !self.suffix_last.val()).all();
        } else {
            self.fixed_ends.next = (self.index.q.val() | !self.prefix_last.val()).all();
        }
        self.s_axis.tready.next = self.m_axis.tready.val() & self.passing.q.val();
        self.m_axis.tvalid.next = self.s_axis.tvalid.val() | (self.closing.q.val() & self.has_suffix.val());
        if self.passing.q.val() {
            self.m_axis.tdata.next = self.s_axis.tdata.val();
            self.m_axis.tlast.next = self.s_axis.tlast.val() & !self.has_suffix.val();
        } else {
            self.m_axis.tdata.next =
                self.sequence.val().get_bits::<64>((self.index.q.val() << self.width_log2.val()).index());
            self.m_axis.tlast.next = self.closing.q.val() & self.has_suffix.val() & self.fixed_ends.val();
        }
        if self.m_axis.tvalid.val() & self.m_axis.tready.val() {
            if self.passing.q.val() {
                self.passing.d.next = !self.s_axis.tlast.val() & !self.closing.q.val();
                self.closing.d.next = self.s_axis.tlast.val() & self.has_suffix.val();
            } else if self.fixed_ends.val() & (self.closing.q.val() | !self.has_suffix.val()) {
                self.index.d.next = 0.into();
                self.passing.d.next = !self.has_suffix.val();
                self.closing.d.next = false;
            } else {
                self.index.d.next = self.index.q.val() + 1;
                self.passing.d.next = self.fixed_ends.val();
            }
        }
    }
}
