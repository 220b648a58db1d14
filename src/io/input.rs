//! Reads a file or a pipe a piece at a time.

use super::Format;
use anyhow::{Context, Result};
use std::fs::File;
use std::io::{ErrorKind, IsTerminal, Read};
use std::path::Path;
use std::time::{Duration, Instant};

/// A pipe has paused once we have waited for it this long in all, since its last pause.
const PAUSE: Duration = Duration::from_millis(50);

pub struct Input {
    /// What to call it in messages.
    pub name: String,
    pub format: Format,
    file: File,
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
    pub fn open(path: Option<&Path>, format: Format) -> Result<Self> {
        let (name, file) = match path.filter(|path| *path != "-") {
            Some(path) => (path.display().to_string(), File::open(path)),
            None => ("standard input".into(), standard_input()),
        };
        let file = file.with_context(|| format!("cannot read {name}"))?;
        Ok(Self { name, format, file })
    }

    #[cfg(unix)]
    fn stays_silent(&self, time: Duration) -> bool {
        use rustix::event::{PollFd, PollFlags, poll};
        poll(&mut [PollFd::new(&self.file, PollFlags::IN)], time.try_into().ok().as_ref()) == Ok(0)
    }

    #[cfg(not(unix))]
    fn stays_silent(&self, _: Duration) -> bool {
        false
    }

    /// Gives `take` each piece as it arrives, and an empty one whenever a live source pauses.
    pub fn for_each_chunk(&mut self, mut take: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let size = self.file.metadata().ok().filter(|about| about.is_file()).map(|about| about.len());
        let progress = match size {
            Some(_) => super::progress(size, "{wide_bar} {bytes}/{total_bytes}, {eta} left"),
            None if self.file.is_terminal() => indicatif::ProgressBar::hidden(),
            None => super::progress(None, "{spinner} {bytes} read"),
        };
        let mut buffer = vec![0; 1 << 17];
        let mut patience = PAUSE;
        loop {
            let asked = Instant::now();
            if size.is_none() && self.stays_silent(patience) {
                take(&[])?;
                patience = PAUSE;
            } else {
                patience = patience.saturating_sub(asked.elapsed());
            }
            match self.file.read(&mut buffer) {
                Ok(0) => return Ok(()),
                Ok(count) => {
                    take(&buffer[..count])?;
                    progress.inc(count as u64);
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error).with_context(|| format!("cannot read {}", self.name)),
            }
        }
    }
}
