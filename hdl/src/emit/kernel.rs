//! A kernel in the emitter's own terms: nets, and statements that assign them.

use super::expr::Expr;
use std::collections::{BTreeSet, HashSet};

#[derive(Clone, Debug)]
pub(super) struct Statement {
    pub comment: String,
    pub action: Action,
}

#[derive(Clone, Debug)]
pub(super) enum Action {
    /// The target, the value, and a number that no other assignment of the kernel has.
    Assign(String, Expr, usize),
    If(Expr, Vec<Statement>, Vec<Statement>),
}

/// Where a net of a module comes from or goes to. A child is given by its scope, with its port.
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
    /// The statements that decide it. There are none if the kernel does not drive it.
    pub statements: Vec<Statement>,
}

impl Net {
    pub fn is_driven(&self) -> bool {
        matches!(self.place, Place::Output | Place::Local | Place::ToChild(..))
    }

    pub fn is_port(&self) -> bool {
        matches!(self.place, Place::Input | Place::Output)
    }

    /// Its value, if one plain assignment gives that.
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

/// Every assignment among the statements, as its value and its number.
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

/// Whether a statement about one net assigns it on every path, without reading it.
pub(super) fn decides(statement: &Statement, name: &str) -> bool {
    fn is_complete(statement: &Statement) -> bool {
        match &statement.action {
            Action::Assign(..) => true,
            Action::If(_, yes, no) => yes.iter().any(is_complete) && no.iter().any(is_complete),
        }
    }
    is_complete(statement) && !reads(std::slice::from_ref(statement)).contains(name)
}

/// The statement with what `filter` leaves of its branches, unless that is nothing.
fn narrowed(statement: &Statement, filter: impl Fn(&[Statement]) -> Vec<Statement>) -> Option<Statement> {
    let Action::If(test, yes, no) = &statement.action else { return Some(statement.clone()) };
    let action = match (filter(yes), filter(no)) {
        (yes, no) if yes.is_empty() && no.is_empty() => return None,
        (yes, no) if yes.is_empty() => Action::If(test.clone().not(), no, yes),
        (yes, no) => Action::If(test.clone(), yes, no),
    };
    Some(Statement { comment: statement.comment.clone(), action })
}

/// The statements that decide one net, without those that a later one overrules.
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

/// The statements with just these assignments.
pub(super) fn having(statements: &[Statement], numbers: &HashSet<usize>) -> Vec<Statement> {
    let is_other = |statement: &&Statement| matches!(&statement.action, Action::Assign(.., number) if !numbers.contains(number));
    let own = statements.iter().filter(|statement| !is_other(statement));
    own.filter_map(|statement| narrowed(statement, |branch| having(branch, numbers))).collect()
}
