//! Packets in TM and AOS frames.

use crate::{octets, pairs, rng, seeded};
use proptest::prelude::*;
use rand::Rng;
use spacelink_model::EncodeError;
use spacelink_model::config::Profile;
use spacelink_model::tc::cop::Clcw;
use spacelink_model::tm::{Extracted, Framer, PacketReader, Unreadable};

fn link(options: &str) -> Profile {
    let options = pairs(options).map(|(key, value)| (format!("tm.{key}"), value));
    Profile::default().with([("tm.rs".into(), "off")].into_iter().chain(options)).unwrap()
}

fn packet(length: usize, fill: u8) -> Vec<u8> {
    let header = [0, 100, 0xC0, 0, ((length - 7) >> 8) as u8, (length - 7) as u8];
    [&header[..], &vec![fill; length - 6]].concat()
}

/// The frames of some packets on channel 0.
fn frames(profile: &Profile, packets: &[Vec<u8>]) -> Vec<Vec<u8>> {
    let mut framer = Framer::new(profile).unwrap();
    packets.iter().for_each(|packet| framer.push(0, packet).unwrap());
    framer.finish();
    (0..framer.waiting(0)).map(|_| framer.next_frame(&[Clcw(0x0100_0005)])).collect()
}

fn read(profile: &Profile, frames: &[Vec<u8>]) -> Vec<Extracted> {
    let mut reader = PacketReader::new(&profile.tm);
    frames.iter().flat_map(|frame| reader.read(frame).unwrap_or_default()).collect()
}

fn packets_in(found: &[Extracted]) -> Vec<Vec<u8>> {
    let data =
        |item: &Extracted| if let Extracted::Packet { data, .. } = item { Some(data.clone()) } else { None };
    found.iter().filter_map(data).collect()
}

fn hex(octets: &[u8]) -> String {
    octets.iter().map(|octet| format!("{octet:02x}")).collect()
}

#[test]
fn a_tm_frame_has_the_standards_fields() {
    let profile = link("frame-length=30 scid=0x2AB vcid=5 fecf=on");
    let mut framer = Framer::new(&profile).unwrap();
    framer.next_frame(&[Clcw(0)]);
    framer.push(5, &packet(8, 0xCA)).unwrap();
    framer.finish();
    let frame = framer.next_frame(&[Clcw(0), Clcw(0x0104_0007)]);
    assert_eq!(
        hex(&frame[..28]),
        ["2abb01001800", "0064c0000001caca", "07ffc000000355555555", "01040007"].concat()
    );
    // A bit-serial CRC with polynomial X^16 + X^12 + X^5 + 1, preset to all ones, is zero over a frame and its FECF.
    let bits = frame.iter().flat_map(|octet| (0..8).rev().map(move |bit| u16::from(octet >> bit) & 1));
    assert_eq!(bits.fold(0xFFFF, |crc: u16, bit| (crc << 1) ^ (((crc >> 15) ^ bit) * 0x1021)), 0);
}

#[test]
fn an_aos_frame_has_the_standards_fields() {
    let made = frames(&link("frame-length=16 framing=aos scid=0xAB ocf=off"), &[packet(9, 1), packet(7, 2)]);
    assert_eq!(
        made.iter().map(|frame| hex(&frame[..8])).collect::<Vec<_>>(),
        ["6ac0000000000000", "6ac0000001000001"]
    );
}

#[test]
fn idle_frames_carry_the_published_fill_which_never_starts_again() {
    for (options, header, start) in
        [("frame-length=20", "01bf00001ffe", 6), ("frame-length=20 framing=aos", "46ff00000000", 6)]
    {
        let mut framer = Framer::new(&link(options)).unwrap();
        let [first, second] = [(); 2].map(|()| framer.next_frame(&[Clcw(0)]));
        assert_eq!(hex(&first[..start]), header);
        assert_eq!(
            hex(&[&first[start..16], &second[start..16]].concat()),
            "ffffffff6db6d861451f11f19716723cbe7e00b1"
        );
    }
}

#[test]
fn an_idle_packet_with_too_little_room_runs_on() {
    let made = frames(&link("frame-length=30"), &[packet(17, 1)]);
    assert_eq!([hex(&made[0][23..26]), hex(&made[1][4..16])], ["07ffc0", "18040000005507ffc0000009"]);
}

