//! The receiving end above the coding sublayer: turns the data of CLTUs into frame data units (FDUs).

use super::frame::{Discard, Frame, FrameType, frames};
use crate::config::TcConfig;
use crate::datalink::clcw::Clcw;
use crate::datalink::cop1::{Accepted, Farm};
use crate::datalink::segment::{Pac, PacStatus, map_of};
use crate::security::uplink::Guard;
use crate::security::{Receiver, Report, SecurityError};
use alloc::vec::Vec;

/// The outcome of one candidate frame.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reception {
    /// What was accepted, or why nothing was. A MAP reset counts as a command.
    pub result: Result<Accepted, Discard>,
    /// The frame's virtual channel, if its header passed.
    pub vcid: Option<u8>,
    /// The CLCW of the frame's virtual channel, after the frame. If `vcid` is `None`, this is the CLCW of the
    /// first configured channel.
    pub clcw: Clcw,
}

impl Reception {
    /// Describes a reception.
    pub(crate) fn new(result: Result<Accepted, Discard>, vcid: Option<u8>, clcw: Clcw) -> Self {
        Self { result, vcid, clcw }
    }
}

/// Checks each frame, and passes it to the FARM-1 of its virtual channel. With `security` on, the frame's MAC and
/// count are checked next. With `segments` on, the decoder then checks the segment's MAP and runs the packet assembly
/// controller. The decoder assumes that a buffer is always free.
///
/// ```
/// use spacelink_model::config::TcConfig;
/// use spacelink_model::tc::{Decoder, Frame, FrameType, cop::Accepted};
///
/// let config = TcConfig::from_pairs([("scid", "291"), ("vcid", "1,2")])?;
/// let frame = Frame::new(FrameType::Ad, 2, 0, *b"on").to_octets(&config)?;
/// let reception = Decoder::new(&config).receive(&frame).remove(0);
/// assert_eq!(reception.result, Ok(Accepted::Fdu(b"on".to_vec())));
/// assert_eq!(reception.clcw.0, 0x0108_0001);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Decoder {
    config: TcConfig,
    channels: Vec<Channel>,
    guard: Guard,
}

#[derive(Clone, Debug)]
struct Channel {
    config: TcConfig,
    farm: Farm,
    pac: Pac,
}

impl Channel {
    /// Checks an FDU that FARM-1 and security have accepted.
    fn take(&mut self, fdu: Vec<u8>) -> Result<Accepted, Discard> {
        let has_segments = self.config.segments();
        if has_segments && fdu.first().is_some_and(|&header| !self.config.has_map(map_of(header))) {
            return Err(Discard::Map);
        }
        let is_data = !has_segments || !self.config.pac() || self.pac.check(&fdu)?;
        Ok(if is_data { Accepted::Fdu(fdu) } else { Accepted::Command })
    }
}

impl Decoder {
    /// A decoder as it is after reset: every channel open, with V(R) zero.
    pub fn new(config: &TcConfig) -> Self {
        let channel = |vcid| Channel {
            config: config.of_channel(vcid),
            farm: Farm::new(config, vcid),
            pac: Pac::default(),
        };
        let channels = config.vcid().into_iter().map(channel).collect();
        Self { config: config.clone(), channels, guard: Guard::new(config) }
    }

    /// Gives one of the link's security associations its key and its count. Until then, its frames are refused.
    pub fn set_association(&mut self, receiver: Receiver) -> Result<(), SecurityError> {
        self.guard.set(receiver)
    }

    /// Removes the key of a security association, so that its frames are refused.
    pub fn remove_association(&mut self, spi: u16) {
        self.guard.receivers.retain(|receiver| receiver.spi() != spi);
    }

    /// The security associations that have a key, with their counts.
    pub fn associations(&self) -> impl Iterator<Item = &Receiver> {
        self.guard.receivers.iter()
    }

    /// The Frame Security Report about the latest frame that reached the security checks.
    pub fn security_report(&self) -> Report {
        self.guard.report
    }

    /// Clears the alarm flag of the Frame Security Report.
    pub fn clear_security_alarm(&mut self) {
        self.guard.report.0 &= !Report::ALARM;
    }

    /// Processes the data of one CLTU, and returns the outcome of each candidate frame in it.
    pub fn receive(&mut self, data: &[u8]) -> Vec<Reception> {
        frames(&self.config, data).into_iter().map(|(_, frame)| self.decide(frame, true)).collect()
    }

    /// Accepts or discards one candidate frame. `has_buffer` says whether a buffer is free for its FDU.
    pub(crate) fn decide(&mut self, frame: Result<Frame, Discard>, has_buffer: bool) -> Reception {
        self.decide_or_divert(frame, has_buffer, |_, _| false)
    }

    /// Works as [`Self::decide`] does, but first shows each authentic FDU and its virtual channel to `diverts`. If that
    /// returns true, the FDU needs no buffer, gets no segment checks, and is reported as a command.
    pub(crate) fn decide_or_divert(
        &mut self,
        frame: Result<Frame, Discard>,
        has_buffer: bool,
        diverts: impl FnOnce(u8, &[u8]) -> bool,
    ) -> Reception {
        let vcid = frame.as_ref().ok().map(|frame| frame.vcid);
        let index = self.clcws().position(|clcw| Some(clcw.vcid()) == vcid).unwrap_or_default();
        let data = frame.as_ref().ok().filter(|frame| frame.frame_type != FrameType::Bc);
        let finding = data.and_then(|frame| self.guard.examine(&self.channels[index].config, frame));
        let fdu = finding.as_ref().map_or(data.map(|frame| &frame.data), |finding| finding.fdu.as_ref().ok());
        let is_diverted = vcid.zip(fdu).is_some_and(|(vcid, fdu)| diverts(vcid, fdu));
        if has_buffer && !is_diverted {
            self.channels.iter_mut().for_each(|channel| channel.farm.release());
        }
        let channel = &mut self.channels[index];
        let result = frame.and_then(|frame| {
            let Accepted::Fdu(field) = channel.farm.decide(frame, has_buffer || is_diverted)? else {
                return Ok(Accepted::Command);
            };
            let fdu = finding.map_or(Ok(field), |finding| self.guard.settle(finding))?;
            if is_diverted { Ok(Accepted::Command) } else { channel.take(fdu) }
        });
        Reception { result, vcid, clcw: channel.farm.clcw() }
    }

    /// Each virtual channel's CLCW, in the order of `vcid`.
    pub fn clcws(&self) -> impl Iterator<Item = Clcw> {
        self.channels.iter().map(|channel| channel.farm.clcw())
    }

    /// The status of each virtual channel's packet assembly controllers, in the order of `vcid`.
    pub fn pac_status(&self) -> impl Iterator<Item = PacStatus> {
        self.channels.iter().map(|channel| channel.pac.status())
    }
}
