//! Clauses of `docs/compliance.md` that no other test checks. Expected values are the standards'.

use crate::tc::receive;
use crate::tm_transmitter::transmit;
use crate::{octets, pairs, rng, tc, tm};
use bitvec::prelude::*;
use core::time::Duration;
use spacelink_model::Symbols;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::FrameType::{Ad, Bc, Bd};
use spacelink_model::tc::cop::Response::{Accept, NegativeConfirm, PositiveConfirm, Reject};
use spacelink_model::tc::cop::{Accepted, Alert, Clcw, Directive, Event, Fop, Signal};
use spacelink_model::tc::segment::{Pac, Reassembler, block, try_map_reset};
use spacelink_model::tc::{Decoder, Discard, End, Frame, Pass, encode};

/// The first codeword of CCSDS 230.1-G-1 annex F, without randomization.
const CODEWORD: u64 = 0x301B_0007_0000_4CA4;
const TAIL: u64 = 0xC5C5_C5C5_C5C5_C579;

fn bch_cltu(start: u16, codeword: u64) -> Vec<u8> {
    [&start.to_be_bytes()[..], &codeword.to_be_bytes(), &TAIL.to_be_bytes()].concat()
}

/// The first `length` octets of the LFSR sequence that starts with eight ones. Its polynomial h(x) is x^8 plus a term
/// x^p for each p in `powers`.
fn sequence(powers: &[usize], length: usize) -> Vec<u8> {
    let mut bits = Symbols::repeat(true, 8);
    for n in 0..8 * length - 8 {
        let next = powers.iter().fold(false, |sum, power| sum ^ bits[n + power]);
        bits.push(next);
    }
    bits.into_vec()
}

fn xor(data: &[u8], mask: &[u8]) -> Vec<u8> {
    data.iter().zip(mask).map(|(octet, mask)| octet ^ mask).collect()
}

/// The sequence of the bit transition generator, which is the uplink's randomizer (231.0-B-3 6.2).
fn btg(length: usize) -> Vec<u8> {
    sequence(&[6, 4, 3, 2, 1, 0], length)
}

/// 231.0-B-3 3.5; ECSS 8.8.2.
#[test]
fn sec_corrects_one_error_and_ted_detects_three() {
    let (sec, ted) = (tc("randomizer=off"), tc("randomizer=off mode=ted"));
    let data = |config, errors: u64| receive(config, &bch_cltu(0xEB90, CODEWORD ^ errors)).remove(0).data;
    for first in 1..64 {
        assert_eq!(data(&sec, 1 << first), CODEWORD.to_be_bytes()[..7]);
        assert!(data(&ted, 1 << first).is_empty());
        for second in 1..first {
            let two = (1 << first) | (1 << second);
            assert!(data(&sec, two).is_empty() && data(&ted, two).is_empty());
            assert!((1..second).all(|third| data(&ted, two | (1 << third)).is_empty()));
        }
    }
}

/// 231.0-B-3 5.1.2 and note 1 of 5.3; ECSS 8.3.2 d.
#[test]
fn a_start_sequence_may_have_any_one_error_in_either_polarity() {
    for (bit, polarity) in (0..16).flat_map(|bit| [(bit, 0), (bit, 0xFF)]) {
        let symbols = xor(&bch_cltu(0xEB90 ^ (1 << bit), CODEWORD), &[polarity; 18]);
        let found = receive(&tc("randomizer=off"), &symbols).remove(0);
        assert_eq!((&found.data[..], found.inverted), (&CODEWORD.to_be_bytes()[..7], polarity != 0));
        assert!(receive(&tc("mode=ted"), &symbols).is_empty());
    }
}

/// 231.0-B-3 7.2.3. Only information bits with fewer than two transitions could break the rule, so only those are
/// tried.
#[test]
fn every_bch_codeword_has_two_transitions() {
    for information in (0..=56).map(|ones| (1_u64 << ones) - 1).flat_map(|step| [step, !step]) {
        let cltu = encode(&tc("randomizer=off"), &information.to_be_bytes()[1..]).unwrap();
        let transitions = cltu[2..10].view_bits::<Msb0>().windows(2).filter(|pair| pair[0] != pair[1]);
        assert!(transitions.count() >= 2, "{information:x}");
    }
}

