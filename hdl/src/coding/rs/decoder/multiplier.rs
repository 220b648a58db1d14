//! Multipliers in GF(256). The decoder computes in the conventional basis, in which bit i is the coefficient of α^i.

use super::super::field::{Representation, alpha_to, product};
use crate::parts::linear::{Linear, sums_of};
use crate::prelude::*;
use spacelink_model::config::Basis;

/// An element of GF(256).
pub(super) type Symbol = Bits<8>;

/// Builds the XOR network that multiplies by a constant. `name` says what the constant is for.
pub(super) fn scaler(name: String, factor: u8) -> Linear<8, 8> {
    let purpose =
        format!("Multiplies by the constant {factor:02X} (hex) of GF(256), in the conventional basis.");
    Linear::new(
        Role::new(format!("{name}_factor"), purpose),
        8,
        &sums_of(8, 8, |x| product(x as u8, factor).into()),
    )
}

/// Builds the XOR network that gives the matrix of the multiplication by its input.
pub(super) fn matrix_of_factor() -> Linear<8, 64> {
    let purpose = "Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the \
        product of that element and a^j, where a is the root of the field's polynomial.";
    let entry = |factor: u8, at: usize| u128::from((product(factor, alpha_to(at % 8)) >> (at / 8)) & 1) << at;
    Linear::new(
        Role::new("factor_matrix", purpose),
        8,
        &sums_of(8, 64, |x| (0..64).map(|at| entry(x as u8, at)).sum()),
    )
}

/// Builds the XOR network that converts a transmitted octet to the conventional basis, unless it is in that already.
pub(super) fn from_channel(basis: Basis) -> Optional<Linear<8, 8>> {
    let purpose =
        "Converts a symbol from the dual basis to the conventional basis (ESA PSS-04-103 appendix B).";
    let field = Representation::new(basis);
    let sums = sums_of(8, 8, |octet| field.element(octet as u8).into());
    Optional::when(basis == Basis::Dual, || Linear::new(Role::new("from_dual_basis", purpose), 8, &sums))
}

/// Builds the XOR network that converts an element to the basis in which it is transmitted, unless it is in that
/// already.
pub(super) fn to_channel(basis: Basis) -> Optional<Linear<8, 8>> {
    let purpose =
        "Converts a symbol from the conventional basis to the dual basis (ESA PSS-04-103 appendix B).";
    let field = Representation::new(basis);
    let sums = sums_of(8, 8, |element| field.octet(element as u8).into());
    Optional::when(basis == Basis::Dual, || Linear::new(Role::new("to_dual_basis", purpose), 8, &sums))
}

/// Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
/// product follows the factors by one step.
///
/// Each bit of the product is the sum of three parts. A part fits one LUT of six inputs, and the registers on the parts
/// make synthesis keep that division.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Multiplier {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// With `step`: high to make the product zero.
    pub clears: Signal<In, Bit>,
    /// The matrix of one factor. Octet i selects the bits of `x` whose sum is bit i of the product.
    pub matrix: Signal<In, Bits<64>>,
    /// The other factor.
    pub x: Signal<In, Symbol>,
    /// The product of the previous step's factors.
    pub y: Signal<Out, Symbol>,
    /// The product with bits 2 to 0 of `x`, and above it those with bits 5 to 3 and with bits 7 and 6.
    parts: Register<Bits<24>>,
    /// The next value of `parts`.
    next_parts: Signal<Local, Bits<24>>,
}

#[kernel]
impl Logic for Multiplier {
    fn update(&mut self) {
        self.next_parts.next = 0.into();
        for i in 0..8 {
            self.next_parts.next = self
                .next_parts
                .val()
                .replace_bit(
                    i,
                    (self.matrix.val().get_bits::<3>(8 * i) & self.x.val().get_bits::<3>(0)).xor(),
                )
                .replace_bit(
                    i + 8,
                    (self.matrix.val().get_bits::<3>(8 * i + 3) & self.x.val().get_bits::<3>(3)).xor(),
                )
                .replace_bit(
                    i + 16,
                    (self.matrix.val().get_bits::<2>(8 * i + 6) & self.x.val().get_bits::<2>(6)).xor(),
                );
        }
        if self.step.val() & self.clears.val() {
            self.parts.d.next = 0.into();
        } else if self.step.val() {
            self.parts.d.next = self.next_parts.val();
        }
        self.y.next = self.parts.q.val().get_bits::<8>(0)
            ^ self.parts.q.val().get_bits::<8>(8)
            ^ self.parts.q.val().get_bits::<8>(16);
    }
}

// A lane of eight cells that share one multiplier. The `Role` of each instance describes it in the Verilog.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Lane {
    /// The number of the cell that is updated in this cycle.
    pub turn: Signal<In, Bits<3>>,
    /// High if the cell keeps nothing of its old value.
    pub restarts: Signal<In, Bit>,
    /// The value that is added to the cell.
    pub addend: Signal<In, Symbol>,
    /// The value that the previous cycle gave to its cell.
    pub newest: Signal<Out, Symbol>,
    /// The old value of the cell that is updated in this cycle.
    pub oldest: Signal<Out, Symbol>,
    to_matrix: Linear<8, 64>,
    multiplier: Multiplier,
    /// `addend`, in step with the product.
    added: Register<Symbol>,
    /// The seven cells before the newest, as a shift register with the latest lowest.
    cells: Register<Bits<56>>,
    /// One bit of the constant factor of each cell, with cell 0 lowest.
    factor_bit: Vec<Parameter<Bits<8>>>,
    _role: Role,
}

impl Lane {
    /// `factor` gives the constant of each cell. `holds` says what the cells are.
    pub fn new(name: String, holds: &str, factor: impl Fn(usize) -> u8) -> Self {
        let purpose = format!(
            "Holds {holds} in eight cells, and updates one cell in each cycle: multiplies it by its own constant of \
             GF(256), and adds the input."
        );
        let table = |bit: u8| Parameter::table((0..8).map(|cell| (factor(cell) >> bit) & 1 == 1));
        Self {
            to_matrix: matrix_of_factor(),
            factor_bit: (0..8).map(table).collect(),
            _role: Role::new(format!("{name}_lane"), purpose),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Lane {
    fn update(&mut self) {
        self.to_matrix.x.next = 0.into();
        for i in 0..8 {
            self.to_matrix.x.next = self
                .to_matrix
                .x
                .val()
                .replace_bit(i, self.factor_bit[i].val().get_bit(self.turn.val().index()));
        }
        self.multiplier.matrix.next = self.to_matrix.y.val();
        self.oldest.next = self.cells.q.val().get_bits::<8>(48);
        self.multiplier.step.next = true;
        self.multiplier.clears.next = self.restarts.val();
        self.multiplier.x.next = self.oldest.val();
        self.added.d.next = self.addend.val();
        self.newest.next = self.multiplier.y.val() ^ self.added.q.val();
        self.cells.d.next = (self.cells.q.val() << 8) | bit_cast::<56, 8>(self.newest.val());
    }
}
