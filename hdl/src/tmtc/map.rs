//! The register map of `tmtc`: the number and the meaning of every register and field that any profile can have.

use spacelink_model::internal::sync::cadu::modulator::Coding;

/// The ASCII letters "SL" in the upper 16 bits, and the version of this register map in the lower 16.
pub(super) const IDENTITY_VALUE: usize = 0x534C_0001;

/// Declares a group of registers, fields or counters: a constant for each, and a table of their names, numbers and
/// meanings. Each entry's doc comment must be a single line, and becomes its description in the manual.
macro_rules! numbered {
    ($table:ident { $(#[doc = $meaning:literal] $name:ident = $number:literal,)* }) => {
        $(#[doc = $meaning] pub(crate) const $name: usize = $number;)*
        pub(super) const $table: &[(&str, usize, &str)] = &[$((stringify!($name), $name, $meaning.trim_ascii()),)*];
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
    /// The number of clock cycles since reset, modulo 2^32.
    CLOCK = 11,
    /// The value that CLOCK had in the cycle of the latest `time_strobe`.
    STROBE_CLOCK = 12,
    /// The spacecraft identifier of each link.
    SPACECRAFT = 13,
    /// The downlink's frame length, and the number of virtual channels of each link.
    LINKS = 14,
    /// The index, in the options `vcid` and `tm-vcid`, of the channels that CHANNEL and the PAC registers describe.
    CHANNEL_SELECT = 15,
    /// The uplink channel and the downlink channel that CHANNEL_SELECT selects. A link without one gives zeros.
    CHANNEL = 28,
    /// One bit for each of MAPs 0 to 31 of the selected uplink channel: set while the MAP has an unfinished unit.
    PAC_REASSEMBLING = 29,
    /// One bit for each of MAPs 0 to 31 of the selected uplink channel: set while the MAP is locked out.
    PAC_LOCKOUT = 30,
    /// The state of the cross-strap.
    PARTNER = 31,
    /// The FDU that waits for software. All fields are zero if none waits.
    FDU_STATUS = 96,
    /// A read removes the next four octets of the FDU, and gives them with the first in bits 7:0. Zeros follow the last.
    FDU_DATA = 97,
    /// Selects the security association that COMMAND_BEGIN_KEY, KEY_DATA and SECURITY_COUNT work on.
    KEY_SELECT = 98,
    /// Takes the eight words of a key, and then those of any uplink count. The highest word comes first.
    KEY_DATA = 99,
    /// Which security associations have a key.
    KEY_STATUS = 100,
    /// One word of the latest accepted count of the selected uplink association, or 0 if it has no key.
    SECURITY_COUNT = 101,
    /// The Frame Security Report.
    SECURITY_REPORT = 102,
    /// Takes the downlink's new epoch, and puts it into use between frames, with any key that KEY_DATA has just taken.
    TM_EPOCH = 103,
}}

/// The word addresses of PACKET_DATA, PACKET_LAST and PACKET_ROOM for the first downlink channel. Those of the other
/// channels follow, in the order of the option `vcid`.
pub(super) const PACKET_DATA: usize = 104;
pub(super) const PACKET_LAST: usize = 112;
pub(super) const PACKET_ROOM: usize = 120;
/// The room in an empty packet FIFO, in octets.
pub const PACKET_FIFO_OCTETS: usize = 2044;
/// The most uplink channels whose CLCWs fit below the registers of the bus ports.
pub(super) const MOST_CHANNELS_WITH_BUS_PORTS: usize = FDU_STATUS - CLCWS;

/// The word address of the first counter of the refusals of link security. The counters' memory has 64 words, and these
/// take three that the receivers leave free.
pub(super) const REFUSAL_COUNTERS: usize = 64 + RECEIVER_COUNTERS + FIRST_REFUSAL_EVENT;
/// The position of the first refusal among the events of the per-receiver counters.
pub(super) const FIRST_REFUSAL_EVENT: usize = 12;
/// The most uplink channels whose CLCWs fit below the registers of link security.
pub(super) const MOST_CHANNELS_WITH_SECURITY: usize = REFUSAL_COUNTERS - CLCWS;

/// The word address of the first per-receiver counter.
pub(super) const RECEIVER_COUNTERS: usize = 16;
/// The word address of the first general event counter.
pub(super) const COUNTERS: usize = 32;
/// The word address of the first CLCW.
pub(super) const CLCWS: usize = 64;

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
    /// Discards the FDU that FDU_STATUS describes, or what is left of it.
    COMMAND_ABORT_FDU = 1,
    /// Erases every packet that waits in a FIFO of the bus, on all channels.
    COMMAND_ERASE_PACKETS = 2,
    /// Begins to load the association of KEY_SELECT. An uplink association is disabled until it is loaded.
    COMMAND_BEGIN_KEY = 3,
    /// Clears the alarm flag of the Frame Security Report.
    COMMAND_CLEAR_ALARM = 4,
    /// One bit per downlink channel, in the order of `tm-vcid`. Abandons the channel's unfinished packet, if it has one.
    COMMAND_ABORT_PACKET = 8,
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
    /// An FDU waits in FDU_DATA. This bit is set again in every cycle until that FDU has been read or discarded.
    IRQ_FDU_READY = 8,
    /// The free room in a channel's packet FIFO has risen to 1024 octets.
    IRQ_ROOM = 9,
    /// An access to FDU_DATA or to a packet FIFO was ignored: no FDU waited, there was no room, or it was no whole word.
    IRQ_IGNORED = 10,
}}

numbered! { SPACECRAFT_FIELDS {
    /// The identifier for which uplink frames are accepted.
    SPACECRAFT_UPLINK = 0,
    /// The identifier in the downlink's frames.
    SPACECRAFT_DOWNLINK = 16,
}}

numbered! { LINKS_FIELDS {
    /// The length of a downlink frame, in octets.
    LINKS_FRAME_LENGTH = 0,
    /// The number of uplink channels.
    LINKS_UPLINK_CHANNELS = 16,
    /// The number of downlink channels that carry packets.
    LINKS_DOWNLINK_CHANNELS = 24,
}}

numbered! { CHANNEL_FIELDS {
    /// The uplink channel's identifier.
    CHANNEL_UPLINK_VCID = 0,
    /// The uplink channel's FDUs are segments.
    CHANNEL_SEGMENTS = 6,
    /// The uplink channel has a packet assembly controller (PAC).
    CHANNEL_PAC = 7,
    /// The downlink channel's identifier.
    CHANNEL_DOWNLINK_VCID = 8,
    /// Software feeds the downlink channel through the bus.
    CHANNEL_ON_BUS = 14,
}}

numbered! { PARTNER_FIELDS {
    /// The latest two messages on `clcw_in` were good, and the next is not overdue.
    PARTNER_HEARD = 0,
}}

numbered! { FDU_STATUS_FIELDS {
    /// The FDU's whole length in octets. It does not change while the FDU is read.
    FDU_STATUS_LENGTH = 0,
    /// The FDU is a segment, and its first octet is the segment header.
    FDU_STATUS_SEGMENT = 14,
    /// Software has read a part of this FDU.
    FDU_STATUS_BEGUN = 15,
    /// The FDU's virtual channel.
    FDU_STATUS_VCID = 16,
    /// The FDU's MAP identifier, or 0 on a channel without segments.
    FDU_STATUS_MAP = 24,
    /// This virtual channel has lost an FDU since its previous one. The FDU itself is complete.
    FDU_STATUS_LOSS = 30,
    /// An FDU waits.
    FDU_STATUS_READY = 31,
}}

numbered! { KEY_SELECT_FIELDS {
    /// The place of an uplink association in the list of all, from 0. Software cannot change association 0.
    KEY_SELECT_ASSOCIATION = 0,
    /// Selects the downlink's association instead.
    KEY_SELECT_DOWNLINK = 3,
    /// The word of the count that SECURITY_COUNT gives. Word 0 is the lowest.
    KEY_SELECT_COUNT_WORD = 4,
}}

numbered! { KEY_STATUS_FIELDS {
    /// One bit per uplink association: set while it has a key.
    KEY_STATUS_ASSOCIATIONS = 0,
    /// The downlink has a key, from the board or from software.
    KEY_STATUS_DOWNLINK = 8,
    /// The value of TM_EPOCH waits for the end of a frame.
    KEY_STATUS_EPOCH_WAITS = 9,
    /// Only a part of a key for the downlink has been written, so a write to TM_EPOCH is ignored.
    KEY_STATUS_PARTIAL_KEY = 10,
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
pub(super) const FIRST_VERDICT_COUNTER: usize = 16;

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