#[test]
fn a_part_filled_frame_waits_for_flush_frames_and_channels_take_turns() {
    let mut framer = Framer::new(&link("frame-length=30 vcid=4,2,1 flush-frames=3")).unwrap();
    let channels = |framer: &mut Framer, count| {
        (0..count).map(|_| framer.next_frame(&[])[1] >> 1 & 7).collect::<Vec<_>>()
    };
    framer.push(2, &packet(7, 0)).unwrap();
    assert_eq!(channels(&mut framer, 5), [7, 7, 7, 2, 7]);
    [(4, 80), (1, 40), (2, 20)]
        .iter()
        .for_each(|&(vcid, length)| framer.push(vcid, &packet(length, 0)).unwrap());
    assert_eq!(channels(&mut framer, 8), [4, 2, 1, 4, 1, 4, 4, 7]);
}

#[test]
fn the_channels_of_priority_go_first_and_do_not_disturb_the_turns_of_the_others() {
    let mut framer = Framer::new(&link("frame-length=30 vcid=1,2,3,4 priority=4,2")).unwrap();
    let channels = |framer: &mut Framer, count| {
        (0..count).map(|_| framer.next_frame(&[])[1] >> 1 & 7).collect::<Vec<_>>()
    };
    [1, 3].into_iter().for_each(|vcid| framer.push(vcid, &packet(40, 0)).unwrap());
    assert_eq!(channels(&mut framer, 1), [1]);
    [2, 4].into_iter().for_each(|vcid| framer.push(vcid, &packet(40, 0)).unwrap());
    assert_eq!(channels(&mut framer, 8), [4, 4, 2, 2, 3, 1, 3, 7]);
}

#[test]
fn what_is_no_space_packet_or_no_link_for_them_is_refused() {
    let mut framer = Framer::new(&link("")).unwrap();
    assert_eq!(framer.push(1, &packet(7, 0)), Err(EncodeError::Channel(1)));
    assert_eq!(framer.push(0, &[0x40; 20]), Err(EncodeError::PacketVersion(2)));
    assert!(
        framer
            .push(0, &packet(9, 0)[..8])
            .unwrap_err()
            .to_string()
            .contains("8 octets, but its length field makes it 9")
    );
    for options in ["frame-length=16", "frame-length=2049"] {
        assert!(Framer::new(&link(options)).unwrap_err().to_string().contains("17 to 2048"));
    }
    assert!(Framer::new(&link("framing=aos").with([("tc.scid", "256")]).unwrap()).is_err());
    for options in [
        "vcid=8",
        "idle-vcid=8",
        "framing=aos vcid=63",
        "framing=aos scid=256",
        "framing=aos vcid=0,1,2,3,4,5,6,7,8",
    ] {
        assert!(spacelink_model::config::TmConfig::from_pairs(pairs(options)).is_err(), "{options}");
    }
}

#[test]
fn a_packet_is_not_joined_across_a_gap_even_if_the_lengths_would_fit() {
    let profile = link("frame-length=30");
    let sent = [packet(30, 1), packet(20, 2), packet(10, 3)];
    let mut made = frames(&profile, &sent);
    made.remove(1);
    let found = read(&profile, &made);
    assert_eq!(packets_in(&found), &sent[2..]);
    assert!(found.iter().any(|item| matches!(item, Extracted::Gap { vcid: 0, frames: 1, .. })));
}

#[test]
fn the_pointer_is_believed_where_a_length_disagrees() {
    let (profile, sent) = (link("frame-length=30"), [packet(30, 1), packet(10, 2)]);
    for length in [22, 24, 200] {
        let mut made = frames(&profile, &sent);
        made[0][11] = length;
        let found = read(&profile, &made);
        assert_eq!(packets_in(&found), &sent[1..]);
        assert!(found.iter().any(|item| matches!(item, Extracted::Broken { .. })));
    }
}

