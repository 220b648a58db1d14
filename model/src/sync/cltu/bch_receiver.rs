//! The CLTU reception logic for the BCH code (231.0-B-3 5.3).

use super::layout::{Cltu, End, tail_sequence};
use super::start_search::Search;
use crate::coding::bch::decoder::{Decoder, Verdict};
use crate::config::TcConfig;
use alloc::vec::Vec;

/// Turns hard symbols into CLTUs.
#[derive(Clone, Debug)]
pub(super) struct BchReceiver {
    search: Search,
    decoder: Decoder,
    codeword_bits: usize,
    capacity: usize,
    randomized: bool,
    tail: u64,
    symbols: u64,
    /// The CLTU in progress, in the DECODE state; `None` in SEARCH.
    pub(super) open: Option<Cltu>,
    word: u64,
    word_bits: usize,
}

impl BchReceiver {
    pub fn new(config: &TcConfig) -> Self {
        let tail = tail_sequence(config).iter();
        Self {
            search: Search::new(config),
            decoder: Decoder::new(config),
            codeword_bits: config.codeword_bits(),
            capacity: config.capacity(),
            randomized: config.randomizer(),
            tail: tail.fold(0, |word, &octet| (word << 8) | u64::from(octet)),
            symbols: 0,
            open: None,
            word: 0,
            word_bits: 0,
        }
    }

    #[inline]
    pub fn push(&mut self, bit: bool, out: &mut Vec<Cltu>) {
        self.symbols += 1;
        match &self.open {
            None => {
                if let Some(inverted) = self.search.push(bit) {
                    self.open = Some(Cltu::opened(self.symbols - 16, inverted));
                }
            }
            Some(cltu) => {
                self.word = (self.word << 1) | u64::from(bit ^ cltu.inverted);
                self.word_bits += 1;
                if self.word_bits == self.codeword_bits {
                    self.decode_word(out);
                }
            }
        }
    }

    fn decode_word(&mut self, out: &mut Vec<Cltu>) {
        let Some(cltu) = &mut self.open else { return };
        let (word, verdict) = self.decoder.decode(self.word);
        match verdict {
            Verdict::Rejected if word == self.tail => self.close(End::Tail, out),
            Verdict::Rejected => self.close(End::Rejected, out),
            _ if cltu.data.len() == self.capacity => self.close(End::TooLong, out),
            _ => {
                cltu.corrected += usize::from(verdict == Verdict::Corrected);
                cltu.data.extend(&word.to_be_bytes()[8 - self.codeword_bits / 8..7]);
                (self.word, self.word_bits) = (0, 0);
            }
        }
    }

    /// Ends the CLTU in progress, if any. No earlier bit counts toward the next start sequence.
    pub fn close(&mut self, end: End, out: &mut Vec<Cltu>) {
        self.search.restart();
        (self.word, self.word_bits) = (0, 0);
        out.extend(self.open.take().map(|cltu| cltu.closed(end, self.randomized)));
    }
}
