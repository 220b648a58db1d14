//! The link options that every command takes, made from the model's tables of keys.

use crate::unused_flags::Reader;
use crate::{command_options, profile, unused_flags};
use anyhow::{Context, Result};
use clap::{Arg, ArgAction, ArgMatches, Command};
use spacelink_capture::files::text;
use spacelink_model::config::{ConfigError, Key, Profile, Setting};
use spacelink_model::internal::config::flag;
use spacelink_model::internal::methods::*;
use spacelink_sim::Link;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

/// The key that both links have, and whose flag without a prefix applies to the link that the command works on.
const SHARED: &str = "randomizer";

/// The keys whose flag may be given several times, each with the separator that joins the values.
const LISTS: [(&str, &str); 5] =
    [("vcid", ","), ("bus-vcid", ","), ("priority", ","), ("maps", ","), ("channel", "+")];

#[derive(Clone)]
pub struct LinkOptions {
    profile: Option<PathBuf>,
    /// The name, as `table.key`, and the value of each option that was given as a flag.
    flags: Vec<(String, String)>,
    /// The values of `--randomizer`, whose link depends on the command.
    randomizers: Vec<String>,
    /// The command that these options were given to, such as `tc encode`. A Python function has none.
    command: Option<String>,
    /// The flags that the user gave and that have not been checked for an effect yet. Copies of these options share
    /// the list, so that no flag gets two warnings.
    unchecked: Arc<Mutex<Vec<String>>>,
}

/// Each option's table, help heading, flag name and key.
fn flags() -> impl Iterator<Item = (&'static str, &'static str, String, Key)> {
    command_options::keys().map(|(table, key)| {
        let heading = match table {
            "tc" => "Telecommand options",
            "tm" => "Telemetry options",
            _ => "FPGA options",
        };
        (table, heading, flag(table, key.name), key)
    })
}

fn option(name: &str, heading: &'static str) -> Arg {
    let action =
        if LISTS.iter().any(|list| name.ends_with(list.0)) { ArgAction::Append } else { ArgAction::Set };
    let arg = Arg::new(name.to_string()).long(name.to_string()).help_heading(heading).action(action);
    arg.global(true).value_name("VALUE").allow_negative_numbers(true)
}

/// The clap argument of every link option, with the option's name, such as `tc.code`.
///
/// `required` lists the flags that have no default, with their allowed values. With `is_brief`, each help text has only
/// the allowed values and the default.
pub fn arguments(required: &[(&str, &str)], is_brief: bool) -> Vec<(String, Arg)> {
    let profile =
        option("profile", "Link options").value_name("FILE").value_parser(clap::value_parser!(PathBuf));
    let shared = option(SHARED, "Link options").action(ArgAction::Append);
    let described = |((table, heading, flag, key), default): ((_, _, String, Key), Setting)| {
        let values = match required.iter().find(|(name, _)| *name == flag) {
            Some((_, allowed)) => format!("{allowed}; required, here or in the profile"),
            None => format!("{}; default {}", key.allowed, default.value),
        };
        let help = if is_brief { values } else { format!("{} [{values}]", key.help) };
        (format!("{table}.{}", key.name), option(&flag, heading).help(help))
    };
    let general = [
        (
            "profile".into(),
            profile.help("TOML with [tc], [tm] and [fpga] tables of these options; flags win"),
        ),
        (SHARED.into(), shared.help("--tc-randomizer or --tm-randomizer, for the link that is worked on")),
    ];
    general.into_iter().chain(flags().zip(Profile::default().settings()).map(described)).collect()
}

