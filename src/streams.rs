//! The arguments that the commands with one input and one output share.

use crate::verdict::Verdict;
use anyhow::{Result, ensure};
use clap::ValueEnum;
use spacelink_capture::files::output::Output;
use spacelink_capture::formats::format::Format;
use spacelink_capture::formats::input::Input;
use spacelink_capture::formats::sink::Sink;
use spacelink_capture::interrupt;
use std::path::PathBuf;

/// The implementation that processes the data.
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
    /// The input file [default: standard input]
    pub file: Option<PathBuf>,
    /// The output file [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The input's format [default: hex; for other content, by the file's header or extension]
    #[arg(long, value_name = "FORMAT")]
    pub from: Option<Format>,
    /// The output's format
    #[arg(long, value_name = "FORMAT", default_value = "hex")]
    pub to: Format,
    /// Run the model or the Verilog
    #[arg(long, default_value = "model")]
    pub engine: Engine,
}

/// Fails if `format`, the value of `flag`, is not one of the formats that the command allows.
pub fn check_format(flag: &str, format: Format, allowed: &[Format]) -> Result<()> {
    let list = Format::list(allowed);
    ensure!(allowed.contains(&format), "{flag} cannot be `{format}` for this command; allowed: {list}");
    Ok(())
}

impl Streams {
    /// Checks the formats, opens the input and the output, and runs `work`. The output replaces an existing file only
    /// if `work` passes.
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
        // Signals are caught only when writing a file. A write to a pipe can block for ever, and a signal must still
        // end it.
        if output.is_file() {
            interrupt::watch()?;
        }
        let mut sink = Sink::new(output, self.to);
        let result = input.resolve_format(self.from, from).and_then(|()| work(input, &mut sink));
        let closed = sink.close(matches!(result, Ok(Verdict::Pass)));
        if closed.is_ok() {
            interrupt::exit_if_requested();
        }
        result.and_then(|verdict| closed.map(|()| verdict))
    }
}
