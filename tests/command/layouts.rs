//! Checks that the search for packets finds random layouts, and never gives a packet that was not sent.

use crate::downlink::{Downlink, Kind, packet};
use crate::expect;
use crate::support::run;
use spacelink_capture::formats::records::{Place, Record};
use spacelink_capture::frame_search::{Event, Given, PacketFinder};
use spacelink_model::tm::Extracted;
use spacelink_sim::internal::harness::random::Random;

/// The packets that the search finds, sorted. The records come as units or as one stream, and with `is_live` there is
/// a pause after each.
fn found(given: &Given, records: &[Vec<u8>], is_stream: bool, is_live: bool) -> Vec<Vec<u8>> {
    let (mut finder, mut events) = (PacketFinder::new(given.clone()), Vec::new());
    for (number, octets) in (1..).zip(records) {
        let record =
            if is_stream { Record::Stream(octets) } else { Record::Unit(Place::Packet(number), octets) };
        for record in [record].into_iter().chain(is_live.then_some(Record::Pause)) {
            finder.push(record, &mut events).unwrap();
        }
    }
    finder.finish(&mut events).ok();
    let items = events
        .into_iter()
        .filter_map(|event| if let Event::Frame(_, items) = event { items.ok() } else { None });
    let data = |item| if let Extracted::Packet { data, .. } = item { Some(data) } else { None };
    let mut packets: Vec<Vec<u8>> = items.flatten().filter_map(data).collect();
    packets.sort();
    packets
}

/// Only the options that say where the frames are.
fn placed(link: &Downlink, frame: &[u8]) -> Given {
    let length = (link.kind != Kind::UslpVariable).then_some(frame.len());
    Given {
        length,
        prefix: Some(link.prefix),
        suffix: Some(link.suffix),
        usual_length: 1115,
        ..Given::default()
    }
}

fn right(link: &Downlink, frame: &[u8]) -> Given {
    Given {
        is_uslp: Some(matches!(link.kind, Kind::Uslp | Kind::UslpVariable)),
        fecf: Some(link.fecf),
        ocf: Some(link.ocf),
        header_check: Some(link.header_check),
        is_issue_5: Some(link.kind == Kind::AosIssue5),
        insert_zone: Some(link.insert_zone),
        ..placed(link, frame)
    }
}

/// Makes one option wrong.
fn spoil(given: &mut Given, link: &Downlink, frame: &[u8], random: &mut Random) {
    let other = |value: usize, random: &mut Random| {
        let most = [2, 8, 30][random.below(3)];
        let step = 1 + random.below(most);
        Some(if random.one_in(2) && value >= step { value - step } else { value + step })
    };
    let around = link.prefix + link.suffix + 4 * usize::from(link.marker);
    match random.below(9) {
        0 => given.fecf = Some(!link.fecf),
        1 => given.ocf = Some(!link.ocf),
        2 => given.header_check = Some(!link.header_check),
        3 => given.is_uslp = Some(!matches!(link.kind, Kind::Uslp | Kind::UslpVariable)),
        4 => given.insert_zone = other(link.insert_zone, random),
        5 => given.length = other(frame.len(), random),
        6 => given.prefix = other(link.prefix, random),
        7 => (given.length, given.suffix) = (Some(frame.len() + link.suffix), None),
        _ => (given.length, given.prefix, given.suffix) = (Some(frame.len() + around), None, None),
    }
}

/// Runs `check` on the links of a range of seeds, with each link's frames, records and sorted packets.
fn for_each_link(
    seeds: u64,
    check: impl Fn(&Downlink, &[u8], Vec<Vec<u8>>, &[Vec<u8>], &mut Random) -> Result<(), String>,
) {
    let failures = (0..seeds).filter_map(|seed| {
        let random = &mut Random::new(seed, "layout");
        let link = Downlink::random(random);
        let (frames, mut sent) = link.pass(1 + random.below(3) as u8, random);
        let records = frames.iter().map(|frame| link.record(frame, random)).collect();
        sent.sort();
        check(&link, &frames[0], records, &sent, random)
            .err()
            .map(|why| format!("seed {seed}: {why}; {link:?}"))
    });
    let failures: Vec<String> = failures.collect();
    assert!(failures.is_empty(), "{} failures:\n{}", failures.len(), failures.join("\n"));
}

