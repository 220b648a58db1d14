//! The processor's side of a core: the AXI4-Lite adapter, and the register file behind it.

pub(crate) mod axi_lite;
pub(crate) mod register_file;
