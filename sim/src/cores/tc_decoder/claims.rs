//! The formal property of `tc_decoder`, and the wiring of its checker.

use crate::harness::claim::{CLOCKS, Claim};
use crate::harness::dut::Dut;
use spacelink_model::config::{Code, FramesPerCltu};

/// The claim that `tc_decoder` obeys the rules of FARM-1. The cover conditions are for the first virtual channel only.
pub(crate) fn farm(dut: &Dut) -> Vec<Claim> {
    let config = &dut.profile.tc;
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
