//! The macros that generate a configuration type from a list of keys.

use alloc::boxed::Box;
use alloc::string::{String, ToString};

/// Why a configuration is invalid.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ConfigError {
    /// A profile has no such table.
    #[error("unknown table or key `{0}`; every key belongs in [tc], [tm] or [fpga]")]
    UnknownTable(String),
    /// The table has no such key.
    #[error("unknown key `{key}` in [{table}]; the keys are {known}")]
    #[non_exhaustive]
    UnknownKey {
        /// `tc`, `tm` or `fpga`.
        table: &'static str,
        /// The key as given.
        key: String,
        /// The table's keys.
        known: String,
    },
    /// The value is not allowed, either at all or in combination with the other options.
    #[error("{key} cannot be `{value}`; allowed: {allowed}")]
    #[non_exhaustive]
    BadValue {
        /// The key.
        key: &'static str,
        /// The value as given.
        value: String,
        /// The allowed values, in words.
        allowed: String,
    },
    /// The fault is in the table of one virtual channel.
    #[error("in [tc.channel.{vcid}]: {fault}")]
    #[non_exhaustive]
    InChannel {
        /// The channel.
        vcid: u8,
        /// The error in that channel's table.
        fault: Box<ConfigError>,
    },
}

impl ConfigError {
    /// Returns `Ok` if `holds` is true, and otherwise a `BadValue` error for `key`.
    pub(crate) fn require(
        holds: bool,
        key: &'static str,
        value: impl ToString,
        allowed: impl ToString,
    ) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self::bad_value(key, value, allowed)) }
    }

    pub(crate) fn bad_value(key: &'static str, value: impl ToString, allowed: impl ToString) -> Self {
        Self::BadValue { key, value: value.to_string(), allowed: allowed.to_string() }
    }

    pub(super) fn in_channel(self, vcid: u8) -> Self {
        Self::InChannel { vcid, fault: Box::new(self) }
    }

    pub(super) fn unknown_key(table: &'static str, key: &str, names: &[&str]) -> Self {
        Self::UnknownKey { table, key: key.into(), known: names.join(", ") }
    }
}

macro_rules! first_type {
    ($first:ty $(, $other:ty)?) => {
        $first
    };
}

