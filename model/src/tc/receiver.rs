//! The receiving end of the uplink, for any code.

use super::bch_receiver::BchReceiver;
use super::{Cltu, End};
use crate::config::TcConfig;
use alloc::vec::Vec;

/// Finds and decodes CLTUs in a stream of symbols that may be cut anywhere.
///
/// Each call appends the CLTUs that ended during it to `out`. It holds at most one CLTU.
#[derive(Clone, Debug)]
pub struct Receiver(BchReceiver);

impl Receiver {
    /// A receiver on an active channel, searching for a start sequence.
    pub fn new(config: &TcConfig) -> Self {
        Self(BchReceiver::new(config))
    }

    /// Takes soft symbols, nominally ±32. The BCH code uses only whether each is above zero.
    pub fn push_soft(&mut self, symbols: &[i8], out: &mut Vec<Cltu>) {
        for &symbol in symbols {
            self.0.push(symbol > 0, out);
        }
    }

    /// Takes hard symbols, eight to an octet.
    pub fn push_octets(&mut self, octets: &[u8], out: &mut Vec<Cltu>) {
        for octet in octets {
            for bit in (0..8).rev() {
                self.0.push((octet >> bit) & 1 == 1, out);
            }
        }
    }

    /// Signals that the channel is lost or the input is over. The next symbol reactivates it.
    pub fn deactivate(&mut self, out: &mut Vec<Cltu>) {
        self.0.close(End::Inactive, out);
    }
}
