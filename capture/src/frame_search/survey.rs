//! Decides from a sample of frames which optional fields they have.

use super::checks::Trial;
use super::given::Given;
use spacelink_model::internal::datalink::fecf::has_fecf;
use spacelink_model::internal::datalink::tm::{
    AOS_IDLE_VCID, Content, FrameFormat, Likeness, header_check, likeness, uslp_length,
};
use std::borrow::Cow;
use std::cmp::Reverse;

/// The longest insert zone that is searched for, in octets.
pub const LONGEST_INSERT_ZONE: usize = 256;
/// How many lengths of the insert zone get a full trial, if one of them or no zone at all fits the frames well.
const TRIED_INSERT_ZONES: usize = 4;

/// The format that fits some frames best.
#[derive(Clone, Copy, Debug, Default)]
pub struct Survey {
    pub format: FrameFormat,
    /// How well the packets agree with the pointers under this format. It is 0 if nothing shows that they do.
    pub score: u32,
    /// Bit i is set if the sample has two or more AOS frames of virtual channel i, or has only frames of that channel.
    pub aos_channels: u64,
}

/// Whether a word has the fixed bits of a CLCW: type 0, version 0, COP-1, and zeros in the spare bits.
pub fn looks_like_clcw(word: u32) -> bool {
    word & 0xE303_0100 == 0x0100_0000
}

fn is_aos(frame: &[u8]) -> bool {
    frame.len() > 8 && frame[0] >> 6 == 1
}

/// Whether a frame is an idle frame, as far as that can be told before its format is known.
pub fn is_idle(frame: &[u8]) -> bool {
    let format = FrameFormat { is_uslp: uslp_length(frame).is_some(), ..FrameFormat::default() };
    format.header(frame).is_ok_and(|header| header.content == Content::Idle)
}

/// Whether a packet's header at the start of these octets would be all zeros.
fn is_blank(octets: &[u8]) -> bool {
    octets.iter().take(6).all(|&octet| octet == 0)
}

/// The number of frames whose first header pointer leads to something like a packet's header.
pub fn packet_starts(format: FrameFormat, frames: &[impl AsRef<[u8]>]) -> usize {
    let merit = |frame: &[u8]| {
        let header = format.header(frame).ok()?;
        let start = match header.content {
            Content::Packets(pointer) => header.field.get(pointer?..)?,
            Content::WholePackets => header.field,
            _ => return None,
        };
        likeness(start)
            .filter(|_| !is_blank(start))
            .map(|likeness| if likeness == Likeness::Typical { 2 } else { 1 })
    };
    frames.iter().filter_map(|frame| merit(frame.as_ref())).sum::<usize>().div_ceil(2)
}

/// Whether half of the frames have a pointer that leads to a possible packet, or says that none begins.
fn has_valid_pointers(format: FrameFormat, frames: &[impl AsRef<[u8]>]) -> bool {
    let is_valid = |frame: &[u8]| {
        format.header(frame).is_ok_and(|header| match header.content {
            Content::Packets(Some(pointer)) => {
                header.field.get(pointer..).is_some_and(|start| !is_blank(start) && likeness(start).is_some())
            }
            _ => true,
        })
    };
    2 * frames.iter().filter(|frame| is_valid(frame.as_ref())).count() >= frames.len()
}

/// The lengths of the insert zone under which most pointers lead to a packet, the likeliest first.
pub fn likely_insert_zones(format: FrameFormat, frames: &[impl AsRef<[u8]>]) -> Vec<(usize, usize)> {
    let starts = |insert_zone| (insert_zone, packet_starts(FrameFormat { insert_zone, ..format }, frames));
    let mut zones: Vec<_> = (0..=LONGEST_INSERT_ZONE).map(starts).collect();
    zones.sort_by_key(|&(_, starts)| Reverse(starts));
    zones
}

/// Decides the fields that a frame's own checks reveal: its length field, its FECF and its header check.
pub fn checked_fields(given: &Given, frames: &[&[u8]]) -> FrameFormat {
    let count = |test: &dyn Fn(&[u8]) -> bool| frames.iter().filter(|frame| test(frame)).count();
    // One frame in 65,536 has a right FECF or header check by chance.
    let is_enough = |count: usize| count > frames.len() / 4096 + usize::from(frames.len() > 8);
    let uslp =
        count(&|frame| uslp_length(frame).is_some_and(|own| own == frame.len() || own == frame.len() + 2));
    let headers = count(&|frame| is_aos(frame) && header_check::is_right(frame));
    given.applied_to(FrameFormat {
        is_uslp: uslp > 0 && 4 * uslp >= frames.len(),
        fecf: is_enough(count(&has_fecf)),
        header_check: is_enough(headers) && 3 * headers > count(&is_aos),
        ..FrameFormat::default()
    })
}

/// The frames that pass their checks, without their FECFs.
pub fn checked<'a>(format: FrameFormat, frames: &[&'a [u8]]) -> Vec<Cow<'a, [u8]>> {
    frames.iter().filter_map(|frame| format.checked(frame).ok()).collect()
}

