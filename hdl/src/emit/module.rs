//! Writes one block as the ports and the body of a Verilog module.

use super::buses::{BusInterface, attributes};
use super::circuit::Circuit;
use super::design::Design;
use super::expr::{Expr, Node};
use super::graph::Graph;
use super::hierarchy::{Scope, identifier};
use super::kernel::{Action, Net, Place, Statement, assignments, having};
use super::layout::{WIDTH, comment, indented};
use super::names::COMMON_PORTS;
use super::print::{Printer, range};
use crate::interface::{Interface, TMR_ERROR};
use crate::parts::storage::KEEP_COPY;
use std::collections::{HashMap, HashSet};

pub(super) struct Module<'a> {
    circuit: &'a Circuit,
    graph: &'a Graph,
    interface: &'a Interface,
    /// The standard interfaces that the module's ports form. Only the top module has any.
    buses: Vec<BusInterface>,
    index: usize,
    scope: &'a Scope,
    /// The live nets, each with its index among the kernel's nets.
    nets: Vec<(usize, &'a Net)>,
    /// The nets whose single assignment is not printed. Such a net either shares the name of another net, or is a
    /// constant that is written directly on an instance's port.
    inlined: HashSet<&'a str>,
    printer: Printer,
}

/// Prints pairs of a comment and a declaration. Consecutive declarations with the same comment share one copy of it.
fn commented(items: Vec<(String, String)>) -> String {
    let groups = items.chunk_by(|a, b| a.0 == b.0);
    groups
        .map(|group| comment(&group[0].0) + &group.iter().map(|item| &*item.1).collect::<String>())
        .collect()
}

impl<'a> Module<'a> {
    pub fn new(design: &'a Design, index: usize) -> Self {
        let Design { circuit, graph, interface, .. } = design;
        let nets = circuit.kernels[index].nets.iter().enumerate();
        let nets = nets.filter(|&(at, _)| graph.is_live((index, at))).collect();
        let (scope, inlined, printer) = (&circuit.scopes[index], HashSet::new(), Printer::default());
        let buses = if index == 0 { design.bus_interfaces() } else { Vec::new() };
        let mut module = Self { circuit, graph, interface, buses, index, scope, nets, inlined, printer };
        module.find_aliases();
        module
    }

    /// Finds the nets that can share a name. A wire that only copies another net takes that net's name. A net that is
    /// copied to an output port takes the port's name, unless it is itself a port or a register's output.
    fn find_aliases(&mut self) {
        let by_name: HashMap<&str, &Net> = self.nets.iter().map(|(_, net)| (&*net.name, *net)).collect();
        let (outputs, inner): (Vec<&Net>, _) =
            self.nets.iter().map(|(_, net)| *net).partition(|net| net.is_port());
        for net in inner.into_iter().chain(outputs) {
            let Some(value) = net.plain_value().filter(|_| net.statements[0].comment.is_empty()) else {
                continue;
            };
            let alias = match (&value.node, &net.place) {
                (Node::Net(source), Place::Output) => {
                    let source = self.printer.name(source);
                    match by_name[&*source].place {
                        Place::Input | Place::Output => continue,
                        Place::FromChild(child, _) if self.circuit.scopes[child].is_register() => continue,
                        _ => Some((source, net.name.clone())),
                    }
                }
                (Node::Net(source), _) => Some((net.name.clone(), source.clone())),
                (Node::Literal(_) | Node::Parameter(_), Place::ToChild(..)) => None,
                _ => continue,
            };
            self.printer.aliases.extend(alias);
            self.inlined.insert(&net.name);
        }
    }

