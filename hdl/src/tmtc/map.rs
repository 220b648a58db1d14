//! The register map. The register file, the C header and the manual's table all come from this.

use crate::datalink::tc::verdict::VERDICT_BITS;
use crate::interface::{Access, BusRegister, Field};
use spacelink_model::config::Profile;
use spacelink_model::internal::sync::cadu::modulator::Coding;
use spacelink_model::tc::Discard;

/// "SL", and the version of this map.
pub(super) const IDENTITY_VALUE: usize = 0x534C_0001;

/// Declares numbered things: a constant for each, and a table of their names, numbers and meanings.
macro_rules! numbered {
    ($table:ident { $(#[doc = $meaning:literal] $name:ident = $number:literal,)* }) => {
        $(#[doc = $meaning] pub(crate) const $name: usize = $number;)*
        const $table: &[(&str, usize, &str)] = &[$((stringify!($name), $name, $meaning.trim_ascii()),)*];
    };
}

numbered! { WORDS {
    /// "SL", and the version of this map.
    IDENTITY = 0,
    /// Clocks for each channel symbol, from the next frame on. 24 bits; 0 and 1 act as 2 and 3.
    DIVIDER = 1,
    /// The downlink's steps, from the next frame on.
    CODING = 2,
    /// Actions.
    COMMAND = 3,
    /// n, in 4 bits: the time strobe marks the frames whose count is a multiple of 2^n. Above 8 acts as 8.
    TIME_PERIOD = 4,
    /// A bit for each receiver. One without it gives way as the holder, but its frames are still accepted.
    RECEIVER_ENABLE = 5,
    /// The state of the receivers. Each field but the last two has a bit for each.
    RECEIVERS = 6,
    /// The status field of every CLCW, in 3 bits.
    CLCW_STATUS = 7,
    /// The uplink frame that was decided on last.
    LAST_FRAME = 8,
    /// What has happened.
    IRQ_PENDING = 9,
    /// The same bits. `irq` is high while one is set in both registers.
    IRQ_ENABLE = 10,
}}

/// The place of the first CLCW in the register file's lists, where the CLCWs follow the registers above.
pub(super) const FIRST_CLCW: usize = WORDS.len();

/// The words of the first receiver's counters, of the first counter of events, and of the first CLCW.
const RECEIVER_COUNTERS: usize = 16;
const COUNTERS: usize = 32;
const CLCWS: usize = 64;

numbered! { CODING_BITS {
    /// The convolutional code, at the profile's rate, or at 1/2 if that has none.
    CODING_CONV = 0,
    /// The profile's randomizer, or that of period 255 if it has none.
    CODING_RANDOMIZER = 1,
    /// NRZ-M.
    CODING_NRZ_M = 2,
    /// Split-phase.
    CODING_SPLIT_PHASE = 3,
}}

numbered! { COMMAND_BITS {
    /// Takes DIVIDER and CODING at once, which may spoil a frame. It is the quick way out of a very low rate.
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
    /// A pulse packet is being run.
    RECEIVERS_PULSING = 30,
    /// Some receiver is inside a CLTU.
    RECEIVERS_DECODING = 31,
}}

numbered! { LAST_FRAME_FIELDS {
    /// Its verdict, as `tc_decoder` numbers them.
    LAST_FRAME_VERDICT = 0,
    /// Its virtual channel field.
    LAST_FRAME_VCID = 8,
    /// There has been one.
    LAST_FRAME_VALID = 31,
}}

numbered! { IRQ_BITS {
    /// An FDU was accepted.
    IRQ_FDU = 0,
    /// An uplink frame was discarded.
    IRQ_DISCARD = 1,
    /// Waiting FDUs were erased, or the holder's LDPC decoder overran.
    IRQ_LOSS = 2,
    /// A packet for the downlink was padded, cut or dropped.
    IRQ_PACKET_ERROR = 3,
    /// Triplicated copies, or the two lanes of the pulse unit, disagreed.
    IRQ_UPSET = 4,
    /// A downlink frame began, and DIVIDER and CODING were taken.
    IRQ_FRAME = 5,
    /// The time strobe came.
    IRQ_TIME = 6,
    /// A pulse packet was refused, dropped or cancelled.
    IRQ_PULSE_LOST = 7,
}}

numbered! { EVENTS {
    /// CLTUs that have ended at the holder, for any reason.
    COUNT_CLTUS = 0,
    /// CLTUs that a rejected codeword ended. That is the usual end of an LDPC CLTU without a tail.
    COUNT_END_REJECTED = 1,
    /// CLTUs that ended with a loss of lock or a timeout.
    COUNT_END_INACTIVE = 2,
    /// CLTUs that were too long.
    COUNT_END_TOO_LONG = 3,
    /// CLTUs that an overrun ended.
    COUNT_END_OVERRUN = 4,
    /// Codewords that the holder corrected.
    COUNT_CORRECTED = 5,
    /// Timeouts of any receiver.
    COUNT_TIMEOUTS = 6,
    /// Type-BD frames that erased waiting FDUs.
    COUNT_OVERWRITES = 7,
    /// Downlink frames, idle ones too.
    COUNT_FRAMES_SENT = 8,
    /// Downlink frames that carried packets.
    COUNT_PACKET_FRAMES = 9,
    /// Packets for the downlink that were padded, cut or dropped.
    COUNT_PACKET_ERRORS = 10,
    /// Times that `tmr_error` rose, or that the two lanes of the pulse unit disagreed.
    COUNT_UPSETS = 11,
    /// Pulse packets that were run.
    COUNT_PULSE_RUN = 12,
    /// Pulse packets that failed a check or found `pulse_arm` low, and were treated as ordinary FDUs.
    COUNT_PULSE_REFUSED = 13,
    /// Pulse packets that came while another ran.
    COUNT_PULSE_DROPPED = 14,
    /// Pulse packets that an upset or a fall of `pulse_arm` stopped. An upset that finds no packet may count too.
    COUNT_PULSE_CANCELLED = 15,
}}

/// The counter of verdict 0.
const FIRST_VERDICT_COUNTER: usize = 16;

/// A value of the register CODING.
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

/// Every register of a profile's core.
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
