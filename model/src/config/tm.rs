//! The downlink's managed parameters (ESA PSS-04-103, with the later options of CCSDS 131.0-B).

mod code;
mod marker;

use super::key::Fallback::{self, Derived, Fixed};
use super::key::{Key, Topic};
use super::value::{
    Channels, ChannelsOrAll, ChannelsOrNone, MOST_TM_CHANNELS, Named, OneOf, OrUplink, Range, Switch, Syntax,
};
use super::{ConfigError, Security};
use alloc::format;
use alloc::vec::Vec;
pub use code::{Rate, TmCode};
use marker::HexMarker;
pub use marker::SyncMarker;

choice! {
    /// The Reed-Solomon code, by its information symbols.
    Rs {
        /// RS(255,223), which corrects 16 symbols.
        K223 "223",
        /// RS(255,239), which corrects 8 symbols.
        K239 "239",
        /// No outer code.
        Off "off",
    }
}

impl Rs {
    /// Check symbols in a codeword.
    pub const fn check_symbols(self) -> usize {
        match self {
            Self::K223 => 32,
            Self::K239 => 16,
            Self::Off => 0,
        }
    }
}

choice! {
    /// How an octet represents a Reed-Solomon symbol.
    Basis {
        /// Berlekamp's dual basis, as the standard requires.
        Dual "dual",
        /// Powers of α, the root of x^8 + x^7 + x^2 + x + 1.
        Conventional "conventional",
    }
}

choice! {
    /// The telemetry randomizer, by its period.
    Randomizer {
        /// x^8 + x^7 + x^5 + x^3 + 1.
        Short "255",
        /// x^17 + x^14 + 1.
        Long "131071",
        /// No randomization.
        Off "off",
    }
}

choice! {
    /// The rate of the convolutional code.
    Conv {
        /// The basic code.
        Rate1_2 "1/2",
        /// Punctured to 2/3.
        Rate2_3 "2/3",
        /// Punctured to 3/4.
        Rate3_4 "3/4",
        /// Punctured to 5/6.
        Rate5_6 "5/6",
        /// Punctured to 7/8.
        Rate7_8 "7/8",
        /// No inner code.
        Off "off",
    }
}

impl Conv {
    /// The number of channel symbols that the first `bits` bits of a stream produce.
    pub fn symbols(self, bits: u64) -> u64 {
        if self == Self::Off {
            return bits;
        }
        // Each puncturing period sends one symbol for each bit, and a second symbol for its first bit.
        bits + bits.div_ceil(crate::coding::conv::encoder::puncturing(self).len() as u64)
    }

    /// Whether some of the basic code's symbols are left out.
    pub const fn is_punctured(self) -> bool {
        !matches!(self, Self::Rate1_2 | Self::Off)
    }
}

choice! {
    /// The order and polarity of the two convolutional symbols.
    Convention {
        /// G1, then G2 inverted.
        Ccsds "ccsds",
        /// G2 inverted, then G1.
        NasaDsn "nasa-dsn",
        /// G1, then G2.
        CcsdsUninverted "ccsds-uninverted",
        /// G2, then G1.
        NasaDsnUninverted "nasa-dsn-uninverted",
        /// For rate 3/4 only: as `Ccsds`, but the last two of every four symbols are swapped.
        Metop "metop",
    }
}

choice! {
    /// The modulation, which decides the phase ambiguities that the receiver resolves. It does not change the
    /// symbols that are sent.
    Modulation {
        /// The receiver resolves the polarity of the symbols.
        Bpsk "bpsk",
        /// Symbols alternate between I and Q. The receiver resolves all eight rotations and reflections.
        Qpsk "qpsk",
        /// As QPSK, and either of I and Q may be a symbol late.
        Oqpsk "oqpsk",
    }
}

choice! {
    /// The line code that is applied before the convolutional code.
    Nrz {
        /// NRZ-L: each bit is sent as a level.
        L "l",
        /// NRZ-M: a one is sent as a change of level.
        M "m",
    }
}

