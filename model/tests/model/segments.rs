use crate::{octets, rng, seeded, tc};
use proptest::prelude::*;
use spacelink_model::tc::Discard;
use spacelink_model::tc::cop::Response::{Accept, NegativeConfirm, PositiveConfirm};
use spacelink_model::tc::segment::*;

#[test]
fn sequence_flags_are_those_of_clause_5_2_2_2() {
    let config = tc("max-frame-length=10");
    assert_eq!(split(&config, 5, &[1, 2]).unwrap(), [[0b1100_0101, 1, 2]]);
    assert_eq!(
        split(&config, 63, &[1, 2, 3, 4, 5]).unwrap(),
        [&[0b0111_1111, 1, 2][..], &[0b0011_1111, 3, 4], &[0b1011_1111, 5]]
    );
    assert!(
        split(&config, 64, &[1]).is_err()
            && split(&config, 0, &[]).is_err()
            && split(&config, 0, &[0; 65543]).is_err()
    );
}

#[test]
fn the_wrong_orders_of_clause_5_5_4_4_lock_one_map_until_it_is_reset() {
    let wrong = [(1, 1), (1, 3), (0, 1), (0, 3), (2, 0), (2, 2), (3, 0), (3, 2)];
    for (first, second) in (0..4).flat_map(|first| (0..4).map(move |second| (first, second))) {
        let mut pac = Pac::default();
        let mut send = |flags: u8, map: u8| pac.check(&[(flags << 6) | map, 0]);
        if first % 2 == 0 {
            assert_eq!(send(1, 7), Ok(true));
        }
        assert_eq!(send(first, 7), Ok(true));
        let locks = wrong.contains(&(first, second));
        assert_eq!((send(second, 7).is_err(), send(3, 8)), (locks, Ok(true)));
        assert_eq!(pac.status().lockout, u32::from(locks) << 7);
        if locks {
            assert!((0..4).all(|flags| pac.check(&[(flags << 6) | 7, 0]) == Err(Discard::Segment)));
        } else {
            assert_eq!(pac.status().reassembling, u32::from(second < 2) << 7);
        }
        assert_eq!((pac.check(&[0b1110_0111]), pac.status()), (Ok(false), PacStatus::default()));
    }
    for control in [&[0b1110_0111, 0][..], &[0b0110_0111]] {
        let mut pac = Pac::default();
        assert_eq!((pac.check(control), pac.status().lockout), (Err(Discard::Segment), 1 << 7));
    }
}

#[test]
fn reassembly_stops_at_its_limit_and_recovers() {
    let mut reassembler = Reassembler::new(&tc("max-unit-length=3"));
    let results = [&[0x41, 1, 2][..], &[0x01, 3, 4], &[0x81, 5], &[0x41, 6, 7], &[0x81, 8]]
        .map(|segment| reassembler.push(segment));
    assert_eq!(
        results,
        [
            Ok(None),
            Err(ReassemblyError::TooLong),
            Err(ReassemblyError::NoBeginning),
            Ok(None),
            Ok(Some(vec![6, 7, 8]))
        ]
    );
}

#[test]
fn maps_take_turns_by_priority_and_units_are_confirmed_whole() {
    let mut multiplexer = Multiplexer::new(&tc("max-frame-length=10"));
    multiplexer.set_priority(9, 1).unwrap();
    for (unit, map, length) in [(10, 1, 4), (20, 2, 6), (90, 9, 1)] {
        multiplexer.push(unit, map, &vec![0; length]).unwrap();
    }
    let sent = [0; 5].map(|_| multiplexer.pop().unwrap());
    assert_eq!(sent.each_ref().map(|(_, segment)| segment[0]), [0xC9, 0x41, 0x42, 0x81, 0x02]);
    let responses =
        [(1, Accept), (1, PositiveConfirm), (3, PositiveConfirm), (2, PositiveConfirm), (4, NegativeConfirm)];
    let confirmations = responses.map(|(index, response)| multiplexer.respond(sent[index].0, response));
    assert_eq!(confirmations, [None, None, Some((10, PositiveConfirm)), None, Some((20, NegativeConfirm))]);
    assert_eq!(multiplexer.pop(), None);
}

#[test]
fn packets_of_each_version_are_blocked_in_order() {
    let ipv4 = [&[0x45, 0, 0, 20][..], &[0; 16]].concat();
    let packets = [
        &[0x10, 1, 0xC0, 0, 0, 0, 7][..],
        &[0xE0],
        &[0xFD, 3, 9],
        &ipv4,
        &[0xFE, 0, 0, 5, 9],
        &[0xFF, 0, 0, 0, 0, 0, 0, 8],
    ];
    let units = block(&tc("max-frame-length=21 segments=on"), &packets).unwrap();
    assert_eq!(units.iter().map(Vec::len).collect::<Vec<_>>(), [11, 20, 13]);
    assert_eq!(units.iter().flat_map(|unit| deblock(unit)).map(Result::unwrap).collect::<Vec<_>>(), packets);
    assert_eq!(block(&tc(""), &[[0x10, 1, 0xC0, 0, 0, 1, 7]]), Err(PacketError::Length));
    assert_eq!(
        deblock(&[0xE0, 0x80, 0]).collect::<Vec<_>>(),
        [Ok(&[0xE0][..]), Err(PacketError::Version(4))]
    );
}

