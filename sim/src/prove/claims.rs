//! What is proved of each core, and how the checkers are wired to it.

use crate::Unit;
use spacelink_hdl::interface::{Job, Stream};
use spacelink_model::config::{Code, FramesPerCltu, Mode, Tail};
use spacelink_model::tc::tail_sequence;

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

pub(super) const CLOCKS: &str = ".aclk(aclk), .aresetn(aresetn)";

/// The checker of one stream. It sees every signal that the stream holds while it is stalled.
fn stream_checker(unit: &Unit, stream: &Stream) -> String {
    let mut held = vec![stream.signal("tdata"), stream.signal("tlast")];
    let side_bands = unit.interface().pins_for(&[Job::SideBand, Job::Success, Job::AddedSideBand]);
    held.extend(side_bands.filter(|_| !stream.is_input).map(String::from));
    held.retain(|port| unit.width(port) > 0);
    let (side, width) = (&stream.prefix, held.iter().map(|port| unit.width(port)).sum::<usize>());
    let ready = Some(stream.signal("tready")).filter(|port| unit.width(port) > 0).unwrap_or("1'b1".into());
    format!(
        "wire {side}_unstable, {side}_early, {side}_resumed;\n\
         spacelink_stream_checker #({width}) check_{side} ({CLOCKS}, .tvalid({side}_tvalid), .tready({ready}), \
         .payload({{{}}}), .unstable({side}_unstable), .early({side}_early), .resumed({side}_resumed));\n",
        held.join(", ")
    )
}

