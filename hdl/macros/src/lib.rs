//! Rust-HDL drops comments and the names of constants. These two macros keep them for the emitter
//! of `spacelink-hdl`, which is their only user.

mod described;
mod kernel;

use proc_macro::TokenStream;
use syn::parse_macro_input;

/// Collects the doc comments of a block and of its fields.
///
/// Every signal, parameter and piece of storage needs one. With `#[declared]`, the ports do not:
/// the block is a whole core, whose interface declares them.
#[proc_macro_derive(Described, attributes(declared))]
pub fn derive_described(input: TokenStream) -> TokenStream {
    described::expand(&parse_macro_input!(input)).unwrap_or_else(|error| error.to_compile_error().into())
}

/// Goes on `impl Logic`, and hands its `update` to Rust-HDL's `hdl_gen`.
///
/// A `//` comment stays with the statement after it, and a `const` becomes a `localparam`. The
/// kernel may also use these short forms:
///
/// | Form | Meaning |
/// |---|---|
/// | `count.reaches(n)` | `count` has every one of `n`, as it first does when it has counted up to `n` |
/// | `word.shifted_in(bit)` | `word << 1`, with `bit` in the lowest place |
/// | `bits_of([a, b])` | Bits side by side, the first highest |
/// | `part.is_built()` | Whether this configuration has an `Optional` part |
///
/// A `match` becomes a Verilog `case`. Its last pattern is `_`, and each other is a number, a `const`, or
/// `group::code` for the parameter `self.group.code`.
#[proc_macro_attribute]
pub fn kernel(_: TokenStream, input: TokenStream) -> TokenStream {
    kernel::expand(parse_macro_input!(input)).unwrap_or_else(|error| error.to_compile_error().into())
}
