//! The pipeline from a frame to its codeword.

use super::circulant_demux::Dealer;
use super::delay_ring::DelayRing;
use super::plan::Plan;
use super::ring::Ring;
use crate::coding::frame_length::FrameLength;
use crate::parts::stream::queue::{LONGEST_PIPELINE, Queue};
use crate::parts::stream::{Sink, Source, Splitter};
use crate::parts::xor_tree::XorTree;
use crate::prelude::*;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::ldpc::tm::Ldpc;

/// Appends the LDPC parity to each frame (CCSDS 131.0-B-5 section 7), with no frame buffer and no gap.
///
/// While the frame passes, rings gather its syndrome by the sparse H. Then they go on turning, and a tree of
/// XORs reads each beat of parity off them. Only the input and the queue at the end ever stall.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct LdpcEncoder {
    /// The frames.
    pub s_axis: Sink,
    /// The codewords.
    pub m_axis: Source,
    /// High for a clock when a frame has the wrong length.
    pub length_error: Signal<Out, Bit>,
    frames: FrameLength,
    to_bits: Optional<Splitter>,
    dealer: Dealer,
    /// Low after reset, while one round of parity empties the rings unseen.
    live: Register<Bit>,
    ring: Vec<Ring>,
    /// They hold s1 of AR4JA, which the second block of parity has besides what the tree gives.
    delay_ring: Vec<DelayRing>,
    /// For each block of parity, the sum of the bits in its odd blocks of the frame. H leaves open whether the
    /// parity is inverted, and this decides it as the generator does.
    odd: Vec<Register<Bit>>,
    /// For each block of parity, its bits of the beat if all of them are inverted, and else zeros.
    inverted: Vec<Signal<Local, Bits<8>>>,
    /// The beat of the frame, or the part of the parity that does not come through the tree.
    direct: Signal<Local, Bits<8>>,
    parity: XorTree,
    /// Takes the dealer's `chosen`, `direct` and `tlast`, the first highest, past the tree.
    beside: DelayLine<Bits<32>>,
    /// A bit for each stage of the tree and for `result`, the last highest: it holds a beat.
    valid: Register<Bits<16>>,
    /// The tree's outputs, with zeros outside the block in which each bit of the beat lies.
    picked: Signal<Local, Bits<16>>,
    /// The beat of the codeword.
    result: Register<Bits<8>>,
    /// Its `tlast`.
    result_is_last: Register<Bit>,
    queue: Queue,
    width: Constant<Count>,
    tree_end: Constant<Count>,
    result_stage: Constant<Count>,
    /// Where each block of parity is in `chosen`, and each ring in the tree's input.
    parity_place: Vec<Constant<Count>>,
    ring_place: Vec<Constant<Count>>,
    /// The block of parity of each delay ring.
    delay_place: Vec<Constant<Count>>,
}

