//! Expressions of exact width.
//!
//! Verilog widens an expression to its context, and Rust does not. Here both operands of an
//! operator always have its width, so the two languages agree. The constructors also fold
//! constants, which removes the logic of the options that a configuration leaves out.

use std::sync::Arc;

/// A `localparam`.
#[derive(Debug, PartialEq)]
pub(super) struct Named {
    pub name: String,
    pub meaning: String,
    pub is_hex: bool,
    /// The value, as a literal with the minimum width that the parameter may be declared with.
    pub value: Expr,
}

/// An operator whose operands and result have one width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Op {
    And,
    Or,
    Xor,
    Add,
    Sub,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Node {
    /// A constant, as its bits from the least significant up.
    Literal(Vec<bool>),
    /// A named constant. It is not folded, so that its name appears in the Verilog.
    Parameter(Arc<Named>),
    Net(String),
    /// A bit range: the whole expression, the offset of the lowest bit, and the offset's name if it has one.
    Slice(Box<Expr>, usize, Option<String>),
    /// A concatenation, with its parts from the least significant up.
    Concat(Vec<Expr>),
    Not(Box<Expr>),
    Reduce(Op, Box<Expr>),
    Binary(Op, Box<Expr>, Box<Expr>),
    /// A comparison or a shift by a variable, with its Verilog operator.
    Infix(&'static str, Box<Expr>, Box<Expr>),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Expr {
    pub width: usize,
    pub node: Node,
}

/// Where one bit of a bitwise operation comes from when an operand's bit is known.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Constant(bool),
    Left,
    Right,
}

impl Expr {
    fn new(width: usize, node: Node) -> Self {
        Self { width, node }
    }

    pub fn literal(bits: Vec<bool>) -> Self {
        Self::new(bits.len(), Node::Literal(bits))
    }

    pub fn parameter(named: Named) -> Self {
        Self::new(named.value.width, Node::Parameter(Arc::new(named)))
    }

    pub fn number(value: u128, width: usize) -> Self {
        let mut bits = vec![false; width];
        bits.iter_mut()
            .take(128 - value.leading_zeros() as usize)
            .enumerate()
            .for_each(|(i, bit)| *bit = (value >> i) & 1 == 1);
        Self::literal(bits)
    }

    pub fn net(name: &str, width: usize) -> Self {
        Self::new(width, Node::Net(name.into()))
    }

    /// The expression as a literal, if it is one or a parameter.
    pub fn constant(&self) -> Option<Self> {
        match &self.node {
            Node::Literal(_) => Some(self.clone()),
            Node::Parameter(named) => Some(named.value.resize(self.width)),
            _ => None,
        }
    }

    /// An upper bound on the expression's value, found by setting every unknown bit to one.
    pub fn highest(&self) -> Option<u128> {
        Self::literal(self.known_bits().iter().map(|bit| bit.unwrap_or(true)).collect()).value()
    }

    /// The expression's value, if it is a literal that fits in 128 bits.
    pub fn value(&self) -> Option<u128> {
        let Node::Literal(bits) = &self.node else { return None };
        let append = |value: u128, &bit| Some(value.checked_mul(2)? | u128::from(bit));
        bits.iter().rev().try_fold(0, append)
    }

    fn known_bits(&self) -> Vec<Option<bool>> {
        match &self.node {
            Node::Literal(bits) => bits.iter().copied().map(Some).collect(),
            Node::Parameter(named) => {
                (0..self.width).map(|bit| (bit >= named.value.width).then_some(false)).collect()
            }
            Node::Concat(parts) => parts.iter().flat_map(Self::known_bits).collect(),
            _ => vec![None; self.width],
        }
    }

    /// The width without the leading bits that are known to be zero.
    fn significant(&self) -> usize {
        let highest = self.known_bits().iter().rposition(|&bit| bit != Some(false));
        highest.map_or(1, |index| index + 1)
    }

    /// Truncates, or extends with zeros.
    pub fn resize(&self, width: usize) -> Self {
        self.slice(0, width)
    }

