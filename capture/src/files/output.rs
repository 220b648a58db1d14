//! Writes files so that a failed command never destroys one that was there.

use super::sources::protect_inputs;
use crate::interrupt;
use crate::messages::printable;
use anyhow::{Context, Result};
use std::fs;
use std::fs::File;
use std::io::{ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

enum Place {
    /// Standard output, a device or a pipe.
    Stream(Box<dyn Write>),
    /// A file that did not exist, written in place so that others can follow it.
    New(File, PathBuf),
    /// A file beside the one that it replaces on success. It has its name from the start, so that
    /// even a command that is killed leaves its output where the user will look.
    Replacement { file: File, partial: PathBuf, target: PathBuf },
}

pub struct Output {
    place: Place,
    name: String,
    is_empty: bool,
}

/// A new file, which others cannot open before it has its permissions.
fn create_private(path: &Path) -> std::io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(path)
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
            for partial in partial_names(&target.clone()) {
                match create_private(&partial) {
                    Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                    file => {
                        let file = file?;
                        file.set_permissions(about.permissions())?;
                        return Ok(Place::Replacement { file, partial, target });
                    }
                }
            }
            Err(std::io::Error::other("too many .partial files are beside it"))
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
        protect_inputs(path)?;
        let (name, place) = match path.filter(|path| *path != "-") {
            Some(path) => (printable(path.display()), place(path)),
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
            Place::New(file, _) | Place::Replacement { file, .. } => file,
        };
        self.is_empty &= bytes.is_empty();
        writer
            .write_all(bytes)
            .and_then(|()| writer.flush())
            .with_context(|| format!("cannot write {}", self.name))
    }

    /// Writes over the start of a plain file, after its last write. A stream stays as it is.
    pub fn overwrite_start(&mut self, start: &[u8]) -> Result<()> {
        let (Place::New(file, _) | Place::Replacement { file, .. }) = &mut self.place else { return Ok(()) };
        file.rewind()
            .and_then(|()| file.write_all(start))
            .with_context(|| format!("cannot write {}", self.name))
    }

    /// After a failure, an older file stays as it was, and what was written is kept beside it.
    pub fn close(self, success: bool) -> Result<()> {
        let name = self.name;
        let cause = if interrupt::is_requested() { "interruption" } else { "failure" };
        match self.place {
            Place::Replacement { partial, target, .. } if success => fs::rename(&partial, target)
                .with_context(|| format!("cannot replace {name}; the output is in {}", partial.display()))?,
            Place::Replacement { partial: path, .. } | Place::New(_, path) if !success && self.is_empty => {
                fs::remove_file(path).ok();
                if interrupt::is_requested() {
                    say!("interrupted before there was any output for {name}");
                }
            }
            Place::Replacement { partial, .. } => {
                say!(
                    "{name} is unchanged; the output before the {cause} is in {}",
                    printable(partial.display())
                )
            }
            Place::New(..) if !success && interrupt::is_requested() => {
                say!("the output before the {cause} is in {name}")
            }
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
    files.iter().try_for_each(|(name, _)| protect_inputs(Some(&folder.join(name))))?;
    for (name, text) in files {
        let path = folder.join(name);
        let parent = path.parent().unwrap_or(folder);
        fs::create_dir_all(parent)
            .with_context(|| format!("cannot create the folder {}", parent.display()))?;
        write_file(Some(&path), text)?;
    }
    Ok(())
}

/// Whether the reader of our output has gone away, which is no fault.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<std::io::Error>());
    causes.any(|cause| cause.kind() == std::io::ErrorKind::BrokenPipe)
}
