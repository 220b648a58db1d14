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
    /// The values that it takes, in words.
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
    /// The form of a CLTU, on which both ends of the uplink must agree.
    TcCoding,
    /// The choices of a CLTU's encoder.
    TcEncoding,
    /// The physical layer operations procedure.
    TcPlop,
    /// The choices of a CLTU's decoder.
    TcDecoding,
    /// The form of a telecommand frame and of its segments.
    TcFrames,
    /// How the receiving end accepts telecommand frames.
    TcAcceptance,
    /// The command pulses of `tmtc`.
    Pulses,
    /// The form of a CADU and of its channel symbols.
    TmCoding,
    /// The form of a telemetry frame.
    TmFrames,
    /// The options that only the cores `tm_framer` and `tmtc` have, besides those of pulses.
    Spacecraft,
    /// How any core is built.
    Hardware,
    /// An option that no core's page lists, and that each command which uses it names by itself.
    Single,
}

/// The value of an option that has not been set.
pub(super) enum Fallback<Config, T> {
    /// The same value in every configuration.
    Fixed(T),
    /// A value that follows from other options.
    Derived(fn(&Config) -> T),
}
