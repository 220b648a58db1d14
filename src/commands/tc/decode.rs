//! `spacelink tc decode`: finds and decodes the CLTUs in a stream of channel symbols.

use super::delivery::Delivery;
use crate::commands::numbers::counted;
use crate::commands::recording::FlowArgs;
use crate::commands::security::{KeyArgs, Keyring};
use crate::link_options::LinkOptions;
use crate::streams::{Engine, Streams};
use crate::verdict::Verdict;
use anyhow::{Result, ensure};
use spacelink_capture::formats::format;
use spacelink_capture::formats::sink::Sink;
use spacelink_capture::formats::symbols::{self, Piece};
use spacelink_capture::formats::unwrapping::Unwrapping;
use spacelink_capture::level::GainControl;
use spacelink_model::config::{Code, Deliver, Profile};
use spacelink_model::tc;
use spacelink_model::tc::End;
use spacelink_sim::Link;
use spacelink_sim::internal::engines::coding::{self, Received};
use spacelink_sim::internal::harness::keys::Keys;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    streams: Streams,
    #[command(flatten)]
    flow: FlowArgs,
    #[command(flatten)]
    keys: KeyArgs,
}

enum Receiver {
    Model(tc::Receiver),
    Core(Box<coding::Receiver>),
}

/// Whether `--deliver` selects a layer above FARM-1 and link security.
fn has_decoder(profile: &Profile) -> bool {
    !matches!(profile.tc.deliver(), Deliver::Data | Deliver::Frames)
}

impl Receiver {
    fn new(engine: Engine, profile: &Profile, keys: Keys) -> Result<Self> {
        Ok(match engine {
            Engine::Model => Self::Model(tc::Receiver::new(&profile.tc)),
            Engine::Rtl => Self::Core(Box::new(coding::Receiver::new(has_decoder(profile), profile, keys)?)),
        })
    }

    /// Feeds the next piece of input to the receiver, and returns the CLTUs that have ended. `None` marks the end of
    /// the input.
    fn push(&mut self, piece: Option<Piece>) -> Result<Vec<Received>> {
        let (mut cltus, mut received) = (Vec::new(), Vec::new());
        match (self, piece) {
            (Self::Model(model), Some(Piece::Octets(octets))) => model.push_octets(octets, &mut cltus),
            (Self::Model(model), Some(piece)) => model.push_soft(&piece.soft(), &mut cltus),
            (Self::Model(model), None) => model.deactivate(&mut cltus),
            (Self::Core(core), Some(piece)) => core.push(&piece.soft(), &mut received)?,
            (Self::Core(core), None) => core.deactivate(&mut received)?,
        }
        received.extend(cltus.into_iter().map(|cltu| (cltu, Vec::new())));
        Ok(received)
    }

    /// Stores the security counts in the count file, if there is one.
    fn keep_counts(&mut self, delivery: &Delivery, keyring: &mut Keyring) -> Result<()> {
        match self {
            _ if !keyring.keeps_counts() => Ok(()),
            Self::Model(_) => keyring.received(delivery.least_counts()),
            Self::Core(core) => keyring.received(core.least_counts()?),
        }
    }
}

#[derive(Default)]
struct Tally {
    symbols: u64,
    cltus: u64,
    empty: u64,
    corrected: usize,
    too_long: u64,
    /// If the input ended inside a CLTU, the position of that CLTU's start, in symbols.
    truncated_at: Option<u64>,
}

fn deliver(
    received: Vec<Received>,
    tally: &mut Tally,
    delivery: &mut Delivery,
    sink: &mut Sink,
) -> Result<()> {
    for (cltu, frames) in received {
        if cltu.data.is_empty() && frames.is_empty() {
            tally.empty += 1;
            continue;
        }
        tally.cltus += 1;
        tally.corrected += cltu.corrected;
        tally.too_long += u64::from(cltu.end == End::TooLong);
        tally.truncated_at = (cltu.end == End::Inactive).then_some(cltu.position);
        delivery.take(&cltu, frames, sink)?;
    }
    Ok(())
}

