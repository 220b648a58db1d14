//! The results that hold decoded octets. Each can be passed wherever octets are expected.

use pyo3::prelude::*;
use pyo3::types::PyBytes;

/// What followed one start sequence.
#[pyclass(module = "spacelink.tc", frozen, get_all)]
pub struct Cltu {
    /// The data of every accepted codeword, fill included.
    pub data: Py<PyBytes>,
    /// How many symbols came before the start sequence.
    pub position: u64,
    /// Whether the start sequence came inverted.
    pub inverted: bool,
    /// How many codewords needed correction.
    pub corrected: usize,
    /// Why it ended: tail, rejected, inactive or too_long.
    pub end: &'static str,
}

crate::record::record!(Cltu: data, position, inverted, corrected, end);

/// One frame of the downlink.
#[pyclass(module = "spacelink.tm", frozen, get_all)]
pub struct Frame {
    /// The transfer frame. It is empty unless the status is ok.
    pub data: Py<PyBytes>,
    /// How many symbols came before its marker.
    pub position: u64,
    /// Whether its marker came inverted.
    pub inverted: bool,
    /// How many octets were corrected.
    pub corrected: usize,
    /// ok, uncorrectable, truncated or fecf.
    pub status: &'static str,
}

impl Frame {
    /// A frame can be in no cycle, so the garbage collector is spared it. That saves a tenth of the fastest decoding.
    #[allow(unsafe_code)]
    pub fn into_untracked(self, py: Python<'_>) -> PyResult<Py<Self>> {
        let frame = Py::new(py, self)?;
        // SAFETY: the lock is held, and the call is allowed on any live object that the collector tracks.
        unsafe {
            if pyo3::ffi::PyObject_GC_IsTracked(frame.as_ptr()) == 1 {
                pyo3::ffi::PyObject_GC_UnTrack(frame.as_ptr().cast());
            }
        }
        Ok(frame)
    }
}

crate::record::record!(Frame: data, position, inverted, corrected, status);

/// A packet that is not an idle one.
#[pyclass(module = "spacelink.tm", frozen, get_all)]
pub struct Packet {
    /// The packet, with its header.
    pub data: Vec<u8>,
    /// Its virtual channel.
    pub vcid: u8,
    /// The number of the frame in which it ends, from 0.
    pub frame: u64,
}

crate::record::record!(Packet: data, vcid, frame);
