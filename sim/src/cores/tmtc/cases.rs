//! The test cases of `tmtc`, and the input that makes it recover from an arbitrary state.

use super::plan::Plan;
use super::steps::Step;
use super::{board_cases, pulse_cases, receiver_cases, security_cases};
use crate::cores::common::channel::{cltu, flipped};
use crate::cores::common::ground::random_packet;
use crate::cores::tc_decoder::{cases, recovery};
use crate::cores::tm_framer::cases::recovery_lengths;
use crate::harness::case::{Case, Extent, joined};
use crate::harness::keys::{TEST_EPOCH, test_downlink_key, words_of};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use spacelink_hdl::internal::{Access, BusRegister};
use spacelink_model::config::{Code, Convention, FduPort, Profile, Rs, Security};
use spacelink_model::internal::datalink::tm::Layout;
use spacelink_model::internal::sync::cadu::modulator::Coding;
use spacelink_model::tc::cop::Command;
use spacelink_model::tc::{FrameType, start_sequence};

/// The maximum number of cycles that a case may spend on frames at the profile's own rate, or on waiting for a flush.
const LONGEST_WAIT: usize = 1_000_000;

/// The maximum number of cycles that the merger needs to empty one receiver's queue, whatever the queue contains.
const QUEUE_CLOCKS: usize = 130_000;

/// Queues a packet that exactly fills a frame on each downlink virtual channel.
fn whole_frames(plan: &mut Plan) {
    let Ok(layout) = Layout::new(plan.profile) else { return };
    plan.profile
        .tm
        .vcid()
        .into_iter()
        .enumerate()
        .for_each(|(place, vcid)| plan.packet(place, layout.field_of(vcid)));
}

/// Sends a type-AD frame on each uplink virtual channel, and then waits for the CLCWs if the downlink carries them.
fn acknowledged(plan: &mut Plan) {
    for vcid in plan.profile.tc.vcid() {
        let frame = crate::cores::tc_decoder::sender::Sender { vcid, ..plan.sender() }.ad(0);
        plan.send(0, &frame);
    }
    plan.steps.extend(plan.profile.tm.ocf().then_some(Step::Clcws));
}

/// Writes random values to every address that does not affect the downlink, and reads every address back.
fn any_writes(plan: &mut Plan) {
    let is_skipped = |own: &&BusRegister| {
        own.access == Access::Push || ["DIVIDER", "CODING", "COMMAND"].contains(&&*own.name)
    };
    let skipped: Vec<usize> = plan.map.iter().filter(is_skipped).map(|register| register.offset).collect();
    for round in 0..3 {
        for address in (0..512).step_by(4).filter(|address| !skipped.contains(address)) {
            let (value, strobes) =
                (plan.random.word() as u32, if round == 0 { 15 } else { plan.random.below(16) as u8 });
            plan.steps.push(Step::Write { offset: address + plan.random.below(4), value, strobes });
        }
        (0..512).step_by(4).for_each(|address| plan.read_at(address));
    }
    // Every writable bit is set and cleared twice, and a write without the lowest byte's strobe changes none of them.
    for value in [!0, 0, !0, 0] {
        for name in ["TIME_PERIOD", "RECEIVER_ENABLE", "CLCW_STATUS", "IRQ_ENABLE", "CHANNEL_SELECT"] {
            plan.write(name, value);
            plan.write_octets(name, !value, 0b1110);
            plan.read(name);
        }
        for name in ["CODING", "COMMAND", "IRQ_PENDING"] {
            plan.write_octets(name, !0, 0b1110);
        }
    }
}

