//! The formal property of `tm_framer`, in addition to the AXI4-Stream rules.

use crate::harness::claim::Claim;
use crate::harness::dut::Dut;

/// A framer that secures its frames pauses for the cipher, so this claim is not made for it.
pub(crate) fn framer(dut: &Dut) -> Vec<Claim> {
    if dut.width("tm_key") > 0 {
        return Vec::new();
    }
    vec![Claim {
        name: "ready",
        statement: "from the second clock after reset, an octet of a frame is always offered".into(),
        checker: "",
        wiring: "reg check_running = 0;\nalways @(posedge aclk) check_running <= aresetn;\nassign check_assumed = 1'b1;\n\
                 assign check_wrong = check_running && !m_axis_tvalid;\n\
                 assign check_covers = check_running && m_axis_tready && m_axis_tlast;\n"
            .into(),
        lemmas: "assign check_lemma = 1;".into(),
        has_general_lemma: false,
        irrelevant: "",
        covers: vec!["a frame ends"],
        solver_covers: false,
    }]
}
