//! Turns the command's errors into `ValueError`, and what it says into warnings and log records.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use std::fmt::Display;

/// A result whose error is the input's fault.
pub trait OrValueError<T> {
    fn or_value_error(self) -> PyResult<T>;
}

impl<T, E: Display> OrValueError<T> for Result<T, E> {
    fn or_value_error(self) -> PyResult<T> {
        self.map_err(|error| PyValueError::new_err(format!("{error:#}")))
    }
}

pub fn refuse<T>(why: impl Display) -> PyResult<T> {
    Err(why).or_value_error()
}

/// An integer that must fit its field. PyO3 alone would raise `OverflowError`, and name no cause.
pub fn whole<T: TryFrom<u64>>(name: &str, value: &Bound<'_, PyAny>, most: u64) -> PyResult<T> {
    // Python takes these for integers: its own and NumPy's booleans, and cocotb's bits.
    if ["bool", "bool_", "Logic", "Bit"].contains(&value.get_type().name()?.to_str()?) {
        return refuse(format!("{name} cannot be a single bit; allowed: 0 to {most}"));
    }
    let index = value.py().import("operator")?.call_method1("index", (value,))?;
    let fitting =
        index.extract().ok().filter(|&number| number <= most).and_then(|number| T::try_from(number).ok());
    fitting.ok_or_else(|| format!("{name} cannot be `{index}`; allowed: 0 to {most}")).or_value_error()
}

/// The value that has this name, in either case.
pub fn named<T: Copy>(what: &str, name: &str, choices: &[(&str, T)]) -> PyResult<T> {
    let found = choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(name));
    let names = || choices.iter().map(|choice| choice.0).collect::<Vec<_>>().join(", ");
    found
        .map(|choice| choice.1)
        .ok_or_else(|| format!("{what} cannot be `{name}`; allowed: {}", names()))
        .or_value_error()
}

pub fn relay(py: Python<'_>, messages: Vec<String>) -> PyResult<()> {
    for message in messages {
        match message.strip_prefix("warning: ").or(message.strip_prefix("hint: ")) {
            Some(warning) => py.import("warnings")?.call_method1("warn", (warning,))?,
            None => py
                .import("logging")?
                .call_method1("getLogger", ("spacelink",))?
                .call_method1("info", (message,))?,
        };
    }
    Ok(())
}
