//! Table-driven Reed-Solomon division, eight symbols at a time. `rs::encoder` is the symbol-by-symbol version.

use super::field;
use crate::coding::rs;
use crate::config::TmConfig;
use crate::simd::Kernel;
use alloc::boxed::Box;
use alloc::vec;

/// Check symbols as they are sent, the first in the lowest octet of the first word.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub(super) struct Row([u64; 4]);

impl Row {
    fn octets(self) -> [u8; 32] {
        let mut octets = [0; 32];
        octets.copy_from_slice(self.0.map(u64::to_le_bytes).as_flattened());
        octets
    }
}

/// The check symbols of `octet` followed by no zero, by one zero, and so on.
fn checks_before_zeros<const N: usize>(config: &TmConfig, generator: &[u8; 33], octet: u8) -> [[u8; 32]; N] {
    let (basis, checks, mut remainder) = (config.basis(), config.rs().check_symbols(), [0; 33]);
    remainder[0] = field::from_octet(basis, octet);
    core::array::from_fn(|_| {
        let quotient = remainder[0];
        for i in 0..checks {
            remainder[i] = remainder[i + 1] ^ field::multiply(quotient, generator[checks - 1 - i]);
        }
        core::array::from_fn(|i| field::to_octet(basis, remainder[i]))
    })
}

/// Tables for computing check symbols. In either basis the check symbols are linear in the data octets, so they
/// are an XOR of table rows.
#[derive(Clone, Debug)]
pub(crate) struct RsTable {
    /// `rows[i][octet]`: the check symbols of `octet` followed by `7 - i` zeros.
    rows: Box<[[Row; 256]]>,
    /// The division with AVX-512, if the processor has it.
    #[cfg(target_arch = "x86_64")]
    divider: Option<super::avx512::Divider>,
    depth: usize,
    checks: usize,
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    kernel: Kernel,
}

impl RsTable {
    pub fn new(config: &TmConfig, kernel: Kernel) -> Self {
        let generator = rs::encoder::generator(config.rs());
        let mut rows = vec![[Row::default(); 256]; 8];
        for octet in 1..=255 {
            for (table, checks) in
                rows.iter_mut().rev().zip(checks_before_zeros::<8>(config, &generator, octet))
            {
                let words = checks.as_chunks().0;
                table[usize::from(octet)] = Row(core::array::from_fn(|word| u64::from_le_bytes(words[word])));
            }
        }
        Self {
            rows: rows.into(),
            #[cfg(target_arch = "x86_64")]
            divider: kernel.has_avx512().then(|| {
                super::avx512::Divider::new(&core::array::from_fn(|bit| {
                    checks_before_zeros(config, &generator, 1 << bit)
                }))
            }),
            depth: config.interleave(),
            checks: config.rs().check_symbols(),
            kernel,
        }
    }

    /// The check symbols of `frame`, interleaved as they are sent. Zeros follow them.
    pub fn checks(&self, frame: &[u8]) -> [u8; 256] {
        match self.depth {
            1 => self.interleaved::<1>(frame),
            2 => self.interleaved::<2>(frame),
            3 => self.interleaved::<3>(frame),
            4 => self.interleaved::<4>(frame),
            5 => self.interleaved::<5>(frame),
            _ => self.interleaved::<8>(frame),
        }
    }

    #[allow(unsafe_code)]
    fn interleaved<const DEPTH: usize>(&self, frame: &[u8]) -> [u8; 256] {
        #[cfg(target_arch = "x86_64")]
        if let Some(divider) = &self.divider {
            // SAFETY: there is a divider only if the processor has AVX-512 with BW, VBMI and GFNI.
            return unsafe { divider.checks::<DEPTH>(frame.as_chunks().0) };
        }
        let (remainders, mut checks) = (self.divide::<DEPTH>(frame), [0; 256]);
        for (index, row) in checks.as_chunks_mut::<DEPTH>().0[..32].iter_mut().enumerate() {
            *row = core::array::from_fn(|codeword| remainders[codeword][index]);
        }
        checks
    }

    /// The check symbols of one codeword's information, of any length.
    pub fn checks_of_one(&self, information: &[u8]) -> [u8; 32] {
        self.divide::<1>(information)[0]
    }

    #[allow(unsafe_code)]
    fn divide<const DEPTH: usize>(&self, frame: &[u8]) -> [[u8; 32]; 8] {
        let Some(tables) = self.rows.first_chunk::<8>() else { return Default::default() };
        let (first, rest) = frame.as_chunks::<DEPTH>().0.as_rchunks::<8>();
        // Leading zeros do not change the remainder, so they pad the first group to eight symbols per codeword.
        let mut padded = [[0; DEPTH]; 8];
        padded[8 - first.len()..].copy_from_slice(first);
        let groups = [&padded].into_iter().chain(rest);
        #[cfg(target_arch = "x86_64")]
        if self.kernel.has_avx2() {
            // SAFETY: the processor has AVX2.
            return unsafe { super::avx2::remainders(tables, groups) };
        }
        let mut remainders = [Row::default(); 8];
        for rows in groups {
            for (codeword, Row(remainder)) in remainders[..DEPTH].iter_mut().enumerate() {
                let mut next = [remainder[1], remainder[2], remainder[3], 0];
                for ((table, row), carried) in tables.iter().zip(rows).zip(remainder[0].to_le_bytes()) {
                    let Row(term) = &table[usize::from(row[codeword] ^ carried)];
                    next = core::array::from_fn(|word| next[word] ^ term[word]);
                }
                *remainder = next;
            }
        }
        remainders.map(Row::octets)
    }

    /// Fills in the check symbols at the end of a codeblock.
    pub fn encode(&self, codeblock: &mut [u8]) {
        let (frame, place) = codeblock.split_at_mut(codeblock.len() - self.depth * self.checks);
        place.copy_from_slice(&self.checks(frame)[..place.len()]);
    }
}
