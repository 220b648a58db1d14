//! The link options that every command takes, made from the model's tables of keys.

use crate::profile;
use anyhow::{Context, Result};
use clap::{Arg, ArgAction, ArgMatches, Command};
use spacelink_capture::files::text;
use spacelink_model::config::{
    ConfigError, FpgaConfig, Key, Profile, Setting, TcConfig, TmCode, TmConfig, flag,
};
use spacelink_sim::Link;
use std::path::PathBuf;
use std::sync::{Arc, Once};

/// The key whose plain flag goes to the link that the command works on.
const SHARED: &str = "randomizer";

/// The keys whose flag may be given several times, and what joins the values.
const LISTS: [(&str, &str); 3] = [("vcid", ","), ("maps", ","), ("channel", "+")];

#[derive(Clone)]
pub struct LinkOptions {
    profile: Option<PathBuf>,
    /// Each option given, by its table and key.
    flags: Vec<(String, String)>,
    /// The values of `--randomizer`, whose link depends on the command.
    randomizers: Vec<String>,
    /// An option of the other link that the command reads too.
    borrowed: &'static str,
    /// The warnings are given once, by these options or any that were made from them.
    warned: Arc<Once>,
}

/// Each option's table, help heading and flag.
fn flags() -> impl Iterator<Item = (&'static str, &'static str, String, Key)> {
    let tables = [
        ("tc", "Telecommand options", TcConfig::keys()),
        ("tm", "Telemetry options", TmConfig::keys()),
        ("fpga", "FPGA options", FpgaConfig::keys()),
    ];
    tables.into_iter().flat_map(|(table, heading, keys)| {
        keys.into_iter().map(move |key| (table, heading, flag(table, key.name), key))
    })
}

fn option(name: &str, heading: &'static str) -> Arg {
    let action =
        if LISTS.iter().any(|list| name.ends_with(list.0)) { ArgAction::Append } else { ArgAction::Set };
    let arg = Arg::new(name.to_string()).long(name.to_string()).help_heading(heading).action(action);
    arg.global(true).value_name("VALUE").allow_negative_numbers(true)
}

/// Every link option's flag, with its name as in `tc.code`. The flags have their help.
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
    /// Every command takes every flag. [`crate::help`] shows each command's own.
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
            let joint = LISTS.iter().find(|list| list.0 == key.name).map_or("", |list| list.1);
            Some((format!("{table}.{}", key.name), values(&flag)?.join(joint)))
        };
        Ok(Self {
            profile: matches.get_one("profile").cloned(),
            flags: flags().filter_map(given).collect(),
            randomizers: values(SHARED).unwrap_or_default(),
            borrowed: "",
            warned: Once::new().into(),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

impl LinkOptions {
    /// Whether nothing was given.
    pub fn is_empty(&self) -> bool {
        self.profile.is_none() && self.flags.is_empty() && self.randomizers.is_empty()
    }

    /// These options without one flag, named with its table, that a command reads in its own way.
    pub fn without(&self, name: &str) -> Self {
        let flags = self.flags.iter().filter(|(given, _)| given != name).cloned().collect();
        Self { flags, ..self.clone() }
    }

    /// These options with one more flag.
    pub fn and(&self, name: &str, value: &str) -> Self {
        Self { flags: [&self.flags[..], &[(name.into(), value.into())]].concat(), ..self.clone() }
    }

    /// These options for a command on which one of the other link's has an effect.
    pub fn using(&self, borrowed: &'static str) -> Self {
        Self { borrowed, ..self.clone() }
    }

    /// Whether a flag or the profile gives an option, named with its table.
    pub fn gives(&self, name: &str) -> Result<bool> {
        let stored =
            self.profile.as_deref().map(|path| profile::parse(&text::read_text(path)?)).transpose()?;
        Ok(stored.iter().flatten().chain(&self.flags).any(|(given, _)| given == name))
    }

    /// Warns of each flag that belongs to the other link.
    fn warn_of_strays(&self, link: Link) {
        let (own, other, names) = if link == Link::Tc {
            ("tc", "tm", ["downlink", "uplink"])
        } else {
            ("tm", "tc", ["uplink", "downlink"])
        };
        let strays = self.flags.iter().filter(|(name, _)| name != self.borrowed);
        for key in strays.filter_map(|(name, _)| name.strip_prefix(other)?.strip_prefix('.')) {
            let keys: Vec<_> = flags().filter(|option| option.0 == own).map(|option| option.3.name).collect();
            let meant = keys.iter().find(|known| known.ends_with(key) || key.ends_with(**known));
            say!(
                "warning: --{} has no effect here: it is the {}'s, and this works on the {}{}",
                flag(other, key),
                names[0],
                names[1],
                meant.map(|meant| format!("; did you mean --{}?", flag(own, meant))).unwrap_or_default()
            );
        }
    }

    /// Warns of each option that belongs to another of the downlink's codes.
    fn warn_of_other_codes(&self, config: &TmConfig) {
        let (code, has_flag) = (config.code(), |key: &str| self.has_flag(&format!("tm.{key}")));
        if !code.rates().contains(&config.rate()) {
            let meant = if config.has_codewords() { "" } else { "--conv, or " };
            say!(
                "warning: --rate has no effect with the code {code}; did you mean {meant}--tm-code ar4ja or turbo?"
            );
        }
        // The depth gives a turbo code its default frame, as it does Reed-Solomon.
        let is_read = |key: &str| key == "interleave" && code == TmCode::Turbo && !has_flag("frame-length");
        for key in ["interleave", "basis", "convention"] {
            if config.has_codewords() && has_flag(key) && !is_read(key) {
                say!("warning: --{key} has no effect with the code {code}");
            }
        }
    }

    /// Whether an option, such as `tc.scid`, was given as a flag on the command line.
    pub fn has_flag(&self, name: &str) -> bool {
        self.flags.iter().any(|flag| flag.0 == name)
    }

    /// The profile with the flags applied, for a command that works on one link or, with `None`,
    /// on both. There `--randomizer` goes to each link that has the value.
    pub fn resolve(&self, link: Option<Link>) -> Result<Profile> {
        let resolved = self.quietly(link);
        self.warned.call_once(|| {
            link.into_iter().for_each(|link| self.warn_of_strays(link));
            resolved
                .iter()
                .filter(|_| link != Some(Link::Tc))
                .for_each(|profile| self.warn_of_other_codes(&profile.tm));
        });
        resolved
    }

    /// The same, with no warning.
    pub fn quietly(&self, link: Option<Link>) -> Result<Profile> {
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
        // The file is named only if it has the same fault without the flags.
        match result {
            Err(error) if Profile::default().with(stored).err().as_ref() == Some(&error) => {
                Err(profile::explained(error)).with_context(place)
            }
            other => other.map_err(profile::explained),
        }
    }
}
