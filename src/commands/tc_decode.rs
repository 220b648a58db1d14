//! `spacelink tc decode`.

use super::counted;
use crate::Verdict;
use crate::io::{self, Engine, Piece, Sink, Streams};
use crate::link_options::LinkOptions;
use anyhow::Result;
use serde_json::json;
use spacelink_model::config::Profile;
use spacelink_model::tc::{self, Cltu, End};
use spacelink_sim::{Link, engine};

enum Receiver {
    Model(tc::Receiver),
    Core(Box<engine::Receiver>),
}

impl Receiver {
    fn new(engine: Engine, profile: &Profile) -> Result<Self> {
        Ok(match engine {
            Engine::Model => Self::Model(tc::Receiver::new(&profile.tc)),
            Engine::Rtl => Self::Core(Box::new(engine::Receiver::new(profile)?)),
        })
    }

    /// Takes a piece, or with `None` the end of the input.
    fn push(&mut self, piece: Option<Piece>, out: &mut Vec<Cltu>) -> Result<()> {
        match (self, piece) {
            (Self::Model(model), Some(Piece::Octets(octets))) => model.push_octets(octets, out),
            (Self::Model(model), Some(piece)) => model.push_soft(&piece.soft(), out),
            (Self::Model(model), None) => model.deactivate(out),
            (Self::Core(core), Some(piece)) => core.push(&piece.soft(), out)?,
            (Self::Core(core), None) => core.deactivate(out)?,
        }
        Ok(())
    }
}

#[derive(Default)]
struct Tally {
    symbols: u64,
    cltus: u64,
    empty: u64,
    corrected: usize,
    too_long: u64,
}

fn deliver(cltu: Cltu, tally: &mut Tally, sink: &mut Sink) -> Result<()> {
    if cltu.data.is_empty() {
        tally.empty += 1;
        return Ok(());
    }
    tally.cltus += 1;
    tally.corrected += cltu.corrected;
    tally.too_long += u64::from(cltu.end == End::TooLong);
    sink.decoded(&cltu.data, || json!({"position": cltu.position, "inverted": cltu.inverted, "corrected": cltu.corrected, "end": cltu.end.name()}))
}

pub fn run(args: &Streams, options: &LinkOptions) -> Result<Verdict> {
    let profile = options.resolve(Some(Link::Tc))?;
    args.run(io::SYMBOLS, io::DECODED, |input, sink| {
        let mut receiver = Receiver::new(args.engine, &profile)?;
        let (mut tally, mut cltus) = (Tally::default(), Vec::new());
        let read = io::for_each_piece(input, |piece| {
            tally.symbols += piece.symbols();
            receiver.push(Some(piece), &mut cltus)?;
            cltus.drain(..).try_for_each(|cltu| deliver(cltu, &mut tally, sink))?;
            if matches!(piece, Piece::Pause) { sink.flush() } else { Ok(()) }
        });
        receiver.push(None, &mut cltus)?;
        let cut = cltus.last().filter(|cltu| cltu.end == End::Inactive && !cltu.data.is_empty()).map(|cltu| cltu.position);
        read.and(cltus.into_iter().try_for_each(|cltu| deliver(cltu, &mut tally, sink)))?;

        let Tally { symbols, cltus, empty, corrected, too_long } = tally;
        if let Some(position) = cut.filter(|_| !tc::tail_sequence(&profile.tc).is_empty()) {
            say!("warning: the CLTU at symbol {position} is truncated: the input ends before its tail");
        }
        if too_long > 0 {
            say!("warning: {} cut at --max-cltu-length {}", counted(too_long, "CLTU"), profile.tc.max_cltu_length());
        }
        say!("decoded {} from {symbols} symbols; {} corrected; {} without a good codeword", counted(cltus, "CLTU"), counted(corrected, "codeword"), counted(empty, "start sequence"));
        match (cltus, empty) {
            (0, 0) => say!("no start sequence was found; check --from and --code"),
            (0, _) => say!("no codeword decoded; check --code, --mode, --codeword-bits and --ldpc-issue"),
            _ => {}
        }
        Ok(Verdict::of(cltus > 0))
    })
}
