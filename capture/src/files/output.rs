//! Writes files so that a failed command never destroys an existing file.

use super::sources::protect_inputs;
use crate::interrupt;
use crate::messages::printable;
use anyhow::{Context, Result};
use std::fs;
use std::fs::File;
use std::io::{ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

enum Destination {
    /// Standard output, a device or a pipe.
    Stream(Box<dyn Write>),
    /// A file that did not exist. It is written in place, so that other programs can read it as it grows.
    New(File, PathBuf),
    /// A `.partial` file beside an existing file, which it replaces on success. The `.partial` file has that name
    /// from the start, so even a command that is killed leaves its output where the user will find it.
    Replacement { file: File, partial: PathBuf, target: PathBuf },
}

/// A command's output: a file, a device, a pipe or standard output. An existing file is replaced only on success.
pub struct Output {
    destination: Destination,
    name: String,
    is_empty: bool,
}

/// Creates a file that only its owner can open, so that nobody else opens it before its final permissions are set.
fn create_private(path: &Path) -> std::io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(path)
}

fn destination(path: &Path) -> std::io::Result<Destination> {
    match fs::metadata(path) {
        Ok(metadata)
            if metadata.is_file()
                && !path.starts_with("/dev/fd")
                && !["/dev/stdout", "/dev/stderr"].map(Path::new).contains(&path) =>
        {
            let target = path.canonicalize()?;
            // Opening the target to append changes nothing, but fails if the target is write-protected.
            File::options().append(true).open(&target)?;
            for partial in partial_names(&target.clone()) {
                match create_private(&partial) {
                    Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                    file => {
                        let file = file?;
                        file.set_permissions(metadata.permissions())?;
                        return Ok(Destination::Replacement { file, partial, target });
                    }
                }
            }
            Err(std::io::Error::other("too many .partial files are beside it"))
        }
        Ok(_) => Ok(Destination::Stream(Box::new(File::options().append(true).open(path)?))),
        Err(_) => Ok(Destination::New(File::create(path)?, path.into())),
    }
}

/// The `.partial` names, in order of preference, for output that must not replace the file at `path`.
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
        let (name, destination) = match path.filter(|path| *path != "-") {
            Some(path) => (printable(path.display()), destination(path)),
            None => ("standard output".into(), Ok(Destination::Stream(Box::new(std::io::stdout())))),
        };
        Ok(Self {
            destination: destination.with_context(|| format!("cannot write {name}"))?,
            name,
            is_empty: true,
        })
    }

    /// Whether the output is a regular file, which can be rewritten.
    pub fn is_file(&self) -> bool {
        !matches!(self.destination, Destination::Stream(_))
    }

    /// Writes `bytes`, and flushes them.
    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let writer: &mut dyn Write = match &mut self.destination {
            Destination::Stream(stream) => stream,
            Destination::New(file, _) | Destination::Replacement { file, .. } => file,
        };
        self.is_empty &= bytes.is_empty();
        writer
            .write_all(bytes)
            .and_then(|()| writer.flush())
            .with_context(|| format!("cannot write {}", self.name))
    }

    /// Overwrites the start of a regular file. Call this only after the last `write`. Does nothing to a stream.
    pub fn overwrite_start(&mut self, start: &[u8]) -> Result<()> {
        let (Destination::New(file, _) | Destination::Replacement { file, .. }) = &mut self.destination
        else {
            return Ok(());
        };
        file.rewind()
            .and_then(|()| file.write_all(start))
            .with_context(|| format!("cannot write {}", self.name))
    }

    /// Closes the output. On success, the output replaces any existing file. After a failure, an existing file is
    /// unchanged, and the partial output is kept beside it.
    pub fn close(self, success: bool) -> Result<()> {
        let name = self.name;
        let cause = if interrupt::is_requested() { "interruption" } else { "failure" };
        match self.destination {
            Destination::Replacement { partial, target, .. } if success => fs::rename(&partial, target)
                .with_context(|| format!("cannot replace {name}; the output is in {}", partial.display()))?,
            Destination::Replacement { partial: path, .. } | Destination::New(_, path)
                if !success && self.is_empty =>
            {
                fs::remove_file(path).ok();
                if interrupt::is_requested() {
                    say!("interrupted before there was any output for {name}");
                }
            }
            Destination::Replacement { partial, .. } => {
                say!(
                    "{name} is unchanged; the output before the {cause} is in {}",
                    printable(partial.display())
                )
            }
            Destination::New(..) if !success && interrupt::is_requested() => {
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

/// Writes files under `folder`. Each entry of `files` is a relative path and the file's text.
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

/// Whether an error means that the program reading the output has closed the pipe, which is not a failure.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<std::io::Error>());
    causes.any(|cause| cause.kind() == std::io::ErrorKind::BrokenPipe)
}
