//! The design under test: one core's Verilog in one configuration, with the model that it must match.

use super::bench_config::BenchConfig;
use super::case::{Case, Extent, Outcome};
use super::random::Random;
use crate::Error;
use crate::tools::verilator::{self, Extra, Simulator};
use spacelink_hdl::Design;
use spacelink_hdl::internal::DesignMethods;
use spacelink_hdl::internal::{Interface, Job};
use spacelink_model::Symbols;
use spacelink_model::config::Profile;

/// Makes the cases of a core for a profile.
pub(crate) type Cases = fn(&Profile, Extent, &mut Random) -> Vec<Case>;
/// Gives the result that a core must produce from an input.
pub(crate) type Model = fn(&Profile, &[Symbols]) -> Outcome;

/// All that a bench needs to know about the design under test. A [`Unit`](crate::Unit) dereferences to this.
#[derive(Debug)]
pub struct Dut {
    /// The core's name.
    pub(crate) name: &'static str,
    pub(crate) profile: Profile,
    pub(crate) design: Design,
    /// The Verilog that the checks run on, which need not be the text that `design` emits.
    pub(crate) verilog: String,
    /// How a bench must treat the design.
    pub bench_config: BenchConfig,
    /// Whether a rig drives the design's inputs, in place of one source and one consumer.
    pub has_rig: bool,
    pub(crate) cases: Cases,
    pub(crate) model: Model,
}

impl Dut {
    /// Returns the Verilog with `ports` added to the top module's port list, and `body` added at the end of that
    /// module. Line numbers are unchanged if `body` is empty. Returns `None` if the top module is not found.
    pub(crate) fn extended(&self, ports: &str, body: &str) -> Option<String> {
        let header = format!("module {} (", self.design.module_name());
        let (before, module) = self.verilog.split_once(&header)?;
        let (inside, after) = module.split_once("endmodule")?;
        Some(format!("{before}{header}{ports}{inside}{body}endmodule{after}"))
    }

    /// The error to report when [`Self::extended`] cannot find the top module.
    pub(crate) fn no_top(&self) -> Error {
        Error::Ports(format!("the Verilog has no line `module {} (`", self.design.module_name()))
    }

    /// The width of a port, or zero if the core has none of that name.
    pub fn width(&self, port: &str) -> usize {
        let ports = self.design.ports().into_iter();
        ports.filter(|known| known.name == port).map(|known| known.width).sum()
    }

    /// The interface that the core declares: its streams, other ports, status reports and registers.
    pub(crate) fn interface(&self) -> &Interface {
        self.design.interface()
    }

    /// The width of a signal (such as `tdata`) of the core's input streams, or zero if they have no such signal.
    pub(crate) fn input_width(&self, signal: &str) -> usize {
        self.stream_width(true, signal)
    }

    /// The width of a signal (such as `tdata`) of the core's output stream, or zero if it has no such signal.
    pub(crate) fn output_width(&self, signal: &str) -> usize {
        self.stream_width(false, signal)
    }

    fn stream_width(&self, is_input: bool, signal: &str) -> usize {
        let stream = self.interface().streams.iter().find(|stream| stream.is_input == is_input);
        stream.map_or(0, |stream| self.width(&stream.signal(signal)))
    }

    /// Whether the core's input comes from a radio, and so has a port that signals the loss of the channel.
    pub(crate) fn has_channel(&self) -> bool {
        self.interface().pins_for(&[Job::Lock]).next().is_some()
    }

    /// Generates the core's test cases from a random seed.
    pub fn cases(&self, extent: Extent, seed: u64) -> Vec<Case> {
        let mut cases = (self.cases)(&self.profile, extent, &mut Random::new(seed, self.name));
        cases.retain(|case| !case.input.is_empty());
        cases
    }

    /// Runs the model on an input, and returns the expected outcome.
    pub fn expect(&self, input: &[Symbols]) -> Outcome {
        (self.model)(&self.profile, input)
    }

    /// Compiles the design's Verilog with Verilator.
    pub fn simulator(&self, extra: Extra) -> Result<Simulator, Error> {
        verilator::compile(&self.verilog, &self.design.module_name(), extra)
    }
}