    /// `width` bits from `low` up. Bits beyond the top are zero.
    pub fn slice(&self, low: usize, width: usize) -> Self {
        match &self.node {
            Node::Literal(bits) => {
                // Constants have up to thousands of bits, and this crate is not optimized: copy them as a block.
                let (kept, mut all) =
                    (&bits[low.min(bits.len())..bits.len().min(low + width)], vec![false; width]);
                all[..kept.len()].copy_from_slice(kept);
                return Self::literal(all);
            }
            Node::Parameter(named) if low == 0 && width >= named.value.width => {
                return Self::new(width, self.node.clone());
            }
            Node::Parameter(named) if self.width > named.value.width => {
                return self.resize(named.value.width).slice(low, width);
            }
            _ => {}
        }
        let inside = self.width.saturating_sub(low).min(width);
        if inside == 0 {
            return Self::number(0, width);
        }
        if inside < width {
            return Self::concat(vec![self.slice(low, inside), Self::number(0, width - inside)]);
        }
        match &self.node {
            _ if width == self.width => self.clone(),
            Node::Slice(whole, offset, _) => whole.slice(offset + low, width),
            Node::Not(operand) => operand.slice(low, width).not(),
            Node::Binary(op, a, b) if low == 0 || !matches!(op, Op::Add | Op::Sub) => {
                Self::binary(*op, &a.slice(low, width), &b.slice(low, width))
            }
            Node::Infix("<<", a, amount) if low == 0 => a.resize(width).shift(true, amount),
            Node::Binary(..) | Node::Infix("<<", ..) if low + width < self.width => {
                self.resize(low + width).slice(low, width)
            }
            Node::Concat(parts) => {
                let mut offset = 0;
                let overlap = parts.iter().map(|part| {
                    let (from, to) = (low.max(offset), (low + width).min(offset + part.width));
                    let piece = part.slice(from - offset, to.saturating_sub(from));
                    offset += part.width;
                    piece
                });
                Self::concat(overlap.collect())
            }
            _ => Self::new(width, Node::Slice(Box::new(self.clone()), low, None)),
        }
    }

    /// Joins parts given from the least significant up.
    pub fn concat(parts: Vec<Self>) -> Self {
        let mut joined: Vec<Self> = Vec::new();
        let flat = parts.into_iter().flat_map(|part| match part.node {
            Node::Concat(inner) => inner,
            _ => vec![part],
        });
        for part in flat.filter(|part| part.width > 0) {
            match joined.last().and_then(|below| below.merged(&part)) {
                Some(merged) => *joined.last_mut().expect("just read") = merged,
                None => joined.push(part),
            }
        }
        match joined.len() {
            0 => Self::number(0, 0),
            1 => joined.remove(0),
            _ => Self::new(joined.iter().map(|part| part.width).sum(), Node::Concat(joined)),
        }
    }

    fn merged(&self, above: &Self) -> Option<Self> {
        match (&self.node, &above.node) {
            (Node::Literal(a), Node::Literal(b)) => Some(Self::literal([&a[..], b].concat())),
            (Node::Slice(a, low, None), Node::Slice(b, high, None))
                if a == b && low + self.width == *high =>
            {
                Some(a.slice(*low, self.width + above.width))
            }
            _ => None,
        }
    }

    pub fn not(self) -> Self {
        match self.node {
            Node::Literal(bits) => Self::literal(bits.iter().map(|bit| !bit).collect()),
            Node::Not(operand) => *operand,
            _ => Self::new(self.width, Node::Not(Box::new(self))),
        }
    }

    /// Applies `op` across the bits of an expression.
    pub fn reduce(&self, op: Op) -> Self {
        let parts = match &self.node {
            Node::Parameter(named) => return named.value.resize(self.width).reduce(op),
            Node::Concat(parts) => parts.clone(),
            _ => vec![self.clone()],
        };
        let variable = parts.into_iter().filter(|part| !matches!(part.node, Node::Literal(..)));
        let variable = Self::concat(variable.collect());
        let known = self.known_bits().into_iter().flatten();
        let constant = known.fold(op == Op::And, |a, b| op.on_bits(a, b));
        let constant = Self::literal(vec![constant]);
        match variable.width {
            0 => constant,
            1 => Self::binary(op, &variable, &constant),
            _ => Self::binary(op, &Self::new(1, Node::Reduce(op, Box::new(variable))), &constant),
        }
    }

    pub fn binary(op: Op, a: &Self, b: &Self) -> Self {
        let width = a.width.max(b.width);
        let needed = match op {
            Op::And => a.significant().min(b.significant()),
            Op::Or | Op::Xor => a.significant().max(b.significant()),
            Op::Add => width.min(a.significant().max(b.significant()) + 1),
            Op::Sub => width,
        };
        let (a, b) = (a.resize(needed), b.resize(needed));
        // The sum and the difference of two single bits are their XOR.
        let op = if needed == 1 && matches!(op, Op::Add | Op::Sub) { Op::Xor } else { op };
        let folded = match op {
            Op::Add if a.value() == Some(0) => Some(b.clone()),
            Op::Add | Op::Sub => Self::fold_sum(op, &a, &b),
            _ => Self::fold_bitwise(op, &a, &b),
        };
        let whole = || Self::new(needed, Node::Binary(op, Box::new(a), Box::new(b)));
        folded.unwrap_or_else(whole).resize(width)
    }

    fn fold_sum(op: Op, a: &Self, b: &Self) -> Option<Self> {
        match (op, a.value(), b.value()?) {
            (_, _, 0) => Some(a.clone()),
            (Op::Add, Some(x), y) => Some(Self::number(x.checked_add(y)?, a.width)),
            (Op::Sub, Some(x), y) => Some(Self::number(x.checked_sub(y)?, a.width)),
            _ => None,
        }
    }

