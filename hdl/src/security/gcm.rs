//! AES-GCM with a 96-bit IV (NIST SP 800-38D).

use super::aes::{Aes, BLOCK_CLOCKS};
use super::ghash::{Ghash, MULTIPLY_CLOCKS};
use crate::prelude::*;

/// The number of octets in an IV.
pub(super) const IV_OCTETS: usize = 12;

/// The number of cycles that a message takes, with `blocks` blocks of additional data and of text, if the user takes a
/// step whenever it can.
pub(super) const fn message_clocks(blocks: usize) -> usize {
    const EXCHANGE: usize = 2 * 16;
    (EXCHANGE + BLOCK_CLOCKS) + (blocks + 1) * (EXCHANGE + MULTIPLY_CLOCKS) + EXCHANGE
}

codes! {
    /// The sections of a message, in order.
    Sections: "SECTION_", 3 {
        /// A block of zeros goes to the cipher, which makes the hash key from it.
        zeros = 0,
        /// The additional data is hashed.
        head = 1,
        /// The text is encrypted or decrypted, and the ciphertext is hashed.
        text = 2,
        /// The lengths of the additional data and of the text are hashed.
        lengths = 3,
        /// The tag is given.
        tag = 4,
    }
}

/// Encrypts or decrypts a message with AES-256 GCM, and computes its tag (NIST SP 800-38D).
///
/// The user gives the additional data, closes that section, gives the text, closes that section too, and takes the tag.
/// Each step moves both the cipher and the hash by an octet. After 16 steps, both compute at the same time.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Gcm {
    /// High to begin a new message. The key must not change after that.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle to give an octet of the message, or to take an octet of the tag. It needs `is_ready`.
    pub step: Signal<In, Bit>,
    /// High for one cycle to end the additional data or the text. It needs `is_ready`.
    pub closes: Signal<In, Bit>,
    /// With `step`: the octet of the message.
    pub octet: Signal<In, Bits<8>>,
    /// High if the text is ciphertext.
    pub decrypts: Signal<In, Bit>,
    /// High to store `iv_octet`. Octet i of the IV must be stored before step i of the last block of additional data.
    pub writes_iv: Signal<In, Bit>,
    /// With `writes_iv`: the number of the octet in the IV.
    pub iv_index: Signal<In, Bits<4>>,
    /// With `writes_iv`: the octet of the IV.
    pub iv_octet: Signal<In, Bits<8>>,
    /// The word of the key that `key_index` selects.
    pub key_word: Signal<In, Bits<32>>,
    /// The number of a word of the key.
    pub key_index: Signal<Out, Bits<3>>,
    /// High while a step or the end of a section can be taken. It is low in the cycle after each step.
    pub is_ready: Signal<Out, Bit>,
    /// With `is_ready`: the octet to add to the text, or the next octet of the tag. It is zero for additional data.
    pub mask: Signal<Out, Bits<8>>,
    aes: Aes,
    ghash: Ghash,
    /// The initialization vector (IV).
    iv: Ram<Bits<8>>,
    /// The section of the message.
    section: Register<Bits<3>>,
    /// High while zeros complete the last block of a section.
    is_padding: Register<Bit>,
    /// High during the first block of additional data, in which the cipher gives the hash key.
    is_first_block: Register<Bit>,
    /// High for one cycle for each step of the cipher and the hash.
    moves: Register<Bit>,
    /// With `moves`: the octet for the hash.
    hashed: Register<Bits<8>>,
    /// With `moves`: the octet for the cipher.
    fed: Register<Bits<8>>,
    /// The number of octets of additional data so far.
    head_length: Register<Count>,
    /// The number of octets of text so far.
    text_length: Register<Count>,
    /// The counter that follows the IV in the block for the cipher.
    counter: Register<Count>,
    /// High when the cipher and the hash can take a step.
    can_move: Signal<Local, Bit>,
    /// High while the steps come from this block itself, and not from its user.
    is_automatic: Signal<Local, Bit>,
    /// High with the last step of a block.
    ends_block: Signal<Local, Bit>,
    /// The length in bits that this half of the block of lengths holds.
    length_bits: Signal<Local, Count>,
    sections: Sections,
}

