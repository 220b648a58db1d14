//! Ctrl-C and SIGTERM, for commands that have something to save first.

use anyhow::{Context, Result, ensure};
use signal_hook::consts::{SIGINT, SIGTERM};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

/// The signal that has come, or 0.
static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// From now on these signals end nothing by themselves: the command must look for them.
pub fn watch() -> Result<()> {
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register_usize(signal, Arc::clone(&SIGNAL), signal as usize)
            .context("cannot watch for interruptions")?;
    }
    Ok(())
}

pub fn is_requested() -> bool {
    SIGNAL.load(Ordering::Relaxed) != 0
}

pub(super) fn check() -> Result<()> {
    ensure!(!is_requested(), "interrupted");
    Ok(())
}

/// Lets a signal that has come end the process, so that a script that runs us stops too.
pub fn exit_if_requested() {
    if is_requested() {
        signal_hook::low_level::emulate_default_handler(SIGNAL.load(Ordering::Relaxed) as i32).ok();
    }
}
