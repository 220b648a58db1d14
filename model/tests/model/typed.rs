//! Tests of the API that a program uses first: the typed option builders, the receivers' input methods, and identifiers
//! that are out of range.

use crate::{tc, tm};
use spacelink_model::config::*;
use spacelink_model::tc::cop::{Clcw, Farm, Fop};
use spacelink_model::tc::{self as uplink, Discard, Frame, FrameType, segment};
use spacelink_model::{Symbols, tm as downlink};

#[test]
fn a_builder_gives_what_the_strings_do() {
    let built =
        TcConfig::builder().mode(Mode::Ted).codeword_bits(CodewordBits::N48).randomizer(false).vcid([2, 5]);
    let built = built.on_channel(5, ChannelOption::Window(20)).on_channel(2, ChannelOption::Maps(vec![3, 1]));
    let expected =
        tc("mode=ted codeword-bits=48 randomizer=off vcid=2,5 channel.5.window=20 channel.2.maps=1,3");
    assert_eq!(built.build(), Ok(expected));
    let built =
        TmConfig::builder().rs(Rs::K239).marker(SyncMarker::new([0x12, 0x34])).scid(Some(9)).build().unwrap();
    assert_eq!(built, tm("rs=239 marker=0x1234 scid=9"));
    assert_eq!(built.to_builder().interleave(Interleave::I8).build().unwrap().frame_length(), 8 * 239);
    let built = FpgaConfig::builder().width(Width::W64).part("xc7k70t").clock_mhz(12.5).build();
    assert_eq!(built, FpgaConfig::from_pairs([("width", "64"), ("part", "xc7k70t"), ("clock-mhz", "12.5")]));
}

#[test]
fn a_builder_refuses_what_types_cannot() {
    for (builder, words) in [
        (TcConfig::builder().scid(1024), "scid cannot be `1024`"),
        (TcConfig::builder().vcid([64]), "vcid cannot be `64`"),
        (TcConfig::builder().vcid([]), "vcid cannot be ``"),
        (TcConfig::builder().maps([7; 64]), "maps cannot be `7,7"),
        (TcConfig::builder().code(Code::Ldpc512).tail(Tail::Y2017), "tail cannot be `2017`"),
        (TcConfig::builder().on_channel(0, ChannelOption::Window(3)), "[tc.channel.0]: window cannot be `3`"),
    ] {
        let error = builder.build().unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn both_receivers_take_symbols_and_reals_and_finish() {
    let reals =
        |symbols: &Symbols| symbols.iter().map(|one| if *one { 1.0 } else { -1.0 }).collect::<Vec<f32>>();
    for config in
        ["plop=2 idle-bits=3 acquisition-bits=21", "code=ldpc128 plop=2 idle-bits=1 repetitions=2"].map(tc)
    {
        let (mut receiver, mut cltus) = (uplink::Receiver::new(&config), Vec::new());
        let (mut pass, cltu) = (uplink::Pass::new(&config), uplink::encode(&config, &[9; 56]).unwrap());
        pass.send(&cltu).for_each(|symbols| receiver.push_symbols(&symbols, &mut cltus));
        pass.send(&cltu).for_each(|symbols| receiver.push_real(&reals(&symbols), &mut cltus));
        receiver.finish(&mut cltus);
        assert!(cltus.len() == 2 * config.repetitions() && cltus.iter().all(|cltu| cltu.data == [9; 56]));
    }
    let config = tm("conv=7/8 rs=off frame-length=9");
    let (mut transmitter, mut octets) = (downlink::Transmitter::new(&config), Vec::new());
    (0..3).for_each(|_| transmitter.encode(b"telemetry", &mut octets).unwrap());
    let (mut receiver, mut frames, last) =
        (downlink::Receiver::new(&config), Vec::new(), transmitter.finish());
    assert!(!last.is_empty());
    [Symbols::from_vec(octets), last].iter().for_each(|symbols| receiver.push_symbols(symbols, &mut frames));
    receiver.finish(&mut frames);
    assert!(frames.len() == 3 && frames.iter().all(|frame| frame.data == b"telemetry"));
}

#[test]
fn an_identifier_that_does_not_fit_is_never_taken_for_another() {
    let config = tc("");
    assert!(Farm::try_new(&config, 63).is_ok() && Fop::try_new(&config, 63).is_ok());
    for vcid in 64..=255 {
        assert!(Farm::try_new(&config, vcid).is_err() && Fop::try_new(&config, vcid).is_err());
        let mut farm = Farm::new(&config, vcid);
        assert!(!farm.clcw().is_valid() && !Clcw::new(vcid, 0).is_valid());
        for to in [vcid, vcid % 64] {
            assert_eq!(farm.receive(Frame::new(FrameType::Bd, to, 0, [1])), Err(Discard::Channel));
        }
    }
    assert!((32..=255).all(|map| segment::try_map_reset(map).is_err()));
}
