//! General building blocks: constants, storage, streams and linear circuits.

#[macro_use]
pub(crate) mod constant;
pub(crate) mod delay;
pub(crate) mod labelled;
pub(crate) mod linear;
pub(crate) mod optional;
pub(crate) mod phases;
pub(crate) mod signal;
pub(crate) mod storage;
pub(crate) mod strap;
pub(crate) mod stream;
pub(crate) mod xor_tree;
