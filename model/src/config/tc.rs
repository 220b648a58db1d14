//! The uplink's managed parameters (CCSDS 231.0-B-3 section 8).

use super::channel::Tables;
use super::key::Fallback::{self, Derived, Fixed};
use super::key::{Key, Topic};
use super::value::{Channels, Indices, Maps, Named, OneOf, Optional, Range, Switch, Syntax};
use super::{ChannelOption, ChannelTables, ConfigError, Nrz, Security};
use crate::coding::ldpc::tc::Ldpc;
use crate::sync::cltu::iteration_budget;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

choice! {
    /// The error-control code.
    Code {
        /// The modified BCH(63,56) code.
        Bch "bch",
        /// LDPC (128,64).
        Ldpc128 "ldpc128",
        /// LDPC (256,128), from the experimental specification 231.1-O-1.
        Ldpc256 "ldpc256",
        /// LDPC (512,256).
        Ldpc512 "ldpc512",
    }
}

choice! {
    /// The layout of the 16 bits of a command pulse instruction. Both end with three bits for the duration.
    PulseFormat {
        /// ESA PSS-04-151: the output's number is the first 8 bits.
        Pss "pss",
        /// ECSS-E-ST-70-41C: the output's number is the first 12 bits.
        Ecss "ecss",
    }
}

choice! {
    /// What the BCH decoder does about errors.
    Mode {
        /// Corrects one error and detects two.
        Sec "sec",
        /// Detects up to three errors.
        Ted "ted",
    }
}

choice! {
    /// Whether BCH fill is added after or before randomization.
    Fill {
        /// Fill is not randomized, and is sent as hex `55`.
        Plain "plain",
        /// Fill is randomized with the frame.
        Randomized "randomized",
    }
}

choice! {
    /// The sequence that ends a CLTU, by the year that introduced it.
    Tail {
        /// BCH: `C5…79`.
        Y1995 "1995",
        /// BCH: `55…55`.
        Y1987 "1987",
        /// LDPC: no tail.
        Off "off",
        /// LDPC (128,64): `55555556AAAAAAAA55…55`.
        Y2017 "2017",
        /// LDPC (128,64): `63A1ED72C6AC79E255…55`.
        Y2026 "2026",
    }
}

choice! {
    /// The issue of 231.0-B that orders LDPC encoding and randomization.
    LdpcIssue {
        /// Encode, then randomize each codeword.
        B4 "4",
        /// Randomize the frame, then encode.
        B3 "3",
    }
}

choice! {
    /// The architecture of the LDPC decoder core.
    LdpcDecoder {
        /// The least area.
        Compact "compact",
        /// The fewest clock cycles.
        Fast "fast",
    }
}

choice! {
    /// The physical layer operations procedure.
    Plop {
        /// CLTUs only, with no acquisition or idle sequences.
        Off "off",
        /// An acquisition sequence before every CLTU.
        One "1",
        /// One acquisition sequence for the whole pass.
        Two "2",
    }
}

choice! {
    /// How many frames a CLTU may carry.
    FramesPerCltu {
        /// One frame, as ECSS requires. Any data after the frame is fill.
        One "one",
        /// Any number, as CCSDS allows.
        Many "many",
    }
}

choice! {
    /// What `tc decode` writes.
    Deliver {
        /// All the data that each CLTU carried, including fill.
        Data "data",
        /// The frames that pass their checks.
        Frames "frames",
        /// The data fields that FARM-1, and the packet assembly controller if any, accept.
        Fdus "fdus",
        /// User data units: the accepted frame data units (FDUs), reassembled if they are segments.
        Units "units",
        /// The packets in the user data units.
        Packets "packets",
    }
}

choice! {
    /// Where `tmtc` puts the frame data units (FDUs) that it has accepted.
    FduPort {
        /// On the AXI4-Stream output `m_axis`.
        Stream "stream",
        /// In registers that software reads through the bus.
        Bus "bus",
    }
}

numbers! {
    /// The bits in a BCH codeword.
    CodewordBits { N40 40, N48 48, N56 56, N64 64, }
}

/// The default `max-cltu-length` admits four frames of 1024 octets.
const DEFAULT_CAPACITY: usize = 4 * 1024;

