//! Writes a package into a folder. Only files that an earlier `build` wrote are ever replaced.

use super::{Files, unlisted};
use anyhow::{Context, Result, ensure};
use sha2::{Digest, Sha256};
use spacelink_capture::files::{output, sources};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// The name of the file that lists a checksum for each written file, in the format of `sha256sum -c`.
const CHECKSUM_FILE: &str = "spacelink.sha256";
/// The size in bytes of the largest file that is read. Every file of a package is far smaller.
const LARGEST_FILE: u64 = 256 << 20;

fn digest(text: &str) -> String {
    hex::encode(Sha256::digest(text))
}

/// Reads a text file, and turns CRLF into LF, because a version control checkout may have changed the line ends.
fn read(path: &Path) -> Option<String> {
    path.metadata().ok().filter(|metadata| metadata.is_file() && metadata.len() <= LARGEST_FILE)?;
    Some(fs::read_to_string(path).ok()?.replace("\r\n", "\n"))
}

/// Reads the folder's checksum file into a map from file name to SHA-256 digest. The map is empty if there is no such
/// file.
fn list(folder: &Path) -> Result<BTreeMap<String, String>> {
    let path = folder.join(CHECKSUM_FILE);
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

/// Fails if writing `files` would replace a file that the user wrote or changed.
///
/// Otherwise returns the names of the files that look generated but have no checksum. An edit inside such a file might
/// go unnoticed, so [`write()`] keeps a copy of it.
pub fn check<'a>(folder: &Path, files: &'a Files) -> Result<Vec<&'a str>> {
    ensure!(!folder.is_file(), "{} is a file, and the package needs a folder", folder.display());
    let (list, report) = (list(folder)?, read(&folder.join("report.md")).unwrap_or_default());
    let (mut foreign, mut without_checksum) = (Vec::new(), Vec::new());
    for (name, new) in files.iter().filter(|(name, _)| folder.join(name).exists()) {
        sources::protect_inputs(Some(&folder.join(name)))?;
        match (read(&folder.join(name)), list.get(name)) {
            (Some(old), sum) if old == *new || sum == Some(&digest(&old)) => {}
            (Some(old), None) if unlisted::looks_generated(name, &old, &report) => {
                without_checksum.push(name.as_str())
            }
            _ => foreign.push(name.as_str()),
        }
    }
    ensure!(
        foreign.is_empty(),
        "will not replace what `build` did not write, or what was changed since: {} in {}; move or delete that, or choose another folder with -o",
        foreign.join(", "),
        folder.display()
    );
    Ok(without_checksum)
}

pub fn write(folder: &Path, mut files: Files) -> Result<()> {
    let without_checksum = check(folder, &files)?;
    let earlier: Files =
        without_checksum.iter().filter_map(|&name| Some((name.into(), read(&folder.join(name))?))).collect();
    let mut backups = (1..).map(|number| folder.join(format!("replaced-{number}")));
    if let Some(backup) = backups.find(|backup| !backup.exists()).filter(|_| !earlier.is_empty()) {
        output::write_files(&backup, &earlier)?;
        say!(
            "note: the earlier package had no checksums, so the files that change are kept in {}",
            backup.display()
        );
    }
    let mut list = list(folder)?;
    list.retain(|name, _| folder.join(name).exists());
    list.extend(files.iter().map(|(name, text)| (name.clone(), digest(text))));
    files.push((CHECKSUM_FILE.into(), list.iter().map(|(name, sum)| format!("{sum}  {name}\n")).collect()));
    output::write_files(folder, &files)
}
