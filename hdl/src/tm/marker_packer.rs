//! Attaches the sync marker where it is half a beat.

use crate::storage::Register;
use crate::stream::{Beat, Sink, Source};
use rust_hdl::prelude::*;

/// Packs CADUs into 64-bit beats with no padding.
///
/// Every other codeblock is moved by half a beat. Its last beat also holds the next CADU's marker,
/// so no CADU waits for the frame after it.
#[derive(LogicBlock)]
pub(super) struct MarkerPacker {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The half beat that goes out next while the codeblock is moved.
    held: Register<Bits<32>>,
    aligned: Register<Bit>,
    closing: Register<Bit>,
    marker: Constant<Beat>,
}

impl MarkerPacker {
    pub fn new(marker: [u8; 4]) -> Self {
        let marker = u64::from(u32::from_be_bytes(marker));
        Self {
            s_axis: Sink::new(64),
            m_axis: Source::new(64),
            held: Register::reset_to(32, marker.into()),
            aligned: Register::default(),
            closing: Register::default(),
            marker: Constant::new(marker.into()),
        }
    }
}

impl Logic for MarkerPacker {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("marker_packer: Puts the 32-bit marker into a stream of 64-bit beats.");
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