fn all_of(found: Vec<Vec<u8>>, sent: &[Vec<u8>], how: &str) -> Result<(), String> {
    if found == sent { Ok(()) } else { Err(format!("{how}: {} packets for {}", found.len(), sent.len())) }
}

#[test]
fn every_packet_comes_with_the_right_options_and_with_only_the_length() {
    for_each_link(300, |link, frame, records, sent, random| {
        let (is_stream, is_live) = (random.one_in(2), random.one_in(2));
        all_of(found(&right(link, frame), &records, is_stream, is_live), sent, "all options")?;
        all_of(
            found(&placed(link, frame), &records, is_stream, is_live),
            sent,
            &format!("stream {is_stream}, live {is_live}"),
        )
    });
}

#[test]
fn every_packet_comes_with_detection_alone() {
    for_each_link(100, |_, _, records, sent, random| {
        let (given, is_stream) =
            (Given { detect: true, usual_length: 1115, ..Given::default() }, random.one_in(2));
        all_of(found(&given, &records, is_stream, false), sent, &format!("stream {is_stream}"))
    });
}

#[test]
fn with_wrong_options_and_lost_frames_every_packet_is_one_that_was_sent() {
    for_each_link(300, |link, frame, mut records, sent, random| {
        let repeated = random.below(records.len());
        records.insert(repeated, records[repeated].clone());
        records.retain(|_| !random.one_in(15));
        for wrong_options in [0, 1, 1, 2] {
            let mut given = if random.one_in(2) { right(link, frame) } else { placed(link, frame) };
            (0..wrong_options).for_each(|_| spoil(&mut given, link, frame, random));
            let (is_stream, is_live) = (random.one_in(2), random.one_in(2));
            let packets = found(&given, &records, is_stream, is_live);
            let is_twice = packets.windows(2).any(|pair| pair[0] == pair[1]);
            if is_twice || packets.iter().any(|packet| sent.binary_search(packet).is_err()) {
                return Err(format!("a false packet with {given:?}, stream {is_stream}, live {is_live}"));
            }
        }
        Ok(())
    });
}

fn lines(units: &[Vec<u8>]) -> String {
    units.iter().map(|unit| hex::encode(unit) + "\n").collect()
}

#[test]
fn the_choices_are_named_and_a_given_option_wins_with_a_warning() {
    let link =
        Downlink { insert_zone: 6, header_check: true, marker: true, ..Downlink::plain(Kind::AosIssue5) };
    let random = &mut Random::new(1, "choices");
    let (mut frames, sent) = link.pass(1, random);
    // Two nibbles of one header are wrong.
    (frames[3][1], frames[3][6]) = (frames[3][1] ^ 0x0F, frames[3][6] ^ 0x30);
    let records = lines(&frames.iter().map(|frame| link.record(frame, random)).collect::<Vec<_>>());
    let read = run("tm packets", &records);
    let notes = [
        "marker 1ACFFC1D",
        "--header-check on",
        "--insert-zone 6",
        "--aos-issue 5",
        "--ocf off",
        "1 header corrected",
    ];
    expect(&read, 0, &notes);
    assert_eq!(read.stdout, lines(&sent).as_bytes());
    assert!(!String::from_utf8_lossy(&run("tm packets --to jsonl", &records).stdout).contains("clcw"));
    assert_eq!(run("tm packets --tm-scid 677", &records).stdout, read.stdout);
    for (wrong, better) in [
        ("--insert-zone 0", "try --insert-zone 6"),
        ("--ocf on", "try --ocf off"),
        ("--framing uslp", "try --framing aos"),
    ] {
        expect(&run(&format!("tm packets {wrong}"), &records), 1, &[better, "read 0 packets"]);
    }
}

