//! The numbers and sweeps that `analyze` and `simulate` take.

use anyhow::{Context, Result, bail, ensure};
use std::ops::RangeInclusive;

/// Far above any run that can finish, and exact as a float.
const LARGEST_COUNT: f64 = 1e15;
const MOST_POINTS: usize = 1000;

fn within(text: &str, range: &RangeInclusive<f64>) -> Result<f64> {
    let value = text.trim().parse().ok().filter(|value| range.contains(value));
    // Adding zero turns -0 into 0.
    let value = value.map(|value| value + 0.0);
    value.with_context(|| format!("`{text}` is not a number from {} to {}", range.start(), range.end()))
}

/// A whole number above zero, which may be written as `1e6`.
pub fn count(text: &str) -> Result<u64> {
    let value = within(text, &(1.0..=LARGEST_COUNT)).ok().filter(|value| value.fract() == 0.0);
    Ok(value.with_context(|| format!("it must be a whole number from 1 to {LARGEST_COUNT:e}"))? as u64)
}

pub fn probability(text: &str) -> Result<f64> {
    within(text, &(0.0..=1.0))
}

/// Values in the order given, each once.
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
                let step = step.trim().parse().ok().filter(|step: &f64| step.is_normal());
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
            // Rounding makes a point the same whichever range reaches it, so that runs merge.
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
