//! Turns the syntax tree of a Rust-HDL kernel into assignments of exact width.
//!
//! Loops are unrolled, and branches on constants are decided.

use super::expr::{Expr, Op};
use super::hierarchy::{Field, Scope, identifier, literal};
use evalexpr::{ContextWithMutableVariables, HashMapContext};
use rust_hdl::prelude::ast::*;
use rust_hdl::prelude::{AtomKind, Verilog};
use std::collections::{HashMap, HashSet};

type Result<T> = std::result::Result<T, String>;

#[derive(Clone, Debug)]
pub(super) enum Statement {
    Assign(String, Expr),
    If(Expr, Vec<Statement>, Vec<Statement>),
}

/// A net of a module: a port, a local signal, or the wire to a child's port.
#[derive(Clone, Debug)]
pub(super) struct Net {
    pub name: String,
    pub width: usize,
    pub is_port: bool,
    pub is_local: bool,
    /// Whether this module's kernel must drive it.
    pub is_driven: bool,
}

#[derive(Debug, Default)]
pub(super) struct Kernel {
    /// From the kernel's `comment!("name: purpose")`.
    pub title: String,
    pub nets: Vec<Net>,
    pub statements: Vec<Statement>,
}

/// Integer literals and loop indices take the width of what they meet.
enum Value {
    Integer(u128),
    Sized(Expr),
}

impl Value {
    fn sized(self, width: usize) -> Expr {
        match self {
            Self::Integer(value) => Expr::number(value, width),
            Self::Sized(expr) => expr,
        }
    }
}

#[derive(Default)]
struct Lowering {
    kernel: Kernel,
    /// Each field by its path, with its net unless it is a constant.
    fields: HashMap<String, (Field, Option<Net>)>,
    indices: Vec<(String, usize)>,
    /// How many undecided conditions enclose the statement.
    depth: usize,
    /// The value so far of each net whose latest assignment is unconditional.
    settled: HashMap<String, Expr>,
    target: Option<String>,
    read: HashSet<String>,
}

pub(super) fn lower(scope: &Scope) -> Result<Kernel> {
    let Verilog::Combinatorial(code) = &scope.code else {
        return Err("only storage primitives may carry their own Verilog".into());
    };
    let mut lowering = Lowering::default();
    for field in &scope.fields {
        lowering.declare(field.path.clone(), field, true);
    }
    let mut statements = Vec::new();
    for child in &scope.children {
        for port in child.fields.iter().filter(|field| field.kind.is_parameter()) {
            lowering.declare(format!("{}${}", child.instance, port.path), port, false);
        }
        if matches!(&child.code, Verilog::Blackbox(primitive) if primitive.name == "register") {
            let port = |name| VerilogExpression::Signal(format!("{}${name}", child.instance));
            lowering.assign(&port("d"), &port("q"), &mut statements)?;
        }
    }
    lowering.block(code, &mut statements)?;
    lowering.kernel.statements = statements;
    Ok(lowering.kernel)
}

impl Lowering {
    fn declare(&mut self, path: String, field: &Field, own: bool) {
        let net = (field.kind != AtomKind::Constant && field.width > 0).then(|| Net {
            name: identifier(&path),
            width: field.width,
            is_port: own && field.kind.is_parameter(),
            is_local: field.kind == AtomKind::LocalSignal,
            is_driven: own != (field.kind == AtomKind::InputParameter),
        });
        self.kernel.nets.extend(net.clone());
        self.fields.insert(path, (field.clone(), net));
    }

    fn block(&mut self, block: &VerilogBlock, out: &mut Vec<Statement>) -> Result<()> {
        block.iter().try_for_each(|statement| self.statement(statement, out))
    }

