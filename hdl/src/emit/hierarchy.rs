//! Reads a Rust-HDL block into a tree of scopes.

use super::expr::{Expr, Node};
use rust_hdl::prelude::*;

/// A signal or constant of one block.
#[derive(Clone, Debug)]
pub(super) struct Field {
    /// The path as a kernel spells it, with `$` between the parts.
    pub path: String,
    pub kind: AtomKind,
    /// The width of its Rust type.
    pub nominal: usize,
    /// The width that it has in hardware; see [`crate::signal::narrow`].
    pub width: usize,
    pub value: Expr,
}

/// One instance of a block.
#[derive(Debug, Default)]
pub(super) struct Scope {
    pub instance: String,
    pub fields: Vec<Field>,
    pub children: Vec<Scope>,
    pub code: Verilog,
}

/// The Verilog name of a path. An interface named `status` groups ports without prefixing them.
pub(super) fn identifier(path: &str) -> String {
    path.replace("status$", "").replace('$', "_")
}

/// A Rust-HDL literal's bits. Its hexadecimal form is the only public view of them.
pub(super) fn literal(value: &VerilogLiteral) -> Expr {
    let text = format!("{value:x}");
    let (width, digits) = text.split_once("'h").unwrap_or(("1", "0"));
    let digits = digits.chars().rev().filter_map(|digit| digit.to_digit(16));
    let bits = digits.flat_map(|digit| (0..4).map(move |i| (digit >> i) & 1 == 1));
    Expr::literal(bits.collect()).resize(width.parse().unwrap_or(1))
}

impl Scope {
    pub fn of(block: &dyn Block) -> Self {
        let mut reader = Reader::default();
        block.accept("top", &mut reader);
        reader.finished
    }

    pub fn ports(&self) -> impl Iterator<Item = &Field> {
        self.fields.iter().filter(|field| field.kind.is_parameter() && field.width > 0)
    }

    /// Whether there is any storage at or below this block, which then needs clock and reset.
    pub fn is_clocked(&self) -> bool {
        matches!(self.code, Verilog::Blackbox(_)) || self.children.iter().any(Self::is_clocked)
    }
}

#[derive(Default)]
struct Reader {
    open: Vec<Scope>,
    interfaces: Vec<String>,
    finished: Scope,
}

impl Probe for Reader {
    fn visit_start_scope(&mut self, name: &str, node: &dyn Block) {
        self.open.push(Scope { instance: name.into(), code: node.hdl(), ..Scope::default() });
    }

    fn visit_start_namespace(&mut self, name: &str, _: &dyn Block) {
        self.interfaces.push(format!("{name}$"));
    }

    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        let mut value = literal(&atom.verilog());
        if let Node::Literal(_, label) = &mut value.node {
            *label = Some(identifier(name));
        }
        let field = Field {
            path: self.interfaces.concat() + name,
            kind: atom.kind(),
            nominal: atom.bits(),
            width: crate::signal::width(atom),
            value,
        };
        if let Some(scope) = self.open.last_mut() {
            scope.fields.push(field);
        }
    }

    fn visit_end_namespace(&mut self, _: &str, _: &dyn Block) {
        self.interfaces.pop();
    }

    fn visit_end_scope(&mut self, _: &str, _: &dyn Block) {
        let scope = self.open.pop().unwrap_or_default();
        match self.open.last_mut() {
            Some(parent) => parent.children.push(scope),
            None => self.finished = scope,
        }
    }
}
