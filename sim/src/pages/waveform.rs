//! Draws a core's ports, from a simulation of its first case.

use crate::harness::bench::Bench;
use crate::harness::case::{Case, Extent};
use crate::harness::player::Player;
use crate::harness::script::{Pacing, Script};
use crate::tools::verilator::Extra;
use crate::{Error, Unit};
use spacelink_hdl::internal::{Job, Trigger};
use std::collections::BTreeSet;

/// The room for the names, and the size of a cell, in pixels.
const NAMES: usize = 130;
const COLUMN: usize = 28;
const ROW: usize = 26;

/// The most clocks that are drawn.
const CLOCKS: usize = 28;

/// A port, and its value in each clock in which that means something.
struct Wave {
    name: String,
    width: usize,
    values: Vec<Option<u64>>,
}

/// The streams, and the pins that report.
fn record(unit: &Unit) -> Result<Vec<Wave>, Error> {
    let interface = unit.interface();
    let is_trigger = |port: &str| {
        let mut triggers = interface.reports.iter().map(|report| report.trigger);
        triggers.any(|(Trigger::Bits(pin, _) | Trigger::Becomes(pin, _))| pin == port)
    };
    let stream_of = |port: &str| interface.streams.iter().find(|stream| stream.has(port));
    let mut ports = unit.design.ports();
    let is_rigged = |port: &str| interface.pins_for(&[Job::Rigged]).any(|pin| pin == port);
    let is_shown = |port: &str| stream_of(port).is_some() || is_trigger(port) || is_rigged(port);
    ports.retain(|port| port.width <= 8 && is_shown(&port.name));

    let first = unit.cases(Extent::Compact, 1).into_iter().next().map(|case| case.input).unwrap_or_default();
    let items = if unit.has_rig { first.len() } else { 1 };
    let (script, simulator) =
        (Script::new(unit, Case::new("first", first.into_iter().take(items))), unit.simulator(Extra::None)?);
    let mut bench = Bench::ready(unit, &simulator)?;
    bench.logged = ports.iter().filter_map(|port| simulator.pin(&port.name)).collect();
    Player::new(unit, &script, Pacing::Stall, 3).finish(&mut bench, &simulator);
    let wave = |(index, port): (usize, &spacelink_hdl::Port)| {
        let payload =
            stream_of(&port.name).filter(|_| ["tdata", "tlast"].iter().any(|end| port.name.ends_with(end)));
        let valid =
            payload.and_then(|stream| ports.iter().position(|port| port.name == stream.signal("tvalid")));
        let value = |clock: &[u64]| valid.is_none_or(|valid| clock[valid] == 1).then_some(clock[index]);
        Wave {
            name: port.name.clone(),
            width: port.width,
            values: bench.log.chunks(ports.len()).map(value).collect(),
        }
    };
    Ok(ports.iter().enumerate().map(wave).collect())
}

/// The clocks around the first time that each signal is not zero, and around the start.
fn chosen(waves: &[Wave]) -> Vec<usize> {
    let is_control = |wave: &&Wave| !wave.name.ends_with("tdata");
    let firsts = waves
        .iter()
        .filter(is_control)
        .filter_map(|wave| wave.values.iter().position(|value| value > &Some(0)));
    let (firsts, length): (Vec<usize>, _) = (firsts.collect(), waves[0].values.len());
    let around = |after: usize| -> BTreeSet<usize> {
        firsts.iter().flat_map(|&at| at.saturating_sub(1)..length.min(at + after)).collect()
    };
    (1..=12).map(around).rfind(|clocks| clocks.len() <= CLOCKS).unwrap_or_default().into_iter().collect()
}

/// One signal over consecutive clocks, as SVG elements whose top left corner is at `x` and `y`.
fn strip(wave: &Wave, clocks: &[usize], mut x: usize, y: usize) -> String {
    let (mut text, values): (_, Vec<_>) =
        (String::new(), clocks.iter().map(|&clock| wave.values[clock]).collect());
    let (top, bottom, mut before) = (y + 4, y + ROW - 6, None);
    for run in values.chunk_by(PartialEq::eq) {
        let (width, level) = (COLUMN * run.len(), |value| if value == 1 { top } else { bottom });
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

/// The waveform as SVG. Where clocks are left out there is a gap, and the top row numbers them.
pub(super) fn draw(unit: &Unit) -> Result<String, Error> {
    let waves = record(unit)?;
    let names = std::iter::once("aclk").chain(waves.iter().map(|wave| &*wave.name));
    let mut body: String = names
        .enumerate()
        .map(|(row, name)| format!("<text x='6' y='{}'>{name}</text>\n", (row + 2) * ROW - 9))
        .collect();
    let mut x = NAMES;
    for clocks in chosen(&waves).chunk_by(|a, b| a + 1 == *b) {
        let tick = format!("v-16h{0}v16h{0}", COLUMN / 2).repeat(clocks.len());
        body += &format!(
            "<text x='{x}' y='{}'>{}</text><path d='M{x} {}{tick}'/>\n",
            ROW - 6,
            clocks[0],
            2 * ROW - 6
        );
        body.extend(waves.iter().enumerate().map(|(row, wave)| strip(wave, clocks, x, (row + 2) * ROW)));
        x += COLUMN * clocks.len() + COLUMN / 2;
    }
    let height = (waves.len() + 2) * ROW;
    Ok(format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{x}' height='{height}' font-family='monospace' font-size='12'>\n\
         <style>path{{fill:none;stroke:#135}}.x{{fill:#ddd;stroke:none}}.m{{text-anchor:middle}}</style>\n\
         <rect width='{x}' height='{height}' fill='white'/>\n{body}</svg>\n"
    ))
}
