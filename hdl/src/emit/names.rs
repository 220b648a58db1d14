//! The names that a kernel may not use freely.

use crate::interface::TMR_ERROR;
use std::collections::HashSet;
use std::sync::LazyLock;

/// The ports that the emitter adds to modules itself. A top kernel may read one by declaring an input of that name.
pub(super) const COMMON_PORTS: [&str; 3] = ["aclk", "aresetn", TMR_ERROR];

/// Whether Verilog-2005 or SystemVerilog reserves a word.
pub(super) fn is_reserved(name: &str) -> bool {
    static WORDS: LazyLock<HashSet<&str>> =
        LazyLock::new(|| include_str!("reserved.txt").split_whitespace().collect());
    WORDS.contains(name)
}
