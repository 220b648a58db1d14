//! Reads a file or a pipe a piece at a time.

use super::format::Format;
use super::hex::lines;
use super::wav;
use super::wav::Wav;
use crate::files::sources;
use crate::interrupt;
use anyhow::{Context, Result, ensure};
use std::fs::File;
use std::io::{ErrorKind, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// The period of a tick. At each tick, the results so far from a live source (a pipe, device or terminal) are written
/// out.
const TICK: Duration = Duration::from_millis(20);
/// The most bytes that are read at once.
const CHUNK: usize = 1 << 17;

/// The time at which the next tick is due. A regular file has no ticks.
pub(super) struct TickTimer(Option<Instant>);

impl TickTimer {
    /// Whether a tick is due. If so, the timer restarts. Returns an error after SIGINT or SIGTERM.
    pub fn ticks(&mut self) -> Result<bool> {
        interrupt::check()?;
        let is_due = self.0.is_some_and(|due| Instant::now() >= due);
        if is_due {
            self.restart();
        }
        Ok(is_due)
    }

    pub fn restart(&mut self) {
        self.0 = self.0.map(|_| Instant::now() + TICK);
    }
}

/// The bytes of a file or a pipe.
struct Source {
    file: File,
    /// The size of a regular file in bytes, or `None` for a live source.
    size: Option<u64>,
    /// Bytes that were read ahead to detect the format. `read` returns these first.
    opening: Vec<u8>,
    /// Whether the end of the input has been seen. This is stored because a terminal signals the end only once.
    has_ended: bool,
}

impl Source {
    /// Waits for at most `time`, and returns whether a read would then return without blocking.
    #[cfg(unix)]
    fn is_ready(&self, time: Duration) -> bool {
        use rustix::event::{PollFd, PollFlags, poll};
        let polled = || poll(&mut [PollFd::new(&self.file, PollFlags::IN)], time.try_into().ok().as_ref());
        self.size.is_some()
            || self.has_ended
            || !self.opening.is_empty()
            || !matches!(polled(), Ok(0) | Err(rustix::io::Errno::INTR))
    }

    #[cfg(not(unix))]
    fn is_ready(&self, _: Duration) -> bool {
        true
    }

    /// Reads ahead until `enough` accepts the bytes read, or the input ends.
    fn peek(&mut self, enough: impl Fn(&[u8]) -> bool) -> Result<&[u8]> {
        let (mut opening, mut buffer) = (std::mem::take(&mut self.opening), vec![0; CHUNK]);
        while !self.has_ended && !enough(&opening) {
            let count = self.read(&mut buffer)?;
            opening.extend(&buffer[..count]);
        }
        self.opening = opening;
        Ok(&self.opening)
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        if self.has_ended || !self.opening.is_empty() {
            let count = self.opening.as_slice().read(buffer)?;
            self.opening.drain(..count);
            return Ok(count);
        }
        loop {
            interrupt::check().map_err(std::io::Error::other)?;
            match self.is_ready(TICK).then(|| self.file.read(buffer)) {
                Some(Err(error)) if error.kind() != ErrorKind::Interrupted => return Err(error),
                Some(Ok(count)) => {
                    self.has_ended = count == 0;
                    return Ok(count);
                }
                _ => {}
            }
        }
    }
}

/// A command's input: a file, a device, a pipe or standard input.
pub struct Input {
    /// The name of the input in messages.
    pub name: String,
    /// The format: the one that the user gave, or the one detected from the file's name or header.
    pub format: Format,
    /// The most symbols in one piece passed to a decoder. Output is flushed only between pieces, so a slow decoder
    /// lowers this.
    pub longest_piece: usize,
    /// The word that messages use for one unit of the input, such as "frame".
    pub unit: &'static str,
    pub(super) wav: Option<Wav>,
    path: Option<PathBuf>,
    source: Source,
}

fn standard_input() -> std::io::Result<File> {
    #[cfg(unix)]
    let handle = std::os::fd::AsFd::as_fd(&std::io::stdin()).try_clone_to_owned();
    #[cfg(windows)]
    let handle = std::os::windows::io::AsHandle::as_handle(&std::io::stdin()).try_clone_to_owned();
    handle.map(File::from)
}

impl Input {
    /// Opens `path`, or standard input if there is none or it is `-`.
    pub fn open(path: Option<&Path>) -> Result<Self> {
        let path = path.filter(|path| *path != "-");
        let (name, file) = match path {
            Some(path) => (crate::messages::printable(path.display()), File::open(path)),
            None => ("standard input".into(), standard_input()),
        };
        let file = file.with_context(|| format!("cannot read {name}"))?;
        sources::note(&file, &name);
        let size = file.metadata().ok().filter(|about| about.is_file()).map(|about| about.len());
        Ok(Self {
            name,
            format: Format::Hex,
            longest_piece: if size.is_some() { 8 * CHUNK } else { 1 << 16 },
            unit: "frame",
            wav: None,
            path: path.map(PathBuf::from),
            source: Source { file, size, opening: Vec::new(), has_ended: false },
        })
    }

    /// Sets the format to `given`, or else detects one of `allowed`. For a WAV file, also reads the header.
    pub fn resolve_format(&mut self, given: Option<Format>, allowed: &[Format]) -> Result<()> {
        let name = self.name.clone();
        self.format = given.map_or_else(|| self.detect(allowed), Ok).with_context(|| name.clone())?;
        if self.format == Format::Wav {
            self.wav = Some(Wav::open(&mut self.source).context(name)?);
        }
        Ok(())
    }

    fn detect(&mut self, allowed: &[Format]) -> Result<Format> {
        // Hex text never starts like a WAV header, so this check does not delay a live source of hex.
        if allowed.contains(&Format::Wav)
            && wav::is_wav(self.source.peek(|opening| wav::is_wav(opening).is_some())?) == Some(true)
        {
            return Ok(Format::Wav);
        }
        let Some(format) = self.path.as_deref().and_then(Format::of_extension) else {
            return Ok(Format::Hex);
        };
        // Detection looks at about one line of a live source, and at one whole chunk of a file.
        let is_live = self.is_live();
        self.source.peek(|opening| {
            opening.len() >= CHUNK
                || (is_live && (opening.len() >= 64 || !lines::is_text(opening) || opening.ends_with(b"\n")))
        })?;
        if lines::is_hex(&self.source.opening, self.source.has_ended) {
            return Ok(Format::Hex);
        }
        ensure!(
            allowed.contains(&format),
            "its name says that it is {format}, which this command does not read; allowed with --from: {}",
            Format::list(allowed)
        );
        say!("note: {} is not hex, so it is read as {format}, by its name", self.name);
        Ok(format)
    }

    /// Whether the input's values are I/Q pairs. A piece never ends inside a pair.
    pub fn is_complex(&self) -> bool {
        self.format == Format::Cf32 || self.wav.as_ref().is_some_and(|wav| wav.is_complex)
    }

    /// Whether the input is a pipe, a device or a terminal, whose other end may be waiting for results.
    pub fn is_live(&self) -> bool {
        self.source.size.is_none()
    }

    pub(super) fn clock(&self) -> TickTimer {
        TickTimer(self.is_live().then(|| Instant::now() + TICK))
    }

    /// Calls `take` with each chunk as it arrives. For a live source, also calls `take` with an empty chunk at each
    /// tick, whether or not data is arriving.
    pub(super) fn for_each_chunk(&mut self, mut take: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let progress = match self.source.size {
            Some(size) => {
                crate::messages::progress(Some(size), "{wide_bar} {bytes}/{total_bytes}, {eta} left")
            }
            None if self.source.file.is_terminal() => indicatif::ProgressBar::hidden(),
            None => crate::messages::progress(None, "{spinner} {bytes} read"),
        };
        let (mut buffer, mut clock) = (vec![0; CHUNK], self.clock());
        loop {
            // Without `poll`, any read may block, so there is a tick before every read.
            if clock.ticks()? || (cfg!(not(unix)) && clock.0.is_some()) {
                take(&[])?;
            }
            if self.source.is_ready(clock.0.map_or(TICK, |due| due.saturating_duration_since(Instant::now())))
            {
                let count =
                    self.source.read(&mut buffer).with_context(|| format!("cannot read {}", self.name))?;
                if count == 0 {
                    return interrupt::check();
                }
                take(&buffer[..count])?;
                progress.inc(count as u64);
            }
        }
    }
}
