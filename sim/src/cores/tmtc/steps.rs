//! The input of a test case of `tmtc`: a list of steps. Each step finishes before the next one begins.

use crate::cores::common::ground::as_sent;
use crate::harness::case::to_octets;
use serde::{Deserialize, Serialize};
use spacelink_model::Symbols;
use spacelink_model::config::Profile;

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
    /// Queues the beginning of a packet on the packet source with this index, and waits until the core has taken it.
    /// The case must then abort the packet. On a channel that is fed through the bus, the octets must be whole words.
    Unfinished(usize, Vec<u8>),
    /// Makes the redundant partner send these CLCWs, with or without a wrong bit in each message, and waits until the
    /// downlink can no longer carry the partner's earlier CLCWs.
    Partner {
        clcws: Vec<u32>,
        is_damaged: bool,
    },
    /// Waits until every packet has been received on the downlink.
    Drain,
    /// Waits for this many downlink frames.
    Frames(usize),
    /// Waits until the downlink has carried a new CLCW for each uplink virtual channel, and reports those CLCWs.
    /// With a cross-strap, the same goes for the partner's CLCWs. Any Frame Security Report is reported last.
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

/// The longest unfinished packet, in octets, that an abort removes from the FIFO of the bus without a trace.
const LONGEST_WITHHELD: usize = 1020;

impl Step {
    /// For a step that queues octets for the downlink: the index of their channel, the packet that must reach the
    /// ground if any does, and whether the core must report a packet error.
    pub fn packet(&self, profile: &Profile) -> Option<(usize, Option<Vec<u8>>, bool)> {
        let (Self::Packet(place, given) | Self::Unfinished(place, given)) = self else { return None };
        let (sent, is_on_bus) = (as_sent(given), profile.tm.bus_vcid().contains(&profile.tm.vcid()[*place]));
        if matches!(self, Self::Unfinished(..)) {
            return Some((*place, sent.filter(|_| !is_on_bus || given.len() > LONGEST_WITHHELD), true));
        }
        // The bus carries whole words, so a wrong length shows only if it changes the number of words.
        let units = |packet: &Vec<u8>| packet.len().div_ceil(if is_on_bus { 4 } else { 1 });
        let is_wrong = sent.as_ref().map(units) != Some(units(given));
        Some((*place, sent, is_wrong))
    }

    pub fn encode(&self) -> Symbols {
        Symbols::from_vec(serde_json::to_vec(self).unwrap_or_default())
    }

    pub fn decode(input: &[Symbols]) -> Vec<Self> {
        input.iter().filter_map(|step| serde_json::from_slice(&to_octets(step)).ok()).collect()
    }
}
