//! The uplink receiver core, for either the BCH code or an LDPC code.

use super::bch_receiver::BchReceiver;
use super::delivery::Output;
use super::ldpc_receiver::LdpcReceiver;
use crate::interface::{Alarm, Interface, Job, Report, Trigger};
use crate::{Design, Error};
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::Ldpc;
use spacelink_model::internal::sync::cltu::iteration_budget;
use spacelink_model::tc::End;

/// Builds the `tc_receiver` core, which takes channel symbols and outputs the data of each CLTU.
pub fn tc_receiver(profile: &Profile) -> Result<Design, Error> {
    let purpose =
        "Finds CLTUs in a stream of symbols, and delivers each one's decoded and derandomized data.";
    let config = &profile.tc;
    let interface =
        receiving(Interface::new("tc_receiver", purpose, "CCSDS 231.0-B-3 2.3.2, 5.3 and 6.3"), config)
            .output("Each CLTU's data, including fill. A CLTU with no accepted codeword gives no packet.");
    match Ldpc::of(config.code()) {
        None => Design::new(interface, &BchReceiver::new(config, Output::Octets), profile),
        Some(code) => Design::new(interface, &LdpcReceiver::new(code, config, Output::Octets), profile),
    }
}

/// Adds a CLTU receiver's options, input ports and status ports to `interface`.
pub(crate) fn receiving(interface: Interface, config: &TcConfig) -> Interface {
    let entering = |name, state, ports| Report::when(name, Trigger::Becomes("state", state), ports);
    let interface = interface
        .reading("tc.code tc.tail tc.max-cltu-length")
        .pin(
            "channel_active",
            Job::Lock,
            "High while the radio has bit lock. While low, any CLTU ends and symbols are ignored.",
        )
        .input(
            "A received symbol. With the BCH code, the port is one bit wide. With an LDPC code, it is a \
             signed octet: positive for 1, with a nominal magnitude of 32.",
        )
        .alarm(
            "overrun",
            Job::Essential,
            "High for one cycle when the receiver begins to drop data because its buffer is full. With \
             BCH, it drops the rest of the CLTU's decoded data. With LDPC, it drops input symbols.",
        )
        .status("state", "The receiver's state: 0 inactive, 1 search, 2 decode.")
        .status("inverted", "High if the latest CLTU was received inverted.")
        .status("accepted", "High for one cycle for each accepted codeword.")
        .status("corrected", "High with `accepted` if errors were corrected in that codeword.")
        .status("cltu_end", "High for one cycle when a CLTU ends.")
        .status(
            "end_reason",
            "Why the CLTU ended, valid with `cltu_end`: \
             0 tail, 1 rejected codeword, 2 inactive, 3 too long, 4 overrun.",
        )
        .pin("idle", Job::Idle, "High when all buffered symbols have been processed.")
        .status("backlog", "The number of symbols in the receiver's buffer.")
        .report(Report::pulse("accepted", &[], Alarm::No))
        .report(Report::pulse("corrected", &[], Alarm::No))
        .report(Report {
            qualified: 1,
            ..Report::pulse(
                "cltu_end",
                &["end_reason", "inverted"],
                Alarm::Unless("end_reason", &[End::Tail as u64]),
            )
        })
        .report(entering("state_decode", 2, &["inverted"]))
        .report(entering("state_unused", 3, &[]));
    match Ldpc::of(config.code()) {
        None => interface
            .reading("tc.mode tc.start-errors tc.randomizer tc.codeword-bits tc.filler-check")
            .report(entering("state_inactive", 0, &[])),
        // With LDPC, `state` describes the processing of buffered symbols. It may never show a short loss of the
        // channel, so there is no `state_inactive` report.
        Some(_) => interface.reading("tc.ldpc-issue tc.iterations tc.ldpc-decoder tc.clocks-per-symbol"),
    }
}

/// The minimum number of clock cycles per symbol at which a receiver keeps up with any input.
pub fn clocks_per_symbol(config: &TcConfig) -> usize {
    Ldpc::of(config.code()).map_or(1, |code| iteration_budget::clocks_per_symbol(code, config))
}
