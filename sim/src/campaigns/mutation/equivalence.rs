//! Proofs that a mutant behaves just as the original does, from reset and for ever.
//!
//! The original and the mutant are put side by side in a *miter*: a circuit that gives both the same inputs, and whose
//! one output rises when their outputs differ. Both are reset in the first cycle. The storage that has no reset is
//! taken out of both and replaced by the modules of `pairs.v`, so that it starts with the same unknown contents in
//! each.

use crate::Error;
use crate::harness::claim;
use crate::harness::dut::Dut;
use crate::tools::cache;
use crate::tools::programs::{Scratch, YOSYS};
use crate::tools::solver::{Answer, Problem};
use serde_json::Value;
use spacelink_hdl::internal::{BUS, Report};

/// The storage primitives that have no reset, as patterns of the names that Yosys gives their modules.
const UNRESET_STORAGE: [&str; 3] = ["$paramod*_data_register*", "$paramod*_delay_line*", "$paramod*_ram*"];

/// Returns the Yosys script that flattens `design.v`, except for the storage that has no reset.
fn flattening(top: &str) -> String {
    let storage = UNRESET_STORAGE.join(" ");
    format!(
        "read_verilog design.v; hierarchy -top {top}; setattr -unset keep_hierarchy; \
         setattr -mod -unset keep_hierarchy; proc; setattr -mod -set keep_hierarchy 1 {storage}; flatten"
    )
}

/// Returns the Yosys script that goes on to turn the ports of that storage into ports of the top module, and then
/// writes the top module to `{name}.il` under the new name.
fn exposing(top: &str, name: &str) -> String {
    let cells = UNRESET_STORAGE.map(|pattern| format!("{top}/t:{pattern}")).join(" ");
    format!("expose -evert {cells}; hierarchy -top {top}; rename {top} {name}; write_rtlil {name}.il")
}

/// Returns the Verilog of the pair that replaces one storage primitive, and the connections of both copies to it.
fn pair(index: usize, path: &str, cell: &Value, parameters: &Value) -> (String, [String; 2]) {
    let parameter =
        |name: &str| parameters[name].as_str().and_then(|bits| usize::from_str_radix(bits, 2).ok());
    let ports = cell["connections"].as_object().into_iter().flatten().filter(|(port, _)| *port != "aclk");
    let (mut wires, mut own, mut copies) = (String::new(), String::new(), [String::new(), String::new()]);
    for (port, bits) in ports {
        for (copy, side) in copies.iter_mut().zip(["a", "b"]) {
            let wire = format!("storage_{index}_{port}_{side}");
            wires += &format!("wire [{}:0] {wire};\n", bits.as_array().map_or(1, Vec::len) - 1);
            own += &format!(", .{port}_{side}({wire})");
            *copy += &format!(", .\\{path}.{port} ({wire})");
        }
    }
    let (width, has) = (parameter("WIDTH").unwrap_or(1), |port: &str| !cell["connections"][port].is_null());
    let (module, enable) = match parameter("ADDRESS") {
        Some(address) => {
            (format!("pair_of_memories #({width}, {address}, {})", u8::from(has("read"))), "read")
        }
        None => (format!("pair_of_delay_lines #({width}, {})", parameter("DEPTH").unwrap_or(1)), "shift"),
    };
    if !has(enable) {
        own += &format!(", .{enable}_a(1'b1), .{enable}_b(1'b1)");
    }
    (format!("{wires}{module} storage_{index} (.aclk(aclk), .first(first){own});\n"), copies)
}

/// Returns the output that says when the value of `port` is valid, if that value is not always valid.
fn qualifier(dut: &Dut, port: &str) -> Option<String> {
    let interface = dut.interface();
    let mut outputs = interface.streams.iter().filter(|stream| !stream.is_input);
    if let Some(stream) = outputs.find(|stream| claim::payload(dut, stream).iter().any(|name| name == port)) {
        return Some(stream.signal("tvalid"));
    }
    if port == format!("{BUS}_rdata") {
        return Some(format!("{BUS}_rvalid"));
    }
    // A port that is a pulse itself, such as `rejected`, must also be low while the qualifying pulse is low.
    let is_pulse = interface.reports.iter().any(|report| report.name == port);
    let is_qualifier = |report: &&Report| report.ports[..report.qualified].contains(&port) && !is_pulse;
    interface.reports.iter().find(is_qualifier).map(|report| report.name.into())
}

