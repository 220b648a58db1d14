//! The buffers of all the virtual channels, and the output that they share (ECSS-E-50-04 7.5).

use super::channel_buffer::{ADDRESS, ChannelBuffer, ENTRIES};
use super::layout::MAP_FIELD;
use crate::parts::stream::Source;
use crate::prelude::*;
use spacelink_model::config::TcConfig;

/// The bit of a ring buffer entry that is set if exactly two more octets of the FDU follow.
const NEARLY_LAST: usize = 8;
/// The bit of an output memory entry that is set on the FDU's last octet.
const LAST: usize = 8;

/// One bit per virtual channel, in the order of the option `vcid`.
pub(super) type Channels = Bits<64>;

/// The state of the output memory, from which a consumer can learn an FDU's length before it reads the FDU.
#[derive(LogicInterface, Default)]
pub(crate) struct OutputLevel {
    pub grows: Signal<Out, Bit>,
    pub is_filling: Signal<Out, Bit>,
    pub is_empty: Signal<Out, Bit>,
}

impl OutputLevel {
    /// Leaves out all the ports, for a core that shows only the stream.
    pub fn absent() -> Self {
        Self { grows: narrow(0), is_filling: narrow(0), is_empty: narrow(0) }
    }
}

/// Stores each frame until it has passed its checks, and each accepted frame data unit (FDU) until the consumer has
/// read it (ECSS-E-50-04 7.5).
///
/// An FDU is the data field of a telecommand frame, and the consumer is the logic that reads `m_axis`. A type-AD frame
/// is sequence-controlled: the decoder may refuse it for lack of room, and the ground then sends it again. A type-BD
/// frame is never refused for lack of room, and erases the FDUs that wait on its channel if it does not fit. On a
/// channel with segments, each FDU is a piece of a longer message. The FDU's first octet then names its multiplexer
/// access point (MAP), which is one of 64 streams within the channel.
///
/// Each virtual channel has its own ring buffer. The arriving frame is written to all of them. After its last octet,
/// `deciding` is high for two cycles. In the second of these, `forget` is high, together with any `commit` and `erase`.
///
/// The channels that have a waiting FDU are served round-robin, and copy one FDU at a time to an output memory. Only
/// the consumer empties that memory, so a packet that has begun on `m_axis` is always finished.
///
/// As long as the consumer has not stalled, several FDUs may queue on a channel. A long FDU takes longer to read than a
/// short one takes to arrive, so without this queue, frames would be refused even though the consumer is always ready.
///
/// A stall is any cycle in which `tvalid` is high and `tready` is low. From a stall until all the buffers are empty, a
/// single waiting FDU makes its channel unavailable for type-AD frames. So a consumer that falls behind makes the
/// ground hold its frames back, and acknowledged FDUs do not pile up in the buffer.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameBuffer {
    /// High for one cycle for each frame octet to be stored: the last three octets of the header, and then the FDU. The
    /// header octets are never output. They put entries in front of the FDU, so that even an FDU of one or two octets
    /// has an entry that can carry the flag `nearly_last`.
    pub write: Signal<In, Bit>,
    /// The frame octet, valid with `write`.
    pub octet: Signal<In, Bits<8>>,
    /// Valid with `write`: high if exactly two more octets of this frame will be written. The frame's CRC (the FECF) is
    /// not written, and does not count. The flag marks the FDU's end two octets early, because the copy's read address
    /// runs two entries ahead of the entry that the copy examines.
    pub nearly_last: Signal<In, Bit>,
    /// High for the two cycles after a frame's checks, in which the decoder decides whether to keep the frame. No copy
    /// may begin then, so that the waiting FDUs stay the same.
    pub deciding: Signal<In, Bit>,
    /// One bit per channel: high for one cycle, the second of `deciding`, to make that channel keep the frame that was
    /// just written.
    pub commit: Signal<In, Channels>,
    /// One bit per channel: high for one cycle, the second of `deciding`, to make that channel erase the FDUs that were
    /// already waiting. A frame that is committed in the same cycle is kept.
    pub erase: Signal<In, Channels>,
    /// High to make every channel that does not commit the frame discard it. The signal is high for one cycle after
    /// each frame, in the cycle of any `commit`, and may also stay high while no frame is arriving.
    pub forget: Signal<In, Bit>,
    /// One bit per channel: high if the channel can accept the frame that was just written as a type-AD frame. The
    /// decoder uses this output in the first cycle of `deciding`. Between frames, a high bit tells the decoder that the
    /// channel has room again.
    pub available: Signal<Out, Channels>,
    /// One bit per channel: high if the frame that was just written does not fit beside the channel's waiting FDUs,
    /// because together they take 1024 entries or more. A type-BD frame must then erase those FDUs. Valid from the
    /// second cycle after the frame's last `write` until `forget`.
    pub crowded: Signal<Out, Channels>,
    /// The output stream, with one packet for each FDU.
    pub m_axis: Source,
    /// The virtual channel identifier of the FDU on `m_axis`.
    pub vcid: Signal<Out, Bits<6>>,
    /// The MAP identifier of the FDU on `m_axis`, or zero on a channel without segments.
    pub map: Signal<Out, Bits<6>>,
    /// High throughout the FDU on `m_axis` if earlier FDUs of its channel were erased since the channel last delivered
    /// one (7.5.5). The FDU on `m_axis` is itself complete.
    pub aborted: Signal<Out, Bit>,
    /// The state of the output memory. `grows` is high for one cycle for each octet that is written to it, `is_filling`
    /// is high until the whole FDU has been written, and `is_empty` is high if no octet follows the one on `m_axis`.
    pub level: OutputLevel,
    /// The ring buffer of one virtual channel. It holds the channel's waiting FDUs, followed by the arriving frame.
    ring: Vec<ChannelBuffer>,
    /// High if the consumer has stalled (held `tready` low while `tvalid` was high) since the buffers were last empty.
    consumer_stalled: Register<Bit>,
    /// One-hot: the channel that was served last, whose FDU is being copied to the output memory or was copied last.
    /// Zero until the first copy.
    grant: Register<Channels>,
    /// High if earlier FDUs were erased on the channel of the FDU in the output memory, since that channel last
    /// delivered one.
    after_loss: Register<Bit>,
    /// High in the cycle after `begin_copy`.
    starting: Register<Bit>,
    /// The ring buffer address that the copy reads next.
    cursor: Register<Count>,
    /// The valid bits of the copy's three pipeline stages: the address (bit 0), the ring buffer's read data (bit 1)
    /// and `entry` (bit 2).
    copying: Register<Bits<3>>,
    /// The ring buffer entry that is being copied: an octet in bits 7:0, and the flag NEARLY_LAST in bit 8.
    entry: Register<Bits<9>>,
    /// Bit i is set once the copy has passed its entry i. Entries 0 to 2 are header octets, and entry 3 begins the
    /// FDU.
    copied: Register<Bits<4>>,
    /// The MAP identifier of the FDU in the output memory, taken from the FDU's first octet.
    map_id: Register<Bits<6>>,
    /// The output memory, which holds the FDU that the consumer reads. Each entry has an octet in bits 7:0, and
    /// `tlast` in bit 8.
    output_memory: Ram<Bits<9>>,
    /// The address in the output memory at which the next octet is written.
    write_pointer: Register<Count>,
    /// The address in the output memory from which the consumer's next octet is read.
    read_pointer: Register<Count>,
    /// High while an octet is offered on `m_axis`. This is `tvalid`.
    output_valid: Register<Bit>,
    /// High if the output memory is empty and free for the next FDU. In the previous cycle, the memory was empty, no
    /// octet was offered on `m_axis`, and no copy was beginning or in progress.
    output_idle: Register<Bit>,
    /// One bit per channel: high if the channel has a waiting FDU.
    waiting: Signal<Local, Channels>,
    /// One-hot: the channel that the copy reads from. With several channels, this is `grant`. With one channel, it is
    /// the constant 1, so that no arbitration logic is built.
    current: Signal<Local, Channels>,
    /// One bit per channel: high if the channel has a waiting FDU and comes after the channel that was served last.
    later: Signal<Local, Channels>,
    /// The channels that may be served next: those in `later`, or if there are none, all with a waiting FDU.
    candidates: Signal<Local, Channels>,
    /// One-hot: the channel to serve next, which is the lowest in `candidates`.
    next_grant: Signal<Local, Channels>,
    /// High if FDUs have been erased on the channel to serve next, since that channel last delivered one.
    has_lost: Signal<Local, Bit>,
    /// High to stop a copy that has no channel, or has gone past the accepted FDUs. Only an upset can cause such a
    /// copy.
    overshot: Signal<Local, Bit>,
    /// The start address of the FDU to copy, in its channel's ring buffer.
    start: Signal<Local, Count>,
    /// High if every octet in the output memory has been read.
    is_empty: Signal<Local, Bit>,
    /// High for one cycle when an FDU stops waiting and its copy to the output memory begins.
    begin_copy: Signal<Local, Bit>,
    /// The virtual channel identifier of each channel. The channels are numbered from 0, in the order of the option
    /// `vcid`.
    channel: Vec<Parameter<Bits<6>>>,
    /// For each channel, whether its FDUs are segments.
    segmented: Vec<Constant<Bit>>,
    /// Whether there is more than one virtual channel.
    several: Constant<Bit>,
}

