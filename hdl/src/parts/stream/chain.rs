//! A pipeline of stream stages, which is assembled according to the configuration.

use super::{LinearStage, Pipe, Sink, Source, Splitter};
use crate::prelude::*;
use rust_hdl::prelude::ast::{VerilogExpression, VerilogStatement};

/// A pipeline of stream stages. Each stage's `m_axis` is connected to the next stage's `s_axis`.
#[derive(Default)]
pub(crate) struct Chain {
    pub s_axis: Sink,
    pub m_axis: Source,
    stages: Vec<(&'static str, Box<dyn Block>)>,
    /// The one-bit stage outputs that are also ports of the chain, each as (stage name, port name, signal).
    status: Vec<(&'static str, &'static str, Signal<Out, Bit>)>,
    /// The name and the purpose of a chain that is a part of a larger core.
    role: Role,
}

impl Chain {
    pub fn new(input_width: usize, output_width: usize) -> Self {
        Self { s_axis: Sink::new(input_width), m_axis: Source::new(output_width), ..Self::default() }
    }

    /// Names and describes a chain that is not a core's top module.
    pub fn in_role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    /// Starts the pipeline of a core. The core's output is `width` bits wide, and its input is `width` bits wide
    /// but at least an octet. The stage that is appended next gets `inner_width` bits in each beat.
    pub fn from_port(width: usize, inner_width: usize) -> Self {
        Self::new(width.max(8), width)
            .maybe("from_lanes", LinearStage::lane_swap(width))
            .maybe("narrow", Splitter::between(width.max(8), inner_width))
    }

    /// Ends the pipeline of a core: restores the port's octet order, and appends the output register.
    pub fn into_port(self) -> Self {
        let width = crate::parts::signal::width(&self.m_axis.tdata);
        self.maybe("to_lanes", LinearStage::lane_swap(width)).then("out", Pipe::new(width))
    }

    /// Appends a stage.
    pub fn then(mut self, name: &'static str, stage: impl Block + 'static) -> Self {
        self.stages.push((name, Box::new(stage)));
        self
    }

    /// Appends `stage` unless it is `None`.
    pub fn maybe(self, name: &'static str, stage: Option<impl Block + 'static>) -> Self {
        match stage {
            Some(stage) => self.then(name, stage),
            None => self,
        }
    }

    /// Makes a one-bit output of the most recently appended stage a port of the chain.
    pub fn with_status(mut self, port: &'static str) -> Self {
        let stage = self.stages.last().map_or("", |(name, _)| name);
        self.status.push((stage, port, Signal::default()));
        self
    }
}

impl Logic for Chain {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let wire = |to, from| {
            VerilogStatement::Assignment(VerilogExpression::Signal(to), VerilogExpression::Signal(from))
        };
        let names = || self.stages.iter().map(|(name, _)| name);
        let sources = std::iter::once("s_axis".into()).chain(names().map(|name| format!("{name}$m_axis")));
        let sinks = names().map(|name| format!("{name}$s_axis")).chain(["m_axis".into()]);
        let mut code = Vec::new();
        for (source, sink) in sources.zip(sinks) {
            for signal in ["tdata", "tvalid", "tlast"] {
                code.push(wire(format!("{sink}${signal}"), format!("{source}${signal}")));
            }
            code.push(wire(format!("{source}$tready"), format!("{sink}$tready")));
        }
        for (stage, port, _) in &self.status {
            code.push(wire(port.to_string(), format!("{stage}${port}")));
        }
        let instances: Vec<String> = names().map(|name| format!("u_{name}")).collect();
        let purpose = format!("The stream passes through these instances in turn: {}.", instances.join(", "));
        Notes::new("Chain", &purpose, &[]).in_role(&self.role).attached_to(Verilog::Combinatorial(code))
    }
}

impl Block for Chain {
    unsimulated!();

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        probe.visit_start_scope(name, self);
        self.s_axis.accept("s_axis", probe);
        self.m_axis.accept("m_axis", probe);
        for (_, port, signal) in &self.status {
            signal.accept(port, probe);
        }
        for (name, stage) in &self.stages {
            stage.accept(name, probe);
        }
        probe.visit_end_scope(name, self);
    }
}