table! {
    /// The uplink: the `[tc]` table of a profile.
    TcConfig TcBuilder "tc" by set_any {
        /// The error-control code
        "code" code: Code = Named, Fixed(Code::Bch), TcCoding;
        /// BCH decoding: single error correction or triple error detection
        "mode" mode: Mode = Named, Fixed(Mode::Sec), TcDecoding;
        /// Wrong bits allowed in a BCH start sequence; by default 1 in SEC and 0 in TED
        "start-errors" start_errors: usize = Range(0, 1), Derived(|c| usize::from(c.mode() == Mode::Sec)), TcDecoding;
        /// Whether the uplink is randomized; LDPC always is
        "randomizer" randomizer: bool = Switch, Fixed(true), TcCoding;
        /// Whether BCH fill is randomized with the frame
        "fill" fill: Fill = Named, Fixed(Fill::Plain), TcEncoding;
        /// The tail sequence; by default 1995 for BCH and off for LDPC
        "tail" tail: Tail = Named, Derived(|c| c.tails()[0]), TcCoding;
        /// The issue of 231.0-B that orders LDPC encoding and randomization
        "ldpc-issue" ldpc_issue: LdpcIssue = Named, Fixed(LdpcIssue::B4), TcCoding;
        /// The LDPC decoder's iteration limit
        "iterations" iterations: usize = Range(1, 255), Fixed(crate::coding::ldpc::tc::DEFAULT_ITERATIONS), TcDecoding;
        /// The architecture of the LDPC decoder core
        "ldpc-decoder" ldpc_decoder: LdpcDecoder = Named, Fixed(LdpcDecoder::Compact), TcDecoding;
        /// The shortest symbol period, in clock cycles, that an LDPC receiver must keep up with
        "clocks-per-symbol" clocks_per_symbol: Option<usize> = Optional(Range(1, 1 << 30)), Fixed(None), TcDecoding;
        /// The longest CLTU in octets, start and tail included; by default four 1024-octet frames fit
        "max-cltu-length" max_cltu_length: usize = Range(1, 1 << 20), Derived(|c| c.cltu_length(DEFAULT_CAPACITY)), TcCoding;
        /// The physical layer operations procedure
        "plop" plop: Plop = Named, Fixed(Plop::Off), TcPlop;
        /// The length of a PLOP's acquisition sequence
        "acquisition-bits" acquisition_bits: usize = Range(0, 1 << 24), Fixed(128), TcPlop;
        /// The length of a PLOP's idle sequence after each CLTU
        "idle-bits" idle_bits: usize = Range(0, 1 << 24), Fixed(8), TcPlop;
        /// How many times each CLTU is sent
        "repetitions" repetitions: usize = Range(1, 255), Fixed(1), Ground;
        /// The length of a BCH codeword; the shorter ones are obsolete
        "codeword-bits" codeword_bits: usize => CodewordBits = OneOf(CodewordBits::ALL), Fixed(64), TcCoding;
        /// Whether a BCH codeword whose filler bit is 1 is rejected instead of corrected (obsolete)
        "filler-check" filler_check: bool = Switch, Fixed(false), TcDecoding;
        /// The spacecraft identifier
        "scid" scid: usize = Range(0, 1023), Fixed(27), TcFrames;
        /// The virtual channels
        "vcid" vcid: Vec<u8> => impl Into<Vec<u8>> = Channels, Fixed(alloc::vec![0]), TcFrames;
        /// The width W of the FARM-1 window; even and at most 254, unless positive-window is given
        "window" window: usize = Range(1, 256), Fixed(10), TcAcceptance;
        /// The width PW of the window's part from V(R) upward; above W/2 only for links without retransmission
        "positive-window" positive_window: usize = Range(1, 256), Derived(|c| c.window() / 2), TcAcceptance;
        /// Whether frames end with a frame error control field, as ECSS requires
        "fecf" fecf: bool = Switch, Fixed(true), TcFrames;
        /// The longest frame in octets
        "max-frame-length" max_frame_length: usize = Range(8, 1024), Fixed(1024), TcFrames;
        /// How many frames a receiver takes from a CLTU; ECSS allows one
        "frames-per-cltu" frames_per_cltu: FramesPerCltu = Named, Fixed(FramesPerCltu::One), TcAcceptance;
        /// Whether frames carry segments; by default only with pulse-outputs
        "segments" segments: bool = Switch, Derived(|c| c.pulse_outputs() > 0), TcFrames;
        /// With segments, whether the packet assembly controller runs; without it all 64 MAPs carry data
        "pac" pac: bool = Switch, Fixed(true), TcFrames;
        /// With segments, the valid MAPs
        "maps" maps: Vec<u8> => impl Into<Vec<u8>> = Maps, Fixed((0..64).collect()), TcFrames;
        /// Options for individual virtual channels, which a profile holds in `[tc.channel.N]` tables
        "channel" channel: ChannelTables = Tables, Fixed(ChannelTables::default()), TcFrames;
        /// How the uplink's frames are authenticated; gcm also encrypts them
        "security" security: Security = Named, Fixed(Security::Off), TcSecurity;
        /// The indices of the security associations; by default 1, 2, … for the secured channels in turn
        "spi" spi: Vec<u16> => impl Into<Vec<u16>> = Indices, Derived(Self::ranks), TcSecurity;
        /// The largest step from one accepted security count to the next; none takes any higher count
        "replay-window" replay_window: Option<usize> = Optional(Range(1, u32::MAX as usize)), Fixed(None), TcSecurity;
        /// The longest user data unit that is segmented or reassembled; by default the longest space packet
        "max-unit-length" max_unit_length: usize = Range(1, 1 << 20), Fixed(65542), Single;
        /// What `tc decode` writes
        "deliver" deliver: Deliver = Named, Fixed(Deliver::Data), Single;
        /// The number of receiver inputs of tmtc
        "inputs" inputs: usize = Range(1, 6), Fixed(2), Spacecraft;
        /// Clock cycles without an edge of a receiver's symbol clock, after which tmtc ends that receiver's CLTU
        "input-timeout" input_timeout: usize = Range(16, u32::MAX as usize), Fixed(1 << 24), Spacecraft;
        /// The line code at tmtc's receiver inputs: NRZ-L or NRZ-M
        "input-nrz" input_nrz: Nrz = Named, Fixed(Nrz::L), Spacecraft;
        /// Where tmtc puts accepted FDUs: on the stream m_axis, or in registers on the bus
        "fdu-port" fdu_port: FduPort = Named, Fixed(FduPort::Stream), Spacecraft;
        /// The number of command pulse outputs of tmtc
        "pulse-outputs" pulse_outputs: usize = Range(0, 256), Fixed(0), Pulses;
        /// The APID of the packets that command pulses
        "pulse-apid" pulse_apid: usize = Range(0, 2046), Fixed(0), Pulses;
        /// The layout of a pulse instruction
        "pulse-format" pulse_format: PulseFormat = Named, Fixed(PulseFormat::Pss), Pulses;
        /// Whether tmtc has the input pulse_arm, which must be high for any pulse
        "pulse-arm" pulse_arm: bool = Switch, Fixed(false), Spacecraft;
    }
}

