//! Prints expressions and statements as Verilog-2005.

use super::case::Case;
use super::expr::{Expr, Named, Node, Op};
use super::hierarchy::Field;
use super::kernel::{Action, Statement};
use super::layout::{WIDTH, comment, indented};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

/// The comment that explains the comparison that `reaches` generates. It is printed once in each module that has one.
const REACHES: &str = "The test (count & N) == N is first true when a rising count reaches N. This test takes less \
    logic than count == N, and it also ends a count that an upset has carried past N.";

/// The bit range for a declaration, such as `[7:0] `. It is empty for a single bit.
pub(super) fn range(width: usize) -> String {
    if width == 1 { String::new() } else { format!("[{}:0] ", width - 1) }
}

fn select(name: &str, low: usize, width: usize) -> String {
    match width {
        1 => format!("{name}[{low}]"),
        _ => format!("{name}[{}:{low}]", low + width - 1),
    }
}

fn select_from(name: &str, low: &str, width: usize) -> String {
    if width == 1 { format!("{name}[{low}]") } else { format!("{name}[{low} +: {width}]") }
}

fn literal(value: &Expr, is_hex: bool) -> String {
    let Node::Literal(bits) = &value.node else { return String::new() };
    let digit =
        |bits: &[bool]| format!("{:X}", bits.iter().rev().fold(0, |digit, &bit| 2 * digit + u8::from(bit)));
    match value.value() {
        Some(number) if bits.len() == 1 => format!("1'b{number}"),
        Some(number) if !is_hex => format!("{}'d{number}", bits.len()),
        _ => format!("{}'h{}", bits.len(), bits.chunks(4).rev().map(digit).collect::<String>()),
    }
}

/// Prints one module's logic, and records which bits that logic reads.
#[derive(Default)]
pub(super) struct Printer {
    /// For each net that is printed under another net's name, that name.
    pub aliases: HashMap<String, String>,
    /// The parameters used so far, each with the greatest width at which it is used.
    parameters: Vec<(Arc<Named>, usize)>,
    /// The named bit positions used so far, each as its value and its name.
    bit_positions: BTreeSet<(usize, String)>,
    /// The expressions that have been given a wire of their own, because Verilog can select bits only from a name.
    pub named: Vec<(Expr, String)>,
    /// The declarations of the wires in `named` that have not been printed yet.
    declarations: String,
    target: String,
    printed_comments: HashSet<String>,
    compares_ones: bool,
    read: HashSet<(String, usize)>,
}

impl Printer {
    /// Returns a printer for the second pass over the module. The widths of the parameters are known only after the
    /// first pass.
    pub fn for_second_pass(self) -> Self {
        Self { aliases: self.aliases, parameters: self.parameters, ..Self::default() }
    }

    /// The declarations of the parameters that have been used, in the order of the block's `fields`.
    pub fn parameters(&self, fields: &[Field]) -> String {
        let bit_positions =
            self.bit_positions.iter().map(|(low, name)| format!("localparam {name} = {low};\n"));
        let heading = comment(if self.bit_positions.is_empty() {
            ""
        } else {
            "Bit numbers, from the least significant."
        });
        let mut parameters: Vec<_> = self.parameters.iter().collect();
        parameters.sort_by_key(|(named, _)| {
            fields.iter().position(|field| field.value.node == Node::Parameter(named.clone()))
        });
        let values = parameters.into_iter().map(|(named, width)| {
            let value = literal(&named.value.resize(*width), named.is_hex);
            format!("{}localparam [{}:0] {} = {value};\n", comment(&named.meaning), width - 1, named.name)
        });
        values.chain([heading]).chain(bit_positions).collect()
    }

