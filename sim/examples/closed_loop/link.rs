//! A closed COP-1 loop: the model's FOP-1 (the ground's sender) drives the Verilated `tc_decoder` over a link with
//! delay, bit errors and outages.
//!
//! The uplink carries one bit per clock cycle.

use spacelink_model::config::Profile;
use spacelink_model::tc::cop::Clcw;
use spacelink_sim::Core;
use spacelink_sim::internal::engines::station::Station;
use spacelink_sim::internal::harness::bench::{Beat, Bench, Drive};
use spacelink_sim::internal::harness::random::Random;
use spacelink_sim::internal::tools::verilator::Extra;
use std::collections::VecDeque;
use std::error::Error;

/// The one-way delay of an uplink bit or of a CLCW, in clock cycles.
const DELAY: usize = 700;
/// Clock cycles from one CLCW to the next.
const REPORT_PERIOD: u64 = 400;
/// One uplink bit in this many is inverted.
const BIT_ERROR: usize = 700;
/// One CLCW in this many is lost.
const CLCW_LOSS: usize = 5;
/// The mean number of clock cycles between link outages.
const OUTAGE: usize = 150_000;
/// The mean number of clock cycles between long stalls of the consumer.
const LONG_STALL: usize = 40_000;

/// The FDUs (frame data units) that a run sent and delivered, and counts of what happened on the way.
#[derive(Debug, Default)]
pub struct Tally {
    pub sent: Vec<Vec<u8>>,
    pub delivered: Vec<Vec<u8>>,
    pub confirmed: usize,
    pub retransmissions: usize,
    pub wait_states: usize,
    pub outages: usize,
    pub lost_clcws: usize,
    pub clocks: u64,
}

/// Sends `count` FDUs. Runs until all are confirmed, and then long enough for the consumer to drain the core's output.
pub fn run(count: usize, seed: u64) -> Result<Tally, Box<dyn Error>> {
    let profile = Profile::default().with([("tc.window", "20")])?;
    let unit = Core::named("tc_decoder")?.elaborate(&profile)?;
    let simulator = unit.simulator(Extra::None)?;
    let (mut spacecraft, clcw_port) =
        (Bench::ready(&unit, &simulator)?, simulator.pin("clcw").ok_or("no clcw port")?);
    let (mut ground, mut bits) = (Station::new(&profile.tc, 200, 6000)?, VecDeque::new());
    let (mut random, mut tally) = (Random::new(seed, "closed loop"), Tally::default());

    let (mut uplink, mut downlink) = (VecDeque::from([false; DELAY]), VecDeque::from([None; DELAY]));
    let (mut outage, mut stall, mut drain_clocks, mut was_waiting, mut fdu) =
        (0_usize, 0_usize, 0, false, Vec::new());
    while drain_clocks < 20_000 {
        tally.clocks += 1;
        drain_clocks += usize::from(ground.confirmed == count);
        if tally.clocks > 20_000 * (count as u64 + 100) {
            return Err("the link makes no progress".into());
        }
        ground.advance(tally.clocks)?;
        if tally.sent.len() < count && ground.is_ready() {
            let fdu = [&(tally.sent.len() as u32).to_be_bytes()[..], &random.some_octets(40)].concat();
            tally.sent.push(fdu.clone());
            ground.send(fdu)?;
        }

        if outage == 0 && random.one_in(OUTAGE) {
            (outage, tally.outages) = (1 + random.below(15_000), tally.outages + 1);
        }
        stall = if stall == 0 && random.one_in(LONG_STALL) {
            random.below(8000)
        } else {
            stall.saturating_sub(1)
        };
        outage = outage.saturating_sub(1);
        if bits.is_empty() {
            let octets = [vec![0x55], ground.next_cltu()?.unwrap_or_default()].concat();
            bits.extend(spacelink_model::Symbols::from_vec(octets));
        }
        uplink.push_back((bits.pop_front() == Some(true)) ^ random.one_in(BIT_ERROR));
        let beat = Beat { data: (uplink.pop_front() == Some(true)).into(), ..Beat::default() };
        let ready = stall == 0 && random.one_in(4);
        let drive = Drive { beat, valid: true, ready, channel_lost: outage > 0, rf_lost: outage > 0 };
        if let Some(beat) = spacecraft.clock(drive)?.output {
            fdu.push(beat.data as u8);
            tally.delivered.extend(beat.last.then(|| std::mem::take(&mut fdu)));
        }
        spacecraft.events.clear();

        let clcw = Clcw(spacecraft.instance.get(clcw_port) as u32);
        tally.wait_states += usize::from(clcw.has(Clcw::WAIT) && !was_waiting);
        was_waiting = clcw.has(Clcw::WAIT);
        let is_due = tally.clocks % REPORT_PERIOD == 0;
        let is_lost = is_due && (outage > 0 || random.one_in(CLCW_LOSS));
        tally.lost_clcws += usize::from(is_lost);
        downlink.push_back((is_due && !is_lost).then_some(clcw));
        if let Some(clcw) = downlink.pop_front().flatten() {
            ground.report(clcw)?;
        }
    }
    (tally.confirmed, tally.retransmissions) = (ground.confirmed, ground.transmissions - count);
    Ok(tally)
}
