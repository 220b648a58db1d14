//! Groups a core's ports into the standard interfaces that vendors' tools know: clock, reset, interrupt and buses.
//!
//! Vivado reads these groups from attributes on the top module's ports, or from the IP-XACT file of a package.

use super::design::Design;
use crate::interface::{BUS, Job};

/// One standard interface of a core.
#[derive(Clone, Debug)]
pub struct BusInterface {
    /// The interface's name, which is the common prefix of its ports.
    pub name: String,
    /// The library and the name of the interface's definition in Xilinx's catalogue, such as `interface` and `axis`.
    pub definition: [&'static str; 2],
    /// Whether the core drives the interface.
    pub is_master: bool,
    /// Each signal's name in the definition, with the name of its port.
    pub signals: Vec<(String, String)>,
    /// The interface's parameters, with their values.
    pub parameters: Vec<(&'static str, String)>,
}

pub(super) fn bus_interfaces(design: &Design) -> Vec<BusInterface> {
    let (interface, ports) = (&design.interface, design.ports());
    let bus = |prefix: &str, kind, is_master, parameters| {
        let signal =
            |port: &str| Some((port.strip_prefix(prefix)?.strip_prefix('_')?.to_uppercase(), port.into()));
        let signals = ports.iter().filter_map(|port| signal(&port.name)).collect();
        BusInterface { name: prefix.into(), definition: ["interface", kind], is_master, signals, parameters }
    };
    let wire = |port: &str, kind, signal: &str, is_master, parameters| BusInterface {
        name: port.into(),
        definition: ["signal", kind],
        is_master,
        signals: vec![(signal.into(), port.into())],
        parameters,
    };
    let streams =
        interface.streams.iter().map(|stream| bus(&stream.prefix, "axis", !stream.is_input, Vec::new()));
    let registers =
        interface.registers.first().map(|_| bus(BUS, "aximm", false, vec![("PROTOCOL", "AXI4LITE".into())]));
    let buses: Vec<BusInterface> = streams.chain(registers).collect();
    let names = buses.iter().map(|bus| &*bus.name).collect::<Vec<_>>().join(":");
    let associations = vec![("ASSOCIATED_BUSIF", names), ("ASSOCIATED_RESET", "aresetn".into())];
    let mut all = vec![
        wire("aclk", "clock", "CLK", false, associations),
        wire("aresetn", "reset", "RST", false, vec![("POLARITY", "ACTIVE_LOW".into())]),
    ];
    all.extend(buses);
    for port in interface.pins_for(&[Job::Interrupt]) {
        all.push(wire(port, "interrupt", "INTERRUPT", true, vec![("SENSITIVITY", "LEVEL_HIGH".into())]));
    }
    all
}

/// The attribute lines that go before the declaration of a port of the top module.
pub(super) fn attributes(buses: &[BusInterface], port: &str) -> String {
    for BusInterface { name, definition: [library, kind], signals, parameters, .. } in buses {
        let Some(at) = signals.iter().position(|signal| signal.1 == port) else { continue };
        let info = format!(
            "(* X_INTERFACE_INFO = \"xilinx.com:{library}:{kind}:1.0 {name} {}\" *)\n",
            signals[at].0
        );
        let parameters: Vec<String> =
            parameters.iter().map(|(name, value)| format!("{name} {value}")).collect();
        return match at == 0 && !parameters.is_empty() {
            true => format!("{info}(* X_INTERFACE_PARAMETER = \"{}\" *)\n", parameters.join(", ")),
            false => info,
        };
    }
    // Vivado takes any other port whose name has `clk` in it for a system clock, unless it is told not to.
    if port.contains("clk") { "(* X_INTERFACE_IGNORE = \"true\" *)\n".into() } else { String::new() }
}