choice! {
    /// The format of the transfer frames.
    Framing {
        /// CCSDS 132.0-B.
        Tm "tm",
        /// CCSDS 732.0-B.
        Aos "aos",
        /// CCSDS 732.1-B. Frames of this format can be read, but not made.
        Uslp "uslp",
    }
}

choice! {
    /// The issue of the AOS standard, CCSDS 732.0-B.
    AosIssue {
        /// The spacecraft identifier has 8 bits, and the first header pointer has 11.
        Four "4",
        /// The spacecraft identifier has 10 bits, and the first header pointer has 16.
        Five "5",
    }
}

choice! {
    /// The architecture of the cores that decode telemetry.
    TmDecoder {
        /// The least area.
        Compact "compact",
        /// Eight times the throughput.
        Fast "fast",
    }
}

choice! {
    /// Where `tmtc` gets the clock of the downlink's symbols.
    SymbolClock {
        /// The core divides its own clock by `divider`.
        Divider "divider",
        /// The transponder supplies the clock on the input `tm_clk_in`.
        Pin "pin",
    }
}

numbers! {
    /// The interleaving depth: how many Reed-Solomon codewords a frame has.
    Interleave { I1 1, I2 2, I3 3, I4 4, I5 5, I8 8, }
}

table! {
    /// The downlink: the `[tm]` table of a profile.
    TmConfig TmBuilder "tm" by set_and_prune {
        /// The downlink's code; for the LDPC and turbo codes, frame-length selects the block size
        "code" code: TmCode = Named, Fixed(TmCode::RsConv), TmCoding;
        /// The rate of an AR4JA or turbo code
        "rate" rate: Rate = Named, Fixed(Rate::Rate1_2), TmCoding;
        /// Information symbols of the Reed-Solomon code
        "rs" rs: Rs = Named, Derived(|config| if config.has_codewords() { Rs::Off } else { Rs::K223 }), TmCoding;
        /// The interleaving depth
        "interleave" interleave: usize => Interleave = OneOf(Interleave::ALL), Fixed(5), TmCoding;
        /// Octets in a frame; by default enough to fill the codeblock, and a shorter frame gets virtual fill
        "frame-length" frame_length: usize = Range(1, 65536), Derived(Self::own_frame_length), TmCoding;
        /// The representation of Reed-Solomon symbols
        "basis" basis: Basis = Named, Fixed(Basis::Dual), TmCoding;
        /// The period of the downlink's randomizer
        "randomizer" randomizer: Randomizer = Named, Fixed(Randomizer::Short), TmCoding;
        /// The rate of the convolutional code
        "conv" conv: Conv = Named, Derived(|config| if config.has_codewords() { Conv::Off } else { Conv::Rate1_2 }), TmCoding;
        /// The order and polarity of the convolutional symbols
        "convention" convention: Convention = Named, Fixed(Convention::Ccsds), TmCoding;
        /// The line code before the convolutional code: NRZ-L or NRZ-M
        "nrz" nrz: Nrz = Named, Fixed(Nrz::L), TmCoding;
        /// The attached sync marker; by default the standard's marker for the code
        "marker" marker: SyncMarker = HexMarker, Derived(Self::own_marker), TmCoding;
        /// Which phase ambiguities a decoder resolves; with qpsk and oqpsk, I and Q alternate
        "modulation" modulation: Modulation = Named, Fixed(Modulation::Bpsk), Ground;
        /// The architecture of the cores viterbi_decoder, rs_decoder and tm_receiver
        "decoder" decoder: TmDecoder = Named, Fixed(TmDecoder::Compact), Ground;
        /// Whether each telemetry frame ends with a CRC, which a decoder then checks
        "fecf" fecf: bool = Switch, Fixed(false), TmFrames;
        /// The format of the frames
        "framing" framing: Framing = Named, Fixed(Framing::Tm), TmFrames;
        /// The issue of the AOS standard; issue 5 has a wider spacecraft identifier and first header pointer
        "aos-issue" aos_issue: AosIssue = Named, Fixed(AosIssue::Four), TmFrames;
        /// The octets between a received frame's headers and its data field
        "insert-zone" insert_zone: usize = Range(0, 65535), Fixed(0), Single;
        /// Whether a received AOS frame has the frame header error control field
        "header-check" header_check: bool = Switch, Fixed(false), Single;
        /// The spacecraft identifier in the frames
        "scid" scid: Option<usize> = OrUplink(Range(0, 65535)), Fixed(None), TmFrames;
        /// The virtual channels that carry packets, at most 8
        "vcid" vcid: Vec<u8> => impl Into<Vec<u8>> = Channels, Fixed(alloc::vec![0]), TmFrames;
        /// The virtual channel of idle frames; by default 7, or 63 for AOS
        "idle-vcid" idle_vcid: usize = Range(0, 63), Derived(Self::highest_vcid), TmFrames;
        /// Whether each frame has an operational control field, which carries a CLCW
        "ocf" ocf: bool = Switch, Fixed(true), TmFrames;
        /// How the downlink's frames are authenticated; gcm also encrypts them
        "security" security: Security = Named, Fixed(Security::Off), TmSecurity;
        /// The index of the downlink's security association
        "spi" spi: usize = Range(1, 65534), Fixed(1), TmSecurity;
        /// The virtual channels that are secured; the idle frames' channel never is
        "secure-vcid" secure_vcid: Option<Vec<u8>> = ChannelsOrAll, Fixed(None), TmSecurity;
        /// Whether the Frame Security Report takes turns with the CLCWs
        "security-report" security_report: bool = Switch, Fixed(false), TmFrames;
        /// How many frame times a part-filled frame waits before an idle packet completes it
        "flush-frames" flush_frames: usize = Range(1, 65535), Fixed(2), Spacecraft;
        /// Clock cycles per channel symbol of tmtc, after reset
        "divider" divider: usize = Range(2, (1 << 24) - 1), Fixed(10), Spacecraft;
        /// Whether tmtc sends each symbol as two, itself and then its inverse
        "split-phase" split_phase: bool = Switch, Fixed(false), Spacecraft;
        /// Where tmtc gets the downlink's symbol clock: from its divider, or from the input tm_clk_in
        "symbol-clock" symbol_clock: SymbolClock = Named, Fixed(SymbolClock::Divider), Spacecraft;
        /// The virtual channels of tmtc that software feeds through the bus, in place of a stream port
        "bus-vcid" bus_vcid: Vec<u8> => impl Into<Vec<u8>> = ChannelsOrNone, Fixed(Vec::new()), Spacecraft;
        /// The virtual channels whose frames go before those of the others, the first highest
        "priority" priority: Vec<u8> => impl Into<Vec<u8>> = ChannelsOrNone, Fixed(Vec::new()), Spacecraft;
        /// Whether tmtc exchanges CLCWs with a redundant partner, over the ports clcw_out and clcw_in
        "cross-strap" cross_strap: bool = Switch, Fixed(false), Spacecraft;
    }
}

