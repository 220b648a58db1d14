//! The proofs hold for the cores, and fail for broken ones.

use crate::{SECURED_TMTC, SMALL_TMTC, broken, unit};
use spacelink_sim::internal::harness::unit::Traits;
use spacelink_sim::internal::tools::programs::Scratch;
use spacelink_sim::prove::{Options, Outcome};
use spacelink_sim::{Core, Unit, prove};

/// The outcome of one proof, and the waveform of its counterexample.
fn decide(unit: &Unit, name: &str, seconds: u64) -> (Outcome, String) {
    let (scratch, mut options) = (Scratch::new().unwrap(), Options::default());
    (options.only, options.waveforms, options.seconds) = (vec![name.into()], scratch.path().into(), seconds);
    let outcome = prove::run(unit, &options).unwrap().remove(0).outcome;
    let waveform = if let Outcome::Refuted(path) = &outcome {
        std::fs::read_to_string(path).unwrap()
    } else {
        String::new()
    };
    (outcome, waveform)
}

fn assert_refuted(unit: &Unit, name: &str) {
    assert_refuted_within(unit, name, 300);
}

fn assert_refuted_within(unit: &Unit, name: &str, seconds: u64) {
    let (outcome, waveform) = decide(unit, name, seconds);
    assert!(matches!(outcome, Outcome::Refuted(_)), "{outcome:?}");
    assert!(
        waveform.contains("check_failed") && waveform.contains("m_axis_tvalid") && waveform.contains("\n#")
    );
}

#[test]
fn the_link_cores_keep_the_stream_rules() {
    for core in Core::all().filter(|core| core.is_whole_link() || Traits::of(core).is_for_the_ground) {
        let description = if core.name() == "tmtc" { SMALL_TMTC } else { core.name() };
        assert_eq!(decide(&unit(description), "stream", 300).0, Outcome::Proved, "{description}");
    }
}

#[test]
fn the_bch_decoder_and_farm_1_are_proved() {
    for (core, name) in [
        ("bch_decoder", "verdict"),
        ("bch_decoder", "correction"),
        ("bch_decoder", "tail"),
        ("bch_decoder mode=ted codeword-bits=40", "verdict"),
        ("tc_decoder", "farm"),
        ("tc_decoder vcid=3,9 frames-per-cltu=many segments=on", "farm"),
    ] {
        assert_eq!(decide(&unit(core), name, 300).0, Outcome::Proved, "{name}");
    }
}

#[test]
fn link_security_is_proved_with_the_cipher_left_free() {
    for (core, name) in [
        ("tc_decoder security=cmac", "security"),
        (
            "tc_decoder security=gcm fecf=off frames-per-cltu=many segments=on vcid=1,2,3 channel=2.security=off",
            "security",
        ),
        ("tc_decoder security=cmac", "farm"),
        (SECURED_TMTC, "security"),
        (SECURED_TMTC, "pulse"),
    ] {
        assert_eq!(decide(&unit(core), name, 300).0, Outcome::Proved, "{core}: {name}");
    }
}

#[test]
fn a_short_mac_an_equal_count_and_a_count_from_a_forgery_are_refuted() {
    for (old, new) in [
        ("is_authentic_d = ~differs_q & (latest_q == mask_q)", "is_authentic_d = ~differs_q"),
        ("is_fresh = is_higher_q", "is_fresh = is_higher_q | ~has_differed_q"),
        ("stores_d = settles & in_charge_q & (result_q == REFUSAL_NONE)", "stores_d = settles & in_charge_q"),
    ] {
        assert_refuted(&broken("tc_decoder security=cmac", old, new), "security");
    }
    // No case has this SPI, so only the proof itself can fail.
    let back_door = "stores_d = settles & (spi_q == 16'hBEEF) | settles & in_charge_q";
    let core = broken("tc_decoder security=cmac", "stores_d = settles & in_charge_q", back_door);
    assert_ne!(decide(&core, "security", 5).0, Outcome::Proved);
}

#[test]
fn a_beat_that_changes_in_a_rare_stall_is_refuted() {
    // No case stalls for 60 clocks, so only the solver can find this.
    let rare = "reg [5:0] waited;\nalways @(posedge aclk) waited <= m_axis_tready || !aresetn ? 0 : waited + 1;\n\
                assign m_axis_tlast = (waited == 60) ^ last_q";
    assert_refuted(&broken("btg_randomizer", "assign m_axis_tlast = last_q", rare), "stream");
}

#[test]
fn a_core_that_never_sends_makes_the_proof_vacuous() {
    let silent = broken("btg_randomizer", "assign m_axis_tvalid = full_q", "assign m_axis_tvalid = 1'b0");
    assert_eq!(decide(&silent, "stream", 1).0, Outcome::Vacuous("a stalled beat is taken"));
}

#[test]
fn a_fault_beyond_the_solvers_reach_leaves_a_bounded_result() {
    let late = "reg [39:0] age;\nalways @(posedge aclk) age <= aresetn ? age + 1 : 0;\nassign m_axis_tlast = age[39] ^ last_q";
    let (outcome, _) = decide(&broken("btg_randomizer", "assign m_axis_tlast = last_q", late), "stream", 1);
    assert!(matches!(outcome, Outcome::Bounded(1..)), "{outcome:?}");
}

#[test]
fn broken_bch_decoders_are_refuted() {
    let accepting = broken("bch_decoder", "good_d = ~(|syndrome_q);", "good_d = 1'b1;");
    let passive = broken("bch_decoder", "assign out_flip_d = ", "assign out_flip_d = 1'b0 & ");
    for (unit, name) in [(&accepting, "verdict"), (&accepting, "tail"), (&passive, "correction")] {
        // The attempt to prove the property runs first and may use its whole time limit, so keep the limit short.
        assert_refuted_within(unit, name, 20);
    }
}

#[test]
fn a_farm_that_ignores_lockout_is_refuted() {
    assert_refuted(&broken("tc_decoder", "end else if (lockout_q | ", "end else if ("), "farm");
}

#[test]
fn the_framer_the_bus_and_the_pulses_are_proved() {
    for (core, name) in [
        ("tm_framer", "stream"),
        ("tm_framer", "ready"),
        (SMALL_TMTC, "bus"),
        (crate::BOARD_TMTC, "bus"),
        (SMALL_TMTC, "pulse"),
    ] {
        assert_eq!(decide(&unit(core), name, 300).0, Outcome::Proved, "{name}");
    }
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn a_bus_that_drops_its_answer_and_a_pulse_without_a_crc_or_on_another_output_are_refuted() {
    assert_refuted(&broken(SMALL_TMTC, "(answering_q & ~s_axil_rready)", "1'b0"), "bus");
    // These two faults take too many cycles for the solver to reach, so the simulation of the checker must find them.
    assert_refuted(&broken(SMALL_TMTC, "& ~(|remainder_q);", ";"), "pulse");
    assert_refuted(
        &broken(SMALL_TMTC, "selected_d = store_read_data;", "selected_d = store_read_data ^ 8'd1;"),
        "pulse",
    );
}
