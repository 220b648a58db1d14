//! The names of a core's nets. One net has a name in each module that it passes through, and a waiver may use any.

use crate::Error;
use crate::campaigns::listing::Listing;
use crate::tools::programs::{Scratch, YOSYS};
use serde_json::Value;
use std::collections::{HashMap, HashSet};

/// A name as waivers write it, and a bit of the signal of that name.
pub(super) type NamedBit = (String, usize);

/// The nets of a flattened core.
pub(super) struct Nets<'a> {
    listing: &'a Listing,
    /// Each instance's path and module.
    hierarchy: Vec<(String, &'a str)>,
    /// The modules that are no storage primitives.
    generated: HashSet<&'a str>,
    /// The net of each bit of each signal, by the signal's whole path. `None` is a bit that is wired to 0 or 1.
    signals: HashMap<String, Vec<Option<u64>>>,
    /// Every name of each net.
    names: HashMap<u64, Vec<NamedBit>>,
}

impl<'a> Nets<'a> {
    pub fn new(verilog: &str, listing: &'a Listing) -> Result<Self, Error> {
        let (scratch, top) = (Scratch::new()?, &listing.top);
        scratch.write("design.v", verilog)?;
        let script = format!(
            "read_verilog design.v; hierarchy -top {top}; setattr -unset keep_hierarchy; proc -noopt; flatten; \
             write_json design.json"
        );
        YOSYS.run(scratch.path(), ["-q", "-p", &script])?;
        let design: Value = serde_json::from_str(&scratch.read("design.json")?).unwrap_or_default();
        let generated =
            listing.statements.iter().filter(|own| !own.is_in_primitive).map(|own| &*own.module).collect();
        let mut nets = Self {
            listing,
            hierarchy: listing.hierarchy(),
            generated,
            signals: HashMap::new(),
            names: HashMap::new(),
        };
        let signals = design["modules"][top]["netnames"].as_object().into_iter().flatten();
        for (path, signal) in signals.filter(|(path, _)| !path.contains('$')) {
            let bits: Vec<_> = signal["bits"].as_array().into_iter().flatten().map(Value::as_u64).collect();
            let name = nets.name(path);
            for (bit, net) in bits.iter().enumerate().filter_map(|(bit, net)| Some((bit, (*net)?))) {
                nets.names.entry(net).or_default().push((name.clone(), bit));
            }
            nets.signals.insert(path.clone(), bits);
        }
        Ok(nets)
    }

    /// Returns the name of the signal with this path. A register has one name, which stands for its `_d` and its `_q`.
    /// The signals inside a storage primitive are named after its instance, as in `module.u_memory.state`.
    fn name(&self, path: &str) -> String {
        let mut holders = self.hierarchy.iter().rev().filter(|(instance, _)| path.starts_with(instance));
        let (instance, module) =
            holders.find(|(_, module)| self.generated.contains(module)).unwrap_or(&self.hierarchy[0]);
        let signal = &path[instance.len()..];
        self.listing.name(module, signal.strip_suffix("_d").or(signal.strip_suffix("_q")).unwrap_or(signal))
    }

    /// Returns the path of one instance that a coverage point stands for. Verilator adds up the counts of all the
    /// instances of a module, and writes a `*` where their paths differ.
    fn instance(&self, module: &str, pattern: &str) -> &str {
        let inside = pattern.split_once(&self.listing.top).map_or("", |(_, rest)| rest);
        let pattern = format!("{inside}.");
        let pattern = pattern.strip_prefix('.').unwrap_or(&pattern);
        let fits = |path: &str| match pattern.split_once('*') {
            Some((start, end)) => path.starts_with(start) && path.ends_with(end),
            None => path == pattern,
        };
        let module = module.split("__").next().unwrap_or(module);
        self.hierarchy.iter().find(|(path, own)| *own == module && fits(path)).map_or("", |(path, _)| path)
    }

    /// Returns every name of the bit that Verilator calls `point`, such as `count[3]`, in the instances of a module.
    /// The best name for a report comes first. A bit that is wired to a constant has no names, and neither has the
    /// wire `unused`, which exists only for linters.
    pub fn names_of(&self, module: &str, instances: &str, point: &str) -> Vec<NamedBit> {
        let path =
            format!("{}{}", self.instance(module, instances), point.split('[').next().unwrap_or(point));
        let index = point.split(['[', ']']).nth(1).and_then(|index| index.parse().ok()).unwrap_or(0);
        let mut names = match self.signals.get(&path).and_then(|bits| bits.get(index)) {
            Some(net) => net.and_then(|net| self.names.get(&net)).cloned().unwrap_or_default(),
            // A memory has no nets. Its index is the number of a word.
            None => vec![(self.name(&path), index)],
        };
        names.retain(|(name, _)| !name.ends_with(".unused"));
        names.sort_by_key(|(name, bit)| (name.contains(".u_"), name.len(), name.clone(), *bit));
        names
    }
}
