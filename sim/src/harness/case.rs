//! What goes into a core and what must come out. Co-simulation and the vectors share these.

use serde_json::Value;
use spacelink_model::Symbols;
use std::ops::Range;

/// A named input, applied after a reset.
#[derive(Clone, Debug)]
pub struct Case {
    /// What it tries.
    pub name: String,
    /// Packets; or, for a core with `channel_active`, bursts with the channel lost between them.
    /// A soft symbol takes eight bits.
    pub input: Vec<Symbols>,
    /// How the case overloads a receiver, if it does. What comes out then depends on timing.
    pub overload: Option<Overload>,
    /// Whether symbols come at the core's documented rate. Otherwise a core with an `idle` port
    /// gets them in bursts whenever it is idle, which takes far fewer clocks.
    pub at_rate: bool,
    /// Whether the model's answer holds only for a consumer that never stalls.
    pub needs_ready: bool,
    /// Input symbols during which the consumer stalls, and what must come of the case then.
    pub hold: Option<(Range<usize>, Outcome)>,
}

/// A way to make a receiver raise `overrun`.
#[derive(Clone, Debug)]
pub enum Overload {
    /// The consumer stalls while these input symbols arrive.
    Stall(Range<usize>),
    /// These input symbols come one in each clock, whatever the core's rate.
    Rush(Range<usize>),
}

impl Case {
    /// A case of symbols.
    pub fn new(name: impl Into<String>, input: impl IntoIterator<Item = Symbols>) -> Self {
        Self {
            name: name.into(),
            input: input.into_iter().collect(),
            overload: None,
            at_rate: false,
            needs_ready: false,
            hold: None,
        }
    }

    /// A case of whole octets.
    pub fn octets(name: impl Into<String>, packets: impl IntoIterator<Item = Vec<u8>>) -> Self {
        Self::new(name, packets.into_iter().map(Symbols::from_vec))
    }
}

/// How many cases to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// A few short ones of each kind, for vector files.
    Compact,
    /// Also the long ones, for co-simulation.
    Full,
}

impl Extent {
    /// `compact` or `full`, whichever this is.
    pub fn pick<T>(self, compact: T, full: T) -> T {
        if self == Self::Compact { compact } else { full }
    }
}

/// One report on a status port: the name that the core declares for it, and the values of its ports.
pub type Event = (&'static str, Vec<u64>);

/// What the model makes of a case's input.
#[derive(Clone, Debug, Default)]
pub struct Outcome {
    /// The steps on the way to the output, by name.
    pub stages: Vec<(&'static str, Symbols)>,
    /// The output packets.
    pub output: Vec<Symbols>,
    /// The symbols that complete the last beat if the output ends inside one. Without them, that
    /// beat waits for more input.
    pub completion: Symbols,
    /// The values of the side-band ports in each output beat, an octet each; empty if all zero.
    pub user: Vec<u64>,
    /// What the status ports report, in order for each kind.
    pub events: Vec<Event>,
    /// The values of ports once the core has come to rest, as 32-bit words.
    pub finals: Vec<Event>,
    /// What the events mean, in words that do not depend on our ports: an object for each unit.
    pub verdicts: Vec<Value>,
}

impl Outcome {
    /// Appends octets to the named stage.
    pub fn extend_stage(&mut self, name: &'static str, octets: &[u8]) {
        match self.stages.iter_mut().find(|stage| stage.0 == name) {
            Some((_, so_far)) => so_far.extend_from_raw_slice(octets),
            None => self.stages.push((name, Symbols::from_slice(octets))),
        }
    }

    /// Packets of whole octets, and nothing else.
    pub fn octets(packets: impl IntoIterator<Item = Vec<u8>>) -> Self {
        Self { output: packets.into_iter().map(Symbols::from_vec).collect(), ..Self::default() }
    }
}

/// The packets as octets. A packet's last symbols are dropped if they do not fill one.
pub fn whole_octets(packets: &[Symbols]) -> Vec<Vec<u8>> {
    let octets = |packet: &Symbols| to_octets(packet)[..packet.len() / 8].to_vec();
    packets.iter().map(octets).collect()
}

/// The symbols eight to an octet, with zeros after the last.
pub fn to_octets(symbols: &bitvec::slice::BitSlice<u8, bitvec::order::Msb0>) -> Vec<u8> {
    let mut aligned = symbols.to_bitvec();
    aligned.force_align();
    aligned.set_uninitialized(false);
    aligned.into_vec()
}

/// The packets end to end.
pub fn joined(packets: &[Symbols]) -> Symbols {
    let mut all = Symbols::new();
    packets.iter().for_each(|packet| all.extend_from_bitslice(packet));
    all
}
