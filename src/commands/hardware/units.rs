//! Elaborates the cores that a command names.

use crate::link_options::LinkOptions;
use crate::unused_flags::Reader;
use anyhow::Result;
use spacelink_model::config::{Profile, TmCode};
use spacelink_model::internal::methods::*;
use spacelink_sim::internal::harness::unit::{Traits, only_link};
use spacelink_sim::{Core, Error, Unit};
use std::path::Path;

/// Resolves the profile for these cores. An empty list means all cores.
pub fn profile_for(cores: &[&'static Core], options: &LinkOptions) -> Result<Profile> {
    let link = cores.first().and_then(|core| only_link(core));
    let link = link.filter(|&link| cores.iter().all(|core| only_link(core) == Some(link)));
    match cores.first().filter(|_| cores.len() == 1).map(|core| Traits::of(core)) {
        Some(Traits { takes_any_frame_length: true, .. }) => {
            Ok(crate::commands::tm::framing::resolve(options, link)?.0)
        }
        // The core supports only some downlink codes and none was given, so the frame length and the rate select the
        // code.
        Some(Traits { codes: codes @ [_, ..], .. }) if !options.gives("tm.code")? => {
            let with = |code: &TmCode| options.and("tm.code", &code.to_string()).resolve_quietly(link);
            let fits = |profile: &Profile| profile.tm.code().rates().contains(&profile.tm.rate());
            match codes.iter().filter_map(|code| with(code).ok()).find(fits) {
                Some(profile) => options.and("tm.code", &profile.tm.code().to_string()).resolve(link),
                None if options.resolve_quietly(link).is_ok_and(|profile| fits(&profile)) => {
                    options.resolve(link)
                }
                None => with(&codes[codes.len() - 1]),
            }
        }
        _ => options.resolve(link),
    }
}

/// Elaborates the named cores, and warns of unused flags. With no names, elaborates every core that supports the
/// options.
pub fn units(names: &[String], options: &LinkOptions) -> Result<Vec<Unit>> {
    let named = names.iter().map(|name| Core::named(name)).collect::<Result<Vec<_>, _>>()?;
    let profile = profile_for(&named, options)?;
    let units = match named.is_empty() {
        true => every_unit(&profile)?,
        false => named.iter().map(|core| core.elaborate(&profile)).collect::<Result<_, _>>()?,
    };
    let unused = options.unused_flags(&readers(&units), |options| profile_for(&named, options));
    unused.iter().for_each(|warning| say!("warning: {warning}"));
    Ok(units)
}

/// The name of each core and the options that it reads, for the warnings about unused flags.
pub fn readers(units: &[Unit]) -> Vec<Reader> {
    let reader =
        |unit: &Unit| Reader { name: unit.core().name().into(), settings: unit.design().settings().into() };
    units.iter().map(reader).collect()
}

/// Elaborates every core that supports the profile, and prints why each of the others is skipped.
fn every_unit(profile: &Profile) -> Result<Vec<Unit>> {
    let mut units = Vec::new();
    for core in Core::all() {
        match core.elaborate(profile) {
            Ok(unit) => units.push(unit),
            Err(Error::Hdl(spacelink_hdl::Error::Unsupported(why))) => {
                say!("{}: skipped, because {why}", core.name())
            }
            Err(error) => return Err(error.into()),
        }
    }
    anyhow::ensure!(!units.is_empty(), "no core supports this configuration");
    Ok(units)
}

/// Elaborates cores as [`units`] does, and replaces their Verilog with that of `file` if a file is given. With a file
/// and no names, returns the cores whose top modules appear in the file.
pub fn units_in(file: Option<&Path>, names: &[String], options: &LinkOptions) -> Result<Vec<Unit>> {
    let units = units(names, options)?;
    let Some(path) = file else { return Ok(units) };
    let verilog = spacelink_capture::files::text::read_text(path)?;
    let words: Vec<&str> = verilog.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let (defined, missing): (Vec<Unit>, Vec<Unit>) =
        units.into_iter().partition(|unit| words.contains(&unit.design().module_name().as_str()));
    let missing: Vec<String> = missing.iter().map(|unit| unit.design().module_name()).collect();
    let enough = !defined.is_empty() && (missing.is_empty() || names.is_empty());
    anyhow::ensure!(enough, "{} has no module {}", path.display(), missing.join(" or "));
    Ok(defined.into_iter().map(|unit| unit.with_verilog(verilog.clone())).collect())
}

/// Elaborates one named core.
pub fn unit(name: &str, options: &LinkOptions) -> Result<Unit> {
    Ok(units(&[name.into()], options)?.remove(0))
}
