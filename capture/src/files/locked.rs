//! A small file that only one process may use at a time, and that a crash never leaves half written.

use super::sources::{identity, note};
use super::text::{LARGEST_FILE, decode};
use crate::messages::printable;
use anyhow::{Context, Result, bail, ensure};
use std::fs::{File, TryLockError};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

/// A text file that is locked until this value is dropped.
pub struct LockedFile {
    /// The name of the file in messages.
    pub name: String,
    path: PathBuf,
    /// The open file, which holds the lock.
    file: File,
}

impl LockedFile {
    /// Opens and locks a file. Returns it with its text, which is `None` if the file has just been created.
    pub fn open(path: &Path) -> Result<(Self, Option<String>)> {
        let is_new = !path.exists();
        let (name, in_use) =
            (printable(path.display()), "is in use by another command, or by another object in Python");
        let failure = || format!("cannot open {name}");
        ensure!(path.metadata().ok().is_none_or(|about| about.is_file()), "{name} is not a regular file");
        let file = File::options().read(true).append(true).create(true).open(path).with_context(failure)?;
        match file.try_lock() {
            Ok(()) => {}
            Err(TryLockError::WouldBlock) => bail!("{name} {in_use}"),
            Err(TryLockError::Error(error)) => {
                return Err(error).with_context(|| format!("cannot lock {name}"));
            }
        }
        // The holder of the lock may have replaced the file between the two calls above.
        let (path, about) =
            (path.canonicalize().with_context(failure)?, file.metadata().with_context(failure)?);
        ensure!(identity(&about) == identity(&path.metadata().with_context(failure)?), "{name} {in_use}");
        #[cfg(unix)]
        ensure!(
            std::os::unix::fs::MetadataExt::nlink(&about) == 1,
            "{name} has a hard link, which would keep the old text"
        );
        ensure!(about.len() <= LARGEST_FILE, "{name} is larger than {} MiB", LARGEST_FILE >> 20);
        note(&file, &name);
        let mut bytes = Vec::new();
        (&file).read_to_end(&mut bytes).with_context(failure)?;
        Ok((Self { name, path, file }, Some(decode(&bytes)).filter(|text| !is_new || !text.is_empty())))
    }

    /// Replaces the file's text. The new text is on the disk when this returns.
    pub fn replace(&mut self, text: &str) -> Result<()> {
        let folder = self.path.parent().unwrap_or(Path::new("."));
        let replace = || -> Result<File> {
            let mut next = tempfile::NamedTempFile::new_in(folder)?;
            next.as_file().lock()?;
            next.as_file().set_permissions(self.file.metadata()?.permissions())?;
            next.write_all(text.as_bytes())?;
            next.as_file().sync_all()?;
            let file = next.persist(&self.path)?;
            #[cfg(unix)]
            File::open(folder)?.sync_all()?;
            Ok(file)
        };
        self.file = replace().with_context(|| format!("cannot write {}", self.name))?;
        Ok(())
    }
}
