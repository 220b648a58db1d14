//! A core's emitted Verilog as a list of statements, with the names by which reports and waivers refer to them.
//!
//! This is no general parser. It relies on the layout that the emitter gives its output.

use std::ops::Range;

/// One statement, without its comments and on one line.
pub(super) struct Statement {
    /// The line on which the statement begins, from 1.
    pub line: usize,
    /// The full name of the module that holds the statement.
    pub module: String,
    /// Whether that module is a storage primitive.
    pub is_in_primitive: bool,
    /// The statement.
    pub text: String,
}

/// An instance of a module.
pub(super) struct Instance<'a> {
    /// The full name of the module of which this is an instance.
    pub module: &'a str,
    /// The instance's name.
    pub name: &'a str,
    /// Each connected port, and the place of its expression in the statement.
    pub ports: Vec<(&'a str, Range<usize>)>,
}

fn is_in_identifier(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '_'
}

fn last_identifier(text: &str) -> &str {
    text.trim_end().rsplit(|letter| !is_in_identifier(letter)).next().unwrap_or_default()
}

/// Returns the place of the text between the parenthesis that opens at `start` and the one that closes it.
pub(super) fn parenthesized(text: &str, start: usize) -> Option<Range<usize>> {
    let mut depth = 0;
    let closes = |letter: char| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        depth == 0
    };
    Some(start + 1..start + text[start..].find(closes)?)
}

impl Statement {
    /// Whether the statement opens an `if` branch or a `case`.
    pub fn is_branch(&self) -> bool {
        self.text.starts_with("case (") || (self.text.contains("if (") && self.text.ends_with(") begin"))
    }

    /// The signal or the `localparam` that the statement assigns, if it is an assignment.
    pub fn target(&self) -> Option<&str> {
        self.text.split_once(" = ").map(|(left, _)| last_identifier(left))
    }

    /// The place of the statement's condition, of its `case` selector, or of the right side of its assignment.
    pub fn expression(&self) -> Option<Range<usize>> {
        if self.is_branch() {
            parenthesized(&self.text, self.text.find('(')?)
        } else {
            Some(self.text.find(" = ")? + 3..self.text.strip_suffix(';')?.len())
        }
    }

    /// The instance that the statement makes, if it makes one.
    pub fn instance(&self) -> Option<Instance<'_>> {
        let (text, list) = (&self.text, self.text.find(" u_").filter(|_| self.text.ends_with(");"))?);
        let mut ports = Vec::new();
        for (dot, _) in text.match_indices('.').filter(|(dot, _)| *dot > list) {
            let opening = dot + text[dot..].find('(')?;
            ports.push((&text[dot + 1..opening], parenthesized(text, opening)?));
        }
        Some(Instance { module: text.split(' ').next()?, name: text[list + 1..].split(' ').next()?, ports })
    }
}

/// The statements of a file.
pub(super) struct Listing {
    /// The name of the top module, with which the names of all the other modules begin.
    pub top: String,
    /// The statements in the order of the file.
    pub statements: Vec<Statement>,
    /// The input ports of every module, the storage primitives included, as (module, port).
    pub inputs: Vec<(String, String)>,
}

impl Listing {
    pub fn new(verilog: &str, top: &str) -> Self {
        let (mut statements, mut inputs): (Vec<Statement>, _) = (Vec::new(), Vec::new());
        let (mut module, mut is_primitive, mut is_open) = ("", false, false);
        for (index, line) in verilog.lines().enumerate() {
            let code = line.split("//").next().unwrap_or_default().trim();
            // An attribute has no effect on a simulation, so it counts as a comment.
            let code = if code.starts_with("(*") && code.ends_with("*)") { "" } else { code };
            if let Some(header) = code.strip_prefix("module ") {
                (module, is_primitive) =
                    (header.split(' ').next().unwrap_or_default(), header.contains("#("));
            }
            if code.starts_with("input ") {
                inputs.push((module.into(), last_identifier(code.trim_end_matches(',')).into()));
            }
            match statements.last_mut() {
                Some(statement) if is_open => statement.text += &format!(" {code}"),
                _ => statements.push(Statement {
                    line: index + 1,
                    module: module.into(),
                    is_in_primitive: is_primitive,
                    text: code.into(),
                }),
            }
            is_open |=
                !is_primitive && (code.contains(" =") || code.contains("if (") || code.starts_with(top));
            is_open &= !code.ends_with(';') && !code.ends_with("begin");
        }
        Self { top: top.into(), statements, inputs }
    }

    /// Returns `module.signal`. The module's name loses the prefix that all the modules share, and the top module is
    /// called `top`.
    pub fn name(&self, module: &str, signal: &str) -> String {
        let short = module.strip_prefix(&self.top).and_then(|rest| rest.strip_prefix('_'));
        format!("{}.{signal}", short.unwrap_or("top"))
    }

    /// The name of the statement at an index. An assignment is named after its target. Any other statement is named
    /// after the next assignment of its block, or failing that the previous one. Inside a storage primitive, every
    /// statement is named after the variable `state`.
    pub fn name_at(&self, index: usize) -> String {
        let (before, after) = self.statements.split_at(index);
        let in_block = after.iter().take_while(|statement| !statement.text.is_empty());
        let target = in_block.chain(before.iter().rev()).find_map(Statement::target);
        self.name(&after[0].module, target.filter(|_| !after[0].is_in_primitive).unwrap_or("state"))
    }

    /// Every instance in the hierarchy, as its path and its module's full name. The top module's path is empty, and
    /// any other path ends with a dot.
    pub fn hierarchy(&self) -> Vec<(String, &str)> {
        let (mut found, mut next) = (vec![(String::new(), self.top.as_str())], 0);
        while let Some((path, module)) = found.get(next).cloned() {
            let own = self.statements.iter().filter(|statement| statement.module == module);
            let instances = own.filter_map(Statement::instance);
            found.extend(instances.map(|instance| (format!("{path}{}.", instance.name), instance.module)));
            next += 1;
        }
        found
    }
}