impl clap::Args for LinkOptions {
    /// Every command accepts every link flag. The flags are hidden here, and [`crate::help`] shows those that a command
    /// uses.
    fn augment_args(command: Command) -> Command {
        command.args(arguments(&[], true).into_iter().map(|(_, arg)| arg.hide(true)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for LinkOptions {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let values =
            |flag: &str| matches.get_many::<String>(flag).map(|values| values.cloned().collect::<Vec<_>>());
        let given = |(table, _, flag, key): (_, _, String, Key)| {
            let separator = LISTS.iter().find(|list| list.0 == key.name).map_or("", |list| list.1);
            Some((format!("{table}.{}", key.name), values(&flag)?.join(separator)))
        };
        let flags: Vec<(String, String)> = flags().filter_map(given).collect();
        Ok(Self {
            unchecked: Arc::new(Mutex::new(flags.iter().map(|flag| flag.0.clone()).collect())),
            profile: matches.get_one("profile").cloned(),
            flags,
            randomizers: values(SHARED).unwrap_or_default(),
            command: None,
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

impl LinkOptions {
    /// Whether neither a profile nor any link flag was given.
    pub fn is_empty(&self) -> bool {
        self.profile.is_none() && self.flags.is_empty() && self.randomizers.is_empty()
    }

    /// Returns a copy without the flag of one option, named as `table.key`. A command that reads a flag in its own way
    /// uses this.
    pub fn without(&self, name: &str) -> Self {
        let flags = self.flags.iter().filter(|(given, _)| given != name).cloned().collect();
        Self { flags, ..self.clone() }
    }

    /// Returns a copy with one more flag, named as `table.key`.
    pub fn and(&self, name: &str, value: &str) -> Self {
        Self { flags: [&self.flags[..], &[(name.into(), value.into())]].concat(), ..self.clone() }
    }

    /// Marks an option as read by the caller, so that its flag gets no warning about having no effect.
    pub fn using(&self, name: &str) -> &Self {
        self.unchecked.lock().unwrap_or_else(PoisonError::into_inner).retain(|given| given != name);
        self
    }

    /// Records the command that these options were given to, such as `tc encode`.
    pub fn for_command(self, path: String) -> Self {
        Self { command: Some(path), ..self }
    }

    /// Whether the user gave the flag of this option. A value in the profile file does not count.
    pub fn has_flag(&self, name: &str) -> bool {
        self.flag(name).is_some()
    }

    /// The value that the user gave to the flag of this option.
    pub fn flag(&self, name: &str) -> Option<&str> {
        self.flags.iter().find(|(given, _)| given == name).map(|(_, value)| value.as_str())
    }

    /// Whether a flag or the profile file gives an option, named as `table.key`.
    pub fn gives(&self, name: &str) -> Result<bool> {
        let stored =
            self.profile.as_deref().map(|path| profile::parse(&text::read_text(path)?)).transpose()?;
        Ok(stored.iter().flatten().chain(&self.flags).any(|(given, _)| given == name))
    }

    /// Returns a warning for each flag that has no effect on any of the readers. Later calls return no warnings.
    /// `resolve` must make a profile from options in the same way as the command does.
    pub fn unused_flags(
        &self,
        readers: &[Reader],
        resolve: impl Fn(&Self) -> Result<Profile>,
    ) -> Vec<String> {
        let names = std::mem::take(&mut *self.unchecked.lock().unwrap_or_else(PoisonError::into_inner));
        let warning = |name: &String| {
            // If the options are invalid without the flag, the flag has an effect and gets no warning.
            let (with, without) = (resolve(self).ok()?, resolve(&self.without(name)).ok()?);
            unused_flags::warning(name, readers, &with.settings(), &without.settings())
        };
        names.iter().filter_map(warning).collect()
    }

    /// Returns the profile with the flags applied. `link` is the link that the command works on, or `None` for both.
    /// With `None`, `--randomizer` applies to each link that allows its value.
    ///
    /// Also warns of flags that have no effect. A command that builds cores gets no warning here, because the options
    /// that a core reads are known only after it is elaborated.
    pub fn resolve(&self, link: Option<Link>) -> Result<Profile> {
        let profile = self.resolve_quietly(link)?;
        let (read, always_act) = match self.command.as_deref().map(command_options::of) {
            Some(options) if options.builds_cores => return Ok(profile),
            Some(options) => {
                ([options.shown.names(), options.also_read.names()].concat(), options.always_act.names())
            }
            // A Python function may read any option of its link.
            None => {
                let all = || profile.settings().into_iter().map(|setting| setting.name());
                let other = if link == Some(Link::Tc) { "tm." } else { "tc." };
                let read: Vec<String> = all().filter(|name| !name.starts_with(other)).collect();
                (read.clone(), read.into_iter().filter(|name| name.starts_with("tc.")).collect())
            }
        };
        let of = |names: &[String]| Reader {
            name: self.command.as_ref().map_or("this function".into(), |command| format!("`{command}`")),
            settings: profile.settings().into_iter().filter(|known| names.contains(&known.name())).collect(),
        };
        always_act.iter().for_each(|name| _ = self.using(name));
        for warning in self.unused_flags(&[of(&read)], |options| options.resolve_quietly(link)) {
            say!("warning: {warning}");
        }
        Ok(profile)
    }

    /// Returns the profile with the flags applied, as [`Self::resolve`] does, but prints no warning.
    pub fn resolve_quietly(&self, link: Option<Link>) -> Result<Profile> {
        let mut changes = Vec::new();
        for value in &self.randomizers {
            let has = |name: &&str| Profile::default().with([(*name, value)]).is_ok();
            let names: Vec<&str> = match link {
                Some(Link::Tc) => vec!["tc.randomizer"],
                Some(_) => vec!["tm.randomizer"],
                None => ["tc.randomizer", "tm.randomizer"].into_iter().filter(has).collect(),
            };
            ConfigError::require(
                !names.is_empty(),
                SHARED,
                value,
                "on, off for telecommand; 255, 131071, off for telemetry",
            )?;
            changes.extend(names.into_iter().map(|name| (name.to_string(), value.clone())));
        }
        changes.extend(self.flags.iter().cloned());
        let Some(path) = &self.profile else {
            return Ok(Profile::default().with([profile::parse(profile::DEFAULT)?, changes].concat())?);
        };
        let place = || format!("profile {}", path.display());
        let stored = profile::parse(&text::read_text(path)?).with_context(place)?;
        let result = Profile::default().with([stored.clone(), changes].concat());
        // The error names the profile file only if the file alone, without the flags, gives the same error.
        match result {
            Err(error) if Profile::default().with(stored).err().as_ref() == Some(&error) => {
                Err(profile::with_suggestion(error)).with_context(place)
            }
            other => other.map_err(profile::with_suggestion),
        }
    }
}
