//! Writes the comment at the top of a Verilog file, from the core's declaration.

use super::design::Design;

const GUIDE: &str = "The modules follow in top-down order, and the register and memory modules come last. All \
    state is in those last modules; every other module is combinational logic around them. A register x is an \
    instance u_x, with the value x_q and the next value x_d. An upset is a bit of state that radiation has flipped.";

pub(super) fn header(design: &Design, top: &str) -> String {
    let (interface, version) = (&design.interface, env!("CARGO_PKG_VERSION"));
    let list = |items: Vec<String>| items.iter().map(|item| format!("//   {item}\n")).collect::<String>();
    let mut text = format!("// {top}: the {} core of Spacelink {version}.\n", interface.name);
    text += "// Generated from Rust-HDL; do not edit.\n// SPDX-License-Identifier: MIT OR Apache-2.0\n//\n";
    text += &format!("// {}\n// It implements {}.\n//\n", interface.purpose, interface.clauses);
    text += &format!(
        "// Configuration:\n{}//\n",
        list(design.settings.iter().map(ToString::to_string).collect())
    );
    let departures = design.departures();
    if !departures.is_empty() {
        text += &format!("// Where it departs from AXI4-Stream:\n{}//\n", list(departures));
    }
    text + &format!("// {GUIDE}\n")
}
