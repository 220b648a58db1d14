//! The list of cores. Every command finds them here.

use super::bench_config::Manners;
use super::case::{Case, Extent, Outcome};
use super::claim::Claim;
use super::random::Random;
use super::recovery::Recovery;
use crate::Error;
use crate::cores::{
    bch_decoder, bch_encoder, btg_randomizer, cltu_search, codeword_encoders, conv_encoder, ldpc_decoder,
    ldpc_encoder, rs_encoder, tc_decoder, tc_receiver, tc_transmitter, tm_framer, tm_randomizer,
    tm_transmitter, tmtc,
};
use crate::tools::verilator::{self, Extra, Simulator};
use spacelink_hdl::Design;
use spacelink_hdl::internal::{Interface, Job};
use spacelink_model::Symbols;
use spacelink_model::config::{Profile, TmCode};

static CORES: &[Core] = &[
    btg_randomizer::CORE,
    bch_encoder::CORE,
    bch_decoder::CORE,
    cltu_search::CORE,
    ldpc_encoder::CORE,
    ldpc_decoder::CORE,
    tc_transmitter::CORE,
    tc_receiver::CORE,
    tc_decoder::CORE,
    rs_encoder::CORE,
    tm_randomizer::CORE,
    conv_encoder::CORE,
    codeword_encoders::LDPC,
    codeword_encoders::TURBO,
    tm_transmitter::CORE,
    tm_framer::CORE,
    tmtc::CORE,
];

/// The direction that a core serves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Link {
    /// Telecommand.
    Tc,
    /// Telemetry.
    Tm,
    /// Telecommand and telemetry.
    Both,
}

/// What a core is to its link.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// One step of it.
    Block,
    /// One step, which has one of these codes. A link with `rs-conv` gets the first.
    Encoder(&'static [TmCode]),
    /// Its sending end.
    Transmitter,
    /// Its receiving end, as far as the data of CLTUs.
    Receiver,
    /// Its whole receiving end.
    Decoder,
    /// The step that makes its frames, which carry the other link's reports.
    Framer,
    /// The spacecraft's end of both links.
    Spacecraft,
}

/// A core, with the model and the cases that check it.
#[derive(Debug)]
pub struct Core {
    pub(crate) name: &'static str,
    pub(crate) link: Link,
    pub(crate) part: Part,
    pub(crate) design: fn(&Profile) -> Result<Design, spacelink_hdl::Error>,
    pub(crate) recovery: fn(&Profile, &mut Random) -> Recovery,
    /// What is proved of it, besides the stream rules.
    pub(crate) claims: fn(&Unit) -> Vec<Claim>,
    pub(crate) manners: fn(&Profile) -> Manners,
    pub(crate) cases: fn(&Profile, Extent, &mut Random) -> Vec<Case>,
    pub(crate) model: fn(&Profile, &[Symbols]) -> Outcome,
}

impl Core {
    /// Every core.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        CORES.iter()
    }

    /// The core of this name.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        Self::all().find(|core| core.name == name).ok_or_else(|| Error::UnknownCore(name.into()))
    }

    pub(crate) fn names() -> String {
        Self::all().map(Self::name).collect::<Vec<_>>().join(", ")
    }

    /// The name that commands know it by.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The direction that it serves.
    pub fn link(&self) -> Link {
        self.link
    }

    /// Whether it is a whole end of a link, as `build` packages them, rather than a block.
    pub fn is_whole_link(&self) -> bool {
        !matches!(self.part, Part::Block | Part::Encoder(_) | Part::Framer)
    }

    /// What it is to its link.
    #[doc(hidden)]
    pub fn part(&self) -> Part {
        self.part
    }

    /// The link whose options it reads, unless it reads those of both.
    #[doc(hidden)]
    pub fn only_link(&self) -> Option<Link> {
        Some(self.link).filter(|_| !matches!(self.part, Part::Framer | Part::Spacecraft))
    }

    /// Whether there are reference vectors for it. What a core with unrelated clocks gives depends on timing.
    #[doc(hidden)]
    pub fn has_vectors(&self) -> bool {
        self.part != Part::Spacecraft
    }

    /// The core that is this part of a link.
    pub(crate) fn for_part(link: Link, part: Part) -> Result<&'static Self, Error> {
        let found = Self::all().find(|core| (core.link, core.part) == (link, part));
        found.ok_or_else(|| Error::UnknownCore(format!("{link:?} {part:?}")))
    }

    /// Builds the core from the options that it lists, each named with its table.
    #[doc(hidden)]
    pub fn with_options(&'static self, mut options: Vec<(String, String)>) -> Result<Unit, Error> {
        // A framer lists none of the code's options, and without a code any length will do.
        if self.part == Part::Framer {
            options.insert(0, ("tm.rs".into(), "off".into()));
        }
        self.elaborate(&Profile::default().with(options)?)
    }

    /// Builds the core for a profile.
    pub fn elaborate(&'static self, profile: &Profile) -> Result<Unit, Error> {
        let (design, mut profile) = ((self.design)(profile)?, profile.clone());
        if let (Part::Encoder(codes), false) = (self.part, profile.tm.has_codewords()) {
            profile.tm = profile.tm.with_code(codes[0]);
        }
        Ok(Unit {
            core: self,
            verilog: design.verilog(&design.module_name())?,
            manners: (self.manners)(&profile),
            profile,
            design,
        })
    }
}