/// Declares a configuration type and its builder.
///
/// Each row is `"key" getter: Type = syntax, default, topic;`.
/// The syntax is a [`Syntax`](super::value::Syntax), the default is a [`Fallback`](super::key::Fallback), and the
/// topic is a [`Topic`](super::key::Topic). A row's doc comment must be one line, and is also the option's help.
/// After `=>`, a row may name the type that the builder takes.
///
/// The configuration type must define `validate`, which checks the rules that involve several keys. After `by`,
/// the declaration may name a method that is called for each key and value in place of `set`.
macro_rules! table {
    ($(#[$doc:meta])* $config:ident $builder:ident $table:literal $(by $setter:ident)? {
        $(#[doc = $help:literal] $key:literal $field:ident: $type:ty $(=> $typed:ty)? = $syntax:expr, $default:expr, $topic:ident;)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Default)]
        #[non_exhaustive]
        pub struct $config {
            $($field: Option<$type>,)*
        }

        #[doc = concat!("Makes a [`", stringify!($config), "`] from typed values.")]
        #[derive(Clone, Debug)]
        #[must_use]
        pub struct $builder {
            base: $config,
            pairs: alloc::vec::Vec<(alloc::string::String, alloc::string::String)>,
        }

        impl $builder {
            $(#[doc = $help]
            pub fn $field(mut self, value: first_type!($($typed,)? $type)) -> Self {
                self.pairs.push(($key.into(), Syntax::<$type>::print(&$syntax, &value.into())));
                self
            })*

            /// Builds the configuration, and checks what types cannot: the ranges of numbers, and the rules that
            /// involve several keys.
            pub fn build(self) -> Result<$config, ConfigError> {
                self.base.with(self.pairs)
            }
        }

        impl $config {
            /// Starts from the defaults.
            pub fn builder() -> $builder {
                Self::default().to_builder()
            }

            /// Starts from this configuration. Keys never set follow their defaults.
            pub fn to_builder(&self) -> $builder {
                $builder { base: self.clone(), pairs: alloc::vec::Vec::new() }
            }

            /// Builds and validates a configuration. A later pair overrides an earlier one.
            pub fn from_pairs<K: AsRef<str>, V: AsRef<str>>(
                pairs: impl IntoIterator<Item = (K, V)>,
            ) -> Result<Self, ConfigError> {
                Self::default().with(pairs)
            }

            /// This configuration with some keys changed. Keys never set follow their defaults.
            pub fn with<K: AsRef<str>, V: AsRef<str>>(
                &self,
                pairs: impl IntoIterator<Item = (K, V)>,
            ) -> Result<Self, ConfigError> {
                let mut config = self.clone();
                let setters = [$(Self::$setter,)? Self::set];
                for (key, value) in pairs {
                    setters[0](&mut config, key.as_ref(), value.as_ref().trim())?;
                }
                config.validate()?;
                Ok(config)
            }

            fn set(&mut self, key: &str, text: &str) -> Result<(), ConfigError> {
                match key {
                    $($key => {
                        let refuse = || ConfigError::bad_value($key, text, Syntax::<$type>::allowed(&$syntax));
                        self.$field = Some($syntax.parse(text).ok_or_else(refuse)?);
                    })*
                    other => return Err(ConfigError::unknown_key($table, other, &[$($key,)*])),
                }
                Ok(())
            }

            /// Whether a key was never set and has a default that follows other keys.
            pub(super) fn derives(&self, key: &str) -> bool {
                match key {
                    $($key => {
                        let default: Fallback<Self, $type> = $default;
                        self.$field.is_none() && matches!(default, Fallback::Derived(_))
                    })*
                    _ => false,
                }
            }

            /// Every key, with its help and its values.
            pub fn keys() -> alloc::vec::Vec<Key> {
                alloc::vec![$(Key {
                    name: $key,
                    help: $help.trim_ascii(),
                    allowed: Syntax::<$type>::allowed(&$syntax),
                    topic: Topic::$topic,
                },)*]
            }

            /// Every key with the value in force. [`Self::from_pairs`] reads them back.
            pub fn pairs(&self) -> alloc::vec::Vec<(&'static str, alloc::string::String)> {
                alloc::vec![$(($key, $syntax.print(&self.$field())),)*]
            }

            $(#[doc = $help]
            pub fn $field(&self) -> $type {
                self.$field.clone().unwrap_or_else(|| {
                    let default: Fallback<Self, $type> = $default;
                    match default {
                        Fallback::Fixed(value) => value,
                        Fallback::Derived(derive) => derive(self),
                    }
                })
            })*
        }

        impl PartialEq for $config {
            fn eq(&self, other: &Self) -> bool {
                true $(&& self.$field() == other.$field())*
            }
        }
    };
}

/// Declares an enumeration whose variants have names in flags and profiles.
macro_rules! choice {
    ($(#[$doc:meta])* $type:ident { $($(#[$variant_doc:meta])* $variant:ident $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $type {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $crate::config::value::Choice for $type {
            const NAMES: &'static [(&'static str, Self)] = &[$(($name, Self::$variant),)*];
        }

        impl core::fmt::Display for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(match self {
                    $(Self::$variant => $name,)*
                })
            }
        }
    };
}

/// Declares an enumeration of the few numbers that a key takes.
macro_rules! numbers {
    ($(#[$doc:meta])* $type:ident { $($variant:ident $number:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $type {
            $(#[doc = concat!(stringify!($number), ".")] $variant = $number,)*
        }

        impl $type {
            const ALL: &[usize] = &[$($number,)*];
        }

        impl From<$type> for usize {
            fn from(value: $type) -> Self {
                value as Self
            }
        }
    };
}
