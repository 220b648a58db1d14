//! Checks and decrypts secured frames. The first frame whose MAC is right shows where the frames' fields lie.

use super::given::Given;
use super::survey::{LONGEST_INSERT_ZONE, checked_fields};
use spacelink_model::internal::datalink::tm::FrameFormat;
use spacelink_model::internal::security::{Opened, Opener};
use spacelink_model::tm::Unreadable;

pub struct Opening {
    pub opener: Opener,
    /// The format under which a frame has been authentic.
    format: Option<FrameFormat>,
}

impl Opening {
    pub fn new(opener: Opener) -> Self {
        Self { opener, format: None }
    }

    /// The user's options, with what the authentic frames have shown. Any other layout would take packets from octets
    /// that no MAC covers.
    pub fn known(&self, given: &Given) -> Given {
        let Some(format) = self.format else { return given.clone() };
        Given {
            is_uslp: Some(format.is_uslp),
            fecf: Some(format.fecf),
            ocf: Some(format.aos_ocf != 0),
            header_check: Some(format.header_check),
            insert_zone: Some(format.insert_zone),
            ..given.clone()
        }
    }

    /// Whether a frame has been authentic.
    pub fn has_format(&self) -> bool {
        self.format.is_some()
    }

    /// Returns the frame as a link without security would send it.
    pub fn open<'a>(&mut self, given: &Given, frame: &'a [u8]) -> Result<Opened<'a>, Unreadable> {
        if let Some(format) = self.format {
            return self.opener.open(format, frame);
        }
        let base = checked_fields(given, &[frame]);
        let zones = given.insert_zone.map_or(0..=LONGEST_INSERT_ZONE, |zone| zone..=zone);
        let zones = zones.map(|insert_zone| FrameFormat { insert_zone, ..base });
        let mut furthest = None;
        for format in zones.flat_map(|format| {
            [0, u64::MAX].map(|aos_ocf| given.applied_to(FrameFormat { aos_ocf, ..format }))
        }) {
            match self.opener.open(format, frame) {
                Ok(opened) => {
                    self.format = Some(format).filter(|_| opened.serial.is_some());
                    return Ok(opened);
                }
                // The checks have an order, so the latest one that any format reaches is the real reason.
                Err(Unreadable::Refused(why)) => furthest = furthest.max(Some(why)),
                Err(why) => return Err(furthest.map_or(why, Unreadable::Refused)),
            }
        }
        Err(furthest.map_or(Unreadable::Header, Unreadable::Refused))
    }
}
