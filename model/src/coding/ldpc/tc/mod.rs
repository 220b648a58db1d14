//! The short LDPC codes (231.0-B-3 section 4, 231.1-O-1 section 2).

pub mod decoder;
pub mod encoder;

use crate::config::Code;

/// The default of the `iterations` key.
pub const DEFAULT_ITERATIONS: usize = 64;

/// The threshold for detecting a start sequence. The symbols with the wrong sign may hold at most
/// 2^-START_SHARE_LOG2 of the total magnitude of its symbols.
pub const START_SHARE_LOG2: usize = 3;
/// The threshold for detecting a tail sequence. The symbols with the wrong sign may hold at most
/// 2^-TAIL_SHARE_LOG2 of the total magnitude. This is stricter than for a start sequence, because a codeword lies
/// only 15 bits from a tail.
pub const TAIL_SHARE_LOG2: usize = 4;
/// To detect a start or tail sequence, at least this many of every 64 symbols must be non-zero and have the right sign.
pub const AGREEING_PER_64: usize = 44;

/// A block of the parity-check matrix that is all zeros.
const ZERO: usize = usize::MAX;

/// A quasi-cyclic code of rate 1/2, with four rows and eight columns of circulants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ldpc {
    /// The size M of a circulant.
    pub circulant: usize,
    /// The cyclic shift (the power of Φ) of each block of the parity-check matrix H. The identity matrix is also
    /// added to each block on the diagonal.
    shifts: [[usize; 8]; 4],
    /// The first row of each circulant of W, the parity part of the generator matrix. The first bit is the most
    /// significant.
    pub generator: [[u64; 4]; 4],
    /// How many evenly spaced rows of a layer (a row of circulants) have no bit in common, and so can be
    /// processed at once.
    pub group: usize,
}

/// The (128,64) code.
pub const LDPC_128: Ldpc = Ldpc {
    circulant: 16,
    shifts: [
        [7, 2, 14, 6, ZERO, 0, 13, 0],
        [6, 15, 0, 1, 0, ZERO, 0, 7],
        [4, 1, 15, 14, 11, 0, ZERO, 3],
        [0, 1, 9, 13, 14, 1, 0, ZERO],
    ],
    generator: [
        [0x0E69, 0x166B, 0xEF4C, 0x0BC2],
        [0x7766, 0x137E, 0xBB24, 0x8418],
        [0xC480, 0xFEB9, 0xCD53, 0xA713],
        [0x4EAA, 0x22FA, 0x465E, 0xEA11],
    ],
    group: 8,
};

/// The (256,128) code. Its shift of 28 makes rows that are four apart share a bit, so its groups have 4 rows, not 8.
pub const LDPC_256: Ldpc = Ldpc {
    circulant: 32,
    shifts: [
        [31, 15, 25, 0, ZERO, 20, 12, 0],
        [28, 30, 29, 24, 0, ZERO, 1, 20],
        [8, 0, 28, 1, 29, 0, ZERO, 21],
        [18, 30, 0, 30, 25, 26, 0, ZERO],
    ],
    generator: [
        [0x73F5_E839, 0x0220_CE51, 0x36ED_68E9, 0xF39E_B162],
        [0xBAC8_12C0, 0xBCD2_4379, 0x4786_D928, 0x5A09_095C],
        [0x7DF8_3F76, 0xA5FF_4C38, 0x8E6C_0D4E, 0x025E_B712],
        [0xBAA3_7B32, 0x60CB_31C5, 0xD0F6_6A31, 0xFAF5_11BC],
    ],
    group: 4,
};

/// The (512,256) code.
pub const LDPC_512: Ldpc = Ldpc {
    circulant: 64,
    shifts: [
        [63, 30, 50, 25, ZERO, 43, 62, 0],
        [56, 61, 50, 23, 0, ZERO, 37, 26],
        [16, 0, 55, 27, 56, 0, ZERO, 43],
        [35, 56, 62, 11, 58, 3, 0, ZERO],
    ],
    generator: [
        [0x1D21_794A_2276_1FAE, 0x5994_5014_257E_130D, 0x74D6_0540_0379_4014, 0x2DAD_EB9C_A25E_F12E],
        [0x60E0_B662_3C5C_E512, 0x4D2C_81EC_C7F4_69AB, 0x2067_8DBF_B752_3ECE, 0x2B54_B906_A9DB_E98C],
        [0xF673_9BCF_5427_3E77, 0x167B_DA12_0C6C_4774, 0x4C07_1EFF_5E32_A759, 0x3138_670C_095C_39B5],
        [0x2870_6BD0_4530_0258, 0x2DAB_85F0_5B92_01D0, 0x8DFD_EE2D_9D84_CA88, 0xB371_FAE6_3A4E_B07E],
    ],
    group: 8,
};

impl Ldpc {
    /// The code of this name, or `None` for BCH.
    pub const fn of(code: Code) -> Option<&'static Self> {
        match code {
            Code::Bch => None,
            Code::Ldpc128 => Some(&LDPC_128),
            Code::Ldpc256 => Some(&LDPC_256),
            Code::Ldpc512 => Some(&LDPC_512),
        }
    }

    /// Bits in a codeword. Half are information.
    pub const fn length(&self) -> usize {
        8 * self.circulant
    }

    /// The eight ones in each row of a layer, as block column and shift, by rising column.
    /// Row `r` has its one at `(r + shift) mod M` within that column.
    pub fn edges(&self, layer: usize) -> [(usize, usize); 8] {
        let mut edges = [(layer, 0); 8];
        let blocks = self.shifts[layer].into_iter().enumerate().filter(|&(_, shift)| shift != ZERO);
        edges[1..].iter_mut().zip(blocks).for_each(|(edge, block)| *edge = block);
        edges[..=layer].rotate_left(1);
        edges
    }
}
