//! The module `spacelink.codec`: each code on its own, without synchronization or framing.

use crate::errors::{OrValueError, bounded_integer};
use crate::octets::Octets;
use crate::options;
use crate::options::Keywords;
use crate::symbols::word;
use crate::work::{run_interruptibly, run_step};
use pyo3::prelude::*;
use spacelink_model::codec;
use spacelink_model::codec::Error;
use spacelink_model::config::TmConfig;
use spacelink_sim::Link;
use spacelink_sim::internal::harness::case::to_octets;

/// Turns an uncorrectable word into `None`, because it is a normal result. Any other error becomes a `ValueError`.
fn none_if_uncorrectable<T>(result: Result<T, Error>) -> PyResult<Option<T>> {
    if matches!(result, Err(Error::Uncorrectable)) { Ok(None) } else { result.map(Some).or_value_error() }
}

fn downlink(py: Python<'_>, options: Option<&Keywords>) -> PyResult<TmConfig> {
    Ok(options::profile(py, options, Link::Tm)?.tm)
}

/// Randomizes or derandomizes uplink data. Each call starts at the beginning of the pseudo-random sequence.
#[pyfunction]
pub fn randomize_tc(py: Python<'_>, mut data: Octets) -> PyResult<Vec<u8>> {
    run_step(py, || codec::randomize_tc(&mut data.0)).map(|()| data.0)
}

/// Randomizes or derandomizes one downlink codeblock. The option `randomizer` selects the sequence.
#[pyfunction]
#[pyo3(signature = (data, **options))]
pub fn randomize_tm(py: Python<'_>, mut data: Octets, options: Option<&Keywords>) -> PyResult<Vec<u8>> {
    let randomizer = downlink(py, options)?.randomizer();
    run_step(py, || codec::randomize_tm(randomizer, &mut data.0)).map(|()| data.0)
}

/// The result of decoding a BCH codeword or a Reed-Solomon codeblock.
#[pyclass(module = "spacelink.codec", frozen, get_all)]
pub struct Decoded {
    /// The information octets, without the check symbols.
    data: Vec<u8>,
    /// The number of corrected bits for BCH, or of corrected octets for Reed-Solomon.
    corrected: usize,
}

crate::record::record!(Decoded: data, corrected);

/// The uplink's BCH code. Its options are `mode`, `codeword_bits` and `filler_check`.
#[pyclass(module = "spacelink.codec", frozen)]
pub struct Bch(codec::Bch);

#[pymethods]
impl Bch {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        Ok(Self(codec::Bch::of(&options::profile(py, options, Link::Tc)?.tc)))
    }

    /// Encodes the information octets of one codeword, and returns the codeword.
    fn encode(&self, data: Octets) -> PyResult<Vec<u8>> {
        let (length, expected, mut codeword) =
            (data.0.len(), self.0.codeword_length() - 1, [data.0, vec![0]].concat());
        let message = |_| format!("the input has {length} octets, but the code takes {expected}");
        self.0.encode(&mut codeword).map_err(message).or_value_error().map(|()| codeword)
    }

    /// Decodes one codeword. Returns None if the codeword is rejected.
    fn decode(&self, codeword: Octets) -> PyResult<Option<Decoded>> {
        let mut data = codeword.0;
        let corrected = none_if_uncorrectable(self.0.decode(&mut data))?;
        data.pop();
        Ok(corrected.map(|corrected| Decoded { data, corrected }))
    }
}

