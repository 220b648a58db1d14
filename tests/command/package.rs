//! Tests which files `build` may replace in its folder. The tests clear `PATH`, so `build` skips its checks and writes
//! at once.

use crate::repository::files;
use crate::support::{Run, command, finish};
use crate::{expect, scratch};
use std::fs;
use std::path::Path;

fn build(folder: &Path, options: &str) -> Run {
    finish(
        command(&format!("build -o . {options}")).current_dir(folder).env("PATH", "").spawn().unwrap(),
        &[],
    )
}

fn edit(path: &Path, from: &str, to: &str) {
    let text = fs::read_to_string(path).unwrap();
    assert!(text.contains(from));
    fs::write(path, text.replacen(from, to, 1)).unwrap();
}

#[track_caller]
fn assert_refused(folder: &Path, options: &str, words: &str) {
    let before = files(folder);
    expect(&build(folder, options), 2, &[words]);
    assert_eq!(files(folder), before);
}

/// Copies the stored package of release 0.1.0 into `folder`. Only the short files of that package are stored.
fn copy_released(folder: &Path) {
    for (name, bytes) in files(Path::new("tests/command/package_1")) {
        fs::create_dir_all(folder.join(&name).parent().unwrap()).unwrap();
        fs::write(folder.join(name), bytes).unwrap();
    }
}

#[test]
fn a_file_that_the_user_wrote_or_changed_is_not_replaced() {
    for (file, text) in
        [("profile.toml", "[tc]\nscid = 5\n"), ("report.md", "# Notes\n"), ("spacelink.sha256", "mine")]
    {
        let (folder, _) = scratch();
        fs::write(folder.path().join(file), text).unwrap();
        assert_refused(folder.path(), "", file);
    }
    let (folder, _) = scratch();
    // The first run writes the package. The second writes a package in `unverified`, and the third replaces that one.
    for seed in 1..=3 {
        expect(&build(folder.path(), &format!("--seed 0x{seed}")), 1, &["NOT VERIFIED"]);
    }
    assert!(
        fs::read_to_string(folder.path().join("unverified/vectors/tc_decoder/profile.json"))
            .unwrap()
            .contains("\"seed\": 3")
    );
    edit(&folder.path().join("rtl/spacelink_tc_receiver.v"), "posedge", "negedge");
    assert_refused(folder.path(), "", "rtl/spacelink_tc_receiver.v");
}

#[test]
fn a_profile_in_the_folder_is_kept_if_the_package_is_built_from_it() {
    let (folder, _) = scratch();
    let (profile, text) = (folder.path().join("profile.toml"), "# Mine\n[tc]\nscid = 5\n");
    fs::write(&profile, text).unwrap();
    assert_refused(folder.path(), "--profile profile.toml --scid 6", "same file as the input");
    let built = build(folder.path(), "--profile profile.toml");
    assert!(
        built.status == 1 && !built.stderr.contains("example") && folder.path().join("report.md").exists()
    );
    assert_eq!(fs::read_to_string(profile).unwrap(), text);
}

#[test]
fn a_released_package_is_replaced_unless_it_was_changed() {
    for (file, from, to) in [
        ("profile.toml", "scid = 27", "scid = 2"),
        ("profile.toml", "[tm]", "# Mine\n[tm]"),
        ("report.md", "## tc_decoder", "Reviewed.\n\n## tc_decoder"),
        ("constraints/spacelink.xdc", "[all_outputs]\n", "[all_outputs]\nset_false_path -from aresetn\n"),
    ] {
        let (folder, _) = scratch();
        copy_released(folder.path());
        edit(&folder.path().join(file), from, to);
        assert_refused(folder.path(), "", file);
    }
    // A package that fails its checks replaces only what is in `unverified`.
    let (folder, _) = scratch();
    let inner = folder.path().join("unverified");
    copy_released(folder.path());
    copy_released(&inner);
    edit(&inner.join("constraints/spacelink.xdc"), "10.000", "9.000");
    expect(&build(folder.path(), "--clock-mhz 50"), 1, &["replaced-1"]);
    let read = |file: &str| fs::read_to_string(inner.join(file)).unwrap();
    assert!(read("constraints/spacelink.xdc").contains("-period 20.000"));
    assert!(read("replaced-1/constraints/spacelink.xdc").contains("-period 9.000"));
}
