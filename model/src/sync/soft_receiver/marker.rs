//! Recognizes the sync marker, whatever its length.

use super::bit_source::BitSource;
use super::confidence;
use super::phase_hypothesis::Slot;
use crate::config::SyncMarker;
use crate::simd::Kernel;
use alloc::vec::Vec;

/// How well some bits match. The figures are for a marker of 32 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grade {
    Absent,
    /// Up to 9 wrong bits: it still tells the polarity.
    Weak,
    /// Up to 6: it is worth examining. Chance gives one in 2,000 bits.
    Plausible,
    /// Up to 4: where one is expected, it confirms the place.
    Clear,
}

/// Each grade, the proof that it needs, and the wrong bits in 32 that it allows. The proof is the
/// limit for a short marker. A long one may resemble its own shifts more than chance would.
const GRADES: [(Grade, u32, usize); 3] =
    [(Grade::Clear, 15, 4), (Grade::Plausible, 11, 6), (Grade::Weak, 7, 9)];

/// Octets that are searched side by side.
const RUN: usize = 64;

/// How some bits compare with the marker in the nearer polarity.
#[derive(Clone, Copy, Debug)]
pub struct MarkerMatch {
    pub errors: usize,
    pub grade: Grade,
    pub confidence_bits: u32,
    pub inverted: bool,
    /// Whether its last two bits are right.
    pub ends_right: bool,
}

#[derive(Clone, Debug)]
pub struct Marker {
    word: SyncMarker,
    pub bits: i64,
    /// The grade and the proof for each number of errors.
    verdicts: Vec<(Grade, u32)>,
}

impl Marker {
    pub fn new(word: SyncMarker) -> Self {
        let bits = 8 * word.octets().len();
        let verdict = |(errors, confidence_bits): (usize, u32)| {
            let reached = GRADES
                .iter()
                .find(|&&(_, least, in_32)| confidence_bits >= least && 32 * errors <= in_32 * bits);
            (reached.map_or(Grade::Absent, |grade| grade.0), confidence_bits)
        };
        let verdicts =
            confidence::by_errors(bits, 1, bits, bits / 2).into_iter().enumerate().map(verdict).collect();
        Self { word, bits: bits as i64, verdicts }
    }

    pub fn octets(&self) -> &[u8] {
        self.word.octets()
    }

    /// Compares the bits at a slot. Those that have not come yet count as right.
    pub fn at(&self, source: &mut BitSource, slot: Slot) -> MarkerMatch {
        let known = (source.available(slot.hypothesis) - slot.bit).clamp(0, self.bits) as usize;
        let mut wrong = source.read(slot, self.octets().len());
        crate::coding::randomizer::sequence::xor(&mut wrong, self.octets());
        let ones = |(index, octet): (usize, &u8)| {
            (u32::from(*octet) >> (8 * index + 8).saturating_sub(known).min(8)).count_ones() as usize
        };
        let differing: usize = wrong.iter().enumerate().map(ones).sum();
        let (errors, inverted) = (differing.min(known - differing), 2 * differing > known);
        let (grade, confidence_bits) = self.verdicts[errors];
        let ends_right = wrong[wrong.len() - 1] % 4 == if inverted { 3 } else { 0 };
        MarkerMatch { errors, grade, confidence_bits, inverted, ends_right }
    }

    /// The slots among the `count` from `first` on that reach a grade.
    pub fn find(&self, source: &mut BitSource, first: Slot, count: i64, grade: Grade) -> Vec<Slot> {
        let most = self.verdicts.iter().rposition(|verdict| verdict.0 >= grade).unwrap_or_default() as u8;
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

    /// Shows `found` each octet that has a marker `shift` bits into it, with up to `most` errors.
    #[inline(always)]
    fn scan(&self, octets: &[u8], shift: u32, most: u8, mut found: impl FnMut(usize)) {
        let word = self.octets();
        let moved = |index: usize, octet: &dyn Fn(&u8) -> u8| {
            let [high, low] = [index.wrapping_sub(1), index].map(|index| word.get(index).map_or(0, octet));
            (u16::from_be_bytes([high, low]) >> shift) as u8
        };
        // The marker as it lies in the octets, and the bits of each that it covers.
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
