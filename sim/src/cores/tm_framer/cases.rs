//! The cases of `tm_framer`.

use super::steps::Step;
use crate::cores::common::ground::{as_sent, random_packet};
use crate::harness::case::{Case, Extent};
use crate::harness::keys::Keys;
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use spacelink_model::config::Profile;
use spacelink_model::internal::datalink::tm::Layout;
use spacelink_model::tm::Framer;

/// The maximum number of frame octets that a case may spend on waiting for a flush, or on making a frame count wrap.
const LONGEST_WAIT: usize = 400_000;

/// Builds the steps of a case. It also applies them to the model's framer, to know when every packet has been sent.
struct Writer<'a> {
    profile: &'a Profile,
    random: &'a mut Random,
    framer: Framer,
    /// The length of a frame's data field, which carries the packets, in octets.
    field: usize,
    steps: Vec<Step>,
}

impl Writer<'_> {
    fn send(&mut self, place: usize, given: Vec<u8>) {
        let vcid = self.profile.tm.vcid()[place];
        as_sent(&given).into_iter().for_each(|packet| self.framer.push(vcid, &packet).unwrap_or_default());
        self.steps.push(Step::Packet(place, given));
    }

    fn packet(&mut self, place: usize, length: usize) {
        let packet = random_packet(length, self.random);
        self.send(place, packet);
    }

    fn take(&mut self, frames: usize) {
        for _ in 0..frames {
            self.framer.next_frame(&[]);
            self.steps
                .push(Step::Take(self.profile.tc.vcid().iter().map(|_| self.random.word() as u32).collect()));
        }
    }

    /// Adds steps that read all complete frames, and then the frames that a flush completes, unless waiting for the
    /// flush would take too long.
    fn drain(&mut self) {
        let config = &self.profile.tm;
        let flush =
            Some(config.flush_frames()).filter(|frames| frames * config.frame_length() < LONGEST_WAIT);
        for wait in [flush.unwrap_or(0), 0] {
            while config.vcid().into_iter().any(|vcid| self.framer.waiting(vcid) > 0) {
                self.take(1);
            }
            self.take(wait);
        }
    }

    /// Sends packets whose `tlast` is early or late, and packets with a wrong version number. A good packet follows
    /// each.
    fn wrong_packets(&mut self, place: usize) {
        for (declared, given) in
            [(20, 19), (20, 21), (7, 1), (9, 5), (12, 6), (7, 8), (8, 40), (0, 1), (0, 9)]
        {
            let mut packet = random_packet(declared, self.random);
            packet[0] |= if declared == 0 { 0x20 << self.random.below(3) } else { 0 };
            packet.resize_with(given, || self.random.word() as u8);
            self.send(place, packet);
            self.packet(place, 9);
        }
    }

    fn random_traffic(&mut self, packets: usize, takes: bool) {
        for _ in 0..packets {
            let longest = [20, self.field, 3 * self.field][self.random.below(3)];
            let (place, length) =
                (self.random.below(self.profile.tm.vcid().len()), self.random.below(longest));
            self.packet(place, length);
            let frames = self.random.below(3) * usize::from(takes);
            self.take(frames);
        }
    }
}

pub fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let (Ok(layout), Ok(fresh)) = (Layout::new(profile), Framer::new(profile)) else { return vec![] };
    let (field, channels) = (layout.shortest_field(), profile.tm.vcid().len());
    let mut case = |name: &str, write: &dyn Fn(&mut Writer)| {
        let framer = Keys::for_tests(profile).framer(profile).unwrap_or_else(|_| fresh.clone());
        let mut writer = Writer { profile, random, framer, field, steps: Vec::new() };
        write(&mut writer);
        if !writer.steps.contains(&Step::Run) {
            writer.drain();
        }
        Case::new(name, writer.steps.iter().map(Step::encode))
    };
    let mut cases = vec![
        case("flush", &|writer| writer.packet(0, 10)),
        case("pointers", &|writer| {
            // These lengths give a packet that fills a frame, a packet header split between frames, a frame in which no
            // packet starts, and a remainder too small for an idle packet.
            for length in [field, 2 * field - 3, 2 * field - 1] {
                writer.packet(channels - 1, length);
            }
            writer.drain();
            writer.packet(channels - 1, 10);
        }),
        case("wrong_packets", &|writer| writer.wrong_packets(0)),
        case("turns", &|writer| {
            (0..channels).rev().for_each(|place| writer.packet(place, (1 + place % 2) * field + 1));
        }),
    ];
    if extent == Extent::Compact {
        return cases;
    }
    let flushes_soon = profile.tm.flush_frames() * profile.tm.frame_length() < LONGEST_WAIT;
    cases.push(case("room_for_an_idle_packet", &|writer| {
        for room in (1..10).chain([255, 256, 263, 519]).filter(|&room| room < field) {
            writer.packet(room % channels, 2 * field - room);
            writer.drain();
            writer.packet(room % channels, field - 7_usize.saturating_sub(room));
        }
    }));
    cases.push(case("random", &|writer| writer.random_traffic(20, true)));
    cases.push(case("backlog", &|writer| writer.random_traffic(8 * channels, false)));
    cases.push(case("longest_packet", &|writer| {
        writer.steps.push(Step::Run);
        writer.packet(0, 65542);
        // Send enough frames to make the frame count wrap in this case, whether the link is idle or busy.
        let frames = 260.min(LONGEST_WAIT / field);
        writer.packet(0, 2 * field - 65542 % field);
        (65542 / field..frames).for_each(|_| writer.packet(channels - 1, field));
    }));
    cases.extend(flushes_soon.then(|| {
        case("running", &|writer| {
            writer.steps.push(Step::Run);
            writer.random_traffic(20 * channels, false);
            (0..channels).for_each(|place| writer.wrong_packets(place));
        })
    }));
    // The frame count of the idle frames wraps twice.
    cases.push(case("idle_link", &|writer| writer.take(520.min(2 * LONGEST_WAIT / field))));
    cases
}

/// Returns the lengths in octets of the three packets that make a virtual channel recover from an arbitrary state, and
/// the length of the probe packet that then shows the channel working.
pub fn recovery_lengths(profile: &Profile) -> ([usize; 3], usize) {
    let field = Layout::new(profile).map_or(0, |layout| layout.field);
    // The first packet may be dropped, and the second may then be taken for the rest of an earlier packet. The third is
    // long enough to outlast the frames whose buffer positions and first header pointers are wrong.
    ([7, 7, 3 * field], field)
}

pub fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    let (settling, probe) = recovery_lengths(profile);
    let mut steps = |lengths: &[usize]| {
        let each =
            (0..profile.tm.vcid().len()).flat_map(|place| lengths.iter().map(move |&length| (place, length)));
        let packets = each.map(|(place, length)| Step::Packet(place, random_packet(length, random)));
        packets.chain([Step::Run]).map(|step| step.encode()).collect()
    };
    Recovery {
        bound: "2 packets and 3 frames on each channel".into(),
        settling: steps(&settling),
        probe: steps(&[probe]),
        reader: None,
    }
}
