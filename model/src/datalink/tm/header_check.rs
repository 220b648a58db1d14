//! The frame header error control field of AOS: a Reed-Solomon (10,6) code over GF(16).
//!
//! The code protects the six nibbles of a header's octets 0, 1 and 5, and its four check nibbles are octets 6 and 7. It
//! corrects two wrong nibbles.

/// The field's polynomial, x^4 + x + 1.
const POLYNOMIAL: u8 = 0x13;
/// The coefficients of the generator polynomial after its leading 1, the highest first.
const GENERATOR: [u8; 4] = [8, 2, 8, 1];
/// The positions in a frame of the code's five octets.
const OCTETS: [usize; 5] = [0, 1, 5, 6, 7];

fn multiply(a: u8, b: u8) -> u8 {
    (0..4).rev().fold(0, |sum, bit| (sum << 1) ^ ((sum >> 3) * POLYNOMIAL) ^ (((b >> bit) & 1) * a))
}

/// The check field for a header's octets 0, 1 and 5.
pub fn check_field(octets: [u8; 3]) -> [u8; 2] {
    let divide = |remainder: u16, nibble: u8| {
        let quotient = nibble ^ (remainder >> 12) as u8;
        let product =
            GENERATOR.iter().fold(0, |sum, &factor| (sum << 4) | u16::from(multiply(quotient, factor)));
        (remainder << 4) ^ product
    };
    octets.iter().flat_map(|octet| [octet >> 4, octet & 0xF]).fold(0, divide).to_be_bytes()
}

/// The syndrome of a word of ten nibbles, of which the first is the highest. It is zero for a codeword.
fn syndrome(word: u64) -> u16 {
    let [.., a, b, c, _, _] = word.to_be_bytes();
    u16::from_be_bytes(check_field([a, b, c])) ^ word as u16
}

fn word(header: &[u8; 8]) -> u64 {
    OCTETS.iter().fold(0, |word, &at| (word << 8) | u64::from(header[at]))
}

/// Whether a frame begins with a header whose check field is right.
pub fn is_right(frame: &[u8]) -> bool {
    frame.first_chunk().is_some_and(|header| syndrome(word(header)) == 0)
}

/// The header with up to two nibbles corrected, or `None` if more are wrong and the code notices that.
pub fn corrected(header: &[u8; 8]) -> Option<[u8; 8]> {
    // Entry 16 i + v is the error of the value v in nibble i, with its syndrome. The entries with v = 0 are no error.
    let errors: [(u64, u16); 160] = core::array::from_fn(|entry| {
        let error = (entry as u64 % 16) << (4 * (entry / 16));
        (error, syndrome(error))
    });
    let (received, mut header) = (word(header), *header);
    let wanted = syndrome(received);
    let pair = |first: &(u64, u16)| {
        errors.iter().find(|second| first.1 ^ second.1 == wanted).map(|second| first.0 ^ second.0)
    };
    let octets = (received ^ errors.iter().find_map(pair)?).to_be_bytes();
    OCTETS.iter().zip(&octets[3..]).for_each(|(&at, &octet)| header[at] = octet);
    Some(header)
}
