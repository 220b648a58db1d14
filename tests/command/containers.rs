//! Reads recordings in the files that people have: pcap, pcapng, KISS, gzip, SigMF and logs with time stamps.

use crate::downlink::{Downlink, Kind};
use crate::support::{output, run, text};
use crate::{CLTU, FRAME, expect, random_octets, scratch};
use spacelink_sim::internal::harness::random::Random;
use std::io::Write;

/// An IPv4 packet of UDP. `flags` is the word with the fragment's offset, and `part` is the packet's payload.
fn ipv4(flags: u16, part: &[u8]) -> Vec<u8> {
    let words = [0x4500, 20 + part.len() as u16, 7, flags, 0x4011, 0, 0x0A00, 1, 0x0A00, 2];
    [words.map(u16::to_be_bytes).as_flattened(), part].concat()
}

fn udp(port: u16, payload: &[u8]) -> Vec<u8> {
    [[4000, port, 8 + payload.len() as u16, 0].map(u16::to_be_bytes).as_flattened(), payload].concat()
}

fn ethernet(port: u16, payload: &[u8]) -> Vec<u8> {
    [&[2; 12][..], &[8, 0], &ipv4(0, &udp(port, payload))].concat()
}

/// A pcap file, with its numbers in the byte order that `word` gives.
fn pcap(word: fn(u32) -> [u8; 4], link: u32, packets: &[Vec<u8>]) -> Vec<u8> {
    let record = |packet: &Vec<u8>| {
        [[1, 2, packet.len() as u32, packet.len() as u32].map(word).as_flattened(), packet].concat()
    };
    let header = [0xA1B2_C3D4, 0x0004_0002, 0, 0, 65535, link].map(word).concat();
    header.into_iter().chain(packets.iter().flat_map(record)).collect()
}

fn pcapng(word: fn(u32) -> [u8; 4], packets: &[Vec<u8>]) -> Vec<u8> {
    let block = |kind: u32, words: &[u32], data: &[u8]| {
        let mut body: Vec<u8> = words.iter().copied().flat_map(word).chain(data.iter().copied()).collect();
        body.resize(body.len().next_multiple_of(4), 0);
        [&word(kind)[..], &word(body.len() as u32 + 12), &body, &word(body.len() as u32 + 12)].concat()
    };
    // The version and the link type are 16-bit numbers in the first half of a word.
    let one = if word(1)[0] == 1 { 1 } else { 1 << 16 };
    let head = [
        block(0x0A0D_0D0A, &[0x1A2B_3C4D, one, !0, !0], &[]),
        block(1, &[one, 0], &[]),
        block(0x77, &[5], &[]),
    ];
    let enhanced = |packet: &Vec<u8>| block(6, &[0, 1, 2, packet.len() as u32, packet.len() as u32], packet);
    head.into_iter().chain(packets.iter().map(enhanced)).flatten().collect()
}

fn kiss(units: &[Vec<u8>]) -> Vec<u8> {
    let escape = |&octet: &u8| match octet {
        0xC0 => vec![0xDB, 0xDC],
        0xDB => vec![0xDB, 0xDD],
        _ => vec![octet],
    };
    let stamp = [0xC0, 9, 0, 0, 1, 2, 3, 4, 5, 6, 0xC0, 0xC0, 0];
    units
        .iter()
        .flat_map(|unit| stamp.into_iter().chain(unit.iter().flat_map(escape)).chain([0xC0]))
        .collect()
}

fn gzip(data: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(data).unwrap();
    packer.finish().unwrap()
}

fn stamped(heading: &str, before: &str, after: &str, units: &[Vec<u8>]) -> Vec<u8> {
    units
        .iter()
        .fold(heading.to_string(), |text, unit| text + before + &hex::encode(unit) + after + "\r\n")
        .into()
}

