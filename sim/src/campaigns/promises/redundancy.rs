//! Checks `tmtc`'s redundant receivers, by comparing a run with all inputs against runs with each input alone.

use super::passes::Pass;
use super::report::{Promise, Report};
use crate::cores::tmtc::{Antenna, Uplink};
use crate::harness::random::Random;
use crate::tools::verilator::{Extra, Simulator};
use crate::{Error, Unit};
use spacelink_model::config::FramesPerCltu;

/// The number of symbol times after a pass within which every frame must have been delivered, even if an LDPC decoder
/// lags its input.
const DRAIN_SYMBOLS: f64 = 1500.0;

/// FDUs in the order of their delivery.
type Fdus = Vec<Vec<u8>>;

/// Simulates the core with these input signals, and returns the FDUs that it delivers on all virtual channels.
pub fn deliveries(unit: &Unit, simulator: &Simulator, antennas: &[Antenna]) -> Result<Fdus, Error> {
    let mut uplink = Uplink::new(unit, simulator)?;
    let ends = antennas.iter().map(|antenna| antenna.end() + (DRAIN_SYMBOLS * antenna.period) as u64);
    uplink.run(antennas, ends.max().unwrap_or(0))?;
    Ok(uplink.fdus)
}

/// Whether the FDUs of `part` all occur in `whole`, in the same order.
fn is_subsequence(part: &[Vec<u8>], whole: &[Vec<u8>]) -> bool {
    let mut rest = whole.iter();
    part.iter().all(|fdu| rest.any(|other| other == fdu))
}

/// Simulates the core with all the input signals together and with each alone, and checks that together they lose no
/// FDU, duplicate none and keep the order. `sent` has the FDUs that the ground sent, in order.
///
/// Returns the report, and the FDUs that each input delivered alone.
pub fn judge(unit: &Unit, antennas: &[Antenna], sent: &[Vec<u8>]) -> Result<(Report, Vec<Fdus>), Error> {
    judge_on(unit, &unit.simulator(Extra::None)?, antennas, sent)
}

fn judge_on(
    unit: &Unit,
    simulator: &Simulator,
    antennas: &[Antenna],
    sent: &[Vec<u8>],
) -> Result<(Report, Vec<Fdus>), Error> {
    let only = |input: usize| {
        let mut one = vec![Antenna::default(); input];
        one.push(antennas[input].clone());
        deliveries(unit, simulator, &one)
    };
    let mut alone = (0..antennas.len()).map(only).collect::<Result<Vec<_>, _>>()?;
    let mut together = deliveries(unit, simulator, antennas)?;
    let best = alone.iter().map(Vec::len).max().unwrap_or(0);
    let (frames, fdus) = (sent.len(), together.len());
    let mut report = Report { frames, fdus, rescued: fdus.saturating_sub(best), ..Report::default() };

    let occurrences = |fdus: &[Vec<u8>], fdu: &Vec<u8>| fdus.iter().filter(|other| *other == fdu).count();
    for (input, own) in alone.iter().enumerate() {
        let lost = own.iter().filter(|fdu| occurrences(&together, fdu) < occurrences(own, fdu)).count();
        if lost > 0 {
            let how = format!("{lost} of the {} FDUs that input {input} gives alone are lost", own.len());
            report.breach(Promise::ReceiversOnlyHelp, how);
        }
    }
    // Without a FECF, noise can create a frame that was never sent. Such frames are left out of the checks for
    // duplicates and for order.
    let is_secured = unit.profile.tc.associations().len() >= unit.profile.tc.vcid().len();
    if is_secured && together.iter().any(|fdu| !sent.contains(fdu)) {
        report.breach(Promise::ForgeriesAreRefused, "an FDU came that no authentic frame has carried".into());
    }
    if !unit.profile.tc.fecf() {
        alone.iter_mut().chain([&mut together]).for_each(|fdus| fdus.retain(|fdu| sent.contains(fdu)));
    }
    if let Some(fdu) = together.iter().find(|fdu| occurrences(&together, fdu) > occurrences(sent, fdu)) {
        let how = format!(
            "an FDU that was sent {} times came {} times",
            occurrences(sent, fdu),
            occurrences(&together, fdu)
        );
        report.breach(Promise::CopiesComeOnce, how);
    }
    // If two frames can end within the skew of each other, their order is known only if one receiver has both. The
    // order is then checked against each input's own FDUs, and not against `sent`. It is not promised at all if such
    // a frame is repeated with other frames in between, because a repeat can then look like a copy.
    let runs: Vec<_> = sent.chunk_by(PartialEq::eq).map(|run| &run[0]).collect();
    let has_interleaved_repeats = runs.iter().enumerate().any(|(at, fdu)| runs[..at].contains(fdu));
    let config = &unit.profile.tc;
    let is_spaced = config.frames_per_cltu() == FramesPerCltu::One
        && 8 * config.cltu_length(config.frame_overhead() + 1) >= 192;
    let is_ordered = match is_spaced {
        true => is_subsequence(&together, sent),
        false => has_interleaved_repeats || alone.iter().all(|own| is_subsequence(own, &together)),
    };
    if !is_ordered && report.broken.is_empty() {
        report.breach(Promise::OrderIsKept, "two FDUs have changed places".into());
    }
    Ok((report, alone))
}

/// Checks random passes until about `clocks` cycles have been simulated, including the runs with one input alone.
pub(super) fn run(unit: &Unit, simulator: &Simulator, clocks: u64, seed: u64) -> Result<Report, Error> {
    let (mut random, mut report, mut spent) = (Random::new(seed, "passes"), Report::default(), 0);
    for number in 0.. {
        let pass = Pass::new(unit, &mut random).map_err(|error| Error::Simulation(error.to_string()))?;
        let (mut found, alone) = judge_on(unit, simulator, &pass.antennas, &pass.sent)?;
        if let Some(&input) = pass.clean.iter().find(|&&input| alone[input] != pass.sent) {
            let how = format!(
                "the clean input {input} alone gives {} of {} FDUs",
                alone[input].len(),
                pass.sent.len()
            );
            found.breach(Promise::NoCltuIsLost, how);
        }
        found.broken.values_mut().for_each(|how| *how += &format!(", in pass {number}"));
        report.add(Report { forgeries: pass.forgeries, ..found });
        spent += (pass.antennas.len() as u64 + 1) * pass.antennas.iter().map(Antenna::end).max().unwrap_or(1);
        if spent >= clocks {
            break;
        }
    }
    Ok(report)
}
