//! The imports that every block needs: Rust-HDL, and this crate's constants, optional parts, registers and memories.

pub(crate) use crate::emit::{Described, Notes, Role};
pub(crate) use crate::parts::constant::{Constant, Parameter, constant};
pub(crate) use crate::parts::optional::Optional;
pub(crate) use crate::parts::signal::{Count, bits_for, from_bits, narrow};
pub(crate) use crate::parts::storage::{DelayLine, Ram, Register};
pub(crate) use rust_hdl::prelude::*;
pub(crate) use spacelink_macros::{Described, kernel};
