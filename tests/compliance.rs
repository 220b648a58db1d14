//! Every core and test that `docs/compliance.md` names must exist, and every standard must have its tables.
//!
//! The page names a test as `suite:function`, with no file, so that a test can move within its suite.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

const HEADER: &str = "| Clause | What Spacelink does | Model | Cores | Tests |";

/// The test suites. Each is a folder of this name inside any `tests` folder of the repository.
const SUITES: [&str; 5] = ["model", "cores", "command", "outside", "python"];

/// The heading of each standard's section, and the fewest rows that the section may have.
const STANDARDS: [(&str, usize); 8] = [
    ("CCSDS 231.0-B-3", 40),
    ("CCSDS 231.1-O-1", 20),
    ("CCSDS 230.1-G-1", 40),
    ("ECSS-E-50-04", 90),
    ("ESA PSS-04-103", 15),
    ("CCSDS 131.0-B-5", 10),
    ("CCSDS 132.0-B-3", 9),
    ("CCSDS 355.0-B-2", 15),
];

/// One file of a test suite that the suite's runner loads.
struct TestFile {
    suite: &'static str,
    lines: Vec<String>,
}

static TEST_FILES: LazyLock<Vec<TestFile>> = LazyLock::new(|| {
    let load = |path: PathBuf| {
        let inside = path.strip_prefix(root()).ok()?;
        let is_in =
            |suite: &&str| inside.ancestors().any(|folder| folder.ends_with(format!("tests/{suite}")));
        let suite = SUITES.into_iter().find(is_in)?;
        is_loaded(&path).then(|| TestFile { suite, lines: lines(&path) })
    };
    files(root()).into_iter().filter_map(load).collect()
});

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The lines of a file, trimmed. A missing file has none.
fn lines(path: &Path) -> Vec<String> {
    fs::read_to_string(path).unwrap_or_default().lines().map(|line| line.trim().into()).collect()
}

/// The files under a folder, without hidden files and build output.
fn files(folder: &Path) -> Vec<PathBuf> {
    let is_source = |entry: &fs::DirEntry| {
        let name = entry.file_name().to_string_lossy().into_owned();
        !name.starts_with('.') && !["target", "build", "__pycache__"].contains(&name.as_str())
    };
    let entries = fs::read_dir(folder).unwrap().map(Result::unwrap).filter(is_source);
    let expand = |entry: fs::DirEntry| match entry.file_type().unwrap().is_dir() {
        true => files(&entry.path()),
        false => vec![entry.path()],
    };
    entries.flat_map(expand).collect()
}

/// Whether pytest collects the file, or a chain of `mod` declarations leads to it from a `main.rs`.
fn is_loaded(path: &Path) -> bool {
    let name = path.file_name().unwrap().to_string_lossy();
    let module = match &*name {
        "main.rs" => return true,
        "mod.rs" => path.parent().unwrap().to_path_buf(),
        _ if name.ends_with(".rs") => path.with_extension(""),
        _ => return name.starts_with("test_") && name.ends_with(".py"),
    };
    let declaration = format!("mod {};", module.file_name().unwrap().to_string_lossy());
    let declares = |line: &String| line.strip_prefix("pub ").unwrap_or(line) == declaration;
    let folder = module.parent().unwrap();
    let parents = [folder.join("main.rs"), folder.join("mod.rs"), folder.with_extension("rs")];
    parents.iter().any(|parent| lines(parent).iter().any(declares) && is_loaded(parent))
}

/// `rtl/` holds one generated file for each core, and another test keeps that folder up to date.
fn is_core(name: &str) -> bool {
    root().join(format!("rtl/spacelink_{name}.v")).is_file()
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
    let Some((suite, function)) = name.split_once(':') else { return false };
    TEST_FILES.iter().filter(|file| file.suite == suite).any(|file| match suite {
        "python" => {
            let signature = format!("def {function}(");
            function.starts_with("test_") && file.lines.iter().any(|line| line.starts_with(&signature))
        }
        "outside" => has_trial(&file.lines, function),
        _ => has_rust_test(&file.lines, function),
    })
}

/// Returns the faults of a table cell. The cell must be the text `nothing`, or a list of existing names in backticks.
fn cell_faults(cell: &str, kind: &str, nothing: &str, exists: impl Fn(&str) -> bool) -> Vec<String> {
    let is_sound =
        |item: &str| item.strip_prefix('`').and_then(|item| item.strip_suffix('`')).is_some_and(&exists);
    let wrong = cell.split(", ").filter(|item| cell != nothing && !is_sound(item));
    wrong.map(|item| format!("{item} is not a {kind}")).collect()
}

