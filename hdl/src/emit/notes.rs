//! Carries a block's comments and constant names through Rust-HDL's syntax tree, so that they reach the Verilog.

use rust_hdl::prelude::Verilog;
use rust_hdl::prelude::ast::{VerilogBlock, VerilogStatement};

/// A block's name, its doc comments, and the comments and named constants of its kernel.
#[derive(Clone, Debug, Default)]
pub(crate) struct Notes {
    pub(super) name: String,
    /// The block's doc comment, with one paragraph on each line.
    pub(super) purpose: String,
    pub(super) fields: Vec<(String, String)>,
    pub(super) comments: Vec<String>,
    pub(super) numbers: Vec<(String, String)>,
    /// Whether the block has an identical twin, which synthesis must not merge with it.
    pub(super) is_redundant: bool,
}

/// Gives a block's [`Notes`]. Every block derives this trait.
pub(crate) trait Described {
    fn notes(&self) -> Notes;
}

/// The module name and the description of one particular use of a reusable block. A block holds its role in a field
/// named `_role`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Role {
    pub name: String,
    /// The description of this use. In the Verilog, it comes before the block's own doc comment.
    pub purpose: String,
    is_redundant: bool,
}

impl Role {
    pub fn new(name: impl Into<String>, purpose: impl Into<String>) -> Self {
        Self { name: name.into(), purpose: purpose.into(), is_redundant: false }
    }

    /// The role of a block that is built more than once for safety. Its instances get attributes that stop synthesis
    /// from merging them.
    pub fn redundant(name: &str) -> Self {
        Self { is_redundant: true, ..Self::new(name, "") }
    }

    /// A role that only gives the module a distinct name, and adds no description.
    pub fn named(name: String) -> Self {
        Self::new(name, "")
    }
}

fn owned(pairs: &[(&str, impl ToString)]) -> Vec<(String, String)> {
    pairs.iter().map(|(name, text)| (name.to_string(), text.to_string())).collect()
}

impl Notes {
    pub fn new(type_name: &str, purpose: &str, fields: &[(&str, &str)]) -> Self {
        let letter =
            |c: char| if c.is_uppercase() { format!("_{}", c.to_ascii_lowercase()) } else { c.into() };
        let name = type_name.chars().map(letter).collect::<String>().trim_start_matches('_').into();
        Self { name, purpose: purpose.into(), fields: owned(fields), ..Self::default() }
    }

    pub fn in_role(self, role: &Role) -> Self {
        let purpose = format!("{}\n{}", role.purpose, self.purpose).trim().into();
        Self { name: role.name.clone(), purpose, is_redundant: role.is_redundant, ..self }
    }

    pub fn of_kernel(self, comments: &[&str], numbers: &[(&str, u64)]) -> Self {
        Self { comments: comments.iter().map(ToString::to_string).collect(), numbers: owned(numbers), ..self }
    }

    /// The doc comment of the field at the start of a path.
    pub(super) fn on(&self, path: &str) -> &str {
        let field = path.split('$').next().unwrap_or_default();
        self.fields.iter().find(|(name, _)| name == field).map_or("", |(_, text)| text)
    }

    /// Puts the notes after a kernel's last statement, as comments of tab-separated parts.
    pub fn attached_to(self, kernel: Verilog) -> Verilog {
        let Verilog::Combinatorial(mut code) = kernel else { return kernel };
        let mut notes = vec![format!("block\t{}\t{}", self.name, self.purpose)];
        notes.extend(self.fields.iter().map(|(name, text)| format!("field\t{name}\t{text}")));
        notes.extend(self.comments.iter().map(|text| format!("comment\t\t{text}")));
        notes.extend(self.numbers.iter().map(|(name, value)| format!("number\t{name}\t{value}")));
        notes.extend(self.is_redundant.then(|| "redundant\t\t".into()));
        code.push(VerilogStatement::Macro(notes.into_iter().map(VerilogStatement::Comment).collect()));
        Verilog::Combinatorial(code)
    }

    /// Removes the notes that [`Self::attached_to`] appended to a kernel, and returns them.
    pub(super) fn detached_from(code: &mut VerilogBlock) -> Option<Self> {
        let VerilogStatement::Macro(attached) = code.pop()? else { return None };
        let mut notes = Self::default();
        for note in attached {
            let VerilogStatement::Comment(note) = note else { return None };
            let mut parts = note.splitn(3, '\t').map(String::from);
            let (kind, name, text) = (parts.next()?, parts.next()?, parts.next()?);
            match &*kind {
                "block" => (notes.name, notes.purpose) = (name, text),
                "field" => notes.fields.push((name, text)),
                "comment" => notes.comments.push(text),
                "redundant" => notes.is_redundant = true,
                _ => notes.numbers.push((name, text)),
            }
        }
        Some(notes)
    }
}
