//! The block diagram of a core, found by following the signals between its parts.

use super::design::Design;
use super::hierarchy::identifier;
use super::kernel::{Net, Place, reads};
use super::names::COMMON_PORTS;
use std::collections::{BTreeSet, HashSet};

/// One box of a block diagram.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Node {
    /// An input port, or all the input ports of a stream or a bus under their common name.
    Input(String),
    /// An instance, given by its index in [`Diagram::parts`].
    Part(usize),
    /// The registers and memories of the module that holds the parts.
    OwnState,
    /// An output port, or all the output ports of a stream or a bus under their common name.
    Output(String),
}

/// The parts of a core, and where signals flow among them and the core's ports.
#[derive(Clone, Debug, Default)]
pub struct Diagram {
    /// The name of each instance in the Verilog, and the first paragraph of its module's description.
    pub parts: Vec<(String, String)>,
    /// Each pair of boxes with a signal from the first to the second. The `tready` of a stream is not counted.
    pub arrows: BTreeSet<(Node, Node)>,
}

struct Tracer<'a> {
    nets: &'a [Net],
    /// The scope index of each part.
    parts: Vec<usize>,
}

impl Tracer<'_> {
    /// The name under which a port is drawn. All the signals of a stream or a bus share one.
    fn port_name(net: &Net) -> String {
        let group = net.name.find("_axi").map(|at| at + "_axis".len());
        net.name[..group.unwrap_or(net.name.len())].into()
    }

    fn child(&self, scope: usize) -> Node {
        self.parts.iter().position(|&part| part == scope).map_or(Node::OwnState, Node::Part)
    }

    /// The boxes whose outputs reach a net through combinational logic.
    fn sources(&self, net: &Net) -> BTreeSet<Node> {
        let (mut found, mut seen, mut pending) = (BTreeSet::new(), HashSet::new(), vec![net]);
        while let Some(net) = pending.pop() {
            match net.place {
                _ if net.name.ends_with("_tready") || !seen.insert(&net.name) => {}
                Place::Input if COMMON_PORTS.contains(&&*net.name) => {}
                Place::Input => _ = found.insert(Node::Input(Self::port_name(net))),
                Place::FromChild(child, _) => _ = found.insert(self.child(child)),
                _ => {
                    let names = reads(&net.statements);
                    pending.extend(self.nets.iter().filter(|other| names.contains(&other.name)));
                }
            }
        }
        found
    }
}

impl Design {
    /// The block diagram, unless the core has fewer than two parts. A top module that only wraps one part is skipped.
    pub(crate) fn diagram(&self) -> Option<Diagram> {
        let scopes = &self.circuit.scopes;
        let children = |scope: usize| -> Vec<usize> {
            let all = scopes[scope].children.iter().copied();
            all.filter(|&child| self.graph.uses(&self.circuit, child)).collect()
        };
        let scope = match children(0)[..] {
            [only] => only,
            _ => 0,
        };
        let parts = children(scope).into_iter().filter(|&child| scopes[child].primitive.is_none()).collect();
        let tracer = Tracer { nets: &self.circuit.kernels[scope].nets, parts };
        let mut diagram = Diagram::default();
        for (_, net) in tracer.nets.iter().enumerate().filter(|(at, _)| self.graph.is_live((scope, *at))) {
            let target = match net.place {
                Place::Output => Node::Output(Tracer::port_name(net)),
                Place::ToChild(child, _) => tracer.child(child),
                _ => continue,
            };
            let sources = tracer.sources(net).into_iter().filter(|source| *source != target);
            diagram.arrows.extend(sources.map(|source| (source, target.clone())));
        }
        for part in tracer.parts.iter().map(|&part| &scopes[part]) {
            let purpose = part.notes.purpose.lines().next().unwrap_or_default();
            diagram.parts.push((format!("u_{}", identifier(&part.instance)), purpose.into()));
        }
        (diagram.parts.len() > 1).then_some(diagram)
    }
}
