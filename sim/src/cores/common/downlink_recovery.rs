//! The input that makes each downlink core work correctly again, starting from an arbitrary state.

use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use spacelink_model::config::{Conv, Nrz, Profile};
use spacelink_model::internal::soft;
use spacelink_model::{Symbols, tm};

/// Recovery for a core that takes packets of any length: one packet is enough.
pub fn packets(_: &Profile, random: &mut Random) -> Recovery {
    Recovery::after(1, "packet", || random.octets(40))
}

/// Recovery for a core that takes frames of a fixed length: three frames are enough.
pub fn frames(profile: &Profile, random: &mut Random) -> Recovery {
    // One frame may be dropped, and another may be cut short while the encoder's circular delay lines realign.
    Recovery::after(3, "frames", || random.octets(profile.tm.frame_length()))
}

/// Whether a core that recovers without a reset may keep an arbitrary NRZ-M level, puncturing phase, or position of the
/// sync marker within a beat.
///
/// Its output can then be correct and still differ from the model's. A receiver resolves these ambiguities itself, so
/// the output is checked by decoding it with the model's receiver.
pub(crate) fn has_free_phase(profile: &Profile) -> bool {
    let conv = profile.tm.conv();
    let marker_symbols = conv.symbols(8 * profile.tm.marker().octets().len() as u64);
    profile.tm.nrz() == Nrz::M
        || ![Conv::Off, Conv::Rate1_2].contains(&conv)
        || !profile.tm.cadu_bits().is_multiple_of(profile.fpga.width().min(8))
        || !marker_symbols.is_multiple_of(profile.fpga.width() as u64)
}

/// Decodes `output` with the model's receiver, and returns the good frames that the receiver finds.
pub(crate) fn receive(profile: &Profile, output: &Symbols) -> Vec<Vec<u8>> {
    let (mut receiver, mut frames) = (tm::Receiver::new(&profile.tm), Vec::new());
    receiver.push_soft(&output.iter().map(|bit| soft::from_bit(*bit)).collect::<Vec<_>>(), &mut frames);
    receiver.finish(&mut frames);
    frames.into_iter().map(|frame| frame.data).collect()
}
