//! Draws error-rate curves as an SVG plot.

use anyhow::{Result, ensure};
use plotters::prelude::*;
use spacelink_analysis::simulation::channel::Channel;
use spacelink_analysis::simulation::results::Curve;
use spacelink_analysis::simulation::tally::{Rate, Tally};
use spacelink_capture::messages::printable;
use std::ops::Range;

/// The Okabe-Ito colours, which colour-blind readers can tell apart, with grey for their yellow. Dark red is added.
const COLOURS: [RGBColor; 9] = [
    RGBColor(0, 0, 0),
    RGBColor(230, 159, 0),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(213, 94, 0),
    RGBColor(204, 121, 167),
    RGBColor(86, 180, 233),
    RGBColor(140, 140, 140),
    RGBColor(136, 34, 85),
];
const FONT: &str = "sans-serif";
const SIZE: (u32, u32) = (960, 540);
const LEGEND_WIDTH: u32 = 250;

/// The error rate that a plot shows.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Measure {
    /// Frames that are lost or wrong
    Frame,
    /// Frames that are delivered and wrong
    Undetected,
    /// Wrong bits in the delivered frames
    Bit,
}

impl Measure {
    fn of(self, tally: &Tally) -> Option<Rate> {
        match self {
            Self::Frame => Some(tally.frame_error_rate()),
            Self::Undetected => Some(tally.undetected_error_rate()),
            Self::Bit => tally.bit_error_rate(),
        }
    }

    fn axis(self) -> &'static str {
        match self {
            Self::Frame => "Frame error rate",
            Self::Undetected => "Undetected error rate",
            Self::Bit => "Bit error rate in delivered frames",
        }
    }
}

/// Returns the x coordinate and the rate of each point, from left to right. A channel error rate of 0 is left out,
/// because a logarithmic axis cannot show it.
fn plottable_points(curve: &Curve, measure: Measure) -> Vec<(f64, Rate)> {
    let x_of = |at: f64| if curve.channel == Channel::Bsc { at.log10() } else { at };
    let points = curve.points.iter().filter_map(|point| Some((x_of(point.at), measure.of(&point.tally)?)));
    let mut points: Vec<_> = points.filter(|(x, _)| x.is_finite()).collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    points
}

/// The smallest range that has integer ends, is at least 1 wide, and contains all the values.
fn integer_range(values: impl Iterator<Item = f64> + Clone) -> Range<f64> {
    let end = values.clone().reduce(f64::max).unwrap_or(0.0).ceil();
    values.fold(end - 1.0, f64::min).floor()..end
}

/// The label of a tick on a logarithmic axis. Only whole powers of ten get a label.
fn decade_label(exponent: &f64) -> String {
    match exponent.round() {
        whole if (whole - exponent).abs() > 1e-6 => String::new(),
        0.0 => "1".into(),
        whole => format!("1e{whole}"),
    }
}

/// Draws the curves. Error bars show 95% confidence intervals. A point without errors is drawn as a triangle at its
/// upper confidence limit.
pub fn svg(curves: &[Curve], measure: Measure, title: &str) -> Result<String> {
    let channel = curves.first().map_or(Channel::Awgn, |curve| curve.channel);
    ensure!(
        curves.iter().all(|curve| curve.channel == channel),
        "one plot cannot hold sweeps of both --ebn0 and --ber"
    );
    let series: Vec<_> = curves.iter().map(|curve| plottable_points(curve, measure)).collect();
    let lowest = |rate: &Rate| if rate.value > 0.0 { rate.low } else { rate.high }.log10();
    let x_range = integer_range(series.iter().flatten().map(|(x, _)| *x));
    let y_range = integer_range(series.iter().flatten().map(|(_, rate)| lowest(rate)).chain([0.0]));

    let mut text = String::new();
    let page = SVGBackend::with_string(&mut text, SIZE).into_drawing_area();
    page.fill(&WHITE)?;
    let (figure, legend) = page.split_horizontally(SIZE.0 - LEGEND_WIDTH);
    let mut chart = ChartBuilder::on(&figure)
        .caption(printable(title), (FONT, 22))
        .margin(16)
        .x_label_area_size(50)
        .y_label_area_size(70)
        .build_cartesian_2d(x_range.clone(), y_range.clone())?;
    let mut mesh = chart.configure_mesh();
    let tick_count = |range: &Range<f64>| ((range.end - range.start) as usize + 1).min(20);
    mesh.label_style((FONT, 17)).max_light_lines(0).bold_line_style(BLACK.mix(0.15));
    mesh.y_desc(measure.axis()).y_labels(tick_count(&y_range)).y_label_formatter(&decade_label);
    match channel {
        Channel::Awgn => mesh.x_desc("Eb/N0 (dB)").x_labels(tick_count(&x_range).max(8)),
        Channel::Bsc => {
            mesh.x_desc("Channel error rate").x_labels(tick_count(&x_range)).x_label_formatter(&decade_label)
        }
    };
    mesh.draw()?;

    let row = |index: usize| 64 + 24 * index as i32;
    for (index, (curve, points)) in curves.iter().zip(&series).enumerate() {
        let colour = COLOURS[index % COLOURS.len()];
        let (with_errors, without_errors): (Vec<_>, Vec<_>) =
            points.iter().partition(|(_, rate)| rate.value > 0.0);
        let line = with_errors.iter().map(|&&(x, rate)| (x, rate.value.log10()));
        let bar = |&&(x, rate): &&(f64, Rate)| {
            PathElement::new([(x, rate.low.log10()), (x, rate.high.log10())], colour)
        };
        chart.draw_series(LineSeries::new(line, colour.filled().stroke_width(2)).point_size(3))?;
        chart.draw_series(with_errors.iter().map(bar))?;
        chart.draw_series(
            without_errors.iter().map(|&&(x, rate)| TriangleMarker::new((x, rate.high.log10()), 5, colour)),
        )?;
        legend
            .draw(&PathElement::new([(0, row(index) + 6), (24, row(index) + 6)], colour.stroke_width(3)))?;
        legend.draw(&Text::new(printable(&curve.label), (32, row(index)), (FONT, 17)))?;
    }
    let has_upper_limits = series.iter().flatten().any(|(_, rate)| rate.value == 0.0);
    let notes = ["Bars: 95% intervals", "Triangles: limits, no error seen"];
    for (index, note) in notes.into_iter().take(1 + usize::from(has_upper_limits)).enumerate() {
        legend.draw(&Text::new(note, (0, row(curves.len() + 1 + index)), (FONT, 15)))?;
    }
    page.present()?;
    drop(chart);
    drop((figure, legend, page));
    Ok(text)
}
