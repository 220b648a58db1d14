//! The Verilated `tm_receiver` in the place of the model's receiver, for `--engine rtl`.

use crate::cores::tm_receiver;
use crate::harness::bench::{Beat, Bench, Drive};
use crate::tools::verilator::{Extra, Simulator};
use crate::{Error, Unit};
use spacelink_model::config::Profile;
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::fixed_receiver::flush_bits;
use spacelink_model::internal::sync::fixed_receiver::verdict::Verdict;
use spacelink_model::tm::{Frame, Status};
use std::collections::VecDeque;

/// The `tm_receiver` core, compiled for one link.
pub struct Compiled {
    unit: Unit,
    simulator: Simulator,
}

impl Compiled {
    /// Builds the core, and compiles it with Verilator.
    pub fn new(profile: &Profile) -> Result<Self, Error> {
        let unit = tm_receiver::CORE.elaborate(profile)?;
        Ok(Self { simulator: unit.simulator(Extra::None)?, unit })
    }

    /// Powers a core up, and resets it.
    pub fn start(&self) -> Result<Receiver<'_>, Error> {
        let bench = Bench::ready(&self.unit, &self.simulator)?;
        Ok(Receiver { unit: &self.unit, bench, odd: None, symbols: 0, stored: VecDeque::new(), cut: 0 })
    }
}

/// A running `tm_receiver` core. Its status reports are assembled into the model's frames.
pub struct Receiver<'a> {
    unit: &'a Unit,
    bench: Bench,
    /// A symbol that waits for its partner.
    odd: Option<i8>,
    /// The number of symbols that the core has taken.
    symbols: u64,
    /// The codeblocks that the core has stored, and has not finished with.
    stored: VecDeque<Frame>,
    /// The number of codeblocks that the core has given up for a marker elsewhere.
    pub cut: u64,
}

impl Receiver<'_> {
    /// Sends symbols as fast as the core takes them, and appends the frames that it finishes to `out`.
    pub fn push(&mut self, symbols: &[i8], out: &mut Vec<Frame>) -> Result<(), Error> {
        for &later in symbols {
            let Some(earlier) = self.odd.take() else {
                self.odd = Some(later);
                continue;
            };
            let beat =
                Beat { data: u16::from_le_bytes([earlier as u8, later as u8]).into(), ..Beat::default() };
            self.run(Some(beat), out)?;
            self.symbols += 2;
        }
        Ok(())
    }

    /// Runs the core without input until it has finished with every codeblock that it has stored.
    pub fn rest(&mut self, out: &mut Vec<Frame>) -> Result<(), Error> {
        self.run(None, out)
    }

    /// Ends the input with enough silence for the last codeblock to be judged, and lets the core finish.
    pub fn finish(&mut self, out: &mut Vec<Frame>) -> Result<(), Error> {
        let config = &self.unit.profile.tm;
        self.push(&vec![0; config.conv().symbols(flush_bits(config) as u64 + 8) as usize], out)?;
        self.rest(out)
    }

    /// Runs until the core takes `beat`. Without a beat, runs until the core has no work left.
    fn run(&mut self, beat: Option<Beat>, out: &mut Vec<Frame>) -> Result<(), Error> {
        let drive =
            Drive { beat: beat.unwrap_or_default(), valid: beat.is_some(), ready: true, ..Drive::default() };
        for clock in 0..4 * self.unit.bench_config.patience {
            let transfer = self.bench.clock(drive)?;
            if !self.bench.events.is_empty() || transfer.output.is_some() {
                self.note(transfer.output, out);
            }
            // The core may hold a beat whose steps complete a codeblock.
            if transfer.taken || (beat.is_none() && clock > 40 && self.stored.is_empty()) {
                return Ok(());
            }
        }
        Err(Error::Simulation("the receiver hangs".into()))
    }

    /// Takes one cycle's reports and output.
    fn note(&mut self, output: Option<Beat>, out: &mut Vec<Frame>) {
        let config = &self.unit.profile.tm;
        for (name, values) in std::mem::take(&mut self.bench.events) {
            match (name, &values[..], self.stored.front_mut()) {
                ("codeblock_done", &[inverted], _) => {
                    // The core has also taken the beat that waits in its input register.
                    let since = config.conv().symbols((config.cadu_bits() + flush_bits(config)) as u64) + 2;
                    self.stored.push_back(Frame::found(self.symbols.saturating_sub(since), inverted == 1));
                }
                ("frame_done", &[verdict, corrections], Some(frame)) => {
                    let is_good = verdict == Verdict::Good as u64;
                    frame.corrected = corrections as usize;
                    frame.status = match verdict {
                        _ if is_good => Status::Good,
                        _ if verdict == Verdict::WrongFecf as u64 => Status::WrongFecf,
                        _ => Status::Uncorrectable,
                    };
                    out.extend((!is_good).then(|| self.stored.pop_front()).flatten());
                }
                ("frame_cut", ..) => self.cut += 1,
                _ => {}
            }
        }
        if let Some((beat, frame)) = output.zip(self.stored.front_mut()) {
            frame.data.push(beat.data as u8);
            out.extend(beat.last.then(|| self.stored.pop_front()).flatten());
        }
    }
}