/// Gives each receiver a corrected codeword, a rejected codeword and a loss of lock, and frames whose version and
/// virtual channel fields are all ones. A good frame follows each of these.
fn damaged_frames(plan: &mut Plan) {
    let config = &plan.profile.tc;
    let first_codeword = 8 * start_sequence(config).len();
    for receiver in (0..2 * config.inputs()).map(|turn| turn % config.inputs()) {
        let command = plan.command(20);
        let damaged = [
            flipped(command.clone(), [first_codeword + 9]),
            flipped(command.clone(), [first_codeword + 9, first_codeword + 20]),
            command[..command.len().min(first_codeword + 100)].into(),
            cltu(config, &plan.sender().altered(0xC0_00FC_0000)),
            cltu(config, &plan.sender().altered(0xFC_0000)),
        ];
        for symbols in damaged {
            let good = plan.command(1);
            for symbols in [symbols, good] {
                plan.uplink(&[(receiver, 0, &symbols)]);
                plan.read("LAST_FRAME");
            }
        }
    }
    plan.read(
        "COUNT_CORRECTED COUNT_END_REJECTED COUNT_END_INACTIVE COUNT_VERDICT_VERSION COUNT_VERDICT_CHANNEL",
    );
}

/// Sends a command with each one bit of the start sequence wrong, and with each two neighbouring bits wrong.
fn damaged_start_sequences(plan: &mut Plan) {
    let (bits, inputs) = (8 * start_sequence(&plan.profile.tc).len(), plan.profile.tc.inputs());
    for (bit, errors) in (0..bits).flat_map(|bit| [(bit, 1), (bit, 2)]) {
        let command = flipped(plan.command(1), (0..errors).map(|next| (bit + next) % bits));
        plan.uplink(&[(bit % inputs, 0, &command)]);
    }
    plan.read("COUNT_CLTUS");
}

/// Causes interrupts, and checks `irq` while each cause is enabled in turn.
fn interrupts(plan: &mut Plan) {
    let (good, foreign) = (plan.sender().data(FrameType::Bd, 0, 1), plan.sender().altered(1 << 24));
    let mut long = random_packet(plan.field, plan.random);
    long.extend([0; 4]);
    let timed = plan.profile.tm.vcid().iter().position(|&vcid| vcid == 0).unwrap_or(0);
    plan.hurry();
    for frame in [good, foreign] {
        plan.send(0, &frame);
        plan.read("IRQ_PENDING");
    }
    plan.steps.extend([Step::Irq, Step::Packet(timed, long), Step::Drain, Step::Frames(1)]);
    plan.read_all();
    for cause in
        "IRQ_FDU IRQ_DISCARD IRQ_LOSS IRQ_PACKET_ERROR IRQ_UPSET IRQ_FDU_READY IRQ_IGNORED IRQ_TIME IRQ_FRAME"
            .split(' ')
    {
        plan.write("IRQ_ENABLE", plan.bits(cause));
        plan.then(Step::Irq);
        if !["IRQ_TIME", "IRQ_FRAME"].contains(&cause) {
            plan.write("IRQ_PENDING", plan.bits(cause));
            plan.then(Step::Irq);
            plan.read("IRQ_PENDING");
        }
    }
}

/// Changes the coding and the symbol rate for every frame. The time strobe marks every second frame.
fn switches(plan: &mut Plan, may_code: bool) {
    let frames = (6000 / plan.profile.tm.cadu_length()).clamp(4, 40);
    plan.hurry();
    plan.write("TIME_PERIOD", 1);
    plan.packet(0, (frames + 1) * plan.field);
    for frame in 0..frames {
        let coding =
            [0b0101, 0b1000, 0b0011, 0b0110].get(frame).copied().unwrap_or(plan.random.word() as u32);
        plan.write("CODING", coding & !(u32::from(!may_code) * plan.bits("CODING_CONV")));
        let divider = [2, 0, 3, 1].get(frame).copied().unwrap_or(2 + plan.random.below(6) as u32);
        plan.write("DIVIDER", divider);
        plan.read("CODING DIVIDER CLOCK STROBE_CLOCK");
        plan.then(Step::Frames(1));
    }
    plan.write("CODING", 0);
    plan.then(Step::Drain);
    plan.read("COUNT_FRAMES_SENT COUNT_PACKET_FRAMES");
    // Write each octet of the divider separately. Then set very low rates, and leave each at once with COMMAND_APPLY.
    for lane in 0..4 {
        let value = plan.random.word() as u32 | 1 << 9;
        plan.write_octets("DIVIDER", value, 1 << lane);
        plan.read("DIVIDER");
    }
    for (divider, clocks) in [(600, 20_000), (0xFF_FFFD, 1000), (0xFF_FFFD, 1000)] {
        for (divider, clocks) in [(divider, clocks), (2, 400)] {
            plan.write("DIVIDER", divider);
            plan.write("COMMAND", plan.bits("COMMAND_APPLY"));
            plan.then(Step::Wait(clocks));
        }
    }
}

