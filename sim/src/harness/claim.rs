//! A property that is to be proved of a core, and the stream rules that are proved of every core.

use crate::harness::dut::Dut;
use spacelink_hdl::internal::{Job, Stream};

/// A property, as Verilog to put inside the core's top module.
pub(crate) struct Claim {
    pub name: &'static str,
    pub statement: String,
    /// The checker's module.
    pub checker: &'static str,
    /// Drives `check_wrong`, `check_assumed` and `check_covers`. It may read `check_choice`, which
    /// takes every value in every clock.
    pub wiring: String,
    /// Drives `check_lemma`: facts that are proved first, by induction, and then shorten the proof.
    pub lemmas: String,
    /// Whether `lemmas` also drives `check_general`. That signal is then proved in place of `check_lemma`, and must
    /// imply it.
    pub has_general_lemma: bool,
    /// Instances whose outputs the property does not depend on, as a Yosys selection.
    pub irrelevant: &'static str,
    /// What must be able to happen if the property is to mean anything, by bit of `check_covers`.
    pub covers: Vec<&'static str>,
    /// Whether the solver looks for those. Otherwise the core's own cases must reach them.
    pub solver_covers: bool,
}

pub(crate) const CLOCKS: &str = ".aclk(aclk), .aresetn(aresetn)";

/// The checker of one stream. It sees every signal that the stream holds while it is stalled.
fn stream_checker(dut: &Dut, stream: &Stream) -> String {
    let mut held = vec![stream.signal("tdata"), stream.signal("tlast")];
    let side_bands = dut.interface().pins_for(&[Job::SideBand, Job::Success, Job::AddedSideBand]);
    held.extend(side_bands.filter(|_| !stream.is_input).map(String::from));
    held.retain(|port| dut.width(port) > 0);
    let (side, width) = (&stream.prefix, held.iter().map(|port| dut.width(port)).sum::<usize>());
    let ready = Some(stream.signal("tready")).filter(|port| dut.width(port) > 0).unwrap_or("1'b1".into());
    format!(
        "wire {side}_unstable, {side}_early, {side}_resumed;\n\
         spacelink_stream_checker #({width}) check_{side} ({CLOCKS}, .tvalid({side}_tvalid), .tready({ready}), \
         .payload({{{}}}), .unstable({side}_unstable), .early({side}_early), .resumed({side}_resumed));\n",
        held.join(", ")
    )
}

/// The AXI4-Stream rules: assumed of each stream that the core declares as an input, and proved of its output.
pub(crate) fn stream(dut: &Dut) -> Claim {
    let streams = &dut.interface().streams;
    let any = |is_input: bool, signal: &str| {
        let own = streams.iter().filter(|stream| stream.is_input == is_input);
        own.fold("1'b0".to_string(), |any, stream| format!("{any} || {}", stream.signal(signal)))
    };
    let (statement, cover, signal) = match dut.output_width("tready") > 0 {
        true => ("m_axis is idle after reset and holds while stalled", "a stalled beat is taken", "resumed"),
        false => ("m_axis, which cannot be stalled, is idle after reset", "a beat comes out", "tvalid"),
    };
    Claim {
        name: "stream",
        statement: statement.into(),
        checker: include_str!("stream.v"),
        wiring: streams.iter().map(|stream| stream_checker(dut, stream)).collect::<String>()
            + &format!("assign check_assumed = !({});\n", any(true, "unstable"))
            + &format!("assign check_wrong = {} || {};\n", any(false, "unstable"), any(false, "early"))
            + &format!("assign check_covers = {};\n", any(false, signal)),
        lemmas: "assign check_lemma = 1;".into(),
        has_general_lemma: false,
        irrelevant: "",
        covers: vec![cover],
        solver_covers: false,
    }
}

impl Claim {
    /// The core's Verilog with the checker inside its top module, and more ports: `check_choice`;
    /// `check_failed` and `check_covered`, which stay high once they have risen; and `check_misled`,
    /// for a lemma that is false. The lemmas are assumed if the claim is `helped`.
    /// Nothing counts before the first reset, or after an assumption has been broken.
    pub fn bound_to(&self, dut: &Dut, helped: bool) -> Option<String> {
        let top = self.covers.len() - 1;
        let ports = format!(
            "input wire [1:0] check_choice, output wire check_failed, check_misled, output wire [{top}:0] check_covered,"
        );
        let lemmas = if helped { &self.lemmas } else { "assign check_lemma = 1;" };
        let shown = if helped && self.has_general_lemma { "check_general" } else { "check_lemma" };
        let body = format!(
            "wire check_wrong, check_assumed, check_lemma, check_general;\nwire [{top}:0] check_covers;\n\
             reg check_started = 0, check_void = 0, check_had_failed = 0;\nreg [{top}:0] check_had_covered = 0;\n\
             wire check_counts = check_started && check_assumed && check_lemma && !check_void;\n\
             assign check_misled = check_started && !{shown};\n\
             assign check_failed = check_had_failed || (check_counts && check_wrong);\n\
             assign check_covered = check_had_covered | (check_counts ? check_covers : 0);\n\
             always @(posedge aclk) begin\n\
             check_started <= check_started || !aresetn;\n\
             check_void <= aresetn && (check_void || !check_assumed || !check_lemma);\n\
             {{check_had_failed, check_had_covered}} <= {{check_failed, check_covered}};\nend\n{}{lemmas}\n",
            self.wiring
        );
        Some(dut.extended(&ports, &body)? + self.checker)
    }
}
