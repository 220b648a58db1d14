//! Test cases: the input to a core, and its expected output. Co-simulation and the vector files use the same cases.

use serde_json::Value;
use spacelink_model::Symbols;
use std::ops::Range;

/// A named input, applied after a reset.
#[derive(Clone, Debug)]
pub struct Case {
    /// The case's name, which says what it tests.
    pub name: String,
    /// The input packets. For a core with a `channel_active` port they are bursts of symbols, and the channel is lost
    /// between bursts. A soft symbol is stored as eight bits.
    pub input: Vec<Symbols>,
    /// How the case overloads a receiver, if it does. The output of an overloaded receiver depends on timing.
    pub overload: Option<Overload>,
    /// Whether symbols are sent at the core's documented rate. If not, a core with an `idle` port gets a burst of
    /// symbols whenever it is idle, which takes far fewer cycles.
    pub at_rate: bool,
    /// Whether the model's output is correct only if the consumer never stalls.
    pub needs_ready: bool,
    /// Whether the consumer stalls from the start, until the core is so full that it takes no more input.
    pub fills_the_core: bool,
    /// A deliberate stall: the range of input symbols during which the consumer stalls, and the outcome that is then
    /// expected in place of the model's.
    pub hold: Option<(Range<usize>, Outcome)>,
}

/// A way to make a receiver raise `overrun`.
#[derive(Clone, Debug)]
pub enum Overload {
    /// The consumer stalls while these input symbols arrive.
    Stall(Range<usize>),
    /// These input symbols are sent one per cycle, regardless of the rate that the core can sustain.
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
            fills_the_core: false,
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
    /// A few short cases of each kind, for vector files.
    Compact,
    /// The long cases as well, for co-simulation.
    Full,
}

impl Extent {
    /// Returns `compact` for [`Self::Compact`], and `full` for [`Self::Full`].
    pub fn pick<T>(self, compact: T, full: T) -> T {
        if self == Self::Compact { compact } else { full }
    }
}

/// One report on a status port: the name that the core declares for it, and the values of its ports.
pub type Event = (&'static str, Vec<u64>);

/// The result that the model computes from a case's input.
#[derive(Clone, Debug, Default)]
pub struct Outcome {
    /// The intermediate results between the input and the output, each with the name of its stage.
    pub stages: Vec<(&'static str, Symbols)>,
    /// The output packets.
    pub output: Vec<Symbols>,
    /// The symbols that fill the last beat if the output ends in the middle of a beat. If there are none, the core
    /// holds that beat back until it gets more input.
    pub completion: Symbols,
    /// The values of the side-band ports in each output beat, one octet for each port. Empty if all are zero.
    pub user: Vec<u64>,
    /// The expected reports on the status ports. Only the order among events of the same name is significant.
    pub events: Vec<Event>,
    /// The expected values of ports after the core has finished, as 32-bit words.
    pub finals: Vec<Event>,
    /// The meaning of the events, in a form that does not depend on this project's ports. There is one JSON object for
    /// each unit of data, such as a codeword, CLTU, frame or packet.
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

    /// An outcome that has only output packets, each of whole octets.
    pub fn octets(packets: impl IntoIterator<Item = Vec<u8>>) -> Self {
        Self { output: packets.into_iter().map(Symbols::from_vec).collect(), ..Self::default() }
    }
}

/// Converts each packet to octets. Symbols at the end of a packet that do not fill an octet are dropped.
pub fn whole_octets(packets: &[Symbols]) -> Vec<Vec<u8>> {
    let octets = |packet: &Symbols| to_octets(packet)[..packet.len() / 8].to_vec();
    packets.iter().map(octets).collect()
}

/// Packs symbols eight to an octet, and pads the last octet with zeros.
pub fn to_octets(symbols: &bitvec::slice::BitSlice<u8, bitvec::order::Msb0>) -> Vec<u8> {
    let mut aligned = symbols.to_bitvec();
    aligned.force_align();
    aligned.set_uninitialized(false);
    aligned.into_vec()
}

/// Concatenates the packets.
pub fn joined(packets: &[Symbols]) -> Symbols {
    let mut all = Symbols::new();
    packets.iter().for_each(|packet| all.extend_from_bitslice(packet));
    all
}
