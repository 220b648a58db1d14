//! Formats a curve as an aligned text table or as CSV.

use spacelink_analysis::simulation::results::{Curve, Point};
use spacelink_analysis::simulation::tally::{Rate, Tally};

const RATES: [&str; 3] = ["frame_error_rate", "undetected_error_rate", "bit_error_rate"];

fn rates(tally: &Tally) -> [Option<Rate>; 3] {
    [Some(tally.frame_error_rate()), Some(tally.undetected_error_rate()), tally.bit_error_rate()]
}

pub fn text(curve: &Curve) -> String {
    let line = |[at, frames, lost, undetected]: [String; 4], [frame, wrong, bit]: [String; 3]| {
        format!("{at:>11} {frames:>10} {lost:>7} {undetected:>10}  {frame:<27} {wrong:<27} {bit}\n")
    };
    let heading = [curve.channel.column(), "frames", "lost", "undetected"].map(String::from);
    let row = |Point { at, tally, .. }: &Point| {
        let rate = |Rate { value, low, high }| format!("{value:.2e} [{low:.1e}, {high:.1e}]");
        let at = if *at != 0.0 && at.abs() < 1e-4 { format!("{at:e}") } else { at.to_string() };
        let counts = [at, tally.frames.to_string(), tally.lost.to_string(), tally.undetected.to_string()];
        line(counts, rates(tally).map(|known| known.map_or("-".into(), rate)))
    };
    line(heading, RATES.map(|name| format!("{name} [95%]")))
        + &curve.points.iter().map(row).collect::<String>()
}

pub fn csv(curve: &Curve) -> String {
    let names = RATES.map(|name| format!(",{name},{name}_low,{name}_high")).concat();
    let row = |Point { at, tally, .. }: &Point| {
        let rate = |Rate { value, low, high }| format!(",{value:e},{low:e},{high:e}");
        let rates = rates(tally).map(|known| known.map_or(",,,".into(), rate)).concat();
        let Tally { frames, lost, undetected, bits, bit_errors, .. } = tally;
        format!("{at},{frames},{lost},{undetected},{bits},{bit_errors}{rates}\n")
    };
    let rows: String = curve.points.iter().map(row).collect();
    format!("{},frames,lost,undetected,bits,bit_errors{names}\n{rows}", curve.channel.column())
}