/// The downlink's Reed-Solomon code. Its options are `rs`, `basis` and `interleave`.
///
/// A frame that is shorter than the code's full length is encoded with virtual fill.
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

    /// Encodes a frame, and returns the frame followed by its check symbols.
    fn encode(&self, data: Octets) -> PyResult<Vec<u8>> {
        self.1.to_builder().fecf(false).frame_length(data.0.len()).build().or_value_error()?;
        let mut codeblock = [data.0, vec![0; self.0.check_length()]].concat();
        self.0.encode(&mut codeblock).or_value_error().map(|()| codeblock)
    }

    /// Decodes a codeblock. Returns None if the codeblock is uncorrectable.
    ///
    /// `erasures` lists the indices of the octets that are known to be unreliable.
    #[pyo3(signature = (codeblock, erasures = None))]
    fn decode(
        &self,
        py: Python<'_>,
        codeblock: Octets,
        erasures: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Option<Decoded>> {
        let (mut data, indices) = (codeblock.0, erasures.map(PyAnyMethods::try_iter).transpose()?);
        let indices =
            indices.into_iter().flatten().map(|index| bounded_integer("an erasure", &index?, 8 * 255 - 1));
        let erased = indices.collect::<PyResult<Vec<usize>>>()?;
        let corrected =
            none_if_uncorrectable(run_step(py, || self.0.decode_with_erasures(&mut data, &erased))?)?;
        data.truncate(data.len() - self.0.check_length());
        Ok(corrected.map(|corrected| Decoded { data, corrected }))
    }
}

/// The convolutional code and its Viterbi decoder. Its options are `conv`, `convention` and `nrz`.
///
/// Each call handles a separate stream, which starts from the reset state.
#[pyclass(module = "spacelink.codec", frozen)]
pub struct Convolutional(codec::Convolutional);

#[pymethods]
impl Convolutional {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        codec::Convolutional::of(&downlink(py, options)?).or_value_error().map(Self)
    }

    /// Encodes data, and returns the symbols packed eight to an octet. The last octet is padded with zeros.
    fn encode(&self, py: Python<'_>, data: Octets) -> PyResult<Vec<u8>> {
        let code = self.0.clone();
        run_interruptibly(py, move |_| Ok(to_octets(&code.encode(&data.0))))
    }

    /// Decodes symbols, and returns the most likely data.
    fn decode(&self, symbols: &Bound<'_, PyAny>) -> PyResult<Vec<u8>> {
        let (code, word) = (self.0.clone(), word(symbols, true)?);
        run_interruptibly(symbols.py(), move |_| Ok(code.decode(&word)?))
    }
}

/// One of the uplink's LDPC codes. Its options are `code` and `iterations`.
#[pyclass(module = "spacelink.codec", frozen)]
pub struct ShortLdpc(codec::ShortLdpc);

#[pymethods]
impl ShortLdpc {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        codec::ShortLdpc::of(&options::profile(py, options, Link::Tc)?.tc).or_value_error().map(Self)
    }

    /// Encodes the information octets of one codeword, and returns them followed by the parity.
    fn encode(&self, data: Octets) -> PyResult<Vec<u8>> {
        self.0.encode(&data.0).or_value_error()
    }

    /// Decodes the symbols of one codeword, and returns its information octets. Returns None if no codeword is found.
    fn decode(&self, symbols: &Bound<'_, PyAny>) -> PyResult<Option<Vec<u8>>> {
        none_if_uncorrectable(self.0.decode(&word(symbols, false)?))
    }
}

/// One of the downlink's LDPC codes (C2 or AR4JA) or turbo codes. Its options are `code`, `rate` and `frame_length`.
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

    /// Encodes a frame, and returns its codeword packed eight bits to an octet. The last octet is padded with zeros.
    fn encode(&self, data: Octets) -> PyResult<Vec<u8>> {
        self.0.encode(&data.0).map(|codeword| to_octets(&codeword)).or_value_error()
    }

    /// Decodes the symbols of one codeword, and returns the frame. Returns None if decoding fails.
    ///
    /// Without the option `fecf`, a turbo decoder may return a wrong frame.
    fn decode(&mut self, symbols: &Bound<'_, PyAny>) -> PyResult<Option<Vec<u8>>> {
        let mut word = word(symbols, true)?;
        if word.len() == self.1.next_multiple_of(8) {
            word.truncate(self.1);
        }
        none_if_uncorrectable(run_step(symbols.py(), || self.0.decode(&word))?)
    }
}
