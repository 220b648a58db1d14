//! One-line changes to emitted Verilog, and a file in which a port chooses among them.

use std::ops::Range;

/// A change to one expression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mutant {
    /// The line, from 1.
    pub line: usize,
    /// The line as it is with the change.
    pub text: String,
    expression: String,
}

const SWAPS: [(&str, &str); 13] = [
    (" & ", " | "),
    (" | ", " & "),
    (" ^ ", " | "),
    (" + ", " - "),
    (" - ", " + "),
    (" == ", " != "),
    (" != ", " == "),
    (" < ", " <= "),
    (" > ", " >= "),
    (" << ", " >> "),
    ("(|", "(&"),
    ("(&", "(|"),
    ("~", ""),
];

/// Where a line has a condition, or the right side of an assignment.
fn expression(line: &str) -> Option<Range<usize>> {
    if line.contains("unused") {
        None
    } else if line.ends_with(") begin") {
        Some(line.find("if (")? + 4..line.len() - ") begin".len())
    } else {
        Some(line.find(" = ")? + 3..line.strip_suffix(';')?.len())
    }
}

/// Every change that is made to an expression.
fn variants(text: &str, is_condition: bool) -> Vec<String> {
    let with =
        |range: Range<usize>, new: &str| format!("{}{new}{}", &text[..range.start], &text[range.end..]);
    let mut all = Vec::new();
    for (old, new) in SWAPS {
        all.extend(text.match_indices(old).map(|(at, _)| with(at..at + old.len(), new)));
    }
    for (at, _) in text.match_indices("'h") {
        let end = at + 2 + text[at + 2..].bytes().take_while(u8::is_ascii_hexdigit).count();
        let digit = u8::from_str_radix(&text[end - 1..end], 16);
        all.extend(digit.map(|digit| with(end - 1..end, &format!("{:x}", digit ^ 1))));
    }
    let stuck: &[&str] = if is_condition { &["1'b0", "1'b1"] } else { &["1'b0"] };
    // A constant is already stuck.
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        all.extend(stuck.iter().map(ToString::to_string));
    }
    all
}

/// Every mutant of the generated modules. The storage primitives, which have parameters, are left.
pub(super) fn all(verilog: &str) -> Vec<Mutant> {
    let (mut mutants, mut generated) = (Vec::new(), false);
    for (index, line) in verilog.lines().enumerate() {
        generated = if line.starts_with("module ") { !line.contains("#(") } else { generated };
        let Some(range) = expression(line).filter(|_| generated) else { continue };
        for expression in variants(&line[range.clone()], line.ends_with("begin")) {
            let text = format!("{}{expression}{}", &line[..range.start], &line[range.end..]);
            mutants.push(Mutant { line: index + 1, text: text.trim().into(), expression });
        }
    }
    mutants
}

/// The Verilog with each mutant in force while `selector` is its number, from 1.
pub(super) fn switched(verilog: &str, mutants: &[Mutant], selector: &str) -> String {
    let line = |(index, line): (usize, &str)| {
        let mut line = line.to_string();
        for (number, mutant) in mutants.iter().enumerate().filter(|(_, mutant)| mutant.line == index + 1) {
            let range = expression(&line).unwrap_or_default();
            let choice = format!(
                "{selector} == {} ? ({}) : ({})",
                number + 1,
                mutant.expression,
                &line[range.clone()]
            );
            line.replace_range(range, &choice);
        }
        line + "\n"
    };
    verilog.lines().enumerate().map(line).collect()
}
