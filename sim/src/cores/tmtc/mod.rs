//! The verification of `tmtc`: the drivers and monitors for its pins, and its test cases.

mod antenna;
mod board;
mod board_cases;
mod bus;
mod cases;
pub(crate) mod claims;
mod counter_preload;
mod downlink;
mod flight;
mod long_pass;
mod outcome;
mod overload;
mod packet_fifo;
mod partner;
mod plan;
mod pulse_cases;
mod pulses;
mod radio;
mod receiver_cases;
mod receivers;
mod register_map;
mod rig;
mod security;
mod security_cases;
mod slow_downlink;
mod slow_link;
mod software;
mod steps;
mod transponder;

pub use antenna::{Antenna, Slot, Uplink};
pub use board::Board;
pub use bus::Bus;
pub use downlink::{Downlink, Received};
pub use partner::Partner;
pub use radio::{Radio, at_pins};

use super::tc_decoder::CIPHER_CLOCKS;
use crate::harness::bench_config::BenchConfig;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::config::TcConfig;

pub(crate) const CORE: Core = Core {
    name: "tmtc",
    link: Link::Both,
    traits: Traits { reads_both_links: true, has_vectors: false, ..Traits::WHOLE_LINK },
    design: spacelink_hdl::tmtc,
    recovery: cases::recovery,
    extras: Extras {
        claims: claims::tmtc,
        rig: Some(rig::make),
        long_runs: &[
            counter_preload::counters,
            counter_preload::clock_count,
            packet_fifo::run,
            slow_downlink::run,
            overload::run,
            slow_link::run,
            long_pass::run,
            security::downlink_keys,
        ],
    },
    bench_config: |profile| BenchConfig {
        period: spacelink_hdl::internal::tmtc_clocks_per_symbol(&profile.tc),
        is_slow: true,
        upset_sample: Some(16),
        ..BenchConfig::default()
    },
    cases: cases::cases,
    model: outcome::outcome,
};

/// The most cycles that the security checks add to the time in which the decoder takes a frame of so many octets.
fn checking_clocks(config: &TcConfig, octets: usize) -> usize {
    if config.associations().is_empty() { 0 } else { CIPHER_CLOCKS + 13 * octets }
}
