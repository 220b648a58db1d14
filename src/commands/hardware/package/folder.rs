//! Writes a package into a folder, over nothing but its own earlier output.

use super::{Files, unlisted};
use anyhow::{Context, Result, ensure};
use sha2::{Digest, Sha256};
use spacelink_capture::files::{output, sources};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// The list of what was written, as `sha256sum -c` reads it.
const LIST: &str = "spacelink.sha256";
/// Far larger than any file of a package.
const LARGEST_FILE: u64 = 256 << 20;

fn digest(text: &str) -> String {
    hex::encode(Sha256::digest(text))
}

/// A file's text, with the line ends that it had before any checkout changed them.
fn read(path: &Path) -> Option<String> {
    path.metadata().ok().filter(|about| about.is_file() && about.len() <= LARGEST_FILE)?;
    Some(fs::read_to_string(path).ok()?.replace("\r\n", "\n"))
}

/// The digest of each listed file, by its name.
fn list(folder: &Path) -> Result<BTreeMap<String, String>> {
    let path = folder.join(LIST);
    let entry = |line: &str| {
        line.split_once("  ").filter(|(sum, _)| sum.len() == 64).map(|(sum, name)| (name.into(), sum.into()))
    };
    let text = if path.exists() { read(&path) } else { Some(String::new()) };
    let entries = text.and_then(|text| text.lines().map(entry).collect());
    entries.with_context(|| {
        format!(
            "{} is not a list that `build` wrote; move it, or choose another folder with -o",
            path.display()
        )
    })
}

/// Fails if writing `files` would lose something of the user's. Otherwise gives the names of those
/// that look like ours but are in no list, so that a change inside them would not show.
pub fn check<'a>(folder: &Path, files: &'a Files) -> Result<Vec<&'a str>> {
    ensure!(!folder.is_file(), "{} is a file, and the package needs a folder", folder.display());
    let (list, report) = (list(folder)?, read(&folder.join("report.md")).unwrap_or_default());
    let (mut foreign, mut unproved) = (Vec::new(), Vec::new());
    for (name, new) in files.iter().filter(|(name, _)| folder.join(name).exists()) {
        sources::protect_inputs(Some(&folder.join(name)))?;
        match (read(&folder.join(name)), list.get(name)) {
            (Some(old), sum) if old == *new || sum == Some(&digest(&old)) => {}
            (Some(old), None) if unlisted::looks_ours(name, &old, &report) => unproved.push(name.as_str()),
            _ => foreign.push(name.as_str()),
        }
    }
    ensure!(
        foreign.is_empty(),
        "will not replace what `build` did not write, or what was changed since: {} in {}; move or delete that, or choose another folder with -o",
        foreign.join(", "),
        folder.display()
    );
    Ok(unproved)
}

pub fn write(folder: &Path, mut files: Files) -> Result<()> {
    let unproved = check(folder, &files)?;
    let earlier: Files =
        unproved.iter().filter_map(|&name| Some((name.into(), read(&folder.join(name))?))).collect();
    let mut places = (1..).map(|number| folder.join(format!("replaced-{number}")));
    if let Some(place) = places.find(|place| !place.exists()).filter(|_| !earlier.is_empty()) {
        output::write_files(&place, &earlier)?;
        say!(
            "note: the earlier package had no checksums, so the files that change are kept in {}",
            place.display()
        );
    }
    let mut list = list(folder)?;
    list.retain(|name, _| folder.join(name).exists());
    list.extend(files.iter().map(|(name, text)| (name.clone(), digest(text))));
    files.push((LIST.into(), list.iter().map(|(name, sum)| format!("{sum}  {name}\n")).collect()));
    output::write_files(folder, &files)
}
