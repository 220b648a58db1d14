//! Tests the files that describe a core to other tools. `tests/package` gives the others to outside readers.

use crate::{BOARD_TMTC, SMALL_TMTC, broken, unit};
use spacelink_sim::internal::exports;
use spacelink_sim::internal::tools::programs::{Finished, IVERILOG, Scratch, VVP};
use spacelink_sim::{Core, Unit};

fn run_bench(unit: &Unit) -> Finished {
    let scratch = Scratch::new().unwrap();
    scratch.write("tb.v", &exports::bench(unit).unwrap().unwrap()).unwrap();
    scratch.write("core.v", unit.verilog()).unwrap();
    assert_eq!(IVERILOG.run(scratch.path(), ["-g2005", "-Wall", "-o", "tb", "tb.v", "core.v"]).unwrap(), "");
    VVP.attempt(scratch.path(), ["tb"]).unwrap()
}

fn assert_benches_pass(descriptions: &[&str]) {
    for description in descriptions {
        let finished = run_bench(&unit(description));
        assert!(finished.success && finished.output.contains("PASS\n"), "{description}: {}", finished.output);
    }
}

#[test]
fn the_bench_of_tmtc_passes_in_icarus() {
    assert_benches_pass(&[
        SMALL_TMTC,
        BOARD_TMTC,
        "tmtc inputs=1 tm.bus-vcid=0 tm.rs=off tm.frame-length=31 tm.framing=aos",
    ]);
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn the_bench_of_tmtc_passes_with_every_kind_of_code() {
    assert_benches_pass(&[
        "tmtc",
        "tmtc code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24 tm.code=ar4ja tm.rate=4/5 tm.ocf=off",
        "tmtc input-nrz=m inputs=6 tm.code=turbo tm.frame-length=223 tm.rate=1/3 tm.fecf=on",
        "tmtc tm.interleave=1 tm.conv=7/8 tm.nrz=m tm.split-phase=on tm.divider=1000 tmr=on",
    ]);
}

#[test]
fn the_bench_of_tmtc_fails_a_wrong_core() {
    for (old, new, words) in [
        ("m_axis_tlast = output_memory_read_data[LAST]", "m_axis_tlast = 1'b0", "tlast of the FDU is wrong"),
        ("assign data_pin = ", "assign data_pin = ~", "a symbol of the first frame is wrong"),
        ("= 16'hEB90;", "= 16'hEB93;", "no progress"),
    ] {
        let finished = run_bench(&broken(SMALL_TMTC, old, new));
        assert!(
            !finished.success && finished.output.contains(&format!("FAIL: {words}")),
            "{}",
            finished.output
        );
    }
}

#[test]
fn the_constraints_name_every_pin_that_leaves_the_chip() {
    let core = unit(&format!("{BOARD_TMTC} pulse-outputs=1 pulse-arm=on clock-mhz=50"));
    let inputs =
        "-from [get_ports {tc_clk* tc_data* tc_active* rf_available* pulse_arm* tm_clk_in* clcw_in*}]";
    for text in [exports::xdc(&core).unwrap(), exports::sdc(&core).unwrap()] {
        assert!(text.contains(&format!(" 20.000 {inputs}")), "{text}");
        assert!(text.contains("-to [get_ports {tm_clk tm_data clcw_out}]"), "{text}");
    }
    // Vivado refuses a constraint on a port that does not exist.
    assert!(!exports::xdc(&unit("tmtc")).unwrap().contains("pulse_arm"));
    assert_eq!(exports::xdc(&unit("tc_decoder")), None);
}

#[test]
fn vivado_is_told_of_every_bus_clock_reset_and_interrupt() {
    for core in Core::all().map(Core::name).chain([BOARD_TMTC]).map(unit) {
        let ports = core.verilog().split_once("\n);").unwrap().0;
        for port in core.design().ports().iter().map(|port| &*port.name) {
            let attribute = match port.rsplit_once('_') {
                Some((bus, signal)) if bus.ends_with("_axis") || bus == "s_axil" => {
                    let kind = if bus == "s_axil" { "aximm" } else { "axis" };
                    format!(
                        "X_INTERFACE_INFO = \"xilinx.com:interface:{kind}:1.0 {bus} {}\"",
                        signal.to_uppercase()
                    )
                }
                _ if port == "aclk" => "\"xilinx.com:signal:clock:1.0 aclk CLK\"".into(),
                _ if port == "aresetn" => "\"xilinx.com:signal:reset:1.0 aresetn RST\"".into(),
                _ if port == "irq" => "\"xilinx.com:signal:interrupt:1.0 irq INTERRUPT\"".into(),
                _ if port.contains("clk") => "X_INTERFACE_IGNORE".into(),
                _ => continue,
            };
            // The attribute must belong to this very port, whose declaration is the next line that is no attribute.
            let declaration =
                |(at, _)| ports[at..].lines().skip(1).find(|line| !line.contains("(*")).unwrap();
            let mut declarations = ports.match_indices(&attribute).map(declaration);
            assert!(declarations.any(|line| line.split([' ', ',']).any(|word| word == port)), "{port}");
        }
    }
    assert!(
        unit(BOARD_TMTC)
            .verilog()
            .contains("ASSOCIATED_BUSIF s0_axis:s2_axis:s_axil, ASSOCIATED_RESET aresetn")
    );
}
