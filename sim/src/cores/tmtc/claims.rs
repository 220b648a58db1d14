//! The formal properties of `tmtc`, in addition to the AXI4-Stream rules.

use crate::cores::tc_decoder::claims::security;
use crate::harness::claim::{CLOCKS, Claim};
use crate::harness::dut::Dut;
use spacelink_model::internal::packet::pulse;

fn bus() -> Claim {
    let signals =
        "awvalid awready wvalid wready bresp bvalid bready arvalid arready rdata rresp rvalid rready";
    let connections: String = signals.split(' ').map(|name| format!(".{name}(s_axil_{name}), ")).collect();
    Claim {
        name: "bus",
        statement:
            "s_axil answers each access once, within 3 clocks, and holds its answer until that is taken"
                .into(),
        checker: concat!(include_str!("../../harness/stream.v"), include_str!("bus.v")),
        wiring: format!(
            "spacelink_bus_checker check_bus ({CLOCKS}, {connections}.assumed(check_assumed), .wrong(check_wrong), \
             .covered(check_covers));\n"
        ),
        lemmas: "assign check_lemma = 1;".into(),
        has_general_lemma: false,
        irrelevant: "c:u_decoder c:u_receivers c:u_framer c:u_modulator c:u_counters c:u_pulses c:u_fdu_reader \
                     c:u_packet_fifo_* c:u_from_partner",
        covers: vec!["a write's response waits and is taken", "a read's data waits and is taken"],
        solver_covers: true,
    }
}

/// The claim about the pulse outputs. The pulse unit has two redundant lanes, and the proof leaves the second lane's
/// outputs unconstrained. It therefore also shows that no fault in one lane can fire an output.
fn pulses(dut: &Dut) -> Claim {
    const LANE: &str = "u_pulses.u_lane_0";
    let config = &dut.profile.tc;
    let has_segments = |vcid: &u8| config.of_channel(*vcid).segments();
    let segmented: u64 = config.vcid().into_iter().filter(has_segments).map(|vcid| 1 << vcid).sum();
    let identifier = u16::from_be_bytes(pulse::identifier(config));
    let (outputs, bits, fecf) =
        (config.pulse_outputs(), pulse::output_bits(config), 2 * u8::from(config.fecf()));
    let armed = if config.pulse_arm() { "pulse_arm" } else { "1'b1" };
    // On a secured uplink, the pulse unit gets the frames from the decoder, without their security fields.
    let [valid, octet, is_last, restart, verdict] = match config.associations().is_empty() {
        true => [
            "receivers_octet_valid",
            "receivers_octet",
            "receivers_is_last",
            "receivers_is_idle",
            "decoder_verdict",
        ],
        false => [
            "decoder_clear_valid",
            "decoder_clear_octet",
            "decoder_clear_is_last",
            "pulses_restart",
            "decoder_plain_verdict",
        ],
    };
    Claim {
        name: "pulse",
        statement: "an output is high only alone, never in reset or disarmed, and only if an instruction names it in \
                    the accepted packet that runs, which has passed every check"
            .into(),
        checker: include_str!("pulse.v"),
        wiring: format!(
            "spacelink_pulse_checker #(64'h{segmented:x}, 16'h{identifier:x}, {outputs}, {bits}, {fecf}) check_pulse \
             ({CLOCKS}, .armed({armed}), .octet_valid({valid}), .octet({octet}), \
             .is_last({is_last}), .is_good(receivers_is_good), .restart({restart}), \
             .frame_done(decoder_frame_done), .verdict({verdict}), .runs(pulses_runs), .busy(pulses_is_busy), \
             .pulse(pulse), .wrong(check_wrong), .covered(check_covers));\nassign check_assumed = 1'b1;\n"
        ),
        lemmas: format!(
            "localparam OUTPUT_BITS = {bits}, FECF_OCTETS = {fecf};\n{}",
            include_str!("pulse_lemmas.v").replace("LANE", LANE)
        ),
        has_general_lemma: true,
        irrelevant: "c:u_receivers c:u_registers c:u_decoder c:u_lane_1 c:u_timer",
        covers: vec!["an output is high"],
        solver_covers: false,
    }
}

pub(crate) fn tmtc(dut: &Dut) -> Vec<Claim> {
    [bus()]
        .into_iter()
        .chain((dut.width("pulse") > 0).then(|| pulses(dut)))
        .chain(security(dut, "u_decoder."))
        .collect()
}
