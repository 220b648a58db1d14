//! A check of what `tmtc` reports when its consumer stalls, and when a CLTU is too long. The model has no buffers, so
//! the expected results are written here, from the manual.

use super::flight::{Flight, SETTLING};
use crate::Error;
use crate::cores::tc_decoder::sender::Sender;
use crate::cores::tc_decoder::stall_cases::ABORTED;
use crate::harness::bench::Bench;
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::tools::verilator::Simulator;
use spacelink_model::config::Code;
use spacelink_model::tc::FrameType::{Ad, Bd};
use spacelink_model::tc::cop::Clcw;

/// Two FDUs of this length do not fit in a channel's buffer together.
const LARGE: usize = 600;

/// Runs the check twice. A profile whose frames are too short to overload a buffer is not checked, and neither is one
/// with LDPC, where the run would take too long.
pub(super) fn run(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let (config, mut core) = (&dut.profile.tc, Flight::new(dut, simulator)?);
    let mut sender = Sender { config, random: &mut Random::new(1, "overload"), vcid: config.vcid()[0] };
    if sender.longest() < LARGE || !sender.may_skip(2) || config.code() != Code::Bch {
        return Ok(core.bench);
    }
    let (clcw, loss) = (format!("CLCW_{}", sender.vcid), core.board.mask("IRQ_LOSS"));
    for round in 0..2 {
        // The first FDU is stalled at the output and the second waits, so the third frame is refused.
        core.board.is_stalled = true;
        let fdus = [3, 4, 5, LARGE, LARGE].map(|length| sender.fdu(length));
        let sequence = 2 * round as usize;
        (0..2).try_for_each(|index| core.send(&sender.frame(Ad, sequence + index, &fdus[index])))?;
        // A frame that comes too early asks for a retransmission, and does not set the Wait flag.
        core.send(&sender.frame(Ad, sequence + 3, &fdus[2]))?;
        core.expect(&clcw, Clcw::WAIT | Clcw::RETRANSMIT, Clcw::RETRANSMIT)?;
        core.send(&sender.frame(Ad, sequence + 2, &fdus[2]))?;
        core.expect("COUNT_VERDICT_WAIT", !0, round + 1)?;
        core.expect(&clcw, Clcw::WAIT, Clcw::WAIT)?;
        core.send(&sender.frame(Bd, 0, &fdus[3]))?;
        core.expect("IRQ_PENDING", loss, 0)?;
        // This frame does not fit, so it erases the two FDUs that wait.
        core.send(&sender.frame(Bd, 0, &fdus[4]))?;
        core.expect("IRQ_PENDING", loss, loss)?;
        core.expect("COUNT_OVERWRITES", !0, round + 1)?;
        core.write("IRQ_PENDING", loss, 0xF)?;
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

        // Several small FDUs wait together, and then follow each other as fast as the core can give them.
        core.beats.clear();
        core.board.is_stalled = true;
        let fdus = [5, 2, 9, 3].map(|length| sender.fdu(length));
        fdus.iter().try_for_each(|fdu| core.send(&sender.frame(Bd, 0, fdu)))?;
        core.board.is_stalled = false;
        core.wait(SETTLING)?;
        if !core.beats.drain(..).map(|beat| beat.data).eq(fdus.concat().into_iter().map(u64::from)) {
            return Err(Error::Simulation("the FDUs that waited together come out wrongly".into()));
        }
    }
    Ok(core.bench)
}