/// Puts the units into each kind of file.
fn wrapped(units: &[Vec<u8>]) -> Vec<Vec<u8>> {
    let each = |wrap: &dyn Fn(&[u8]) -> Vec<u8>| units.iter().map(|unit| wrap(unit)).collect::<Vec<_>>();
    let packets = each(&|unit| ethernet(5000, unit));
    let fragments = units
        .iter()
        .map(|unit| udp(5000, unit))
        .flat_map(|all| [ipv4(2, &all[16..]), ipv4(0x2000, &all[..16])]);
    let ipv6 = |unit: &[u8]| {
        let length = (8 + unit.len() as u16).to_be_bytes();
        [&[30, 0, 0, 0, 0x60, 0, 0, 0][..], &length, &[17, 64], &[1; 32], &udp(5000, unit)].concat()
    };
    let (first, second) = units.split_at(units.len() / 2);
    vec![
        pcap(u32::to_le_bytes, 1, &packets),
        pcap(u32::to_be_bytes, 101, &fragments.collect::<Vec<_>>()),
        pcap(u32::to_le_bytes, 0, &each(&ipv6)),
        pcap(u32::to_le_bytes, 113, &each(&|unit| [&[0; 2][..], &ethernet(5000, unit)].concat())),
        pcap(
            u32::to_le_bytes,
            276,
            &each(&|unit| [&[8, 0][..], &[0; 18], &ipv4(0, &udp(5000, unit))].concat()),
        ),
        pcapng(u32::to_le_bytes, &packets),
        pcapng(u32::to_be_bytes, &packets),
        kiss(units),
        gzip(&kiss(units)),
        gzip(&pcapng(u32::to_le_bytes, &packets)),
        [gzip(&first.concat()), gzip(&second.concat())].concat(),
        gzip(&stamped("", "", "", units)),
        stamped("", "1728318260,", "", units),
        stamped("", "1728318260123 ", "", units),
        stamped("", "0.25\t", "", units),
        stamped("", "16:24:20 ", "", units),
        stamped("", "16:24:20 1115 ", "", units),
        stamped("", "16:24:20,123 ", "", units),
        stamped("", "20241007162420,", "", units),
        stamped("", "2024-10-07 16:24:20|", "|9471|17", units),
        stamped("", "[2024-10-07T16:24:20.5Z] ", "", units),
        stamped("", "2024/10/07 16:24:20 UTC: ", "", units),
        stamped("\u{FEFF}\"Time\";\"RSSI\";\"Frame\"\r\n", "\"10/7/2024 4:24:20 PM\";-87;\"", "\"", units),
    ]
}

/// Some frames of 106 octets, and their packets as lines of hex.
fn pass() -> (Vec<Vec<u8>>, String) {
    let (frames, sent) = Downlink::plain(Kind::Tm).pass(1, &mut Random::new(1, "containers"));
    (frames, sent.iter().map(|packet| hex::encode(packet) + "\n").collect())
}

#[test]
fn each_decoder_recognizes_each_kind_of_file_by_its_content() {
    let (frames, packets) = pass();
    let link = "--conv off --interleave 1 --frame-length 106";
    let cadus = output(&format!("tm encode {link} --from bin --to bin"), frames.concat());
    let cadus: Vec<Vec<u8>> = cadus.chunks(142).map(Vec::from).collect();
    let cltus = vec![hex::decode(CLTU).unwrap(); 2];
    for (kind, ((of_frames, of_cadus), of_cltus)) in
        wrapped(&frames).iter().zip(wrapped(&cadus)).zip(wrapped(&cltus)).enumerate()
    {
        assert_eq!(text("tm packets --frame-length 106", of_frames), packets, "{kind}");
        assert_eq!(output(&format!("tm decode {link} --to bin"), of_cadus), frames.concat(), "{kind}");
        assert_eq!(text("tc decode --deliver frames", of_cltus), format!("{FRAME}\n{FRAME}\n"), "{kind}");
    }
}

#[test]
fn plain_hex_that_resembles_a_time_stamp_stays_data_and_an_encoder_unpacks_nothing() {
    for line in ["1728318260 0b530f6118 4f002f0056", "16:24:20:0b:53:0f:61:18", "17,28,31,82,60,0b,53,0f"] {
        expect(
            &run("tm decode", line),
            1,
            &[&format!("from {} symbols", 4 * line.chars().filter(char::is_ascii_hexdigit).count())],
        );
    }
    let packed = gzip(b"a file for the spacecraft");
    assert_eq!(output("tc frame --scid 1 --vcid 0 --fecf off --from bin --to bin", &packed)[5..], packed);
    expect(&run("tm encode", &packed), 2, &["gzip; unpack it first"]);
}

#[test]
fn several_flows_are_named_and_one_can_be_chosen() {
    let (frames, packets) = pass();
    let both: Vec<_> =
        frames.iter().flat_map(|frame| [ethernet(53, b"a question"), ethernet(5000, frame)]).collect();
    let capture = pcap(u32::to_le_bytes, 1, &both);
    let refused = run("tm packets", &capture);
    expect(
        &refused,
        2,
        &["several UDP flows", "--flow 5000: from 10.0.0.1:4000 to 10.0.0.2:5000", "--flow 53"],
    );
    assert!(refused.stdout.is_empty());
    for flow in ["5000", "10.0.0.2:5000", "10.0.0.1:4000,10.0.0.2:5000"] {
        assert_eq!(text(&format!("tm packets --flow {flow}"), &capture), packets);
    }
    expect(&run("tm packets --flow 9", &capture), 2, &["no datagram matches", "--flow 5000"]);
}

