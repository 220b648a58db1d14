//! The pipeline that encodes a frame as an LDPC codeword.

use super::circulant_demux::CirculantDemux;
use super::delay_ring::DelayRing;
use super::plan::{DIRECT_DESCRIPTION, Plan};
use super::ring::Ring;
use crate::coding::frame_length::FrameLength;
use crate::parts::stream::queue::{LONGEST_PIPELINE, Queue};
use crate::parts::stream::{Sink, Source, Splitter};
use crate::parts::xor_tree::XorTree;
use crate::prelude::*;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::ldpc::tm::Ldpc;

/// Appends the LDPC parity to each frame (CCSDS 131.0-B-5 section 7), with no frame buffer and no idle cycles between
/// codewords.
///
/// While the frame passes, rotating registers (the rings) accumulate its syndrome, using the sparse parity-check matrix
/// H. After the frame, the rings keep rotating, and an XOR tree computes each parity beat from their contents. Only the
/// input and the output queue ever stall; the pipeline between them does not.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct LdpcEncoder {
    /// The frames.
    pub s_axis: Sink,
    /// The codewords.
    pub m_axis: Source,
    /// High for one cycle when a frame has the wrong length.
    pub length_error: Signal<Out, Bit>,
    frames: FrameLength,
    to_bits: Optional<Splitter>,
    /// Separates the bits of each beat by the block of the codeword that they belong to.
    demux: CirculantDemux,
    /// Low after reset, while one pass through the parity blocks clears the rings. The beats of that pass are not
    /// output.
    live: Register<Bit>,
    ring: Vec<Ring>,
    /// AR4JA only: each delay ring accumulates a quarter of s1, the product of the frame with the second block row of
    /// H. The second half of the parity is s1 XOR the output of the XOR tree.
    delay_ring: Vec<DelayRing>,
    /// C2 only, one register for each parity block: the XOR of all bits so far in the frame blocks whose generator
    /// circulant for this parity block has odd weight. If it is 1, the parity block is inverted. A parity block and its
    /// inverse both satisfy H, and this bit selects the one that the standard's generator matrix gives.
    odd: Vec<Register<Bit>>,
    /// C2 only, one mask for each parity block: the bits of the beat that belong to the block if the block must be
    /// inverted, and zeros otherwise.
    inverted: Vec<Signal<Local, Bits<8>>>,
    /// The part of the output beat that does not come from the XOR tree: the frame's bits, and any term that is added
    /// to the parity bits.
    direct: Signal<Local, Bits<8>>,
    parity: XorTree,
    /// Delays the demux's `parity_mask`, `direct` and `tlast` by the latency of the XOR tree. `parity_mask` is in the
    /// highest bits, and `tlast` is bit 0.
    bypass: DelayLine<Bits<32>>,
    /// The valid flags of the pipeline: one bit for each stage of the XOR tree, and the highest bit for `result`.
    valid: Register<Bits<16>>,
    /// The outputs of the XOR tree, masked so that each bit of the beat keeps only the output for its own parity block.
    masked_parity: Signal<Local, Bits<16>>,
    /// The codeword beat that is written to the output queue.
    result: Register<Bits<8>>,
    /// High if `result` is the last beat of its codeword.
    result_is_last: Register<Bit>,
    queue: Queue,
    width: Constant<Count>,
    tree_end: Constant<Count>,
    result_stage: Constant<Count>,
    /// The index of the lowest bit of each parity block's field in the demux's `parity_mask`.
    parity_place: Vec<Constant<Count>>,
    /// The index of the lowest bit of each ring in the input of the XOR tree.
    ring_place: Vec<Constant<Count>>,
    /// The index of the parity block that each delay ring is added to.
    delay_place: Vec<Constant<Count>>,
}

