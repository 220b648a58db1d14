//! The cases of `tc_decoder`.

use super::sender::Sender;
use super::{security_cases, stall_cases};
use crate::cores::common::channel::{cltu, damaged, flipped, noise, received, spaced};
use crate::harness::case::{Case, Extent, joined};
use crate::harness::random::Random;
use spacelink_model::config::{Code, Profile};
use spacelink_model::internal::sync::cltu::annex_f::EXAMPLES;
use spacelink_model::tc::FrameType::{Ad, Bc, Bd};
use spacelink_model::tc::cop::Command;
use spacelink_model::tc::tail_sequence;

pub fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let config = &profile.tc;
    let mut sender = Sender { config, random, vcid: config.vcid()[0] };
    let own = sender.own();
    let (positive, negative) = (own.positive_window(), own.window() - own.positive_window());
    let (unlock, set) =
        (sender.command(Command::Unlock), |sender: &Sender, value| sender.command(Command::SetVr(value)));
    let examples = EXAMPLES.iter().take(if config.code() == Code::Bch { 16 } else { 3 });
    let mut cases =
        vec![sender.case("annex_f", &examples.map(|example| example.frame.to_vec()).collect::<Vec<_>>())];

    let frames = [
        set(&sender, 254),
        sender.ad(254),
        sender.ad(0),
        sender.ad(255),
        sender.ad(255),
        sender.data(Bd, 0, 2),
        sender.ad(0),
    ];
    cases.push(sender.case("sequence_wrap", &frames));
    let mut frames = vec![
        sender.ad(positive - 1),
        sender.ad(256 - negative),
        sender.ad(positive),
        sender.ad(0),
        sender.data(Bd, 0, 1),
    ];
    frames.extend([set(&sender, 9), unlock.clone(), sender.ad(255 - negative), unlock, sender.ad(0)]);
    cases.push(sender.case("window_and_lockout", &frames));
    let bits = (0..40).step_by(extent.pick(5, 1)).chain([37, 36, 34]);
    let mut frames: Vec<_> = bits.map(|bit| sender.altered(1 << bit)).collect();
    frames.extend([sender.altered(0x30 << 32), sender.altered(0x800), sender.ad(0)]);
    cases.push(sender.case("wrong_header_bits", &frames));
    let commands: [&[u8]; 7] =
        [&[1], &[0, 0], &[0x82], &[0x82, 1, 0], &[0x80, 0, 0], &[0, 0, 0], &[0x82, 0, 0, 0]];
    cases.push(sender.case("invalid_commands", &commands.map(|command| sender.frame(Bc, 0, command))));
    let (mut wrong, whole) = (sender.data(Bd, 0, 20), sender.data(Bd, 0, 70));
    wrong[6] ^= 1;
    let too_long = own.with([("max-frame-length", "1024")]).unwrap_or_default();
    let over = sender.frame_for(&too_long, Bd, 0, &vec![0xC0; own.max_fdu_length().min(60) + 1]);
    let frames =
        [wrong, whole[..1].to_vec(), whole[..whole.len() / 3].to_vec(), vec![0; 9], over, sender.ad(0)];
    cases.push(sender.case("wrong_fecf_and_lengths", &frames));
    let frames = [
        [sender.ad(0), sender.altered(1 << 24), sender.ad(1)].concat(),
        [sender.data(Bd, 0, 1), whole[..whole.len() / 2].to_vec()].concat(),
    ];
    cases.push(sender.case("several_frames_in_a_cltu", &frames));
    if own.segments() {
        let segments = (0..extent.pick(16, 150)).map(|_| {
            let map = [0, 31, sender.random.below(32) as u8]
                [sender.random.below(if extent == Extent::Full { 3 } else { 2 })];
            let header = ((sender.random.below(4) as u8) << 6) | map;
            match sender.random.below(8) {
                0 => sender.frame(Bd, 0, &[header | 32, 1][..1 + usize::from(header > 0xC0)]),
                1 | 2 => sender.frame(Bd, 0, &crate::cores::common::uplink::reset_of(map)),
                _ => sender.frame(Bd, 0, &[header, map, 7]),
            }
        });
        let segments: Vec<_> = segments.collect();
        cases.push(sender.case("segments", &segments));
    }
    let mut frames = Vec::new();
    for index in 0..extent.pick(4, if config.code() == Code::Bch { 200 } else { 20 }) {
        sender.vcid = config.vcid()[sender.random.below(config.vcid().len())];
        let near = (index / 3 / config.vcid().len() + sender.random.below(3)) % 256;
        frames.push(match sender.random.below(10) {
            0 => sender.command(Command::Unlock),
            1 => set(&sender, near as u8),
            2 => sender.data(Bd, 0, 1 + near % 30),
            _ => sender.ad(near),
        });
    }
    cases.push(sender.case("random_traffic", &frames));
    if config.vcid().len() > 1 || own.segments() {
        let frames: Vec<_> =
            config.vcid().into_iter().flat_map(|vcid| limits(&mut sender, vcid, extent)).collect();
        cases.push(sender.case("limits_of_each_channel", &frames));
    }
    cases.extend(security_cases::cases(&mut sender, extent));
    if extent == Extent::Full {
        cases.extend(long_cases(profile, &mut sender));
        cases.extend(stall_cases::cases(profile, &mut sender));
    }
    cases
}

