//! Parses the numbers and sweeps that flags take. An integer may always be written in hex.

use anyhow::{Context, Result, bail, ensure};
use std::fmt::Display;
use std::ops::RangeInclusive;

/// The largest count that a flag takes. No run of this length could finish, and an `f64` still holds it exactly.
const LARGEST_COUNT: f64 = 1e15;
const MOST_POINTS: usize = 1000;

/// Parses an integer in decimal, or in hex after `0x`.
fn integer(text: &str) -> Option<i128> {
    let text = text.trim().to_ascii_lowercase();
    match text.split_once("0x") {
        Some((sign @ ("" | "+" | "-"), digits)) => i128::from_str_radix(&format!("{sign}{digits}"), 16)
            .ok()
            .filter(|_| !digits.starts_with(['+', '-'])),
        _ => text.parse().ok(),
    }
}

fn real(text: &str) -> Option<f64> {
    text.trim().parse().ok().or_else(|| integer(text).map(|value| value as f64))
}

/// The parser of a flag that takes a whole number in this range.
pub fn whole<T>(range: RangeInclusive<T>) -> impl Fn(&str) -> Result<T> + Clone
where
    T: TryFrom<i128> + PartialOrd + Display + Clone,
{
    move |text| {
        let value =
            integer(text).and_then(|value| T::try_from(value).ok()).filter(|value| range.contains(value));
        value.with_context(|| format!("it must be a whole number from {} to {}", range.start(), range.end()))
    }
}

pub fn seed(text: &str) -> Result<u64> {
    whole(0..=u64::MAX)(text)
}

fn within(text: &str, range: &RangeInclusive<f64>) -> Result<f64> {
    let value = real(text).filter(|value| range.contains(value));
    // Adding zero turns -0 into 0.
    let value = value.map(|value| value + 0.0);
    value.with_context(|| format!("`{text}` is not a number from {} to {}", range.start(), range.end()))
}

/// Parses an integer above zero, which may be written as `1e6`.
pub fn count(text: &str) -> Result<u64> {
    let value = within(text, &(1.0..=LARGEST_COUNT)).ok().filter(|value| value.fract() == 0.0);
    Ok(value.with_context(|| format!("it must be a whole number from 1 to {LARGEST_COUNT:e}"))? as u64)
}

pub fn probability(text: &str) -> Result<f64> {
    within(text, &(0.0..=1.0))
}

/// The values of a sweep in the order given, without duplicates.
#[derive(Clone)]
pub struct Sweep(pub Vec<f64>);

/// Reads values and `FIRST:STEP:LAST` ranges, separated by commas.
pub fn sweep(text: &str, range: &RangeInclusive<f64>) -> Result<Sweep> {
    ensure!(!text.trim().is_empty(), "the sweep is empty");
    let mut values = Vec::new();
    for item in text.split(',') {
        let (first, step, last) = match item.split(':').collect::<Vec<_>>()[..] {
            [value] => (within(value, range)?, 1.0, within(value, range)?),
            [first, step, last] => {
                let step = real(step).filter(|step| step.is_normal());
                let step =
                    step.with_context(|| format!("the step of `{item}` must be a number other than 0"))?;
                (within(first, range)?, step, within(last, range)?)
            }
            _ => bail!("`{item}` is neither a number nor FIRST:STEP:LAST"),
        };
        let steps = ((last - first) / step + 1e-9).floor();
        ensure!(steps >= 0.0, "the range `{item}` is empty; the order is FIRST:STEP:LAST");
        ensure!(values.len() as f64 + steps < MOST_POINTS as f64, "a sweep has at most {MOST_POINTS} points");
        for index in 0..=steps as u32 {
            // Rounding gives a point the same value whichever range produces it, so that separate runs can be merged.
            let value = first + step * f64::from(index);
            let value = if index > 0 && value.abs() < 1e-9 * step.abs() { 0.0 } else { value };
            let value: f64 = format!("{value:.9e}").parse()?;
            if !values.contains(&value) {
                values.push(value);
            }
        }
    }
    Ok(Sweep(values))
}

/// A count with its noun, as in `1 frame` and `2 frames`.
pub fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let count = count.try_into().unwrap_or(u64::MAX);
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