impl TcBuilder {
    /// Sets an option for one virtual channel only
    pub fn on_channel(mut self, vcid: u8, option: ChannelOption) -> Self {
        let (key, value) = option.pair();
        self.pairs.push((format!("channel.{vcid}.{key}"), value));
        self
    }
}

impl TcConfig {
    /// Octets in a codeword.
    pub fn codeword_length(&self) -> usize {
        match self.code() {
            Code::Bch => self.codeword_bits() / 8,
            Code::Ldpc128 => 16,
            Code::Ldpc256 => 32,
            Code::Ldpc512 => 64,
        }
    }

    /// Octets of data in a codeword.
    pub fn information_length(&self) -> usize {
        match self.code() {
            Code::Bch => self.codeword_length() - 1,
            _ => self.codeword_length() / 2,
        }
    }

    /// The most codewords that a CLTU may have.
    pub fn max_codewords(&self) -> usize {
        (self.max_cltu_length() - self.cltu_length(0)) / self.codeword_length()
    }

    /// The most octets of data that a CLTU may carry.
    pub fn capacity(&self) -> usize {
        self.max_codewords() * self.information_length()
    }

    /// Octets in the CLTU that carries `data_length` octets.
    pub fn cltu_length(&self, data_length: usize) -> usize {
        let codewords = data_length.div_ceil(self.information_length());
        let overhead = crate::sync::cltu::layout::start_sequence(self).len()
            + crate::sync::cltu::layout::tail_sequence(self).len();
        let coded = codewords.saturating_mul(self.codeword_length());
        coded.saturating_add(overhead)
    }

