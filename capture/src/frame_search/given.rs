//! What the user has said about the frames.

use spacelink_model::internal::datalink::tm::FrameFormat;

/// The options of a search. An option that is `None` is decided from the frames.
#[derive(Clone, Debug, Default)]
pub struct Given {
    /// Whether the frames are USLP frames.
    pub is_uslp: Option<bool>,
    /// Whether each frame ends with a FECF.
    pub fecf: Option<bool>,
    /// Whether AOS frames have an OCF.
    pub ocf: Option<bool>,
    /// Whether AOS frames have a header check.
    pub header_check: Option<bool>,
    /// Whether AOS frames follow issue 5 of their standard.
    pub is_issue_5: Option<bool>,
    /// The length of the insert zone, in octets.
    pub insert_zone: Option<usize>,
    /// The only spacecraft whose frames are read. With `None`, all are read.
    pub scid: Option<usize>,
    /// The length of a frame, in octets.
    pub length: Option<usize>,
    /// The octets that a ground station has put before each frame and its sync marker.
    pub prefix: Option<usize>,
    /// The octets that a ground station has put after each frame.
    pub suffix: Option<usize>,
    /// The frame length if none is given and nothing shows it.
    pub usual_length: usize,
    /// The link's sync marker. The standard's markers are recognized too.
    pub marker: Vec<u8>,
    /// Whether an OCF that is no CLCW may be a Frame Security Report.
    pub has_security_reports: bool,
    /// Whether to search for the frame length, the prefix and the suffix.
    pub detect: bool,
}

impl Given {
    /// Returns the options of a search in which the user has decided nothing. Such a search shows whether other options
    /// would be better.
    pub(super) fn freed(&self) -> Self {
        Self {
            usual_length: self.usual_length,
            marker: self.marker.clone(),
            has_security_reports: self.has_security_reports,
            ..Self::default()
        }
    }

    /// Returns `format` with each option that the user has given.
    pub(super) fn applied_to(&self, format: FrameFormat) -> FrameFormat {
        FrameFormat {
            is_uslp: self.is_uslp.unwrap_or(format.is_uslp),
            fecf: self.fecf.unwrap_or(format.fecf),
            aos_ocf: self.ocf.map_or(format.aos_ocf, |has_ocf| if has_ocf { u64::MAX } else { 0 }),
            header_check: self.header_check.unwrap_or(format.header_check),
            is_issue_5: self.is_issue_5.unwrap_or(format.is_issue_5),
            insert_zone: self.insert_zone.unwrap_or(format.insert_zone),
            scid: self.scid,
            has_security_reports: self.has_security_reports,
        }
    }

    /// The sync markers that may come before a frame: the link's, the standard's usual one, the one for embedded data,
    /// and the one of the LDPC and turbo codes.
    pub(super) fn markers(&self) -> impl Iterator<Item = &[u8]> {
        let standard: [&[u8]; 3] =
            [b"\x1A\xCF\xFC\x1D", b"\x35\x2E\xF8\x53", b"\x03\x47\x76\xC7\x27\x28\x95\xB0"];
        [&self.marker[..]].into_iter().filter(|marker| !marker.is_empty()).chain(standard)
    }
}
