//! Collects the modules of one Verilog file. Identical modules are written once, and each is named after its role.

use super::design::Design;
use super::hierarchy::{Scope, identifier};
use super::layout::comment;
use super::module::Module;
use crate::parts::storage;
use std::collections::HashMap;

/// Encloses a module's number in the text, as a placeholder until the module's name has been chosen.
const MARK: char = '\0';

struct Distinct {
    /// The first scope that is an instance of this module.
    scope: usize,
    body: String,
}

/// A candidate name for a scope's module: the block's name, prefixed with the names of up to `levels` instances, from
/// the scope's own instance upwards.
fn name(scopes: &[Scope], index: usize, levels: usize) -> String {
    let path = std::iter::successors(Some(&scopes[index]), |scope| scopes.get(scope.parent?));
    let instances =
        path.filter(|scope| scope.parent.is_some()).take(levels).map(|scope| identifier(&scope.instance));
    instances.fold(scopes[index].notes.name.clone(), |name, instance| match name.contains(&instance) {
        true => name,
        false => format!("{instance}_{name}"),
    })
}

/// For each module, the shortest candidate name that distinguishes it from the other modules.
fn names(scopes: &[Scope], modules: &[Distinct]) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for module in modules {
        let candidates = (0..8).map(|levels| (levels, name(scopes, module.scope, levels)));
        let mut unique = candidates.filter(|(levels, own)| {
            let others = modules.iter().filter(|other| other.scope != module.scope && other.scope > 0);
            !names.contains(own) && others.into_iter().all(|other| name(scopes, other.scope, *levels) != *own)
        });
        let fallback = || format!("{}_{}", name(scopes, module.scope, 8), module.scope);
        names.push(unique.next().map_or_else(fallback, |(_, name)| name));
    }
    names
}

/// The text of every module. A module comes before the modules that it instantiates.
pub(super) fn modules(design: &Design, top: &str) -> String {
    let (scopes, tmr) = (&design.circuit.scopes, design.circuit.tmr);
    let (mut modules, mut primitives, mut types) = (Vec::<Distinct>::new(), Vec::new(), HashMap::new());
    for index in (0..scopes.len()).rev().filter(|&index| design.graph.uses(&design.circuit, index)) {
        if let Some((primitive, parameters)) = &scopes[index].primitive {
            primitives.push(*primitive);
            types.insert(
                index,
                format!("{top}_{}{} #({parameters})", primitive.name, if tmr { "_tmr" } else { "" }),
            );
            continue;
        }
        let body = Module::new(design, index).body(&types);
        let notes = |index: usize| (&scopes[index].notes.name, &scopes[index].notes.purpose);
        let twin = modules.iter().position(|other| other.body == body && notes(other.scope) == notes(index));
        let number = twin.unwrap_or_else(|| {
            modules.push(Distinct { scope: index, body });
            modules.len() - 1
        });
        modules[number].scope = index;
        types.insert(index, format!("{top}_{MARK}{number}{MARK}"));
    }
    let names = names(scopes, &modules);
    let mut order: Vec<usize> = (0..modules.len()).collect();
    order.sort_by_key(|&number| modules[number].scope);
    let mut text = String::new();
    for number in order {
        let Distinct { scope, body } = &modules[number];
        let name = if *scope == 0 { top.into() } else { format!("{top}_{}", names[number]) };
        let purpose = if *scope == 0 { design.interface.purpose } else { "" };
        let purpose = format!("{purpose}\n{}", scopes[*scope].notes.purpose);
        text += &format!("\n{}module {name} ", comment(purpose.trim()));
        text.extend(body.split(MARK).map(|part| part.parse().map_or(part, |number: usize| &names[number])));
    }
    text.extend(storage::sources(&primitives, tmr, top).iter().map(|source| format!("\n{source}")));
    text
}
