//! The register file, which is built from a register map and knows no register by name.

use super::axi_lite::{WORD_BITS, Word};
use crate::interface::{Access, BusRegister};
use crate::parts::labelled::Labelled;
use crate::prelude::*;

/// The address decoders and the storage of the registers, as the register map gives them.
///
/// An address with no register reads as zero and ignores writes.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct RegisterFile {
    /// High for one clock for each write.
    pub write: Signal<In, Bit>,
    /// The number of the register that is written, valid with `write`.
    pub write_word: Signal<In, Word>,
    /// The data that is written, valid with `write`.
    pub write_data: Signal<In, Bits<32>>,
    /// One bit for each byte of `write_data`: high if that byte is written.
    pub write_strobes: Signal<In, Bits<4>>,
    /// High in the clock before `read`.
    pub read_follows: Signal<In, Bit>,
    /// High for one clock for each read.
    pub read: Signal<In, Bit>,
    /// The number of the register that is read, valid with `read` and in the clock before it.
    pub read_word: Signal<In, Word>,
    /// The value of the register that `read_word` names.
    pub read_data: Signal<Out, Bits<32>>,
    /// High for one clock for each read of a register that lies outside this module.
    pub reads_external: Signal<Out, Bit>,
    /// The value of the register outside this module that `read_word` names.
    pub external_data: Signal<In, Bits<32>>,
    /// The hardware's input to each register. For a read-only register, this is its value. For a write-1-to-clear
    /// register, these are the bits to set.
    pub input: Labelled<Signal<In, Bits<32>>>,
    /// The value of each writable register. The bits of a command are high for one clock after they are written.
    pub value: Labelled<Signal<Out, Bits<32>>>,
    /// For each register that is a port of a queue: high for one clock when the bus appends or removes a word.
    pub strobe: Labelled<Signal<Out, Bit>>,
    /// The flip-flops of each writable register.
    stored: Labelled<Register<Bits<32>>>,
    /// High for one clock for each read of a register outside this module. The address is decoded one clock early.
    is_external: Register<Bit>,
    /// The number of each register.
    word: Vec<Parameter<Word>>,
    /// One bit for each register number: set if that register lies outside this module.
    external_words: Parameter<Bits<128>>,
    /// Whether a read of each register gives the hardware's input.
    reads_input: Vec<Constant<Bit>>,
    /// Whether a read of each register gives its flip-flops.
    reads_stored: Vec<Constant<Bit>>,
    /// Whether each register is a command, which holds a written bit for one clock and reads as zero.
    is_command: Vec<Constant<Bit>>,
    /// Whether each register is write-1-to-clear: the hardware sets its bits, and software clears them.
    is_cleared: Vec<Constant<Bit>>,
    /// For each byte of each register, the bits of that byte that software can set.
    writable: Vec<Constant<Bits<32>>>,
    /// For each byte of a word, the mask of that byte's bits.
    byte: Vec<Constant<Bits<32>>>,
}

