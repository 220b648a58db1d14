//! Turns the syntax tree of a Rust-HDL kernel into assignments of exact width.
//!
//! Loops are unrolled, and conditions that are constant are resolved.

use super::expr::{Expr, Named, Node, Op};
use super::hierarchy::{Field, Scope, identifier, literal, unlabelled};
use super::kernel::{Action, Kernel, Net, Place, Statement, concerning, decides};
use super::notes::Notes;
use crate::parts::signal::bits_for;
use evalexpr::{ContextWithMutableVariables, HashMapContext};
use rust_hdl::prelude::AtomKind;
use rust_hdl::prelude::ast::*;
use std::collections::{HashMap, HashSet};

type Result<T> = std::result::Result<T, String>;

/// The value of an expression. An integer literal or a loop index has no width yet, and takes that of its context.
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

struct Lowering<'a> {
    notes: &'a Notes,
    /// The nets that are constant in this instance of the block, with their values.
    known: &'a HashMap<String, Expr>,
    nets: Vec<Net>,
    /// Each field by its path, with its net unless it is a constant.
    fields: HashMap<String, (&'a Field, Option<Net>)>,
    indices: Vec<(String, usize)>,
    /// The number of non-constant conditions that enclose the current statement.
    depth: usize,
    /// For each net whose latest assignment is unconditional: the assigned value, and the assignment's comment.
    settled: HashMap<String, (Expr, String)>,
    target: Option<String>,
    read: HashSet<String>,
    /// The comment to attach to the next statement that is generated.
    comment: String,
    assignments: usize,
}

/// Lowers the kernel of `scopes[index]`, given the nets that are `known` to be constant. Fails if the kernel would
/// infer a latch.
pub(super) fn lower(scopes: &[Scope], index: usize, known: &HashMap<String, Expr>) -> Result<Kernel> {
    let scope = &scopes[index];
    let mut lowering = Lowering {
        notes: &scope.notes,
        known,
        nets: Vec::new(),
        fields: HashMap::new(),
        indices: Vec::new(),
        depth: 0,
        settled: HashMap::new(),
        target: None,
        read: HashSet::new(),
        comment: String::new(),
        assignments: 0,
    };
    for field in &scope.fields {
        let place = match field.kind {
            AtomKind::InputParameter => Place::Input,
            AtomKind::LocalSignal => Place::Local,
            _ => Place::Output,
        };
        lowering.declare(field.path.clone(), field, place)?;
    }
    let mut statements = Vec::new();
    for (index, child) in scope.children.iter().map(|&index| (index, &scopes[index])) {
        for port in child.fields.iter().filter(|field| field.kind.is_parameter()) {
            let place = if port.kind == AtomKind::InputParameter { Place::ToChild } else { Place::FromChild };
            lowering.declare(
                format!("{}${}", child.instance, port.path),
                port,
                place(index, identifier(&port.path)),
            )?;
        }
        if child.is_register() {
            let port = |name| VerilogExpression::Signal(format!("{}${name}", child.instance));
            lowering.assign(&port("d"), &port("q"), &mut statements)?;
        }
    }
    lowering.block(&scope.code, &mut statements)?;
    let mut nets = std::mem::take(&mut lowering.nets);
    for net in nets.iter_mut().filter(|net| net.is_driven()) {
        if let Some(value) = known.get(&net.name) {
            statements.push(lowering.assignment(&net.name, value.clone()));
        }
        net.statements = concerning(&statements, &net.name);
        let is_unused =
            net.statements.is_empty() && net.place == Place::Local && !lowering.read.contains(&net.name);
        if !is_unused && !net.statements.first().is_some_and(|first| decides(first, &net.name)) {
            return Err(format!("{} is not assigned on every path", net.name));
        }
    }
    Ok(Kernel { nets, statements })
}

impl<'a> Lowering<'a> {
    fn declare(&mut self, path: String, field: &'a Field, place: Place) -> Result<()> {
        let name = identifier(&path);
        let is_net = field.kind != AtomKind::Constant && field.width > 0;
        if is_net && (super::names::is_reserved(&name) || self.nets.iter().any(|net| net.name == name)) {
            return Err(format!("{name} is a Verilog keyword, or the name of two signals"));
        }
        let net = is_net.then(|| Net {
            name,
            path: path.clone(),
            width: field.width,
            place,
            statements: Vec::new(),
        });
        self.nets.extend(net.clone());
        self.fields.insert(unlabelled(&path), (field, net));
        Ok(())
    }

    fn block(&mut self, block: &VerilogBlock, out: &mut Vec<Statement>) -> Result<()> {
        for statement in block {
            self.statement(statement, out)?;
            // If this configuration leaves a statement out, the statement's comment is dropped too.
            if !matches!(statement, VerilogStatement::Comment(_)) {
                self.comment.clear();
            }
        }
        Ok(())
    }

