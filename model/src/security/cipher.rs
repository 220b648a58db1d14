//! AES-256 CMAC (NIST SP 800-38B) and GCM (SP 800-38D), from RustCrypto's crates.

use super::SecurityError;
use aes::Aes256;
use aes::cipher::BlockCipherEncrypt;
use aes_gcm::{AeadInOut, Aes256Gcm, KeyInit};
use alloc::boxed::Box;
use cmac::{Cmac, Mac};
use ghash::GHash;
use ghash::universal_hash::UniversalHash;
use zeroize::{Zeroize, Zeroizing};

/// An AES-256 key. It is never printed, and its memory is wiped when it is dropped.
#[derive(Clone)]
pub struct Key(Box<Zeroizing<[u8; 32]>>);

impl Key {
    /// Copies a key of 32 octets. The caller should wipe its own copy.
    pub fn new(octets: &[u8]) -> Result<Self, SecurityError> {
        <&[u8; 32]>::try_from(octets).map(Self::from).map_err(|_| SecurityError::KeyLength(octets.len()))
    }

    pub(crate) fn octets(&self) -> &[u8; 32] {
        &self.0
    }
}

impl From<&[u8; 32]> for Key {
    fn from(octets: &[u8; 32]) -> Self {
        // The octets go straight to the heap, so that no move leaves a copy of them behind.
        let mut key = Self(Box::default());
        key.0.copy_from_slice(octets);
        key
    }
}

impl core::fmt::Debug for Key {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str("Key(..)")
    }
}

/// The CMAC of a message that is given in parts.
pub fn cmac(key: &Key, parts: &[&[u8]]) -> [u8; 16] {
    let mut mac = Cmac::<Aes256>::new(key.octets().into());
    parts.iter().for_each(|part| mac.update(part));
    mac.finalize().into_bytes().into()
}

/// Encrypts `text` in place with GCM, and returns the tag over the additional data `head` and the ciphertext. Applied
/// to ciphertext, it restores the plaintext.
pub fn gcm(key: &Key, iv: &[u8], head: &[u8], text: &mut [u8]) -> [u8; 16] {
    // The crate's cipher refuses only texts of 64 GiB or more, and leaves those unchanged.
    let usual = iv.try_into().ok().and_then(|iv| {
        Aes256Gcm::new(key.octets().into()).encrypt_inout_detached(iv, head, (&mut *text).into()).ok()
    });
    usual.map_or_else(|| gcm_with_hashed_iv(key, iv, head, text), Into::into)
}

/// GCM for an IV of any length but 12 octets (SP 800-38D 7.1). The crate for GCM fixes that length at compile time.
fn gcm_with_hashed_iv(key: &Key, iv: &[u8], head: &[u8], text: &mut [u8]) -> [u8; 16] {
    let cipher = Aes256::new(key.octets().into());
    let encrypted = |number: u128| {
        let mut block = number.to_be_bytes().into();
        cipher.encrypt_block(&mut block);
        block
    };
    let mut hash_key = encrypted(0);
    let hash = |first: &[u8], second: &[u8]| {
        let mut hash = GHash::new(&hash_key);
        let lengths = [first, second].map(|part| (8 * part.len() as u64).to_be_bytes());
        [first, second, lengths.as_flattened()].into_iter().for_each(|part| hash.update_padded(part));
        u128::from_be_bytes(hash.finalize().into())
    };
    let start = hash(&[], iv);
    for (step, block) in (1..).zip(text.chunks_mut(16)) {
        let counter = (start >> 32 << 32) | u128::from((start as u32).wrapping_add(step));
        block.iter_mut().zip(encrypted(counter)).for_each(|(octet, mask)| *octet ^= mask);
    }
    let tag = hash(head, text) ^ u128::from_be_bytes(encrypted(start).into());
    hash_key.zeroize();
    tag.to_be_bytes()
}