impl TmConfig {
    /// Like `set`, but a channel that is removed from `vcid` is removed from `bus-vcid` and `priority` too.
    fn set_and_prune(&mut self, key: &str, text: &str) -> Result<(), ConfigError> {
        let before = self.vcid.clone().unwrap_or_default();
        self.set(key, text)?;
        let now = self.vcid();
        for list in [&mut self.bus_vcid, &mut self.priority].into_iter().flatten() {
            list.retain(|vcid| now.contains(vcid) || !before.contains(vcid));
        }
        Ok(())
    }

    /// The number of octets in a frame with its check symbols or parity. With the turbo code of rate 1/3, only
    /// half of the last octet is used.
    pub fn codeblock_length(&self) -> usize {
        self.codeword_bits().div_ceil(8)
    }

    /// Octets in a codeblock with its sync marker, before the convolutional code.
    pub fn cadu_length(&self) -> usize {
        self.marker().octets().len() + self.codeblock_length()
    }

    /// The frame length that needs no virtual fill. Without a Reed-Solomon code, it is the length for RS(255,223).
    fn full_frame_length(&self) -> usize {
        self.interleave() * if self.rs() == Rs::K239 { 239 } else { 223 }
    }

    /// Whether `idle-vcid` was given, and does not follow from `framing`.
    pub(crate) fn has_own_idle_vcid(&self) -> bool {
        self.idle_vcid.is_some()
    }

