//! Records the files that the command has read, so that the command does not overwrite any of them.

use anyhow::{Result, bail};
use std::fs::{File, Metadata};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

/// The metadata and name of each regular file that was opened for reading.
static SOURCES: Mutex<Vec<(Metadata, String)>> = Mutex::new(Vec::new());

/// A value that identifies a file, whichever of its names was used to open it.
#[cfg(unix)]
pub(super) fn identity(about: &Metadata) -> impl PartialEq + use<> {
    use std::os::unix::fs::MetadataExt;
    (about.dev(), about.ino())
}

#[cfg(not(unix))]
pub(super) fn identity(about: &Metadata) -> impl PartialEq + use<> {
    (about.len(), about.created().ok(), about.modified().ok())
}

/// Records an input file. Anything other than a regular file is ignored.
pub(crate) fn note(file: &File, name: &str) {
    let mut sources = SOURCES.lock().unwrap_or_else(PoisonError::into_inner);
    let is_new = |about: &Metadata| sources.iter().all(|(source, _)| identity(source) != identity(about));
    let about = file.metadata().ok().filter(Metadata::is_file).filter(is_new);
    sources.extend(about.map(|about| (about, name.into())));
}

/// The words with which the name of a key file begins.
pub(super) const KEY_FILE: &str = "the key file";

/// Returns an error if a file has been read as a key, because its content would then be sent as data.
pub(super) fn protect_keys(file: &File) -> Result<()> {
    let (Ok(about), sources) = (file.metadata(), SOURCES.lock().unwrap_or_else(PoisonError::into_inner))
    else {
        return Ok(());
    };
    let key = sources
        .iter()
        .find(|(source, name)| identity(source) == identity(&about) && name.starts_with(KEY_FILE));
    key.map_or(Ok(()), |(_, name)| bail!("the input is {name}, which must not be sent as data"))
}

/// Returns an error if `output` is a file that has been read. `None` or `-` means standard output.
pub fn protect_inputs(output: Option<&Path>) -> Result<()> {
    let output = output.filter(|path| *path != "-");
    let Ok(about) = output.unwrap_or(Path::new("/dev/stdout")).metadata() else { return Ok(()) };
    let sources = SOURCES.lock().unwrap_or_else(PoisonError::into_inner);
    match sources.iter().find(|(source, _)| identity(source) == identity(&about)) {
        Some((_, input)) => bail!(
            "cannot write {}: it is the same file as the input ({input}), which would be lost; choose another output",
            output.map_or("standard output".into(), |path| crate::messages::printable(path.display()))
        ),
        None => Ok(()),
    }
}
