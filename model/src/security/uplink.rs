//! Security on telecommand frames (CCSDS 355.0-B-2 5.2). It lies between FARM-1 and the segments.

use super::{Fields, Kind, Receiver, Refusal, Report, SecurityError, Sender};
use crate::EncodeError;
use crate::config::{Security, TcConfig};
use crate::datalink::tc::frame::{Frame, FrameType};
use alloc::vec::Vec;

/// The head of a frame, as far as the standard's mask selects it. That is the virtual channel and any segment header.
///
/// The frame's type, length and N(S) are zero here. So an FDU can be secured before FOP-1 gives it a number.
fn head(vcid: u8, segment_header: &[u8]) -> Vec<u8> {
    [&[0, 0, vcid << 2, 0, 0], segment_header].concat()
}

impl Sender {
    /// Returns the data field of the telecommand frame that carries an FDU on a virtual channel. On a channel with
    /// segments, the FDU begins with its segment header.
    ///
    /// Give the result to [`Frame::new`] or to FOP-1. A frame that FOP-1 sends again must keep its data field.
    pub fn secure_fdu(&mut self, config: &TcConfig, vcid: u8, fdu: &[u8]) -> Result<Vec<u8>, SecurityError> {
        let own = config.viewed_from(vcid);
        self.association.check_against(own.security(), true)?;
        EncodeError::check_identifier(vcid)?;
        EncodeError::check_data_length(fdu.len(), own.max_fdu_length())?;
        let (segment_header, data) = fdu.split_at(own.segments().into());
        Ok([segment_header, &self.apply(Kind::Tc, &head(vcid, segment_header), data)?].concat())
    }
}

/// What the security checks have found in a frame. Nothing changes until the finding is settled.
pub(crate) struct Finding {
    /// The frame data unit (FDU) in the clear, or the reason for the refusal.
    pub fdu: Result<Vec<u8>, Refusal>,
    spi: u16,
    count: Option<u128>,
    low_count: u8,
}

/// The receiving ends of all the uplink's associations.
#[derive(Clone, Debug)]
pub(crate) struct Guard {
    security: Security,
    /// The index and the virtual channel of each association that the options list.
    listed: Vec<(u16, u8)>,
    /// The associations that have a key.
    pub receivers: Vec<Receiver>,
    pub report: Report,
}

impl Guard {
    pub fn new(config: &TcConfig) -> Self {
        let (security, listed) = (config.security(), config.associations());
        Self { security, listed, receivers: Vec::new(), report: Report::default() }
    }

    pub fn set(&mut self, receiver: Receiver) -> Result<(), SecurityError> {
        let spi = receiver.spi();
        receiver.association.check_against(self.security, self.listed.iter().any(|own| own.0 == spi))?;
        self.receivers.retain(|other| other.spi() != spi);
        self.receivers.push(receiver);
        Ok(())
    }

    /// Checks a frame, or returns `None` if it needs no check. `own` holds the options of the frame's virtual channel.
    pub fn examine(&self, own: &TcConfig, frame: &Frame) -> Option<Finding> {
        let fields =
            Fields::baseline(own.security().algorithm().filter(|_| frame.frame_type != FrameType::Bc)?);
        if frame.data.len() <= fields.overhead() {
            return Some(Finding { fdu: Err(Refusal::Association), spi: 0, count: None, low_count: 0 });
        }
        let (segment_header, secured) = frame.data.split_at(own.segments().into());
        let spi = u16::from_be_bytes([secured[0], secured[1]]);
        let receiver =
            self.receivers.iter().find(|own| own.spi() == spi && self.listed.contains(&(spi, frame.vcid)));
        let checked = receiver
            .ok_or(Refusal::Association)
            .and_then(|receiver| receiver.check(Kind::Tc, &head(frame.vcid, segment_header), secured));
        Some(Finding {
            count: checked.as_ref().ok().and_then(|verified| verified.count),
            fdu: checked.map(|verified| [segment_header, &verified.data].concat()),
            spi,
            low_count: secured[fields.header() - 1],
        })
    }

    /// Takes the finding about a frame that FARM-1 has accepted. A frame that passes moves its association's count.
    pub fn settle(&mut self, Finding { fdu, spi, count, low_count }: Finding) -> Result<Vec<u8>, Refusal> {
        self.report = self.report.after(fdu.as_ref().err().copied(), spi, low_count);
        self.receivers.iter_mut().filter(|own| own.spi() == spi).for_each(|own| own.accept(count));
        fdu
    }
}
