//! The sending end of the downlink: frames to channel symbols (PSS-04-103 3.2).

use crate::coding::codeword::Code;
use crate::coding::conv::table::ConvTable;
use crate::coding::rs::table::RsTable;
use crate::coding::{conv, randomizer, rs};
use crate::config::{Conv, Nrz, Randomizer, Rs, TmConfig};
use crate::simd::Kernel;
use crate::{EncodeError, Symbols};
use alloc::vec::Vec;

/// The reference encoder. Encodes a run of frames from reset, and returns the name and output of each enabled step.
///
/// The last stage holds the channel symbols. [`Transmitter`] gives the same, a frame at a time.
pub fn stages(config: &TmConfig, frames: &[Vec<u8>]) -> Vec<(&'static str, Symbols)> {
    if let Some(code) = Code::of(config) {
        return codeword_stages(config, &code, frames);
    }
    let mut stages = Vec::new();
    let mut record = |name, octets: &[u8]| stages.push((name, Symbols::from_slice(octets)));
    let mut blocks = frames.to_vec();
    if config.rs() != Rs::Off {
        for block in &mut blocks {
            *block = rs::encoder::codeblock(config, block);
        }
        record("codeblock", &blocks.concat());
    }
    if config.randomizer() != Randomizer::Off {
        for block in &mut blocks {
            randomizer::tm::apply(config.randomizer(), block);
        }
        record("randomized", &blocks.concat());
    }
    let marker = config.marker();
    let cadus = blocks.iter().flat_map(|block| marker.octets().iter().chain(block));
    let mut stream: Vec<u8> = cadus.copied().collect();
    record("cadu", &stream);
    if config.nrz() == Nrz::M {
        conv::encoder::nrz_m(&mut stream);
        record("nrz_m", &stream);
    }
    if config.conv() != Conv::Off {
        stages.push(("convolved", conv::encoder::encode(config, &stream)));
    }
    stages
}

/// Does the work of `stages` for an LDPC or turbo code, whose codewords need not be whole octets.
fn codeword_stages(config: &TmConfig, code: &Code, frames: &[Vec<u8>]) -> Vec<(&'static str, Symbols)> {
    let mut stages = ["codeword", "randomized", "cadu"].map(|name| (name, Symbols::new()));
    for frame in frames {
        let mut word = code.encode(frame);
        stages[0].1.extend_from_bitslice(&word);
        randomizer::tm::apply(config.randomizer(), word.as_raw_mut_slice());
        stages[1].1.extend_from_bitslice(&word);
        stages[2].1.extend_from_bitslice(&Symbols::from_slice(config.marker().octets()));
        stages[2].1.extend_from_bitslice(&word);
    }
    stages
        .into_iter()
        .filter(|stage| stage.0 != "randomized" || config.randomizer() != Randomizer::Off)
        .collect()
}

/// Encodes a stream of frames. The convolutional code and NRZ-M keep their state from frame to frame.
#[derive(Clone, Debug)]
pub struct Transmitter {
    config: TmConfig,
    rs: Option<RsTable>,
    code: Option<Code>,
    /// If the last CADU ended in the middle of an octet, its final four symbols, in the upper half of this octet.
    half: Option<u8>,
    mask: Vec<u8>,
    /// The NRZ-M level, in all eight bits.
    level: u8,
    conv: Option<ConvTable>,
    cadu: Vec<u8>,
}

impl Transmitter {
    /// A transmitter in the state that a core has after reset.
    pub fn new(config: &TmConfig) -> Self {
        Self {
            config: config.clone(),
            rs: (config.rs() != Rs::Off).then(|| RsTable::new(config, Kernel::best())),
            code: Code::of(config),
            half: None,
            mask: randomizer::tm::mask(config),
            level: 0,
            conv: (config.conv() != Conv::Off).then(|| ConvTable::new(config)),
            cadu: Vec::new(),
        }
    }

    /// Appends the symbols of one frame to `out`, eight to an octet.
    ///
    /// At a punctured rate, and with the turbo code of rate 1/3, up to seven symbols are held back until the next
    /// frame or until [`Self::finish`].
    pub fn encode(&mut self, frame: &[u8], out: &mut Vec<u8>) -> Result<(), EncodeError> {
        EncodeError::check_tm_length(&self.config, frame)?;
        let marker = self.config.marker();
        self.cadu.clear();
        self.cadu.extend(marker.octets());
        self.cadu.extend(frame);
        self.cadu.resize(self.config.cadu_length(), 0);
        let codeblock = &mut self.cadu[marker.octets().len()..];
        if let Some(rs) = &self.rs {
            rs.encode(codeblock);
        }
        if let Some(code) = &self.code {
            codeblock.copy_from_slice(code.encode(frame).as_raw_slice());
        }
        crate::coding::randomizer::sequence::xor(codeblock, &self.mask);
        self.set_levels();
        match &mut self.conv {
            Some(conv) => conv.encode(&self.cadu, out),
            None if self.config.cadu_bits().is_multiple_of(8) => out.extend(&self.cadu),
            None => self.send_with_half(out),
        }
        Ok(())
    }

    /// Outputs a CADU whose length is an odd number of half octets. The first CADU of each pair holds its last
    /// half octet back, and the second is shifted to follow it.
    fn send_with_half(&mut self, out: &mut Vec<u8>) {
        match self.half.take() {
            None => {
                self.half = self.cadu.pop();
                out.extend(&self.cadu);
            }
            Some(half) => {
                self.cadu.insert(0, half >> 4);
                out.extend(self.cadu.windows(2).map(|pair| pair[0] << 4 | pair[1] >> 4));
            }
        }
    }

    /// Ends the stream, and returns the last symbols if they do not fill an octet.
    ///
    /// The `metop` convention delays some symbols by one input bit. If needed, the first bit of one more sync
    /// marker is encoded to flush them out.
    pub fn finish(mut self) -> Symbols {
        if let Some(half) = self.half {
            return Symbols::from_element(half & 0xF0)[..4].into();
        }
        self.cadu = self.config.marker().octets().into();
        self.set_levels();
        self.conv.map(|conv| conv.finish(self.cadu[0])).unwrap_or_default()
    }

    /// Converts the CADU to NRZ-M, if the link has that.
    fn set_levels(&mut self) {
        if self.config.nrz() == Nrz::M {
            for octet in &mut self.cadu {
                *octet = [1, 2, 4].iter().fold(*octet, |sums, shift| sums ^ (sums >> shift)) ^ self.level;
                self.level = (*octet & 1).wrapping_neg();
            }
        }
    }
}
