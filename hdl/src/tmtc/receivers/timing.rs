//! The units in which the merger measures time.

use crate::parts::signal::bits_for;
use spacelink_model::config::{Code, FramesPerCltu, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::Ldpc;
use spacelink_model::internal::sync::cltu::iteration_budget;

/// An LDPC receiver with fewer than 2 to this power of symbols in its buffer has searched all but those.
pub(super) const SEARCHED_BACKLOG_LOG2: usize = 4;

/// The most symbols by which an LDPC decoder that has time for every iteration lags a good signal: the time of two
/// words that fail, and a margin.
const USUAL_LAG: usize = 2 * iteration_budget::START_SYMBOLS + 32;

/// The skew between receivers, in symbols, up to which the copies of a transmission are recognized.
pub(super) const SKEW: usize = 150;

/// The symbols of the shortest CLTU that can hold a frame.
pub(super) fn shortest_cltu(config: &TcConfig) -> usize {
    8 * config.cltu_length(config.frame_overhead() + 1)
}

/// Time is counted in ticks of a few symbols. Frames get the tick in which they end as their time stamp.
#[derive(Clone, Copy)]
pub(super) struct Timing {
    /// A tick lasts 2 to this power of symbols.
    pub tick_log2: usize,
    /// A receiver's symbol rate is measured over runs of 2 to this power of symbols. Two such runs fit between the
    /// beginning of a CLTU and the end of its first frame, so the latest whole run lies inside the CLTU.
    pub run_log2: usize,
    /// The most ticks for which a good frame waits for its copies.
    pub window: usize,
    /// The ticks after a frame's end by which every receiver that will give a copy of it has entered its CLTU.
    pub least_wait: usize,
    /// The most ticks that the merger waits for an LDPC decoder that lags its input. Zero for BCH.
    pub most_lag: usize,
    /// The bits of a time stamp.
    pub stamp_bits: usize,
    /// The bits that hold the clocks of a tick at the lowest symbol rate that `input-timeout` allows.
    pub period_bits: usize,
    /// Whether two frames can end within one window. Their time stamps at different receivers do not order them.
    pub has_close_frames: bool,
}

impl Timing {
    /// The timing of a core with several receivers. With one receiver, no frame waits.
    pub fn of(config: &TcConfig) -> Option<Self> {
        // The window must be longer than the skew, and shorter than the shortest CLTU with a FECF.
        // That is 208 symbols with BCH, and 192 with LDPC, which therefore needs the shorter ticks.
        let (tick_log2, window_symbols) = if config.code() == Code::Bch { (4, 192) } else { (2, 172) };
        let debt =
            |code| iteration_budget::Prices::of(code, config).map_or(0, |_| iteration_budget::MOST_DEBT);
        let lag_symbols = Ldpc::of(config.code()).map_or(0, |code| USUAL_LAG + debt(code));
        // A stamp is signed. It must span the lag, and the time in which three of the longest frames are passed on.
        let span = (lag_symbols + 3 * 256) >> tick_log2;
        let codewords = (config.frame_overhead() + 1).div_ceil(config.information_length());
        let unseen = if lag_symbols > 0 { 1 << SEARCHED_BACKLOG_LOG2 } else { 0 };
        let frame_symbols = 8 * config.codeword_length() * codewords;
        let entering = (SKEW + unseen + 4).saturating_sub(frame_symbols);
        (config.inputs() > 1).then(|| Self {
            tick_log2,
            run_log2: if frame_symbols >= 128 { 6 } else { 5 },
            window: window_symbols >> tick_log2,
            least_wait: entering.div_ceil(1 << tick_log2) + 1,
            most_lag: lag_symbols >> tick_log2,
            stamp_bits: bits_for(span) + 1,
            period_bits: bits_for(config.input_timeout() + 8) + tick_log2,
            has_close_frames: config.frames_per_cltu() == FramesPerCltu::Many
                || shortest_cltu(config) < window_symbols,
        })
    }
}
