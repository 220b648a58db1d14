//! What is proved of `tm_framer` and `tmtc`, besides the stream rules.

use super::claims::{CLOCKS, Claim};
use crate::Unit;
use spacelink_model::tc::pulse;

pub(crate) fn framer(_: &Unit) -> Vec<Claim> {
    vec![Claim {
        name: "ready",
        statement: "from the second clock after reset, an octet of a frame is always offered".into(),
        checker: "",
        wiring: "reg check_running = 0;\nalways @(posedge aclk) check_running <= aresetn;\nassign check_assumed = 1'b1;\n\
                 assign check_wrong = check_running && !m_axis_tvalid;\n\
                 assign check_covers = check_running && m_axis_tready && m_axis_tlast;\n"
            .into(),
        lemmas: "assign check_lemma = 1;".into(),
        irrelevant: "",
        covers: vec!["a frame ends"],
        solver_covers: false,
    }]
}

fn bus() -> Claim {
    let signals =
        "awvalid awready wvalid wready bresp bvalid bready arvalid arready rdata rresp rvalid rready";
    let connections: String = signals.split(' ').map(|name| format!(".{name}(s_axil_{name}), ")).collect();
    Claim {
        name: "bus",
        statement:
            "s_axil answers each access once, within 3 clocks, and holds its answer until that is taken"
                .into(),
        checker: concat!(include_str!("stream.v"), include_str!("bus.v")),
        wiring: format!(
            "spacelink_bus_checker check_bus ({CLOCKS}, {connections}.assumed(check_assumed), .wrong(check_wrong), \
             .covered(check_covers));\n"
        ),
        lemmas: "assign check_lemma = 1;".into(),
        irrelevant: "c:u_decoder c:u_receivers c:u_framer c:u_modulator c:u_counters c:u_pulses",
        covers: vec!["a write's response waits and is taken", "a read's data waits and is taken"],
        solver_covers: true,
    }
}

fn pulses(unit: &Unit) -> Claim {
    let config = &unit.profile.tc;
    let segmented: u64 = config
        .vcid()
        .into_iter()
        .filter(|&vcid| config.of_channel(vcid).segments())
        .map(|vcid| 1 << vcid)
        .sum();
    let identifier = u16::from_be_bytes(pulse::identifier(config));
    Claim {
        name: "pulse",
        statement:
            "an output is high only alone, and only for an accepted frame whose packet passed every check"
                .into(),
        checker: include_str!("pulse.v"),
        wiring: format!(
            "wire [8:0] pulse_count;\nwire [15:0] pulse_crc, pulse_length;\nwire pulse_addressed, pulse_alone, pulse_authorized;\n\
             spacelink_pulse_checker #(64'h{segmented:x}, 16'h{identifier:x}, {}) check_pulse ({CLOCKS}, \
             .arriving(decoder_arriving), .octet(decoder_arriving_octet), .arrival_ends(decoder_arrival_ends), \
             .frame_done(decoder_frame_done), .verdict(decoder_verdict), .busy(pulses_is_busy), .pulse(pulse), \
             .count(pulse_count), .crc(pulse_crc), .length(pulse_length), .addressed(pulse_addressed), .alone(pulse_alone), \
             .authorized(pulse_authorized), .wrong(check_wrong), .covered(check_covers));\nassign check_assumed = 1'b1;\n",
            config.pulse_outputs()
        ),
        lemmas: include_str!("pulse_lemmas.v").into(),
        irrelevant: "c:u_receivers c:u_registers c:u_bch c:u_ldpc c:u_buffer c:u_segments_* c:u_farm_* c:u_timer",
        covers: vec!["an output is high"],
        solver_covers: false,
    }
}

pub(crate) fn tmtc(unit: &Unit) -> Vec<Claim> {
    [bus()].into_iter().chain((unit.width("pulse") > 0).then(|| pulses(unit))).collect()
}
