//! Small changes to a core's Verilog, and a version of that Verilog in which a port chooses among them.

use crate::campaigns::listing::{Listing, Statement, parenthesized};
use std::ops::Range;

/// A change to one expression, reset value or port connection.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mutant {
    /// The name by which a waiver refers to the changed place: `module.signal`, `module.u_register.RESET` or
    /// `module.u_instance.port`.
    pub name: String,
    /// The line on which the changed statement begins, from 1.
    pub line: usize,
    /// The text that is replaced.
    pub original: String,
    /// The text that replaces it.
    pub replacement: String,
    /// The place of `original` in its statement.
    place: Range<usize>,
}

impl std::fmt::Display for Mutant {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        // The expression may be a table of many lines, so only the part that changes is shown, with a little context.
        const CONTEXT: usize = 60;
        let same = self.original.bytes().zip(self.replacement.bytes()).take_while(|(a, b)| a == b).count();
        let [old, new] = [&self.original, &self.replacement].map(|text| {
            let (start, end) = (same.saturating_sub(CONTEXT), text.len().min(same + CONTEXT));
            let dots = |is_cut: bool| if is_cut { "..." } else { "" };
            format!("{}{}{}", dots(start > 0), &text[start..end], dots(end < text.len()))
        });
        write!(f, "{}, line {}: `{old}` becomes `{new}`", self.name, self.line)
    }
}

const SWAPS: [(&str, &str); 15] = [
    (" & ", " | "),
    (" | ", " & "),
    (" ^ ", " | "),
    (" + ", " - "),
    (" - ", " + "),
    (" == ", " != "),
    (" != ", " == "),
    (" < ", " <= "),
    (" <= ", " < "),
    (" > ", " >= "),
    (" >= ", " > "),
    (" << ", " >> "),
    ("(|", "(&"),
    ("(&", "(|"),
    ("~", ""),
];

const RESET: &str = ".RESET";

/// Returns the expression with one operator swapped, or with the lowest bit of one number inverted, in every way.
fn edits(text: &str) -> Vec<String> {
    let with =
        |range: Range<usize>, new: &str| format!("{}{new}{}", &text[..range.start], &text[range.end..]);
    let mut all = Vec::new();
    for (old, new) in SWAPS {
        all.extend(text.match_indices(old).map(|(at, _)| with(at..at + old.len(), new)));
    }
    for (at, _) in ["'h", "'d", "'b"].into_iter().flat_map(|base| text.match_indices(base)) {
        let end = at + 2 + text[at + 2..].bytes().take_while(u8::is_ascii_hexdigit).count();
        let digit = u8::from_str_radix(&text[end - 1..end], 16);
        all.extend(digit.map(|digit| with(end - 1..end, &format!("{:x}", digit ^ 1))));
    }
    all
}

/// Returns every replacement for an expression: its edits, and the given others unless the expression is a constant.
fn replacements(text: &str, others: &[&str]) -> Vec<String> {
    let is_constant = text.starts_with(|letter: char| letter.is_ascii_digit());
    edits(text).into_iter().chain(others.iter().filter(|_| !is_constant).map(ToString::to_string)).collect()
}

/// Returns the places of a statement that can be changed, each with its name and its replacements.
fn places(listing: &Listing, index: usize) -> Vec<(String, Range<usize>, Vec<String>)> {
    let statement @ Statement { module, text, .. } = &listing.statements[index];
    let mut found = Vec::new();
    if let Some(instance) = statement.instance() {
        let name = |port: &str| listing.name(module, &format!("{}.{port}", instance.name));
        if let Some(place) = text.find(RESET).and_then(|at| parenthesized(text, at + RESET.len())) {
            found.push((name("RESET"), place.clone(), edits(&text[place])));
        }
        for (port, place) in instance.ports {
            let is_input = listing.inputs.iter().any(|input| input.0 == instance.module && input.1 == port);
            if is_input && !["aclk", "aresetn"].contains(&port) {
                let inverted = format!("~({})", &text[place.clone()]);
                found.push((name(port), place.clone(), replacements(&text[place], &["1'b0", &inverted])));
            }
        }
    } else if let Some(place) = statement.expression().filter(|_| statement.target() != Some("unused")) {
        let stuck: &[&str] = if statement.is_branch() { &["1'b0", "1'b1"] } else { &["1'b0"] };
        found.push((listing.name_at(index), place.clone(), replacements(&text[place], stuck)));
    }
    found
}

/// Returns every mutant of the generated modules. The storage primitives are not changed.
pub(super) fn all(listing: &Listing) -> Vec<Mutant> {
    let mut mutants = Vec::new();
    for (index, statement) in listing.statements.iter().enumerate().filter(|(_, own)| !own.is_in_primitive) {
        for (name, place, replacements) in places(listing, index) {
            mutants.extend(replacements.into_iter().map(|replacement| Mutant {
                name: name.clone(),
                line: statement.line,
                original: statement.text[place.clone()].into(),
                replacement,
                place: place.clone(),
            }));
        }
    }
    mutants
}

/// Returns the Verilog with one mutant in it.
pub(super) fn applied(listing: &Listing, mutant: &Mutant) -> String {
    let line = |statement: &Statement| {
        let mut text = statement.text.clone();
        if statement.line == mutant.line {
            text.replace_range(mutant.place.clone(), &mutant.replacement);
        }
        text + "\n"
    };
    listing.statements.iter().map(line).collect()
}

/// Returns the Verilog in which each mutant is in force while `selector` is its number, counted from 1.
pub(super) fn switched(listing: &Listing, mutants: &[Mutant], selector: &str) -> String {
    let line = |statement: &Statement| {
        // Each entry is a place in the statement, a condition, and the value at that place under the condition.
        let mut choices = Vec::new();
        for (index, mutant) in mutants.iter().enumerate().filter(|(_, mutant)| mutant.line == statement.line)
        {
            let is_chosen = format!("{selector} == {}", index + 1);
            if !mutant.name.ends_with(RESET) {
                choices.push((mutant.place.clone(), is_chosen, mutant.replacement.as_str()));
                continue;
            }
            // A parameter cannot depend on a port. So the register is kept out of reset, and loads the wrong value.
            for (port, place) in statement.instance().into_iter().flat_map(|instance| instance.ports) {
                match port {
                    "aresetn" => choices.push((place, is_chosen.clone(), "1'b1")),
                    "d" => choices.push((place, format!("{is_chosen} && !aresetn"), &mutant.replacement)),
                    _ => (),
                }
            }
        }
        let mut text = statement.text.clone();
        choices.sort_by_key(|choice| std::cmp::Reverse(choice.0.start));
        for (place, condition, value) in &choices {
            text.insert_str(place.start, &format!("{condition} ? ({value}) : "));
        }
        // For the same reason, a changed constant becomes a wire.
        if choices.is_empty() { text + "\n" } else { text.replace("localparam [", "wire [") + "\n" }
    };
    listing.statements.iter().map(line).collect()
}
