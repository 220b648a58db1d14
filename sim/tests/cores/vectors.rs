//! Tests of the vector files in each format, and of the checker that compares a vector file with the model.

use crate::{broken, unit};
use rayon::prelude::*;
use serde_json::Value;
use spacelink_sim::internal::harness::unit::{Traits, with_options};
use spacelink_sim::internal::tools::programs::{CXX, Finished, IVERILOG, Scratch, VVP};
use spacelink_sim::{Core, Unit, vectors};

fn lay_out(files: &[vectors::Output]) -> Scratch {
    let scratch = Scratch::new().unwrap();
    for (path, text) in files {
        scratch.write(path.rsplit('/').next().unwrap(), text).unwrap();
    }
    scratch
}

fn run_bench(scratch: &Scratch, set: &str, unit: &Unit) -> Finished {
    let [core, bench, program] = ["core.v", "tb.v", "tb"].map(|name| format!("{set}_{name}"));
    scratch.write(&core, unit.verilog()).unwrap();
    IVERILOG.run(scratch.path(), ["-g2005", "-o", &program, &bench, &core]).unwrap();
    VVP.attempt(scratch.path(), [program]).unwrap()
}

/// A core's vector files as committed in the repository. Another test checks that they are up to date.
fn committed(core: &Core) -> Vec<(String, String)> {
    let folder =
        std::fs::read_dir(format!("{}/../vectors/{}", env!("CARGO_MANIFEST_DIR"), core.name())).unwrap();
    let read = |file: std::fs::DirEntry| {
        (
            format!("{}/{}", core.name(), file.file_name().display()),
            std::fs::read_to_string(file.path()).unwrap(),
        )
    };
    folder.flatten().map(read).collect()
}

/// Runs the checker and the Verilog test bench of each vector set whose path `wanted` accepts.
fn assert_sets_pass(wanted: fn(&str) -> bool) {
    for core in Core::all().filter(|core| Traits::of(core).has_vectors) {
        let files = committed(core);
        let scratch = lay_out(&files);
        files.par_iter().filter(|(path, _)| path.ends_with(".json") && wanted(path)).for_each(
            |(path, text)| {
                let report = vectors::check(text).unwrap();
                assert_eq!((report.findings, report.omitted), (vec![], 0), "{path}");
                let file: Value = serde_json::from_str(text).unwrap();
                let options = file["options"].as_object().unwrap().iter();
                let options = options.map(|(key, value)| (key.clone(), value.as_str().unwrap().into()));
                let unit = with_options(core, options.collect()).unwrap();
                assert_eq!(
                    run_bench(&scratch, file["set"].as_str().unwrap(), &unit).output,
                    "PASS\n",
                    "{path}"
                );
            },
        );
    }
}