    /// Returns the text of the `assign` statements and `always` blocks, in the kernel's order, and the names of the
    /// nets that the `always` blocks assign.
    fn logic(&mut self) -> (String, HashSet<String>) {
        let kernel = &self.circuit.kernels[self.index];
        let (mut processes, mut variables) = (Vec::new(), HashSet::new());
        for &(at, net) in &self.nets {
            let block = self.graph.block_of((self.index, at));
            if block[0].1 != at || net.statements.is_empty() || self.inlined.contains(&*net.name) {
                continue;
            }
            let nets = || block.iter().map(|node| &kernel.nets[node.1]);
            let numbers =
                nets().flat_map(|net| assignments(&net.statements)).map(|(_, number)| number).collect();
            let statements = having(&kernel.statements, &numbers);
            let is_tree = |statement: &Statement| matches!(statement.action, Action::If(..));
            if statements.len() > 1 || statements.iter().any(is_tree) {
                variables.extend(nets().map(|net| self.printer.name(&net.name)));
            }
            let first_tree = statements.iter().position(is_tree).unwrap_or_default();
            processes.push((assignments(&statements[first_tree..]).first().map(|first| first.1), statements));
        }
        processes.sort_by_key(|process| process.0);
        let (mut text, mut was_block) = (String::new(), false);
        for (_, statements) in processes {
            let process = self.printer.process(&statements);
            let is_block = process.ends_with("end\n");
            if !text.is_empty() && (was_block || is_block || process.starts_with("//")) {
                text += "\n";
            }
            (text, was_block) = (text + &process, is_block);
        }
        (text, variables)
    }

    fn children(&self) -> Vec<usize> {
        self.scope.children.iter().copied().filter(|&child| self.graph.uses(self.circuit, child)).collect()
    }

