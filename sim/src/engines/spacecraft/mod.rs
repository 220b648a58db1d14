//! The spacecraft's end of both links, a frame time at a time: from the model, or from the Verilated `tmtc`.

mod model;
mod rtl;

pub use model::Model;
pub use rtl::Rtl;

use crate::Error;

/// What has come of the uplink.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    /// An FDU of the channel at this place in `vcid`.
    Fdu(usize, Vec<u8>),
    /// A pulse on an output, for so many clocks.
    Pulse(u64, u64),
}

/// One frame of the downlink.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sent {
    /// The frame.
    pub frame: Vec<u8>,
    /// Its marker and its randomized codeblock.
    pub cadu: Vec<u8>,
}

/// A spacecraft whose consumer of FDUs is always ready.
pub trait Spacecraft {
    /// Gives the receiver these symbols, eight to an octet. It loses its lock after them.
    fn uplink(&mut self, octets: &[u8]);

    /// The octets that the receiver has not had yet.
    fn uplink_backlog(&self) -> usize;

    /// Queues a whole space packet on the downlink channel at this place in `vcid`.
    fn send(&mut self, place: usize, packet: &[u8]);

    /// About how many octets wait on that channel.
    fn downlink_backlog(&self, place: usize) -> usize;

    /// Runs for a frame time.
    fn next_frame(&mut self) -> Result<Sent, Error>;

    /// What has come of the uplink since this was last asked.
    fn commands(&mut self) -> Vec<Command>;
}
