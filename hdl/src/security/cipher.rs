//! One set of ports for either algorithm.

use super::cmac::Cmac;
use super::gcm::Gcm;
use crate::prelude::*;
use spacelink_model::security::Algorithm;

/// Holds the algorithm that the options have chosen: AES-256 CMAC or GCM.
///
/// With CMAC, the user gives the message, closes it, and takes the tag. With GCM, the message has two sections, the
/// additional data and the text, and the user closes each.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Cipher {
    /// High to begin a new message. The key must not change after that.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle to give an octet of the message, or to take an octet of the tag. It needs `is_ready`.
    pub step: Signal<In, Bit>,
    /// High for one cycle to end a section of the message. It needs `is_ready`.
    pub closes: Signal<In, Bit>,
    /// With `step`: the octet of the message.
    pub octet: Signal<In, Bits<8>>,
    /// High if the text is ciphertext.
    pub decrypts: Signal<In, Bit>,
    /// High to store `iv_octet`.
    pub writes_iv: Signal<In, Bit>,
    /// With `writes_iv`: the number of the octet in the initialization vector (IV).
    pub iv_index: Signal<In, Bits<4>>,
    /// With `writes_iv`: the octet of the IV.
    pub iv_octet: Signal<In, Bits<8>>,
    /// The word of the key that `key_index` selects.
    pub key_word: Signal<In, Bits<32>>,
    /// The number of a word of the key. Word 0 has the key's first octet in its highest bits.
    pub key_index: Signal<Out, Bits<3>>,
    /// High while a step or the end of a section can be taken. It is low in the cycle after each step.
    pub is_ready: Signal<Out, Bit>,
    /// With `is_ready`: the next octet of the tag, or with GCM the octet to add to the text.
    pub mask: Signal<Out, Bits<8>>,
    cmac: Optional<Cmac>,
    gcm: Optional<Gcm>,
}

impl Cipher {
    /// The lengths are those of the longest additional data and the longest text, which only GCM must count.
    pub fn new(algorithm: Algorithm, longest_head: usize, longest_text: usize) -> Self {
        let is_gcm = algorithm == Algorithm::Gcm;
        Self {
            cmac: Optional::when(!is_gcm, Cmac::new),
            gcm: Optional::when(is_gcm, || Gcm::new(longest_head, longest_text)),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Cipher {
    fn update(&mut self) {
        if self.cmac.is_built() {
            self.cmac.restarts.next = self.restarts.val();
            self.cmac.step.next = self.step.val();
            self.cmac.closes.next = self.closes.val();
            self.cmac.octet.next = self.octet.val();
            self.cmac.key_word.next = self.key_word.val();
            self.key_index.next = self.cmac.key_index.val();
            self.is_ready.next = self.cmac.is_ready.val();
            self.mask.next = self.cmac.tag.val();
        }
        if self.gcm.is_built() {
            self.gcm.restarts.next = self.restarts.val();
            self.gcm.step.next = self.step.val();
            self.gcm.closes.next = self.closes.val();
            self.gcm.octet.next = self.octet.val();
            self.gcm.decrypts.next = self.decrypts.val();
            self.gcm.writes_iv.next = self.writes_iv.val();
            self.gcm.iv_index.next = self.iv_index.val();
            self.gcm.iv_octet.next = self.iv_octet.val();
            self.gcm.key_word.next = self.key_word.val();
            self.key_index.next = self.gcm.key_index.val();
            self.is_ready.next = self.gcm.is_ready.val();
            self.mask.next = self.gcm.mask.val();
        }
    }
}
