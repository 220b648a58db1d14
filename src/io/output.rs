//! Writes files so that a failed command never destroys one that was there.

use anyhow::{Context, Result};
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

enum Place {
    /// Standard output, a device or a pipe.
    Stream(Box<dyn Write>),
    /// A file that did not exist, written in place so that others can follow it.
    New(File, PathBuf),
    /// A file beside the one that it replaces on success.
    Replacement(NamedTempFile, PathBuf),
}

pub struct Output {
    place: Place,
    name: String,
    is_empty: bool,
}

fn place(path: &Path) -> std::io::Result<Place> {
    match fs::metadata(path) {
        Ok(about)
            if about.is_file()
                && !path.starts_with("/dev/fd")
                && !["/dev/stdout", "/dev/stderr"].map(Path::new).contains(&path) =>
        {
            let target = path.canonicalize()?;
            // Opening it changes nothing, and fails if it is protected.
            File::options().append(true).open(&target)?;
            let file = tempfile::Builder::new()
                .prefix(".spacelink-")
                .tempfile_in(target.parent().unwrap_or(Path::new(".")))?;
            file.as_file().set_permissions(about.permissions())?;
            Ok(Place::Replacement(file, target))
        }
        Ok(_) => Ok(Place::Stream(Box::new(File::options().append(true).open(path)?))),
        Err(_) => Ok(Place::New(File::create(path)?, path.into())),
    }
}

/// The names, in order of preference, for output that must not replace the file at `path`.
pub fn partial_names(path: &Path) -> impl Iterator<Item = PathBuf> {
    (0..1000).map(move |number| {
        let mut partial = path.as_os_str().to_owned();
        partial.push(if number == 0 { ".partial".into() } else { format!(".partial{number}") });
        partial.into()
    })
}

impl Output {
    /// Opens `path`, or standard output if there is none or it is `-`.
    pub fn open(path: Option<&Path>) -> Result<Self> {
        let (name, place) = match path.filter(|path| *path != "-") {
            Some(path) => (path.display().to_string(), place(path)),
            None => ("standard output".into(), Ok(Place::Stream(Box::new(std::io::stdout())))),
        };
        Ok(Self { place: place.with_context(|| format!("cannot write {name}"))?, name, is_empty: true })
    }

    /// Whether it is a plain file, which can be written again.
    pub fn is_file(&self) -> bool {
        !matches!(self.place, Place::Stream(_))
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let writer: &mut dyn Write = match &mut self.place {
            Place::Stream(stream) => stream,
            Place::New(file, _) => file,
            Place::Replacement(file, _) => file,
        };
        self.is_empty &= bytes.is_empty();
        writer
            .write_all(bytes)
            .and_then(|()| writer.flush())
            .with_context(|| format!("cannot write {}", self.name))
    }

    /// After a failure, an older file stays as it was, and what was written is kept beside it.
    pub fn close(self, success: bool) -> Result<()> {
        let name = self.name;
        match self.place {
            Place::Replacement(file, target) if success => {
                drop(file.persist(target).with_context(|| format!("cannot replace {name}"))?)
            }
            Place::Replacement(mut file, target) if !self.is_empty => {
                for partial in partial_names(&target) {
                    match file.persist_noclobber(&partial) {
                        Ok(_) => {
                            say!(
                                "{name} is unchanged; the output before the failure is in {}",
                                partial.display()
                            );
                            break;
                        }
                        Err(taken) => file = taken.file,
                    }
                }
            }
            Place::New(_, path) if !success && self.is_empty => drop(fs::remove_file(path)),
            _ => {}
        }
        Ok(())
    }
}

/// Writes a whole text to a file, or to standard output.
pub fn write_file(path: Option<&Path>, text: &str) -> Result<()> {
    let mut output = Output::open(path)?;
    output.write(text.as_bytes())?;
    output.close(true)
}

/// Writes texts below `folder`, each by its relative path.
pub fn write_files(folder: &Path, files: &[(String, String)]) -> Result<()> {
    for (name, text) in files {
        let path = folder.join(name);
        let parent = path.parent().unwrap_or(folder);
        fs::create_dir_all(parent)
            .with_context(|| format!("cannot create the folder {}", parent.display()))?;
        write_file(Some(&path), text)?;
    }
    Ok(())
}
