//! The type of a signal that has one bit for each receiver.

use crate::prelude::*;

/// One bit per receiver, with receiver 0 in the lowest bit.
pub(crate) type PerReceiver = Bits<8>;
