//! The input of a case of `tmtc`: a list of steps, each of which is over before the next begins.

use crate::harness::case::to_octets;
use serde::{Deserialize, Serialize};
use spacelink_model::Symbols;

/// Symbols on one receiver, with lock throughout.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Burst {
    pub receiver: usize,
    /// The symbol times before the first.
    pub delay: usize,
    pub symbols: Vec<i8>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Step {
    /// Sends these at once, and lets the decoder come to rest.
    Uplink(Vec<Burst>),
    /// Sets the receivers that keep their lock between bursts, and those with a carrier.
    Radio {
        locks: u64,
        carriers: u64,
    },
    /// Waits for longer than `input-timeout`.
    Silence,
    /// Waits for so many clocks, in which all pulses end.
    Wait(usize),
    /// Stops or starts the consumer of FDUs.
    Stall(bool),
    /// Queues octets up to a `tlast` on the source at this place.
    Packet(usize, Vec<u8>),
    /// Waits until every packet has come down.
    Drain,
    /// Waits for so many frames.
    Frames(usize),
    /// Waits for a new CLCW of each uplink channel to come down, and reports those.
    Clcws,
    Write {
        offset: usize,
        value: u32,
        strobes: u8,
    },
    /// Reports these bits of a register.
    Read {
        offset: usize,
        mask: u32,
    },
    /// Reports the `irq` pin.
    Irq,
    /// The bus master stops for good, in the middle of a write and a read.
    Hang,
}

impl Step {
    pub fn encode(&self) -> Symbols {
        Symbols::from_vec(serde_json::to_vec(self).unwrap_or_default())
    }

    pub fn decode(input: &[Symbols]) -> Vec<Self> {
        input.iter().filter_map(|step| serde_json::from_slice(&to_octets(step)).ok()).collect()
    }
}
