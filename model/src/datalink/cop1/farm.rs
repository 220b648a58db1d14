//! FARM-1, the frame acceptance and reporting mechanism: the receiving half of COP-1 (ECSS-E-50-04 table 13).

use super::Command;
use crate::EncodeError;
use crate::config::TcConfig;
use crate::datalink::clcw::Clcw;
use crate::datalink::tc::frame::{Discard, Frame, FrameType};
use alloc::vec::Vec;

/// What an accepted frame held.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Accepted {
    /// A frame data unit.
    Fdu(Vec<u8>),
    /// A control command.
    Command,
}

/// The contents of the back-end buffer (7.5.5).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrival {
    /// The frame data unit.
    pub fdu: Vec<u8>,
    /// Whether this FDU came in a type-BD frame and overwrote an earlier FDU in the buffer (7.5.4.2). If so, and
    /// the FDU is a segment, first call `abort` on the [`Pac`](crate::datalink::segment::Pac) or, if there is
    /// none, on the [`Reassembler`](crate::datalink::segment::Reassembler). Otherwise a unit may be delivered
    /// with a segment missing.
    pub aborted: bool,
}

/// The receiving end of one virtual channel, with a single back-end buffer.
///
/// The state is Lockout while the Lockout flag is set, or else Wait while the Wait flag is.
#[derive(Clone, Debug)]
pub struct Farm {
    vcid: u8,
    positive_window: usize,
    negative_window: usize,
    expected: u8,
    lockout: bool,
    wait: bool,
    retransmit: bool,
    type_b_count: u8,
    buffer: Option<Arrival>,
}

impl Farm {
    /// Creates a FARM-1 in the Open state that expects frame 0. Fails if `vcid` is above 63.
    pub fn try_new(config: &TcConfig, vcid: u8) -> Result<Self, EncodeError> {
        EncodeError::check_identifier(vcid).map(|()| Self::new(config, vcid))
    }

    /// Like [`Self::try_new`], but does not check `vcid`. With a `vcid` above 63, the FARM accepts no frame and
    /// its CLCW is not valid.
    pub fn new(config: &TcConfig, vcid: u8) -> Self {
        let config = config.of_channel(vcid);
        Self {
            vcid,
            positive_window: config.positive_window(),
            negative_window: config.window() - config.positive_window(),
            expected: 0,
            lockout: false,
            wait: false,
            retransmit: false,
            type_b_count: 0,
            buffer: None,
        }
    }

    /// Takes a frame that has passed its checks. An accepted FDU goes to the buffer.
    pub fn receive(&mut self, frame: Frame) -> Result<(), Discard> {
        let occupied = self.buffer.is_some();
        if let Accepted::Fdu(fdu) = self.decide(frame, !occupied)? {
            self.buffer = Some(Arrival { fdu, aborted: occupied });
        }
        Ok(())
    }

    /// Empties the buffer, which is the buffer release signal (event E10).
    pub fn take(&mut self) -> Option<Arrival> {
        self.release();
        self.buffer.take()
    }

    /// The CLCW to report to the sending end (event E11). The No RF Available and No Bit Lock flags are clear.
    pub fn clcw(&self) -> Clcw {
        let flags =
            [(self.lockout, Clcw::LOCKOUT), (self.wait, Clcw::WAIT), (self.retransmit, Clcw::RETRANSMIT)];
        let flags: u32 = flags.iter().map(|&(set, flag)| u32::from(set) * flag).sum();
        Clcw(Clcw::new(self.vcid, self.expected).0 | flags | (u32::from(self.type_b_count) << 9))
    }

    pub(crate) fn release(&mut self) {
        self.wait = false;
    }

    /// Accepts or discards a frame of any type (events E1 to E9).
    pub(crate) fn decide(&mut self, frame: Frame, has_buffer: bool) -> Result<Accepted, Discard> {
        if frame.vcid != self.vcid || frame.vcid > 63 {
            return Err(Discard::Channel);
        }
        let accepted = match frame.frame_type {
            FrameType::Ad => {
                return self.sequence(frame.sequence, has_buffer).map(|()| Accepted::Fdu(frame.data));
            }
            FrameType::Bd => Accepted::Fdu(frame.data),
            FrameType::Bc => {
                match Command::from_octets(&frame.data).ok_or(Discard::Command)? {
                    Command::Unlock => (self.lockout, self.wait, self.retransmit) = (false, false, false),
                    Command::SetVr(_) if self.lockout => {}
                    Command::SetVr(value) => {
                        (self.expected, self.wait, self.retransmit) = (value, false, false)
                    }
                }
                Accepted::Command
            }
        };
        self.type_b_count = (self.type_b_count + 1) % 4;
        Ok(accepted)
    }

    /// Checks a type-AD frame's sequence number against the sliding window (events E1 to E5).
    fn sequence(&mut self, number: u8, has_buffer: bool) -> Result<(), Discard> {
        let ahead = usize::from(number.wrapping_sub(self.expected));
        self.lockout |= ahead >= self.positive_window && 256 - ahead > self.negative_window;
        if self.lockout {
            Err(Discard::Lockout)
        } else if ahead >= self.positive_window {
            Err(Discard::Behind)
        } else if ahead > 0 {
            self.retransmit = true;
            Err(Discard::Ahead)
        } else if self.wait || !has_buffer {
            (self.retransmit, self.wait) = (true, true);
            Err(Discard::Wait)
        } else {
            (self.expected, self.retransmit) = (number.wrapping_add(1), false);
            Ok(())
        }
    }
}