/// Makes frames at the limits of one virtual channel's sliding window, maximum frame length and list of MAPs.
fn limits(sender: &mut Sender, vcid: u8, extent: Extent) -> Vec<Vec<u8>> {
    sender.vcid = vcid;
    let own = sender.own();
    let mut frames = vec![sender.ad(own.positive_window() - 1), sender.ad(own.positive_window())];
    if own.max_frame_length() < extent.pick(64, 1024) {
        let unlimited = own.with([("max-frame-length", "1024")]).unwrap_or_default();
        let lengths = [own.max_fdu_length(), own.max_fdu_length() + 1];
        frames.extend(lengths.map(|length| sender.frame_for(&unlimited, Bd, 0, &vec![0xC0; length])));
    }
    let maps = (0..64).filter(|map| own.segments() && (extent == Extent::Full || map % 32 == 3 || *map == 4));
    frames.extend(maps.map(|map| sender.frame(Bd, 0, &[0xC0 | map, map])));
    frames
}

fn long_cases(profile: &Profile, sender: &mut Sender) -> Vec<Case> {
    let config = &profile.tc;
    let longest = sender.longest();
    let steady: Vec<_> = (0..3).map(|sequence| sender.data(Ad, sequence, longest)).collect();
    let mixed: Vec<_> = (0..14)
        .map(|sequence| sender.data(Ad, sequence, if sequence % 7 == 0 { longest } else { 1 }))
        .collect();
    let mut cases = vec![
        sender.case("steady", &steady),
        Case { needs_ready: true, ..sender.case("short_frames_behind_a_long_one", &mixed) },
    ];

    // Each start sequence has one or two errors, and both polarities are used. With BCH, the last CLTU is too long.
    let mut cltus = Vec::new();
    for place in 0..64 {
        let errors = [place % 16, (place + 1 + place / 16) % 16];
        let cltu = flipped(cltu(config, &sender.data(Bd, 0, 1)), errors[..1 + place / 32].to_vec());
        cltus.push(if place & 16 == 0 { cltu } else { !cltu });
    }
    cltus.extend(
        (config.code() == Code::Bch)
            .then(|| cltu(config, &[sender.ad(0), vec![0; config.capacity()]].concat())),
    );
    cases.push(Case::new("start_errors_and_too_long", [received(config, &spaced(cltus, 8))]));

    let frames = [0, 1, 2, 3].map(|sequence| cltu(config, &sender.data(Ad, sequence / 3, 40)));
    let corrupted = damaged(frames[0].clone(), 20, 64, 40, sender.random);
    let corrected = damaged(!frames[2].clone(), 1, 80, 8, sender.random);
    let bursts = [
        joined(&[noise(2000, sender.random), corrupted]),
        frames[1][..frames[1].len() / 2].into(),
        joined(&[corrected, frames[3].clone()]),
    ];
    // The channel is lost while the last codeword's data is still leaving the error corrector.
    let cut_off = |(length, extra): (usize, usize)| {
        let whole = cltu(config, &sender.data(Bd, 0, length));
        let end = whole.len() - 8 * tail_sequence(config).len() + extra;
        received(config, &whole[..end.min(whole.len())].into())
    };
    cases.push(Case::new("lost_after_the_last_codeword", [(7, 0), (6, 1), (14, 9), (3, 30)].map(cut_off)));
    // The last bits of a rejected codeword are also the first bits of a start sequence. The search must not use them.
    let overlaps = [1, 2, 8, 15].map(|shared| {
        let [first, second] = [3, 4].map(|length| cltu(config, &sender.data(Bd, 0, length)));
        joined(&[first[..first.len() - shared].into(), second])
    });
    let overlaps =
        Case::new("start_overlaps_rejected_codeword", [spaced(overlaps, 2 * config.codeword_bits())]);
    cases.extend((config.code() == Code::Bch).then_some(overlaps));
    cases.push(Case::new("noise_and_lost_channel", bursts.map(|bits| received(config, &bits))));
    cases
}