    /// Which of the ports `aclk`, `aresetn` and `tmr_error` a scope has.
    fn common_ports(&self, index: usize) -> Vec<&'static str> {
        let (scope, tmr) = (&self.circuit.scopes[index], self.circuit.tmr);
        let below = scope.children.iter().filter(|&&child| self.graph.uses(self.circuit, child));
        let below: Vec<&str> = below.flat_map(|&child| self.common_ports(child)).collect();
        let has = |port: &&str| match &scope.primitive {
            Some((primitive, _)) => primitive.has(port, tmr),
            None => below.contains(port) || (index == 0 && (tmr || *port != TMR_ERROR)),
        };
        COMMON_PORTS.into_iter().filter(has).collect()
    }

    fn error_wire(&self, child: usize) -> String {
        format!("{}_{TMR_ERROR}", identifier(&self.circuit.scopes[child].instance))
    }

    fn instance(&mut self, index: usize, module: &str) -> String {
        let child = &self.circuit.scopes[index];
        let (errors, clocks): (Vec<_>, _) =
            self.common_ports(index).into_iter().partition(|port| *port == TMR_ERROR);
        let mut connections: Vec<String> = clocks.iter().map(|port| format!(".{port}({port})")).collect();
        for (_, net) in &self.nets {
            let signal = match (&net.place, net.plain_value().filter(|_| self.inlined.contains(&*net.name))) {
                (Place::ToChild(child, port), value) if *child == index => {
                    let own = Expr::net(&net.name, net.width);
                    format!(".{port}({})", self.printer.expr(value.unwrap_or(&own)))
                }
                (Place::FromChild(child, port), _) if *child == index => {
                    format!(".{port}({})", self.printer.name(&net.name))
                }
                _ => continue,
            };
            connections.push(signal);
        }
        connections.extend(errors.iter().map(|port| format!(".{port}({})", self.error_wire(index))));
        let (name, line) = (identifier(&child.instance), connections.join(", "));
        if child.is_register() && name.len() + line.len() + 16 < WIDTH {
            return format!("{module} u_{name} ({line});\n");
        }
        let purpose = child.notes.purpose.lines().next().unwrap_or_default();
        let keep = if child.notes.is_redundant { format!("{KEEP_COPY}\n") } else { String::new() };
        format!("\n{}{keep}{module} u_{name} (\n{});\n", comment(purpose), indented(&connections.join(",\n")))
    }

    fn meaning(&self, net: &Net) -> String {
        let (own, declared) = (self.scope.notes.on(&net.path), self.interface.meaning(&net.name));
        match (&net.place, net.path.split('$').next()) {
            (Place::ToChild(child, _) | Place::FromChild(child, _), _) if own.is_empty() => {
                format!("Ports of u_{}.", identifier(&self.circuit.scopes[*child].instance))
            }
            (_, Some("s_axis")) if own.is_empty() && self.index > 0 => "The input stream.".into(),
            (_, Some("m_axis")) if own.is_empty() && self.index > 0 => "The output stream.".into(),
            _ if net.is_port() && (own.is_empty() || self.index == 0) => {
                let mut of_parts = self.interface.parts.iter().filter_map(|part| part.meaning(&net.name));
                declared.or(of_parts.next()).unwrap_or_default().into()
            }
            _ => own.into(),
        }
    }

    /// Returns all of the module's text after its name. `modules` gives each child's module name and parameters.
    pub fn body(mut self, modules: &HashMap<usize, String>) -> String {
        self.text(modules);
        self.printer = self.printer.for_second_pass();
        self.text(modules)
    }

    fn text(&mut self, modules: &HashMap<usize, String>) -> String {
        let (mut logic, variables) = self.logic();
        let (registers, others): (Vec<usize>, _) =
            self.children().into_iter().partition(|&child| self.circuit.scopes[child].is_register());
        let instances =
            registers.into_iter().chain(others).map(|child| self.instance(child, &modules[&child]));
        let instances: String = instances.collect();

        let (mut ports, mut wires, mut unread) = (Vec::new(), Vec::new(), Vec::new());
        let common = self.common_ports(self.index);
        let on_top =
            |port| self.interface.meaning(port).filter(|_| self.index == 0).unwrap_or_default().to_string();
        let tagged = |port: &str| if self.index == 0 { attributes(&self.buses, port) } else { String::new() };
        for &port in common.iter().filter(|port| **port != TMR_ERROR) {
            ports.push((on_top(port), format!("{}input wire {port},\n", tagged(port))));
        }
        let is_declared =
            |net: &Net| !self.printer.aliases.contains_key(&net.name) && !COMMON_PORTS.contains(&&*net.name);
        for (_, net) in self.nets.iter().filter(|(_, net)| is_declared(net)) {
            let kind = if variables.contains(&net.name) { "reg" } else { "wire" };
            let declaration = format!("{kind} {}{}", range(net.width), net.name);
            match net.place {
                Place::Input => {
                    ports.push((self.meaning(net), format!("{}input {declaration},\n", tagged(&net.name))))
                }
                Place::Output => {
                    ports.push((self.meaning(net), format!("{}output {declaration},\n", tagged(&net.name))))
                }
                _ if self.inlined.contains(&*net.name) => continue,
                _ => wires.push((self.meaning(net), format!("{declaration};\n"))),
            }
            if net.place != Place::Output {
                unread.extend(self.printer.unread(&net.name, net.width));
            }
        }
        unread
            .extend(self.printer.named.iter().flat_map(|(expr, name)| self.printer.unread(name, expr.width)));
        if !unread.is_empty() {
            logic += "\n// No logic reads these bits. Linters accept that in a signal named unused.\n";
            logic += &format!("wire unused = &{{{}}};\n", unread.join(", "));
        }
        if common.contains(&TMR_ERROR) {
            let reporting =
                self.children().into_iter().filter(|&child| self.common_ports(child).contains(&TMR_ERROR));
            let errors = reporting.map(|child| self.error_wire(child)).collect::<Vec<_>>().join(", ");
            let meaning = self.interface.meaning(TMR_ERROR).unwrap_or_default();
            ports.push((meaning.into(), format!("output wire {TMR_ERROR},\n")));
            wires.push((
                "High while the triplicated copies inside that instance disagree.".into(),
                format!("wire {errors};\n"),
            ));
            logic += &format!("assign {TMR_ERROR} = |{{{errors}}};\n");
        }
        let sections = [self.printer.parameters(&self.scope.fields), commented(wires), logic, instances];
        let sections: Vec<&str> =
            sections.iter().map(|text| text.trim()).filter(|text| !text.is_empty()).collect();
        let ports = indented(commented(ports).trim_end_matches([',', '\n']));
        format!("(\n{ports});\n{}endmodule\n", indented(&sections.join("\n\n")))
    }
}
