//! Checks that the committed generated files are up to date, and that the files of earlier releases still open.

use crate::scratch;
use crate::support::{output, text};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

pub fn files(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = PathBuf::from(entry.file_name());
        if entry.path().is_dir() {
            found.extend(files(&entry.path()).into_iter().map(|(inner, bytes)| (name.join(inner), bytes)));
        } else {
            found.insert(name, fs::read(entry.path()).unwrap());
        }
    }
    found
}

#[test]
fn generated_files_are_fresh() {
    for (folder, arguments) in [("rtl", "hdl --all"), ("vectors", "vectors")] {
        let (fresh, name) = scratch();
        output(&format!("{arguments} -o {name}"), "");
        let (fresh, committed) = (files(fresh.path()), files(Path::new(folder)));
        let stale: Vec<_> = fresh
            .keys()
            .chain(committed.keys())
            .filter(|path| fresh.get(*path) != committed.get(*path))
            .collect();
        assert!(stale.is_empty(), "run `make generated`; stale in {folder}: {stale:?}");
    }
}

#[test]
fn the_search_finds_the_committed_coefficients() {
    let committed = fs::read_to_string("model/src/coding/nonbinary/found.rs").ok();
    assert!(spacelink_analysis::construction::source() == committed, "run `make generated`");
}

#[test]
fn files_of_format_version_1_still_open() {
    assert_eq!(text("tc encode --profile tests/formats/profile_1.toml", crate::FRAME).trim(), crate::CLTU);
    output(
        "vectors check tests/formats/vectors_1_transmitter.json tests/formats/vectors_1_receiver.json",
        "",
    );
}

#[test]
fn the_embedded_profile_is_the_default() {
    let (_folder, name) = scratch();
    fs::write(format!("{name}/empty.toml"), "").unwrap();
    for core in ["tc_receiver", "tm_transmitter"] {
        assert_eq!(
            text(&format!("hdl {core}"), ""),
            text(&format!("hdl {core} --profile {name}/empty.toml"), "")
        );
    }
}

#[test]
fn each_cores_page_has_its_present_ports_and_waveform() {
    use spacelink_sim::Core;
    use spacelink_sim::internal::pages;
    for core in Core::all() {
        let read = |path: String| fs::read_to_string(path).unwrap();
        let (page, (part, pictures)) =
            (read(format!("docs/cores/{}.md", core.name())), pages::page(core).unwrap());
        assert!(pages::renewed(&page, &part) == Some(page), "run `make generated` for {}", core.name());
        assert!(!pictures.is_empty(), "{}", core.name());
        for (path, picture) in pictures {
            assert!(read(format!("docs/cores/{path}")) == picture, "run `make generated` for {path}");
        }
        for port in &core.elaborate(&Default::default()).unwrap().design().ports()[2..] {
            let row = format!("| `{}` | {} | ", port.name, if port.is_input { "In" } else { "Out" });
            let widths =
                part.split_once(&row).and_then(|(_, rest)| rest.split(" |").next()).unwrap_or_default();
            assert!(widths.split(" or ").any(|width| width == port.width.to_string()), "{}", port.name);
        }
    }
    let page = fs::read_to_string("docs/cores/tmtc_registers.md").unwrap();
    assert!(pages::registers(&page).unwrap() == Some(page), "run `make generated` for the registers");
}

#[test]
fn the_tutorials_commands_and_bench_work() {
    let page = fs::read_to_string("docs/tutorial.md").unwrap();
    let block =
        |language: &str| page.split_once(&format!("```{language}\n")).unwrap().1.split("```").next().unwrap();
    let (folder, name) = scratch();
    fs::write(format!("{name}/mission.toml"), block("toml")).unwrap();
    fs::write(format!("{name}/bench.v"), block("verilog")).unwrap();
    let scripts = page.split("```sh\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    let script = format!("set -e\nspacelink() {{ '{}' \"$@\"; }}\n", env!("CARGO_BIN_EXE_spacelink"));
    let script = script + &scripts.collect::<String>();
    let run =
        std::process::Command::new("sh").args(["-c", &script]).current_dir(folder.path()).output().unwrap();
    let printed = String::from_utf8_lossy(&run.stdout);
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    assert!(printed.contains(block("text")) && block("text").contains("ca"), "{printed}");
}