impl LdpcEncoder {
    /// Only C2 supports a `width` of 8.
    pub fn new(config: &TmConfig, code: &Ldpc, width: usize) -> Self {
        let (plan, size) = (Plan::of(code), code.size);
        let (frame_blocks, parity_blocks) = (plan.sparse[0].len(), plan.dense.len());
        // Bit b of a beat comes width - 1 - b positions after the beat's first bit. A term x^e of the dense matrix adds
        // to it the ring bit that is e positions before that position.
        let uses = |input: usize| {
            let is_used = |output: &usize| {
                let exponent = (size + width - 1 - output % width - input % size) % size;
                plan.dense[output / width][input / size].0[exponent] == 1
            };
            (0..parity_blocks * width).filter(is_used).map(|output| 1 << output).sum()
        };
        let uses: Vec<u32> = (0..plan.sparse.len() * size).map(uses).collect();
        let purpose = format!(
            "Computes one beat of each parity block from the rings, with the first block in the lowest bits. {}",
            plan.dense_description
        );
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
            demux: CirculantDemux::new(code, width, [frame_blocks, parity_blocks], &plan.odd),
            ring: plan
                .sparse
                .iter()
                .enumerate()
                .map(|(number, row)| Ring::new(number, row, width, plan.sparse_description))
                .collect(),
            delay_ring: plan
                .direct
                .iter()
                .enumerate()
                .map(|(number, row)| DelayRing::new(number, row, DIRECT_DESCRIPTION))
                .collect(),
            odd: plan.odd.iter().map(|_| Register::data(1)).collect(),
            inverted: plan.odd.iter().map(|_| narrow(width)).collect(),
            direct: narrow(width),
            parity,
            bypass: DelayLine::new((parity_blocks + 1) * width + 1, latency),
            result: Register::data(width),
            result_is_last: Register::data(1),
            queue: Queue::new(width),
            valid: Register::cleared(latency + 1),
            masked_parity: narrow(parity_blocks * width),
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
        self.demux.beat_valid.next = self.frames.m_axis.tvalid.val() & self.queue.has_room.val();
        if self.to_bits.is_built() {
            Source::join(&mut self.frames.m_axis, &mut self.to_bits.s_axis);
            self.to_bits.m_axis.tready.next = self.queue.has_room.val();
            self.demux.beat.next = self.to_bits.m_axis.tdata.val().get_bits::<8>(0);
            self.demux.beat_is_last.next = self.to_bits.m_axis.tlast.val();
        } else {
            self.frames.m_axis.tready.next = self.queue.has_room.val();
            self.demux.beat.next = self.frames.m_axis.tdata.val().get_bits::<8>(0);
            self.demux.beat_is_last.next = self.frames.m_axis.tlast.val();
        }
        if self.frames.checking.val() {
            self.demux.beat.next = 0.into();
        }

        self.live.d.next = self.live.q.val() | self.demux.ends.val();
        self.parity.x.next = 0.into();
        for i in 0..self.ring.len() {
            self.ring[i].step.next = self.demux.step.val();
            self.ring[i].clear.next = self.demux.ends.val();
            self.ring[i].spread.next = self.demux.spread.val();
            self.parity.x.next = self.parity.x.val()
                | (self.ring[i].bits.val().get_bits::<8193>(0) << self.ring_place[i].val());
        }
        self.direct.next = self.demux.beat_out.val();
        for i in 0..self.delay_ring.len() {
            self.delay_ring[i].step.next = self.demux.step.val();
            self.delay_ring[i].sending.next =
                self.demux.parity_mask.val().get_bit(self.delay_place[i].val().index());
            self.delay_ring[i].live.next = self.live.q.val();
            self.delay_ring[i].spread.next = self.demux.spread.val();
            self.direct.next = self.direct.val()
                | bits::<8>(0)
                    .replace_bit(0, self.delay_ring[i].sending.val() & self.delay_ring[i].oldest.val());
        }
        for i in 0..self.odd.len() {
            if self.demux.ends.val() {
                self.odd[i].d.next = false;
            } else if self.demux.step.val() {
                self.odd[i].d.next = self.odd[i].q.val() ^ self.demux.odd_sums.val().get_bit(i);
            }
            self.inverted[i].next = 0.into();
            if self.odd[i].q.val() {
                self.inverted[i].next =
                    self.demux.parity_mask.val().get_bits::<8>(self.parity_place[i].val().index());
            }
            self.direct.next = self.direct.val() | self.inverted[i].val();
        }

        self.valid.d.next = self.valid.q.val().shifted_in(self.demux.step.val() & self.live.q.val());
        self.bypass.shift.next = true;
        self.bypass.live.next = self.valid.q.val().get_bit(self.tree_end.val().index());
        self.bypass.d.next = ((bit_cast::<32, 16>(self.demux.parity_mask.val()) << self.width.val())
            | bit_cast::<32, 8>(self.direct.val()))
        .shifted_in(self.demux.ends.val());
        self.masked_parity.next =
            self.parity.y.val() & (self.bypass.q.val() >> 1).get_bits::<16>(self.width.val().index());
        self.result.d.next = self.bypass.q.val().get_bits::<8>(1);
        for i in 0..self.parity_place.len() {
            self.result.d.next = self.result.d.val()
                ^ self.masked_parity.val().get_bits::<8>(self.parity_place[i].val().index());
        }
        self.result_is_last.d.next = self.bypass.q.val().get_bit(0);

        self.queue.write.next = self.valid.q.val().get_bit(self.result_stage.val().index());
        self.queue.data.next = bit_cast::<64, 8>(self.result.q.val());
        self.queue.last.next = self.result_is_last.q.val();
        Source::link(&mut self.m_axis, &mut self.queue.m_axis);
    }
}
