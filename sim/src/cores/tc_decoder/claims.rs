//! The formal properties of `tc_decoder`, and the wiring of their checkers.

use crate::harness::claim::{CLOCKS, Claim};
use crate::harness::dut::Dut;
use spacelink_hdl::internal::count_octets;
use spacelink_model::config::{Code, FramesPerCltu, Security, TcConfig};

/// The claim that `tc_decoder` obeys the rules of FARM-1. The cover conditions are for the first virtual channel only.
fn farm(dut: &Dut) -> Claim {
    let config = &dut.profile.tc;
    let (channels, many) = (config.vcid(), u8::from(config.frames_per_cltu() == FramesPerCltu::Many));
    let data = if config.code() == Code::Bch { "bch_m_axis" } else { "ldpc_m_axis" };
    let checker = |(index, vcid): (usize, &u8)| {
        format!(
            "spacelink_farm_checker #({vcid}, {many}) check_farm_{index} ({CLOCKS}, .valid({data}_tvalid), \
             .ready(checker_s_axis_tready), .octet({data}_tdata), .last({data}_tlast), \
             .delimited(checker_forget), .committed(|buffer_commit), .frame_done(frame_done), \
             .verdict(verdict[3:0]), .clcw(clcw[{}+:32]), .wrong(farm_wrong[{index}]), .covered({}));\n",
            32 * index,
            if index == 0 { "check_covers" } else { "" }
        )
    };
    Claim {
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
        irrelevant: "c:u_bch c:u_ldpc c:u_buffer c:u_segments_* c:u_guard",
        covers: vec![
            "a type-AD frame is accepted",
            "one comes out of sequence",
            "one comes in sequence during lockout",
        ],
        solver_covers: false,
    }
}

/// Declares a wire with the value of a signal inside the design. Verilator and Yosys need different forms for that.
fn probe(name: &str, width: usize, path: &str) -> String {
    let range = format!("[{}:0]", width - 1);
    let is_in_top = !path.contains('.');
    let for_yosys =
        if is_in_top { String::new() } else { format!("(* hierconn *) wire {range} \\{path} ;\n") };
    format!(
        "`ifdef VERILATOR\nwire {range} {name} = {path};\n`else\n{for_yosys}wire {range} {name} = \\{path} \
         ;\n`endif\n"
    )
}

/// The claim that nothing of a frame acts before link security has passed it, or `None` if no channel is secured.
/// `path` leads from the top module to the decoder's signals.
pub(crate) fn security(dut: &Dut, path: &str) -> Option<Claim> {
    let (config, octets) = (&dut.profile.tc, count_octets(&dut.profile.tc));
    let listed = Some(config.associations()).filter(|listed| !listed.is_empty())?;
    let channels = |test: fn(&TcConfig) -> bool| -> u64 {
        config.vcid().into_iter().filter(|&vcid| test(&config.of_channel(vcid))).map(|vcid| 1 << vcid).sum()
    };
    let (secured, segmented) =
        (channels(|own| own.security() != Security::Off), channels(TcConfig::segments));
    let table: String = listed.iter().rev().map(|(spi, vcid)| format!("{vcid:02x}{spi:04x}")).collect();
    let (width, is_gcm) = (config.vcid().len(), u8::from(config.security() == Security::Gcm));
    let probes = [
        ("takes", 1, "checker_takes"),
        ("octet", 8, "u_checker.s_axis_tdata"),
        ("tag", 8, "u_guard.cipher_mask"),
        ("restarts", 1, "checker_forget"),
        ("decides", 1, "checker_done"),
        ("reaches_segments", 1, "is_fdu"),
        ("frame_done", 1, "frame_done"),
        ("verdict", 5, "verdict"),
    ];
    let buffer = [("commit", width, "buffer_commit"), ("erase", width, "buffer_erase")];
    let wires = probes
        .iter()
        .chain(&buffer)
        .map(|(name, width, own)| probe(&format!("check_{name}"), *width, &format!("{path}{own}")));
    let connections: String = probes.iter().map(|(name, ..)| format!(".{name}(check_{name}), ")).collect();
    let slot = format!("{path}u_guard.u_associations.slot_q");
    let has_first = match listed.len() {
        1 => "wire guard_has_first = 1;\n".into(),
        count => {
            probe("guard_slot", (count - 1).ilog2() as usize + 1, &slot)
                + "wire guard_has_first = guard_slot == 0;\n"
        }
    };
    Some(Claim {
        name: "security",
        statement: "whatever the cipher computes, a frame on a secured channel acts only if it names one of the \
                    channel's associations and has the cipher's MAC; under the first association its count must \
                    be above the stored one, which nothing else moves"
            .into(),
        checker: include_str!("security.v"),
        wiring: wires.collect::<String>()
            + &format!(
                "spacelink_security_checker #(64'h{secured:x}, 64'h{segmented:x}, {}, 192'h{table}, {octets}, \
                 {}) check_security ({CLOCKS}, {connections}.changes_buffer(|{{check_commit, check_erase}}), \
                 .stored(tc_count), .wrong(check_wrong), .covered(check_covers));\nassign check_assumed = \
                 1'b1;\n",
                listed.len(),
                2 * u8::from(config.fecf())
            ),
        lemmas: format!("localparam COUNT_OCTETS = {octets}, IS_GCM = {is_gcm};\n{has_first}")
            + &include_str!("security_lemmas.v").replace("PATH/", path),
        has_general_lemma: false,
        irrelevant: "c:u_cipher c:u_loaded c:u_bch c:u_ldpc c:u_buffer c:u_segments_* c:u_divide c:u_receivers \
                     c:u_registers c:u_pulses",
        covers: vec![
            "a frame passes and moves the count",
            "one is refused for its association",
            "one for its MAC",
            "one for its count",
        ],
        solver_covers: false,
    })
}

pub(super) fn all(dut: &Dut) -> Vec<Claim> {
    [farm(dut)].into_iter().chain(security(dut, "")).collect()
}