/// Returns the faults in the last three cells of a row.
fn row_faults(model: &str, cores: &str, tests: &str) -> Vec<String> {
    let mut faults = Vec::new();
    if !["yes", "no", "command"].contains(&model) {
        faults.push(format!("{model} is not yes, no or command"));
    }
    faults.extend(cell_faults(cores, "core", "none", is_core));
    faults.extend(cell_faults(tests, "test", "no test", is_test));
    if cores != "none" && tests != "no test" && !tests.contains("`cores:") {
        faults.push("the row names a core, but no test of the cores".into());
    }
    faults
}

/// Returns the number of rows in the page's compliance matrices, and the page's faults.
fn check(page: &str) -> (usize, Vec<String>) {
    let (mut in_matrix, mut rows, mut faults) = (false, 0, Vec::new());
    for (number, line) in (1..).zip(page.lines()) {
        in_matrix = line == HEADER || (in_matrix && line.starts_with('|'));
        let cells: Vec<&str> = line.trim_matches('|').split('|').map(str::trim).collect();
        let found = match cells[..] {
            _ if line == HEADER || line.starts_with("|---") => continue,
            // A table under any other header would escape the checks.
            _ if !in_matrix && SUITES.iter().any(|suite| line.contains(&format!("`{suite}:"))) => {
                vec!["a test is named outside a matrix".into()]
            }
            _ if !in_matrix => continue,
            [_, _, model, cores, tests] => {
                rows += 1;
                row_faults(model, cores, tests)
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
    assert!(rows > 200, "only {rows} rows were found");
}

#[test]
fn each_standard_has_its_tables() {
    let page = page();
    for (standard, fewest) in STANDARDS {
        let section = page.split("\n## ").find(|section| section.lines().next() == Some(standard));
        let rows = check(section.unwrap_or_default()).0;
        assert!(rows >= fewest, "{standard} has only {rows} rows");
    }
}

#[test]
fn the_page_explains_each_suite() {
    for suite in SUITES {
        assert!(page().contains(&format!("\n| `{suite}` | ")), "{suite}");
    }
}

#[test]
fn each_kind_of_test_is_recognized() {
    for name in [
        "model:reception_logic",
        "model:codewords_vanish_at_the_roots",
        "cores:uplink_defaults",
        "command:the_criteria_are_judged",
        "outside:a_depth_5_codeblock_matches",
        "outside:reed_solomon_agrees_with_libfec",
        "python:test_known_differences",
    ] {
        assert_eq!(faults_of_row(&format!("yes | none | `{name}`")), [""; 0]);
    }
}

#[test]
fn made_up_names_are_rejected() {
    assert_eq!(
        faults_of_row("maybe | `tc_decoder`, `made_up` | `cores:made_up`"),
        [
            "line 3: maybe is not yes, no or command",
            "line 3: `made_up` is not a core",
            "line 3: `cores:made_up` is not a test",
        ]
    );
}

#[test]
fn a_test_of_the_model_is_no_evidence_for_a_core() {
    assert_eq!(
        faults_of_row("yes | `tc_receiver` | `model:reception_logic`"),
        ["line 3: the row names a core, but no test of the cores"]
    );
    for tests in ["`model:reception_logic`, `cores:uplink_defaults`", "no test"] {
        assert_eq!(faults_of_row(&format!("yes | `tc_receiver` | {tests}")), [""; 0]);
    }
}

#[test]
fn helpers_and_near_misses_are_not_tests() {
    for name in [
        "model:receive",
        "model:reception",
        "cores:reception_logic",
        "made_up:reception_logic",
        "reception_logic",
        "model:",
        "outside:codeblock",
        "outside:ks_1q",
        "python:ours",
        "python:test_made_up",
    ] {
        assert!(!is_test(name), "{name}");
    }
    assert!(!has_rust_test(&["#[test]", "#[ignore]", "fn skipped() {}"].map(String::from), "skipped"));
    assert!(!is_loaded(&root().join("tests/command/made_up.rs")));
}

#[test]
fn a_name_cannot_escape_by_its_form() {
    for cells in ["no | made_up | no test", "no |  | no test", "no | no test"] {
        assert_eq!(faults_of_row(cells).len(), 1, "{cells}");
    }
    assert_eq!(check("| Clause | Test |\n|---|---|\n| 1 | `model:made_up` |").1.len(), 1);
}
