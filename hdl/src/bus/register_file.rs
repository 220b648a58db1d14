//! The register file, which is built from a register map and knows no register by name.

use super::axi_lite::{WORD_BITS, Word};
use crate::interface::{Access, BusRegister};
use crate::parts::labelled::Labelled;
use crate::prelude::*;

/// External registers come in aligned groups of 2^GROUP_LOG2 words.
const GROUP_LOG2: usize = 4;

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
    /// The number of the register that is read.
    pub read_word: Signal<In, Word>,
    /// The value of the register that `read_word` names.
    pub read_data: Signal<Out, Bits<32>>,
    /// High while `read_word` names a register that lies outside this module.
    pub reads_external: Signal<Out, Bit>,
    /// The value of the register outside this module that `read_word` names.
    pub external_data: Signal<In, Bits<32>>,
    /// The hardware's input to each register. For a read-only register, this is its value. For a write-1-to-clear
    /// register, these are the bits to set.
    pub input: Labelled<Signal<In, Bits<32>>>,
    /// The value of each writable register. The bits of a command are high for one clock after they are written.
    pub value: Labelled<Signal<Out, Bits<32>>>,
    /// The flip-flops of each writable register.
    stored: Labelled<Register<Bits<32>>>,
    /// The number of each register.
    word: Vec<Parameter<Word>>,
    /// One bit for each group of 16 words: set if the registers of that group lie outside this module.
    external_groups: Parameter<Bits<8>>,
    /// Whether each register is read-only.
    is_read_only: Vec<Constant<Bit>>,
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
    /// The lists `input` and `value` get an element for each register that is not external, in the map's order.
    pub fn new(map: &[BusRegister]) -> Self {
        let own = || map.iter().filter(|register| !register.is_external);
        fn labelled<'a, B>(
            registers: impl Iterator<Item = &'a BusRegister>,
            element: impl Fn(&BusRegister, usize) -> B,
        ) -> Labelled<B> {
            let width = |register: &BusRegister| register.writable.checked_ilog2().map_or(0, |top| top + 1);
            registers.map(|own| (own.name.to_lowercase(), element(own, width(own) as usize))).collect()
        }
        let having = |access| own().map(|register| Constant::new(register.access == access)).collect();
        let bytes = [0, 8, 16, 24].map(|place| 0xFF_usize << place);
        let word = |register: &BusRegister| {
            let meaning = format!("The number of the register {}. {}", register.name, register.meaning);
            Parameter::code(register.offset / 4).named(&register.name, &meaning)
        };
        let is_external =
            |group| map.iter().any(|other| other.is_external && (other.offset / 4) >> GROUP_LOG2 == group);
        Self {
            input: labelled(own(), |register, width| match register.access {
                Access::Read => narrow(32),
                Access::Clear => narrow(width),
                Access::Write | Access::Command => narrow(0),
            }),
            value: labelled(own(), |_, width| narrow(width)),
            // The emitter leaves out the register of a read-only word, because nothing reads it.
            stored: labelled(own(), |register, width| {
                Register::reset_to(width.max(1), (register.reset.unwrap_or(0) as u64).into())
            }),
            word: own().map(word).collect(),
            external_groups: Parameter::table((0..1 << (WORD_BITS - GROUP_LOG2)).map(is_external)),
            is_read_only: having(Access::Read),
            is_command: having(Access::Command),
            is_cleared: having(Access::Clear),
            writable: own()
                .flat_map(|own| bytes.map(|byte| constant(own.writable as usize & byte)))
                .collect(),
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

        self.reads_external.next =
            self.external_groups.val().get_bit((self.read_word.val() >> GROUP_LOG2.to_bits::<3>()).index());
        self.read_data.next = 0.into();
        if self.reads_external.val() {
            self.read_data.next = self.external_data.val();
        } else {
            for i in 0..self.stored.len() {
                if self.read_word.val() == self.word[i].val() {
                    if self.is_read_only[i].val() {
                        self.read_data.next = self.input[i].val();
                    } else if !self.is_command[i].val() {
                        self.read_data.next = self.stored[i].q.val();
                    }
                }
            }
        }
    }
}
