//! A whole design, after constants have been propagated across its modules.
//!
//! A reusable block often has ports and registers that are constant in one particular instance. Each kernel is
//! lowered again whenever more of its nets turn out to be constant, which removes the logic of those nets.

use super::expr::Expr;
use super::hierarchy::{Scope, identifier};
use super::kernel::{Kernel, Net, Place, assignments};
use super::lower::lower;
use rust_hdl::prelude::Block;
use std::collections::{BTreeSet, HashMap};

#[derive(Debug)]
pub(super) struct Circuit {
    pub scopes: Vec<Scope>,
    /// The kernel of each scope. A storage primitive's kernel is empty.
    pub kernels: Vec<Kernel>,
    pub tmr: bool,
}

/// The name of the wire in the parent module that connects to a port of a child instance.
pub(super) fn wire(child: &Scope, port: &str) -> String {
    format!("{}_{port}", identifier(&child.instance))
}

/// The nets that are known to be constant from the assignments to `net`, each as its scope, its name and its value.
/// These can be the net itself, the other end of its port, or the output of a register that never leaves its reset
/// value.
fn constants(scopes: &[Scope], index: usize, net: &Net) -> Vec<(usize, String, Expr)> {
    let values: Vec<&Expr> = assignments(&net.statements).into_iter().map(|(value, _)| value).collect();
    let mut found = Vec::new();
    if let Place::ToChild(child, _) = &net.place
        && let Some(reset) = scopes[*child].reset_value()
    {
        let output = wire(&scopes[*child], "q");
        if values.iter().all(|value| **value == reset || **value == Expr::net(&output, net.width)) {
            found.push((index, output, reset));
        }
    }
    let Some(&value) = values.first().filter(|first| first.constant().is_some()) else { return found };
    if values.iter().all(|other| *other == value) {
        found.push((index, net.name.clone(), value.clone()));
        match (&net.place, scopes[index].parent) {
            (Place::Output, Some(parent)) => {
                found.push((parent, wire(&scopes[index], &net.name), value.clone()))
            }
            (Place::ToChild(child, port), _) => found.push((*child, port.clone(), value.clone())),
            _ => {}
        }
    }
    found
}

impl Circuit {
    pub fn of(block: &dyn Block, tmr: bool) -> Result<Self, String> {
        let scopes = Scope::all_of(block)?;
        let mut kernels: Vec<Kernel> = scopes.iter().map(|_| Kernel::default()).collect();
        let mut known: Vec<HashMap<String, Expr>> = vec![HashMap::new(); scopes.len()];
        let mut stale: BTreeSet<usize> = (0..scopes.len()).collect();
        while !stale.is_empty() {
            let round = std::mem::take(&mut stale).into_iter().rev();
            for index in round.filter(|&index| scopes[index].primitive.is_none()) {
                let blame = |error| format!("{}: {error}", scopes[index].instance);
                kernels[index] = lower(&scopes, index, &known[index]).map_err(blame)?;
                stale.remove(&index);
                for (scope, name, value) in
                    kernels[index].nets.iter().flat_map(|net| constants(&scopes, index, net))
                {
                    if known[scope].insert(name, value).is_none() {
                        stale.insert(scope);
                    }
                }
            }
        }
        Ok(Self { scopes, kernels, tmr })
    }
}