/// The AXI4-Stream rules: assumed of each stream that the core declares as an input, and proved of its output.
pub(crate) fn stream(unit: &Unit) -> Claim {
    let streams = &unit.interface().streams;
    let any = |is_input: bool, signal: &str| {
        let own = streams.iter().filter(|stream| stream.is_input == is_input);
        own.fold("1'b0".to_string(), |any, stream| format!("{any} || {}", stream.signal(signal)))
    };
    let (statement, cover, signal) = match unit.output_width("tready") > 0 {
        true => ("m_axis is idle after reset and holds while stalled", "a stalled beat is taken", "resumed"),
        false => ("m_axis, which cannot be stalled, is idle after reset", "a beat comes out", "tvalid"),
    };
    Claim {
        name: "stream",
        statement: statement.into(),
        checker: include_str!("stream.v"),
        wiring: streams.iter().map(|stream| stream_checker(unit, stream)).collect::<String>()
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

const WORDS: &str = ".valid(s_axis_tvalid), .symbol(s_axis_tdata), .done(done), .rejected(rejected)";

/// Wires `all_high` and `any_high` to each bit of the BCH decoder's buffer, over its copies.
fn buffer_probes(unit: &Unit) -> String {
    let copies: &[&str] =
        if unit.profile.fpga.tmr() { &["copy[0].u.", "copy[1].u.", "copy[2].u."] } else { &[""] };
    let probe = |bit| {
        let cells: Vec<_> =
            copies.iter().map(|copy| format!("\\u_decoder.u_buffer.{copy}state[{bit}] ")).collect();
        let cells = cells.join(",");
        format!(
            "(* hierconn *) wire {cells};\nassign all_high[{bit}] = &{{{cells}}}, any_high[{bit}] = |{{{cells}}};\n"
        )
    };
    "wire [127:0] all_high, any_high;\n".to_string() + &(0..128).map(probe).collect::<String>()
}

/// The claims about `bch_decoder`.
pub(crate) fn bch(unit: &Unit) -> Vec<Claim> {
    let config = &unit.profile.tc;
    let (bits, corrects, filler) =
        (config.codeword_bits(), config.mode() == Mode::Sec, config.filler_check());
    let tail = format!("{bits}'h{}", hex::encode(tail_sequence(config)));
    let lemmas = |own: &str| {
        format!("localparam BITS = {bits}, TAIL = {tail};\n{}{own}", include_str!("bch_lemmas.v"))
    };
    let words = format!("for all 2^{} data words", bits - 8);
    let codeword = |name, statement, wrong: &str, covers: Vec<_>, first_cover: usize| Claim {
        name,
        statement,
        checker: include_str!("codeword.v"),
        wiring: format!(
            "wire wrong_verdict, wrong_data;\nwire [2:0] word_covers;\n\
             spacelink_codeword_checker #({bits}, {}, {}) check_words ({CLOCKS}, {WORDS}, .error(check_choice[0]), \
             .pick(check_choice[1]), .out_valid(m_axis_tvalid), .out_symbol(m_axis_tdata), .out_last(m_axis_tlast), \
             .wrong_verdict(wrong_verdict), .wrong_data(wrong_data), .covered(word_covers));\n\
             assign check_assumed = 1'b1;\nassign check_wrong = {wrong};\nassign check_covers = word_covers >> {first_cover};\n",
            u8::from(corrects),
            u8::from(filler)
        ),
        lemmas: lemmas(&(buffer_probes(unit) + include_str!("codeword_lemmas.v"))),
        has_general_lemma: false,
        irrelevant: "",
        covers,
        solver_covers: true,
    };
    let verdicts = match corrects {
        true => format!("{words}, one error is accepted and any two are rejected"),
        false => format!("{words}, a codeword is accepted and any one or two errors are rejected"),
    };
    let data = format!(
        "{words}, the data of a word with {} comes out as sent",
        if corrects { "one error or none" } else { "no error" }
    );

    // One error turns the 1987 tail into a word that SEC corrects, unless its filler bit is checked.
    let errors = u8::from(!(config.tail() == Tail::Y1987 && corrects && !filler));
    let tail = Claim {
        name: "tail",
        statement: format!(
            "the tail with {} is rejected",
            ["no error", "any one error or none"][usize::from(errors)]
        ),
        checker: include_str!("tail.v"),
        wiring: format!(
            "spacelink_tail_checker #({bits}, {tail}, {errors}) check_tail ({CLOCKS}, {WORDS}, \
             .wrong(check_wrong), .covered(check_covers));\nassign check_assumed = 1'b1;\n"
        ),
        lemmas: lemmas(include_str!("tail_lemmas.v")),
        has_general_lemma: false,
        irrelevant: "",
        covers: vec!["such a tail arrives"],
        solver_covers: true,
    };
    vec![
        codeword(
            "verdict",
            verdicts,
            "wrong_verdict",
            vec!["a word must be accepted", "a word must be rejected"],
            0,
        ),
        codeword("correction", data, "wrong_data", vec!["a followed bit comes out"], 2),
        tail,
    ]
}

/// The claim about `tc_decoder`. Its covers are those of the first virtual channel.
pub(crate) fn farm(unit: &Unit) -> Vec<Claim> {
    let config = &unit.profile.tc;
    let (channels, many) = (config.vcid(), u8::from(config.frames_per_cltu() == FramesPerCltu::Many));
    let data = if config.code() == Code::Bch { "bch_m_axis" } else { "ldpc_m_axis" };
    let checker = |(index, vcid): (usize, &u8)| {
        format!(
            "spacelink_farm_checker #({vcid}, {many}) check_farm_{index} ({CLOCKS}, \
             .valid({data}_tvalid), .ready(checker_s_axis_tready), .octet({data}_tdata), \
             .last({data}_tlast), .delimited(checker_forget), .committed(|buffer_commit), \
             .frame_done(frame_done), .verdict(verdict), .clcw(clcw[{}+:32]), .wrong(farm_wrong[{index}]), .covered({}));\n",
            32 * index,
            if index == 0 { "check_covers" } else { "" }
        )
    };
    vec![Claim {
        name: "farm",
        statement: "FARM-1 accepts a type-AD frame only in sequence, and never in lockout".into(),
        checker: include_str!("farm.v"),
        wiring: format!("wire [{}:0] farm_wrong;\n", channels.len() - 1)
            + &channels.iter().enumerate().map(checker).collect::<String>()
            + "assign check_assumed = 1'b1;\nassign check_wrong = |farm_wrong;\n",
        lemmas: format!("localparam MANY_FRAMES = {many};\n{}", include_str!("frame_lemmas.v"))
            + &(0..channels.len())
                .map(|index| include_str!("farm_lemmas.v").replace("INDEX", &index.to_string()))
                .collect::<String>()
            + &format!(
                "assign check_lemma = frame_lemma{};",
                (0..channels.len()).map(|index| format!(" && farm_{index}_lemma")).collect::<String>()
            ),
        has_general_lemma: false,
        irrelevant: "c:u_bch c:u_ldpc c:u_buffer c:u_segments_*",
        covers: vec![
            "a type-AD frame is accepted",
            "one comes out of sequence",
            "one comes in sequence during lockout",
        ],
        solver_covers: false,
    }]
}

impl Claim {
    /// The core's Verilog with the checker inside its top module, and more ports: `check_choice`;
    /// `check_failed` and `check_covered`, which stay high once they have risen; and `check_misled`,
    /// for a lemma that is false. The lemmas are assumed if the claim is `helped`.
    /// Nothing counts before the first reset, or after an assumption has been broken.
    pub fn bound_to(&self, unit: &Unit, helped: bool) -> Option<String> {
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
        Some(unit.extended(&ports, &body)? + self.checker)
    }
}