/// Takes every field of the CLCW high and low twice, and likewise the pointers of the FDU buffer.
fn extremes(plan: &mut Plan) {
    plan.hurry();
    for is_high in [true, false, true, false] {
        plan.write("CLCW_STATUS", 7 * u32::from(is_high));
        let frame = plan.sender().command(Command::SetVr(255 * u8::from(is_high)));
        plan.send(0, &frame);
        let all = u64::from(is_high) * ((1 << plan.profile.tc.inputs()) - 1);
        plan.then(Step::Radio { locks: all, carriers: all });
        plan.steps.extend(plan.profile.tm.ocf().then_some(Step::Clcws));
        plan.read("RECEIVERS");
        // The model outputs a CLTU only when it ends, and a CLTU without a tail sequence ends only when lock is lost.
        plan.then(Step::Radio { locks: 0, carriers: all });
        // With LDPC each symbol takes so many cycles that only a short command is sent.
        let command = plan.command(if plan.profile.tc.code() == Code::Bch { 1017 } else { 1 });
        plan.uplink(&[(0, 0, &command)]);
    }
}

pub fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let of_decoder = cases::cases(profile, Extent::Compact, random);
    let (plan, config) = (&mut Plan::new(profile, random), &profile.tm);
    let mut cases = vec![plan.case("there_and_back", |plan| {
        plan.hurry();
        plan.write("IRQ_ENABLE", plan.bits("IRQ_FDU"));
        plan.write("CLCW_STATUS", 5);
        plan.then(Step::Radio { locks: 1 << (profile.tc.inputs() - 1), carriers: 1 });
        board_cases::partner_sends(plan, 1, false);
        whole_frames(plan);
        let command = plan.command(20);
        plan.uplink(&[(0, 0, &command)]);
        acknowledged(plan);
        plan.then(Step::Drain);
    })];
    cases.extend(pulse_cases::cases(plan, extent));
    cases.extend(security_cases::cases(plan));
    if extent == Extent::Compact {
        return cases;
    }
    // With the MetOp convention and no outer code, the monitor cannot recover a frame's last bit from the pins. The
    // convolutional code must then stay off.
    let may_code = config.rs() != Rs::Off || config.convention() != Convention::Metop;
    let Coding { conv, split_phase, .. } = Coding::of(config);
    let frame_clocks =
        (8 * config.cadu_length() * config.divider()) << (usize::from(conv) + usize::from(split_phase));
    let frames = 1 + config.vcid().len().max(profile.tc.vcid().len());
    cases.extend((may_code && frames * frame_clocks < LONGEST_WAIT).then(|| {
        plan.case("no_software", |plan| {
            whole_frames(plan);
            acknowledged(plan);
            plan.then(Step::Drain);
        })
    }));
    cases.push(plan.case("switches", |plan| switches(plan, may_code)));
    cases.extend((16 * config.cadu_length() * config.flush_frames() < LONGEST_WAIT).then(|| {
        plan.case("packets", |plan| {
            plan.hurry();
            for index in 0..12 {
                let length = plan.random.below(plan.field / 4 + 20);
                plan.packet(index % config.vcid().len(), length);
            }
            plan.steps.extend([Step::Packet(0, vec![0x20; 9]), Step::Packet(0, vec![0; 2]), Step::Drain]);
            // Too little of the frame is left for an idle packet, so that packet runs on into the next frame.
            for length in [plan.field - 3, 9] {
                plan.packet(0, length);
                plan.then(Step::Drain);
            }
        })
    }));
    cases.push(plan.case("interrupts", interrupts));
    cases.push(plan.case("extremes", extremes));
    cases.push(plan.case("careless_software", |plan| {
        plan.read_all();
        any_writes(plan);
        // With FDUs on the bus, a hung master leaves nobody to read them.
        plan.steps.extend((profile.tc.fdu_port() == FduPort::Stream).then_some(Step::Hang));
        for receiver in 0..profile.tc.inputs() {
            let command = plan.command(5);
            plan.uplink(&[(receiver, 0, &command)]);
        }
    }));
    cases.extend(board_cases::cases(plan));
    cases.extend(receiver_cases::cases(plan));
    cases.extend((profile.tc.code() == Code::Bch).then(|| plan.case("damaged_frames", damaged_frames)));
    cases.extend(
        (profile.tc.code() == Code::Bch)
            .then(|| plan.case("damaged_start_sequences", damaged_start_sequences)),
    );
    // Reuse the cases of `tc_decoder`. With LDPC each symbol takes so many cycles that only one of them is run.
    let plain = of_decoder
        .into_iter()
        .filter(|case| case.overload.is_none() && case.hold.is_none() && !case.needs_ready);
    for (index, Case { name, input, .. }) in
        plain.take(if profile.tc.code() == Code::Bch { 99 } else { 1 }).enumerate()
    {
        cases.push(plan.case(&name, |plan| {
            for symbols in &input {
                plan.then(Step::Uplink(vec![plan.burst_of(index % profile.tc.inputs(), 0, symbols)]));
            }
            let is_read =
                |name: &&str| name.starts_with("COUNT") || name.starts_with("CLCW") || *name == "LAST_FRAME";
            let names: Vec<&str> = plan.map.iter().map(|register| &*register.name).filter(is_read).collect();
            plan.read(&names.join(" "));
        }));
    }
    cases
}

