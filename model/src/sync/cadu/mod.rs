//! The channel access data unit (CADU), which is a sync marker and one coded frame of the downlink.

pub mod modulator;
pub mod transmitter;

/// The attached sync marker (PSS-04-103 5.3.3).
pub const ASM: [u8; 4] = [0x1A, 0xCF, 0xFC, 0x1D];
