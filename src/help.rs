//! Fits each command's help to the options and values that the command uses.

use crate::{commands, link_options};
use clap::{Arg, ArgAction, Command};
use spacelink_capture::formats::format::{DECODED, FRAMES, Format, SYMBOLS};
use spacelink_sim::Core;

const TC_CODING: &str = "tc.code tc.randomizer tc.tail tc.ldpc-issue tc.max-cltu-length tc.codeword-bits";
const TC_SENDING: &str = "tc.fill tc.plop tc.acquisition-bits tc.idle-bits";
const TC_RECEIVING: &str =
    "tc.mode tc.start-errors tc.filler-check tc.iterations tc.ldpc-decoder tc.clocks-per-symbol";
const TC_FRAMES: &str = "tc.scid tc.vcid tc.fecf tc.max-frame-length tc.pac tc.maps tc.channel";
const TC_FARM: &str = "tc.window tc.positive-window tc.frames-per-cltu tc.segments";
const TM_CODING: &str = "tm.code tm.rate \
    tm.rs tm.interleave tm.frame-length tm.basis tm.randomizer tm.conv tm.convention tm.nrz tm.marker";
const TM_RECEIVING: &str = "tm.modulation tm.fecf";
const HARDWARE: &str = "fpga.width fpga.tmr";
const TM_FRAMES: &str = "tm.frame-length tm.fecf";
const TM_HEADER: &str = "tm.framing tm.scid tm.vcid tm.idle-vcid tm.ocf";
const TMTC: &str = "tc.inputs tc.input-timeout tc.input-nrz tc.pulse-outputs tc.pulse-apid tc.pulse-format \
    tc.pulse-arm tm.flush-frames tm.divider tm.split-phase";
const CORES: &[&str] = &[
    TC_CODING,
    "tc.fill",
    TC_RECEIVING,
    TC_FRAMES,
    TC_FARM,
    TM_CODING,
    TM_FRAMES,
    TM_HEADER,
    TMTC,
    HARDWARE,
];

/// With more link options than this, the help has room only for their values.
const MOST_DESCRIBED: usize = 28;

/// The link options that a command reads, in groups.
fn options(command: &str) -> Vec<&'static str> {
    match command {
        "build" => [CORES, &["fpga.part fpga.clock-mhz"]].concat(),
        "hdl" | "cosim" | "prove" | "upset" | "assurance" | "synth" | "vectors" => CORES.into(),
        "tc frame" => vec![TC_FRAMES, "tc.segments tc.max-unit-length"],
        "tc pulse" => vec!["tc.pulse-outputs tc.pulse-apid tc.pulse-format"],
        "tc encode" => vec![TC_CODING, TC_SENDING, "tc.repetitions tc.fecf", HARDWARE],
        "tc decode" => {
            vec![TC_CODING, TC_RECEIVING, TC_FRAMES, TC_FARM, "tc.max-unit-length tc.deliver fpga.tmr"]
        }
        "tm frame" => vec![TM_FRAMES, TM_HEADER, "tc.scid tm.code"],
        "tm packets" => vec!["tm.code tm.frame-length tm.fecf tm.scid tm.ocf"],
        "serve" => vec![
            TC_CODING,
            "tc.mode tc.start-errors tc.ldpc-decoder tc.pulse-outputs tc.pulse-apid tc.pulse-format",
            TC_FRAMES,
            TC_FARM,
            "tm.code tm.rate tm.rs tm.interleave tm.basis tm.randomizer tm.marker tm.flush-frames",
            TM_FRAMES,
            TM_HEADER,
        ],
        "tm encode" => vec![TM_CODING, "tm.modulation", HARDWARE],
        "tm decode" | "simulate tm" => vec![TM_CODING, TM_RECEIVING],
        "simulate tc" => vec![TC_CODING, TC_SENDING, TC_RECEIVING],
        "analyze tc" => {
            vec!["tc.mode tc.start-errors tc.tail tc.max-cltu-length tc.codeword-bits tc.filler-check"]
        }
        "analyze tail" => vec!["tc.tail"],
        _ => Vec::new(),
    }
}

/// The formats that a command reads and writes.
fn formats(command: &str) -> Option<[&'static [Format]; 2]> {
    match command.split(' ').nth(1)? {
        "frame" | "pulse" => Some([FRAMES, FRAMES]),
        "packets" => Some([FRAMES, DECODED]),
        "encode" => Some([FRAMES, SYMBOLS]),
        "decode" => Some([SYMBOLS, DECODED]),
        _ => None,
    }
}

/// The same flag, with these values in its help.
fn listing(arg: Arg, values: &str) -> Arg {
    let help = format!("{} [{values}]", arg.get_help().map(ToString::to_string).unwrap_or_default());
    arg.help(help).hide_possible_values(true)
}

fn fit(command: Command, path: &str) -> Command {
    let mut used: Vec<&str> = options(path).into_iter().flat_map(str::split_whitespace).collect();
    let is_brief = used.len() > MOST_DESCRIBED;
    used.extend(used.iter().any(|name| name.ends_with(".randomizer")).then_some("randomizer"));
    used.extend((!used.is_empty()).then_some("profile"));
    let required: &[_] = if path == "tc frame" { &commands::tc::frame::ADDRESS } else { &[] };
    let is_new = |arg: &Arg| command.get_arguments().all(|own| own.get_id() != arg.get_id());
    let link = link_options::arguments(required, is_brief).into_iter().filter(|(_, arg)| is_new(arg));
    // The commands for every core have no room for the values of those that only the last two read.
    let aside = [TM_HEADER, TMTC].join(" ");
    let is_aside =
        |name: &str| used.contains(&"tc.inputs") && aside.split_whitespace().any(|other| other == name);
    let mut remark = "The manual's page on options, docs/options.md, says what each decides.".to_string();
    let mut named = Vec::new();
    let shown = |(name, arg): (String, Arg)| {
        named.extend(is_aside(&name).then(|| format!("--{} <VALUE>", arg.get_id())));
        arg.hide(!used.contains(&name.as_str()) || is_aside(&name))
    };
    let link: Vec<Arg> = link.map(shown).collect();
    if !named.is_empty() {
        let lines: Vec<String> = named.chunks(4).map(|flags| flags.join(" ")).collect();
        remark =
            format!("For frames, and the whole spacecraft:\n      {}\n\n{remark}", lines.join("\n      "));
    }

    let cores = Core::all().map(Core::name).collect::<Vec<_>>().join(", ");
    let has_a_core = !matches!(path, "tc frame" | "tm decode" | "tm packets");
    let command = command.mut_args(|arg| match (arg.get_id().as_str(), formats(path)) {
        ("core" | "cores", _) => listing(arg, &cores),
        ("from", Some([from, _])) => listing(arg, &Format::list(from)),
        ("to", Some([_, to])) => listing(arg, &Format::list(to)),
        ("engine", _) => arg.hide(!has_a_core),
        _ => arg,
    });
    let command = command.args(link);
    let command = match is_brief {
        true => command.after_help(remark),
        false => command,
    };
    command.mut_subcommands(|inner| {
        let path = format!("{path} {}", inner.get_name());
        fit(inner, path.trim())
    })
}

/// The whole command line, on which `--help` is as short as `-h`.
pub fn tailor(command: Command) -> Command {
    let help = Arg::new("help").short('h').long("help").action(ArgAction::HelpShort).help("Print help");
    fit(command, "").disable_help_flag(true).arg(help.global(true))
}
