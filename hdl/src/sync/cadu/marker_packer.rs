//! Attaches a 32-bit sync marker to a stream of 64-bit beats.

use crate::parts::stream::{Beat, Sink, Source};
use crate::prelude::*;

/// Attaches the sync marker (ESA PSS-04-103 5.3.3), and packs the CADUs into 64-bit beats with no padding.
///
/// The marker is half a beat long, so every second codeblock is shifted by half a beat. The last beat of a shifted
/// codeblock also holds the next CADU's marker, so the end of a CADU never has to wait for the next frame.
#[derive(LogicBlock, Described, Default)]
pub(super) struct MarkerPacker {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The upper half of the next output beat during a shifted codeblock: first the marker, and then the lower half
    /// of the previous input beat.
    held: Register<Bits<32>>,
    /// High during a codeblock that is not shifted. Its marker has already been sent.
    aligned: Register<Bit>,
    /// High while the output beat holds the end of a shifted codeblock and the next marker.
    closing: Register<Bit>,
    /// The attached sync marker, with its first bit highest.
    marker: Parameter<Beat>,
}

impl MarkerPacker {
    pub fn new(marker: [u8; 4]) -> Self {
        Self {
            s_axis: Sink::new(64),
            m_axis: Source::new(64),
            held: Register::reset_to(32, u64::from(u32::from_be_bytes(marker)).into()),
            marker: Parameter::sequence(&marker),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for MarkerPacker {
    fn update(&mut self) {
        self.s_axis.tready.next = self.m_axis.tready.val() & !self.closing.q.val();
        self.m_axis.tvalid.next = self.s_axis.tvalid.val() | self.closing.q.val();
        self.m_axis.tlast.next = self.closing.q.val() | (self.aligned.q.val() & self.s_axis.tlast.val());
        if self.closing.q.val() {
            self.m_axis.tdata.next = (bit_cast::<64, 32>(self.held.q.val()) << 32) | self.marker.val();
        } else if self.aligned.q.val() {
            self.m_axis.tdata.next = self.s_axis.tdata.val();
        } else {
            self.m_axis.tdata.next =
                (bit_cast::<64, 32>(self.held.q.val()) << 32) | (self.s_axis.tdata.val() >> 32);
        }
        if self.m_axis.tvalid.val() & self.m_axis.tready.val() {
            self.closing.d.next = !self.closing.q.val() & !self.aligned.q.val() & self.s_axis.tlast.val();
            self.aligned.d.next = self.closing.q.val() | (self.aligned.q.val() & !self.s_axis.tlast.val());
            self.held.d.next = self.s_axis.tdata.val().get_bits::<32>(0);
            if self.aligned.q.val() {
                self.held.d.next = self.marker.val().get_bits::<32>(0);
            }
        }
    }
}