impl RegisterFile {
    /// The index of a register in the lists `input`, `value` and `strobe` is its number. The elements for a number that
    /// has no register, or an external one, have no bits.
    pub fn new(map: &[BusRegister]) -> Self {
        use Access::{Clear, Command, Pop, Push, Read, Write};
        let count = 1 << WORD_BITS;
        let at = |word: usize| map.iter().find(|register| register.offset == 4 * word);
        let own: Vec<_> = (0..count).map(|word| at(word).filter(|register| !register.is_external)).collect();
        let has = |word: usize, kinds: &[Access]| own[word].is_some_and(|own| kinds.contains(&own.access));
        let writable = |word: usize| own[word].map_or(0, |own| own.writable as usize);
        let width = |word: usize| writable(word).checked_ilog2().map_or(0, |top| top as usize + 1);
        let label = |word: usize| own[word].map_or(format!("word_{word}"), |own| own.name.to_lowercase());
        let having = |kinds: &[Access]| (0..count).map(|word| Constant::new(has(word, kinds))).collect();
        let bytes = [0, 8, 16, 24].map(|place| 0xFF_usize << place);
        let input = |word| match has(word, &[Read, Pop]) {
            true => narrow(32),
            false => narrow(width(word) * usize::from(has(word, &[Clear]))),
        };
        // The emitter leaves out the flip-flops of a register that has no writable bit, because nothing reads them.
        let stored = |word: usize| {
            let reset = own[word].and_then(|own| own.reset).unwrap_or(0) & writable(word);
            Register::reset_to(width(word).max(1), (reset as u64).into())
        };
        let number = |word: usize| {
            let BusRegister { name, meaning, .. } = own[word]?;
            Some(Parameter::code(word).named(name, &format!("The number of the register {name}. {meaning}")))
        };
        Self {
            input: (0..count).map(|word| (label(word), input(word))).collect(),
            value: (0..count).map(|word| (label(word), narrow(width(word)))).collect(),
            strobe: (0..count).map(|word| (label(word), narrow(has(word, &[Pop, Push]).into()))).collect(),
            stored: (0..count).map(|word| (label(word), stored(word))).collect(),
            word: (0..count).map(|word| number(word).unwrap_or(Parameter::code(word))).collect(),
            external_words: Parameter::table(
                (0..count).map(|word| at(word).is_some_and(|own| own.is_external)),
            ),
            reads_input: having(&[Read, Pop]),
            reads_stored: (0..count)
                .map(|word| Constant::new(has(word, &[Write, Clear]) && width(word) > 0))
                .collect(),
            is_command: having(&[Command]),
            is_cleared: having(&[Clear]),
            writable: (0..count).flat_map(|word| bytes.map(|byte| constant(writable(word) & byte))).collect(),
            byte: bytes.map(constant).into(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for RegisterFile {
    fn update(&mut self) {
        for i in 0..self.stored.len() {
            self.value[i].next = self.stored[i].q.val();
            if self.reads_input[i].val() {
                self.strobe[i].next = self.read.val() & (self.read_word.val() == self.word[i].val());
            } else {
                self.strobe[i].next = self.write.val() & (self.write_word.val() == self.word[i].val());
            }
            if self.is_command[i].val() {
                self.stored[i].d.next = 0.into();
            } else if self.is_cleared[i].val() {
                self.stored[i].d.next = self.stored[i].q.val() | self.input[i].val();
            }
        }
        if self.write.val() {
            for i in 0..self.stored.len() {
                if self.write_word.val() == self.word[i].val() {
                    for j in 0..self.byte.len() {
                        if self.writable[4 * i + j].val().any() & self.write_strobes.val().get_bit(j) {
                            if self.is_cleared[i].val() {
                                // A bit that the hardware sets in the clock of the write stays set.
                                self.stored[i].d.next = (self.stored[i].d.val()
                                    & !(self.write_data.val() & self.writable[4 * i + j].val()))
                                    | self.input[i].val();
                            } else {
                                self.stored[i].d.next = (self.stored[i].d.val() & !self.byte[j].val())
                                    | (self.write_data.val() & self.writable[4 * i + j].val());
                            }
                        }
                    }
                }
            }
        }

        self.is_external.d.next =
            self.read_follows.val() & self.external_words.val().get_bit(self.read_word.val().index());
        self.reads_external.next = self.is_external.q.val();
        self.read_data.next = 0.into();
        if self.is_external.q.val() {
            self.read_data.next = self.external_data.val();
        } else {
            for i in 0..self.stored.len() {
                if self.reads_input[i].val() | self.reads_stored[i].val() {
                    if self.read_word.val() == self.word[i].val() {
                        if self.reads_input[i].val() {
                            self.read_data.next = self.input[i].val();
                        } else {
                            self.read_data.next = self.stored[i].q.val();
                        }
                    }
                }
            }
        }
    }
}
