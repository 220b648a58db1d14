//! The `#[kernel]` attribute, which rewrites a block's `update` function into the subset of Rust that Rust-HDL's
//! `hdl_gen` accepts.

use proc_macro::TokenStream;
use quote::quote;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Error, Expr, ExprMatch, Ident, ImplItem, ItemImpl, Pat, Result, Stmt, parse_quote};

#[derive(Default)]
struct Rewriter {
    /// The lines of the kernel's source text. Comments are read from here, because the syntax tree has none.
    lines: Vec<String>,
    /// The line number, in its file, of the first of `lines`.
    first_line: usize,
    comments: Vec<String>,
    constants: Vec<Ident>,
    error: Option<Error>,
}

impl Rewriter {
    /// Records the comment directly above a statement, if there is one, and returns a marker statement that refers to
    /// it.
    fn comment_on(&mut self, statement: &Stmt) -> Option<Stmt> {
        let above = self.lines.get(..statement.span().unwrap().line().checked_sub(self.first_line)?)?;
        let mut lines: Vec<&str> =
            above.iter().rev().map_while(|line| line.trim().strip_prefix("// ")).collect();
        lines.reverse();
        let index = syn::Index::from(self.comments.len());
        (!lines.is_empty()).then(|| {
            self.comments.push(lines.join(" "));
            parse_quote!(comment!(#index);)
        })
    }
}

/// The condition under which a `match` on `subject` takes the arm with this pattern.
fn condition(subject: &Expr, pattern: &Pat) -> Result<Expr> {
    Ok(match pattern {
        Pat::Lit(number) => parse_quote!(#subject == #number),
        Pat::Ident(constant) => {
            let name = &constant.ident;
            parse_quote!(#subject.index() == #name)
        }
        Pat::Path(code) => {
            let fields = code.path.segments.iter();
            parse_quote!(#subject == self #(.#fields)*.val())
        }
        _ => return Err(Error::new_spanned(pattern, "a pattern is a number, a `const` or `group::code`")),
    })
}

/// Rewrites a `match` as a chain of `if` and `else`, which Rust-HDL accepts for any type. The emitter prints the
/// chain as a `case`.
fn chain(choice: &ExprMatch) -> Result<Expr> {
    let Some((last, arms)) = choice.arms.split_last().filter(|(last, _)| matches!(last.pat, Pat::Wild(_)))
    else {
        return Err(Error::new_spanned(choice, "a `match` ends with `_`, which also takes the unused codes"));
    };
    let block = |body: &Expr| match body {
        Expr::Block(_) => body.clone(),
        _ => parse_quote!({ #body; }),
    };
    arms.iter().try_rfold(block(&last.body), |otherwise, arm| {
        let (test, body) = (condition(&choice.expr, &arm.pat)?, block(&arm.body));
        Ok(parse_quote!(if #test #body else #otherwise))
    })
}

/// Expands one of the short forms, such as `shifted_in` or `bits_of`. Returns `None` for any other expression.
fn spelled_out(expr: &Expr) -> Option<Expr> {
    match expr {
        Expr::MethodCall(call) => {
            let (receiver, argument) = (&call.receiver, call.args.first());
            match call.method.to_string().as_str() {
                "reaches" => Some(parse_quote!((#receiver | !(#argument)).all())),
                "shifted_in" => Some(parse_quote!((#receiver << 1).replace_bit(0, #argument))),
                "is_built" => Some(parse_quote!(#receiver.is_built.val())),
                _ => None,
            }
        }
        Expr::Call(call) => match (&*call.func, call.args.first()?) {
            (Expr::Path(function), Expr::Array(bits)) if function.path.is_ident("bits_of") => {
                let width = syn::Index::from(bits.elems.len());
                let (places, bits) = ((0..bits.elems.len()).rev().map(syn::Index::from), bits.elems.iter());
                Some(parse_quote!(bits::<#width>(0)#(.replace_bit(#places, #bits))*))
            }
            _ => None,
        },
        _ => None,
    }
}

impl VisitMut for Rewriter {
    fn visit_block_mut(&mut self, block: &mut Block) {
        for mut statement in std::mem::take(&mut block.stmts) {
            block.stmts.extend(self.comment_on(&statement));
            self.visit_stmt_mut(&mut statement);
            block.stmts.push(statement);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        if let Expr::Path(path) = expr {
            let is_constant = |name: &&Ident| name.to_string().starts_with(char::is_uppercase);
            self.constants.extend(path.path.get_ident().filter(is_constant).cloned());
        }
        if let Expr::Match(choice) = expr {
            let named = choice.arms.iter().filter_map(|arm| match &arm.pat {
                Pat::Ident(constant) => Some(constant.ident.clone()),
                _ => None,
            });
            self.constants.extend(named);
            match chain(choice) {
                Ok(chain) => *expr = chain,
                Err(error) => self.error = Some(error),
            }
        }
        if let Some(long) = spelled_out(expr) {
            *expr = long;
        }
    }
}

pub fn expand(mut input: ItemImpl) -> Result<TokenStream> {
    let [ImplItem::Fn(update)] = &mut input.items[..] else {
        return Err(Error::new_spanned(input, "a kernel has just `update`"));
    };
    let body = update.block.brace_token.span.join().unwrap();
    let lines = body.source_text().unwrap_or_default().lines().map(String::from).collect();
    let mut rewriter = Rewriter { lines, first_line: body.line(), ..Rewriter::default() };
    rewriter.visit_block_mut(&mut update.block);
    let (Rewriter { comments, constants, error, .. }, block) = (rewriter, &input.self_ty);
    error.map_or(Ok(()), Err)?;
    let (parameters, _, bounds) = input.generics.split_for_impl();
    Ok(quote! {
        #[allow(unused_parens)]
        impl #parameters #block #bounds {
            #[hdl_gen]
            #update
        }

        impl #parameters Logic for #block #bounds {
            fn update(&mut self) {
                Self::update(self)
            }

            fn hdl(&self) -> Verilog {
                let constants = [#((stringify!(#constants), #constants as u64)),*];
                self.notes().of_kernel(&[#(#comments),*], &constants).attached_to(Self::hdl(self))
            }
        }
    }
    .into())
}
