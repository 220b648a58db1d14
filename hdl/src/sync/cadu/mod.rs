//! The channel access data unit (CADU), which is a sync marker and one coded frame of the downlink.

mod clock_input;
mod marker_packer;
mod marker_shifter;
pub(crate) mod modulator;
mod symbol_clock;
pub(crate) mod transmitter;
