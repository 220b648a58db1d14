//! The Python functions that return the results of the commands `hdl`, `analyze` and `simulate`.

use crate::options::{Keywords, flags};
use crate::work::run_interruptibly;
use pyo3::prelude::*;
use spacelink_sim::internal::harness::unit::only_link;
use spacelink_sim::{Core, Link};
use std::ffi::OsString;
use std::sync::atomic::Ordering;

fn output(py: Python<'_>, command: &[&str], flags: Vec<OsString>, last: Option<String>) -> PyResult<String> {
    let last = last.into_iter().flat_map(|word| ["--".into(), word.into()]);
    let words = command.iter().map(OsString::from).chain(flags).chain(last).collect();
    run_interruptibly(py, move |must_stop| {
        spacelink::internal::output(words, &|| must_stop.load(Ordering::Relaxed))
    })
}

fn json<'py>(
    py: Python<'py>,
    command: &[&str],
    flags: Vec<OsString>,
    last: Option<String>,
) -> PyResult<Bound<'py, PyAny>> {
    py.import("json")?.call_method1("loads", (output(py, &[command, &["--json"]].concat(), flags, last)?,))
}

/// Returns the names of the cores.
#[pyfunction]
pub fn cores() -> Vec<&'static str> {
    Core::all().map(Core::name).collect()
}

/// Returns the text of a core as one self-contained Verilog file. `name=` renames its top module.
#[pyfunction]
#[pyo3(signature = (core, **options))]
pub fn verilog(py: Python<'_>, core: String, options: Option<&Keywords>) -> PyResult<String> {
    let link = Core::named(&core.to_ascii_lowercase()).ok().and_then(only_link);
    output(py, &["hdl"], flags(options, link, &["name"])?.0, Some(core))
}

/// Exact results for the BCH uplink, in the form that `spacelink analyze --json` prints.
#[pymodule]
pub mod analyze {
    use super::*;
    use crate::octets::Octets;

    /// Returns the probabilities that a frame is rejected, and that a wrong frame is accepted.
    ///
    /// `ber` is the channel's bit error rate. Give the CLTU's size as `codewords`, or in octets as `frame_length`.
    #[pyfunction]
    #[pyo3(signature = (**options))]
    fn tc<'py>(py: Python<'py>, options: Option<&Keywords>) -> PyResult<Bound<'py, PyAny>> {
        json(py, &["analyze", "tc"], flags(options, Some(Link::Tc), &["ber", "codewords"])?.0, None)
    }

    /// Returns a tail sequence's syndrome, and the channel errors that make it decode, at each codeword length.
    ///
    /// By default, the standard tail sequences are analyzed.
    #[pyfunction]
    #[pyo3(signature = (octets = None, **options))]
    fn tail<'py>(
        py: Python<'py>,
        octets: Option<Octets>,
        options: Option<&Keywords>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let hex = octets.map(|Octets(tail)| tail.iter().map(|octet| format!("{octet:02x}")).collect());
        json(py, &["analyze", "tail"], flags(options, Some(Link::Tc), &[])?.0, hex)
    }

    /// Checks every randomizer of period 255 against the Reed-Solomon codes and the sync markers.
    #[pyfunction]
    fn randomizer(py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        json(py, &["analyze", "randomizer"], Vec::new(), None)
    }
}

/// A link's error rates in noise, in the form that `spacelink simulate --json` prints.
#[pymodule]
pub mod simulate {
    use super::*;

    const SWEEP: [&str; 7] = ["ebn0", "ber", "errors", "max_frames", "seed", "threads", "label"];

    /// Measures the uplink at each point of `ebn0` or `ber`. With `bare`, single LDPC codewords are sent without a
    /// CLTU.
    #[pyfunction]
    #[pyo3(signature = (*, bare = false, **options))]
    fn tc<'py>(py: Python<'py>, bare: bool, options: Option<&Keywords>) -> PyResult<Bound<'py, PyAny>> {
        let (mut words, _) =
            flags(options, Some(Link::Tc), &[&SWEEP[..], &["codewords", "gf256", "gf16"]].concat())?;
        words.extend(bare.then(|| "--bare".into()));
        json(py, &["simulate", "tc"], words, None)
    }

    /// Measures the downlink at each point of `ebn0` or `ber`.
    #[pyfunction]
    #[pyo3(signature = (**options))]
    fn tm<'py>(py: Python<'py>, options: Option<&Keywords>) -> PyResult<Bound<'py, PyAny>> {
        json(py, &["simulate", "tm"], flags(options, Some(Link::Tm), &SWEEP)?.0, None)
    }
}