    /// Simplifies a bitwise operation to wiring, which is possible if one operand is known at every bit position.
    fn fold_bitwise(op: Op, a: &Self, b: &Self) -> Option<Self> {
        if op == Op::Xor && b.known_bits().iter().all(|&bit| bit == Some(true)) {
            return Some(a.clone().not());
        }
        if op != Op::Xor && a == b {
            return Some(a.clone());
        }
        if a.clone().not() == *b {
            return Some(Self::literal(vec![op != Op::And; a.width]));
        }
        let neutral = op == Op::And;
        let origin = |pair| match pair {
            (Some(x), Some(y)) => Some(Origin::Constant(op.on_bits(x, y))),
            (None, Some(y)) if y == neutral => Some(Origin::Left),
            (Some(x), None) if x == neutral => Some(Origin::Right),
            (Some(bit), None) | (None, Some(bit)) if op != Op::Xor => Some(Origin::Constant(bit)),
            _ => None,
        };
        let pairs = a.known_bits().into_iter().zip(b.known_bits());
        let origins: Vec<Origin> = pairs.map(origin).collect::<Option<_>>()?;
        let mut low = 0;
        let runs = origins.chunk_by(PartialEq::eq).map(|run| {
            low += run.len();
            match run[0] {
                Origin::Constant(bit) => Self::literal(vec![bit; run.len()]),
                Origin::Left => a.slice(low - run.len(), run.len()),
                Origin::Right => b.slice(low - run.len(), run.len()),
            }
        });
        Some(Self::concat(runs.collect()))
    }

    /// An unsigned comparison, by its Verilog operator.
    pub fn compare(operator: &'static str, a: &Self, b: &Self) -> Self {
        let value = |expr: &Self| expr.constant()?.value();
        if let (Some(x), Some(y)) = (value(a), value(b)) {
            let holds = match x.cmp(&y) {
                std::cmp::Ordering::Less => ["<", "<=", "!="],
                std::cmp::Ordering::Equal => ["==", "<=", ">="],
                std::cmp::Ordering::Greater => [">", ">=", "!="],
            };
            return Self::literal(vec![holds.contains(&operator)]);
        }
        let width = a.significant().max(b.significant());
        // A comparison of one bit with a literal is that bit or its inverse.
        if let (1, "==" | "!=", Some(bit)) = (width, operator, b.value()) {
            return if (bit == 1) == (operator == "==") { a.resize(1) } else { a.resize(1).not() };
        }
        Self::new(1, Node::Infix(operator, Box::new(a.resize(width)), Box::new(b.resize(width))))
    }

    /// Builds the test `(self & ones) == ones`, which is true if every bit that is set in `ones` is set in `self`.
    pub fn has_ones_of(&self, ones: &Self) -> Self {
        let width = self.significant().max(ones.significant());
        let (count, ones) = (self.resize(width), ones.resize(width));
        match ones.constant() {
            Some(value) if value.value() != Some(0) && value != ones && count.constant().is_none() => {
                let common = Self::new(width, Node::Binary(Op::And, Box::new(count), Box::new(ones.clone())));
                Self::new(1, Node::Infix("==", Box::new(common), Box::new(ones)))
            }
            value => Self::binary(Op::Or, &count, &value.unwrap_or(ones).not()).reduce(Op::And),
        }
    }

    pub fn shift(&self, left: bool, amount: &Self) -> Self {
        let constant =
            amount.constant().and_then(|by| by.value()).map(|by| by.min(self.width as u128) as usize);
        let by = Box::new(amount.resize(amount.significant()));
        match (constant, left) {
            (Some(by), true) => Self::concat(vec![Self::number(0, by), self.resize(self.width - by)]),
            (Some(by), false) => self.slice(by, self.width),
            (None, true) => Self::new(self.width, Node::Infix("<<", Box::new(self.clone()), by)),
            (None, false) => {
                let operand = self.resize(self.significant());
                Self::new(operand.width, Node::Infix(">>", Box::new(operand), by)).resize(self.width)
            }
        }
    }

    /// Calls `visit` with the name of every net that the expression reads.
    pub fn for_each_net(&self, visit: &mut impl FnMut(&str)) {
        match &self.node {
            Node::Literal(_) | Node::Parameter(_) => {}
            Node::Net(name) => visit(name),
            Node::Slice(a, ..) | Node::Not(a) | Node::Reduce(_, a) => a.for_each_net(visit),
            Node::Concat(parts) => parts.iter().for_each(|part| part.for_each_net(visit)),
            Node::Binary(_, a, b) | Node::Infix(_, a, b) => {
                a.for_each_net(visit);
                b.for_each_net(visit);
            }
        }
    }
}

impl Op {
    fn on_bits(self, a: bool, b: bool) -> bool {
        match self {
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor | Self::Add | Self::Sub => a ^ b,
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::And => "&",
            Self::Or => "|",
            Self::Xor => "^",
            Self::Add => "+",
            Self::Sub => "-",
        }
    }
}
