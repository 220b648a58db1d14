//! COP-1, the retransmission protocol (ECSS-E-50-04 clause 7): [`Fop`] sends and [`Farm`] receives.

mod farm;
mod fop;
mod signals;

pub use super::clcw::Clcw;
pub use farm::{Accepted, Arrival, Farm};
pub use fop::Fop;
pub use signals::{Alert, Directive, Event, Response, Signal, State};

use alloc::vec::Vec;

/// What a type-BC frame may carry (7.8).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Command {
    /// Takes FARM-1 out of Lockout.
    Unlock,
    /// Sets V(R).
    SetVr(u8),
}

impl Command {
    /// The command as a frame's data field.
    pub fn to_octets(self) -> Vec<u8> {
        match self {
            Self::Unlock => alloc::vec![0],
            Self::SetVr(value) => alloc::vec![0x82, 0, value],
        }
    }

    /// Parses a frame's data field. Gives `None` unless the field holds exactly one command.
    pub fn from_octets(data: &[u8]) -> Option<Self> {
        match *data {
            [0] => Some(Self::Unlock),
            [0x82, 0, value] => Some(Self::SetVr(value)),
            _ => None,
        }
    }
}