#[test]
fn secondary_headers_other_packets_and_other_frames_are_told_apart() {
    let mut reader = PacketReader::new(&link("").tm);
    // This frame has a secondary header of 3 octets, an encapsulation packet, one octet of encapsulation fill, and no
    // OCF.
    let frame = [0x01, 0xB0, 0, 0, 0x98, 0, 2, 9, 9, 0xFD, 3, 0xAA, 0xE0];
    let found = reader.read(&frame).unwrap();
    assert_eq!((packets_in(&found), found.len()), (vec![vec![0xFD, 3, 0xAA]], 2));
    assert_eq!(reader.read(&[0x01, 0xB0, 1, 1, 0x40, 0, 1]), Err(Unreadable::NotPackets));
    assert_eq!(reader.read(&[0xC0; 20]), Err(Unreadable::Header));
    assert_eq!(PacketReader::new(&link("scid=5").tm).read(&frame), Err(Unreadable::Spacecraft(27)));
    assert_eq!(PacketReader::new(&link("fecf=on").tm).read(&frame), Err(Unreadable::Fecf));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_packet_comes_back_and_losses_never_make_one_up(seed: u64, length in 21..200_usize, is_aos: bool, fecf: bool) {
        let framing = if is_aos { "aos" } else { "tm" };
        let (profile, random) = (link(&format!("frame-length={length} framing={framing} fecf={fecf}")), &mut rng(seed));
        let sent: Vec<_> = (0..30).map(|index| packet(random.random_range(7..[20, 400][index % 2]), index as u8)).collect();
        let mut made = frames(&profile, &sent);
        prop_assert_eq!(&packets_in(&read(&profile, &made)), &sent);
        made.retain(|_| random.random_ratio(4, 5));
        prop_assert!(packets_in(&read(&profile, &made)).iter().all(|packet| sent.contains(packet)));
    }

    #[test]
    fn any_octets_are_safe_to_read(seed: u64, length in 0..40_usize) {
        let (mut reader, random) = (PacketReader::new(&link("").tm), &mut rng(seed));
        for count in 0..50 {
            let mut frame = octets(random, length);
            frame.iter_mut().zip([0x40, 1, 0, 0, 0x80, 0x1F, 0, 0x1F]).for_each(|(octet, mask)| *octet &= mask);
            frame.get_mut(3).into_iter().for_each(|octet| *octet = count);
            prop_assert!(packets_in(&reader.read(&frame).unwrap_or_default()).iter().all(|packet| packet.len() <= 50 * length));
        }
    }
}

/// The two known answers are those of Yamcs's tests.
#[test]
fn the_header_check_of_aos_has_the_known_answers_and_corrects_any_two_nibbles() {
    use spacelink_model::internal::datalink::tm::header_check::{check_field, corrected};
    assert_eq!([[0x12, 0x34, 0x56], [0x36, 0x9C, 0xFA]].map(check_field), [[0x94, 0xDC], [0x45, 0x7C]]);
    let header = [0x12, 0x34, 0, 0, 9, 0x56, 0x94, 0xDC];
    let errors = || {
        [0, 1, 5, 6, 7]
            .into_iter()
            .flat_map(|at| (1..16).flat_map(move |value| [(at, value), (at, value << 4)]))
    };
    for ((first, a), (second, b)) in
        errors().flat_map(|first| errors().step_by(7).map(move |second| (first, second)))
    {
        let mut damaged = header;
        damaged[first] ^= a;
        damaged[second] ^= b;
        assert_eq!(corrected(&damaged), Some(header));
    }
}

#[test]
fn issue_5_of_aos_has_a_wide_spacecraft_and_a_wide_pointer() {
    let profile = link("framing=aos aos-issue=5 scid=809 idle-vcid=0 ocf=off frame-length=20");
    let sent = frames(&profile, &[packet(30, 7)]);
    // Spacecraft 809 is 329 in hex. Its two highest bits are bits 42 and 43 of the header.
    assert_eq!([&sent[0][..8], &sent[1][..8]].map(hex), ["4a40000000300000", "4a4000000130ffff"]);
    assert_eq!(packets_in(&read(&profile, &sent)), [packet(30, 7)]);
    assert_eq!(Framer::new(&profile).unwrap().next_frame(&[Clcw(0)])[6..8], [0xFF, 0xFE]);
}

#[test]
fn an_encapsulation_packet_of_one_octet_is_valid_only_as_idle() {
    let profile = link("ocf=off frame-length=15");
    for (octet, is_broken) in [(0xE0, false), (0xFC, true), (0xE8, true)] {
        let frame = [&[0, 0, 0, 0, 0x18, 0, octet][..], &packet(8, 1)].concat();
        let found = read(&profile, &[frame]);
        assert_eq!(found.iter().any(|item| matches!(item, Extracted::Broken { .. })), is_broken);
        assert_eq!(packets_in(&found), Vec::from_iter((!is_broken).then(|| packet(8, 1))));
    }
}
