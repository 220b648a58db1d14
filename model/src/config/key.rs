//! The names of an option, and the topic under which a command's help shows it.

use alloc::string::String;

/// One option: a flag's name, and a key in a profile.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Key {
    /// The name, without dashes in front.
    pub name: &'static str,
    /// What the option decides.
    pub help: &'static str,
    /// The allowed values, in words.
    pub allowed: String,
    pub(crate) topic: Topic,
}

impl Key {
    pub(crate) fn topic(&self) -> Topic {
        self.topic
    }
}

/// A group of options that commands use together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    /// The format of a CLTU, on which both ends of the uplink must agree.
    TcCoding,
    /// Options that only the CLTU encoder uses.
    TcEncoding,
    /// The physical layer operations procedure.
    TcPlop,
    /// Options that only the CLTU decoder uses.
    TcDecoding,
    /// The format of a telecommand frame and of its segments.
    TcFrames,
    /// How the receiving end accepts telecommand frames.
    TcAcceptance,
    /// The security of the uplink.
    TcSecurity,
    /// The security of the downlink.
    TmSecurity,
    /// The command pulses of `tmtc`.
    Pulses,
    /// The format of a CADU and of its channel symbols.
    TmCoding,
    /// The format of a telemetry frame.
    TmFrames,
    /// Options that only the cores `tc_decoder`, `tm_framer` and `tmtc` have, other than those of the command pulses.
    Spacecraft,
    /// Options that, among the cores, only those for the ground have.
    Ground,
    /// How any core is built.
    Hardware,
    /// An option in no group. No core's page lists it, and each command that uses it names it individually.
    Single,
}

/// The value of an option that has not been set.
pub(super) enum Fallback<Config, T> {
    /// A constant that does not depend on other options.
    Fixed(T),
    /// A value that follows from other options.
    Derived(fn(&Config) -> T),
}