    fn statement(&mut self, statement: &VerilogStatement, out: &mut Vec<Statement>) -> Result<()> {
        match statement {
            VerilogStatement::Assignment(target, value) => self.assign(target, value, out)?,
            VerilogStatement::If(conditional) => self.conditional(conditional, out)?,
            VerilogStatement::Loop(each) => {
                for index in each.from.as_usize()..each.to.as_usize() {
                    self.indices.push((each.index.clone(), index));
                    self.block(&each.block, out)?;
                    self.indices.pop();
                }
            }
            VerilogStatement::Link(links) => {
                for link in links {
                    let (end, to, from) = match link {
                        VerilogLink::Forward(end) => (end, &end.other_name, &end.owner_name),
                        VerilogLink::Backward(end) => (end, &end.owner_name, &end.other_name),
                        VerilogLink::Bidirectional(_) => return Err("no signal may be inout".into()),
                    };
                    let name = end.my_name.trim_start_matches('.');
                    let signal = |side| VerilogExpression::Signal(format!("{side}${name}"));
                    self.assign(&signal(to), &signal(from), out)?;
                }
            }
            VerilogStatement::Comment(text) => {
                self.kernel.title = text.split('"').nth(1).unwrap_or(text).into();
            }
            other => return Err(format!("unsupported statement {other:?}")),
        }
        Ok(())
    }

    fn conditional(&mut self, code: &VerilogConditional, out: &mut Vec<Statement>) -> Result<()> {
        let otherwise = |this: &mut Self, out: &mut Vec<Statement>| match &code.otherwise {
            VerilogBlockOrConditional::Block(block) => this.block(block, out),
            VerilogBlockOrConditional::Conditional(next) => this.statement(next, out),
            VerilogBlockOrConditional::None => Ok(()),
        };
        let test = self.value(&code.test)?.sized(1);
        match test.value() {
            Some(0) => otherwise(self, out),
            Some(_) => self.block(&code.then, out),
            None => {
                let (mut yes, mut no) = (Vec::new(), Vec::new());
                self.depth += 1;
                self.block(&code.then, &mut yes)?;
                otherwise(self, &mut no)?;
                self.depth -= 1;
                out.push(Statement::If(test, yes, no));
                Ok(())
            }
        }
    }

    fn assign(
        &mut self,
        target: &VerilogExpression,
        value: &VerilogExpression,
        out: &mut Vec<Statement>,
    ) -> Result<()> {
        let VerilogExpression::Signal(path) = target else {
            return Err(format!("cannot assign to {target:?}"));
        };
        let (field, net) = self.field(path.trim_end_matches("$next"))?.clone();
        if field.width == 0 {
            return Ok(());
        }
        let net = net.filter(|net| net.is_driven).ok_or(format!("{path} is an input"))?;
        // Each net gets a process of its own, so a reader sees only its final value.
        if self.read.contains(&net.name) {
            return Err(format!("{} is read before its last assignment", net.name));
        }
        self.target = Some(net.name.clone());
        let value = self.value(value)?.sized(net.width).resize(net.width);
        self.target = None;
        if self.depth == 0 {
            self.settled.insert(net.name.clone(), value.clone());
        } else {
            self.settled.remove(&net.name);
        }
        out.push(Statement::Assign(net.name, value));
        Ok(())
    }

    /// Finds a field by a path in which `[i+1]` stands for an element.
    fn field(&self, path: &str) -> Result<&(Field, Option<Net>)> {
        let mut resolved = path.to_string();
        while let (Some(open), Some(close)) = (resolved.find('['), resolved.find(']')) {
            let mut context = HashMapContext::new();
            for (name, index) in &self.indices {
                let value = (*index as i64).into();
                context.set_value(name.clone(), value).map_err(|error| error.to_string())?;
            }
            let index = evalexpr::eval_int_with_context(&resolved[open + 1..close], &context);
            let index = index.map_err(|error| format!("{path}: {error}"))?;
            resolved.replace_range(open..=close, &format!("${index}"));
        }
        self.fields.get(&resolved).ok_or(format!("{resolved} is not a signal or a Constant"))
    }

    fn signal(&mut self, path: &str) -> Result<Value> {
        if let Some((_, index)) = self.indices.iter().rfind(|(name, _)| name == path) {
            return Ok(Value::Integer(*index as u128));
        }
        let (field, net) = self.field(path)?.clone();
        let Some(net) = net else {
            return Ok(Value::Sized(field.value));
        };
        let own = self.target.as_ref() == Some(&net.name);
        let so_far = self.settled.get(&net.name);
        let so_far = so_far.filter(|value| (own && self.depth == 0) || value.value().is_some());
        let value = so_far.cloned().unwrap_or(Expr::net(&net.name, net.width));
        if !own {
            self.read.insert(net.name);
        }
        Ok(Value::Sized(value.resize(field.nominal)))
    }