/// Recovery from an arbitrary state. Software must write the settings again. Everything else recovers in the same way
/// as `tc_decoder` and `tm_framer`.
pub fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    let (uplink, (settling, probe)) = (recovery::decoder(profile, random), recovery_lengths(profile));
    let (plan, channels) = (&mut Plan::new(profile, random), profile.tm.vcid().len());
    let queue_clocks = QUEUE_CLOCKS + 31 * super::checking_clocks(&profile.tc, 2048);
    plan.then(Step::Wait(8));
    plan.hurry();
    plan.write("COMMAND", plan.bits("COMMAND_APPLY COMMAND_ERASE_PACKETS"));
    let is_sealed = profile.tm.security() != Security::Off;
    if is_sealed {
        plan.load(plan.bits("KEY_SELECT_DOWNLINK"), &words_of(&test_downlink_key()));
        plan.write("TM_EPOCH", TEST_EPOCH);
    }
    (0..channels).for_each(|place| settling.iter().for_each(|&length| plan.packet(place, length)));
    let (inputs, unlock) = (profile.tc.inputs(), plan.sender().command(Command::Unlock));
    let idle = joined(&uplink.settling);
    plan.then(Step::Uplink((0..inputs).map(|receiver| plan.burst_of(receiver, 0, &idle)).collect()));
    // A queue learns where its next frame begins from the end of the previous one, so each receiver may lose one frame.
    (0..inputs).for_each(|receiver| plan.send(receiver, &unlock));
    // A good frame sets the receivers' time base. Each queue may then still hold 31 entries of 2048 octets, which must
    // drain.
    plan.send(0, &unlock);
    plan.then(Step::Wait(inputs * queue_clocks));
    let settling = plan.input();

    plan.hurry();
    plan.write("IRQ_ENABLE", plan.bits("IRQ_DISCARD IRQ_LOSS IRQ_PACKET_ERROR IRQ_PULSE_LOST IRQ_IGNORED"));
    (0..channels).for_each(|place| plan.packet(place, probe));
    plan.then(Step::Uplink(vec![plan.burst_of(profile.tc.inputs() - 1, 0, &joined(&uplink.probe))]));
    plan.then(Step::Drain);
    let bound = format!(
        "the rate{} and the coding written again, and any packet FIFOs erased; {}, with a frame on each \
         receiver, a further good frame, and {queue_clocks} clocks for each receiver after the idle symbols; and \
         2 packets and 3 frames on each channel",
        if is_sealed { ", the downlink's key" } else { "" },
        uplink.bound
    );
    Recovery { bound, settling, probe: plan.input(), reader: None }
}
