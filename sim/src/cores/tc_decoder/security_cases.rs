//! The cases of `tc_decoder` for a secured uplink.

use super::sender::Sender;
use crate::cores::common::uplink::reset_of;
use crate::harness::case::{Case, Extent};
use crate::harness::keys::{TEST_FLOOR, secured_with, test_downlink_key, test_key};
use spacelink_model::internal::methods::*;
use spacelink_model::security::Fields;
use spacelink_model::tc::FrameType::{Ad, Bd};

/// The data field for an FDU under the test key of the association `slot`.
fn field(sender: &Sender, slot: usize, count: u128, fdu: &[u8]) -> Vec<u8> {
    secured_with(sender.config, slot, &test_key(slot), count, fdu).unwrap_or_default()
}

fn expedited(sender: &Sender, field: &[u8]) -> Vec<u8> {
    sender.with_field(sender.config, Bd, 0, field)
}

/// A frame in which each octet of the data field is changed in turn, and frames that are clear or have another key. The
/// original frame comes last, and must still be accepted.
fn forgeries(sender: &mut Sender, extent: Extent) -> Vec<Vec<u8>> {
    let fdu = sender.fdu(sender.longest().min(5));
    let good = field(sender, 0, TEST_FLOOR + 1, &fdu);
    let changed = |at: usize| {
        let mut own = good.clone();
        own[at] ^= 1 << (at % 8);
        own
    };
    let places = (0..good.len()).step_by(extent.pick(5, 1)).chain([good.len() - 1]);
    let mut fields: Vec<Vec<u8>> = places.map(changed).collect();
    fields.extend(secured_with(sender.config, 0, &test_downlink_key(), TEST_FLOOR + 2, &fdu));
    // The shortest of these is a clear frame, and the others have room for only some or all of the security fields.
    let overhead = good.len() - fdu.len();
    fields.extend([1, overhead - 1, overhead, overhead + 1].map(|length| good[..length].to_vec()));
    fields.extend([sender.random.octets(good.len()), good]);
    fields.iter().map(|field| expedited(sender, field)).collect()
}

/// Frames whose counts lie on both sides of the stored count, of the window's edge and of the highest count.
fn counts(sender: &mut Sender, fields: Fields, extent: Extent) -> Vec<Vec<u8>> {
    let (highest, window) = (fields.highest_count(), sender.config.replay_window().unwrap_or(0x100) as u128);
    let mut counts: Vec<u128> = [0, 1, 1, 0, 3, 2, 3].map(|step| TEST_FLOOR + step).into();
    counts.extend([0, TEST_FLOOR + 4 + window, TEST_FLOOR + 3 + window, TEST_FLOOR + 3 + 2 * window]);
    // Each octet of the count decides once, against the octets after it.
    let octets = (3..fields.iv + fields.sequence).step_by(extent.pick(4, 1));
    counts.extend(octets.flat_map(|octet| {
        [0x81, 0x80].map(|top: u128| (top << (8 * octet)) | ((top & 1) ^ 1) << (8 * octet - 1))
    }));
    counts.extend([highest - 1, highest, highest, 0]);
    let fdu = sender.fdu(1);
    counts.into_iter().map(|count| expedited(sender, &field(sender, 0, count.min(highest), &fdu))).collect()
}

/// For each association: a good frame, its replay, and the same frame on each other channel.
fn each_association(sender: &mut Sender) -> Vec<Vec<u8>> {
    let mut frames = Vec::new();
    for (slot, (_, vcid)) in sender.config.associations().into_iter().enumerate().rev() {
        sender.vcid = vcid;
        let fdu = sender.fdu(2);
        let good = field(sender, slot, TEST_FLOOR + 1, &fdu);
        for vcid in sender.config.vcid().into_iter().chain([vcid]) {
            sender.vcid = vcid;
            frames.push(expedited(sender, &good));
        }
        frames.push(expedited(sender, &field(sender, slot, TEST_FLOOR + 2, &fdu)));
    }
    frames
}

/// Returns the cases, or none if no channel is secured.
pub fn cases(sender: &mut Sender, extent: Extent) -> Vec<Case> {
    let config = sender.config;
    let (Some(algorithm), Some(&(_, vcid))) = (config.security().algorithm(), config.associations().first())
    else {
        return Vec::new();
    };
    let usual = std::mem::replace(&mut sender.vcid, vcid);
    // The cipher works in blocks of 16 octets, and its last block is treated differently if it is full.
    let lengths = extent.pick(vec![1, 4, 5, 6, 16, 17], (1..=50).collect());
    let frames: Vec<_> = lengths.into_iter().map(|length| sender.data(Bd, 0, length)).collect();
    let mut cases = vec![sender.case("secured_lengths", &frames)];
    let frames = forgeries(sender, extent);
    cases.push(sender.case("forgeries", &frames));
    let frames = counts(sender, Fields::baseline(algorithm), extent);
    cases.push(sender.case("security_counts", &frames));

    // FARM-1 acknowledges a forged frame, so the real frame of that number comes too late, and keeps its count.
    let fdu = sender.fdu(3);
    let good = field(sender, 0, TEST_FLOOR + 1, &fdu);
    let frames = [(0, &vec![0x5A; good.len()]), (0, &good), (1, &good), (2, &good)]
        .map(|(sequence, field)| sender.with_field(config, Ad, sequence, field));
    cases.push(sender.case("forgery_takes_a_sequence_number", &frames));
    if sender.own().segments() {
        let map = sender.own().data_maps()[0];
        let mut forged_reset = field(sender, 0, TEST_FLOOR + 2, &reset_of(map));
        forged_reset.last_mut().into_iter().for_each(|octet| *octet ^= 1);
        let [first, last] = [(1, 0x40), (2, 0x80)]
            .map(|(step, flags)| field(sender, 0, TEST_FLOOR + step, &[flags | map, 7]));
        cases.push(
            sender.case(
                "forged_map_reset",
                &[first, forged_reset, last].map(|field| expedited(sender, &field)),
            ),
        );
    }
    let frames = each_association(sender);
    cases.push(sender.case("each_association", &frames));
    sender.vcid = usual;
    cases
}
