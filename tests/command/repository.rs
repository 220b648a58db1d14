//! The generated files that are committed, and the files of earlier releases.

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
fn each_core_has_a_page_that_names_its_status_ports() {
    for core in spacelink_sim::Core::all() {
        let page = fs::read_to_string(format!("docs/cores/{}.md", core.name())).unwrap();
        for port in core.elaborate(&Default::default()).unwrap().design().ports() {
            let is_usual = port.name.contains("_axis_") || ["aclk", "aresetn"].contains(&port.name.as_str());
            assert!(is_usual || page.contains(&format!("`{}", port.name)), "{}: {}", core.name(), port.name);
        }
    }
}
