//! The `Described` derive, which collects the doc comments of a block and of its fields.

use proc_macro::TokenStream;
use quote::{ToTokens, quote};
use syn::{Attribute, Data, DeriveInput, Error, Expr, Lit, Result, Visibility};

/// The types of the fields that appear by name in the Verilog, and so must have a doc comment.
const NAMED: [&str; 6] = ["Signal", "Parameter", "Register", "Ram", "Delay", "Phases"];

/// The text of the doc comment among `attributes`, with each paragraph joined into one line.
fn doc(attributes: &[Attribute]) -> String {
    let line = |attribute: &Attribute| match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => Some(text.value().trim().to_string()),
        _ => None,
    };
    let lines: Vec<String> = attributes.iter().filter_map(line).collect();
    lines.split(String::is_empty).map(|paragraph| paragraph.join(" ")).collect::<Vec<_>>().join("\n")
}

pub fn expand(input: &DeriveInput) -> Result<TokenStream> {
    let Data::Struct(block) = &input.data else {
        return Err(Error::new_spanned(input, "a block is a struct"));
    };
    let is_declared = input.attrs.iter().any(|attribute| attribute.path().is_ident("declared"));
    let (mut fields, mut role) = (Vec::new(), quote!());
    for field in &block.fields {
        let (name, text) = (field.ident.to_token_stream().to_string(), doc(&field.attrs));
        let kind = field.ty.to_token_stream().to_string();
        let is_exempt = is_declared && matches!(field.vis, Visibility::Public(_));
        if text.is_empty() && !is_exempt && NAMED.iter().any(|named| kind.contains(named)) {
            return Err(Error::new_spanned(field, "this needs a doc comment, for the Verilog"));
        }
        if name == "_role" {
            role = quote!(.in_role(&self._role));
        }
        fields.push(quote!((#name, #text)));
    }
    let (block, purpose) = (&input.ident, doc(&input.attrs));
    let (parameters, arguments, bounds) = input.generics.split_for_impl();
    Ok(quote! {
        impl #parameters Described for #block #arguments #bounds {
            fn notes(&self) -> Notes {
                Notes::new(stringify!(#block), #purpose, &[#(#fields),*]) #role
            }
        }
    }
    .into())
}