#[test]
fn a_reset_after_a_failed_unit_lets_the_next_one_pass() {
    let (mut multiplexer, mut pac) = (Multiplexer::new(&tc("max-frame-length=12")), Pac::default());
    multiplexer.push(1, 3, &[0; 20]).unwrap();
    let (request, first) = multiplexer.pop().unwrap();
    assert_eq!(pac.check(&first), Ok(true));
    multiplexer.respond(request, spacelink_model::tc::cop::Response::NegativeConfirm);
    multiplexer.push_reset(2, 3).unwrap();
    multiplexer.push(3, 3, &[7]).unwrap();
    let rest: Vec<_> = std::iter::from_fn(|| multiplexer.pop()).map(|(_, segment)| segment).collect();
    assert_eq!(rest, [vec![0xE3], vec![0xC3, 7]]);
    assert_eq!([pac.check(&rest[0]), pac.check(&rest[1])], [Ok(false), Ok(true)]);
    assert!(multiplexer.push_reset(4, 32).is_err());
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn interleaved_units_come_back(units in prop::collection::vec((0..4_u8, 1..200_usize), 1..12), frame in 10..60_usize) {
        let config = tc(&format!("max-frame-length={frame}"));
        let (mut multiplexer, mut pac, mut reassembler) = (Multiplexer::new(&config), Pac::default(), Reassembler::new(&config));
        let mut units: Vec<_> = units.iter().map(|&(map, length)| (map, octets(&mut rng(length as u64), length))).collect();
        units.iter().for_each(|(map, unit)| multiplexer.push(0, *map, unit).unwrap());
        let mut found = Vec::new();
        while let Some((_, segment)) = multiplexer.pop() {
            prop_assert_eq!(pac.check(&segment), Ok(true));
            found.extend(reassembler.push(&segment).unwrap().map(|unit| (map_of(segment[0]), unit)));
        }
        units.sort_by_key(|unit| unit.0);
        found.sort_by_key(|unit| unit.0);
        prop_assert_eq!(found, units);
    }

    #[test]
    fn deblocking_anything_gives_its_beginning(unit: Vec<u8>) {
        prop_assert!(unit.starts_with(&deblock(&unit).flatten().collect::<Vec<_>>().concat()));
    }
}

#[test]
fn each_channel_has_its_own_maps_controller_window_and_length() {
    use spacelink_model::tc::{Decoder, Frame, FrameType, cop::Accepted};
    let tables = "channel=2.pac=off+3.maps=3+3.window=4+4.segments=off+4.max-frame-length=10";
    let mut decoder = Decoder::new(&tc(&format!("vcid=1,2,3,4 segments=on {tables}")));
    let mut send = |frame_type, vcid, sequence, data: &[u8]| {
        let frame = Frame::new(frame_type, vcid, sequence, data).to_octets(&tc("")).unwrap();
        decoder.receive(&frame).remove(0).result.map(|accepted| accepted == Accepted::Fdu(data.into()))
    };
    let (on_35, on_3, on_4) = ([0xE3, 1], [0xC3, 1], [0xC4, 1]);
    let verdicts = |send: &mut dyn FnMut(&[u8]) -> _| [send(&on_4), send(&on_35), send(&on_3), send(&[0xE3])];
    let (data, segment): (Result<bool, Discard>, _) = (Ok(true), Err(Discard::Segment));
    assert_eq!(verdicts(&mut |fdu| send(FrameType::Bd, 1, 0, fdu)), [data, segment, segment, Ok(false)]);
    assert_eq!(verdicts(&mut |fdu| send(FrameType::Bd, 2, 0, fdu)), [data; 4]);
    assert_eq!(
        verdicts(&mut |fdu| send(FrameType::Bd, 3, 0, fdu)),
        [Err(Discard::Map), segment, segment, Ok(false)]
    );
    assert_eq!(verdicts(&mut |fdu| send(FrameType::Bd, 4, 0, fdu)), [data; 4]);
    assert_eq!(
        [1, 3].map(|vcid| send(FrameType::Ad, vcid, 2, &on_3)),
        [Err(Discard::Ahead), Err(Discard::Lockout)]
    );
    assert_eq!([2, 4].map(|vcid| send(FrameType::Bd, vcid, 0, &[0xC0; 4])), [data, Err(Discard::Length)]);
}

#[test]
fn the_aborted_indication_keeps_a_unit_with_a_hole_from_being_joined() {
    let (mut pac, mut reassembler) = (Pac::default(), Reassembler::new(&tc("")));
    assert_eq!((pac.check(&[0x43, 0xA1]), reassembler.push(&[0x43, 0xA1])), (Ok(true), Ok(None)));
    pac.abort();
    reassembler.abort();
    assert_eq!(pac.check(&[0x83, 0xA3]), Err(Discard::Segment));
    assert_eq!(reassembler.push(&[0x83, 0xA3]), Err(ReassemblyError::NoBeginning));
    assert_eq!(pac.check(&[0xC4, 0xA4]), Ok(true));
}
