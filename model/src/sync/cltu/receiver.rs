//! The receiving end of the uplink, for any code.

use super::bch_receiver::BchReceiver;
use super::layout::{Cltu, End};
use super::ldpc_receiver::LdpcReceiver;
use crate::coding::ldpc::tc::Ldpc;
use crate::config::TcConfig;
use crate::{Symbols, soft};
use alloc::boxed::Box;
use alloc::vec::Vec;

/// Finds and decodes CLTUs in a stream of symbols. The stream may be split between calls at any point.
///
/// Each call appends the CLTUs that ended during the call to `out`. The receiver buffers at most one CLTU.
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

    /// Takes real soft symbols, nominally ±1.
    pub fn push_real(&mut self, symbols: &[f32], out: &mut Vec<Cltu>) {
        for piece in symbols.chunks(1 << 15) {
            self.push_soft(&piece.iter().copied().map(soft::from_real).collect::<Vec<_>>(), out);
        }
    }

    /// Takes any number of hard symbols, as [`Pass::send`](crate::sync::plop::Pass::send) gives them.
    pub fn push_symbols(&mut self, symbols: &Symbols, out: &mut Vec<Cltu>) {
        soft::in_pieces(symbols).for_each(|piece| self.push_soft(&piece, out));
    }

    /// Takes hard symbols, eight to an octet.
    pub fn push_octets(&mut self, octets: &[u8], out: &mut Vec<Cltu>) {
        for piece in octets.chunks(1 << 12) {
            self.push_soft(&soft::from_octets(piece), out);
        }
    }

    /// Whether the receiver is inside a CLTU.
    pub(crate) fn is_decoding(&self) -> bool {
        match &self.0 {
            Kind::Bch(receiver) => receiver.open.is_some(),
            Kind::Ldpc(receiver) => receiver.open.is_some(),
        }
    }

    /// Ends the stream, and gives the CLTU that is still open.
    pub fn finish(mut self, out: &mut Vec<Cltu>) {
        self.deactivate(out);
    }

    /// Signals that the channel is lost. The next symbol reactivates it.
    pub fn deactivate(&mut self, out: &mut Vec<Cltu>) {
        match &mut self.0 {
            Kind::Bch(receiver) => receiver.close(End::Inactive, out),
            Kind::Ldpc(receiver) => receiver.deactivate(out),
        }
    }
}