#[test]
fn the_likely_cause_of_a_misreading_is_named() {
    let random = &mut Random::new(1, "causes");
    let link = Downlink { prefix: 12, ..Downlink::plain(Kind::Tm) };
    let frames = link.pass(1, random).0;
    let records: Vec<u8> = frames.iter().flat_map(|frame| link.record(frame, random)).collect();
    let read = |flags: &str, input: &[u8]| run(&format!("tm packets --from bin {flags}"), input);
    expect(
        &read("--frame-length 118", &records),
        1,
        &["a header or trailer", "--frame-length 106 --prefix 12"],
    );
    expect(&read("--frame-length 104", &frames.concat()), 1, &["a wrong length", "--frame-length 106"]);
    let (aos, tm) = (Downlink::plain(Kind::Aos), Downlink { fecf: true, ..Downlink::plain(Kind::Tm) });
    let bitstream = (0..30).map(|count| {
        aos.frame(1, [count; 2], Some(0x3FFF - count % 2 * 0x3000), &random.octets(100), random)
    });
    expect(&read("--frame-length 108", &bitstream.collect::<Vec<_>>().concat()), 1, &["hold bitstream data"]);
    let encrypted = (0..30).map(|count| {
        let field = [&[0, 1, 0, 0, 0, count as u8][..], &random.octets(94)].concat();
        tm.frame(1, [count; 2], Some(count), &field, random)
    });
    expect(
        &read("--frame-length 108", &encrypted.collect::<Vec<_>>().concat()),
        1,
        &["is a security header"],
    );
    let mut other_rule = Downlink::plain(Kind::Uslp).frame(1, [0; 2], Some(0), &[7; 100], random);
    other_rule[9] = 3 << 5;
    expect(&read("", &other_rule), 1, &["construction rule 3 is unsupported"]);
}

#[test]
fn fill_repeats_and_a_stuck_count_are_reported_as_what_they_are() {
    let (link, random) = (Downlink::plain(Kind::Tm), &mut Random::new(1, "faults"));
    let sent: Vec<_> = (0..6).map(|count| packet(5, count, 58, random)).collect();
    let frame =
        |count: usize| link.frame(0, [count; 2], Some(0), &[&sent[count][..], &[0; 42]].concat(), random);
    let read = run("tm packets", lines(&[0, 1, 2, 2, 1, 3, 4, 5].map(frame)));
    expect(&read, 0, &["frame 3: it is a repeat", "0 gaps", "252 octets of fill", "2 repeated frames"]);
    assert_eq!(read.stdout, lines(&sent).as_bytes());
    let (mut frames, sent) = link.pass(1, random);
    frames.iter_mut().for_each(|frame| frame[3] = 9);
    let read = run("tm packets", lines(&frames));
    assert_eq!((read.stdout, read.stderr.matches("warning").count()), (lines(&sent).into(), 1));
    assert!(read.stderr.contains("does not move"), "{}", read.stderr);
}

#[test]
fn a_channel_that_appears_late_gets_its_own_ocf() {
    let random = &mut Random::new(1, "late");
    let (mut frames, mut sent) = (Vec::new(), Vec::new());
    while frames.len() < 300 {
        sent.push(packet(5, frames.len(), 100, random));
        frames.push(Downlink { ocf: true, ..Downlink::plain(Kind::Aos) }.frame(
            9,
            [frames.len(); 2],
            Some(0),
            &sent[frames.len()],
            random,
        ));
    }
    let (late_frames, late) = Downlink { field: 104, ..Downlink::plain(Kind::Aos) }.pass(1, random);
    let read = run("tm packets", lines(&[frames, late_frames].concat()));
    expect(&read, 0, &["channel 9 have an OCF", "channel 0 have no OCF"]);
    assert_eq!(read.stdout, lines(&[sent, late].concat()).as_bytes());
}

/// The frames of one channel that carry these packets.
fn frames_of(link: &Downlink, packets: &[Vec<u8>], random: &mut Random) -> Vec<Vec<u8>> {
    let fields = link.fields(packets).into_iter().enumerate();
    fields.map(|(count, (pointer, field))| link.frame(0, [count; 2], pointer, &field, random)).collect()
}

