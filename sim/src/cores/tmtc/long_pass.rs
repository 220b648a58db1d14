//! A pass with so many commands that every place of the receivers' frame queues is used a dozen times.

use super::radio::commands_at_pins;
use super::{Antenna, Uplink};
use crate::Error;
use crate::cores::tc_decoder::sender::Sender;
use crate::harness::bench::Bench;
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::tools::verilator::Simulator;

/// A queue has 32 descriptors.
const COMMANDS: usize = 12 * 32;

/// Every receiver hears the same commands, each 20 symbols later than the one before. Each command must come once.
pub(super) fn run(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let (config, mut random) = (&dut.profile.tc, Random::new(1, "long pass"));
    let channel = config.of_channel(config.vcid()[0]);
    let longest = Sender { config, random: &mut random, vcid: config.vcid()[0] }.longest().min(20);
    let mut sent = Vec::new();
    for _ in 0..COMMANDS {
        // On a channel with segments, the first octet is the header of a whole unit.
        let mut command = random.some_octets(longest);
        command[0] = 0xC0 | channel.maps()[0];
        sent.push(command);
    }
    let symbols = commands_at_pins(config, 0, &sent)?;
    let hears = |input: usize| Antenna::new(dut.bench_config.period as f64, 20.0 * input as f64, &symbols);
    let antennas: Vec<Antenna> = (0..config.inputs()).map(hears).collect();
    let mut uplink = Uplink::new(dut, simulator)?;
    uplink.run(&antennas, antennas.iter().map(Antenna::end).max().unwrap_or(0))?;
    if uplink.fdus != sent {
        let count = uplink.fdus.len();
        return Err(Error::Simulation(format!("{COMMANDS} commands give {count} FDUs, or wrong ones")));
    }
    Ok(uplink.bench)
}
