//! Puts the header and the trailer around a frame's data (132.0-B-3 4.1).

use super::layout::{AOS_IDLE_VCID, IDLE_FRAME, Layout};
use crate::datalink::clcw::Clcw;
use crate::datalink::fecf::fecf;
use crate::security::downlink::SenderSlot;
use crate::security::{Kind, Report, SecurityError, Sender};
use alloc::vec::Vec;

/// The LFSR taps of the pseudo-random fill of idle frames (4.1.4.6.2). Each fill bit is the XOR of the bits that
/// came this many positions before it.
pub const FILL_TAPS: [usize; 4] = [1, 2, 22, 32];

/// The data of a frame that carries packets.
#[derive(Clone, Debug)]
pub struct Filled {
    /// The frame's virtual channel.
    pub vcid: u8,
    /// The first header pointer: the offset in `field` at which the first packet begins.
    pub pointer: usize,
    /// The octets of packets.
    pub field: Vec<u8>,
}

/// Builds frames. Keeps the frame counters, the rotation among the CLCWs, and the state of the fill generator.
#[derive(Clone, Debug)]
pub struct Builder {
    layout: Layout,
    frames: u64,
    counts: [u32; 64],
    /// The next 32 bits of fill, the first highest.
    fill: u32,
    sender: SenderSlot,
    /// The Frame Security Report that takes turns with the CLCWs, if the link sends one.
    pub report: Report,
}

impl Builder {
    /// Creates a builder in the state that the hardware has after reset.
    pub fn new(layout: &Layout) -> Self {
        Self {
            layout: layout.clone(),
            frames: 0,
            counts: [0; 64],
            fill: u32::MAX,
            sender: SenderSlot::default(),
            report: Report::default(),
        }
    }

    /// Makes this sender secure the frames from now on.
    pub fn set_sender(&mut self, sender: Sender) -> Result<(), SecurityError> {
        self.sender.set(&self.layout.config, sender)
    }

    /// The sender that secures the frames, if there is one.
    pub fn sender(&self) -> Option<&Sender> {
        self.sender.get()
    }

    /// Whether a frame of this channel can be built now. A secured channel needs a sender that has a count left.
    pub fn can_send(&self, vcid: u8) -> bool {
        !self.layout.config.is_secured(vcid) || self.sender().is_some_and(|sender| !sender.is_exhausted())
    }

    fn fill_octet(&mut self) -> u8 {
        let octet = (self.fill >> 24) as u8;
        for _ in 0..8 {
            let next = FILL_TAPS.iter().fold(0, |sum, tap| sum ^ (self.fill >> (tap - 1)));
            self.fill = (self.fill << 1) | (next & 1);
        }
        octet
    }

    /// Builds the next frame, which is an idle frame if `data` is `None`. Successive frames take their
    /// operational control field (OCF) from `clcws` in rotation. The data's channel must be one that
    /// [`Self::can_send`].
    pub fn frame(&mut self, data: Option<Filled>, clcws: &[Clcw]) -> Vec<u8> {
        let config = self.layout.config.clone();
        let Filled { vcid, pointer, field } =
            data.unwrap_or(Filled { vcid: config.idle_vcid() as u8, pointer: IDLE_FRAME, field: Vec::new() });
        let count = &mut self.counts[usize::from(vcid)];
        let [_, high, middle, low] = core::mem::replace(count, count.wrapping_add(1)).to_be_bytes();
        let mut frame = Vec::from((self.layout.identifier(vcid) as u16).to_be_bytes());
        if self.layout.is_aos {
            // In issue 5, the two pointers that are no offset have ones in their five further bits too.
            let pointer =
                if self.layout.is_issue_5 && pointer >= IDLE_FRAME { 0xF800 | pointer } else { pointer };
            frame.extend([high, middle, low, self.layout.signalling_field()]);
            frame.extend((pointer as u16).to_be_bytes().iter().filter(|_| vcid != AOS_IDLE_VCID));
        } else {
            frame.extend([self.frames as u8, low]);
            frame.extend((0x1800 | pointer as u16).to_be_bytes());
        }
        frame.extend(field);
        if config.is_secured(vcid) {
            // The first header pointer of AOS belongs to the data field, so it is encrypted too.
            let (data, kind) = (frame.split_off(6), if self.layout.is_aos { Kind::Aos } else { Kind::Tm });
            frame.extend(self.sender.apply(kind, &frame, &data).unwrap_or_default());
        }
        while frame.len() < self.layout.header + self.layout.field {
            frame.push(self.fill_octet());
        }
        if config.security_report() && self.frames % 2 == 1 {
            frame.extend(self.report.0.to_be_bytes());
        } else if config.ocf() {
            let turn = self.frames >> u8::from(config.security_report());
            let clcw = clcws.get((turn % clcws.len().max(1) as u64) as usize);
            frame.extend(clcw.map_or(0, |clcw| clcw.0).to_be_bytes());
        }
        if config.fecf() {
            frame.extend(fecf(&frame));
        }
        self.frames += 1;
        frame
    }
}
