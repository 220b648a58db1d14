//! The input of a test case of `tmtc`: a list of steps. Each step finishes before the next one begins.

use crate::harness::case::to_octets;
use serde::{Deserialize, Serialize};
use spacelink_model::Symbols;

/// A burst of symbols on one receiver, which has lock throughout the burst.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Burst {
    pub receiver: usize,
    /// The delay before the first symbol, in symbol times.
    pub delay: usize,
    pub symbols: Vec<i8>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Step {
    /// Sends these bursts concurrently, and waits until the decoder is idle.
    Uplink(Vec<Burst>),
    /// Sets which receivers keep their lock between bursts, and which have a carrier. Each mask has a bit per receiver.
    Radio {
        locks: u64,
        carriers: u64,
    },
    /// Waits for longer than `input-timeout`.
    Silence,
    /// Waits for this many cycles. The case must allow enough for all pulses to end.
    Wait(usize),
    /// Stalls the consumer of FDUs (true), or releases it (false).
    Stall(bool),
    /// Queues octets on the packet source with this index. The last octet has `tlast`.
    Packet(usize, Vec<u8>),
    /// Waits until every packet has been received on the downlink.
    Drain,
    /// Waits for this many downlink frames.
    Frames(usize),
    /// Waits until the downlink has carried a new CLCW for each uplink virtual channel, and reports those CLCWs.
    Clcws,
    Write {
        offset: usize,
        value: u32,
        strobes: u8,
    },
    /// Reads a register, and reports the bits that `mask` selects.
    Read {
        offset: usize,
        mask: u32,
    },
    /// Reports the `irq` pin.
    Irq,
    /// Starts a write and a read, and makes the bus master never accept their responses.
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
