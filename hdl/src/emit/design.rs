//! A core in one configuration: its declaration, its logic, and the properties derived from them.

use super::circuit::Circuit;
use super::graph::Graph;
use super::kernel::{self, Place};
use super::names::COMMON_PORTS;
use crate::Error;
use crate::interface::{Interface, Job, TMR_ERROR};
use crate::parts::storage::Storage;
use rust_hdl::prelude::Block;
use spacelink_model::config::{Profile, Setting};

/// A port of a core's top module.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Port {
    /// The port's name in the Verilog.
    pub name: String,
    /// The port's width in bits.
    pub width: usize,
    /// Whether the port is an input of the core.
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
    pub(super) interface: Interface,
    pub(super) settings: Vec<Setting>,
    pub(super) circuit: Circuit,
    pub(super) graph: Graph,
}

impl Design {
    /// Elaborates a block. Fails if the block has a port that `interface` does not declare.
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

    /// The core's declaration, without the pins that this configuration lacks.
    pub(crate) fn interface(&self) -> &Interface {
        &self.interface
    }

    /// The options that affect this core, with their values.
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

    /// The core's clock, reset, buses and interrupt, as vendors' tools group them.
    pub(crate) fn bus_interfaces(&self) -> Vec<super::BusInterface> {
        super::buses::bus_interfaces(self)
    }

    /// The ways in which the core's streams depart from AXI4-Stream, in one sentence each.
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

    /// The storage that the core has with `tmr` on, with every copy counted.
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
}
