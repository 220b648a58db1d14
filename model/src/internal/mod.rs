//! The interfaces that the other Spacelink crates use. **Any release may change them.**
//!
//! The modules follow the layers of the standards. Programs outside Spacelink should use [`crate::tc`],
//! [`crate::tm`], [`crate::codec`] and [`crate::config`], which stay compatible.

pub mod methods;

/// What the command needs to know about options, beyond [`crate::config`].
pub mod config {
    pub use crate::config::flag::flag;
    pub use crate::config::key::Topic;
    pub use crate::config::value::MOST_TM_CHANNELS;
}

/// The channel codes and the randomizers.
pub mod coding {
    pub use crate::coding::*;
}

/// Transfer frames and the protocols that they carry.
pub mod datalink {
    pub use crate::datalink::*;
}

/// Space packets and command pulse packets.
pub mod packet {
    pub use crate::packet::*;
}

/// The ciphers of link security, and its checks of telemetry frames.
pub mod security {
    pub use crate::security::cipher::{cmac, gcm};
    pub use crate::security::downlink::{Opened, Opener};

    /// The octets of a key, for the key port of a simulated core.
    pub fn octets_of(key: &crate::security::Key) -> &[u8; 32] {
        key.octets()
    }
}

/// The choice between portable kernels and SIMD kernels.
pub mod simd {
    pub use crate::simd::*;
}

/// Soft symbols.
pub mod soft {
    pub use crate::soft::*;
}

/// CLTUs and CADUs, and the receivers that find them.
pub mod sync {
    pub use crate::sync::*;
}
