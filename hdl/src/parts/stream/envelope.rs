//! Adds fixed sequences around each packet: the attached sync marker (ASM), or a CLTU's start and tail sequences.

use super::{Sink, Source};
use crate::prelude::*;

/// Sends a fixed prefix as soon as an input packet is waiting, then the packet, and then a fixed suffix if there is
/// one.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Envelope {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The index of the next fixed beat to send. The beats of the prefix and the suffix are numbered as one
    /// sequence.
    index: Register<Count>,
    /// High while the input packet is being passed through.
    passing: Register<Bit>,
    /// High while the suffix is being sent.
    closing: Register<Bit>,
    /// High if `index` is at the last beat of the prefix or, while the suffix is being sent, of the suffix.
    fixed_ends: Signal<Local, Bit>,
    /// The prefix and the suffix, shifted left so that the beat at `index` is in the highest bits.
    unsent: Signal<Local, Bits<256>>,
    /// The prefix, with its first bit highest.
    prefix: Parameter<Bits<256>>,
    /// The suffix, with its first bit highest.
    suffix: Parameter<Bits<256>>,
    /// The index of the last beat of the prefix.
    prefix_last: Parameter<Count>,
    /// The index of the last beat of the suffix.
    suffix_last: Parameter<Count>,
    suffix_bits: Constant<Count>,
    highest_beat: Constant<Count>,
    width_log2: Constant<Count>,
    has_suffix: Constant<Bit>,
    _role: Role,
}

impl Envelope {
    /// Puts the attached sync marker before each codeblock. The marker must be a whole number of beats long.
    pub fn marker(width: usize, marker: &[u8]) -> Self {
        let purpose =
            "Attaches the sync marker to each codeblock, which makes a CADU (ESA PSS-04-103 5.3.3).";
        let plain = Self::new(Role::new("sync_marker", purpose), width, marker, &[]);
        Self { prefix: plain.prefix.named("marker", "The sync marker, with its first bit highest."), ..plain }
    }

    /// Puts the start and tail sequences around each packet of codewords.
    pub fn cltu(width: usize, start: &[u8], tail: &[u8]) -> Self {
        let purpose = "Turns each packet of codewords into a CLTU (CCSDS 231.0-B-3 5.2).";
        let plain = Self::new(Role::new("cltu_envelope", purpose), width, start, tail);
        Self {
            prefix: plain.prefix.named("start_sequence", "The start sequence, with its first bit highest."),
            suffix: plain.suffix.named("tail_sequence", "The tail sequence, with its first bit highest."),
            ..plain
        }
    }

    fn new(role: Role, width: usize, prefix: &[u8], suffix: &[u8]) -> Self {
        let bits = 8 * (prefix.len() + suffix.len());
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            index: Register::counter(bits / width - 1),
            unsent: narrow(bits),
            prefix: Parameter::sequence(prefix),
            suffix: Parameter::sequence(suffix),
            prefix_last: Parameter::number(8 * prefix.len() / width - 1),
            suffix_last: Parameter::number(bits / width - 1),
            suffix_bits: constant(8 * suffix.len()),
            highest_beat: constant(bits - width),
            width_log2: constant(width.ilog2() as usize),
            has_suffix: Constant::new(!suffix.is_empty()),
            _role: role,
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Envelope {
    fn update(&mut self) {
        if self.closing.q.val() & self.has_suffix.val() {
            self.fixed_ends.next = self.index.q.val().reaches(self.suffix_last.val());
        } else {
            self.fixed_ends.next = self.index.q.val().reaches(self.prefix_last.val());
        }
        self.unsent.next = self.prefix.val();
        if self.has_suffix.val() {
            self.unsent.next = (self.prefix.val() << self.suffix_bits.val()) | self.suffix.val();
        }
        self.unsent.next = self.unsent.val() << (self.index.q.val() << self.width_log2.val());
        self.s_axis.tready.next = self.m_axis.tready.val() & self.passing.q.val();
        self.m_axis.tvalid.next = self.s_axis.tvalid.val() | (self.closing.q.val() & self.has_suffix.val());
        if self.passing.q.val() {
            self.m_axis.tdata.next = self.s_axis.tdata.val();
            self.m_axis.tlast.next = self.s_axis.tlast.val() & !self.has_suffix.val();
        } else {
            self.m_axis.tdata.next = self.unsent.val().get_bits::<64>(self.highest_beat.val().index());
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
