//! Limits the LDPC iterations that the receiver may spend on a word, so that the hardware keeps up with the
//! incoming symbols.
//!
//! The rules count symbols and never clock cycles, so the model and the hardware make the same decisions. The
//! cycle counts in this file are upper bounds on what the hardware takes, and the hardware's tests check them.

use crate::coding::ldpc::tc::Ldpc;
use crate::config::{LdpcDecoder, TcConfig};

/// The number of symbols in a start sequence. Each decoding attempt follows a start sequence or an accepted word.
pub const START_SYMBOLS: usize = 64;

/// The most iterations for a suspect word, which is a word in which a start sequence ends.
const SUSPECT_ITERATIONS: usize = 8;

/// The clock cycles per symbol that are not available for iterations: the search and the scan for start sequences
/// each read the symbol once.
const READ_CLOCKS: usize = 2;

/// The largest backlog ("debt") that decoding may cause, in symbols. This backlog and two words of the longest
/// code fit the receiver's buffer of 2048 symbols.
pub const MOST_DEBT: usize = 1000;

/// The number of check nodes that the hardware decoder processes in parallel.
pub fn check_nodes(code: &Ldpc, kind: LdpcDecoder) -> usize {
    if kind == LdpcDecoder::Fast { code.group } else { 1 }
}

/// The number of symbols that the scan for start sequences correlates in one clock cycle.
pub fn scan_lanes(kind: LdpcDecoder) -> usize {
    if kind == LdpcDecoder::Fast { 4 } else { 1 }
}

/// The clock cycles that the scan for start sequences takes for each symbol position.
fn scan_clocks(kind: LdpcDecoder) -> usize {
    START_SYMBOLS / scan_lanes(kind) + 8
}

/// The clock cycles in one iteration: eight for each row of the parity-check matrix (or for each set of rows that
/// is processed in parallel), and eight between groups of rows.
pub fn iteration_clocks(code: &Ldpc, kind: LdpcDecoder) -> usize {
    4 * code.circulant / code.group * 8 * (code.group / check_nodes(code, kind) + 1)
}

/// The clock cycles to read a word, run `iterations` iterations and deliver the result.
fn word_clocks(code: &Ldpc, kind: LdpcDecoder, iterations: usize) -> usize {
    code.length() * 3 / 2 + iterations * iteration_clocks(code, kind) + 32
}

/// The iteration limit for a suspect word, in which a start sequence ends. Such a word is seldom a codeword, and
/// the few that do decode take many iterations. One start sequence can cause two suspect words, and together they
/// must take no longer than one word with the full iteration limit.
pub fn suspect_iterations(config: &TcConfig) -> usize {
    (config.iterations() / 2).saturating_sub(1).clamp(1, SUSPECT_ITERATIONS)
}

/// The shortest symbol period, in clock cycles, at which every word can have all its iterations.
fn full_iteration_period(code: &Ldpc, config: &TcConfig) -> usize {
    let clocks = |iterations| word_clocks(code, config.ldpc_decoder(), iterations);
    let longest = clocks(config.iterations()).max(2 * clocks(suspect_iterations(config)));
    scan_clocks(config.ldpc_decoder()).max(longest.div_ceil(START_SYMBOLS) + 1)
}

/// The lowest allowed `clocks-per-symbol`. A start sequence must last long enough for one iteration of the word
/// that follows it.
pub fn least(code: &Ldpc, kind: LdpcDecoder) -> usize {
    scan_clocks(kind).max(word_clocks(code, kind, 1).div_ceil(START_SYMBOLS) + READ_CLOCKS)
}

/// The shortest symbol period, in clock cycles, at which the hardware keeps up with any input.
pub fn clocks_per_symbol(code: &Ldpc, config: &TcConfig) -> usize {
    full_iteration_period(code, config).min(config.clocks_per_symbol().unwrap_or(usize::MAX))
}

/// The time that decoding takes, measured in the number of symbols that arrive meanwhile.
///
/// The receiver's backlog grows by these amounts. It falls by one for each symbol that leaves the receiver's
/// buffer, but never below zero. The buffer never holds more than the backlog plus two words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prices {
    /// The time for a word and its first iteration, which every word gets.
    pub word: usize,
    /// The time for each further iteration.
    pub iteration: usize,
}

impl Prices {
    /// The decoding times at the configured `clocks-per-symbol`, or `None` if every word has time for all its
    /// iterations.
    pub fn of(code: &Ldpc, config: &TcConfig) -> Option<Self> {
        let clocks =
            config.clocks_per_symbol().filter(|&clocks| clocks < full_iteration_period(code, config))?;
        let price = |work: usize| work.div_ceil(clocks - READ_CLOCKS);
        let kind = config.ldpc_decoder();
        Some(Self { word: price(word_clocks(code, kind, 1)), iteration: price(iteration_clocks(code, kind)) })
    }

    /// With this backlog or more, an accepted word is not kept to be searched again for a start sequence.
    pub const fn keeping_limit(self) -> usize {
        MOST_DEBT - self.word
    }

    /// With this backlog or more, no further iteration begins. The limit leaves room to try two more words and
    /// keep them, which is all that an error-free channel ever needs.
    pub const fn iterating_limit(self) -> usize {
        self.keeping_limit() - self.word - self.iteration
    }
}
