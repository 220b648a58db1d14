//! The form of the emitted files.

use crate::unit;
use spacelink_sim::Core;
use spacelink_sim::tools::{IVERILOG, Scratch, VERILATOR, YOSYS};

#[test]
fn all_cores_compile_together() {
    let scratch = Scratch::new().unwrap();
    let mut files = Vec::new();
    for core in Core::all() {
        let plain = unit(core.name());
        let triplicated = unit(&format!("{} tmr=on", core.name()))
            .design()
            .verilog(&format!("safe_{}", core.name()))
            .unwrap();
        files.extend([plain.verilog().to_string(), triplicated]);
    }
    scratch.write("all.v", &files.concat()).unwrap();
    assert_eq!(IVERILOG.run(scratch.path(), ["-g2005", "-Wall", "-o", "all", "all.v"]).unwrap(), "");
    VERILATOR
        .run(scratch.path(), ["--lint-only", "-Wall", "-Wno-MULTITOP", "--language", "1364-2005", "all.v"])
        .unwrap();
    assert_eq!(
        YOSYS
            .run(scratch.path(), ["-q", "-p", "read_verilog all.v; hierarchy -check; proc; check -assert"])
            .unwrap(),
        ""
    );
}

#[test]
fn files_are_fit_for_review() {
    for core in Core::all() {
        let text = unit(core.name()).design().verilog("mine").unwrap();
        assert_eq!(text, unit(core.name()).design().verilog("mine").unwrap());
        assert!(!text.contains('$') && !text.contains("initial") && !text.contains("spacelink_"));
        let modules: Vec<(&str, &str)> =
            text.split("\nmodule ").skip(1).map(|module| module.split_once(' ').unwrap()).collect();
        assert_eq!(modules[0].0, "mine");
        for (index, (name, body)) in modules.iter().enumerate().skip(1) {
            let body = body.split("endmodule").next().unwrap();
            assert!(
                name.starts_with("mine_") && !modules[..index].iter().any(|other| other.1.starts_with(body)),
                "{name}"
            );
        }
    }
}

#[test]
fn the_link_cores_have_exactly_the_promised_inputs() {
    let transmitter = "aclk:1 aresetn:1 s_axis_tdata:8 s_axis_tvalid:1 s_axis_tlast:1 m_axis_tready:1";
    for (description, inputs) in [
        ("tc_transmitter", transmitter),
        ("tm_transmitter", transmitter),
        ("tm_transmitter width=1", transmitter),
        (
            "tc_decoder code=ldpc128",
            "aclk:1 aresetn:1 channel_active:1 rf_available:1 s_axis_tdata:8 s_axis_tvalid:1 m_axis_tready:1",
        ),
        ("tc_receiver", "aclk:1 aresetn:1 channel_active:1 s_axis_tdata:1 s_axis_tvalid:1 m_axis_tready:1"),
    ] {
        let ports = unit(description).design().ports().into_iter().filter(|port| port.is_input);
        assert_eq!(
            ports.map(|port| format!("{}:{}", port.name, port.width)).collect::<Vec<_>>().join(" "),
            inputs
        );
    }
}
