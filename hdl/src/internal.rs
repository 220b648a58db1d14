//! The interfaces that the other Spacelink crates use. **Any release may change them.**

pub use crate::datalink::tc::decoder::decoder_clocks_per_symbol;
pub use crate::datalink::tm::framer::PACKET_ERRORS;
pub use crate::emit::{BusInterface, Diagram, Node};
pub use crate::interface::*;
pub use crate::parts::storage::Storage;
pub use crate::security::downlink::sealing_clocks;
pub use crate::security::uplink::count_octets;
pub use crate::sync::fixed_receiver::LOCK_REPORTS;
pub use crate::sync::plop::with_procedure;
pub use crate::tmtc::{PACKET_FIFO_OCTETS, tmtc_clocks_per_symbol, tmtc_registers};

use crate::Design;

/// The most octets of text in a packet of `aes_gcm`.
pub const LONGEST_GCM_TEXT: usize = crate::security::LONGEST_TEXT;

/// Further methods of [`Design`].
pub trait DesignMethods {
    /// The core's declaration, without the pins that this configuration lacks.
    fn interface(&self) -> &Interface;
    /// The core's clock, reset, buses and interrupt, as vendors' tools group them.
    fn bus_interfaces(&self) -> Vec<BusInterface>;
    /// The ways in which the core's streams depart from AXI4-Stream, in one sentence each.
    fn departures(&self) -> Vec<String>;
    /// The storage that the core has with `tmr` on, with every copy counted.
    fn triplicated_storage(&self) -> Storage;
    /// The block diagram, unless the core has fewer than two parts.
    fn diagram(&self) -> Option<Diagram>;
}

impl DesignMethods for Design {
    fn interface(&self) -> &Interface {
        Self::interface(self)
    }

    fn bus_interfaces(&self) -> Vec<BusInterface> {
        Self::bus_interfaces(self)
    }

    fn departures(&self) -> Vec<String> {
        Self::departures(self)
    }

    fn triplicated_storage(&self) -> Storage {
        Self::triplicated_storage(self)
    }

    fn diagram(&self) -> Option<Diagram> {
        Self::diagram(self)
    }
}