#[test]
fn the_default_sets_and_some_others_pass_their_benches_in_icarus_and_the_check() {
    assert_sets_pass(|path| {
        ["default", "fecf_on", "rate_1_3", "code_ar4ja"].iter().any(|set| path.contains(set))
    });
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn every_set_passes_its_bench_in_icarus_and_the_check() {
    assert_sets_pass(|_| true);
}

#[test]
fn the_bench_serves_other_widths() {
    for description in
        ["tc_transmitter width=1", "tm_transmitter width=64 interleave=8 frame-length=16 conv=off tmr=on"]
    {
        let unit = unit(description);
        assert_eq!(run_bench(&lay_out(&vectors::for_unit(&unit, 2)), "profile", &unit).output, "PASS\n");
    }
}

#[test]
fn the_bench_fails_a_wrong_core_a_dead_one_and_those_that_ignore_the_handshake() {
    let scratch = lay_out(&vectors::for_unit(&unit("btg_randomizer"), 1));
    for (from, to) in [
        ("START = 8'hFF", "START = 8'h7F"),
        ("assign m_axis_tvalid = full_q;", "assign m_axis_tvalid = 0;"),
        ("~full_q | m_axis_tready;", "1'b1;"),
        ("full_d = s_axis_tvalid;", "full_d = full_q | s_axis_tvalid;"),
    ] {
        let finished = run_bench(&scratch, "profile", &broken("btg_randomizer", from, to));
        assert!(!finished.success && finished.output.contains("FAIL"));
    }
}

#[test]
fn the_framers_bench_fails_a_wrong_core() {
    let options = "tm_framer frame-length=20 vcid=1,2 tc.vcid=1,2";
    let scratch = lay_out(&vectors::for_unit(&unit(options), 1));
    assert_eq!(run_bench(&scratch, "profile", &unit(options)).output, "PASS\n");
    assert!(
        run_bench(&scratch, "profile", &unit(&format!("{options} flush-frames=3"))).output.contains("FAIL")
    );
}

#[test]
fn the_headers_compile_together_as_c_and_hold_annex_f() {
    let files: Vec<_> = Core::all().filter(|core| Traits::of(core).has_vectors).flat_map(committed).collect();
    let headers: String =
        files.iter().filter(|(path, _)| path.ends_with(".h")).map(|(_, text)| text.as_str()).collect();
    let scratch = Scratch::new().unwrap();
    scratch.write("all.h", &headers).unwrap();
    let main = "#include <stdio.h>\n#include \"all.h\"\nint main(void) { const spacelink_packet *p = spacelink_tc_transmitter_default[0].output;
        for (size_t i = 0; i < p->bits / 8; i++) { printf(\"%02X\", p->data[i]); } return 0; }\n";
    scratch.write("main.c", main).unwrap();
    CXX.run(
        scratch.path(),
        ["-x", "c", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "main.c", "-o", "main"],
    )
    .unwrap();
    let printed = std::process::Command::new(scratch.path().join("main")).output().unwrap().stdout;
    assert_eq!(printed, b"EB90CF229E5D68E94AFC5C555555555555F4C5C5C5C5C5C5C579");
}

fn json(description: &str) -> Value {
    serde_json::from_str(&vectors::for_unit(&unit(description), 1)[0].1).unwrap()
}

fn first_finding(file: &Value) -> vectors::Finding {
    vectors::check(&file.to_string()).unwrap().findings.remove(0)
}

#[test]
fn the_check_names_the_classic_mistakes() {
    for (right, mistake, stage, words) in [
        ("tm_transmitter", "basis=conventional", "codeblock", "basis"),
        ("tm_transmitter", "convention=ccsds-uninverted", "output", "G2 inversion"),
        ("tm_transmitter", "convention=nasa-dsn", "output", "symbol order"),
        ("tm_transmitter", "randomizer=off", "cadu", "randomizer"),
        ("tm_transmitter", "randomizer=131071", "randomized", "randomizer"),
        ("tc_transmitter", "randomizer=off", "codewords", "randomizer"),
        ("tc_transmitter", "fill=randomized", "randomized", "fill"),
    ] {
        let mut file = json(&format!("{right} {mistake}"));
        file["options"] = json(right)["options"].clone();
        let finding = first_finding(&file);
        assert!(finding.stage == stage && finding.explanation.unwrap().contains(words), "{finding}");
    }
    let mut file = json("conv_encoder");
    file["cases"][0]["output"][0]["hex"] =
        hex::encode(0x5608_1C97_1AA7_3D3E_u64.reverse_bits().to_le_bytes()).into();
    assert!(first_finding(&file).explanation.unwrap().contains("bit order"));
}

#[test]
fn the_check_finds_the_first_bit_and_a_wrong_verdict() {
    let mut file = json("conv_encoder");
    for (hex, bit) in [("56081c971aa73d3f", 63), ("56081c", 24), ("", 0), ("56081c971aa73d3e00", 64)] {
        file["cases"][0]["output"][0]["hex"] = hex.into();
        let finding = first_finding(&file);
        assert_eq!((finding.bit, finding.explanation), (Some(bit), None));
    }
    let mut file = json("tc_receiver");
    file["cases"][0]["verdicts"][3]["end"] = "rejected".into();
    assert!(first_finding(&file).detail.contains("verdict 3"));
}

#[test]
fn the_check_refuses_what_it_cannot_read() {
    for (pointer, value, words) in [
        ("/version", Value::from(2), "version 2"),
        ("/core", "nothing".into(), "no core"),
        ("/cases", Value::Array(vec![]), "no cases"),
        ("/options/tm.conv", "9/10".into(), "conv"),
        ("/cases/0/input/0/hex", "abc".into(), "case marker: input"),
    ] {
        let mut file = json("conv_encoder");
        *file.pointer_mut(pointer).unwrap() = value;
        assert!(vectors::check(&file.to_string()).unwrap_err().to_string().contains(words), "{pointer}");
    }
}

#[test]
fn any_input_in_a_file_is_safe() {
    let mut random = spacelink_sim::internal::harness::random::Random::new(1, "inputs");
    for core in Core::all().filter(|core| Traits::of(core).has_vectors) {
        let mut file = json(core.name());
        let packet = |_| {
            let bits = random.below(2) * random.below(700);
            serde_json::json!({"bits": bits, "hex": hex::encode(random.octets(bits.div_ceil(8)))})
        };
        let packets: Vec<Value> = (0..150).map(packet).collect();
        let inputs = packets.chunks(3).chain([&packets[..0]]);
        file["cases"] = inputs
            .map(|input| serde_json::json!({"name": "x", "input": input, "output": [{"hex": "5a"}]}))
            .collect();
        assert_eq!(vectors::check(&file.to_string()).unwrap().findings.len(), 51);
    }
}
