//! `build`, `hdl`, `cosim`, `synth` and `vectors`.

use crate::support::{command, finish, output, run, text};
use crate::{expect, scratch};
use std::fs;

#[test]
fn build_writes_a_verified_package() {
    let (_folder, name) = scratch();
    expect(
        &run(&format!("build -o {name} --clock-mhz 125 --part xc7k70tfbg484-1"), ""),
        0,
        &["[1/", "verified package", "tc_decoder and tmtc is the example 27"],
    );
    let read = |file: &str| fs::read_to_string(format!("{name}/{file}")).unwrap();
    assert!(read("constraints/spacelink.xdc").contains("-period 8.000 "));
    assert!(read("constraints/vivado_ooc.tcl").contains("set part xc7k70tfbg484-1\n"));
    assert!(read("constraints/spacelink_tmtc.xdc").contains("-datapath_only 8.000 "));
    assert!(read("software/tmtc_example.c").contains("spacelink_tmtc.h"));
    assert!(read("software/spacelink_tmtc.h").contains("#define SPACELINK_TMTC_DIVIDER 0x004u\n"));
    assert!(read("spacelink.core").contains("rtl/spacelink_tc_receiver.v"));
    let report = read("report.md");
    // 2558 clocks per frame: a 1279-octet CADU gives two symbols for each bit, and the core sends eight symbols per
    // clock.
    assert!(report.contains("Every check ran and passed") && report.contains("| 2558 |"), "{report}");
    assert_eq!(
        read("rtl/spacelink_tm_transmitter.v"),
        text(&format!("hdl tm_transmitter --profile {name}/profile.toml"), "")
    );
    expect(&run(&format!("vectors check {name}/vectors/tm_transmitter/profile.json"), ""), 0, &["4 of 4"]);

    assert!(report.contains("example 27"));

    let without_tools = finish(command(&format!("build -o {name}")).env("PATH", "").spawn().unwrap(), &[]);
    expect(&without_tools, 1, &["verilator is not installed", "yosys is not installed", "NOT VERIFIED"]);
    assert_eq!(read("report.md"), report);
    assert!(
        read("unverified/report.md").contains("NOT RUN") && !read("unverified/report.md").contains("passed")
    );
}

#[test]
fn only_the_checks_need_tools() {
    for (arguments, status, words) in [
        ("hdl rs_encoder", 0, ""),
        ("tc encode", 0, ""),
        ("cosim", 1, "verilator"),
        ("synth rs_encoder", 1, "yosys"),
    ] {
        expect(&finish(command(arguments).env("PATH", "").spawn().unwrap(), &[]), status, &[words]);
    }
}

#[test]
fn a_mismatch_comes_with_a_command_that_replays_it() {
    let (folder, name) = scratch();
    let verilog = text("hdl tm_randomizer --randomizer 131071", "");
    let cosim = |verilog: &str| {
        fs::write(format!("{name}/mine.v"), verilog).unwrap();
        run(&format!("cosim tm_randomizer --randomizer 131071 --seed 5 --verilog {name}/mine.v"), "")
    };
    expect(&cosim(&verilog), 0, &["passed"]);
    expect(&cosim("module spacelink_tm_randomizer(; endmodule"), 2, &["mine.v:1", "syntax error"]);
    expect(&cosim("module other; endmodule"), 2, &["no module spacelink_tm_randomizer"]);
    let failed = cosim(&verilog.replace("last_d = s_axis_tlast", "last_d = 0"));
    expect(&failed, 1, &["tm_randomizer: MISMATCH, seed 5", "beat 39", "expected: tdata", "actual:"]);
    let replay = failed.stderr.split("replay:   spacelink").nth(1).unwrap();
    expect(&finish(command(replay).current_dir(&folder).spawn().unwrap(), &[]), 1, &["beat 39"]);
    let waveform = fs::read_to_string(format!("{name}/tm_randomizer.vcd")).unwrap();
    assert!(waveform.contains("m_axis_tlast") && waveform.matches("\n#").count() > 80);
}

#[test]
fn synth_gives_json() {
    let area: serde_json::Value = serde_json::from_slice(&output("synth btg_randomizer --json", "")).unwrap();
    // 18 flip-flops: eight for the randomizer's state, and an 8-bit output register with its tvalid and tlast.
    assert_eq!((area["ff"].as_u64(), area["bram"].as_u64()), (Some(18), Some(0)));
}

#[test]
fn vectors_follow_the_seed_and_a_wrong_file_fails() {
    let (_folder, name) = scratch();
    let written = |seed: u32| {
        output(&format!("vectors conv_encoder -o {name} --seed {seed}"), "");
        fs::read_to_string(format!("{name}/conv_encoder/default_in.memh")).unwrap()
    };
    assert_ne!(written(2), written(3));
    assert_eq!(written(2), written(2));
    let file = format!("{name}/conv_encoder/default.json");
    fs::write(&file, fs::read_to_string(&file).unwrap().replace("56081c971aa73d3e", "035d49c24ff2686b"))
        .unwrap();
    expect(
        &run(&format!("vectors check {file}"), ""),
        1,
        &["case marker", "stage output", "bit 1 ", "G2 inversion"],
    );
}

#[test]
fn the_check_of_vectors_compares_lengths() {
    let check = |input: u32, output: u32| {
        let file = serde_json::json!({"format": "spacelink-vectors", "version": 1, "core": "btg_randomizer", "options": {},
            "cases": [{"name": "a", "input": [{"bits": input, "hex": "0000"}], "output": [{"bits": output, "hex": "ff39"}]}]});
        run("vectors check /dev/stdin", file.to_string())
    };
    expect(&check(16, 16), 0, &["1 of 1"]);
    for bits in [0, 3, 8, 17, 64] {
        expect(&check(16, bits), 1, &[&format!("{bits} bits where 16 are due")]);
    }
    expect(&check(16, 15), 1, &["at bit 15"]);
    expect(&check(3, 16), 2, &["input", "is 3", "16 bits"]);
}

#[test]
fn a_core_for_the_example_spacecraft_says_so() {
    let (_folder, name) = scratch();
    fs::write(format!("{name}/mission.toml"), "[tc]\nscid = 27").unwrap();
    for (arguments, says) in [
        ("tc_decoder", true),
        (&format!("--all -o {name}"), true),
        ("tc_receiver", false),
        ("tc_decoder --scid 27", false),
        (&format!("tc_decoder --profile {name}/mission.toml"), false),
    ] {
        let built = run(&format!("hdl {arguments}"), "");
        assert_eq!((built.status, built.stderr.contains("example 27")), (0, says), "{arguments}");
    }
}

#[test]
fn without_a_home_no_temporary_folder_is_left() {
    let (folder, name) = scratch();
    let mut synth = command("synth btg_randomizer");
    synth.env_remove("HOME").env_remove("XDG_CACHE_HOME").env_remove("SPACELINK_CACHE").env("TMPDIR", name);
    expect(&finish(synth.spawn().unwrap(), &[]), 0, &[]);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}