impl Gcm {
    /// Builds the block for messages with at most this many octets of additional data, and of text.
    pub fn new(longest_head: usize, longest_text: usize) -> Self {
        Self {
            aes: Aes::new(),
            ghash: Ghash::new(),
            iv: Ram::distributed(8, 16),
            hashed: Register::data(8),
            fed: Register::data(8),
            head_length: Register::counter(longest_head),
            text_length: Register::counter(longest_text),
            counter: Register::counter(longest_text / 16 + 3),
            length_bits: narrow(bits_for(longest_head.max(longest_text)) + 3),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Gcm {
    fn update(&mut self) {
        self.aes.restarts.next = self.restarts.val();
        self.aes.step.next = self.moves.q.val();
        self.aes.octet.next = self.fed.q.val();
        self.aes.key_word.next = self.key_word.val();
        self.key_index.next = self.aes.key_index.val();
        self.ends_block.next = self.moves.q.val() & self.aes.index.val().all();
        self.ghash.restarts.next = self.restarts.val();
        self.ghash.step.next = self.moves.q.val();
        self.ghash.index.next = self.aes.index.val();
        self.ghash.octet.next = self.hashed.q.val();
        self.ghash.takes_key.next = self.is_first_block.q.val();
        self.ghash.key_octet.next = self.aes.result.val();
        self.ghash.multiplies.next = self.ends_block.val() & self.section.q.val().get_bits::<2>(0).any();

        self.can_move.next = self.aes.is_exchanging.val() & !self.ghash.is_busy.val() & !self.moves.q.val();
        self.is_automatic.next = self.is_padding.q.val()
            | (self.section.q.val() == self.sections.zeros.val())
            | (self.section.q.val() == self.sections.lengths.val());
        self.is_ready.next = self.can_move.val() & !self.is_automatic.val();
        self.moves.d.next = self.step.val() | (self.can_move.val() & self.is_automatic.val());
        self.mask.next = 0.into();
        if self.section.q.val().get_bit(2) {
            self.mask.next = self.aes.result.val() ^ self.ghash.hash_octet.val();
        } else if self.section.q.val() == self.sections.text.val() {
            self.mask.next = self.aes.result.val();
        }

        // The block of lengths has two numbers of 64 bits, of which only the low octets can differ from zero.
        self.length_bits.next = self.head_length.q.val() << 3;
        if self.aes.index.val().get_bit(3) {
            self.length_bits.next = self.text_length.q.val() << 3;
        }
        self.hashed.d.next = self.octet.val();
        if self.section.q.val() == self.sections.lengths.val() {
            match self.aes.index.val().get_bits::<3>(0) {
                5 => self.hashed.d.next = self.length_bits.val().get_bits::<8>(16),
                6 => self.hashed.d.next = self.length_bits.val().get_bits::<8>(8),
                7 => self.hashed.d.next = self.length_bits.val().get_bits::<8>(0),
                _ => self.hashed.d.next = 0.into(),
            }
        } else if self.is_padding.q.val() {
            self.hashed.d.next = 0.into();
        } else if (self.section.q.val() == self.sections.text.val()) & !self.decrypts.val() {
            self.hashed.d.next = self.octet.val() ^ self.aes.result.val();
        }

        // The cipher works one block ahead. Counter 2 encrypts the first block of text, and counter 1 the tag.
        self.counter.d.next = 2.into();
        if self.section.q.val() == self.sections.text.val() {
            self.counter.d.next = (self.text_length.q.val() >> 4) + 3;
        } else if self.section.q.val() == self.sections.lengths.val() {
            self.counter.d.next = 1.into();
        }
        self.iv.write.next = self.writes_iv.val();
        self.iv.write_address.next = bit_cast::<32, 4>(self.iv_index.val());
        self.iv.write_data.next = self.iv_octet.val();
        self.iv.read.next = self.section.q.val().get_bit(1) & !self.aes.index.val().get_bits::<2>(2).all();
        self.iv.read_address.next = bit_cast::<32, 4>(self.aes.index.val());
        if self.section.q.val() == self.sections.zeros.val() {
            self.fed.d.next = 0.into();
        } else if !self.aes.index.val().get_bits::<2>(2).all() {
            self.fed.d.next = self.iv.read_data.val();
        } else if !self.aes.index.val().get_bit(1) {
            self.fed.d.next = 0.into();
        } else if self.aes.index.val().get_bit(0) {
            self.fed.d.next = self.counter.q.val().get_bits::<8>(0);
        } else {
            self.fed.d.next = self.counter.q.val().get_bits::<8>(8);
        }

        if self.moves.q.val() & !self.is_padding.q.val() {
            if self.section.q.val() == self.sections.head.val() {
                self.head_length.d.next = self.head_length.q.val() + 1;
            } else if self.section.q.val() == self.sections.text.val() {
                self.text_length.d.next = self.text_length.q.val() + 1;
            }
        }
        if self.ends_block.val() {
            self.is_padding.d.next = false;
            self.is_first_block.d.next = self.section.q.val() == self.sections.zeros.val();
            if self.is_automatic.val() {
                self.section.d.next = self.section.q.val() + 1;
            }
        } else if self.closes.val() {
            // Without any additional data, a block of zeros is hashed while the hash key is taken. That changes
            // nothing.
            if self.aes.index.val().any() | self.is_first_block.q.val() {
                self.is_padding.d.next = true;
            } else {
                self.section.d.next = self.section.q.val() + 1;
            }
        }
        if self.restarts.val() {
            self.section.d.next = self.sections.zeros.val();
            self.is_padding.d.next = false;
            self.moves.d.next = false;
            self.head_length.d.next = 0.into();
            self.text_length.d.next = 0.into();
        }
    }
}
