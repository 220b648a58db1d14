//! The emitter's representation of a kernel: nets, and the statements that assign them.

use super::expr::Expr;
use std::collections::{BTreeSet, HashSet};

#[derive(Clone, Debug)]
pub(super) struct Statement {
    pub comment: String,
    pub action: Action,
}

#[derive(Clone, Debug)]
pub(super) enum Action {
    /// An assignment: the target net, the value, and a serial number that is unique within the kernel.
    Assign(String, Expr, usize),
    If(Expr, Vec<Statement>, Vec<Statement>),
}

/// How a net is connected. `ToChild` and `FromChild` hold the child's scope index and the name of the child's port.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Place {
    Input,
    Output,
    Local,
    ToChild(usize, String),
    FromChild(usize, String),
}

#[derive(Clone, Debug)]
pub(super) struct Net {
    pub name: String,
    /// The path as the kernel spells it.
    pub path: String,
    pub width: usize,
    pub place: Place,
    /// The statements that determine the net's value. There are none if the kernel does not drive the net.
    pub statements: Vec<Statement>,
}

impl Net {
    pub fn is_driven(&self) -> bool {
        matches!(self.place, Place::Output | Place::Local | Place::ToChild(..))
    }

    pub fn is_port(&self) -> bool {
        matches!(self.place, Place::Input | Place::Output)
    }

    /// The net's value, if a single unconditional assignment drives the net.
    pub fn plain_value(&self) -> Option<&Expr> {
        match &self.statements[..] {
            [Statement { action: Action::Assign(_, value, _), .. }] => Some(value),
            _ => None,
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Kernel {
    pub nets: Vec<Net>,
    pub statements: Vec<Statement>,
}

/// Every assignment among the statements, including nested ones, as its value and its serial number.
pub(super) fn assignments(statements: &[Statement]) -> Vec<(&Expr, usize)> {
    let mut all = Vec::new();
    for statement in statements {
        match &statement.action {
            Action::Assign(_, value, number) => all.push((value, *number)),
            Action::If(_, yes, no) => all.extend(assignments(yes).into_iter().chain(assignments(no))),
        }
    }
    all
}

/// The names of the nets that the statements read.
pub(super) fn reads(statements: &[Statement]) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for statement in statements {
        let (Action::Assign(_, expr, _) | Action::If(expr, ..)) = &statement.action;
        expr.for_each_net(&mut |name| names.extend([name.to_string()]));
        if let Action::If(_, yes, no) = &statement.action {
            names.extend(reads(yes).into_iter().chain(reads(no)));
        }
    }
    names
}

/// Whether `statement` assigns the net `name` on every path, without reading it. The statement must assign no other
/// net.
pub(super) fn decides(statement: &Statement, name: &str) -> bool {
    fn is_complete(statement: &Statement) -> bool {
        match &statement.action {
            Action::Assign(..) => true,
            Action::If(_, yes, no) => yes.iter().any(is_complete) && no.iter().any(is_complete),
        }
    }
    is_complete(statement) && !reads(std::slice::from_ref(statement)).contains(name)
}

/// Applies `filter` to both branches of an `if`, and returns `None` if both become empty. An assignment is returned
/// unchanged.
fn narrowed(statement: &Statement, filter: impl Fn(&[Statement]) -> Vec<Statement>) -> Option<Statement> {
    let Action::If(test, yes, no) = &statement.action else { return Some(statement.clone()) };
    let action = match (filter(yes), filter(no)) {
        (yes, no) if yes.is_empty() && no.is_empty() => return None,
        (yes, no) if yes.is_empty() => Action::If(test.clone().not(), no, yes),
        (yes, no) => Action::If(test.clone(), yes, no),
    };
    Some(Statement { comment: statement.comment.clone(), action })
}

/// Reduces the statements to those that assign the net `name`, and drops any that a later statement overrides.
pub(super) fn concerning(statements: &[Statement], name: &str) -> Vec<Statement> {
    let mut kept = Vec::new();
    let is_other =
        |statement: &&Statement| matches!(&statement.action, Action::Assign(target, ..) if target != name);
    for statement in statements.iter().filter(|statement| !is_other(statement)) {
        let Some(statement) = narrowed(statement, |branch| concerning(branch, name)) else { continue };
        if decides(&statement, name) {
            kept.clear();
        }
        kept.push(statement);
    }
    kept
}

/// Reduces the statements to the assignments with these serial numbers, and the conditions around them.
pub(super) fn having(statements: &[Statement], numbers: &HashSet<usize>) -> Vec<Statement> {
    let is_other = |statement: &&Statement| matches!(&statement.action, Action::Assign(.., number) if !numbers.contains(number));
    let own = statements.iter().filter(|statement| !is_other(statement));
    own.filter_map(|statement| narrowed(statement, |branch| having(branch, numbers))).collect()
}