impl LdpcEncoder {
    /// Only C2 comes in a `width` of 8.
    pub fn new(config: &TmConfig, code: &Ldpc, width: usize) -> Self {
        let (plan, size) = (Plan::of(code), code.size);
        let (frame_blocks, parity_blocks) = (plan.sparse[0].len(), plan.dense.len());
        // Bit b of a beat is width - 1 - b places after its first, so x^e brings it what lies e places before that.
        let uses = |input: usize| {
            let is_used = |output: &usize| {
                let exponent = (size + width - 1 - output % width - input % size) % size;
                plan.dense[output / width][input / size].0[exponent] == 1
            };
            (0..parity_blocks * width).filter(is_used).map(|output| 1 << output).sum()
        };
        let uses: Vec<u32> = (0..plan.sparse.len() * size).map(uses).collect();
        let purpose =
            format!("A beat of each block of parity, the first lowest, from the rings. {}", plan.words);
        let parity = XorTree::new(Role::new("parity_tree", purpose), parity_blocks * width, &uses);
        let latency = parity.latency();
        debug_assert!(latency + 3 <= LONGEST_PIPELINE);
        let places = |count: usize, step: usize| (0..count).map(|index| constant(index * step)).collect();
        let octets = config.frame_length();
        Self {
            s_axis: Sink::new(8),
            m_axis: Source::new(width),
            frames: FrameLength::new(8, octets, config.codeblock_length() - octets),
            to_bits: Splitter::between(8, width).into(),
            dealer: Dealer::new(code, width, [frame_blocks, parity_blocks], &plan.odd),
            ring: plan
                .sparse
                .iter()
                .enumerate()
                .map(|(number, row)| Ring::new(number, row, width, plan.tables))
                .collect(),
            delay_ring: plan
                .direct
                .iter()
                .enumerate()
                .map(|(number, row)| DelayRing::new(number, row, plan.tables))
                .collect(),
            odd: plan.odd.iter().map(|_| Register::data(1)).collect(),
            inverted: plan.odd.iter().map(|_| narrow(width)).collect(),
            direct: narrow(width),
            parity,
            beside: DelayLine::new((parity_blocks + 1) * width + 1, latency),
            result: Register::data(width),
            result_is_last: Register::data(1),
            queue: Queue::new(width),
            valid: Register::cleared(latency + 1),
            picked: narrow(parity_blocks * width),
            width: constant(width),
            tree_end: constant(latency - 1),
            result_stage: constant(latency),
            parity_place: places(parity_blocks, width),
            ring_place: places(plan.sparse.len(), size),
            delay_place: (parity_blocks - plan.direct.len()..parity_blocks).map(constant).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for LdpcEncoder {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.frames.s_axis);
        self.length_error.next = self.frames.length_error.val();
        self.dealer.takes.next = self.frames.m_axis.tvalid.val() & self.queue.has_room.val();
        if self.to_bits.is_built() {
            Source::join(&mut self.frames.m_axis, &mut self.to_bits.s_axis);
            self.to_bits.m_axis.tready.next = self.queue.has_room.val();
            self.dealer.beat.next = self.to_bits.m_axis.tdata.val().get_bits::<8>(0);
            self.dealer.beat_is_last.next = self.to_bits.m_axis.tlast.val();
        } else {
            self.frames.m_axis.tready.next = self.queue.has_room.val();
            self.dealer.beat.next = self.frames.m_axis.tdata.val().get_bits::<8>(0);
            self.dealer.beat_is_last.next = self.frames.m_axis.tlast.val();
        }
        if self.frames.checking.val() {
            self.dealer.beat.next = 0.into();
        }

        self.live.d.next = self.live.q.val() | self.dealer.ends.val();
        self.parity.x.next = 0.into();
        for i in 0..self.ring.len() {
            self.ring[i].step.next = self.dealer.step.val();
            self.ring[i].clear.next = self.dealer.ends.val();
            self.ring[i].spread.next = self.dealer.spread.val();
            self.parity.x.next = self.parity.x.val()
                | (self.ring[i].bits.val().get_bits::<8193>(0) << self.ring_place[i].val());
        }
        self.direct.next = self.dealer.passing.val();
        for i in 0..self.delay_ring.len() {
            self.delay_ring[i].step.next = self.dealer.step.val();
            self.delay_ring[i].sending.next =
                self.dealer.chosen.val().get_bit(self.delay_place[i].val().index());
            self.delay_ring[i].live.next = self.live.q.val();
            self.delay_ring[i].spread.next = self.dealer.spread.val();
            self.direct.next = self.direct.val()
                | bits::<8>(0)
                    .replace_bit(0, self.delay_ring[i].sending.val() & self.delay_ring[i].oldest.val());
        }
        for i in 0..self.odd.len() {
            if self.dealer.ends.val() {
                self.odd[i].d.next = false;
            } else if self.dealer.step.val() {
                self.odd[i].d.next = self.odd[i].q.val() ^ self.dealer.odd_sums.val().get_bit(i);
            }
            self.inverted[i].next = 0.into();
            if self.odd[i].q.val() {
                self.inverted[i].next =
                    self.dealer.chosen.val().get_bits::<8>(self.parity_place[i].val().index());
            }
            self.direct.next = self.direct.val() | self.inverted[i].val();
        }

        self.valid.d.next = self.valid.q.val().shifted_in(self.dealer.step.val() & self.live.q.val());
        self.beside.shift.next = true;
        self.beside.live.next = self.valid.q.val().get_bit(self.tree_end.val().index());
        self.beside.d.next = ((bit_cast::<32, 16>(self.dealer.chosen.val()) << self.width.val())
            | bit_cast::<32, 8>(self.direct.val()))
        .shifted_in(self.dealer.ends.val());
        self.picked.next =
            self.parity.y.val() & (self.beside.q.val() >> 1).get_bits::<16>(self.width.val().index());
        self.result.d.next = self.beside.q.val().get_bits::<8>(1);
        for i in 0..self.parity_place.len() {
            self.result.d.next =
                self.result.d.val() ^ self.picked.val().get_bits::<8>(self.parity_place[i].val().index());
        }
        self.result_is_last.d.next = self.beside.q.val().get_bit(0);

        self.queue.write.next = self.valid.q.val().get_bit(self.result_stage.val().index());
        self.queue.data.next = bit_cast::<64, 8>(self.result.q.val());
        self.queue.last.next = self.result_is_last.q.val();
        Source::link(&mut self.m_axis, &mut self.queue.m_axis);
    }
}
