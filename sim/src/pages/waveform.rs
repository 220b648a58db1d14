//! Draws timing diagrams of a core's ports as SVG, from a simulation of one of its test cases.

use crate::harness::bench::Bench;
use crate::harness::case::{Case, Extent};
use crate::harness::player::Player;
use crate::harness::script::{Pacing, Script};
use crate::tools::verilator::Extra;
use crate::{Error, Unit};
use spacelink_hdl::Port;
use spacelink_hdl::internal::{BUS, Interface, Job, Trigger};
use std::collections::BTreeSet;

/// The width of the column of names, and the height of a row, in pixels.
const NAMES: usize = 130;
const ROW: usize = 26;

/// One picture of a core, which shows one group of its ports.
pub(super) struct View {
    /// The text that follows the core's name in the picture's file name.
    pub suffix: &'static str,
    /// What the picture shows, as the start of its caption.
    pub subject: &'static str,
    shows: fn(&Interface, &Port) -> bool,
    /// The width of one clock cycle, in pixels.
    column: usize,
    /// The most clock cycles that are drawn.
    clocks: usize,
    /// If set, the picture shows consecutive clock cycles from the first rise of this port. Otherwise it shows the
    /// cycles around each port's first activity.
    starts_with: Option<&'static str>,
}

const VIEWS: [View; 3] = [
    View {
        suffix: "",
        subject: "The ports",
        shows: is_stream_or_report,
        column: 28,
        clocks: 28,
        starts_with: None,
    },
    View {
        suffix: "_receivers",
        subject: "The receiver pins",
        shows: |interface, port| interface.pins_for(&[Job::Asynchronous]).any(|pin| pin == port.name),
        column: 28,
        clocks: 28,
        starts_with: Some("tc_active"),
    },
    View {
        suffix: "_bus",
        subject: "A write and a read on the AXI4-Lite port",
        shows: |_, port| port.name.starts_with(BUS),
        column: 66,
        clocks: 12,
        starts_with: None,
    },
];

fn is_stream_or_report(interface: &Interface, port: &Port) -> bool {
    let mut triggers = interface.reports.iter().map(|report| report.trigger);
    let is_trigger = triggers.any(|(Trigger::Bits(pin, _) | Trigger::Becomes(pin, _))| pin == port.name);
    let is_rigged = interface.pins_for(&[Job::Rigged]).any(|pin| pin == port.name);
    port.width <= 8
        && (is_trigger || is_rigged || interface.streams.iter().any(|stream| stream.has(&port.name)))
}

/// The valid signal that qualifies `port`, if there is one.
fn qualifier(interface: &Interface, port: &str) -> Option<String> {
    let (prefix, signal) = port.rsplit_once('_')?;
    let valid = match signal {
        "tdata" | "tlast" if interface.streams.iter().any(|stream| stream.has(port)) => "tvalid",
        "awaddr" => "awvalid",
        "wdata" | "wstrb" => "wvalid",
        "bresp" => "bvalid",
        "araddr" => "arvalid",
        "rdata" | "rresp" => "rvalid",
        _ => return None,
    };
    Some(format!("{prefix}_{valid}"))
}

/// A port and its value in each clock cycle. The value is `None` while the port's valid signal is low.
struct Wave {
    name: String,
    width: usize,
    values: Vec<Option<u64>>,
}

/// The values of some ports in each clock of one case.
fn record(unit: &Unit, ports: &[Port], case: Case) -> Result<Vec<Wave>, Error> {
    let (first, interface) = (case.input, unit.interface());
    let items = if unit.has_rig { first.len() } else { 1 };
    let (script, simulator) =
        (Script::new(unit, Case::new("first", first.into_iter().take(items))), unit.simulator(Extra::None)?);
    let mut bench = Bench::ready(unit, &simulator)?;
    bench.logged = ports.iter().filter_map(|port| simulator.pin(&port.name)).collect();
    Player::new(unit, &script, Pacing::Stall, 3).finish(&mut bench, &simulator);
    let wave = |(index, port): (usize, &Port)| {
        let valid = qualifier(interface, &port.name)
            .and_then(|valid| ports.iter().position(|port| port.name == valid));
        let value = |clock: &[u64]| valid.is_none_or(|valid| clock[valid] == 1).then_some(clock[index]);
        Wave {
            name: port.name.clone(),
            width: port.width,
            values: bench.log.chunks(ports.len()).map(value).collect(),
        }
    };
    Ok(ports.iter().enumerate().map(wave).collect())
}