impl FrameBuffer {
    pub fn new(config: &TcConfig) -> Self {
        let vcids = config.vcid();
        let count = vcids.len();
        Self {
            commit: narrow(count),
            erase: narrow(count),
            available: narrow(count),
            crowded: narrow(count),
            m_axis: Source::new(8),
            ring: vcids.iter().map(|_| ChannelBuffer::new()).collect(),
            grant: Register::cleared(count),
            cursor: Register::counter(ENTRIES - 1),
            entry: Register::data(9),
            output_memory: Ram::block(9, 1024),
            write_pointer: Register::counter(1023),
            read_pointer: Register::counter(1023),
            waiting: narrow(count),
            current: narrow(count),
            later: narrow(count),
            candidates: narrow(count),
            next_grant: narrow(count),
            start: narrow(ADDRESS),
            channel: vcids.iter().map(|&vcid| Parameter::code(vcid.into())).collect(),
            segmented: vcids.iter().map(|&vcid| Constant::new(config.of_channel(vcid).segments())).collect(),
            several: Constant::new(count > 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FrameBuffer {
    fn update(&mut self) {
        self.waiting.next = 0.into();
        self.crowded.next = 0.into();
        for i in 0..self.ring.len() {
            self.waiting.next = self.waiting.val().replace_bit(i, self.ring[i].has_waiting.val());
            self.crowded.next = self.crowded.val().replace_bit(i, self.ring[i].is_crowded.val());
        }
        self.available.next = !self.crowded.val();
        if self.consumer_stalled.q.val() {
            self.available.next = !self.waiting.val();
        }

        // Round-robin arbitration: serve the first channel with a waiting FDU after the channel that was served last.
        self.later.next = self.waiting.val() & !(self.grant.q.val() | (self.grant.q.val() - 1));
        self.candidates.next = self.waiting.val();
        if self.later.val().any() {
            self.candidates.next = self.later.val();
        }
        self.current.next = 1.into();
        self.next_grant.next = 1.into();
        if self.several.val() {
            self.current.next = self.grant.q.val();
            self.next_grant.next = self.candidates.val() & !(self.candidates.val() - 1);
        }

        self.is_empty.next = self.write_pointer.q.val() == self.read_pointer.q.val();
        // The next FDU is copied only when the consumer has read all of the previous one.
        self.begin_copy.next = self.output_idle.q.val() & self.waiting.val().any() & !self.deciding.val();
        self.starting.d.next = self.begin_copy.val();
        self.output_idle.d.next = self.is_empty.val()
            & !self.output_valid.q.val()
            & !self.copying.q.val().any()
            & !self.starting.q.val()
            & !self.begin_copy.val();
        self.consumer_stalled.d.next = (self.output_valid.q.val() & !self.m_axis.tready.val())
            | (self.consumer_stalled.q.val() & (self.waiting.val().any() | !self.output_idle.q.val()));

        self.has_lost.next = false;
        // A copy with no channel selected must stop. Only an upset can cause one.
        self.overshot.next = !self.current.val().any();
        self.start.next = 0.into();
        self.entry.d.next = 0.into();
        self.vcid.next = 0.into();
        self.map.next = 0.into();
        for i in 0..self.ring.len() {
            self.ring[i].write.next = self.write.val();
            self.ring[i].write_entry.next =
                bit_cast::<9, 8>(self.octet.val()).replace_bit(NEARLY_LAST, self.nearly_last.val());
            self.ring[i].commit.next = self.commit.val().get_bit(i);
            self.ring[i].erase.next = self.erase.val().get_bit(i);
            self.ring[i].forget.next = self.forget.val();
            self.ring[i].take.next = self.begin_copy.val() & self.next_grant.val().get_bit(i);
            self.ring[i].read.next = self.copying.q.val().get_bit(0) & self.current.val().get_bit(i);
            self.ring[i].was_read.next = self.copying.q.val().get_bit(1) & self.current.val().get_bit(i);
            self.ring[i].cursor.next = self.cursor.q.val();
            self.has_lost.next =
                self.has_lost.val() | (self.ring[i].has_lost.val() & self.next_grant.val().get_bit(i));
            self.overshot.next = self.overshot.val() | self.ring[i].overshot.val();
        }
        for i in 0..self.ring.len() {
            if self.current.val().get_bit(i) {
                self.start.next = self.ring[i].start.val();
                self.entry.d.next = self.ring[i].read_entry.val();
                self.vcid.next = self.channel[i].val();
                if self.segmented[i].val() {
                    self.map.next = self.map_id.q.val();
                }
            }
        }
        if self.begin_copy.val() {
            self.grant.d.next = self.next_grant.val();
            self.after_loss.d.next = self.has_lost.val();
        }
        if self.starting.q.val() {
            self.cursor.d.next = self.start.val();
        } else if self.copying.q.val().get_bit(0) {
            self.cursor.d.next = self.cursor.q.val() + 1;
        }
        // The read address runs two entries ahead of `entry`, so reading stops when `entry` holds the third-last
        // octet.
        self.copying.d.next = self.copying.q.val().shifted_in(
            self.starting.q.val()
                | (self.copying.q.val().get_bit(0)
                    & !(self.copying.q.val().get_bit(2) & self.entry.q.val().get_bit(NEARLY_LAST))
                    & !self.overshot.val()),
        );
        if self.copying.q.val().get_bit(2) {
            self.copied.d.next = self.copied.q.val().shifted_in(true);
            if !self.copied.q.val().get_bit(3) {
                self.map_id.d.next = self.entry.q.val().get_bits::<6>(MAP_FIELD);
            }
        } else {
            self.copied.d.next = 0.into();
        }
        // The first three entries are header octets, and are not written to the output memory.
        self.output_memory.write.next = self.copying.q.val().get_bit(2) & self.copied.q.val().get_bit(2);
        self.output_memory.write_address.next = self.write_pointer.q.val();
        self.output_memory.write_data.next =
            self.entry.q.val().replace_bit(LAST, !self.copying.q.val().get_bit(1));
        if self.output_memory.write.val() {
            self.write_pointer.d.next = self.write_pointer.q.val() + 1;
        }

        self.output_memory.read.next =
            !self.is_empty.val() & (!self.output_valid.q.val() | self.m_axis.tready.val());
        self.output_memory.read_address.next = self.read_pointer.q.val();
        if self.output_memory.read.val() {
            self.read_pointer.d.next = self.read_pointer.q.val() + 1;
        }
        self.output_valid.d.next =
            !self.is_empty.val() | (self.output_valid.q.val() & !self.m_axis.tready.val());
        // `tdata` is 8 bits wide, so it takes only the octet in bits 7:0 of the entry. Bit 8 goes to `tlast`.
        self.m_axis.tdata.next = bit_cast::<64, 9>(self.output_memory.read_data.val());
        self.m_axis.tlast.next = self.output_memory.read_data.val().get_bit(LAST);
        self.m_axis.tvalid.next = self.output_valid.q.val();
        self.aborted.next = self.after_loss.q.val();
        self.level.grows.next = self.output_memory.write.val();
        self.level.is_filling.next = self.copying.q.val().get_bit(2);
        self.level.is_empty.next = self.is_empty.val();
    }
}
