//! Link security (CCSDS 355.0-B-2). The expected results come from the standard's clauses.

use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::security::{
    Algorithm, Association, Fields, Key, Kind, Receiver, Refusal, SecurityError, Sender,
};
use spacelink_model::tc::cop::{Accepted, Command};
use spacelink_model::tc::{Decoder, Discard, Frame, FrameType};
use spacelink_model::tm::Framer;

fn association(algorithm: Algorithm) -> Association {
    Association::new(1, algorithm, Key::new(&[7; 32]).unwrap()).unwrap()
}

/// 4.2.2.6.2: the mask selects the virtual channel, the MAP of USLP and the segment header of TC.
#[test]
fn only_the_masked_bits_of_the_head_are_authenticated() {
    let masks = [
        (Kind::Tc, 0x0000_FC00_00FF_u64),
        (Kind::Tm, 0x000E_0000_0000),
        (Kind::Aos, 0x003F_0000_0000),
        (Kind::Uslp, 0x0000_07FE_0000),
    ];
    for (algorithm, (kind, mask)) in
        [Algorithm::Cmac, Algorithm::Gcm].into_iter().flat_map(|own| masks.map(|mask| (own, mask)))
    {
        let secured = Sender::new(association(algorithm), 1).apply(kind, &[0; 6], b"data").unwrap();
        for bit in 0..48 {
            let verified = association(algorithm).verify(kind, &(1_u64 << bit).to_be_bytes()[2..], &secured);
            assert_eq!(verified.is_err(), (mask >> bit) & 1 == 1, "{kind:?}, bit {bit}");
        }
        for bit in 0..8 * secured.len() {
            let mut changed = secured.clone();
            changed[bit / 8] ^= 1 << (bit % 8);
            let reason = if bit < 16 { Refusal::Association } else { Refusal::Mac };
            assert_eq!(association(algorithm).verify(kind, &[0; 6], &changed), Err(reason));
        }
    }
}

/// 4.2.4.4: a count passes if it is above the stored one by no more than the window.
#[test]
fn a_count_must_rise_within_the_window() {
    let mut receiver = Receiver::new(association(Algorithm::Cmac), 10, Some(3));
    for (count, passes) in
        [(9, false), (13, false), (12, true), (12, false), (11, false), (16, false), (15, true)]
    {
        let secured = Sender::new(association(Algorithm::Cmac), count).apply(Kind::Tm, &[], b"x").unwrap();
        assert_eq!(
            receiver.process(Kind::Tm, &[], &secured).err(),
            (!passes).then_some(Refusal::Replay),
            "{count}"
        );
    }
}

#[test]
fn other_field_lengths_work_and_a_count_never_wraps() {
    let mut fields = Fields::baseline(Algorithm::Gcm);
    (fields.iv, fields.sequence, fields.pad, fields.mac) = (16, 2, 1, 8);
    let own = association(Algorithm::Gcm).with_fields(fields).unwrap();
    let mut sender = Sender::new(own.clone(), 0xFFFF);
    let secured = sender.apply(Kind::Aos, &[], b"data").unwrap();
    assert_eq!(
        (secured.len(), &own.verify(Kind::Aos, &[], &secured).unwrap().data[..]),
        (2 + 16 + 2 + 1 + 4 + 8, &b"data"[..])
    );
    assert_eq!(sender.apply(Kind::Aos, &[], b"data"), Err(SecurityError::Exhausted));
    (0..secured.len()).for_each(|length| assert!(own.verify(Kind::Aos, &[], &secured[..length]).is_err()));
    fields.mac = 7;
    assert_eq!(own.with_fields(fields).unwrap_err(), SecurityError::Fields);
    assert_eq!(format!("{:?}", Key::new(&[7; 32]).unwrap()), "Key(..)");
}

/// 5.2: FARM-1 comes before the security checks, and type-BC frames are not secured.
#[test]
fn farm_1_acknowledges_a_forgery_and_takes_commands_in_the_clear() {
    let config = TcConfig::from_pairs([("security", "cmac")]).unwrap();
    let mut decoder = Decoder::new(&config);
    decoder.set_association(Receiver::new(association(Algorithm::Cmac), 1, None)).unwrap();
    let good = Sender::new(association(Algorithm::Cmac), 5).secure_fdu(&config, 0, b"on").unwrap();
    let forged = [&good[..6], b"no", &good[8..]].concat();
    for (frame_type, sequence, field, result, expected, report) in [
        (FrameType::Bc, 0, Command::SetVr(9).to_octets(), Ok(Accepted::Command), 9, 0xC000_0000),
        (FrameType::Ad, 9, forged, Err(Discard::Mac), 10, 0xCA00_0105),
        (FrameType::Ad, 10, good.clone(), Ok(Accepted::Fdu(b"on".into())), 11, 0xC800_0105),
        (FrameType::Bd, 0, good, Err(Discard::Replay), 11, 0xCC00_0105),
        (FrameType::Bd, 0, b"on".into(), Err(Discard::Association), 11, 0xC900_0000),
    ] {
        let reception = decoder
            .receive(&Frame::new(frame_type, 0, sequence, field).to_octets(&config).unwrap())
            .remove(0);
        assert_eq!(
            (reception.result, reception.clcw.0 as u8, decoder.security_report().0),
            (result, expected, report)
        );
    }
}

#[test]
fn packets_wait_for_a_key_and_a_clone_of_a_framer_has_none() {
    let mut framer = Framer::new(&Profile::default().with([("tm.security", "gcm")]).unwrap()).unwrap();
    framer.push(0, &[0, 1, 0xC0, 0, 0, 0, 0x42]).unwrap();
    framer.finish();
    let channel = |framer: &mut Framer| (framer.next_frame(&[])[1] >> 1) % 8;
    assert_eq!(channel(&mut framer), 7);
    framer.set_sender(Sender::new(association(Algorithm::Gcm), 1)).unwrap();
    assert_eq!([channel(&mut framer.clone()), channel(&mut framer)], [7, 0]);
}

#[test]
fn each_secured_channel_gets_its_associations() {
    let listed = |options: &str| {
        let pairs = options.split(' ').filter_map(|option| option.split_once('='));
        TcConfig::from_pairs(pairs.chain([("security", "cmac")])).map(|config| config.associations())
    };
    assert_eq!(listed("vcid=5,2,9 channel=2.security=off"), Ok(vec![(1, 5), (2, 9)]));
    assert_eq!(listed("vcid=5 spi=7,8"), Ok(vec![(7, 5), (8, 5)]));
    assert_eq!(listed("vcid=5,2 spi=3 channel=5.spi=7,8"), Ok(vec![(7, 5), (8, 5), (3, 2)]));
    for wrong in [
        "vcid=5,2 spi=3",
        "vcid=5,2 spi=3,3",
        "spi=0",
        "spi=65535",
        "channel=0.security=gcm",
        "max-frame-length=31",
    ] {
        assert!(listed(wrong).is_err(), "{wrong}");
    }
}
