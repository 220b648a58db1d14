//! Splits a code into what is sparse, which rings gather while the frame passes, and one dense matrix.

use spacelink_model::internal::coding::ldpc::tm::circulant::{Circulant, Matrix, product};
use spacelink_model::internal::coding::ldpc::tm::{Ldpc, Parity};

/// The parity is `dense` times `sparse` times the frame, plus what `direct` and `odd` add.
pub(super) struct Plan {
    pub sparse: Matrix,
    pub dense: Matrix,
    /// What the last blocks of parity get straight from the frame.
    pub direct: Matrix,
    /// For each block of parity, the frame's blocks whose bits' sum is added to all its bits.
    pub odd: Vec<Vec<bool>>,
    /// What the dense matrix is, for a reader of the Verilog.
    pub words: &'static str,
    /// The tables of CCSDS 131.0-B-5 from which the sparse matrices come.
    pub tables: &'static str,
}

impl Plan {
    pub fn of(code: &Ldpc) -> Self {
        match &code.parity {
            Parity::Ar4ja(steps) => Self {
                sparse: steps.to_r.clone(),
                dense: product(&steps.to_sent, &steps.to_unsent),
                direct: steps.to_s1.clone(),
                odd: Vec::new(),
                tables: "the permutations of CCSDS 131.0-B-5 7.4.2.4, whose numbers are in tables 7-3 and 7-4",
                words: "The rings hold r = s2 + (P7 + P8) s1, where s1 and s2 are what the frame adds to the second and \
                        third block rows of H, and Pk is permutation k of CCSDS 131.0-B-5 7.4.2.4 (tables 7-3 and 7-4). With T = I + (P7 + P8)(P2 + P3 + P4), \
                        outputs 0 to 3 are the quarters of (I + P1) T^-1 r, and 4 to 7 those of (P2 + P3 + P4) T^-1 r.",
            },
            Parity::C2(generator) => {
                let blocks = code.checks[0].len() - 2;
                let [a, b, c, d] = [0, 1, 2, 3].map(|index| &code.checks[index / 2][blocks + index % 2]);
                let scale = Circulant::dot([a, b], [d, c], code.size).inverse();
                Self {
                    sparse: code.checks.iter().map(|row| row[..blocks].into()).collect(),
                    dense: [[d, b], [c, a]].map(|row| row.map(|entry| entry.times(&scale)).into()).into(),
                    direct: Vec::new(),
                    tables: "the parity-check matrix in CCSDS 131.0-B-5 table 7-1",
                    odd: generator.iter().map(|row| row.iter().map(Circulant::is_odd).collect()).collect(),
                    words: "The rings hold what the frame adds to the two block rows of H (CCSDS 131.0-B-5 table 7-1). The matrix is the \
                            inverse of H's last two block columns, among the words whose blocks have an even weight.",
                }
            }
        }
    }
}
