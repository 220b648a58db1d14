//! The type of a signal that has one bit for each receiver.

use crate::prelude::*;

/// A bit for each receiver, the first lowest.
pub(crate) type PerReceiver = Bits<8>;
