//! Every model file, core and test that `docs/compliance.md` names must exist.

use std::fs;
use std::path::{Path, PathBuf};

const HEADER: &str = "| Clause | Subject | Model | Core | Tests |";

/// The page's short forms of the folders of tests.
const FOLDERS: [(&str, &str); 5] = [
    ("model", "model/tests/model"),
    ("cores", "sim/tests/cores"),
    ("command", "tests/command"),
    ("outside", "tests/outside"),
    ("python", "tests/python"),
];

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The lines of a file, trimmed. A missing file has none.
fn lines(path: &Path) -> Vec<String> {
    fs::read_to_string(path).unwrap_or_default().lines().map(|line| line.trim().into()).collect()
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn is_model_file(name: &str) -> bool {
    root().join("model/src").join(name).is_file()
}

/// The name in each `Core` constant of the simulation crate.
fn cores() -> Vec<String> {
    let source: Vec<String> = files(&root().join("sim/src")).iter().flat_map(|path| lines(path)).collect();
    let constants = source.windows(2).filter(|pair| pair[0].ends_with("Core = Core {"));
    constants.filter_map(|pair| Some(pair[1].strip_prefix("name: \"")?.strip_suffix("\",")?.into())).collect()
}

/// Whether `function` has `#[test]` and no `#[ignore]`. Tests inside `proptest!` are written alike.
fn has_rust_test(source: &[String], function: &str) -> bool {
    let signature = format!("fn {function}(");
    (0..source.len()).filter(|&index| source[index].starts_with(&signature)).any(|index| {
        let above = || source[..index].iter().rev().take_while(|line| line.starts_with(['#', '/']));
        above().any(|line| line == "#[test]") && !above().any(|line| line.starts_with("#[ignore"))
    })
}

/// Whether `name` is given to `trial`, or opens an entry of the `TESTS` table.
fn has_trial(source: &[String], name: &str) -> bool {
    let code: String = source.iter().filter(|line| !line.starts_with("//")).map(String::as_str).collect();
    let table = code.split_once("const TESTS").and_then(|(_, rest)| rest.split_once("];"));
    let entry = |before| format!("{before}(\"{name}\",");
    code.contains(&entry("trial"))
        || table.is_some_and(|(table, _)| table.contains(&entry("[")) || table.contains(&entry(",")))
}

fn is_test(name: &str) -> bool {
    let parts = || {
        let (path, function) = name.split_once("::")?;
        let (prefix, file) = path.split_once('/')?;
        let (_, folder) = FOLDERS.iter().find(|(short, _)| *short == prefix)?;
        Some((prefix, root().join(folder), file, function))
    };
    let Some((prefix, folder, file, function)) = parts() else { return false };
    let source = lines(&folder.join(file));
    let module = format!("mod {};", file.trim_end_matches(".rs"));
    let is_compiled = file == "main.rs" || lines(&folder.join("main.rs")).contains(&module);
    match prefix {
        "python" => {
            let signature = format!("def {function}(");
            file.starts_with("test_")
                && function.starts_with("test_")
                && source.iter().any(|line| line.starts_with(&signature))
        }
        "outside" => is_compiled && has_trial(&source, function),
        _ => is_compiled && has_rust_test(&source, function),
    }
}

/// What is wrong with a cell, which must be `nothing` or a list of names in backticks.
fn cell_faults(cell: &str, kind: &str, nothing: &str, exists: impl Fn(&str) -> bool) -> Vec<String> {
    let is_sound =
        |item: &str| item.strip_prefix('`').and_then(|item| item.strip_suffix('`')).is_some_and(&exists);
    let wrong = cell.split(", ").filter(|item| cell != nothing && !is_sound(item));
    wrong.map(|item| format!("{item} is not a {kind}")).collect()
}

/// The number of rows in the page's matrices, and what is wrong with the page.
fn check(page: &str) -> (usize, Vec<String>) {
    let (cores, mut in_matrix, mut rows, mut faults) = (cores(), false, 0, Vec::new());
    for (number, line) in (1..).zip(page.lines()) {
        in_matrix = line == HEADER || (in_matrix && line.starts_with('|'));
        let cells: Vec<&str> = line.trim_matches('|').split('|').map(str::trim).collect();
        let found = match cells[..] {
            _ if line == HEADER || line.starts_with("|---") => continue,
            // A table under any other header would escape the checks.
            _ if !in_matrix && (line.contains(".rs::") || line.contains(".py::")) => {
                vec!["a test is named outside a matrix".into()]
            }
            _ if !in_matrix => continue,
            [_, _, model, core, tests] => {
                rows += 1;
                [
                    cell_faults(model, "model file", "none", is_model_file),
                    cell_faults(core, "core", "none", |name| cores.iter().any(|core| core == name)),
                    cell_faults(tests, "test", "no test", is_test),
                ]
                .concat()
            }
            _ => vec!["a row needs five cells".into()],
        };
        faults.extend(found.iter().map(|fault| format!("line {number}: {fault}")));
    }
    (rows, faults)
}

fn page() -> String {
    fs::read_to_string(root().join("docs/compliance.md")).unwrap()
}

fn faults_of_row(cells: &str) -> Vec<String> {
    check(&format!("{HEADER}\n|---|---|---|---|---|\n| 1 | A subject | {cells} |")).1
}

#[test]
fn everything_that_the_matrix_names_exists() {
    let (rows, faults) = check(&page());
    assert!(faults.is_empty(), "docs/compliance.md:\n{}", faults.join("\n"));
    assert!(rows > 100, "only {rows} rows were found");
}

#[test]
fn the_page_explains_each_short_form() {
    for (short, folder) in FOLDERS {
        assert!(page().contains(&format!("| {short}/ | `{folder}` |")), "{short}");
    }
}

#[test]
fn each_kind_of_test_is_recognized() {
    for name in [
        "model/tc.rs::reception_logic",
        "model/rs.rs::codewords_vanish_at_the_roots",
        "outside/data.rs::a_depth_5_codeblock_matches",
        "outside/main.rs::reed_solomon_agrees_with_libfec",
        "python/test_ccsds_cop.py::test_known_differences",
    ] {
        assert_eq!(faults_of_row(&format!("`tc/frame.rs` | `tc_decoder` | `{name}`")), [""; 0]);
    }
}

#[test]
fn made_up_names_are_rejected() {
    assert_eq!(
        faults_of_row("`tc/made_up.rs` | `tc_decoder`, `made_up` | `model/tc.rs::made_up`"),
        [
            "line 3: `tc/made_up.rs` is not a model file",
            "line 3: `made_up` is not a core",
            "line 3: `model/tc.rs::made_up` is not a test",
        ]
    );
}

#[test]
fn helpers_and_near_misses_are_not_tests() {
    for name in [
        "model/tc.rs::receive",
        "model/tc.rs::reception",
        "model/rs.rs::reception_logic",
        "model/made_up.rs::reception_logic",
        "made_up/tc.rs::reception_logic",
        "model/tc.rs",
        "outside/data.rs::codeblock",
        "outside/data.rs::ks_1q",
        "python/test_ccsds_cop.py::ours",
        "python/test_ccsds_cop.py::test_made_up",
    ] {
        assert!(!is_test(name), "{name}");
    }
    assert!(!has_rust_test(&["#[test]", "#[ignore]", "fn skipped() {}"].map(String::from), "skipped"));
}

#[test]
fn a_name_cannot_escape_by_its_form() {
    for cells in ["none | made_up | no test", "none |  | no test", "none | no test"] {
        assert_eq!(faults_of_row(cells).len(), 1, "{cells}");
    }
    assert_eq!(check("| Clause | Test |\n|---|---|\n| 1 | `model/tc.rs::made_up` |").1.len(), 1);
}
