//! The dependency graph of the nets, across all the modules of a design.

use super::circuit::{Circuit, wire};
use super::hierarchy::identifier;
use super::kernel::{Place, assignments, reads};
use rust_hdl::prelude::AtomKind;
use std::collections::{HashMap, HashSet};

/// A net, given by the index of its scope and its index among that scope's nets.
pub(super) type Node = (usize, usize);

#[derive(Debug, Default)]
pub(super) struct Graph {
    /// For each net, the nets that it depends on directly and combinationally.
    combinational: HashMap<Node, Vec<Node>>,
    /// The nets that some output of the core depends on, combinationally or through storage.
    live: HashSet<Node>,
    /// For each net that shares an `always` block with others, all the nets of that block.
    blocks: HashMap<Node, Vec<Node>>,
}

fn reachable(from: Vec<Node>, next: impl Fn(Node) -> Vec<Node>) -> HashSet<Node> {
    let (mut pending, mut seen) = (from, HashSet::new());
    while let Some(node) = pending.pop() {
        if seen.insert(node) {
            pending.extend(next(node));
        }
    }
    seen
}

impl Graph {
    pub fn of(circuit: &Circuit) -> Self {
        let nets = || {
            let kernels = circuit.kernels.iter().enumerate();
            kernels.flat_map(|(scope, kernel)| {
                kernel.nets.iter().enumerate().map(move |(at, net)| ((scope, at), net))
            })
        };
        let by_name: HashMap<(usize, &str), Node> =
            nets().map(|(node, net)| ((node.0, &*net.name), node)).collect();
        let find = |scope: usize, name: String| by_name.get(&(scope, &name)).copied();
        let (mut graph, mut through_storage) = (Self::default(), HashMap::<Node, Vec<Node>>::new());
        for (node @ (index, _), net) in nets() {
            let (scope, sources) = (&circuit.scopes[index], graph.combinational.entry(node).or_default());
            match &net.place {
                Place::Input => {
                    sources.extend(scope.parent.and_then(|parent| find(parent, wire(scope, &net.name))))
                }
                Place::FromChild(child, port) => {
                    sources.extend(find(*child, port.clone()));
                    let child = &circuit.scopes[*child];
                    let Some((primitive, _)) = child.primitive else { continue };
                    let inputs = child.ports().filter(|port| port.kind == AtomKind::InputParameter);
                    for port in inputs.map(|port| identifier(&port.path)) {
                        let list = match primitive.follows == Some(&port) {
                            true => &mut *sources,
                            false => through_storage.entry(node).or_default(),
                        };
                        list.extend(
                            find(index, wire(child, &port)).filter(|_| primitive.has(&port, circuit.tmr)),
                        );
                    }
                }
                _ => sources.extend(reads(&net.statements).into_iter().filter_map(|name| find(index, name))),
            }
        }
        let outputs = nets().filter(|(node, net)| node.0 == 0 && net.is_port()).map(|(node, _)| node);
        graph.live = reachable(outputs.collect(), |node| {
            graph.combinational[&node]
                .iter()
                .chain(through_storage.get(&node).into_iter().flatten())
                .copied()
                .collect()
        });
        graph.group_decision_trees(circuit);
        graph
    }

    /// Puts all the nets that one `if` tree assigns into one `always` block. If a linter would see a combinational
    /// loop in that block, as with `tvalid` and `tready`, only the tree's register inputs share a block.
    fn group_decision_trees(&mut self, circuit: &Circuit) {
        for (scope, kernel) in circuit.kernels.iter().enumerate() {
            let mut owners = HashMap::new();
            for (at, net) in kernel.nets.iter().enumerate().filter(|(at, _)| self.is_live((scope, *at))) {
                owners.extend(
                    assignments(&net.statements).into_iter().map(|(_, number)| (number, (scope, at))),
                );
            }
            for tree in kernel.statements.chunks(1).map(assignments).filter(|tree| tree.len() > 1) {
                let mut nodes: Vec<Node> =
                    tree.iter().filter_map(|(_, number)| owners.get(number).copied()).collect();
                if !self.join(&nodes) {
                    nodes.retain(|node| {
                        matches!(kernel.nets[node.1].place, Place::ToChild(child, _) if circuit.scopes[child].is_register())
                    });
                    self.join(&nodes);
                }
            }
        }
    }

    /// Merges the nets into one `always` block, unless the block would then depend on itself. Returns whether it did.
    fn join(&mut self, nodes: &[Node]) -> bool {
        let mut block: Vec<Node> = nodes.iter().flat_map(|&node| self.block_of(node)).collect();
        block.sort_unstable();
        block.dedup();
        let sources = |block: &[Node]| -> Vec<Node> {
            block
                .iter()
                .flat_map(|node| &self.combinational[node])
                .filter(|node| !block.contains(node))
                .copied()
                .collect()
        };
        let before = reachable(sources(&block), |node| sources(&self.block_of(node)));
        let is_safe = block.iter().all(|node| !before.contains(node));
        if is_safe {
            self.blocks.extend(block.iter().map(|&node| (node, block.clone())));
        }
        is_safe
    }

    /// Turns each output port that the parent module does not read into a local net.
    pub fn close_unread_ports(&self, circuit: &mut Circuit) {
        for scope in 0..circuit.kernels.len() {
            for at in (0..circuit.kernels[scope].nets.len()).filter(|&at| !self.is_live((scope, at))) {
                if let Place::FromChild(child, port) = circuit.kernels[scope].nets[at].place.clone()
                    && let Some(output) = circuit.kernels[child].nets.iter_mut().find(|net| net.name == port)
                {
                    output.place = Place::Local;
                }
            }
        }
    }

    /// The nets that are assigned in the same `always` block as `node`, including `node` itself, in order.
    pub fn block_of(&self, node: Node) -> Vec<Node> {
        self.blocks.get(&node).cloned().unwrap_or(vec![node])
    }

    pub fn is_live(&self, node: Node) -> bool {
        self.live.contains(&node)
    }

    /// The combinational fan-in cone of a net, including the net itself.
    pub fn cone(&self, node: Node) -> HashSet<Node> {
        reachable(vec![node], |node| self.combinational[&node].clone())
    }

    /// Whether a scope is in use: it is the top module, or at least one of its outputs is live.
    pub fn uses(&self, circuit: &Circuit, scope: usize) -> bool {
        circuit.scopes[scope].parent.is_none_or(|parent| {
            let mut nets = circuit.kernels[parent].nets.iter().enumerate();
            nets.any(|(at, net)| {
                matches!(net.place, Place::FromChild(child, _) if child == scope)
                    && self.is_live((parent, at))
            })
        })
    }
}
