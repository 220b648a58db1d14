//! Judges `tmtc`'s redundant receivers against runs of the same core with each input alone.

use super::passes::Pass;
use super::report::{Promise, Report};
use crate::cores::tmtc::{Antenna, Uplink};
use crate::harness::random::Random;
use crate::tools::verilator::{Extra, Simulator};
use crate::{Error, Unit};
use spacelink_model::config::FramesPerCltu;

/// The symbol times after a pass in which every frame must have come out, even behind a lagging LDPC decoder.
const PATIENCE: f64 = 1500.0;

/// FDUs in the order of their delivery.
type Fdus = Vec<Vec<u8>>;

/// The FDUs that the core delivers for these antennas, on whatever channel.
pub fn deliveries(unit: &Unit, simulator: &Simulator, antennas: &[Antenna]) -> Result<Fdus, Error> {
    let mut uplink = Uplink::new(unit, simulator)?;
    let ends = antennas.iter().map(|antenna| antenna.end() + (PATIENCE * antenna.period) as u64);
    uplink.run(antennas, ends.max().unwrap_or(0))?;
    Ok(uplink.fdus)
}

fn is_in_order(part: &[Vec<u8>], whole: &[Vec<u8>]) -> bool {
    let mut rest = whole.iter();
    part.iter().all(|fdu| rest.any(|other| other == fdu))
}

/// Plays the antennas together and each alone, and compares. `sent` has the FDUs that the ground sent, in order.
/// Also returns what each input gave alone.
pub fn judge(unit: &Unit, antennas: &[Antenna], sent: &[Vec<u8>]) -> Result<(Report, Vec<Fdus>), Error> {
    let simulator = unit.simulator(Extra::None)?;
    let only = |input: usize| {
        let mut one = vec![Antenna::default(); input];
        one.push(antennas[input].clone());
        deliveries(unit, &simulator, &one)
    };
    let mut alone = (0..antennas.len()).map(only).collect::<Result<Vec<_>, _>>()?;
    let mut together = deliveries(unit, &simulator, antennas)?;
    let best = alone.iter().map(Vec::len).max().unwrap_or(0);
    let (frames, fdus) = (sent.len(), together.len());
    let mut report = Report { frames, fdus, rescued: fdus.saturating_sub(best), ..Report::default() };

    let times = |fdus: &[Vec<u8>], fdu: &Vec<u8>| fdus.iter().filter(|other| *other == fdu).count();
    for (input, own) in alone.iter().enumerate() {
        let lost = own.iter().filter(|fdu| times(&together, fdu) < times(own, fdu)).count();
        if lost > 0 {
            let how = format!("{lost} of the {} FDUs that input {input} gives alone are lost", own.len());
            report.breach(Promise::ReceiversOnlyHelp, how);
        }
    }
    // Without a FECF, noise can make a frame that was never sent. Its place and its number mean nothing.
    if !unit.profile.tc.fecf() {
        alone.iter_mut().chain([&mut together]).for_each(|fdus| fdus.retain(|fdu| sent.contains(fdu)));
    }
    if let Some(fdu) = together.iter().find(|fdu| times(&together, fdu) > times(sent, fdu)) {
        let how =
            format!("an FDU that was sent {} times came {} times", times(sent, fdu), times(&together, fdu));
        report.breach(Promise::CopiesComeOnce, how);
    }
    // If frames can end within the skew of each other, only a receiver that has both can tell their order.
    let config = &unit.profile.tc;
    let is_spaced = config.frames_per_cltu() == FramesPerCltu::One
        && 8 * config.cltu_length(config.frame_overhead() + 1) >= 192;
    let is_ordered = match is_spaced {
        true => is_in_order(&together, sent),
        false => alone.iter().all(|own| is_in_order(own, &together)),
    };
    if !is_ordered && report.broken.is_empty() {
        report.breach(Promise::OrderIsKept, "two FDUs have changed places".into());
    }
    Ok((report, alone))
}

/// Judges random passes until they have taken about so many clocks, the runs with one input included.
pub(super) fn run(unit: &Unit, clocks: u64, seed: u64) -> Result<Report, Error> {
    let (mut random, mut report, mut spent) = (Random::new(seed, "passes"), Report::default(), 0);
    for number in 0.. {
        let pass = Pass::new(unit, &mut random).map_err(|error| Error::Simulation(error.to_string()))?;
        let (mut found, alone) = judge(unit, &pass.antennas, &pass.sent)?;
        if let Some(&input) = pass.clean.iter().find(|&&input| alone[input] != pass.sent) {
            let how = format!(
                "the clean input {input} alone gives {} of {} FDUs",
                alone[input].len(),
                pass.sent.len()
            );
            found.breach(Promise::NoCltuIsLost, how);
        }
        found.broken.values_mut().for_each(|how| *how += &format!(", in pass {number}"));
        report.add(found);
        spent += (pass.antennas.len() as u64 + 1) * pass.antennas.iter().map(Antenna::end).max().unwrap_or(1);
        if spent >= clocks {
            break;
        }
    }
    Ok(report)
}
