//! Fits each command's help to the options and values that the command uses.

use crate::command_options::Selection;
use crate::{command_options, commands, link_options};
use clap::{Arg, ArgAction, Command};
use spacelink_capture::formats::format::{
    DECODED, FRAMES, Format, RECORDED_FRAMES, RECORDED_SYMBOLS, SYMBOLS,
};
use spacelink_model::internal::config::Topic;
use spacelink_sim::Core;

/// If a command has more link options than this, its help lists only their values and omits their descriptions.
const MOST_DESCRIBED: usize = 28;
/// A command with more link options than this gives only the names of some of them in its help.
const MOST_LISTED: usize = 45;

/// The formats that a command reads and writes.
fn formats(command: &str) -> Option<[&'static [Format]; 2]> {
    match command.split(' ').nth(1)? {
        "frame" | "pulse" => Some([FRAMES, FRAMES]),
        "packets" => Some([RECORDED_FRAMES, DECODED]),
        "encode" => Some([FRAMES, SYMBOLS]),
        "decode" => Some([RECORDED_SYMBOLS, DECODED]),
        _ => None,
    }
}

/// Returns the argument with these allowed values appended to its help.
fn with_listed_values(arg: Arg, values: &str) -> Arg {
    let help = format!("{} [{values}]", arg.get_help().map(ToString::to_string).unwrap_or_default());
    arg.help(help).hide_possible_values(true)
}

/// Adds the link options to the command at `path`, such as `tc encode`, and to its subcommands. Unused options are
/// hidden.
fn fit(command: Command, path: &str) -> Command {
    let options = command_options::of(path);
    let names = options.shown.names();
    let mut used: Vec<&str> = names.iter().map(String::as_str).collect();
    let is_brief = used.len() > MOST_DESCRIBED;
    used.extend(used.iter().any(|name| name.ends_with(".randomizer")).then_some("randomizer"));
    used.extend((!used.is_empty()).then_some("profile"));
    let required: &[_] = if path == "tc frame" { &commands::tc::frame::ADDRESS } else { &[] };
    let is_new = |arg: &Arg| command.get_arguments().all(|own| own.get_id() != arg.get_id());
    let link = link_options::arguments(required, is_brief).into_iter().filter(|(_, arg)| is_new(arg));
    // The help of a command with many options has little room. So it lists only the names of the options for single
    // virtual channels and MAPs, for link security, for `tm_framer` and `tmtc`, and for the ground's cores.
    let name_only = Selection(
        &[
            Topic::TmFrames,
            Topic::Pulses,
            Topic::Spacecraft,
            Topic::TcPlop,
            Topic::Ground,
            Topic::TcSecurity,
            Topic::TmSecurity,
        ],
        "tc.channel tc.maps",
    )
    .names();
    let is_name_only = |name: &str| used.len() > MOST_LISTED && name_only.iter().any(|other| other == name);
    let mut remark = "The manual's page on options, docs/options.md, says what each decides.".to_string();
    let mut named = Vec::new();
    let shown = |(name, arg): (String, Arg)| {
        let is_used = used.contains(&name.as_str());
        named.extend((is_used && is_name_only(&name)).then(|| format!("--{} <VALUE>", arg.get_id())));
        arg.hide(!is_used || is_name_only(&name))
    };
    let link: Vec<Arg> = link.map(shown).collect();
    if !named.is_empty() {
        let lines: Vec<String> = named.chunks(4).map(|flags| flags.join(" ")).collect();
        remark = format!(
            "For frames, security, the whole spacecraft and the ground:\n      {}\n\n{remark}",
            lines.join("\n      ")
        );
    }

    let cores = Core::all().map(Core::name).collect::<Vec<_>>().join(", ");
    let has_a_core = !matches!(path, "tc frame" | "tm packets");
    let command = command.mut_args(|arg| match (arg.get_id().as_str(), formats(path)) {
        ("core" | "cores", _) => with_listed_values(arg, &cores),
        ("from", Some([from, _])) => with_listed_values(arg, &Format::list(from)),
        ("to", Some([_, to])) => with_listed_values(arg, &Format::list(to)),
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

/// Fits the help of every subcommand, and makes `--help` print the same short text as `-h`.
pub fn tailor(command: Command) -> Command {
    let help = Arg::new("help").short('h').long("help").action(ArgAction::HelpShort).help("Print help");
    fit(command, "").disable_help_flag(true).arg(help.global(true))
}
