//! Telemetry transfer frames (CCSDS 132.0-B-3 and 732.0-B-4).

mod arbiter;
pub(crate) mod framer;
mod ocf;
mod packet_channel;
