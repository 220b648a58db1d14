//! The form of the emitted files.

use crate::unit;
use spacelink_model::config::Profile;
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
fn an_option_that_a_core_does_not_declare_leaves_its_verilog_unchanged() {
    let changes = "tc.code=ldpc256 tc.mode=ted tc.start-errors=0 tc.randomizer=off tc.fill=randomized tc.tail=1987 \
        tc.ldpc-issue=3 tc.iterations=9 tc.ldpc-decoder=fast tc.clocks-per-symbol=99 tc.max-cltu-length=99 tc.plop=2 \
        tc.acquisition-bits=9 tc.idle-bits=9 tc.repetitions=9 tc.codeword-bits=40 tc.filler-check=on tc.scid=9 \
        tc.vcid=9 tc.window=20 tc.positive-window=9 tc.fecf=off tc.max-frame-length=99 tc.frames-per-cltu=many \
        tc.segments=on tc.pac=off tc.maps=9 tc.channel=0.window=4 tc.max-unit-length=9 tc.deliver=fdus tm.rs=239 \
        tm.interleave=2 tm.frame-length=100 tm.basis=conventional tm.randomizer=131071 tm.conv=3/4 \
        tm.convention=nasa-dsn tm.nrz=m tm.marker=352EF853 tm.modulation=qpsk tm.fecf=on fpga.width=1 fpga.tmr=on \
        fpga.part=other fpga.clock-mhz=9";
    let changes: Vec<_> = changes.split_whitespace().filter_map(|change| change.split_once('=')).collect();
    for setting in Profile::default().settings() {
        assert!(changes.iter().any(|(name, _)| *name == setting.name()), "{setting} is not tried");
    }
    let others = ["tc_transmitter code=ldpc128", "tc_receiver code=ldpc128"];
    for plain in Core::all().map(Core::name).chain(others).map(unit) {
        for &change in &changes {
            // An option may also act through the default of one that is declared.
            let Ok(changed) = plain.profile().with([change]) else { continue };
            let (before, after) = (plain.profile().settings(), changed.settings());
            let mut moved = before.iter().filter(|setting| !after.contains(setting));
            if moved.all(|moved| plain.design().settings().iter().all(|own| own.name() != moved.name())) {
                let Ok(other) = plain.core().elaborate(&changed) else { continue };
                assert!(other.verilog() == plain.verilog(), "{} reads {}", plain.core().name(), change.0);
            }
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
