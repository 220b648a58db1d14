//! Builds a downlink signal piece by piece, with the faults that a receiver must survive.

use crate::cores::common::channel::{damaged, noise, noisy};
use crate::cores::common::symbol_pairs::{in_pairs, inner_code};
use crate::harness::case::to_octets;
use crate::harness::random::Random;
use spacelink_model::Symbols;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::conv::encoder::Schedule;
use spacelink_model::internal::coding::{randomizer, rs};
use spacelink_model::internal::datalink::fecf::fecf;
use spacelink_model::internal::sync::fixed_receiver::flush_bits;

/// What happens to the channel symbols from one place on.
#[derive(Clone, Copy, Debug)]
pub enum Fault {
    /// This many symbols are lost.
    Dropped(usize),
    /// This many random symbols are inserted.
    Inserted(usize),
    /// All further symbols are inverted.
    Reversed,
    /// All further pairs of I and Q are turned by a right angle.
    Turned,
    /// All further pairs of I and Q are swapped.
    Mirrored,
    /// The symbols of this many bits are replaced by this value.
    Dropout(usize, i8),
}

/// A stream of bits before the convolutional code, and the faults that its symbols will suffer.
pub struct Signal<'a> {
    config: &'a TmConfig,
    /// The source of the data and the noise.
    pub random: &'a mut Random,
    /// The bits so far.
    pub bits: Symbols,
    /// The frames that have been sent.
    pub sent: Vec<Vec<u8>>,
    /// Each fault, with the index of the bit at whose first symbol it happens.
    faults: Vec<(usize, Fault)>,
}

impl<'a> Signal<'a> {
    /// An empty signal.
    pub fn new(config: &'a TmConfig, random: &'a mut Random) -> Self {
        Self { config, random, bits: Symbols::new(), sent: Vec::new(), faults: Vec::new() }
    }

    /// Appends random bits.
    pub fn noise(&mut self, bits: usize) -> &mut Self {
        self.bits.extend(noise(bits, self.random));
        self
    }

    /// Appends a sync marker with this many wrong bits.
    pub fn marker(&mut self, errors: usize) -> &mut Self {
        let marker = Symbols::from_slice(self.config.marker().octets());
        let length = marker.len();
        self.bits.extend(damaged(marker, errors, 0, length, self.random));
        self
    }

    /// A random frame, with a right FECF if the link has one.
    pub fn random_frame(&mut self) -> Vec<u8> {
        let frame = self.random.octets(self.config.frame_length());
        self.with_fecf(frame)
    }

    /// A frame of zeros, apart from `head` random octets at its start and a right FECF.
    pub fn mostly_zeros(&mut self, head: usize) -> Vec<u8> {
        let mut frame = self.random.octets(self.config.frame_length().min(head));
        frame.resize(self.config.frame_length(), 0);
        self.with_fecf(frame)
    }

    fn with_fecf(&self, mut frame: Vec<u8>) -> Vec<u8> {
        if let Some((rest, field)) = frame.split_last_chunk_mut().filter(|_| self.config.fecf()) {
            *field = fecf(rest);
        }
        frame
    }

    /// A random frame in which a sync marker appears on the channel, `offset` octets after the true one has ended.
    pub fn frame_with_marker(&mut self, offset: usize) -> Vec<u8> {
        let mut frame = self.random.octets(self.config.frame_length());
        frame
            .iter_mut()
            .skip(offset)
            .zip(self.config.marker().octets())
            .for_each(|(octet, own)| *octet = *own);
        randomizer::tm::apply(self.config.randomizer(), &mut frame);
        self.with_fecf(frame)
    }

    /// Appends the codeblock of a frame, without a marker. The octets with the indices `wrong` are damaged.
    pub fn codeblock(&mut self, frame: Vec<u8>, wrong: &[usize]) -> &mut Self {
        let mut codeblock = rs::encoder::codeblock(self.config, &frame);
        randomizer::tm::apply(self.config.randomizer(), &mut codeblock);
        let length = codeblock.len();
        wrong.iter().for_each(|&at| codeblock[at % length] ^= 0x24);
        self.bits.extend_from_raw_slice(&codeblock);
        self.sent.push(frame);
        self
    }

    /// Appends a marker with `errors` wrong bits, and a random frame in which the octets `wrong` are damaged.
    pub fn cadu(&mut self, errors: usize, wrong: &[usize]) -> &mut Self {
        let frame = self.random_frame();
        self.marker(errors).codeblock(frame, wrong)
    }

    /// Appends random frames with their markers.
    pub fn frames(&mut self, count: usize) -> &mut Self {
        (0..count).fold(self, |signal, _| signal.cadu(0, &[]))
    }

    /// Makes a fault happen `bits` bits after the start of the latest codeblock.
    pub fn fault(&mut self, bits: usize, fault: Fault) -> &mut Self {
        self.faults
            .push(((self.bits.len() + bits).saturating_sub(8 * self.config.codeblock_length()), fault));
        self
    }

    /// The soft symbols, with amplitude 32 and this standard deviation of the noise. One more marker ends the stream,
    /// and enough bits follow it for the last frame to come out.
    pub fn symbols(&mut self, deviation: i32) -> Symbols {
        let flush = flush_bits(self.config);
        self.marker(0).noise(flush);
        let sent = inner_code(self.config, to_octets(&self.bits));
        let mut symbols: Vec<i8> =
            noisy(&sent, 32, deviation, self.random).into_vec().iter().map(|&own| own as i8).collect();
        let symbol_of = |bit: usize| Schedule::of(self.config).symbols(bit as u64) as usize;
        for &(bit, fault) in self.faults.iter().rev() {
            let at = symbol_of(bit).min(symbols.len());
            let pairs = symbols[at / 2 * 2..].as_chunks_mut::<2>().0.iter_mut();
            match fault {
                Fault::Dropped(count) => drop(symbols.drain(at..at + count)),
                Fault::Inserted(count) => drop(
                    symbols.splice(at..at, (0..count).map(|_| if self.random.one_in(2) { 32 } else { -32 })),
                ),
                Fault::Reversed => {
                    symbols[at..].iter_mut().for_each(|symbol| *symbol = symbol.saturating_neg())
                }
                Fault::Turned => pairs.for_each(|pair| *pair = [pair[1].saturating_neg(), pair[0]]),
                Fault::Mirrored => pairs.for_each(|pair| pair.reverse()),
                Fault::Dropout(bits, value) => symbols[at..symbol_of(bit + bits)].fill(value),
            }
        }
        in_pairs(Symbols::from_vec(symbols.into_iter().map(|symbol| symbol as u8).collect()))
    }
}
