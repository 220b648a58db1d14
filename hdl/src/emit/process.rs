//! Splits a kernel into one process for each net.
//!
//! One `always` block for a whole kernel would make every ready/valid pair look like a
//! combinational loop to a linter, and would be slow in event-driven simulators.

use super::lower::{Kernel, Net, Statement};
use std::collections::HashSet;

/// The statements that decide one net.
pub(super) struct Process<'a> {
    pub net: &'a Net,
    pub statements: Vec<Statement>,
}

/// The processes of the nets that matter. Refuses a net that would be a latch.
pub(super) fn processes(kernel: &Kernel) -> Result<Vec<Process<'_>>, String> {
    let mut pending: Vec<&Net> = kernel.nets.iter().filter(|net| net.is_driven && !net.is_local).collect();
    let mut seen = HashSet::new();
    let mut processes = Vec::new();
    while let Some(net) = pending.pop() {
        let statements = concerning(&kernel.statements, &net.name);
        if !statements.first().is_some_and(is_complete) || reads(&statements[..1]).contains(&net.name) {
            return Err(format!("{} is not assigned on every path", net.name));
        }
        let read = reads(&statements);
        let locals = kernel.nets.iter().filter(|net| net.is_local && read.contains(&net.name));
        pending.extend(locals.filter(|local| local.name != net.name && seen.insert(&local.name)));
        processes.push(Process { net, statements });
    }
    processes.sort_by_key(|process| kernel.nets.iter().position(|net| net.name == process.net.name));
    Ok(processes)
}

fn concerning(statements: &[Statement], name: &str) -> Vec<Statement> {
    let mut kept = Vec::new();
    for statement in statements {
        let statement = match statement {
            Statement::Assign(target, _) if target == name => statement.clone(),
            Statement::Assign(..) => continue,
            Statement::If(test, yes, no) => match (concerning(yes, name), concerning(no, name)) {
                (yes, no) if yes.is_empty() && no.is_empty() => continue,
                (yes, no) if yes.is_empty() => Statement::If(test.clone().not(), no, yes),
                (yes, no) => Statement::If(test.clone(), yes, no),
            },
        };
        if is_complete(&statement) && !reads(std::slice::from_ref(&statement)).contains(name) {
            kept.clear();
        }
        kept.push(statement);
    }
    kept
}

/// Whether the statement assigns on every path.
fn is_complete(statement: &Statement) -> bool {
    match statement {
        Statement::Assign(..) => true,
        Statement::If(_, yes, no) => yes.iter().any(is_complete) && no.iter().any(is_complete),
    }
}

fn reads(statements: &[Statement]) -> HashSet<String> {
    let mut names = HashSet::new();
    for statement in statements {
        let (Statement::Assign(_, expr) | Statement::If(expr, ..)) = statement;
        expr.for_each_net(&mut |name| names.extend([name.to_string()]));
        if let Statement::If(_, yes, no) = statement {
            names.extend(reads(yes).into_iter().chain(reads(no)));
        }
    }
    names
}
