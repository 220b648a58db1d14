//! Values that are fixed when a core is elaborated.
//!
//! `Constant` and `Parameter` both implement `Default`, so that a constructor can end with `..Self::default()`. The
//! default holds no value, and the emitter refuses a block in which one has been left unset.

use super::signal::{bits_for, from_bits, symbols};
use rust_hdl::prelude::*;

/// A value that shapes the logic, such as a mask or a build-time choice. The emitter folds it into the Verilog
/// expressions, so it has no name there.
#[derive(Clone, Copy, Default)]
pub(crate) struct Constant<T: Synth>(Option<T>);

impl<T: Synth> Constant<T> {
    pub fn new(value: T) -> Self {
        Self(Some(value))
    }

    pub fn val(&self) -> T {
        self.0.unwrap_or_default()
    }
}

/// Makes a constant from a number.
pub(crate) fn constant<const N: usize>(value: usize) -> Constant<Bits<N>> {
    Constant::new((value as u64).into())
}

/// How a parameter appears in the Verilog.
#[derive(Clone, Debug, Default)]
pub(crate) struct Spelling {
    pub width: usize,
    pub is_hex: bool,
    /// The `localparam`'s name. If this is empty, the name and the comment are taken from the struct's field.
    pub name: String,
    /// The comment above the `localparam`.
    pub meaning: String,
}

/// A value that a reader of the Verilog would look for by name. The emitter writes it as a `localparam`.
#[derive(Clone, Default)]
pub(crate) struct Parameter<T: Synth>(Constant<T>, Spelling);

impl<const N: usize> Parameter<Bits<N>> {
    /// A count or a limit, written in decimal with as many bits as it needs.
    pub fn number(value: usize) -> Self {
        Self(constant(value), Spelling { width: bits_for(value), ..Spelling::default() })
    }

    /// A code for an N-bit field, written in decimal.
    pub fn code(value: usize) -> Self {
        Self(constant(value), Spelling { width: N, ..Spelling::default() })
    }

    /// A bit table, given with the least significant bit first and written in hex.
    pub fn table(bits: impl IntoIterator<Item = bool>) -> Self {
        let bits: Vec<bool> = bits.into_iter().collect();
        let spelling = Spelling { width: bits.len().max(1), is_hex: true, ..Spelling::default() };
        Self(Constant::new(from_bits(bits)), spelling)
    }

    /// The low `width` bits of `value`, written in hex.
    pub fn pattern(width: usize, value: usize) -> Self {
        Self::table((0..width).map(|bit| (value >> bit) & 1 == 1))
    }

    /// A sequence as the standards write it: in hex, with the first symbol highest.
    pub fn sequence(octets: &[u8]) -> Self {
        Self::table(symbols(octets).collect::<Vec<_>>().into_iter().rev())
    }

    /// Gives the parameter a name and a comment of its own, in place of those of its field.
    pub fn named(self, name: &str, meaning: &str) -> Self {
        Self(self.0, Spelling { name: name.to_uppercase(), meaning: meaning.trim().into(), ..self.1 })
    }

    pub fn val(&self) -> Bits<N> {
        self.0.val()
    }
}

/// Declares a group of parameters of one width, such as the codes of a status port.
macro_rules! codes {
    ($(#[$doc:meta])* $group:ident: $prefix:literal, $width:tt {
        $($(#[doc = $meaning:literal])+ $name:ident = $value:expr,)*
    }) => {
        $(#[$doc])*
        pub(crate) struct $group {
            $(pub $name: Parameter<Bits<$width>>,)*
        }

        impl Default for $group {
            fn default() -> Self {
                Self {
                    $($name: Parameter::code($value as usize).named(concat!($prefix, stringify!($name)), concat!($($meaning),+)),)*
                }
            }
        }

        impl Logic for $group {
            fn update(&mut self) {}
        }

        impl Block for $group {
            unsimulated!();

            fn accept(&self, name: &str, probe: &mut dyn Probe) {
                $(self.$name.accept(&format!("{name}${}", stringify!($name)), probe);)*
            }
        }
    };
}

/// Rust-HDL's own constant, with extra information for the emitter. The information is stored as pin constraints,
/// because Rust-HDL's `Atom` trait has no other place for it.
struct Tagged<T: Synth>(rust_hdl::prelude::Constant<T>, Vec<PinConstraint>);

const UNSET: &str = "unset";

fn tag(index: usize, text: &str) -> PinConstraint {
    PinConstraint { index, constraint: Constraint::Custom(text.into()) }
}

/// Returns whether a constant was given a value and, if it is a parameter, how it appears in the Verilog.
pub(crate) fn inspect(atom: &dyn Atom) -> (bool, Option<Spelling>) {
    let text = |tag: &PinConstraint| match &tag.constraint {
        Constraint::Custom(text) => text.clone(),
        _ => String::new(),
    };
    match &atom.constraints()[..] {
        [name, meaning] => {
            let (width, is_hex) = (name.index, meaning.index == 1);
            (true, Some(Spelling { width, is_hex, name: text(name), meaning: text(meaning) }))
        }
        tags => (tags.iter().all(|tag| text(tag) != UNSET), None),
    }
}

impl<T: Synth> Constant<T> {
    fn visit(&self, name: &str, probe: &mut dyn Probe, tags: Vec<PinConstraint>) {
        let tags = if self.0.is_some() { tags } else { vec![tag(T::BITS, UNSET)] };
        probe.visit_atom(name, &Tagged(rust_hdl::prelude::Constant::new(self.val()), tags));
    }
}

impl<T: Synth> Atom for Tagged<T> {
    fn bits(&self) -> usize {
        T::BITS
    }

    fn connected(&self) -> bool {
        true
    }

    fn changed(&self) -> bool {
        false
    }

    fn kind(&self) -> AtomKind {
        AtomKind::Constant
    }

    fn descriptor(&self) -> TypeDescriptor {
        T::descriptor()
    }

    fn vcd(&self) -> VCDValue {
        self.0.vcd()
    }

    fn id(&self) -> usize {
        self.0.id()
    }

    fn verilog(&self) -> VerilogLiteral {
        self.0.verilog()
    }

    fn constraints(&self) -> Vec<PinConstraint> {
        self.1.clone()
    }
}

impl<T: Synth> Logic for Constant<T> {
    fn update(&mut self) {}
}

impl<T: Synth> Block for Constant<T> {
    unsimulated!();

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        self.visit(name, probe, Vec::new());
    }
}

impl<T: Synth> Logic for Parameter<T> {
    fn update(&mut self) {}
}

impl<T: Synth> Block for Parameter<T> {
    unsimulated!();

    fn accept(&self, field: &str, probe: &mut dyn Probe) {
        let Spelling { width, is_hex, name, meaning } = &self.1;
        self.0.visit(field, probe, vec![tag(*width, name), tag((*is_hex).into(), meaning)]);
    }
}
