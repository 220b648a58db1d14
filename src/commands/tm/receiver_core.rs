//! Runs the Verilog of `tm_receiver` on a recording, for `--engine rtl`.

use crate::link_options::LinkOptions;
use crate::streams::Engine;
use anyhow::Result;
use spacelink_capture::formats::symbols::Piece;
use spacelink_capture::option_search::event::Event;
use spacelink_model::config::{Modulation, Profile, TmConfig};
use spacelink_model::internal::soft;
use spacelink_model::tm::Frame;
use spacelink_sim::internal::engines::telemetry::{Compiled, Receiver};

/// The number of symbols that share one gain.
const SPAN: usize = 512;

/// Returns `options`. With the core as the engine, the flag that chooses its architecture is marked as read.
pub fn options_for(engine: Engine, options: &LinkOptions) -> &LinkOptions {
    if engine == Engine::Rtl { options.using("tm.decoder") } else { options }
}

/// Compiles the core for a link. Both architectures give the same frames, so the one that simulates faster is the
/// default.
pub fn compile(config: &TmConfig, options: &LinkOptions) -> Result<Compiled> {
    let mut profile = Profile::default();
    profile.tm = config.with((!options.gives("tm.decoder")?).then_some(("decoder", "fast")))?;
    Ok(Compiled::new(&profile)?)
}

/// Scales symbols to the mean magnitude that the core's port needs. Zeros and NaNs are erasures, and do not count. An
/// impulse counts as three times the mean.
fn scaled(symbols: &[f32]) -> Vec<i8> {
    let sizes = || {
        symbols.iter().map(|symbol| f64::from(symbol.abs())).filter(|size| size.is_finite() && *size > 0.0)
    };
    let mean_below =
        |limit: f64| sizes().map(|size| size.min(limit)).sum::<f64>() / sizes().count().max(1) as f64;
    let mean = (0..3).fold(f64::INFINITY, |mean, _| mean_below(3.0 * mean));
    symbols.iter().map(|&symbol| soft::from_real((f64::from(symbol) / mean) as f32)).collect()
}

/// A method that runs the core, and appends the frames that it finishes.
type Step<'a> = fn(&mut Receiver<'a>, &mut Vec<Frame>) -> Result<(), spacelink_sim::Error>;

/// Brings a recording to the core's amplitude, and passes it through the core.
pub struct Feeder<'a> {
    receiver: Receiver<'a>,
    /// Whether the input has complex samples of which only I is a symbol.
    skips_q: bool,
    /// The number of values that have been taken.
    values: u64,
    /// The symbols that wait for their gain.
    waiting: Vec<f32>,
}

impl<'a> Feeder<'a> {
    pub fn new(core: &'a Compiled, config: &TmConfig, is_complex: bool) -> Result<Self> {
        let skips_q = is_complex && config.modulation() == Modulation::Bpsk;
        if skips_q {
            say!(
                "note: the samples are read as BPSK on the I axis, one symbol each; for I and Q, give --modulation qpsk"
            );
        }
        Ok(Self { receiver: core.start()?, skips_q, values: 0, waiting: Vec::new() })
    }

    /// Takes a piece of the input, and appends the frames that the core finishes.
    pub fn push(&mut self, piece: Piece, out: &mut Vec<Event>) -> Result<()> {
        let values: Vec<f32> = match piece {
            Piece::Octets(octets) => soft::from_octets(octets).into_iter().map(f32::from).collect(),
            Piece::Soft(symbols) => symbols.iter().copied().map(f32::from).collect(),
            Piece::Real(symbols) => symbols.into(),
            Piece::Pause => return self.send(Receiver::rest, out),
        };
        for value in values {
            self.waiting.extend((!self.skips_q || self.values.is_multiple_of(2)).then_some(value));
            self.values += 1;
            if self.waiting.len() == SPAN {
                self.send(|_, _| Ok(()), out)?;
            }
        }
        Ok(())
    }

    /// Gives the waiting symbols to the core, and then runs `then` on the core.
    fn send(&mut self, then: Step<'a>, out: &mut Vec<Event>) -> Result<()> {
        let mut frames = Vec::new();
        self.receiver.push(&scaled(&std::mem::take(&mut self.waiting)), &mut frames)?;
        then(&mut self.receiver, &mut frames)?;
        out.extend(frames.into_iter().map(Event::Frame));
        Ok(())
    }

    /// Ends the input. Returns the number of symbols, and the number of codeblocks that the core gave up.
    pub fn finish(mut self, out: &mut Vec<Event>) -> Result<(u64, u64)> {
        self.send(Receiver::finish, out)?;
        Ok((self.values >> u8::from(self.skips_q), self.receiver.cut))
    }
}
