//! Injects faults into the Verilog, to show that each kind of co-simulation check can fail.

use crate::{broken, unit};
use spacelink_sim::{Error, cosim};

fn mismatch(description: &str, from: &str, to: &str) -> String {
    let report = cosim::run(&broken(description, from, to), &cosim::Options::default()).unwrap();
    report.mismatch.unwrap_or_else(|| panic!("`{to}` went unnoticed")).to_string()
}

#[test]
fn wrong_data() {
    let found = mismatch("btg_randomizer", "START = 8'hFF", "START = 8'h7F");
    // The second example frame starts with 0x30, and the eighth bit of the randomizer's sequence is wrong in this core.
    assert!(
        found.contains("beat 8")
            && found.contains("expected: tdata 0xcf")
            && found.contains("actual:   tdata 0xce"),
        "{found}"
    );
}

#[test]
fn a_register_that_is_not_reset() {
    assert!(
        mismatch(
            "conv_encoder",
            "u_memory (.aclk(aclk), .aresetn(aresetn)",
            "u_memory (.aclk(aclk), .aresetn(1'b1)"
        )
        .contains("beat 0")
    );
}

#[test]
fn a_reset_that_only_works_at_power_up() {
    let once = "reg first = 1; always @(posedge aclk) first <= 0;\nalways @(posedge aclk) state <= (aresetn || !(first || WIDTH == 1))";
    assert!(
        !mismatch("btg_randomizer", "always @(posedge aclk) state <= aresetn", once).contains("full rate")
    );
}

#[test]
fn ignored_backpressure() {
    assert!(mismatch("bch_encoder", "~full_q | m_axis_tready;", "1'b1;").contains("changed while stalled"));
}

#[test]
fn valid_that_waits_for_ready() {
    let found = mismatch(
        "bch_encoder",
        "assign m_axis_tvalid = full_q;",
        "assign m_axis_tvalid = full_q & m_axis_tready;",
    );
    assert!(found.contains("waits for tvalid") && found.contains("hangs"), "{found}");
}

#[test]
fn a_silent_status_port() {
    assert!(
        mismatch("rs_encoder", "assign length_error = error_q;", "assign length_error = 0;")
            .contains("no length_error report 0")
    );
    assert!(
        mismatch("tc_receiver", "assign overrun = overflow_q;", "assign overrun = 0;").contains("0 overruns")
    );
}

#[test]
fn a_hole_in_a_cltu() {
    assert!(
        mismatch("tc_receiver", "queue_last = flush_q | queue_crowded;", "queue_last = flush_q;")
            .contains("no hole")
    );
}

#[test]
fn a_design_that_ends_the_simulation() {
    assert!(
        mismatch(
            "bch_encoder",
            "assign m_axis_tvalid = full_q;",
            "assign m_axis_tvalid = full_q; always @(posedge aclk) if (aresetn) $finish;"
        )
        .contains("$finish")
    );
}

#[test]
fn other_ports() {
    let narrow = unit("bch_encoder width=1").verilog().to_string();
    let error =
        cosim::run(&unit("bch_encoder").with_verilog(narrow), &cosim::Options::default()).unwrap_err();
    assert!(matches!(&error, Error::Ports(message) if message.contains("m_axis_tdata")), "{error}");
    let report =
        cosim::run(&broken("rs_encoder", "length_error", "other_name"), &cosim::Options::default()).unwrap();
    assert_eq!((report.mismatch, report.unchecked_ports), (None, vec!["length_error".to_string()]));
}
