//! The single codes.

use crate::errors::{OrValueError, whole};
use crate::octets::Octets;
use crate::options;
use crate::options::Keywords;
use crate::symbols::word;
use crate::work::{patiently, step};
use pyo3::prelude::*;
use spacelink_model::codec;
use spacelink_model::codec::Error;
use spacelink_model::config::TmConfig;
use spacelink_sim::Link;
use spacelink_sim::internal::harness::case::to_octets;

/// A word that is beyond correction is a result, and not bad input.
fn if_corrected<T>(result: Result<T, Error>) -> PyResult<Option<T>> {
    if matches!(result, Err(Error::Uncorrectable)) { Ok(None) } else { result.map(Some).or_value_error() }
}

fn downlink(py: Python<'_>, options: Option<&Keywords>) -> PyResult<TmConfig> {
    Ok(options::profile(py, options, Link::Tm)?.tm)
}

/// Randomizes or derandomizes the uplink's data, from the start of the sequence.
#[pyfunction]
pub fn randomize_tc(py: Python<'_>, mut data: Octets) -> PyResult<Vec<u8>> {
    step(py, || codec::randomize_tc(&mut data.0)).map(|()| data.0)
}

/// Randomizes or derandomizes one codeblock of the downlink, with its `randomizer`.
#[pyfunction]
#[pyo3(signature = (data, **options))]
pub fn randomize_tm(py: Python<'_>, mut data: Octets, options: Option<&Keywords>) -> PyResult<Vec<u8>> {
    let randomizer = downlink(py, options)?.randomizer();
    step(py, || codec::randomize_tm(randomizer, &mut data.0)).map(|()| data.0)
}

/// What a decoder of octets gives.
#[pyclass(module = "spacelink.codec", frozen, get_all)]
pub struct Decoded {
    /// The information, without the check symbols.
    data: Vec<u8>,
    /// How many bits of a BCH codeword changed, or how many octets of a Reed-Solomon codeblock.
    corrected: usize,
}

crate::record::record!(Decoded: data, corrected);

/// The uplink's BCH code, by `mode`, `codeword_bits` and `filler_check`.
#[pyclass(module = "spacelink.codec", frozen)]
pub struct Bch(codec::Bch);

#[pymethods]
impl Bch {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        Ok(Self(codec::Bch::of(&options::profile(py, options, Link::Tc)?.tc)))
    }

    /// The codeword of one codeword's information.
    fn encode(&self, data: Octets) -> PyResult<Vec<u8>> {
        let (length, expected, mut codeword) =
            (data.0.len(), self.0.codeword_length() - 1, [data.0, vec![0]].concat());
        let complaint = |_| format!("the input has {length} octets, but the code takes {expected}");
        self.0.encode(&mut codeword).map_err(complaint).or_value_error().map(|()| codeword)
    }

    /// The information in a codeword, or None if it is rejected.
    fn decode(&self, codeword: Octets) -> PyResult<Option<Decoded>> {
        let mut data = codeword.0;
        let corrected = if_corrected(self.0.decode(&mut data))?;
        data.pop();
        Ok(corrected.map(|corrected| Decoded { data, corrected }))
    }
}

/// The downlink's Reed-Solomon code, by `rs`, `basis` and `interleave`. A shorter frame has virtual fill.
#[pyclass(module = "spacelink.codec", frozen)]
pub struct ReedSolomon(codec::ReedSolomon, TmConfig);

#[pymethods]
impl ReedSolomon {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        let config = downlink(py, options)?;
        Ok(Self(codec::ReedSolomon::of(&config).or_value_error()?, config))
    }

    /// The frame followed by its check symbols.
    fn encode(&self, data: Octets) -> PyResult<Vec<u8>> {
        self.1.to_builder().fecf(false).frame_length(data.0.len()).build().or_value_error()?;
        let mut codeblock = [data.0, vec![0; self.0.check_length()]].concat();
        self.0.encode(&mut codeblock).or_value_error().map(|()| codeblock)
    }

    /// The frame in a codeblock, or None if that is beyond correction. `erasures` are the places of doubtful octets.
    #[pyo3(signature = (codeblock, erasures = None))]
    fn decode(
        &self,
        py: Python<'_>,
        codeblock: Octets,
        erasures: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Option<Decoded>> {
        let (mut data, places) = (codeblock.0, erasures.map(PyAnyMethods::try_iter).transpose()?);
        let places = places.into_iter().flatten().map(|place| whole("an erasure", &place?, 8 * 255 - 1));
        let erased = places.collect::<PyResult<Vec<usize>>>()?;
        let corrected = if_corrected(step(py, || self.0.decode_with_erasures(&mut data, &erased))?)?;
        data.truncate(data.len() - self.0.check_length());
        Ok(corrected.map(|corrected| Decoded { data, corrected }))
    }
}

/// The convolutional code and its Viterbi decoder, by `conv`, `convention` and `nrz`. Each call is a stream from reset.
#[pyclass(module = "spacelink.codec", frozen)]
pub struct Convolutional(codec::Convolutional);

#[pymethods]
impl Convolutional {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        codec::Convolutional::of(&downlink(py, options)?).or_value_error().map(Self)
    }

    /// The packed symbols, completed with zeros.
    fn encode(&self, py: Python<'_>, data: Octets) -> PyResult<Vec<u8>> {
        let code = self.0.clone();
        patiently(py, move |_| Ok(to_octets(&code.encode(&data.0))))
    }

    /// The likeliest data.
    fn decode(&self, symbols: &Bound<'_, PyAny>) -> PyResult<Vec<u8>> {
        let (code, word) = (self.0.clone(), word(symbols, true)?);
        patiently(symbols.py(), move |_| Ok(code.decode(&word)?))
    }
}

/// One of the uplink's LDPC codes, by `code` and `iterations`.
#[pyclass(module = "spacelink.codec", frozen)]
pub struct ShortLdpc(codec::ShortLdpc);

#[pymethods]
impl ShortLdpc {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        codec::ShortLdpc::of(&options::profile(py, options, Link::Tc)?.tc).or_value_error().map(Self)
    }

    /// The codeword: the information, and then its parity.
    fn encode(&self, data: Octets) -> PyResult<Vec<u8>> {
        self.0.encode(&data.0).or_value_error()
    }

    /// The information in a codeword's symbols, or None if no codeword is found.
    fn decode(&self, symbols: &Bound<'_, PyAny>) -> PyResult<Option<Vec<u8>>> {
        if_corrected(self.0.decode(&word(symbols, false)?))
    }
}

/// C2, an AR4JA code or a turbo code, by `code`, `rate` and `frame_length`.
#[pyclass(module = "spacelink.codec")]
pub struct LdpcOrTurbo(codec::LdpcOrTurbo, usize);

#[pymethods]
impl LdpcOrTurbo {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        let config = downlink(py, options)?;
        Ok(Self(codec::LdpcOrTurbo::of(&config).or_value_error()?, config.codeword_bits()))
    }

    /// A frame's codeword, packed and completed with zeros.
    fn encode(&self, data: Octets) -> PyResult<Vec<u8>> {
        self.0.encode(&data.0).map(|codeword| to_octets(&codeword)).or_value_error()
    }

    /// The frame in a codeword's symbols, or None. Without `fecf`, a turbo decoder may give a wrong one.
    fn decode(&mut self, symbols: &Bound<'_, PyAny>) -> PyResult<Option<Vec<u8>>> {
        let mut word = word(symbols, true)?;
        if word.len() == self.1.next_multiple_of(8) {
            word.truncate(self.1);
        }
        if_corrected(step(symbols.py(), || self.0.decode(&word))?)
    }
}