/// Returns the Verilog of the miter. `design` is Yosys's description of the flattened original.
fn miter_verilog(dut: &Dut, design: &Value) -> String {
    let (mut inputs, mut body, mut differences) = (String::new(), String::new(), String::new());
    let mut copies = ["original", "mutant"].map(|name| format!("{name} u_{name} ({}", claim::CLOCKS));
    for port in dut.design.ports().iter().filter(|port| !["aclk", "aresetn"].contains(&port.name.as_str())) {
        let (name, range) = (&port.name, format!("[{}:0]", port.width - 1));
        let in_mutant = if port.is_input { name.clone() } else { format!("mutant_{name}") };
        copies[0] += &format!(", .{name}({name})");
        copies[1] += &format!(", .{name}({in_mutant})");
        if port.is_input {
            inputs += &format!("input wire {range} {name}, ");
        } else {
            body += &format!("wire {range} {name}, {in_mutant};\n");
            differences +=
                &format!(" || ({} && {name} != {in_mutant})", qualifier(dut, name).unwrap_or("1'b1".into()));
        }
    }
    let cells = design["modules"][dut.design.module_name()]["cells"].as_object().into_iter().flatten();
    for (index, (path, cell)) in cells.enumerate() {
        let module = &design["modules"][cell["type"].as_str().unwrap_or_default()];
        if !module.is_null() {
            let (verilog, connections) = pair(index, path, cell, &module["parameter_default_values"]);
            body += &verilog;
            copies.iter_mut().zip(connections).for_each(|(copy, more)| *copy += &more);
        }
    }
    let mut broken_rules = String::new();
    for stream in dut.interface().streams.iter().filter(|stream| stream.is_input) {
        body += &claim::stream_checker(dut, stream);
        broken_rules += &format!(" || {}", stream.signal("unstable"));
    }
    let [original, mutant] = copies;
    format!(
        "module miter (input wire aclk, {inputs}output reg differs);\n\
         reg started, excused;\nwire first = !started, aresetn = started;\n\
         {body}{original});\n{mutant});\n\
         wire illegal = excused{broken_rules};\n\
         always @(posedge aclk) {{started, excused, differs}} <= \
         {{1'b1, illegal, started && !illegal && (1'b0{differences})}};\nendmodule\n{}{}",
        include_str!("pairs.v"),
        claim::STREAM_CHECKER,
    )
}

/// The parts of a miter that are the same for every mutant of a core.
pub(super) struct Miter {
    top: String,
    verilog: String,
    /// The flattened original, in Yosys's own format.
    original: String,
}

impl Miter {
    pub fn new(dut: &Dut) -> Result<Self, Error> {
        let (scratch, top) = (Scratch::new()?, dut.design.module_name());
        scratch.write("design.v", &dut.verilog)?;
        let script = format!("{}; write_json design.json; {}", flattening(&top), exposing(&top, "original"));
        YOSYS.run(scratch.path(), ["-q", "-p", &script])?;
        let design = serde_json::from_str(&scratch.read("design.json")?);
        let design = design.map_err(|error| YOSYS.failure(&error.to_string()))?;
        Ok(Self { verilog: miter_verilog(dut, &design), original: scratch.read("original.il")?, top })
    }

    /// Whether the solver proves within so many seconds that this Verilog is equivalent to the original.
    pub fn proves(&self, mutant: &str, seconds: u64) -> Result<bool, Error> {
        // Every register starts at zero. That is no restriction, because the first cycle is one of reset.
        let script = format!(
            "{}; {}; read_rtlil original.il; read_verilog -sv miter.v; hierarchy -top miter; proc; flatten; \
             memory_collect; memory_map; opt_clean; setundef -undriven -anyseq; setundef -zero -init",
            flattening(&self.top),
            exposing(&self.top, "mutant"),
        );
        let files = [("design.v", mutant), ("original.il", &self.original), ("miter.v", &self.verilog)];
        // Only a decided result is kept, because a proof that ran out of time may succeed on a less busy machine.
        let mut is_undecided = false;
        let folder =
            cache::entry(&[&YOSYS.version()?, &script, mutant, &self.original, &self.verilog], |entry| {
                match Problem::from_script(&files, &script, "miter")?.prove_equivalence(seconds)? {
                    Answer::Never => entry.write("proved", "").map(drop),
                    Answer::Reached => Ok(()),
                    Answer::NotWithin(_) => {
                        is_undecided = true;
                        Err(Error::Simulation("the solver ran out of time".into()))
                    }
                }
            });
        if is_undecided { Ok(false) } else { Ok(folder?.join("proved").exists()) }
    }
}
