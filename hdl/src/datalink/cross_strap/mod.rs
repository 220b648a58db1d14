//! The one-wire link over which two redundant `tmtc` cores exchange their CLCWs.

mod receiver;
mod sender;

pub(crate) use receiver::ClcwReceiver;
pub(crate) use sender::ClcwSender;

/// The bit of a message's payload that is set for the sender's last channel.
const LAST_CHANNEL: usize = 39;
/// The position of the channel's index in a message's payload. The CLCW is in the 32 bits below it.
const CHANNEL_INDEX: usize = 32;
