//! The timing constraints of a core's pins that have no relation to its clock.

use crate::Unit;
use spacelink_hdl::internal::Job;

/// What differs between Vivado's constraints and those of other tools.
struct Dialect {
    /// The comment at the top of the file, after its first sentence.
    advice: &'static str,
    /// The commands that limit the delay from the inputs `PORTS` to `PERIOD` nanoseconds.
    inputs: &'static str,
    /// The commands that limit the delay to the outputs `PORTS` to `PERIOD` nanoseconds.
    outputs: &'static str,
}

const XDC: Dialect = Dialect {
    advice: "# Use this file in your own design too, with your names for the ports. It has not been through Vivado.\n\
             # The synchronizers need no line here, since their ASYNC_REG is in the Verilog.\n",
    inputs: "set_max_delay -datapath_only PERIOD -from PORTS\n",
    outputs: "set_max_delay -datapath_only PERIOD -from [all_clocks] -to PORTS\n",
};

const SDC: Dialect = Dialect {
    advice: "# This file is for Libero and other tools that read SDC. It has not been through any of them.\n\
             # The limits on the outputs include the delay of aclk's clock tree.\n\
             # Your design already constrains its clock. For the core alone, remove the # from the next line.\n\
             # create_clock -name aclk -period PERIOD [get_ports aclk]\n",
    inputs: "set_max_delay PERIOD -from PORTS\nset_min_delay 0 -from PORTS\n",
    outputs: "set_max_delay PERIOD -to PORTS\nset_min_delay 0 -to PORTS\n",
};

fn constraints(unit: &Unit, dialect: &Dialect) -> Option<String> {
    let ports = |job, suffix: &str| {
        let patterns: Vec<String> =
            unit.interface().pins_for(&[job]).map(|pin| format!("{pin}{suffix}")).collect();
        (!patterns.is_empty()).then(|| format!("[get_ports {{{}}}]", patterns.join(" ")))
    };
    let (inputs, outputs) = (ports(Job::Asynchronous, "*")?, ports(Job::OffChip, "")?);
    let text = format!(
        "# The pins of {} that have no relation to aclk. Times are in nanoseconds.\n{}\n\
         # Only the skew of the inputs matters: a receiver's clock and data must reach their flip-flops within one\n\
         # period of aclk.\n{}\n\
         # The outputs come from flip-flops, with triplication through a majority gate. They must reach their pins\n\
         # within one period of aclk, which also limits the skew between tm_clk and tm_data. Tighten the limit if\n\
         # half a symbol is not longer than that.\n{}",
        unit.design.module_name(),
        dialect.advice,
        dialect.inputs.replace("PORTS", &inputs),
        dialect.outputs.replace("PORTS", &outputs),
    );
    Some(text.replace("PERIOD", &format!("{:.3}", 1000.0 / unit.profile.fpga.clock_mhz())))
}

/// The constraints for Vivado, if the core has asynchronous pins.
pub fn xdc(unit: &Unit) -> Option<String> {
    constraints(unit, &XDC)
}

/// The constraints for tools that read SDC, if the core has asynchronous pins.
pub fn sdc(unit: &Unit) -> Option<String> {
    constraints(unit, &SDC)
}