    fn assignment(&mut self, target: &str, value: Expr) -> Statement {
        self.assignments += 1;
        let action = Action::Assign(target.into(), value, self.assignments);
        Statement { comment: std::mem::take(&mut self.comment), action }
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
            VerilogStatement::Comment(marker) => {
                let index = marker.trim_matches(|c: char| !c.is_ascii_digit()).parse::<usize>().ok();
                let text = index.and_then(|index| self.notes.comments.get(index)).ok_or("a stray macro")?;
                self.comment = format!("{} {text}", self.comment).trim().into();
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
                let (mut yes, mut no, comment) = (Vec::new(), Vec::new(), std::mem::take(&mut self.comment));
                self.depth += 1;
                self.block(&code.then, &mut yes)?;
                otherwise(self, &mut no)?;
                self.depth -= 1;
                out.push(Statement { comment, action: Action::If(test, yes, no) });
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
        let net = net.filter(Net::is_driven).ok_or(format!("{path} is an input"))?;
        if self.known.contains_key(&net.name) {
            return Ok(());
        }
        // A net may be assigned in a process of its own, so other statements can see only its final value.
        if self.read.contains(&net.name) {
            return Err(format!("{} is read before its last assignment", net.name));
        }
        self.target = Some(net.name.clone());
        let value = self.value(value)?.sized(net.width).resize(net.width);
        self.target = None;
        if self.depth == 0 {
            self.settled.insert(net.name.clone(), (value.clone(), self.comment.clone()));
        } else {
            self.settled.remove(&net.name);
        }
        out.push(self.assignment(&net.name, value));
        Ok(())
    }

    /// Finds a field by a path in which an index such as `[i+1]` or `[DIVIDER]` stands for an element.
    fn field(&self, path: &str) -> Result<&(&'a Field, Option<Net>)> {
        let mut resolved = unlabelled(path);
        while let (Some(open), Some(close)) = (resolved.find('['), resolved.find(']')) {
            let mut context = HashMapContext::new();
            let numbers =
                self.notes.numbers.iter().filter_map(|(name, value)| Some((name, value.parse().ok()?)));
            for (name, index) in numbers.chain(self.indices.iter().map(|(name, index)| (name, *index as i64)))
            {
                context.set_value(name.clone(), index.into()).map_err(|error| error.to_string())?;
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
        if let Some((name, value)) = self.notes.numbers.iter().find(|(name, _)| name == path) {
            let value: usize = value.parse().map_err(|_| format!("{name} is too large"))?;
            let value = Expr::number(value as u128, bits_for(value));
            let named = Named { name: name.clone(), meaning: String::new(), is_hex: false, value };
            return Ok(Value::Sized(Expr::parameter(named)));
        }
        let (field, net) = self.field(path)?.clone();
        let Some(net) = net else {
            return Ok(Value::Sized(field.value.clone()));
        };
        if let Some(value) = self.known.get(&net.name) {
            return Ok(Value::Sized(value.resize(field.nominal)));
        }
        let own = self.target.as_ref() == Some(&net.name);
        let so_far = self.settled.get(&net.name);
        let so_far = so_far.filter(|(value, _)| (own && self.depth == 0) || value.constant().is_some());
        let (value, comment) = so_far.cloned().unwrap_or((Expr::net(&net.name, net.width), String::new()));
        // When an earlier assignment's value is substituted into this one, the earlier comment is carried over too.
        if own && value.constant().is_none() && !self.comment.contains(&comment) {
            self.comment = format!("{comment} {}", self.comment).trim().into();
        }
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
            Code::Unary(VerilogOpUnary::All, inner) => match reaching(inner) {
                Some((count, ones)) => self.expr(count)?.has_ones_of(&self.expr(ones)?),
                None => self.expr(inner)?.reduce(Op::And),
            },
            Code::Unary(VerilogOpUnary::Any, inner) => self.expr(inner)?.reduce(Op::Or),
            Code::Unary(VerilogOpUnary::Xor, inner) => self.expr(inner)?.reduce(Op::Xor),
            Code::Index(whole, at) => select(&self.expr(whole)?, &self.expr(at)?, 1),
            Code::Slice(whole, width, at) => select(&self.expr(whole)?, &self.expr(at)?, *width),
            Code::IndexReplace(whole, at, bit) => {
                let whole = self.expr(whole)?;
                let at = self.expr(at)?.constant().and_then(|at| at.value());
                let at = at.ok_or("replace_bit needs a constant index")? as usize;
                let above = whole.slice(at + 1, whole.width.saturating_sub(at + 1));
                Expr::concat(vec![whole.resize(at), self.expr(bit)?, above])
            }
            other => return Err(format!("unsupported expression {other:?}")),
        }))
    }
}

/// Recovers the operands of `count.reaches(ones)`, which `#[kernel]` has expanded to `(count | !ones).all()`.
fn reaching(code: &VerilogExpression) -> Option<(&VerilogExpression, &VerilogExpression)> {
    match code {
        VerilogExpression::Paren(inner) => reaching(inner),
        VerilogExpression::Binary(count, VerilogOp::BitOr, zeros) => match &**zeros {
            VerilogExpression::Unary(VerilogOpUnary::Not, ones) => Some((count, ones)),
            _ => None,
        },
        _ => None,
    }
}

/// Selects `width` bits from the offset `at` up. If the offset is a named constant, the selection keeps its name.
fn select(whole: &Expr, at: &Expr, width: usize) -> Expr {
    let mut selected = whole.shift(false, at).resize(width);
    if let (Node::Slice(_, low, label), Node::Parameter(place)) = (&mut selected.node, &at.node)
        && place.value.value() == Some(*low as u128)
    {
        *label = Some(place.name.clone());
    }
    selected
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
