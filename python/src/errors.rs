//! Turns the command's errors into `ValueError`, and its messages into Python warnings and log records.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use spacelink_capture::messages::without_keys;
use std::fmt::Display;

/// Converts a result whose error means bad input into one that raises `ValueError`.
pub trait OrValueError<T> {
    fn or_value_error(self) -> PyResult<T>;
}

impl<T, E: Display> OrValueError<T> for Result<T, E> {
    fn or_value_error(self) -> PyResult<T> {
        self.map_err(|error| PyValueError::new_err(without_keys(&format!("{error:#}"))))
    }
}

pub fn refuse<T>(why: impl Display) -> PyResult<T> {
    Err(why).or_value_error()
}

/// Converts a Python integer from 0 to `most`. Any other integer raises a `ValueError` that names the field. PyO3's own
/// conversion would raise an `OverflowError` that names no cause.
pub fn bounded_integer<T: TryFrom<u64>>(name: &str, value: &Bound<'_, PyAny>, most: u64) -> PyResult<T> {
    // Reject the one-bit types that Python treats as integers: its own booleans, NumPy's booleans, and cocotb's bits.
    if ["bool", "bool_", "Logic", "Bit"].contains(&value.get_type().name()?.to_str()?) {
        return refuse(format!("{name} cannot be a single bit; allowed: 0 to {most}"));
    }
    let index = value.py().import("operator")?.call_method1("index", (value,))?;
    let fitting =
        index.extract().ok().filter(|&number| number <= most).and_then(|number| T::try_from(number).ok());
    fitting.ok_or_else(|| format!("{name} cannot be `{index}`; allowed: 0 to {most}")).or_value_error()
}

/// Returns the choice with this name, ignoring case. `what` names the argument in the error.
pub fn choice_by_name<T: Copy>(what: &str, name: &str, choices: &[(&str, T)]) -> PyResult<T> {
    let found = choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(name));
    let names = || choices.iter().map(|choice| choice.0).collect::<Vec<_>>().join(", ");
    found
        .map(|choice| choice.1)
        .ok_or_else(|| format!("{what} cannot be `{name}`; allowed: {}", names()))
        .or_value_error()
}

/// Issues the command's warnings and hints as Python warnings, and logs its other messages to the `spacelink` logger.
pub fn forward_messages(py: Python<'_>, messages: Vec<String>) -> PyResult<()> {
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
