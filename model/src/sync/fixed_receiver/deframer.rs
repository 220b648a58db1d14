//! Finds the codeblocks in the decoded bits, and notes what the sync markers around each one say about it.

use crate::coding::randomizer;
use crate::config::{Conv, Modulation, Nrz, Randomizer, Rs, TmConfig};
use alloc::vec::Vec;

/// The state of the frame synchronizer, with its code on the port `lock_state`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lock {
    /// No codeblock is being read.
    #[default]
    Search,
    /// A marker was found, and no second one has confirmed it yet.
    Check,
    /// The latest marker was at its expected place.
    Locked,
    /// One or two expected markers were missing, and codeblocks are read at their expected places.
    Flywheel,
}

/// Whether only the marker can show a wrong hypothesis about I and Q.
fn has_bare_qpsk(config: &TmConfig) -> bool {
    config.conv() == Conv::Off && config.modulation() != Modulation::Bpsk
}

/// The most wrong bits that a marker may have: first anywhere, and then at its expected place.
///
/// The second number is higher because the Viterbi decoder's errors come in bursts. With QPSK and no convolutional code
/// it is not, because a marker whose I and Q are swapped could then hold the lock.
pub fn tolerances(config: &TmConfig) -> (usize, usize) {
    let octets = config.marker().octets().len();
    (octets - 2, if has_bare_qpsk(config) { octets - 2 } else { 2 * octets - 1 })
}

/// Whether the marker can still be found when I and Q are swapped, or when one of them is inverted. The marker must
/// have at most 64 bits.
pub fn survives_a_rotation(config: &TmConfig) -> bool {
    const EVEN_BITS: u128 = u128::MAX / 3;
    let Deframer { marker, marker_bits, tolerances, .. } = Deframer::new(config);
    let is_marker = |bits: u128| {
        let errors = ((bits as u64 ^ marker) << (64 - marker_bits)).count_ones() as usize;
        errors <= tolerances.0 || (config.nrz() == Nrz::L && marker_bits - errors <= tolerances.0)
    };
    // The marker is tried with any four bits on each side of it, and beginning with either I or Q.
    let survives = |(sides, place): (u128, usize)| {
        let bits = ((((sides >> 4) << marker_bits | u128::from(marker)) << 4) | (sides % 16)) << place;
        let sent = if config.nrz() == Nrz::M { (0..128).fold(0, |sum, by| sum ^ (bits >> by)) } else { bits };
        let swapped = ((sent & EVEN_BITS) << 1) | ((sent >> 1) & EVEN_BITS);
        let received = [sent ^ EVEN_BITS, swapped, swapped ^ EVEN_BITS];
        let decoded = received.map(|own| if config.nrz() == Nrz::M { own ^ (own >> 1) } else { own });
        decoded.iter().any(|bits| (3..=5).any(|shift| is_marker(bits >> (shift + place))))
    };
    has_bare_qpsk(config) && (0..256).flat_map(|sides| [(sides, 0), (sides, 1)]).any(survives)
}

/// The number of a codeblock's bits that must break a pattern, if the codeblock is not to count as that pattern.
pub fn least_breaks(config: &TmConfig) -> usize {
    if config.rs() == Rs::Off { 0 } else { 1 << (2 * config.codeblock_length()).ilog2() }
}

/// One wrong octet breaks a pattern in fewer than 2 to this power of bits, and so does the start of a codeblock.
pub const BREAKS_PER_OCTET_LOG2: usize = 5;

/// The two patterns that are codewords at any position. Each is given as a mask of the latest received bits, with the
/// newest lowest, whose sum is zero while the pattern lasts.
///
/// The first pattern is a run of equal octets, as a dropout gives. The second is a frame of equal octets as it is sent.
/// The randomizer's short sequence, which may be on top of those, is a codeword from any bit on.
pub fn patterns(config: &TmConfig) -> [u64; 2] {
    let sequence =
        randomizer::tm::sequence(config.randomizer()).filter(|_| config.randomizer() == Randomizer::Short);
    let recurrence =
        sequence.map_or(1, |own| u64::from(own.polynomial.reverse_bits() >> (31 - own.degree())));
    [1, recurrence].map(|mask| mask ^ (mask << 8))
}

/// What the markers say about a codeblock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Doubts {
    /// The frame is refused, even if it decodes.
    pub is_refused: bool,
    /// The frame is refused if one of its first octets needs a correction.
    pub needs_clean_start: bool,
    /// The frame is refused if one of the codeblock's last octets needs a correction.
    pub needs_clean_end: bool,
    /// The frame is refused if it needs this many corrections or more. They could then explain every bit in which the
    /// codeblock differs from a frame of equal octets.
    pub too_many_corrections: Option<usize>,
}

/// What the deframer finds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Found {
    /// A derandomized codeblock.
    Codeblock(Vec<u8>, Doubts),
    /// A codeblock was given up in lock.
    Cut,
}

