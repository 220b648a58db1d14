//! Checks, at the ports of `tm_framer`, the guarantees that its page in the manual gives.

use crate::unit;
use spacelink_model::internal::packet::space::space_packet;
use spacelink_sim::internal::harness::bench::{Bench, Drive};
use spacelink_sim::internal::harness::rig::Sources;
use spacelink_sim::internal::harness::script::Pacing;
use spacelink_sim::internal::tools::verilator::Extra;

/// Reads `frames` frames at one octet per clock cycle, and returns the virtual channel of each.
fn channels(description: &str, frames: usize, load: impl Fn(&mut Sources)) -> Vec<u8> {
    let unit = unit(description);
    let mut bench = Bench::ready(&unit, &unit.simulator(Extra::None).unwrap()).unwrap();
    let (mut sources, length) =
        (Sources::new(&unit, &bench.instance, Pacing::Full, 1).unwrap(), unit.profile().tm.frame_length());
    load(&mut sources);
    let mut octets = Vec::new();
    for clock in 0..=frames * length {
        sources.drive(&mut bench.instance);
        let look = |core: &_| {
            sources.look(core);
            Ok(())
        };
        let output = bench.clock_with(Drive { ready: true, ..Drive::default() }, look).unwrap().output;
        assert_eq!(output.is_some(), clock > 0);
        octets.extend(output.map(|beat| beat.data as u8));
    }
    octets.chunks(length).map(|frame| frame[1] >> 1 & 7).collect()
}

fn flood(sources: &mut Sources, place: usize) {
    (0..400).for_each(|count| {
        sources.push(place, &space_packet(1, count, &vec![0; 1 + usize::from(count) % 90]), true)
    });
}

#[test]
fn a_source_that_keeps_up_fills_every_frame() {
    // The first configuration has the least spare room in its ring buffer, and no trailer after the frame's data.
    for description in ["tm_framer frame-length=46 rs=off ocf=off", "tm_framer"] {
        assert_eq!(channels(description, 12, |sources| flood(sources, 0))[1..], [0; 11], "{description}");
    }
}

#[test]
fn a_source_that_stalls_in_mid_packet_holds_up_only_its_own_channel_and_none_starves() {
    let seen = channels("tm_framer frame-length=50 vcid=1,2,3,4", 33, |sources| {
        sources.push(0, &space_packet(1, 0, &[0; 100])[..20], false);
        [1, 3].into_iter().for_each(|place| flood(sources, place));
        sources.push(2, &space_packet(1, 0, &[0]), true);
    });
    let count = |vcid| seen.iter().filter(|&&seen| seen == vcid).count();
    assert_eq!([1, 2, 3, 4, 7].map(count), [0, 16, 1, 15, 1], "{seen:?}");
    assert!(seen[..6].contains(&3));
}

#[test]
fn the_channels_of_priority_go_first_in_their_order_and_the_others_still_take_turns() {
    // A frame's data field has 40 octets, and each channel gets the data of four frames.
    let seen = channels("tm_framer frame-length=50 vcid=1,2,3,4,5 priority=4,2", 21, |sources| {
        (0..5).for_each(|place| sources.push(place, &space_packet(1, 0, &[0; 154]), true));
    });
    assert_eq!(seen[1..], [4, 4, 4, 4, 2, 2, 2, 2, 1, 3, 5, 1, 3, 5, 1, 3, 5, 1, 3, 5]);
}