#[test]
fn an_insert_zone_of_zeros_is_found_among_long_packets_of_zeros() {
    let (link, random) =
        (Downlink { insert_zone: 6, ..Downlink::plain(Kind::Aos) }, &mut Random::new(1, "zeros"));
    for has_zeros in [false, true] {
        let mut sent: Vec<_> =
            (0..40).map(|count| packet(5, count, [20, 700, 450][count % 3], random)).collect();
        sent.iter_mut().filter(|_| has_zeros).for_each(|packet| packet[10..].fill(0));
        let mut frames = frames_of(&link, &sent, random);
        frames.iter_mut().for_each(|frame| frame[6..12].fill(0));
        assert_eq!(run("tm packets", lines(&frames)).stdout, lines(&sent).as_bytes());
        expect(&run("tm packets --insert-zone 4", lines(&frames)), 1, &["read 0 packets"]);
    }
}

#[test]
fn fill_may_follow_the_end_of_a_packet_in_a_frame_without_a_pointer() {
    let (link, random) = (Downlink::plain(Kind::Tm), &mut Random::new(1, "tail"));
    let sent: Vec<_> = (0..8).map(|count| packet(5, count, 150, random)).collect();
    let frame = |count: usize| {
        let padded = [&sent[count / 2][..], &[0; 50]].concat();
        link.frame(
            0,
            [count; 2],
            count.is_multiple_of(2).then_some(0),
            &padded[count % 2 * 100..][..100],
            random,
        )
    };
    let read = run("tm packets", lines(&(0..16).map(frame).collect::<Vec<_>>()));
    expect(&read, 0, &["400 octets of fill"]);
    assert_eq!(read.stdout, lines(&sent).as_bytes());
}

#[test]
fn the_master_count_shows_a_loss_that_a_stuck_count_hides() {
    let (link, random) = (Downlink::plain(Kind::Tm), &mut Random::new(1, "master"));
    let mut sent: Vec<_> = (0..12).map(|count| packet(5, count, 200, random)).collect();
    let mut frames = frames_of(&link, &sent, random);
    frames.iter_mut().for_each(|frame| frame[3] = 0);
    // The second half of one packet and the first half of the next are lost, so every pointer still agrees.
    frames.drain(11..13);
    sent.drain(5..7);
    assert_eq!(run("tm packets", lines(&frames)).stdout, lines(&sent).as_bytes());
}

#[test]
fn replayed_frames_are_repeats_and_swapped_frames_are_no_huge_gap() {
    let (link, random) = (Downlink::plain(Kind::Aos), &mut Random::new(1, "order"));
    let sent: Vec<_> = (0..60).map(|count| packet(5, count, 100, random)).collect();
    let mut frames = frames_of(&link, &sent, random);
    let read = run("tm packets", lines(&[&frames[..40], &frames[20..]].concat()));
    expect(&read, 0, &["20 repeated frames"]);
    assert_eq!(read.stdout, lines(&sent).as_bytes());
    frames.swap(30, 31);
    expect(&run("tm packets", lines(&frames)), 0, &["channel 0 steps back", "read 60 packets"]);
}

#[test]
fn a_wrong_uslp_length_costs_one_frame_and_a_removed_fecf_costs_none() {
    let random = &mut Random::new(1, "uslp");
    for fecf in [false, true] {
        let (frames, sent) = Downlink { fecf, ..Downlink::plain(Kind::UslpVariable) }.pass(1, random);
        for bit in 0..16 {
            let mut damaged = frames.clone();
            damaged[6][4 + bit / 8] ^= 1 << (bit % 8);
            let read = run("tm packets --from bin", damaged.concat());
            assert_eq!(read.stdout, lines(&[&sent[..12], &sent[14..]].concat()).as_bytes(), "{fecf} {bit}");
        }
    }
    let (mut frames, sent) = Downlink { fecf: true, ..Downlink::plain(Kind::Uslp) }.pass(1, random);
    frames.iter_mut().for_each(|frame| frame.truncate(frame.len() - 2));
    assert_eq!(run("tm packets", lines(&frames)).stdout, lines(&sent).as_bytes());
}
