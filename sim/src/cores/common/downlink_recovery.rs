//! How each downlink core comes back from any state.

use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use spacelink_model::config::{Conv, Nrz, Profile};
use spacelink_model::internal::soft;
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
pub(crate) fn has_free_phase(profile: &Profile) -> bool {
    let conv = profile.tm.conv();
    let marker_symbols = conv.symbols(8 * profile.tm.marker().octets().len() as u64);
    profile.tm.nrz() == Nrz::M
        || ![Conv::Off, Conv::Rate1_2].contains(&conv)
        || !profile.tm.cadu_bits().is_multiple_of(profile.fpga.width().min(8))
        || !marker_symbols.is_multiple_of(profile.fpga.width() as u64)
}

/// The good frames that the model's receiver finds.
pub(crate) fn receive(profile: &Profile, output: &Symbols) -> Vec<Vec<u8>> {
    let (mut receiver, mut frames) = (tm::Receiver::new(&profile.tm), Vec::new());
    receiver.push_soft(&output.iter().map(|bit| soft::from_bit(*bit)).collect::<Vec<_>>(), &mut frames);
    receiver.finish(&mut frames);
    frames.into_iter().map(|frame| frame.data).collect()
}
