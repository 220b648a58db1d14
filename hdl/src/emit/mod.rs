//! Writes a Rust-HDL block as one self-contained Verilog-2005 file.
//!
//! A block's logic is its `update` function, which is called its kernel. Rust-HDL parses each kernel, and this module
//! prints the result. Rust-HDL's own printer is not used, because its Verilog evaluates expressions at other widths
//! than Rust does, and repeats a module for each instance.
//!
//! The emitter also routes the single clock and reset to the storage primitives (registers and memories), so kernels
//! never name them. It makes a register hold its value unless the kernel assigns it.

mod buses;
mod case;
mod circuit;
mod design;
mod diagram;
mod expr;
mod graph;
mod header;
mod hierarchy;
mod kernel;
mod layout;
mod library;
mod lower;
mod module;
mod names;
mod notes;
mod print;
#[cfg(test)]
mod tests;

use crate::Error;
pub use buses::BusInterface;
pub use design::{Design, Port};
pub use diagram::{Diagram, Node};
use names::is_reserved;
pub(crate) use notes::{Described, Notes, Role};

impl Design {
    /// Returns the text of the Verilog file. `top` is the top module's name, and the prefix of every other module's
    /// name.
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
