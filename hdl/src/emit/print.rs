//! Spells expressions and processes in Verilog-2005.

use super::expr::{Expr, Node, Op};
use super::lower::Statement;
use super::process::Process;
use std::collections::HashSet;

/// The longest list that stays on one line.
const LINE: usize = 80;

/// The range in a declaration.
pub(super) fn range(width: usize) -> String {
    if width == 1 { String::new() } else { format!("[{}:0] ", width - 1) }
}

/// Items between commas, one to a line if they are many.
pub(super) fn list(items: &[String]) -> String {
    let line = items.join(", ");
    if line.len() <= LINE {
        return line;
    }
    format!("\n    {}\n", items.join(",\n").replace('\n', "\n    "))
}

fn select(name: &str, low: usize, width: usize) -> String {
    match width {
        1 => format!("{name}[{low}]"),
        _ => format!("{name}[{}:{low}]", low + width - 1),
    }
}

/// Prints one module's logic, and notes which bits it reads.
#[derive(Default)]
pub(super) struct Printer {
    /// Verilog selects bits only of a name, so some expressions need one.
    pub named: Vec<(Expr, String, String)>,
    read: HashSet<(String, usize)>,
}

impl Printer {
    pub fn process(&mut self, process: &Process) -> String {
        match &process.statements[..] {
            [Statement::Assign(name, value)] => format!("assign {name} = {};\n", self.expr(value)),
            statements => format!("always @(*) {}\n", self.block(statements)),
        }
    }

    /// The bits of a net that nothing printed so far reads.
    pub fn unread(&self, name: &str, width: usize) -> Vec<String> {
        let bits: Vec<bool> = (0..width).map(|bit| self.read.contains(&(name.into(), bit))).collect();
        let mut low = 0;
        let runs = bits.chunk_by(PartialEq::eq).filter_map(|run| {
            low += run.len();
            let whole = run.len() == width;
            (!run[0]).then(|| if whole { name.into() } else { select(name, low - run.len(), run.len()) })
        });
        runs.collect()
    }

    fn block(&mut self, statements: &[Statement]) -> String {
        let lines: Vec<String> = statements.iter().map(|statement| self.statement(statement)).collect();
        format!("begin\n    {}\nend", lines.join("\n").replace('\n', "\n    "))
    }

    fn statement(&mut self, statement: &Statement) -> String {
        match statement {
            Statement::Assign(name, value) => format!("{name} = {};", self.expr(value)),
            Statement::If(test, yes, no) => {
                let first = format!("if ({}) {}", self.expr(test), self.block(yes));
                match &no[..] {
                    [] => first,
                    [next @ Statement::If(..)] => format!("{first} else {}", self.statement(next)),
                    _ => format!("{first} else {}", self.block(no)),
                }
            }
        }
    }

    fn operand(&mut self, expr: &Expr, parent: Option<Op>) -> String {
        let text = self.expr(expr);
        match expr.node {
            Node::Binary(op, ..) if Some(op) == parent && op != Op::Sub => text,
            Node::Binary(..) | Node::Infix(..) | Node::Reduce(..) => format!("({text})"),
            _ => text,
        }
    }

    fn name_of(&mut self, expr: &Expr) -> String {
        if let Node::Net(name) = &expr.node {
            return name.clone();
        }
        if let Some((_, name, _)) = self.named.iter().find(|(known, ..)| known == expr) {
            return name.clone();
        }
        let text = self.expr(expr);
        let name = format!("whole_{}", self.named.len());
        self.named.push((expr.clone(), name.clone(), text));
        name
    }

    fn expr(&mut self, expr: &Expr) -> String {
        match &expr.node {
            Node::Literal(bits, _) if bits.len() == 1 => format!("1'b{}", u8::from(bits[0])),
            Node::Literal(bits, name) => {
                let digit =
                    |bits: &[bool]| bits.iter().rev().fold(0, |digit, &bit| 2 * digit + u8::from(bit));
                let digits: String = bits.chunks(4).rev().map(|bits| format!("{:x}", digit(bits))).collect();
                let name = name.as_ref().map(|name| format!(" /* {name} */"));
                format!("{}'h{digits}{}", bits.len(), name.unwrap_or_default())
            }
            Node::Net(name) => {
                self.read.extend((0..expr.width).map(|bit| (name.clone(), bit)));
                name.clone()
            }
            Node::Slice(whole, low) => {
                let name = self.name_of(whole);
                self.read.extend((*low..low + expr.width).map(|bit| (name.clone(), bit)));
                select(&name, *low, expr.width)
            }
            Node::Concat(parts) => {
                let parts: Vec<String> = parts.iter().rev().map(|part| self.expr(part)).collect();
                format!("{{{}}}", list(&parts))
            }
            Node::Not(operand) => format!("~{}", self.operand(operand, None)),
            Node::Reduce(op, operand) if matches!(operand.node, Node::Not(_)) => {
                format!("{}({})", op.symbol(), self.expr(operand))
            }
            Node::Reduce(op, operand) => format!("{}{}", op.symbol(), self.operand(operand, None)),
            Node::Binary(op, a, b) => {
                format!("{} {} {}", self.operand(a, Some(*op)), op.symbol(), self.operand(b, Some(*op)))
            }
            Node::Infix(operator, a, b) => {
                format!("{} {operator} {}", self.operand(a, None), self.operand(b, None))
            }
        }
    }
}
