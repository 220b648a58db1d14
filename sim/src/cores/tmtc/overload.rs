//! A check of what `tmtc` reports when its consumer stalls, and when a CLTU is too long. The model has no buffers, so
//! the expected results are written here, from the manual.

use super::{Board, at_pins};
use crate::Error;
use crate::cores::common::channel::cltu;
use crate::cores::tc_decoder::sender::Sender;
use crate::cores::tc_decoder::stall_cases::ABORTED;
use crate::harness::bench::{Beat, Bench};
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::harness::script::Pacing;
use crate::tools::verilator::Simulator;
use spacelink_model::config::Code;
use spacelink_model::internal::soft::from_bit;
use spacelink_model::tc::FrameType::{Ad, Bd};
use spacelink_model::tc::cop::Clcw;

/// Two FDUs of this length do not fit in a channel's buffer together.
const LARGE: usize = 600;
/// The cycles within which a frame has waited for its copies, and has been passed on and counted.
const SETTLING: usize = 6000;

struct Overload<'a> {
    dut: &'a Dut,
    bench: Bench,
    board: Board,
    beats: Vec<Beat>,
}

impl Overload<'_> {
    fn wait(&mut self, clocks: usize) -> Result<(), Error> {
        (0..clocks).try_for_each(|_| self.board.clock(&mut self.bench).map(|beat| self.beats.extend(beat)))
    }

    /// Sends one CLTU on the first receiver, and waits for its effects.
    fn send(&mut self, octets: &[u8]) -> Result<(), Error> {
        let config = &self.dut.profile.tc;
        let symbols = cltu(config, octets).iter().by_vals().map(from_bit).collect();
        self.board.radio.send(0, 0, &at_pins(config, symbols));
        while !self.board.radio.is_idle() {
            self.wait(100)?;
        }
        self.wait(SETTLING)
    }

    /// Reads a register, and compares the bits that `mask` selects.
    fn expect(&mut self, register: &str, mask: u32, expected: u32) -> Result<(), Error> {
        self.board.bus.read(self.board.offset(register));
        self.wait(20)?;
        match self.board.bus.data & mask {
            value if value == expected => Ok(()),
            value => Err(Error::Simulation(format!("{register} has {value:#x} in place of {expected:#x}"))),
        }
    }
}

/// Runs the check twice. A profile whose frames are too short to overload a buffer is not checked, and neither is one
/// with LDPC, where the run would take too long.
pub(super) fn run(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let (config, bench) = (&dut.profile.tc, Bench::ready(dut, simulator)?);
    let mut sender = Sender { config, random: &mut Random::new(1, "overload"), vcid: config.vcid()[0] };
    if sender.longest() < LARGE || config.code() != Code::Bch {
        return Ok(bench);
    }
    let board = Board::new(dut, &bench.instance, Pacing::Full, 1, false)?;
    let (clcw, loss) = (format!("CLCW_{}", sender.vcid), board.mask("IRQ_LOSS"));
    let mut core = Overload { dut, bench, board, beats: Vec::new() };
    for round in 0..2 {
        // The first FDU is stalled at the output and the second waits, so the third frame is refused.
        core.board.is_stalled = true;
        let fdus = [3, 4, 5, LARGE, LARGE].map(|length| sender.fdu(length));
        (0..3)
            .try_for_each(|index| core.send(&sender.frame(Ad, 2 * round as usize + index, &fdus[index])))?;
        core.expect("COUNT_VERDICT_WAIT", !0, round + 1)?;
        core.expect(&clcw, Clcw::WAIT, Clcw::WAIT)?;
        core.send(&sender.frame(Bd, 0, &fdus[3]))?;
        core.expect("IRQ_PENDING", loss, 0)?;
        // This frame does not fit, so it erases the two FDUs that wait.
        core.send(&sender.frame(Bd, 0, &fdus[4]))?;
        core.expect("IRQ_PENDING", loss, loss)?;
        core.expect("COUNT_OVERWRITES", !0, round + 1)?;
        core.board.start_write(core.board.offset("IRQ_PENDING"), loss, 15);
        core.board.is_stalled = false;
        core.wait(SETTLING)?;
        core.expect(&clcw, Clcw::WAIT, 0)?;
        let marked =
            |fdu: usize, is_marked: bool| fdus[fdu].iter().map(move |&octet| (octet.into(), is_marked));
        let output = core.beats.drain(..).map(|beat| (beat.data, beat.user & ABORTED != 0));
        if !output.eq(marked(0, false).chain(marked(4, true))) {
            return Err(Error::Simulation(
                "the FDUs after an overwrite, or their loss flags, are wrong".into(),
            ));
        }

        core.send(&vec![0; config.capacity() + 1])?;
        core.expect("COUNT_END_TOO_LONG", !0, round + 1)?;
    }
    Ok(core.bench)
}
