//! The test cases of `tm_receiver`.

use super::signal::{Fault, Signal};
use crate::cores::common::symbol_pairs::deviation;
use crate::harness::case::{Case, Extent};
use crate::harness::random::Random;
use spacelink_model::config::{Modulation, Profile, TmConfig};
use spacelink_model::internal::sync::fixed_receiver::acquisition_bits;
use spacelink_model::internal::sync::fixed_receiver::deframer::tolerances;
use spacelink_model::internal::sync::fixed_receiver::verdict::{buffer_slots, guarded_rows};

/// The longest CADU, in octets, for which the vector files get the cases of several frames.
const SHORT_CADU: usize = 100;

/// The name of the case in which the consumer stalls until the core takes no more symbols.
const FULL_BUFFER: &str = "full_buffer";

/// A case's name, the noise's standard deviation, and the function that builds its signal.
type Recipe<'a> = (&'static str, i32, &'a dyn Fn(&mut Signal));

/// The number of frames within which the receiver finds a clean signal.
fn searching(config: &TmConfig) -> usize {
    acquisition_bits(config).div_ceil(config.cadu_bits())
}

pub(super) fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let config = &profile.tm;
    let (length, (anywhere, expected)) = (config.codeblock_length(), tolerances(config));
    let (bits, guarded, again) = (8 * length, guarded_rows(config) * config.interleave(), searching(config));
    let zeros = || vec![0; config.frame_length()];
    let one: [Recipe; 1] =
        [("one_noisy_frame", deviation(config, -3), &|signal| _ = signal.noise(3).frames(1))];
    let short: [Recipe; 2] = [
        ("slip", 0, &|signal| {
            _ = signal.frames(2).fault(bits / 2, Fault::Dropped(1)).frames(again.min(12) + 1)
        }),
        ("reversal", 0, &|signal| _ = signal.frames(1).fault(9, Fault::Reversed).frames(2)),
    ];
    let long: [Recipe; 17] = [
        ("steady", 0, &|signal| _ = signal.frames(4)),
        ("noise_at_the_threshold", deviation(config, 1), &|signal| {
            signal.fault(0, Fault::Reversed).fault(0, Fault::Dropped(1)).frames(4);
        }),
        ("pure_noise", 90, &|signal| _ = signal.noise(3000)),
        ("damaged_markers", 0, &|signal| {
            signal
                .cadu(anywhere + 1, &[])
                .cadu(anywhere, &[])
                .cadu(expected, &[guarded - 1])
                .cadu(expected + 1, &[]);
            signal
                .cadu(0, &[guarded])
                .cadu(expected + 1, &[])
                .cadu(expected + 1, &[])
                .cadu(expected + 1, &[])
                .frames(1);
        }),
        ("early_and_late_markers", 0, &|signal| {
            signal.frames(2).bits.pop();
            signal.frames(1).noise(1).frames(2).noise(8).frames(1);
        }),
        ("false_markers", 0, &|signal| {
            signal.marker(1).noise(100);
            for wrong in [length - guarded - 1, length - guarded, length - 1, 0] {
                let frame = signal.frame_with_marker(3);
                signal.marker(0).codeblock(frame, &[wrong]);
            }
        }),
        // The first true marker is damaged, so the receiver locks on the marker inside the frames.
        ("false_lock", 0, &|signal| {
            for index in 0..buffer_slots(config) + 4 {
                let frame = signal.frame_with_marker(config.frame_length() / 2);
                signal.marker(if index == 0 { expected } else { 0 }).codeblock(frame, &[]);
            }
        }),
        // Each frame has a marker inside it, and one frame is lost at each place of the buffer in turn.
        ("losses_under_a_true_lock", 0, &|signal| {
            let (slots, ruined) =
                (buffer_slots(config), Vec::from_iter((0..length / 2).map(|at| length / 4 + at)));
            for index in 0..slots * (slots + 1) {
                let frame = signal.frame_with_marker(config.frame_length() / 8);
                signal.marker(0).codeblock(frame, if index % (slots + 1) == 1 { &ruined } else { &[] });
            }
        }),
        ("slips_there_and_back", 0, &|signal| {
            (0..3).fold(signal.frames(1), |signal, _| {
                signal.fault(bits / 2, Fault::Dropped(1)).frames(again.min(4))
            });
        }),
        ("errors_at_both_ends", 0, &|signal| {
            let ends = (0..config.interleave()).flat_map(|column| [column, length - 1 - column]);
            signal.frames(1).cadu(0, &ends.collect::<Vec<_>>()).frames(1);
        }),
        ("dropouts", 0, &|signal| {
            signal.frames(1).fault(0, Fault::Dropout(bits, 0));
            signal.marker(0).bits.extend(std::iter::repeat_n(true, bits));
            signal.frames(1).fault(bits / 2, Fault::Dropout(48, 0));
        }),
        ("frames_of_zeros", 0, &|signal| {
            for errors in [0, 0, expected + 1, 0] {
                signal.marker(errors).codeblock(zeros(), &[]);
            }
            signal.noise(50);
        }),
        // Each frame stands alone, and has a number of wrong octets in each codeword.
        ("lone_frames_of_mostly_zeros", 0, &|signal| {
            for rows in [0, 3, 4, 5] {
                let frame = signal.mostly_zeros(6);
                let wrong: Vec<usize> = (guarded..).take(rows * config.interleave()).collect();
                signal.marker(0).codeblock(frame, &wrong).noise(bits.min(100));
            }
        }),
        // The frames also vary the number of corrections, and the distance from a frame of equal octets.
        (FULL_BUFFER, 0, &|signal| {
            let reach = config.rs().check_symbols() / 2 * config.interleave();
            for index in 0..3 * buffer_slots(config) + 1 {
                let frame = signal.mostly_zeros([0, length / 4, length / 8, length][index % 4] + index);
                let wrong: Vec<usize> = (0..[reach, 1, reach / 2][index % 3].min(reach)).collect();
                signal.marker(0).codeblock(frame, &wrong);
            }
        }),
        ("lone_frames_after_damaged_markers", 0, &|signal| {
            for (errors, wrong) in [(1, length - guarded), (0, length - 1), (1, length - guarded - 1)] {
                signal.cadu(errors, &[wrong]).noise(bits.min(100));
            }
        }),
        ("burst_after_noise", 0, &|signal| _ = signal.noise(200).fault(bits, Fault::Inserted(301)).frames(1)),
        ("wrong_fecf", 0, &|signal| {
            let frames = [(); 2].map(|()| signal.random.octets(config.frame_length()));
            frames
                .into_iter()
                .filter(|_| config.fecf())
                .for_each(|frame| _ = signal.frames(1).marker(0).codeblock(frame, &[]));
        }),
    ];
    let turns: [Recipe; 1] = [("rotations", 0, &|signal| {
        for fault in [Fault::Turned, Fault::Mirrored, Fault::Dropped(1)] {
            signal.frames(1).fault(bits / 2, fault).frames(again.min(20));
        }
    })];
    let is_full = extent == Extent::Full;
    let recipes = one
        .into_iter()
        .chain(short.into_iter().filter(|_| is_full || config.cadu_length() <= SHORT_CADU))
        .chain(long.into_iter().filter(|_| is_full))
        .chain(turns.into_iter().filter(|_| is_full && config.modulation() == Modulation::Qpsk));
    let case = |(name, deviation, build): Recipe| {
        let mut signal = Signal::new(config, random);
        build(&mut signal);
        let is_empty = signal.bits.is_empty();
        Case {
            fills_the_core: name == FULL_BUFFER,
            ..Case::new(name, (!is_empty).then(|| signal.symbols(deviation)))
        }
    };
    recipes.map(case).collect()
}
