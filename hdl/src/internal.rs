//! The interfaces that the other Spacelink crates use. **Any release may change them.**

pub use crate::datalink::tm::framer::PACKET_ERRORS;
pub use crate::interface::*;
pub use crate::parts::storage::Storage;
pub use crate::tmtc::{tmtc_clocks_per_symbol, tmtc_registers};
