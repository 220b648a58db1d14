//! Handles Ctrl-C and SIGTERM for commands that must save their output before they exit.

use anyhow::{Context, Result, ensure};
use signal_hook::consts::{SIGINT, SIGTERM};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

/// The number of the signal that was received, or 0 if there has been none.
static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// Installs handlers for SIGINT and SIGTERM. After this call the signals do not end the process, so the command must
/// poll [`is_requested`].
pub fn watch() -> Result<()> {
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register_usize(signal, Arc::clone(&SIGNAL), signal as usize)
            .context("cannot watch for interruptions")?;
    }
    Ok(())
}

/// Whether SIGINT or SIGTERM has been received since [`watch`] was called.
pub fn is_requested() -> bool {
    SIGNAL.load(Ordering::Relaxed) != 0
}

/// Returns an error if SIGINT or SIGTERM has been received.
pub(super) fn check() -> Result<()> {
    ensure!(!is_requested(), "interrupted");
    Ok(())
}

/// If a signal has been received, ends the process with that signal, so that a calling script stops too.
pub fn exit_if_requested() {
    if is_requested() {
        signal_hook::low_level::emulate_default_handler(SIGNAL.load(Ordering::Relaxed) as i32).ok();
    }
}
