//! Finds the conditions that only compare one value with different constants, which Verilog writes as a `case`.
//!
//! A kernel gives such conditions as a `match`, or as a loop that has one `if` for each entry of a table.

use super::expr::{Expr, Node};
use super::kernel::{Action, Statement};

/// A choice among branches by the value of one expression.
pub(super) struct Case<'a> {
    /// The expression that is compared with the constants.
    pub subject: &'a Expr,
    /// Each constant, with the statements that it selects. No two constants are equal.
    pub arms: Vec<(&'a Expr, &'a [Statement])>,
    /// The statements for every other value.
    pub default: &'a [Statement],
    /// The number of consecutive statements that the `case` replaces.
    pub length: usize,
}

/// Takes apart an `if` that compares a value with a constant. Returns the value, the constant, the branch taken if
/// they are equal, and the branch taken if they are not.
fn comparison(statement: &Statement) -> Option<(&Expr, &Expr, &[Statement], &[Statement])> {
    let Action::If(test, yes, no) = &statement.action else { return None };
    // If the first branch assigned none of this process's nets, it has been removed and the test has been inverted.
    let (test, equal, unequal) = match &test.node {
        Node::Not(inner) => (&**inner, no, yes),
        _ => (test, yes, no),
    };
    match &test.node {
        Node::Infix("==", subject, constant) if constant.constant().is_some() => {
            Some((subject, constant, equal, unequal))
        }
        _ => None,
    }
}

impl<'a> Case<'a> {
    /// Finds the `case` at the start of `statements`. Returns `None` unless it would have at least two arms.
    pub fn leading(statements: &'a [Statement]) -> Option<Self> {
        let (subject, constant, equal, unequal) = comparison(statements.first()?)?;
        let mut case = Self { subject, arms: vec![(constant, equal)], default: unequal, length: 1 };
        loop {
            // The next arm must be the only statement in the `else`. If there is no `else`, the next arm is the
            // following statement. Merging that statement is safe because no arm can change the subject: the emitter
            // refuses a kernel that reads a net before its last assignment.
            let (next, length) = match case.default {
                [only] => (Some(only), case.length),
                [] => (statements.get(case.length), case.length + 1),
                _ => (None, 0),
            };
            let is_new =
                |constant: &Expr| case.arms.iter().all(|arm| arm.0.constant() != constant.constant());
            match next
                .filter(|next| next.comment.is_empty() || next.comment == statements[0].comment)
                .and_then(comparison)
            {
                // The `else` of a following statement also runs for the earlier constants, so it cannot become the
                // `default`.
                Some((other, constant, equal, unequal))
                    if other == subject
                        && is_new(constant)
                        && (length == case.length || unequal.is_empty()) =>
                {
                    case.arms.push((constant, equal));
                    (case.default, case.length) = (unequal, length);
                }
                _ => return (case.arms.len() > 1).then_some(case),
            }
        }
    }
}
