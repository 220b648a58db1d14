//! The input stage of the Viterbi cores, which turns beats of two soft symbols into one pair for each decoded bit.

use super::encoder::puncturing;
use crate::config::{Conv, Convention, TmConfig};

/// A quantized symbol. A magnitude of zero is an erasure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Soft {
    /// The hard decision.
    pub bit: bool,
    /// The confidence in `bit`.
    pub magnitude: u8,
}

/// The step and the limit of the quantizer, for symbols of the nominal amplitude 32.
///
/// At rate 1/2, a limit of 6 keeps the paths that meet in a state within 60 of each other, so that 7-bit path metrics
/// can be compared modulo 128. A punctured code has a smaller distance, which leaves room for a finer step.
pub const fn quantizer(rate: Conv) -> (u8, u8) {
    if rate.is_punctured() { (6, 7) } else { (8, 6) }
}

/// Quantizes a symbol. A negative symbol's magnitude is taken from its ones' complement, and the lowest bit is ignored.
pub fn quantize(rate: Conv, symbol: i8) -> Soft {
    let ((step, limit), folded) = (quantizer(rate), symbol.max(!symbol) as u8 & !1);
    Soft { bit: symbol >= 0, magnitude: ((folded + step / 2) / step).min(limit) }
}

/// Where one of the two symbols of a trellis step comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The symbol was not sent.
    Punctured,
    /// The first symbol that this step takes.
    First,
    /// The second symbol that this step takes.
    Second,
    /// The first symbol that the previous step took.
    Earlier,
}

/// For each bit of the puncturing period, the origins of its two symbols. Without a convolutional code, each bit has
/// only a first symbol.
pub fn origins(config: &TmConfig) -> alloc::vec::Vec<[Origin; 2]> {
    use Origin::*;
    let of_pattern = |sent: &[bool; 2]| match sent {
        [true, true] => [First, Second],
        [true, false] => [First, Punctured],
        _ => [Punctured, First],
    };
    match (config.conv(), config.convention()) {
        (Conv::Off, _) => [[First, Punctured]].into(),
        (_, Convention::Metop) => [[First, Second], [Punctured, Second], [Earlier, Punctured]].into(),
        (rate, _) => puncturing(rate).iter().map(of_pattern).collect(),
    }
}

/// The number of symbols that a step takes from the input.
pub fn symbols_taken(origins: [Origin; 2]) -> usize {
    if origins.contains(&Origin::Second) { 2 } else { origins.contains(&Origin::First).into() }
}

/// Restores the punctured symbols as erasures.
#[derive(Clone, Debug)]
pub struct Depuncturer {
    origins: alloc::vec::Vec<[Origin; 2]>,
    /// The position in the puncturing period of the next step.
    pub position: usize,
    /// The second symbol of the previous beat, if no step has taken it yet.
    left_over: Option<Soft>,
    earlier: Soft,
}

impl Depuncturer {
    /// Creates a depuncturer that is at the start of the puncturing period.
    pub fn new(config: &TmConfig) -> Self {
        Self { origins: origins(config), position: 0, left_over: None, earlier: Soft::default() }
    }

    /// Whether the next step begins with the second symbol of the previous beat.
    pub fn has_left_over(&self) -> bool {
        self.left_over.is_some()
    }

    /// Returns the symbols of the next trellis step, and whether that step has used `beat` up. If it has not, the next
    /// call must offer the same beat.
    ///
    /// With `slips`, the following steps begin one symbol later in the puncturing period. That is allowed only for a
    /// step that takes two symbols.
    pub fn step(&mut self, beat: [Soft; 2], slips: bool) -> ([Soft; 2], bool) {
        let origins = self.origins[self.position];
        let [first, second] = self.left_over.map_or(beat, |left_over| [left_over, beat[0]]);
        let pair = origins.map(|origin| match origin {
            Origin::Punctured => Soft::default(),
            Origin::First => first,
            Origin::Second => second,
            Origin::Earlier => self.earlier,
        });
        let (had_left_over, taken) = (self.left_over.is_some(), symbols_taken(origins));
        let uses_beat = taken > usize::from(had_left_over);
        // A slip drops a left-over symbol. If there is none, it repeats one symbol and gives this position two more.
        let has_left_over = had_left_over ^ (taken == 1) ^ slips;
        self.left_over = if uses_beat { Some(beat[1]) } else { self.left_over }.filter(|_| has_left_over);
        self.position = (self.position + usize::from(!slips || had_left_over)) % self.origins.len();
        self.earlier = first;
        (pair, uses_beat)
    }
}
