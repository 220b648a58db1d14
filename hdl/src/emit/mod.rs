//! Writes a Rust-HDL block as one self-contained Verilog-2005 file.
//!
//! Rust-HDL parses each kernel; this module prints the result in place of Rust-HDL's own
//! printer, whose output evaluates at other widths than Rust does and repeats a module for each
//! instance. It also routes the one clock and reset to the storage primitives, so kernels never
//! name them, and makes a register hold its value unless the kernel assigns it.

mod circuit;
mod expr;
mod graph;
mod header;
mod hierarchy;
mod kernel;
mod layout;
mod library;
mod lower;
mod module;
mod notes;
mod print;
#[cfg(test)]
mod tests;

use crate::Error;
use crate::interface::{Interface, Job, TMR_ERROR};
use crate::parts::storage::Storage;
use circuit::Circuit;
use graph::Graph;
use kernel::Place;
pub(crate) use notes::{Described, Notes, Role};
use rust_hdl::prelude::Block;
use spacelink_model::config::{Profile, Setting};
use std::collections::HashSet;
use std::sync::LazyLock;

/// The ports that the emitter adds to modules itself. A top kernel may read one by declaring an input of that name.
const COMMON_PORTS: [&str; 3] = ["aclk", "aresetn", TMR_ERROR];

/// Whether Verilog-2005 or SystemVerilog reserves a word.
fn is_reserved(name: &str) -> bool {
    static WORDS: LazyLock<HashSet<&str>> =
        LazyLock::new(|| include_str!("reserved.txt").split_whitespace().collect());
    WORDS.contains(name)
}

/// A port of a core's top module.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Port {
    /// Its name in the Verilog.
    pub name: String,
    /// Its width in bits.
    pub width: usize,
    /// Whether the core reads it.
    pub is_input: bool,
}

impl Port {
    /// Describes a port.
    pub fn new(name: &str, width: usize, is_input: bool) -> Self {
        Self { name: name.into(), width, is_input }
    }
}

/// A core in one configuration.
#[derive(Debug)]
pub struct Design {
    interface: Interface,
    settings: Vec<Setting>,
    circuit: Circuit,
    graph: Graph,
}

impl Design {
    /// Refuses a block with a port that its interface does not declare.
    pub(crate) fn new(mut interface: Interface, block: &dyn Block, profile: &Profile) -> Result<Self, Error> {
        let (mut settings, tmr) = (profile.settings(), profile.fpga.tmr());
        settings
            .retain(|setting| setting.key == "tmr" || interface.options.contains(&setting.name().as_str()));
        if tmr {
            let meaning = "High while triplicated copies that are in use disagree. It is combinational.";
            interface = interface.alarm(TMR_ERROR, Job::Status, meaning);
        }
        let mut circuit = Circuit::of(block, tmr).map_err(Error::Kernel)?;
        let graph = Graph::of(&circuit);
        graph.close_unread_ports(&mut circuit);
        let mut design = Self { interface, settings, circuit, graph };
        let ports = design.ports();
        design.interface.pins.retain(|pin| ports.iter().any(|port| port.name == pin.name));
        match ports.iter().find(|port| design.interface.meaning(&port.name).is_none()) {
            Some(port) => {
                Err(Error::Kernel(format!("{}: {} is not declared", design.interface.name, port.name)))
            }
            None => Ok(design),
        }
    }

    /// The default name of the top module: `spacelink_` and the core's name.
    pub fn module_name(&self) -> String {
        format!("spacelink_{}", self.interface.name)
    }

    /// What it declares, without the pins that this configuration lacks.
    pub(crate) fn interface(&self) -> &Interface {
        &self.interface
    }

    /// The options that shape this core, with their values.
    pub fn settings(&self) -> &[Setting] {
        &self.settings
    }

    /// The top module's ports, in order.
    pub fn ports(&self) -> Vec<Port> {
        let mut ports = vec![Port::new("aclk", 1, true), Port::new("aresetn", 1, true)];
        let own = self.circuit.kernels[0]
            .nets
            .iter()
            .filter(|net| net.is_port() && !COMMON_PORTS.contains(&&*net.name));
        ports.extend(own.map(|net| Port::new(&net.name, net.width, net.place == Place::Input)));
        ports.extend(self.circuit.tmr.then(|| Port::new(TMR_ERROR, 1, false)));
        ports
    }

    /// Where its streams depart from AXI4-Stream, a sentence each.
    pub(crate) fn departures(&self) -> Vec<String> {
        let nets = &self.circuit.kernels[0].nets;
        let mut departures = Vec::new();
        for stream in &self.interface.streams {
            let find = |signal| nets.iter().position(|net| net.name == stream.signal(signal));
            if let Some(data) = find("tdata").map(|at| &nets[at]).filter(|data| data.width == 1) {
                departures.push(format!("`{}` is one bit, not whole octets.", data.name));
            }
            if find("tready").is_none() {
                departures.push(format!("`{}` has no `tready`, so it cannot be stalled.", stream.prefix));
            }
            for at in ["tready", "tvalid", "tdata", "tlast"].into_iter().filter_map(find) {
                let cone = self.graph.cone((0, at));
                let inputs = nets.iter().enumerate().filter(|(other, net)| {
                    *other != at && net.place == Place::Input && cone.contains(&(0, *other))
                });
                let path = |(_, input): (_, &kernel::Net)| {
                    format!("A combinational path runs from `{}` to `{}`.", input.name, nets[at].name)
                };
                departures.extend(inputs.map(path));
            }
        }
        departures
    }

    /// The storage that it has with `tmr` on, every copy counted.
    pub(crate) fn triplicated_storage(&self) -> Storage {
        let mut storage = Storage::default();
        for (_, scope) in
            self.circuit.scopes.iter().enumerate().filter(|(at, _)| self.graph.uses(&self.circuit, *at))
        {
            if let (Some((primitive, _)), Some(output)) = (&scope.primitive, scope.ports().last()) {
                storage.add_triplicated(primitive, output.width);
            }
        }
        storage
    }

    /// The Verilog file, with `top` as the top module's name and the prefix of all the others.
    pub fn verilog(&self, top: &str) -> Result<String, Error> {
        let plain = top.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let starts_well = top.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
        let taken = is_reserved(top) || self.ports().iter().any(|port| port.name == top);
        if !plain || !starts_well || taken || top.len() > 80 {
            return Err(Error::ModuleName(top.into()));
        }
        let mut text = header::header(self, top);
        text += "\n// All the modules share one file, so their names cannot all match its name.\n";
        text += "/* verilator lint_off DECLFILENAME */\n`timescale 1ns / 1ps\n`default_nettype none\n";
        text += &library::modules(self, top);
        Ok(layout::wrapped(&(text + "\n`default_nettype wire\n/* verilator lint_on DECLFILENAME */\n")))
    }
}
