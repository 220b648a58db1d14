//! How each downlink core comes back from any state.

use crate::case::whole_octets;
use crate::random::Random;
use crate::recovery::Recovery;
use spacelink_model::config::{Conv, Nrz, Profile};
use spacelink_model::internal::soft;
use spacelink_model::internal::sync::cadu;
use spacelink_model::{Symbols, tm};

pub fn packets(_: &Profile, random: &mut Random) -> Recovery {
    Recovery::after(1, "packet", || random.octets(40))
}

pub fn frames(profile: &Profile, random: &mut Random) -> Recovery {
    // One may be dropped, and one cut short while the delay rings still find their place.
    Recovery::after(3, "frames", || random.octets(profile.tm.frame_length()))
}

/// Whether the level of NRZ-M, the phase of puncturing or the marker's place in a beat is left to chance.
/// A receiver finds those for itself, so it is the judge then.
fn has_free_phase(profile: &Profile) -> bool {
    let conv = profile.tm.conv();
    let marker_symbols = conv.symbols(8 * profile.tm.marker().octets().len() as u64);
    profile.tm.nrz() == Nrz::M
        || ![Conv::Off, Conv::Rate1_2].contains(&conv)
        || !profile.tm.cadu_bits().is_multiple_of(profile.fpga.width().min(8))
        || !marker_symbols.is_multiple_of(profile.fpga.width() as u64)
}

/// The good frames that the model's receiver finds.
fn receive(profile: &Profile, output: &Symbols) -> Vec<Vec<u8>> {
    let (mut receiver, mut frames) = (tm::Receiver::new(&profile.tm), Vec::new());
    receiver.push_soft(&output.iter().map(|bit| soft::from_bit(*bit)).collect::<Vec<_>>(), &mut frames);
    receiver.finish(&mut frames);
    frames.into_iter().map(|frame| frame.data).collect()
}

pub fn transmitter(profile: &Profile, random: &mut Random) -> Recovery {
    // After the encoder, the randomizer may need a frame, and the convolutional code remembers it.
    let mut recovery = Recovery::after(4, "frames", || random.octets(profile.tm.frame_length()));
    if has_free_phase(profile) {
        // The frames that follow push the first one's last symbols out, and confirm its marker.
        recovery.probe.extend(frames(profile, random).settling);
        recovery.reader =
            Some(|profile, probe, output| receive(profile, output).contains(&whole_octets(probe)[0]));
    }
    recovery
}

pub fn convolutional(profile: &Profile, random: &mut Random) -> Recovery {
    let mut recovery = packets(profile, random);
    if has_free_phase(profile) {
        let frames: Vec<_> = (0..3).map(|_| random.octets(profile.tm.frame_length())).collect();
        let plain = profile.with([("tm.conv", "off"), ("tm.nrz", "l")]).unwrap_or_default();
        let mut cadus = cadu::transmitter::stages(&plain.tm, &frames).pop().unwrap_or_default().1;
        cadus.resize(cadus.len().next_multiple_of(64), false);
        recovery.probe = vec![cadus];
        recovery.reader = Some(|profile, _, output| receive(profile, output).len() >= 2);
    }
    recovery
}
