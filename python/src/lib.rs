//! The Python module. `python/spacelink` has its stubs, and `docs/python.md` its manual.

mod codec;
mod cop;
mod decoded;
mod errors;
mod frame_type;
mod octets;
mod options;
mod record;
mod results;
mod source;
mod symbols;
mod tc;
mod tc_frames;
mod tm;
mod tm_frames;
mod work;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use pyo3::prelude::*;
    use std::ffi::OsString;

    #[pymodule_export]
    use crate::results::{analyze, cores, simulate, verilog};

    /// The uplink: frames to CLTUs and back, COP-1 and segments.
    #[pymodule]
    mod tc {
        #[pymodule_export]
        use crate::cop::{Arrival, Clcw, Farm, Fop, Signal};
        #[pymodule_export]
        use crate::decoded::Cltu;
        #[pymodule_export]
        use crate::tc::{Receiver, Transmitter, decode, encode};
        #[pymodule_export]
        use crate::tc_frames::{
            Decoder, Frame, Reassembler, Reception, frame, frames, packets, pulse, segments,
        };
    }

    /// The downlink: packets to frames to channel symbols, and back.
    #[pymodule]
    mod tm {
        #[pymodule_export]
        use crate::decoded::{Frame, Packet};
        #[pymodule_export]
        use crate::tm::{Receiver, Transmitter, decode, encode};
        #[pymodule_export]
        use crate::tm_frames::{Framer, PacketReader, frame, packets};
    }

    /// Each code on its own, without the start sequences, sync markers and frames around it.
    #[pymodule]
    mod codec {
        #[pymodule_export]
        use crate::codec::{
            Bch, Convolutional, Decoded, LdpcOrTurbo, ReedSolomon, ShortLdpc, randomize_tc, randomize_tm,
        };
    }

    /// Runs a command line, and ends the process with its exit status.
    #[pyfunction]
    fn main(py: Python<'_>, words: Vec<OsString>) {
        py.detach(|| std::process::exit(spacelink::main(words).into()))
    }

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        module.add("__version__", env!("CARGO_PKG_VERSION"))?;
        let modules = module.py().import("sys")?.getattr("modules")?;
        for name in ["analyze", "codec", "simulate", "tc", "tm"] {
            let (inner, path) = (module.getattr(name)?, format!("spacelink.{name}"));
            inner.setattr("__name__", &path)?;
            modules.set_item(path, inner)?;
        }
        Ok(())
    }
}
