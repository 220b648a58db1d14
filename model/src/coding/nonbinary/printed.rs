//! The matrices that 231.1-O-1 prints, all over GF(256).

use super::Design;

/// The coefficients of each row of the irregular repeat-accumulate (IRA) code, as powers of α. The last entries
/// of the first and last rows are in column 16, where the circulants put them.
const IRA_ROWS: &[&[u8]] = &[
    &[182, 8, 173, 0],
    &[89, 0, 9, 81],
    &[0, 173, 182, 8],
    &[8, 182, 173, 0],
    &[88, 80, 0, 8],
    &[169, 0, 127, 40],
    &[169, 128, 40, 0],
    &[8, 80, 88, 0],
];

const UNCONSTRAINED_ROWS: &[&[u8]] = &[
    &[0, 89, 81, 9],
    &[8, 0, 182, 173],
    &[173, 8, 0, 183],
    &[8, 0, 88, 80],
    &[183, 173, 8, 0],
    &[0, 88, 80, 8],
    &[0, 167, 127, 40],
    &[0, 182, 173, 8],
];

/// All rows of a circulant share their coefficient.
const CONSTRAINED_ROWS: &[&[u8]] = &[&[0, 80, 88, 8], &[89, 9, 0, 81]];

/// The (128,64) irregular repeat-accumulate code of 3.2.
pub const IRA_128: Design = Design {
    size: 4,
    circulants: [&[(0, 0), (1, 0), (2, 0), (3, 3)], &[(0, 2), (1, 3), (2, 0), (3, 0)]],
    exponents: IRA_ROWS,
    is_printed: true,
};

/// The unconstrained code of 3.3.
pub const UNCONSTRAINED_128: Design = Design { exponents: UNCONSTRAINED_ROWS, ..CONSTRAINED_128 };

/// The constrained (128,64) code of 3.3.
pub const CONSTRAINED_128: Design = Design {
    size: 4,
    circulants: [&[(0, 0), (1, 1), (2, 3), (3, 2)], &[(0, 0), (1, 0), (2, 0), (3, 0)]],
    exponents: CONSTRAINED_ROWS,
    is_printed: true,
};

/// The constrained (256,128) code of 3.3.
pub const CONSTRAINED_256: Design = Design {
    size: 8,
    circulants: [&[(0, 0), (1, 3), (2, 6), (3, 4)], &[(0, 1), (1, 0), (2, 0), (3, 0)]],
    exponents: CONSTRAINED_ROWS,
    is_printed: true,
};

/// The constrained (512,256) code of 3.3.
pub const CONSTRAINED_512: Design = Design {
    size: 16,
    circulants: [&[(0, 0), (1, 7), (2, 12), (3, 8)], &[(0, 2), (1, 0), (2, 0), (3, 0)]],
    exponents: CONSTRAINED_ROWS,
    is_printed: true,
};