    /// The number of octets in a frame outside its data field: the header and any FECF.
    pub fn frame_overhead(&self) -> usize {
        crate::datalink::tc::frame::HEADER_LENGTH + 2 * usize::from(self.fecf())
    }

    /// The most octets in a frame's data field.
    pub fn max_data_length(&self) -> usize {
        self.max_frame_length() - self.frame_overhead()
    }

    /// Whether a MAP is valid. With the packet assembly controller, control MAP 32 + m is valid whenever data MAP m is.
    pub fn has_map(&self, map: u8) -> bool {
        let listed = if self.pac() { map % 32 } else { map };
        map < 64 && self.maps.as_ref().is_none_or(|maps| maps.contains(&listed))
    }

    /// The valid MAPs that carry data.
    pub(crate) fn data_maps(&self) -> Vec<u8> {
        self.maps().into_iter().filter(|&map| map < 32 || !self.pac()).collect()
    }

    /// The configuration that applies to one virtual channel: this one, with that channel's table applied and all
    /// channel tables removed. [`Self::associations`] of the whole link gives the channel's indices.
    pub fn of_channel(&self, vcid: u8) -> Self {
        let mut config = Self { channel: None, ..self.clone() };
        for (_, key, value) in
            self.channel.iter().flat_map(|tables| tables.of(vcid)).filter(|entry| entry.1 != "spi")
        {
            // A table that sets `window` does not inherit the link's `positive-window`. If the table has its own
            // `positive-window`, that is applied after `window`, and so is kept.
            config.positive_window.take_if(|_| key == "window");
            config.set(key, value).unwrap_or_default();
        }
        config
    }

