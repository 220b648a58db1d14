//! Telemetry transfer frames (CCSDS 132.0-B-3 and 732.0-B-4).

pub(crate) mod framer;
mod packet_channel;
