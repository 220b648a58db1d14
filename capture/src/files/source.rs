//! Reads the bytes of a file or a pipe without ever blocking for long, and unpacks gzip.

use super::sources;
use crate::{interrupt, messages};
use anyhow::{Context, Result, bail};
use flate2::bufread::MultiGzDecoder;
use std::fs::File;
use std::io::{self, BufReader, Cursor, ErrorKind, IsTerminal, Read};
use std::path::Path;

/// The most bytes that are read at once.
pub const CHUNK: usize = 1 << 17;
/// The most bytes of gzip that are unpacked at once. If they are damaged, all that they hold is lost.
const PACKED_CHUNK: usize = 512;

/// A file whose `read` gives the error `WouldBlock` if a live source sends nothing for a few milliseconds.
struct Polled {
    file: File,
    is_live: bool,
    progress: indicatif::ProgressBar,
}

impl Polled {
    #[cfg(unix)]
    fn is_ready(&self) -> bool {
        use rustix::event::{PollFd, PollFlags, Timespec, poll};
        let patience = Timespec { tv_sec: 0, tv_nsec: 5_000_000 };
        let polled = poll(&mut [PollFd::new(&self.file, PollFlags::IN)], Some(&patience));
        !matches!(polled, Ok(0) | Err(rustix::io::Errno::INTR))
    }

    #[cfg(not(unix))]
    fn is_ready(&self) -> bool {
        true
    }
}

impl Read for Polled {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.is_live && !self.is_ready() {
            return Err(ErrorKind::WouldBlock.into());
        }
        self.file.read(buffer).inspect(|&count| self.progress.inc(count as u64))
    }
}

fn standard_input() -> io::Result<File> {
    #[cfg(unix)]
    let handle = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned();
    #[cfg(windows)]
    let handle = std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned();
    handle.map(File::from)
}

/// The bytes of a file or a pipe.
pub struct Source {
    /// The name of the file in messages.
    pub name: String,
    /// Whether this is a pipe, a device or a terminal.
    pub is_live: bool,
    /// Bytes that were read ahead to detect the format. A read returns these first.
    pub opening: Vec<u8>,
    /// Whether the end of the input has been seen. This is stored because a terminal signals the end only once.
    pub has_ended: bool,
    reader: Box<dyn Read>,
    is_gzip: bool,
    /// An error that came while reading ahead. It is returned after the bytes that came before it.
    failure: Option<anyhow::Error>,
}

impl Source {
    /// Opens `path`, or standard input if there is none.
    pub fn open(path: Option<&Path>) -> Result<Self> {
        let (name, file) = match path {
            Some(path) => (messages::printable(path.display()), File::open(path)),
            None => ("standard input".into(), standard_input()),
        };
        let file = file.with_context(|| format!("cannot read {name}"))?;
        sources::protect_keys(&file)?;
        sources::note(&file, &name);
        let size = file.metadata().ok().filter(|about| about.is_file()).map(|about| about.len());
        let progress = match size {
            Some(_) => messages::progress(size, "{wide_bar} {bytes}/{total_bytes}, {eta} left"),
            None if file.is_terminal() => indicatif::ProgressBar::hidden(),
            None => messages::progress(None, "{spinner} {bytes} read"),
        };
        let is_live = size.is_none();
        let reader = Box::new(Polled { file, is_live, progress });
        Ok(Self {
            name,
            is_live,
            opening: Vec::new(),
            has_ended: false,
            reader,
            is_gzip: false,
            failure: None,
        })
    }

    /// From now on, gives the bytes that the file unpacks to.
    pub fn unpack_gzip(&mut self) {
        let rest = std::mem::replace(&mut self.reader, Box::new(io::empty()));
        let rest = if std::mem::take(&mut self.has_ended) { Box::new(io::empty()) } else { rest };
        let packed =
            Cursor::new(std::mem::take(&mut self.opening)).chain(BufReader::with_capacity(CHUNK, rest));
        self.reader = Box::new(MultiGzDecoder::new(BufReader::with_capacity(PACKED_CHUNK, packed)));
        self.is_gzip = true;
    }

    /// Reads the next bytes. Returns their number, which is 0 at the end, or `None` if a live source has none yet.
    pub fn poll(&mut self, buffer: &mut [u8]) -> Result<Option<usize>> {
        interrupt::check()?;
        if self.has_ended || !self.opening.is_empty() {
            let count = self.opening.as_slice().read(buffer)?;
            self.opening.drain(..count);
            return self.failure.take_if(|_| count == 0).map_or(Ok(Some(count)), Err);
        }
        let count = match self.reader.read(buffer) {
            Ok(count) => count,
            Err(error) => match error.kind() {
                ErrorKind::WouldBlock | ErrorKind::Interrupted => return Ok(None),
                ErrorKind::UnexpectedEof if self.is_gzip => {
                    say!("warning: {} is truncated: it ends inside its gzip data", self.name);
                    0
                }
                ErrorKind::InvalidInput | ErrorKind::InvalidData if self.is_gzip => {
                    bail!(
                        "the gzip data is damaged ({error}), so the results before this point may be wrong too"
                    )
                }
                _ => return Err(error).with_context(|| format!("cannot read {}", self.name)),
            },
        };
        self.has_ended = count == 0;
        Ok(Some(count))
    }

    /// Reads ahead into `opening` until `enough` accepts the bytes read, or the input ends.
    pub fn peek(&mut self, enough: impl Fn(&[u8]) -> bool) -> Result<()> {
        let (mut opening, mut buffer) = (std::mem::take(&mut self.opening), vec![0; CHUNK]);
        while !self.has_ended && !enough(&opening) {
            match self.poll(&mut buffer) {
                Ok(count) => opening.extend(&buffer[..count.unwrap_or(0)]),
                Err(error) if opening.is_empty() => return Err(error),
                Err(error) => (self.failure, self.has_ended) = (Some(error), true),
            }
        }
        self.opening = opening;
        Ok(())
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            if let Some(count) = self.poll(buffer).map_err(io::Error::other)? {
                return Ok(count);
            }
        }
    }
}