pub fn run(Args { streams: args, flow, keys }: &Args, options: &LinkOptions) -> Result<Verdict> {
    let profile = options.resolve(Some(Link::Tc))?;
    let (mut keyring, layer) = (Keyring::default(), profile.tc.deliver());
    if has_decoder(&profile) {
        keyring.receive_uplink(keys, &profile.tc, args.engine)?;
        keyring.check_use(keys, &[profile.tc.security()])?;
    } else {
        ensure!(
            keys.is_empty(),
            "--deliver {layer} checks no MAC, so it takes no key and no count; give --deliver fdus, units or \
             packets"
        );
        if !profile.tc.associations().is_empty() {
            say!("warning: --deliver {layer} checks no MAC, so the output may hold forged frames");
        }
    }
    // The receiver is built first. Opening a pipe waits for its first bytes, and a simulated core must be ready by
    // then.
    let mut receiver = Receiver::new(args.engine, &profile, keyring.keys.clone())?;
    args.run(format::RECORDED_SYMBOLS, format::DECODED, |mut input, sink| {
        flow.apply(&mut input);
        // Limit the size of a piece so that it takes at most a few tens of milliseconds, even if no codeword decodes.
        input.longest_piece = match (args.engine, profile.tc.code()) {
            (Engine::Model, Code::Bch) => input.longest_piece,
            (Engine::Rtl, code) if code != Code::Bch && input.is_live() => 128,
            _ => 4096,
        };
        let is_complex = input.is_complex();
        let mut level = input.has_any_amplitude().then(GainControl::default);
        let (mut tally, mut delivery) = (Tally::default(), Delivery::new(&profile.tc, &keyring.keys));
        let read = symbols::for_each_piece(input, Unwrapping::default(), |piece| {
            let piece = match (piece, &mut level) {
                // The uplink carries one symbol per sample. In complex input, the demodulator puts that symbol in I.
                (Piece::Real(values), Some(level)) => {
                    Piece::Soft(level.apply(values.iter().copied().step_by(1 + usize::from(is_complex))))
                }
                _ => piece,
            };
            tally.symbols += piece.symbols();
            deliver(receiver.push(Some(piece))?, &mut tally, &mut delivery, sink)?;
            receiver.keep_counts(&delivery, &mut keyring)?;
            if matches!(piece, Piece::Pause) { sink.flush() } else { Ok(()) }
        });
        let finished = receiver.push(None).and_then(|last| deliver(last, &mut tally, &mut delivery, sink));
        read.and(finished).and(receiver.keep_counts(&delivery, &mut keyring))?;

        let Tally { symbols, cltus, empty, corrected, too_long, truncated_at } = tally;
        if let Some(position) = truncated_at.filter(|_| !tc::tail_sequence(&profile.tc).is_empty()) {
            say!("warning: the CLTU at symbol {position} is truncated: the input ends before its tail");
        }
        if too_long > 0 {
            say!(
                "warning: {} cut at --max-cltu-length {}",
                counted(too_long, "CLTU"),
                profile.tc.max_cltu_length()
            );
        }
        say!(
            "decoded {} from {symbols} symbols; {} corrected; {} without a good codeword",
            counted(cltus, "CLTU"),
            counted(corrected, "codeword"),
            counted(empty, "start sequence")
        );
        match (cltus, empty) {
            _ if symbols == 0 => say!("the input is empty"),
            (0, 0) if is_complex => {
                say!("no start sequence was found in I, and Q is not read; check --from and --code")
            }
            (0, 0) => say!("no start sequence was found; check --from and --code"),
            (0, _) => say!("no codeword decoded; check --code, --mode, --codeword-bits and --ldpc-issue"),
            _ => delivery.summarize(),
        }
        Ok(Verdict::of(delivery.accepted > 0))
    })
}
