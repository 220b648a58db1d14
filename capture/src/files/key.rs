//! Reads an AES-256 key from a file. No copy of the key stays in memory, and no message holds any part of it.

use super::sources::KEY_FILE;
use crate::messages::printable;
use anyhow::{Context, Result, bail, ensure};
use spacelink_model::security::Key;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use zeroize::Zeroizing;

/// The size limit of a key file, in bytes. It leaves room for separators, comments and UTF-16.
const LARGEST_FILE: usize = 4096;

const FORMS: &str = "a key file holds 32 raw octets, or 64 hex digits";

/// Whether a file's name has so many hex digits that it may be a key, which was given in place of a file.
pub fn looks_like_a_key(path: &Path) -> bool {
    let name = path.to_string_lossy();
    let digits = |run: &str| run.chars().filter(char::is_ascii_hexdigit).count();
    let runs = name.split(|c: char| !c.is_ascii_hexdigit() && !":, x".contains(c));
    runs.map(digits).max() >= Some(48) && !path.exists()
}

/// The name of a key file in messages.
fn name_of(path: &Path) -> String {
    match looks_like_a_key(path) {
        true => "a key file whose name looks like a key".into(),
        false => format!("{KEY_FILE} {}", printable(path.display())),
    }
}

/// The values of the hex digits in a file of text, or `None` if the file holds anything else but separators and
/// comments.
fn hex_digits(content: &[u8]) -> Option<Zeroizing<Vec<u8>>> {
    let marks: [&[u8]; 3] = [b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"];
    let content = marks.iter().find_map(|mark| content.strip_prefix(*mark)).unwrap_or(content);
    let is_utf_16 =
        [0, 1].iter().any(|high| content.chunks(2).take(2).all(|unit| unit.get(*high) == Some(&0)));
    // Neither buffer can outgrow its capacity, so neither leaves a copy behind.
    let [mut text, mut digits] = [(); 2].map(|()| Zeroizing::new(Vec::with_capacity(content.len())));
    text.extend(content.iter().filter(|&&byte| byte != 0 || !is_utf_16));
    let lines =
        text.split(|byte| b"\r\n".contains(byte)).filter_map(|line| line.split(|&byte| byte == b'#').next());
    for word in lines.flat_map(|line| line.split(|byte| b" \t:,-\x1A".contains(byte))) {
        let word = word.strip_prefix(b"0x").or(word.strip_prefix(b"0X")).unwrap_or(word);
        word.iter()
            .try_for_each(|&byte| char::from(byte).to_digit(16).map(|digit| digits.push(digit as u8)))?;
    }
    Some(digits)
}

fn parse(content: &[u8]) -> Result<Key> {
    let is_text = content.iter().all(|byte| byte.is_ascii_graphic() || b" \t\r\n\0".contains(byte));
    match hex_digits(content).filter(|digits| !digits.is_empty() && (is_text || content.len() != 32)) {
        Some(digits) => {
            ensure!(digits.len() == 64, "it has {} hex digits", digits.len());
            let octets = Zeroizing::new(std::array::from_fn(|at| (digits[2 * at] << 4) | digits[2 * at + 1]));
            Ok(Key::from(&*octets))
        }
        None if content.len() == 32 => Ok(Key::new(content)?),
        None if content.is_empty() => bail!("it is empty"),
        None if matches!(content.get(32..), Some(b"\n" | b"\r\n")) => {
            bail!("it has {} octets, and ends with a line end that an editor may have added", content.len())
        }
        None => bail!("it has {} octets, which are not all hex digits", content.len()),
    }
}

/// Reads the key in a file.
pub fn read_key(path: &Path) -> Result<Key> {
    let (name, mut content, mut length) = (name_of(path), Zeroizing::new([0; LARGEST_FILE + 1]), 0);
    let mut file = File::open(path).with_context(|| format!("cannot read {name}"))?;
    super::sources::note(&file, &name);
    while let count @ 1.. =
        file.read(&mut content[length..]).with_context(|| format!("cannot read {name}"))?
    {
        length += count;
    }
    ensure!(length <= LARGEST_FILE, "{name} is larger than {LARGEST_FILE} bytes; {FORMS}");
    if length == 32
        && content[..length].iter().all(|byte| byte.is_ascii_graphic())
        && hex_digits(&content[..length]).is_none()
    {
        say!("warning: {name} is text, which is taken as 32 raw octets; a key should be random");
    }
    parse(&content[..length]).map_err(|why| anyhow::anyhow!("{name} holds no AES-256 key: {why}; {FORMS}"))
}
