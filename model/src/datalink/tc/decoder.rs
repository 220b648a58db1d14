//! The receiving end above the coding sublayer: turns the data of CLTUs into frame data units (FDUs).

use super::frame::{Discard, Frame, frames};
use crate::config::TcConfig;
use crate::datalink::clcw::Clcw;
use crate::datalink::cop1::{Accepted, Farm};
use crate::datalink::segment::{Pac, PacStatus, map_of};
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

/// Checks each frame, and passes it to the FARM-1 of its virtual channel. With `segments` on, it also checks the
/// segment's MAP and runs the packet assembly controller. The decoder assumes that a buffer is always free.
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
}

#[derive(Clone, Debug)]
struct Channel {
    config: TcConfig,
    farm: Farm,
    pac: Pac,
}

impl Channel {
    fn decide(&mut self, frame: Frame, has_buffer: bool) -> Result<Accepted, Discard> {
        let accepted = self.farm.decide(frame, has_buffer)?;
        let (Accepted::Fdu(segment), true) = (&accepted, self.config.segments()) else { return Ok(accepted) };
        if segment.first().is_some_and(|&header| !self.config.has_map(map_of(header))) {
            return Err(Discard::Map);
        }
        let is_data = !self.config.pac() || self.pac.check(segment)?;
        Ok(if is_data { accepted } else { Accepted::Command })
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
        Self { config: config.clone(), channels: config.vcid().into_iter().map(channel).collect() }
    }

    /// Processes the data of one CLTU, and returns the outcome of each candidate frame in it.
    pub fn receive(&mut self, data: &[u8]) -> Vec<Reception> {
        frames(&self.config, data).into_iter().map(|(_, frame)| self.decide(frame, true)).collect()
    }

    /// Accepts or discards one candidate frame. `has_buffer` says whether a buffer is free for its FDU.
    pub(crate) fn decide(&mut self, frame: Result<Frame, Discard>, has_buffer: bool) -> Reception {
        let vcid = frame.as_ref().ok().map(|frame| frame.vcid);
        let index = self.clcws().position(|clcw| Some(clcw.vcid()) == vcid);
        if has_buffer {
            self.channels.iter_mut().for_each(|channel| channel.farm.release());
        }
        let channel = &mut self.channels[index.unwrap_or_default()];
        let result = frame.and_then(|frame| channel.decide(frame, has_buffer));
        Reception { result, vcid, clcw: channel.farm.clcw() }
    }

    /// Processes a frame whose FDU goes to the command pulse unit. The frame passes through FARM-1 only, with no
    /// segment checks, and is reported as a command.
    pub(crate) fn divert(&mut self, frame: Frame) -> Reception {
        let (vcid, index) = (Some(frame.vcid), self.clcws().position(|clcw| clcw.vcid() == frame.vcid));
        let farm = &mut self.channels[index.unwrap_or_default()].farm;
        let result = farm.decide(frame, true).map(|_| Accepted::Command);
        Reception { result, vcid, clcw: farm.clcw() }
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
