//! The format with one byte for each bit.

use anyhow::{Result, bail};

/// The number of leading bytes that are 0 or 1.
pub(super) fn leading_bits(bytes: &[u8]) -> usize {
    bytes.iter().position(|&byte| byte > 1).unwrap_or(bytes.len())
}

/// Advice for error messages: how to convert the characters 0 and 1 to the `bits` format.
pub(super) const BITS_FROM_TEXT: &str = "convert text with tr -d '\\r\\n ' | tr 01 '\\000\\001'";

/// The error for a byte of `bits` input that is neither 0 nor 1.
pub(super) fn not_a_bit(offset: u64, byte: u8) -> Result<()> {
    let hint = match byte {
        b'0' | b'1' => &format!("this is the character, not the byte; {BITS_FROM_TEXT}"),
        _ => "packed octets are --from bin, and soft symbols --from s8",
    };
    bail!("the byte at offset {offset} is {byte:#04x}, but --from bits takes only 0 and 1; {hint}")
}
