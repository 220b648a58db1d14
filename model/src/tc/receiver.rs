//! The receiving end of the uplink, for any code.

use super::bch_receiver::BchReceiver;
use super::ldpc::Ldpc;
use super::ldpc::receiver::LdpcReceiver;
use super::{Cltu, End};
use crate::config::TcConfig;
use alloc::boxed::Box;
use alloc::vec::Vec;

/// Finds and decodes CLTUs in a stream of symbols that may be cut anywhere.
///
/// Each call appends the CLTUs that ended during it to `out`. It holds at most one CLTU.
#[derive(Clone, Debug)]
pub struct Receiver(Kind);

#[derive(Clone, Debug)]
enum Kind {
    Bch(Box<BchReceiver>),
    Ldpc(Box<LdpcReceiver>),
}

impl Receiver {
    /// A receiver on an active channel, searching for a start sequence.
    pub fn new(config: &TcConfig) -> Self {
        Self(match Ldpc::of(config.code()) {
            None => Kind::Bch(Box::new(BchReceiver::new(config))),
            Some(code) => Kind::Ldpc(Box::new(LdpcReceiver::new(code, config))),
        })
    }

    /// Takes soft symbols, nominally ±32. The BCH code uses only whether each is above zero.
    pub fn push_soft(&mut self, symbols: &[i8], out: &mut Vec<Cltu>) {
        match &mut self.0 {
            Kind::Bch(receiver) => symbols.iter().for_each(|&symbol| receiver.push(symbol > 0, out)),
            Kind::Ldpc(receiver) => receiver.push(symbols, out),
        }
    }

    /// Takes hard symbols, eight to an octet.
    pub fn push_octets(&mut self, octets: &[u8], out: &mut Vec<Cltu>) {
        for piece in octets.chunks(1 << 12) {
            self.push_soft(&crate::soft::from_octets(piece), out);
        }
    }

    /// Whether it is inside a CLTU.
    pub(super) fn is_decoding(&self) -> bool {
        match &self.0 {
            Kind::Bch(receiver) => receiver.open.is_some(),
            Kind::Ldpc(receiver) => receiver.open.is_some(),
        }
    }

    /// Signals that the channel is lost or the input is over. The next symbol reactivates it.
    pub fn deactivate(&mut self, out: &mut Vec<Cltu>) {
        match &mut self.0 {
            Kind::Bch(receiver) => receiver.close(End::Inactive, out),
            Kind::Ldpc(receiver) => receiver.deactivate(out),
        }
    }
}
