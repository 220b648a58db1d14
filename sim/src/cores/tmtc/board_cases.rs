//! The test cases of `tmtc` for what a processor and a redundant partner do: aborts, the registers that describe the
//! channels, reading FDUs through the bus, and the cross-strap.

use super::plan::Plan;
use super::steps::Step;
use crate::cores::common::ground::random_packet;
use crate::cores::tc_decoder::sender::Sender;
use crate::harness::case::Case;
use spacelink_model::config::FduPort;
use spacelink_model::internal::methods::*;
use spacelink_model::tc::FrameType::Bd;

/// The bits of a CLCW that say which COP is in effect. The core's own CLCWs have `01` there, and the partner's never
/// do.
pub(super) const COP_FIELD: u32 = 3 << 24;
pub(super) const OWN_COP: u32 = 1 << 24;

/// Gives the redundant partner new CLCWs for so many channels, if the core has a cross-strap.
pub(super) fn partner_sends(plan: &mut Plan, channels: usize, is_damaged: bool) {
    if plan.profile.tm.cross_strap() {
        let random = (0..channels).map(|_| plan.random.word() as u32);
        let clcws =
            random.map(|word| if word & COP_FIELD == OWN_COP { word ^ COP_FIELD } else { word }).collect();
        plan.then(Step::Partner { clcws, is_damaged });
    }
}

/// The partner changes its CLCWs and its number of channels, sends damaged messages, and falls silent.
fn cross_strap(plan: &mut Plan) {
    plan.hurry();
    for (channels, is_damaged) in
        [(3, false), (1, false), (1, true), (2, false), (0, false), (5, false), (2, false)]
    {
        partner_sends(plan, channels, is_damaged);
        plan.steps.extend(plan.profile.tm.ocf().then_some(Step::Clcws));
        plan.read("PARTNER");
    }
}

/// Abandons packets at several points on each channel. The packet before each and the one after it must arrive whole.
fn aborts(plan: &mut Plan) {
    plan.hurry();
    let (config, first_abort) = (&plan.profile.tm, plan.bits("COMMAND_ABORT_PACKET").trailing_zeros());
    for (place, vcid) in config.vcid().into_iter().enumerate() {
        // Each pair is the length in the packet's header, and the number of octets that are given before the abort.
        let mut cuts = vec![(9, 4), (30, 12), (8, 8), (7, 16)];
        cuts.extend(
            config.bus_vcid().contains(&vcid).then_some([(1100, 1020), (1100, 1024)]).into_iter().flatten(),
        );
        for (declared, given) in cuts {
            let mut octets = random_packet(declared, plan.random);
            octets.resize(given, 0x11);
            plan.packet(place, 11);
            plan.then(Step::Unfinished(place, octets));
            // The core may first have to finish the frames that hold the packet's beginning.
            plan.steps.extend((given > 1000).then_some(Step::Frames(given / plan.field + 4)));
            for _ in 0..2 {
                plan.write("COMMAND", 1 << (first_abort + place as u32));
                plan.then(Step::Wait(100));
            }
        }
        plan.packet(place, 13);
    }
    plan.then(Step::Drain);
    plan.read("COUNT_PACKET_ERRORS IRQ_PENDING");
}

/// Leaves some MAPs of each channel with an unfinished unit and locks others out, and reads every channel's registers.
fn channels(plan: &mut Plan) {
    let config = &plan.profile.tc;
    for vcid in config.vcid().into_iter().filter(|&vcid| config.of_channel(vcid).segments()) {
        let maps = config.of_channel(vcid).data_maps();
        // A first segment begins a unit, and a continuing segment without one locks its MAP out.
        for flags in [0x40, 0x00, 0x40, 0x00] {
            let header = flags | maps[plan.random.below(maps.len())];
            let frame = Sender { vcid, ..plan.sender() }.frame(Bd, 0, &[header, 1]);
            plan.send(0, &frame);
        }
    }
    for select in 0..=config.vcid().len().max(plan.profile.tm.vcid().len()) {
        plan.write("CHANNEL_SELECT", select as u32);
        plan.read("SPACECRAFT LINKS CHANNEL PAC_REASSEMBLING PAC_LOCKOUT");
    }
}

/// Reads FDUs of every length modulo 4 register by register: too far, in part and not at all. The next FDU must be
/// whole.
fn fdu_registers(plan: &mut Plan) {
    for (length, words) in [(1, 2), (2, 1), (3, 0), (4, 2), (5, 1), (8, 3), (23, 3), (23, 6), (40, 0)] {
        plan.then(Step::Stall(true));
        for length in [length, 6] {
            let command = plan.command(length);
            plan.uplink(&[(0, 0, &command)]);
            if length != 6 {
                plan.write("IRQ_PENDING", !0);
                plan.then(Step::Wait(4));
                plan.read("IRQ_PENDING FDU_STATUS");
                (0..words).for_each(|_| plan.read("FDU_DATA FDU_STATUS"));
            }
        }
        plan.write("COMMAND", plan.bits("COMMAND_ABORT_FDU"));
        plan.steps.push(Step::Wait(100));
        plan.read("IRQ_PENDING FDU_STATUS");
        plan.then(Step::Stall(false));
    }
}

pub fn cases(plan: &mut Plan) -> Vec<Case> {
    let (uplink, downlink) = (&plan.profile.tc, &plan.profile.tm);
    let mut cases = vec![plan.case("channels", channels)];
    // The case waits for a flush, which must not take too long.
    let flushes_soon = downlink.flush_frames() * downlink.cadu_length() < 60_000;
    cases.extend(flushes_soon.then(|| plan.case("aborts", aborts)));
    cases.extend((uplink.fdu_port() == FduPort::Bus).then(|| plan.case("fdu_registers", fdu_registers)));
    cases.extend(downlink.cross_strap().then(|| plan.case("cross_strap", cross_strap)));
    cases
}
