//! A cache of compilation and synthesis results, keyed by a hash of all their inputs.

use super::programs::Scratch;
use crate::Error;
use sha2::{Digest, Sha256};
use std::fs;
use std::fs::File;
use std::path::PathBuf;
use std::sync::OnceLock;

/// The temporary folder that holds the cache if no permanent folder is usable.
static FALLBACK: OnceLock<PathBuf> = OnceLock::new();

/// Removes the cache if it is in a temporary folder. A program should call this just before it exits.
pub fn remove_temporary() {
    FALLBACK.get().into_iter().for_each(|folder| drop(fs::remove_dir_all(folder)));
}

/// The cache's root folder: `SPACELINK_CACHE` if set, or else the user's cache folder, or else a new temporary folder.
fn root() -> Result<PathBuf, Error> {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    if let Some(chosen) = variable("SPACELINK_CACHE") {
        fs::create_dir_all(&chosen).map_err(Error::at(&chosen))?;
        return chosen.canonicalize().map_err(Error::at(&chosen));
    }
    let usual = variable("XDG_CACHE_HOME").or(variable("HOME").map(|home| home.join(".cache")));
    let usable = |folder: &PathBuf| {
        folder.is_absolute() && fs::create_dir_all(folder).is_ok() && Scratch::inside(folder).is_ok()
    };
    if let Some(folder) =
        usual.map(|cache| cache.join("spacelink")).filter(usable).or(FALLBACK.get().cloned())
    {
        return Ok(folder);
    }
    // Cached libraries are loaded and run, so other users must not be able to guess the folder's name.
    let folder = tempfile::tempdir().map_err(Error::at(&std::env::temp_dir()))?;
    Ok(FALLBACK.get_or_init(|| folder.keep()).clone())
}

/// Returns the cache folder for `inputs`. On a miss, `make` fills a scratch folder, which is then renamed into place.
pub(crate) fn entry(
    inputs: &[&str],
    make: impl FnOnce(&Scratch) -> Result<(), Error>,
) -> Result<PathBuf, Error> {
    let mut hash = Sha256::new();
    for input in inputs {
        hash.update(input.len().to_le_bytes());
        hash.update(input);
    }
    let root = root()?;
    let folder = root.join(hex::encode(&hash.finalize()[..16]));
    if folder.exists() {
        return Ok(folder);
    }
    let lock_path = folder.with_extension("lock");
    let lock = File::create(&lock_path).map_err(Error::at(&lock_path))?;
    // The lock only avoids duplicate work. The atomic rename in `fill` is what prevents incomplete entries.
    lock.lock().ok();
    let made = if folder.exists() { Ok(()) } else { fill(&root, &folder, make) };
    fs::remove_file(lock_path).ok();
    made.map(|()| folder)
}

fn fill(
    root: &std::path::Path,
    folder: &std::path::Path,
    make: impl FnOnce(&Scratch) -> Result<(), Error>,
) -> Result<(), Error> {
    let scratch = Scratch::inside(root)?;
    make(&scratch)?;
    match fs::rename(scratch.path(), folder) {
        Err(cause) if !folder.exists() => Err(Error::at(folder)(cause)),
        _ => Ok(()),
    }
}
