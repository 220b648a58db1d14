//! A quick part of each campaign: lock-up, upsets, triplication and netlists.

use crate::{BOARD_TMTC, SMALL_TMTC, broken, unit};
use spacelink_hdl::internal::DesignMethods;
use spacelink_sim::internal::campaigns::recovery;
use spacelink_sim::internal::tools::synth;
use spacelink_sim::{Core, Unit, cosim, upset};

fn upsets(unit: &Unit, sample: Option<usize>) -> upset::Report {
    let mut options = upset::Options::default();
    options.sample = sample;
    upset::run(unit, &options, |_| {}).unwrap()
}

fn mismatch(unit: &Unit) -> Option<cosim::Mismatch> {
    cosim::run(unit, &cosim::Options::default()).unwrap().mismatch
}

/// A core's name, with options for those whose default frames take long.
fn quick(name: &str) -> &str {
    match name {
        "tmtc" => SMALL_TMTC,
        "turbo_encoder" => "turbo_encoder code=turbo frame-length=223 rate=1/3",
        "rs_decoder" => "rs_decoder interleave=3 frame-length=30",
        "tm_receiver" => "tm_receiver interleave=3 frame-length=30",
        _ => name,
    }
}

#[test]
fn every_core_comes_back_from_random_states() {
    let others = [
        "tc_receiver code=ldpc128 ldpc-decoder=fast clocks-per-symbol=24",
        "tc_decoder segments=on vcid=1,5 frames-per-cltu=many channel.5.pac=off",
        "tm_transmitter conv=3/4 nrz=m interleave=1",
        "tm_transmitter width=1 interleave=1",
        "tm_transmitter code=ar4ja rate=4/5",
        "tm_transmitter code=turbo frame-length=223 rate=1/3",
        "tm_transmitter width=64 interleave=8 conv=off",
        "tm_framer vcid=1,2,3 priority=2 frame-length=40",
        BOARD_TMTC,
        "plop plop=1 repetitions=3 max-cltu-length=60 acquisition-bits=33",
        "viterbi_decoder conv=7/8 decoder=fast",
        "rs_decoder decoder=fast",
        "tm_receiver conv=off rs=off frame-length=40 modulation=qpsk marker=034776C7272895B0 randomizer=131071",
    ];
    for description in Core::all().map(Core::name).map(quick).chain(others) {
        let states = if description.contains("ldpc128") || description.starts_with("tmtc") { 8 } else { 40 };
        let report = recovery::run(&unit(description), states, 1).unwrap();
        assert_eq!((report.states, report.stuck), (states, vec![]), "{description}");
    }
}

#[test]
fn a_state_with_no_way_out_is_found() {
    let trap = "wire trapped;\nspacelink_btg_randomizer_register u_trap (aclk, aresetn, trapped, trapped);\n\
                assign m_axis_tvalid = !trapped & full_q";
    let trapped = broken("btg_randomizer", "assign m_axis_tvalid = full_q", trap);
    assert!((20..80).contains(&recovery::run(&trapped, 100, 1).unwrap().stuck.len()));
    let report = upsets(&trapped, None);
    assert!(report.hung == 3 && report.failures[0].contains("u_trap"), "{report:?}");
}

#[test]
fn no_upset_hangs_a_link_core() {
    assert_no_upset_hangs(&["tc_transmitter", "tc_receiver", "tc_decoder", "tm_transmitter"], 12);
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn no_upset_hangs_the_whole_spacecraft_or_an_encoder_of_codewords() {
    assert_no_upset_hangs(&[SMALL_TMTC, BOARD_TMTC], 1);
    assert_no_upset_hangs(
        &["tm_transmitter code=c2", "tm_transmitter code=ar4ja", quick("turbo_encoder")],
        12,
    );
}

fn assert_no_upset_hangs(cores: &[&str], sample: usize) {
    for core in cores {
        let report = upsets(&unit(core), Some(sample));
        assert!(report.hung == 0 && report.masked > 0 && report.silently_wrong > 0, "{core}: {report:?}");
        assert_eq!(report.masked + report.detected + report.silently_wrong, report.upsets);
    }
}

#[test]
fn replays_give_the_verdicts_of_whole_runs() {
    for core in ["tc_decoder", "tc_decoder tmr=on", "tm_framer frame-length=40 vcid=1,2 fecf=on"] {
        // Every run on edited Verilog is whole.
        let edited = unit(core).with_verilog(format!("{}// edited\n", unit(core).verilog()));
        let [replayed, whole] = [unit(core), edited].map(|unit| format!("{:?}", upsets(&unit, Some(2))));
        assert_eq!(replayed, whole, "{core}");
    }
}

#[test]
fn triplication_masks_and_reports_upsets() {
    for core in ["tc_decoder", "tm_transmitter interleave=2 frame-length=20"] {
        let tripled = unit(&format!("{core} tmr=on"));
        assert_eq!(mismatch(&tripled), None);
        let report = upsets(&tripled, Some(2));
        assert!(
            report.masked == report.upsets && 10 * report.tmr_errors > 8 * report.upsets,
            "{core}: {report:?}"
        );
    }
}

#[test]
fn triplication_survives_synthesis_only_with_its_attributes() {
    // Three times the 18 flip-flops; a core with both kinds of RAM and with delay lines; and a core whose spacecraft
    // identifier is held in blocks that are themselves kept apart.
    assert_eq!(unit("btg_randomizer").design().triplicated_storage().register_bits, 3 * 18);
    for core in ["btg_randomizer", "ldpc_decoder", "tm_framer scid-port=on"] {
        let tripled = unit(&format!("{core} tmr=on"));
        assert_eq!(synth::copies(&tripled).unwrap(), tripled.design().triplicated_storage(), "{core}");
    }
    let bare = broken("btg_randomizer tmr=on", "keep_hierarchy = \"yes\", dont_touch = \"yes\", ", "");
    assert!(synth::copies(&bare).unwrap().register_bits < 3 * 18);
}

#[test]
fn a_broken_voter_lets_upsets_through() {
    let report = upsets(&broken("btg_randomizer tmr=on", "(a & b) | (a & c) | (b & c)", "a"), None);
    assert_eq!((report.state_bits, report.upsets), (3 * 18, 9 * 18));
    assert!(report.silently_wrong > 0 && !report.failures.is_empty(), "{report:?}");
}

#[test]
fn netlists_pass_with_both_kinds_of_memory_and_a_wrong_one_fails() {
    for core in ["turbo_encoder", "tm_transmitter frame-length=20", "tm_framer frame-length=300"] {
        let netlist = unit(core).synthesized().unwrap();
        assert!(netlist.verilog().contains("  LUT6 #("));
        assert_eq!(mismatch(&netlist), None, "{core}");
    }
    let netlist = unit("btg_randomizer").synthesized().unwrap();
    let wrong = netlist.verilog().replacen(".CE(", ".CE(!", 1);
    assert!(mismatch(&netlist.with_verilog(wrong)).is_some());
}
