//! A core as an IP-XACT component (IEEE 1685-2009), which is the form that Vivado's IP catalogue reads.

use super::bit_fields::{BitField, bit_fields};
use super::{LICENCE, VERSION, origin};
use crate::Unit;
use spacelink_hdl::Port;
use spacelink_hdl::internal::{Access, BUS, BusInterface, BusRegister, DesignMethods};

const NAMESPACE: &str = "http://www.spiritconsortium.org/XMLSchema/SPIRIT/1685-2009";

/// An element that holds text.
fn leaf(tag: &str, text: impl ToString) -> String {
    let text = text.to_string().replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!("<spirit:{tag}>{text}</spirit:{tag}>\n")
}

/// An element that holds other elements. It is left out if there are none.
fn node(tag: &str, children: impl IntoIterator<Item = String>) -> String {
    let children = children.into_iter().collect::<String>();
    let indented: String = children.lines().map(|line| format!("  {line}\n")).collect();
    if indented.is_empty() { indented } else { format!("<spirit:{tag}>\n{indented}</spirit:{tag}>\n") }
}

fn bus_interface(bus: BusInterface) -> String {
    let BusInterface { name, definition: [library, kind], is_master, signals, parameters } = bus;
    let reference = |tag: &str, suffix: &str| {
        format!(
            "<spirit:{tag} spirit:vendor=\"xilinx.com\" spirit:library=\"{library}\" spirit:name=\"{kind}{suffix}\" \
             spirit:version=\"1.0\"/>\n"
        )
    };
    let role = match is_master {
        true => "<spirit:master/>\n".into(),
        false if name == BUS => {
            node("slave", [format!("<spirit:memoryMapRef spirit:memoryMapRef=\"{BUS}\"/>\n")])
        }
        false => "<spirit:slave/>\n".into(),
    };
    let port_map = |(logical, physical)| {
        node(
            "portMap",
            [node("logicalPort", [leaf("name", logical)]), node("physicalPort", [leaf("name", physical)])],
        )
    };
    let parameter = |(key, value)| {
        let tag = format!("<spirit:value spirit:id=\"BUSIFPARAM_VALUE.{}.{key}\">", name.to_uppercase());
        node("parameter", [leaf("name", key), leaf("value", value).replace("<spirit:value>", &tag)])
    };
    let lists = [
        node("portMaps", signals.into_iter().map(port_map)),
        node("parameters", parameters.into_iter().map(parameter)),
    ];
    let head = [leaf("name", &name), reference("busType", ""), reference("abstractionType", "_rtl"), role];
    node("busInterface", head.into_iter().chain(lists))
}

fn access(access: Access) -> String {
    let words = match access {
        Access::Read | Access::Pop => "read-only",
        Access::Write | Access::Clear => "read-write",
        Access::Command | Access::Push => "write-only",
    };
    leaf("access", words)
}

fn field(field: BitField) -> String {
    // A read that removes data has no `readAction`, because PeakRDL refuses the only value that would fit.
    let effect = (field.access == Access::Clear).then(|| leaf("modifiedWriteValue", "oneToClear"));
    let (name, meaning) = (leaf("name", field.name), leaf("description", field.meaning));
    let is_volatile = leaf("volatile", field.access != Access::Write);
    let place = [leaf("bitOffset", field.low), leaf("bitWidth", field.width)].concat();
    node("field", [name, meaning, place, is_volatile, access(field.access), effect.unwrap_or_default()])
}

fn register(register: &BusRegister) -> String {
    let head = [
        leaf("name", &register.name),
        leaf("description", &register.meaning),
        leaf("addressOffset", format!("0x{:X}", register.offset)),
        leaf("size", 32),
        access(register.access),
        node("reset", register.reset.map(|reset| leaf("value", format!("0x{reset:X}")))),
    ];
    node("register", head.into_iter().chain(bit_fields(register).into_iter().map(field)))
}

fn memory_map(unit: &Unit) -> String {
    let range = 1 << unit.width(&format!("{BUS}_awaddr"));
    let head = [
        leaf("name", "registers"),
        leaf("baseAddress", 0),
        leaf("range", range),
        leaf("width", 32),
        leaf("usage", "register"),
    ];
    let block = node("addressBlock", head.into_iter().chain(unit.interface().registers.iter().map(register)));
    node("memoryMap", [leaf("name", BUS), block])
}

fn port(port: Port) -> String {
    let vector = node("vector", (port.width > 1).then(|| leaf("left", port.width - 1) + &leaf("right", 0)));
    let direction = leaf("direction", if port.is_input { "in" } else { "out" });
    node("port", [leaf("name", port.name), node("wire", [direction, vector])])
}

/// What Vivado's catalogue needs beyond the standard: a name to show, and leave to use the core in any device family.
fn vivado_extensions(top: &str) -> String {
    let text = format!(
        "<xilinx:coreExtensions xmlns:xilinx=\"http://www.xilinx.com\">\n  \
         <xilinx:displayName>{top}</xilinx:displayName>\n  \
         <xilinx:autoFamilySupportLevel>level_2</xilinx:autoFamilySupportLevel>\n\
         </xilinx:coreExtensions>\n"
    );
    node("vendorExtensions", [text])
}

/// The text of `component.xml`. `verilog` is the path of the core's Verilog, relative to that file.
///
/// The component does not list the XDC file. Vivado would apply it to the ports of the core's instance, but its limits
/// are meant for the pins of the device.
pub fn ip_xact(unit: &Unit, verilog: &str) -> String {
    let (top, interface) = (unit.design.module_name(), unit.interface());
    // Vivado needs one view for synthesis and one for simulation, each with its own set of files.
    let views =
        [("xilinx_verilogsynthesis", "synthesis"), ("xilinx_verilogbehavioralsimulation", "simulation")];
    let view = |(name, flow): (&str, &str)| {
        let (environment, files) =
            (format!("verilogSource:vivado.xilinx.com:{flow}"), format!("{name}_view_fileset"));
        let language = leaf("language", "verilog") + &leaf("modelName", &top);
        node(
            "view",
            [
                leaf("name", name),
                leaf("envIdentifier", environment),
                language,
                node("fileSetRef", [leaf("localName", files)]),
            ],
        )
    };
    let file_set = |(name, _): (&str, &str)| {
        let source = node("file", [leaf("name", verilog), leaf("fileType", "verilogSource")]);
        node("fileSet", [leaf("name", format!("{name}_view_fileset")), source])
    };
    let component = node(
        "component",
        [
            [
                leaf("vendor", "spacelink"),
                leaf("library", "cores"),
                leaf("name", &top),
                leaf("version", VERSION),
            ]
            .concat(),
            node("busInterfaces", unit.design.bus_interfaces().into_iter().map(bus_interface)),
            node("memoryMaps", interface.registers.first().map(|_| memory_map(unit))),
            node(
                "model",
                [node("views", views.map(view)), node("ports", unit.design.ports().into_iter().map(port))],
            ),
            node("fileSets", views.map(file_set)),
            leaf("description", format!("{} {}", interface.purpose, origin(unit))),
            vivado_extensions(&top),
        ],
    );
    let root = format!("<spirit:component xmlns:spirit=\"{NAMESPACE}\">");
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- {LICENCE} -->\n{}",
        component.replacen("<spirit:component>", &root, 1)
    )
}
