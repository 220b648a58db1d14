use crate::{seeded, tc};
use proptest::prelude::*;
use spacelink_model::internal::datalink::fecf;
use spacelink_model::internal::sync::cltu::annex_f::EXAMPLES;
use spacelink_model::tc::FrameType::{Ad, Bc, Bd};
use spacelink_model::tc::cop::{Clcw, Command};
use spacelink_model::tc::{Decoder, Discard, Frame, frames};

#[test]
fn annex_f_frames_are_built_from_their_fields_and_validate() {
    let counting = |sequence, length| Frame::new(Ad, 0, sequence, (1..=length).collect::<Vec<u8>>());
    let set = |vcid, value| Frame::new(Bc, vcid, 0, Command::SetVr(value).to_octets());
    let data = |frame_type, data| Frame::new(frame_type, 0, 0, hex::decode(data).unwrap());
    let fields = [
        Frame::new(Bc, 0, 0, Command::Unlock.to_octets()),
        set(0, 0),
        set(0, 16),
        set(1, 0),
        set(1, 16),
        counting(255, 1),
        counting(0, 2),
        counting(1, 3),
        counting(2, 4),
        counting(6, 8),
        counting(7, 9),
        data(Ad, "C01000C00000032EAF8A06"),
        data(Ad, "C11000FFFF00040102031182"),
        data(Ad, "C11104C00000040102037217"),
        data(Bd, "E1"),
        data(Bd, "C01000C00000032EAF8A06"),
    ];
    let config = tc("scid=0x1B vcid=0,1");
    for (frame, example) in fields.iter().zip(EXAMPLES) {
        assert_eq!(frame.to_octets(&config).unwrap(), example.frame);
        assert_eq!(Frame::from_octets(&config, &[example.frame, &[0x55; 6]].concat()).as_ref(), Ok(frame));
    }
}

#[test]
fn each_check_has_its_reason() {
    let with_fecf = |text| {
        let octets = hex::decode(text).unwrap();
        [&octets[..], &fecf::fecf(&octets)].concat()
    };
    for (octets, reason) in [
        (vec![0x20, 0x1B, 0], Discard::Truncated),
        (with_fecf("201b000800e1"), Discard::Truncated),
        (with_fecf("201b000600"), Discard::Length),
        (with_fecf("201b000a00e1e2e3e4"), Discard::Length),
        (hex::decode("201b000700e1bb23").unwrap(), Discard::Fecf),
        (with_fecf("601b000700e1"), Discard::Version),
        (with_fecf("101b000700e1"), Discard::Flags),
        (with_fecf("241b000700e1"), Discard::Flags),
        (with_fecf("211b000700e1"), Discard::Spacecraft),
        (with_fecf("201b040700e1"), Discard::Channel),
        (with_fecf("301b000700e1"), Discard::Command),
    ] {
        assert_eq!(Decoder::new(&tc("max-frame-length=10")).receive(&octets)[0].result, Err(reason));
    }
}

#[test]
fn the_freedoms_of_annex_c() {
    let two = [EXAMPLES[5].frame, EXAMPLES[6].frame, &[0x55; 4]].concat();
    assert_eq!(frames(&tc(""), &two).len(), 1);
    let found = frames(&tc("frames-per-cltu=many"), &two);
    assert_eq!(
        found.iter().map(|(octets, frame)| (*octets, frame.is_ok())).collect::<Vec<_>>(),
        [(EXAMPLES[5].frame, true), (EXAMPLES[6].frame, true)]
    );
    assert_eq!(Frame::new(Bd, 0, 9, [1]).to_octets(&tc("fecf=off")).unwrap(), [0x20, 0x1B, 0, 5, 0, 1]);
    assert!(
        Frame::new(Bd, 0, 0, [0; 1018]).to_octets(&tc("")).is_err()
            && Frame::new(Bd, 64, 0, [0]).to_octets(&tc("")).is_err()
    );
}

#[test]
fn the_clcw_has_the_layout_of_table_4() {
    let clcw = Clcw(0b0001_1101_1010_1000_1010_1100_0111_0000);
    assert!(
        clcw.is_valid() && clcw.has(Clcw::NO_RF) && clcw.has(Clcw::LOCKOUT) && clcw.has(Clcw::RETRANSMIT)
    );
    assert!(!clcw.has(Clcw::NO_BIT_LOCK) && !clcw.has(Clcw::WAIT));
    assert_eq!((clcw.vcid(), clcw.farm_b_counter(), clcw.report_value()), (42, 2, 0x70));
    for bit in [0, 1, 2, 6, 7, 14, 15, 23] {
        assert!(!Clcw(clcw.0 ^ (0x8000_0000 >> bit)).is_valid());
    }
}

proptest! {
    #![proptest_config(seeded(2000))]
    #[test]
    fn noise_is_never_accepted(mut data in prop::collection::vec(any::<u8>(), 4..100), length in 0..40_u8) {
        (data[2], data[3]) = (0, length);
        let receptions = Decoder::new(&tc("frames-per-cltu=many segments=on")).receive(&data);
        prop_assert!(!receptions.is_empty() && receptions.iter().all(|reception| reception.result.is_err()));
    }
}