/// 231.0-B-3 4.3.3, 5.2.4.2 and 5.2.4.3. If the randomized frame has a single one bit, its parity bits are a row of the
/// generator's submatrix W.
#[test]
fn ldpc_cltus_hold_the_printed_rows_and_tail() {
    let short = ["0e69166bef4c0bc2", "7766137ebb248418", "c480feb9cd53a713", "4eaa22fa465eea11"];
    let long = [
        "1d21794a22761fae59945014257e130d74d60540037940142dadeb9ca25ef12e",
        "60e0b6623c5ce5124d2c81ecc7f469ab20678dbfb7523ece2b54b906a9dbe98c",
        "f6739bcf54273e77167bda120c6c47744c071eff5e32a7593138670c095c39b5",
        "28706bd0453002582dab85f05b9201d08dfdee2d9d84ca88b371fae63a4eb07e",
    ];
    for (code, rows, tail) in [
        ("ldpc128", short, ""),
        ("ldpc128 tail=2017", short, "55555556aaaaaaaa5555555555555555"),
        ("ldpc512", long, ""),
    ] {
        for (quarter, row) in rows.into_iter().enumerate() {
            let length = row.len() / 2;
            let mut information = vec![0; length];
            information[quarter * length / 4] = 0x80;
            let cltu = encode(&tc(&format!("code={code} ldpc-issue=3")), &xor(&information, &btg(length)));
            assert_eq!(
                hex::encode(cltu.unwrap()),
                format!("034776c7272895b0{}{row}{tail}", hex::encode(information))
            );
        }
    }
}

/// 231.0-B-3 6.3; ECSS 8.4.4.
#[test]
fn the_btg_runs_through_a_cltu_and_restarts_after_any_ending() {
    let (config, frame) = (tc(""), octets(&mut rng(1), 280));
    let cltu = encode(&config, &frame).unwrap();
    let information = cltu[2..cltu.len() - 8].chunks(8).flat_map(|codeword| codeword[..7].to_vec());
    assert_eq!(information.collect::<Vec<_>>(), xor(&frame, &btg(280)));

    let mut rejected = cltu[..18].to_vec();
    rejected[10] ^= 3;
    let found = receive(&config, &[&rejected[..], &cltu, &cltu].concat());
    assert_eq!(
        found.iter().map(|cltu| (&cltu.data[..], cltu.end)).collect::<Vec<_>>(),
        [(&frame[..7], End::Rejected), (&frame[..], End::Tail), (&frame[..], End::Tail)]
    );
}

/// 231.0-B-3 7.2.2 and 7.5.2; ECSS 9.2.1 and 9.2.3.
#[test]
fn the_default_acquisition_and_idle_sequences_are_long_enough() {
    for plop in ["plop=1", "plop=2"] {
        let symbols = Pass::new(&tc(plop)).send(&[0xEB, 0x90]).next().unwrap();
        assert_eq!(symbols.into_vec(), [&[0x55; 16][..], &[0xEB, 0x90, 0x55]].concat());
    }
}

/// ECSS 5.4.3 b. A frame of 21 octets has 14 of data, or 13 behind a segment header.
#[test]
fn without_segments_packets_may_fill_the_data_field() {
    let packets = [[0x10, 1, 0xC0, 0, 0, 0, 7]; 3];
    let lengths = |options| block(&tc(options), &packets).unwrap().iter().map(Vec::len).collect::<Vec<_>>();
    assert_eq!(lengths("max-frame-length=21"), [14, 7]);
    assert_eq!(lengths("max-frame-length=21 segments=on"), [7, 7, 7]);
}

/// ECSS 5.5.4.6 and 5.5.4.7.
#[test]
fn a_map_reset_discards_the_unit_that_was_begun() {
    assert_eq!(try_map_reset(5).unwrap(), [0b1110_0101]);
    let (mut pac, mut reassembler) = (Pac::default(), Reassembler::new(&tc("")));
    let mut units = Vec::new();
    for segment in [&[0x45, 1][..], &try_map_reset(5).unwrap(), &[0x45, 2], &[0x85, 3]] {
        if pac.check(segment).unwrap() {
            units.extend(reassembler.push(segment).unwrap());
        }
    }
    assert_eq!(units, [[2, 3]]);
}

/// ECSS 6.2.1 and 6.2.2.
#[test]
fn each_header_field_has_its_full_width() {
    let config = tc("scid=1023 vcid=63");
    let frame = Frame::new(Ad, 63, 255, [0; 1017]);
    let sent = frame.to_octets(&config).unwrap();
    assert_eq!((&sent[..5], sent.len()), (&[0x03, 0xFF, 0xFF, 0xFF, 0xFF][..], 1024));
    assert_eq!(Frame::from_octets(&config, &sent), Ok(frame));
    assert!(Frame::new(Ad, 63, 0, []).to_octets(&config).is_err());
}

