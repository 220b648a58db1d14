//! AES-CMAC (NIST SP 800-38B).

use super::aes::Aes;
use crate::prelude::*;

/// The low terms of the polynomial of GF(2^128), and those terms times x without the bit that leaves the octet.
const REDUCTION: usize = 0x87;
const DOUBLED_REDUCTION: usize = 0x0E;

codes! {
    /// What the next exchange with the cipher does.
    Stages: "STAGE_", 2 {
        /// The exchange gives the cipher a block of zeros.
        zeros = 0,
        /// The exchange takes the encrypted zeros, from which the subkeys are derived.
        subkey = 1,
        /// The exchange gives the cipher a block of the message.
        message = 2,
        /// The exchange takes the tag.
        tag = 3,
    }
}

/// Computes the AES-256 CMAC of a message (NIST SP 800-38B).
///
/// A block of the message is gathered while the previous one is encrypted. It goes to the cipher only once the next
/// octet or the end has come, because a subkey is added to the last block.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Cmac {
    /// High to begin a new message. The key must not change after that.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle to give an octet of the message, or to take an octet of the tag. It needs `is_ready`.
    pub step: Signal<In, Bit>,
    /// High for one cycle to end the message. It needs `is_ready`.
    pub closes: Signal<In, Bit>,
    /// With `step`: the octet of the message.
    pub octet: Signal<In, Bits<8>>,
    /// The word of the key that `key_index` selects.
    pub key_word: Signal<In, Bits<32>>,
    /// The number of a word of the key.
    pub key_index: Signal<Out, Bits<3>>,
    /// High while a step or the end can be taken. It is low in the cycle after each.
    pub is_ready: Signal<Out, Bit>,
    /// With `is_ready`, after the end of the message: the next octet of the tag.
    pub tag: Signal<Out, Bits<8>>,
    aes: Aes,
    /// The block of the message that is being gathered.
    gathered: DelayLine<Bits<8>>,
    /// The octets of the encrypted zeros after the one in `subkey_front`.
    subkey_rest: DelayLine<Bits<8>>,
    /// The next octet of the encrypted zeros.
    subkey_front: Register<Bits<8>>,
    /// The first two bits of the encrypted zeros.
    subkey_top: Register<Bits<2>>,
    /// What the next exchange with the cipher does.
    stage: Register<Bits<2>>,
    /// The number of octets in `gathered`.
    filled: Register<Bits<5>>,
    /// The octet that waits for room in `gathered`.
    held: Register<Bits<8>>,
    /// High while `held` waits.
    is_pending: Register<Bit>,
    /// High once the message has ended.
    is_closed: Register<Bit>,
    /// High once the last block has had an octet of padding.
    is_padded: Register<Bit>,
    /// High once the message's first block has gone to the cipher.
    is_chained: Register<Bit>,
    /// High for one cycle for each step of an exchange.
    moves: Register<Bit>,
    /// With `moves`: the octet for the cipher.
    fed: Register<Bits<8>>,
    /// High while `gathered` holds a whole block.
    is_full: Signal<Local, Bit>,
    /// High when an octet of the message or of its padding enters `gathered`.
    gathers: Signal<Local, Bit>,
    /// High when the cipher can take a step.
    can_move: Signal<Local, Bit>,
    /// The two bits of the encrypted zeros that follow `subkey_front`.
    next_bits: Signal<Local, Bits<2>>,
    /// The next octet of the subkey.
    subkey: Signal<Local, Bits<8>>,
    stages: Stages,
}

