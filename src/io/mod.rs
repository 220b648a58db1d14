//! Files, pipes and formats.

mod dump;
mod dump_row;
mod format;
mod frames;
mod hex_lines;
mod input;
pub mod interrupt;
mod level;
mod output;
mod samples;
mod sink;
mod sources;
mod symbols;
mod text;
mod wav;
mod wrapped;

pub use format::{DECODED, FRAMES, Format, SYMBOLS};
pub use frames::{Framing, for_each_frame};
pub use input::Input;
pub use level::Level;
pub use output::{Output, partial_names, write_file, write_files};
pub use sink::Sink;
pub use sources::protect_inputs;
pub use symbols::{Piece, for_each_piece};
pub use text::{overhear, printable, read_text, say};

use crate::Verdict;
use anyhow::{Result, ensure};
use clap::ValueEnum;
use std::path::PathBuf;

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
    /// The input's format [default: hex; for other content, by a WAV header or the file's extension]
    #[arg(long, value_name = "FORMAT")]
    pub from: Option<Format>,
    /// The output's format
    #[arg(long, value_name = "FORMAT", default_value = "hex")]
    pub to: Format,
    /// What does the work
    #[arg(long, default_value = "model")]
    pub engine: Engine,
}

/// Refuses a format that a command does not take under this flag.
pub fn check_format(flag: &str, format: Format, allowed: &[Format]) -> Result<()> {
    let list = Format::list(allowed);
    ensure!(allowed.contains(&format), "{flag} cannot be `{format}` for this command; allowed: {list}");
    Ok(())
}

impl Streams {
    /// Checks the formats, opens both ends, runs `work`, and keeps or discards its output.
    pub fn run(
        &self,
        from: &[Format],
        to: &[Format],
        work: impl FnOnce(Input, &mut Sink) -> Result<Verdict>,
    ) -> Result<Verdict> {
        check_format("--from", self.from.unwrap_or(Format::Hex), from)?;
        check_format("--to", self.to, to)?;
        let mut input = Input::open(self.file.as_deref())?;
        let output = Output::open(self.output.as_deref())?;
        // A write to a pipe can wait for ever, and then a signal must still end it.
        if output.is_file() {
            interrupt::watch()?;
        }
        let mut sink = Sink::new(output, self.to);
        let result = input.settle(self.from, from).and_then(|()| work(input, &mut sink));
        let closed = sink.close(matches!(result, Ok(Verdict::Pass)));
        if closed.is_ok() {
            interrupt::obey();
        }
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
