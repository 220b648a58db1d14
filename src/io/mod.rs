//! Files, pipes and formats.

mod frames;
mod hex_lines;
mod input;
mod output;
mod sink;
mod symbols;
mod text;

pub use frames::{Framing, for_each_frame};
pub use input::Input;
pub use output::{Output, partial_names, write_file, write_files};
pub use sink::Sink;
pub use symbols::{Piece, for_each_piece};
pub use text::read_text;

use crate::Verdict;
use anyhow::{Result, bail};
use clap::ValueEnum;
use std::path::PathBuf;

/// How frames or symbols are written down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// One frame, CLTU or CADU a line
    Hex,
    /// Packed octets, the first bit in the MSB
    Bin,
    /// One byte, 0 or 1, a symbol
    Bits,
    /// One signed byte a symbol, positive for 1, nominally ±32
    S8,
    /// One little-endian float a symbol, positive for 1, nominally ±1.0
    F32,
    /// A decoder's output: one JSON object a unit
    Jsonl,
}

/// What does the work.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Engine {
    /// The golden model
    Model,
    /// The core's Verilog, in Verilator
    Rtl,
}

/// The arguments of a command that turns one stream into another.
#[derive(clap::Args)]
pub struct Streams {
    /// The input [default: standard input]
    pub file: Option<PathBuf>,
    /// The output [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The input's format
    #[arg(long, value_name = "FORMAT", default_value = "hex")]
    pub from: Format,
    /// The output's format
    #[arg(long, value_name = "FORMAT", default_value = "hex")]
    pub to: Format,
    /// What does the work
    #[arg(long, default_value = "model")]
    pub engine: Engine,
}

/// The formats of channel symbols.
pub const SYMBOLS: &[Format] = &[Format::Hex, Format::Bin, Format::Bits, Format::S8, Format::F32];
/// The formats of frames.
pub const FRAMES: &[Format] = &[Format::Hex, Format::Bin, Format::Bits];
/// The formats of a decoder's output.
pub const DECODED: &[Format] = &[Format::Hex, Format::Bin, Format::Bits, Format::Jsonl];

impl Streams {
    /// Checks the formats, opens both ends, runs `work`, and keeps or discards its output.
    pub fn run(
        &self,
        from: &[Format],
        to: &[Format],
        work: impl FnOnce(Input, &mut Sink) -> Result<Verdict>,
    ) -> Result<Verdict> {
        for (flag, format, allowed) in [("--from", self.from, from), ("--to", self.to, to)] {
            if !allowed.contains(&format) {
                let name = |format: &Format| format!("{format:?}").to_lowercase();
                let allowed: Vec<String> = allowed.iter().map(name).collect();
                bail!(
                    "{flag} cannot be `{}` for this command; allowed: {}",
                    name(&format),
                    allowed.join(", ")
                );
            }
        }
        let input = Input::open(self.file.as_deref(), self.from)?;
        let mut sink = Sink::new(Output::open(self.output.as_deref())?, self.to);
        let result = work(input, &mut sink);
        let closed = sink.close(matches!(result, Ok(Verdict::Pass)));
        result.and_then(|verdict| closed.map(|()| verdict))
    }
}

/// Whether the reader of our output has gone away, which is no fault.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<std::io::Error>());
    causes.any(|cause| cause.kind() == std::io::ErrorKind::BrokenPipe)
}

/// A progress bar on standard error. It shows only on a terminal.
pub fn progress(total: Option<u64>, template: &str) -> indicatif::ProgressBar {
    let bar = indicatif::ProgressBar::with_draw_target(total, indicatif::ProgressDrawTarget::stderr());
    let style =
        indicatif::ProgressStyle::with_template(template).unwrap_or(indicatif::ProgressStyle::default_bar());
    bar.with_style(style).with_finish(indicatif::ProgressFinish::AndClear)
}
