//! Writes each distinct block of a design as one Verilog module.

use super::hierarchy::{Scope, identifier};
use super::lower::{Statement, lower};
use super::print::{Printer, list, range};
use super::process::processes;
use crate::storage;
use rust_hdl::prelude::Verilog;
use std::collections::{BTreeSet, HashSet};

/// The port that reports a disagreement between triplicated copies.
pub(super) const TMR_ERROR: &str = "tmr_error";

struct Module {
    name: String,
    purpose: String,
    /// Everything after the name.
    body: String,
}

/// The modules of one file.
pub(super) struct Library<'a> {
    top: &'a str,
    tmr: bool,
    modules: Vec<Module>,
    primitives: BTreeSet<String>,
}

impl<'a> Library<'a> {
    /// The text of `scope` and all below it, the top module first.
    pub fn text(scope: &Scope, top: &'a str, tmr: bool) -> Result<String, String> {
        let mut library = Self { top, tmr, modules: Vec::new(), primitives: BTreeSet::new() };
        let mut module = library.module(scope)?;
        module.name = top.into();
        library.modules.push(module);
        let modules = library.modules.iter().rev();
        let modules =
            modules.map(|Module { name, purpose, body }| format!("\n// {purpose}\nmodule {name} {body}"));
        let primitives = storage::sources(&library.primitives, tmr).into_iter();
        let primitives = primitives.map(|source| format!("\n{}", source.replace("TOP_", &format!("{top}_"))));
        Ok(modules.chain(primitives).collect())
    }

    /// What an instance of `scope` is declared with. Adds its module unless there is an equal one.
    fn type_of(&mut self, scope: &Scope) -> Result<String, String> {
        if let Verilog::Blackbox(primitive) = &scope.code {
            self.primitives.insert(primitive.name.clone());
            let variant = if self.tmr { "_tmr" } else { "" };
            return Ok(format!("{}_{}{variant} #({})", self.top, primitive.name, primitive.code));
        }
        let mut module = self.module(scope)?;
        if let Some(twin) = self.modules.iter().find(|other| other.body == module.body) {
            return Ok(twin.name.clone());
        }
        let stem = format!("{}_{}", self.top, module.name);
        let candidates = std::iter::once(stem.clone()).chain((2..).map(|n| format!("{stem}_{n}")));
        let mut free = candidates.filter(|name| self.modules.iter().all(|other| other.name != *name));
        let name = free.next().unwrap_or_default();
        module.name = name.clone();
        self.modules.push(module);
        Ok(name)
    }

    fn instance(&mut self, child: &Scope) -> Result<String, String> {
        let name = identifier(&child.instance);
        let mut connections = Vec::new();
        if child.is_clocked() {
            connections.extend([".aclk(aclk)".into(), ".aresetn(aresetn)".into()]);
        }
        let ports = child.ports().map(|port| identifier(&port.path));
        let ports = ports.chain((self.tmr && child.is_clocked()).then(|| TMR_ERROR.into()));
        connections.extend(ports.map(|port| format!(".{port}({name}_{port})")));
        Ok(format!("{} u_{name} ({});\n", self.type_of(child)?, list(&connections)))
    }

    fn module(&mut self, scope: &Scope) -> Result<Module, String> {
        let blame = |error| format!("{}: {error}", scope.instance);
        let kernel = lower(scope).map_err(blame)?;
        let processes = processes(&kernel).map_err(blame)?;
        let mut names = HashSet::new();
        if let Some(net) = kernel.nets.iter().find(|net| !names.insert(&net.name)) {
            return Err(blame(format!("two signals are both named {}", net.name)));
        }

        if let Some(net) = kernel.nets.iter().find(|net| super::is_reserved(&net.name)) {
            return Err(blame(format!("{} is a Verilog keyword", net.name)));
        }

        let mut printer = Printer::default();
        let mut logic: String = processes.iter().map(|process| printer.process(process)).collect();
        let (mut ports, mut wires, mut unread) = (Vec::new(), String::new(), Vec::new());
        if scope.is_clocked() {
            ports.extend(["input wire aclk".into(), "input wire aresetn".into()]);
        }
        for net in &kernel.nets {
            let process = processes.iter().find(|process| process.net.name == net.name);
            let kind = match process.map(|process| &process.statements[..]) {
                None if net.is_local => continue,
                None | Some([Statement::Assign(..)]) => "wire",
                Some(_) => "reg",
            };
            let declaration = format!("{kind} {}{}", range(net.width), net.name);
            match (net.is_port, net.is_driven) {
                (true, true) => ports.push(format!("output {declaration}")),
                (true, false) => ports.push(format!("input {declaration}")),
                (false, _) => wires += &format!("{declaration};\n"),
            }
            if net.is_local || !net.is_driven {
                unread.extend(printer.unread(&net.name, net.width));
            }
        }
        for (expr, name, text) in &printer.named {
            wires += &format!("wire {}{name} = {text};\n", range(expr.width));
            unread.extend(printer.unread(name, expr.width));
        }
        if !unread.is_empty() {
            // Linters take a name with "unused" in it as the designer's word.
            wires += &format!("wire unused = &{{{}}};\n", list(&unread));
        }
        if self.tmr && scope.is_clocked() {
            let clocked = scope.children.iter().filter(|child| child.is_clocked());
            let errors: Vec<String> =
                clocked.map(|child| format!("{}_{TMR_ERROR}", identifier(&child.instance))).collect();
            ports.push(format!("output wire {TMR_ERROR}"));
            wires += &format!("wire {};\n", list(&errors));
            logic += &format!("assign {TMR_ERROR} = |{{{}}};\n", list(&errors));
        }
        let instances = scope.children.iter().map(|child| self.instance(child));
        let sections = [wires, logic, instances.collect::<Result<String, _>>()?];
        let sections: Vec<String> = sections.into_iter().filter(|text| !text.is_empty()).collect();
        let indent = |line: &str| format!("    {line}").trim_end().to_string() + "\n";
        let inside: String = sections.join("\n").lines().map(indent).collect();
        let (name, purpose) = kernel.title.split_once(": ").ok_or(blame("the kernel has no title".into()))?;
        Ok(Module {
            name: name.into(),
            purpose: purpose.into(),
            body: format!("(\n    {}\n);\n{inside}endmodule\n", ports.join(",\n    ")),
        })
    }
}
