//! Factors the encoding of an LDPC code into sparse matrices and one dense matrix. Rings multiply the frame by the
//! sparse matrices while the frame passes, and an XOR tree applies the dense matrix afterwards.

use spacelink_model::internal::coding::ldpc::tm::circulant::{Circulant, Matrix, product};
use spacelink_model::internal::coding::ldpc::tm::{Ldpc, Parity};

/// The parity is `dense` * `sparse` * frame, plus the terms that `direct` and `odd` add.
pub(super) struct Plan {
    /// The matrix by which the flip-flop rings multiply the frame.
    pub sparse: Matrix,
    /// The matrix by which the XOR tree multiplies the contents of the flip-flop rings.
    pub dense: Matrix,
    /// The matrix whose product with the frame is added to the last parity blocks. Empty for C2.
    pub direct: Matrix,
    /// For each parity block, a flag for each frame block. The XOR of all bits of the flagged frame blocks is added to
    /// every bit of the parity block. Empty for AR4JA.
    pub odd: Vec<Vec<bool>>,
    /// Describes `dense`, for a comment in the Verilog.
    pub dense_description: &'static str,
    /// Describes `sparse` in terms of the tables of CCSDS 131.0-B-5, for a comment in the Verilog.
    pub sparse_description: &'static str,
}

/// Describes `Plan::direct` of an AR4JA code, for a comment in the Verilog.
pub(super) const DIRECT_DESCRIPTION: &str = "the frame's columns in the second block row of the parity-check matrix \
    H (CCSDS 131.0-B-5 7.4.2.2 and 7.4.2.3). Each M x M submatrix of H is 4 x 4 circulants, which follow from the \
    permutations of 7.4.2.4 and tables 7-3 and 7-4.";

impl Plan {
    pub fn of(code: &Ldpc) -> Self {
        match &code.parity {
            Parity::Ar4ja(steps) => Self {
                sparse: steps.to_r.clone(),
                dense: product(&steps.to_sent, &steps.to_unsent),
                direct: steps.to_s1.clone(),
                odd: Vec::new(),
                sparse_description: "the matrix H3 + (P7 + P8) H2. H2 and H3 are the frame's columns in the second and \
                    third block rows of the parity-check matrix H (CCSDS 131.0-B-5 7.4.2.2 and 7.4.2.3), and Pk is \
                    permutation k of 7.4.2.4. Each M x M submatrix is 4 x 4 circulants. The columns listed here are \
                    computed from tables 7-3 and 7-4, and are not entries of those tables.",
                dense_description: "The rings hold r = s2 + (P7 + P8) s1, where s1 and s2 are the products of the \
                    frame with the second and third block rows of the parity-check matrix H, and Pk is permutation \
                    k of CCSDS 131.0-B-5 7.4.2.4 (tables 7-3 and 7-4). With T = I + (P7 + P8)(P2 + P3 + P4), outputs \
                    0 to 3 are the quarters of (I + P1) T^-1 r, and outputs 4 to 7 are the quarters of \
                    (P2 + P3 + P4) T^-1 r.",
            },
            Parity::C2(generator) => {
                let blocks = code.checks[0].len() - 2;
                let [a, b, c, d] = [0, 1, 2, 3].map(|index| &code.checks[index / 2][blocks + index % 2]);
                let scale = Circulant::dot([a, b], [d, c], code.size).inverse();
                Self {
                    sparse: code.checks.iter().map(|row| row[..blocks].into()).collect(),
                    dense: [[d, b], [c, a]].map(|row| row.map(|entry| entry.times(&scale)).into()).into(),
                    direct: Vec::new(),
                    sparse_description: "the parity-check matrix H in CCSDS 131.0-B-5 table 7-1. The table counts \
                        circulants from 1, so row r and block b here are its circulant A(r+1,b+1). Block 0 starts \
                        with the 18 fill zeros that precede the frame and are not sent (7.3.5).",
                    odd: generator.iter().map(|row| row.iter().map(Circulant::is_odd).collect()).collect(),
                    dense_description: "The rings hold the products of the frame with the two block rows of the \
                        parity-check matrix H (CCSDS 131.0-B-5 table 7-1). The tree multiplies them by the inverse of \
                        H's last two block columns (D in 7.3.4.3). D is singular, so the tree gives the one solution \
                        in which both parity blocks have even weight.",
                }
            }
        }
    }
}