/// The frame synchronizer and the derandomizer.
#[derive(Clone, Debug, Default)]
pub struct Deframer {
    config: TmConfig,
    marker: u64,
    marker_bits: usize,
    block_bits: usize,
    tolerances: (usize, usize),
    window: u64,
    /// The state of the synchronizer.
    pub lock: Lock,
    /// Whether the latest expected marker was found, and the phase hypothesis has not changed since. Only a better
    /// marker can then take its place.
    pub is_guarded: bool,
    /// Whether the latest marker was inverted.
    pub is_inverted: bool,
    lead_is_exact: bool,
    has_coasted: bool,
    /// Whether a marker was found inside the codeblock.
    has_stray: bool,
    /// The number of bits since the latest marker, or since its expected place.
    position: usize,
    patterns: [u64; 2],
    /// For each pattern, the number of the codeblock's bits that break it.
    breaks: [usize; 2],
    octets: Vec<u8>,
}

impl Deframer {
    /// Creates a deframer that searches. The marker must have at most 64 bits.
    pub fn new(config: &TmConfig) -> Self {
        let marker = config.marker().octets().iter().fold(0, |word, &octet| (word << 8) | u64::from(octet));
        let (marker_bits, block_bits) = (8 * config.marker().octets().len(), 8 * config.codeblock_length());
        let (tolerances, patterns) = (tolerances(config), patterns(config));
        Self {
            config: config.clone(),
            marker,
            marker_bits,
            block_bits,
            tolerances,
            patterns,
            ..Self::default()
        }
    }

    /// In lock, while a marker is due: whether the next bit would be wrong if it were `bit`.
    pub fn marker_error(&self, bit: bool) -> Option<bool> {
        let index = self.position.checked_sub(self.block_bits).filter(|_| self.lock == Lock::Locked)?;
        Some(bit ^ self.is_inverted ^ ((self.marker >> (self.marker_bits - 1 - index)) & 1 == 1))
    }

    fn doubts(&self, errors: usize) -> Doubts {
        let (config, (found, damaged)) = (&self.config, self.tolerances);
        let (is_confirmed, has_lead) = (errors <= damaged, self.lock != Lock::Flywheel);
        let [is_dropout, is_constant] = self.breaks.map(|breaks| breaks < least_breaks(config));
        let is_reversed = self.marker_bits - errors <= damaged;
        let is_unchecked = config.rs() == Rs::Off && !config.fecf();
        Doubts {
            is_refused: is_reversed
                || (is_dropout && config.randomizer() != Randomizer::Off)
                || (!is_confirmed && (!has_lead || is_unchecked)),
            needs_clean_start: self.has_stray || errors > found,
            needs_clean_end: self.has_stray || (!is_confirmed && !self.lead_is_exact),
            too_many_corrections: (is_constant && !(is_confirmed && self.is_guarded))
                .then_some(self.breaks[1] >> BREAKS_PER_OCTET_LOG2),
        }
    }

    /// Takes the next bit. `is_suspect` says that the frames under this lock may be failing, so that a marker inside
    /// the codeblock may be the true one.
    ///
    /// Also returns whether the lock was dropped for that reason.
    pub fn step(&mut self, bit: bool, is_suspect: bool, out: &mut Vec<Found>) -> bool {
        self.window = (self.window << 1) | u64::from(bit);
        let errors = ((self.window ^ self.marker) << (64 - self.marker_bits)).count_ones() as usize;
        let is_inverse = 2 * errors >= self.marker_bits && self.config.nrz() == Nrz::L;
        let distance = if is_inverse { self.marker_bits - errors } else { errors };
        let is_found = distance <= self.tolerances.0;
        let is_due = self.lock != Lock::Search && self.position + 1 == self.block_bits + self.marker_bits;
        let is_better = !self.is_guarded
            || self.position + 1 >= self.block_bits
            || (distance == 0 && !self.lead_is_exact);
        let (restarts, escapes) = (is_found && !is_due && is_better, is_due && self.has_stray && is_suspect);

        out.extend((self.lock == Lock::Locked && (restarts || escapes)).then_some(Found::Cut));
        if self.position < self.block_bits && self.lock != Lock::Search {
            for (breaks, pattern) in self.breaks.iter_mut().zip(self.patterns) {
                *breaks += (self.window & pattern).count_ones() as usize % 2;
            }
            self.octets.extend(
                (self.position % 8 == 7).then_some(self.window as u8 ^ (0xFF * u8::from(self.is_inverted))),
            );
        }
        let errors = if self.is_inverted { self.marker_bits - errors } else { errors };
        if is_due && !escapes {
            randomizer::tm::apply(self.config.randomizer(), &mut self.octets);
            out.push(Found::Codeblock(core::mem::take(&mut self.octets), self.doubts(errors)));
        }
        (self.position, self.has_stray) = (self.position + 1, self.has_stray || is_found);
        if is_due || restarts {
            let (before, takes_marker) = (self.lock, (is_found || errors <= self.tolerances.1) && !escapes);
            self.lock = match before {
                _ if restarts => Lock::Check,
                _ if takes_marker => Lock::Locked,
                Lock::Locked if !escapes => Lock::Flywheel,
                Lock::Flywheel if !escapes && !self.has_coasted => Lock::Flywheel,
                _ => Lock::Search,
            };
            (self.has_coasted, self.is_guarded) = (before == Lock::Flywheel, takes_marker);
            (self.is_inverted, self.lead_is_exact) =
                (if is_found { is_inverse } else { self.is_inverted }, distance == 0);
            (self.position, self.breaks, self.has_stray) = (0, [0; 2], false);
            self.octets.clear();
        }
        escapes
    }
}
