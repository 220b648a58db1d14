//! The Reed-Solomon decoder (PSS-04-103 section 5), in a compact and a fast architecture.
//!
//! Both decode one codeword at a time in three stages: the syndromes, the key equation, and the search for the errors.

pub(crate) mod compact;
mod corrector;
mod cursor;
mod fast;
mod folded_search;
mod forney;
mod frame_reader;
mod multiplier;
mod output_buffer;
mod parallel_search;
mod scheduler;
mod shape;
mod solver;
mod solver_lane;
mod syndromes;
mod tally;

use crate::coding::frame_length::FrameLength;
use crate::interface::{Interface, Job as PinJob};
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use crate::{Design, Error};
use compact::CompactDecoder;
use fast::FastDecoder;
use spacelink_model::config::{ConfigError, Profile, Rs, TmDecoder};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::fixed_receiver::verdict::Verdict;

/// The reasons for which a frame may be refused although it decodes. The constants below give their positions.
pub(crate) type Doubts = Bits<DOUBT_BITS>;
const DOUBT_BITS: usize = 10;
pub(crate) const IS_REFUSED: usize = 0;
pub(crate) const NEEDS_CLEAN_START: usize = 1;
pub(crate) const NEEDS_CLEAN_END: usize = 2;
pub(crate) const NEEDS_FEW_CORRECTIONS: usize = 3;
/// With `NEEDS_FEW_CORRECTIONS`, these six bits give the number of corrections from which the frame is refused.
pub(crate) const TOO_MANY_CORRECTIONS: usize = 4;

/// The description of a codeword that travels through the pipeline with it. The scheduler gives its fields.
type Job = Bits<19>;

/// The number of a codeblock's corrected octets, and above it the verdict in two bits.
type Outcome = Bits<10>;

codes! {
    /// What became of a codeblock.
    Verdicts: "VERDICT_", 2 {
        /// The frame is good.
        good = Verdict::Good,
        /// A codeword has too many errors.
        uncorrectable = Verdict::Uncorrectable,
        /// The codeblock decodes, but its length, its position or its polarity is in doubt.
        doubtful = Verdict::Doubtful,
        /// The frame's FECF is wrong.
        wrong_fecf = Verdict::WrongFecf,
    }
}

/// Builds the `rs_decoder` core, which corrects codeblocks and gives their frames.
pub fn rs_decoder(profile: &Profile) -> Result<Design, Error> {
    let config = &profile.tm;
    ConfigError::require(config.rs() != Rs::Off, "rs", Rs::Off, "223, 239 for rs_decoder")?;
    let purpose = "Corrects interleaved Reed-Solomon codeblocks, and gives their frames.";
    let interface = Interface::new("rs_decoder", purpose, "ESA PSS-04-103 section 5")
        .reading("tm.rs tm.interleave tm.frame-length tm.basis tm.decoder")
        .input("Derandomized codeblocks, without their sync markers. `tlast` ends each.")
        .output("One frame for each codeblock. An uncorrectable frame has its full length, and all its octets are zero.")
        .pin("m_axis_tuser", PinJob::SideBand, "High throughout an uncorrectable frame.")
        .pin(
            "corrections",
            PinJob::SideBand,
            "Valid with `m_axis_tvalid`: the number of octets that were corrected in the frame's codeblock, check \
             symbols included. It is 0 for an uncorrectable frame.",
        )
        .alarm("uncorrectable", PinJob::Status, "High for one cycle for each uncorrectable frame.")
        .alarm(
            "length_error",
            PinJob::Status,
            "High for one cycle for a codeblock of a wrong length. Its frame counts as uncorrectable.",
        );
    let is_fast = config.decoder() == TmDecoder::Fast;
    let core = RsDecoder {
        s_axis: Sink::new(8),
        m_axis: Source::new(8),
        codeblocks: FrameLength::new(8, config.codeblock_length(), 0),
        compact: Optional::when(!is_fast, || CompactDecoder::new(config, false)),
        fast: Optional::when(is_fast, || FastDecoder::new(config)),
        ..RsDecoder::default()
    };
    Design::new(interface, &core, profile)
}

/// Forces each codeblock to its length, and decodes it.
#[derive(LogicBlock, Described, Default)]
#[declared]
struct RsDecoder {
    pub s_axis: Sink,
    pub m_axis: Source,
    pub m_axis_tuser: Signal<Out, Bit>,
    pub corrections: Signal<Out, Bits<8>>,
    pub uncorrectable: Signal<Out, Bit>,
    pub length_error: Signal<Out, Bit>,
    codeblocks: FrameLength,
    compact: Optional<CompactDecoder>,
    fast: Optional<FastDecoder>,
    /// High from a length error to the end of its codeblock.
    had_length_error: Register<Bit>,
    /// High when an octet is stored.
    writes: Signal<Local, Bit>,
    /// High when a codeblock's last octet is stored.
    commits: Signal<Local, Bit>,
    /// High if the codeblock has a wrong length. The code is cyclic, so it could then decode to a wrong frame.
    is_refused: Signal<Local, Bit>,
    verdicts: Verdicts,
}

#[kernel]
impl Logic for RsDecoder {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.codeblocks.s_axis);
        self.length_error.next = self.codeblocks.length_error.val();
        if self.compact.is_built() {
            self.codeblocks.m_axis.tready.next =
                self.compact.has_room.val() & self.compact.is_port_free.val();
        }
        if self.fast.is_built() {
            self.codeblocks.m_axis.tready.next = self.fast.has_room.val();
        }
        self.writes.next = self.codeblocks.m_axis.tvalid.val() & self.codeblocks.m_axis.tready.val();
        self.commits.next = self.writes.val() & self.codeblocks.m_axis.tlast.val();
        self.is_refused.next = self.had_length_error.q.val() | self.codeblocks.length_error.val();
        self.had_length_error.d.next = self.is_refused.val() & !self.commits.val();
        if self.compact.is_built() {
            self.compact.octet.next = self.codeblocks.m_axis.tdata.val().get_bits::<8>(0);
            self.compact.writes.next = self.writes.val();
            self.compact.restarts.next = false;
            self.compact.commits.next = self.commits.val();
            self.compact.doubts.next = bits::<10>(0).replace_bit(IS_REFUSED, self.is_refused.val());
            Source::link(&mut self.m_axis, &mut self.compact.m_axis);
            self.m_axis_tuser.next = self.compact.verdict.val() != self.verdicts.good.val();
            self.corrections.next = self.compact.corrections.val();
            self.uncorrectable.next = self.compact.frame_done.val() & self.m_axis_tuser.val();
        }
        if self.fast.is_built() {
            self.fast.octet.next = self.codeblocks.m_axis.tdata.val().get_bits::<8>(0);
            self.fast.writes.next = self.writes.val();
            self.fast.commits.next = self.commits.val();
            self.fast.is_refused.next = self.is_refused.val();
            Source::link(&mut self.m_axis, &mut self.fast.m_axis);
            self.m_axis_tuser.next = self.fast.is_lost.val();
            self.corrections.next = self.fast.corrections.val();
            self.uncorrectable.next = self.fast.loses_frame.val();
        }
    }
}