/// A core in one configuration.
#[derive(Debug)]
pub struct Unit {
    pub(crate) core: &'static Core,
    pub(crate) profile: Profile,
    pub(crate) design: Design,
    pub(crate) verilog: String,
    pub(crate) manners: Manners,
}

impl Unit {
    /// The core.
    pub fn core(&self) -> &'static Core {
        self.core
    }

    /// The profile that it was built for.
    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    /// Its ports and options.
    pub fn design(&self) -> &Design {
        &self.design
    }

    /// The flags that give this configuration, leaving out those that it does not need.
    pub fn flags(&self) -> String {
        let mut needed = self.design.settings().to_vec();
        for setting in self.design.settings().iter().rev() {
            let others: Vec<_> = needed.iter().filter(|other| *other != setting).cloned().collect();
            let profile = Profile::default().with(others.iter().map(|other| (other.name(), &other.value)));
            if profile.is_ok_and(|profile| {
                self.design.settings().iter().all(|wanted| profile.settings().contains(wanted))
            }) {
                needed = others;
            }
        }
        needed.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    }

    /// The Verilog that the checks run on.
    pub fn verilog(&self) -> &str {
        &self.verilog
    }

    /// Makes the checks run on other Verilog, with the same top module and ports.
    pub fn with_verilog(mut self, verilog: String) -> Self {
        self.verilog = verilog;
        self
    }

    /// The Verilog with more `ports` and a longer `body` in its top module. Lines keep their numbers
    /// if `body` is empty.
    pub(crate) fn extended(&self, ports: &str, body: &str) -> Option<String> {
        let header = format!("module {} (", self.design.module_name());
        let (before, module) = self.verilog.split_once(&header)?;
        let (inside, after) = module.split_once("endmodule")?;
        Some(format!("{before}{header}{ports}{inside}{body}endmodule{after}"))
    }

    /// Why there is no [`Self::extended`] Verilog.
    pub(crate) fn no_top(&self) -> Error {
        Error::Ports(format!("the Verilog has no line `module {} (`", self.design.module_name()))
    }

    /// The width of a port, or zero if the core has none of that name.
    #[doc(hidden)]
    pub fn width(&self, port: &str) -> usize {
        let ports = self.design.ports().into_iter();
        ports.filter(|known| known.name == port).map(|known| known.width).sum()
    }

    /// What it declares.
    pub(crate) fn interface(&self) -> &Interface {
        self.design.interface()
    }

    /// The width of a signal of its input streams, or zero if they have none of that name.
    pub(crate) fn input_width(&self, signal: &str) -> usize {
        self.stream_width(true, signal)
    }

    /// The same for its output stream.
    pub(crate) fn output_width(&self, signal: &str) -> usize {
        self.stream_width(false, signal)
    }

    fn stream_width(&self, is_input: bool, signal: &str) -> usize {
        let stream = self.interface().streams.iter().find(|stream| stream.is_input == is_input);
        stream.map_or(0, |stream| self.width(&stream.signal(signal)))
    }

    /// Whether its input is a radio's, which can lose the channel.
    pub(crate) fn has_channel(&self) -> bool {
        self.interface().pins_for(&[Job::Lock]).next().is_some()
    }

    /// How a bench must treat it.
    #[doc(hidden)]
    pub fn manners(&self) -> &Manners {
        &self.manners
    }

    /// The cases for a seed.
    #[doc(hidden)]
    pub fn cases(&self, extent: Extent, seed: u64) -> Vec<Case> {
        let mut cases = (self.core.cases)(&self.profile, extent, &mut Random::new(seed, self.core.name));
        cases.retain(|case| !case.input.is_empty());
        cases
    }

    /// What the model makes of an input.
    #[doc(hidden)]
    pub fn expect(&self, input: &[Symbols]) -> Outcome {
        (self.core.model)(&self.profile, input)
    }

    /// Compiles its Verilog with Verilator.
    #[doc(hidden)]
    pub fn simulator(&self, extra: Extra) -> Result<Simulator, Error> {
        verilator::compile(&self.verilog, &self.design.module_name(), extra)
    }
}