#[test]
fn a_damaged_file_gives_what_came_before_and_says_so() {
    let (frames, packets) = pass();
    let ethernets: Vec<_> = frames.iter().map(|frame| ethernet(5000, frame)).collect();
    let (capture, blocks) = (pcap(u32::to_le_bytes, 1, &ethernets), pcapng(u32::to_le_bytes, &ethernets));
    let cut = |file: &[u8]| file[..file.len() - 30].to_vec();
    let mut wrong_sum = gzip(&kiss(&frames));
    *wrong_sum.iter_mut().nth_back(5).unwrap() ^= 1;
    for (file, status, words) in [
        (cut(&capture), 0, "the capture is truncated"),
        (cut(&blocks), 0, "the capture is truncated"),
        (cut(&kiss(&frames)), 0, "the KISS file is truncated"),
        (cut(&gzip(&kiss(&frames))), 0, "ends inside its gzip data"),
        (wrong_sum, 2, "the gzip data is damaged"),
        ([&capture[..], &[0x7F; 16]].concat(), 2, "more than the limit of 1 MiB"),
        ([&blocks[..], &[0x7C; 40]].concat(), 2, "more than the limit of 1 MiB"),
        ([kiss(&frames), vec![0; 2 << 20]].concat(), 2, "longer than the limit of 1 MiB"),
        ([kiss(&frames), vec![0, 0xDB, 0, 0xC0]].concat(), 0, "an invalid escape"),
        ([kiss(&frames), kiss(&[b"a beacon".into()])].concat(), 0, "is skipped: it has 8 octets"),
    ] {
        let read = run("tm packets", file);
        expect(&read, status, &[words]);
        assert!(
            packets.as_bytes().starts_with(&read.stdout) && 2 * read.stdout.len() > packets.len(),
            "{words}"
        );
    }
}

#[test]
fn from_bin_is_never_advised_for_another_kind_of_file_and_gets_a_warning_there() {
    let (frames, _) = pass();
    let zip = [&b"PK\x03\x04"[..], &random_octets(300)].concat();
    for (file, kind) in [
        (pcap(u32::to_le_bytes, 1, &[]), "pcap"),
        (kiss(&frames), "KISS"),
        (gzip(&[1; 106]), "gzip"),
        (zip, "zip"),
    ] {
        for command in ["tm packets", "tm decode", "tc decode"] {
            let warnings = run(&format!("{command} --from bin"), &file).stderr;
            assert!(
                warnings.lines().any(|line| line.starts_with("warning") && line.contains(kind)),
                "{warnings}"
            );
        }
        for command in ["tm packets", "tm packets --from hex", "tm decode", "tm encode", "tc encode"] {
            let errors = run(command, &file).stderr;
            assert!(kind == "gzip" || !errors.contains("--from bin"), "{errors}");
        }
    }
}

#[test]
fn complex_integer_samples_are_read_bare_and_as_sigmf() {
    let ((folder, name), frame) = (scratch(), hex::encode(random_octets(1115)) + "\n");
    let symbols = output("tm encode --to s8", &frame);
    let samples = |pair: fn(u8) -> Vec<u8>| symbols.iter().copied().flat_map(pair).collect::<Vec<u8>>();
    for (format, datatype, data) in [
        ("cs16", "ci16_le", samples(|symbol| vec![0, symbol, 3, 0])),
        ("cs8", "ci8", samples(|symbol| vec![symbol, 0])),
        ("cu8", "cu8", samples(|symbol| vec![symbol ^ 0x80, 0x80])),
        ("", "ci32_be", samples(|symbol| vec![symbol, 0x80, 0, 0x80, 0, 0, 0, 0xFF])),
        ("", "ru16_be", samples(|symbol| vec![symbol ^ 0x80, 0])),
    ] {
        assert!(format.is_empty() || text(&format!("tm decode --from {format}"), &data) == frame, "{format}");
        std::fs::write(folder.path().join("a.sigmf-data.gz"), gzip(&data)).unwrap();
        std::fs::write(folder.path().join("a.sigmf-data"), data).unwrap();
        let description = format!(r#"{{"global": {{"core:datatype": "{datatype}"}}, "captures": []}}"#);
        std::fs::write(folder.path().join("a.sigmf-meta"), description).unwrap();
        for part in ["meta", "data", "data.gz"] {
            assert_eq!(text(&format!("tm decode {name}/a.sigmf-{part}"), ""), frame, "{datatype}");
        }
    }
    std::fs::write(folder.path().join("a.sigmf-meta"), r#"{"global": {"core:datatype": "ci12_le"}}"#)
        .unwrap();
    expect(&run(&format!("tm decode {name}/a.sigmf-data"), ""), 2, &["`ci12_le` is unknown"]);
}

#[test]
fn a_station_may_have_cut_wrapped_and_stripped_the_cadus() {
    let frames = random_octets(3 * 1115);
    let cadus = output("tm encode --conv off --from bin --to bin", &frames);
    let records = |from: usize| {
        cadus.chunks(1279).map(|cadu| [&[9; 7][..], &cadu[from..], &[8; 2]].concat()).collect::<Vec<_>>()
    };
    for (flags, units) in [("--conv off", records(0)), ("--marker none", records(4))] {
        let command = format!("tm decode {flags} --prefix 7 --suffix 2 --to bin");
        assert_eq!(output(&command, stamped("", "", "", &units)), frames);
        assert_eq!(output(&format!("{command} --detect"), kiss(&units)), frames);
        assert_eq!(output(&format!("{command} --from bin"), units.concat()), frames);
    }
    expect(
        &run("tm decode --marker none", hex::encode(&cadus[..1279])),
        2,
        &["line 1", "a codeblock has 1275"],
    );
    expect(&run("tm decode --marker none --from s8", &cadus), 2, &["need octets"]);
}
