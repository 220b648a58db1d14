//! Reads and writes the file formats of frames and symbols, and searches for the link options under which a recording
//! decodes.
//!
//! This crate serves the `spacelink` command and the Python module. **Any release may change its interface.**

/// Writes a line to standard error. Unlike `eprintln!`, this macro does not panic if standard error is closed, and it
/// escapes control characters that come from a user's text.
#[macro_export]
macro_rules! say {
    ($($message:tt)*) => {
        $crate::messages::say(&format!($($message)*))
    };
}

pub mod containers;
pub mod files;
pub mod formats;
pub mod frame_search;
pub mod interrupt;
pub mod level;
pub mod messages;
pub mod option_search;
