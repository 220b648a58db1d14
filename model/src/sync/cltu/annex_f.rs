//! The 16 worked frames and CLTUs of CCSDS 230.1-G-1 annex F, as printed.

use alloc::vec::Vec;

/// A frame and its BCH codewords. Fill is not randomized.
#[derive(Clone, Copy, Debug)]
pub struct Example {
    /// The transfer frame.
    pub frame: &'static [u8],
    plain: &'static [u64],
    randomized: &'static [u64],
}

impl Example {
    /// The whole CLTU.
    pub fn cltu(&self, randomized: bool) -> Vec<u8> {
        let codewords = if randomized { self.randomized } else { self.plain };
        let words = codewords.iter().chain(&[0xC5C5_C5C5_C5C5_C579]);
        [0xEB, 0x90].into_iter().chain(words.flat_map(|word| word.to_be_bytes())).collect()
    }
}

/// Examples 1 to 16.
pub const EXAMPLES: [Example; 16] = [
    Example {
        frame: b"\x30\x1B\x00\x07\x00\x00\x4C\xA9",
        plain: &[0x301B_0007_0000_4CA4, 0xA955_5555_5555_557A],
        randomized: &[0xCF22_9E5D_68E9_4AFC, 0x5C55_5555_5555_55F4],
    },
    Example {
        frame: b"\x30\x1B\x00\x09\x00\x82\x00\x00\xF6\xF0",
        plain: &[0x301B_0009_0082_0054, 0x00F6_F055_5555_55D6],
        randomized: &[0xCF22_9E53_686B_060C, 0xF59A_7955_5555_5506],
    },
    Example {
        frame: b"\x30\x1B\x00\x09\x00\x82\x00\x10\xE4\xC1",
        plain: &[0x301B_0009_0082_0054, 0x10E4_C155_5555_553E],
        randomized: &[0xCF22_9E53_686B_060C, 0xE588_4855_5555_55EE],
    },
    Example {
        frame: b"\x30\x1B\x04\x09\x00\x82\x00\x00\xF0\x51",
        plain: &[0x301B_0409_0082_00E8, 0x00F0_5155_5555_55AA],
        randomized: &[0xCF22_9A53_686B_06B0, 0xF59C_D855_5555_557A],
    },
    Example {
        frame: b"\x30\x1B\x04\x09\x00\x82\x00\x10\xE2\x60",
        plain: &[0x301B_0409_0082_00E8, 0x10E2_6055_5555_5542],
        randomized: &[0xCF22_9A53_686B_06B0, 0xE58E_E955_5555_5592],
    },
    Example {
        frame: b"\x00\x1B\x00\x07\xFF\x01\x70\xFB",
        plain: &[0x001B_0007_FF01_70E8, 0xFB55_5555_5555_555C],
        randomized: &[0xFF22_9E5D_97E8_76B0, 0x0E55_5555_5555_55D2],
    },
    Example {
        frame: b"\x00\x1B\x00\x08\x00\x01\x02\xBE\x58",
        plain: &[0x001B_0008_0001_0212, 0xBE58_5555_5555_550C],
        randomized: &[0xFF22_9E52_68E8_044A, 0x4B34_5555_5555_55A0],
    },
    Example {
        frame: b"\x00\x1B\x00\x09\x01\x01\x02\x03\xF2\x93",
        plain: &[0x001B_0009_0101_020A, 0x03F2_9355_5555_555C],
        randomized: &[0xFF22_9E53_69E8_0452, 0xF69E_1A55_5555_558C],
    },
    Example {
        frame: b"\x00\x1B\x00\x0A\x02\x01\x02\x03\x04\x3C\xEB",
        plain: &[0x001B_000A_0201_0222, 0x0304_3CEB_5555_5544],
        randomized: &[0xFF22_9E50_6AE8_047A, 0xF668_B5C4_5555_550A],
    },
    Example {
        frame: b"\x00\x1B\x00\x0E\x06\x01\x02\x03\x04\x05\x06\x07\x08\x14\xBB",
        plain: &[0x001B_000E_0601_0242, 0x0304_0506_0708_1412, 0xBB55_5555_5555_553E],
        randomized: &[0xFF22_9E54_6EE8_041A, 0xF668_8C29_A639_4A5E, 0xB355_5555_5555_55C6],
    },
    Example {
        frame: b"\x00\x1B\x00\x0F\x07\x01\x02\x03\x04\x05\x06\x07\x08\x09\xCF\x90",
        plain: &[0x001B_000F_0701_025A, 0x0304_0506_0708_098E, 0xCF90_5555_5555_55AE],
        randomized: &[0xFF22_9E55_6FE8_0402, 0xF668_8C29_A639_57C2, 0xC750_5555_5555_55AA],
    },
    Example {
        frame: b"\x00\x1B\x00\x11\x00\xC0\x10\x00\xC0\x00\x00\x03\x2E\xAF\x8A\x06\x9F\x71",
        plain: &[0x001B_0011_00C0_1014, 0x00C0_0000_032E_AF9E, 0x8A06_9F71_5555_5548],
        randomized: &[0xFF22_9E4B_6829_164C, 0xF5AC_892F_A21F_F1D2, 0x82C6_CDD9_5555_551C],
    },
    Example {
        frame: b"\x00\x1B\x00\x12\x00\xC1\x10\x00\xFF\xFF\x00\x04\x01\x02\x03\x11\x82\x8D\x80",
        plain: &[0x001B_0012_00C1_101C, 0x00FF_FF00_0401_02E2, 0x0311_828D_8055_55F0],
        randomized: &[0xFF22_9E48_6828_1644, 0xF593_762F_A530_5CAE, 0x0BD1_D025_3B55_5598],
    },
    Example {
        frame: b"\x00\x1B\x00\x12\x00\xC1\x11\x04\xC0\x00\x00\x04\x01\x02\x03\x72\x17\x8D\x80",
        plain: &[0x001B_0012_00C1_1196, 0x04C0_0000_0401_02F4, 0x0372_178D_8055_5500],
        randomized: &[0xFF22_9E48_6828_17CE, 0xF1AC_892F_A530_5CB8, 0x0BB2_4525_3B55_5568],
    },
    Example {
        frame: b"\x20\x1B\x00\x07\x00\xE1\xBB\x22",
        plain: &[0x201B_0007_00E1_BB38, 0x2255_5555_5555_55A2],
        randomized: &[0xDF22_9E5D_6808_BD60, 0xD755_5555_5555_552C],
    },
    Example {
        frame: b"\x20\x1B\x00\x11\x00\xC0\x10\x00\xC0\x00\x00\x03\x2E\xAF\x8A\x06\xD9\x65",
        plain: &[0x201B_0011_00C0_10E0, 0x00C0_0000_032E_AF9E, 0x8A06_D965_5555_552C],
        randomized: &[0xDF22_9E4B_6829_16B8, 0xF5AC_892F_A21F_F1D2, 0x82C6_8BCD_5555_5578],
    },
];
