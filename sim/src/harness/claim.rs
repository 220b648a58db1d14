//! Claims: properties of a core that are proved formally. The AXI4-Stream rules are a claim about every core.

use crate::harness::dut::Dut;
use spacelink_hdl::internal::{Job, Stream};

/// A formal property, written as Verilog that is inserted into the core's top module.
pub(crate) struct Claim {
    pub name: &'static str,
    pub statement: String,
    /// The Verilog source of the checker module.
    pub checker: &'static str,
    /// Verilog that connects the checker. It drives `check_wrong` (the property is violated), `check_assumed` (the
    /// assumptions hold) and `check_covers`. It may read `check_choice`, a free input that the solver can set to any
    /// value in every cycle.
    pub wiring: String,
    /// Verilog that drives `check_lemma`. The lemmas are invariants that are proved first, by induction, and are then
    /// assumed in order to shorten the main proof.
    pub lemmas: String,
    /// Whether `lemmas` also drives `check_general`. That signal is then proved in place of `check_lemma`, and must
    /// imply it.
    pub has_general_lemma: bool,
    /// The instances whose outputs do not affect the property, as a Yosys selection.
    pub irrelevant: &'static str,
    /// The cover conditions, one for each bit of `check_covers`. Each must be reachable, or the proof could be vacuous.
    pub covers: Vec<&'static str>,
    /// Whether the solver searches for the cover conditions. If not, the core's own test cases must reach them.
    pub solver_covers: bool,
}

pub(crate) const CLOCKS: &str = ".aclk(aclk), .aresetn(aresetn)";

/// The module that checks the AXI4-Stream rules on one stream.
pub(crate) const STREAM_CHECKER: &str = include_str!("stream.v");

/// Returns the ports of a stream that must stay stable while it is stalled, and that mean nothing without `tvalid`.
pub(crate) fn payload(dut: &Dut, stream: &Stream) -> Vec<String> {
    let mut held = vec![stream.signal("tdata"), stream.signal("tlast")];
    let side_bands =
        dut.interface().pins_for(&[Job::SideBand, Job::Success, Job::Filler, Job::AddedSideBand]);
    held.extend(side_bands.filter(|_| !stream.is_input).map(String::from));
    held.retain(|port| dut.width(port) > 0);
    held
}

/// Returns the Verilog that instantiates the checker of one stream.
pub(crate) fn stream_checker(dut: &Dut, stream: &Stream) -> String {
    let held = payload(dut, stream);
    let (side, width) = (&stream.prefix, held.iter().map(|port| dut.width(port)).sum::<usize>());
    let ready = Some(stream.signal("tready")).filter(|port| dut.width(port) > 0).unwrap_or("1'b1".into());
    format!(
        "wire {side}_unstable, {side}_early, {side}_resumed;\n\
         spacelink_stream_checker #({width}) check_{side} ({CLOCKS}, .tvalid({side}_tvalid), .tready({ready}), \
         .payload({{{}}}), .unstable({side}_unstable), .early({side}_early), .resumed({side}_resumed));\n",
        held.join(", ")
    )
}

/// The claim that a core obeys the AXI4-Stream rules. They are assumed for each input stream, and proved for the
/// output.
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
        checker: STREAM_CHECKER,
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
    /// Returns the core's Verilog with the checker inside its top module. The top module gains the input `check_choice`
    /// and three outputs. `check_failed` and `check_covered` stay high once they have risen. `check_misled` is high
    /// when a lemma is false.
    ///
    /// The lemmas are assumed only if `helped` is true. Failures and covers are ignored before the first reset, and
    /// after an assumption has been violated.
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
