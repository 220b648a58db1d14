//! The spacecraft's end of both links, simulated one downlink frame at a time by the model or by the Verilated `tmtc`.

mod model;
mod rtl;

pub use model::Model;
pub use rtl::Rtl;

use crate::Error;

/// A command that the spacecraft has received on the uplink.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    /// An FDU: the index of its virtual channel in the `vcid` option, and its octets.
    Fdu(usize, Vec<u8>),
    /// A command pulse: the number of the output, and the pulse's length in clock cycles.
    Pulse(u64, u64),
}

/// One frame of the downlink.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sent {
    /// The frame.
    pub frame: Vec<u8>,
    /// The frame's CADU: the sync marker and the randomized codeblock.
    pub cadu: Vec<u8>,
}

/// A spacecraft whose consumer of FDUs is always ready.
pub trait Spacecraft {
    /// Sends a burst of symbols to the receiver, packed eight to an octet. The receiver loses lock after the burst.
    fn uplink(&mut self, octets: &[u8]);

    /// The number of uplink octets that are still waiting to be received.
    fn uplink_backlog(&self) -> usize;

    /// Queues a whole space packet on a downlink virtual channel. `place` is the channel's index in the `vcid` option.
    fn send(&mut self, place: usize, packet: &[u8]);

    /// The approximate number of octets that are waiting on the downlink virtual channel with the index `place`.
    fn downlink_backlog(&self, place: usize) -> usize;

    /// Runs until the next downlink frame has been sent, and returns that frame.
    fn next_frame(&mut self) -> Result<Sent, Error>;

    /// Returns the commands that have been received since the previous call.
    fn commands(&mut self) -> Vec<Command>;

    /// The least count that each of the uplink's security associations accepts now, in the order of the list of all.
    fn least_counts(&mut self) -> Result<Vec<Option<u128>>, Error>;
}
