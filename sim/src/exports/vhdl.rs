//! VHDL component declarations, with which a VHDL design can instantiate the cores' Verilog.

use super::{LICENCE, origin};
use crate::Unit;
use spacelink_hdl::Port;

fn component(unit: &Unit) -> String {
    let ports = unit.design.ports();
    let column = ports.iter().map(|port| port.name.len()).max().unwrap_or_default();
    let declaration = |Port { name, width, is_input, .. }| {
        let kind =
            if width == 1 { "std_logic".into() } else { format!("std_logic_vector({} downto 0)", width - 1) };
        format!("            {name:column$} : {:3} {kind}", if is_input { "in" } else { "out" })
    };
    format!(
        "\n    -- {}\n    -- {}\n    component {} is\n        port (\n{}\n        );\n    end component;\n",
        unit.interface().purpose,
        origin(unit),
        unit.design.module_name(),
        ports.into_iter().map(declaration).collect::<Vec<_>>().join(";\n")
    )
}

/// The VHDL package `spacelink_pkg`, with a component for each of the cores.
pub fn vhdl_package(units: &[Unit]) -> String {
    format!(
        "-- The Spacelink cores as VHDL components. Their Verilog describes each port.\n-- {LICENCE}\n\
         library ieee;\nuse ieee.std_logic_1164.all;\n\npackage spacelink_pkg is\n{}\nend package;\n",
        units.iter().map(component).collect::<String>()
    )
}
