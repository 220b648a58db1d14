//! One decoder for several receivers, as `tmtc` shares it. Time does not appear here, so neither does the timeout.

use super::{Cltu, Discard, Receiver, frames, start_sequence};
use crate::config::{Code, Nrz, TcConfig};
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use bitvec::prelude::*;

/// The wrong signs with which a receiver's own search still finds the LDPC start sequence. It is
/// more than the decoder's search allows, which has the last word.
pub const LDPC_START_ERRORS: usize = 14;

#[derive(Clone, Debug, Default)]
struct Input {
    /// Its latest symbols, as many as a start sequence has.
    history: VecDeque<i8>,
    level: bool,
    /// Its latest CLTU held no frame for this spacecraft.
    is_suspect: bool,
    is_disabled: bool,
}

/// Gives the decoder to the first receiver with a start sequence, and takes it from one that has failed.
#[derive(Clone, Debug)]
pub struct Selector {
    config: TcConfig,
    decoder: Receiver,
    inputs: Vec<Input>,
    /// The receivers, with the one that failed last at the end.
    order: Vec<usize>,
    holder: usize,
    /// The symbols that the decoder may still take to confirm the holder's start sequence.
    grace: usize,
}

impl Selector {
    /// As after reset: the first receiver holds the decoder.
    pub fn new(config: &TcConfig) -> Self {
        Self {
            config: config.clone(),
            decoder: Receiver::new(config),
            inputs: alloc::vec![Input::default(); config.inputs()],
            order: (0..config.inputs()).collect(),
            holder: 0,
            grace: 0,
        }
    }

    /// Sets a bit for each receiver that is preferred.
    pub fn enable(&mut self, mask: u8) {
        self.inputs.iter_mut().enumerate().for_each(|(at, input)| input.is_disabled = (mask >> at) & 1 == 0);
    }

    /// The receiver whose symbols the decoder gets.
    pub fn holder(&self) -> usize {
        self.holder
    }

    /// Whether that has a CLTU under way.
    pub fn is_busy(&self) -> bool {
        self.grace > 0 || self.decoder.is_decoding()
    }

    /// A bit for each receiver whose latest CLTU held no frame for this spacecraft.
    pub fn suspects(&self) -> u8 {
        self.inputs.iter().rev().fold(0, |mask, input| (mask << 1) | u8::from(input.is_suspect))
    }

    fn has_start(&self, input: usize) -> bool {
        let (start, history) =
            (start_sequence(&self.config).view_bits::<Msb0>(), &self.inputs[input].history);
        let errors = history.iter().zip(start).filter(|(symbol, bit)| (**symbol >= 0) != **bit).count();
        let allowed =
            if self.config.code() == Code::Bch { self.config.start_errors() } else { LDPC_START_ERRORS };
        history.len() == start.len() && errors.min(start.len() - errors) <= allowed
    }

    fn outranks_holder(&self, input: usize) -> bool {
        let yields = |input: usize| self.inputs[input].is_suspect || self.inputs[input].is_disabled;
        let place = |input| self.order.iter().position(|&other| other == input);
        yields(self.holder) && (!yields(input) || place(input) < place(self.holder))
    }

    fn judge_holder(&mut self, has_frame: bool) {
        self.grace = 0;
        self.inputs[self.holder].is_suspect = !has_frame;
        if !has_frame {
            self.order.retain(|&input| input != self.holder);
            self.order.push(self.holder);
        }
    }

    fn judge(&mut self, ended: &[Cltu]) {
        for cltu in ended {
            let mut verdicts = frames(&self.config, &cltu.data).into_iter().map(|(_, frame)| frame.err());
            self.judge_holder(verdicts.any(|refusal| refusal.is_none_or(|reason| reason > Discard::Channel)));
        }
    }

    /// Takes one symbol of one receiver, and appends the CLTUs that it ends.
    pub fn push(&mut self, input: usize, mut symbol: i8, out: &mut Vec<Cltu>) {
        let (length, before) = (8 * start_sequence(&self.config).len(), out.len());
        let own = &mut self.inputs[input];
        if self.config.code() == Code::Bch {
            let earlier = core::mem::replace(&mut own.level, symbol > 0);
            symbol = crate::soft::from_bit(own.level ^ (earlier && self.config.input_nrz() == Nrz::M));
        }
        own.history.push_back(symbol);
        own.history.drain(..own.history.len().saturating_sub(length));
        let is_busy = self.is_busy();
        if input == self.holder {
            self.decoder.push_soft(&[symbol], out);
            self.judge(&out[before..]);
            match self.grace {
                _ if self.decoder.is_decoding() => self.grace = 0,
                0 if !is_busy && self.has_start(input) => self.grace = length / 2,
                0 => {}
                1 => self.judge_holder(false),
                _ => self.grace -= 1,
            }
        } else if self.has_start(input) && (!is_busy || self.outranks_holder(input)) {
            self.decoder.deactivate(out);
            self.decoder.push_soft(self.inputs[input].history.make_contiguous(), out);
            (self.holder, self.grace) = (input, length / 2);
        }
    }

    /// Signals that a receiver has lost its lock.
    pub fn deactivate(&mut self, input: usize, out: &mut Vec<Cltu>) {
        self.inputs[input].history.clear();
        if input == self.holder {
            let before = out.len();
            self.decoder.deactivate(out);
            self.judge(&out[before..]);
            if self.grace > 0 {
                self.judge_holder(false);
            }
        }
    }
}
