//! The choice among the downlink's codes, and what follows from it (CCSDS 131.0-B-5).

use super::{ConfigError, Conv, Nrz, Rs, SyncMarker, TmConfig};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

choice! {
    /// The downlink's code.
    TmCode {
        /// The Reed-Solomon and convolutional codes, as the options `rs` and `conv` select them.
        RsConv "rs-conv",
        /// The (8160,7136) LDPC code.
        C2 "c2",
        /// An AR4JA LDPC code.
        Ar4ja "ar4ja",
        /// A turbo code.
        Turbo "turbo",
    }
}

choice! {
    /// The rate of an AR4JA or turbo code.
    Rate {
        /// For AR4JA or turbo.
        Rate1_2 "1/2",
        /// For AR4JA.
        Rate2_3 "2/3",
        /// For AR4JA.
        Rate4_5 "4/5",
        /// For turbo.
        Rate1_3 "1/3",
        /// For turbo.
        Rate1_4 "1/4",
        /// For turbo.
        Rate1_6 "1/6",
    }
}

impl Rate {
    /// The rate as a fraction: (data bits, code symbols).
    const fn fraction(self) -> (usize, usize) {
        match self {
            Self::Rate1_2 => (1, 2),
            Self::Rate2_3 => (2, 3),
            Self::Rate4_5 => (4, 5),
            Self::Rate1_3 => (1, 3),
            Self::Rate1_4 => (1, 4),
            Self::Rate1_6 => (1, 6),
        }
    }
}

impl TmCode {
    /// The frame lengths, in octets, that are allowed with an LDPC or turbo code.
    pub(crate) const fn frame_lengths(self) -> &'static [usize] {
        match self {
            Self::RsConv => &[],
            Self::C2 => &[892],
            Self::Ar4ja => &[128, 512, 2048],
            Self::Turbo => &[223, 446, 892, 1115],
        }
    }

    /// The code rates that the option `rate` can choose for this code. A code that ignores `rate` lists only the
    /// default.
    pub(crate) const fn rates(self) -> &'static [Rate] {
        match self {
            Self::Ar4ja => &[Rate::Rate1_2, Rate::Rate2_3, Rate::Rate4_5],
            Self::Turbo => &[Rate::Rate1_2, Rate::Rate1_3, Rate::Rate1_4, Rate::Rate1_6],
            _ => &[Rate::Rate1_2],
        }
    }
}

fn listed<T: ToString>(values: &[T]) -> String {
    values.iter().map(T::to_string).collect::<Vec<_>>().join(", ")
}

impl TmConfig {
    /// Whether each frame becomes one LDPC or turbo codeword.
    pub(crate) fn has_codewords(&self) -> bool {
        self.code() != TmCode::RsConv
    }

    /// Whether the link has no block code at all.
    pub(crate) fn is_unprotected(&self) -> bool {
        self.rs() == Rs::Off && !self.has_codewords()
    }

    /// Whether the link's decoder can tell when a word has too many errors to correct.
    pub(crate) fn detects_errors(&self) -> bool {
        self.rs() != Rs::Off || matches!(self.code(), TmCode::C2 | TmCode::Ar4ja)
    }

    /// Bits in a frame with its check symbols or its parity.
    pub fn codeword_bits(&self) -> usize {
        let (bits, (data, symbols)) = (8 * self.frame_length(), self.rate().fraction());
        match self.code() {
            TmCode::RsConv => bits + 8 * self.rs().check_symbols() * self.interleave(),
            TmCode::C2 => 8160,
            TmCode::Ar4ja => bits * symbols / data,
            TmCode::Turbo => (bits + crate::coding::turbo::TAIL) * symbols,
        }
    }

    /// Bits in a CADU, which is the sync marker and the coded frame, before any convolutional code.
    pub fn cadu_bits(&self) -> usize {
        8 * self.marker().octets().len() + self.codeword_bits()
    }

    /// One configuration for each LDPC and turbo code (every rate and frame length), with that code's standard
    /// marker. Each keeps the other options of this link that are valid for its code.
    pub(crate) fn with_each_code(&self) -> Vec<Self> {
        let mut links = Vec::new();
        for code in [TmCode::C2, TmCode::Ar4ja, TmCode::Turbo] {
            for &rate in code.rates() {
                let base = Self { rate: Some(rate), marker: None, ..self.with_code(code) };
                links.extend(
                    code.frame_lengths()
                        .iter()
                        .map(|&length| Self { frame_length: Some(length), ..base.clone() }),
                );
            }
        }
        links
    }

    /// This link with another code. An option that depends on the code keeps its value only if the new code allows it.
    pub(crate) fn with_code(&self, code: TmCode) -> Self {
        if code == self.code() {
            return self.clone();
        }
        Self {
            code: Some(code),
            rate: self.rate.filter(|rate| code.rates().contains(rate)),
            frame_length: self.frame_length.filter(|length| code.frame_lengths().contains(length)),
            marker: self.marker.filter(|marker| *marker != self.own_marker()),
            rs: None,
            conv: None,
            convention: None,
            nrz: None,
            ..self.clone()
        }
    }

    /// The sync marker that 9.3 gives for the link's code. Turbo rates 1/4 and 1/6 send the marker of rate 1/2
    /// and 1/3 respectively, followed by its complement.
    pub(crate) fn own_marker(&self) -> SyncMarker {
        let word: &[u8] = match (self.code(), self.rate()) {
            (TmCode::RsConv | TmCode::C2, _) => return SyncMarker::default(),
            (_, Rate::Rate1_3 | Rate::Rate1_6) => b"\x25\xD5\xC0\xCE\x89\x90\xF6\xC9\x46\x1B\xF7\x9C",
            _ => b"\x03\x47\x76\xC7\x27\x28\x95\xB0",
        };
        let has_complement = matches!(self.rate(), Rate::Rate1_4 | Rate::Rate1_6);
        SyncMarker::of(word.iter().copied().chain(word.iter().filter(|_| has_complement).map(|octet| !octet)))
    }

    /// The default frame length. It is the length that fills a Reed-Solomon codeblock, unless the link has an
    /// LDPC or turbo code that does not allow that length. Then it is the code's shortest frame length.
    pub(super) fn own_frame_length(&self) -> usize {
        let (lengths, full) = (self.code().frame_lengths(), self.full_frame_length());
        lengths.first().filter(|_| !lengths.contains(&full)).map_or(full, |&shortest| shortest)
    }

    pub(super) fn validate_code(&self) -> Result<(), ConfigError> {
        let code = self.code();
        let with = |allowed: &str| format!("{allowed} with code {code}");
        if self.has_codewords() {
            ConfigError::require(self.rs() == Rs::Off, "rs", self.rs(), with("off"))?;
            ConfigError::require(self.conv() == Conv::Off, "conv", self.conv(), with("off"))?;
            ConfigError::require(self.nrz() == Nrz::L, "nrz", self.nrz(), with("l"))?;
            let (length, lengths) = (self.frame_length(), code.frame_lengths());
            ConfigError::require(lengths.contains(&length), "frame-length", length, with(&listed(lengths)))?;
        }
        let has_rate = code.rates().len() == 1 || code.rates().contains(&self.rate());
        ConfigError::require(has_rate, "rate", self.rate(), with(&listed(code.rates())))
    }
}
