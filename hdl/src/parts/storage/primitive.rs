//! The Verilog source of the storage primitives, in their plain and triplicated forms.

use crate::interface::TMR_ERROR;

/// One storage primitive. In its Verilog text, `TOP_` stands for the prefix of the module names.
#[derive(Debug)]
pub(crate) struct Primitive {
    pub name: &'static str,
    plain: &'static str,
    triplicated: &'static str,
    /// The comment and attribute that replace `STYLE`, before the declaration of a synchronous-read memory.
    style: &'static str,
    /// True if the plain form has a reset input.
    pub resets: bool,
    /// The input, if any, from which there is a combinational path to the output.
    pub follows: Option<&'static str>,
    /// The name of the input that only the triplicated form has, or an empty string.
    for_voter: &'static str,
    /// True for a synchronizer of asynchronous inputs. A synchronizer has two stages, and its triplicated copies
    /// may differ although there has been no upset.
    synchronizes: bool,
}

macro_rules! primitive {
    ($name:literal, $file:literal $(, $field:ident: $value:expr)*) => {
        Primitive {
            name: $name,
            plain: include_str!(concat!($file, ".v")),
            triplicated: include_str!(concat!($file, "_tmr.v")),
            $($field: $value,)*
            ..Primitive::BARE
        }
    };
}

static PRIMITIVES: [Primitive; 7] = [
    primitive!("register", "register", resets: true),
    primitive!("data_register", "data_register"),
    primitive!("sync_register", "sync_register", resets: true, synchronizes: true),
    primitive!("delay_line", "delay_line", for_voter: "live"),
    primitive!("lut_ram", "lut_ram", follows: Some("read_address"), for_voter: "read"),
    primitive!("shallow_ram", "clocked_ram", for_voter: "aresetn",
        style: "// This memory is too shallow to be worth a block RAM. \
                For Yosys on PolarFire, remove the attribute.\n    (* ram_style = \"distributed\" *)"),
    primitive!("block_ram", "clocked_ram", for_voter: "aresetn",
        style: "// No core uses the read data when it reads and writes the same address \
                in the same cycle.\n    (* no_rw_check *)"),
];

/// The attributes on an instance that keep synthesis from merging redundant copies. The first two are for Vivado
/// and Yosys, and the other two for Synplify.
pub(crate) const KEEP_COPY: &str =
    "(* keep_hierarchy = \"yes\", dont_touch = \"yes\", syn_hier = \"hard\", syn_noprune = 1 *)";

/// The attributes on the flip-flops of a redundant copy that keep synthesis from merging them. The first is for
/// Synplify, and the other two for Quartus.
const KEEP_BITS: &str = ", syn_preserve = 1, preserve, dont_merge";

impl Primitive {
    const BARE: Self = Self {
        name: "",
        plain: "",
        triplicated: "",
        style: "",
        resets: false,
        follows: None,
        for_voter: "",
        synchronizes: false,
    };

    pub fn named(name: &str) -> Option<&'static Self> {
        PRIMITIVES.iter().find(|primitive| primitive.name == name)
    }

    pub fn is_register(&self) -> bool {
        self.name.ends_with("register")
    }

    /// True for a memory with a synchronous read. Its triplicated form has an extra register, which records whether
    /// the memory was read in the previous cycle.
    fn has_flag(&self) -> bool {
        self.for_voter == "aresetn"
    }

    /// Whether the Verilog module has `port`, which is either a port of the Rust block or one of the common ports
    /// that the emitter adds.
    pub fn has(&self, port: &str, tmr: bool) -> bool {
        match port {
            TMR_ERROR => tmr && !self.synchronizes,
            _ if port == self.for_voter => tmr,
            "aresetn" => self.resets,
            _ => true,
        }
    }
}

/// Returns the Verilog source of the primitives in `used`, and of the modules that they instantiate.
pub(crate) fn sources(used: &[&Primitive], tmr: bool, top: &str) -> Vec<String> {
    let is_needed = |primitive: &&Primitive| {
        let is_flag = tmr && primitive.name == "register";
        used.iter().any(|other| other.name == primitive.name || (is_flag && other.has_flag()))
    };
    let mut texts = Vec::new();
    for primitive in PRIMITIVES.iter().filter(is_needed) {
        let text = if tmr {
            format!("{}\n{}", primitive.triplicated, primitive.plain)
        } else {
            primitive.plain.into()
        };
        let text = text.replace("NAME", primitive.name).replace("STYLE", primitive.style);
        texts.push(
            text.replace("KEEP_COPY", KEEP_COPY).replace("KEEP_BITS", if tmr { KEEP_BITS } else { "" }),
        );
    }
    texts.extend(tmr.then(|| include_str!("voter.v").into()));
    texts.iter().map(|text| text.replace("TOP_", &format!("{top}_"))).collect()
}

/// How much storage a design has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Storage {
    /// The total number of register bits.
    pub register_bits: usize,
    /// The number of delay lines.
    pub delay_lines: usize,
    /// The number of RAMs.
    pub memories: usize,
}

impl Storage {
    /// Counts one primitive in its triplicated form. `width` is the width of the primitive's last port.
    pub(crate) fn add_triplicated(&mut self, primitive: &Primitive, width: usize) {
        match primitive.name {
            _ if primitive.synchronizes => self.register_bits += 6 * width,
            _ if primitive.is_register() => self.register_bits += 3 * width,
            "delay_line" => self.delay_lines += 3,
            _ => self.memories += 3,
        }
        self.register_bits += 3 * usize::from(primitive.has_flag());
    }
}
