//! A command's input, and the detection of its format.

use super::format::Format;
use super::hex::lines;
use super::samples::Encoding;
use super::wav::Wav;
use crate::containers::flows::Selector;
use crate::containers::sigmf;
use crate::containers::signature::{self, Kind};
use crate::files::source::{CHUNK, Source};
use crate::interrupt;
use anyhow::{Context, Result, bail, ensure};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// The period of a tick. At each tick, the results so far from a live source (a pipe, device or terminal) are written
/// out.
const TICK: Duration = Duration::from_millis(20);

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
    /// The flow of a packet capture that the user has chosen.
    pub flow: Option<Selector>,
    /// Whether the command reads recordings. Only such a command unpacks gzip and skips time stamps, because any other
    /// command may be meant to send those very bytes.
    pub(super) is_recording: bool,
    /// How the samples are stored, if they are read as real numbers.
    pub(super) encoding: Option<Encoding>,
    pub(super) wav: Option<Wav>,
    path: Option<PathBuf>,
    source: Source,
}

impl Input {
    /// Opens `path`, or standard input if there is none or it is `-`.
    pub fn open(path: Option<&Path>) -> Result<Self> {
        let path = path.filter(|path| *path != "-");
        let source = Source::open(path)?;
        Ok(Self {
            name: source.name.clone(),
            format: Format::Hex,
            longest_piece: if source.is_live { 1 << 16 } else { 8 * CHUNK },
            unit: "frame",
            flow: None,
            is_recording: false,
            encoding: None,
            wav: None,
            path: path.map(PathBuf::from),
            source,
        })
    }

    /// Sets the format to `given`, or else detects one of `allowed`. Also reads the header of a WAV file, and the
    /// description of a SigMF recording.
    pub fn resolve_format(&mut self, given: Option<Format>, allowed: &[Format]) -> Result<()> {
        self.is_recording = allowed.contains(&Format::Pcap);
        let name = self.name.clone();
        self.format = self.choose_format(given, allowed).with_context(|| name.clone())?;
        self.encoding = self.format.encoding();
        if self.format == Format::Wav {
            let wav = Wav::open(&mut self.source).context(name)?;
            self.encoding =
                Some(Encoding { sample: wav.sample, is_complex: wav.is_complex, is_big_endian: false });
            self.wav = Some(wav);
        } else if self.format == Format::Sigmf {
            let path =
                self.path.as_deref().context("a SigMF recording is two files, so give the name of either")?;
            let is_packed = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz"));
            let unpacked = if is_packed { path.with_extension("") } else { path.into() };
            let (data, encoding) = sigmf::open(&unpacked).context(name)?;
            self.encoding = Some(encoding);
            if data != unpacked || !is_packed {
                self.source = Source::open(Some(&data))?;
                self.name = self.source.name.clone();
            }
        }
        Ok(())
    }

    /// Reads ahead, and returns the kind of file that the first bytes show. A live source whose format is given is
    /// kept waiting only for the bytes that could show gzip.
    fn kind(&mut self, is_given: bool) -> Result<Option<Kind>> {
        let (is_live, needs_more) =
            (self.is_live(), if is_given { signature::may_become_gzip } else { signature::needs_more });
        self.source.peek(|opening| opening.len() >= CHUNK || (is_live && !needs_more(opening)))?;
        Ok(signature::kind(&self.source.opening, self.source.has_ended))
    }

    fn choose_format(&mut self, given: Option<Format>, allowed: &[Format]) -> Result<Format> {
        let (mut kind, name) = (self.kind(given.is_some())?, self.name.clone());
        let is_gzip = self.is_recording && kind == Some(Kind::Gzip);
        let mut path = self.path.clone().unwrap_or_default();
        if is_gzip {
            self.source.unpack_gzip();
            kind = self.kind(given.is_some())?;
            if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz")) {
                path.set_extension("");
            }
            if given == Some(Format::Bin) {
                say!("warning: {name} is compressed with gzip, so --from bin applies to what it unpacks to");
            }
        }
        // Programs in Python commonly give the extension `.u8` to a file of octets.
        let is_octets = |format| format == Format::U8 && self.is_recording && !allowed.contains(&format);
        let named =
            Format::of_extension(&path).map(|format| if is_octets(format) { Format::Bin } else { format });
        let has_own_name =
            |format: &Format| *format == Format::Sigmf && given.is_none_or(|given| given == Format::Bin);
        let kind = named.filter(has_own_name).map(Kind::Readable).or(kind);
        let format = match (given, kind) {
            (Some(given), _) => given,
            (None, Some(Kind::Readable(format))) if allowed.contains(&format) => format,
            (None, Some(_)) if self.is_recording || named.is_none_or(|named| !allowed.contains(&named)) => {
                Format::Hex
            }
            (None, _) => self.by_name(named, is_gzip, allowed)?,
        };
        match kind.filter(|&kind| kind != Kind::Readable(format)) {
            Some(kind) => self.object_to(kind, format, allowed).map(|()| format),
            None => Ok(format),
        }
    }

    /// Fails or warns, because a file of this kind is about to be read in another format.
    fn object_to(&self, kind: Kind, format: Format, allowed: &[Format]) -> Result<()> {
        let remedy = match kind {
            Kind::Readable(own) if allowed.contains(&own) => format!("use --from {own}"),
            _ => kind.remedy().into(),
        };
        if format == Format::Hex {
            bail!("it is {}; {remedy}", kind.describe());
        } else if self.is_recording {
            say!("warning: {} is {}, but is read as {format}; {remedy}", self.name, kind.describe());
        }
        Ok(())
    }

    /// The format of a file whose first bytes show no particular kind. `named` is the format that its name implies.
    fn by_name(&mut self, named: Option<Format>, is_gzip: bool, allowed: &[Format]) -> Result<Format> {
        let Some(format) = named.or(is_gzip.then_some(Format::Bin)) else { return Ok(Format::Hex) };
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
        let why = if named.is_some() { ", by its name" } else { "; for other data in gzip, give --from" };
        say!("note: {} is not hex, so it is read as {format}{why}", self.name);
        Ok(format)
    }

    /// Whether the input's values are I/Q pairs. A piece never ends inside a pair.
    pub fn is_complex(&self) -> bool {
        self.encoding.is_some_and(|encoding| encoding.is_complex)
    }

    /// Whether the input's values have no nominal amplitude.
    pub fn has_any_amplitude(&self) -> bool {
        self.encoding.is_some() && self.format != Format::F32
    }

    /// Whether the input is a pipe, a device or a terminal, whose other end may be waiting for results.
    pub fn is_live(&self) -> bool {
        self.source.is_live
    }

    pub(super) fn clock(&self) -> TickTimer {
        TickTimer(self.is_live().then(|| Instant::now() + TICK))
    }

    /// Calls `take` with each chunk as it arrives. For a live source, also calls `take` with an empty chunk at each
    /// tick, whether or not data is arriving.
    pub(super) fn for_each_chunk(&mut self, mut take: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let (mut buffer, mut clock) = (vec![0; CHUNK], self.clock());
        loop {
            // Without `poll`, any read may block, so there is a tick before every read.
            if clock.ticks()? || (cfg!(not(unix)) && clock.0.is_some()) {
                take(&[])?;
            }
            match self.source.poll(&mut buffer)? {
                Some(0) => return interrupt::check(),
                Some(count) => take(&buffer[..count])?,
                None => {}
            }
        }
    }
}
