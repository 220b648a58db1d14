//! Recognizes a sync marker of any length in a stream of hard bits.

use super::bit_source::BitSource;
use super::confidence;
use super::phase_hypothesis::Slot;
use crate::config::SyncMarker;
use crate::simd::Kernel;
use alloc::vec::Vec;

/// How well received bits match the sync marker. The error counts below are for a marker of 32 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grade {
    /// More than 9 wrong bits: there is no marker here.
    Absent,
    /// Up to 9 wrong bits: the marker still shows the polarity.
    Weak,
    /// Up to 6 wrong bits: decoding is worth trying. Random data matches this well once in 2,000 bits.
    Plausible,
    /// Up to 4 wrong bits: a marker at the expected position confirms that position.
    Clear,
}

/// For each grade: the least confidence in bits, and the most wrong bits per 32 bits of marker. The confidence is the
/// limit for a short marker. The error rate is the limit for a long one, which may resemble shifted copies of itself
/// more than it resembles random data.
const GRADES: [(Grade, u32, usize); 3] =
    [(Grade::Clear, 15, 4), (Grade::Plausible, 11, 6), (Grade::Weak, 7, 9)];

/// The number of octet positions that are searched in parallel.
const RUN: usize = 64;

/// The result of comparing received bits with the marker, in the polarity that matches better.
#[derive(Clone, Copy, Debug)]
pub struct MarkerMatch {
    /// The number of wrong bits.
    pub errors: usize,
    /// The grade for that number of wrong bits.
    pub grade: Grade,
    /// Random data would match this well about once in 2^`confidence_bits` positions.
    pub confidence_bits: u32,
    /// Whether the inverted marker is the better match.
    pub inverted: bool,
    /// Whether the marker's last two bits are right.
    pub ends_right: bool,
}

/// A correlator for one sync marker, on hard bits.
#[derive(Clone, Debug)]
pub struct Marker {
    word: SyncMarker,
    /// The length of the marker, in bits.
    pub bits: i64,
    /// The grade and the confidence in bits, indexed by the number of wrong bits.
    grades: Vec<(Grade, u32)>,
}

impl Marker {
    /// Creates the correlator for the marker `word`.
    pub fn new(word: SyncMarker) -> Self {
        let bits = 8 * word.octets().len();
        let entry = |(errors, confidence_bits): (usize, u32)| {
            let reached = GRADES
                .iter()
                .find(|&&(_, least, in_32)| confidence_bits >= least && 32 * errors <= in_32 * bits);
            (reached.map_or(Grade::Absent, |grade| grade.0), confidence_bits)
        };
        let grades =
            confidence::by_errors(bits, 1, bits, bits / 2).into_iter().enumerate().map(entry).collect();
        Self { word, bits: bits as i64, grades }
    }

    /// The marker's octets.
    pub fn octets(&self) -> &[u8] {
        self.word.octets()
    }

    /// Compares the bits at `slot` with the marker. Bits that have not arrived yet count as right.
    pub fn at(&self, source: &mut BitSource, slot: Slot) -> MarkerMatch {
        let known = (source.available(slot.hypothesis) - slot.bit).clamp(0, self.bits) as usize;
        let mut wrong = source.read(slot, self.octets().len());
        crate::coding::randomizer::sequence::xor(&mut wrong, self.octets());
        let ones = |(index, octet): (usize, &u8)| {
            (u32::from(*octet) >> (8 * index + 8).saturating_sub(known).min(8)).count_ones() as usize
        };
        let differing: usize = wrong.iter().enumerate().map(ones).sum();
        let (errors, inverted) = (differing.min(known - differing), 2 * differing > known);
        let (grade, confidence_bits) = self.grades[errors];
        let ends_right = wrong[wrong.len() - 1] % 4 == if inverted { 3 } else { 0 };
        MarkerMatch { errors, grade, confidence_bits, inverted, ends_right }
    }

    /// Searches `count` bit positions, starting at `first`, and returns those where the marker has at least `grade`.
    pub fn find(&self, source: &mut BitSource, first: Slot, count: i64, grade: Grade) -> Vec<Slot> {
        let most = self.grades.iter().rposition(|entry| entry.0 >= grade).unwrap_or_default() as u8;
        let octets =
            source.read(first, (count.max(0) as usize).div_ceil(8 * RUN) * RUN + self.octets().len());
        let mut slots = Vec::new();
        Kernel::best().run(
            #[inline(always)]
            || {
                for shift in 0..8 {
                    self.scan(&octets, shift, most, |place| {
                        slots.push(first.after(8 * place as i64 + i64::from(shift)))
                    });
                }
            },
        );
        slots.retain(|slot| slot.bit < first.bit + count);
        slots
    }

    /// Calls `found` with the index of each octet in which a marker starts at bit `shift`, with at most `most`
    /// errors.
    #[inline(always)]
    fn scan(&self, octets: &[u8], shift: u32, most: u8, mut found: impl FnMut(usize)) {
        let word = self.octets();
        let moved = |index: usize, octet: &dyn Fn(&u8) -> u8| {
            let [high, low] = [index.wrapping_sub(1), index].map(|index| word.get(index).map_or(0, octet));
            (u16::from_be_bytes([high, low]) >> shift) as u8
        };
        // For each octet that the shifted marker touches: the expected value, and a mask of the marker's bits.
        let pattern: Vec<(u8, u8)> =
            (0..=word.len()).map(|index| (moved(index, &|&octet| octet), moved(index, &|_| 0xFF))).collect();
        let is_near = |wrong: u8| wrong.min((self.bits as u8).wrapping_sub(wrong)) <= most;
        for start in (0..octets.len() - word.len()).step_by(RUN) {
            let mut wrong = [0_u8; RUN];
            for (run, &(expected, mask)) in octets[start..].windows(RUN).zip(&pattern) {
                for (wrong, octet) in wrong.iter_mut().zip(run) {
                    *wrong = wrong.wrapping_add(((octet ^ expected) & mask).count_ones() as u8);
                }
            }
            if wrong.iter().fold(false, |any, &wrong| any | is_near(wrong)) {
                (0..RUN).filter(|&index| is_near(wrong[index])).for_each(|index| found(start + index));
            }
        }
    }
}
