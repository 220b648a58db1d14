//! Writes a Rust-HDL block as one self-contained Verilog-2005 file.
//!
//! Rust-HDL parses each kernel; this module prints the result in place of Rust-HDL's own
//! printer, whose output evaluates at other widths than Rust does and repeats a module for each
//! instance. It also routes the one clock and reset to the storage primitives, so kernels never
//! name them, and makes a register hold its value unless the kernel assigns it.

mod expr;
mod hierarchy;
mod lower;
mod module;
mod print;
mod process;
#[cfg(test)]
mod tests;

use crate::{Error, Storage};
use hierarchy::{Scope, identifier};
use rust_hdl::prelude::{AtomKind, Block, Verilog};
use spacelink_model::config::{Profile, Setting};
use std::collections::HashSet;
use std::sync::LazyLock;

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
    core: &'static str,
    settings: Vec<Setting>,
    tmr: bool,
    scope: Scope,
}

impl Design {
    /// `keys` names the options that shape the core, as in `tm.interleave`.
    pub(crate) fn new(core: &'static str, block: &dyn Block, profile: &Profile, keys: &[&str]) -> Self {
        let mut settings = profile.settings();
        settings.retain(|setting| setting.key == "tmr" || keys.contains(&setting.name().as_str()));
        Self { core, settings, tmr: profile.fpga.tmr(), scope: Scope::of(block) }
    }

    /// The default name of the top module: `spacelink_` and the core's name.
    pub fn module_name(&self) -> String {
        format!("spacelink_{}", self.core)
    }

    /// The options that shape this core, with their values.
    pub fn settings(&self) -> &[Setting] {
        &self.settings
    }

    /// The top module's ports, in order.
    pub fn ports(&self) -> Vec<Port> {
        let mut ports = vec![Port::new("aclk", 1, true), Port::new("aresetn", 1, true)];
        for port in self.scope.ports() {
            ports.push(Port::new(&identifier(&port.path), port.width, port.kind == AtomKind::InputParameter));
        }
        ports.extend(self.tmr.then(|| Port::new(module::TMR_ERROR, 1, false)));
        ports
    }

    /// The storage that it has with `tmr` on, every copy counted.
    #[doc(hidden)]
    pub fn triplicated_storage(&self) -> Storage {
        let (mut storage, mut scopes) = (Storage::default(), vec![&self.scope]);
        while let Some(scope) = scopes.pop() {
            if let (Verilog::Blackbox(primitive), Some(output)) = (&scope.code, scope.ports().last()) {
                storage.add_triplicated(primitive, output.width);
            }
            scopes.extend(&scope.children);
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
        let version = env!("CARGO_PKG_VERSION");
        let mut text = format!("// {top}: the {} core of Spacelink {version}.\n", self.core);
        text += "// Generated from Rust-HDL; do not edit.\n// SPDX-License-Identifier: MIT OR Apache-2.0\n";
        text += "//\n// Configuration:\n";
        for setting in &self.settings {
            text += &format!("//   {setting}\n");
        }
        text += "//\n// Ports (one clock; the reset is synchronous and active low):\n";
        for Port { name, width, is_input } in self.ports() {
            text += &format!("//   {:3} {width:3}  {name}\n", if is_input { "in" } else { "out" });
        }
        text += "\n// All the modules share one file, so their names cannot all match its name.\n";
        text += "/* verilator lint_off DECLFILENAME */\n`timescale 1ns / 1ps\n`default_nettype none\n";
        text += &module::Library::text(&self.scope, top, self.tmr).map_err(Error::Kernel)?;
        Ok(text + "\n`default_nettype wire\n/* verilator lint_on DECLFILENAME */\n")
    }
}