/// ECSS 6.2.4.3 and 6.7, on example 15 of CCSDS 230.1-G-1 annex F.
#[test]
fn the_fecf_corrects_nothing() {
    let (config, frame) = (tc(""), 0x201B_0007_00E1_BB22_u64);
    assert!(Frame::from_octets(&config, &frame.to_be_bytes()).is_ok());
    for bit in 0..64 {
        let result = Frame::from_octets(&config, &(frame ^ (1 << bit)).to_be_bytes());
        let in_length_field = (32..42).contains(&bit);
        assert!(result == Err(Discard::Fecf) || (in_length_field && result.is_err()), "{bit}");
    }
}

/// ECSS 6.3 and 6.9.3.
#[test]
fn each_virtual_channel_has_its_own_farm_and_clcw() {
    let config = tc("vcid=1,42");
    let mut decoder = Decoder::new(&config);
    let results = [(1, 0), (42, 0), (42, 1), (1, 100), (42, 2)].map(|(vcid, number)| {
        let frame = Frame::new(Ad, vcid, number, [number]).to_octets(&config).unwrap();
        decoder.receive(&frame).remove(0).result
    });
    let fdu = |number| Ok(Accepted::Fdu(vec![number]));
    assert_eq!(results, [fdu(0), fdu(0), fdu(1), Err(Discard::Lockout), fdu(2)]);
    assert_eq!(decoder.clcws().collect::<Vec<_>>(), [Clcw(0x0104_2001), Clcw(0x01A8_0003)]);
}

/// ECSS 7.2.3.8.2 and 7.2.3.8.3.
#[test]
fn only_the_allowed_farm_windows_are_taken() {
    let positive = |options: &str| TcConfig::from_pairs(pairs(options)).ok().map(|tc| tc.positive_window());
    for width in 0..=257_usize {
        let usual = (2..=254).contains(&width) && width.is_multiple_of(2);
        assert_eq!(positive(&format!("window={width}")), usual.then_some(width / 2));
        for part in [width / 2, width / 2 + 1, width, width + 1] {
            let special = width <= 256 && part <= width && 2 * part > width;
            assert_eq!(
                positive(&format!("window={width} positive-window={part}")),
                (special || (usual && 2 * part == width)).then_some(part),
                "{part} of {width}"
            );
        }
    }
}

fn active_fop() -> Fop {
    let mut fop = Fop::new(&tc("window=10"), 7);
    fop.handle(Event::Directive(0, Directive::InitiateWithoutClcwCheck));
    fop
}

fn responses(mut signals: Vec<Signal>) -> Vec<Signal> {
    signals.retain(|signal| matches!(signal, Signal::Directive(..) | Signal::Transfer(..)));
    signals
}

fn transmitted(signals: Vec<Signal>) -> Vec<Frame> {
    let frame = |signal| if let Signal::Transmit(frame) = signal { Some(frame) } else { None };
    signals.into_iter().filter_map(frame).collect()
}

/// ECSS 7.4.2.2 b, 7.4.3.2 and 7.4.4.3.
#[test]
fn responses_name_their_requests() {
    let mut fop = active_fop();
    let events = [
        Event::TransferAd(11, vec![1]),
        Event::LowerAccept(Ad),
        Event::TransferAd(12, vec![2]),
        Event::TransferAd(13, vec![3]),
        Event::TransferBd(14, vec![4]),
        Event::LowerAccept(Bd),
        Event::Clcw(Clcw::new(7, 1)),
        Event::Directive(15, Directive::Terminate),
    ];
    assert_eq!(
        responses(events.into_iter().flat_map(|event| fop.handle(event)).collect()),
        [
            Signal::Transfer(11, Accept),
            Signal::Transfer(12, Accept),
            Signal::Transfer(14, Accept),
            Signal::Transfer(11, PositiveConfirm),
            Signal::Directive(15, Accept),
            Signal::Transfer(12, NegativeConfirm),
            Signal::Transfer(13, Reject),
            Signal::Directive(15, PositiveConfirm),
        ]
    );
}

/// ECSS 7.6.2.
#[test]
fn one_frame_of_each_type_is_with_the_lower_layer() {
    let mut fop = active_fop();
    let mut sent = |event| transmitted(fop.handle(event));
    assert_eq!(sent(Event::TransferAd(1, vec![1])), [Frame::new(Ad, 7, 0, [1])]);
    assert_eq!(sent(Event::TransferAd(2, vec![2])), []);
    assert_eq!(sent(Event::TransferBd(3, vec![3])), [Frame::new(Bd, 7, 0, [3])]);
    assert_eq!(sent(Event::TransferBd(4, vec![4])), []);
    assert_eq!(sent(Event::LowerAccept(Ad)), [Frame::new(Ad, 7, 1, [2])]);
    assert_eq!(sent(Event::Directive(5, Directive::Terminate)), []);
    assert_eq!(sent(Event::Directive(6, Directive::InitiateWithUnlock)), [Frame::new(Bc, 7, 0, [0])]);
    assert_eq!(sent(Event::TimerExpired), []);
    assert_eq!(sent(Event::LowerAccept(Bc)), [Frame::new(Bc, 7, 0, [0])]);
}

