//! How many iterations the receiver may spend on a word, so that its core keeps up with the radio.
//!
//! The rules count symbols and never clocks, so the model and the core decide alike. The clocks
//! here are upper bounds on what the core takes, and its tests hold it to them.

use crate::coding::ldpc::tc::Ldpc;
use crate::config::{LdpcDecoder, TcConfig};

/// Symbols in a start sequence. Each word that is tried follows one, or an accepted word.
pub const START_SYMBOLS: usize = 64;

/// The most iterations for a word in which a start sequence ends.
const SUSPECT_ITERATIONS: usize = 8;

/// Clocks for each symbol that no iteration can have: the search and the scan each read it once.
const READ_CLOCKS: usize = 2;

/// The most symbols that the receiver may owe. With two words of the longest code, they fit its
/// buffer of 2048.
pub const MOST_DEBT: usize = 1000;

/// The check nodes that work side by side.
pub fn check_nodes(code: &Ldpc, kind: LdpcDecoder) -> usize {
    if kind == LdpcDecoder::Fast { code.group } else { 1 }
}

/// The symbols that the scan for start sequences weighs in one clock.
pub fn scan_lanes(kind: LdpcDecoder) -> usize {
    if kind == LdpcDecoder::Fast { 4 } else { 1 }
}

/// Clocks for each place of the scan.
fn scan_clocks(kind: LdpcDecoder) -> usize {
    START_SYMBOLS / scan_lanes(kind) + 8
}

/// Clocks in an iteration: eight for each row, and eight between groups of rows.
pub fn iteration_clocks(code: &Ldpc, kind: LdpcDecoder) -> usize {
    4 * code.circulant / code.group * 8 * (code.group / check_nodes(code, kind) + 1)
}

/// Clocks to read a word, iterate and deliver it.
fn word_clocks(code: &Ldpc, kind: LdpcDecoder, iterations: usize) -> usize {
    code.length() * 3 / 2 + iterations * iteration_clocks(code, kind) + 32
}

/// The iteration limit for a word in which a start sequence ends. Such a word is seldom a codeword,
/// and the few that seem to be take many iterations. A start sequence can cost two of them, which
/// together must take no longer than one that has every iteration.
pub fn suspect_iterations(config: &TcConfig) -> usize {
    (config.iterations() / 2).saturating_sub(1).clamp(1, SUSPECT_ITERATIONS)
}

/// The fewest clocks between symbols at which every word can have all its iterations.
fn unhurried(code: &Ldpc, config: &TcConfig) -> usize {
    let clocks = |iterations| word_clocks(code, config.ldpc_decoder(), iterations);
    let longest = clocks(config.iterations()).max(2 * clocks(suspect_iterations(config)));
    scan_clocks(config.ldpc_decoder()).max(longest.div_ceil(START_SYMBOLS) + 1)
}

/// The least `clocks-per-symbol`: a start sequence must pay for one iteration of the word after it.
pub fn least(code: &Ldpc, kind: LdpcDecoder) -> usize {
    scan_clocks(kind).max(word_clocks(code, kind, 1).div_ceil(START_SYMBOLS) + READ_CLOCKS)
}

/// The fewest clocks between symbols at which the core keeps up with any input.
pub fn clocks_per_symbol(code: &Ldpc, config: &TcConfig) -> usize {
    unhurried(code, config).min(config.clocks_per_symbol().unwrap_or(usize::MAX))
}

/// The price of decoding, in symbols that arrive meanwhile.
///
/// The receiver's debt grows by these prices, and falls by one for each symbol that leaves its
/// buffer, to no less than zero. The buffer holds no more than the debt and two words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prices {
    /// A word and its first iteration, which it always gets.
    pub word: usize,
    /// Each further iteration.
    pub iteration: usize,
}

impl Prices {
    /// The prices at the configured rate, or `None` if there is time for everything.
    pub fn of(code: &Ldpc, config: &TcConfig) -> Option<Self> {
        let clocks = config.clocks_per_symbol().filter(|&clocks| clocks < unhurried(code, config))?;
        let price = |work: usize| work.div_ceil(clocks - READ_CLOCKS);
        let kind = config.ldpc_decoder();
        Some(Self { word: price(word_clocks(code, kind, 1)), iteration: price(iteration_clocks(code, kind)) })
    }

    /// The debt from which an accepted word is not kept for a second search.
    pub const fn keeping_limit(self) -> usize {
        MOST_DEBT - self.word
    }

    /// The debt from which no further iteration begins. It leaves room to try two words and keep
    /// them, which is all that a clean channel ever needs.
    pub const fn iterating_limit(self) -> usize {
        self.keeping_limit() - self.word - self.iteration
    }
}