/// Chooses the clock cycles that a view draws.
fn chosen(view: &View, waves: &[Wave]) -> Vec<usize> {
    let first_activity = |wave: &Wave| wave.values.iter().position(|value| value > &Some(0));
    if let Some(start) =
        waves.iter().find(|wave| Some(&*wave.name) == view.starts_with).and_then(first_activity)
    {
        return (start.saturating_sub(1)..waves[0].values.len()).take(view.clocks).collect();
    }
    let is_control = |wave: &&Wave| !wave.name.ends_with("data") && !wave.name.ends_with("addr");
    let firsts = waves.iter().filter(is_control).filter_map(first_activity);
    let (firsts, length): (Vec<usize>, _) = (firsts.collect(), waves[0].values.len());
    let around = |after: usize| -> BTreeSet<usize> {
        firsts.iter().flat_map(|&at| at.saturating_sub(1)..length.min(at + after)).collect()
    };
    (1..=12).map(around).rfind(|clocks| clocks.len() <= view.clocks).unwrap_or_default().into_iter().collect()
}

/// One signal over consecutive clocks, as SVG elements whose top left corner is at `x` and `y`.
fn strip(wave: &Wave, clocks: &[usize], column: usize, mut x: usize, y: usize) -> String {
    let (mut text, values): (_, Vec<_>) =
        (String::new(), clocks.iter().map(|&clock| wave.values[clock]).collect());
    let (top, bottom, mut before) = (y + 4, y + ROW - 6, None);
    for run in values.chunk_by(PartialEq::eq) {
        let (width, level) = (column * run.len(), |value| if value == 1 { top } else { bottom });
        text += &match run[0] {
            None => format!("<path class='x' d='M{x} {top}h{width}V{bottom}H{x}z'/>"),
            Some(value) if wave.width == 1 => {
                format!("<path d='M{x} {}V{}h{width}'/>", level(before.unwrap_or(value)), level(value))
            }
            Some(value) => format!(
                "<path d='M{x} {top}h{width}V{bottom}H{x}z'/><text class='m' x='{}' y='{}'>{value:02$X}</text>",
                x + width / 2,
                bottom - 4,
                wave.width.div_ceil(4)
            ),
        };
        (x, before) = (x + width, run[0]);
    }
    text + "\n"
}

/// Draws the waveform as SVG. Omitted cycles appear as a gap, and the top row numbers the first cycle of each section.
fn draw(view: &View, waves: &[Wave]) -> String {
    let column = view.column;
    let names = std::iter::once("aclk").chain(waves.iter().map(|wave| &*wave.name));
    let mut body: String = names
        .enumerate()
        .map(|(row, name)| format!("<text x='6' y='{}'>{name}</text>\n", (row + 2) * ROW - 9))
        .collect();
    let mut x = NAMES;
    for clocks in chosen(view, waves).chunk_by(|a, b| a + 1 == *b) {
        let tick = format!("v-16h{0}v16h{0}", column / 2).repeat(clocks.len());
        body += &format!(
            "<text x='{x}' y='{}'>{}</text><path d='M{x} {}{tick}'/>\n",
            ROW - 6,
            clocks[0],
            2 * ROW - 6
        );
        body.extend(
            waves.iter().enumerate().map(|(row, wave)| strip(wave, clocks, column, x, (row + 2) * ROW)),
        );
        x += column * clocks.len() + column / 2;
    }
    let height = (waves.len() + 2) * ROW;
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{x}' height='{height}' font-family='monospace' font-size='12'>\n\
         <style>path{{fill:none;stroke:#135}}.x{{fill:#ddd;stroke:none}}.m{{text-anchor:middle}}</style>\n\
         <rect width='{x}' height='{height}' fill='white'/>\n{body}</svg>\n"
    )
}

/// Draws every view that applies to this core, and returns each with its SVG text.
pub(super) fn draw_all(unit: &Unit) -> Result<Vec<(&'static View, String)>, Error> {
    let mut pictures = Vec::new();
    for view in &VIEWS {
        let mut ports = unit.design.ports();
        ports.retain(|port| (view.shows)(unit.interface(), port));
        // Use the first case that both writes and reads the bus. A view without the bus uses the very first case.
        for case in unit.cases(Extent::Compact, 1).into_iter().filter(|_| !ports.is_empty()) {
            let waves = record(unit, &ports, case)?;
            let mut of_bus =
                waves.iter().filter(|wave| wave.name.starts_with(BUS) && wave.name.ends_with("valid"));
            if of_bus.all(|wave| wave.values.contains(&Some(1))) {
                pictures.push((view, draw(view, &waves)));
                break;
            }
        }
    }
    Ok(pictures)
}