    /// Returns one channel's options as [`Self::of_channel`] does, but without a copy if no channel has a table of its own.
    pub(crate) fn viewed_from(&self, vcid: u8) -> alloc::borrow::Cow<'_, Self> {
        use alloc::borrow::Cow;
        if self.channel.is_some() { Cow::Owned(self.of_channel(vcid)) } else { Cow::Borrowed(self) }
    }

    /// Like `set`, but also accepts keys of the form `channel.N.KEY`, and adds to the existing channel tables
    /// instead of replacing them.
    fn set_any(&mut self, key: &str, text: &str) -> Result<(), ConfigError> {
        let before = self.vcid.clone().unwrap_or_default();
        match key.strip_prefix("channel.") {
            Some(name) => self.channel.get_or_insert_default().set(name, text)?,
            None if key == "channel" => self.channel.get_or_insert_default().set_all(text)?,
            None => self.set(key, text)?,
        }
        // When a channel is removed from `vcid`, its table is removed too.
        for vcid in before.into_iter().filter(|vcid| self.vcid.iter().all(|now| !now.contains(vcid))) {
            self.channel.iter_mut().for_each(|tables| tables.remove(vcid));
        }
        Ok(())
    }

    /// Converts a key's value to its canonical spelling, which is the one that [`Self::pairs`] gives.
    pub(super) fn spelling(key: &str, text: &str) -> Result<String, ConfigError> {
        let mut alone = Self::default();
        alone.set(key, text)?;
        Ok(alone.pairs().into_iter().filter(|pair| pair.0 == key).map(|pair| pair.1).collect())
    }

    fn validate_channels(&self) -> Result<(), ConfigError> {
        let listed = self.vcid();
        for (vcid, ..) in self.channel().entries() {
            let allowed = format!("a list with {vcid} in it, since that channel has options of its own");
            ConfigError::require(listed.contains(&vcid), "vcid", Channels.print(&listed), allowed)?;
            self.of_channel(vcid).validate_frames().map_err(|fault| fault.in_channel(vcid))?;
        }
        Ok(())
    }

    /// Checks the rules of ECSS-E-50-04 for the FARM-1 window (7.2.3.8), the frame length (6.2) and the MAPs (5.5.4.2).
    fn validate_frames(&self) -> Result<(), ConfigError> {
        let (window, positive) = (self.window(), self.positive_window());
        let usual = window.is_multiple_of(2) && window <= 254;
        let allowed = "an even number from 2 to 254, or 1 to 256 with positive-window";
        ConfigError::require(usual || self.positive_window.is_some(), "window", window, allowed)?;
        let least = window / 2 + usize::from(!usual);
        ConfigError::require(
            (least..=window).contains(&positive),
            "positive-window",
            positive,
            format!("{least} to {window} with window {window}"),
        )?;
        // A frame must have room for the 3-octet Set V(R) command, or the link could not be managed. A secured
        // frame must have as much room beside its security fields.
        let shortest = self.frame_overhead() + 3 + self.security().overhead();
        ConfigError::require(
            self.max_frame_length() >= shortest,
            "max-frame-length",
            self.max_frame_length(),
            format!("{shortest} to 1024"),
        )?;
        let maps = self.maps();
        ConfigError::require(
            !self.segments() || maps.iter().all(|&map| self.has_map(map)),
            "maps",
            Maps.print(&maps),
            "0 to 31 with pac on, which takes MAP 32 + m for the control of MAP m; 0 to 63 with pac off",
        )
    }

    /// The tail sequences that are allowed with the link's code. The first is the default.
    fn tails(&self) -> &'static [Tail] {
        match self.code() {
            Code::Bch => &[Tail::Y1995, Tail::Y1987],
            Code::Ldpc128 => &[Tail::Off, Tail::Y2017, Tail::Y2026],
            Code::Ldpc256 | Code::Ldpc512 => &[Tail::Off],
        }
    }

    fn validate(&self) -> Result<(), ConfigError> {
        self.validate_frames()?;
        self.validate_channels()?;
        self.validate_security()?;
        let has_segments = || self.vcid().into_iter().any(|vcid| self.of_channel(vcid).segments());
        let allowed = "on with pulse-outputs, on one channel at least, since pulse commands are segments";
        ConfigError::require(self.pulse_outputs() == 0 || has_segments(), "segments", "off", allowed)?;
        let code = self.code();
        let tails: Vec<_> = self.tails().iter().map(|tail| format!("{tail}")).collect();
        ConfigError::require(
            self.tails().contains(&self.tail()),
            "tail",
            self.tail(),
            format!("{} with code {code}", tails.join(", ")),
        )?;
        if code != Code::Bch {
            const BCH_ONLY: [&str; 7] =
                ["mode", "start-errors", "randomizer", "fill", "codeword-bits", "filler-check", "input-nrz"];
            for ((key, value), (_, default)) in self.pairs().iter().zip(Self::default().pairs()) {
                let allowed = format!("{default} with code {code}; the other values are for bch");
                ConfigError::require(!BCH_ONLY.contains(key) || *value == default, key, value, allowed)?;
            }
        }
        if let Some((ldpc, clocks)) = Ldpc::of(code).zip(self.clocks_per_symbol()) {
            let [least, fast] =
                [self.ldpc_decoder(), LdpcDecoder::Fast].map(|kind| iteration_budget::least(ldpc, kind));
            let mut allowed = format!("{least} or more with ldpc-decoder {}", self.ldpc_decoder());
            allowed.extend((fast < least).then_some("; ldpc-decoder fast needs fewer"));
            ConfigError::require(clocks >= least, "clocks-per-symbol", clocks, allowed)?;
        }
        ConfigError::require(
            self.mode() == Mode::Sec || !self.filler_check(),
            "filler-check",
            "on",
            "off with mode ted, which corrects nothing",
        )?;
        let shortest = self.cltu_length(1);
        ConfigError::require(
            self.max_cltu_length() >= shortest,
            "max-cltu-length",
            self.max_cltu_length(),
            format!("{shortest} (a CLTU of one codeword) to {}", 1 << 20),
        )
    }
}
