//! Checks the event counters and the clock count at values that would take long to reach. The values are preloaded
//! inside the simulator, and the results are read over the bus.

use super::flight::Flight;
use crate::Error;
use crate::cores::common::ground::random_packet;
use crate::harness::bench::Bench;
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::tools::verilator::Simulator;
use spacelink_model::internal::datalink::tm::Layout;

/// The number of cycles within which the core's scan has read every counter and written it back.
const ROUND: usize = 110;

fn read_after_a_round(core: &mut Flight, counter: &str) -> Result<u32, Error> {
    core.wait(ROUND)?;
    core.read(counter)
}

/// Sets a counter by flipping bits in the memory, where each counter has the same address as on the bus. This may take
/// several attempts: the scan overwrites a change to the word that it is updating, and a frame may be counted in the
/// meantime.
fn set(core: &mut Flight, counter: &str, value: u32) -> Result<(), Error> {
    let (memory, offset) = (core.variable("u_counters.u_memory.state")?, core.board.offset(counter));
    for _ in 0..5 {
        let wrong = read_after_a_round(core, counter)? ^ value;
        if wrong == 0 {
            return Ok(());
        }
        for bit in (0..32).filter(|bit| wrong >> bit & 1 == 1) {
            core.bench.instance.flip(memory, 8 * offset + bit);
        }
    }
    Err(Error::Simulation(format!("{counter} does not hold {value:#x}")))
}

/// Checks that each counter can store both values of every bit, and that the shared adder carries into every bit and
/// wraps around.
pub(super) fn counters(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let (mut core, mut random) = (Flight::new(dut, simulator)?, Random::new(1, "aging"));
    for counter in dut.interface().registers.iter().filter(|register| register.name.starts_with("COUNT_")) {
        let pattern = random.word() as u32;
        [pattern, !pattern, pattern, !pattern, 0]
            .into_iter()
            .try_for_each(|value| set(&mut core, &counter.name, value))?;
    }
    for before in (0..32).map(|zeros| u32::MAX >> zeros) {
        set(&mut core, "COUNT_PACKET_ERRORS", before)?;
        // These octets are not a valid space packet, so they increment COUNT_PACKET_ERRORS.
        core.board.sources.push(0, &[0x20; 9], true);
        core.wait(ROUND)?;
        let after = read_after_a_round(&mut core, "COUNT_PACKET_ERRORS")?;
        if after != before.wrapping_add(1) {
            return Err(Error::Simulation(format!("a counter goes from {before:#x} to {after:#x}")));
        }
    }
    Ok(core.bench)
}

/// Checks CLOCK and STROBE_CLOCK with both values of every bit. The bus reads a counter without a pause while each time
/// strobe comes, at a different phase each time, so that some strobes meet a read.
pub(super) fn clock_count(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let mut core = Flight::new(dut, simulator)?;
    let (counter, channels) = (core.variable("u_clock_count.state")?, dut.profile.tm.vcid());
    let timed = channels.iter().position(|&vcid| vcid == 0).unwrap_or(0);
    let packet =
        random_packet(Layout::new(&dut.profile)?.field_of(channels[timed]), &mut Random::new(1, "timed"));
    core.hurry()?;
    for (round, value) in [0xAAA0_0000_u32, 0x5550_0000, 0xFFFF_FF00].repeat(3).into_iter().enumerate() {
        let wrong = core.bench.instance.value(counter) as u32 ^ value;
        (0..32).filter(|bit| wrong >> bit & 1 == 1).for_each(|bit| core.bench.instance.flip(counter, bit));
        let (skipped, earlier) =
            (value.wrapping_sub(core.bench.clocks as u32), core.board.downlink.strobe_cycles);
        core.board.sources.push(timed, &packet, true);
        core.wait(round)?;
        core.board.downlink.frames.clear();
        while core.board.downlink.strobe_cycles == earlier {
            core.expect("COUNT_TIMEOUTS", !0, 0)?;
            if core.board.downlink.frames.len() > 8 {
                return Err(Error::Simulation("the time strobe does not come".into()));
            }
        }
        core.wait(2)?;
        core.expect("STROBE_CLOCK", !0, skipped.wrapping_add(core.board.downlink.strobe_cycles[0] as u32))?;
        if core.read("CLOCK")? != skipped.wrapping_add(core.board.bus.read_cycle as u32) {
            return Err(Error::Simulation("CLOCK has not counted every cycle".into()));
        }
    }
    Ok(core.bench)
}
