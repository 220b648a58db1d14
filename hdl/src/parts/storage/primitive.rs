//! The Verilog modules of the storage, plain and triplicated.

use crate::interface::TMR_ERROR;

/// One of the modules. In its text, `TOP_` stands for the prefix of module names.
#[derive(Debug)]
pub(crate) struct Primitive {
    pub name: &'static str,
    plain: &'static str,
    triplicated: &'static str,
    /// What comes before the declaration of a clocked memory.
    style: &'static str,
    pub resets: bool,
    /// The input that its output follows within a clock.
    pub follows: Option<&'static str>,
    /// The input that only its triplicated form has.
    for_voter: &'static str,
    /// Whether it samples asynchronous inputs. It then has two stages, and its copies may differ without an upset.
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
        style: "// It is too shallow to be worth a block RAM. For Yosys on PolarFire, remove the attribute.\n    (* ram_style = \"distributed\" *)"),
    primitive!("block_ram", "clocked_ram", for_voter: "aresetn",
        style: "// No core uses a word that it reads in the clock in which it writes it.\n    (* no_rw_check *)"),
];

/// What keeps synthesis from merging the copies: for Vivado and Yosys, and then for Synplify.
pub(crate) const KEEP_COPY: &str =
    "(* keep_hierarchy = \"yes\", dont_touch = \"yes\", syn_hier = \"hard\", syn_noprune = 1 *)";

/// The same on a copy's flip-flops: for Synplify, and then for Quartus.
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

    /// A triplicated memory with a clocked read has a register that says whether it was read.
    fn has_flag(&self) -> bool {
        self.for_voter == "aresetn"
    }

    /// Whether its module has one of the ports that its block has, or one of the common ones.
    pub fn has(&self, port: &str, tmr: bool) -> bool {
        match port {
            TMR_ERROR => tmr && !self.synchronizes,
            _ if port == self.for_voter => tmr,
            "aresetn" => self.resets,
            _ => true,
        }
    }
}

/// The Verilog of the primitives that are `used`.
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
    /// The bits of all its registers.
    pub register_bits: usize,
    /// Its delay lines.
    pub delay_lines: usize,
    /// Its RAMs.
    pub memories: usize,
}

impl Storage {
    /// Adds a primitive in its triplicated form. `width` is that of its last port.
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
