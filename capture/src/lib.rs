//! Files as people have them, and the search for the options under which a recording decodes.
//!
//! This crate serves the `spacelink` command and the Python module. **Any release may change its interface.**

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed, and
/// passes on no control character of a user's text.
#[macro_export]
macro_rules! say {
    ($($message:tt)*) => {
        $crate::messages::say(&format!($($message)*))
    };
}

pub mod files;
pub mod formats;
pub mod interrupt;
pub mod level;
pub mod messages;
pub mod option_search;
