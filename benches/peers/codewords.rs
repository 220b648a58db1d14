//! Benchmarks the downlink's LDPC decoder against labrador-ldpc and ldpc-toolbox, and the SIMD turbo decoder against
//! its portable version.

use crate::{compare, rate};
use labrador_ldpc::LDPCCode;
use ldpc_toolbox::codes::ccsds::{AR4JACode, AR4JAInfoSize, AR4JARate, C2Code};
use ldpc_toolbox::decoder::factory::{DecoderFactory, DecoderImplementation};
use ldpc_toolbox::sparse::SparseMatrix;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::codeword::{Code, Decoder};
use spacelink_model::internal::simd::Kernel;
use spacelink_sim::internal::harness::case::to_octets;
use spacelink_sim::internal::harness::random::Random;
use std::time::Instant;

/// The iteration limit given to the other decoders (the peers). It equals the limit of our decoder.
const ITERATIONS: usize = 100;
/// The magnitude of a soft symbol without noise.
const AMPLITUDE: f64 = 24.0;

/// Random frames, and their codewords as noisy soft symbols.
struct Words {
    config: TmConfig,
    deviation: f64,
    code: Code,
    frames: Vec<Vec<u8>>,
    symbols: Vec<Vec<i8>>,
}

/// The throughput in information Mbit/s, and the number of frames that were lost or wrong.
type Score = (f64, usize);

impl Words {
    fn new(options: &str, ebn0_db: f64, count: usize) -> Self {
        let config =
            TmConfig::from_pairs(options.split(' ').filter_map(|pair| pair.split_once('='))).unwrap();
        let (code, mut random) = (Code::of(&config).unwrap(), Random::new(1, "codewords"));
        let code_rate = 8.0 * config.frame_length() as f64 / config.codeword_bits() as f64;
        let deviation = (2.0 * code_rate * 10_f64.powf(ebn0_db / 10.0)).sqrt().recip();
        let frames: Vec<Vec<u8>> = (0..count).map(|_| random.octets(config.frame_length())).collect();
        let mut uniform = || (random.word() >> 11) as f64 / (1_u64 << 53) as f64;
        let mut noisy = |bit: bool| {
            let noise = (-2.0 * (1.0 - uniform()).ln()).sqrt() * (std::f64::consts::TAU * uniform()).cos();
            (AMPLITUDE * (if bit { 1.0 } else { -1.0 } + deviation * noise)).round() as i8
        };
        let symbols =
            frames.iter().map(|frame| code.encode(frame).iter().by_vals().map(&mut noisy).collect());
        Self { symbols: symbols.collect(), config, code, deviation, frames }
    }

    fn bits(&self) -> usize {
        8 * self.config.frame_length() * self.frames.len()
    }

    fn lost(&self, mut decode: impl FnMut(&[i8]) -> Option<Vec<u8>>) -> usize {
        self.symbols
            .iter()
            .zip(&self.frames)
            .filter(|(word, frame)| decode(word).as_ref() != Some(frame))
            .count()
    }

    fn ours(&self, kernel: Kernel) -> Score {
        let (mut decoder, mut lost) = (Decoder::new(&self.code, &self.config, kernel), 0);
        (rate(self.bits(), || lost = self.lost(|word| decoder.decode(word))), lost)
    }

    /// Scores a peer's decoder. The peers are so slow that timing a single run is enough.
    fn peer(&self, decode: impl FnMut(&[i8]) -> Option<Vec<u8>>) -> Score {
        let start = Instant::now();
        let lost = self.lost(decode);
        (self.bits() as f64 / start.elapsed().as_secs_f64() / 1e6, lost)
    }

    fn labrador(&self, code: LDPCCode) -> Score {
        let (mut output, mut working) = (vec![0; code.output_len()], vec![0; code.decode_ms_working_len()]);
        let mut flags = vec![0; code.decode_ms_working_u8_len()];
        self.peer(|word| {
            let values: Vec<i8> =
                word.iter().map(|&symbol| (-f32::from(symbol) / 3.0).round() as i8).collect();
            let (is_codeword, _) = code.decode_ms(&values, &mut output, &mut working, &mut flags, ITERATIONS);
            is_codeword.then(|| output[..code.k() / 8].into())
        })
    }

    /// Scores an ldpc-toolbox decoder. Each codeword starts with `zeros` known zero bits, which are not transmitted.
    fn toolbox(&self, checks: &SparseMatrix, zeros: usize, kind: DecoderImplementation) -> Score {
        let (mut decoder, scale) =
            (kind.build_decoder(checks.clone()), -2.0 / self.deviation.powi(2) / AMPLITUDE);
        self.peer(|word| {
            let mut llrs = vec![30.0; zeros];
            llrs.extend(word.iter().map(|&symbol| scale * f64::from(symbol)));
            llrs.resize(checks.num_cols(), 0.0);
            let bits = decoder.decode(&llrs, ITERATIONS).ok()?.codeword;
            let frame = bits[zeros..][..8 * self.config.frame_length()].iter().map(|&bit| bit == 1);
            Some(to_octets(&frame.collect::<spacelink_model::Symbols>()))
        })
    }
}

fn against_peers(name: &str, words: &Words, checks: &SparseMatrix, zeros: usize, labrador: Option<LDPCCode>) {
    use DecoderImplementation::{Aminstari8, HLAminstarf32, HLAminstari8, HLMinstarapproxi8};
    let kinds = [HLAminstari8, HLMinstarapproxi8, HLAminstarf32, Aminstari8];
    let mut peers =
        kinds.map(|kind| (format!("ldpc-toolbox `{kind}`"), words.toolbox(checks, zeros, kind))).to_vec();
    peers.extend(labrador.map(|code| ("labrador-ldpc `decode_ms`".into(), words.labrador(code))));
    let (peer, (theirs, their_losses)) = peers.iter().max_by(|a, b| a.1.0.total_cmp(&b.1.0)).unwrap();
    let (ours, losses) = words.ours(Kernel::best());
    let job = format!("{name}: {losses} of {} lost", words.frames.len());
    compare(&job, ours, &format!("{peer}: {their_losses} lost"), Some(*theirs), 20.0);
    assert!(losses <= *their_losses, "{name}: the fastest peer loses fewer frames");
}

pub fn run() {
    let c2 = Words::new("code=c2", 3.8, 1000);
    against_peers("C2 decoding at 3.8 dB", &c2, &C2Code::new().h(), 18, None);
    let (long, short) = (
        AR4JACode::new(AR4JARate::R1_2, AR4JAInfoSize::K4096),
        AR4JACode::new(AR4JARate::R4_5, AR4JAInfoSize::K1024),
    );
    let words = Words::new("code=ar4ja frame-length=512", 1.3, 500);
    against_peers("AR4JA (8192,4096) decoding at 1.3 dB", &words, &long.h(), 0, Some(LDPCCode::TM8192));
    let words = Words::new("code=ar4ja frame-length=128 rate=4/5", 3.5, 4000);
    against_peers("AR4JA (1280,1024) decoding at 3.5 dB", &words, &short.h(), 0, Some(LDPCCode::TM1280));

    let turbo = Words::new("code=turbo frame-length=223 rate=1/3", 0.75, 200);
    let [plain, vectorized] = [Kernel::PORTABLE, Kernel::best()].map(|kernel| turbo.ours(kernel));
    assert_eq!(plain.1, vectorized.1);
    compare(
        "Turbo k = 1784, rate 1/3, decoding at 0.75 dB",
        vectorized.0,
        "The model's plain version",
        Some(plain.0),
        8.0,
    );
}
