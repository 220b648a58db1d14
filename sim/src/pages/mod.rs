//! The generated part of each core's page in the manual, from what the core declares.

mod waveform;

use crate::cores::tmtc::register_map;
use crate::{Core, Error, Unit};
use spacelink_hdl::Port;
use spacelink_hdl::internal::DesignMethods;
use spacelink_hdl::internal::{Alarm, Trigger};
use spacelink_model::config::{Profile, Setting};
use spacelink_model::internal::config::flag;

/// It stands before and after the generated part of a page.
pub const MARKER: &str = "<!-- make generated -->\n";

/// Options that give some core more ports or more options.
const VARIANTS: [(&str, &str); 6] = [
    ("tc.code", "ldpc128"),
    ("tm.code", "ar4ja"),
    ("tc.segments", "on"),
    ("tc.pulse-outputs", "8"),
    ("tm.marker", "352EF853"),
    ("fpga.width", "1"),
];

/// What `each` finds in the default unit, and then what more it finds in a variant, with the variant's flag.
fn gathered<T>(units: &[(String, Unit)], each: impl Fn(&Unit) -> Vec<(String, T)>) -> Vec<(String, T, &str)> {
    let mut all: Vec<(String, T, &str)> = Vec::new();
    for (flag, unit) in units {
        for (key, item) in each(unit) {
            if all.iter().all(|known| known.0 != key) {
                all.push((key, item, flag));
            }
        }
    }
    all
}

/// An option's key, with a prefix for the downlink's where the uplink has one of that name too.
fn option_name(setting: &Setting) -> String {
    if setting.key == "randomizer" { setting.key.into() } else { flag(setting.table, setting.key) }
}

fn alarm(unit: &Unit, port: &str) -> String {
    let mut reports = unit.interface().reports.iter();
    match reports
        .find(|report| matches!(report.trigger, Trigger::Bits(pin, _) if pin == port))
        .map(|report| report.alarm)
    {
        Some(Alarm::Yes) => " **Alarm.**".into(),
        Some(Alarm::Above(other, most)) => format!(" **Alarm** if `{other}` is above {most}."),
        _ => String::new(),
    }
}

/// A row of the port table for each pin, and one for each group of ports that share a meaning.
fn rows(unit: &Unit) -> Vec<(String, [String; 3])> {
    let (ports, meaning) = (unit.design.ports(), |port: &Port| unit.interface().meaning(&port.name));
    let row = |group: &[Port]| {
        let (first, prefix) = (&group[0], group[0].name.rsplit_once('_').map_or("", |parts| parts.0));
        let others = group[1..].iter().map(|port| format!(", `{}`", port.name.trim_start_matches(prefix)));
        let names = format!("`{}`{}", first.name, others.collect::<String>());
        let meaning = meaning(first).unwrap_or_default().to_string() + &alarm(unit, &first.name);
        (first.name.clone(), [names, if first.is_input { "In" } else { "Out" }.into(), meaning])
    };
    ports[2..].chunk_by(|a, b| meaning(a) == meaning(b)).map(row).collect()
}

/// The generated part of a core's page, and its waveform as SVG.
pub fn page(core: &'static Core) -> Result<(String, String), Error> {
    let mut units = vec![(String::new(), core.elaborate(&Profile::default())?)];
    for (option, value) in VARIANTS {
        let key = option.split_once('.').map_or(option, |parts| parts.1);
        let unit = core.elaborate(&Profile::default().with([(option, value)])?).ok();
        units.extend(unit.map(|unit| (format!(" With `--{key} {value}`."), unit)));
    }
    let (unit, name) = (&units[0].1, core.name);
    let options = gathered(&units, |unit| {
        unit.design.settings().iter().map(|setting| (option_name(setting), ())).collect()
    });
    let options: Vec<String> = options.iter().map(|option| format!("`{}`", option.0)).collect();
    let interface = unit.interface();
    let mut text = format!("\n{}\n\n**Standard:** {}.\n\n", interface.purpose, interface.clauses);
    text += &format!("**[Options](../options.md):** {}.\n\n", options.join(", "));
    text += "| Port | Way | Bits | Meaning |\n|---|---|---|---|\n";
    for (port, [names, way, meaning], flag) in gathered(&units, rows) {
        let mut widths: Vec<usize> =
            units.iter().map(|(_, unit)| unit.width(&port)).filter(|&width| width > 0).collect();
        widths.sort_unstable();
        widths.dedup();
        let widths = widths.iter().map(ToString::to_string).collect::<Vec<_>>().join(" or ");
        text += &format!("| {names} | {way} | {widths} | {meaning}{flag} |\n");
    }
    let departures =
        gathered(&units, |unit| unit.design.departures().into_iter().map(|text| (text, ())).collect());
    if !departures.is_empty() {
        text += "\nWhere it departs from AXI4-Stream:\n\n";
        text.extend(departures.iter().map(|(sentence, (), flag)| format!("- {sentence}{flag}\n")));
    }
    text +=
        &format!("\n![The ports of {name} in simulation, with the default options](waves/{name}.svg)\n\n");
    Ok((text, waveform::draw(unit)?))
}

/// A page with its generated part renewed, if it has the two markers.
pub fn renewed(page: &str, part: &str) -> Option<String> {
    let [before, _, after] = page.split(MARKER).collect::<Vec<_>>()[..] else { return None };
    Some([before, part, after].join(MARKER))
}

/// The page of the registers, with its table renewed.
pub fn registers(page: &str) -> Result<Option<String>, Error> {
    let mut units = Core::all().map(|core| core.elaborate(&Profile::default()));
    let tables = units
        .try_fold(String::new(), |tables, unit| Ok::<_, Error>(tables + &register_map::table(&unit?)))?;
    Ok(renewed(page, &format!("\n{tables}\n")))
}
