//! Flattens a Rust-HDL block into a list of scopes, one for each instance, with each parent before its children.

use super::expr::{Expr, Named};
use super::notes::Notes;
use crate::parts::constant::{self, Spelling};
use crate::parts::labelled::LABEL_MARK;
use crate::parts::storage::Primitive;
use rust_hdl::prelude::ast::VerilogBlock;
use rust_hdl::prelude::*;

/// A signal or constant of one block.
#[derive(Clone, Debug)]
pub(super) struct Field {
    /// The path as a kernel spells it, with `$` between the parts.
    pub path: String,
    pub kind: AtomKind,
    /// The width of the field's Rust type, in bits.
    pub nominal: usize,
    /// The field's width in hardware, in bits; see [`crate::parts::signal::narrow`].
    pub width: usize,
    pub value: Expr,
}

/// One instance of a block.
#[derive(Debug, Default)]
pub(super) struct Scope {
    pub instance: String,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    pub fields: Vec<Field>,
    pub notes: Notes,
    pub code: VerilogBlock,
    /// For a register or a memory: the kind of primitive, and the values of its Verilog parameters.
    pub primitive: Option<(&'static Primitive, String)>,
}

/// The Verilog name of a path. An interface named `status` groups ports without prefixing them,
/// and the elements of a list named `sn_axis` are `s0_axis`, `s1_axis` and so on. An element of a
/// [`Labelled`](crate::parts::labelled::Labelled) list has its label before the name of the list.
pub(super) fn identifier(path: &str) -> String {
    let numbered = (0..10)
        .fold(path.to_string(), |path, n| path.replace(&format!("sn_axis${n}"), &format!("s{n}_axis")));
    let mut parts: Vec<&str> = Vec::new();
    for part in numbered.split('$') {
        parts.pop_if(|group| *group == "status");
        match part.split_once(LABEL_MARK) {
            Some((_, label)) => parts.insert(parts.len().saturating_sub(1), label),
            None => parts.push(part),
        }
    }
    parts.join("_")
}

/// A path without the labels of list elements, which is how a kernel spells it.
pub(super) fn unlabelled(path: &str) -> String {
    let parts = path.split('$').map(|part| part.split_once(LABEL_MARK).map_or(part, |(index, _)| index));
    parts.collect::<Vec<_>>().join("$")
}

/// Converts a Rust-HDL literal by parsing its hexadecimal form, which is the only public access to its bits.
pub(super) fn literal(value: &VerilogLiteral) -> Expr {
    let text = format!("{value:x}");
    let (width, digits) = text.split_once("'h").unwrap_or(("1", "0"));
    let digits = digits.chars().rev().filter_map(|digit| digit.to_digit(16));
    let bits = digits.flat_map(|digit| (0..4).map(move |i| (digit >> i) & 1 == 1));
    Expr::literal(bits.collect()).resize(width.parse().unwrap_or(1))
}

impl Scope {
    /// The scopes of a block and of all the instances inside it.
    pub fn all_of(block: &dyn Block) -> Result<Vec<Self>, String> {
        let mut reader = Reader::default();
        block.accept("top", &mut reader);
        reader.error.map_or(Ok(reader.scopes), Err)
    }

    pub fn ports(&self) -> impl Iterator<Item = &Field> {
        self.fields.iter().filter(|field| field.kind.is_parameter() && field.width > 0)
    }

    pub fn is_register(&self) -> bool {
        self.primitive.as_ref().is_some_and(|(primitive, _)| primitive.is_register())
    }

    /// The reset value, if this scope is a register that has a reset.
    pub fn reset_value(&self) -> Option<Expr> {
        self.primitive.as_ref().filter(|(primitive, _)| primitive.resets)?;
        Some(self.fields.last()?.value.resize(self.ports().next()?.width))
    }
}

#[derive(Default)]
struct Reader {
    scopes: Vec<Scope>,
    open: Option<usize>,
    interfaces: Vec<String>,
    error: Option<String>,
}

impl Probe for Reader {
    fn visit_start_scope(&mut self, name: &str, node: &dyn Block) {
        let mut scope = Scope { instance: name.into(), parent: self.open, ..Scope::default() };
        let is_known = match node.hdl() {
            Verilog::Blackbox(BlackBox { name, code }) => {
                scope.primitive = Primitive::named(&name).map(|primitive| (primitive, code));
                scope.primitive.is_some()
            }
            Verilog::Combinatorial(code) => {
                scope.code = code;
                Notes::detached_from(&mut scope.code).map(|notes| scope.notes = notes).is_some()
            }
            _ => false,
        };
        if !is_known {
            self.error = Some(format!("{name}: it is neither a #[kernel] nor storage with a size"));
        }
        let index = self.scopes.len();
        if let Some(parent) = self.open.replace(index) {
            self.scopes[parent].children.push(index);
        }
        self.scopes.push(scope);
    }

    fn visit_start_namespace(&mut self, name: &str, _: &dyn Block) {
        self.interfaces.push(format!("{name}$"));
    }

    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        let Some(scope) = self.open.map(|open| &mut self.scopes[open]) else { return };
        let (path, mut value) = (self.interfaces.concat() + name, literal(&atom.verilog()));
        let (is_set, spelling) = constant::inspect(atom);
        if !is_set {
            self.error = Some(format!("{}: {name} was given no value", scope.instance));
        }
        if let Some(Spelling { width, is_hex, mut name, mut meaning }) = spelling {
            if name.is_empty() {
                (name, meaning) = (identifier(&path).to_uppercase(), scope.notes.on(&path).into());
            }
            value = Expr::parameter(Named { name, meaning, is_hex, value: value.resize(width) })
                .resize(atom.bits());
        }
        let width = crate::parts::signal::width(atom);
        scope.fields.push(Field { path, kind: atom.kind(), nominal: atom.bits(), width, value });
    }

    fn visit_end_namespace(&mut self, _: &str, _: &dyn Block) {
        self.interfaces.pop();
    }

    fn visit_end_scope(&mut self, _: &str, _: &dyn Block) {
        self.open = self.open.and_then(|open| self.scopes[open].parent);
    }
}
