//! Indentation, comments, and the breaking of long lines.

/// The maximum length of a line, in characters.
pub(super) const WIDTH: usize = 120;

/// Tools treat a comment that starts with one of these words as a directive, so no line is broken just before one.
const PRAGMAS: [&str; 5] = ["synthesis", "synopsys", "pragma", "verilator", "altera"];

pub(super) fn indented(text: &str) -> String {
    text.lines().map(|line| format!("    {line}").trim_end().to_string() + "\n").collect()
}

/// Formats text as a Verilog comment, with one paragraph for each line of the text. Empty text gives no comment.
pub(super) fn comment(text: &str) -> String {
    text.lines().map(|paragraph| format!("// {paragraph}\n")).collect::<Vec<_>>().join("//\n")
}

/// Where to break a line of a comment: after a space, or in a long list after a comma.
fn break_in_comment(line: &str, start: usize) -> Option<usize> {
    let after = |mark: char| {
        let places =
            line[..=WIDTH].match_indices(mark).map(|(at, _)| at + 1).filter(|&at| at > start + WIDTH / 2);
        places
            .filter(|&at| mark == ' ' || at <= WIDTH)
            .rfind(|&at| !PRAGMAS.iter().any(|word| line[at..].starts_with(word)))
    };
    after(' ').or(after(','))
}

/// Where to break a line of code: inside as few brackets as possible, and then as far to the right as possible.
fn break_in_code(line: &str, start: usize) -> Option<usize> {
    let (mut depth, mut places) = (0, Vec::new());
    for (at, letter) in line[..=WIDTH].char_indices().skip(start) {
        depth += i32::from("({[".contains(letter)) - i32::from(")}]".contains(letter));
        let follows = |marks: &[&str]| marks.iter().any(|mark| line[at..].starts_with(mark));
        let is_joint =
            follows(&[" | ", " & ", " ^ ", " + ", " u_"]) || (letter == ' ' && line[..at].ends_with(','));
        if is_joint || letter == ' ' {
            places.push((is_joint, at > start + WIDTH / 4, -depth, at));
        }
    }
    places.into_iter().max().map(|place| place.3)
}

/// The text with its long lines broken.
pub(super) fn wrapped(text: &str) -> String {
    let mut lines = String::new();
    for line in text.lines() {
        let (mut line, start) = (line.to_string(), line.len() - line.trim_start().len());
        let is_comment = line[start..].starts_with("//");
        let inset = line[start..].len() - line[start..].trim_start_matches(['/', ' ', '-']).len();
        let margin = match is_comment {
            true => format!("{:start$}{:inset$}", "", "//"),
            false => " ".repeat(start + 4),
        };
        // A string in an attribute cannot be broken, so such a line may be longer.
        while line.len() > WIDTH && line.is_ascii() && !line.contains("(* X_INTERFACE") {
            let find = if is_comment { break_in_comment } else { break_in_code };
            let Some(at) = find(&line, margin.len()) else { break };
            lines += line[..at].trim_end();
            lines += "\n";
            line = margin.clone() + line[at..].trim_start();
        }
        lines += &(line + "\n");
    }
    lines
}
