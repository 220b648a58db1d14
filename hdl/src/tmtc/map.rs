//! The register map of `tmtc`. The register file, the C header and the manual's table are all generated from it.

use crate::datalink::tc::verdict::VERDICT_BITS;
use crate::interface::{Access, BusRegister, Field};
use spacelink_model::config::Profile;
use spacelink_model::internal::sync::cadu::modulator::Coding;
use spacelink_model::tc::Discard;

/// The ASCII letters "SL" in the upper 16 bits, and the version of this register map in the lower 16.
pub(super) const IDENTITY_VALUE: usize = 0x534C_0001;

/// Declares a group of registers, fields or counters: a constant for each, and a table of their names, numbers and
/// meanings. Each entry's doc comment must be a single line, and becomes its description in the manual.
macro_rules! numbered {
    ($table:ident { $(#[doc = $meaning:literal] $name:ident = $number:literal,)* }) => {
        $(#[doc = $meaning] pub(crate) const $name: usize = $number;)*
        const $table: &[(&str, usize, &str)] = &[$((stringify!($name), $name, $meaning.trim_ascii()),)*];
    };
}

numbered! { WORDS {
    /// The ASCII letters "SL" in the upper 16 bits, and the version of this register map in the lower 16.
    IDENTITY = 0,
    /// Clock cycles per downlink channel symbol, from the next frame on. 24 bits; 0 acts as 2, and 1 acts as 3.
    DIVIDER = 1,
    /// Switches the downlink's coding steps on or off, from the next frame on.
    CODING = 2,
    /// Writing 1 to a bit triggers its action.
    COMMAND = 3,
    /// A 4-bit n: the time strobe marks frames whose count is a multiple of 2^n. Values above 8 act as 8.
    TIME_PERIOD = 4,
    /// One bit per receiver. If 0, the receiver yields the holder role to others, but its frames are still accepted.
    RECEIVER_ENABLE = 5,
    /// The state of the receivers. LOCK, CARRIER, SUSPECT and HOLDER each have one bit per receiver.
    RECEIVERS = 6,
    /// The 3-bit status field that is sent in every CLCW.
    CLCW_STATUS = 7,
    /// The result of the most recent uplink frame.
    LAST_FRAME = 8,
    /// The pending interrupts. A bit is set when its event occurs.
    IRQ_PENDING = 9,
    /// Interrupt enables, with the same bits as IRQ_PENDING. `irq` is high while a bit is set in both registers.
    IRQ_ENABLE = 10,
}}

/// The index of the first CLCW in the register file's lists. The CLCWs come directly after the registers of `WORDS`.
pub(super) const FIRST_CLCW: usize = WORDS.len();

/// The word address of the first per-receiver counter.
const RECEIVER_COUNTERS: usize = 16;
/// The word address of the first general event counter.
const COUNTERS: usize = 32;
/// The word address of the first CLCW.
const CLCWS: usize = 64;

numbered! { CODING_BITS {
    /// Enables the convolutional code, at the profile's rate, or at rate 1/2 if the profile has none.
    CODING_CONV = 0,
    /// Enables the profile's randomizer, or the one with period 255 if the profile has none.
    CODING_RANDOMIZER = 1,
    /// Enables NRZ-M, in which a one is sent as a change of level.
    CODING_NRZ_M = 2,
    /// Enables split-phase, in which each symbol is followed by its inverse.
    CODING_SPLIT_PHASE = 3,
}}

numbered! { COMMAND_BITS {
    /// Applies DIVIDER and CODING at once, which may corrupt a frame. Use it to leave a very low rate quickly.
    COMMAND_APPLY = 0,
}}

numbered! { RECEIVERS_FIELDS {
    /// The receiver has bit lock.
    RECEIVERS_LOCK = 0,
    /// The receiver has a carrier.
    RECEIVERS_CARRIER = 8,
    /// The receiver's latest frame was bad.
    RECEIVERS_SUSPECT = 16,
    /// The receiver is the holder: the one whose CLTUs, corrections and bad frames are counted.
    RECEIVERS_HOLDER = 24,
    /// A command pulse packet is being executed.
    RECEIVERS_PULSING = 30,
    /// At least one receiver is decoding a CLTU.
    RECEIVERS_DECODING = 31,
}}

numbered! { LAST_FRAME_FIELDS {
    /// The frame's verdict code, as on the `verdict` port of `tc_decoder`.
    LAST_FRAME_VERDICT = 0,
    /// The frame's virtual channel field.
    LAST_FRAME_VCID = 8,
    /// Set once any frame has had a verdict since reset.
    LAST_FRAME_VALID = 31,
}}

numbered! { IRQ_BITS {
    /// An FDU was accepted.
    IRQ_FDU = 0,
    /// An uplink frame was discarded.
    IRQ_DISCARD = 1,
    /// Waiting FDUs were erased, or the LDPC decoder overran in the receiver that is the holder.
    IRQ_LOSS = 2,
    /// A packet for the downlink was padded, truncated or dropped.
    IRQ_PACKET_ERROR = 3,
    /// Triplicated copies, or the two lanes of the pulse unit, disagreed.
    IRQ_UPSET = 4,
    /// A downlink frame began, and the values of DIVIDER and CODING took effect.
    IRQ_FRAME = 5,
    /// The output `time_strobe` pulsed.
    IRQ_TIME = 6,
    /// A pulse packet was refused, dropped or cancelled.
    IRQ_PULSE_LOST = 7,
}}

numbered! { EVENTS {
    /// CLTUs that ended, for any reason, in the receiver that is the holder.
    COUNT_CLTUS = 0,
    /// CLTUs that ended with a rejected codeword, which is the usual end of an LDPC CLTU without a tail.
    COUNT_END_REJECTED = 1,
    /// CLTUs that ended with a loss of lock or a timeout.
    COUNT_END_INACTIVE = 2,
    /// CLTUs that were too long.
    COUNT_END_TOO_LONG = 3,
    /// CLTUs that ended with an overrun.
    COUNT_END_OVERRUN = 4,
    /// Codewords that were corrected in the receiver that is the holder.
    COUNT_CORRECTED = 5,
    /// Timeouts of any receiver.
    COUNT_TIMEOUTS = 6,
    /// Type-BD frames that erased waiting FDUs.
    COUNT_OVERWRITES = 7,
    /// Downlink frames sent, including idle frames.
    COUNT_FRAMES_SENT = 8,
    /// Downlink frames that carried packets.
    COUNT_PACKET_FRAMES = 9,
    /// Packets for the downlink that were padded, truncated or dropped.
    COUNT_PACKET_ERRORS = 10,
    /// Times that `tmr_error` rose, or that the two lanes of the pulse unit disagreed.
    COUNT_UPSETS = 11,
    /// Pulse packets whose execution began.
    COUNT_PULSE_RUN = 12,
    /// Pulse packets that failed a check or found `pulse_arm` low, and were treated as ordinary FDUs.
    COUNT_PULSE_REFUSED = 13,
    /// Pulse packets that were dropped because they arrived while another was being executed.
    COUNT_PULSE_DROPPED = 14,
    /// Pulse packets stopped by an upset or by `pulse_arm` going low. An upset with no packet running may count too.
    COUNT_PULSE_CANCELLED = 15,
}}

/// The offset in words from the first general event counter to the counter of verdict 0.
const FIRST_VERDICT_COUNTER: usize = 16;

/// The value of the register CODING that enables these coding steps.
pub(crate) fn coding_bits(Coding { conv, randomizer, nrz_m, split_phase }: Coding) -> usize {
    let steps = [
        (conv, CODING_CONV),
        (randomizer, CODING_RANDOMIZER),
        (nrz_m, CODING_NRZ_M),
        (split_phase, CODING_SPLIT_PHASE),
    ];
    steps.iter().map(|&(is_on, bit)| usize::from(is_on) << bit).sum()
}

fn ones(count: usize) -> u32 {
    (1 << count) - 1
}

fn fields(table: &[(&'static str, usize, &'static str)], width: impl Fn(usize) -> usize) -> Vec<Field> {
    table.iter().map(|&(name, low, meaning)| Field { name, low, width: width(low), meaning }).collect()
}

/// Lists every register that `tmtc` has with this profile.
pub fn registers(profile: &Profile) -> Vec<BusRegister> {
    let (inputs, flags) = (profile.tc.inputs(), |table| fields(table, |_| 1));
    let plain = |name: &str, word: usize, meaning: &str| BusRegister {
        name: name.into(),
        offset: 4 * word,
        access: Access::Read,
        meaning: meaning.into(),
        reset: Some(0),
        writable: 0,
        is_external: false,
        fields: Vec::new(),
    };
    let control = WORDS.iter().map(|&(name, word, meaning)| {
        let (access, reset, fields) = match word {
            IDENTITY => (Access::Read, Some(IDENTITY_VALUE), Vec::new()),
            DIVIDER => (Access::Write, Some(profile.tm.divider()), Vec::new()),
            CODING => (Access::Write, Some(coding_bits(Coding::of(&profile.tm))), flags(CODING_BITS)),
            COMMAND => (Access::Command, Some(0), flags(COMMAND_BITS)),
            RECEIVER_ENABLE => (Access::Write, Some((1 << inputs) - 1), Vec::new()),
            RECEIVERS => (
                Access::Read,
                None,
                fields(RECEIVERS_FIELDS, |low| if low < RECEIVERS_PULSING { 6 } else { 1 }),
            ),
            LAST_FRAME => {
                (Access::Read, Some(0), fields(LAST_FRAME_FIELDS, |low| [VERDICT_BITS, 6, 0, 1][low / 8]))
            }
            IRQ_PENDING => (Access::Clear, Some(0), flags(IRQ_BITS)),
            _ => (Access::Write, Some(0), Vec::new()),
        };
        let writable = match word {
            DIVIDER => ones(24),
            CODING => coding_bits(Coding::allowed(&profile.tm)) as u32,
            COMMAND => ones(COMMAND_BITS.len()),
            TIME_PERIOD => ones(4),
            RECEIVER_ENABLE => ones(inputs),
            CLCW_STATUS => ones(3),
            IRQ_PENDING | IRQ_ENABLE => ones(IRQ_BITS.len()),
            _ => 0,
        };
        BusRegister { access, reset, writable, fields, ..plain(name, word, meaning) }
    });
    let receivers = (0..2 * inputs).map(|number| {
        let (receiver, kind) = (number / 2, ["good", "bad"][number % 2]);
        let name = format!("COUNT_{}_FRAMES_{receiver}", kind.to_uppercase());
        plain(&name, RECEIVER_COUNTERS + number, &format!("Frames that receiver {receiver} found {kind}."))
    });
    let events = EVENTS.iter().map(|&(name, number, meaning)| plain(name, COUNTERS + number, meaning));
    let names =
        ["fdu".to_string(), "executed".into()].into_iter().chain(Discard::ALL.iter().map(Discard::to_string));
    let verdicts = names.enumerate().map(|(verdict, name)| {
        let (word, meaning) =
            (COUNTERS + FIRST_VERDICT_COUNTER + verdict, format!("Uplink frames with verdict {verdict}."));
        plain(&format!("COUNT_VERDICT_{}", name.to_uppercase()), word, &meaning)
    });
    let clcws = profile.tc.vcid().into_iter().enumerate().map(|(place, vcid)| {
        let meaning = format!(
            "The CLCW of uplink channel {vcid}. Any further channels follow, in the order of `vcid`."
        );
        BusRegister { reset: None, ..plain(&format!("CLCW_{vcid}"), CLCWS + place, &meaning) }
    });
    let counters =
        receivers.chain(events).chain(verdicts).map(|counter| BusRegister { is_external: true, ..counter });
    control.chain(counters).chain(clcws).collect()
}
