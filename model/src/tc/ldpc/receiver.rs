//! The CLTU reception logic for the LDPC codes (231.0-B-3 5.3).

use super::decoder::{LIMIT, decode, quantize};
use super::{AGREEING_PER_64, Ldpc, START_SHARE_LOG2, TAIL_SHARE_LOG2};
use crate::config::{LdpcIssue, TcConfig};
use crate::soft;
use crate::tc::{Cltu, End, randomizer, start_sequence, tail_sequence};
use alloc::vec::Vec;

/// Turns soft symbols into CLTUs.
#[derive(Clone, Debug)]
pub struct LdpcReceiver {
    code: &'static Ldpc,
    config: TcConfig,
    /// The sequences as 1 and -1. That of the randomizer is -1 where it inverts a codeword's bit.
    start: Vec<i8>,
    tail: Vec<i8>,
    scrambling: Vec<i8>,
    /// Channel values that are still needed, and the place in the stream of the first.
    values: Vec<i8>,
    position: u64,
    open: Option<Cltu>,
}

fn signs(octets: &[u8]) -> Vec<i8> {
    soft::from_octets(octets).iter().map(|symbol| symbol.signum()).collect()
}

/// Whether the values are the sequence, and if so whether inverted. The test is on ratios, so it
/// holds at any amplitude.
fn matches(values: &[i8], sequence: &[i8], share_log2: usize) -> Option<bool> {
    let products = || values.iter().zip(sequence).map(|(&value, &sign)| i16::from(value * sign));
    let (balance, total): (i16, i16) = (products().sum(), products().map(i16::abs).sum());
    let wrong = (total - balance.abs()) / 2;
    let agreeing =
        || products().filter(|product| product.signum() == balance.signum() && *product != 0).count();
    (wrong <= total >> share_log2 && 64 * agreeing() >= AGREEING_PER_64 * sequence.len())
        .then_some(balance < 0)
}

impl LdpcReceiver {
    pub fn new(code: &'static Ldpc, config: &TcConfig) -> Self {
        let mut scrambling = alloc::vec![0xFF; config.codeword_length()];
        if config.ldpc_issue() == LdpcIssue::B4 {
            randomizer::apply(&mut scrambling);
        }
        Self {
            code,
            config: config.clone(),
            start: signs(start_sequence(config)),
            tail: signs(tail_sequence(config)),
            scrambling: signs(&scrambling),
            values: Vec::new(),
            position: 0,
            open: None,
        }
    }

    pub fn push(&mut self, symbols: &[i8], out: &mut Vec<Cltu>) {
        let mut values = core::mem::take(&mut self.values);
        values.extend(symbols.iter().copied().map(quantize));
        let mut rest = &values[..];
        while let Some(window) =
            rest.get(..if self.open.is_some() { self.code.length() } else { self.start.len() })
        {
            let used = if self.open.is_some() { self.codeword(window, out) } else { self.search(window) };
            (rest, self.position) = (&rest[used..], self.position + used as u64);
        }
        self.values = rest.to_vec();
    }

    /// Returns how many values it has used up.
    fn search(&mut self, window: &[i8]) -> usize {
        let found = matches(window, &self.start, START_SHARE_LOG2);
        self.open = found.map(|inverted| Cltu::opened(self.position, inverted));
        if found.is_some() { window.len() } else { 1 }
    }

    /// Returns how many values it has used up: none of a rejected word, since the next start
    /// sequence may be in it (event E4).
    fn codeword(&mut self, word: &[i8], out: &mut Vec<Cltu>) -> usize {
        let Some(cltu) = &mut self.open else { return 0 };
        if !self.tail.is_empty() && matches(word, &self.tail, TAIL_SHARE_LOG2) == Some(cltu.inverted) {
            self.close(End::Tail, out);
            return word.len();
        }
        // A receiver stuck at a rail would be a codeword where codewords are not randomized.
        let stuck = word[0].abs() == LIMIT && word.iter().all(|&value| value == word[0]);
        let polarity = if cltu.inverted { -1 } else { 1 };
        let values: Vec<i8> =
            word.iter().zip(&self.scrambling).map(|(value, sign)| value * sign * polarity).collect();
        let decoded = decode(self.code, &values, self.config.iterations());
        if stuck || !decoded.success {
            self.close(End::Rejected, out);
            return 0;
        }
        if cltu.data.len() == self.config.capacity() {
            self.close(End::TooLong, out);
        } else {
            cltu.corrected += usize::from(decoded.iterations > 1);
            cltu.data.extend(decoded.information);
        }
        word.len()
    }

    fn close(&mut self, end: End, out: &mut Vec<Cltu>) {
        let derandomize = self.config.ldpc_issue() == LdpcIssue::B3;
        out.extend(self.open.take().map(|cltu| cltu.closed(end, derandomize)));
    }

    pub fn deactivate(&mut self, out: &mut Vec<Cltu>) {
        self.position += self.values.drain(..).len() as u64;
        self.close(End::Inactive, out);
    }
}
