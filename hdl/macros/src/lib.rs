//! Rust-HDL drops comments and the names of constants. These two macros keep them for the emitter
//! of `spacelink-hdl`, which is their only user.

mod described;
mod kernel;

use proc_macro::TokenStream;
use syn::parse_macro_input;

/// Collects the doc comments of a block and of its fields.
///
/// Every signal, parameter, register and memory must have a doc comment. The ports of a block that is
/// marked `#[declared]` need none: such a block is a whole core, and its `Interface` describes them.
#[proc_macro_derive(Described, attributes(declared))]
pub fn derive_described(input: TokenStream) -> TokenStream {
    described::expand(&parse_macro_input!(input)).unwrap_or_else(|error| error.to_compile_error().into())
}

/// An attribute for `impl Logic`. It passes the `update` function, called the kernel, to Rust-HDL's `hdl_gen`.
///
/// A `//` comment stays with the statement after it, and a `const` becomes a `localparam`. The
/// kernel may also use these short forms:
///
/// | Form | Meaning |
/// |---|---|
/// | `count.reaches(n)` | `(count & n) == n`, which is first true when a rising count reaches `n` |
/// | `word.shifted_in(bit)` | `word << 1`, with `bit` as the least significant bit |
/// | `bits_of([a, b])` | The concatenation of the bits, with the first as the most significant |
/// | `part.is_built()` | Whether this configuration has an `Optional` part |
///
/// A `match` becomes a Verilog `case`. Its last pattern must be `_`. Every other pattern is a number,
/// a `const`, or `group::code`, which stands for the parameter `self.group.code`.
#[proc_macro_attribute]
pub fn kernel(_: TokenStream, input: TokenStream) -> TokenStream {
    kernel::expand(parse_macro_input!(input)).unwrap_or_else(|error| error.to_compile_error().into())
}
