//! The CLTU reception logic for the LDPC codes (231.0-B-3 5.3).
//!
//! On a link without a tail sequence, a CLTU ends at the first word that does not decode. The word after the last
//! codeword consists of idle bits, the next start sequence and what follows it, and occasionally it does decode.
//! That would hide the next start sequence. So an accepted word is kept in the buffer if it needed correction, or
//! if a start sequence ends in it, until the next word has been accepted too. If the CLTU ends instead, the
//! search for a start sequence resumes at the beginning of the kept word.

use super::iteration_budget;
use super::iteration_budget::{Prices, START_SYMBOLS};
use super::layout::{Cltu, End, start_sequence, tail_sequence};
use super::ldpc_scanner::{Scanner, matches, signs};
use crate::coding::ldpc::tc::decoder::{LIMIT, decode, quantize};
use crate::coding::ldpc::tc::{Ldpc, TAIL_SHARE_LOG2};
use crate::coding::randomizer;
use crate::config::{LdpcIssue, TcConfig};
use alloc::vec::Vec;

/// Turns soft symbols into CLTUs.
#[derive(Clone, Debug)]
pub struct LdpcReceiver {
    code: &'static Ldpc,
    config: TcConfig,
    scanner: Scanner,
    /// The tail sequence, as 1 and -1.
    tail: Vec<i8>,
    /// For each bit of a codeword, -1 if the randomizer inverts it after encoding, and otherwise 1.
    scrambling: Vec<i8>,
    /// The buffer of channel values (quantized soft symbols).
    values: Vec<i8>,
    /// For each entry of `values`, `Some(inverted)` if a start sequence ends there.
    starts: Vec<Option<bool>>,
    /// The index of the first entry of `values` that is still needed.
    mark: usize,
    /// The position of `values[mark]` in the whole stream, in symbols.
    position: u64,
    /// The number of symbols that the current search has passed, up to `START_SYMBOLS`.
    searched: usize,
    pub(crate) open: Option<Cltu>,
    /// The length in symbols of the kept word, which starts at `mark`, or zero if no word is kept.
    kept: usize,
    prices: Option<Prices>,
    /// How far decoding has fallen behind the input, in symbols. See [`Prices`].
    backlog: usize,
}

impl LdpcReceiver {
    pub fn new(code: &'static Ldpc, config: &TcConfig) -> Self {
        let mut scrambling = alloc::vec![0xFF; config.codeword_length()];
        if config.ldpc_issue() == LdpcIssue::B4 {
            randomizer::tc::apply(&mut scrambling);
        }
        Self {
            code,
            config: config.clone(),
            scanner: Scanner::new(start_sequence(config)),
            tail: signs(tail_sequence(config)),
            scrambling: signs(&scrambling),
            values: Vec::new(),
            starts: Vec::new(),
            mark: 0,
            position: 0,
            searched: 0,
            open: None,
            kept: 0,
            prices: Prices::of(code, config),
            backlog: 0,
        }
    }

    pub fn push(&mut self, symbols: &[i8], out: &mut Vec<Cltu>) {
        let old = self.values.len();
        self.values.extend(symbols.iter().copied().map(quantize));
        self.starts.extend(self.values[old..].iter().map(|&value| self.scanner.push(value)));
        self.work(out);
    }

    pub fn deactivate(&mut self, out: &mut Vec<Cltu>) {
        while self.open.is_some() {
            self.close(End::Inactive, out);
            self.work(out);
        }
        self.searched = 0;
    }

    /// Searches and decodes until more symbols are needed.
    fn work(&mut self, out: &mut Vec<Cltu>) {
        loop {
            match self.values.len() - self.mark {
                1.. if self.open.is_none() => self.search(),
                waiting if waiting >= self.kept + self.code.length() => self.codeword(out),
                _ => break,
            }
        }
        self.values.drain(..self.mark);
        self.starts.drain(..self.mark);
        self.mark = 0;
    }

    fn release(&mut self, symbols: usize) {
        self.mark += symbols;
        self.position += symbols as u64;
        self.backlog = self.backlog.saturating_sub(symbols);
    }

    /// Advances the search by one symbol. A start sequence counts only if this search has passed all of its symbols.
    fn search(&mut self) {
        let found = self.starts[self.mark];
        self.release(1);
        self.searched = START_SYMBOLS.min(self.searched + 1);
        if let (Some(inverted), START_SYMBOLS) = (found, self.searched) {
            self.open = Some(Cltu::opened(self.position - START_SYMBOLS as u64, inverted));
        }
    }

    /// The iteration limit for a word. The time for its first iteration must already be included in `backlog`.
    fn iteration_limit(&self, is_suspect: bool) -> usize {
        let limit = if is_suspect {
            iteration_budget::suspect_iterations(&self.config)
        } else {
            self.config.iterations()
        };
        self.prices.map_or(limit, |prices| {
            limit.min(1 + prices.iterating_limit().saturating_sub(self.backlog).div_ceil(prices.iteration))
        })
    }

    /// Tries to decode the next word, which follows the kept word if there is one. A rejected word stays in the
    /// buffer, since the next start sequence may be in it (event E4).
    fn codeword(&mut self, out: &mut Vec<Cltu>) {
        let Some(inverted) = self.open.as_ref().map(|cltu| cltu.inverted) else { return };
        let length = self.code.length();
        let span = self.mark + self.kept..self.mark + self.kept + length;
        let word = &self.values[span.clone()];
        if !self.tail.is_empty() && matches(word, &self.tail, TAIL_SHARE_LOG2) == Some(inverted) {
            self.release(self.kept + length);
            return self.close(End::Tail, out);
        }
        // Reject an input that is stuck at full scale. If codewords are not randomized, it would decode as a
        // valid codeword.
        let is_stuck = word[0].abs() == LIMIT && word.iter().all(|&value| value == word[0]);
        self.backlog += self.prices.map_or(0, |prices| prices.word);
        if is_stuck {
            return self.close(End::Rejected, out);
        }
        let is_suspect = self.starts[span].iter().any(Option::is_some);
        let polarity = if inverted { -1 } else { 1 };
        let values: Vec<i8> =
            word.iter().zip(&self.scrambling).map(|(value, sign)| value * sign * polarity).collect();
        let decoded = decode(self.code, &values, self.iteration_limit(is_suspect));
        self.backlog += self.prices.map_or(0, |prices| prices.iteration * (decoded.iterations - 1));

        let is_corrected = decoded.iterations > 1;
        match &mut self.open {
            Some(cltu) if decoded.success && cltu.data.len() < self.config.capacity() => {
                cltu.corrected += usize::from(is_corrected);
                cltu.data.extend(decoded.information);
            }
            _ => return self.close(if decoded.success { End::TooLong } else { End::Rejected }, out),
        }
        let may_keep = self.prices.is_none_or(|prices| self.backlog < prices.keeping_limit());
        let kept = if may_keep && (is_corrected || is_suspect) { length } else { 0 };
        self.release(self.kept + length - kept);
        self.kept = kept;
    }

    fn close(&mut self, end: End, out: &mut Vec<Cltu>) {
        let derandomize = self.config.ldpc_issue() == LdpcIssue::B3;
        out.extend(self.open.take().map(|cltu| cltu.closed(end, derandomize)));
        (self.kept, self.searched) = (0, 0);
    }
}
