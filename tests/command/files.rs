//! Checks that no command destroys a user's file.
#![cfg(unix)]

use crate::support::{command, finish, output, run};
use crate::{CLTU, FRAME, expect, scratch};
use std::fs::{self, File};
use std::io::Write;
use std::os::unix::process::ExitStatusExt;
use std::time::{Duration, Instant};

#[test]
fn an_output_is_never_an_input() {
    let (folder, name) = scratch();
    let path = |file: &str| folder.path().join(file);
    fs::write(path("in"), FRAME).unwrap();
    fs::write(path("spacelink.core"), "[tc]\nscid = 5\nvcid = 0\n").unwrap();
    fs::copy("tests/command/simulation_1.json", path("run.json")).unwrap();
    output(&format!("hdl btg_randomizer -o {name}/core.v"), "");
    fs::hard_link(path("in"), path("hard")).unwrap();
    std::os::unix::fs::symlink("in", path("soft")).unwrap();
    let before = crate::repository::files(folder.path());

    let profile = "--profile spacelink.core -o spacelink.core";
    for arguments in [
        "tc encode in -o in",
        "tc decode in -o ./hard",
        "tm encode soft -o in",
        "tm decode in -o soft",
        "tc frame --scid 5 --vcid 0 in -o in",
        "simulate merge run.json -o run.json",
        "simulate merge run.json --svg run.json",
        "simulate plot run.json -o run.json",
        "cosim btg_randomizer --verilog core.v --vcd core.v",
        "hdl --all --profile spacelink.core -o .",
        "build --profile spacelink.core -o .",
        &format!("tc encode in {profile}"),
        &format!("hdl tc_decoder {profile}"),
        &format!("synth tc_decoder {profile}"),
        &format!("assurance {profile}"),
        &format!("analyze tail {profile}"),
        &format!("simulate tc --ebn0 9 {profile}"),
    ] {
        expect(
            &finish(command(arguments).current_dir(&folder).spawn().unwrap(), &[]),
            2,
            &["same file as the input"],
        );
    }
    let redirected =
        command(&format!("tc encode -o {name}/hard")).stdin(File::open(path("in")).unwrap()).output();
    assert_eq!(redirected.unwrap().status.code(), Some(2));
    let appended = File::options().append(true).open(path("in")).unwrap();
    expect(
        &finish(command(&format!("tc encode {name}/in")).stdout(appended).spawn().unwrap(), &[]),
        2,
        &["same file"],
    );
    assert_eq!(crate::repository::files(folder.path()), before);
    expect(&run("tc encode /dev/null -o /dev/null", ""), 0, &[]);
}

#[test]
fn an_interrupted_command_leaves_its_output_in_a_partial_file() {
    let (folder, name) = scratch();
    let read = |file: &str| fs::read_to_string(folder.path().join(file)).unwrap_or_default();
    fs::write(format!("{name}/old"), "precious").unwrap();
    for (signal, file, kept) in [
        (2, "old", "old.partial"),
        (15, "old", "old.partial1"),
        (2, "new", "new"),
        (9, "old", "old.partial2"),
    ] {
        let mut child = command(&format!("tc encode -o {name}/{file}")).spawn().unwrap();
        let (mut stdin, start) = (child.stdin.take().unwrap(), Instant::now());
        writeln!(stdin, "{FRAME}").unwrap();
        while read(kept).is_empty() {
            assert!(start.elapsed() < Duration::from_secs(60));
            std::thread::sleep(Duration::from_millis(5));
        }
        std::process::Command::new("sh")
            .args(["-c", &format!("kill -{signal} {}", child.id())])
            .status()
            .unwrap();
        let ended = child.wait_with_output().unwrap();
        assert_eq!(ended.status.signal(), Some(signal));
        assert!(
            signal == 9
                || String::from_utf8_lossy(&ended.stderr)
                    .contains(&format!("interruption is in {name}/{kept}"))
        );
        assert_eq!((read("old"), read(kept)), ("precious".into(), format!("{CLTU}\n")));
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 5);
}
