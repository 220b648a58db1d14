//! The `spacelink` command, built as a library so that the Python package can include it too.
//!
//! Nothing here is meant for other programs, and any release may change it. The golden model is the crate
//! `spacelink-model`.

#[macro_use(say)]
extern crate spacelink_capture;

mod command_options;
mod commands;
mod help;
pub mod internal;
mod link_options;
mod profile;
mod streams;
mod unused_flags;
mod verdict;

use crate::commands::analysis::{analyze, simulate};
use crate::commands::hardware::{build, cosim, hdl, prove, synth, upset, vectors};
use crate::commands::tm::packets;
use crate::verdict::Verdict;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use commands::serve;
use spacelink_capture::messages::{printable, without_keys};
use std::ffi::OsString;

/// Open FPGA cores for the CCSDS and ECSS space link, with a bit-exact golden model.
#[derive(Parser)]
#[command(version, args_override_self = true, max_term_width = 120)]
#[command(after_help = "Exit status: 0 for success, 1 for a failed check or a decode that found nothing, \
    and 2 for bad input or options.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    link: link_options::LinkOptions,
}

#[derive(Subcommand)]
enum Command {
    /// Emit a mission's cores, co-simulate and synthesize them, and write the package
    Build(build::Args),
    /// Write a core as one self-contained Verilog file
    Hdl(hdl::Args),
    /// Compare cores with the model in Verilator
    Cosim(cosim::Args),
    /// Prove the stream and bus rules, and what the BCH decoder, FARM-1, link security and the pulse unit accept
    Prove(prove::Args),
    /// Flip each bit of a core's state under traffic, and classify the outcomes
    Upset(upset::Args),
    /// Run proofs, lock-up trials, upsets, netlists, coverage and mutants, and write one report
    Assurance(crate::commands::hardware::assurance::Args),
    /// Measure a core's area on Xilinx 7-series with Yosys
    Synth(synth::Args),
    /// Telecommand: frames to CLTUs and back
    #[command(subcommand)]
    Tc(Tc),
    /// Telemetry: packets to frames to channel symbols, and back
    #[command(subcommand)]
    Tm(Tm),
    /// Simulate a spacecraft on UDP, for a ground station to talk to
    Serve(serve::args::Args),
    /// Write reference vectors, or check a vector file against the model
    Vectors(vectors::Args),
    /// Exact performance of the BCH uplink, its tails and the randomizers
    Analyze(analyze::Args),
    /// Measure a link's error rates in noise, and merge and plot the results
    #[command(subcommand)]
    Simulate(simulate::Args),
}

#[derive(Subcommand)]
enum Tc {
    /// Build transfer frames from data fields
    Frame(commands::tc::frame::Args),
    /// Build the packet that commands pulses on tmtc's outputs
    Pulse(commands::tc::pulse::Args),
    /// Encode frames as CLTUs
    Encode(crate::streams::Streams),
    /// Decode channel symbols to the data of each CLTU, or to what --deliver names
    Decode(commands::tc::decode::Args),
}

#[derive(Subcommand)]
enum Tm {
    /// Pack space packets into TM or AOS frames
    Frame(commands::tm::frame::Args),
    /// Encode frames as channel symbols
    Encode(crate::streams::Streams),
    /// Decode channel symbols to frames
    Decode(commands::tm::decode::Args),
    /// Extract the packets from frames, without the idle packets
    Packets(packets::Args),
}

fn run(Cli { command, link }: Cli) -> anyhow::Result<Verdict> {
    match command {
        Command::Build(args) => build::run(&args, &link),
        Command::Hdl(args) => hdl::run(&args, &link),
        Command::Cosim(args) => cosim::run(&args, &link),
        Command::Prove(args) => prove::run(&args, &link),
        Command::Upset(args) => upset::run(&args, &link),
        Command::Assurance(args) => crate::commands::hardware::assurance::run(&args, &link),
        Command::Synth(args) => synth::run(&args, &link),
        Command::Tc(Tc::Frame(args)) => commands::tc::frame::run(&args, &link),
        Command::Tc(Tc::Pulse(args)) => commands::tc::pulse::run(&args, &link),
        Command::Tc(Tc::Encode(args)) => commands::tc::encode::run(&args, &link),
        Command::Tc(Tc::Decode(args)) => commands::tc::decode::run(&args, &link),
        Command::Tm(Tm::Encode(args)) => commands::tm::encode::run(&args, &link),
        Command::Tm(Tm::Decode(args)) => commands::tm::decode::run(&args, &link),
        Command::Tm(Tm::Frame(args)) => commands::tm::frame::run(&args, &link),
        Command::Tm(Tm::Packets(args)) => packets::run(&args, &link),
        Command::Serve(args) => serve::run(&args, &link),
        Command::Vectors(args) => vectors::run(&args, &link),
        Command::Analyze(args) => analyze::run(&args, &link),
        Command::Simulate(args) => simulate::run(&args, &link),
    }
}

/// Makes enumerated values and core names case-insensitive, in every subcommand.
fn case_insensitive(command: clap::Command) -> clap::Command {
    let relax = |arg: clap::Arg| match arg.get_id().as_str() {
        "core" | "cores" => arg.value_parser(|name: &str| anyhow::Ok(name.to_ascii_lowercase())),
        _ if arg.get_action().takes_values() => arg.ignore_case(true),
        _ => arg,
    };
    command.mut_args(relax).mut_subcommands(case_insensitive)
}

/// Reads a command line, whose first word is the program's name.
fn parse(words: Vec<OsString>) -> Result<Cli, clap::Error> {
    let words = crate::commands::analysis::simulate::with_show_flag(words);
    let matches = case_insensitive(help::tailor(Cli::command())).try_get_matches_from(words)?;
    let subcommands = std::iter::successors(matches.subcommand(), |(_, inner)| inner.subcommand());
    let path = subcommands.map(|(name, _)| name).collect::<Vec<_>>().join(" ");
    let Cli { command, link } = Cli::from_arg_matches(&matches)?;
    Ok(Cli { command, link: link.for_command(path) })
}

/// Runs a command line, and returns its exit status.
pub fn main(words: Vec<OsString>) -> u8 {
    use spacelink_sim::Error::{MissingTool, Simulation, Tool};
    // A clap error quotes the arguments as they are, even if they hold control characters or a key.
    let is_text = words.iter().all(|word| without_keys(&printable(word.display())) == word.to_string_lossy());
    let result = match parse(words) {
        Ok(cli) => run(cli),
        Err(error) if is_text || !error.use_stderr() => error.exit(),
        Err(error) => {
            say!("{}", error.render().to_string().trim_end());
            return 2;
        }
    };
    spacelink_sim::internal::tools::cache::remove_temporary();
    match result {
        Ok(Verdict::Pass) => 0,
        Ok(Verdict::Fail) => 1,
        Err(error) if spacelink_capture::files::output::is_closed_pipe(&error) => 0,
        Err(error) => {
            say!("error: {error:#}");
            // A check that could not run exits with status 1, as a failed check does. Status 2 is only for bad input or
            // options.
            let unchecked =
                matches!(error.downcast_ref(), Some(MissingTool { .. } | Tool { .. } | Simulation(_)));
            if unchecked { 1 } else { 2 }
        }
    }
}
