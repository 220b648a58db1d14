//! One decoder for several receivers, as `tmtc` shares it. Time does not appear here, so neither does the timeout.

use super::{Cltu, Discard, Receiver, frames, start_sequence};
use crate::config::{Code, Mode, Nrz, TcConfig};
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use bitvec::prelude::*;

/// The wrong signs with which a receiver's own search still finds the LDPC start sequence. It is
/// more than the decoder's search allows, which has the last word.
pub const LDPC_START_ERRORS: usize = 14;

/// The bits of a frame's first two octets that are the same in every frame for one spacecraft.
pub const HEADER_MASK: u16 = 0xCFFF;

/// Those octets, as a BCH CLTU has them.
pub fn header_pattern(config: &TcConfig) -> u16 {
    let cltu = super::staged_cltu(config, &(config.scid() as u16).to_be_bytes(), |_, _| {});
    u16::from_be_bytes([cltu[2], cltu[3]]) & HEADER_MASK
}

/// The symbols of a call, by which a receiver shows that a frame for this spacecraft is coming. With BCH it is the
/// start sequence and those two octets. The LDPC start sequence is long enough alone.
pub fn call_symbols(config: &TcConfig) -> usize {
    8 * start_sequence(config).len() + if config.code() == Code::Bch { 16 } else { 0 }
}

#[derive(Clone, Debug, Default)]
struct Input {
    /// Its latest symbols, as many as a call has.
    history: VecDeque<i8>,
    level: bool,
    /// Its latest call led to no frame.
    is_suspect: bool,
    is_disabled: bool,
}

/// Gives the decoder to the first receiver with a start sequence, and for a call takes it from one that has had
/// none, or has failed before.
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
    /// The symbols of the holder's CLTU, from its start sequence's first on.
    age: usize,
    /// That CLTU began with a call.
    has_called: bool,
    header: u16,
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
            age: 0,
            has_called: false,
            header: header_pattern(config),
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

    /// A bit for each receiver whose latest call led to no frame.
    pub fn suspects(&self) -> u8 {
        self.inputs.iter().rev().fold(0, |mask, input| (mask << 1) | u8::from(input.is_suspect))
    }

    /// Whether a start sequence ends so many symbols back, and if so whether it is inverted.
    fn start(&self, input: usize, back: usize) -> Option<bool> {
        let (start, history) =
            (start_sequence(&self.config).view_bits::<Msb0>(), &self.inputs[input].history);
        let symbols = history.range(history.len().checked_sub(start.len() + back)?..);
        let errors = symbols.zip(start).filter(|(symbol, bit)| (**symbol >= 0) != **bit).count();
        let allowed = if self.is_bch() { self.config.start_errors() } else { LDPC_START_ERRORS };
        (errors.min(start.len() - errors) <= allowed).then_some(errors > allowed)
    }

    fn is_bch(&self) -> bool {
        self.config.code() == Code::Bch
    }

    fn calls(&self, input: usize) -> bool {
        let is_ours = |is_inverted: bool| {
            let bits =
                self.inputs[input].history.iter().map(|&symbol| u16::from((symbol >= 0) != is_inverted));
            let errors = (bits.fold(0, |word, bit| (word << 1) | bit) ^ self.header) & HEADER_MASK;
            errors.count_ones() <= u32::from(self.config.mode() == Mode::Sec)
        };
        if self.is_bch() {
            self.start(input, 16).is_some_and(is_ours)
        } else {
            self.start(input, 0).is_some()
        }
    }

    fn outranks_holder(&self, input: usize) -> bool {
        let yields = |input: usize| self.inputs[input].is_suspect || self.inputs[input].is_disabled;
        let place = |input| self.order.iter().position(|&other| other == input);
        yields(self.holder) && (!yields(input) || place(input) < place(self.holder))
    }

    fn judge_holder(&mut self, has_frame: bool) {
        if has_frame {
            self.inputs[self.holder].is_suspect = false;
        } else if self.has_called || !self.is_bch() {
            self.inputs[self.holder].is_suspect = true;
            self.order.retain(|&input| input != self.holder);
            self.order.push(self.holder);
        }
        (self.grace, self.has_called) = (0, false);
    }

    /// Ends any CLTU, and gives the decoder a receiver's last `symbols`.
    fn switch(&mut self, input: usize, symbols: usize, out: &mut Vec<Cltu>) {
        self.decoder.deactivate(out);
        let history = self.inputs[input].history.make_contiguous();
        self.decoder.push_soft(&history[history.len() - symbols..], out);
        (self.holder, self.age, self.has_called) = (input, symbols, symbols == call_symbols(&self.config));
        self.grace = if self.decoder.is_decoding() { 0 } else { 4 * start_sequence(&self.config).len() };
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
        own.history.drain(..own.history.len().saturating_sub(call_symbols(&self.config)));
        let is_busy = self.is_busy();
        let (has_start, calls) = (self.start(input, 0).is_some(), self.calls(input));
        if input == self.holder {
            self.decoder.push_soft(&[symbol], out);
            self.judge(&out[before..]);
            self.age = if is_busy { self.age + 1 } else { length };
            match self.grace {
                _ if self.decoder.is_decoding() => self.grace = 0,
                0 if !is_busy && has_start => self.grace = length / 2,
                0 => {}
                1 => self.judge_holder(false),
                _ => self.grace -= 1,
            }
            self.has_called |= calls && self.decoder.is_decoding() && self.age == call_symbols(&self.config);
        } else if has_start && !is_busy && !calls {
            self.switch(input, length, out);
        }
        let has_called = if self.is_bch() { self.has_called } else { is_busy || input == self.holder };
        if calls && (!has_called || (input != self.holder && self.outranks_holder(input))) {
            self.switch(input, call_symbols(&self.config), out);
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
