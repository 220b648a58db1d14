//! `prove`, `upset` and `assurance`.

use crate::support::{command, finish, run, text};
use crate::{expect, scratch};
use std::fs;

#[test]
fn a_counterexample_comes_as_a_waveform() {
    let (_folder, name) = scratch();
    expect(&run("prove btg_randomizer", ""), 0, &["stream: proved", "1 of 1"]);
    let ignores_stalls = text("hdl btg_randomizer", "").replace("~full_q | m_axis_tready", "1'b1");
    fs::write(format!("{name}/hasty.v"), ignores_stalls).unwrap();
    expect(
        &run(&format!("prove --verilog {name}/hasty.v -o {name}/waves"), ""),
        1,
        &["stream: FAILED", "0 of 1"],
    );
    assert!(
        fs::read_to_string(format!("{name}/waves/btg_randomizer_stream.vcd"))
            .unwrap()
            .contains("m_axis_tready")
    );
    expect(&run("prove btg_randomizer --only farm", ""), 2, &["no proof named farm"]);
}

#[test]
fn an_upset_that_gets_past_triplication_fails() {
    let (_folder, name) = scratch();
    let counts: serde_json::Value =
        serde_json::from_str(&text("upset btg_randomizer --tmr on --json", "")).unwrap();
    // 162 upsets: three copies of 18 flip-flops, each flipped at three different times.
    assert_eq!([&counts["upsets"], &counts["masked"], &counts["tmr_errors"]], [162; 3]);
    let unvoted = text("hdl btg_randomizer --tmr on", "").replace("(a & b) | (a & c) | (b & c)", "a");
    fs::write(format!("{name}/unvoted.v"), unvoted).unwrap();
    assert_eq!(run(&format!("upset btg_randomizer --tmr on --verilog {name}/unvoted.v"), "").status, 1);
}

#[test]
fn the_report_has_every_check_and_never_passes_one_that_did_not_run() {
    let report = text("assurance btg_randomizer --quick", "");
    assert_eq!(report.matches("| `btg_randomizer` | passed |").count(), 7, "{report}");
    let without_tools = finish(command("assurance btg_randomizer").env("PATH", "").spawn().unwrap(), &[]);
    let report = String::from_utf8(without_tools.stdout).unwrap();
    assert_eq!((without_tools.status, report.matches("| NOT RUN |").count()), (1, 7), "{report}");
}

#[test]
fn build_adds_the_report_and_its_verdict() {
    let (_folder, name) = scratch();
    let build =
        finish(command(&format!("build --assurance -o {name}")).env("PATH", "").spawn().unwrap(), &[]);
    expect(&build, 1, &["NOT VERIFIED"]);
    let report = fs::read_to_string(format!("{name}/assurance.md")).unwrap();
    assert!(report.contains("NOT ASSURED") && report.contains("| `tc_decoder` | NOT RUN |"), "{report}");
}