    /// Prints the statements as a continuous assignment or as an `always` block.
    pub fn process(&mut self, statements: &[Statement]) -> String {
        let (remark, text) = match statements {
            [Statement { comment, action: Action::Assign(name, value, _) }] => {
                (self.once(comment), format!("assign {}\n", self.assignment(name, value)))
            }
            _ => (String::new(), format!("always @(*) {}\n", self.block(statements))),
        };
        let reason = if self.compares_ones { self.once(REACHES) } else { String::new() };
        remark + &reason + &std::mem::take(&mut self.declarations) + &text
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

    /// The name under which a net is printed, after following its aliases.
    pub fn name(&self, name: &str) -> String {
        self.aliases.get(name).map_or(name.into(), |other| self.name(other))
    }

    /// Formats a comment, unless the module already has it. An unrolled loop would otherwise repeat its comments.
    fn once(&mut self, text: &str) -> String {
        if self.printed_comments.insert(text.into()) { comment(text) } else { String::new() }
    }

    fn assignment(&mut self, target: &str, value: &Expr) -> String {
        self.target = self.name(target);
        let line = format!("{} = {};", self.target.clone(), self.expr(value));
        let is_wiring =
            |part: &Expr| !matches!(part.node, Node::Reduce(..) | Node::Binary(..) | Node::Infix(..));
        match &value.node {
            Node::Concat(parts)
                if line.len() + 12 > WIDTH && parts.len() > 3 && !parts.iter().all(is_wiring) =>
            {
                let (mut lines, mut low) = (String::new(), value.width);
                for part in parts.iter().rev() {
                    low -= part.width;
                    let comma = if low > 0 { "," } else { "" };
                    lines += &format!("{}{comma}  // {}\n", self.expr(part), select("", low, part.width));
                }
                format!("{} = {{\n{}}};", self.target, indented(&lines))
            }
            _ => line,
        }
    }

    fn block(&mut self, statements: &[Statement]) -> String {
        let (mut lines, mut rest) = (String::new(), statements);
        while let [first, ..] = rest {
            let (text, length) = match Case::leading(rest) {
                Some(case) => (self.once(&first.comment) + &self.case(&case), case.length),
                None => (self.statement(first), 1),
            };
            (lines, rest) = (lines + &text + "\n", &rest[length..]);
        }
        format!("begin\n{}end", indented(&lines))
    }

    fn case(&mut self, case: &Case) -> String {
        self.target = "selector".into();
        let (subject, mut arms) = (self.expr(case.subject), String::new());
        for (constant, statements) in &case.arms {
            if !statements.is_empty() || !case.default.is_empty() {
                arms += &format!("{}: {}\n", self.expr(constant), self.arm(statements));
            }
        }
        arms += &format!("default: {}\n", self.arm(case.default));
        format!("case ({subject})\n{}endcase", indented(&arms))
    }

    fn arm(&mut self, statements: &[Statement]) -> String {
        if statements.is_empty() { ";".into() } else { self.block(statements) }
    }

    fn statement(&mut self, statement: &Statement) -> String {
        self.once(&statement.comment)
            + &match &statement.action {
                Action::Assign(name, value, _) => self.assignment(name, value),
                Action::If(test, yes, no) => {
                    self.target = "condition".into();
                    let first = format!("if ({}) {}", self.expr(test), self.block(yes));
                    match &no[..] {
                        [] => first,
                        [next @ Statement { action: Action::If(..), comment }]
                            if comment.is_empty() && Case::leading(no).is_none() =>
                        {
                            format!("{first} else {}", self.statement(next))
                        }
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

    /// Records a use of a parameter, and returns the width with which it is declared. Returns `None` if a different
    /// parameter already has its name.
    fn declare(&mut self, named: &Arc<Named>, width: usize) -> Option<usize> {
        match self.parameters.iter_mut().find(|(other, _)| other.name == named.name) {
            Some((other, declared)) => (other == named).then(|| {
                *declared = width.max(*declared);
                *declared
            }),
            None => {
                self.parameters.push((named.clone(), width));
                Some(width)
            }
        }
    }

    fn name_of(&mut self, expr: &Expr) -> String {
        match &expr.node {
            Node::Net(name) => return self.name(name),
            Node::Parameter(named) if self.declare(named, expr.width).is_some() => return named.name.clone(),
            _ => {}
        }
        if let Some((_, name)) = self.named.iter().find(|(known, _)| known == expr) {
            return name.clone();
        }
        let text = self.expr(expr);
        let kind = match &expr.node {
            Node::Binary(Op::Add, ..) => "sum",
            Node::Binary(Op::Sub, ..) => "difference",
            Node::Infix(..) => "shifted",
            _ => "bits",
        };
        let first = format!("{}_{kind}", self.target.trim_end_matches("_d"));
        let mut names = std::iter::once(first.clone()).chain((2..).map(|number| format!("{first}_{number}")));
        let name =
            names.find(|name| self.named.iter().all(|(_, taken)| taken != name)).unwrap_or(first.clone());
        self.declarations += &format!("wire {}{name} = {text};\n", range(expr.width));
        self.named.push((expr.clone(), name.clone()));
        name
    }

    fn bits(&mut self, whole: &Expr, bits: std::ops::Range<usize>) -> String {
        let name = self.name_of(whole);
        self.read.extend(bits.map(|bit| (name.clone(), bit)));
        name
    }

    fn slice(&mut self, whole: &Expr, low: usize, label: &Option<String>, width: usize) -> String {
        match (&whole.node, label) {
            // A selection at a variable offset, where no value of the offset can reach outside the operand.
            (Node::Infix(">>", table, at), _)
                if low == 0
                    && at.highest().is_some_and(|most| most + width as u128 <= table.width as u128) =>
            {
                let at = self.expr(&at.resize(crate::parts::signal::bits_for(table.width - 1)));
                select_from(&self.bits(table, 0..table.width), &at, width)
            }
            (_, Some(label)) => {
                // A constant that the module also uses as a value is declared twice, so it needs a second name.
                let is_value = self.parameters.iter().any(|(named, _)| named.name == *label);
                let label = if is_value { format!("{label}_BIT") } else { label.clone() };
                self.bit_positions.insert((low, label.clone()));
                select_from(&self.bits(whole, low..low + width), &label, width)
            }
            _ => select(&self.bits(whole, low..low + width), low, width),
        }
    }

    pub fn expr(&mut self, expr: &Expr) -> String {
        match &expr.node {
            Node::Literal(_) => literal(expr, expr.value().is_none_or(|value| value > 255)),
            Node::Parameter(named) => match self.declare(named, expr.width) {
                Some(width) if width == expr.width => named.name.clone(),
                Some(_) => select(&named.name, 0, expr.width),
                None => literal(&named.value.resize(expr.width), named.is_hex),
            },
            Node::Net(_) => self.bits(expr, 0..expr.width),
            Node::Slice(whole, low, label) => self.slice(whole, *low, label, expr.width),
            Node::Concat(parts) => {
                let parts: Vec<String> = parts.iter().rev().map(|part| self.expr(part)).collect();
                format!("{{{}}}", parts.join(", "))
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
                self.compares_ones |= matches!(&a.node, Node::Binary(Op::And, _, ones) if ones == b);
                format!("{} {operator} {}", self.operand(a, None), self.operand(b, None))
            }
        }
    }
}
