//! Tests soft symbols in the file formats of recordings, and the detection of a file's format.

use crate::support::{command, finish, output, run, text};
use crate::{CLTU, FRAME, expect, random_octets, scratch};
use std::fs;
use std::io::Write;

/// The symbols of some octets, as 1 and -1.
fn signs(octets: &[u8]) -> Vec<i32> {
    octets
        .iter()
        .flat_map(|octet| (0..8).rev().map(move |bit| i32::from((octet >> bit) & 1) * 2 - 1))
        .collect()
}

fn cltu() -> Vec<i32> {
    signs(&hex::decode(CLTU).unwrap())
}

/// Encodes the values as little-endian PCM samples of `size` bytes. As in WAV, one-byte samples are unsigned.
fn pcm(values: &[i32], amplitude: i32, size: usize) -> Vec<u8> {
    let zero = if size == 1 { 128 } else { 0 };
    values.iter().flat_map(|value| (zero + value * amplitude).to_le_bytes().into_iter().take(size)).collect()
}

fn floats(values: &[i32], amplitude: f32) -> Vec<u8> {
    values.iter().flat_map(|&value| (value as f32 * amplitude).to_le_bytes()).collect()
}

fn in_phase(values: &[i32]) -> Vec<i32> {
    values.iter().flat_map(|&value| [value, 0]).collect()
}

fn chunk(name: &str, body: &[u8]) -> Vec<u8> {
    [name.as_bytes(), &(body.len() as u32).to_le_bytes(), body, &[0][..body.len() % 2]].concat()
}

fn layout(tag: u16, channels: u16, bits: u16) -> Vec<u8> {
    let block = channels * bits / 8;
    [tag, channels, 1000, 0, 1000 * block, 0, block, bits].map(u16::to_le_bytes).concat()
}

fn extensible(tag: u8, bits: u16) -> Vec<u8> {
    let more =
        hex::decode(format!("1600{bits:02x}0004000000{tag:02x}00000000001000800000aa00389b71")).unwrap();
    [layout(0xFFFE, 1, bits), more].concat()
}

fn riff(chunks: &[Vec<u8>]) -> Vec<u8> {
    chunk("RIFF", &[b"WAVE", &chunks.concat()[..]].concat())
}

fn wav(layout: Vec<u8>, samples: &[u8]) -> Vec<u8> {
    riff(&[chunk("fmt ", &layout), chunk("data", samples)])
}

/// The symbols in each single-channel format, at very low amplitude and at full scale, each with the flag that reads
/// it.
fn recordings(symbols: &[i32]) -> Vec<(&'static str, Vec<u8>)> {
    let doubles: Vec<u8> = symbols.iter().flat_map(|&value| f64::from(value).to_le_bytes()).collect();
    let mut all = vec![
        ("--from u8", pcm(symbols, 32, 1)),
        ("--from u8", pcm(symbols, 127, 1)),
        ("--from s16", pcm(symbols, 1, 2)),
        ("--from s16", pcm(symbols, 32767, 2)),
        ("--from wav", wav(layout(3, 1, 32), &floats(symbols, 1e-20))),
        ("", wav(layout(3, 1, 64), &doubles)),
        ("", wav(extensible(3, 32), &floats(symbols, 1e20))),
        ("", wav(extensible(1, 24), &pcm(symbols, 256, 3))),
    ];
    for bits in [8, 16, 24, 32] {
        for amplitude in [1, i32::MAX >> (32 - bits)] {
            all.push(("", wav(layout(1, 1, bits), &pcm(symbols, amplitude, usize::from(bits / 8)))));
        }
    }
    all
}

