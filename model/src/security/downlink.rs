//! Security on TM, AOS and USLP frames (CCSDS 355.0-B-2 5.1, 5.3 and 5.4).

use super::{Kind, Receiver, Refusal, SecurityError, Sender};
use crate::config::{Security, TmConfig};
use crate::datalink::fecf::fecf;
use crate::datalink::tm::{AOS_IDLE_VCID, Content, FrameFormat, Unreadable, uslp_length};
use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// A place for the downlink's sender. A clone of it is empty, because two senders with one count would repeat their
/// IVs.
#[derive(Debug, Default)]
pub struct SenderSlot(Option<Sender>);

impl Clone for SenderSlot {
    fn clone(&self) -> Self {
        Self(None)
    }
}

impl SenderSlot {
    /// Puts in a sender, which must have the association that the link's options describe.
    pub fn set(&mut self, config: &TmConfig, sender: Sender) -> Result<(), SecurityError> {
        sender
            .association
            .check_against(config.security(), usize::from(sender.association.spi()) == config.spi())?;
        self.0 = Some(sender);
        Ok(())
    }

    /// The sender, if there is one.
    pub fn get(&self) -> Option<&Sender> {
        self.0.as_ref()
    }

    /// Secures a frame's data, or returns `None` if no sender can.
    pub fn apply(&mut self, kind: Kind, head: &[u8], data: &[u8]) -> Option<Vec<u8>> {
        self.0.as_mut()?.apply(kind, head, data).ok()
    }
}

/// A received frame as a link without security would send it.
#[derive(Clone, Debug)]
pub struct Opened<'a> {
    /// The frame.
    pub frame: Cow<'a, [u8]>,
    /// For an authentic frame: a number that is one above that of its channel's previous frame, unless the security
    /// counts show that a frame may be missing between them. Unlike the frame count, it cannot be forged.
    pub serial: Option<u64>,
}

impl<'a> Opened<'a> {
    /// A frame that has had no security fields.
    pub fn clear(frame: &'a [u8]) -> Self {
        Self { frame: frame.into(), serial: None }
    }

    /// The same frame, with its own copy of the octets.
    pub fn into_owned(self) -> Opened<'static> {
        Opened { frame: self.frame.into_owned().into(), serial: self.serial }
    }
}

/// Checks the security of received frames, and turns them into the frames that a link without security would send.
#[derive(Clone, Debug)]
pub struct Opener {
    config: TmConfig,
    /// The association's receiving end. Without one, every secured frame is refused.
    receiver: Option<Receiver>,
    /// The number of times that the security count has skipped. The missing frames may belong to any channel.
    skips: u64,
    /// The number of authentic frames so far, for each virtual channel and MAP.
    frames: BTreeMap<(u8, u8), u64>,
}

impl Opener {
    /// Creates an opener without a key, or returns `None` if the link has no security.
    pub fn new(config: &TmConfig) -> Option<Self> {
        (config.security() != Security::Off).then(|| Self {
            config: config.clone(),
            receiver: None,
            skips: 0,
            frames: BTreeMap::new(),
        })
    }

    /// Puts in a receiver, which must have the association that the link's options describe.
    pub fn set(&mut self, receiver: Receiver) -> Result<(), SecurityError> {
        let is_listed = usize::from(receiver.spi()) == self.config.spi();
        receiver.association.check_against(self.config.security(), is_listed)?;
        self.receiver = Some(receiver);
        Ok(())
    }

    /// The receiver, if there is one.
    pub fn receiver(&self) -> Option<&Receiver> {
        self.receiver.as_ref()
    }

    /// Whether a frame may pass without security fields.
    ///
    /// The idle frames' channel is never secured, so anyone could put packets on it. It may therefore carry packets
    /// only if `secure-vcid` is a list.
    fn may_be_clear(&self, kind: Kind, vcid: u8, is_idle: impl FnOnce() -> bool) -> bool {
        let idle = match (kind, self.config.has_own_idle_vcid()) {
            (_, true) => self.config.idle_vcid() as u8,
            (Kind::Tm, false) => 7,
            _ => AOS_IDLE_VCID,
        };
        match self.config.secure_vcid() {
            Some(listed) => !listed.contains(&vcid),
            None => vcid == idle && is_idle(),
        }
    }

    /// Returns a frame without its security header and its MAC, and with its data decrypted. A frame that needs no
    /// security is returned as it is.
    pub fn open<'a>(&mut self, format: FrameFormat, frame: &'a [u8]) -> Result<Opened<'a>, Unreadable> {
        let checked = format.checked(frame)?;
        let bounds = format.bounds(&checked)?;
        let is_idle = || format.header(&checked).is_ok_and(|header| header.content == Content::Idle);
        if self.may_be_clear(bounds.kind, bounds.vcid, is_idle) {
            return Ok(Opened::clear(frame));
        }
        let (head, secured, ocf) =
            (&checked[..bounds.data.start], &checked[bounds.data.clone()], &checked[bounds.data.end..]);
        let receiver = self.receiver.as_mut().ok_or(Unreadable::Refused(Refusal::Association))?;
        let expected = receiver.least_count();
        let data = receiver.process(bounds.kind, head, secured).map_err(Unreadable::Refused)?;
        self.skips += u64::from(receiver.least_count() - 1 != expected);
        let map = if bounds.kind == Kind::Uslp { (head[3] >> 1) % 16 } else { 0 };
        let frames = self.frames.entry((bounds.vcid, map)).or_default();
        *frames += 1;
        let mut opened = [head, &data, ocf].concat();
        if let Some(length) = uslp_length(&opened).filter(|_| bounds.kind == Kind::Uslp) {
            let field = length.saturating_sub(secured.len() - data.len() + 1) as u16;
            opened[4..6].copy_from_slice(&field.to_be_bytes());
        }
        if format.fecf {
            opened.extend(fecf(&opened));
        }
        Ok(Opened { frame: opened.into(), serial: Some(*frames + self.skips) })
    }
}
