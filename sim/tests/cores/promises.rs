//! Checks the guarantees in the manual of `tc_decoder` at the core's ports, without using the model's expected output.

use crate::{broken, unit};
use spacelink_sim::Unit;
use spacelink_sim::internal::campaigns::promises;
use spacelink_sim::internal::campaigns::promises::report::Promise;

fn broken_promises(unit: &Unit, clocks: u64) -> Vec<Promise> {
    let report = promises::run(unit, clocks, 1).unwrap();
    println!("{report}");
    report.broken.into_keys().collect()
}

#[test]
fn the_promises_hold_on_random_links() {
    let mut report = promises::campaign(&unit(TWO_CHANNELS), 5, 3_000_000, 1).unwrap();
    report.add(promises::run(&unit("tc_decoder"), 3_000_000, 1).unwrap());
    assert!(report.broken.is_empty(), "{report}");
    assert!(report.units > 200 && report.waits > 200 && report.overwrites > 200, "{report}");
}

#[test]
fn no_forgery_is_delivered() {
    let mut report = promises::run(&unit(SECURED), 20_000_000, 1).unwrap();
    report.add(promises::run(&unit(crate::SECURED_TMTC), 3_000_000, 1).unwrap());
    assert!(report.broken.is_empty() && report.forgeries > 200 && report.overwrites > 10, "{report}");
    let trusting = broken(SECURED, "is_fresh = is_higher_q", "is_fresh = 1'b1");
    assert!(broken_promises(&trusting, 2_000_000).contains(&Promise::ForgeriesAreRefused));
}

const SECURED: &str = "tc_decoder vcid=1,2 segments=on security=gcm";
const TWO_CHANNELS: &str = "tc_decoder vcid=1,2 segments=on";
const NO_TAIL: &str = "tc_decoder code=ldpc128 ldpc-decoder=fast scid=9 vcid=45";

/// The Verilog files in `released/` are the output of `spacelink hdl` in release 0.1.0, with the same options.
#[test]
fn the_first_release_breaks_them() {
    let buffers = unit(TWO_CHANNELS).with_verilog(include_str!("../released/two_channels.v").into());
    let found = broken_promises(&buffers, 3_000_000);
    for promise in [Promise::FdusArrive, Promise::UnitsAreWhole, Promise::ChannelsAreApart] {
        assert!(found.contains(&promise), "{promise:?}: {found:?}");
    }
    let receiver = unit(NO_TAIL).with_verilog(include_str!("../released/no_tail.v").into());
    assert!(broken_promises(&receiver, 25_000_000).contains(&Promise::NoCltuIsLost));
    assert_eq!(broken_promises(&unit(NO_TAIL), 10_000_000), []);
}

#[test]
fn an_unmarked_loss_and_an_unfair_turn_are_found() {
    for (old, new, promise) in [
        ("assign aborted = after_loss_q", "assign aborted = 1'b0", Promise::LossesAreMarked),
        ("assign later = ", "assign later = 2'b00 & ", Promise::ChannelsTakeTurns),
    ] {
        assert_eq!(broken_promises(&broken(TWO_CHANNELS, old, new), 1_000_000), [promise]);
    }
}
