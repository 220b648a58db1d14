//! Looks for the reason why a channel's pointers and packet lengths disagree.

use super::cutter::Cutter;
use super::cutting::{Cutting, commonest};
use super::detect::detect;
use super::event::Cause;
use super::given::Given;
use super::survey;
use spacelink_model::internal::datalink::tm::FrameFormat;
use spacelink_model::internal::packet::blocking::declared_length;

/// The longest security trailer that is searched for, in octets.
const LONGEST_TRAILER: usize = 64;
/// The longest security header that is recognized, in octets.
const LONGEST_SECURITY_HEADER: usize = 34;

/// Whether the octets after each frame's header begin with one security parameter index, which is followed by a count
/// that goes up from frame to frame.
fn has_security_header(starts: &[&[u8]]) -> bool {
    let is_mostly = |test: &dyn Fn(&[u8], &[u8]) -> bool| {
        4 * starts.windows(2).filter(|pair| test(pair[0], pair[1])).count()
            > 3 * starts.len().saturating_sub(1)
    };
    let counts_at = |at: usize| {
        let is_next = |a: &[u8], b: &[u8]| a[..at - 1] == b[..at - 1] && a[at].wrapping_add(1) == b[at];
        is_mostly(&|a, b| a.len().min(b.len()) > at && a[..2] != [0; 2] && is_next(a, b))
    };
    (3..LONGEST_SECURITY_HEADER).any(counts_at)
}

/// Another cutting under which the sample makes more sense, if there is one.
fn other_cutting(given: &Given, cutter: &Cutter) -> Option<Cutting> {
    let (own, given) = (cutter.cutting.as_ref()?, given.freed());
    let frames = own.frames(&cutter.sample);
    // A right FECF proves that the frames are cut rightly, and so does another channel that can be read.
    let survey = survey::survey(&given, &frames);
    let found = (!survey.format.fecf && survey.score == 0).then(|| detect(&given, &cutter.sample))??;
    // Without packets to show it, another cutting counts only if the present one gives no steady headers.
    let steady =
        commonest(frames.iter().map(|frame| frame[0]).filter(|&first| first != 0)).map_or(0, |found| found.1);
    (found.cutting != *own && (found.score > 0 || 2 * steady <= frames.len())).then_some(found.cutting)
}

/// The likely reason why these frames of one channel give no packets when they are read with `format`.
pub fn cause(given: &Given, cutter: &Cutter, format: FrameFormat, frames: &[&[u8]]) -> Cause {
    let checked = survey::checked(format, frames);
    let enclosed = survey::trailer(format, &checked, LONGEST_TRAILER).filter(|&lengths| lengths != (0, 0));
    // A shorter frame with a suffix also explains a security trailer, so that is left to the more exact cause.
    let size = |cutting: &Cutting| {
        (cutting.overhead() - cutting.suffix, cutting.length.map(|own| own + cutting.suffix))
    };
    let is_news = |other: &Cutting| {
        enclosed.is_none_or(|(header, _)| header == 0)
            || Some(size(other)) != cutter.cutting.as_ref().map(size)
    };
    if let Some(other) = other_cutting(given, cutter).filter(is_news) {
        return Cause::Cutting(other);
    }
    let readable: Vec<&[u8]> =
        checked.iter().map(AsRef::as_ref).filter(|frame| format.header(frame).is_ok()).collect();
    let is_aos = readable.first().is_some_and(|frame| frame[0] >> 6 == 1);
    let after_header = 6 + 2 * usize::from(format.header_check && is_aos);
    let starts: Vec<&[u8]> = readable.iter().filter_map(|frame| frame.get(after_header..)).collect();
    let are_mostly = |test: &dyn Fn(&[u8]) -> bool| {
        let fields = starts.iter().filter_map(|start| start.get(format.insert_zone..));
        is_aos && 4 * fields.filter(|field| test(field)).count() > 3 * starts.len()
    };
    let is_one_packet = |field: &[u8]| declared_length(field).is_ok_and(|length| length == Some(field.len()));
    match enclosed {
        Some((header, trailer)) => Cause::Enclosed { header, trailer },
        _ if are_mostly(&|field| is_one_packet(field) || field.get(2..).is_some_and(is_one_packet)) => {
            Cause::NoPointer
        }
        // The 14-bit pointer of a bitstream frame is 3FFF if the frame is full, and otherwise counts its valid bits.
        _ if are_mostly(&|field| matches!(field, [0x08..=0x3F, ..])) => Cause::Bitstream,
        _ if has_security_header(&starts) => Cause::SecurityHeader,
        _ => Cause::Unknown,
    }
}
