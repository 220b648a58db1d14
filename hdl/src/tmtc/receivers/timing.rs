//! The time base and the waiting times with which the merger recognizes copies of a frame.

use crate::parts::signal::bits_for;
use crate::security::uplink::count_octets;
use spacelink_model::config::{Code, FramesPerCltu, Security, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::Ldpc;
use spacelink_model::internal::sync::cltu::iteration_budget;

/// The base-2 logarithm of a threshold on an LDPC receiver's backlog, in symbols. With a smaller backlog, the receiver
/// has searched all earlier symbols for a start sequence, and so counts as up to date.
pub(super) const SEARCHED_BACKLOG_LOG2: usize = 4;

/// The maximum number of symbols by which an LDPC decoder lags a good signal, if the decoder has time for every
/// iteration. This is the time for two words that fail to decode, plus a margin.
const USUAL_LAG: usize = 2 * iteration_budget::START_SYMBOLS + 32;

/// The maximum skew between receivers, in symbols, at which the copies of a transmission are still recognized.
pub(super) const SKEW: usize = 150;

/// The length, in symbols, of the shortest CLTU that can hold a frame.
pub(super) fn shortest_cltu(config: &TcConfig) -> usize {
    8 * config.cltu_length(config.frame_overhead() + 1)
}

/// The merger's timing parameters. Time is counted in ticks: 16 symbols with BCH, and 4 with LDPC. A frame's time stamp
/// is the tick in which the frame ends.
#[derive(Clone, Copy)]
pub(super) struct Timing {
    /// The base-2 logarithm of the number of symbols in a tick.
    pub tick_log2: usize,
    /// The base-2 logarithm of the number of symbols in a run, over which a receiver's symbol rate is measured. Two
    /// runs fit between the beginning of a CLTU and the end of its first frame. So when a frame ends, the latest
    /// complete run lies inside the CLTU.
    pub run_log2: usize,
    /// The maximum number of ticks for which a good frame waits for its copies.
    pub window: usize,
    /// The minimum number of ticks for which a good frame waits. By that time after the frame's end, every receiver
    /// that will give a copy of the frame has entered its CLTU.
    pub least_wait: usize,
    /// The maximum number of ticks that the merger waits for an LDPC decoder that lags its input. Zero for BCH.
    pub most_lag: usize,
    /// The width of a time stamp, in bits.
    pub stamp_bits: usize,
    /// The width of a tick's length in cycles. It suffices for the lowest symbol rate that `input-timeout` allows.
    pub period_bits: usize,
    /// Whether two frames can end within one `window`. If they can, time stamps from different receivers do not show
    /// which frame was sent first.
    pub has_close_frames: bool,
}

impl Timing {
    /// Returns the timing of a core with several receivers, or `None` for a core with one, in which no frame waits.
    pub fn of(config: &TcConfig) -> Option<Self> {
        // The window must be longer than the skew, and shorter than the shortest CLTU with a FECF. That CLTU has 208
        // symbols with BCH and 192 with LDPC. LDPC has the smaller margin, and therefore needs shorter ticks.
        let (tick_log2, window_symbols) = if config.code() == Code::Bch { (4, 192) } else { (2, 172) };
        let most_backlog =
            |code| iteration_budget::Prices::of(code, config).map_or(0, |_| iteration_budget::MOST_DEBT);
        let lag_symbols = Ldpc::of(config.code()).map_or(0, |code| USUAL_LAG + most_backlog(code));
        // The difference of two time stamps is signed. Its range must cover the decoder's lag, plus the time that the
        // merger takes to pass on three of the longest frames, at 8 cycles per symbol. An octet takes 2 cycles, but 9
        // with the pauses of CMAC, and 15 with those of GCM.
        let octet_clocks = match config.security() {
            _ if count_octets(config) == 0 => 2,
            Security::Cmac => 9,
            _ => 15,
        };
        let span = (lag_symbols + 3 * 1024 * octet_clocks / 8) >> tick_log2;
        let codewords = (config.frame_overhead() + 1).div_ceil(config.information_length());
        let unsearched_symbols = if lag_symbols > 0 { 1 << SEARCHED_BACKLOG_LOG2 } else { 0 };
        let frame_symbols = 8 * config.codeword_length() * codewords;
        // The latest time at which a late receiver is seen to enter the CLTU, in symbols after the frame has ended at
        // an early receiver.
        let entry_delay = (SKEW + unsearched_symbols + 4).saturating_sub(frame_symbols);
        (config.inputs() > 1).then(|| Self {
            tick_log2,
            run_log2: if frame_symbols >= 128 { 6 } else { 5 },
            window: window_symbols >> tick_log2,
            least_wait: entry_delay.div_ceil(1 << tick_log2) + 1,
            most_lag: lag_symbols >> tick_log2,
            stamp_bits: bits_for(span) + 1,
            period_bits: bits_for(config.input_timeout() + 8) + tick_log2,
            has_close_frames: config.frames_per_cltu() == FramesPerCltu::Many
                || shortest_cltu(config) < window_symbols,
        })
    }
}
