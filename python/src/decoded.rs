//! The results that hold decoded octets. Each can be passed wherever octets are expected.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyType};

/// A received CLTU: the data that was decoded after one start sequence.
#[pyclass(module = "spacelink.tc", frozen, get_all)]
pub struct Cltu {
    /// The data of every accepted codeword, fill included.
    pub data: Py<PyBytes>,
    /// How many symbols came before the start sequence.
    pub position: u64,
    /// Whether the start sequence was received with inverted polarity.
    pub inverted: bool,
    /// How many codewords needed correction.
    pub corrected: usize,
    /// Why the CLTU ended: tail, rejected, inactive or too_long.
    pub end: &'static str,
}

crate::record::record!(Cltu: data, position, inverted, corrected, end);

/// One frame of the downlink.
#[pyclass(module = "spacelink.tm", frozen, get_all)]
pub struct Frame {
    /// The octets of the transfer frame. Empty unless the status is ok.
    pub data: Py<PyBytes>,
    /// How many symbols came before the frame's sync marker.
    pub position: u64,
    /// Whether the frame's sync marker was received with inverted polarity.
    pub inverted: bool,
    /// How many octets were corrected.
    pub corrected: usize,
    /// The result of decoding: ok, uncorrectable, truncated, or fecf for a wrong FECF.
    pub status: &'static str,
}

impl Frame {
    /// Creates the Python object, and removes it from the garbage collector's tracking. A frame cannot be part of a
    /// reference cycle, and not tracking it saves a tenth of the time of the fastest decoding.
    #[allow(unsafe_code)]
    pub fn into_untracked(self, py: Python<'_>) -> PyResult<Py<Self>> {
        let frame = Py::new(py, self)?;
        // SAFETY: the GIL is held, and the call is allowed on any live object that the collector tracks.
        unsafe {
            if pyo3::ffi::PyObject_GC_IsTracked(frame.as_ptr()) == 1 {
                pyo3::ffi::PyObject_GC_UnTrack(frame.as_ptr().cast());
            }
        }
        Ok(frame)
    }
}

crate::record::record!(Frame: data, position, inverted, corrected, status);

/// A packet that was extracted from telemetry frames. Idle packets are never returned.
#[pyclass(module = "spacelink.tm", frozen, get_all)]
pub struct Packet {
    /// The packet, with its header.
    pub data: Vec<u8>,
    /// The ID of the virtual channel that carried the packet.
    pub vcid: u8,
    /// The index, from 0, of the input frame in which the packet ends.
    pub frame: u64,
}

crate::record::record!(Packet: data, vcid, frame;
    #[new]
    fn new(data: Vec<u8>, vcid: u8, frame: u64) -> Self {
        Self { data, vcid, frame }
    }

    /// Lets `pickle` and `copy` rebuild the packet.
    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (Vec<u8>, u8, u64)) {
        (py.get_type::<Self>(), (self.data.clone(), self.vcid, self.frame))
    }
);
