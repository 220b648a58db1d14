//! Frames that CryptoLib and Yamcs have secured.

use crate::support::{run, text};
use spacelink_model::security::{Algorithm, Association, Fields, Key, Kind, Refusal};
use std::collections::HashMap;
use std::fs;
use std::path::Path;

struct Vector {
    name: String,
    values: HashMap<String, String>,
}

impl Vector {
    fn octets(&self, name: &str) -> Vec<u8> {
        hex::decode(&self.values[name]).unwrap()
    }

    fn number(&self, name: &str) -> u128 {
        u128::from_str_radix(&format!("0{}", self.values[name]), 16).unwrap()
    }

    /// Whether the frame has the standard's mask and the baseline's fields.
    fn is_baseline(&self) -> bool {
        let lengths = (&*self.values["alg"], self.octets("iv").len(), self.octets("sn").len());
        self.number("standard_mask") == 1
            && self.number("mac_len") == 16
            && matches!(lengths, ("gcm", 12, 0) | ("cmac", 0, 4))
    }

    /// The flags for the key and the count. The key is written to `folder`.
    fn key_flags(&self, folder: &Path) -> String {
        fs::write(folder.join("key"), &self.values["key"]).unwrap();
        format!(
            "--key-file {}/key --security-count {}",
            folder.display(),
            self.number("iv") + self.number("sn")
        )
    }
}

fn vectors(folder: &Path) -> Vec<Vector> {
    let vector = |line: &str| {
        let pairs = line.split(' ').filter_map(|word| word.split_once('='));
        let name = line.split(' ').next().unwrap().into();
        Vector { name, values: pairs.map(|(key, value)| (key.into(), value.into())).collect() }
    };
    let file = fs::read_to_string(folder.join("security/sdls_outside.txt")).unwrap();
    file.lines().filter(|line| !line.starts_with('#') && !line.is_empty()).map(vector).collect()
}

pub fn in_the_model(folder: &Path) {
    let all = vectors(folder);
    assert_eq!(all.len(), 55);
    for vector in all {
        let [head, iv, sequence, plain, frame] =
            ["head", "iv", "sn", "plain", "frame"].map(|name| vector.octets(name));
        let algorithm = if vector.values["alg"] == "gcm" { Algorithm::Gcm } else { Algorithm::Cmac };
        let kinds = [("tc", Kind::Tc), ("tm", Kind::Tm), ("aos", Kind::Aos), ("uslp", Kind::Uslp)];
        let kind = kinds.iter().find(|kind| kind.0 == vector.values["kind"]).unwrap().1;
        let mut fields = Fields::baseline(algorithm);
        (fields.iv, fields.sequence, fields.mac) =
            (iv.len(), sequence.len(), vector.number("mac_len") as usize);
        let association = Association::new(
            vector.number("spi") as u16,
            algorithm,
            Key::new(&vector.octets("key")).unwrap(),
        );
        let mut association = association.and_then(|own| own.with_fields(fields)).unwrap();
        if vector.number("standard_mask") == 0 {
            association = association.with_mask(vector.octets("mask"));
        }
        let mut secured = frame[head.len()..][..plain.len() + fields.overhead()].to_vec();
        assert_eq!(
            association.apply(kind, &head, &iv, &sequence, &plain).unwrap(),
            secured,
            "{}",
            vector.name
        );
        assert_eq!(association.verify(kind, &head, &secured).unwrap().data, plain, "{}", vector.name);
        *secured.last_mut().unwrap() ^= 1;
        assert_eq!(association.verify(kind, &head, &secured), Err(Refusal::Mac), "{}", vector.name);
    }
}

pub fn commands(folder: &Path) {
    let (scratch, mut count) = (tempfile::tempdir().unwrap(), 0);
    for vector in
        vectors(folder).iter().filter(|vector| vector.values["kind"] == "tc" && vector.is_baseline())
    {
        let (head, frame) = (vector.octets("head"), vector.values["frame"].clone() + "\n");
        let link = format!(
            "--scid {} --vcid {} --fecf {} --segments {} --pac off --security {} --spi {} {}",
            u16::from_be_bytes([head[0] % 4, head[1]]),
            head[2] >> 2,
            if vector.number("fecf") == 1 { "on" } else { "off" },
            if head.len() > 5 { "on" } else { "off" },
            vector.values["alg"],
            vector.number("spi"),
            vector.key_flags(scratch.path())
        );
        let fdu = hex::encode([&head[5..], &vector.octets("plain")].concat()) + "\n";
        let kind = if head[0] & 0x20 == 0 { format!("--seq {}", head[4]) } else { "--type bd".into() };
        // Yamcs numbers its type-BD frames, and `tc frame` gives them the number 0. The MAC does not cover that number.
        let mut wanted = hex::decode(frame.trim()).unwrap();
        let mut made = hex::decode(text(&format!("tc frame {link} {kind}"), &fdu).trim()).unwrap();
        if head[0] & 0x20 != 0 && head[4] != 0 {
            wanted[4] = 0;
            let fecf = 2 * vector.number("fecf") as usize;
            [&mut wanted, &mut made].into_iter().for_each(|own| own.truncate(own.len() - fecf));
        }
        assert_eq!(made, wanted, "{}", vector.name);
        let set_vr = text(&format!("tc frame {link} --type bc"), format!("8200{:02x}", head[4]));
        let symbols = text("tc encode", set_vr + &frame);
        // A core accepts only counts above its floor, so it never accepts the count 0 with which Yamcs begins.
        for engine in ["model", "rtl"].into_iter().take(if link.ends_with(" 0") { 1 } else { 2 }) {
            assert_eq!(
                text(&format!("tc decode {link} --deliver fdus --engine {engine}"), &symbols),
                fdu,
                "{}",
                vector.name
            );
        }
        count += 1;
    }
    assert!(count >= 20, "{count}");
}

/// Most of these frames hold random data in place of packets, so only the security checks are judged.
pub fn telemetry(folder: &Path) {
    let (scratch, mut count) = (tempfile::tempdir().unwrap(), 0);
    for vector in
        vectors(folder).iter().filter(|vector| vector.values["kind"] != "tc" && vector.is_baseline())
    {
        let (algorithm, spi, keys) =
            (&vector.values["alg"], vector.number("spi"), vector.key_flags(scratch.path()));
        let frame = vector.values["frame"].clone() + "\n";
        let summary =
            run(&format!("tm packets --tm-security {algorithm} --tm-spi {spi} {keys}"), frame.repeat(2))
                .stderr;
        let refusals: Vec<&str> =
            summary.split("; ").map(str::trim).filter(|part| part.contains("refused")).collect();
        assert_eq!(refusals, ["1 frame refused for a replay"], "{}: {summary}", vector.name);
        count += 1;
    }
    assert!(count >= 15, "{count}");
}
