//! How each uplink core comes back from any state.

use super::channel::{cltu, idle, level, noise, random_cltu, received, spaced};
use super::ldpc_code;
use crate::case::joined;
use crate::random::Random;
use crate::recovery::Recovery;
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::internal::coding::bch;
use spacelink_model::internal::coding::ldpc::tc::Ldpc;
use spacelink_model::tc::cop::Command;
use spacelink_model::tc::{Frame, FrameType};
use spacelink_model::{Symbols, tc};

pub fn packets(profile: &Profile, random: &mut Random) -> Recovery {
    let length = (3 * profile.tc.information_length() - 2).min(profile.tc.max_frame_length());
    Recovery::after(1, "packet", || random.octets(length))
}

pub fn ldpc_blocks(profile: &Profile, random: &mut Random) -> Recovery {
    Recovery::after(1, "packet", || random.octets(ldpc_code(profile).length() / 8))
}

/// The idle symbols after which a receiver has been in search.
///
/// SEC takes the idle sequence in one of its two phases for correctable codewords, so only the
/// limit on a CLTU's length ends it. An LDPC receiver rejects it, but first reads its buffer.
fn idle_bound(config: &TcConfig) -> usize {
    match Ldpc::of(config.code()) {
        None => (config.max_codewords() + 4) * config.codeword_bits(),
        Some(code) => 2048 + 2 * code.length(),
    }
}

fn after_idle(config: &TcConfig, cltus: Vec<Symbols>) -> Recovery {
    // An LDPC CLTU with no tail ends at the first codeword's worth of idle symbols.
    let gap =
        Ldpc::of(config.code()).filter(|_| tc::tail_sequence(config).is_empty()).map_or(8, Ldpc::length);
    Recovery {
        bound: format!("{} idle symbols", idle_bound(config)),
        settling: vec![received(config, &idle(idle_bound(config)))],
        probe: vec![received(config, &spaced(cltus, gap))],
        reader: None,
    }
}

pub fn receiver(profile: &Profile, random: &mut Random) -> Recovery {
    after_idle(&profile.tc, vec![random_cltu(&profile.tc, profile.tc.max_codewords().min(3), random)])
}

/// The state of COP-1 is the ground's to set: Unlock, Set V(R), and with segments a MAP reset.
pub fn decoder(profile: &Profile, random: &mut Random) -> Recovery {
    let config = &profile.tc;
    let number = random.word() as u8;
    let mut frames = vec![(FrameType::Bc, Command::Unlock.to_octets())];
    frames.push((FrameType::Bc, Command::SetVr(number).to_octets()));
    let own = config.of_channel(config.vcid()[0]);
    let map = own.data_maps().first().copied().unwrap_or_default();
    frames.extend((own.segments() && own.pac()).then(|| (FrameType::Bd, super::reset_of(map))));
    let fdu = [vec![0xC0 | map], random.octets(own.max_data_length().min(12) - 1)].concat();
    frames.push((FrameType::Ad, fdu));
    let cltus = frames.into_iter().filter_map(|(frame_type, data)| {
        let sequence = if frame_type == FrameType::Ad { number } else { 0 };
        Some(cltu(config, &Frame::new(frame_type, config.vcid()[0], sequence, data).to_octets(config).ok()?))
    });
    let recovery = after_idle(config, cltus.collect());
    Recovery { bound: recovery.bound + ", then Unlock and Set V(R)", ..recovery }
}

pub fn search(profile: &Profile, random: &mut Random) -> Recovery {
    let start = Symbols::from_slice(tc::start_sequence(&profile.tc));
    let probe = vec![joined(&[idle(32), start, noise(100, random)])];
    Recovery { bound: "32 idle symbols".into(), settling: vec![idle(32)], probe, reader: None }
}

/// Nothing but a reset tells `bch_decoder` where a word begins, so the source tries each place.
pub fn bch_words(profile: &Profile, random: &mut Random) -> Recovery {
    let length = profile.tc.information_length();
    let word = Symbols::from_vec(bch::encoder::encode(&random.octets(length), length));
    Recovery {
        bound: "a word at each alignment".into(),
        settling: vec![spaced(vec![word.clone(); word.len() + 2], 1)],
        probe: vec![word],
        reader: None,
    }
}

/// The same goes for `ldpc_decoder`, but its all-zero codeword is one at any alignment.
pub fn ldpc_words(profile: &Profile, _: &mut Random) -> Recovery {
    let word = level(-32, ldpc_code(profile).length());
    Recovery {
        bound: "2 words, at some alignment".into(),
        settling: vec![word.clone(); 2],
        probe: vec![word],
        reader: None,
    }
}
