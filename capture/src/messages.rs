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

/// Returns `text` with an escape, such as `\u{1b}`, in place of each character that could control a terminal or that
/// XML forbids.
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

/// Returns `text` with a note in place of each run of exactly 64 hex digits. Such a run may be a key that was given in the
/// wrong place.
pub fn without_keys(text: &str) -> String {
    let runs = text.as_bytes().chunk_by(|one, next| one.is_ascii_hexdigit() == next.is_ascii_hexdigit());
    let is_key = |run: &[u8]| run.len() == 64 && run[0].is_ascii_hexdigit();
    runs.map(|run| if is_key(run) { "(64 hex digits)".into() } else { String::from_utf8_lossy(run) })
        .collect()
}

thread_local! {
    /// The messages of this thread while `collect_messages` is running, and `None` at other times.
    static COLLECTED: RefCell<Option<Vec<String>>> = const { RefCell::new(None) };
}

/// The function behind `say!`. A message may have several lines. Tabs, which a quoted tool's output may have, become
/// spaces.
pub fn say(message: &str) {
    let lines: Vec<String> =
        without_keys(message).split('\n').map(|line| printable(line.replace('\t', "    "))).collect();
    COLLECTED.with_borrow_mut(|collected| match collected {
        Some(messages) => messages.push(lines.join("\n")),
        None => drop(std::io::stderr().write_all((lines.join("\n") + "\n").as_bytes())),
    });
}

/// Runs `work`, and returns its result and the messages that it would otherwise have written to standard error.
pub fn collect_messages<T>(work: impl FnOnce() -> T) -> (T, Vec<String>) {
    let outer = COLLECTED.replace(Some(Vec::new()));
    (work(), COLLECTED.replace(outer).unwrap_or_default())
}
