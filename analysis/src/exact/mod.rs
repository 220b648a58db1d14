//! Exact results, from counting what the model's decoders do with every error pattern.

pub mod link;
pub mod patterns;
pub mod randomizer;
pub mod tail;