impl Cmac {
    pub fn new() -> Self {
        Self {
            aes: Aes::new(),
            gathered: DelayLine::new(8, 16),
            subkey_rest: DelayLine::new(8, 15),
            subkey_front: Register::data(8),
            subkey_top: Register::data(2),
            held: Register::data(8),
            fed: Register::data(8),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Cmac {
    fn update(&mut self) {
        self.aes.restarts.next = self.restarts.val();
        self.aes.step.next = self.moves.q.val();
        self.aes.octet.next = self.fed.q.val();
        self.aes.key_word.next = self.key_word.val();
        self.key_index.next = self.aes.key_index.val();
        self.tag.next = self.aes.result.val();
        self.is_full.next = self.filled.q.val().get_bit(4);
        self.gathers.next = !self.is_full.val() & (self.is_pending.q.val() | self.is_closed.q.val());
        self.can_move.next = self.aes.is_exchanging.val() & !self.moves.q.val();

        self.is_ready.next = !self.is_pending.q.val() & !self.is_closed.q.val();
        match self.stage.q.val() {
            stages::message => {
                self.moves.d.next = self.can_move.val()
                    & self.is_full.val()
                    & (self.is_pending.q.val() | self.is_closed.q.val());
            }
            stages::tag => {
                self.is_ready.next = self.can_move.val();
                self.moves.d.next = self.step.val();
            }
            _ => self.moves.d.next = self.can_move.val(),
        }

        if self.step.val() {
            self.held.d.next = self.octet.val();
        }
        self.is_pending.d.next = self.step.val() | (self.is_pending.q.val() & self.is_full.val());
        self.is_closed.d.next = self.closes.val() | self.is_closed.q.val();
        self.gathered.shift.next =
            self.gathers.val() | (self.moves.q.val() & (self.stage.q.val() == self.stages.message.val()));
        self.gathered.live.next = self.is_full.val();
        self.gathered.d.next = self.held.q.val();
        if self.is_closed.q.val() {
            // The padding is a one, and then zeros.
            self.gathered.d.next = bits::<8>(0).replace_bit(7, !self.is_padded.q.val());
        }
        if self.gathers.val() {
            self.filled.d.next = self.filled.q.val() + 1;
            self.is_padded.d.next = self.is_closed.q.val();
        }
        if self.moves.q.val() & self.aes.index.val().all() {
            if self.stage.q.val() == self.stages.message.val() {
                self.filled.d.next = 0.into();
                self.is_chained.d.next = true;
                if self.is_closed.q.val() {
                    self.stage.d.next = self.stages.tag.val();
                }
            } else if self.stage.q.val() != self.stages.tag.val() {
                self.stage.d.next = self.stage.q.val() + 1;
            }
        }
        if self.restarts.val() {
            self.stage.d.next = self.stages.zeros.val();
            self.filled.d.next = 0.into();
            self.is_pending.d.next = false;
            self.is_closed.d.next = false;
            self.is_padded.d.next = false;
            self.is_chained.d.next = false;
            self.moves.d.next = false;
        }

        // The subkey is the encrypted zeros times x in GF(2^128), or times x^2 if the last block is padded (6.1).
        self.subkey_rest.shift.next = self.moves.q.val()
            & ((self.stage.q.val() == self.stages.subkey.val())
                | ((self.stage.q.val() == self.stages.message.val()) & self.is_closed.q.val()));
        self.subkey_rest.live.next = self.stage.q.val() == self.stages.message.val();
        self.subkey_rest.d.next = self.aes.result.val();
        if self.subkey_rest.shift.val() {
            self.subkey_front.d.next = self.subkey_rest.q.val();
        }
        if !self.aes.index.val().any() {
            self.subkey_top.d.next = self.subkey_front.q.val().get_bits::<2>(6);
        }
        self.next_bits.next = self.subkey_rest.q.val().get_bits::<2>(6);
        if self.aes.index.val().all() {
            self.next_bits.next = 0.into();
        }
        self.subkey.next = self.subkey_front.q.val().shifted_in(self.next_bits.val().get_bit(1));
        if self.is_padded.q.val() {
            self.subkey.next = (self.subkey_front.q.val() << 2) | bit_cast::<8, 2>(self.next_bits.val());
            if (self.aes.index.val() == 14) & self.subkey_top.q.val().get_bit(1) {
                self.subkey.next = self.subkey.val() ^ 1;
            }
            if self.aes.index.val().all() & self.subkey_top.q.val().get_bit(1) {
                self.subkey.next = self.subkey.val() ^ DOUBLED_REDUCTION.to_bits::<8>();
            }
            if self.aes.index.val().all() & self.subkey_top.q.val().get_bit(0) {
                self.subkey.next = self.subkey.val() ^ REDUCTION.to_bits::<8>();
            }
        } else if self.aes.index.val().all() & self.subkey_top.q.val().get_bit(1) {
            self.subkey.next = self.subkey.val() ^ REDUCTION.to_bits::<8>();
        }

        self.fed.d.next = self.gathered.q.val();
        if self.is_chained.q.val() {
            self.fed.d.next = self.fed.d.val() ^ self.aes.result.val();
        }
        if self.is_closed.q.val() {
            self.fed.d.next = self.fed.d.val() ^ self.subkey.val();
        }
        if self.stage.q.val() != self.stages.message.val() {
            self.fed.d.next = 0.into();
        }
    }
}
