//! The test cases and the expected results of `aes_cmac` and `aes_gcm`.

use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Case, Extent, Outcome, whole_octets};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use serde_json::json;
use spacelink_hdl::internal::LONGEST_GCM_TEXT;
use spacelink_model::Symbols;
use spacelink_model::internal::security::{cmac, gcm};
use spacelink_model::security::Key;

pub const CMAC: Core = Core {
    name: "aes_cmac",
    link: Link::Tc,
    traits: Traits::BLOCK,
    design: spacelink_hdl::security::aes_cmac,
    recovery: |_, random| Recovery::after(2, "packets", || random.octets(32 + 20)),
    extras: Extras::NONE,
    // A short message is taken at once, and the cipher then encrypts four blocks of 133 cycles before the tag.
    bench_config: |_| BenchConfig { patience: 600, upset_sample: Some(32), ..BenchConfig::default() },
    cases: |_, extent, random| cmac_cases(extent, random),
    model: |_, input| outcome(input, cmac_of),
};

pub const GCM: Core = Core {
    name: "aes_gcm",
    link: Link::Tm,
    design: spacelink_hdl::security::aes_gcm,
    recovery: |_, random| Recovery::after(2, "packets", || gcm_packet(5, 20, false, random)),
    cases: |_, extent, random| gcm_cases(extent, random),
    model: |_, input| outcome(input, gcm_of),
    ..CMAC
};

/// The key and the message of the examples for AES-256 in NIST SP 800-38B.
const CMAC_KEY: &str = "603deb1015ca71be2b73aef0857d77811f352c073b6108d72d9810a30914dff4";
const CMAC_MESSAGE: &str = "6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51\
                            30c81c46a35ce411e5fbc1191a0a52eff69f2445df4f9b17ad2b417be66c3710";

/// The key, the IV, the additional data and the plaintext of test cases 15 and 16 in the specification of GCM that its
/// authors submitted to NIST.
const GCM_KEY: &str = "feffe9928665731c6d6a8f9467308308feffe9928665731c6d6a8f9467308308";
const GCM_IV: &str = "cafebabefacedbaddecaf888";
const GCM_HEAD: &str = "feedfacedeadbeeffeedfacedeadbeefabaddad2";
const GCM_TEXT: &str = "d9313225f88406e5a55909c5aff5269a86a7a9531534f7da2e4c303d8a318a72\
                        1c3c0c95956809532fcf0e2449a6b525b16aedf5aa0de657ba637b391aafd255";

fn octets(parts: &[&str]) -> Vec<u8> {
    hex::decode(parts.concat()).unwrap_or_default()
}

fn cmac_cases(extent: Extent, random: &mut Random) -> Vec<Case> {
    let examples = [0, 16, 20, 40, 64].map(|length| octets(&[CMAC_KEY, &CMAC_MESSAGE[..2 * length]]));
    let mut of_lengths =
        |name, lengths: &[usize]| Case::octets(name, lengths.iter().map(|&length| random.octets(length)));
    let mut cases = vec![
        Case::octets("nist_examples", examples),
        of_lengths("boundary_lengths", &[1, 15, 16, 17, 31, 32, 33].map(|length| 32 + length)),
        of_lengths("inside_the_key", &[1, 40, 31, 32]),
    ];
    if extent == Extent::Full {
        // The subkeys have four forms, by the first two bits of a block that depends on the key.
        cases.push(of_lengths(
            "many_keys",
            &(0..100).map(|index| 32 + index % 50 / 2 * (1 + index % 2 * 15)).collect::<Vec<_>>(),
        ));
        cases.push(of_lengths("steady", &[32 + 1024; 4]));
    }
    cases
}

/// A packet for `aes_gcm` with a random key, IV, additional data and text.
fn gcm_packet(head: usize, text: usize, decrypts: bool, random: &mut Random) -> Vec<u8> {
    let word = head as u16 | u16::from(decrypts) << 15;
    [random.octets(32 + 12), word.to_be_bytes().into(), random.octets(head + text)].concat()
}

fn gcm_cases(extent: Extent, random: &mut Random) -> Vec<Case> {
    let examples = [
        vec![0; 46],
        vec![0; 46 + 16],
        octets(&[GCM_KEY, GCM_IV, "0000", GCM_TEXT]),
        octets(&[GCM_KEY, GCM_IV, "0014", GCM_HEAD, &GCM_TEXT[..120]]),
    ];
    let cut = [1, 60, 45, 60, 46, 50, 60].map(|length| gcm_packet(10, 4, false, random)[..length].to_vec());
    let mut of_lengths = |name, lengths: &[(usize, usize)]| {
        let packets = lengths
            .iter()
            .enumerate()
            .map(|(index, &(head, text))| gcm_packet(head, text, index % 2 == 1, random));
        Case::octets(name, packets)
    };
    let mut cases = vec![
        Case::octets("nist_examples", examples),
        of_lengths("boundary_lengths", &[(1, 0), (0, 1), (16, 0), (15, 17), (16, 16), (17, 15), (32, 33)]),
        Case::octets("before_the_text", cut),
    ];
    if extent == Extent::Full {
        cases.push(of_lengths(
            "many_lengths",
            &(0..60).map(|index| (index * 7 % 36, index)).collect::<Vec<_>>(),
        ));
        let longest = [((1 << 15) - 1, LONGEST_GCM_TEXT), (3, 9), (0, LONGEST_GCM_TEXT + 50), (3, 9)];
        cases.push(of_lengths("longest_and_too_long", &longest));
        cases.push(of_lengths("steady", &[(0, 1024); 4]));
    }
    cases
}

/// A packet's output if it has one, and whether the packet has a wrong length.
type Answer = (Option<Vec<u8>>, bool);

fn cmac_of(packet: &[u8]) -> Answer {
    let tag = packet.split_first_chunk().map(|(key, message)| cmac(&Key::from(key), &[message]).to_vec());
    (tag, packet.len() < 32)
}

fn gcm_of(packet: &[u8]) -> Answer {
    let answer = || {
        let (key, rest) = packet.split_first_chunk()?;
        let (iv, rest) = rest.split_at_checked(12)?;
        let (word, rest) = rest.split_first_chunk()?;
        let (head, given) = rest.split_at_checked(usize::from(u16::from_be_bytes(*word) & 0x7FFF))?;
        let (key, mut text) = (Key::from(key), given[..given.len().min(LONGEST_GCM_TEXT)].to_vec());
        let mut tag = gcm(&key, iv, head, &mut text);
        if word[0] >> 7 == 1 {
            // The tag is over the ciphertext, which is what the plaintext gives when it is encrypted again.
            tag = gcm(&key, iv, head, &mut text.clone());
        }
        Some((Some([&text[..], &tag].concat()), given.len() > LONGEST_GCM_TEXT))
    };
    answer().unwrap_or((None, true))
}

fn outcome(input: &[Symbols], answer: fn(&[u8]) -> Answer) -> Outcome {
    let mut outcome = Outcome::default();
    for (output, is_wrong) in
        whole_octets(input).iter().filter(|packet| !packet.is_empty()).map(|packet| answer(packet))
    {
        outcome.output.extend(output.map(Symbols::from_vec));
        outcome.events.extend(is_wrong.then(|| ("length_error", Vec::new())));
        outcome.verdicts.push(json!({"length_error": is_wrong}));
    }
    outcome
}