/// Decides for each AOS channel whether its frames have an OCF.
fn with_ocf(given: &Given, format: FrameFormat, frames: &[Cow<[u8]>]) -> (FrameFormat, Trial) {
    if given.ocf.is_some() || format.is_uslp || !frames.iter().any(|frame| is_aos(frame)) {
        return (format, Trial::of(format, frames));
    }
    let [without, with] = [0, u64::MAX].map(|aos_ocf| Trial::of(FrameFormat { aos_ocf, ..format }, frames));
    let score = |trial: &Trial, vcid| -> u32 {
        let own = trial.0.iter().filter(|(address, _)| address.version == 1 && address.vcid == vcid);
        own.map(|(_, checks)| checks.score()).sum()
    };
    let last_words = |vcid| {
        let own = frames.iter().filter(move |frame| is_aos(frame) && frame[1] % 64 == vcid);
        own.filter_map(|frame| frame.last_chunk().copied().map(u32::from_be_bytes))
    };
    let decide = |vcid| {
        let (all, clcws) =
            (last_words(vcid).count(), last_words(vcid).filter(|&word| looks_like_clcw(word)).count());
        match score(&with, vcid).cmp(&score(&without, vcid)) {
            std::cmp::Ordering::Equal => (all > 0).then_some(2 * clcws > all),
            order => Some(order.is_gt()),
        }
    };
    // A channel that has not been seen probably has the same fields as those that carry packets.
    let usual = with.score() > without.score();
    let has_ocf = |vcid| u64::from(decide(vcid).unwrap_or(usual)) << vcid;
    let format = FrameFormat { aos_ocf: (0..=AOS_IDLE_VCID).map(has_ocf).sum(), ..format };
    (format, Trial::of(format, frames))
}

/// Whether the AOS frames use bits that are spare before issue 5: those above the pointer, or those of the wider
/// spacecraft identifier.
fn shows_issue_5(format: FrameFormat, frames: &[Cow<[u8]>]) -> bool {
    let at = 6 + 2 * usize::from(format.header_check) + format.insert_zone;
    let aos = || frames.iter().filter(|frame| is_aos(frame));
    let pointers =
        || aos().filter(|frame| frame[1] % 64 != AOS_IDLE_VCID).filter_map(|frame| frame.get(at..at + 2));
    let special = |high: u8| pointers().filter(|pointer| pointer[0] == high && pointer[1] >= 0xFE).count();
    2 * aos().filter(|frame| frame[5] & 0x30 != 0).count() > aos().count() && special(0x07) == 0
        || special(0xFF) > special(0x07) + frames.len() / 64
}

/// Finds the format of the frames. The options that are given are kept.
pub fn survey(given: &Given, frames: &[&[u8]]) -> Survey {
    let base = checked_fields(given, frames);
    let frames = checked(base, frames);
    let needs_issue_5 = |frame: &[u8]| frame.len() > 2048 || given.scid > Some(255);
    let is_issue_5 = frames.iter().any(|frame| is_aos(frame) && needs_issue_5(frame));
    let base = given.applied_to(FrameFormat { is_issue_5, ..base });
    let (mut format, mut trial) = with_ocf(given, base, &frames);
    if given.insert_zone.is_none() {
        let busy: Vec<_> = frames.iter().filter(|frame| !is_idle(frame)).take(256).collect();
        let mut zones = likely_insert_zones(base, &busy);
        zones.retain(|&(_, starts)| starts > 0);
        let first_choices = TRIED_INSERT_ZONES.min(zones.len());
        let (likeliest, others) = zones.split_at_mut(first_choices);
        likeliest.sort_unstable();
        others.sort_unstable();
        for (rank, &(insert_zone, _)) in zones.iter().enumerate().filter(|(_, zone)| zone.0 > 0) {
            // Where few packets begin in a frame, the pointers do not single out the right length.
            if rank >= TRIED_INSERT_ZONES && trial.fits_well() {
                break;
            }
            let other = FrameFormat { insert_zone, ..base };
            if !has_valid_pointers(other, &busy) {
                continue;
            }
            let (other, its_trial) = with_ocf(given, other, &frames);
            // An insert zone that swallows a whole packet agrees about as well as none, so it must be clearly better.
            if 4 * its_trial.score() > 5 * trial.score()
                && its_trial.is_beyond_chance(if busy.len() > 2 { 2 } else { 1 })
            {
                (format, trial) = (other, its_trial);
            }
        }
    }
    if given.is_issue_5.is_none() && !format.is_uslp && frames.iter().any(|frame| is_aos(frame)) {
        let other = FrameFormat { is_issue_5: !format.is_issue_5, ..format };
        let its_trial = Trial::of(other, &frames);
        let is_shown = its_trial.score() > 0 && other.is_issue_5 == shows_issue_5(format, &frames);
        if its_trial.score() + u32::from(is_shown) > trial.score() {
            (format, trial) = (other, its_trial);
        }
    }
    let channel = |vcid: u8| {
        let count = frames.iter().filter(|frame| is_aos(frame) && frame[1] % 64 == vcid).count();
        u64::from(count > frames.len() / 50 && (count > 1 || count == frames.len())) << vcid
    };
    let aos_channels = if format.is_uslp { 0 } else { (0..=AOS_IDLE_VCID).map(channel).sum() };
    Survey { format, score: trial.score(), aos_channels }
}

/// Searches for octets after the data field that no option explains. Returns the length of the insert zone and the
/// number of those octets, if the packets agree with the pointers once they are removed. `frames` have no FECF.
pub fn trailer(format: FrameFormat, frames: &[impl AsRef<[u8]>], longest: usize) -> Option<(usize, usize)> {
    let (mut best, mut zones) = (None, likely_insert_zones(format, frames));
    zones.truncate(2);
    for (insert_zone, _) in zones.into_iter().filter(|&(_, starts)| starts > 0) {
        for trailer in 0..=longest {
            let shortened =
                frames.iter().map(AsRef::as_ref).map(|frame| &frame[..frame.len().saturating_sub(trailer)]);
            let trial = Trial::of(FrameFormat { insert_zone, ..format }, shortened);
            // Some trailer makes any one pair of frames agree, so several must agree.
            if trial.is_beyond_chance(3) && best.is_none_or(|(score, _)| trial.score() > score) {
                best = Some((trial.score(), (insert_zone, trailer)));
            }
        }
    }
    best.map(|(_, found)| found)
}
