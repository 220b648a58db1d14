//! Warnings, notes and progress bars for the user, on standard error.

use std::cell::RefCell;
use std::io::Write;

/// A progress bar on standard error. It shows only on a terminal.
pub fn progress(total: Option<u64>, template: &str) -> indicatif::ProgressBar {
    let bar = indicatif::ProgressBar::with_draw_target(total, indicatif::ProgressDrawTarget::stderr());
    let style =
        indicatif::ProgressStyle::with_template(template).unwrap_or(indicatif::ProgressStyle::default_bar());
    bar.with_style(style).with_finish(indicatif::ProgressFinish::AndClear)
}

/// A user's text with escapes, such as `\u{1b}`, for whatever a terminal would obey or XML forbids.
pub fn printable(text: impl ToString) -> String {
    let is_unsafe = |c: char| {
        c.is_control()
            || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
    };
    text.to_string()
        .chars()
        .map(|c| if is_unsafe(c) { c.escape_default().to_string() } else { c.into() })
        .collect()
}

thread_local! {
    /// While someone overhears this thread, what it has said.
    static HEARD: RefCell<Option<Vec<String>>> = const { RefCell::new(None) };
}

/// What `say!` does. A message may have several lines, and a tool's output in it tabs.
pub fn say(message: &str) {
    let lines: Vec<String> = message.split('\n').map(|line| printable(line.replace('\t', "    "))).collect();
    HEARD.with_borrow_mut(|heard| match heard {
        Some(messages) => messages.push(lines.join("\n")),
        None => drop(std::io::stderr().write_all((lines.join("\n") + "\n").as_bytes())),
    });
}

/// The result of some work, and the messages that it would have written to standard error.
pub fn collect_messages<T>(work: impl FnOnce() -> T) -> (T, Vec<String>) {
    let outer = HEARD.replace(Some(Vec::new()));
    (work(), HEARD.replace(outer).unwrap_or_default())
}
