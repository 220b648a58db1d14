//! Searches the input for the frames' length, and for a prefix and a suffix around them.

use super::checks::CONVINCING_WEIGHT;
use super::cutting::{Cutting, Sample, commonest};
use super::given::Given;
use super::grid::{self, Grid};
use super::survey::{self, looks_like_clcw};
use spacelink_model::internal::datalink::fecf::has_fecf;
use spacelink_model::internal::datalink::tm::{header_check, uslp_length};
use std::cmp::Reverse;

/// The longest prefix and the longest suffix that are searched for, in octets. The check symbols of the deepest
/// Reed-Solomon interleaving and a station's trailer fit in a suffix.
const LONGEST_WRAPPING: usize = 320;
/// How many grids get a search for the frame length.
const TRIED_GRIDS: usize = 4;
/// The most frames that the search for the length reads.
const TRIED_FRAMES: usize = 96;

/// The cutting that fits a sample best.
pub struct Found {
    pub cutting: Cutting,
    /// How well the packets agree with the pointers. It is 0 if nothing shows that they do.
    pub score: u32,
    /// Whether more frames would be unlikely to change the choice.
    pub is_certain: bool,
}

/// The cutting for frames of which the first is `offset` octets into the input, and which have `gap` octets between
/// them. Gives `None` if that disagrees with the options.
fn cutting(
    given: &Given,
    octets: &[u8],
    offset: usize,
    gap: usize,
    length: Option<usize>,
) -> Option<Cutting> {
    let marker = given.markers().find(|marker| marker.len() <= gap && octets[..offset].ends_with(marker));
    let marker = marker.unwrap_or_default().to_vec();
    let (before, room) = (offset - marker.len(), gap - marker.len());
    let prefix = match (given.prefix, given.suffix) {
        (Some(prefix), _) => prefix,
        (None, Some(suffix)) => room.checked_sub(suffix)?,
        (None, None) => before.min(room),
    };
    let (skip, suffix) = (before.checked_sub(prefix)?, room.checked_sub(prefix)?);
    given.suffix.is_none_or(|given| given == suffix).then_some(Cutting {
        skip,
        prefix,
        marker,
        length,
        suffix,
    })
}

/// The cuttings under which the length fields of USLP frames lead from each frame to the next.
fn uslp_cuttings(given: &Given, sample: &Sample) -> Vec<Cutting> {
    let (first, stream) = (sample.units.first().unwrap_or(&sample.stream), &sample.stream);
    let spacecraft = |at: usize| stream.get(at..at + 3).map(|header| [header[0], header[1], header[2] >> 4]);
    let is_chain = |offset: usize, gap: usize| {
        let next = |&at: &usize| Some(at + uslp_length(stream.get(at..)?)? + gap);
        let places: Vec<usize> = std::iter::successors(Some(offset), next).take(5).collect();
        let same = places.iter().take_while(|&&at| spacecraft(at) == spacecraft(offset)).count();
        same == 5 || places.get(same) == Some(&(stream.len() + offset))
    };
    let at_offset = |offset: usize| {
        let gaps =
            sample.units.iter().filter_map(|unit| unit.len().checked_sub(uslp_length(unit.get(offset..)?)?));
        let gap = match commonest(gaps) {
            Some((gap, count)) => Some(gap).filter(|&gap| gap >= offset && 2 * count > sample.units.len()),
            None => uslp_length(stream.get(offset..)?)
                .and_then(|_| (0..=LONGEST_WRAPPING).find(|&gap| is_chain(offset, gap))),
        };
        cutting(given, first, offset, gap?, given.length)
    };
    (0..first.len().min(4096)).filter_map(at_offset).take(TRIED_GRIDS).collect()
}

/// Frames of the commonest spacecraft on a grid, each with the octets up to the next frame.
fn frames_on(grid: Grid, octets: &[u8], longest: usize) -> Vec<&[u8]> {
    let spacecraft = |part: &[u8]| (part[0], part[1] >> 6);
    let own = commonest(grid.parts(octets).map(spacecraft)).map(|(own, _)| own);
    let parts = || grid.parts(octets).filter(|part| Some(spacecraft(part)) == own);
    let busy: Vec<u8> =
        parts().filter(|part| !survey::is_idle(part)).map(|part| part[1]).take(TRIED_FRAMES).collect();
    let useful = parts().filter(|part| busy.is_empty() || busy.contains(&part[1]));
    useful.take(TRIED_FRAMES).map(|part| &part[..part.len().min(longest)]).collect()
}