    fn highest_vcid(&self) -> usize {
        if self.framing() == Framing::Tm { 7 } else { 63 }
    }

    /// The highest spacecraft identifier that the frames' header can hold.
    pub(crate) fn highest_scid(&self) -> usize {
        match (self.framing(), self.aos_issue()) {
            (Framing::Aos, AosIssue::Four) => 255,
            (Framing::Uslp, _) => 65535,
            _ => 1023,
        }
    }

    /// Checks a spacecraft identifier for the frames. `advice` is added to the message if the identifier is too high.
    pub(crate) fn check_scid(&self, scid: usize, advice: &str) -> Result<(), ConfigError> {
        let (highest, framing) = (self.highest_scid(), self.framing());
        let wider = if highest == 255 { ", or to 1023 with aos-issue 5" } else { "" };
        ConfigError::require(
            scid <= highest,
            "scid",
            scid,
            format!("0 to {highest} with framing {framing}{wider}{advice}"),
        )
    }

    /// Checks that the identifiers fit their header fields. AOS and USLP reserve their highest virtual channel for idle
    /// frames.
    fn validate_identifiers(&self) -> Result<(), ConfigError> {
        let (framing, highest, channels) = (self.framing(), self.highest_vcid(), self.vcid());
        let for_data = highest - usize::from(framing != Framing::Tm);
        ConfigError::require(
            channels.len() <= MOST_TM_CHANNELS && channels.iter().all(|&vcid| usize::from(vcid) <= for_data),
            "vcid",
            Channels.print(&channels),
            format!("up to {MOST_TM_CHANNELS} of 0 to {for_data} on a downlink with framing {framing}"),
        )?;
        for (key, list) in [("bus-vcid", self.bus_vcid()), ("priority", self.priority())] {
            let allowed =
                format!("none, or some of the channels of tm-vcid, which are {}", Channels.print(&channels));
            let is_subset = list.iter().all(|vcid| channels.contains(vcid));
            ConfigError::require(is_subset, key, Channels.print(&list), allowed)?;
        }
        let allowed = format!("0 to {highest} with framing {framing}");
        ConfigError::require(self.idle_vcid() <= highest, "idle-vcid", self.idle_vcid(), allowed)?;
        self.check_scid(self.scid().unwrap_or_default(), "")
    }

    fn validate(&self) -> Result<(), ConfigError> {
        self.validate_identifiers()?;
        self.validate_code()?;
        self.validate_security()?;
        let (length, depth, full) = (self.frame_length(), self.interleave(), self.full_frame_length());
        ConfigError::require(
            self.rs() == Rs::Off || (length <= full && length.is_multiple_of(depth)),
            "frame-length",
            length,
            format!("{depth} to {full}, a multiple of interleave {depth}, with rs {}", self.rs()),
        )?;
        ConfigError::require(!self.fecf() || length > 2, "frame-length", length, "3 or more with fecf on")?;
        ConfigError::require(
            self.convention() != Convention::Metop || self.conv() == Conv::Rate3_4,
            "convention",
            self.convention(),
            "metop only with conv 3/4",
        )?;
        let g1_first = !matches!(self.convention(), Convention::NasaDsn | Convention::NasaDsnUninverted);
        ConfigError::require(
            g1_first || !self.conv().is_punctured(),
            "convention",
            self.convention(),
            format!("ccsds, ccsds-uninverted with conv {}, which sends G1 first", self.conv()),
        )
    }
}