    fn expr(&mut self, code: &VerilogExpression) -> Result<Expr> {
        Ok(self.value(code)?.sized(64))
    }

    fn value(&mut self, code: &VerilogExpression) -> Result<Value> {
        use VerilogExpression as Code;
        Ok(Value::Sized(match code {
            Code::Signal(path) => return self.signal(path),
            Code::Paren(inner) => return self.value(inner),
            Code::Binary(a, op, b) => return binary(op, self.value(a)?, self.value(b)?),
            Code::Literal(value) => match literal(value) {
                bit if bit.width == 1 => bit,
                number => return Ok(Value::Integer(number.value().ok_or("literal too large")?)),
            },
            Code::Cast(inner, width) => self.value(inner)?.sized(*width).resize(*width),
            Code::Unary(VerilogOpUnary::Not, inner) => self.expr(inner)?.not(),
            Code::Unary(VerilogOpUnary::All, inner) => self.expr(inner)?.reduce(Op::And),
            Code::Unary(VerilogOpUnary::Any, inner) => self.expr(inner)?.reduce(Op::Or),
            Code::Unary(VerilogOpUnary::Xor, inner) => self.expr(inner)?.reduce(Op::Xor),
            Code::Index(whole, at) => self.expr(whole)?.shift(false, &self.expr(at)?).resize(1),
            Code::Slice(whole, width, at) => self.expr(whole)?.shift(false, &self.expr(at)?).resize(*width),
            Code::IndexReplace(whole, at, bit) => {
                let whole = self.expr(whole)?;
                let at = self.expr(at)?.value().ok_or("replace_bit needs a constant index")? as usize;
                let above = whole.slice(at + 1, whole.width.saturating_sub(at + 1));
                Expr::concat(vec![whole.resize(at), self.expr(bit)?, above])
            }
            other => return Err(format!("unsupported expression {other:?}")),
        }))
    }
}

fn binary(op: &VerilogOp, a: Value, b: Value) -> Result<Value> {
    let width = match (&a, op, &b) {
        (Value::Integer(x), VerilogOp::Add, Value::Integer(y)) => return Ok(Value::Integer(x + y)),
        (Value::Integer(x), VerilogOp::Mul, Value::Integer(y)) => return Ok(Value::Integer(x * y)),
        (Value::Integer(x), VerilogOp::Sub, Value::Integer(y)) => {
            return x.checked_sub(*y).map(Value::Integer).ok_or("negative index".into());
        }
        (Value::Sized(expr), ..) | (.., Value::Sized(expr)) => expr.width,
        _ => 64,
    };
    let is_shift = matches!(op, VerilogOp::Shl | VerilogOp::Shr);
    let (a, b) = (a.sized(width), b.sized(if is_shift { 64 } else { width }));
    Ok(Value::Sized(match op {
        VerilogOp::Add => Expr::binary(Op::Add, &a, &b),
        VerilogOp::Sub => Expr::binary(Op::Sub, &a, &b),
        VerilogOp::BitAnd | VerilogOp::LogicalAnd => Expr::binary(Op::And, &a, &b),
        VerilogOp::BitOr | VerilogOp::LogicalOr => Expr::binary(Op::Or, &a, &b),
        VerilogOp::BitXor => Expr::binary(Op::Xor, &a, &b),
        VerilogOp::Shl => a.shift(true, &b),
        VerilogOp::Shr => a.shift(false, &b),
        VerilogOp::Eq => Expr::compare("==", &a, &b),
        VerilogOp::Ne => Expr::compare("!=", &a, &b),
        VerilogOp::Lt => Expr::compare("<", &a, &b),
        VerilogOp::Le => Expr::compare("<=", &a, &b),
        VerilogOp::Gt => Expr::compare(">", &a, &b),
        VerilogOp::Ge => Expr::compare(">=", &a, &b),
        VerilogOp::Mul => return Err("only indices may be multiplied".into()),
    }))
}
