//! The receiving end of the uplink, for any code.

use super::bch_receiver::BchReceiver;
use super::delivery::Output;
use super::ldpc_receiver::LdpcReceiver;
use crate::interface::{Alarm, Interface, Job, Report, Trigger};
use crate::{Design, Error};
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::Ldpc;
use spacelink_model::internal::sync::cltu::iteration_budget;
use spacelink_model::tc::End;

/// Symbols in, the data of each CLTU out.
pub fn tc_receiver(profile: &Profile) -> Result<Design, Error> {
    let purpose =
        "Finds CLTUs in a stream of symbols, and delivers each one's decoded and derandomized data.";
    let config = &profile.tc;
    let interface =
        receiving(Interface::new("tc_receiver", purpose, "CCSDS 231.0-B-3 2.3.2, 5.3 and 6.3"), config)
            .output("The data of each CLTU, fill included. A CLTU with no good codeword gives none.");
    match Ldpc::of(config.code()) {
        None => Design::new(interface, &BchReceiver::new(config, Output::Octets), profile),
        Some(code) => Design::new(interface, &LdpcReceiver::new(code, config, Output::Octets), profile),
    }
}

/// Declares a receiver's options, its inputs and its status.
pub(crate) fn receiving(interface: Interface, config: &TcConfig) -> Interface {
    let entering = |name, state, ports| Report::when(name, Trigger::Becomes("state", state), ports);
    let interface = interface
        .reading("tc.code tc.tail tc.max-cltu-length")
        .pin("channel_active", Job::Lock, "The radio has bit lock. Low ends a CLTU, and symbols are ignored.")
        .input("A symbol: a bit for BCH; for LDPC a signed octet, positive for 1, nominally 32 in size.")
        .alarm("overrun", Job::Essential, "A pulse when data is lost.")
        .status("state", "0 inactive, 1 search, 2 decode.")
        .status("inverted", "The latest CLTU came inverted.")
        .status("accepted", "A pulse for each good codeword.")
        .status("corrected", "A pulse with `accepted`, if that codeword had errors.")
        .status("cltu_end", "A pulse when a CLTU ends.")
        .status(
            "end_reason",
            "With `cltu_end`: 0 tail, 1 rejected codeword, 2 inactive, 3 too long, 4 overrun.",
        )
        .pin("idle", Job::Idle, "The receiver has worked through its symbols, and waits for more.")
        .status("backlog", "The symbols in the receiver's buffer.")
        .report(Report::pulse("accepted", &[], Alarm::No))
        .report(Report::pulse("corrected", &[], Alarm::No))
        .report(Report::pulse(
            "cltu_end",
            &["end_reason", "inverted"],
            Alarm::Unless("end_reason", &[End::Tail as u64]),
        ))
        .report(entering("state_decode", 2, &["inverted"]))
        .report(entering("state_unused", 3, &[]));
    match Ldpc::of(config.code()) {
        None => interface
            .reading("tc.mode tc.start-errors tc.randomizer tc.codeword-bits tc.filler-check")
            .report(entering("state_inactive", 0, &[])),
        // The state follows the buffer, so it may pass a short loss of the channel by.
        Some(_) => interface.reading("tc.ldpc-issue tc.iterations tc.ldpc-decoder tc.clocks-per-symbol"),
    }
}

/// The fewest clocks from one symbol to the next at which a receiver keeps up with any input.
pub fn clocks_per_symbol(config: &TcConfig) -> usize {
    Ldpc::of(config.code()).map_or(1, |code| iteration_budget::clocks_per_symbol(code, config))
}
