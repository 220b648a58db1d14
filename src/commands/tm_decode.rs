//! `spacelink tm decode`.

use super::counted;
use super::tm_diagnosis::Sample;
use crate::Verdict;
use crate::io::{self, Engine, Piece, Sink, Streams};
use crate::link_options::LinkOptions;
use anyhow::{Result, ensure};
use serde_json::json;
use spacelink_model::tm::{Frame, Receiver, Status};
use spacelink_sim::Link;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    streams: Streams,
}

#[derive(Default)]
struct Tally {
    good: u64,
    uncorrectable: u64,
    corrected: usize,
}

fn deliver(frames: &mut Vec<Frame>, tally: &mut Tally, sink: &mut Sink) -> Result<()> {
    for Frame { data, position, inverted, corrected, status, .. } in frames.drain(..) {
        match status {
            Status::Good => tally.good += 1,
            Status::Truncated => {
                say!("warning: the frame at symbol {position} is truncated: the input ends inside it")
            }
            _ => tally.uncorrectable += 1,
        }
        tally.corrected += corrected;
        sink.decoded(&data, || json!({"position": position, "inverted": inverted, "corrected": corrected, "end": status.name()}))?;
    }
    Ok(())
}

pub fn run(Args { streams: args }: &Args, options: &LinkOptions) -> Result<Verdict> {
    let config = options.resolve(Some(Link::Tm))?.tm;
    ensure!(
        args.engine == Engine::Model,
        "--engine cannot be `rtl` here, because there is no telemetry receiver core; allowed: model"
    );
    args.run(io::SYMBOLS, io::DECODED, |input, sink| {
        let mut receiver = Receiver::new(&config);
        let (mut tally, mut frames, mut sample, mut symbols) =
            (Tally::default(), Vec::new(), Sample::default(), 0);
        let read = io::for_each_piece(input, |piece| {
            symbols += piece.symbols();
            if tally.good == 0 {
                sample.keep(piece);
            }
            match piece {
                Piece::Octets(octets) => receiver.push_octets(octets, &mut frames),
                Piece::Soft(symbols) => receiver.push_soft(symbols, &mut frames),
                Piece::Real(symbols) => receiver.push_real(symbols, &mut frames),
                Piece::Pause => receiver.pause(&mut frames),
            }
            deliver(&mut frames, &mut tally, sink)?;
            if matches!(piece, Piece::Pause) { sink.flush() } else { Ok(()) }
        });
        receiver.finish(&mut frames);
        read.and(deliver(&mut frames, &mut tally, sink))?;
        let Tally { good, uncorrectable, corrected } = tally;
        say!(
            "decoded {} from {symbols} symbols; {uncorrectable} uncorrectable; {} corrected",
            counted(good, "frame"),
            counted(corrected, "octet")
        );
        if good == 0 {
            say!("{}", sample.diagnose(&config));
        }
        Ok(Verdict::of(good > 0))
    })
}
