//! `spacelink tc pulse`: builds the packet that commands pulses on the outputs of `tmtc`.

use super::warnings;
use crate::commands::numbers;
use crate::link_options::LinkOptions;
use crate::streams;
use crate::verdict::Verdict;
use anyhow::{Context, Result, ensure};
use spacelink_capture::files::output::Output;
use spacelink_capture::formats::format::{self, Format};
use spacelink_capture::formats::sink::Sink;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::packet::pulse::{self, Instruction, MOST_INSTRUCTIONS};
use spacelink_sim::Link;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The pulses in order: the output's number, and N from 0 to 7 for a pulse of 12.5 ms × 2^N
    #[arg(value_name = "OUTPUT:N", required = true, allow_negative_numbers = true)]
    pulses: Vec<String>,
    /// The output file [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The output's format
    #[arg(long, value_name = "FORMAT", default_value = "hex")]
    to: Format,
}

/// Parses one pulse, written as `OUTPUT:N`.
fn instruction(config: &TcConfig, text: &str) -> Result<Instruction> {
    let (output, exponent) =
        text.split_once(':').with_context(|| format!("the pulse `{text}` is not OUTPUT:N, such as 3:0"))?;
    let output = numbers::whole(0..=pulse::highest_output(config))(output).with_context(|| {
        format!("the output of the pulse `{text}` does not fit pulse-format {}", config.pulse_format())
    })?;
    let exponent = numbers::whole(0..=pulse::HIGHEST_EXPONENT)(exponent)
        .with_context(|| format!("N of the pulse `{text}` is wrong"))?;
    Ok(Instruction { output, exponent })
}

/// The packet that commands these pulses, each of which is written as `OUTPUT:N`.
pub fn pulse_packet(config: &TcConfig, pulses: &[String]) -> Result<Vec<u8>> {
    let count = pulses.len();
    ensure!(
        (1..=MOST_INSTRUCTIONS).contains(&count),
        "a pulse packet holds 1 to {MOST_INSTRUCTIONS} pulses, and {} were given",
        if count == 0 { "none" } else { "more" }
    );
    let instructions = pulses.iter().map(|text| instruction(config, text)).collect::<Result<Vec<_>>>()?;
    let outputs = config.pulse_outputs();
    // With `pulse-outputs` at 0, the profile does not describe the spacecraft's pins, so no warning is given.
    if let Some(absent) =
        instructions.iter().find(|pulse| outputs > 0 && usize::from(pulse.output) >= outputs)
    {
        say!("warning: output {} will move no pin, because pulse-outputs is {outputs}", absent.output);
    }
    let packet = pulse::packet(config, &instructions);
    if let Some(reason) = warnings::why_a_packet_cannot_arrive(config, packet.len()) {
        say!("warning: this packet cannot reach the spacecraft: {reason}");
    }
    Ok(packet)
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    streams::check_format("--to", args.to, format::FRAMES)?;
    let packet = pulse_packet(&options.resolve(Some(Link::Tc))?.tc, &args.pulses)?;
    let mut sink = Sink::new(Output::open(args.output.as_deref())?, args.to);
    sink.octets(&packet)?;
    sink.close(true)?;
    Ok(Verdict::Pass)
}
