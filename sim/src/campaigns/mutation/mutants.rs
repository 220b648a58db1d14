//! Small changes to emitted Verilog, and a file in which a port chooses among them.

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

/// The Verilog without comments, and with each statement on one line, which has the number of its first.
fn statements(verilog: &str) -> Vec<(usize, String)> {
    let (mut lines, mut is_open): (Vec<(usize, String)>, bool) = (Vec::new(), false);
    for (index, line) in verilog.lines().enumerate() {
        let code = line.split("//").next().unwrap_or_default().trim();
        match lines.last_mut() {
            Some((_, so_far)) if is_open => *so_far += &format!(" {code}"),
            _ => lines.push((index + 1, code.into())),
        }
        is_open |= code.contains(" =") || code.contains("if (");
        is_open &= !code.ends_with(';') && !code.ends_with("begin");
    }
    lines
}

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
    for (at, _) in text.match_indices("'h").chain(text.match_indices("'d")) {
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
    for (number, line) in statements(verilog) {
        generated = if line.starts_with("module ") { !line.contains("#(") } else { generated };
        let Some(range) = expression(&line).filter(|_| generated) else { continue };
        for expression in variants(&line[range.clone()], line.ends_with("begin")) {
            let text = format!("{}{expression}{}", &line[..range.start], &line[range.end..]);
            mutants.push(Mutant { line: number, text: text.trim().into(), expression });
        }
    }
    mutants
}

/// The Verilog with each mutant in force while `selector` is its number, from 1.
pub(super) fn switched(verilog: &str, mutants: &[Mutant], selector: &str) -> String {
    let line = |(place, mut line): (usize, String)| {
        for (number, mutant) in mutants.iter().enumerate().filter(|(_, mutant)| mutant.line == place) {
            // A parameter cannot depend on a port.
            line = line.replace("localparam [", "wire [");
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
    statements(verilog).into_iter().map(line).collect()
}