/// The frame lengths that are worth trying on a grid, the likeliest first. A frame has at most `longest` octets.
fn lengths(given: &Given, grid: Grid, octets: &[u8], longest: usize) -> Vec<usize> {
    let frames = frames_on(grid, octets, longest);
    let in_place = grid.period - grid.offset;
    let shortest = in_place.saturating_sub(LONGEST_WRAPPING).max(8);
    let few = &frames[..frames.len().min(12)];
    let fecfs = |length: usize| few.iter().filter(|frame| frame.get(..length).is_some_and(has_fecf)).count();
    // Zeros after a right FECF leave it right, so the shortest such length is the frame's.
    let by_fecf = (shortest..=longest).map(|length| (fecfs(length), Reverse(length))).max();
    let by_fecf = by_fecf.filter(|&(count, _)| count >= 2 || count == few.len()).map(|(_, length)| length.0);
    let by_packets = || {
        let format = survey::checked_fields(&Given { fecf: Some(false), ..given.clone() }, &frames);
        let whole: Vec<&[u8]> = frames.iter().copied().filter(|frame| frame.len() == longest).collect();
        let end = longest - survey::trailer(format, &whole, longest.saturating_sub(shortest))?.1;
        // Four octets after the packets of an AOS frame are its OCF if they look like a CLCW.
        let is_clcw = |frame: &&&[u8]| {
            frame[end..].first_chunk().is_some_and(|word| looks_like_clcw(u32::from_be_bytes(*word)))
        };
        let has_ocf = whole[0][0] >> 6 == 1
            && given.ocf.is_none()
            && 2 * whole.iter().filter(is_clcw).count() > whole.len();
        Some(end + 4 * usize::from(has_ocf) + 2 * usize::from(given.fecf == Some(true)))
    };
    let mut lengths = match given.length.or(by_fecf) {
        Some(length) => vec![length],
        None => by_packets()
            .into_iter()
            .chain([in_place.saturating_sub(given.suffix.unwrap_or(0)), longest])
            .collect(),
    };
    lengths.retain(|length| (8..=longest).contains(length));
    lengths.dedup();
    lengths
}

/// A grid, and how well it fits a sample.
struct RatedGrid {
    grid: Grid,
    /// The number of frames whose counts follow each other.
    follows: usize,
    /// Whether the grid's first frame is at the start of the input.
    is_at_start: bool,
    /// The higher this is, the likelier the grid is the frames' own.
    merit: f64,
}

/// The cuttings for TM and AOS frames, each with the number of frames whose counts follow each other.
fn fixed_cuttings(given: &Given, sample: &Sample) -> Vec<(Cutting, usize)> {
    let period = commonest(sample.units.iter().map(Vec::len)).map(|(period, _)| period);
    let units = sample.units.iter().filter(|unit| Some(unit.len()) == period);
    let octets: Vec<u8> =
        if period.is_some() { units.flatten().copied().collect() } else { sample.stream.clone() };
    let rate = |grid: Grid| {
        let (frames, follows) = (frames_on(grid, &octets, grid.period), grid.follows(&octets));
        let format = survey::checked_fields(&Given { fecf: Some(false), ..Given::default() }, &frames);
        // A counter among the data also goes up by one, but it has no pointer that leads to packets.
        let starts = survey::packet_starts(format, &frames) as f64 / frames.len().max(1) as f64;
        let is_at_start = cutting(given, &octets, grid.offset, grid.offset, None)
            .is_some_and(|own| own.prefix == given.prefix.unwrap_or(0));
        let places = grid.parts(&octets).count().max(1) as f64;
        let share = (follows as f64 + 0.3 * (grid.steady(&octets) + 1) as f64) / places;
        // A grid that also has places between the frames has a lower share, and one that misses frames has fewer
        // places.
        let merit = share * share * places.sqrt() * (1.0 + starts + if is_at_start { 0.5 } else { 0.0 });
        RatedGrid { grid, follows, is_at_start, merit }
    };
    let grids = grid::proposals(given, &octets, period).into_iter().filter(|grid| grid.offset < octets.len());
    let mut rated: Vec<_> = grids.map(rate).collect();
    rated.sort_by(|a, b| b.merit.total_cmp(&a.merit));
    // If the frame count is stuck, counters among the data outrank the frames, so the input's start is always tried.
    let at_start = rated.iter().position(|rated| rated.is_at_start).filter(|&rank| rank >= TRIED_GRIDS);
    let mut cuttings = Vec::new();
    for &RatedGrid { grid, follows, .. } in
        rated.iter().take(TRIED_GRIDS).chain(at_start.map(|rank| &rated[rank]))
    {
        let longest = grid.period - if period.is_some() { grid.offset } else { 0 };
        let with_length = |length| cutting(given, &octets, grid.offset, grid.period - length, Some(length));
        let own = lengths(given, grid, &octets, longest).into_iter().filter_map(with_length);
        cuttings.extend(own.map(|cutting| (cutting, follows)));
    }
    cuttings
}

/// Finds the cutting under which the sample's frames make most sense. The options that are given are kept.
pub fn detect(given: &Given, sample: &Sample) -> Option<Found> {
    let uslp = if given.is_uslp == Some(false) { Vec::new() } else { uslp_cuttings(given, sample) };
    let fixed = if given.is_uslp == Some(true) { Vec::new() } else { fixed_cuttings(given, sample) };
    let judged =
        fixed.into_iter().chain(uslp.into_iter().map(|cutting| (cutting, 0))).map(|(cutting, follows)| {
            let frames = cutting.frames(sample);
            let score = survey::survey(given, &frames).score;
            let is_checked =
                |frame: &&&[u8]| has_fecf(frame) || (frame[0] >> 6 == 1 && header_check::is_right(frame));
            let checked = frames.iter().filter(is_checked).count();
            let is_checked = checked == frames.len().max(1) || (checked >= 2 && 8 * checked >= frames.len());
            // Among thousands of wrongly cut frames, a few agree by chance.
            let busy = frames.iter().filter(|frame| !survey::is_idle(frame)).count();
            let score = if 16 * score as usize >= busy { score } else { 0 };
            let is_certain = frames.len() >= 4 && (score >= 4 * CONVINCING_WEIGHT || is_checked);
            (
                (score, is_checked, follows >= 3 && 4 * follows >= frames.len()),
                Found { cutting, score, is_certain },
            )
        });
    judged
        .filter(|(merit, _)| *merit > (0, false, false))
        .min_by_key(|(merit, _)| Reverse(*merit))
        .map(|(_, found)| found)
}