#[test]
fn both_decoders_read_every_format_at_any_amplitude() {
    let frame = hex::encode(random_octets(223));
    for (link, options, unit) in [("tm", "--interleave 1", &*frame), ("tc", "--code ldpc128", FRAME)] {
        let symbols = signs(&output(&format!("{link} encode {options} --to bin"), unit));
        for (index, (from, file)) in recordings(&symbols).into_iter().enumerate() {
            let decoded = run(&format!("{link} decode {options} {from} --to jsonl"), file);
            expect(&decoded, 0, &[&format!("from {} symbols", symbols.len())]);
            let start = format!(r#"{{"data":"{unit}","position":0,"inverted":false,"corrected":0"#);
            assert!(decoded.stdout.starts_with(start.as_bytes()), "{link} {index}");
        }
    }
}

#[test]
fn the_uplink_keeps_soft_decisions_and_is_read_from_i() {
    // A sixth of the codeword's symbols are wrong, with low confidence. The decoder can correct them only from soft
    // decisions.
    let mut symbols = signs(&output("tc encode --code ldpc128 --to bin", FRAME));
    for (index, symbol) in symbols.iter_mut().enumerate() {
        *symbol *= if index >= 64 && index % 6 == 0 { -1 } else { 8 };
    }
    let hard: Vec<i32> = symbols.iter().map(|symbol| symbol.signum()).collect();
    assert!(run("tc decode --code ldpc128 --from s16", pcm(&hard, 1, 2)).stdout.is_empty());
    for (from, file) in [
        ("s16", pcm(&symbols, 1, 2)),
        ("s16", pcm(&symbols, 4000, 2)),
        ("cf32", floats(&in_phase(&symbols), 1e-4)),
        ("wav", wav(layout(1, 2, 24), &pcm(&in_phase(&symbols), 3, 3))),
    ] {
        assert_eq!(text(&format!("tc decode --code ldpc128 --from {from}"), file).trim(), FRAME);
    }
}

#[test]
fn a_wav_file_is_read_whatever_its_header_says_of_its_length() {
    let (format, samples) = (chunk("fmt ", &layout(1, 1, 16)), pcm(&cltu(), 1000, 2));
    let (data, list) = (chunk("data", &samples), chunk("LIST", b"INFOodd"));
    let sized = |total: u32, length: u32| {
        [&b"RIFF"[..], &total.to_le_bytes(), b"WAVE", &format, b"data", &length.to_le_bytes(), &samples]
            .concat()
    };
    let sizes = chunk("ds64", &[504_u64, 416, 208].map(u64::to_le_bytes).concat());
    let rf64 = [&b"RF64\xFF\xFF\xFF\xFFWAVE"[..], &sizes, &sized(0, u32::MAX)[12..], &list].concat();
    for (file, warning) in [
        (riff(&[list.clone(), format.clone(), chunk("JUNK", &[7; 200_001]), data, list.clone()]), ""),
        (rf64, ""),
        (sized(0, 0), ""),
        (sized(36, 0), ""),
        (sized(u32::MAX, u32::MAX), ""),
        (sized(0x7FFF_F024, 0x7FFF_F000), ""),
        (sized(136, 100), "goes on for 316 bytes"),
        (sized(1036, 1000), "truncated: it has 416 of the 1000 bytes"),
    ] {
        let decoded = run("tc decode", file);
        expect(&decoded, 0, &["1 CLTU from 208 symbols", warning]);
        assert_eq!(decoded.stderr.contains("warning"), !warning.is_empty(), "{}", decoded.stderr);
    }
}

#[test]
fn a_pipe_may_cut_a_wav_file_anywhere() {
    let child = command("tc decode").spawn().unwrap();
    for part in wav(layout(1, 2, 24), &pcm(&in_phase(&cltu()), 70_000, 3)).chunks(7) {
        child.stdin.as_ref().unwrap().write_all(part).unwrap();
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    assert!(finish(child, &[]).stdout.starts_with(FRAME.as_bytes()));
}

#[test]
fn other_wav_files_are_refused_by_name() {
    let good = wav(layout(1, 1, 16), &[0; 8]);
    for (file, words) in [
        (wav(layout(7, 1, 8), &[]), "mu-law"),
        (wav(extensible(6, 8), &[]), "A-law"),
        (wav(layout(0x11, 1, 4), &[]), "ADPCM"),
        (wav(layout(0x2000, 1, 16), &[]), "format 0x2000"),
        (wav(layout(3, 1, 16), &[]), "16-bit float"),
        (wav(layout(1, 6, 16), &[]), "6 channels"),
        (riff(&[chunk("data", &[])]), "no format chunk"),
        ([b"RIFX", &good[4..]].concat(), "big-endian"),
        (vec![0; 50], "no WAV header"),
    ] {
        expect(&run("tm decode --from wav", file), 2, &[words]);
    }
    for length in 12..44 {
        expect(&run("tm decode", &good[..length]), 2, &["ends before its first sample"]);
    }
    for place in 0..44 {
        let mut damaged = good.clone();
        damaged[place] = 0xFF;
        assert_ne!(run("tc decode", damaged).status, 0);
    }
    expect(&run("tc decode --from s16", &good), 1, &["a file with a WAV header", "--from wav"]);
    expect(&run("tc decode --from cf32", [0; 12]), 1, &["4 bytes into a 8-byte cf32"]);
    expect(&run("tc encode --from wav", good), 2, &["allowed: hex, bin, bits"]);
}

#[test]
fn encoders_write_the_formats() {
    let written = |format| output(&format!("tc encode --to {format}"), FRAME);
    assert_eq!(written("u8"), pcm(&cltu(), 32, 1));
    assert_eq!(written("s16"), pcm(&cltu(), 8192, 2));
    assert_eq!(written("cf32"), floats(&in_phase(&cltu()), 1.0));
    assert!(text("tc decode", written("wav")).starts_with(FRAME));

    let (_folder, name) = scratch();
    let format = hex::decode("0100010080bb00000077010002001000").unwrap();
    for (frames, symbols) in [(FRAME, cltu()), ("", Vec::new())] {
        output(&format!("tc encode --to wav -o {name}/out.wav"), frames);
        assert_eq!(
            fs::read(format!("{name}/out.wav")).unwrap(),
            wav(format.clone(), &pcm(&symbols, 8192, 2))
        );
    }
}

#[test]
fn the_extension_gives_the_format_unless_the_content_is_hex() {
    let (_folder, name) = scratch();
    let on = |command: &str, file: &str, content: &[u8]| {
        fs::write(format!("{name}/{file}"), content).unwrap();
        run(&format!("{command} {name}/{file}"), "")
    };
    // Read as text, the first four inputs would look like spaces, digits, a comment, and UTF-16.
    let s8 = |amplitude: i32| cltu().iter().map(|value| (value * amplitude) as u8).collect::<Vec<_>>();
    let utf16: Vec<u8> = format!("\u{FEFF}{CLTU}\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (file, content) in [
        ("a.s8", s8(32)),
        ("a.s8", s8(48)),
        ("a.s8", s8(35)),
        ("a.s16", pcm(&cltu(), 48, 2)),
        ("a.bin", hex::decode(CLTU).unwrap()),
        ("A.DAT", hex::decode(CLTU).unwrap()),
        ("a.bits", cltu().iter().map(|&value| u8::from(value > 0)).collect()),
        ("a.u8", pcm(&cltu(), 32, 1)),
        ("a.f32", floats(&cltu(), 1.0)),
        ("a.cf32", floats(&in_phase(&cltu()), 1.0)),
        ("a.s8", wav(layout(1, 1, 16), &pcm(&cltu(), 9, 2))),
        ("a.wav", CLTU.into()),
        ("a.s16", utf16),
        ("a.bin", [b"# \xE9\xE8\xE7\xE9\xE8\xE7\n", CLTU.as_bytes()].concat()),
        ("a.dat", ("55".repeat(100_000) + CLTU).into()),
    ] {
        let decoded = on("tc decode", file, &content);
        assert!(decoded.stdout.starts_with(FRAME.as_bytes()), "{file}: {}", decoded.stderr);
    }
    assert_eq!(on("tc encode", "a.bin", &hex::decode(FRAME).unwrap()).stdout, format!("{CLTU}\n").as_bytes());
    expect(&on("tc encode", "a.bin", b"hello, world"), 0, &["read as bin"]);
    expect(&on("tc encode", "a.bin", b"# nothing yet\n"), 0, &["encoded 0 CLTUs"]);
    expect(&on("tc encode", "a.bin", b"301b00070O004ca9\n"), 2, &["line 1, column 10"]);
    assert_eq!(on("tc encode", "a.bin", "# Разблокировка\n301b 00 07".as_bytes()).stderr, "encoded 1 CLTU\n");
    expect(&on("tc encode", "a.bin", "# Разблокировка\n301b\n0O".as_bytes()), 2, &["line 3"]);
    expect(&on("tc encode", "a.s8", &s8(32)), 2, &["name says that it is s8"]);
    expect(&on("tc decode", "a.raw", &s8(32)), 2, &["--from"]);
    expect(&on("tc decode --from hex", "a.s8", &s8(32)), 2, &["not part of hex"]);
}

/// Read as 259 octets, a CADU of 256 decodes to a wrong frame wherever no marker follows it.
#[test]
fn lone_frames_among_markers_of_another_spacing_are_refused_and_the_spacing_is_reported() {
    let link = "--conv off --interleave 1 --from bin";
    let cadus = output(&format!("tm encode {link} --frame-length 220 --to bin"), random_octets(220 * 120));
    let bursts = [&cadus[..256], &cadus[256..1024], &cadus[1024..15360], &cadus[15360..]];
    let read =
        run(&format!("tm decode {link}"), bursts.map(|burst| [burst, &random_octets(300)].concat()).concat());
    expect(&read, 1, &["steadily 256 octets apart", "decoded 0 frames", "try --frame-length 220"]);
}

#[test]
fn without_an_outer_code_the_fecfs_decide_the_length_and_not_the_spacing() {
    let packets = format!("0064c0000fff{}\n", hex::encode(random_octets(4096)));
    let link = "--rs off --conv off --frame-length 200";
    let frames = output(&format!("tm frame {link} --tm-fecf on"), packets);
    let cadus = output(&format!("tm encode {link} --to bin"), &frames);
    let spaced: Vec<u8> = cadus.chunks(204).flat_map(|cadu| [cadu, &[7; 58]].concat()).collect();
    assert_eq!(output("tm decode --detect --from bin", spaced), frames);
}

/// Each block holds the same word, which is a marker with one wrong bit.
#[test]
fn a_chance_marker_that_recurs_in_every_block_is_not_claimed() {
    let blocks: Vec<u8> = random_octets(30_000)
        .chunks(1000)
        .flat_map(|block| [block, &[0x1A, 0xCF, 0xFC, 0x1C]].concat())
        .collect();
    expect(
        &run("tm decode --from bin", blocks),
        1,
        &["no sync marker was found", "`none` for bare codeblocks"],
    );
}
