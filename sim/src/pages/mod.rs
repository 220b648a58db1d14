//! Builds the generated part of each core's page in the manual from the core's interface declaration.

mod diagram;
mod register_table;
mod waveform;

use crate::{Core, Error, Unit};
use spacelink_hdl::Port;
use spacelink_hdl::internal::DesignMethods;
use spacelink_hdl::internal::{Alarm, Trigger};
use spacelink_model::config::{Profile, Setting};
use spacelink_model::internal::config::flag;

/// The line that marks the start and the end of the generated part of a page.
pub const MARKER: &str = "<!-- make generated -->\n";

/// Option settings that give at least one core more ports or more options than it has by default.
const VARIANTS: [&str; 13] = [
    "tc.code=ldpc128",
    "tm.code=ar4ja",
    "tc.segments=on",
    "tc.pulse-outputs=8",
    "tm.marker=352EF853",
    "fpga.width=1",
    "fpga.scid-port=on",
    "tm.symbol-clock=pin",
    "tm.cross-strap=on",
    "tc.security=cmac",
    "tc.security=gcm tc.spi=1,2",
    "tm.security=gcm",
    "tc.security=cmac tm.security-report=on",
];

/// The notes below a port table. Each note is printed if the page so far has the text that is paired with it.
const TABLE_NOTES: [(&str, &str); 4] = [
    ("```mermaid", "The diagram shows the core with its default options."),
    (
        "| Port |",
        "The port widths are for the default options, and other options may change them. Where several \
         widths are listed, one is the default, and the rest are examples for other options.",
    ),
    (
        " With `--",
        "\"With `--option value`\" marks a port that the default core lacks. The port exists if the core is \
         generated with that option, and the value is one example that gives the port.",
    ),
    (
        "**Alarm",
        "**Alarm** marks an output that reports that data was lost or refused. The core carries on by \
         itself, but your design may want to count or log these events.",
    ),
];

/// Collects the keyed items that `each` returns for the default build and for each variant. Each key is listed once,
/// with the note that names the flag of the first variant that has it. The note is empty for the default build.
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

/// An option's name in the manual: its command-line flag, except that the randomizer option has no link prefix.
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
        Some(Alarm::Unless(other, usual)) => {
            let usual: Vec<String> = usual.iter().map(ToString::to_string).collect();
            format!(" **Alarm** unless `{other}` is {}.", usual.join(" or "))
        }
        _ => String::new(),
    }
}

/// The port table's rows: the name, direction and meaning of each port except the clock and the reset.
fn rows(unit: &Unit) -> Vec<(String, [String; 2])> {
    let row = |port: &Port| {
        let is_of_stream = unit.interface().streams.iter().any(|stream| stream.has(&port.name));
        let meaning = match port.name.rsplit('_').next().filter(|_| is_of_stream) {
            Some("tvalid") => "High while a beat is offered.",
            Some("tready") => "High when the receiving side can take a beat.",
            Some("tlast") => "High with the last beat of a packet.",
            _ => unit.interface().meaning(&port.name).unwrap_or_default(),
        };
        let direction = if port.is_input { "In" } else { "Out" };
        (port.name.clone(), [direction.into(), meaning.to_string() + &alarm(unit, &port.name)])
    };
    unit.design.ports()[2..].iter().map(row).collect()
}

/// A picture's path, relative to the folder of the pages, and its SVG text.
pub type Picture = (String, String);

/// The generated part of a core's page, and the waveforms that it shows.
pub fn page(core: &'static Core) -> Result<(String, Vec<Picture>), Error> {
    let mut units = vec![(String::new(), core.elaborate(&Profile::default())?)];
    for variant in VARIANTS {
        let options = || variant.split(' ').filter_map(|option| option.split_once('='));
        let Ok(unit) = core.elaborate(&Profile::default().with(options())?) else { continue };
        let read = |(name, value): (&str, &str)| {
            let setting = unit.design.settings().iter().find(|setting| setting.name() == name)?;
            Some(format!("--{} {value}", flag(setting.table, setting.key)))
        };
        units.push((format!(" With `{}`.", options().filter_map(read).collect::<Vec<_>>().join(" ")), unit));
    }
    let (unit, name) = (&units[0].1, core.name);
    let options = gathered(&units, |unit| {
        unit.design.settings().iter().map(|setting| (option_name(setting), ())).collect()
    });
    let options: Vec<String> = options.iter().map(|option| format!("`{}`", option.0)).collect();
    let interface = unit.interface();
    let mut text = format!("\n{}\n\n**Standard:** {}.\n\n", interface.purpose, interface.clauses);
    text.extend(unit.design.diagram().as_ref().map(diagram::markdown));
    text += &format!("**[Options](../options.md):** {}.\n\n", options.join(", "));
    text += "| Port | Direction | Bits | Meaning |\n|---|---|---|---|\n";
    for (port, [way, meaning], flag) in gathered(&units, rows) {
        let mut widths: Vec<usize> =
            units.iter().map(|(_, unit)| unit.width(&port)).filter(|&width| width > 0).collect();
        widths.sort_unstable();
        widths.dedup();
        let widths = widths.iter().map(ToString::to_string).collect::<Vec<_>>().join(" or ");
        text += &format!("| `{port}` | {way} | {widths} | {meaning}{flag} |\n");
    }
    for (subject, note) in TABLE_NOTES {
        if text.contains(subject) {
            text += &format!("\n{note}\n");
        }
    }
    let departures =
        gathered(&units, |unit| unit.design.departures().into_iter().map(|text| (text, ())).collect());
    if !departures.is_empty() {
        text += "\nThe core departs from AXI4-Stream in these ways:\n\n";
        let condition = |flag: &str| flag.replace(" With ", " This applies with ");
        text.extend(
            departures.iter().map(|(sentence, (), flag)| format!("- {sentence}{}\n", condition(flag))),
        );
    }
    let mut pictures = Vec::new();
    for (view, picture) in waveform::draw_all(unit)? {
        let path = format!("waves/{name}{}.svg", view.suffix);
        text += &format!("\n![{} of {name} in simulation, with the default options]({path})\n", view.subject);
        pictures.push((path, picture));
    }
    Ok((text + "\n", pictures))
}

/// Replaces the generated part of `page` with `part`. Returns `None` unless the page has exactly two markers.
pub fn renewed(page: &str, part: &str) -> Option<String> {
    let [before, _, after] = page.split(MARKER).collect::<Vec<_>>()[..] else { return None };
    Some([before, part, after].join(MARKER))
}

/// Regenerates the register table in `page`. Returns `None` unless the page has exactly two markers.
pub fn registers(page: &str) -> Result<Option<String>, Error> {
    let every_register = [
        ("tc.fdu-port", "bus"),
        ("tm.bus-vcid", "0"),
        ("tm.cross-strap", "on"),
        ("tc.security", "cmac"),
        ("tc.spi", "1,2"),
        ("tm.security", "gcm"),
        ("tm.security-report", "on"),
    ];
    let unit = crate::cores::tmtc::CORE.elaborate(&Profile::default().with(every_register)?)?;
    Ok(renewed(page, &format!("\n{}\n", register_table::markdown(&unit))))
}