/// ECSS 7.2.2.9, 7.2.2.10 and 7.9.2.13 c.
#[test]
fn the_transmission_count_starts_again_at_each_acknowledgement() {
    let (mut fop, t1) = (active_fop(), Duration::from_millis(1234));
    fop.handle(Event::Directive(0, Directive::SetT1(t1)));
    fop.handle(Event::Directive(0, Directive::SetTransmissionLimit(4)));
    for request in 0..2 {
        assert!(fop.handle(Event::TransferAd(request, vec![1])).contains(&Signal::StartTimer(t1)));
        fop.handle(Event::LowerAccept(Ad));
    }
    let retransmit_three_times = |fop: &mut Fop| {
        (0..3).for_each(|_| assert!(fop.handle(Event::TimerExpired).contains(&Signal::StartTimer(t1))));
    };
    retransmit_three_times(&mut fop);
    fop.handle(Event::Clcw(Clcw::new(7, 1)));
    retransmit_three_times(&mut fop);
    assert!(fop.handle(Event::TimerExpired).contains(&Signal::Alert(Alert::T1)));
}

/// PSS-04-103 section 4: the two equations, with NRZ-M applied to their input.
#[test]
fn the_convolutional_code_follows_its_equations() {
    let frames = [1, 2].map(|seed| octets(&mut rng(seed), 30));
    let cadus = frames.iter().flat_map(|frame| [&[0x1A, 0xCF, 0xFC, 0x1D], &frame[..]].concat());
    let plain = Symbols::from_vec(cadus.collect());
    for nrz in ["l", "m"] {
        let mut input = vec![false; 6];
        for bit in plain.iter().by_vals() {
            input.push(bit ^ (nrz == "m" && input[input.len() - 1]));
        }
        let sum = |t: usize, delays: [usize; 5]| delays.iter().fold(false, |sum, by| sum ^ input[t - by]);
        let expected: Symbols =
            (6..input.len()).flat_map(|t| [sum(t, [0, 1, 2, 3, 6]), !sum(t, [0, 2, 3, 5, 6])]).collect();
        let config = tm(&format!("rs=off randomizer=off frame-length=30 nrz={nrz}"));
        assert_eq!(transmit(&config, &frames), expected);
    }
}

fn codeblock(options: &str, frame: &[u8]) -> Vec<u8> {
    let cadu = transmit(&tm(&format!("conv=off randomizer=off {options}")), &[frame.to_vec()]).into_vec();
    assert_eq!(cadu[..4], [0x1A, 0xCF, 0xFC, 0x1D]);
    cadu[4..].to_vec()
}

/// PSS-04-103 5.3.1, table 5.1 and 5.3.3.
#[test]
fn codeblocks_have_the_lengths_and_interleaving_of_table_5_1() {
    for (depth, frame_length, length) in
        [(1, 223, 255), (2, 446, 510), (3, 669, 765), (4, 892, 1020), (5, 1115, 1275), (8, 1784, 2040)]
    {
        let frame = octets(&mut rng(1), frame_length);
        let block = codeblock(&format!("interleave={depth}"), &frame);
        assert_eq!((block.len(), &block[..frame_length]), (length, &frame[..]));
        for index in 0..depth {
            let codeword: Vec<u8> = block.iter().skip(index).step_by(depth).copied().collect();
            assert_eq!(codeblock("interleave=1", &codeword[..223]), codeword);
        }
    }
}

/// PSS-04-103 5.3.2.
#[test]
fn a_short_frame_is_coded_as_if_zeros_came_before_it() {
    let frame = octets(&mut rng(1), 100);
    let full = codeblock("interleave=5", &[&[0; 1015], &frame[..]].concat());
    assert_eq!(codeblock("interleave=5 frame-length=100", &frame), full[1015..]);
}

/// PSS-04-103 6.2.
#[test]
fn the_randomizer_covers_each_codeblock_and_spares_the_marker() {
    let frame = octets(&mut rng(1), 446);
    let randomized = xor(&codeblock("interleave=2", &frame), &sequence(&[7, 5, 3, 0], 510));
    let cadu = [&[0x1A, 0xCF, 0xFC, 0x1D], &randomized[..]].concat();
    assert_eq!(transmit(&tm("interleave=2 conv=off"), &[frame.clone(), frame]).into_vec(), cadu.repeat(2));
}
