//! The hash function of GCM (NIST SP 800-38D 6.4), one bit at a time.

use crate::prelude::*;

/// The low terms of the polynomial of GF(2^128), with the constant term highest.
const REDUCTION: usize = 0xE1;

/// The number of cycles that a multiplication takes.
pub(super) const MULTIPLY_CLOCKS: usize = 129;

/// Adds each block to the hash, and multiplies the sum by the hash key in GF(2^128) (NIST SP 800-38D 6.3 and 6.4).
///
/// Each of a block's 16 steps shifts one octet of the hash out, and stores its sum with the block's octet. The hash
/// register is zero after that, and gathers the product in 129 cycles. A block's first bit is its constant term.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Ghash {
    /// High to abandon a multiplication.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle for each octet of a block. It must be low while `is_busy` is high.
    pub step: Signal<In, Bit>,
    /// With `step`: the number of the octet in its block.
    pub index: Signal<In, Bits<4>>,
    /// With `step`: the block's octet.
    pub octet: Signal<In, Bits<8>>,
    /// With `step`: high if `key_octet` is the next octet of the hash key.
    pub takes_key: Signal<In, Bit>,
    /// With `takes_key`: the octet of the hash key.
    pub key_octet: Signal<In, Bits<8>>,
    /// High with a block's last step to begin the multiplication.
    pub multiplies: Signal<In, Bit>,
    /// High during a multiplication.
    pub is_busy: Signal<Out, Bit>,
    /// The octet of the hash that the next step shifts out.
    pub hash_octet: Signal<Out, Bits<8>>,
    /// The sum of the hash and the latest block.
    sum: Ram<Bits<8>>,
    /// The hash, with its first bit highest.
    hash: Register<Bits<128>>,
    /// The hash key, with its first bit highest.
    hash_key: Register<Bits<128>>,
    /// The number of bits of `sum` that have been read, from the last bit on.
    count: Register<Bits<7>>,
    /// High while the bits of `sum` are read.
    is_reading: Register<Bit>,
    /// High while `factor` is a bit of `sum`.
    is_adding: Register<Bit>,
    /// The bit of `sum` that was read in the previous cycle.
    factor: Register<Bit>,
}

impl Ghash {
    pub fn new() -> Self {
        Self {
            sum: Ram::distributed(8, 16),
            hash: Register::data(128),
            hash_key: Register::data(128),
            factor: Register::data(1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Ghash {
    fn update(&mut self) {
        self.hash_octet.next = self.hash.q.val().get_bits::<8>(120);
        self.sum.write.next = self.step.val();
        self.sum.write_address.next = bit_cast::<32, 4>(self.index.val());
        self.sum.write_data.next = self.hash_octet.val() ^ self.octet.val();
        self.sum.read.next = self.is_reading.q.val();
        self.sum.read_address.next = bit_cast::<32, 4>(!self.count.q.val().get_bits::<4>(3));
        self.factor.d.next = self.sum.read_data.val().get_bit(self.count.q.val().get_bits::<3>(0).index());
        self.count.d.next = 0.into();
        if self.is_reading.q.val() {
            self.count.d.next = self.count.q.val() + 1;
        }
        self.is_reading.d.next = !self.restarts.val()
            & (self.multiplies.val() | (self.is_reading.q.val() & !self.count.q.val().all()));
        self.is_adding.d.next = self.is_reading.q.val();
        self.is_busy.next = self.is_reading.q.val() | self.is_adding.q.val();

        if self.step.val() {
            self.hash.d.next = self.hash.q.val() << 8;
        } else if self.is_adding.q.val() {
            // Horner's rule: the product so far is multiplied by x, and the key is added if the next bit is set.
            self.hash.d.next = self.hash.q.val() >> 1;
            if self.hash.q.val().get_bit(0) {
                self.hash.d.next = self.hash.d.val() ^ (bit_cast::<128, 8>(REDUCTION.to_bits::<8>()) << 120);
            }
            if self.factor.q.val() {
                self.hash.d.next = self.hash.d.val() ^ self.hash_key.q.val();
            }
        }
        if self.step.val() & self.takes_key.val() {
            self.hash_key.d.next = (self.hash_key.q.val() << 8) | bit_cast::<128, 8>(self.key_octet.val());
        }
    }
}
